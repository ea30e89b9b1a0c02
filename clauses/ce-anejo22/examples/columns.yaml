name: HEB 200 pinned
source: Model-computed from the code's tables and formulas
basis: computed
code: ce-anejo22
inputs: {
  shape: rolled_I, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm, r: 18 mm, A: 78.08 cm2, I_y: 5696 cm4,
  I_z: 2003 cm4, W_el_y: 569.6 cm3, W_el_z: 200.3 cm3, W_pl_y: 642.5 cm3, W_pl_z: 305.8 cm3, I_t: 59.28 cm4,
  I_w: 171100 cm6, steel: S275, L: 4 m, N_Ed: 500 kN, M_y_Ed: 40 kNm, psi_y: 0,
}
expect: {status: pass, governing: interaction_z}
stated: {
  L_cr_y: 4.000000 m, chi_y: 0.866313, chi_z: 0.593884, chi_LT: 0.929269, C_my: 0.600000, k_yy: 0.657483,
  k_zy: 0.892993, u_compression: 0.244504, u_bending_y: 0.237708, u_bending_axial_y: 0.278210,
  u_flexural_buckling_y: 0.282236, u_flexural_buckling_z: 0.411704, u_torsional_buckling: 0.299991,
  u_lateral_torsional_buckling: 0.255801, u_interaction_y: 0.450420, u_interaction_z: 0.640133,
}
---
name: HEB 200 in a non-sway frame
source: Model-computed from the code's tables and formulas
basis: computed
code: ce-anejo22
inputs: {
  shape: rolled_I, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm, r: 18 mm, A: 78.08 cm2, I_y: 5696 cm4,
  I_z: 2003 cm4, W_el_y: 569.6 cm3, W_el_z: 200.3 cm3, W_pl_y: 642.5 cm3, W_pl_z: 305.8 cm3, I_t: 59.28 cm4,
  I_w: 171100 cm6, steel: S275, L: 4 m, N_Ed: 500 kN, M_y_Ed: 40 kNm, psi_y: 0, eta_1_y: 0.4, eta_2_y: 0.7,
  sway_y: false,
}
expect: {status: pass, governing: interaction_z}
stated: {
  L_cr_y: 2.836570 m, chi_y: 0.932940, chi_z: 0.593884, chi_LT: 0.929269, C_my: 0.600000, k_yy: 0.628705,
  k_zy: 0.892993, u_compression: 0.244504, u_bending_y: 0.237708, u_bending_axial_y: 0.278210,
  u_flexural_buckling_y: 0.262079, u_flexural_buckling_z: 0.411704, u_torsional_buckling: 0.299991,
  u_lateral_torsional_buckling: 0.255801, u_interaction_y: 0.422903, u_interaction_z: 0.640133,
}
---
name: HEB 200 in a sway frame analysed to first order
source: Model-computed from the code's tables and formulas
basis: computed
code: ce-anejo22
inputs: {
  shape: rolled_I, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm, r: 18 mm, A: 78.08 cm2, I_y: 5696 cm4,
  I_z: 2003 cm4, W_el_y: 569.6 cm3, W_el_z: 200.3 cm3, W_pl_y: 642.5 cm3, W_pl_z: 305.8 cm3, I_t: 59.28 cm4,
  I_w: 171100 cm6, steel: S275, L: 4 m, N_Ed: 500 kN, M_y_Ed: 40 kNm, psi_y: 0, eta_1_y: 0.4, eta_2_y: 0.7,
  sway_y: true,
}
expect: {status: pass, governing: interaction_y}
stated: {
  L_cr_y: 6.439462 m, chi_y: 0.681407, chi_z: 0.593884, chi_LT: 0.929269, C_my: 0.900000, k_yy: 1.115867,
  k_zy: 0.892993, u_compression: 0.244504, u_bending_y: 0.237708, u_bending_axial_y: 0.278210,
  u_flexural_buckling_y: 0.358823, u_flexural_buckling_z: 0.411704, u_torsional_buckling: 0.299991,
  u_lateral_torsional_buckling: 0.255801, u_interaction_y: 0.644263, u_interaction_z: 0.640133,
}
---
name: HEB 200 in a sway frame with amplified moments
source: Model-computed from the code's tables and formulas
basis: computed
code: ce-anejo22
inputs: {
  shape: rolled_I, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm, r: 18 mm, A: 78.08 cm2, I_y: 5696 cm4,
  I_z: 2003 cm4, W_el_y: 569.6 cm3, W_el_z: 200.3 cm3, W_pl_y: 642.5 cm3, W_pl_z: 305.8 cm3, I_t: 59.28 cm4,
  I_w: 171100 cm6, steel: S275, L: 4 m, N_Ed: 500 kN, M_y_Ed: 40 kNm, psi_y: 0, eta_1_y: 0.4, eta_2_y: 0.7,
  sway_y: true, second_order_y: true, M_y_sway_Ed: -20 kNm, P_story_y: 5000 kN, H_story_y: 200 kN,
  L_story_y: 4 m, drift_y: 20 mm, flexibility_y: 1,
}
expect: {status: pass, governing: interaction_z}
stated: {
  L_cr_y: 2.836570 m, chi_y: 0.932940, chi_z: 0.593884, chi_LT: 0.929269, C_my: 0.600000, k_yy: 0.628705,
  k_zy: 0.892993, u_compression: 0.244504, u_bending_y: 0.373541, u_bending_axial_y: 0.437187,
  u_flexural_buckling_y: 0.262079, u_flexural_buckling_z: 0.411704, u_torsional_buckling: 0.299991,
  u_lateral_torsional_buckling: 0.401973, u_interaction_y: 0.514802, u_interaction_z: 0.770663,
}
---
name: A column with a built-in root is a cantilever
source: Model-computed from the Euler load over twice the length, with I_z rounded to 2003 cm4
basis: computed
code: ce-anejo22
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 600 kN, root_built_in: true}
stated: {L_cr_y: 8 m, L_cr_z: 8 m, N_cr_z: 649 kN}
expect: {status: fail}
