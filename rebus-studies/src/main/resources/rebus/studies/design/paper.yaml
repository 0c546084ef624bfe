# Section 3.3 of the paper: four vehicles with four seats, 30 jobs, and one goal at a time.
title: Table 1 of Madsen, Ravn and Rygaard (1995)
days:
  generate: table-1
  count: 200
preset: paper
settings:
  - name: case 1
  - name: case 2
    set:
      objectives.driving.perMinute: 0
      objectives.waiting.quadratic: 1
      objectives.waiting.linear: 1
  - name: case 3
    set:
      objectives.driving.perMinute: 0
      objectives.deviation.weight: 1
  - name: case 4
    set:
      objectives.driving.perMinute: 0
      objectives.capacity-slack.perKind.seat: 1
      objectives.capacity-slack.perKind.child-seat: 1
