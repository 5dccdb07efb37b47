# The canonical network at a low load, with a dead end of one to five nodes.
# The network is our reconstruction of figure 4 of the D-ORCD paper.
duration: 15s
warmup: 1s
topology: {file: hole.csv}
channel: links
mac: {type: slotted, slot: 1ms}
routing: {type: dorcd, advertise-interval: 2ms}
traffic:
  - {type: poisson, from: 1, to: 7, rate: 100pps, size: 512B}
  - {type: poisson, from: 2, to: 7, rate: 500pps, size: 512B}
sweep:
  topology.file: [hole-1.csv, hole.csv, hole-3.csv, hole-4.csv, hole-5.csv]
