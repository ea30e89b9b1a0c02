boolean quantities: [far_ends_differ_A_x, far_ends_differ_A_y, far_ends_differ_B_x, far_ends_differ_B_y, hinged_A_x,
  hinged_A_y, hinged_B_x, hinged_B_y, joints_given_x, joints_given_y, seamless, story_columns.leaning, story_columns_y.leaning,
  sway_buckling_x, sway_buckling_y, sway_x, sway_y, tension_field, tension_raises_C_b, twists]
catalogue quantities: [section, steel]
cells of section: [A, I_t, I_u, I_v, I_w, I_y, I_yz, I_z, W_el_y, W_el_z, W_pl_y, W_pl_z, a_w, b, d, finish, gap,
  h, h_o, i_0, i_u, i_v, i_y, i_z, mass, r, r_2, r_component, r_i, r_ib, r_o, shape, t, t_f, t_w, tan_alpha, u_0,
  v_0, y_0, y_c, z_0, z_c]
cells of steel: [F_u, F_y, F_y_round, F_y_shaped, t_confirmed, t_grade]
choice quantities: [analysis, beams_A_x.far_end, beams_A_y.far_end, beams_B_x.far_end, beams_B_y.far_end, compression_class,
  connected_leg, connectors, end_A_x, end_A_y, end_B_x, end_B_y, end_conditions_x, end_conditions_y, finish, flange_class,
  load_level, method, restraint_x, restraint_y, shape, stem_in, symmetry, truss, wall_class, web_class]
choices of analysis: [direct, effective_length]
choices of beams_A_x.far_end: [fixed, framed, pinned]
choices of beams_A_y.far_end: [fixed, framed, pinned]
choices of beams_B_x.far_end: [fixed, framed, pinned]
choices of beams_B_y.far_end: [fixed, framed, pinned]
choices of compression_class: [nonslender, slender]
choices of connected_leg: [both, long, short]
choices of connectors: [pretensioned, snug_tight, welded]
choices of end_A_x: [fixed, fixed_footing, framed, pinned, pinned_footing]
choices of end_A_y: [fixed, fixed_footing, framed, pinned, pinned_footing]
choices of end_B_x: [fixed, fixed_footing, framed, pinned, pinned_footing]
choices of end_B_y: [fixed, fixed_footing, framed, pinned, pinned_footing]
choices of end_conditions_x: [fixed_fixed, fixed_free, fixed_guided, fixed_pinned, pinned_guided, pinned_pinned]
choices of end_conditions_y: [fixed_fixed, fixed_free, fixed_guided, fixed_pinned, pinned_guided, pinned_pinned]
choices of finish: [cold, hot]
choices of flange_class: [compact, noncompact, slender]
choices of load_level: [bottom_flange, top_flange, web]
choices of method: [LRFD]
choices of restraint_x: [both_fixed, both_pinned, both_restrained, one_pinned]
choices of restraint_y: [both_fixed, both_pinned, both_restrained, one_pinned]
choices of shape: [CHS, RHS, SHS, angle, channel, double_angle, rolled_I, tee, welded_I, welded_box]
choices of stem_in: [compression, tension]
choices of symmetry: [about_x, about_y, double, none]
choices of truss: [planar, space]
choices of wall_class: [compact, noncompact, slender]
choices of web_class: [compact, noncompact, slender]
inputs from the catalogue astm-iram-steels: [steel]
inputs from the catalogue sections: [section]
list quantities: [beams_A_x, beams_A_y, beams_B_x, beams_B_y, columns_A_x, columns_A_y, columns_B_x, columns_B_y,
  story_columns, story_columns_y]
note ids: [second_order_x, second_order_y]
number quantities: [B_1x, B_1y, B_2x, B_2y, B_tee, C_b, C_m_ends_x, C_m_ends_y, C_m_span_x, C_m_span_y, C_mx, C_my,
  C_v2, C_v2_minor, G_A_x, G_A_y, G_B_x, G_B_y, G_restrained_x, G_restrained_y, H, KL_r, KL_r_m, KL_r_m_rigid, KL_r_o,
  KL_r_tension, KL_r_x, KL_r_y, K_braced_x, K_braced_y, K_chart_x, K_chart_y, K_recommended_x, K_recommended_y,
  K_sway_x, K_sway_y, K_x, K_y, K_z, Psi_x, Psi_y, Q, Q_a, Q_s, Q_s_angle, Q_s_rolled, Q_s_stem, Q_s_welded, U,
  alpha_junction, beams_A_x.E_ratio, beams_A_y.E_ratio, beams_B_x.E_ratio, beams_B_y.E_ratio, columns_A_x.E_ratio,
  columns_A_y.E_ratio, columns_B_x.E_ratio, columns_B_y.E_ratio, k_c, k_v, k_v_minor, k_v_web, lambda_c, lambda_cy,
  lambda_e, lambda_f, lambda_leg, lambda_p_wall, lambda_pf, lambda_pw, lambda_r_wall, lambda_r_wall_c, lambda_rf,
  lambda_rf_c, lambda_rw, lambda_rw_c, lambda_w, lambda_wall, moment_ratio_x, moment_ratio_y, phi_b, phi_c, phi_t_rupture,
  phi_t_yield, phi_v, ratio_Mx, ratio_My, ratio_P, ratio_P_e1x, ratio_P_e1y, ratio_P_y, separation_ratio, story_columns.K,
  story_columns.tau_b, story_columns_y.K, story_columns_y.tau_b, tan_alpha, u_interaction, x_braced_x, x_braced_y,
  x_sway_x, x_sway_y]
