duration: 2s
topology: {file: nodes.csv}
channel: {type: two-ray, range: 250m}
mac: {type: dcf, data-rate: 2Mbps}
routing: aodv
traffic:
  - {type: file, file: flows.csv, rate: 4pps, size: 512B}
  - {type: poisson, from: 2, to: 0, rate: 4pps}
