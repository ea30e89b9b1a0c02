clause: F.3.2
title: {en: Flange local buckling, es: Pandeo local del ala}
checked_against:
  en: A transcription of CIRSOC 301-2018; LRFD 1999 and CIRSOC 301-2005 second-hand
  es: Una transcripción de CIRSOC 301-2018; LRFD 1999 y CIRSOC 301-2005, de segunda mano
define:
  M_nx_flb_elastic:
    unit: kip-ft
    resistance: true
    description: {en: Elastic buckling of a slender flange, es: Pandeo elástico de un ala esbelta}
    cases:
      - {when: shape != 'welded_I', value: 0.69 * E * S_x / lambda_f^2, equation: F.3.2a}
      - {when: shape == 'welded_I', value: 0.9 * E * k_c * S_x / lambda_f^2, equation: F.3.2b}
