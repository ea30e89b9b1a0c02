clause: "6.2.6"
title: {en: Shear, es: Cortante}
checked_against: {en: Two open implementations, es: Dos implementaciones abiertas}
for: {i: [y, z]}
define:
  V_<i>:
    description:
      en: Design shear along <i>, without its sign; in a circular tube, the resultant
      es: Cortante de cálculo según <i>, sin signo; en un tubo circular, la resultante
    unit: kN
    range: V_<i> >= abs(V_<i>_Ed)
    jumps: {en: A tube takes the resultant only along an axis that has a shear, es: Un tubo solo toma la resultante según un eje que tenga cortante}
    cases:
      - {when: V_<i>_largest > 0 kN and shape == 'CHS', value: sqrt(V_y_largest^2 + V_z_largest^2)}
      - {when: otherwise, value: V_<i>_largest}
    scope:
      - applies: V_<i> > 0 kN and shape == 'CHS'
        require: section_class_N <= 3
        otherwise: {en: A class 4 circular tube is a shell (EN 1993-1-6), es: Un tubo circular de clase 4 es una lámina (EN 1993-1-6)}
  h_w:
    description: {en: Depth of the web between the flanges, es: Altura del alma entre las alas}
    unit: mm
    value: h - 2 * t_flange
  A_v_z:
    description: {en: "Shear area along z, with eta taken as 1", es: "Área a cortante según z, con eta igual a 1"}
    unit: cm2
    table:
      by: shape
      rows:
        - [rolled_I, "max(A - 2 * b * t_f + (t_w + 2 * r) * t_f, h_w * t_w)"]
        - [channel, A - 2 * b * t_f + (t_w + r) * t_f]
        - [[welded_I, welded_box], n_webs * h_w * t_w]
        - [[SHS, RHS], A * h / (b + h)]
        - [CHS, 2 * A / pi]
      otherwise: {en: Angles in shear are not covered, es: Los angulares a cortante no están cubiertos}
  A_v_y:
    description: {en: Shear area along y, es: Área a cortante según y}
    unit: cm2
    table:
      by: shape
      rows:
        - [[rolled_I, channel, welded_I, welded_box], 2 * b * t_f]
        - [[SHS, RHS], A * b / (b + h)]
        - [CHS, 2 * A / pi]
      otherwise: {en: Angles in shear are not covered, es: Los angulares a cortante no están cubiertos}
  V_pl_<i>_Rd:
    description: {en: Plastic shear resistance along <i>, es: Resistencia plástica a cortante según <i>}
    unit: kN
    resistance: true
    equation: "6.18"
    value: A_v_<i> * (f_y / sqrt(3)) / gamma_M0
  slender_in_shear_z:
    description: {en: The web can buckle in shear, es: El alma puede abollarse por cortante}
    type: boolean
    equation: "6.22"
    value: shape not in ('CHS', 'angle') and h_w / t_web > 72 * epsilon / eta
  slender_in_shear_y:
    description: {en: The flanges of a box can buckle in shear, es: Las alas de un cajón pueden abollarse por cortante}
    type: boolean
    equation: "6.22"
    value: shape in ('SHS', 'RHS', 'welded_box') and b_w / t_flange > 72 * epsilon / eta
verify:
  shear_<i>:
    description: {en: Shear along <i>, es: Cortante según <i>}
    applies: V_<i> > 0 kN and not battened
    that: V_<i> <= V_pl_<i>_Rd
    equation: "6.17"
    checks: [V_<i>_Ed]
