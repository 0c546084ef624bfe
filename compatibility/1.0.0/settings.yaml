timing: desired
objectives:
  waiting: {linear: 3}
  capacity-slack.perKind.wheelchair: 0.5
  site.zoneCharge: 4
constraints:
  max-ride-time: {maxExcessRide: 45m}
vehicles:
  bus 2:
    objectives.driving.perMinute: 1.5
