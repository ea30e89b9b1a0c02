name: RHS 100x60x2.5, S460, class 2, compression with bending, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: RHS, finish: cold, h: 100 mm, b: 60 mm, t: 2.5 mm, A: 7.589 cm2, I_y: 103.1 cm4, I_z: 46.88 cm4,
    W_el_y: 20.62 cm3, W_el_z: 15.63 cm3, I_t: 103.3 cm4, W_pl_y: 25.11 cm3, W_pl_z: 17.68 cm3,
  }
  steel: S460
  L: 3.7 m
  N_Ed: 91.8 kN
  M_y_Ed: -1.9 kNm
  L_cr_z: 0 m
  torsion_restrained: true
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: fail}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, c_t_web: 37.0000, c_t_flange: 21.0000, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 23.5868, limit_N_2: 27.1606, limit_N_3: 30.0196, alpha_web: 0.715746, psi_N: -0.474067,
  limit_1_web: 34.0821, limit_2_web: 39.2460, limit_3: 58.4541, class_web: 2, class_flange: 1, section_class: 2,
  section_class_N: 4, rho_web: 0.832374, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 103.100 cm4, psi_p_z: -0.888655, rho_p_z: 1.00000, I_eff_z: 43.5015 cm4, A_eff: 6.81373 cm2,
  e_N_z: 0.00000 mm, W_eff_y: 20.6200 cm3, W_eff_z: 13.7892 cm3, N_c_Rd: 298.506 kN, M_c_y_Rd: 11.0006 kNm,
  n: 0.276115, a_web: 0.500000, a_flange: 0.341152, M_N_y_Rd: 10.6175 kNm, M_N_z_Rd: 6.75996 kNm, curve_y: c,
  lambda_y: 1.49549, chi_y: 0.316000, N_b_y_Rd: 97.7261 kN, N_cr_y: 156.090 kN, curve_z: c, lambda_z: 0.00000,
  chi_z: 1.00000, N_b_z_Rd: 284.938 kN, C_my_0: 1.14186, C_mz_0: 1.00000, C_mLT: 1.00000, lambda_0: 0.00000,
  lambda_0_lim: 0.200000, a_LT: 0.00000, mu_y: 0.505896, mu_z: 1.00000, b_LT: 0.00000, c_LT: 0.00000,
  d_LT: 0.00000, e_LT: 0.00000, C_yy: 0.821187, C_yz: 0.511223, C_zy: 0.511223, C_zz: 0.884050, C_my: 1.14186,
  C_mz: 1.00000, k_yy: 1.70790, k_yz: 0.572248, k_zy: 3.37600, k_zz: 1.13116, u_compression: 0.307531,
  u_bending_y: 0.172718, u_bending_axial_y: 0.178949, u_flexural_buckling_y: 0.939360,
  u_flexural_buckling_z: 0.322176, u_interaction_y: 1.22442, u_interaction_z: 0.900126,
}
---
name: RHS 400x300x16, S420, class 1, compression with biaxial bending and shear, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: RHS, finish: cold, h: 400 mm, b: 300 mm, t: 16 mm, A: 202.8 cm2, I_y: 44350 cm4, I_z: 28540 cm4,
    W_el_y: 2218 cm3, W_el_z: 1902 cm3, I_t: 58730 cm4, W_pl_y: 2708 cm3, W_pl_z: 2228 cm3,
  }
  steel: S420
  L: 15 m
  N_Ed: 2440 kN
  M_y_Ed: -3.2 kNm
  M_h_y: -3.2 kNm
  M_s_y: 1.6 kNm
  psi_y: 1
  M_z_Ed: 11 kNm
  psi_z: -0.75
  V_z_Ed: 1700 kN
  ltb_method: rolled
  interaction_method: A
  ignore_small_buckling: true
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: fail}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, c_t_web: 22.0000, c_t_flange: 15.7500, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, alpha_flange: 0.860214, psi_N: -0.427069,
  limit_1_flange: 29.0896, limit_2_flange: 33.4972, limit_3: 59.3810, class_web: 1, class_flange: 1,
  section_class: 1, section_class_N: 1, N_c_Rd: 8112.00 kN, M_c_y_Rd: 1083.20 kNm, M_c_z_Rd: 891.200 kNm,
  V_pl_z_Rd: 2676.27 kN, rho_z: 0.0731307, M_V_y_Rd: 1052.51 kNm, M_V_z_Rd: 843.063 kNm, N_V_Rd: 7773.01 kN,
  n: 0.313907, a_web: 0.500000, a_flange: 0.389481, M_N_y_Rd: 962.826 kNm, M_N_z_Rd: 718.302 kNm, curve_y: c,
  lambda_y: 1.44392, chi_y: 0.333411, N_b_y_Rd: 2581.69 kN, N_cr_y: 4085.36 kN, curve_z: c, lambda_z: 1.79996,
  chi_z: 0.234520, N_b_z_Rd: 1815.95 kN, N_cr_z: 2629.00 kN, C_1: 2.35907, C_2: 1.43414, M_cr: 24663.1 kNm,
  lambda_LT: 0.214746, alpha_LT: 0.760000, chi_LT: 0.988394, chi_LT_mod: 0.988394, M_b_Rd: 1021.96 kNm,
  C_my_0: 1.13958, C_mz_0: 0.271651, C_mLT: 1.00000, lambda_0: 0.318908, lambda_0_lim: 0.159063, a_LT: 0.00000,
  mu_y: 0.502886, mu_z: 0.0918913, b_LT: 0.00000, c_LT: 0.00000, d_LT: 0.00000, e_LT: 0.00000, C_yy: 0.819055,
  C_yz: 1.02487, C_zy: 0.501713, C_zz: 1.07692, C_my: 1.13958, C_mz: 0.271651, k_yy: 1.73728, k_yz: 1.08969,
  k_zy: 0.317450, k_zz: 0.322428, u_compression: 0.300789, u_bending_y: 0.00295421, u_bending_z: 0.0123429,
  u_shear_z: 0.635213, u_bending_shear_y: 0.00304035, u_bending_shear_z: 0.0130477, u_axial_shear: 0.313907,
  u_bending_axial_y: 0.00332355, u_bending_axial_z: 0.0153139, u_biaxial_bending: 0.000430604,
  u_flexural_buckling_y: 0.945116, u_flexural_buckling_z: 1.34365, u_interaction_y: 0.964646,
  u_interaction_z: 1.34881,
}
---
name: Rolled I 264x257x11.9x19.6, S460, class 1, compression with biaxial bending, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 264 mm, b: 257 mm, t_w: 11.9 mm, t_f: 19.6 mm, r: 12.7 mm, A: 128.9 cm2, I_y: 16370 cm4,
    I_z: 5549 cm4, W_el_y: 1240 cm3, W_el_z: 431.9 cm3, I_t: 148.7 cm4, W_pl_y: 1397 cm3, W_pl_z: 656.5 cm3,
    I_w: 828000 cm6,
  }
  steel: S460
  L: 1.7 m
  N_Ed: 929 kN
  M_y_Ed: -92 kNm
  M_h_y: 0 kNm
  M_s_y: -92 kNm
  load_y: point
  M_z_Ed: 53 kNm
  psi_z: -0.6
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, c_t_web: 16.7563, c_t_flange: 5.60459, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 23.5868, limit_N_2: 27.1606, limit_N_3: 30.0196, alpha_web: 0.925555, psi_N: -0.686646,
  limit_1_web: 25.6559, limit_2_web: 29.5432, limit_3: 67.7021, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 5647.05 kN, M_c_y_Rd: 612.019 kNm, M_c_z_Rd: 287.610 kNm, n: 0.164511,
  a_web: 0.218433, M_N_y_Rd: 574.029 kNm, M_N_z_Rd: 287.610 kNm, curve_y: a, lambda_y: 0.224735, chi_y: 0.994561,
  N_b_y_Rd: 5361.04 kN, N_cr_y: 117400 kN, curve_z: a, lambda_z: 0.386000, chi_z: 0.956433, N_b_z_Rd: 5155.52 kN,
  N_cr_z: 39795.7 kN, N_cr_T: 42003.9 kN, N_cr_TF: 42003.9 kN, lambda_T: 0.375717, N_b_T_Rd: 5169.73 kN,
  C_1: 1.26491, C_2: 0.512649, M_cr: 4148.94 kNm, lambda_LT: 0.393558, alpha_LT: 0.340000, chi_LT: 1.00000,
  chi_LT_mod: 1.00000, M_b_Rd: 584.200 kNm, k_c: 0.860000, f: 0.953127, C_my_0: 0.998576, C_mz_0: 0.656184,
  C_mLT: 1.01252, lambda_0: 0.347179, lambda_0_lim: 0.222365, a_LT: 0.990916, mu_y: 0.999957, mu_z: 0.998960,
  b_LT: 0.00165428, c_LT: 0.0357752, d_LT: 0.237864, e_LT: 0.719947, C_yy: 1.02565, C_yz: 1.13689,
  C_zy: 0.987637, C_zz: 1.08508, C_my: 0.999290, C_mz: 0.656184, k_yy: 0.994332, k_yz: 0.409124, k_zy: 0.536403,
  k_zz: 0.618544, u_compression: 0.164511, u_bending_y: 0.150322, u_bending_z: 0.184278,
  u_bending_axial_y: 0.160271, u_bending_axial_z: 0.184278, u_biaxial_bending: 0.209964,
  u_flexural_buckling_y: 0.173287, u_flexural_buckling_z: 0.180195, u_torsional_buckling: 0.179700,
  u_lateral_torsional_buckling: 0.157480, u_interaction_y: 0.408857, u_interaction_z: 0.384080,
}
---
name: Rolled I 480x450x30x40, S355, class 1, compression with biaxial bending and shear, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 480 mm, b: 450 mm, t_w: 30 mm, t_f: 40 mm, r: 15 mm, A: 481.9 cm2, I_y: 191500 cm4,
    I_z: 60850 cm4, W_el_y: 7978 cm3, W_el_z: 2704 cm3, I_t: 2343 cm4, W_pl_y: 9158 cm3, W_pl_z: 4144 cm3,
    I_w: 29400000 cm6,
  }
  steel: S355
  L: 3.1 m
  N_Ed: 5680 kN
  M_y_Ed: 33 kNm
  M_h_y: 0 kNm
  M_s_y: 33 kNm
  V_y_Ed: -3900 kN
  M_z_Ed: 500 kNm
  psi_z: -0.6
  V_z_Ed: 2600 kN
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
  M_h_z: 500 kNm
  M_s_z: 100 kNm
