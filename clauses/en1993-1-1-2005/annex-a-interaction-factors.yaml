clause: Annex A
title: {en: "Interaction factors, method 1", es: "Coeficientes de interacción, método 1"}
checked_against:
  en: One published example of class 1, and an open implementation
  es: Un ejemplo publicado de clase 1, y una implementación abierta
for: {i: [y, z]}
define:
  mu_<i>:
    description: {en: Second-order factor about <i>, es: Coeficiente de segundo orden respecto a <i>}
    range: 0 < mu_<i> <= 1
    equation: Table A.1
    value: (1 - ratio_cr_<i>) / (1 - chi_<i> * ratio_cr_<i>)
  w_<i>:
    description: {en: Shape factor about <i>, es: Factor de forma respecto a <i>}
    range: 1 <= w_<i> <= 1.5
    equation: Table A.1
    value: min(W_pl_<i> / W_el_<i>, 1.5)
  n_pl:
    description: {en: Compression over the plastic resistance, es: Compresión entre la resistencia plástica}
    range: non_negative
    equation: Table A.1
    value: max(N_Ed, 0 kN) / (N_Rk / gamma_M0)
  lambda_max:
    description: {en: Larger flexural slenderness, es: Mayor esbeltez de pandeo por flexión}
    accent: bar
    range: non_negative
    equation: Table A.1
    value: max(lambda_y, lambda_z)
  b_LT:
    description: {en: Twist term of C_yy, es: Término de torsión de C_yy}
    range: non_negative
    equation: Table A.1
    value: 0.5 * a_LT * lambda_0^2 * M_y / (chi_LT_mod * M_c_y_Rd) * M_z / M_c_z_Rd
  c_LT:
    description: {en: Twist term of C_yz, es: Término de torsión de C_yz}
    range: non_negative
    equation: Table A.1
    value: 10 * a_LT * lambda_0^2 / (5 + lambda_z^4) * M_y / (C_my * chi_LT_mod * M_c_y_Rd)
  d_LT:
    description: {en: Twist term of C_zy, es: Término de torsión de C_zy}
    range: non_negative
    equation: Table A.1
    value: 2 * a_LT * lambda_0 / (0.1 + lambda_z^4) * M_y / (C_my * chi_LT_mod * M_c_y_Rd) * M_z / (C_mz * M_c_z_Rd)
  e_LT:
    description: {en: Twist term of C_zz, es: Término de torsión de C_zz}
    range: non_negative
    equation: Table A.1
    value: 1.7 * a_LT * lambda_0 / (0.1 + lambda_z^4) * M_y / (C_my * chi_LT_mod * M_c_y_Rd)
  C_yy:
    description: {en: Plasticity factor yy, es: Coeficiente de plastificación yy}
    equation: Table A.1
    value: max(1 + (w_y - 1) * ((2 - 1.6 / w_y * C_my^2 * (lambda_max + lambda_max^2)) * n_pl - b_LT), W_el_y / W_pl_y)
  C_yz:
    description: {en: Plasticity factor yz, es: Coeficiente de plastificación yz}
    equation: Table A.1
    value: max(1 + (w_z - 1) * ((2 - 14 * C_mz^2 * lambda_max^2 / w_z^5) * n_pl - c_LT), 0.6 * sqrt(w_z / w_y) * W_el_z / W_pl_z)
  C_zy:
    description: {en: Plasticity factor zy, es: Coeficiente de plastificación zy}
    equation: Table A.1
    value: max(1 + (w_y - 1) * ((2 - 14 * C_my^2 * lambda_max^2 / w_y^5) * n_pl - d_LT), 0.6 * sqrt(w_y / w_z) * W_el_y / W_pl_y)
  C_zz:
    description: {en: Plasticity factor zz, es: Coeficiente de plastificación zz}
    equation: Table A.1
    value: max(1 + (w_z - 1) * (2 - 1.6 / w_z * C_mz^2 * (lambda_max + lambda_max^2) - e_LT) * n_pl, W_el_z / W_pl_z)
  k_yy_A:
    description: {en: Interaction factor yy, es: Coeficiente de interacción yy}
    equation: Table A.1
    jumps: {en: Plastic and elastic classes have their own factors, es: Las clases plásticas y las elásticas tienen coeficientes distintos}
    cases:
      - {when: section_class <= 2, value: C_my * C_mLT * mu_y / (1 - ratio_cr_y) / C_yy}
      - {when: section_class >= 3, value: C_my * C_mLT * mu_y / (1 - ratio_cr_y)}
  k_yz_A:
    description: {en: Interaction factor yz, es: Coeficiente de interacción yz}
    equation: Table A.1
    jumps: {en: Plastic and elastic classes have their own factors, es: Las clases plásticas y las elásticas tienen coeficientes distintos}
    cases:
      - {when: section_class <= 2, value: C_mz * mu_y / (1 - ratio_cr_z) / C_yz * 0.6 * sqrt(w_z / w_y)}
      - {when: section_class >= 3, value: C_mz * mu_y / (1 - ratio_cr_z)}
  k_zy_A:
    description: {en: Interaction factor zy, es: Coeficiente de interacción zy}
    equation: Table A.1
    jumps: {en: Plastic and elastic classes have their own factors, es: Las clases plásticas y las elásticas tienen coeficientes distintos}
    cases:
      - {when: section_class <= 2, value: C_my * C_mLT * mu_z / (1 - ratio_cr_y) / C_zy * 0.6 * sqrt(w_y / w_z)}
      - {when: section_class >= 3, value: C_my * C_mLT * mu_z / (1 - ratio_cr_y)}
  k_zz_A:
    description: {en: Interaction factor zz, es: Coeficiente de interacción zz}
    equation: Table A.1
    jumps: {en: Plastic and elastic classes have their own factors, es: Las clases plásticas y las elásticas tienen coeficientes distintos}
    cases:
      - {when: section_class <= 2, value: C_mz * mu_z / (1 - ratio_cr_z) / C_zz}
      - {when: section_class >= 3, value: C_mz * mu_z / (1 - ratio_cr_z)}
