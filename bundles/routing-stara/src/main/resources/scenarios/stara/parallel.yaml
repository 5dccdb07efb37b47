# The paper's 2lines_A: two flows run down neighbouring columns of an 8 x 8 grid. The set-up is that of stara/crossing.
duration: 200s
warmup: 100s
topology: {type: grid, rows: 8, columns: 8, spacing: 200m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 2Mbps, basic-rate: 1Mbps, rts: false, queue: 50}
routing: stara
traffic:
  - {type: poisson, from: 3, to: 59, rate: 25pps, size: 512B}
  - {type: poisson, from: 4, to: 60, rate: 25pps, size: 512B}
