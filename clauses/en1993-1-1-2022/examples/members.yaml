name: Rolled I 355x171.5x7.4x11.5, S460, class 3, compression with biaxial bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {
    shape: rolled_I, h: 355 mm, b: 171.5 mm, t_w: 7.4 mm, t_f: 11.5 mm, r: 10.2 mm, A: 64.91 cm2, I_y: 14140 cm4,
    I_z: 968.3 cm4, W_el_y: 796.4 cm3, W_el_z: 112.9 cm3, I_t: 23.81 cm4, W_pl_y: 896 cm3, W_pl_z: 174.2 cm3,
    I_w: 285200 cm6,
  }
  steel: S460
  L: 0.8 m
  N_Ed: 1370 kN
  M_y_Ed: -67 kNm
  M_h_y: -38 kNm
  M_s_y: -67 kNm
  psi_y: 1
  load_y: point
  M_z_Ed: -15 kNm
expect: {status: pass}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, c_t_web: 42.1081, c_t_flange: 6.24783, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 20.0130, limit_N_2: 24.3015, limit_N_3: 27.1606, alpha_web: 1.00000, psi_N: -0.0823414,
  limit_1_web: 20.0130, limit_2_web: 24.2990, limit_3: 46.8213, class_web: 3, class_flange: 1, section_class: 3,
  section_class_N: 4, rho_web: 0.759632, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 14140.0 cm4, A_eff: 59.3675 cm2, e_N_z: 0.00000 mm, W_eff_y: 796.400 cm3, W_eff_z: 112.900 cm3,
  N_c_Rd: 2730.91 kN, M_c_y_Rd: 366.344 kNm, M_c_z_Rd: 51.9340 kNm, n: 0.458829, curve_y: a0,
  lambda_y: 0.0807496, chi_y: 1.00000, N_b_y_Rd: 2730.91 kN, N_cr_y: 457919 kN, curve_z: a, lambda_z: 0.308575,
  chi_z: 0.975481, N_b_z_Rd: 2672.55 kN, N_cr_z: 31358.0 kN, N_cr_T: 40509.8 kN, N_cr_TF: 40509.8 kN,
  lambda_T: 0.259641, N_b_T_Rd: 2694.75 kN, C_1: 1.11317, C_2: 0.195275, M_cr: 4962.80 kNm, lambda_LT: 0.271695,
  alpha_LT: 0.340000, chi_LT: 0.974407, chi_LT_mod: 0.974407, M_b_Rd: 356.968 kNm, C_mLT: 0.956716,
  C_my: 0.956716, C_mz: 1.00000, k_yy: 0.977984, k_yz: 1.08709, k_zy: 0.989731, k_zz: 1.08709,
  u_compression: 0.501665, u_bending_y: 0.182888, u_bending_z: 0.288828, u_linear_interaction: 0.930546,
  u_flexural_buckling_y: 0.501665, u_flexural_buckling_z: 0.512618, u_torsional_buckling: 0.508396,
  u_lateral_torsional_buckling: 0.187692, u_interaction_y: 0.956370, u_interaction_z: 0.970107,
}
---
name: Rolled I 500x400x30x50, S460, class 1, biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {
    shape: rolled_I, h: 500 mm, b: 400 mm, t_w: 30 mm, t_f: 50 mm, r: 15 mm, A: 521.9 cm2, I_y: 220100 cm4,
    I_z: 53430 cm4, W_el_y: 8803 cm3, W_el_z: 2671 cm3, I_t: 3682 cm4, W_pl_y: 10240 cm3, W_pl_z: 4094 cm3,
    I_w: 27000000 cm6,
  }
  steel: S460
  L: 2.7 m
  M_y_Ed: 59 kNm
  M_y_sway_Ed: -0.26 kNm
  B_2_y: 1.32
  M_h_y: 52 kNm
  M_s_y: 59 kNm
  psi_y: 1
  load_y: point
  V_y_Ed: 4500 kN
  M_z_Ed: 7.2 kNm
  M_h_z: -3.55 kNm
  M_s_z: 3.6 kNm
  psi_z: -0.2
  L_cr_z: 1.9 m
