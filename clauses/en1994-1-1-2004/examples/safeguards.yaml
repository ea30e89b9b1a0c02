# Forces that must not drop out of the verdict, and the concrete's part in shear.
---
name: A shared shear that the steel could take alone
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, share_shear: true, V_z_Ed: 770 kN,
}
expect: {status: pass}
stated: {v_whole_z: 0.4943}
---
name: A shared shear that relies on the concrete
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, share_shear: true, V_z_Ed: 790 kN,
}
expect: {status: incomplete}
stated: {v_whole_z: 0.5072}
---
name: The concrete carries its share
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, share_shear: true, V_z_Ed: 1200 kN, V_c_z_Rd: 150 kN,
}
expect: {status: pass}
stated: {u_shear_in_concrete_z: 0.6494}
---
name: The concrete does not carry its share
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, share_shear: true, V_z_Ed: 1200 kN, V_c_z_Rd: 50 kN,
}
expect: {status: fail}
stated: {u_shear_in_concrete_z: 1.9483}
---
name: A circular tube shares the resultant
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, share_shear: true, V_z_Ed: 600 kN, V_y_Ed: 600 kN,
}
expect: {status: incomplete}
stated: {v_whole_z: 0.5222}
---
name: Bond carries the longitudinal shear
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 2 m, M_y_Ed: 565 kNm, N_Ed: 1200 kN, moment_from_eccentricity: true, V_z_Ed: 600 kN,
}
expect: {status: pass}
stated: {tau_estimate: 0.5327 MPa}
---
name: Bond may not carry the longitudinal shear
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 2 m, M_y_Ed: 565 kNm, N_Ed: 1200 kN, moment_from_eccentricity: true, V_z_Ed: 700 kN,
}
expect: {status: out_of_scope}
stated: {tau_estimate: 0.6215 MPa}
---
name: Connectors carry the longitudinal shear
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 2 m, M_y_Ed: 565 kNm, N_Ed: 1200 kN, moment_from_eccentricity: true, V_z_Ed: 700 kN, shear_connectors: true,
}
expect: {status: pass}
stated: {tau_estimate: 0.6215 MPa}
---
name: The steel alone carries the bending
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 2 m, M_y_Ed: 500 kNm, V_z_Ed: 700 kN,
}
expect: {status: pass}
stated: {M_pl_a_y_Rd: 557.9 kNm}
---
name: Bending about z relies on the concrete between the flanges
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 3 m, M_z_Ed: 125 kNm, V_y_Ed: 10 kN, tau_Ed: 0.1 MPa,
}
expect: {status: out_of_scope}
stated: {M_pl_a_z_Rd: 117.8 kNm}
---
name: The same, with connectors
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 3 m, M_z_Ed: 125 kNm, V_y_Ed: 10 kN, tau_Ed: 0.1 MPa, shear_connectors: true,
}
expect: {status: pass}
---
name: A permanent load above the total and above the resistance
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 500 kN, N_G_Ed: 9000 kN,
}
expect: {status: fail}
---
name: A permanent load above the total that the column carries
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 500 kN, N_G_Ed: 4000 kN,
}
expect: {status: pass}
---
name: An eccentricity without its moment
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 3000 kN, e: 300 mm,
}
expect: {status: out_of_scope}
---
name: An eccentricity with its moment
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 3000 kN, e: 100 mm, M_y_Ed: 300 kNm,
}
expect: {status: pass}
---
name: A moment from the imperfection given alone
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 500 kN, M_imp_z_Ed: 900 kNm,
}
expect: {status: fail}
---
name: A design moment below the first-order moment
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 900 kNm, M_II_y_Ed: 100 kNm,
}
expect: {status: invalid}
---
name: An amplified moment below the first-order moment
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 900 kNm, M_amp_y_Ed: 100 kNm,
}
expect: {status: invalid}
---
name: A first-order moment below the moment given
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 900 kNm, M_I_y_Ed: 100 kNm,
}
expect: {status: invalid}
---
name: A first-order moment without the moment
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 500 kN, M_I_y_Ed: 900 kNm,
}
expect: {status: invalid}
---
name: A largest shear below the shear given
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, V_z_Ed: 5000 kN, V_max_z_Ed: 100 kN,
}
expect: {status: invalid}
---
name: Shares that do not add up to the shear
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, V_z_Ed: 5000 kN, V_a_z_Ed: 100 kN, V_c_z_Ed: 0 kN,
}
expect: {status: invalid}
---
name: A small share for the steel leaves the rest to the concrete
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, V_z_Ed: 5000 kN, V_a_z_Ed: 100 kN,
}
expect: {status: incomplete}
---
name: Design moments given about both axes act together
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 1 kNm, M_z_Ed: 1 kNm, M_II_y_Ed: 500 kNm, M_II_z_Ed: 500 kNm,
}
expect: {status: fail}
---
name: More load enters the steel than it can carry
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 5000 kN, N_intro_Ed: 4500 kN, load_into: steel,
  stud_rows: 10, studs_per_row: 4, P_Rd: 100 kN,
}
expect: {status: out_of_scope}
---
name: More load enters the concrete than it can carry
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 5000 kN, N_intro_Ed: 2400 kN, load_into: concrete,
  stud_rows: 10, studs_per_row: 4, P_Rd: 100 kN,
}
expect: {status: out_of_scope}
---
name: No amplification about a braced axis
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, braced_y: true, N_Ed: 3000 kN,
}
expect: {status: evaluated, of: [k_imp_y]}
stated: {k_imp_y: 1.0000}
---
name: The imperfection at the critical force
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 16 m, N_Ed: 3000 kN,
}
expect: {status: fail, of: [k_imp_y]}
---
name: The steel's share is given beside the shear
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
inputs: {
  composite_type: filled, section: CHS 406.4x10, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, V_z_Ed: 100 kN, V_a_z_Ed: 90 kN,
}
expect: {status: pass}
