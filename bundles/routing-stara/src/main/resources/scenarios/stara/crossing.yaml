# The paper's 2lines_inter: a long flow crosses a short one in the middle of an 8 x 8 grid.
# The paper gives no radio or traffic; these are ns-2's defaults, with four neighbours for each node.
duration: 200s
warmup: 100s
topology: {type: grid, rows: 8, columns: 8, spacing: 200m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 2Mbps, basic-rate: 1Mbps, rts: false, queue: 50}
routing: stara
traffic:
  - {type: poisson, from: 24, to: 39, rate: 20pps, size: 512B}
  - {type: poisson, from: 28, to: 36, rate: 200pps, size: 512B}
