name: The shear of a uniformly loaded span
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm}
stated: {V_z: 100.000 kN}
---
name: A diagram in any scale gives the same shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: -2 kNm, psi_y: 1, M_s_y: 1 kNm}
stated: {V_z: 150.000 kN}
---
name: The shear of a propped span under a point load
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: -60 kNm, psi_y: 0, M_s_y: 50 kNm, load_y: point}
stated: {V_z: 91.6667 kN}
---
name: A given shear that a point load explains stands
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm, V_z_Ed: 50 kN}
stated: {V_z: 50.0000 kN}
---
name: A given shear that no load explains is raised
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm, V_z_Ed: 48 kN}
stated: {V_z: 100.000 kN}
---
name: The shear of end moments
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, psi_y: -0.5, M_z_Ed: 20 kNm, psi_z: 0}
stated: {V_z: 37.5000 kN, V_y: 5.00000 kN}
---
name: The shear of end moments between braces
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, psi_y: 0, L_cr_y: 2 m}
stated: {V_z: 50.0000 kN, psi_LT: 1.00000}
---
name: Fixed ends are no brace
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, psi_y: 0, L_cr_y: 2.8 m}
stated: {V_z: 25.0000 kN, psi_LT: 0.0000}
---
name: The shear of end moments between lateral restraints
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, psi_LT: 0.2, L_LT: 1 m}
stated: {V_z: 80.0000 kN}
---
name: The shear of a segment that is the whole member
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, psi_LT: 0.2}
stated: {V_z: 20.0000 kN}
---
name: A uniform load alone is on a simple span
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, load_y: uniform}
stated: {V_z: 100.000 kN}
---
name: A point load alone is on a simple span
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, load_y: point}
stated: {V_z: 50.0000 kN}
---
name: Part of a diagram leaves a given shear alone
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, load_y: uniform, V_z_Ed: 30 kN}
stated: {V_z: 30.0000 kN}
---
name: End moments without their ratio take the steepest parabola
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: -100 kNm, M_s_y: 50 kNm}
stated: {V_z: 200.000 kN}
---
name: A parabola peaks between its given points
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: 100 kNm, psi_y: 0, M_s_y: 100 kNm, M_z_Ed: 100 kNm, M_h_z: 100 kNm,
  psi_z: 0, M_s_z: 100 kNm,
}
stated: {M_y: 112.500 kNm, M_z: 112.500 kNm, V_z: 75.0000 kN}
---
name: A segment's parabola peaks between its given points
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_LT: 100 kNm, psi_LT: 0, M_s_LT: 100 kNm}
stated: {M_y: 112.500 kNm}
---
name: Two parabolas take the higher peak
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, M_h_y: 100 kNm, psi_y: 0, M_s_y: 100 kNm, M_h_LT: 100 kNm, psi_LT: -1,
  M_s_LT: 100 kNm,
}
stated: {M_y: 125.000 kNm}
---
name: A design moment below the parabola's peak
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S275, L: 4 m, M_y: 100 kNm, M_h_y: 100 kNm, psi_y: 0, M_s_y: 100 kNm}
expect: {status: invalid}
---
name: A storey without a sway moment amplifies the whole moment
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {shape: rolled_I, L: 4 m, M_y_Ed: 100 kNm, B_2_y: 1.3}
stated: {M_y: 130.000 kNm}
---
name: A design shear below the slope of the diagram
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S275, L: 4 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm, V_z: 48 kN}
expect: {status: invalid}
---
name: Two design shears of a circular tube
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {section: CHS 168.3x8, steel: S275, V_y: 350 kN, V_z: 350 kN}
expect: {status: out_of_scope}
---
name: A beam with the buckling length of a cantilever
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 200, steel: S275, L: 3 m, L_cr_y: 6 m, M_y_Ed: 44 kNm, psi_y: 0,
}
expect: {status: fail}
stated: {L_LT: 6.000 m}