number quantities in N^-2 mm^4: [X_2]
number quantities in N^1: [H_story, H_story_y, P_c, P_e1x, P_e1y, P_e_columns, P_e_columns_y, P_e_drift, P_e_drift_y,
  P_e_story, P_e_story_y, P_ltx, P_lty, P_mf, P_mf_y, P_n, P_n_rupture, P_n_yield, P_nt, P_r, P_story, P_story_y,
  P_sway_x, P_sway_y, P_t, P_t_rupture, P_t_yield, V_c, V_c_minor, V_n, V_n_minor, V_n_round, V_n_web, V_r, V_r_minor,
  story_columns.P, story_columns_y.P]
number quantities in N^1 mm^-2: [E, F_L, F_cr, F_cr_flexural, F_cr_shear, F_cr_shear_long, F_cr_shear_short, F_cr_torsional,
  F_cr_unreduced, F_cry, F_crz, F_e_asymmetric, F_e_doubly_symmetric, F_e_symmetric_x, F_e_symmetric_y, F_e_torsional,
  F_ex, F_ey, F_ez, F_residual, F_u, F_y, F_y_round, F_y_shaped, G, X_1, f_local]
number quantities in N^1 mm^-2 s^2: [mass]
number quantities in N^1 mm^-4 s^2: [rho_steel]
number quantities in N^1 mm^1: [M_A, M_B, M_C, M_cr, M_cr_box, M_cx, M_cy, M_limit, M_ltx, M_lty, M_max, M_n_wall,
  M_ntx, M_nty, M_nx, M_nx_flb, M_nx_flb_box, M_nx_flb_elastic, M_nx_flb_tee, M_nx_local_tee, M_nx_ltb, M_nx_ltb_box,
  M_nx_ltb_tee, M_nx_wlb, M_nx_wlb_box, M_ny, M_ny_flb, M_ny_flb_box, M_ny_wlb_box, M_px, M_py, M_rx, M_ry, M_yx,
  T_r]
number quantities in mm^1: [D_junction, L, L_b, L_c1x, L_c1y, L_cx, L_cy, L_cz, L_p, L_r, L_story, L_story_y, L_v,
  L_x, L_y, L_z, a_w, b, b_e, b_ex, b_ey, b_flat, b_mid, beams_A_x.L, beams_A_y.L, beams_B_x.L, beams_B_y.L, columns_A_x.L,
  columns_A_y.L, columns_B_x.L, columns_B_y.L, connector_spacing, d, drift, drift_y, e_corner_i, e_corner_o, e_fillet,
  e_toe, gap, h, h_e, h_mid, h_o, h_w, p_wall, r, r_0, r_2, r_component, r_i, r_ib, r_junction, r_o, r_w, r_x, r_y,
  r_z, stiffener_spacing, story_columns.L, story_columns_y.L, t, t_confirmed, t_f, t_flange_x, t_flange_y, t_grade,
  t_max, t_w, u_0, v_0, x_0, x_a, x_c, x_s, y_0, y_L, y_a, y_c, y_s, z_L]
number quantities in mm^2: [A_L, A_corner_i, A_corner_o, A_e, A_e_net, A_enclosed, A_fillet, A_g, A_n, A_toe, A_w,
  A_w_minor]
number quantities in mm^3: [S_ex, S_ey, S_x, S_xc, S_y, Z_x, Z_y, k_beams_A_x, k_beams_A_y, k_beams_B_x, k_beams_B_y,
  k_columns_A_x, k_columns_A_y, k_columns_B_x, k_columns_B_y]
number quantities in mm^4: [I_corner_i, I_corner_o, I_fillet, I_toe, I_u, I_v, I_x, I_xy, I_xy_L, I_y, I_y_L, I_z_L,
  J, beams_A_x.I, beams_A_y.I, beams_B_x.I, beams_B_y.I, columns_A_x.I, columns_A_y.I, columns_B_x.I, columns_B_y.I,
  story_columns.I, story_columns_y.I]
number quantities in mm^6: [C_w]
verify ids: [built_up_spacing, compression, flexure_x, flexure_y, interaction, shear, shear_minor, shear_resultant,
  slenderness, tension, tension_slenderness]