expect: {status: pass}
stated: {
  f_y: 410.000 MPa, epsilon: 0.757080, M_y: 59.3432 kNm, c_t_web: 12.3333, c_t_flange: 3.40000, class_N_web: 1,
  class_N_flange: 1, limit_N_1: 21.1983, limit_N_2: 25.7407, limit_N_3: 28.7691, alpha_web: 0.500000,
  psi_N: -1.00000, limit_1_web: 54.5098, limit_2_web: 62.8377, limit_3: 91.6067, class_web: 1, class_flange: 1,
  section_class: 1, section_class_N: 1, M_c_y_Rd: 4198.40 kNm, V_pl_y_Rd: 9468.54 kN, rho_y: 0.00000,
  M_c_z_Rd: 1678.54 kNm, n: 0.00000, a_web: 0.233570, M_N_y_Rd: 4198.40 kNm, M_N_z_Rd: 1678.54 kNm, C_1: 1.03009,
  C_2: 0.0495313, M_cr: 39556.8 kNm, lambda_LT: 0.325785, alpha_LT: 0.210000, chi_LT: 0.971391,
  chi_LT_mod: 0.971391, M_b_Rd: 4078.29 kNm, C_mLT: 0.988136, C_my: 0.988136, C_mz: 0.920417, k_yy: 0.988136,
  k_yz: 0.552250, k_zy: 0.864111, k_zz: 0.920417, u_bending_y: 0.0141347, u_shear_y: 0.475258,
  u_bending_z: 0.00428944, u_biaxial_bending: 0.00448923, u_lateral_torsional_buckling: 0.0145510,
  u_interaction_y: 0.0167472, u_interaction_z: 0.0165218,
}
---
name: Rolled I 500x450x30x100, S275, class 1, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {
    shape: rolled_I, h: 500 mm, b: 450 mm, t_w: 30 mm, t_f: 100 mm, r: 15 mm, A: 991.9 cm2, I_y: 374700 cm4,
    I_z: 151900 cm4, W_el_y: 14990 cm3, W_el_z: 6753 cm3, I_t: 26960 cm4, W_pl_y: 18700 cm3, W_pl_z: 10200 cm3,
    I_w: 60750000 cm6,
  }
  steel: S275
  f_y: 215 MPa
  L: 18 m
  N_Ed: 4100 kN
  M_y_Ed: -2000 kNm
  M_h_y: -2000 kNm
  M_s_y: 2000 kNm
  psi_y: 1
  load_y: point
  sway_y: true
  L_cr_y: 24 m
  ltb_method: rolled
expect: {status: fail}
stated: {
  f_y: 215.000 MPa, epsilon: 1.04548, c_t_web: 9.00000, c_t_flange: 1.95000, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 29.2734, limit_N_2: 35.5462, limit_N_3: 39.7281, alpha_web: 1.00000, psi_N: -0.615490,
  limit_1_web: 29.2734, limit_2_web: 35.5425, limit_3: 95.6269, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 21325.8 kN, M_c_y_Rd: 4020.50 kNm, n: 0.192255, a_web: 0.0926505,
  M_N_y_Rd: 3405.29 kNm, M_N_z_Rd: 2166.57 kNm, curve_y: b, lambda_y: 1.25766, chi_y: 0.447834,
  N_b_y_Rd: 9550.45 kN, N_cr_y: 13482.8 kN, curve_z: c, lambda_z: 1.48145, chi_z: 0.320622, N_b_z_Rd: 6837.53 kN,
  N_cr_z: 9716.99 kN, N_cr_T: 418651 kN, N_cr_TF: 418651 kN, lambda_T: 0.225698, N_b_T_Rd: 21046.8 kN,
  C_1: 1.41421, C_2: 1.14632, M_cr: 17214.9 kNm, lambda_LT: 0.483267, alpha_LT: 0.238381, chi_LT: 0.959786,
  chi_LT_mod: 0.959786, M_b_Rd: 3858.82 kNm, f_M: 1.00000, Phi_LT_rolled: 0.633027, C_mLT: 0.800000,
  C_my: 0.900000, C_mz: 1.00000, k_yy: 1.20910, k_yz: 1.10369, k_zy: 0.890976, k_zz: 1.83948,
  u_compression: 0.192255, u_bending_y: 0.497451, u_bending_axial_y: 0.587322, u_flexural_buckling_y: 0.429299,
  u_flexural_buckling_z: 0.599632, u_torsional_buckling: 0.194804, u_lateral_torsional_buckling: 0.518293,
  u_interaction_y: 1.05597, u_interaction_z: 1.06142,
}
---
name: Rolled I 620x305x21x40, S450, class 1, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {
    shape: rolled_I, h: 620 mm, b: 305 mm, t_w: 21 mm, t_f: 40 mm, r: 27 mm, A: 363.7 cm2, I_y: 237400 cm4,
    I_z: 18980 cm4, W_el_y: 7660 cm3, W_el_z: 1244 cm3, I_t: 1564 cm4, W_pl_y: 8772 cm3, W_pl_z: 1930 cm3,
    I_w: 15910000 cm6,
  }
  steel: S450
  L: 12 m
  N_Ed: 316 kN
  M_y_Ed: 970 kNm
  psi_y: -1
