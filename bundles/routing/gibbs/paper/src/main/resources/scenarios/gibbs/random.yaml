# Section V of the Gibbs paper on packets: 20 nodes and 25 flows of two classes, drawn anew for each seed.
# All rates are 100 times the paper's, so 25pps is its lambda = 0.25. The link chance and the weights are our choice.
duration: 60s
warmup: 30s
topology: {type: random-graph, nodes: 20, link-chance: 0.2}
channel: links
mac: {type: exponential, service-rate: 1000pps}
routing: {type: gibbs, weights: [2, 1]}
traffic:
  - {type: random-pairs, flows: 25, rate: 25pps, class-rates: [1, 5]}
