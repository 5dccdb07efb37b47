# Saturated 802.11a senders around one receiver. Try mac.rate=mcs7 with mac.aggregation=true.
duration: 2.5s
warmup: 0.5s
topology: {type: star, leaves: 5, radius: 5m}
channel:
  type: log-distance
  exponent: 3
  reference-loss: 46.6777dB
  power: 16.0206dBm
  noise: -93.966dBm
  reception: ofdm
  receive-threshold: -82dBm
  sense-threshold: -101dBm
mac: {type: wifi, rate: 24Mbps, aggregation: false, queue: 50}
routing: static
traffic:
  - {type: saturated, from: all, to: 0, size: 1472B, backlog: 50}
