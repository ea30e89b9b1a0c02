name: Angle 100x75x9, S355, class 4, compression
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: angle, h: 100 mm, b: 75 mm, t: 9 mm, y_c: 19.14 mm, y_0: 14.64 mm, z_0: 26.96 mm, u_0: 25.77 mm,
    v_0: 16.65 mm, I_u: 180.2 cm4, I_v: 38.45 cm4, A: 15.05 cm2, I_y: 147.7 cm4, I_z: 70.97 cm4,
    W_el_y: 21.54 cm3, W_el_z: 12.7 cm3, I_t: 4.323 cm4, I_w: 24.73 cm6,
  }
  steel: S355
  L: 0.58 m
  N_Ed: 349 kN
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 355.000 MPa, epsilon: 0.813617, section_class: 4, section_class_N: 4, N_c_Rd: 508.833 kN, curve_y: b,
  lambda_y: 0.219368, chi_y: 0.993132, N_b_y_Rd: 482.369 kN, N_cr_y: 11102.4 kN, curve_z: b, lambda_z: 0.474901,
  chi_z: 0.895168, N_b_z_Rd: 434.787 kN, N_cr_z: 2368.97 kN, N_cr_T: 1526.23 kN, N_cr_TF: 1296.96 kN,
  lambda_T: 0.641829, N_b_T_Rd: 396.099 kN, u_compression: 0.685883, u_flexural_buckling_y: 0.723513,
  u_flexural_buckling_z: 0.802692, u_torsional_buckling: 0.881093,
}
---
name: Angle 110x110x12, S420, class 4, compression
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: angle, h: 110 mm, b: 110 mm, t: 12 mm, y_c: 31.47 mm, y_0: 25.47 mm, z_0: 25.47 mm, u_0: 36.02 mm,
    v_0: 0.000000000000005024 mm, I_u: 442.8 cm4, I_v: 115.5 cm4, A: 25.14 cm2, I_y: 279.1 cm4, I_z: 279.1 cm4,
    W_el_y: 35.54 cm3, W_el_z: 35.54 cm3, I_t: 12.84 cm4, I_w: 108 cm6,
  }
  steel: S420
  L: 2.2 m
  N_Ed: 68.9 kN
  L_cr_z: 1.8 m
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 420.000 MPa, epsilon: 0.748013, section_class: 4, section_class_N: 4, A_eff: 25.1400 cm2,
  e_N_z: 0.00000 mm, W_eff_z: 25.9520 cm3, N_c_Rd: 1005.60 kN, curve_y: b, lambda_y: 0.746220, chi_y: 0.756980,
  N_b_y_Rd: 726.618 kN, N_cr_y: 1896.19 kN, curve_z: b, lambda_z: 1.46110, chi_z: 0.356941, N_b_z_Rd: 342.625 kN,
  N_cr_z: 494.602 kN, N_cr_T: 2969.65 kN, N_cr_TF: 1418.12 kN, lambda_T: 0.862880, N_b_T_Rd: 657.482 kN,
  u_compression: 0.0685163, u_flexural_buckling_y: 0.0948228, u_flexural_buckling_z: 0.201095,
  u_torsional_buckling: 0.104794,
}
---
name: Angle 160x80x14, S355, class 3, compression
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: angle, h: 160 mm, b: 80 mm, t: 14 mm, y_c: 18.51 mm, y_0: 11.51 mm, z_0: 51.05 mm, u_0: 23.82 mm,
    v_0: 46.6 mm, I_u: 871.3 cm4, I_v: 90.51 cm4, A: 31.82 cm2, I_y: 823.2 cm4, I_z: 138.6 cm4,
    W_el_y: 80.75 cm3, W_el_z: 22.54 cm3, I_t: 21.76 cm4, I_w: 302.6 cm6,
  }
  steel: S355
  L: 3.2 m
  N_Ed: 252 kN
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: fail}
stated: {
  f_y: 355.000 MPa, epsilon: 0.813617, section_class: 3, section_class_N: 3, N_c_Rd: 1075.82 kN, curve_y: b,
  lambda_y: 0.800333, chi_y: 0.724249, N_b_y_Rd: 743.744 kN, N_cr_y: 1763.55 kN, curve_z: b, lambda_z: 2.48317,
  chi_z: 0.141437, N_b_z_Rd: 145.244 kN, N_cr_z: 183.196 kN, N_cr_T: 3069.99 kN, N_cr_TF: 179.015 kN,
  lambda_T: 2.51200, N_b_T_Rd: 142.182 kN, u_compression: 0.234240, u_flexural_buckling_y: 0.338826,
  u_flexural_buckling_z: 1.73501, u_torsional_buckling: 1.77238,
}
---
name: Angle 45x45x4.5, S355, class 4, compression
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: angle, h: 45 mm, b: 45 mm, t: 4.5 mm, y_c: 12.57 mm, y_0: 10.32 mm, z_0: 10.32 mm, u_0: 14.6 mm,
    v_0: 0.000000000000001256 mm, I_u: 11.32 cm4, I_v: 2.974 cm4, A: 3.9 cm2, I_y: 7.148 cm4, I_z: 7.148 cm4,
    W_el_y: 2.204 cm3, W_el_z: 2.204 cm3, I_t: 0.2993 cm4, I_w: 0.3955 cm6,
  }
  steel: S355
  L: 1.4 m
  N_Ed: 3.52 kN
  torsion_restrained: true
  interaction_method: A
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 355.000 MPa, epsilon: 0.813617, section_class: 4, section_class_N: 4, A_eff: 3.90000 cm2,
  e_N_z: 0.00000 mm, W_eff_z: 1.67298 cm3, N_c_Rd: 131.857 kN, curve_y: b, lambda_y: 1.07545, chi_y: 0.550027,
  N_b_y_Rd: 69.2283 kN, N_cr_y: 119.704 kN, curve_z: b, lambda_z: 2.09819, chi_z: 0.192256, N_b_z_Rd: 24.1981 kN,
  N_cr_z: 31.4488 kN, u_compression: 0.0266956, u_flexural_buckling_y: 0.0508462,
  u_flexural_buckling_z: 0.145466,
}
---
name: RHS 350x250x6.3, S235, class 4, compression with shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs:
  section: {
    shape: RHS, finish: cold, h: 350 mm, b: 250 mm, t: 6.3 mm, A: 72.65 cm2, I_y: 12920 cm4, I_z: 7744 cm4,
    W_el_y: 738.5 cm3, W_el_z: 619.5 cm3, I_t: 15290 cm4, W_pl_y: 876.2 cm3, W_pl_z: 698 cm3,
  }
  steel: S235
  L: 12 m
  N_Ed: 21.9 kN
  M_z_Ed: 0 kNm
  V_y_Ed: -270 kN
  L_cr_z: 8.4 m
  gamma_M0: 1.05
  gamma_M1: 1.1
