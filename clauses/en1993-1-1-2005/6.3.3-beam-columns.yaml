clause: "6.3.3"
title: {en: Members in bending and axial compression, es: Elementos sometidos a flexión y compresión}
checked_against:
  en: Five published examples of class 1. None was found for classes 3 and 4
  es: Cinco ejemplos publicados de clase 1. No se encontró ninguno de clases 3 y 4
for: {i: [y, z]}
inputs:
  interaction_method:
    description: {en: Annex that gives the interaction factors, es: Anexo del que se toman los coeficientes de interacción}
    choices: [A, B]
    default: B
    reason: {en: "Either method may be used, and method 2 is the usual one", es: "Puede usarse cualquiera de los dos métodos, y el método 2 es el habitual"}
    alternatives: [A]
define:
  beam_column:
    description:
      en: The member is bent under compression, or bent about both axes while free to twist
      es: La pieza está flexocomprimida, o en flexión esviada con la torsión libre
    type: boolean
    value: >-
      not battened and (N_Ed > 0 kN and bent_under_axial_force or M_y > 0 kNm and M_z > 0 kNm and susceptible_to_torsion)
    scope:
      - applies: beam_column and given(shape) and shape in ('channel', 'angle')
        require: M_y == 0 kNm and M_z == 0 kNm and interaction_method == 'B'
        otherwise:
          en: The interaction formulas are for doubly symmetric sections. Of channels and angles only the class 4 shift moment is covered, by method 2
          es: Las fórmulas de interacción son para secciones doblemente simétricas. En perfiles en U y angulares solo se cubre el momento adicional de clase 4, por el método 2
  M_<i>_Rk:
    description: {en: Characteristic bending resistance about <i>, es: Resistencia característica a flexión respecto a <i>}
    unit: kNm
    resistance: true
    equation: Table 6.7
    value: W_<i> * f_y
  n_<i>:
    description: {en: "Axial term about <i>; tension is given no credit", es: "Término del axil respecto a <i>; no se cuenta con la tracción"}
    range: non_negative
    cases:
      - {when: N_Ed <= 0 kN, value: 0}
      - when: N_Ed > 0 kN and given(shape) and shape in ('channel', 'angle') and torsional_mode
        value: N_Ed / (min(chi_<i>, chi_T) * N_Rk / gamma_M1)
      - {when: otherwise, value: N_Ed / (chi_<i> * N_Rk / gamma_M1)}
  m_y:
    description: {en: Bending term about y, es: Término de flexión respecto a y}
    range: non_negative
    cases:
      - {when: M_y == 0 kNm and Delta_M_y == 0 kNm, value: 0}
      - {when: otherwise, value: (M_y + Delta_M_y) / (chi_LT_mod * M_y_Rk / gamma_M1)}
  m_z:
    description: {en: Bending term about z, es: Término de flexión respecto a z}
    range: non_negative
    cases:
      - {when: M_z == 0 kNm and Delta_M_z == 0 kNm, value: 0}
      - {when: otherwise, value: (M_z + Delta_M_z) / (M_z_Rk / gamma_M1)}
  C_m<k>:
    for: {k: [y, z, LT]}
    description: {en: Equivalent uniform moment factor (<k>), es: Coeficiente de momento uniforme equivalente (<k>)}
    range: C_m<k> >= 0.4 or interaction_method == 'A' and (C_m<k> >= 0.1 or C_m<k> > 0 and not given(C_m<k>))
    table: {by: interaction_method, rows: {A: C_m<k>_A, B: C_m<k>_B}}
  k_<k>:
    # Table B.1 lets k_zy be taken as zero under bending about y alone.
    for:
      - {k: yy, zero: not given(k_yy)}
      - {k: yz, zero: not given(k_yz)}
      - {k: zy, zero: (not given(k_zy) or M_z_Ed == 0 kNm)}
      - {k: zz, zero: not given(k_zz)}
    description: {en: Interaction factor <k>, es: Coeficiente de interacción <k>}
    range: k_<k> > 0 or k_<k> == 0 and <zero>
    table: {by: interaction_method, rows: {A: k_<k>_A, B: k_<k>_B}}
verify:
  interaction_<j>:
    for: [{j: y, eq: "6.61"}, {j: z, eq: "6.62"}]
    description: {en: "Bending and compression, buckling about <j>", es: "Flexocompresión, pandeo respecto a <j>"}
    applies: beam_column
    that: n_<j> + k_<j>y * m_y + k_<j>z * m_z <= 1
    equation: <eq>
