boolean quantities: [bars_in_rectangle, bars_in_ring, braced_y, braced_z, confined, confinement, cover_prevents_buckling,
  fully_covered, has_studs, high_shear, lateral_load_y, lateral_load_z, linear_y, linear_z, moment_from_eccentricity,
  share_shear]
catalogue quantities: [concrete, inner_section, rebar, section, steel]
cells of concrete: [f_ck]
cells of inner_section: [A, I_y, I_z, W_pl_y, W_pl_z, b, d, finish, gap, h, r, r_2, r_i, r_o, shape, t, t_f, t_w,
  y_c, z_c]
cells of rebar: [f_sk]
cells of section: [A, I_t, I_u, I_v, I_w, I_y, I_yz, I_z, W_el_y, W_el_z, W_pl_y, W_pl_z, a_w, b, d, finish, gap,
  h, i_0, i_u, i_v, i_y, i_z, mass, r, r_2, r_i, r_o, shape, t, t_f, t_w, tan_alpha, u_0, v_0, y_0, y_c, z_0, z_c]
cells of steel: [steel_grade]
choice quantities: [composite_type, curve_y, curve_z, finish, finish_inner, load_into, outline, shape, shape_inner,
  steel_grade]
choices of composite_type: [crossed_I, encased, filled, filled_with_I, partially_encased]
choices of curve_y: [a, a0, b, c, d]
choices of curve_z: [a, a0, b, c, d]
choices of finish: [cold, hot]
choices of finish_inner: [cold, hot]
choices of load_into: [concrete, end_plate, steel]
choices of outline: [box, circle, cross, encased, partial]
choices of shape: [CHS, RHS, SHS, angle, channel, double_angle, rolled_I, tee, welded_I, welded_box]
choices of shape_inner: [CHS, RHS, SHS, angle, channel, double_angle, rolled_I, tee, welded_I, welded_box]
choices of steel_grade: [S235, S275, S355, S420, S450, S460]
inputs from the catalogue concretes: [concrete]
inputs from the catalogue rebars: [rebar]
inputs from the catalogue sections: [inner_section, section]
inputs from the catalogue steels: [steel]
integer quantities: [n_bars, n_bars_y, n_bars_z, n_webs, stud_rows, studs_per_row]
list quantities: [bars, plates]
not_checked ids: [concrete_shear_y, concrete_shear_z, lateral_torsional_buckling, links, load_introduction_not_given,
  local_bearing_not_given, longitudinal_shear_not_given, minor_axis_connectors, moment_introduction, stud_spacing]
note ids: [bars_not_counted, clean_steel, confinement_in_buckling, cover_not_counted, no_stud_friction, permanent_above_total,
  thin_cover]
number quantities: [K_0, K_e, K_e_II, Phi_y, Phi_z, alpha_M, alpha_c, alpha_junction, alpha_y, alpha_z, area_ratio,
  beta_c, beta_y, beta_z, chi_y, chi_z, delta, delta_long, delta_short, eta_a, eta_a0, eta_c, eta_c0, eta_cL, gamma_C,
  gamma_M0, gamma_M1, gamma_S, k_imp_y, k_imp_z, k_s, k_y, k_z, lambda_max, lambda_y, lambda_z, mu, mu_d_y, mu_d_z,
  phi_t, plate_slenderness, plate_slenderness_max, plates.in_y, plates.in_z, psi_y, psi_z, rho_s, rho_tube, rho_y,
  rho_z, tan_alpha, v_y, v_z]
number quantities in N^1: [N_1_Ed, N_D_Rd, N_Ed, N_G_Ed, N_b_y_Rd, N_b_z_Rd, N_cr_eff_y, N_cr_eff_z, N_cr_y, N_cr_z,
  N_intro_Ed, N_pl_M1_Rd, N_pl_Rd, N_pl_Rk, N_pl_V_Rd, N_pl_confined_Rd, N_pl_unconfined_Rd, N_pm_Rd, P_Rd, P_friction_Rd,
  V_L_Ed, V_L_Rd, V_L_bond_Rd, V_L_studs_Rd, V_a_y_Ed, V_a_z_Ed, V_c_y_Ed, V_c_z_Ed, V_pl_a_y_Rd, V_pl_a_z_Rd, V_y_Ed,
  V_z_Ed]
number quantities in N^1 mm^-2: [E_a, E_c_eff, E_cm, E_s, f_c, f_cd, f_ck, f_sd, f_sk, f_y, f_yd, sigma_c_Rd, tau_Ed,
  tau_Rd, tau_web_Ed]