expect: {status: pass}
stated: {
  f_y: 355.000 MPa, epsilon: 0.813617, c_t_web: 12.3333, c_t_flange: 4.87500, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 26.8493, limit_N_2: 30.9174, limit_N_3: 34.1719, alpha_web: 1.00000, psi_N: -0.335962,
  limit_1_web: 26.8493, limit_2_web: 30.9174, limit_3: 61.1159, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_c_Rd: 16292.8 kN, M_c_y_Rd: 3096.28 kNm, V_pl_y_Rd: 7027.18 kN, rho_y: 0.0120948,
  M_c_z_Rd: 1401.07 kNm, V_pl_z_Rd: 2847.96 kN, rho_z: 0.682060, M_V_y_Rd: 2787.01 kNm, M_V_z_Rd: 1363.74 kNm,
  N_V_Rd: 12781.1 kN, n: 0.444405, a_web: 0.0592209, M_N_y_Rd: 1595.70 kNm, M_N_z_Rd: 1135.13 kNm, curve_y: b,
  lambda_y: 0.203522, chi_y: 0.998753, N_b_y_Rd: 15532.8 kN, N_cr_y: 413014 kN, curve_z: c, lambda_z: 0.361048,
  chi_z: 0.917737, N_b_z_Rd: 14272.9 kN, N_cr_z: 131237 kN, N_cr_T: 157329 kN, N_cr_TF: 157329 kN,
  lambda_T: 0.329753, N_b_T_Rd: 14524.4 kN, C_1: 1.13137, C_2: 0.458527, M_cr: 24292.2 kNm, lambda_LT: 0.365832,
  alpha_LT: 0.340000, chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 2955.54 kNm, k_c: 0.940000, f: 0.981310,
  C_my_0: 1.00041, C_mz_0: 0.649510, C_mLT: 1.02932, lambda_0: 0.314439, lambda_0_lim: 0.208467, a_LT: 0.987765,
  mu_y: 0.999983, mu_z: 0.996292, b_LT: 0.000185730, c_LT: 0.00207399, d_LT: 0.0310821, e_LT: 0.0480844,
  C_yy: 1.06776, C_yz: 1.32991, C_zy: 1.05128, C_zz: 1.30169, C_my: 1.00035, C_mz: 0.649510, k_yy: 0.977763,
  k_yz: 0.350118, k_zy: 0.519326, k_zz: 0.519612, u_compression: 0.348620, u_bending_y: 0.0106580,
  u_shear_y: 0.554988, u_bending_z: 0.356871, u_shear_z: 0.912935, u_bending_shear_y: 0.0118406,
  u_bending_shear_z: 0.366640, u_axial_shear: 0.444405, u_bending_axial_y: 0.0206806,
  u_bending_axial_z: 0.440479, u_biaxial_bending: 0.162159, u_flexural_buckling_y: 0.365677,
  u_flexural_buckling_z: 0.397958, u_torsional_buckling: 0.391066, u_lateral_torsional_buckling: 0.0111655,
  u_interaction_y: 0.507491, u_interaction_z: 0.598021,
}
---
name: Rolled I 480x450x30x50, S420, class 1, biaxial bending, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 480 mm, b: 450 mm, t_w: 30 mm, t_f: 50 mm, r: 15 mm, A: 565.9 cm2, I_y: 223300 cm4,
    I_z: 76030 cm4, W_el_y: 9306 cm3, W_el_z: 3379 cm3, I_t: 4081 cm4, W_pl_y: 10790 cm3, W_pl_z: 5152 cm3,
    I_w: 35100000 cm6,
  }
  steel: S420
  L: 6.4 m
  M_y_Ed: -27 kNm
  psi_y: -0.4
  M_z_Ed: 680 kNm
  M_h_z: 0 kNm
  M_s_z: 680 kNm
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 390.000 MPa, epsilon: 0.776250, c_t_web: 11.6667, c_t_flange: 3.90000, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 25.6163, limit_N_2: 29.4975, limit_N_3: 32.6025, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 55.8900, limit_2_web: 64.4288, limit_3: 96.2550, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, M_c_y_Rd: 4007.71 kNm, M_c_z_Rd: 1913.60 kNm, n: 0.00000, a_web: 0.204807,
  M_N_y_Rd: 4007.71 kNm, M_N_z_Rd: 1913.60 kNm, C_1: 2.21800, C_2: 0.00000, M_cr: 31012.6 kNm,
  lambda_LT: 0.368361, alpha_LT: 0.340000, chi_LT: 1.00000, chi_LT_mod: 1.00000, M_b_Rd: 3825.55 kNm,
  k_c: 0.683995, f: 0.900873, C_my_0: 0.706000, C_mz_0: 1.00000, C_mLT: 1.00000, lambda_0: 0.548599,
  lambda_0_lim: 0.297859, a_LT: 0.981724, mu_y: 1.00000, mu_z: 1.00000, b_LT: 0.000353666, c_LT: 0.00373519,
  d_LT: 0.00600961, e_LT: 0.0143750, C_yy: 0.999944, C_yz: 0.998132, C_zy: 0.999042, C_zz: 1.00000,
  C_my: 1.00000, C_mz: 1.00000, k_yy: 1.00006, k_yz: 0.683722, k_zy: 0.528021, k_zz: 1.00000,
  u_bending_y: 0.00673701, u_bending_z: 0.355351, u_biaxial_bending: 0.355397,
  u_lateral_torsional_buckling: 0.00705782, u_interaction_y: 0.261589, u_interaction_z: 0.375999,
}
---
name: SHS 180x14.2, S420, class 1, compression with biaxial bending and shear, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: SHS, finish: cold, h: 180 mm, t: 14.2 mm, A: 85.52 cm2, I_y: 3663 cm4, I_z: 3663 cm4, W_el_y: 407 cm3,
    W_el_z: 407 cm3, I_t: 6635 cm4, W_pl_y: 509.7 cm3, W_pl_z: 509.7 cm3,
  }
  steel: S420
  L: 4.5 m
  N_Ed: 42.2 kN
  M_y_Ed: 0.7 kNm
  M_h_y: 0.7 kNm
  M_s_y: -0.7 kNm
  psi_y: 1
  load_y: point
  V_y_Ed: -820 kN
  L_cr_y: 0 m
  M_z_Ed: 29 kNm
  psi_z: -0.2
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
  M_h_z: 29 kNm
  M_s_z: 11.6 kNm
