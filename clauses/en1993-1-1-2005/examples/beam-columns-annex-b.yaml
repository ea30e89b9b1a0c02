name: Angle 90x90x8, S420, class 4, compression
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: angle, h: 90 mm, b: 90 mm, t: 8 mm, y_c: 24.96 mm, y_0: 20.96 mm, z_0: 20.96 mm, u_0: 29.65 mm,
    v_0: 0.000000000000002512 mm, I_u: 165.6 cm4, I_v: 43.14 cm4, A: 13.89 cm2, I_y: 104.4 cm4, I_z: 104.4 cm4,
    W_el_y: 16.05 cm3, W_el_z: 16.05 cm3, I_t: 3.233 cm4, I_w: 18.09 cm6,
  }
  steel: S420
  L: 0.31 m
  N_Ed: 501 kN
expect: {status: fail}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, section_class: 4, section_class_N: 4, A_eff: 13.1700 cm2,
  e_N_z: 1.61710 mm, W_eff_z: 11.0298 cm3, Delta_M_z: 0.810166 kNm, N_c_Rd: 553.139 kN, n: 0.905740, curve_y: b,
  lambda_y: 0.124448, chi_y: 1.00000, N_b_y_Rd: 553.139 kN, N_cr_y: 35715.4 kN, curve_z: b, lambda_z: 0.243826,
  chi_z: 0.984420, N_b_z_Rd: 544.521 kN, N_cr_z: 9304.13 kN, N_cr_T: 1263.24 kN, N_cr_TF: 1246.61 kN,
  lambda_T: 0.666120, N_b_T_Rd: 443.890 kN, C_mLT: 1.00000, C_my: 1.00000, C_mz: 1.00000, k_yy: 1.08428,
  k_yz: 1.16512, k_zy: 0.981654, k_zz: 1.16512, u_compression: 0.905740, u_linear_interaction: 1.08063,
  u_flexural_buckling_y: 0.905740, u_flexural_buckling_z: 0.920075, u_torsional_buckling: 1.12866,
  u_interaction_y: 1.33242, u_interaction_z: 1.33242,
}
---
name: CHS 168.3x8, S450, class 1, compression with bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: CHS, finish: hot, d: 168.3 mm, t: 8 mm, A: 40.29 cm2, I_y: 1297 cm4, I_z: 1297 cm4, W_el_y: 154.2 cm3,
    W_el_z: 154.2 cm3, I_t: 2595 cm4, W_pl_y: 205.7 cm3, W_pl_z: 205.7 cm3,
  }
  steel: S450
  L: 5.1 m
  N_Ed: 230 kN
  M_y_Ed: -9.8 kNm
  M_h_y: 0 kNm
  M_s_y: -9.8 kNm
  deflection_y: 9.5 mm
  V_z_Ed: 370 kN
expect: {status: pass}
stated: {
  f_y: 440.000 MPa, epsilon: 0.730815, section_class: 1, section_class_N: 1, N_c_Rd: 1772.76 kN,
  M_c_y_Rd: 90.5080 kNm, V_pl_z_Rd: 651.583 kN, rho_z: 0.0184135, M_V_y_Rd: 88.8414 kNm, N_V_Rd: 1740.12 kN,
  n: 0.132175, M_N_y_Rd: 85.9932 kNm, M_N_z_Rd: 85.9932 kNm, curve_y: a, lambda_y: 1.30968, chi_y: 0.464944,
  N_b_y_Rd: 824.235 kN, N_cr_y: 1033.52 kN, curve_z: a, lambda_z: 1.30968, chi_z: 0.464944, N_b_z_Rd: 824.235 kN,
  N_cr_z: 1033.52 kN, C_my: 0.950000, C_mz: 1.00000, k_yy: 1.16208, k_yz: 0.733942, k_zy: 0.697245,
  k_zz: 1.22324, u_compression: 0.129741, u_bending_y: 0.108278, u_shear_z: 0.567848,
  u_bending_shear_y: 0.110309, u_axial_shear: 0.132175, u_bending_axial_y: 0.113962,
  u_flexural_buckling_y: 0.279047, u_flexural_buckling_z: 0.279047, u_interaction_y: 0.404874,
  u_interaction_z: 0.354543,
}
---
name: CHS 406.4x12.5, S460, class 2, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: CHS, finish: hot, d: 406.4 mm, t: 12.5 mm, A: 154.7 cm2, I_y: 30030 cm4, I_z: 30030 cm4,
    W_el_y: 1478 cm3, W_el_z: 1478 cm3, I_t: 60060 cm4, W_pl_y: 1940 cm3, W_pl_z: 1940 cm3,
  }
  steel: S460
  L: 2.9 m
  N_Ed: 913 kN
  M_y_Ed: -150 kNm
  sway_y: false
  L_cr_y: 5.2 m
  V_y_Ed: -1700 kN
  M_z_Ed: 7.9 kNm
  M_h_z: -3.85 kNm
  M_s_z: 3.95 kNm
  psi_z: 0.1
  V_z_Ed: -1500 kN
