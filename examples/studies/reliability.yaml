# The weight is the minutes of driving that one miss is worth avoiding. At 0 the plan leaves no margins.
title: What does reliability cost?
days: {requests: 200, count: 8}
iterations: 5000
grid:
  objectives.delay-risk.weight: [0, 1, 4, 12, 40]
baseline: delay-risk.weight=0
tradeOff:
  - [driving, expectedOnTimeAppointments]
  - [vehicleHours, expectedOnTimeAppointments]
