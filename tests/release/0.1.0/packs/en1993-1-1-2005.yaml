boolean quantities: [LT_follows_y, S460_curves, battened, beam_column, bent_under_axial_force, bent_y, bent_z, braced_y,
  braced_z, buckling_ignored_y, buckling_ignored_z, drift_given_y, drift_given_z, flange_in_bending, high_shear,
  ignore_small_buckling, laterally_restrained, ltb_ignored, may_sway_y, may_sway_z, plastic_interaction, restrained_between_ends,
  restrained_beyond_ends, rolled_method, slender_in_compression, slender_in_shear_y, slender_in_shear_z, slip_resistant,
  span_load_LT, span_load_y, span_load_z, story_columns_y.leaning, story_columns_z.leaning, susceptible_to_torsion,
  sway_mode_y, sway_mode_z, sway_y, sway_z, thick_welds, torsion_restrained, torsional_mode, twists, web_in_bending]
catalogue quantities: [section, steel]
cells of section: [A, I_t, I_u, I_v, I_w, I_y, I_yz, I_z, W_el_y, W_el_z, W_pl_y, W_pl_z, a_w, b, d, finish, gap,
  h, i_0, i_u, i_v, i_y, i_z, mass, r, r_2, r_i, r_o, shape, t, t_f, t_w, tan_alpha, u_0, v_0, y_0, y_c, z_0, z_c]
cells of steel: [f_u_40, f_u_80, steel_grade]
choice quantities: [curve_LT, curve_LT_rolled, curve_rolled_y, curve_rolled_z, curve_y, curve_z, finish, interaction_method,
  load_LT, load_y, load_z, ltb_method, shape, steel_grade]
choices of curve_LT: [a, b, c, d]
choices of curve_LT_rolled: [a, b, c, d]
choices of curve_rolled_y: [a, a0, b, c, d]
choices of curve_rolled_z: [a, a0, b, c, d]
choices of curve_y: [a, a0, b, c, d]
choices of curve_z: [a, a0, b, c, d]
choices of finish: [cold, hot]
choices of interaction_method: [A, B]
choices of load_LT: [point, uniform]
choices of load_y: [point, uniform]
choices of load_z: [point, uniform]
choices of ltb_method: [general, rolled]
choices of shape: [CHS, RHS, SHS, angle, channel, double_angle, rolled_I, tee, welded_I, welded_box]
choices of steel_grade: [S235, S275, S355, S420, S450, S460]
inputs from the catalogue sections: [section]
inputs from the catalogue steels: [steel]
integer quantities: [class_M_flange, class_M_web, class_N_flange, class_N_web, class_flange, class_web, n_webs,
  section_class, section_class_N]
list quantities: [story_columns_y, story_columns_z]
number quantities: [B_2_columns_y, B_2_columns_z, B_2_story_y, B_2_story_z, B_2_y, B_2_z, C_1, C_2, C_mLT, C_mLT_A,
  C_mLT_B, C_mLT_span, C_my, C_my_0, C_my_A, C_my_B, C_my_span, C_mz, C_mz_0, C_mz_A, C_mz_B, C_mz_span, C_yy, C_yz,
  C_zy, C_zz, Phi_LT, Phi_LT_rolled, Phi_T, Phi_ch, Phi_eff_y, Phi_eff_z, Phi_y, Phi_z, a_LT, a_flange, a_web, alpha_LT,
  alpha_biaxial, alpha_flange, alpha_h_LT, alpha_h_y, alpha_h_z, alpha_junction, alpha_s_LT, alpha_s_y, alpha_s_z,
  alpha_web, alpha_y, alpha_z, b_LT, beta_LT, beta_TF, beta_biaxial, c_LT, c_t_flange, c_t_web, chi_LT, chi_LT_mod,
  chi_LT_rolled, chi_T, chi_ch, chi_eff_y, chi_eff_z, chi_w_y, chi_w_z, chi_y, chi_z, d_LT, e_LT, epsilon, epsilon_y,
  eta, f, flexibility_y, flexibility_z, gamma_M0, gamma_M1, gamma_M2, k_c, k_sigma_y, k_sigma_z, k_yy, k_yy_A, k_yy_B,
  k_yz, k_yz_A, k_yz_B, k_zy, k_zy_A, k_zy_B, k_zz, k_zz_A, k_zz_B, lambda_0, lambda_0_lim, lambda_LT, lambda_LT_0,
  lambda_T, lambda_built_up, lambda_ch, lambda_eff_y, lambda_eff_z, lambda_max, lambda_p_flange, lambda_p_web, lambda_p_y,
  lambda_p_z, lambda_w_y, lambda_w_z, lambda_y, lambda_z, limit_1_flange, limit_1_web, limit_2_flange, limit_2_web,
  limit_3, limit_N_1, limit_N_2, limit_N_3, m_section_y, m_section_z, m_y, m_z, mu, mu_y, mu_z, n, n_pl, n_y, n_z,
  psi_LT, psi_N, psi_p_y, psi_p_z, psi_y, psi_z, ratio_cr_T, ratio_cr_y, ratio_cr_z, rho_flange, rho_p_y, rho_p_z,
  rho_web, rho_y, rho_z, story_columns_y.K, story_columns_z.K, tan_alpha, w_y, w_z, web_share_y, web_share_z]
