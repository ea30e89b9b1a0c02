clause: F1
title: {en: Flexural strength, es: Resistencia a flexión}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
define:
  Omega_b:
    range: Omega_b >= 1
    value: 1.67
    description: {en: Safety factor for flexure, es: Factor de seguridad para flexión}
  M_cx:
    jumps: {en: Small holes are ignored, es: Los agujeros pequeños no se consideran}
    cases:
      - when: (given(A_n) or given(A_fn) or given(flange_holes) or given(d_h)) and flange_ruptures
        cases:
          - {when: method == 'LRFD', value: "phi_b * min(M_nx, M_nx_rupture)"}
          - {when: method == 'ASD', value: "min(M_nx, M_nx_rupture) / Omega_b"}
      - when: otherwise
        cases:
          - {when: method == 'LRFD', value: phi_b * M_nx}
          - {when: method == 'ASD', value: M_nx / Omega_b}
  M_cy:
    cases:
      - {when: method == 'LRFD', value: phi_b * M_ny}
      - {when: method == 'ASD', value: M_ny / Omega_b}
  factor_flexure:
    cases:
      - {when: method == 'LRFD', value: phi_b}
      - {when: method == 'ASD', value: 1 / Omega_b}
  M_cx_reverse:
    cases:
      - {when: method == 'LRFD', value: phi_b * M_nx_reverse}
      - {when: method == 'ASD', value: M_nx_reverse / Omega_b}
not_checked:
  - applies: given(load_level) and load_level == 'top_flange'
    says:
      en: "The effect of a load on the top flange: this code's formulas take the load at the centroid"
      es: "El efecto de una carga en el ala superior: las fórmulas de esta norma suponen la carga en el baricentro"
