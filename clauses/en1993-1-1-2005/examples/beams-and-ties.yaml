name: Channel 180x75x5.5x10.5, S235, class 1, tension with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: channel, h: 180 mm, b: 75 mm, t_w: 5.5 mm, t_f: 10.5 mm, r: 12 mm, y_c: 24.68 mm, y_0: 51.91 mm,
    A: 25.11 cm2, I_y: 1353 cm4, I_z: 143.7 cm4, W_el_y: 150.4 cm3, W_el_z: 28.56 cm3, I_t: 6.994 cm4,
    W_pl_y: 173 cm3, W_pl_z: 51.3 cm3, I_w: 7158 cm6,
  }
  steel: S235
  L: 2.8 m
  N_Ed: -439 kN
  M_z_Ed: -1.8 kNm
  psi_z: -0.9
  ltb_method: rolled
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 235.000 MPa, epsilon: 1.00000, c_t_web: 24.5455, c_t_flange: 5.47619, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 33.0000, limit_N_2: 38.0000, limit_N_3: 42.0000, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_t_Rd: 561.986 kN, f_u: 360.000 MPa, N_u_Rd: 650.851 kN, N_pl_Rd: 561.986 kN,
  M_c_z_Rd: 11.4814 kNm, n: 0.781159, u_tension: 0.781159, u_bending_z: 0.156775, u_linear_interaction: 0.937934,
}
---
name: Channel 400x120x4x12, S275, class 3, tension with bending and shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: channel, h: 400 mm, b: 120 mm, t_w: 4 mm, t_f: 12 mm, r: 6 mm, y_c: 39.98 mm, y_0: 87.87 mm,
    A: 43.99 cm2, I_y: 12670 cm4, I_z: 680 cm4, W_el_y: 633.4 cm3, W_el_z: 84.98 cm3, I_t: 13.93 cm4,
    W_pl_y: 703 cm3, W_pl_z: 150.4 cm3, I_w: 181000 cm6,
  }
  steel: S275
  L: 2 m
  N_Ed: -114 kN
  A_net: 41.85 cm2
  slip_resistant: true
  M_y_Ed: -46 kNm
  psi_y: 1
  M_h_LT: 40 kNm
  M_s_LT: -46 kNm
  psi_LT: -0.75
  load_LT: point
  L_cr_y: 1 m
  V_z_Ed: 91 kN
  L_LT: 0.6 m
  torsion_restrained: true
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
  V_diagram_LT: 0 kN
expect: {status: pass}
stated: {
  f_y: 275.000 MPa, epsilon: 0.924416, c_t_web: 91.0000, c_t_flange: 9.16667, class_N_web: 4, class_N_flange: 2,
  limit_N_1: 30.5057, limit_N_2: 35.1278, limit_N_3: 38.8255, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 66.5580, limit_2_web: 76.7266, limit_3: 114.628, class_web: 3, class_flange: 2, section_class: 3,
  section_class_N: 4, rho_web: 0.503754, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 12670.0 cm4, A_eff: 36.7647 cm2, e_N_z: 7.46419 mm, W_eff_y: 633.400 cm3, W_eff_z: 76.5199 cm3,
  N_t_Rd: 1096.07 kN, f_u: 430.000 MPa, N_u_Rd: 1295.68 kN, N_pl_Rd: 1152.12 kN, M_c_y_Rd: 165.890 kNm,
  V_pl_z_Rd: 247.834 kN, V_b_z_Rd: 153.094 kN, rho_z: 0.0356494, M_V_y_Rd: 159.977 kNm, N_V_Rd: 1081.51 kN,
  n: 0.105408, u_tension: 0.104008, u_bending_y: 0.277291, u_shear_z: 0.367181, u_shear_buckling_z: 0.594405,
  u_bending_shear_y: 0.287542, u_axial_shear: 0.105408, u_linear_interaction: 0.392950,
}
---
name: Rolled I 100x55x4.1x5.7, S450, class 1, tension with bending
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: rolled_I, h: 100 mm, b: 55 mm, t_w: 4.1 mm, t_f: 5.7 mm, r: 7 mm, A: 10.32 cm2, I_y: 171 cm4,
    I_z: 15.92 cm4, W_el_y: 34.2 cm3, W_el_z: 5.789 cm3, I_t: 1.157 cm4, W_pl_y: 39.41 cm3, W_pl_z: 9.146 cm3,
    I_w: 351.4 cm6,
  }
  steel: S450
  L: 0.56 m
  N_Ed: -257 kN
  A_net: 9.591 cm2
  M_y_Ed: 0.049 kNm
  M_h_y: -0.0027 kNm
  M_s_y: 0.049 kNm
  psi_y: 0.3
  load_y: point
  L_cr_z: 0.28 m
  z_g: -100 mm
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 440.000 MPa, epsilon: 0.730815, c_t_web: 18.1951, c_t_flange: 3.23684, class_N_web: 1, class_N_flange: 1,
  limit_N_1: 24.1169, limit_N_2: 27.7710, limit_N_3: 30.6942, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 52.6187, limit_2_web: 60.6577, limit_3: 90.6211, class_web: 1, class_flange: 1, section_class: 1,
  section_class_N: 1, N_t_Rd: 379.804 kN, f_u: 550.000 MPa, N_u_Rd: 379.804 kN, N_pl_Rd: 432.457 kN,
  M_c_y_Rd: 16.5147 kNm, n: 0.676666, a_web: 0.392442, M_N_y_Rd: 6.64332 kNm, M_N_z_Rd: 2.99385 kNm,
  C_1: 1.27386, C_2: 0.534766, M_cr: 175.129 kNm, lambda_LT: 0.314666, alpha_LT: 0.210000, chi_LT: 0.974042,
  chi_LT_mod: 0.974042, M_b_Rd: 15.3548 kNm, u_tension: 0.676666, u_bending_y: 0.00296706,
  u_bending_axial_y: 0.00737583, u_lateral_torsional_buckling: 0.00319119,
}
---
name: Welded I 600x300x5x30, S275, class 3, tension with shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_I, h: 600 mm, b: 300 mm, t_w: 5 mm, t_f: 30 mm}
  steel: S275
  L: 6.9 m
  N_Ed: -871 kN
  A_net: 191.4 cm2
  M_y_Ed: 0 kNm
  M_z_Ed: 0 kNm
  V_y_Ed: 920 kN
  V_z_Ed: -150 kN
  L_LT: 0 m