expect: {status: pass}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, section_class: 2, section_class_N: 2, N_c_Rd: 7116.20 kN,
  M_c_y_Rd: 892.400 kNm, V_pl_y_Rd: 2615.58 kN, rho_y: 0.538140, M_c_z_Rd: 892.400 kNm, V_pl_z_Rd: 2615.58 kN,
  rho_z: 0.538140, M_V_y_Rd: 412.164 kNm, M_V_z_Rd: 412.164 kNm, N_V_Rd: 3286.69 kN, n: 0.277787,
  M_N_y_Rd: 365.457 kNm, M_N_z_Rd: 365.457 kNm, curve_y: a0, lambda_y: 0.556020, chi_y: 0.938784,
  N_b_y_Rd: 6680.57 kN, N_cr_y: 23018.0 kN, curve_z: a0, lambda_z: 0.310088, chi_z: 0.984438,
  N_b_z_Rd: 7005.46 kN, N_cr_z: 74008.0 kN, C_my: 1.00000, C_mz: 0.901266, k_yy: 1.04866, k_yz: 0.548518,
  k_zy: 0.629193, k_zz: 0.914197, u_compression: 0.128299, u_bending_y: 0.168086, u_shear_y: 0.866790,
  u_bending_z: 0.00885253, u_shear_z: 0.866790, u_bending_shear_y: 0.363933, u_bending_shear_z: 0.0191671,
  u_axial_shear: 0.277787, u_bending_axial_y: 0.410445, u_bending_axial_z: 0.0216168,
  u_biaxial_bending: 0.168932, u_flexural_buckling_y: 0.136665, u_flexural_buckling_z: 0.130327,
  u_interaction_y: 0.317785, u_interaction_z: 0.244178,
}
---
name: Channel 200x120x4x5, S235, class 4, compression with shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: channel, h: 200 mm, b: 120 mm, t_w: 4 mm, t_f: 5 mm, r: 6 mm, y_c: 37.26 mm, y_0: 83.61 mm,
    A: 19.75 cm2, I_y: 1383 cm4, I_z: 302.2 cm4, W_el_y: 138.3 cm3, W_el_z: 36.53 cm3, I_t: 1.457 cm4,
    W_pl_y: 154.5 cm3, W_pl_z: 65.89 cm3, I_w: 20070 cm6,
  }
  steel: S235
  L: 1.8 m
  N_Ed: 16.4 kN
  M_y_Ed: 0 kNm
  V_z_Ed: -32 kN
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 235.000 MPa, epsilon: 1.00000, c_t_web: 44.5000, c_t_flange: 22.0000, class_N_web: 4, class_N_flange: 4,
  limit_N_1: 33.0000, limit_N_2: 38.0000, limit_N_3: 42.0000, class_web: 4, class_flange: 4, section_class: 4,
  section_class_N: 4, rho_web: 0.917979, rho_flange: 0.711790, psi_p_y: -0.825485, rho_p_y: 1.00000,
  I_eff_y: 1219.13 cm4, A_eff: 15.9957 cm2, e_N_z: -11.9698 mm, W_eff_y: 112.353 cm3, W_eff_z: 13.4639 cm3,
  Delta_M_z: 0.196305 kNm, N_c_Rd: 357.999 kN, V_pl_z_Rd: 106.604 kN, rho_z: 0.00000, n: 0.0458102, curve_y: c,
  lambda_y: 0.206128, chi_y: 0.996874, N_b_y_Rd: 340.658 kN, N_cr_y: 8847.00 kN, curve_z: c, lambda_z: 0.440962,
  chi_z: 0.875432, N_b_z_Rd: 299.158 kN, N_cr_z: 1933.16 kN, N_cr_T: 903.087 kN, N_cr_TF: 861.257 kN,
  lambda_T: 0.660646, N_b_T_Rd: 255.914 kN, C_mLT: 1.00000, C_my: 1.00000, C_mz: 1.00000, k_yy: 1.00793,
  k_yz: 1.01696, k_zy: 0.998116, k_zz: 1.01696, u_compression: 0.0458102, u_shear_z: 0.300177,
  u_linear_interaction: 0.110955, u_flexural_buckling_y: 0.0481421, u_flexural_buckling_z: 0.0548205,
  u_torsional_buckling: 0.0640840, u_interaction_y: 0.133488, u_interaction_z: 0.133488,
}
---
name: RHS 300x200x12.5, S460, class 1, compression with bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: RHS, finish: cold, h: 300 mm, b: 200 mm, t: 12.5 mm, A: 112 cm2, I_y: 13180 cm4, I_z: 7060 cm4,
    W_el_y: 878.6 cm3, W_el_z: 706 cm3, I_t: 15770 cm4, W_pl_y: 1091 cm3, W_pl_z: 827.9 cm3,
  }
  steel: S460
  L: 4 m
  N_Ed: 5220 kN
  M_y_Ed: 73 kNm
  M_y_sway_Ed: -28 kNm
  B_2_y: 1.07
  M_h_y: 73 kNm
  M_s_y: -73 kNm
  psi_y: 1
  load_y: point
  V_y_Ed: -770 kN
  L_cr_y: 5.6 m
