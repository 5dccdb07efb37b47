# The relay between s and d is busy with an upload over a weak link, so its queue is long while the air is not full.
# ETX and ExOR send the packets of s through that queue. D-ORCD goes round it, through a and b.
duration: 60s
warmup: 20s
topology: {file: busy-relay.csv}
channel: {type: log-distance, exponent: 4, range: 250m, sense-range: 900m, fading: rician, k-factor: 10}
mac: dcf
estimator: probe
routing: dorcd
traffic:
  - {type: poisson, from: s, to: d, rate: 100pps, size: 160B, start: 10s}
  - {type: saturated, from: relay, to: far, size: 512B, backlog: 15, start: 10s}
sweep:
  routing: [etx, exor, dorcd]
  seeds: 8