expect: {status: pass}
stated: {
  f_y: 235.000 MPa, epsilon: 1.00000, c_t_web: 52.5556, c_t_flange: 36.6825, class_N_web: 4, class_N_flange: 2,
  limit_N_1: 33.0000, limit_N_2: 38.0000, limit_N_3: 42.0000, class_web: 4, class_flange: 2, section_class: 4,
  section_class_N: 4, rho_web: 0.823791, rho_flange: 1.00000, psi_p_y: -1.00000, rho_p_y: 1.00000,
  I_eff_y: 12920.0 cm4, psi_p_z: -0.893590, rho_p_z: 1.00000, I_eff_z: 7169.07 cm4, A_eff: 65.2988 cm2,
  e_N_z: 0.00000 mm, W_eff_y: 738.286 cm3, W_eff_z: 545.204 cm3, N_c_Rd: 1461.45 kN, V_pl_y_Rd: 391.149 kN,
  rho_y: 0.144817, N_V_Rd: 1373.27 kN, curve_y: c, lambda_y: 0.908400, chi_y: 0.594677, N_b_y_Rd: 829.587 kN,
  N_cr_y: 1859.60 kN, curve_z: c, lambda_z: 0.821341, chi_z: 0.648759, N_b_z_Rd: 905.031 kN, N_cr_z: 2274.71 kN,
  u_compression: 0.0149851, u_shear_y: 0.690274, u_axial_shear: 0.0159474, u_flexural_buckling_y: 0.0263987,
  u_flexural_buckling_z: 0.0241981,
}