expect: {status: fail}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, M_y: 102.960 kNm, c_t_web: 21.0000, c_t_flange: 13.0000, class_N_web: 1,
  class_N_flange: 1, limit_N_1: 23.5868, limit_N_2: 27.1606, limit_N_3: 30.0196, alpha_web: 1.00000,
  psi_N: 1.00000, limit_1_web: 23.5868, limit_2_web: 27.1606, limit_3: 30.0196, class_web: 1, class_flange: 1,
  section_class: 1, section_class_N: 1, N_c_Rd: 5152.00 kN, M_c_y_Rd: 501.860 kNm, V_pl_y_Rd: 1189.80 kN,
  rho_y: 0.0866310, M_V_y_Rd: 476.379 kNm, N_V_Rd: 4973.47 kN, n: 1.04957, curve_y: c, lambda_y: 0.769057,
  chi_y: 0.681588, N_b_y_Rd: 3511.54 kN, N_cr_y: 8710.81 kN, curve_z: c, lambda_z: 0.750561, chi_z: 0.693185,
  N_b_z_Rd: 3571.29 kN, N_cr_z: 9145.42 kN, C_1: 1.41421, C_2: 1.14632, M_cr: 13222.4 kNm, lambda_LT: 0.194821,
  alpha_LT: 0.760000, chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 501.860 kNm, C_my: 0.900000, C_mz: 1.00000,
  k_yy: 1.66133, k_yz: 1.08284, k_zy: 0.996797, k_zz: 1.80473, u_compression: 1.01320, u_bending_y: 0.205157,
  u_shear_y: 0.647166, u_bending_shear_y: 0.216130, u_axial_shear: 1.04957, u_linear_interaction: 1.26570,
  u_flexural_buckling_y: 1.48653, u_flexural_buckling_z: 1.46166, u_lateral_torsional_buckling: 0.205157,
  u_interaction_y: 1.82736, u_interaction_z: 1.66616,
}
---
name: RHS 300x200x8, S450, class 4, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: RHS, finish: hot, h: 300 mm, b: 200 mm, t: 8 mm, A: 76.75 cm2, I_y: 9717 cm4, I_z: 5184 cm4,
    W_el_y: 647.8 cm3, W_el_z: 518.4 cm3, I_t: 10560 cm4, W_pl_y: 779.3 cm3, W_pl_z: 589.2 cm3,
  }
  steel: S450
  L: 8.1 m
  N_Ed: 819 kN
  M_z_Ed: 94 kNm
  M_h_z: 94 kNm
  M_s_z: -31 kNm
  psi_z: 0.8
  L_LT: 2.43 m
  L_cr_T: 0 m
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 440.000 MPa, epsilon: 0.730815, c_t_web: 34.5000, c_t_flange: 22.0000, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 24.1169, limit_N_2: 27.7710, limit_N_3: 30.6942, alpha_flange: 0.830498, psi_N: -0.514954,
  limit_1_flange: 29.5415, limit_2_flange: 34.0175, limit_3: 61.3805, class_web: 4, class_flange: 1,
  section_class: 4, section_class_N: 4, rho_web: 0.884707, rho_flange: 1.00000, psi_p_y: -1.00000,
  rho_p_y: 1.00000, I_eff_y: 9717.00 cm4, psi_p_z: -0.927850, rho_p_z: 1.00000, I_eff_z: 4941.21 cm4,
  A_eff: 71.6587 cm2, e_N_z: 0.00000 mm, W_eff_y: 647.800 cm3, W_eff_z: 478.366 cm3, N_c_Rd: 3002.84 kN,
  M_c_z_Rd: 200.458 kNm, n: 0.272742, curve_y: a, lambda_y: 1.01349, chi_y: 0.656164, N_b_y_Rd: 1880.79 kN,
  N_cr_y: 3069.60 kN, curve_z: a, lambda_z: 1.38757, chi_z: 0.424029, N_b_z_Rd: 1215.41 kN, N_cr_z: 1637.62 kN,
  C_my: 1.00000, C_mz: 0.400000, k_yy: 1.26127, k_yz: 0.561723, k_zy: 1.00902, k_zz: 0.561723,
  u_compression: 0.272742, u_bending_z: 0.468926, u_linear_interaction: 0.741668,
  u_flexural_buckling_y: 0.435455, u_flexural_buckling_z: 0.673844, u_interaction_y: 0.711404,
  u_interaction_z: 0.949794,
}
---
name: Rolled I 200x100x5.6x8.5, S420, class 1, compression with biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 200 mm, b: 100 mm, t_w: 5.6 mm, t_f: 8.5 mm, r: 12 mm, A: 28.48 cm2, I_y: 1943 cm4,
    I_z: 142.4 cm4, W_el_y: 194.3 cm3, W_el_z: 28.47 cm3, I_t: 6.916 cm4, W_pl_y: 220.6 cm3, W_pl_z: 44.61 cm3,
    I_w: 12990 cm6,
  }
  steel: S420
  L: 0.67 m
  N_Ed: 197 kN
  M_y_Ed: 15 kNm
  M_h_y: -11 kNm
  M_s_y: 15 kNm
  psi_y: -0.75
  load_y: point
  M_z_Ed: -1.4 kNm
  psi_z: -0.75
  torsion_restrained: true
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, c_t_web: 28.3929, c_t_flange: 4.14118, class_N_web: 2, class_N_flange: 1,
  limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, alpha_web: 0.763392, psi_N: -0.670613,
  limit_1_web: 33.1925, limit_2_web: 38.2217, limit_3: 70.0172, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 2, N_c_Rd: 1139.20 kN, M_c_y_Rd: 88.2400 kNm, M_c_z_Rd: 17.8440 kNm, n: 0.172928,
  a_web: 0.403090, M_N_y_Rd: 88.2400 kNm, M_N_z_Rd: 17.8440 kNm, curve_y: a, lambda_y: 0.115471, chi_y: 1.00000,
  N_b_y_Rd: 1087.42 kN, N_cr_y: 89710.3 kN, curve_z: b, lambda_z: 0.426535, chi_z: 0.915405,
  N_b_z_Rd: 995.428 kN, N_cr_z: 6574.75 kN, C_my: 0.936667, C_mz: 0.400000, k_yy: 0.922323, k_yz: 0.252020,
  k_zy: 0.553394, k_zz: 0.420034, u_compression: 0.172928, u_bending_y: 0.169991, u_bending_z: 0.0784577,
  u_bending_axial_y: 0.169991, u_bending_axial_z: 0.0784577, u_biaxial_bending: 0.107355,
  u_flexural_buckling_y: 0.181163, u_flexural_buckling_z: 0.197905, u_interaction_y: 0.366130,
  u_interaction_z: 0.330981,
}
---
name: Rolled I 264x257x11.9x19.6, S450, class 1, biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 264 mm, b: 257 mm, t_w: 11.9 mm, t_f: 19.6 mm, r: 12.7 mm, A: 128.9 cm2, I_y: 16370 cm4,
    I_z: 5549 cm4, W_el_y: 1240 cm3, W_el_z: 431.9 cm3, I_t: 148.7 cm4, W_pl_y: 1397 cm3, W_pl_z: 656.5 cm3,
    I_w: 828000 cm6,
  }
  steel: S450
  L: 5.3 m
  M_y_Ed: -180 kNm
  M_h_y: -180 kNm
  M_s_y: 78 kNm
  psi_y: -0.4
  load_y: point
  V_y_Ed: 280 kN
  M_z_Ed: -91 kNm
  M_h_z: 0 kNm
  M_s_z: -91 kNm
  load_z: point
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 440.000 MPa, epsilon: 0.730815, c_t_web: 16.7563, c_t_flange: 5.60459, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 24.1169, limit_N_2: 27.7710, limit_N_3: 30.6942, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 52.6187, limit_2_web: 60.6577, limit_3: 90.6211, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, M_c_y_Rd: 585.410 kNm, V_pl_y_Rd: 2437.37 kN, rho_y: 0.00000, M_c_z_Rd: 275.105 kNm,
  n: 0.00000, a_web: 0.218433, M_N_y_Rd: 585.410 kNm, M_N_z_Rd: 275.105 kNm, C_1: 2.19199, C_2: 0.651478,
  M_cr: 1269.54 kNm, lambda_LT: 0.695827, alpha_LT: 0.210000, chi_LT: 0.849690, chi_LT_mod: 0.849690,
  M_b_Rd: 474.807 kNm, C_mLT: 0.426667, C_my: 0.426667, C_mz: 0.900000, k_yy: 0.426667, k_yz: 0.540000,
  k_zy: 1.00000, k_zz: 0.900000, u_bending_y: 0.307477, u_shear_y: 0.114878, u_bending_z: 0.330783,
  u_biaxial_bending: 0.425325, u_lateral_torsional_buckling: 0.379102, u_interaction_y: 0.348879,
  u_interaction_z: 0.690983,
}
---
name: Rolled I 355x171.5x7.4x11.5, S460, class 3, compression with bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 355 mm, b: 171.5 mm, t_w: 7.4 mm, t_f: 11.5 mm, r: 10.2 mm, A: 64.91 cm2, I_y: 14140 cm4,
    I_z: 968.3 cm4, W_el_y: 796.4 cm3, W_el_z: 112.9 cm3, I_t: 23.81 cm4, W_pl_y: 896 cm3, W_pl_z: 174.2 cm3,
    I_w: 285200 cm6,
  }
  steel: S460
  L: 1.1 m
  N_Ed: 1050 kN
  M_z_Ed: 0 kNm
  M_y_Ed: 44 kNm
  M_h_y: -3.75 kNm
  M_s_y: 22 kNm
  psi_y: -0.9
  V_y_Ed: -190 kN
  V_z_Ed: -640 kN
  L_cr_z: 1.5 m
  gamma_M0: 1.05
  gamma_M1: 1.1
  L_LT: 1.1 m
  L_cr_T: 1.1 m
expect: {status: pass}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, c_t_web: 42.1081, c_t_flange: 6.24783, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 23.5868, limit_N_2: 27.1606, limit_N_3: 30.0196, alpha_web: 0.994963, psi_N: -0.296685,
  limit_1_web: 23.7162, limit_2_web: 27.3096, limit_3: 52.4731, class_web: 3, class_flange: 1, section_class: 3,
  section_class_N: 4, rho_web: 0.759632, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 14140.0 cm4, A_eff: 59.3675 cm2, e_N_z: 0.00000 mm, W_eff_y: 796.400 cm3, W_eff_z: 112.900 cm3,
  N_c_Rd: 2600.86 kN, M_c_y_Rd: 348.899 kNm, V_pl_y_Rd: 997.700 kN, rho_y: 0.00000, V_pl_z_Rd: 724.961 kN,
  V_b_z_Rd: 677.665 kN, rho_z: 0.790036, M_V_y_Rd: 286.167 kNm, N_V_Rd: 1851.65 kN, n: 0.567061, curve_y: a0,
  lambda_y: 0.111031, chi_y: 1.00000, N_b_y_Rd: 2482.64 kN, N_cr_y: 242205 kN, curve_z: a0, lambda_z: 0.578577,
  chi_z: 0.933206, N_b_z_Rd: 2332.26 kN, N_cr_z: 8919.62 kN, N_cr_T: 21817.0 kN, N_cr_TF: 21817.0 kN,
  lambda_T: 0.353798, N_b_T_Rd: 2427.34 kN, C_1: 1.13015, C_2: 0.461938, M_cr: 2085.18 kNm, lambda_LT: 0.419153,
  alpha_LT: 0.340000, chi_LT: 0.918402, chi_LT_mod: 0.918402, M_b_Rd: 305.865 kNm, C_mLT: 0.956818,
  C_my: 0.956818, C_mz: 1.00000, k_yy: 0.981475, k_yz: 1.14390, k_zy: 0.983035, k_zz: 1.14390,
  u_compression: 0.403712, u_bending_y: 0.126111, u_shear_y: 0.190438, u_shear_z: 0.882807,
  u_shear_buckling_z: 0.944420, u_bending_shear_y: 0.153756, u_axial_shear: 0.567061,
  u_linear_interaction: 0.720817, u_flexural_buckling_y: 0.422937, u_flexural_buckling_z: 0.450207,
  u_torsional_buckling: 0.432572, u_lateral_torsional_buckling: 0.143855, u_interaction_y: 0.528013,
  u_interaction_z: 0.555924,
}
---
name: Rolled I 406.4x403x26.6x42.9, S420, class 1, compression with biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 406.4 mm, b: 403 mm, t_w: 26.6 mm, t_f: 42.9 mm, r: 15.2 mm, A: 433 cm2, I_y: 122500 cm4,
    I_z: 46850 cm4, W_el_y: 6031 cm3, W_el_z: 2325 cm3, I_t: 2343 cm4, W_pl_y: 6999 cm3, W_pl_z: 3544 cm3,
    I_w: 15460000 cm6,
  }
  steel: S420
  L: 2.7 m
  N_Ed: 7780 kN
  M_y_Ed: 720 kNm
  psi_y: -0.9
  M_z_Ed: 120 kNm
  M_h_z: 0 kNm
  M_s_z: 120 kNm
  sway_z: true
  L_cr_z: 1.4 m
  L_LT: 0.81 m
