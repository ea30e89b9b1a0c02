# Whole members. The values come from a plain-Python calculation of the code that shares nothing with the engine.
# Thinner plates are given with the tabulated properties: they only serve to reach the slender cases.
name: ST6X17.5 with thinner plates, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: ST6X17.5, F_y: 70 ksi, t_f: 0.197 in, t_w: 0.233 in, L: 125 in, L_y: 125 in, K_z: 0.7, P_r: 32.4 kip,
  M_ntx: 7.72 kip-ft, M_ltx: -3.86 kip-ft, P_story: 204 kip, H_story: 4.07 kip, L_story: 150 in, drift: 2.49 in,
  P_mf: 67.9 kip, moment_ratio_x: 0.5, Psi_x: -0.2, C_b: 2.3, stem_in: compression, V_r: -7.32 kip, V_r_minor: 10.5 kip,
  A_g: 5.12 in2, I_x: 17.2 in4, Z_x: 7.12 in3, S_x: 3.95 in3, r_x: 1.83 in, I_y: 4.92 in4, Z_y: 3.4 in3,
  S_y: 1.94 in3, r_y: 0.98 in, J: 0.524 in4, C_w: 0.556 in6, y_c: 1.65 in, r_0: 2.49 in,
}
stated: {
  K_y: 1.00000, twists: true, P_e1x: 315.069 kip, C_mx: 0.979433, B_1x: 1.09170, P_e_story: 245.181 kip, B_2x: 5.95377,
  M_rx: 31.4095 kip-ft, M_px: 23.0417 kip-ft, B_tee: -0.338288, M_nx_ltb_tee: 23.0417 kip-ft, h_w: 6.00000 in,
  lambda_w: 25.7511, Q_s_stem: 0.431081, M_nx_local_tee: 9.93281 kip-ft, M_nx: 9.93281 kip-ft, M_cx: 8.93953 kip-ft,
  u_flexure_x: 3.51355, A_w: 1.39800 in2, k_v: 1.20000, C_v2: 0.952441, V_n: 55.9235 kip, V_c: 50.3312 kip,
  u_shear: 0.145437, A_w_minor: 1.00076 in2, b_flat: 2.54000 in, lambda_f: 12.8934, C_v2_minor: 1.00000,
  V_n_minor: 42.0319 kip, V_c_minor: 37.8287 kip, u_shear_minor: 0.277567,
}
expect: {status: fail}
---
name: L5X5X5/16 with thinner plates
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: L5X5X5/16, F_y: 36 ksi, t: 0.251 in, L: 185 in, P_r: 20.3 kip, connected_leg: short, truss: space,
  A_g: 3.07 in2, I_x: 7.44 in4, Z_x: 3.65 in3, S_x: 2.04 in3, r_x: 1.56 in, I_y: 7.44 in4, Z_y: 3.65 in3,
  S_y: 2.04 in3, r_y: 1.56 in, J: 0.108 in4, C_w: 0.193 in6, x_c: 1.35 in, y_c: 1.35 in, r_0: 2.77 in, I_u: 11.9 in4,
  I_v: 3 in4, r_z: 0.99 in, tan_alpha: 1,
}
stated: {twists: true}
expect: {status: out_of_scope}
---
name: Welded box, tension, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: {shape: welded_box, h: 30.4 in, b: 6.48 in, t_f: 0.191 in, t_w: 0.216 in}, F_y: 70 ksi, L: 248 in,
  L_y: 124 in, L_z: 0 in, F_u: 91 ksi, tension_raises_C_b: true, P_nt: -250 kip, M_ntx: 47.1 kip-ft, C_b: 1.14,
}
stated: {
  P_r: -250.000 kip, P_t_yield: 972.918 kip, U: 1.00000, A_e_net: 15.4431 in2, P_t_rupture: 1053.99 kip,
  P_t: 972.918 kip, u_tension: 0.256959, B_1x: 1.00000, M_rx: 47.1000 kip-ft, M_px: 785.784 kip-ft, b_flat: 6.04800 in,
  lambda_f: 31.6649, h_w: 30.0180 in, lambda_w: 138.972, lambda_pf: 22.7965, lambda_rf: 30.3275, b_ex: 5.80254 in,
  S_ex: 99.8098 in3, M_nx_flb_box: 582.224 kip-ft, ratio_P_y: 0.00000, lambda_pw: 76.5311, lambda_rw: 116.018,
}
expect: {status: out_of_scope}
---
name: Welded I, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: {shape: welded_I, h: 62.6 in, b: 37.8 in, t_f: 1.18 in, t_w: 0.767 in}, F_y: 70 ksi, L: 1520 in,
  end_conditions_y: fixed_guided, P_r: 128 kip, M_rx: 1350 kip-ft, M_ry: 162 kip-ft, C_b: 1.14, V_r: -304 kip,
  V_r_minor: 63.9 kip, stiffener_spacing: 186 in,
}
stated: {
  twists: true, K_x: 1.00000, KL_r_x: 56.4683, K_y: 1.20000, KL_r_y: 205.923, KL_r: 205.923, lambda_c: 3.22036,
  b_flat: 18.9000 in, lambda_f: 16.0169, h_w: 60.2400 in, lambda_w: 78.5398, k_c: 0.451352, lambda_rf_c: 8.75160,
  compression_class: slender, Q_s_welded: 0.655991, Q_s: 0.655991, F_cr_unreduced: 5.91955 ksi, f_local: 5.91955 ksi,
  h_e: 60.2400 in, A_e: 135.412 in2, Q_a: 1.00000, Q: 0.655991, F_cr_flexural: 5.91955 ksi, symmetry: double,
  F_e_torsional: 16.6105 ksi, lambda_e: 2.05285, F_cr_torsional: 14.5674 ksi, F_cr: 5.91955 ksi, P_n: 801.579 kip,
  P_c: 681.342 kip, u_compression: 0.187864, M_px: 20039.9 kip-ft, F_residual: 16.5000 ksi, F_L: 53.5000 ksi,
  L_p: 317.310 in, X_1: 1055.78 ksi, X_2: 0.116010 1/ksi2, L_r: 766.925 in, M_cr: 4631.95 kip-ft,
  M_nx_ltb: 4631.95 kip-ft, lambda_pf: 7.73452, lambda_rf: 14.8595, flange_class: slender, M_nx_flb: 11995.2 kip-ft,
  ratio_P_y: 0.0150042, lambda_pw: 73.3733, lambda_rw: 114.730, web_class: noncompact, M_nx_wlb: 19820.7 kip-ft,
  M_nx: 4631.95 kip-ft, M_cx: 4168.75 kip-ft, u_flexure_x: 0.323838, M_py: 4918.64 kip-ft, M_ny_flb: 2151.06 kip-ft,
  M_ny: 2151.06 kip-ft, M_cy: 1935.95 kip-ft, u_flexure_y: 0.0836798, A_w: 48.0142 in2, k_v: 5.00000, C_v2: 0.507070,
  V_n: 1022.56 kip, V_c: 920.300 kip, u_shear: 0.330327, A_w_minor: 89.2080 in2, C_v2_minor: 1.00000,
  V_n_minor: 3746.74 kip, V_c_minor: 3372.06 kip, u_shear_minor: 0.0189498, u_interaction: 0.501450,
  u_slenderness: 1.02961,
}
expect: {status: fail}
---
name: 2L3X2X1/2X3/8SLBB with thinner plates, compression, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: 2L3X2X1/2X3/8SLBB, F_y: 65 ksi, t: 0.189 in, L: 169 in, L_y: 84.5 in, L_z: 42.2 in, L_b: 169 in,
  P_r: 14.2 kip, M_rx: -1.13 kip-ft, M_ry: 0.681 kip-ft, M_max: -100 kip-ft, M_A: -75 kip-ft, M_B: 50 kip-ft,
  M_C: -25 kip-ft, load_level: web, V_r: 2.67 kip, connector_spacing: 18.4 in, connectors: welded,
  A_g: 4.52 in2, I_x: 1.33 in4, Z_x: 1.77 in3, S_x: 0.94 in3, r_x: 0.543 in, I_y: 11 in4, Z_y: 5.73 in3,
  S_y: 3.45 in3, r_y: 1.56 in, J: 0.384 in4, C_w: 0.1816 in6, y_c: 0.58 in, r_0: 1.69 in, r_component: 0.425 in,
  r_ib: 0.922 in,
}
stated: {
  K_y: 1.00000, twists: true, K_x: 1.00000, KL_r_x: 311.234, KL_r_m: 56.0939, KL_r_y: 56.0939, KL_r: 311.234,
  lambda_c: 4.69024, b_flat: 3.00000 in, lambda_f: 15.8730, lambda_rf_c: 9.50506, compression_class: slender,
  h_w: 2.00000 in, lambda_w: 10.5820, lambda_leg: 15.8730, Q_s_angle: 0.768876, Q_s: 0.768876, Q_a: 1.00000,
  Q: 0.768876, F_cr_flexural: 2.59134 ksi, symmetry: about_y, F_ey: 90.9633 ksi, F_ez: 333.148 ksi, y_0: 0.485500 in,
  H: 0.917471, F_e_torsional: 88.3329 ksi, lambda_e: 0.857818, F_cr_torsional: 39.4390 ksi, F_cr: 2.59134 ksi,
  P_n: 11.7128 kip, P_c: 9.95591 kip, u_compression: 1.42629, A_w: 0.756000 in2, k_v: 1.20000, C_v2: 1.00000,
  V_n: 29.4840 kip, V_c: 26.5356 kip, u_shear: 0.100620, u_built_up_spacing: 0.185473, u_slenderness: 1.55617,
}
expect: {status: fail}
---
name: MC6X6.5 with thinner plates, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: MC6X6.5, F_y: 65 ksi, t_f: 0.076 in, h_w: 4.93 in,
  L: 4.92 in, P_r: 31.8 kip, M_rx: 0.448 kip-ft, M_ry: 0.123 kip-ft,
  V_r: -0.87 kip, V_r_minor: 0.951 kip,
  A_g: 1.95 in2, I_x: 11 in4, Z_x: 4.28 in3, S_x: 3.66 in3, r_x: 2.38 in, I_y: 0.565 in4, Z_y: 0.836 in3,
  S_y: 0.422 in3, r_y: 0.539 in, J: 0.0412 in4, C_w: 3.75 in6, h_o: 5.71 in, x_c: 0.513 in, x_s: 1.125 in,
  r_0: 2.68 in,
}
stated: {
  twists: true, K_x: 1.00000, KL_r_x: 2.06723, K_y: 1.00000, KL_r_y: 9.12801, KL_r: 9.12801, lambda_c: 0.137557,
  b_flat: 1.85000 in, lambda_f: 24.3421, lambda_rf_c: 11.8285, compression_class: slender, Q_s_rolled: 0.519538,
  Q_s: 0.519538, h_w: 4.93000 in, F_cr_unreduced: 64.4872 ksi, f_local: 64.4872 ksi, lambda_w: 31.8065, h_e: 4.85493 in,
  A_e: 1.93836 in2, Q_a: 0.994033, Q: 0.516438, F_cr_flexural: 33.4314 ksi, symmetry: about_x, F_ex: 66976.3 ksi,
  F_ez: 3198.83 ksi, x_0: 1.12500 in, H: 0.823788, F_e_torsional: 3171.06 ksi, lambda_e: 0.143171,
  F_cr_torsional: 33.4201 ksi, F_cr: 33.4201 ksi, P_n: 65.1691 kip, P_c: 55.3938 kip, u_compression: 0.574072,
  M_px: 23.1833 kip-ft, F_residual: 10.0000 ksi, F_L: 55.0000 ksi, L_p: 20.0375 in, M_nx_ltb: 23.1833 kip-ft,
  lambda_pf: 8.02649, lambda_rf: 19.0588, flange_class: slender, M_nx_flb: 10.2998 kip-ft, ratio_P_y: 0.278764,
  lambda_pw: 48.5262, web_class: compact, M_nx_wlb: 23.1833 kip-ft, M_nx: 10.2998 kip-ft, M_cx: 9.26986 kip-ft,
  u_flexure_x: 0.0483287, M_py: 3.42875 kip-ft, M_ny_flb: 1.18758 kip-ft, M_ny: 1.18758 kip-ft, M_cy: 1.06882 kip-ft,
  u_flexure_y: 0.115080, A_w: 0.930000 in2, V_n: 36.2700 kip, V_c: 32.6430 kip, u_shear: 0.0266520,
  A_w_minor: 0.281200 in2, C_v2_minor: 1.00000, V_n_minor: 10.9668 kip, V_c_minor: 9.87012 kip,
  u_shear_minor: 0.0963514, u_interaction: 0.719324, u_slenderness: 0.0456401,
}
expect: {status: pass}
---
name: HSS6X5X3/16, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: HSS6X5X3/16, F_y: 50 ksi, L: 13300 in, L_cx: 6630 in, K_z: 0.7, end_conditions_x: fixed_free,
  M_rx: -8.29 kip-ft, M_ry: 6 kip-ft, C_b: 2.3, V_r: -4.77 kip, V_r_minor: -1.79 kip,
}
stated: {
  M_px: 31.7500 kip-ft, b_flat: 4.47800 in, lambda_f: 25.7356, h_w: 5.47800 in, lambda_w: 31.4828, lambda_pf: 26.9732,
  M_nx_flb_box: 31.7500 kip-ft, ratio_P_y: 0.00000, lambda_pw: 90.5528, M_nx_wlb_box: 31.7500 kip-ft, L_p: 194.332 in,
  L_r: 3537.52 in, M_nx_ltb_box: 16.1323 kip-ft, M_nx: 16.1323 kip-ft, M_cx: 14.5191 kip-ft, u_flexure_x: 0.570972,
  M_py: 28.0417 kip-ft, lambda_rf: 33.7165, M_ny_flb_box: 25.5617 kip-ft, M_ny_wlb_box: 28.0417 kip-ft,
  M_ny: 25.5617 kip-ft, M_cy: 23.0055 kip-ft, u_flexure_y: 0.260807, A_w: 1.90634 in2, k_v: 5.00000, C_v2: 1.00000,
  V_n: 57.1903 kip, V_c: 51.4713 kip, u_shear: 0.0926730, A_w_minor: 1.55834 in2, C_v2_minor: 1.00000,
  V_n_minor: 46.7503 kip, V_c_minor: 42.0753 kip, u_shear_minor: 0.0425428, u_interaction: 0.831779,
}
expect: {status: pass}
