timing: earliest
objectives:
  waiting: &w {linear: 3, quadratic: 1e9, whenEmpty: 0}
  capacity-slack: {weight: 1, perKind: {seat: 2}}
constraints:
  max-ride-time: {maxExcessRide: 20m}
  windows: {enabled: false}
vehicles:
  van:
    objectives.driving.perMinute: 1.5