expect: {status: pass}
stated: {
  f_y: 390.000 MPa, epsilon: 0.776250, c_t_web: 10.9098, c_t_flange: 4.03263, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 25.6163, limit_N_2: 29.4975, limit_N_3: 32.6025, alpha_web: 1.00000, psi_N: -0.0785812,
  limit_1_web: 25.6163, limit_2_web: 29.4975, limit_3: 50.6196, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 16887.0 kN, M_c_y_Rd: 2729.61 kNm, M_c_z_Rd: 1382.16 kNm, n: 0.460709,
  a_web: 0.201446, M_N_y_Rd: 1636.93 kNm, M_N_z_Rd: 1236.47 kNm, curve_y: b, lambda_y: 0.220198, chi_y: 0.992837,
  N_b_y_Rd: 16766.0 kN, N_cr_y: 348279 kN, curve_z: c, lambda_z: 0.184625, chi_z: 1.00000, N_b_z_Rd: 16887.0 kN,
  N_cr_z: 495419 kN, N_cr_T: 160908 kN, N_cr_TF: 160908 kN, lambda_T: 0.323957, N_b_T_Rd: 15821.2 kN,
  C_1: 1.36880, C_2: 0.00000, M_cr: 375083 kNm, lambda_LT: 0.0853074, alpha_LT: 0.210000, chi_LT: 1.00000,
  chi_LT_mod: 1.00000, M_b_Rd: 2729.61 kNm, C_mLT: 0.772000, C_my: 0.400000, C_mz: 0.900000, k_yy: 0.403749,
  k_yz: 0.482593, k_zy: 0.784625, k_zz: 0.804322, u_compression: 0.460709, u_bending_y: 0.263774,
  u_bending_z: 0.0868206, u_bending_axial_y: 0.439848, u_bending_axial_z: 0.0970506, u_biaxial_bending: 0.198106,
  u_flexural_buckling_y: 0.464033, u_flexural_buckling_z: 0.460709, u_torsional_buckling: 0.491744,
  u_lateral_torsional_buckling: 0.263774, u_interaction_y: 0.612431, u_interaction_z: 0.737505,
}
---
name: Rolled I 544.5x211.9x12.7x21.3, S275, class 3, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 544.5 mm, b: 211.9 mm, t_w: 12.7 mm, t_f: 21.3 mm, r: 12.7 mm, A: 155.4 cm2,
    I_y: 76040 cm4, I_z: 3388 cm4, W_el_y: 2793 cm3, W_el_z: 319.7 cm3, I_t: 178.4 cm4, W_pl_y: 3196 cm3,
    W_pl_z: 499.7 cm3, I_w: 2312000 cm6,
  }
  steel: S275
  L: 0.49 m
  N_Ed: 2100 kN
  M_y_Ed: 2.4 kNm
  psi_y: -0.2
  V_y_Ed: -310 kN
  M_z_Ed: -49 kNm
  M_h_z: 10 kNm
  M_s_z: -24.5 kNm
  psi_z: -0.4
  load_z: uniform
  deflection_z: 0.074 mm
  L_cr_z: 0.34 m
  ltb_method: rolled
  ignore_small_buckling: true
  gamma_M0: 1.05
  gamma_M1: 1.1
  V_diagram_z: 0 kN
