clause: F3.2
title: {en: "Flange local buckling, compact web", es: "Pandeo local del ala, con alma compacta"}
checked_against:
  en: Transcriptions of AISC 360-22 and CIRSOC 301-2018; other editions second-hand
  es: Transcripciones de AISC 360-22 y CIRSOC 301-2018; las demás ediciones, de segunda mano
define:
  M_nx_flb:
    unit: kip-ft
    resistance: true
    description: {en: Flange local buckling, es: Pandeo local del ala}
    cases:
      - {when: flange_class == 'compact', value: M_px}
      - when: flange_class == 'noncompact'
        value: M_px - (M_px - F_L * S_x) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
        equation: F3-1
      - {when: flange_class == 'slender', value: M_nx_flb_elastic}
