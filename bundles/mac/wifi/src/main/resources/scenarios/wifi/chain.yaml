# Four hops of 802.11n with two streams, aggregation and Minstrel.
duration: 3s
warmup: 1s
topology: {type: line, nodes: 5, spacing: 30m}
channel:
  type: log-distance
  exponent: 3
  reference-loss: 46.6777dB
  power: 16.0206dBm
  noise: -93.966dBm
  reception: ofdm
  receive-threshold: -82dBm
  sense-threshold: -101dBm
mac: {type: wifi, rate: minstrel, streams: 2, aggregation: true, queue: 200}
routing: static
traffic:
  - {type: saturated, from: 0, to: 4, size: 1472B, backlog: 100}