expect: {status: fail}
stated: {
  f_y: 275.000 MPa, epsilon: 0.924416, c_t_web: 37.5197, c_t_flange: 4.07981, class_N_web: 3, class_N_flange: 1,
  limit_N_1: 30.5057, limit_N_2: 35.1278, limit_N_3: 38.8255, class_web: 3, class_flange: 1, section_class: 3,
  section_class_N: 3, N_c_Rd: 4070.00 kN, M_c_y_Rd: 731.500 kNm, V_pl_y_Rd: 1364.97 kN, rho_y: 0.00000,
  M_c_z_Rd: 83.7310 kNm, n: 0.515971, curve_y: a, lambda_y: 0.0255157, chi_y: 1.00000, N_b_y_Rd: 3885.00 kN,
  N_cr_y: 6564006 kN, curve_z: b, lambda_z: 0.0838764, chi_z: 1.00000, N_b_z_Rd: 3885.00 kN, N_cr_z: 607442 kN,
  N_cr_T: 393301 kN, N_cr_TF: 393301 kN, lambda_T: 0.104239, N_b_T_Rd: 3885.00 kN, C_1: 1.99400, C_2: 0.00000,
  M_cr: 152892 kNm, lambda_LT: 0.0708777, alpha_LT: 0.490000, chi_LT: 1.00000, chi_LT_mod: 1.00000,
  M_b_Rd: 698.250 kNm, k_c: 0.716332, f: 1.00000, C_mLT: 0.520000, C_my: 0.520000, C_mz: 0.945918,
  k_yy: 0.524303, k_yz: 0.971650, k_zy: 0.991604, k_zz: 0.971650, u_compression: 0.515971,
  u_bending_y: 0.00328093, u_shear_y: 0.227111, u_bending_z: 0.585208, u_linear_interaction: 1.10446,
  u_torsional_buckling: 0.540541, u_interaction_y: 1.13804, u_interaction_z: 1.13964,
}
---
name: Rolled I 900x400x30x100, S460, class 1, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 900 mm, b: 400 mm, t_w: 30 mm, t_f: 100 mm, r: 15 mm, A: 1012 cm2, I_y: 1375000 cm4,
    I_z: 106800 cm4, W_el_y: 30550 cm3, W_el_z: 5342 cm3, I_t: 23990 cm4, W_pl_y: 35740 cm3, W_pl_z: 8161 cm3,
    I_w: 170700000 cm6,
  }
  steel: S460
  f_y: 380 MPa
  L: 17 m
  N_Ed: 10600 kN
  M_y_Ed: -2200 kNm
  M_h_y: -2200 kNm
  M_s_y: 180 kNm
  psi_y: 1
  load_y: point
  psi_LT: -0.6
  L_LT: 8.5 m
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: fail}
stated: {
  f_y: 380.000 MPa, epsilon: 0.786398, c_t_web: 22.3333, c_t_flange: 1.70000, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 25.9511, limit_N_2: 29.8831, limit_N_3: 33.0287, alpha_web: 1.00000, psi_N: -0.448721,
  limit_1_web: 25.9511, limit_2_web: 29.8831, limit_3: 63.2828, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 36624.8 kN, M_c_y_Rd: 12934.5 kNm, n: 0.289422, a_web: 0.209486,
  M_N_y_Rd: 10266.3 kNm, M_N_z_Rd: 2923.31 kNm, curve_y: a, lambda_y: 0.624482, chi_y: 0.880472,
  N_b_y_Rd: 30781.3 kN, N_cr_y: 98610.7 kN, curve_z: a, lambda_z: 2.24071, chi_z: 0.180386, N_b_z_Rd: 6306.31 kN,
  N_cr_z: 7659.36 kN, N_cr_T: 141072 kN, N_cr_TF: 141072 kN, lambda_T: 0.522110, N_b_T_Rd: 32067.6 kN,
  C_1: 2.42600, C_2: 0.00000, M_cr: 66233.3 kNm, lambda_LT: 0.452825, alpha_LT: 0.490000, chi_LT: 0.970473,
  chi_LT_mod: 1.00000, M_b_Rd: 12346.5 kNm, k_c: 0.654450, f: 0.868874, C_mLT: 0.400000, C_my: 0.400000,
  C_mz: 1.00000, k_yy: 0.458471, k_yz: 2.01192, k_zy: 0.00000, k_zz: 3.35320, u_compression: 0.289422,
  u_bending_y: 0.170088, u_bending_axial_y: 0.214294, u_flexural_buckling_y: 0.344365,
  u_flexural_buckling_z: 1.68086, u_torsional_buckling: 0.330552, u_lateral_torsional_buckling: 0.178187,
  u_interaction_y: 0.426059, u_interaction_z: 1.68086,
}
---
name: SHS 260x8, S450, class 3, compression with biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: SHS, finish: cold, h: 260 mm, t: 8 mm, A: 78.44 cm2, I_y: 8178 cm4, I_z: 8178 cm4, W_el_y: 629.1 cm3,
    W_el_z: 629.1 cm3, I_t: 13090 cm4, W_pl_y: 733.9 cm3, W_pl_z: 733.9 cm3,
  }
  steel: S450
  L: 6.9 m
  N_Ed: 3610 kN
  M_y_Ed: 35 kNm
  M_h_y: 35 kNm
  M_s_y: 32 kNm
  psi_y: 0.8
  load_y: uniform
  M_z_Ed: -1 kNm
  M_h_z: -0.5 kNm
  M_s_z: -0.47 kNm
  psi_z: -0.4
  load_z: uniform
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: fail}
stated: {
  f_y: 440.000 MPa, epsilon: 0.730815, c_t_web: 29.5000, c_t_flange: 29.5000, class_N_web: 3, class_N_flange: 3,
  limit_N_1: 24.1169, limit_N_2: 27.7710, limit_N_3: 30.6942, alpha_web: 1.00000, psi_N: 1.00000,
  limit_1_web: 24.1169, limit_2_web: 27.7710, limit_3: 30.6942, class_web: 3, class_flange: 3, section_class: 3,
  section_class_N: 3, N_c_Rd: 3287.01 kN, M_c_y_Rd: 263.623 kNm, M_c_z_Rd: 263.623 kNm, n: 1.09826, curve_y: c,
  lambda_y: 0.984603, chi_y: 0.548923, N_b_y_Rd: 1722.30 kN, N_cr_y: 3560.15 kN, curve_z: c, lambda_z: 0.984603,
  chi_z: 0.548923, N_b_z_Rd: 1722.30 kN, N_cr_z: 3560.15 kN, C_my: 0.931429, C_mz: 0.952000, k_yy: 2.08478,
  k_yz: 2.13082, k_zy: 1.66782, k_zz: 2.13082, u_compression: 1.09826, u_bending_y: 0.132765,
  u_bending_z: 0.00379330, u_linear_interaction: 1.23482, u_flexural_buckling_y: 2.09603,
  u_flexural_buckling_z: 2.09603, u_interaction_y: 2.39447, u_interaction_z: 2.33647,
}
---
name: Welded I 1200x200x6x8, S420, class 4, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 1200 mm, b: 200 mm, t_w: 6 mm, t_f: 8 mm}
  steel: S420
  L: 2.2 m
  N_Ed: 266 kN
  M_y_Ed: 260 kNm
  psi_y: -0.2
  M_z_Ed: -6.2 kNm
  sway_z: true
  L_cr_z: 3.2 m
  V_z_Ed: 370 kN
  L_LT: 1.1 m
  M_h_y: 260 kNm
  M_s_y: 104 kNm
  L_cr_T: 2.2 m
expect: {status: pass}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, c_t_web: 197.333, c_t_flange: 12.1250, class_N_web: 4, class_N_flange: 4,
  limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, alpha_web: 0.544576, psi_N: -0.877070,
  limit_1_web: 48.7234, limit_2_web: 56.1057, limit_3: 82.5520, class_web: 4, class_flange: 4, section_class: 4,
  section_class_N: 4, rho_web: 0.205108, rho_flange: 0.900742, psi_p_y: -0.969900, rho_p_y: 0.487623,
  I_eff_y: 165070 cm4, A_eff: 43.4899 cm2, e_N_z: 0.00000 mm, W_eff_y: 2418.76 cm3, W_eff_z: 91.3786 cm3,
  N_c_Rd: 1826.58 kN, M_c_y_Rd: 1015.88 kNm, M_c_z_Rd: 38.3790 kNm, V_pl_z_Rd: 1722.63 kN, V_b_z_Rd: 468.266 kN,
  rho_z: 0.336748, M_V_y_Rd: 836.491 kNm, M_V_z_Rd: 37.5720 kNm, N_V_Rd: 1402.50 kN, n: 0.189661, curve_y: b,
  lambda_y: 0.0465718, chi_y: 1.00000, N_b_y_Rd: 1826.58 kN, N_cr_y: 842154 kN, curve_z: c, lambda_z: 0.918886,
  chi_z: 0.588270, N_b_z_Rd: 1074.52 kN, N_cr_z: 2163.29 kN, N_cr_T: 8520.10 kN, N_cr_TF: 8520.10 kN,
  lambda_T: 0.463016, N_b_T_Rd: 1577.14 kN, C_1: 1.39400, C_2: 0.00000, M_cr: 15209.7 kNm, lambda_LT: 0.258441,
  alpha_LT: 0.760000, chi_LT: 0.954708, chi_LT_mod: 0.954708, M_b_Rd: 969.870 kNm, C_mLT: 0.760000,
  C_my: 0.520000, C_mz: 0.900000, k_yy: 0.522116, k_yz: 1.02284, k_zy: 0.977699, k_zz: 1.02284,
  u_compression: 0.145628, u_bending_y: 0.255935, u_bending_z: 0.161547, u_shear_z: 0.214788,
  u_shear_buckling_z: 0.790150, u_bending_shear_y: 0.310822, u_bending_shear_z: 0.165016,
  u_axial_shear: 0.189661, u_linear_interaction: 0.665500, u_flexural_buckling_y: 0.145628,
  u_flexural_buckling_z: 0.247552, u_torsional_buckling: 0.168659, u_lateral_torsional_buckling: 0.268077,
  u_interaction_y: 0.450831, u_interaction_z: 0.674886,
}
---
name: Welded I 1200x300x8x80, S420, class 4, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 1200 mm, b: 300 mm, t_w: 8 mm, t_f: 80 mm}
  steel: S420
  L: 0.77 m
  N_Ed: 6140 kN
  M_y_Ed: 1800 kNm
  M_h_y: 0 kNm
  M_s_y: 1800 kNm
  load_y: point
  torsion_restrained: true
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
  V_diagram_y: 0 kN
