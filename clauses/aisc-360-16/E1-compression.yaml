clause: E1
title: {en: Compressive strength, es: Resistencia a compresión}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
define:
  phi_c:
    range: 0 < phi_c <= 1
    value: 0.90
    description: {en: Resistance factor for compression, es: Factor de resistencia para compresión}
  Omega_c:
    range: Omega_c >= 1
    value: 1.67
    description: {en: Safety factor for compression, es: Factor de seguridad para compresión}
  P_n:
    unit: kip
    resistance: true
    description: {en: Nominal compressive strength, es: Resistencia nominal a compresión}
    cases:
      - when: compression_class == 'nonslender'
        cases:
          - {when: "shape in ('CHS', 'SHS', 'RHS')", value: wall_factor * F_cr * A_g, equation: E3-1}
          - {when: otherwise, value: F_cr * A_g, equation: E3-1}
      - when: compression_class == 'slender'
        cases:
          - when: shape == 'angle' and twists and lambda_w > 0.71 * sqrt(E / F_y)
            value: min(F_cr * A_e, F_cr_torsional * A_g)
            description:
              en: A thin angle may also twist, on its gross area (E4-1)
              es: Un ángulo delgado también puede pandear por torsión, con su área bruta (E4-1)
          - {when: "shape in ('CHS', 'SHS', 'RHS')", value: wall_factor * F_cr * A_e, equation: E7-1}
          - {when: otherwise, value: F_cr * A_e, equation: E7-1}
    jumps:
      en: The code checks an angle for twisting only above this slenderness
      es: La norma verifica la torsión de un ángulo solo por encima de esta esbeltez
  P_c:
    cases:
      - {when: method == 'LRFD', value: phi_c * P_n}
      - {when: method == 'ASD', value: P_n / Omega_c}
