# The paper's 2lines_A: two flows run down neighbouring columns. The set-up is that of stara/crossing.
duration: 120s
warmup: 60s
topology: {type: grid, rows: 8, columns: 8, spacing: 200m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 2Mbps, basic-rate: 1Mbps, rts: false, queue: 50}
routing: stara
traffic:
  - {type: file, file: parallel.csv, arrivals: poisson, rate: 30pps, size: 512B}
