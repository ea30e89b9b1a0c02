clause: "1"
title: {en: Rods, es: Barras}
inputs:
  rod: {catalogue: rods, gives: [d, thread]}
  d: {unit: mm, range: positive, description: {en: Diameter, es: Diámetro}}
  thread: {choices: [cut, rolled]}
  grade: {choices: [mild, high, cast]}
  theta: {range: non_negative, default: 20, reason: Room temperature}
  slope: {unit: deg, range: 0 deg <= slope < 90 deg, default: 0 deg, reason: The rod is vertical}
  outdoors: {type: boolean, default: false, reason: The rod is indoors}
  n: {type: integer, range: n >= 1, default: 1, reason: One rod}
  L: {unit: m, range: positive, default: 2 m, reason: A usual length}
  holes:
    fields:
      width: {unit: mm, range: positive}
      filled: {type: boolean, default: false}
    default: []
    reason: No holes
define:
  A: {unit: mm2, value: pi * d^2 / 4, equation: "1.1"}
  A_net: {unit: mm2, value: A - sum(hole.width * d for hole in holes if not hole.filled), equation: "1.2"}
  f_y:
    unit: MPa
    equation: Table 1
    jumps: Thick rods are weaker
    table:
      by: [grade, d]
      rows:
        - [mild, _ <= 25 mm, 240 MPa]
        - [mild, 25 mm < _ <= 40 mm, 220 MPa]
        - [high, any, 500 MPa]
      otherwise: This rod is not covered
  k_thread:
    table: {by: thread, rows: {cut: 0.8, rolled: 0.9}}
  k_theta:
    interpolate: {by: theta, rows: [[0, 1.0], [400, 1.0], [600, 0.5]]}
scope:
  - {id: few_holes, require: count(holes) <= 2, otherwise: More than two holes are not covered}
  - {require: d < 1 m, invalid: That is no rod}
