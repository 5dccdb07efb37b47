# The node of the Gibbs paper. The formulas give sojourn times of 1.25, 2.5 and 6.667 ms for the three classes.
duration: 600s
warmup: 1s
topology: {type: line, nodes: 2}
channel: links
mac: {type: exponential, service-rate: 1000pps}
routing: static
traffic:
  - {type: poisson, from: 0, to: 1, rate: 200pps, class: 1}
  - {type: poisson, from: 0, to: 1, rate: 300pps, class: 2}
  - {type: poisson, from: 0, to: 1, rate: 200pps, class: 3}
