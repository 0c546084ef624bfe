# Punctuality counts for more than in the default preset, and a ride with no limit of its own lasts an hour at most.
objectives:
  waiting: {linear: 2, whenEmpty: 0.01}
  deviation: {weight: 0.02}
  vehicles: {weight: 0}
constraints:
  max-ride-time: {maxRide: 1h}
