clause: "6.2.5"
title: {en: Bending, es: Flexión}
checked_against: {en: Published examples of class 1, es: Ejemplos publicados de clase 1}
for: {i: [y, z]}
define:
  W_<i>:
    description: {en: Section modulus about <i> for the class, es: Módulo resistente respecto a <i> según la clase}
    unit: cm3
    jumps: {en: Each class has its own modulus, es: Cada clase tiene su módulo}
    cases:
      - {when: section_class <= 2, value: W_pl_<i>}
      - {when: section_class == 3, value: W_el_<i>}
      - {when: section_class == 4, value: W_eff_<i>}
    scope:
      - applies: given(A_net) and A_net < 0.999 * A and bent_<i>
        require: not bent_z and shape != 'CHS' and 0.9 * (b * t_flange - (A - A_net)) * f_u / gamma_M2 >= b * t_flange * f_y / gamma_M0
        otherwise:
          en: Bending of a holed section is covered only about y, and when the tension flange would yield before it tore with all the holes in it. If the holes and the moment are at different sections, check each apart
          es: La flexión de una sección con agujeros solo está cubierta respecto a y, y si el ala traccionada plastifica antes de romper con todos los agujeros en ella. Si los agujeros y el momento están en secciones distintas, compruebe cada una por separado
  M_c_<i>_Rd:
    description: {en: Bending resistance about <i>, es: Resistencia a flexión respecto a <i>}
    unit: kNm
    resistance: true
    cases:
      - {when: section_class <= 2, value: W_<i> * f_y / gamma_M0, equation: "6.13"}
      - {when: section_class == 3, value: W_<i> * f_y / gamma_M0, equation: "6.14"}
      - {when: section_class == 4, value: W_<i> * f_y / gamma_M0, equation: "6.15"}
verify:
  bending_<i>:
    description: {en: Bending about <i>, es: Flexión respecto a <i>}
    applies: M_<i> > 0 kNm and not battened
    that: M_<i> <= M_c_<i>_Rd
    equation: "6.12"
    checks: [M_<i>_Ed, M_<i>_sway_Ed]
not_checked:
  - applies: given(shape) and shape == 'channel' and not battened and (M_y_Ed != 0 kNm or V_z_Ed != 0 kN)
    says:
      en: The torsion of a channel loaded off its shear centre
      es: La torsión de un perfil en U cargado fuera de su centro de esfuerzos cortantes