expect: {status: pass}
stated: {
  f_y: 440.000 MPa, epsilon: 0.730815, c_t_web: 23.1429, c_t_flange: 2.87500, class_N_web: 2, class_N_flange: 1,
  limit_N_1: 20.4628, limit_N_2: 24.8477, limit_N_3: 27.7710, alpha_web: 0.535184, psi_N: -0.960507,
  limit_1_web: 47.3795, limit_2_web: 55.0729, limit_3: 85.7785, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 2, N_c_Rd: 16002.8 kN, M_c_y_Rd: 3859.68 kNm, n: 0.0197465, a_web: 0.329117,
  M_N_y_Rd: 3859.68 kNm, M_N_z_Rd: 849.200 kNm, curve_y: a, lambda_y: 0.684352, chi_y: 0.854964,
  N_b_y_Rd: 13681.8 kN, N_cr_y: 34169.4 kN, curve_z: b, lambda_z: 2.42031, chi_z: 0.148275, N_b_z_Rd: 2372.81 kN,
  N_cr_z: 2731.82 kN, N_cr_T: 21219.9 kN, N_cr_TF: 21219.9 kN, lambda_T: 0.868413, N_b_T_Rd: 10904.7 kN,
  C_1: 2.55000, C_2: 0.00000, M_cr: 5154.76 kNm, lambda_LT: 0.865309, alpha_LT: 0.340000, chi_LT: 0.683407,
  chi_LT_mod: 0.683407, M_b_Rd: 2637.73 kNm, C_mLT: 0.400000, C_my: 0.400000, C_mz: 1.00000, k_yy: 0.404475,
  k_yz: 0.711867, k_zy: 0.911216, k_zz: 1.18645, u_compression: 0.0197465, u_bending_y: 0.251316,
  u_bending_axial_y: 0.251316, u_flexural_buckling_y: 0.0230963, u_flexural_buckling_z: 0.133176,
  u_torsional_buckling: 0.0289783, u_lateral_torsional_buckling: 0.367740, u_interaction_y: 0.171838,
  u_interaction_z: 0.468267,
}
---
name: Welded I 300x400x20x80, S235, class 1, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {shape: welded_I, h: 300 mm, b: 400 mm, t_w: 20 mm, t_f: 80 mm}
  steel: S235
  L: 2.2 m
  N_Ed: 1910 kN
  M_y_Ed: 12 kNm
  M_h_y: 0 kNm
  M_s_y: 12 kNm
  V_y_Ed: 640 kN
  M_z_Ed: 530 kNm
  M_h_z: 530 kNm
  M_s_z: -160 kNm
  psi_z: 0.1
  load_z: point
  L_cr_z: 3.1 m
  z_g: -100 mm
  ltb_method: rolled
  L_LT: 2.2 m
  L_cr_T: 2.2 m
