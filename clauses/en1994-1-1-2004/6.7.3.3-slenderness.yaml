clause: "6.7.3.3"
title: {en: "Stiffness, steel contribution and slenderness", es: "Rigidez, contribución del acero y esbeltez"}
checked_against: {en: The course notes and their worked example., es: Los apuntes y su ejemplo.}
for: {i: [y, z]}
inputs:
  N_G_Ed:
    description: {en: Permanent part of the design axial force, es: Parte permanente del axil de cálculo}
    unit: kN
    range: non_negative
    default: N_Ed
    reason: {en: All of the axial force is taken as permanent, es: Todo el axil se supone permanente}
    alternatives: [0.6 * N_Ed]
  phi_t:
    description: {en: Creep coefficient, es: Coeficiente de fluencia}
    range: non_negative
define:
  delta:
    description: {en: Steel contribution ratio, es: Coeficiente de contribución del acero}
    equation: "6.38"
    cases:
      - {when: not confined, value: A_a * f_yd / N_pl_Rd}
      - {when: confined, value: A_a * f_yd / N_pl_unconfined_Rd}
  N_pl_Rk:
    description: {en: Characteristic plastic resistance to compression, es: Resistencia plástica característica a compresión}
    unit: kN
    resistance: true
    value: A_a * f_y + alpha_c * A_c * f_ck + A_s * f_sk
    source: 6.7.3.3(2)
  lambda_<i>:
    description: {en: Relative slenderness about <i>, es: Esbeltez relativa respecto a <i>}
    accent: bar
    range: non_negative
    cases:
      - {when: L_cr_<i> > 0, value: sqrt(N_pl_Rk / N_cr_<i>), equation: "6.39"}
      - {when: L_cr_<i> == 0, value: 0}
  N_cr_<i>:
    description: {en: Elastic critical force about <i>, es: Axil crítico elástico respecto a <i>}
    unit: kN
    resistance: true
    value: pi^2 * EI_eff_<i> / L_cr_<i>^2
    source: 6.7.3.3(2)
  K_e:
    description: {en: Correction factor on the stiffness of the concrete, es: Coeficiente de corrección de la rigidez del hormigón}
    range: 0 < K_e <= 1
    value: 0.6
  EI_eff_<i>:
    description: {en: Effective flexural stiffness about <i>, es: Rigidez eficaz a flexión respecto a <i>}
    unit: kN*m2
    value: E_a * I_a_<i> + E_s * I_s_<i> + K_e * E_c_eff * I_c_<i>
    equation: "6.40"
  E_c_eff:
    description: {en: Modulus of the concrete after creep, es: Módulo del hormigón con la fluencia}
    unit: MPa
    range: 0 < E_c_eff <= 60000 MPa
    equation: "6.41"
    cases:
      - {when: N_G_Ed < N_Ed, value: E_cm / (1 + N_G_Ed / N_Ed * phi_t)}
      - {when: N_G_Ed >= N_Ed, value: E_cm / (1 + phi_t)}
notes:
  - id: permanent_above_total
    applies: given(N_G_Ed) and N_G_Ed > N_Ed
    says:
      en: N_G_Ed exceeds N_Ed, of which it is a part. It is not added, and is checked alone, without the moments
      es: N_G_Ed supera a N_Ed, del que forma parte. No se le suma, y se comprueba solo, sin los momentos
