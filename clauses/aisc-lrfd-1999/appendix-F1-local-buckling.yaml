clause: Appendix F1
title: {en: Local buckling in flexure, es: Pandeo local en flexión}
checked_against:
  en: From memory of Table A-F1.1. About y, the lower of two readings is taken
  es: De memoria de la Tabla A-F1.1. Alrededor de y se toma la menor de dos lecturas
define:
  M_nx_wlb:
    source: {en: "From memory, unconfirmed", es: "De memoria, sin confirmar"}
    unit: kip-ft
    resistance: true
    description: {en: Web local buckling, es: Pandeo local del alma}
    cases:
      - {when: web_class == 'compact', value: M_px}
      - when: web_class == 'noncompact'
        value: M_px - (M_px - M_yx) * (lambda_w - lambda_pw) / (lambda_rw - lambda_pw)
        equation: A-F1-3
      - when: web_class == 'slender'
        out_of_scope:
          en: A slender web makes a plate girder, and Appendix G is not covered
          es: Con el alma esbelta es una viga armada, y el Apéndice G no está cubierto
  M_ny_flb:
    source: {en: "From memory, unconfirmed", es: "De memoria, sin confirmar"}
    cases:
      - {when: flange_class == 'compact', value: M_py}
      - when: flange_class == 'noncompact'
        value: M_py - (M_py - F_L * S_y) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
        equation: A-F1-3
      - {when: flange_class == 'slender' and shape != 'welded_I', value: 0.69 * E * S_y / lambda_f^2, equation: A-F1-4}
      - {when: flange_class == 'slender' and shape == 'welded_I', value: 0.9 * E * k_c * S_y / lambda_f^2, equation: A-F1-4}