expect: {status: pass}
stated: {
  f_y: 215.000 MPa, epsilon: 1.04548, c_t_web: 7.00000, c_t_flange: 2.37500, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 29.2734, limit_N_2: 35.5462, limit_N_3: 39.7281, alpha_web: 1.00000, psi_N: -0.734020,
  limit_1_web: 29.2734, limit_2_web: 35.5425, limit_3: 103.829, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 14362.0 kN, M_c_y_Rd: 1534.67 kNm, V_pl_y_Rd: 7944.34 kN, rho_y: 0.00000,
  M_c_z_Rd: 1379.01 kNm, n: 0.132990, a_web: 0.0419162, M_N_y_Rd: 1359.06 kNm, M_N_z_Rd: 1366.55 kNm, curve_y: c,
  lambda_y: 0.203094, chi_y: 0.998421, N_b_y_Rd: 14339.3 kN, N_cr_y: 348194 kN, curve_z: d, lambda_z: 0.279336,
  chi_z: 0.938913, N_b_z_Rd: 13484.7 kN, N_cr_z: 184061 kN, N_cr_T: 621732 kN, N_cr_TF: 621732 kN,
  lambda_T: 0.151987, N_b_T_Rd: 14362.0 kN, C_1: 1.13137, C_2: 0.458527, M_cr: 106225 kNm, lambda_LT: 0.120197,
  alpha_LT: 0.281773, chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 1534.67 kNm, f_M: 1.05000,
  Phi_LT_rolled: 0.507585, C_mLT: 0.950000, C_my: 0.950000, C_mz: 0.900000, k_yy: 0.950392, k_yz: 0.536839,
  k_zy: 0.879336, k_zz: 0.894732, u_compression: 0.132990, u_bending_y: 0.00781927, u_shear_y: 0.0805605,
  u_bending_z: 0.384334, u_bending_axial_y: 0.00882965, u_bending_axial_z: 0.387838, u_biaxial_bending: 0.387916,
  u_flexural_buckling_y: 0.133200, u_flexural_buckling_z: 0.141642, u_torsional_buckling: 0.132990,
  u_lateral_torsional_buckling: 0.00781927, u_interaction_y: 0.346957, u_interaction_z: 0.492394,
}
---
name: Welded I 400x400x6x45, S460, class 3, compression with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {shape: welded_I, h: 400 mm, b: 400 mm, t_w: 6 mm, t_f: 45 mm}
  steel: S460
  L: 16 m
  N_Ed: 2780 kN
  M_y_Ed: -630 kNm
  M_h_y: -630 kNm
  M_s_y: 420 kNm
  psi_y: 0.6
  load_y: point
expect: {status: fail}
stated: {
  f_y: 410.000 MPa, epsilon: 0.757080, c_t_web: 51.6667, c_t_flange: 4.37778, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 21.1983, limit_N_2: 25.7407, limit_N_3: 28.7691, alpha_web: 1.00000, psi_N: -0.641813,
  limit_1_web: 21.1983, limit_2_web: 25.7380, limit_3: 70.5050, class_web: 3, class_flange: 1, section_class: 3,
  section_class_N: 4, rho_web: 0.679901, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 115520 cm4, A_eff: 372.646 cm2, e_N_z: 0.00000 mm, W_eff_y: 5775.98 cm3, W_eff_z: 2400.03 cm3,
  N_c_Rd: 15278.5 kN, M_c_y_Rd: 2368.15 kNm, n: 0.179094, curve_y: c, lambda_y: 1.28829, chi_y: 0.393797,
  N_b_y_Rd: 6083.63 kN, N_cr_y: 9352.65 kN, curve_z: d, lambda_z: 1.99857, chi_z: 0.176839, N_b_z_Rd: 2737.05 kN,
  N_cr_z: 3886.20 kN, N_cr_T: 48449.0 kN, N_cr_TF: 48449.0 kN, lambda_T: 0.561562, N_b_T_Rd: 11251.5 kN,
  C_1: 1.94563, C_2: 1.15652, M_cr: 4068.52 kNm, lambda_LT: 0.762933, alpha_LT: 0.490000, chi_LT: 0.685430,
  chi_LT_mod: 0.685430, M_b_Rd: 1623.20 kNm, C_mLT: 0.533333, C_my: 0.533333, C_mz: 1.00000, k_yy: 0.678865,
  k_yz: 1.60765, k_zy: 0.821280, k_zz: 1.60765, u_compression: 0.181955, u_bending_y: 0.266030,
  u_linear_interaction: 0.445124, u_flexural_buckling_y: 0.456964, u_flexural_buckling_z: 1.01569,
  u_torsional_buckling: 0.247078, u_lateral_torsional_buckling: 0.388122, u_interaction_y: 0.718269,
  u_interaction_z: 1.33151,
}
---
name: Welded I 800x400x20x15, S460, class 4, compression with biaxial bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {shape: welded_I, h: 800 mm, b: 400 mm, t_w: 20 mm, t_f: 15 mm}
  steel: S460
  L: 4.1 m
  N_Ed: 9560 kN
  M_y_Ed: 42 kNm
  psi_y: -0.9
  V_y_Ed: -610 kN
  M_z_Ed: -3.8 kNm
  psi_z: -0.6
  ltb_method: rolled
  M_h_z: -3.8 kNm
  M_s_z: -0.76 kNm
