# Whole members. The values come from a plain-Python calculation of the code that shares nothing with the engine.
# Thinner plates are given with the tabulated properties: they only serve to reach the slender cases.
name: HSS12X10X5/16, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: HSS12X10X5/16, F_y: 36 ksi, L: 0 in, L_b: 186 in, P_r: 53.8 kip, M_rx: -60.7 kip-ft, M_ry: 2.65 kip-ft,
  C_b: 2.3, V_r: -19.8 kip,
}
stated: {
  b_flat: 9.12700 in, lambda_f: 31.3643, lambda_rf_c: 39.7352, h_w: 11.1270 in, lambda_w: 38.2371, lambda_rw_c: 39.7352,
  compression_class: nonslender, twists: false, KL_r_x: 0.00000, KL_r_y: 0.00000, KL_r: 0.00000,
  F_cr_flexural: 36.0000 ksi, F_cr: 36.0000 ksi, P_n: 439.200 kip, P_c: 395.280 kip, u_compression: 0.136106,
  M_px: 155.100 kip-ft, lambda_pf: 31.7882, M_nx_flb_box: 155.100 kip-ft, lambda_pw: 68.6852,
  M_nx_wlb_box: 155.100 kip-ft, L_p: 539.305 in, M_nx_ltb_box: 155.100 kip-ft, M_nx: 155.100 kip-ft,
  M_cx: 139.590 kip-ft, u_flexure_x: 0.434845, M_py: 137.100 kip-ft, lambda_rf: 39.7352, M_ny_flb_box: 123.256 kip-ft,
  M_ny_wlb_box: 137.100 kip-ft, M_ny: 123.256 kip-ft, M_cy: 110.931 kip-ft, u_flexure_y: 0.0238888, A_w: 6.47591 in2,
  k_v: 5.00000, C_v2: 1.00000, V_n: 139.880 kip, stocky_web: false, V_c: 125.892 kip, u_shear: 0.157278,
  u_interaction: 0.526787,
}
expect: {status: pass}
---
name: Welded box, tension, flexure
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_box, h: 46.4 in, b: 10.8 in, t_f: 0.429 in, t_w: 0.846 in}, F_y: 36 ksi, L: 10100 in,
  F_u: 47 ksi, U: 0.9, P_r: -64.1 kip, M_rx: 1060 kip-ft, M_ry: -344 kip-ft, C_b: 1.14,
}
stated: {
  P_t_yield: 2796.88 kip, A_e_net: 77.6911 in2, P_t_rupture: 2738.61 kip, P_t: 2738.61 kip, u_tension: 0.0234060,
  M_px: 3270.98 kip-ft, b_flat: 9.10800 in, lambda_f: 21.2308, h_w: 45.5420 in, lambda_w: 53.8322, lambda_pf: 31.7882,
  M_nx_flb_box: 3270.98 kip-ft, lambda_pw: 68.6852, M_nx_wlb_box: 3270.98 kip-ft, L_p: 315.933 in, L_r: 9643.03 in,
  C_b_eff: 1.14000, M_nx_ltb_box: 1794.50 kip-ft, M_nx: 1794.50 kip-ft, M_cx: 1615.05 kip-ft, u_flexure_x: 0.656327,
  M_py: 1225.60 kip-ft, lambda_rf: 42.2896, b_ey: 37.8377 in, S_ey: 311.061 in3, M_ny_flb_box: 933.184 kip-ft,
  M_ny_wlb_box: 1225.60 kip-ft, M_ny: 933.184 kip-ft, M_cy: 839.866 kip-ft, u_flexure_y: 0.409589,
  u_interaction: 1.07762,
}
expect: {status: fail}
---
name: Welded box, compression, flexure, shear, first-order moments, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_box, h: 58.2 in, b: 18.2 in, t_f: 0.127 in, t_w: 0.455 in}, F_y: 65 ksi, method: ASD,
  L: 577 in, L_z: 289 in, L_b: 577 in, L_cx: 289 in, G_A_x: 1, G_B_x: 1.5, sway_x: false, analysis: direct,
  P_r: 104 kip, M_ntx: 1300 kip-ft, moment_ratio_x: -0.8, M_nty: -566 kip-ft, M_lty: -283 kip-ft,
  story_columns_y: [{P: 237 kip, I: 11700 in4, K: 1.3, L: 517 in, tau_b: 1}, {P: 1110 kip, leaning: true},
  {P: 252 kip, I: 12500 in4, K: 1.3, L: 448 in, tau_b: 0.9}], Psi_y: -0.2, C_b: 1.67, V_r: 176 kip, V_r_minor: -146 kip,
  C_mx: 0.92,
}
stated: {
  b_flat: 17.2900 in, lambda_f: 136.142, lambda_rf_c: 31.4723, compression_class: slender, twists: false,
  KL_r_x: 16.0255, K_y: 1.00000, KL_r_y: 66.7970, KL_r: 66.7970, F_e: 64.1481 ksi, F_cr_flexural: 42.5329 ksi,
  F_cr: 42.5329 ksi, h_w: 57.9460 in, lambda_w: 127.354, lambda_rw_c: 31.4723, h_e: 21.5197 in, b_e: 6.03670 in,
  A_e: 21.3474 in2, P_n: 907.966 kip, P_c: 543.692 kip, u_compression: 0.191285, h_e_yield: 17.6659 in,
  b_e_yield: 4.95063 in, A_e_yield: 17.5646 in2, ratio_P_ns: 0.145748, tau_b: 1.00000, P_e1x: 12828.3 kip,
  B_1x: 1.00000, M_rx: 1300.00 kip-ft, M_px: 4864.79 kip-ft, lambda_pf: 23.6570, lambda_rf: 31.4723,
  b_ex: 4.87878 in, S_ex: 549.635 in3, M_nx_flb_box: 2977.19 kip-ft, lambda_pw: 51.1161, lambda_rw: 120.397,
  R_pgx: 0.983437, F_cr_box_x: 5.63272 ksi, M_nx_wlb_box: 295.884 kip-ft, L_p: 376.543 in, L_r: 11595.7 in,
  C_b_eff: 1.67000, M_nx_ltb_box: 4864.79 kip-ft, M_nx: 295.884 kip-ft, M_cx: 177.176 kip-ft, u_flexure_x: 7.33732,
  P_e1y: 2943.30 kip, C_my: 0.988693, B_1y: 1.04794, P_story_y: 1599.00 kip, P_e_story_y: 13525.2 kip, B_2y: 1.23329,
  M_ry: 942.153 kip-ft, M_py: 2648.14 kip-ft, b_ey: 17.4119 in, S_ey: 151.121 in3, M_ny_flb_box: 818.575 kip-ft,
  R_pgy: 0.997902, F_cr_box_y: 6.43689 ksi, M_ny_wlb_box: 251.733 kip-ft, M_ny: 251.733 kip-ft, M_cy: 150.738 kip-ft,
  u_flexure_y: 6.25026, A_w: 52.7309 in2, k_v: 5.00000, C_v2: 0.207686, V_n: 427.107 kip, stocky_web: false,
  V_c: 255.753 kip, u_shear: 0.688164, A_w_minor: 4.39166 in2, C_v2_minor: 0.181739, V_n_minor: 31.1274 kip,
  V_c_minor: 18.6391 kip, u_shear_minor: 7.83298, u_interaction: 13.6832,
}
expect: {status: fail}
---
name: L4X3X1/2 with thinner plates, compression, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: L4X3X1/2, F_y: 50 ksi, t: 0.111 in, L: 106 in, P_r: 10.6 kip, V_r: -3.65 kip, connected_leg: short,
  A_g: 3.25 in2, I_x: 5.02 in4, Z_x: 3.36 in3, S_x: 1.87 in3, r_x: 1.24 in, I_y: 2.4 in4, Z_y: 1.99 in3,
  S_y: 1.1 in3, r_y: 0.858 in, J: 0.281 in4, C_w: 0.255 in6, x_c: 0.822 in, y_c: 1.32 in, r_0: 1.94 in,
  I_u: 6.12 in4, I_v: 1.3 in4, r_z: 0.633 in, tan_alpha: 0.542,
}
stated: {
  b_flat: 3.00000 in, lambda_f: 27.0270, lambda_rf_c: 10.8374, compression_class: slender, twists: true,
  h_w: 4.00000 in, lambda_w: 36.0360, KL_r_leg: 138.855, K_x: 1.00000, K_y: 1.00000, KL_r_angle: 159.084, KL_r: 159.084,
  F_e: 11.3096 ksi, F_cr_flexural: 9.91850 ksi, F_cr: 9.91850 ksi, lambda_rw_c: 10.8374, h_e: 3.13361 in,
  b_e: 2.83670 in, A_e: 3.13570 in2, symmetry: none, KL_r_y: 167.457, KL_r_x: 77.2453, F_ex: 47.9683 ksi,
  F_ey: 10.2069 ksi, F_ez: 257.830 ksi, x_0: 1.27643 in, y_0: 0.746465 in, F_e_asymmetric: 10.1451 ksi,
  F_e_torsional: 10.1451 ksi, F_cr_torsional: 8.89723 ksi, P_n: 28.9160 kip, P_c: 26.0244 kip, u_compression: 0.407310,
  A_w: 0.444000 in2, k_v: 1.20000, C_v2: 0.805305, V_n: 10.7267 kip, stocky_web: false, V_c: 9.65399 kip,
  u_shear: 0.378082,
}
expect: {status: pass}
---
name: Welded I, tension, flexure, shear, first-order moments, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 25.3 in, b: 9.89 in, t_f: 0.529 in, t_w: 0.21 in}, F_y: 50 ksi, method: ASD, L: 351 in,
  K_x: 0.8, F_u: 65 ksi, A_n: 13.2 in2, analysis: direct, P_nt: -217 kip, M_ntx: 299 kip-ft, moment_ratio_x: 0.5,
  Psi_x: -0.2, V_r: -5.24 kip,
  U: 1,
}
stated: {
  P_r: -217.000 kip, P_t_yield: 465.702 kip, A_e_net: 13.2000 in2, P_t_rupture: 429.000 kip,
  P_t: 429.000 kip, u_tension: 0.505828, B_1x: 1.00000, M_rx: 299.000 kip-ft, h_w: 24.2420 in, lambda_w: 115.438,
  lambda_pw: 90.5528, lambda_rw: 137.274, web_class: noncompact, M_px: 668.542 kip-ft, R_pc: 1.04410,
  M_nx_yield_noncompact: 637.838 kip-ft, F_L: 35.0000 ksi, web_to_flange: 0.973051, r_t: 2.64832 in, L_p: 70.1579 in,
  L_r: 250.987 in, C_b: 1.00000, C_b_eff: 1.00000, F_cr_ltb_noncompact: 19.2547 ksi,
  M_nx_ltb_noncompact: 235.253 kip-ft, b_flat: 4.94500 in, lambda_f: 9.34783, lambda_pf: 9.15161, k_c: 0.372293,
  lambda_rf: 16.6852, flange_class: noncompact, M_nx_flb_noncompact: 632.363 kip-ft, M_nx: 235.253 kip-ft,
  M_cx: 140.870 kip-ft, u_flexure_x: 2.12252, A_w: 5.31300 in2, stocky_web: false, k_v: 5.34000, C_v1: 0.530308,
  V_n: 84.5258 kip, V_c: 50.6142 kip, u_shear: 0.103528, u_interaction: 2.39251,
}
expect: {status: fail}
---
name: W36X925, compression, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W36X925, F_y: 50 ksi, L: 0 in, L_b: 136 in, L_cx: 0 in, P_nt: 1740 kip, P_lty: 347 kip, P_story_y: 18800 kip,
  H_story_y: 375 kip, L_story_y: 150 in, drift_y: 1.61 in, P_mf_y: 6260 kip, M_ntx: 1140 kip-ft, M_ltx: -568 kip-ft,
  story_columns: [{P: 335 kip, I: 125000 in4, K: 1.3, L: 471 in}, {P: 1660 kip, leaning: true},
  {P: 991 kip, I: 132000 in4, K: 2.1, L: 669 in}], M_nty: -1030 kip-ft, Psi_y: -0.4, V_r: -524 kip, V_r_minor: 91.6 kip,
}
stated: {
  R_M_y: 0.950053, P_e_story_y: 33192.9 kip, B_2y: 2.30620, P_r: 2540.25 kip, b_flat: 9.30000 in, lambda_f: 2.05298,
  lambda_rf_c: 13.4866, h_w: 32.5400 in, lambda_w: 10.7748, lambda_rw_c: 35.8840, compression_class: nonslender,
  twists: false, KL_r_x: 0.00000, KL_r_y: 0.00000, KL_r: 0.00000, F_cr_flexural: 50.0000 ksi, F_cr: 50.0000 ksi,
  P_n: 13600.0 kip, P_c: 12240.0 kip, u_compression: 0.207537, B_1x: 1.00000, P_story: 2986.00 kip,
  P_e_story: 114570 kip, B_2x: 1.02676, M_rx: 1723.20 kip-ft, lambda_pw: 90.5528, web_class: compact,
  M_px: 17208.3 kip-ft, F_L: 35.0000 ksi, L_p: 180.566 in, M_nx_ltb: 17208.3 kip-ft, lambda_pf: 9.15161,
  flange_class: compact, M_nx_flb: 17208.3 kip-ft, M_nx: 17208.3 kip-ft, M_cx: 15487.5 kip-ft, u_flexure_x: 0.111264,
  B_1y: 1.00000, M_ry: 1030.00 kip-ft, M_py: 3540.00 kip-ft, M_ny_flb: 3540.00 kip-ft, M_ny: 3540.00 kip-ft,
  M_cy: 3186.00 kip-ft, u_flexure_y: 0.323289, A_w: 130.162 in2, stocky_web: true, C_v1: 1.00000, V_n: 3904.86 kip,
  V_c: 3904.86 kip, u_shear: 0.134192, A_w_minor: 168.516 in2, C_v2_minor: 1.00000, V_n_minor: 5055.48 kip,
  V_c_minor: 4549.93 kip, u_shear_minor: 0.0201322, u_interaction: 0.593807,
}
expect: {status: out_of_scope}
---
name: Welded I, compression, flexure, shear, first-order moments, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 32.7 in, b: 8.91 in, t_f: 0.514 in, t_w: 0.171 in}, F_y: 50 ksi, method: ASD, L: 127 in,
  L_y: 31.8 in, G_A_x: 1, G_B_x: 1.5, sway_x: true, analysis: direct, P_ltx: 3.82 kip,
  story_columns: [{P: 13.1 kip, I: 2530 in4, K: 2.1, L: 372 in, tau_b: 1}, {P: 62.2 kip, leaning: true},
  {P: 26.7 kip, I: 1950 in4, K: 1.3, L: 508 in, tau_b: 0.9}], M_ltx: 17.9 kip-ft, moment_ratio_x: 0.5,
  M_nty: 19.9 kip-ft, M_lty: 9.97 kip-ft, story_columns_y: [{P: 87.4 kip, I: 2800 in4, K: 1.3, L: 357 in, tau_b: 1},
  {P: 313 kip, leaning: true}, {P: 99.4 kip, I: 2920 in4, K: 1.3, L: 472 in, tau_b: 0.9}], H_story_y: 12.5 kip,
  L_story_y: 150 in, drift_y: 0.708 in, moment_ratio_y: -0.8, Psi_y: -0.2, V_r: 14.3 kip, stiffener_spacing: 24.4 in,
}
stated: {
  P_story: 102.000 kip, P_e_story: 1870.66 kip, B_2x: 1.09558, P_r: 4.18512 kip, b_flat: 4.45500 in, lambda_f: 8.66732,
  h_w: 31.6720 in, lambda_w: 185.216, k_c: 0.350000, lambda_rf_c: 9.11860, lambda_rw_c: 35.8840,
  compression_class: slender, twists: true, K_x: 1.38683, KL_r_x: 12.6509, K_y: 1.00000, KL_r_y: 15.5944, KL_r: 15.5944,
  F_e: 1176.96 ksi, F_cr_flexural: 49.1188 ksi, symmetry: double, F_e_torsional: 99.8422 ksi,
  F_cr_torsional: 40.5452 ksi, F_cr: 40.5452 ksi, h_e: 8.47368 in, b_e: 4.45500 in, A_e: 10.6085 in2, P_n: 430.123 kip,
  P_c: 257.559 kip, u_compression: 0.0162492, h_e_yield: 7.67114 in, b_e_yield: 4.45500 in, A_e_yield: 10.4712 in2,
  ratio_P_ns: 0.0127897, tau_b: 1.00000, P_e1x: 40106.4 kip, C_mx: 0.400000, B_1x: 1.00000, M_rx: 19.6109 kip-ft,
  lambda_pw: 90.5528, lambda_rw: 137.274, web_class: slender, lambda_w_max: 288.998, web_to_flange: 1.18258,
  R_pg: 0.963535, M_nx_yield_slender: 693.700 kip-ft, F_L: 35.0000 ksi, r_t: 2.35084 in, L_p: 62.2772 in,
  L_r: 212.587 in, C_b: 1.00000, C_b_eff: 1.00000, F_cr_ltb_slender: 43.5411 ksi, M_nx_ltb_slender: 604.089 kip-ft,
  lambda_pf: 9.15161, flange_class: compact, F_cr_flb_slender: 50.0000 ksi, M_nx_flb_slender: 693.700 kip-ft,
  M_nx: 604.089 kip-ft, M_cx: 361.730 kip-ft, u_flexure_x: 0.0542142, P_e1y: 13723.8 kip, C_my: 0.999902, B_1y: 1.00039,
  P_story_y: 499.800 kip, R_M_y: 0.850000, P_e_story_y: 2251.06 kip, B_2y: 1.55098, M_ry: 35.3710 kip-ft,
  M_py: 85.9761 kip-ft, M_ny_flb: 85.9761 kip-ft, M_ny: 85.9761 kip-ft, M_cy: 51.4827 kip-ft, u_flexure_y: 0.687047,
  A_w: 5.59170 in2, stocky_web: false, k_v: 13.4244, C_v1: 0.524053, V_n: 87.9105 kip, V_c: 52.6410 kip,
  u_shear: 0.271651, u_interaction: 0.749386,
}
expect: {status: pass}
---
name: WT6X7 with thinner plates, flexure
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: WT6X7, F_y: 70 ksi, t_f: 0.0902 in, L: 125 in, P_r: 35.2 kip, M_rx: -2.09 kip-ft, stem_in: tension,
  x_a: 1.51 in,
  A_g: 2.08 in2, I_x: 7.67 in4, Z_x: 3.32 in3, S_x: 1.83 in3, r_x: 1.92 in, I_y: 1.18 in4, Z_y: 0.947 in3,
  S_y: 0.593 in3, r_y: 0.753 in, J: 0.035 in4, C_w: 0.0493 in6, y_c: 1.76 in, r_0: 2.64 in,
}
stated: {
  b_flat: 1.98500 in, lambda_f: 22.0067, lambda_rf_c: 11.3982, compression_class: slender, K_y: 1.00000, twists: true,
  K_x: 1.00000, KL_r_x: 65.1042, KL_r_y: 166.003, KL_r: 166.003, F_e: 10.3865 ksi, F_cr_flexural: 9.10893 ksi,
  M_px: 17.0800 kip-ft, L_p: 26.9748 in, L_r: 149.453 in, M_nx_ltb_tee: 11.9538 kip-ft, lambda_pf: 7.73452,
  lambda_rf: 20.3540, flange_class: slender, M_nx_local_tee: 15.2226 kip-ft, M_nx: 11.9538 kip-ft, M_cx: 10.7584 kip-ft,
  u_flexure_x: 0.194267,
}
expect: {status: out_of_scope}
---
name: HSS12X8X1/4, compression, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS12X8X1/4, F_y: 70 ksi, L: 0 in, L_cx: 16.6 in, P_r: 137 kip, Psi_x: -0.2, V_r: -19.6 kip}
stated: {
  b_flat: 7.30100 in, lambda_f: 31.3348, lambda_rf_c: 28.4956, compression_class: slender, twists: false,
  KL_r_x: 3.66446, KL_r_y: 0.00000, KL_r: 3.66446, F_e: 21314.6 ksi, F_cr_flexural: 69.9038 ksi, F_cr: 69.9038 ksi,
  h_w: 11.3010 in, lambda_w: 48.5021, lambda_rw_c: 28.4956, h_e: 7.68101 in, b_e: 6.86590 in, A_e: 7.07033 in2,
  P_n: 494.243 kip, P_c: 444.819 kip, u_compression: 0.307991, A_w: 5.26627 in2, k_v: 5.00000, C_v2: 1.00000,
  V_n: 221.183 kip, stocky_web: false, V_c: 199.065 kip, u_shear: 0.0984604,
}
expect: {status: pass}
---
name: HP16X88 with thinner plates, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: HP16X88, F_y: 65 ksi, t_f: 0.218 in, L: 82.4 in, L_y: 82.4 in, L_b: 0 in, K_x: 1.4, P_r: 1170 kip,
  M_rx: 19.2 kip-ft, M_ry: 16 kip-ft, C_b: 2.3, V_r_minor: -9.59 kip,
  A_g: 25.8 in2, I_x: 1110 in4, Z_x: 161 in3, S_x: 145 in3, r_x: 6.56 in, I_y: 349 in4, Z_y: 68.2 in3, S_y: 44.5 in3,
  r_y: 3.68 in, J: 3.45 in4, C_w: 19000 in6, r_ts: 4.21 in, h_o: 14.8 in,
}
stated: {
  b_flat: 7.85000 in, lambda_f: 36.0092, lambda_rf_c: 11.8285, compression_class: slender, K_y: 1.00000, twists: false,
  KL_r_x: 17.5854, KL_r_y: 22.3913, KL_r: 22.3913, F_e: 570.872 ksi, F_cr_flexural: 61.9750 ksi, F_cr: 61.9750 ksi,
  h_w: 12.5040 in, lambda_w: 23.1556, lambda_rw_c: 31.4723, h_e: 12.5040 in, b_e: 3.50088 in, A_e: 22.0076 in2,
  P_n: 1363.92 kip, P_c: 1227.53 kip, u_compression: 0.953136, lambda_pw: 79.4201, web_class: compact,
  M_px: 872.083 kip-ft, F_L: 45.5000 ksi, L_p: 136.805 in, M_nx_ltb: 872.083 kip-ft, lambda_pf: 8.02649,
  lambda_rf: 21.1224, flange_class: slender, k_c: 0.760000, M_nx_flb: 184.848 kip-ft, M_nx: 184.848 kip-ft,
  M_cx: 166.363 kip-ft, u_flexure_x: 0.115410, M_py: 369.417 kip-ft, lambda_rf_minor: 21.1224, M_ny_flb: 57.2268 kip-ft,
  M_ny: 57.2268 kip-ft, M_cy: 51.5041 kip-ft, u_flexure_y: 0.310655, A_w_minor: 6.84520 in2, C_v2_minor: 0.623471,
  V_n_minor: 166.444 kip, V_c_minor: 149.799 kip, u_shear_minor: 0.0640190, u_interaction: 1.33186,
}
expect: {status: fail}
---
name: MT6X5, compression, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: MT6X5, F_y: 65 ksi, L: 17.8 in, L_y: 0 in, P_nt: 3.32 kip, P_ltx: 0.664 kip,
  story_columns: [{P: 8.41 kip, I: 4.23 in4, K: 2.1, L: 110 in}, {P: 15.1 kip, leaning: true},
  {P: 8.75 kip, I: 3.22 in4, K: 1.3, L: 62.2 in}], M_ntx: 0.185 kip-ft, C_b: 1.14, stem_in: compression, V_r: -1.64 kip,
}
stated: {
  P_story: 32.2600 kip, P_e_story: 163.646 kip, B_2x: 1.24554, P_r: 4.14704 kip, b_flat: 1.62500 in, lambda_f: 9.02778,
  lambda_rf_c: 11.8285, h_w: 5.99000 in, lambda_w: 40.2013, lambda_rw_c: 15.8418, compression_class: slender,
  twists: true, K_x: 1.00000, KL_r_x: 9.08163, KL_r_y: 0.00000, KL_r: 9.08163, F_e: 3470.32 ksi,
  F_cr_flexural: 64.4924 ksi, symmetry: about_y, F_ez: 14.9412 ksi, F_e_torsional: 14.9412 ksi,
  F_cr_torsional: 13.1034 ksi, F_cr: 13.1034 ksi, h_e: 5.57962 in, b_e: 1.62500 in, A_e: 1.41885 in2, P_n: 18.5919 kip,
  P_c: 16.7327 kip, u_compression: 0.247841, P_e1x: 5076.85 kip, C_mx: 1.00000, B_1x: 1.00082, M_rx: 0.185151 kip-ft,
  M_px: 7.36667 kip-ft, B_tee: -4.62164, M_nx_ltb_tee: 2.45154 kip-ft, F_cr_stem: 27.2747 ksi,
  M_nx_local_tee: 3.09114 kip-ft, M_nx: 2.45154 kip-ft, M_cx: 2.20638 kip-ft, u_flexure_x: 0.0839162, A_w: 0.892510 in2,
  k_v: 1.20000, C_v2: 0.500221, V_n: 17.4116 kip, stocky_web: false, V_c: 15.6705 kip, u_shear: 0.104655,
  u_interaction: 0.322433,
}
expect: {status: pass}
---
name: WT7X19, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: WT7X19, F_y: 70 ksi, L: 37.1 in, L_b: 0 in, P_r: 76.3 kip, M_ntx: -4.3 kip-ft, C_b: 2.3,
  stem_in: compression, V_r: 2.59 kip, y_a: 3.1 in,
}
stated: {
  b_flat: 3.38500 in, lambda_f: 6.57282, lambda_rf_c: 11.3982, h_w: 7.05000 in, lambda_w: 22.7419, lambda_rw_c: 15.2655,
  compression_class: slender, K_y: 1.00000, twists: true, K_x: 1.00000, KL_r_x: 18.1863, KL_r_y: 23.9355, KL_r: 23.9355,
  F_e: 499.590 ksi, F_cr_flexural: 66.0129 ksi, P_e1x: 4845.13 kip, C_mx: 1.00000, B_1x: 1.01600, M_rx: 4.36880 kip-ft,
  M_px: 24.6167 kip-ft, M_nx_ltb_tee: 24.6167 kip-ft, F_cr_stem: 59.8206 ksi, M_nx_local_tee: 21.0369 kip-ft,
  M_nx: 21.0369 kip-ft, M_cx: 18.9332 kip-ft, u_flexure_x: 0.230748, A_w: 2.18550 in2, k_v: 1.20000, C_v2: 1.00000,
  V_n: 91.7910 kip, stocky_web: false, V_c: 82.6119 kip, u_shear: 0.0313514,
}
expect: {status: out_of_scope}
---
name: Welded box, compression, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_box, h: 45.2 in, b: 10.1 in, t_f: 0.125 in, t_w: 0.252 in}, F_y: 65 ksi, L: 926 in,
  end_conditions_x: fixed_guided, P_r: 19.3 kip, M_ntx: 446 kip-ft, M_ltx: 223 kip-ft,
  story_columns: [{P: 331 kip, I: 13400 in4, K: 1.3, L: 422 in}, {P: 1480 kip, leaning: true},
  {P: 359 kip, I: 2800 in4, K: 2.1, L: 763 in}], H_story: 59.1 kip, L_story: 150 in, drift: 1.67 in, P_mf: 984 kip,
  moment_ratio_x: -0.3, Psi_x: -0.4, M_nty: 15.6 kip-ft, moment_ratio_y: -0.8, V_r_minor: -16.6 kip,
  C_my: 0.92,
}
stated: {
  b_flat: 9.59600 in, lambda_f: 76.7680, lambda_rf_c: 31.4723, compression_class: slender, twists: false, K_x: 1.20000,
  KL_r_x: 78.1014, K_y: 1.00000, KL_r_y: 194.478, KL_r: 194.478, F_e: 7.56761 ksi, F_cr_flexural: 6.63680 ksi,
  F_cr: 6.63680 ksi, h_w: 44.9500 in, lambda_w: 178.373, lambda_rw_c: 31.4723, h_e: 28.2811 in, b_e: 9.59600 in,
  A_e: 16.7787 in2, P_n: 111.357 kip, P_c: 100.221 kip, u_compression: 0.192575, P_e1x: 1701.36 kip, C_mx: 0.995462,
  B_1x: 1.00688, P_story: 2170.00 kip, R_M: 0.931982, P_e_story: 4947.32 kip, B_2x: 1.78133, M_rx: 846.307 kip-ft,
  M_px: 1687.24 kip-ft, lambda_pf: 23.6570, lambda_rf: 31.4723, b_ex: 4.59513 in, S_ex: 197.435 in3,
  M_nx_flb_box: 1069.44 kip-ft, lambda_pw: 51.1161, lambda_rw: 120.397, R_pgx: 0.861963, F_cr_box_x: 17.7150 ksi,
  M_nx_wlb_box: 286.984 kip-ft, L_p: 173.993 in, L_r: 5281.47 in, C_b: 1.00000, C_b_eff: 1.00000,
  M_nx_ltb_box: 1564.73 kip-ft, M_nx: 286.984 kip-ft, M_cx: 258.286 kip-ft, u_flexure_x: 3.27663, P_e1y: 190.551 kip,
  B_1y: 1.02368, M_ry: 15.9695 kip-ft, M_py: 638.776 kip-ft, b_ey: 9.80837 in, S_ey: 27.9897 in3,
  M_ny_flb_box: 151.611 kip-ft, M_ny_wlb_box: 628.973 kip-ft, M_ny: 151.611 kip-ft, M_cy: 136.450 kip-ft,
  u_flexure_y: 0.117036, A_w_minor: 2.39900 in2, C_v2_minor: 0.571572, V_n_minor: 53.4769 kip, V_c_minor: 48.1292 kip,
  u_shear_minor: 0.344905, u_interaction: 3.48995,
}
expect: {status: fail}
---
name: Welded I, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 21.1 in, b: 3.6 in, t_f: 0.072 in, t_w: 0.131 in}, F_y: 50 ksi, L: 9.85 in,
  L_z: 2.46 in, P_r: 7.12 kip, M_rx: 2.22 kip-ft, M_ry: 0.0553 kip-ft, load_level: web, V_r: -6.13 kip,
}
stated: {
  b_flat: 1.80000 in, lambda_f: 25.0000, h_w: 20.9560 in, lambda_w: 159.969, k_c: 0.350000, lambda_rf_c: 9.11860,
  compression_class: slender, twists: true, K_x: 1.00000, KL_r_x: 1.41668, K_y: 1.00000, KL_r_y: 23.6987, KL_r: 23.6987,
  F_e: 509.621 ksi, F_cr_flexural: 47.9883 ksi, symmetry: double, F_e_torsional: 18488.5 ksi,
  F_cr_torsional: 49.9434 ksi, F_cr: 47.9883 ksi, lambda_rw_c: 35.8840, h_e: 5.94641 in, b_e: 0.876672 in,
  A_e: 1.03146 in2, P_n: 49.4981 kip, P_c: 44.5483 kip, u_compression: 0.159826, lambda_pw: 90.5528, lambda_rw: 137.274,
  web_class: slender, lambda_w_max: 232.000, web_to_flange: 10.5912, M_py: 2.08814 kip-ft, lambda_pf: 9.15161,
  lambda_rf_minor: 24.0832, M_ny_flb: 0.835674 kip-ft, M_ny: 0.835674 kip-ft, M_cy: 0.752106 kip-ft,
  u_flexure_y: 0.0735268, A_w: 2.76410 in2, stocky_web: false, k_v: 5.34000, C_v1: 0.382684, V_n: 31.7333 kip,
  V_c: 28.5600 kip, u_shear: 0.214636,
}
expect: {status: out_of_scope}
