days: [a.json, b.json]
settings:
  first: &a {preset: paper, time: 1s, set: {timing: latest}}
  second: *a
