# A short busy branch, a long idle one, and a dead end. The shortest path alone cannot carry this load.
# The network is our reconstruction of figure 4 of the D-ORCD paper.
duration: 65s
warmup: 5s
topology: {file: hole.csv}
channel: links
mac: {type: slotted, slot: 1ms, queue: 1000}
estimator: oracle
routing: {type: dorcd, advertise-interval: 2ms, cycle: 2ms}
traffic:
  - {type: poisson, from: 1, to: 7, rate: 500pps, size: 512B}
  - {type: poisson, from: 2, to: 7, rate: 500pps, size: 512B}
sweep:
  routing:
    - {type: exor, advertise-interval: 2ms}
    - {type: dorcd, advertise-interval: 2ms, cycle: 2ms}
  traffic.0.rate: [100pps, 250pps, 500pps, 850pps]
  seeds: 5
