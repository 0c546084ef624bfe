title: Vans
days: {generate: table-1, requests: 20, count: 2, seed: 3}
seeds: [1, 2]
iterations: 20
grid:
  vehicles: [2, 4]
  maxExcessRide: [5m, 10m]
baseline: vehicles=2 maxExcessRide=5m
tradeOff: [excessRide, taxi]
