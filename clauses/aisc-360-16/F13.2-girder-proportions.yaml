clause: F13.2
title: {en: Proportions of girders, es: Proporciones de las vigas armadas}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
define:
  lambda_w_max:
    description: {en: Largest slenderness of a girder's web, es: Esbeltez máxima del alma de una viga armada}
    jumps:
      en: The code steps at this spacing of the stiffeners
      es: La norma da un salto con esta separación de rigidizadores
    cases:
      - {when: given(stiffener_spacing) and stiffener_spacing / h_w <= 1.5, value: 12.0 * sqrt(E / F_y), equation: F13-3}
      - {when: given(stiffener_spacing) and 1.5 < stiffener_spacing / h_w <= 3, value: 0.40 * E / F_y, equation: F13-4}
      - when: otherwise
        value: min(0.40 * E / F_y, 260)
        equation: F13-4
        description:
          en: Stiffeners more than three depths apart count as none
          es: Los rigidizadores separados más de tres alturas no se consideran