expect: {status: pass}
stated: {
  f_y: 390.000 MPa, epsilon: 0.776250, c_t_web: 130.000, c_t_flange: 1.82500, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 25.6163, limit_N_2: 29.4975, limit_N_3: 32.6025, alpha_web: 1.00000, psi_N: -0.440924,
  limit_1_web: 25.6163, limit_2_web: 29.4975, limit_3: 62.1598, class_web: 4, class_flange: 1, section_class: 4,
  section_class_N: 4, rho_web: 0.313855, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 0.753153,
  I_eff_y: 1573329 cm4, A_eff: 506.113 cm2, e_N_z: 0.00000 mm, W_eff_y: 25981.6 cm3, W_eff_z: 2400.30 cm3,
  N_c_Rd: 18798.5 kN, M_c_y_Rd: 9650.29 kNm, n: 0.326622, curve_y: c, lambda_y: 0.0188873, chi_y: 1.00000,
  N_b_y_Rd: 17944.0 kN, N_cr_y: 55331459 kN, curve_z: d, lambda_z: 0.125230, chi_z: 1.00000,
  N_b_z_Rd: 17944.0 kN, N_cr_z: 1258617 kN, C_my: 0.900000, C_mz: 1.00000, k_yy: 0.903490, k_yz: 1.02571,
  k_zy: 0.722792, k_zz: 1.02571, u_compression: 0.326622, u_bending_y: 0.186523, u_linear_interaction: 0.513145,
  u_flexural_buckling_y: 0.342176, u_flexural_buckling_z: 0.342176, u_interaction_y: 0.518722,
  u_interaction_z: 0.483413,
}
---
name: Welded I 400x400x5x10, S420, class 4, compression with biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 400 mm, b: 400 mm, t_w: 5 mm, t_f: 10 mm}
  steel: S420
  L: 1.9 m
  N_Ed: 1630 kN
  M_y_Ed: 98 kNm
  M_h_y: 0 kNm
  M_s_y: 98 kNm
  deflection_y: 0.5 mm
  M_z_Ed: 56 kNm
  M_h_z: 56 kNm
  M_s_z: 21 kNm
  psi_z: 0.6
  load_z: point
  deflection_z: 1 mm
  z_g: 150 mm
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
  V_diagram_y: 0 kN
expect: {status: fail}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, c_t_web: 76.0000, c_t_flange: 19.7500, class_N_web: 4, class_N_flange: 4,
  limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, alpha_web: 1.00000, psi_N: -0.215969,
  limit_1_web: 24.6844, limit_2_web: 28.4245, limit_3: 52.4720, class_web: 4, class_flange: 4, section_class: 4,
  section_class_N: 4, rho_web: 0.490285, rho_flange: 0.611805, psi_p_y: -0.683367, rho_p_y: 0.975435,
  I_eff_y: 25761.9 cm4, A_eff: 58.6480 cm2, e_N_z: 0.00000 mm, W_eff_y: 1090.74 cm3, W_eff_z: 254.754 cm3,
  N_c_Rd: 2345.92 kN, M_c_y_Rd: 436.297 kNm, M_c_z_Rd: 101.902 kNm, n: 0.694823, curve_y: b, lambda_y: 0.114521,
  chi_y: 1.00000, N_b_y_Rd: 2239.29 kN, N_cr_y: 187816 kN, curve_z: c, lambda_z: 0.200550, chi_z: 0.999719,
  N_b_z_Rd: 2238.66 kN, N_cr_z: 61243.0 kN, N_cr_T: 53666.3 kN, N_cr_TF: 53666.3 kN, lambda_T: 0.214240,
  N_b_T_Rd: 2223.04 kN, C_1: 1.13137, C_2: 0.458527, M_cr: 9623.71 kNm, lambda_LT: 0.218180, alpha_LT: 0.490000,
  chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 416.465 kNm, k_c: 0.940000, f: 0.990311, C_mLT: 0.950000,
  C_my: 0.950000, C_mz: 0.500000, k_yy: 0.997516, k_yz: 0.543807, k_zy: 0.989570, k_zz: 0.543807,
  u_compression: 0.694823, u_bending_y: 0.224618, u_bending_z: 0.549550, u_linear_interaction: 1.46899,
  u_flexural_buckling_y: 0.727910, u_flexural_buckling_z: 0.728115, u_torsional_buckling: 0.733232,
  u_lateral_torsional_buckling: 0.235314, u_interaction_y: 1.27572, u_interaction_z: 1.27405,
}
---
name: Welded I 600x400x8x8, S275, class 4, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 600 mm, b: 400 mm, t_w: 8 mm, t_f: 8 mm, a_w: 5 mm}
  steel: S275
  L: 9.8 m
  N_Ed: 964 kN
  M_y_Ed: -150 kNm
  M_h_y: -150 kNm
  M_s_y: 125 kNm
  psi_y: 0
  load_y: point
  deflection_y: 7.6 mm
  sway_y: true
  L_cr_y: 14 m
  V_y_Ed: -180 kN
  M_z_Ed: -21 kNm
  M_z_sway_Ed: 0.78 kNm
  B_2_z: 1.21
  M_h_z: -21 kNm
  M_s_z: 10.5 kNm
  psi_z: 1
  V_z_Ed: -390 kN
  L_cr_T: 20 m
  ignore_small_buckling: true
  gamma_M0: 1.05
  gamma_M1: 1.1
  L_LT: 9.8 m
expect: {status: fail}
stated: {
  f_y: 275.000 MPa, epsilon: 0.924416, M_z: 21.9438 kNm, c_t_web: 71.2322, c_t_flange: 23.6161, class_N_web: 4,
  class_N_flange: 4, limit_N_1: 30.5057, limit_N_2: 35.1278, limit_N_3: 38.8255, alpha_web: 0.884466,
  psi_N: -0.366789, limit_1_web: 34.8702, limit_2_web: 40.1535, limit_3: 70.7256, class_web: 4, class_flange: 4,
  section_class: 4, section_class_N: 4, rho_web: 0.617585, rho_flange: 0.629070, psi_p_y: -0.790413,
  rho_p_y: 1.00000, I_eff_y: 58424.4 cm4, A_eff: 70.8608 cm2, e_N_z: 0.00000 mm, W_eff_y: 1752.62 cm3,
  W_eff_z: 233.084 cm3, N_c_Rd: 1855.88 kN, M_c_y_Rd: 459.020 kNm, V_pl_y_Rd: 967.749 kN, rho_y: 0.00000,
  M_c_z_Rd: 61.0457 kNm, V_pl_z_Rd: 706.457 kN, V_b_z_Rd: 612.377 kN, rho_z: 0.0749256, M_V_y_Rd: 449.915 kNm,
  M_V_z_Rd: 60.9799 kNm, N_V_Rd: 1797.20 kN, n: 0.536389, curve_y: b, lambda_y: 0.515461, chi_y: 0.877303,
  N_b_y_Rd: 1554.16 kN, N_cr_y: 7334.11 kN, curve_z: c, lambda_z: 1.02852, chi_z: 0.523568, N_b_z_Rd: 927.511 kN,
  N_cr_z: 1842.10 kN, N_cr_T: 822.633 kN, N_cr_TF: 822.633 kN, lambda_T: 1.53910, N_b_T_Rd: 535.342 kN,
  C_1: 1.55897, C_2: 0.842434, M_cr: 429.544 kNm, lambda_LT: 1.05927, alpha_LT: 0.490000, chi_LT: 0.506341,
  chi_LT_mod: 0.506341, M_b_Rd: 221.856 kNm, C_mLT: 0.666667, C_my: 0.900000, C_mz: 0.500000, k_yy: 1.07265,
  k_yz: 0.811802, k_zy: 0.875279, k_zz: 0.811802, u_compression: 0.519431, u_bending_y: 0.326783,
  u_shear_y: 0.185999, u_bending_z: 0.359465, u_shear_z: 0.552051, u_shear_buckling_z: 0.636863,
  u_bending_shear_y: 0.333396, u_bending_shear_z: 0.359853, u_axial_shear: 0.536389,
  u_linear_interaction: 1.22964, u_flexural_buckling_y: 0.620271, u_flexural_buckling_z: 1.03934,
  u_torsional_buckling: 1.80072, u_lateral_torsional_buckling: 0.676114, u_interaction_y: 1.65122,
  u_interaction_z: 1.93684,
}
---
name: Welded I 800x300x20x80, S460, class 2, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 800 mm, b: 300 mm, t_w: 20 mm, t_f: 80 mm, a_w: 5 mm}
  steel: S460
  L: 3.9 m
  N_Ed: 4330 kN
  M_y_Ed: 2100 kNm
  M_h_y: 2100 kNm
  M_s_y: -1300 kNm
  psi_y: -0.2
  V_y_Ed: -2700 kN
  M_z_Ed: 580 kNm
  psi_z: -0.4
  z_g: 0 mm
  gamma_M0: 1.05
  gamma_M1: 1.1
  M_h_z: 580 kNm
  M_s_z: 174 kNm
  V_diagram_y: 0 kN
