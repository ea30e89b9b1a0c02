# Whole members. The values come from a plain-Python calculation of the code that shares nothing with the engine.
# Thinner plates are given with the tabulated properties: they only serve to reach the slender cases.
name: W14X550, shear, first-order moments, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: W14X550, F_y: 36 ksi, method: ASD, L: 162 in, L_y: 40.5 in, K_x: 0.8, K_z: 0.7, F_u: 47 ksi, A_n: 138 in2,
  tension_raises_C_b: true, analysis: direct, P_nt: -985 kip, P_lty: -197 kip, P_story_y: 4060 kip, H_story_y: 81.2 kip,
  L_story_y: 150 in, drift_y: 2.58 in, M_ltx: -125 kip-ft, P_story: 8270 kip, H_story: 165 kip, L_story: 150 in,
  drift: 0.254 in, moment_ratio_x: -0.3, M_nty: 184 kip-ft, M_lty: -92 kip-ft, K_y: 1.5, moment_ratio_y: -0.8,
  Psi_y: -0.4, V_r: -70.5 kip, V_r_minor: 65.7 kip,
}
stated: {
  R_M_y: 0.850000, P_e_story_y: 4012.79 kip, A_w: 48.0760 in2, h_w: 11.3600 in, lambda_w: 4.77311, stocky_web: true,
  C_v1: 1.00000, V_n: 1038.44 kip, V_c: 692.294 kip, u_shear: 0.101835, A_w_minor: 131.408 in2, b_flat: 8.60000 in,
  lambda_f: 2.25131, C_v2_minor: 1.00000, V_n_minor: 2838.41 kip, V_c_minor: 1699.65 kip, u_shear_minor: 0.0386551,
}
expect: {status: fail}
---
name: MT6X5 with thinner plates, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: MT6X5, F_y: 70 ksi, t_w: 0.0748 in, L: 149 in, L_z: 0 in, P_r: 3.18 kip, M_rx: 0.531 kip-ft,
  M_max: 0.531 kip-ft, M_A: 0.3 kip-ft, M_B: 0.4 kip-ft, M_C: 0.5 kip-ft, stem_in: tension, V_r: -3.77 kip,
  V_r_minor: -0.632 kip,
  A_g: 1.48 in2, I_x: 5.62 in4, Z_x: 2.45 in3, S_x: 1.36 in3, r_x: 1.96 in, I_y: 0.517 in4, Z_y: 0.509 in3,
  S_y: 0.318 in3, r_y: 0.594 in, J: 0.0145 in4, C_w: 0.0202 in6, y_c: 1.86 in, r_0: 2.71 in,
}
stated: {
  b_flat: 1.62500 in, lambda_f: 9.02778, lambda_rf_c: 11.3982, h_w: 5.99000 in, lambda_w: 80.0802, lambda_rw_c: 15.2655,
  compression_class: slender, K_y: 1.00000, twists: true, K_x: 1.00000, KL_r_x: 76.0204, KL_r_y: 250.842, KL_r: 250.842,
  F_e: 4.54881 ksi, F_cr_flexural: 3.98931 ksi, symmetry: about_y, F_ey: 4.54881 ksi, F_ez: 14.9412 ksi,
  y_0: 1.77000 in, H: 0.573413, F_e_torsional: 3.94504 ksi, F_cr_torsional: 3.45980 ksi, F_cr: 3.45980 ksi,
  h_e: 5.50183 in, b_e: 1.62500 in, A_e: 1.44349 in2, P_n: 4.99418 kip, P_c: 4.49476 kip, u_compression: 0.707491,
  M_px: 12.6933 kip-ft, L_p: 21.2789 in, L_r: 105.408 in, B_tee: 0.552115, M_nx_ltb_tee: 4.63994 kip-ft,
  lambda_pf: 7.73452, lambda_rf: 20.3540, flange_class: noncompact, M_nx_local_tee: 12.6569 kip-ft,
  M_nx: 4.63994 kip-ft, M_cx: 4.17594 kip-ft, u_flexure_x: 0.127157, A_w: 0.448052 in2, k_v: 1.20000, C_v2: 0.117060,
  V_n: 2.20285 kip, stocky_web: false, V_c: 1.98257 kip, u_shear: 1.90157, A_w_minor: 0.585000 in2, C_v2_minor: 1.00000,
  V_n_minor: 24.5700 kip, V_c_minor: 22.1130 kip, u_shear_minor: 0.0285805, u_interaction: 0.820519,
}
expect: {status: fail}
---
name: Welded I, flexure, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: {shape: welded_I, h: 19.9 in, b: 9.88 in, t_f: 0.198 in, t_w: 0.462 in}, F_y: 50 ksi, method: ASD, L: 113 in,
  L_y: 56.5 in, M_rx: -111 kip-ft, M_ry: -1.98 kip-ft, C_b: 1.67, stiffener_spacing: 50.1 in,
}
stated: {
  h_w: 19.5040 in, lambda_w: 42.2165, lambda_pw: 90.5528, web_class: compact, M_px: 343.661 kip-ft, F_L: 35.0000 ksi,
  L_p: 66.6842 in, r_ts: 2.16805 in, L_r: 213.279 in, C_b_eff: 1.67000, M_nx_ltb: 343.661 kip-ft, b_flat: 4.94000 in,
  lambda_f: 24.9495, lambda_pf: 9.15161, k_c: 0.615629, lambda_rf: 21.4560, flange_class: slender,
  M_nx_flb: 143.838 kip-ft, M_nx: 143.838 kip-ft, M_cx: 86.1305 kip-ft, u_flexure_x: 1.28874, M_py: 43.1666 kip-ft,
  lambda_rf_minor: 24.0832, M_ny_flb: 17.5967 kip-ft, M_ny: 17.5967 kip-ft, M_cy: 10.5369 kip-ft, u_flexure_y: 0.187910,
  u_interaction: 1.47665,
}
expect: {status: fail}
---
name: 2L4X3-1/2X5/16X3/4SLBB with thinner plates, compression, shear, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: 2L4X3-1/2X5/16X3/4SLBB, F_y: 50 ksi, t: 0.216 in, method: ASD, L: 0 in, K_z: 0.7, P_r: 9.97 kip,
  V_r: 1.24 kip, V_r_minor: 1.22 kip, connector_spacing: 21 in, connectors: welded,
  A_g: 4.5 in2, I_x: 5.05 in4, Z_x: 3.48 in3, S_x: 1.96 in3, r_x: 1.06 in, I_y: 17.8 in4, Z_y: 6.95 in3,
  S_y: 4.07 in3, r_y: 1.99 in, J: 0.1564 in4, C_w: 0.1596 in6, y_c: 0.923 in, r_0: 2.38 in, r_component: 0.721 in,
}
stated: {
  b_flat: 4.00000 in, lambda_f: 18.5185, lambda_rf_c: 10.8374, compression_class: slender, twists: false,
  KL_r_x: 0.00000, KL_r_m: 0.00000, KL_r_y: 0.00000, KL_r: 0.00000, F_cr_flexural: 50.0000 ksi, F_cr: 50.0000 ksi,
  h_w: 3.50000 in, lambda_w: 16.2037, lambda_rw_c: 10.8374, h_e: 2.72323 in, b_e: 2.81881 in, A_e: 3.65416 in2,
  P_n: 182.708 kip, P_c: 109.406 kip, u_compression: 0.0911284, A_w: 1.51200 in2, k_v: 1.20000, C_v2: 1.00000,
  V_n: 45.3600 kip, stocky_web: false, V_c: 27.1617 kip, u_shear: 0.0456526, A_w_minor: 1.72800 in2,
  C_v2_minor: 1.00000, V_n_minor: 51.8400 kip, V_c_minor: 31.0419 kip, u_shear_minor: 0.0393017,
}
expect: {status: pass}
---
name: Welded I, compression, flexure, shear, first-order moments, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: {shape: welded_I, h: 44.2 in, b: 12.8 in, t_f: 0.241 in, t_w: 1.13 in}, F_y: 36 ksi, method: ASD, L: 150 in,
  analysis: direct, P_r: 1110 kip, M_ntx: -214 kip-ft, M_ltx: -107 kip-ft,
  story_columns: [{P: 201 kip, I: 11700 in4, K: 2.1, L: 693 in, tau_b: 0.9}, {P: 739 kip, leaning: true},
  {P: 155 kip, I: 6200 in4, K: 1.3, L: 514 in, tau_b: 0.9}], K_x: 1.5, moment_ratio_x: 0.5, M_nty: -2.82 kip-ft,
  moment_ratio_y: 0.5, Psi_y: -0.4, V_r: -20.9 kip, stiffener_spacing: 98.6 in,
}
stated: {
  b_flat: 6.40000 in, lambda_f: 26.5560, h_w: 43.7180 in, lambda_w: 38.6885, k_c: 0.643086, lambda_rf_c: 14.5667,
  compression_class: slender, twists: true, KL_r_x: 16.1033, K_y: 1.00000, KL_r_y: 118.201, KL_r: 118.201,
  F_e: 20.4858 ksi, F_cr_flexural: 17.2532 ksi, symmetry: double, F_e_torsional: 68.9779 ksi,
  F_cr_torsional: 28.9357 ksi, F_cr: 17.2532 ksi, lambda_rw_c: 42.2896, h_e: 43.7180 in, b_e: 5.59335 in,
  A_e: 54.7933 in2, P_n: 945.357 kip, P_c: 566.082 kip, u_compression: 1.96085, h_e_yield: 43.7180 in,
  b_e_yield: 4.29024 in, A_e_yield: 53.5371 in2, ratio_P_ns: 0.921479, tau_b: 0.289422, P_e1x: 31953.5 kip,
  C_mx: 0.400000, B_1x: 1.00000, P_story: 1095.00 kip, P_e_story: 4000.04 kip, B_2x: 1.77934, M_rx: 404.390 kip-ft,
  lambda_pw: 106.717, web_class: compact, M_px: 2026.61 kip-ft, F_L: 25.2000 ksi, L_p: 63.3913 in, r_ts: 1.97167 in,
  L_r: 259.603 in, C_b: 1.00000, C_b_eff: 1.00000, M_nx_ltb: 1587.09 kip-ft, lambda_pf: 10.7853, lambda_rf: 25.8438,
  flange_class: slender, M_nx_flb: 973.626 kip-ft, M_nx: 973.626 kip-ft, M_cx: 583.009 kip-ft, u_flexure_x: 0.693625,
  P_e1y: 263.586 kip, A_w: 49.9460 in2, stocky_web: false, k_v: 5.98296, C_v1: 1.00000, V_n: 1078.83 kip,
  V_c: 646.008 kip, u_shear: 0.0323525,
}
expect: {status: fail}
---
name: HSS16X4X3/16 with thinner plates, flexure, first-order moments, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: HSS16X4X3/16, F_y: 36 ksi, t: 0.0381 in, method: ASD, L: 0 in, G_A_x: 1, G_B_x: 1.5, sway_x: false,
  analysis: direct, M_ntx: 21.1 kip-ft, M_nty: 0.835 kip-ft, moment_ratio_y: -0.3, C_b: 2.3,
  A_g: 6.76 in2, I_x: 193 in4, Z_x: 31.7 in3, S_x: 24.2 in3, r_x: 5.35 in, I_y: 21.5 in4, Z_y: 11.7 in3,
  S_y: 10.8 in3, r_y: 1.78 in, J: 65.5 in4,
}
stated: {
  B_1x: 1.00000, M_rx: 21.1000 kip-ft, M_px: 95.1000 kip-ft, b_flat: 3.88570 in, lambda_f: 101.987, h_w: 15.8857 in,
  lambda_w: 416.948, lambda_pf: 31.7882, lambda_rf: 39.7352, b_ex: 1.85666 in, S_ex: 22.8940 in3,
  M_nx_flb_box: 68.6819 kip-ft, lambda_pw: 68.6852, lambda_rw: 161.779, B_1y: 1.00000, M_ry: 0.835000 kip-ft,
  M_py: 35.1000 kip-ft, b_ey: 2.02252 in, S_ey: 8.67724 in3, M_ny_flb_box: 26.0317 kip-ft, M_ny_wlb_box: 34.1342 kip-ft,
  M_ny: 26.0317 kip-ft, M_cy: 15.5879 kip-ft, u_flexure_y: 0.0535673,
}
expect: {status: out_of_scope}
---
name: HSS8.625X0.322 with thinner plates, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: HSS8.625X0.322, F_y: 65 ksi, t: 0.0934 in, L: 567 in, P_r: 33.9 kip, M_rx: 8.02 kip-ft, M_ry: 2.11 kip-ft,
  C_b: 2.3, V_r: 18.4 kip, V_r_minor: -6.48 kip,
  A_g: 7.85 in2, I_x: 68.1 in4, Z_x: 20.8 in3, S_x: 15.8 in3, r_x: 2.95 in, I_y: 68.1 in4, Z_y: 20.8 in3,
  S_y: 15.8 in3, r_y: 2.95 in, J: 136 in4,
}
stated: {
  lambda_wall: 92.3983, lambda_r_wall_c: 49.0769, compression_class: slender, twists: false, K_x: 1.00000,
  KL_r_x: 192.203, K_y: 1.00000, KL_r_y: 192.203, KL_r: 192.203, F_e: 7.74775 ksi, F_cr_flexural: 6.79478 ksi,
  F_cr: 6.79478 ksi, A_e: 6.67370 in2, P_n: 45.3463 kip, P_c: 40.8117 kip, u_compression: 0.830644,
  M_px: 112.667 kip-ft, lambda_p_wall: 31.2308, lambda_r_wall: 138.308, wall_class: noncompact,
  M_n_wall: 94.2615 kip-ft, M_nx: 94.2615 kip-ft, M_cx: 84.8354 kip-ft, u_flexure_x: 0.0945360, M_py: 112.667 kip-ft,
  M_ny: 94.2615 kip-ft, M_cy: 84.8354 kip-ft, u_flexure_y: 0.0248717, F_cr_shear_long: 25.4681 ksi,
  F_cr_shear_short: 19.9826 ksi, F_cr_shear: 25.4681 ksi, V_n: 99.9623 kip, stocky_web: false, V_c: 89.9661 kip,
  u_shear: 0.204521, V_n_minor: 99.9623 kip, V_c_minor: 89.9661 kip, u_shear_minor: 0.0720271,
  u_shear_resultant: 0.216834, u_interaction: 0.936784,
}
expect: {status: pass}
---
name: HSS24.000X0.375, compression, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {section: HSS24.000X0.375, F_y: 70 ksi, L: 441 in, L_z: 0 in, P_r: 196 kip, V_r: -47.1 kip}
stated: {
  lambda_wall: 68.7679, lambda_r_wall_c: 45.5714, compression_class: slender, twists: false, K_x: 1.00000,
  KL_r_x: 52.7512, K_y: 1.00000, KL_r_y: 52.7512, KL_r: 52.7512, F_e: 102.857 ksi, F_cr_flexural: 52.6490 ksi,
  F_cr: 52.6490 ksi, A_e: 23.1959 in2, P_n: 1221.24 kip, P_c: 1099.12 kip, u_compression: 0.178325,
  F_cr_shear_long: 39.6656 ksi, F_cr_shear_short: 54.6603 ksi, F_cr_shear: 42.0000 ksi, V_n: 543.900 kip,
  stocky_web: false, V_c: 489.510 kip, u_shear: 0.0962187,
}
expect: {status: pass}
---
name: Welded box, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: {shape: welded_box, h: 23 in, b: 9.65 in, t_f: 0.408 in, t_w: 0.12 in}, F_y: 50 ksi, L: 10400 in, L_y: 0 in,
  P_r: 539 kip, M_rx: 172 kip-ft, M_ry: -5.7 kip-ft, V_r: -4.66 kip, V_r_minor: 29.8 kip,
}
stated: {
  b_flat: 9.41000 in, lambda_f: 23.0637, lambda_rf_c: 35.8840, h_w: 22.1840 in, lambda_w: 184.867, lambda_rw_c: 35.8840,
  compression_class: slender, twists: false, K_x: 1.00000, KL_r_x: 1080.30, KL_r_y: 0.00000, KL_r: 1080.30,
  F_e: 0.245252 ksi, F_cr_flexural: 0.215086 ksi, F_cr: 0.215086 ksi, h_e: 22.1840 in, b_e: 9.41000 in,
  A_e: 13.1986 in2, P_n: 2.83882 kip, P_c: 2.55494 kip, u_compression: 210.964, M_px: 493.654 kip-ft,
  lambda_pf: 26.9732, M_nx_flb_box: 493.654 kip-ft, lambda_pw: 58.2813, lambda_rw: 137.274, lambda_rf: 35.8840,
  R_pgx: 0.959160, M_nx_wlb_box: 425.098 kip-ft, L_p: 179.702 in, L_r: 4399.11 in, C_b: 1.00000, C_b_eff: 1.00000,
  M_nx_ltb_box: 131.229 kip-ft, M_nx: 131.229 kip-ft, M_cx: 118.106 kip-ft, u_flexure_x: 1.45632, M_py: 184.861 kip-ft,
  b_ey: 5.30300 in, S_ey: 18.6541 in3, M_ny_flb_box: 77.7253 kip-ft, M_ny_wlb_box: 184.861 kip-ft, M_ny: 77.7253 kip-ft,
  M_cy: 69.9528 kip-ft, u_flexure_y: 0.0814836, A_w: 5.32416 in2, k_v: 5.00000, C_v2: 0.128132, V_n: 20.4659 kip,
  stocky_web: false, V_c: 18.4193 kip, u_shear: 0.252996, A_w_minor: 7.67856 in2, C_v2_minor: 1.00000,
  V_n_minor: 230.357 kip, V_c_minor: 207.321 kip, u_shear_minor: 0.143738, u_interaction: 212.331,
}
expect: {status: fail}
---
name: C6X8.2, flexure, shear, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: C6X8.2, F_y: 70 ksi, method: ASD, L: 69.9 in, P_r: 52.4 kip, M_rx: 1.23 kip-ft, C_b: 2.3, V_r: 1.42 kip,
  V_r_minor: -1.01 kip, x_a: 1.07 in,
}
stated: {
  b_flat: 1.92000 in, lambda_f: 5.59767, lambda_rf_c: 11.3982, h_w: 4.37400 in, lambda_w: 21.8700, lambda_rw_c: 30.3275,
  compression_class: nonslender, twists: true, K_x: 1.00000, KL_r_x: 29.8718, K_y: 1.00000, KL_r_y: 130.410,
  KL_r: 130.410, F_e: 16.8296 ksi, F_cr_flexural: 14.7595 ksi, lambda_pw: 76.5311, web_class: compact,
  M_px: 30.1000 kip-ft, F_L: 49.0000 ksi, L_p: 19.2012 in, L_r: 69.1750 in, C_b_eff: 2.30000, F_cr_ltb: 111.150 ksi,
  M_nx_ltb: 30.1000 kip-ft, lambda_pf: 7.73452, flange_class: compact, M_nx_flb: 30.1000 kip-ft, M_nx: 30.1000 kip-ft,
  M_cx: 18.0240 kip-ft, u_flexure_x: 0.0682425, A_w: 1.20000 in2, stocky_web: false, k_v: 5.34000, C_v1: 1.00000,
  V_n: 50.4000 kip, V_c: 30.1796 kip, u_shear: 0.0470516, A_w_minor: 1.31712 in2, C_v2_minor: 1.00000,
  V_n_minor: 55.3190 kip, V_c_minor: 33.1252 kip, u_shear_minor: 0.0304904,
}
expect: {status: out_of_scope}
---
name: Welded I, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: {shape: welded_I, h: 20.4 in, b: 9.7 in, t_f: 0.31 in, t_w: 0.103 in}, F_y: 36 ksi, L: 351 in, P_r: 36.7 kip,
  M_rx: 45.5 kip-ft, V_r: 1.54 kip, y_a: 4.84 in,
}
stated: {
  b_flat: 4.85000 in, lambda_f: 15.6452, h_w: 19.7800 in, lambda_w: 192.039, k_c: 0.350000, lambda_rf_c: 10.7464,
  compression_class: slender, twists: true, K_x: 1.00000, KL_r_x: 38.3829, K_y: 1.00000, KL_r_y: 145.034, KL_r: 145.034,
  F_e: 13.6068 ksi, F_cr_flexural: 11.9332 ksi, F_e_torsional: 17.4453 ksi, F_cr_torsional: 15.1773 ksi,
  F_cr: 11.9332 ksi, lambda_rw_c: 42.2896, h_e: 9.01707 in, b_e: 4.85000 in, A_e: 6.94276 in2, P_n: 82.8494 kip,
  P_c: 74.5644 kip, u_compression: 0.492192, lambda_pw: 106.717, lambda_rw: 161.779, web_class: slender,
  lambda_w_max: 260.000, web_to_flange: 0.677532, R_pg: 0.985390, M_nx_yield_slender: 195.136 kip-ft, F_L: 25.2000 ksi,
  r_t: 2.65429 in, L_p: 82.8684 in, L_r: 282.877 in, C_b: 1.00000, C_b_eff: 1.00000, F_e_ltb_slender: 16.3674 ksi,
  F_cr_ltb_slender: 16.3674 ksi, M_nx_ltb_slender: 88.7187 kip-ft, lambda_pf: 10.7853, lambda_rf: 19.0659,
  flange_class: noncompact, F_cr_flb_slender: 29.6615 ksi, M_nx_flb_slender: 160.778 kip-ft, M_nx: 88.7187 kip-ft,
  M_cx: 79.8468 kip-ft, u_flexure_x: 0.569841, A_w: 2.10120 in2, stocky_web: false, k_v: 5.34000, C_v1: 0.375683,
  V_n: 17.0507 kip, V_c: 15.3457 kip, u_shear: 0.100354, u_interaction: 0.998717,
}
expect: {status: pass}
---
name: WT20X148.5 with thinner plates, compression, shear, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: WT20X148.5, F_y: 50 ksi, t_f: 0.331 in, method: ASD, L: 349 in, L_y: 0 in, L_b: 87.2 in, G_A_x: 1,
  G_B_x: 1.5, sway_x: false, P_r: 187 kip, V_r_minor: -60.5 kip,
  A_g: 43.6 in2, I_x: 1500 in4, Z_x: 176 in3, S_x: 98.9 in3, r_x: 5.87 in, I_y: 546 in4, Z_y: 107 in3, S_y: 69 in3,
  r_y: 3.54 in, J: 30.5 in4, C_w: 279 in6, y_c: 4.71 in, r_0: 7.88 in,
}
stated: {
  b_flat: 7.90000 in, lambda_f: 23.8671, lambda_rf_c: 13.4866, compression_class: slender, twists: true, K_x: 0.798413,
  KL_r_x: 47.4695, KL_r_y: 0.00000, KL_r: 47.4695, F_e: 127.019 ksi, F_cr_flexural: 42.4049 ksi, symmetry: about_y,
  F_ez: 126.177 ksi, F_e_torsional: 126.177 ksi, F_cr_torsional: 42.3583 ksi, F_cr: 42.3583 ksi, h_w: 19.9000 in,
  lambda_w: 21.3978, lambda_rw_c: 18.0624, h_e: 19.0182 in, b_e: 5.77225 in, A_e: 41.3713 in2, P_n: 1752.42 kip,
  P_c: 1049.35 kip, u_compression: 0.178205, A_w_minor: 5.22980 in2, C_v2_minor: 1.00000, V_n_minor: 156.894 kip,
  V_c_minor: 93.9485 kip, u_shear_minor: 0.643970,
}
expect: {status: pass}
---
name: Welded I, compression, flexure, shear, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: {shape: welded_I, h: 39.2 in, b: 9.93 in, t_f: 0.253 in, t_w: 0.779 in}, F_y: 36 ksi, method: ASD,
  L: 37.5 in, P_r: 37.2 kip, M_rx: 19.1 kip-ft, V_r: 21.2 kip, x_a: 2.21 in,
}
stated: {
  b_flat: 4.96500 in, lambda_f: 19.6245, h_w: 38.6940 in, lambda_w: 49.6714, k_c: 0.567554, lambda_rf_c: 13.6846,
  compression_class: slender, twists: true, K_x: 1.00000, KL_r_x: 2.95427, K_y: 1.00000, KL_r_y: 33.9875, KL_r: 33.9875,
  F_e: 247.776 ksi, F_cr_flexural: 33.8760 ksi, F_e_torsional: 1531.50 ksi, F_cr_torsional: 35.6475 ksi,
  F_cr: 33.8760 ksi, lambda_rw_c: 42.2896, h_e: 35.2814 in, b_e: 4.06483 in, A_e: 31.5978 in2, P_n: 1070.41 kip,
  P_c: 640.962 kip, u_compression: 0.0580377, lambda_pw: 106.717, web_class: compact, M_px: 1168.29 kip-ft,
  F_L: 25.2000 ksi, L_p: 55.1153 in, M_nx_ltb: 1168.29 kip-ft, lambda_pf: 10.7853, lambda_rf: 24.2787,
  flange_class: noncompact, M_nx_flb: 800.671 kip-ft, M_nx: 800.671 kip-ft, M_cx: 479.444 kip-ft,
  u_flexure_x: 0.0398378, A_w: 30.5368 in2, stocky_web: false, k_v: 5.34000, C_v1: 1.00000, V_n: 659.595 kip,
  V_c: 394.967 kip, u_shear: 0.0536754, u_interaction: 0.0688567,
}
expect: {status: out_of_scope}    # the web has 12 times the area of a flange
---
name: L5X3X5/16, compression, shear, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-22
inputs: {
  section: L5X3X5/16, F_y: 70 ksi, method: ASD, L: 0 in, L_b: 220 in, K_x: 0.8, P_r: 55.4 kip, V_r: -1.55 kip,
  V_r_minor: -5.3 kip, connected_leg: short, y_a: 1.69 in,
}
stated: {
  b_flat: 3.00000 in, lambda_f: 9.58466, lambda_rf_c: 9.15930, compression_class: slender, twists: false,
  KL_r_leg: 72.0000, KL_r_angle: 79.1111, KL_r: 79.1111, F_e: 45.7323 ksi, F_cr_flexural: 36.8864 ksi,
  F_cr: 36.8864 ksi, h_w: 5.00000 in, lambda_w: 15.9744, lambda_rw_c: 9.15930, h_e: 4.36089 in, b_e: 3.00000 in,
  A_e: 2.20996 in2, P_n: 81.5174 kip, P_c: 48.8128 kip, u_compression: 1.13495, A_w: 1.56500 in2, k_v: 1.20000,
  C_v2: 1.00000, V_n: 65.7300 kip, stocky_web: false, V_c: 39.3593 kip, u_shear: 0.0393808, A_w_minor: 0.939000 in2,
  C_v2_minor: 1.00000, V_n_minor: 39.4380 kip, V_c_minor: 23.6156 kip, u_shear_minor: 0.224428,
}
expect: {status: fail}
