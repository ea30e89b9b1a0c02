name: With no diagram the load is uniform and on the top flange
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm}
stated: {M_cr: 243.755 kNm}
---
name: With no diagram and a centred load the uniform moment governs
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, z_g: 0 mm}
stated: {M_cr: 299.329 kNm}
---
name: With no diagram a larger shear shows a larger load
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, V_z: 120 kN, shape: rolled_I}
stated: {M_cr: 208.897 kNm}
---
name: With no diagram a segment carries its share
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, L_LT: 2.5 m}
stated: {M_cr: 884.174 kNm}
---
name: A given C_1 with the shear of a loaded span
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, C_1: 1.13, V_z_Ed: 80 kN}
stated: {M_cr: 243.554 kNm}
---
name: A given C_1 with the shear of end moments
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, C_1: 2.55, V_z_Ed: 40 kN}
stated: {M_cr: 763.289 kNm}
---
name: The shear shows a load that psi leaves out
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, psi_y: 0, V_z_Ed: 30 kN}
stated: {load_share_y: 0.250000, psi_eq_y: 0.500000, C_mLT: 0.800000, k_c: 0.858369, M_cr: 357.780 kNm}
---
name: The shear of a span with hogging ends
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, psi_y: 1, V_z_Ed: 120 kN}
stated: {load_share_y: 1.50000}
---
name: A shear within rounding of the end moments shows no load
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, psi_y: 0, V_z_Ed: 22.9 kN}
stated: {load_share_y: 0.0000}
---
name: The shear shows a load that psi_LT leaves out
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, psi_LT: 0, V_z_Ed: 30 kN}
stated: {load_share_LT: 0.250000}
---
name: The end segment of a uniformly loaded span
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 10 m, M_y_Ed: 245 kNm, psi_LT: 0, L_LT: 5 m,
  M_h_y: 0 kNm, M_s_y: 245 kNm,
}
stated: {M_cr: 357.780 kNm, C_mLT: 0.800000}
---
name: The same segment, known by its shear
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 10 m, M_y_Ed: 245 kNm, psi_LT: 0, L_LT: 5 m,
  V_z_Ed: 98 kN,
}
stated: {load_share_LT: 0.250000}
---
name: A point load at the restraint
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 10 m, M_y_Ed: 245 kNm, psi_LT: 0, L_LT: 5 m,
  M_h_y: 0 kNm, M_s_y: 245 kNm, load_y: point,
}
stated: {M_cr: 529.813 kNm}
---
name: A point load within the segment
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 10 m, M_y_Ed: 245 kNm, psi_LT: 0, L_LT: 6 m,
  M_h_y: 0 kNm, M_s_y: 245 kNm, load_y: point,
}
stated: {load_share_LT: 0.600000}
---
name: A loaded span with lateral restraints beyond its ends
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, L_LT: 10 m, M_h_y: 0 kNm,
  M_s_y: 100 kNm,
}
stated: {M_cr: 108.849 kNm}
---
name: A cantilever takes its buckling length for twist too
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, psi_y: 0, L_cr_z: 10 m}
stated: {L_LT: 10.0000 m, L_cr_T: 10.0000 m, M_cr: 118.645 kNm}
---
name: A long torsional length lengthens L_LT
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, M_y_Ed: 100 kNm, L_cr_T: 7 m}
stated: {L_LT: 7.00000 m}
---
name: Distant lateral restraints lengthen the strut
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 5 m, L_LT: 10 m, i_0: 170 mm}
stated: {N_cr_z: 273.171 kN, N_cr_T: 1783.07 kN}
---
name: A slab does not hold both flanges
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S275, L: 6 m, L_LT: 0 m, M_y_Ed: 300 kNm, psi_y: -0.5}
expect: {status: incomplete}
---
name: A slab over a continuous span
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 400, steel: S275, L: 6 m, L_LT: 0 m, M_y_Ed: 300 kNm, M_h_y: -300 kNm, psi_y: 1, M_s_y: 150 kNm,
  both_flanges_held: false,
}
expect: {status: out_of_scope}
---
name: Both flanges are held
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S275, L: 6 m, L_LT: 0 m, M_y_Ed: 300 kNm, psi_LT: -0.5, both_flanges_held: true}
expect: {status: pass}
---
name: Continuous restraint against twist holds both flanges
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S275, L: 6 m, L_LT: 0 m, M_y_Ed: 300 kNm, psi_y: -0.5, L_cr_T: 0 m}
expect: {status: pass}
---
name: A light moment needs no second flange held
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S275, L: 6 m, L_LT: 0 m, M_y_Ed: 100 kNm, psi_y: -0.5}
expect: {status: pass}
---
name: The estimate with neither flange held
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 6 m, M_y_Ed: 100 kNm, M_y_Rk: 400 kNm, m_z: 0.1,
  gamma_M1: 1.1, Delta_M_z: 0 kNm,
}
stated: {M_cr_free: 229.787 kNm, ratio_free: 0.853705}
---
name: The estimate with neither flange held, in compression
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6, h: 400 mm, L: 6 m, M_y_Ed: 100 kNm, M_y_Rk: 400 kNm, m_z: 0.1,
  gamma_M1: 1.1, Delta_M_z: 0 kNm, N_Ed: 100 kN, N_b_z_Rd: 500 kN,
}
stated: {ratio_free: 1.05370}
---
name: Bending with a weaker torsional mode
source: Model-computed by a separate program
basis: computed
code: en1993-1-1-2005
inputs: {
  section: IPE 400, steel: S275, L: 8 m, L_cr_z: 2 m, N_Ed: 300 kN, M_y_Ed: 50 kNm, M_z_Ed: 5 kNm, N_Rk: 2000 kN,
  chi_T: 0.5, k_zy: 0.9, k_zz: 1.1, m_y: 0.4, m_z: 0.1,
}
expect: {status: pass}
stated: {u_interaction_T: 0.770000}
---
name: A column of a sway frame keeps its length against twist
source: Model-computed from statics and the code's tables
basis: computed
code: en1993-1-1-2005
inputs: {L: 4 m, sway_z: true, L_cr_z: 6 m}
stated: {L_LT: 4.00000 m, L_cr_T: 4.00000 m}
---
name: A swaying column as long as a cantilever
source: Model-computed from statics and the code's tables
basis: computed
code: en1993-1-1-2005
inputs: {L: 4 m, sway_z: true, L_cr_z: 8 m}
stated: {L_LT: 8.00000 m, L_cr_T: 8.00000 m}
---
name: A segment whose shear its end moments explain
source: Model-computed from statics and the code's tables
basis: computed
code: en1993-1-1-2005
inputs: {L: 8 m, L_LT: 4 m, M_y_Ed: 100 kNm, psi_LT: 0, V_z_Ed: 25 kN}
stated: {load_share_LT: 0.0000}
---
name: A whole diagram leaves no load out
source: Model-computed from statics and the code's tables
basis: computed
code: en1993-1-1-2005
inputs: {L: 4 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 100 kNm}
stated: {load_share_LT: 0.0000}
---
name: The shear shows a load, with L_LT as the only length
source: Model-computed from statics and the code's tables
basis: computed
code: en1993-1-1-2005
inputs: {L_LT: 5 m, M_y_Ed: 100 kNm, psi_y: 0, V_z_Ed: 30 kN}
stated: {load_share_LT: 0.250000}
---
name: A segment of a member whose shear shows a load
source: Model-computed from statics and the code's tables
basis: computed
code: en1993-1-1-2005
inputs: {L: 5 m, L_LT: 1 m, M_y_Ed: 100 kNm, psi_y: 0, V_z_Ed: 30 kN}
stated: {psi_eq_LT: 0.900000}
---
name: The shear of a simple span under a point load
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {L: 5 m, M_y_Ed: 100 kNm, psi_y: 0, V_z_Ed: 40 kN}
stated: {load_share_y: 1.00000}
---
name: The C_1 of a simple span shows its load
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {L: 5 m, M_y_Ed: 100 kNm, C_1: 1.13}
stated: {load_share_LT: 1.00000}
---
name: A diagram of zeros is no diagram
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {L: 5 m, M_y_Ed: 100 kNm, M_h_y: 0 kNm, M_s_y: 0 kNm}
stated: {load_share_LT: 1.00000}