expect: {status: pass}
stated: {
  f_y: 430.000 MPa, epsilon: 0.739264, c_t_web: 31.2929, c_t_flange: 1.66161, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 24.3957, limit_N_2: 28.0920, limit_N_3: 31.0491, alpha_web: 0.902239, psi_N: -0.668758,
  limit_1_web: 27.2855, limit_2_web: 31.4196, limit_3: 69.1040, class_web: 2, class_flange: 1, section_class: 2,
  section_class_N: 4, rho_web: 0.945724, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 668331 cm4, A_eff: 601.206 cm2, e_N_z: 0.00000 mm, W_eff_y: 16708.3 cm3, W_eff_z: 2402.84 cm3,
  N_c_Rd: 24620.8 kN, M_c_y_Rd: 7915.28 kNm, V_pl_y_Rd: 11349.1 kN, rho_y: 0.00000, M_c_z_Rd: 1500.50 kNm,
  n: 0.173902, a_web: 0.210526, M_N_y_Rd: 7308.06 kNm, M_N_z_Rd: 1500.50 kNm, curve_y: c, lambda_y: 0.169432,
  chi_y: 1.00000, N_b_y_Rd: 23501.7 kN, N_cr_y: 910712 kN, curve_z: d, lambda_z: 0.729596, chi_z: 0.623962,
  N_b_z_Rd: 14726.0 kN, N_cr_z: 49114.2 kN, N_cr_T: 127667 kN, N_cr_TF: 127667 kN, lambda_T: 0.449994,
  N_b_T_Rd: 19145.5 kN, C_1: 1.71119, C_2: 0.706728, M_cr: 46120.0 kNm, lambda_LT: 0.424505, alpha_LT: 0.760000,
  chi_LT: 0.832811, chi_LT_mod: 0.832811, M_b_Rd: 6292.30 kNm, C_mLT: 0.615238, C_my: 0.615238, C_mz: 0.440000,
  k_yy: 0.611812, k_yz: 0.330229, k_zy: 0.941675, k_zz: 0.550381, u_compression: 0.175867, u_bending_y: 0.265310,
  u_shear_y: 0.237905, u_bending_z: 0.386539, u_bending_axial_y: 0.287354, u_bending_axial_z: 0.386539,
  u_biaxial_bending: 0.469111, u_flexural_buckling_y: 0.184242, u_flexural_buckling_z: 0.294038,
  u_torsional_buckling: 0.226162, u_lateral_torsional_buckling: 0.333741, u_interaction_y: 0.520095,
  u_interaction_z: 0.829128,
}
---
name: Welded I 800x400x10x30, S235, class 4, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 800 mm, b: 400 mm, t_w: 10 mm, t_f: 30 mm, a_w: 5 mm}
  steel: S235
  L: 2.7 m
  N_Ed: 6070 kN
  M_y_Ed: 650 kNm
  M_h_y: 0 kNm
  M_s_y: 650 kNm
  load_y: uniform
  L_cr_z: 0 m
  L_LT: 0.81 m
  z_g: 150 mm
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
  V_diagram_y: 0 kN
expect: {status: fail}
stated: {
  f_y: 235.000 MPa, epsilon: 1.00000, c_t_web: 72.5858, c_t_flange: 6.26430, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 33.0000, limit_N_2: 38.0000, limit_N_3: 42.0000, alpha_web: 1.00000, psi_N: 0.645209,
  limit_1_web: 33.0000, limit_2_web: 38.0000, limit_3: 47.5695, class_web: 4, class_flange: 1, section_class: 4,
  section_class_N: 4, rho_web: 0.647807, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 389689 cm4, A_eff: 288.436 cm2, e_N_z: 0.00000 mm, W_eff_y: 9742.22 cm3, W_eff_z: 1600.31 cm3,
  N_c_Rd: 6455.47 kN, M_c_y_Rd: 2180.40 kNm, n: 0.940288, curve_y: b, lambda_y: 0.0782175, chi_y: 1.00000,
  N_b_y_Rd: 6162.04 kN, N_cr_y: 1107922 kN, curve_z: c, lambda_z: 0.00000, chi_z: 1.00000, N_b_z_Rd: 6162.04 kN,
  N_cr_T: 104905 kN, N_cr_TF: 104905 kN, lambda_T: 0.254191, N_b_T_Rd: 5992.25 kN, C_1: 1.00000, C_2: 0.121585,
  M_cr: 372004 kNm, lambda_LT: 0.0784493, alpha_LT: 0.490000, chi_LT: 1.00000, chi_LT_mod: 1.00000,
  M_b_Rd: 2081.29 kNm, k_c: 1.00000, f: 1.00000, C_mLT: 1.00000, C_my: 0.950000, C_mz: 1.00000, k_yy: 0.993918,
  k_yz: 1.00000, k_zy: 1.00000, k_zz: 1.00000, u_compression: 0.940288, u_bending_y: 0.298110,
  u_linear_interaction: 1.23840, u_flexural_buckling_y: 0.985064, u_flexural_buckling_z: 0.985064,
  u_torsional_buckling: 1.01297, u_lateral_torsional_buckling: 0.312306, u_interaction_y: 1.29547,
  u_interaction_z: 1.29737,
}
---
name: Welded box 300x200x12x10, S355, class 1, compression with bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_box, h: 300 mm, b: 200 mm, t_w: 12 mm, t_f: 10 mm}
  steel: S355
  L: 11 m
  N_Ed: 295 kN
  M_y_Ed: -2 kNm
  psi_y: -0.6
  V_z_Ed: 140 kN
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
  M_h_y: -2 kNm
  M_s_y: -0.4 kNm
