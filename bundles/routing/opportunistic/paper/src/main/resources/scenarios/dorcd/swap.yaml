# ExOR falls behind; D-ORCD takes over its queues and drains them.
# The network is our reconstruction of figure 4 of the D-ORCD paper.
duration: 30s
topology: {file: hole.csv}
channel: links
mac: {type: slotted, slot: 1ms, queue: 10000}
estimator: oracle
routing: {type: exor, advertise-interval: 2ms}
traffic:
  - {type: poisson, from: [1, 2], to: 7, rate: 450pps, size: 512B}
events:
  - {at: 10s, swap: {routing: {type: dorcd, advertise-interval: 2ms, cycle: 2ms}}}
