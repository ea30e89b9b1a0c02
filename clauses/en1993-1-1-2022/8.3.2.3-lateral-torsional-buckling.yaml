clause: "8.3.2.3"
title: {en: Lateral-torsional buckling of doubly symmetric I sections, es: Pandeo lateral de perfiles en I doblemente simétricos}
checked_against:
  en: Open implementations; the imperfection factor of rolled sections with h/b up to 1.2 is from memory
  es: Implementaciones abiertas; el coeficiente de imperfección de los laminados con h/b de hasta 1,2, de memoria
define:
  alpha_LT:
    jumps: {en: The table steps with the proportions, es: La tabla da saltos según las proporciones}
    cases:
      - when: not rolled_method
        table: {by: curve_LT, rows: {a: 0.21, b: 0.34, c: 0.49, d: 0.76}}
      - when: rolled_method
        cases:
          - {when: shape == 'rolled_I' and h / b > 1.2 and t_f <= 40 mm, value: "min(0.12 * sqrt(W_el_y / W_el_z), 0.34)"}
          - {when: shape == 'rolled_I' and (h / b <= 1.2 or t_f > 40 mm), value: "min(0.16 * sqrt(W_el_y / W_el_z), 0.49)"}
          - {when: shape != 'rolled_I' and t_f <= 40 mm, value: "min(0.21 * sqrt(W_el_y / W_el_z), 0.64)"}
          - {when: shape != 'rolled_I' and t_f > 40 mm, value: "min(0.25 * sqrt(W_el_y / W_el_z), 0.76)"}
  curve_LT:
    cases:
      - {when: shape == 'rolled_I' and h / b <= 2, value: a}
      - {when: shape == 'rolled_I' and h / b > 2, value: b}
      - {when: shape == 'welded_I' and h / b <= 2, value: c}
      - {when: otherwise, value: d}
  lambda_z_LT:
    description: {en: Relative slenderness about z between lateral restraints, es: Esbeltez relativa respecto a z entre arriostramientos laterales}
    accent: bar
    value: sqrt(N_Rk / N_cr_LT)
  f_M:
    description: {en: Factor for the moment diagram, es: Coeficiente de la ley de momentos}
    range: 1 <= f_M <= 2
    jumps: {en: Only a few separate diagrams are included, es: Solo se incluyen unas pocas leyes sueltas}
    cases:
      - {when: not span_load_LT, value: 1.25 - 0.1 * psi_eq_LT - 0.15 * psi_eq_LT^2}
      - when: span_load_LT and M_h_LT == 0 kNm
        table: {by: load_LT, rows: {uniform: 1.05, point: 1.10}}
      - when: otherwise
        description: {en: Other diagrams are given no credit, es: Las demás leyes no se bonifican}
        value: 1
  Phi_LT_rolled:
    value: 0.5 * (1 + f_M * ((lambda_LT / lambda_z_LT)^2 * alpha_LT * max(lambda_z_LT - 0.2, 0) + lambda_LT^2))
  chi_LT_rolled:
    value: min(f_M / (Phi_LT_rolled + sqrt(Phi_LT_rolled^2 - f_M * lambda_LT^2)), 1)
  chi_LT_mod: {value: chi_LT}