expect: {status: pass}
stated: {
  f_y: 355.000 MPa, epsilon: 0.813617, c_t_web: 23.3333, c_t_flange: 17.6000, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 26.8493, limit_N_2: 30.9174, limit_N_3: 34.1719, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 3624.38 kN, M_c_y_Rd: 355.135 kNm, V_pl_z_Rd: 1311.74 kN, rho_z: 0.00000,
  n: 0.0813932, a_web: 0.500000, a_flange: 0.328358, M_N_y_Rd: 355.135 kNm, M_N_z_Rd: 281.187 kNm, curve_y: c,
  lambda_y: 1.31727, chi_y: 0.381605, N_b_y_Rd: 1320.21 kN, N_cr_y: 2193.16 kN, curve_z: c, lambda_z: 1.74704,
  chi_z: 0.246421, N_b_z_Rd: 852.529 kN, N_cr_z: 1246.86 kN, C_1: 2.42600, C_2: 0.00000, M_cr: 9068.73 kNm,
  lambda_LT: 0.202777, alpha_LT: 0.760000, chi_LT: 0.997804, chi_LT_mod: 0.997804, M_b_Rd: 338.248 kNm,
  C_mLT: 0.400000, C_my: 0.400000, C_mz: 1.00000, k_yy: 0.471504, k_yz: 0.766094, k_zy: 0.769314, k_zz: 1.27682,
  u_compression: 0.0813932, u_bending_y: 0.00563166, u_shear_z: 0.106728, u_bending_axial_y: 0.00563166,
  u_flexural_buckling_y: 0.223449, u_flexural_buckling_z: 0.346029, u_lateral_torsional_buckling: 0.00591281,
  u_interaction_y: 0.226237, u_interaction_z: 0.350578,
}
---
name: Welded box 400x300x20x45, S275, class 1, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_box, h: 400 mm, b: 300 mm, t_w: 20 mm, t_f: 45 mm}
  steel: S275
  L: 8.4 m
  N_Ed: 4770 kN
  M_y_Ed: 250 kNm
  psi_y: -0.75
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 255.000 MPa, epsilon: 0.959984, c_t_web: 15.5000, c_t_flange: 5.77778, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 31.6795, limit_N_2: 36.4794, limit_N_3: 40.3193, alpha_web: 1.00000, psi_N: -0.0504628,
  limit_1_web: 31.6795, limit_2_web: 36.4794, limit_3: 61.7119, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 9568.57 kN, M_c_y_Rd: 1397.28 kNm, n: 0.498507, a_web: 0.314721,
  a_flange: 0.500000, M_N_y_Rd: 831.584 kNm, M_N_z_Rd: 610.742 kNm, curve_y: c, lambda_y: 0.598609,
  chi_y: 0.786209, N_b_y_Rd: 7180.94 kN, N_cr_y: 28038.1 kN, curve_z: c, lambda_z: 0.875776, chi_z: 0.614785,
  N_b_z_Rd: 5615.23 kN, N_cr_z: 13099.4 kN, C_1: 2.57000, C_2: 0.00000, M_cr: 76006.0 kNm, lambda_LT: 0.138935,
  alpha_LT: 0.760000, chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 1333.77 kNm, C_my: 0.400000, C_mz: 1.00000,
  k_yy: 0.505912, k_yz: 0.944434, k_zy: 0.303547, k_zz: 1.57406, u_compression: 0.498507, u_bending_y: 0.178919,
  u_bending_axial_y: 0.300631, u_flexural_buckling_y: 0.664258, u_flexural_buckling_z: 0.849476,
  u_lateral_torsional_buckling: 0.187439, u_interaction_y: 0.759086, u_interaction_z: 0.906373,
}
---
name: Welded box 400x600x10x4, S275, class 4, biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_box, h: 400 mm, b: 600 mm, t_w: 10 mm, t_f: 4 mm, a_w: 4 mm}
  steel: S275
  L: 33 m
  M_y_Ed: 59 kNm
  M_h_y: 28.5 kNm
  M_s_y: 29.5 kNm
  psi_y: 0.8
  load_y: uniform
  M_z_Ed: 260 kNm
  M_h_z: 260 kNm
  M_s_z: -81 kNm
  psi_z: -0.75
  deflection_z: 83 mm
  ltb_method: rolled
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 275.000 MPa, epsilon: 0.924416, c_t_web: 39.2000, c_t_flange: 145.000, class_N_web: 4, class_N_flange: 4,
  limit_N_1: 30.5057, limit_N_2: 35.1278, limit_N_3: 38.8255, class_web: 4, class_flange: 4, section_class: 4,
  section_class_N: 4, rho_web: 0.944746, rho_flange: 0.333268, psi_p_y: -0.753061, rho_p_y: 1.00000,
  I_eff_y: 21948.0 cm4, psi_p_z: -0.965148, rho_p_z: 0.783803, I_eff_z: 79147.6 cm4, A_eff: 91.1318 cm2,
  e_N_z: 0.00000 mm, W_eff_y: 964.286 cm3, W_eff_z: 2533.06 cm3, M_c_y_Rd: 252.551 kNm, M_c_z_Rd: 663.422 kNm,
  n: 0.00000, C_1: 1.01583, C_2: 0.0537305, M_cr: 8741.05 kNm, lambda_LT: 0.174176, alpha_LT: 0.760000,
  chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 241.072 kNm, C_my: 0.998305, C_mz: 0.424231, k_yy: 0.998305,
  k_yz: 0.424231, k_zy: 0.798644, k_zz: 0.424231, u_bending_y: 0.233616, u_bending_z: 0.391908,
  u_linear_interaction: 0.625524, u_lateral_torsional_buckling: 0.244741, u_interaction_y: 0.418502,
  u_interaction_z: 0.369637,
}
---
name: Welded box 900x400x6x12, S420, class 4, biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_box, h: 900 mm, b: 400 mm, t_w: 6 mm, t_f: 12 mm, a_w: 8 mm}
  steel: S420
  L: 22 m
  M_y_Ed: -36 kNm
  M_h_y: -4.2 kNm
  M_s_y: -36 kNm
  psi_y: -0.2
  load_y: point
  deflection_y: 3.3 mm
  M_z_Ed: 15 kNm
  M_z_sway_Ed: -1.6 kNm
  B_2_z: 1.44
  ltb_method: rolled
expect: {status: pass}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, M_z: 17.3040 kNm, c_t_web: 146.000, c_t_flange: 32.3333, class_N_web: 4,
  class_N_flange: 4, limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, class_web: 4, class_flange: 4,
  section_class: 4, section_class_N: 4, rho_web: 0.272377, rho_flange: 0.934164, psi_p_y: -0.969106,
  rho_p_y: 0.644582, I_eff_y: 236720 cm4, psi_p_z: -0.614942, rho_p_z: 1.00000, I_eff_z: 35271.0 cm4,
  A_eff: 118.502 cm2, e_N_z: 0.00000 mm, W_eff_y: 4896.20 cm3, W_eff_z: 1432.29 cm3, M_c_y_Rd: 2056.40 kNm,
  M_c_z_Rd: 601.561 kNm, n: 0.00000, C_1: 1.25240, C_2: 0.483891, M_cr: 19253.4 kNm, lambda_LT: 0.326814,
  alpha_LT: 0.760000, chi_LT: 0.903608, chi_LT_mod: 0.903608, M_b_Rd: 1858.18 kNm, C_mLT: 0.911667,
  C_my: 0.911667, C_mz: 1.00000, k_yy: 0.911667, k_yz: 1.00000, k_zy: 1.00000, k_zz: 1.00000,
  u_bending_y: 0.0175063, u_bending_z: 0.0287652, u_linear_interaction: 0.0462714,
  u_lateral_torsional_buckling: 0.0193738, u_interaction_y: 0.0464276, u_interaction_z: 0.0481389,
}
