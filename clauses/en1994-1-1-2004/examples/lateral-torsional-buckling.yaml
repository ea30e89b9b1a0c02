# Where the estimate of lateral-torsional buckling lets the verdict stand, and where it does not.
---
name: A deep beam with room to spare
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 6 m, M_y_Ed: 350 kNm,
}
expect: {status: pass}
stated: {M_cr: 675.6 kNm, lambda_LT: 1.1212, chi_LT: 0.4937, ratio_LT: 0.8806}
---
name: A deep beam that may buckle sideways
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 6 m, M_y_Ed: 600 kNm,
}
expect: {status: out_of_scope}
stated: {M_cr: 675.6 kNm, lambda_LT: 1.1212, chi_LT: 0.4937, ratio_LT: 1.5096}
---
name: The same beam with close restraints against twist
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 6 m, L_LT: 1 m, M_y_Ed: 600 kNm,
}
expect: {status: pass}
stated: {M_cr: 8399.2 kNm, lambda_LT: 0.3180, chi_LT: 1.0000, ratio_LT: 0.7453}
---
name: The same beam in double curvature
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 6 m, psi_y: -1, M_y_Ed: 550 kNm,
}
expect: {status: pass}
stated: {M_cr: 1669.3 kNm, lambda_LT: 0.7132, chi_LT: 0.7499, ratio_LT: 0.9111}
---
name: A restraint at mid-length halves the change of moment
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 6 m, L_LT: 3 m, psi_y: 0, M_y_Ed: 600 kNm,
}
expect: {status: pass}
stated: {M_cr: 2314.3 kNm, lambda_LT: 0.6058, chi_LT: 0.8314, ratio_LT: 0.8965}
---
name: A brace in the plane of bending earns the diagram no credit
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 6 m, L_cr_y: 3 m, psi_y: 0, M_y_Ed: 550 kNm,
}
expect: {status: out_of_scope}
stated: {M_cr: 675.6 kNm, lambda_LT: 1.1212, chi_LT: 0.4937, ratio_LT: 1.3838}
---
name: A cantilever is free over its buckling length
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 3 m, L_cr_y: 6 m, L_cr_z: 6 m, psi_y: 0, M_y_Ed: 550 kNm,
}
expect: {status: out_of_scope}
stated: {M_cr: 675.6 kNm, lambda_LT: 1.1212, chi_LT: 0.4937, ratio_LT: 1.3838}
---
name: One flange is held and the moment changes sign
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 9 m, braced_z: true, psi_y: -0.1, M_y_Ed: 600 kNm,
}
expect: {status: out_of_scope}
stated: {M_cr: 856.0 kNm, lambda_LT: 0.9960, chi_LT: 0.5622, ratio_LT: 1.3257}
---
name: A deep box
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 12 m, M_y_Ed: 300 kNm,
}
expect: {status: pass}
stated: {M_cr: 2704.5 kNm, lambda_LT: 0.4490, chi_LT: 0.9582, ratio_LT: 0.6020}
---
name: Both flanges are held and the moment changes sign
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: partially_encased, section: {shape: welded_I, h: 500 mm, b: 200 mm, t_f: 16 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 9 m, braced_z: true, both_flanges_held: true, psi_y: -0.1, M_y_Ed: 600 kNm,
}
expect: {status: pass}
stated: {u_bending_y: 0.8282}