number quantities in N^1 mm^-2 s^2: [mass]
number quantities in N^1 mm^-4 s^2: [rho_steel]
number quantities in N^1 mm^1: [M_II_y_Ed, M_II_z_Ed, M_amp_y_Ed, M_amp_z_Ed, M_an_V_y_Rd, M_an_V_z_Rd, M_an_y_Rd,
  M_an_z_Rd, M_h_y, M_h_z, M_imp_y_Ed, M_imp_z_Ed, M_max_V_y_Rd, M_max_V_z_Rd, M_max_y_Rd, M_max_z_Rd, M_n_V_y_Rd,
  M_n_V_z_Rd, M_n_y_Rd, M_n_z_Rd, M_pl_N_y_Rd, M_pl_N_z_Rd, M_pl_V_y_Rd, M_pl_V_z_Rd, M_pl_a_y_Rd, M_pl_a_z_Rd,
  M_pl_y_Rd, M_pl_z_Rd, M_s_y, M_s_z, M_y_Ed, M_y_Rd, M_z_Ed, M_z_Rd, T_Ed]
number quantities in N^1 mm^2: [EI_eff_II_y, EI_eff_II_z, EI_eff_y, EI_eff_z]
number quantities in mm^1: [D_junction, L, L_II_y, L_II_z, L_cr_y, L_cr_z, L_intro, R_c, R_m, a_w, b, b_c, b_c_eff,
  b_inner, b_mid, bars.d, bars.y, bars.z, c_cross, c_y, c_z, d, d_bar, d_inner, d_min, e, e_0_y, e_0_z, e_corner_i,
  e_corner_i_inner, e_corner_o, e_corner_o_inner, e_fillet, e_fillet_inner, e_toe, e_toe_inner, gap, gap_inner,
  h, h_c, h_c_eff, h_inner, h_mid, h_n_V_y, h_n_V_z, h_n_y, h_n_z, h_w, h_w_max, i_0, i_u, i_v, i_y, i_z, p_bond,
  p_wall, plates.y_1, plates.y_2, plates.z_1, plates.z_2, r, r_2, r_2_inner, r_a, r_a_inner, r_bars, r_i, r_i_inner,
  r_inner, r_junction, r_o, r_o_inner, s_fillet, s_fillet_inner, t, t_a_max, t_f, t_f_inner, t_inner, t_max, t_max_inner,
  t_w, t_w_inner, u_0, v_0, y_0, y_L, y_L_inner, y_bars, y_c, y_c_inner, z_0, z_L, z_L_inner, z_bars, z_c, z_c_inner]
number quantities in mm^2: [A, A_1, A_L, A_L_inner, A_a, A_bars, A_c, A_corner_i, A_corner_i_inner, A_corner_o,
  A_corner_o_inner, A_enclosed, A_fillet, A_fillet_inner, A_inner, A_lost, A_s, A_s_provided, A_toe, A_toe_inner,
  A_total, A_v_y, A_v_z]
number quantities in mm^3: [W_bars_y, W_bars_z, W_el_y, W_el_z, W_lost_y, W_lost_z, W_n_V_y, W_n_V_z, W_n_y, W_n_z,
  W_overhang_y, W_overhang_z, W_pa_y, W_pa_z, W_pan_V_y, W_pan_V_z, W_pan_y, W_pan_z, W_pc_y, W_pc_z, W_pcn_V_y,
  W_pcn_V_z, W_pcn_y, W_pcn_z, W_pl_y, W_pl_y_inner, W_pl_z, W_pl_z_inner, W_ps_y, W_ps_z, W_psn_V_y, W_psn_V_z,
  W_psn_y, W_psn_z, W_total_y, W_total_z]
number quantities in mm^4: [I_a_y, I_a_z, I_bars_y, I_bars_z, I_c_y, I_c_z, I_corner_i, I_corner_i_inner, I_corner_o,
  I_corner_o_inner, I_fillet, I_fillet_inner, I_overhang_y, I_overhang_z, I_s_y, I_s_z, I_t, I_toe, I_toe_inner,
  I_total_y, I_total_z, I_u, I_v, I_y, I_y_L, I_y_L_inner, I_y_inner, I_yz, I_z, I_z_L, I_z_L_inner, I_z_inner]
number quantities in mm^6: [I_w]
scope ids: [M_II_y_needs_its_force, M_II_z_needs_its_force, M_amp_y_needs_its_force, M_amp_z_needs_its_force, V_a_y_needs_its_force,
  V_a_z_needs_its_force, concrete_classes, depth_to_width, diagram_h_y, diagram_h_z, diagram_s_y, diagram_s_z, least_reinforcement,
  least_steel, local_buckling, most_steel, slenderness_y, slenderness_z, steel_grades, width_of_encasement]
verify ids: [bending_y, bending_z, biaxial_y, biaxial_z, buckling_y, buckling_z, compression, load_introduction,
  local_bearing, longitudinal_shear, longitudinal_shear_web, shear_y, shear_z]