expect: {status: pass}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, c_t_web: 9.67606, c_t_flange: 9.67606, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, alpha_flange: 0.512874, psi_N: -0.976502,
  limit_1_flange: 52.2665, limit_2_flange: 60.1856, limit_3: 90.3413, class_web: 1, class_flange: 1,
  section_class: 1, section_class_N: 1, N_c_Rd: 3420.80 kN, M_c_y_Rd: 203.880 kNm, V_pl_y_Rd: 987.500 kN,
  rho_y: 0.436603, M_c_z_Rd: 203.880 kNm, M_V_y_Rd: 142.974 kNm, M_V_z_Rd: 176.772 kNm, N_V_Rd: 2674.03 kN,
  n: 0.0157814, a_web: 0.500000, a_flange: 0.235313, M_N_y_Rd: 142.974 kNm, M_N_z_Rd: 176.772 kNm, curve_y: c,
  lambda_y: 0.00000, chi_y: 1.00000, N_b_y_Rd: 3265.31 kN, curve_z: c, lambda_z: 0.978798, chi_z: 0.552335,
  N_b_z_Rd: 1803.55 kN, N_cr_z: 3749.13 kN, C_my_0: 1.00000, C_mz_0: 0.745852, C_mLT: 1.00000, lambda_0: 0.00000,
  lambda_0_lim: 0.237169, a_LT: 0.00000, mu_y: 1.00000, mu_z: 0.994930, b_LT: 0.00000, c_LT: 0.00000,
  d_LT: 0.00000, e_LT: 0.00000, C_yy: 0.998523, C_yz: 0.998686, C_zy: 0.992672, C_zz: 1.00194, C_my: 1.00000,
  C_mz: 0.745852, k_yy: 1.00148, k_yz: 0.453202, k_zy: 0.601365, k_zz: 0.749065, u_compression: 0.0123363,
  u_bending_y: 0.00343339, u_shear_y: 0.830380, u_bending_z: 0.142241, u_bending_shear_y: 0.00489599,
  u_bending_shear_z: 0.164053, u_axial_shear: 0.0157814, u_bending_axial_y: 0.00489599,
  u_bending_axial_z: 0.164053, u_biaxial_bending: 0.0498631, u_flexural_buckling_y: 0.0129237,
  u_flexural_buckling_z: 0.0233983, u_interaction_y: 0.0840593, u_interaction_z: 0.137182,
}
---
name: Welded I 300x300x20x12, S275, class 3, compression with biaxial bending and shear, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 300 mm, b: 300 mm, t_w: 20 mm, t_f: 12 mm}
  steel: S275
  L: 7 m
  N_Ed: 481 kN
  M_y_Ed: 180 kNm
  psi_y: -1
  M_z_Ed: 55 kNm
  psi_z: 0.6
  V_z_Ed: -160 kN
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
  M_h_y: 180 kNm
  M_s_y: 0 kNm
