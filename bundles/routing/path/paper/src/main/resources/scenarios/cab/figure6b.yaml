# The widest path from s runs through c, although v's own widest path runs through e.
duration: 60s
warmup: 30s
topology: {file: figure6b.csv}
channel: links
mac: {type: slotted, slot: 1ms}
estimator: oracle
routing: cab
traffic:
  - {type: cbr, from: s, to: d, rate: 1pps, size: 100B}
