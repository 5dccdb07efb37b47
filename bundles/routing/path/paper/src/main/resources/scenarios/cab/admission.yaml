# Three flows ask in turn for 100 kbit/s of a chain that has about 260. The third is rejected.
duration: 90s
warmup: 60s
topology: {type: line, nodes: 4, spacing: 200m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 1Mbps, rts: true}
routing: cab
traffic:
  - {type: cbr, from: 0, to: 3, rate: 100kbps, bandwidth: 100kbps, size: 1000B, start: 10s}
  - {type: cbr, from: 3, to: 0, rate: 100kbps, bandwidth: 100kbps, size: 1000B, start: 30s}
  - {type: cbr, from: 0, to: 3, rate: 100kbps, bandwidth: 100kbps, size: 1000B, start: 50s}
