forces:
  axial: N_Ed
  shear_major: V_z_Ed
  shear_minor: V_y_Ed
  torsion: T_Ed
  moment_major: M_y_Ed
  moment_minor: M_z_Ed
length: L
diagrams:
  # A shorter buckling length may mean a brace, between which the diagram is another.
  major: {when: L_cr_y >= L, end_ratio: psi_y, larger_end: M_h_y, middle: M_s_y}
  minor: {when: L_cr_z >= L, end_ratio: psi_z, larger_end: M_h_z, middle: M_s_z}
# Moments of both signs, in one combination or in two, compress both flanges.
reversals:
  - {moment: moment_major, given: {L_LT: 0 m}, set: {moment_reverses: true}}