number quantities in N^1: [H_story_y, H_story_z, N_Ed, N_Rd, N_Rk, N_V_Rd, N_b_T_Rd, N_b_ch_Rd, N_b_y_Rd, N_b_z_Rd,
  N_c_Rd, N_ch_Ed, N_cr_LT, N_cr_T, N_cr_TF, N_cr_built_up, N_cr_y, N_cr_z, N_net_Rd, N_pl_Rd, N_t_Rd, N_u_Rd, P_cr_story_y,
  P_cr_story_z, P_ek_story_y, P_ek_story_z, P_story_y, P_story_z, S_v, V_b_y_Rd, V_b_z_Rd, V_batten_Ed, V_built_up,
  V_pl_y_Rd, V_pl_z_Rd, V_y, V_y_Ed, V_y_Rd, V_z, V_z_Ed, V_z_Rd, story_columns_y.P, story_columns_z.P]
number quantities in N^1 mm^-2: [E, G, f_u, f_u_40, f_u_80, f_y]
number quantities in N^1 mm^-2 s^2: [mass]
number quantities in N^1 mm^-4 s^2: [rho_steel]
number quantities in N^1 mm^1: [Delta_M_y, Delta_M_z, M_0_LT, M_0_y, M_0_z, M_N_y_Rd, M_N_z_Rd, M_V_y_Rd, M_V_z_Rd,
  M_a_LT, M_b_LT, M_b_Rd, M_built_up, M_c_y_Rd, M_c_z_Rd, M_ch_Ed, M_cr, M_cr_0, M_h_LT, M_h_y, M_h_z, M_max_LT,
  M_max_y, M_max_z, M_s_LT, M_s_y, M_s_z, M_y, M_y_Ed, M_y_Rk, M_y_sway_Ed, M_z, M_z_Ed, M_z_Rk, M_z_sway_Ed, T_Ed]
number quantities in mm^1: [D_junction, L, L_LT, L_cr_T, L_cr_y, L_cr_z, L_story_y, L_story_z, a_batten, a_w, b,
  b_lost_y, b_lost_z, b_mid, b_w, c_flange, c_web, d, d_lost_y, d_lost_z, d_tip, deflection_y, deflection_z, drift_y,
  drift_z, e_0, e_1_y, e_1_z, e_2_y, e_2_z, e_N_y, e_N_z, e_corner_i, e_corner_o, e_fillet, e_tip, e_toe, gap, h,
  h_0, h_batten, h_mid, h_w, i_0, i_u, i_v, i_y, i_z, p_wall, r, r_2, r_i, r_junction, r_o, story_columns_y.L, story_columns_z.L,
  t, t_batten, t_f, t_flange, t_max, t_w, t_web, u_0, v_0, y_0, y_L, y_c, z_0, z_L, z_c, z_g]
number quantities in mm^2: [A, A_L, A_V, A_corner_i, A_corner_o, A_eff, A_enclosed, A_fillet, A_lost_flange, A_lost_web,
  A_net, A_strip_y, A_strip_z, A_toe, A_v_y, A_v_z]
number quantities in mm^3: [W_eff_y, W_eff_z, W_el_y, W_el_z, W_pl_y, W_pl_z, W_y, W_z]
number quantities in mm^4: [I_1, I_b, I_corner_i, I_corner_o, I_eff, I_eff_y, I_eff_z, I_fillet, I_t, I_toe, I_u,
  I_v, I_y, I_y_L, I_yz, I_z, I_z_L, story_columns_y.I, story_columns_z.I]
number quantities in mm^6: [I_w]
scope ids: [below_N_cr_TF, below_N_cr_y, below_N_cr_z]
verify ids: [axial_shear, batten, batten_shear, bending_axial_y, bending_axial_z, bending_shear_y, bending_shear_z,
  bending_y, bending_z, biaxial_bending, chord_bending, chord_buckling_y, chord_buckling_z, compression, flexural_buckling_y,
  flexural_buckling_z, interaction_y, interaction_z, lateral_torsional_buckling, linear_interaction, shear_buckling_y,
  shear_buckling_z, shear_y, shear_z, story_by_columns_y, story_by_columns_z, story_by_drift_y, story_by_drift_z,
  tension, torsional_buckling]