expect: {status: pass}
stated: {
  f_y: 275.000 MPa, epsilon: 0.924416, c_t_web: 108.000, c_t_flange: 4.91667, class_N_web: 4, class_N_flange: 1,
  limit_N_1: 30.5057, limit_N_2: 35.1278, limit_N_3: 38.8255, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 66.5580, limit_2_web: 76.7266, limit_3: 114.628, class_web: 3, class_flange: 1, section_class: 3,
  section_class_N: 4, rho_web: 0.434174, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 152901 cm4, A_eff: 191.723 cm2, e_N_z: 0.00000 mm, W_eff_y: 5096.70 cm3, W_eff_z: 900.038 cm3,
  N_t_Rd: 5692.50 kN, f_u: 430.000 MPa, N_u_Rd: 5925.74 kN, N_pl_Rd: 5692.50 kN, V_pl_y_Rd: 2857.88 kN,
  rho_y: 0.00000, V_pl_z_Rd: 428.683 kN, V_b_z_Rd: 263.131 kN, rho_z: 0.0196330, N_V_Rd: 5677.92 kN,
  u_tension: 0.153008, u_shear_y: 0.321917, u_shear_z: 0.349909, u_shear_buckling_z: 0.570059,
  u_axial_shear: 0.153401,
}
---
name: Welded box 600x200x12x6, S460, class 1, shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {shape: welded_box, h: 600 mm, b: 200 mm, t_w: 12 mm, t_f: 6 mm}
  steel: S460
  L: 1.4 m
  V_z_Ed: 780 kN
  ignore_small_buckling: true
expect: {status: pass}
stated: {
  f_y: 460.000 MPa, epsilon: 0.714751, c_t_web: 49.0000, c_t_flange: 29.3333, class_N_web: 4, class_N_flange: 3,
  limit_N_1: 23.5868, limit_N_2: 27.1606, limit_N_3: 30.0196, alpha_web: 0.500000, psi_N: -1.00000,
  limit_1_web: 51.4621, limit_2_web: 59.3244, limit_3: 88.6292, alpha_flange: 0.500000, limit_1_flange: 51.4621,
  limit_2_flange: 59.3244, class_web: 1, class_flange: 1, section_class: 1, section_class_N: 4,
  rho_web: 0.677507, rho_flange: 0.962607, psi_p_y: -0.995168, rho_p_y: 1.00000, I_eff_y: 61481.2 cm4,
  psi_p_z: -0.708330, rho_p_z: 1.00000, I_eff_z: 10951.6 cm4, A_eff: 118.820 cm2, e_N_z: 0.00000 mm,
  W_eff_y: 2044.52 cm3, W_eff_z: 952.105 cm3, V_pl_z_Rd: 3747.88 kN, V_b_z_Rd: 3920.46 kN, rho_z: 0.00000,
  u_shear_z: 0.208118, u_shear_buckling_z: 0.198956,
}
