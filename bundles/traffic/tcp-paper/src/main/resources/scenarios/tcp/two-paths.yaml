# One TCP transfer with two paths that do not interfere. The relays are the bottleneck, so both together carry more.
duration: 60s
warmup: 30s
topology: {file: two-paths.csv}
channel: links
mac: {type: slotted, slot: 1ms, queue: 50}
routing: {type: p-stara, advertise-interval: 100ms}
traffic:
  - {type: tcp, from: s, to: d, size: 1000B, start: 10s}
