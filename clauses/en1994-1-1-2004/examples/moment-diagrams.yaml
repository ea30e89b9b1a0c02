# The shear, the peak and the length between braces that follow from the other inputs.
---
name: The peak of a parabola lies off mid-length
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, M_h_y: 100 kNm, M_s_y: 100 kNm, psi_y: -1,
}
expect: {status: pass}
stated: {M_II_y_Ed: 125.0 kNm, V_z_Ed: 150.0 kN}
---
name: A diagram alone gives the moment and the shear
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_h_y: -120 kNm, M_s_y: 60 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {M_II_y_Ed: 120.0 kNm, V_z_Ed: 150.0 kN}
---
name: A point load peaks under itself
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, M_h_y: 100 kNm, M_s_y: 100 kNm, psi_y: -1, load_y: point,
}
expect: {status: pass}
stated: {M_II_y_Ed: 100.0 kNm, V_z_Ed: 100.0 kN}
---
name: A short column in double curvature fails in shear
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 0.4 m, M_y_Ed: 400 kNm, psi_y: -1,
}
expect: {status: fail}
stated: {V_a_z_Ed: 2000.0 kN}
---
name: A lateral load between pinned ends
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, lateral_load_y: true,
}
expect: {status: pass}
stated: {V_a_z_Ed: 100.0 kN}
---
name: A lateral load between fixed ends
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, psi_y: 1, lateral_load_y: true,
}
expect: {status: pass}
stated: {V_a_z_Ed: 150.0 kN}
---
name: End moments below the largest moment
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, M_h_y: 40 kNm,
}
expect: {status: pass}
stated: {V_a_z_Ed: 140.0 kN}
---
name: A column that sways has a shear
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, L_cr_y: 6 m, M_y_Ed: 100 kNm,
}
expect: {status: pass}
stated: {V_a_z_Ed: 50.0 kN}
---
name: The shear at mid-span does not hide that at the ends
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm, V_z_Ed: 0 kN,
}
expect: {status: pass}
stated: {V_a_z_Ed: 50.0 kN}
---
name: A shear below that of the end moments
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, M_h_y: 100 kNm, psi_y: -0.5, V_z_Ed: 5 kN,
}
expect: {status: pass}
stated: {V_a_z_Ed: 37.5 kN}
---
name: A shear below that of the ratio of end moments
source: Model-computed apart from the pack, by differentiating the moment diagram
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, psi_y: -0.5, V_z_Ed: 5 kN,
}
expect: {status: pass}
stated: {V_a_z_Ed: 37.5 kN}
---
name: A lateral load of unknown shape keeps the shear that is given
source: The limits of 6.7, and statics
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, M_y_Ed: 100 kNm, psi_y: 0, lateral_load_y: true, V_z_Ed: 5 kN,
}
expect: {status: pass}
stated: {V_a_z_Ed: 5.000 kN}
---
name: A brace at mid-height halves the length and the change of moment
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 16 m, L_cr_y: 8 m, L_bay_y: 8 m, braced_z: true, N_Ed: 2500 kN, M_y_Ed: 100 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {L_II_y: 8.000 m, beta_y: 0.8800, M_II_y_Ed: 246.8 kNm}
---
name: Three bays with a rounded buckling length
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 20 m, L_cr_y: 6.67 m, braced_z: true, N_Ed: 2500 kN, M_y_Ed: 100 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {L_II_y: 6.670 m, beta_y: 0.9533, M_II_y_Ed: 203.8 kNm}
---
name: Fixed ends are no brace
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 8 m, L_cr_y: 5.6 m, braced_z: true, N_Ed: 2500 kN, M_y_Ed: 100 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {L_II_y: 8.000 m, beta_y: 0.6600, M_II_y_Ed: 211.7 kNm}
---
name: A shear too large for the end moments shows a lateral load
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 8 m, V_z_Ed: 18 kN, braced_z: true, N_Ed: 2500 kN, M_y_Ed: 100 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {L_II_y: 8.000 m, beta_y: 1.0000, M_II_y_Ed: 265.9 kNm}
---
name: A shear near that of the end moments does not
source: Model-computed apart from the pack
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: {shape: welded_box, h: 400 mm, b: 160 mm, t_f: 10 mm, t_w: 10 mm},
  steel: S355, concrete: C30/37, phi_t: 2,
  L: 8 m, V_z_Ed: 17 kN, braced_z: true, N_Ed: 2500 kN, M_y_Ed: 100 kNm, psi_y: 0,
}
expect: {status: pass}
stated: {L_II_y: 8.000 m, beta_y: 0.6600, M_II_y_Ed: 211.7 kNm}
