catalogue quantities: [section]
cells of section: [A, I_t, I_u, I_v, I_w, I_y, I_yz, I_z, W_el_y, W_el_z, W_pl_y, W_pl_z, a_w, b, d, finish, gap,
  h, i_0, i_u, i_v, i_y, i_z, mass, r, r_2, r_i, r_o, shape, t, t_f, t_w, tan_alpha, u_0, v_0, y_0, y_c, z_0, z_c]
choice quantities: [finish, shape]
choices of finish: [cold, hot]
choices of shape: [CHS, RHS, SHS, angle, channel, double_angle, rolled_I, tee, welded_I, welded_box]
inputs from the catalogue sections: [section]
number quantities: [alpha_junction, tan_alpha]
number quantities in N^1 mm^-2 s^2: [mass]
number quantities in N^1 mm^-4 s^2: [rho_steel]
number quantities in mm^1: [D_junction, a_w, b, b_mid, d, e_corner_i, e_corner_o, e_fillet, e_toe, gap, h, h_mid,
  i_0, i_u, i_v, i_y, i_z, p_wall, r, r_2, r_i, r_junction, r_o, t, t_f, t_max, t_w, u_0, v_0, y_0, y_L, y_c, z_0,
  z_L, z_c]
number quantities in mm^2: [A, A_L, A_corner_i, A_corner_o, A_enclosed, A_fillet, A_toe]
number quantities in mm^3: [W_el_y, W_el_z, W_pl_y, W_pl_z]
number quantities in mm^4: [I_corner_i, I_corner_o, I_fillet, I_t, I_toe, I_u, I_v, I_y, I_y_L, I_yz, I_z, I_z_L]
number quantities in mm^6: [I_w]
