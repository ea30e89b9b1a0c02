# Whole members. The values come from a plain-Python calculation of the code that shares nothing with the engine.
# Thinner plates are given with the tabulated properties: they only serve to reach the slender cases.
name: Welded box, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: {shape: welded_box, h: 314 mm, b: 147 mm, t_f: 0.934 mm, t_w: 3.78 mm}, F_y: 355 MPa, L: 1340 cm, L_y: 0 cm,
  L_z: 1340 cm, L_b: 672 cm, P_r: 19.1 kN, M_rx: -4.32 kNm, M_ry: 3.68 kNm, C_b: 1.67, load_level: bottom_flange,
  V_r_minor: 39.5 kN,
}
stated: {
  twists: false, K_x: 1.00000, KL_r_x: 135.177, KL_r_y: 0.00000, KL_r: 135.177, lambda_c: 1.81280, b_flat: 13.9440 cm,
  lambda_f: 149.293, lambda_rf_c: 35.2945, compression_class: slender, Q_s: 1.00000, h_w: 31.2132 cm,
  F_cr_unreduced: 94.7385 MPa, f_local: 94.7385 MPa, lambda_w: 82.5746, h_e: 26.8967 cm, b_e: 7.33889 cm,
  A_e: 21.8460 cm2, Q_a: 0.829288, Q: 0.829288, F_cr_flexural: 94.7385 MPa, F_cr: 94.7385 MPa, P_n: 249.571 kN,
  P_c: 212.135 kN, u_compression: 0.0900369, M_px: 80.6273 kNm, lambda_pf: 26.5372, lambda_rf: 35.2945,
  b_ex: 4.00541 cm, S_ex: 135.908 cm3, M_nx_flb_box: 48.2474 kNm, ratio_P_y: 0.0226932, lambda_pw: 83.6007,
  M_nx_wlb_box: 80.6273 kNm, L_p: 472.269 cm, L_r: 10008.2 cm, M_nx_ltb_box: 80.6273 kNm, M_nx: 48.2474 kNm,
  M_cx: 43.4226 kNm, u_flexure_x: 0.0994873, M_py: 63.5701 kNm, b_ey: 15.4619 cm, S_ey: 88.3003 cm3,
  M_ny_flb_box: 31.3466 kNm, lambda_rw: 133.067, A_w_minor: 2.60474 cm2, C_v2_minor: 0.190839, V_n_minor: 10.5879 kN,
  V_c_minor: 9.52915 kN, u_shear_minor: 4.14518, u_slenderness: 0.675883,
}
expect: {status: fail}
---
name: Welded I, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: {shape: welded_I, h: 1140 mm, b: 292 mm, t_f: 7.58 mm, t_w: 12.2 mm}, F_y: 355 MPa, L: 51.8 cm, L_b: 25.9 cm,
  M_rx: 806 kNm, M_ry: -5.42 kNm, load_level: web, V_r: 45.7 kN,
}
stated: {
  M_px: 2259.76 kNm, F_residual: 114.000 MPa, F_L: 241.000 MPa, L_p: 174.575 cm, M_nx_ltb: 2259.76 kNm,
  b_flat: 14.6000 cm, lambda_f: 19.2612, lambda_pf: 9.02266, h_w: 112.484 cm, lambda_w: 92.2000, k_c: 0.416576,
  lambda_rf: 17.6696, flange_class: slender, M_nx_flb: 1016.30 kNm, ratio_P_y: 0.00000, lambda_pw: 89.1651,
  lambda_rw: 135.340, web_class: noncompact, M_nx_wlb: 2228.56 kNm, M_nx: 1016.30 kNm, M_cx: 914.671 kNm,
  u_flexure_x: 0.881191, M_py: 115.339 kNm, M_ny_flb: 43.7781 kNm, M_ny: 43.7781 kNm, M_cy: 39.4003 kNm,
  u_flexure_y: 0.137562, A_w: 139.080 cm2, V_n: 1479.01 kN, V_c: 1331.11 kN, u_shear: 0.0343323, u_interaction: 1.01875,
}
expect: {status: fail}
---
name: 2L6X4X1/2X3/4LLBB, compression, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: 2L6X4X1/2X3/4LLBB, F_y: 275 MPa, L: 1110 cm, K_z: 0.7, P_r: 838 kN, V_r: -45.4 kN, V_r_minor: 28.6 kN,
  connector_spacing: 18.5 cm,
}
stated: {
  K_y: 1.00000, twists: true, K_x: 1.00000, KL_r_x: 228.800, KL_r_m: 247.041, KL_r_y: 247.041, KL_r: 247.041,
  lambda_c: 2.91589, b_flat: 10.1600 cm, lambda_f: 8.00000, lambda_rf_c: 12.0605, h_w: 15.2400 cm, lambda_w: 12.0000,
  lambda_rw_c: 12.0605, compression_class: nonslender, Q: 1.00000, F_cr_flexural: 28.3656 MPa, lambda_cy: 2.91589,
  F_cry: 28.3656 MPa, symmetry: about_y, F_ez: 675.195 MPa, y_0: 4.39420 cm, H: 0.694505, F_cr_torsional: 27.9956 MPa,
  F_cr: 27.9956 MPa, P_n: 171.586 kN, P_c: 145.848 kN, u_compression: 5.74572, A_w: 38.7096 cm2, k_v: 1.20000,
  C_v2: 1.00000, V_n: 638.708 kN, V_c: 574.838 kN, u_shear: 0.0789788, A_w_minor: 25.8064 cm2, C_v2_minor: 1.00000,
  V_n_minor: 425.806 kN, V_c_minor: 383.225 kN, u_shear_minor: 0.0746298, u_built_up_spacing: 0.0455247,
  u_slenderness: 1.23520,
}
expect: {status: fail}
---
name: HSS11.750X0.500, flexure, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  seamless: true,
  section: HSS11.750X0.500, F_y: 275 MPa, L: 95 cm, P_r: 147 kN, M_ntx: -38.3 kNm, M_ltx: -19.1 kNm,
  story_columns: [{P: 47.3 kN, I: 30700 cm4, K: 1.3, L: 227 cm}, {P: 158 kN, leaning: true},
  {P: 69.6 kN, I: 9540 cm4, K: 2.1, L: 307 cm}], moment_ratio_x: -0.8, Psi_x: -0.2, C_b: 1.14, load_level: top_flange,
}
stated: {
  twists: false, P_e1x: 239427 kN, C_mx: 0.999877, B_1x: 1.00049, P_story: 274.900 kN, P_e_story: 74117.9 kN,
  B_2x: 1.00372, M_rx: 57.4899 kNm, M_px: 267.232 kNm, lambda_wall: 25.3763, lambda_p_wall: 50.9091,
  wall_class: compact, M_n_wall: 267.232 kNm, M_nx: 267.232 kNm, M_cx: 240.509 kNm, u_flexure_x: 0.239035,
}
expect: {status: incomplete}
---
name: W18X60 with thinner plates, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: W18X60, F_y: 450 MPa, t_w: 4.89 mm, L: 394 cm, G_A_y: 1, G_B_y: 1.5, sway_y: false, P_r: 91.9 kN,
  M_rx: -118 kNm, M_ry: 6.69 kNm, M_max: -136 kNm, M_A: 22.6 kNm, M_B: 67.8 kNm, M_C: -33.9 kNm,
  load_level: bottom_flange, V_r: -48.1 kN, V_r_minor: -47.1 kN,
  A_g: 17.6 in2, I_x: 984 in4, Z_x: 123 in3, S_x: 108 in3, r_x: 7.47 in, I_y: 50.1 in4, Z_y: 20.6 in3, S_y: 13.3 in3,
  r_y: 1.68 in, J: 2.17 in4, C_w: 3850 in6, h_o: 17.5 in,
}
stated: {
  K_y: 0.798413, twists: true, K_x: 1.00000, KL_r_x: 20.7655, KL_r_y: 73.7192, KL_r: 73.7192, lambda_c: 1.11307,
  b_flat: 9.60120 cm, lambda_f: 5.43885, lambda_rf_c: 11.7851, h_w: 40.6400 cm, lambda_w: 83.1084, lambda_rw_c: 31.3484,
  compression_class: slender, Q_s_rolled: 1.00000, Q_s: 1.00000, F_cr_unreduced: 267.922 MPa, f_local: 267.922 MPa,
  h_e: 22.6661 cm, A_e: 104.759 cm2, Q_a: 0.922594, Q: 0.922594, F_cr_flexural: 257.307 MPa, symmetry: double,
  F_e_torsional: 467.424 MPa, lambda_e: 0.981185, F_cr_torsional: 286.267 MPa, F_cr: 257.307 MPa, P_n: 2921.67 kN,
  P_c: 2483.42 kN, u_compression: 0.0370054, M_px: 907.024 kNm, F_residual: 69.0000 MPa, F_L: 381.000 MPa,
  L_p: 158.512 cm, X_1: 15795.0 MPa, X_2: 0.000127755 1/MPa2, L_r: 411.886 cm, C_b: 2.17753, M_nx_ltb: 907.024 kNm,
  lambda_pf: 8.01388, flange_class: compact, M_nx_flb: 907.024 kNm, ratio_P_y: 0.0199839, lambda_pw: 74.8437,
  lambda_rw: 118.431, web_class: noncompact, M_nx_wlb: 886.050 kNm, M_nx: 886.050 kNm, M_cx: 797.445 kNm,
  u_flexure_x: 0.147973, M_py: 147.115 kNm, M_ny_flb: 147.115 kNm, M_ny: 147.115 kNm, M_cy: 132.403 kNm,
  u_flexure_y: 0.0505274, A_w: 22.6055 cm2, V_n: 295.864 kN, V_c: 266.278 kN, u_shear: 0.180638, A_w_minor: 67.7960 cm2,
  C_v2_minor: 1.00000, V_n_minor: 1830.49 kN, V_c_minor: 1647.44 kN, u_shear_minor: 0.0285898, u_interaction: 0.23957,
  u_slenderness: 0.368596,
}
expect: {status: pass}
---
name: Welded box, tension, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: {shape: welded_box, h: 1390 mm, b: 483 mm, t_f: 4.71 mm, t_w: 11.4 mm}, F_y: 355 MPa, L: 69300 cm,
  L_y: 34700 cm, F_u: 462 MPa, U: 0.7, A_n: 306 cm2, A_fn: 22.75 cm2,
  tension_raises_C_b: true, P_r: -170 kN, M_rx: -1490 kNm, C_b: 2.3,
  load_level: top_flange, V_r: -175 kN, V_r_minor: -74.3 kN,
}
stated: {
  P_t_yield: 11510.7 kN, A_e_net: 214.200 cm2, P_t_rupture: 7422.03 kN, P_t: 7422.03 kN, u_tension: 0.0229048,
  M_px: 4975.55 kNm, b_flat: 46.0200 cm, lambda_f: 97.7070, h_w: 138.058 cm, lambda_w: 121.104, lambda_pf: 26.5372,
  lambda_rf: 35.2945, b_ex: 19.5892 cm, S_ex: 8615.79 cm3, M_nx_flb_box: 3058.61 kNm, ratio_P_y: 0.00000,
  lambda_pw: 89.1651, lambda_rw: 135.340, M_nx_wlb_box: 4071.65 kNm, L_p: 1283.69 cm, L_r: 26114.1 cm,
  M_nx_ltb_box: 3179.71 kNm, M_nx: 3058.61 kNm, M_cx: 2752.75 kNm, u_flexure_x: 0.541278, A_w: 314.772 cm2,
  k_v: 5.00000, C_v2: 0.290025, V_n: 1944.51 kN, V_c: 1750.06 kN, u_shear: 0.0999964, A_w_minor: 43.3508 cm2,
  C_v2_minor: 0.445551, V_n_minor: 411.409 kN, V_c_minor: 370.269 kN, u_shear_minor: 0.200665, u_interaction: 0.552730,
  KL_r_tension: 1552.07, u_tension_slenderness: 5.17356,
}
expect: {status: fail}
---
name: ST3X6.25 with thinner plates, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: ST3X6.25, F_y: 275 MPa, t_f: 2.29 mm, L: 62.4 cm, L_y: 62.4 cm, L_b: 62.4 cm, M_ntx: 0.679 kNm, Psi_x: -0.2,
  load_level: web, stem_in: tension, V_r: 7.75 kN,
  A_g: 1.83 in2, I_x: 1.26 in4, Z_x: 1.01 in3, S_x: 0.547 in3, r_x: 0.831 in, I_y: 0.901 in4, Z_y: 0.93 in3,
  S_y: 0.541 in3, r_y: 0.702 in, J: 0.083 in4, C_w: 0.0197 in6, y_c: 0.692 in, r_0: 1.2 in,
}
stated: {
  B_1x: 1.00000, M_rx: 0.679000 kNm, M_px: 3.69754 kNm, B_tee: 0.925383, M_nx_ltb_tee: 3.69754 kNm, b_flat: 4.22910 cm,
  lambda_f: 18.4677, Q_s_rolled: 0.908248, M_nx_local_tee: 7.45251 kNm, M_nx: 3.69754 kNm, M_cx: 3.32778 kNm,
  u_flexure_x: 0.204040, A_w: 4.49031 cm2, h_w: 7.62000 cm, lambda_w: 12.9310, k_v: 1.20000, C_v2: 1.00000,
  V_n: 74.0902 kN, V_c: 66.6812 kN, u_shear: 0.116225,
}
expect: {status: pass}
---
name: WT18X401, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: WT18X401, F_y: 450 MPa, L: 508 cm, L_y: 508 cm, P_r: 9120 kN, M_rx: -738 kNm, M_ry: 744 kNm, C_b: 2.3,
  stem_in: tension, V_r: 314 kN, V_r_minor: -353 kN,
}
stated: {
  K_y: 1.00000, twists: true, K_x: 1.00000, KL_r_x: 33.8983, KL_r_y: 47.3934, KL_r: 47.3934, lambda_c: 0.715581,
  b_flat: 22.8600 cm, lambda_f: 2.09790, lambda_rf_c: 11.7851, h_w: 54.1020 cm, lambda_w: 8.94958, lambda_rw_c: 15.7921,
  compression_class: nonslender, Q: 1.00000, F_cr_flexural: 363.190 MPa, lambda_cy: 0.715581, F_cry: 363.190 MPa,
  symmetry: about_y, F_ez: 5149.80 MPa, y_0: 9.28370 cm, H: 0.797389, F_cr_torsional: 357.778 MPa, F_cr: 357.778 MPa,
  P_n: 27237.2 kN, P_c: 23151.6 kN, u_compression: 0.393925, M_px: 2931.24 kNm, B_tee: 0.492724,
  M_nx_ltb_tee: 2931.24 kNm, Q_s_rolled: 1.00000, M_nx_local_tee: 2931.24 kNm, M_nx: 2931.24 kNm, M_cx: 2638.11 kNm,
  u_flexure_x: 0.279745, A_w: 327.057 cm2, k_v: 1.20000, C_v2: 1.00000, V_n: 8830.55 kN, V_c: 7947.50 kN,
  u_shear: 0.0395093, A_w_minor: 498.193 cm2, C_v2_minor: 1.00000, V_n_minor: 13451.2 kN, V_c_minor: 12106.1 kN,
  u_shear_minor: 0.0291589, u_slenderness: 0.236967,
}
expect: {status: out_of_scope}
---
name: HSS10X6X3/16, compression, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: HSS10X6X3/16, F_y: 450 MPa, L: 1070 cm, L_b: 1070 cm, P_nt: 184 kN, M_ntx: 3.4 kNm, moment_ratio_x: 0.5,
  Psi_x: -0.2, C_b: 2.3, V_r: -44.7 kN, V_r_minor: -17.5 kN,
}
stated: {
  P_r: 184.000 kN, twists: false, K_x: 1.00000, KL_r_x: 112.938, K_y: 1.00000, KL_r_y: 167.167, KL_r: 167.167,
  lambda_c: 2.52401, b_flat: 13.9141 cm, lambda_f: 31.4828, lambda_rf_c: 29.4628, compression_class: slender,
  Q_s: 1.00000, h_w: 24.0741 cm, f_local: 450.000 MPa, lambda_w: 54.4713, h_e: 15.1788 cm, b_e: 13.2677 cm,
  A_e: 26.2110 cm2, Q_a: 0.756557, Q: 0.756557, F_cr_flexural: 61.9484 MPa, F_cr: 61.9484 MPa, P_n: 214.621 kN,
  P_c: 182.428 kN, u_compression: 1.00862, P_e1x: 535.348 kN, C_mx: 0.931260, B_1x: 1.41896, M_rx: 4.82446 kNm,
  M_px: 132.735 kNm, lambda_pf: 23.5702, lambda_rf: 29.4628, b_ex: 13.2677 cm, S_ex: 237.488 cm3,
  M_nx_flb_box: 106.870 kNm, ratio_P_y: 0.131136, lambda_pw: 51.8277, lambda_rw: 108.543, M_nx_wlb_box: 131.670 kNm,
  L_p: 377.551 cm, L_r: 6841.53 cm, M_nx_ltb_box: 132.735 kNm, M_nx: 106.870 kNm, M_cx: 96.1827 kNm,
  u_flexure_x: 0.0501593, A_w: 21.2796 cm2, k_v: 5.00000, C_v2: 0.951961, V_n: 546.948 kN, V_c: 492.253 kN,
  u_shear: 0.0908069, A_w_minor: 12.2990 cm2, C_v2_minor: 1.00000, V_n_minor: 332.072 kN, V_c_minor: 298.865 kN,
  u_shear_minor: 0.0585549, u_interaction: 1.05320, u_slenderness: 0.835833,
}
expect: {status: fail}
---
name: W40X183, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: W40X183, F_y: 450 MPa, L: 414 cm, M_rx: -440 kNm, M_ry: -13.3 kNm, C_b: 2.3, load_level: bottom_flange,
  V_r: 100 kN,
}
stated: {
  M_px: 5707.61 kNm, F_residual: 69.0000 MPa, F_L: 381.000 MPa, L_p: 234.938 cm, X_1: 13115.9 MPa,
  X_2: 0.000292666 1/MPa2, L_r: 599.994 cm, M_nx_ltb: 5707.61 kNm, b_flat: 14.9860 cm, lambda_f: 4.91667,
  lambda_pf: 8.01388, flange_class: compact, M_nx_flb: 5707.61 kNm, h_w: 86.9696 cm, lambda_w: 52.6769,
  ratio_P_y: 0.00000, lambda_pw: 79.1960, web_class: compact, M_nx_wlb: 5707.61 kNm, M_nx: 5707.61 kNm,
  M_cx: 5136.85 kNm, u_flexure_x: 0.0856556, M_py: 619.431 kNm, M_ny_flb: 619.431 kNm, M_ny: 619.431 kNm,
  M_cy: 557.488 kNm, u_flexure_y: 0.0238570, A_w: 163.548 cm2, V_n: 4329.76 kN, V_c: 3896.78 kN, u_shear: 0.0256622,
  u_interaction: 0.109513,
}
expect: {status: pass}
---
name: L5X5X5/8 with thinner plates, tension, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: L5X5X5/8, F_y: 450 MPa, t: 7.19 mm, L: 269 cm, L_y: 67.2 cm, F_u: 585 MPa, U: 0.7, P_r: -17.8 kN,
  V_r: 20.1 kN, connected_leg: long, truss: space,
  A_g: 5.9 in2, I_x: 13.6 in4, Z_x: 6.93 in3, S_x: 3.85 in3, r_x: 1.52 in, I_y: 13.6 in4, Z_y: 6.93 in3,
  S_y: 3.85 in3, r_y: 1.52 in, J: 0.792 in4, C_w: 1.4 in6, x_c: 1.47 in, y_c: 1.47 in, r_0: 2.7 in, I_u: 21.6 in4,
  I_v: 5.62 in4, r_z: 0.975 in, tan_alpha: 1,
}
stated: {
  P_t_yield: 1541.61 kN, A_e_net: 26.6451 cm2, P_t_rupture: 1169.05 kN, P_t: 1169.05 kN, u_tension: 0.0152260,
  A_w: 9.13130 cm2, h_w: 12.7000 cm, lambda_w: 17.6634, k_v: 1.20000, C_v2: 1.00000, V_n: 246.545 kN, V_c: 221.891 kN,
  u_shear: 0.0905852, KL_r_tension: 108.621, u_tension_slenderness: 0.362070,
}
expect: {status: pass}
---
name: Welded I, compression, flexure
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: {shape: welded_I, h: 379 mm, b: 152 mm, t_f: 7.58 mm, t_w: 1.84 mm}, F_y: 355 MPa, L: 187 cm, L_cx: 46.7 cm,
  P_r: 602 kN, M_rx: -8.99 kNm, M_ry: -5.23 kNm, C_b: 2.3, V_r: 20.9 kN, tension_field: true,
}
stated: {
  twists: true, KL_r_x: 2.73238, K_y: 1.00000, KL_r_y: 48.4131, KL_r: 48.4131, lambda_c: 0.649250, b_flat: 7.60000 cm,
  lambda_f: 10.0264, h_w: 36.3840 cm, lambda_w: 197.739, k_c: 0.350000, lambda_rf_c: 8.94880,
  compression_class: slender, Q_s_welded: 0.950888, Q_s: 0.950888, F_cr_unreduced: 297.581 MPa, f_local: 297.581 MPa,
  h_e: 8.70481 cm, A_e: 24.6449 cm2, Q_a: 0.828738, Q: 0.788037, F_cr_flexural: 243.441 MPa, symmetry: double,
  F_e_torsional: 983.911 MPa, lambda_e: 0.600670, F_cr_torsional: 248.366 MPa, F_cr: 243.441 MPa, P_n: 723.941 kN,
  P_c: 615.350 kN, u_compression: 0.978305, M_px: 173.535 kNm, F_residual: 114.000 MPa, F_L: 241.000 MPa,
  L_p: 145.349 cm, X_1: 6957.09 MPa, L_r: 142.725 cm, M_cr: 193.934 kNm, M_nx_ltb: 173.535 kNm, lambda_pf: 9.02266,
  lambda_rf: 16.1962, flange_class: noncompact, M_nx_flb: 164.712 kNm, ratio_P_y: 0.633601, lambda_pw: 45.0178,
  lambda_rw: 71.8838, web_class: slender, M_py: 31.0866 kNm, M_ny_flb: 28.7055 kNm, M_ny: 28.7055 kNm,
  M_cy: 25.8350 kNm, u_flexure_y: 0.202439, u_slenderness: 0.242065,
}
expect: {status: out_of_scope}
---
name: HSS10X5X1/4, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: HSS10X5X1/4, F_y: 450 MPa, L: 41600 cm, L_z: 20800 cm, M_ntx: 7.1 kNm, M_ltx: -3.55 kNm, P_story: 950 kN,
  H_story: 19 kN, L_story: 381 cm, drift: 3.79 cm, moment_ratio_x: -0.3, Psi_x: -0.4, load_level: web, V_r: -95.8 kN,
}
stated: {
  B_1x: 1.00000, P_e_story: 1910.03 kN, B_2x: 1.98956, M_rx: 14.1629 kNm, M_px: 157.070 kNm, b_flat: 10.9245 cm,
  lambda_f: 18.4592, h_w: 23.6245 cm, lambda_w: 39.9185, lambda_pf: 23.5702, M_nx_flb_box: 157.070 kNm,
  ratio_P_y: 0.00000, lambda_pw: 79.1960, M_nx_wlb_box: 157.070 kNm, L_p: 313.257 cm, L_r: 5968.13 cm, C_b: 1.00000,
  M_nx_ltb_box: 18.1965 kNm, M_nx: 18.1965 kNm, M_cx: 16.3768 kNm, u_flexure_x: 0.864815, A_w: 27.9630 cm2,
  k_v: 5.00000, C_v2: 1.00000, V_n: 755.000 kN, V_c: 679.500 kN, u_shear: 0.140986,
}
expect: {status: out_of_scope}
---
name: HSS14X14X3/4, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: HSS14X14X3/4, F_y: 355 MPa, L: 27900 cm, L_b: 0 cm, P_r: 691 kN, M_rx: 49.2 kNm, M_ry: -372 kNm,
  load_level: bottom_flange, V_r: -377 kN,
}
stated: {
  twists: false, K_x: 1.00000, KL_r_x: 2041.68, K_y: 1.00000, KL_r_y: 2041.68, KL_r: 2041.68, lambda_c: 27.3803,
  b_flat: 30.2412 cm, lambda_f: 17.0573, lambda_rf_c: 33.1716, h_w: 30.2412 cm, lambda_w: 17.0573, lambda_rw_c: 33.1716,
  compression_class: nonslender, Q: 1.00000, F_cr_flexural: 0.415291 MPa, F_cr: 0.415291 MPa, P_n: 9.61866 kN,
  P_c: 8.17587 kN, u_compression: 84.5170, M_px: 1029.68 kNm, lambda_pf: 26.5372, M_nx_flb_box: 1029.68 kNm,
  ratio_P_y: 0.0933782, lambda_pw: 66.2684, M_nx_wlb_box: 1029.68 kNm, M_nx_ltb_box: 1029.68 kNm, M_nx: 1029.68 kNm,
  M_cx: 926.713 kNm, u_flexure_x: 0.0530909, M_py: 1029.68 kNm, M_ny_flb_box: 1029.68 kNm, M_ny_wlb_box: 1029.68 kNm,
  M_ny: 1029.68 kNm, M_cy: 926.713 kNm, u_flexure_y: 0.401419, A_w: 107.231 cm2, k_v: 5.00000, C_v2: 1.00000,
  V_n: 2284.01 kN, V_c: 2055.61 kN, u_shear: 0.183400, u_interaction: 84.9211, u_slenderness: 10.2084,
}
expect: {status: fail}
---
name: W6X15 with thinner plates, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: W6X15, F_y: 355 MPa, t_f: 2.01 mm, L: 707 cm, L_b: 707 cm, M_rx: -15 kNm, load_level: web, V_r: 6.49 kN,
  V_r_minor: -20.9 kN,
  A_g: 4.43 in2, I_x: 29.1 in4, Z_x: 10.8 in3, S_x: 9.72 in3, r_x: 2.56 in, I_y: 9.32 in4, Z_y: 4.75 in3,
  S_y: 3.11 in3, r_y: 1.45 in, J: 0.101 in4, C_w: 76.5 in6, h_o: 5.73 in,
}
stated: {
  M_px: 62.8280 kNm, F_residual: 69.0000 MPa, F_L: 286.000 MPa, L_p: 154.033 cm, X_1: 18995.7 MPa,
  X_2: 5.10224e-5 1/MPa2, L_r: 442.654 cm, C_b: 1.00000, M_cr: 24.9196 kNm, M_nx_ltb: 24.9196 kNm, b_flat: 7.60730 cm,
  lambda_f: 37.8473, lambda_pf: 9.02266, lambda_rf: 21.8786, flange_class: slender, M_nx_flb: 15.3454 kNm,
  h_w: 13.5426 cm, lambda_w: 23.1814, ratio_P_y: 0.00000, lambda_pw: 89.1651, web_class: compact, M_nx_wlb: 62.8280 kNm,
  M_nx: 15.3454 kNm, M_cx: 13.8108 kNm, u_flexure_x: 1.08610, A_w: 8.88837 cm2, V_n: 189.322 kN, V_c: 170.390 kN,
  u_shear: 0.0380891, A_w_minor: 6.11627 cm2, C_v2_minor: 0.712674, V_n_minor: 92.8447 kN, V_c_minor: 83.5602 kN,
  u_shear_minor: 0.250119,
}
expect: {status: fail}
---
name: 2L4X3-1/2X3/8SLBB, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: 2L4X3-1/2X3/8SLBB, F_y: 275 MPa, L: 120 cm, L_b: 29.9 cm, V_r: 19.5 kN, connector_spacing: 107 cm,
  connectors: welded,
}
stated: {
  A_w: 16.9355 cm2, h_w: 8.89000 cm, lambda_w: 9.33333, k_v: 1.20000, C_v2: 1.00000, V_n: 279.435 kN, V_c: 251.491 kN,
  u_shear: 0.0775374,
}
expect: {status: pass}
---
name: HSS28.000X0.500, compression, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  seamless: true,
  section: HSS28.000X0.500, F_y: 450 MPa, L: 600 cm, L_z: 0 cm, L_b: 300 cm, G_A_x: 10, G_B_x: 1.5, sway_x: true,
  P_r: 233 kN, M_rx: 108 kNm, M_ry: 287 kNm, C_b: 2.3, load_level: bottom_flange, V_r: 260 kN,
}
stated: {
  twists: false, K_x: 2.00834, KL_r_x: 48.7075, K_y: 1.00000, KL_r_y: 24.2526, KL_r: 48.7075, lambda_c: 0.735424,
  lambda_wall: 60.2151, lambda_r_wall_c: 48.8889, compression_class: slender, Q_s: 1.00000, Q_a: 0.947143, Q: 0.947143,
  F_cr_flexural: 343.964 MPa, F_cr: 343.964 MPa, P_n: 8920.84 kN, P_c: 7582.72 kN, u_compression: 0.0307278,
  M_px: 2603.09 kNm, lambda_p_wall: 31.1111, lambda_r_wall: 137.778, wall_class: noncompact, M_n_wall: 2316.67 kNm,
  M_nx: 2316.67 kNm, M_cx: 2085.00 kNm, u_flexure_x: 0.0517984, M_py: 2603.09 kNm, M_ny: 2316.67 kNm, M_cy: 2085.00 kNm,
  u_flexure_y: 0.137650, F_cr_shear_long: 333.862 MPa, F_cr_shear_short: 656.809 MPa, F_cr_shear: 270.000 MPa,
  V_n: 3501.28 kN, V_c: 3151.15 kN, u_shear: 0.0825094, u_interaction: 0.204812, u_slenderness: 0.243538,
}
expect: {status: pass}
---
name: Welded box, tension, flexure, shear
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: {shape: welded_box, h: 311 mm, b: 63.9 mm, t_f: 2.23 mm, t_w: 8.15 mm}, F_y: 355 MPa, L: 8690 cm,
  F_u: 462 MPa, U: 0.7, P_r: -28.5 kN, M_rx: 7.43 kNm, M_ry: 3.82 kNm, M_max: -136 kNm, M_A: -102 kNm, M_B: 67.8 kNm,
  M_C: -33.9 kNm, load_level: bottom_flange, V_r: 32.5 kN, V_r_minor: 38.8 kN,
}
stated: {
  P_t_yield: 1687.47 kN, A_e_net: 36.9712 cm2, P_t_rupture: 1281.05 kN, P_t: 1281.05 kN, u_tension: 0.0222474,
  M_px: 151.554 kNm, b_flat: 4.76000 cm, lambda_f: 21.3453, h_w: 30.6540 cm, lambda_w: 37.6123, lambda_pf: 26.5372,
  M_nx_flb_box: 151.554 kNm, ratio_P_y: 0.00000, lambda_pw: 89.1651, M_nx_wlb_box: 151.554 kNm, L_p: 105.423 cm,
  L_r: 2344.77 cm, C_b: 1.66847, M_nx_ltb_box: 47.1943 kNm, M_nx: 47.1943 kNm, M_cx: 42.4749 kNm, u_flexure_x: 0.174927,
  M_py: 51.0607 kNm, lambda_rf: 35.2945, b_ey: 29.0205 cm, S_ey: 118.895 cm3, M_ny_flb_box: 42.2078 kNm,
  M_ny_wlb_box: 51.0607 kNm, M_ny: 42.2078 kNm, M_cy: 37.9870 kNm, u_flexure_y: 0.100561, A_w: 49.9660 cm2,
  k_v: 5.00000, C_v2: 1.00000, V_n: 1064.28 kN, V_c: 957.849 kN, u_shear: 0.0339302, A_w_minor: 2.12296 cm2,
  C_v2_minor: 1.00000, V_n_minor: 45.2190 kN, V_c_minor: 40.6971 kN, u_shear_minor: 0.953384, u_interaction: 3.3136,
  KL_r_tension: 3154.92, u_tension_slenderness: 10.5164,
}
expect: {status: fail}
---
name: HSS16X6X5/16 with thinner plates, tension, flexure, shear, first-order moments
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {
  section: HSS16X6X5/16, F_y: 355 MPa, t: 3.81 mm, L: 1770 cm, L_y: 1770 cm, K_x: 1.4, K_z: 0.7,
  end_conditions_x: fixed_guided, F_u: 462 MPa, U: 0.9, P_nt: -99.4 kN, P_ltx: -19.9 kN, P_story: 2190 kN,
  H_story: 43.7 kN, L_story: 381 cm, drift: 2.11 cm, P_mf: 729 kN, M_ntx: 19.6 kNm, moment_ratio_x: -0.8, Psi_x: -0.2,
  M_nty: -72.2 kNm, M_lty: 36.1 kNm, P_story_y: 3410 kN, H_story_y: 68.2 kN, L_story_y: 381 cm, drift_y: 1.46 cm,
  P_mf_y: 1140 kN, K_y: 1.5, moment_ratio_y: 0.5, V_r_minor: 22.9 kN,
  A_g: 12.2 in2, I_x: 379 in4, Z_x: 60.3 in3, S_x: 47.4 in3, r_x: 5.57 in, I_y: 81.8 in4, Z_y: 30.2 in3,
  S_y: 27.3 in3, r_y: 2.58 in, J: 222 in4,
}
stated: {
  P_r: -119.300 kN, P_t_yield: 2514.77 kN, A_e_net: 70.8386 cm2, P_t_rupture: 2454.56 kN, P_t: 2454.56 kN,
  u_tension: 0.0486035, B_1x: 1.00000, M_rx: 19.6000 kNm, M_px: 350.790 kNm, b_flat: 14.0970 cm, lambda_f: 37.0000,
  h_w: 39.4970 cm, lambda_w: 103.667, lambda_pf: 26.5372, lambda_rf: 33.1716, b_ex: 13.0621 cm, S_ex: 760.611 cm3,
  M_nx_flb_box: 270.017 kNm, ratio_P_y: 0.00000, lambda_pw: 89.1651, lambda_rw: 135.340, M_nx_wlb_box: 327.221 kNm,
  L_p: 382.363 cm, L_r: 7296.35 cm, C_b: 1.00000, M_nx_ltb_box: 335.728 kNm, M_nx: 270.017 kNm, M_cx: 243.015 kNm,
  u_flexure_x: 0.0806534, B_1y: 1.00000, P_e_story_y: 17797.4 kN, B_2y: 1.23701, M_ry: 116.856 kNm, M_py: 175.686 kNm,
  b_ey: 15.7698 cm, S_ey: 315.824 cm3, M_ny_flb_box: 112.118 kNm, M_ny_wlb_box: 175.686 kNm, M_ny: 112.118 kNm,
  M_cy: 100.906 kNm, u_flexure_y: 1.15807, A_w_minor: 10.7419 cm2, C_v2_minor: 1.00000, V_n_minor: 228.803 kN,
  V_c_minor: 205.922 kN, u_shear_minor: 0.111207, u_interaction: 1.26303, KL_r_tension: 270.097,
  u_tension_slenderness: 0.900324,
}
expect: {status: fail}
