# Fifteen nodes of a 4 x 4 grid send to one corner, over lossy links that reach the diagonals.
duration: 60s
warmup: 10s
topology: {type: grid, rows: 4, columns: 4, spacing: 200m}
channel: {type: links, range: 300m, p: 0.6}
mac: {type: slotted, slot: 1ms}
routing: {type: dorcd, advertise-interval: 10ms}
traffic:
  - {type: poisson, from: all, to: 0, rate: 80pps, size: 512B}
