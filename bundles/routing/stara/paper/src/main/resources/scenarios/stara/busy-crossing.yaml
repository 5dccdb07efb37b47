# As stara/crossing, but the short flow always offers 200 packets a second, two thirds of what its link can carry.
duration: 120s
warmup: 60s
topology: {type: grid, rows: 8, columns: 8, spacing: 200m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 2Mbps, basic-rate: 1Mbps, rts: false, queue: 50}
routing: stara
traffic:
  - {type: file, file: busy-crossing.csv, arrivals: poisson, rate: 30pps, size: 512B}
