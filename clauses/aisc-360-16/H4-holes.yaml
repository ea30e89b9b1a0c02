clause: H4
title: {en: Rupture of flanges with holes under tension and flexure, es: Rotura de alas con agujeros en tracción y flexión}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
define:
  M_cx_flange:
    cases:
      - {when: method == 'LRFD', value: phi_b * M_nx_flange}
      - {when: method == 'ASD', value: M_nx_flange / Omega_b}
