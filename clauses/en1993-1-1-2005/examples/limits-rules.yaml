name: Axial force equal to the share of the web
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, n: 0.25, a_web: 0.25, M_V_z_Rd: 100 kNm}
stated: {M_N_z_Rd: 100.000 kNm}
---
name: Axial force equal to the resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, section_class: 1, n: 1}
stated: {plastic_interaction: false}
---
name: The exponent of a box stops at 6
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: RHS, n: 0.95}
stated: {alpha_biaxial: 6.00000}
---
name: Table B.2 at a slenderness of 0.4
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section_class: 2, twists: true, lambda_z: 0.4, n_z: 0.5, C_mLT: 0.75}
stated: {k_zy: 0.960000}
---
name: Table B.2 below a slenderness of 0.4
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section_class: 2, twists: true, lambda_z: 0.39, n_z: 0.5, C_mLT: 0.75}
stated: {k_zy: 0.961000}
---
name: Far above the buckling resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, section_class: 1, twists: true, lambda_z: 0.1, n_z: 20, C_mLT: 0.4, C_mz: 1}
stated: {k_zy: 0.00000, k_zz: 0.00000}
---
name: Table B.3 on its limits
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  M_y_Ed: 10 kNm, M_z_Ed: 10 kNm, M_h_y: 10 kNm, M_s_y: 0 kNm, psi_y: -0.5, M_h_z: 10 kNm, M_s_z: -10 kNm,
  psi_z: 0, load_z: point, M_h_LT: 10 kNm, M_s_LT: -8 kNm, psi_LT: 0, load_LT: uniform,
}
stated: {C_my: 0.40000, C_mz: 0.80000, C_mLT: 0.74000}
---
name: On the plateau of the rolled curves
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {lambda_LT: 0.4}
stated: {chi_LT_rolled: 1.00000}
---
name: On the limiting slenderness of Annex A
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {lambda_0: 0.2, lambda_0_lim: 0.2, C_my_0: 0.8, N_Ed: 1 kN}
stated: {C_my_A: 0.80000, C_mLT_A: 1.00000}
---
name: The permissions to ignore buckling, on their slenderness limits
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {ignore_small_buckling: true, lambda_y: 0.2, lambda_LT: 0.4}
stated: {buckling_ignored_y: true, ltb_ignored: true}
---
name: The permissions to ignore buckling, on their load limits
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  ignore_small_buckling: true, lambda_y: 1, N_Ed: 40 kN, N_cr_y: 1000 kN, lambda_LT: 1, M_y_Ed: 16 kNm,
  M_cr: 100 kNm,
}
stated: {buckling_ignored_y: true, ltb_ignored: true}
---
name: The permissions to ignore buckling, just past their limits
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  ignore_small_buckling: true, lambda_y: 0.21, N_Ed: 41 kN, N_cr_y: 1000 kN, lambda_LT: 0.41, M_y_Ed: 17 kNm,
  M_cr: 100 kNm,
}
stated: {buckling_ignored_y: false, ltb_ignored: false}
---
name: Lengths equal to that of the member
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {L: 4 m, L_cr_y: 4 m, L_LT: 4 m, M_y_Ed: 10 kNm, M_y_sway_Ed: -10 kNm, B_2_y: 1.5}
stated: {may_sway_y: false, restrained_between_ends: false, M_y: 25.0000 kNm}
---
name: A straight line given by its mid-length moment
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, psi_y: 0, M_s_y: 501 kNm, M_h_LT: 1000 kNm, psi_LT: 0, M_s_LT: 501 kNm,
}
stated: {span_load_y: false, span_load_LT: false, C_1: 1.77000}
---
name: A line that is just not straight
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, psi_y: 0, M_s_y: 501.05 kNm}
stated: {span_load_y: true, span_load_LT: true}
---
name: Table 6.6, uniform load, psi 1, within one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -490 kNm, psi_y: 1, load_y: uniform}
stated: {k_c: 0.900000}
---
name: Table 6.6, uniform load, psi 1, beyond one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -489.5 kNm, psi_y: 1, load_y: uniform}
stated: {k_c: 1.000000}
---
name: Table 6.6, uniform load, psi 0, within one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -490 kNm, psi_y: 0, load_y: uniform}
stated: {k_c: 0.910000}
---
name: Table 6.6, uniform load, psi 0, beyond one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -489.5 kNm, psi_y: 0, load_y: uniform}
stated: {k_c: 1.000000}
---
name: Table 6.6, point load, psi 1, within one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -990 kNm, psi_y: 1, load_y: point}
stated: {k_c: 0.770000}
---
name: Table 6.6, point load, psi 1, beyond one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -989.5 kNm, psi_y: 1, load_y: point}
stated: {k_c: 1.000000}
---
name: Table 6.6, point load, psi 0, within one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -823.4 kNm, psi_y: 0, load_y: point}
stated: {k_c: 0.820000}
---
name: Table 6.6, point load, psi 0, beyond one per cent
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {M_y_Ed: 1000 kNm, M_h_y: 1000 kNm, M_s_y: -822.9 kNm, psi_y: 0, load_y: point}
stated: {k_c: 1.000000}
---
name: C_1 at psi = -0.875
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: -0.875}
stated: {C_1: 2.560000}
---
name: C_1 at psi = -0.625
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: -0.625}
stated: {C_1: 2.450000}
---
name: C_1 at psi = -0.375
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: -0.375}
stated: {C_1: 2.190000}
---
name: C_1 at psi = -0.125
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: -0.125}
stated: {C_1: 1.910000}
---
name: C_1 at psi = 0.125
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: 0.125}
stated: {C_1: 1.645000}
---
name: C_1 at psi = 0.375
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: 0.375}
stated: {C_1: 1.415000}
---
name: C_1 at psi = 0.625
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: 0.625}
stated: {C_1: 1.225000}
---
name: C_1 at psi = 0.875
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {psi_y: 0.875}
stated: {C_1: 1.070000}
---
name: The rolled curves stay below the elastic critical moment
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, ltb_method: rolled, lambda_LT: 2, alpha_LT: 0.21, f: 0.8}
stated: {chi_LT: 0.250000, chi_LT_mod: 0.250000}
---
name: Plates whose formula would exceed 1
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: RHS, lambda_p_web: 0.6731, lambda_p_flange: 0.6731}
stated: {rho_web: 1.000000, rho_flange: 1.000000}
---
name: An outstand whose formula would exceed 1
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, lambda_p_flange: 0.7481}
stated: {rho_flange: 1.000000}
---
name: A shift of the y axis that is given
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  section_class: 4, N_Ed: 100 kN, M_y_Ed: 3 kNm, e_N_y: -20 mm, chi_LT_mod: 0.5, M_y_Rk: 100 kNm,
  M_V_y_Rd: 50 kNm,
}
stated: {Delta_M_y: 2.00000 kNm, m_y: 0.100000, m_section_y: 0.100000}
---
name: A tie exactly at its resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 600, steel: S460, L: 1 m, N_Ed: -100 kN, N_t_Rd: 100 kN}
expect: {status: pass}
stated: {u_tension: 1.00000}
---
name: A strut exactly at each resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 600, steel: S460, L: 1 m, N_Ed: 100 kN, N_c_Rd: 100 kN, N_b_y_Rd: 100 kN, N_b_z_Rd: 100 kN,
  N_b_T_Rd: 100 kN,
}
expect: {status: pass}
stated: {u_compression: 1.00000}
---
name: A beam exactly at each resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 600, steel: S460, L: 1 m, M_y_Ed: 100 kNm, M_c_y_Rd: 100 kNm, M_b_Rd: 100 kNm}
expect: {status: pass}
stated: {u_bending_y: 1.00000}
---
name: A web exactly at each resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 600, steel: S460, L: 1 m, V_z_Ed: 100 kN, V_pl_z_Rd: 100 kN, V_b_z_Rd: 100 kN}
expect: {status: pass}
stated: {u_shear_z: 1.00000, u_shear_buckling_z: 1.00000}
---
name: Sway by method 1 takes a uniform moment
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {L: 4 m, sway_y: true, L_cr_z: 5 m, psi_y: -1, psi_z: -1, ratio_cr_y: 0.5, ratio_cr_z: 0.25}
stated: {C_my_0: 1.12060, C_mz_0: 1.06030}
---
name: A long buckling length takes the worse of sway and end moments
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {L: 4 m, L_cr_y: 6 m, L_cr_z: 6 m, psi_y: -1, psi_z: 0.9}
stated: {C_my: 0.900000, C_mz: 0.960000}
---
name: A long buckling length takes the worse of sway and a load in the span
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  L: 4 m, L_cr_y: 6 m, L_cr_z: 6 m, M_y_Ed: 10 kNm, M_h_y: 0 kNm, M_s_y: 10 kNm, M_z_Ed: 10 kNm, M_h_z: 10 kNm,
  M_s_z: -5 kNm, psi_z: 1,
}
stated: {C_my: 0.950000, C_mz: 0.900000}
---
name: Lateral restraints beyond the ends take a uniform moment
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {L: 3 m, L_LT: 6 m, psi_y: 0}
stated: {C_1: 1.00000, k_c: 1.00000, C_mLT: 1.00000, C_my: 0.600000}
---
name: Lateral restraints at the ends take the diagram
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {L: 3 m, L_LT: 3 m, psi_y: 0}
stated: {C_1: 1.77000, C_mLT: 0.600000}
---
name: Method 1 without compression, a_LT = 0
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {lambda_0: 0.5, lambda_0_lim: 0.2, C_my_0: 0.8, a_LT: 0}
stated: {C_my_A: 0.800000}
---
name: Method 1 without compression, a_LT = 0.5
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {lambda_0: 0.5, lambda_0_lim: 0.2, C_my_0: 0.8, a_LT: 0.5}
stated: {C_my_A: 1.00000}
---
name: A tie without holes interacts through its plastic resistance
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {A: 100 cm2, steel: S460, t_max: 10 mm, N_Ed: -2300 kN, A_net: 100 cm2}
stated: {N_t_Rd: 4600.00 kN, n: 0.500000}
---
name: A tie with holes interacts through its net section
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {A: 100 cm2, steel: S460, t_max: 10 mm, N_Ed: -2300 kN, A_net: 80 cm2}
stated: {N_t_Rd: 3110.40 kN, n: 0.739455}
---
name: A section declared class 4 takes its effective area in compression
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  shape: rolled_I, section_class: 4, section_class_N: 3, A: 100 cm2, A_lost_web: 2 cm2, A_lost_flange: 0 cm2,
  f_y: 300 MPa,
}
stated: {N_c_Rd: 2940.00 kN}
---
name: Equation 6.30
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section: {shape: welded_I, h: 400 mm, b: 200 mm, t_f: 20 mm, t_w: 10 mm}, f_y: 235 MPa, rho_z: 0.25}
stated: {M_V_y_Rd: 414.305 kNm, M_V_z_Rd: 95.5863 kNm}
---
name: Load height between restraints, with a given C_1
source: Model-computed from the pack's stated rule for C_2
basis: computed
code: en1993-1-1-2005
inputs: {L: 6 m, L_LT: 2 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm, C_1: 1.3}
stated: {C_2: 0.175623}
---
name: A load at the shear centre needs no diagram
source: The pack's own requirements
basis: computed
code: en1993-1-1-2005
inputs: {L: 6 m, M_y_Ed: 100 kNm, z_g: 0 mm}
stated: {C_2: 0.0000}
---
name: C_1 with a load in the span stops at 2.5
source: Model-computed from the pack's stated rule for C_1; uncapped it is 2.64
basis: computed
code: en1993-1-1-2005
inputs: {L: 6 m, M_y_Ed: 100 kNm, M_h_y: 100 kNm, psi_y: 0, M_s_y: 10 kNm, load_y: point}
stated: {C_1: 2.5000}
---
name: A continuously restrained beam has no slenderness
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 300, steel: S235, L: 6 m, L_LT: 0 m, M_y_Ed: 50 kNm}
stated: {lambda_LT: 0.0000}
---
name: A section declared class 3 keeps its whole area
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, section_class: 3, section_class_N: 3, A: 100 cm2, f_y: 300 MPa}
stated: {N_c_Rd: 3000.00 kN}
---
name: A class 3 circular tube in shear
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section: {shape: CHS, d: 400 mm, t: 5 mm, finish: hot}, f_y: 235 MPa, V_y_Ed: 30 kN, V_z_Ed: 40 kN}
expect: {status: pass}
stated: {section_class_N: 3, u_shear_y: 0.093297}
---
name: A web just stocky enough to hold its effective flange
source: Model-computed from EN 1993-1-5 4.4 and 8, by which the web may be 1732 mm deep
basis: computed
code: en1993-1-1-2005
inputs: {section: {shape: welded_I, h: 1721 mm, b: 600 mm, t_w: 4 mm, t_f: 12 mm}, f_y: 355 MPa}
expect: {status: evaluated, of: [W_eff_y]}
stated: {rho_flange: 0.540162}
---
name: A web just too slender to hold its effective flange
source: Model-computed from EN 1993-1-5 4.4 and 8, by which the web may be 1732 mm deep
basis: computed
code: en1993-1-1-2005
inputs: {section: {shape: welded_I, h: 1791 mm, b: 600 mm, t_w: 4 mm, t_f: 12 mm}, f_y: 355 MPa}
expect: {status: out_of_scope, of: [W_eff_y]}
stated: {rho_flange: 0.540162}
---
name: Filled holes do not weaken a strut
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {holes_filled: true, 
  section: {shape: welded_I, h: 400 mm, b: 200 mm, t_f: 20 mm, t_w: 12 mm}, steel: S235, L: 1 m, L_cr_y: 0 m,
  L_cr_z: 0 m, L_LT: 0 m, N_Ed: 2600 kN, A_net: 80 cm2,
}
expect: {status: pass}
stated: {u_compression: 0.898038}
---
name: A net area equal to the gross is no hole in a flange
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  section: {shape: welded_I, h: 400 mm, b: 200 mm, t_f: 20 mm, t_w: 12 mm}, steel: S355, L: 1 m, L_cr_y: 0 m,
  L_cr_z: 0 m, L_LT: 0 m, M_y_Ed: 300 kNm, A_net: 12320 mm2,
}
expect: {status: pass}
stated: {u_bending_y: 0.442723}
---
name: A class 1 tie in bending passes beyond the linear sum
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {
  section: {shape: welded_I, h: 400 mm, b: 200 mm, t_f: 20 mm, t_w: 12 mm}, steel: S235, L: 1 m, L_cr_y: 0 m,
  L_cr_z: 0 m, L_LT: 0 m, N_Ed: -1000 kN, M_y_Ed: 330 kNm,
}
expect: {status: pass}
stated: {u_bending_axial_y: 0.926813}
---
name: A given shift of the centroid bends a class 4 strut about y
source: Model-computed from the code's tables and formulas
basis: computed
code: en1993-1-1-2005
inputs: {section_class: 4, N_Ed: 500 kN, e_N_y: 10 mm, e_N_z: 0 mm}
stated: {Delta_M_y: 5.00000 kNm, bent_under_axial_force: true}