expect: {status: fail}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, c_t_web: 38.5000, c_t_flange: 12.6667, class_N_web: 4, class_N_flange: 4,
  limit_N_1: 20.0130, limit_N_2: 24.3015, limit_N_3: 27.1606, alpha_web: 1.00000, psi_N: 0.516979,
  limit_1_web: 20.0130, limit_2_web: 24.2990, limit_3: 34.0179, class_web: 4, class_flange: 4, section_class: 4,
  section_class_N: 4, rho_web: 0.809861, rho_flange: 0.843251, psi_p_y: -0.933555, rho_p_y: 1.00000,
  I_eff_y: 246749 cm4, A_eff: 226.849 cm2, e_N_z: 0.00000 mm, W_eff_y: 5971.22 cm3, W_eff_z: 624.518 cm3,
  N_c_Rd: 10435.1 kN, M_c_y_Rd: 2746.76 kNm, V_pl_y_Rd: 3186.97 kN, rho_y: 0.00000, M_c_z_Rd: 287.278 kNm,
  n: 0.916142, curve_y: b, lambda_y: 0.180082, chi_y: 1.00000, N_b_y_Rd: 10435.1 kN, N_cr_y: 321778 kN,
  curve_z: c, lambda_z: 0.726133, chi_z: 0.708451, N_b_z_Rd: 7392.73 kN, N_cr_z: 19790.8 kN, N_cr_T: 32425.0 kN,
  N_cr_TF: 32425.0 kN, lambda_T: 0.567293, N_b_T_Rd: 8396.02 kN, C_1: 2.55800, C_2: 0.00000, M_cr: 20604.4 kNm,
  lambda_LT: 0.365116, alpha_LT: 0.598758, chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 2746.76 kNm,
  f_M: 1.21850, Phi_LT_rolled: 0.629744, C_mLT: 0.400000, C_my: 0.400000, C_mz: 0.400000, k_yy: 0.439595,
  k_yz: 0.625362, k_zy: 0.686997, k_zz: 0.625362, u_compression: 0.916142, u_bending_y: 0.0152907,
  u_shear_y: 0.191404, u_bending_z: 0.0132276, u_linear_interaction: 0.944660, u_flexural_buckling_y: 0.916142,
  u_flexural_buckling_z: 1.29316, u_torsional_buckling: 1.13863, u_lateral_torsional_buckling: 0.0152907,
  u_interaction_y: 0.931136, u_interaction_z: 1.31194,
}
---
name: Welded box 400x400x6x20, S235, class 1, bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2022
inputs:
  section: {shape: welded_box, h: 400 mm, b: 400 mm, t_w: 6 mm, t_f: 20 mm, a_w: 8 mm}
  steel: S235
  L: 13 m
  M_y_Ed: -220 kNm
  M_h_y: -220 kNm
  M_s_y: -93 kNm
  psi_y: 1
  load_y: point
  M_h_LT: -220 kNm
  M_s_LT: 183.3 kNm
  psi_LT: 0
  load_LT: point
  M_z_Ed: 0 kNm
  V_y_Ed: 780 kN
expect: {status: pass}
stated: {
  f_y: 235.000 MPa, epsilon: 1.00000, c_t_web: 60.0000, c_t_flange: 19.4000, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 28.0000, limit_N_2: 34.0000, limit_N_3: 38.0000, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 72.0000, limit_2_web: 83.0000, limit_3: 121.000, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 4, rho_web: 0.749508, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 62478.9 cm4, psi_p_z: -0.945944, rho_p_z: 1.00000, I_eff_z: 35942.7 cm4, A_eff: 192.379 cm2,
  e_N_z: 0.00000 mm, W_eff_y: 3123.95 cm3, W_eff_z: 1749.98 cm3, M_c_y_Rd: 805.768 kNm, V_pl_y_Rd: 2170.84 kN,
  rho_y: 0.00000, C_1: 1.55920, C_2: 0.842465, M_cr: 21095.3 kNm, lambda_LT: 0.195439, alpha_LT: 0.760000,
  chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 805.768 kNm, u_bending_y: 0.273031, u_shear_y: 0.359308,
  u_lateral_torsional_buckling: 0.273031,
}
