# One TCP transfer across a grid of lossy links that do not interfere. With several candidates, fewer slots are wasted.
duration: 60s
warmup: 30s
topology: {type: grid, rows: 3, columns: 4, spacing: 200m}
channel: {type: links, range: 300m, p: 0.6}
mac: {type: slotted, slot: 1ms, queue: 50}
routing: {type: dorcd, advertise-interval: 100ms}
traffic:
  - {type: tcp, from: 0, to: 11, size: 1000B, start: 10s}