expect: {status: fail}
stated: {
  f_y: 275.000 MPa, epsilon: 0.924416, c_t_web: 13.8000, c_t_flange: 11.6667, class_N_web: 1, class_N_flange: 3,
  limit_N_1: 30.5057, limit_N_2: 35.1278, limit_N_3: 38.8255, alpha_web: 0.658432, psi_N: -0.724986,
  limit_1_web: 48.4243, limit_2_web: 55.7613, limit_3: 90.1336, class_web: 1, class_flange: 3, section_class: 3,
  section_class_N: 3, N_c_Rd: 3331.43 kN, M_c_y_Rd: 322.015 kNm, M_c_z_Rd: 94.6070 kNm, V_pl_z_Rd: 834.684 kN,
  rho_z: 0.00000, n: 0.144383, curve_y: b, lambda_y: 0.669633, chi_y: 0.800578, N_b_y_Rd: 2545.84 kN,
  N_cr_y: 7800.93 kN, curve_z: c, lambda_z: 1.23542, chi_z: 0.417219, N_b_z_Rd: 1326.76 kN, N_cr_z: 2291.89 kN,
  N_cr_T: 7195.22 kN, N_cr_TF: 7195.22 kN, lambda_T: 0.697249, N_b_T_Rd: 2309.92 kN, C_1: 2.55000, C_2: 0.00000,
  M_cr: 1418.27 kNm, lambda_LT: 0.488261, alpha_LT: 0.490000, chi_LT: 0.849531, chi_LT_mod: 0.849531,
  M_b_Rd: 261.127 kNm, C_my_0: 0.550478, C_mz_0: 0.936399, C_mLT: 1.00000, lambda_0: 0.779691,
  lambda_0_lim: 0.295946, a_LT: 0.994135, mu_y: 0.987065, mu_z: 0.865954, C_my: 0.847933, C_mz: 0.936399,
  k_yy: 0.891963, k_yz: 1.16979, k_zy: 0.782521, k_zz: 1.02626, u_compression: 0.144383, u_bending_y: 0.558981,
  u_bending_z: 0.581352, u_shear_z: 0.191689, u_linear_interaction: 1.28472, u_flexural_buckling_y: 0.188936,
  u_flexural_buckling_z: 0.362538, u_torsional_buckling: 0.208232, u_lateral_torsional_buckling: 0.689320,
  u_interaction_y: 1.51623, u_interaction_z: 1.52698,
}
---
name: Welded I 600x150x10x12, S420, class 4, compression with bending and shear, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 600 mm, b: 150 mm, t_w: 10 mm, t_f: 12 mm}
  steel: S420
  L: 0.68 m
  N_Ed: 3370 kN
  L_cr_y: 0.48 m
  M_z_Ed: 6.8 kNm
  V_z_Ed: -280 kN
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: fail}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, c_t_web: 57.6000, c_t_flange: 5.83333, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 24.6844, limit_N_2: 28.4245, limit_N_3: 31.4166, class_web: 4, class_flange: 1, section_class: 4,
  section_class_N: 4, rho_web: 0.617924, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 47046.5 cm4, A_eff: 71.5925 cm2, e_N_z: 0.00000 mm, W_eff_y: 1568.22 cm3, W_eff_z: 90.6400 cm3,
  N_c_Rd: 2863.70 kN, M_c_z_Rd: 36.2560 kNm, V_pl_z_Rd: 1330.22 kN, V_b_z_Rd: 1182.49 kN, rho_z: 0.00000,
  n: 1.17680, curve_y: b, lambda_y: 0.0266548, chi_y: 1.00000, N_b_y_Rd: 2733.53 kN, N_cr_y: 4232180 kN,
  curve_z: c, lambda_z: 0.314136, chi_z: 0.941923, N_b_z_Rd: 2574.78 kN, N_cr_z: 30470.7 kN, N_cr_T: 51867.7 kN,
  N_cr_TF: 51867.7 kN, lambda_T: 0.240774, N_b_T_Rd: 2676.83 kN, C_my_0: 1.00019, C_mz_0: 1.02668,
  C_mLT: 1.09615, lambda_0: 0.270871, lambda_0_lim: 0.190990, a_LT: 0.999225, mu_y: 1.00000, mu_z: 0.992830,
  C_my: 1.00019, C_mz: 1.02668, k_yy: 1.09723, k_yz: 1.15434, k_zy: 1.08936, k_zz: 1.14607,
  u_compression: 1.17680, u_bending_z: 0.187555, u_shear_z: 0.210492, u_shear_buckling_z: 0.236789,
  u_linear_interaction: 1.36436, u_flexural_buckling_y: 1.23284, u_flexural_buckling_z: 1.30885,
  u_torsional_buckling: 1.25895, u_interaction_y: 1.45965, u_interaction_z: 1.53404,
}
---
name: Welded box 600x600x4x45, S235, class 4, tension with biaxial bending, Annex A
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_box, h: 600 mm, b: 600 mm, t_w: 4 mm, t_f: 45 mm}
  steel: S235
  L: 19 m
  N_Ed: -12200 kN
  M_y_Ed: -390 kNm
  M_h_y: 220 kNm
  M_s_y: -390 kNm
  psi_y: 0
  load_y: point
  M_z_Ed: 280 kNm
  M_h_z: 280 kNm
  M_s_z: -130 kNm
  psi_z: 1
  load_z: point
  deflection_z: 24 mm
  L_LT: 5.7 m
  interaction_method: A
