# The four-node chain of section 5.4 of the CAB paper, with neighbours at the edge of the radio's range.
duration: 70s
warmup: 10s
topology: {type: line, nodes: 4, spacing: 250m}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 1Mbps, basic-rate: 1Mbps, rts: true, queue: 50}
routing: cab
traffic:
  - {type: saturated, from: 0, to: 3, size: 1000B, bandwidth: 1bps}
