clause: "6.7.3.2"
title: {en: Interaction polygon, es: Diagrama poligonal de interacción}
checked_against:
  en: >-
    A summation of fibres, and a CSI ETABS verification example (second-hand). The course notes leave the factor 0.5 out
    of point D.
  es: >-
    Una suma de fibras y un ejemplo de verificación de CSI ETABS (de segunda mano). Los apuntes omiten el factor 0,5 en el
    punto D.
for: {i: [y, z]}
define:
  f_c:
    description: {en: Stress in the compressed concrete, es: Tensión del hormigón comprimido}
    unit: MPa
    value: alpha_c * f_cd
    equation: Figure 6.18
  N_pm_Rd:
    description: {en: "Point C: resistance of the concrete alone", es: "Punto C: resistencia del hormigón solo"}
    unit: kN
    resistance: true
    value: A_c * f_c
    equation: Figure 6.19
  N_D_Rd:
    description: {en: "Point D: axial force", es: "Punto D: axil"}
    unit: kN
    resistance: true
    value: N_pm_Rd / 2
    equation: Figure 6.19
  M_max_<i>_Rd:
    description: {en: "Point D: largest moment about <i>", es: "Punto D: momento máximo respecto a <i>"}
    unit: kNm
    resistance: true
    value: W_pa_<i> * f_yd + 0.5 * W_pc_<i> * f_c + W_ps_<i> * f_sd
    equation: Figure 6.19
  M_pl_<i>_Rd:
    description: {en: "Points B and C: plastic moment about <i>", es: "Puntos B y C: momento plástico respecto a <i>"}
    unit: kNm
    resistance: true
    range: positive
    value: M_max_<i>_Rd - M_n_<i>_Rd
    equation: Figure 6.19
  M_pl_N_<i>_Rd:
    description: {en: Plastic moment about <i> under the axial force, es: Momento plástico respecto a <i> con el axil}
    unit: kNm
    resistance: true
    equation: Figure 6.19
    cases:
      - when: N_Ed >= N_pl_V_Rd
        fails: {en: The axial force leaves no resistance to bending, es: El axil no deja resistencia a flexión}
      - when: N_Ed < N_pl_V_Rd
        cases:
          - when: N_Ed <= N_pm_Rd
            description: {en: "Between B, D and C", es: "Entre B, D y C"}
            value: M_max_V_<i>_Rd - (M_max_V_<i>_Rd - M_pl_V_<i>_Rd) * abs(N_Ed - N_D_Rd) / N_D_Rd
          - when: N_Ed > N_pm_Rd
            description: {en: Between C and A, es: Entre C y A}
            value: M_pl_V_<i>_Rd * (N_pl_V_Rd - N_Ed) / (N_pl_V_Rd - N_pm_Rd)
