clause: H1.2
title: {en: Flexure and tension, es: Flexión y tracción}
checked_against:
  en: pyaisc360 and the AISC Design Examples, second-hand
  es: pyaisc360 y los ejemplos del AISC, de segunda mano
define:
  P_ey:
    unit: kip
    resistance: true
    value: pi^2 * E * I_y / L_b^2
    equation: H1-2
    description:
      en: Euler load about y over the unbraced length
      es: Carga de Euler alrededor de y en la longitud no arriostrada
  C_b_eff:
    description:
      en: C_b, with the increase for axial tension if it is asked for
      es: C_b, con el incremento por tracción axil si se pide
    cases:
      - when: P_r < 0 and tension_raises_C_b and symmetry == 'double'
        value: C_b * sqrt(1 + alpha * abs(P_r) / P_ey)
      - {when: otherwise, value: C_b}
