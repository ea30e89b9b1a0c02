clause: F.9
title: {en: Tees loaded in the plane of symmetry, es: Secciones Te cargadas en el plano de simetría}
checked_against: {en: A transcription of CIRSOC 301-2018, es: Una transcripción de CIRSOC 301-2018}
define:
  F_cr_stem:
    unit: MPa
    description: {en: Local buckling stress of the stem, es: Tensión de pandeo local del alma}
    jumps:
      en: The code's rounded coefficients leave a small step
      es: Los coeficientes redondeados del reglamento dejan un pequeño salto
    cases:
      - {when: lambda_w <= 0.84 * sqrt(E / F_y), value: F_y, equation: F.9.9}
      - when: 0.84 * sqrt(E / F_y) < lambda_w <= 1.03 * sqrt(E / F_y)
        value: (2.55 - 1.84 * lambda_w * sqrt(F_y / E)) * F_y
        equation: F.9.10
      - {when: lambda_w > 1.03 * sqrt(E / F_y), value: 0.69 * E / lambda_w^2, equation: F.9.11}
  M_nx_reverse:
    unit: kip-ft
    resistance: true
    description:
      en: Nominal strength under the moment that compresses the stem in reverse curvature
      es: Resistencia nominal frente al momento que comprime el alma con doble curvatura
    jumps:
      en: The buckling moment grows without bound as the length falls to zero
      es: El momento crítico crece sin límite cuando la longitud tiende a cero
    cases:
      - {when: L_b == 0, value: "min(M_yx, F_cr_stem * S_x)"}
      - when: L_b > 0
        value: min(M_yx, F_cr_stem * S_x, pi * sqrt(E * I_y * G * J) / L_b * (B_reverse + sqrt(1 + B_reverse^2)))
        equation: F.9.4
