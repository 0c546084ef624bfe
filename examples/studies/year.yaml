# The paper's 50,000 requests a year, as 250 working days that are lived through.
title: A year of Copenhagen
days: {requests: 200, count: 250}
iterations: 200
simulate:
  bookedLive: 0.25
  travelNoise: 0.15
  cancellations: 0.05
  noShows: 0.02
  breakdowns: 0.01
  replanIterations: 20
set:
  live.replanEvery: 1h
settings:
  - name: 16 vehicles
    vehicles: 16
