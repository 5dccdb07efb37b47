# The 4 x 4 grid over 802.11b, as in section IV-C of the D-ORCD paper.
# The inputs of ITM and the receiver are our reconstruction.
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
mac: {type: dcf, data-rate: 11Mbps, basic-rate: 1Mbps, queue: 750kB}
estimator: blend
routing: {type: dorcd, advertise-interval: 0.5s, diversity: 4}
traffic:
  - {type: poisson, from: all, to: 0, rate: 6pps, size: 512B, start: 10s}
