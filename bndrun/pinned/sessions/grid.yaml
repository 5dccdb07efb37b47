duration: 300s
warmup: 2s
topology: {type: grid, rows: 4, columns: 4, spacing: 100m}
channel: {type: links, p: 0.85}
mac: dcf
routing: static
traffic:
  - {type: poisson, from: 0, to: 15, rate: 25pps}
  - {type: cbr, from: 12, to: 3, rate: 10pps, class: 2}
  - {type: mmpp, from: 4, to: 7, rate: 10pps, size: 200B}
