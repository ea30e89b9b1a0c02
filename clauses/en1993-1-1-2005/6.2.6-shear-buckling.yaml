clause: "5"
document: EN 1993-1-5
title: {en: Shear buckling, es: Abolladura por cortante}
checked_against:
  en: An open implementation; no published example. The web alone resists, with stiffeners at the supports only and non-rigid end posts
  es: Una implementación abierta; sin ejemplo publicado. Resiste solo el alma, con rigidizadores únicamente en los apoyos y extremos no rígidos
for:
  - {i: z, H: h_w, p: web}
  - {i: y, H: b_w, p: flange}
define:
  eta:
    description: {en: Strain-hardening factor in shear, es: Coeficiente de endurecimiento a cortante}
    range: 1 <= eta <= 1.2
    value: 1.2
  b_w:
    description: {en: Width of a box's flange between the webs, es: Ancho del ala de un cajón entre las almas}
    unit: mm
    value: b - 2 * t_web
  lambda_w_<i>:
    description: {en: Slenderness in shear along <i>, es: Esbeltez a cortante según <i>}
    accent: bar
    equation: "5.5"
    value: <H> / (86.4 * t_<p> * epsilon)
  chi_w_<i>:
    description: {en: Shear buckling factor along <i>, es: Coeficiente de abolladura por cortante según <i>}
    range: 0 < chi_w_<i> <= 1.2
    equation: Table 5.1
    value: min(0.83 / lambda_w_<i>, eta)
  V_b_<i>_Rd:
    description: {en: Shear buckling resistance along <i>, es: Resistencia a abolladura por cortante según <i>}
    unit: kN
    resistance: true
    equation: "5.2"
    value: n_webs * chi_w_<i> * f_y * <H> * t_<p> / (sqrt(3) * gamma_M1)
verify:
  shear_buckling_<i>:
    description: {en: Shear buckling along <i>, es: Abolladura por cortante según <i>}
    applies: V_<i> > 0 kN and not battened and slender_in_shear_<i>
    that: V_<i> <= V_b_<i>_Rd
    equation: "5.10"
    checks: [V_<i>_Ed]
not_checked:
  - applies: V_<i> > 0 kN and not battened and slender_in_shear_<i>
    says:
      en: The stiffeners at the supports, on which the shear buckling resistance along <i> relies
      es: Los rigidizadores de los apoyos, de los que depende la resistencia a abolladura según <i>
