# The canonical network over 802.11b, as in section IV-A of the D-ORCD paper.
# The network and the receiver are our reconstruction: each loss gives the link's p in hole.csv at 11 Mbps.
# In the paper only node 1 has a choice of route, so nodes 2 and 3 may not send data back to it.
duration: 130s
warmup: 30s
topology: {file: hole-5.csv}
channel:
  type: matrix
  file: loss-2.csv
  power: 15dBm
  shadowing: 4dB
  fading: rician
  k-factor: 4
  reception: sinr
  noise: -99dBm
mac: {type: dcf, data-rate: 11Mbps, basic-rate: 1Mbps, queue: 750kB}
estimator: blend
routing: {type: dorcd, advertise-interval: 0.5s, diversity: 4, barred: [{from: 2, to: 1}, {from: 3, to: 1}]}
traffic:
  - {type: mmpp, from: 1, to: 7, rate: 200kbps, size: 512B, start: 10s}
  - {type: mmpp, from: 2, to: 7, rate: 600kbps, size: 512B, start: 10s}
sweep:
  channel.file: [loss-1.csv, loss-2.csv, loss-3.csv, loss-4.csv, loss-5.csv]
