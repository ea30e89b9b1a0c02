clause: F.13.2
title: {en: Proportions of girders, es: Proporciones de las vigas armadas}
checked_against: {en: A transcription of CIRSOC 301-2018, es: Una transcripción de CIRSOC 301-2018}
define:
  lambda_w_max:
    description: {en: Largest slenderness of a girder's web, es: Esbeltez máxima del alma de una viga armada}
    jumps:
      en: The code steps at this spacing of the stiffeners
      es: El reglamento da un salto con esta separación de rigidizadores
    cases:
      - {when: given(stiffener_spacing) and stiffener_spacing / h_w <= 1.5, value: 11.7 * sqrt(E / F_y), equation: F.13.3}
      - when: given(stiffener_spacing) and 1.5 < stiffener_spacing / h_w <= 3
        value: 0.48 * E / sqrt(F_y * (F_y + 114 MPa))
        equation: F.13.4
      - when: otherwise
        value: min(0.48 * E / sqrt(F_y * (F_y + 114 MPa)), 260)
        equation: F.13.4
        description:
          en: Stiffeners more than three depths apart count as none
          es: Los rigidizadores separados más de tres alturas no se consideran
