# Groups of four relays, joined by long fading links that lose 40% of the frames at 1 Mbps.
# Here anycast pays: ExOR and D-ORCD need fewer transmissions than ETX, and deliver more, sooner.
duration: 130s
warmup: 30s
topology: {file: villages.csv}
channel: {type: log-distance, exponent: 3, range: 250m, sense-range: 2000m, fading: rayleigh}
mac: {type: dcf, data-rate: 1Mbps}
estimator: probe
routing: exor
traffic:
  - {type: poisson, from: s, to: d, rate: 3pps, size: 1400B, start: 25s}
sweep:
  routing: [etx, exor, dorcd]
  seeds: 8
