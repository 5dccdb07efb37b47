# That grid with barriers, and the paper's node 10 silent.
# The barriers are our reconstruction: a corner that opens away from the destination.
duration: 130s
warmup: 30s
topology: {type: grid, rows: 4, columns: 4, spacing: 200m}
channel:
  type: itm
  frequency: 2.4GHz
  height: 3m
  terrain: 10m
  power: 15dBm
  shadowing: 4dB
  fading: rician
  k-factor: 4
  reception: sinr
  noise: -99dBm
  barriers:
    - {from: [90m, 110m], to: [90m, 510m], loss: 20dB}
    - {from: [90m, 110m], to: [510m, 110m], loss: 20dB}
mac: {type: dcf, data-rate: 11Mbps, basic-rate: 1Mbps, queue: 750kB}
estimator: blend
routing: {type: dorcd, advertise-interval: 0.5s, diversity: 4}
traffic:
  - {type: poisson, from: [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15], to: 0, rate: 6pps, size: 512B, start: 10s}
