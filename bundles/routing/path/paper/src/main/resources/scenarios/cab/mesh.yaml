# Scenario 1 of the CAB paper: a saturating flow among 100 one-hop background flows that have priority.
# The flow asks for next to nothing, so that it starts only when its routes have settled.
duration: 44s
warmup: 24s
topology: {type: random, nodes: 100, width: 1450m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 1Mbps, basic-rate: 1Mbps, rts: true, queue: 50}
estimator: bandwidth
routing: {type: cab, direct-background: true, pin-flows: true, settling-time: 8s}
traffic:
  - {type: random-hops, hops: 4, range: 250m, rate: 400kbps, size: 1000B, class: 2, bandwidth: 1bps, start: 14s}
  - {type: random-hops, flows: 100, range: 250m, rate: 1kbps, max-rate: 20kbps, size: 1000B}
