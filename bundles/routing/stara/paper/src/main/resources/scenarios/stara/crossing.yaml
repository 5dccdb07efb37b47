# The paper's 2lines_inter: a long flow crosses a short one in the middle of an 8 x 8 grid.
# The paper gives no radio or traffic. Here each node has four neighbours, and senses the nodes up to two hops away.
duration: 120s
warmup: 60s
topology: {type: grid, rows: 8, columns: 8, spacing: 200m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 2Mbps, basic-rate: 1Mbps, rts: false, queue: 50}
routing: stara
traffic:
  - {type: file, file: crossing.csv, arrivals: poisson, rate: 40pps, size: 512B}