expect: {status: fail}
stated: {
  f_y: 215.000 MPa, epsilon: 1.04548, c_t_web: 127.500, c_t_flange: 13.1556, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 34.5008, limit_N_2: 39.7281, limit_N_3: 43.9101, class_web: 4, class_flange: 1, section_class: 4,
  section_class_N: 4, rho_web: 0.418027, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 0.995541,
  I_eff_y: 425567 cm4, psi_p_z: -0.958847, rho_p_z: 1.00000, I_eff_z: 187469 cm4, A_eff: 557.055 cm2,
  e_N_z: 0.00000 mm, W_eff_y: 14184.4 cm3, W_eff_z: 6122.08 cm3, N_t_Rd: 12487.2 kN, f_u: 360.000 MPa,
  N_u_Rd: 15054.3 kN, N_pl_Rd: 12487.2 kN, M_c_y_Rd: 3049.65 kNm, M_c_z_Rd: 1316.25 kNm, n: 0.977000,
  C_1: 1.00000, C_2: 0.155879, M_cr: 115668 kNm, lambda_LT: 0.162375, alpha_LT: 0.760000, chi_LT: 1.00000,
  chi_LT_mod: 1.00000, M_b_Rd: 3049.65 kNm, C_my_0: 1.00000, C_mz_0: 1.00000, C_mLT: 1.00000, lambda_0: 0.158470,
  lambda_0_lim: 0.200000, a_LT: 0.661709, mu_y: 1.00000, mu_z: 1.00000, C_my: 1.00000, C_mz: 1.00000,
  k_yy: 1.00000, k_yz: 1.00000, k_zy: 1.00000, k_zz: 1.00000, u_tension: 0.977000, u_bending_y: 0.127883,
  u_bending_z: 0.212726, u_linear_interaction: 1.31761, u_lateral_torsional_buckling: 0.127883,
  u_interaction_y: 0.340609, u_interaction_z: 0.340609,
}
