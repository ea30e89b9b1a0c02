clause: "2"
title: Resistance
for: {i: [y, z]}
inputs:
  F: {unit: kN, action: true, range: non_negative}
  V_<i>: {unit: kN, action: true, default: 0 kN, reason: No shear}
  T: {unit: kNm, action: true, default: 0 kNm, reason: No torsion}
define:
  gamma:
    symbol: gamma_R
    jumps: Two exposures
    cases:
      - {when: outdoors, value: 1.5, equation: 2.1a}
      - {when: otherwise, value: 1.25, equation: 2.1b}
  R: {unit: kN, value: n * k_thread * k_theta * A_net * f_y * cos(slope) / gamma, equation: "2.2"}
  V_R: {unit: kN, value: "min(R, n * A * f_y / sqrt(3) / gamma)", equation: "2.3"}
  d_needed:
    unit: mm
    output: true
    root: {of: pi * d_needed^2 / 4 * f_y == F, between: [0 mm, 1 m]}
  clips:
    fields: {at: {unit: m}}
    items: [{repeat: 3, at: L * index / 4}]
  last_clip: {unit: m, output: true, value: max(clip.at for clip in clips)}
verify:
  tension: {applies: F > 0 kN, that: F <= R, equation: "2.4", checks: [F]}
  shear_<i>: {applies: V_<i> != 0 kN, that: abs(V_<i>) <= V_R, checks: [V_<i>]}
  slenderness: {that: L / d <= 400, limit: true, fails: The rod is too slender}
notes:
  - {id: paint, applies: "outdoors and grade in ('mild', 'cast')", says: {en: Paint the rod, es: Pinte la barra}}
not_checked:
  - {says: The anchorage}
