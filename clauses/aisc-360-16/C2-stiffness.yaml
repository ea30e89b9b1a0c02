clause: C2.3
title: {en: Stiffness in the direct analysis method, es: Rigidez en el método de análisis directo}
checked_against:
  en: pyaisc360 and the AISC Design Examples, second-hand
  es: pyaisc360 y los ejemplos del AISC, de segunda mano
define:
  P_ns:
    unit: kip
    resistance: true
    cases:
      - {when: "shape in ('CHS', 'SHS', 'RHS')", value: wall_factor * F_y * A_e_yield}
      - {when: otherwise, value: F_y * A_e_yield}
    description: {en: Compressive strength of the cross-section, es: Resistencia a compresión de la sección}
  ratio_P_ns:
    value: alpha * P_r / P_ns
