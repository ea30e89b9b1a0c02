name: A cantilever with a small tension
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 3 m, L_cr_y: 6 m, N_Ed: -2 kN, M_y_Ed: 140 kNm, psi_y: 0,
}
expect: {status: fail}
stated: {L_LT: 6.000 m}
---
name: A cantilever that is only said to sway
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 3 m, sway_y: true, M_y_Ed: 140 kNm, psi_y: 0,
}
expect: {status: fail}
stated: {L_LT: 6.000 m}
---
name: A portal column under uplift
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 3 m, L_cr_y: 6 m, N_Ed: -40 kN, M_y_Ed: 140 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {L_LT: 3.000 m}
---
name: A swaying column with a shear and no moment
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: HEB 200, steel: S275, L: 4 m, L_cr_y: 8 m, sway_y: true, N_Ed: 400 kN, V_z_Ed: 40 kN,
}
expect: {status: out_of_scope}
stated: {M_of_shear_y: 160.0 kNm}
---
name: A column with room for the moment of its shear
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: HEB 200, steel: S275, L: 4 m, N_Ed: 500 kN, V_y_Ed: 5 kN,
}
expect: {status: pass}
stated: {M_of_shear_z: 10.0 kNm}
---
name: Wide flanges over a support
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: {shape: welded_I, h: 800 mm, b: 600 mm, t_f: 40 mm, t_w: 40 mm}, steel: S275, L_LT: 0 m, both_flanges_held: true,
  L: 6 m, M_y_Ed: 6300 kNm, M_h_y: -6300 kNm, psi_y: 0, M_s_y: -3000 kNm,
}
expect: {status: out_of_scope}
stated: {beta_lag: 0.6281, M_lag_Rd: 6213.7 kNm}
---
name: The same flanges in a simple span
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: {shape: welded_I, h: 800 mm, b: 600 mm, t_f: 40 mm, t_w: 40 mm}, steel: S275, L_LT: 0 m, both_flanges_held: true,
  L: 6 m, M_y_Ed: 6300 kNm,
}
expect: {status: pass}
stated: {beta_lag: 0.9843, M_lag_Rd: 6437.6 kNm}
---
name: Wide flanges with a diagram that is given in part
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: {shape: welded_I, h: 800 mm, b: 600 mm, t_f: 40 mm, t_w: 40 mm}, steel: S275, L_LT: 0 m,
  L: 6 m, M_y_Ed: 3000 kNm, load_y: uniform,
}
expect: {status: pass}
stated: {beta_lag: 0.9843}
---
name: A cantilever told by its diagram
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 4 m, M_y_Ed: 140 kNm, M_h_y: -140 kNm, M_s_y: -35 kNm, psi_y: 0,
}
expect: {status: out_of_scope}
stated: {M_b_built_in_Rd: 128 kNm}
---
name: A cantilever that stands only if its root is built in
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 4 m, M_y_Ed: 110 kNm, M_h_y: -110 kNm, M_s_y: -27.5 kNm, psi_y: 0,
}
expect: {status: incomplete}
stated: {M_b_overhang_Rd: 82 kNm}
---
name: A sloping cantilever
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 4 m, L_cr_y: 8 m, N_Ed: -10 kN, M_y_Ed: 120 kNm, psi_y: 0, I_t: 20.12 cm4,
}
expect: {status: out_of_scope}
stated: {M_b_built_in_Rd: 93 kNm}
---
name: A sloping cantilever with room to spare
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 300, steel: S275, L: 4 m, L_cr_y: 8 m, N_Ed: -10 kN, M_y_Ed: 90 kNm, psi_y: 0, I_t: 20.12 cm4,
}
expect: {status: pass}
stated: {M_b_built_in_Rd: 93 kNm}
---
name: A purlin with a shear down the slope and no moment for it
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 160, steel: S275, L: 6 m, L_LT: 0 m, M_y_Ed: 28 kNm, V_z_Ed: 18.7 kN, V_y_Ed: 5 kN,
}
expect: {status: out_of_scope}
stated: {M_of_shear_z: 15.0 kNm}
---
name: A tie with a shear and no moment
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: HEA 200, steel: S275, L: 8 m, N_Ed: -1300 kN, V_z_Ed: 20 kN,
}
expect: {status: out_of_scope}
stated: {M_of_shear_y: 80.0 kNm}
---
name: A tie with room for the moment of its own weight
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: HEA 200, steel: S275, L: 8 m, N_Ed: -1300 kN, V_z_Ed: 2.3 kN,
}
expect: {status: pass}
stated: {M_of_shear_y: 9.20 kNm}
---
name: A battened column with a shear and no moment
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: UPN 200, steel: S275, L: 6 m, N_Ed: 600 kN, V_y_Ed: 30 kN,
  h_0: 250 mm, a_batten: 500 mm, h_batten: 250 mm, t_batten: 15 mm,
}
expect: {status: out_of_scope}
stated: {N_ch_of_shear: 732 kN}
---
name: A beam given by its properties alone
source: Model-computed. The height is 1.2 times the root of I_w / I_z, and the shear of 10 kN is below 5 % of A f_y
basis: computed
code: en1993-1-1-2005
inputs: {
  shape: rolled_I, A: 78 cm2, I_z: 2003 cm4, I_t: 59 cm4, I_w: 171000 cm6, W_pl_y: 642 cm3, section_class: 1, curve_LT: a,
  f_y: 275 MPa, L: 4 m, M_y_Ed: 40 kNm, psi_y: 0,
}
stated: {z_g: 110.9 mm, shear_negligible_y: true}
expect: {status: pass}
