# Fifty nodes at up to 20 m/s, five flows, and a relay that fails for a minute.
duration: 200s
warmup: 10s
mobility: {type: waypoint, nodes: 50, width: 1500m, height: 300m, min-speed: 1m/s, max-speed: 20m/s}
channel: {type: two-ray, range: 250m, sense-range: 550m}
mac: {type: dcf, data-rate: 2Mbps}
routing: aodv
traffic:
  - {type: cbr, from: [1, 2, 3, 4, 5], to: 0, rate: 4pps, size: 512B, stagger: true}
events:
  - {at: 60s, fail: 10}
  - {at: 120s, recover: 10}
