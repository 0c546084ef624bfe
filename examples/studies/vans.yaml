title: How many vans, and what does excess ride save?
days: {requests: 200, count: 12}
iterations: 2000
grid:
  vehicles: [12, 14, 16]
  maxExcessRide: [5m, 10m, 20m, 30m]
baseline: vehicles=14 maxExcessRide=10m
tradeOff: [excessRide, taxi]
