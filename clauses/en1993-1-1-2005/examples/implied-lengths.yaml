name: A column with a built-in root is a cantilever
source: Model-computed from the Euler load over twice the length, with I_z rounded to 2003 cm4
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 600 kN, root_built_in: true}
stated: {L_cr_y: 8 m, L_cr_z: 8 m, N_cr_z: 649 kN}
expect: {status: fail}
---
name: An overhang in compression is asked for its buckling length
source: Model-computed from Euler's load over twice the length, of which 200 kN is above 4 %
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 200 kN, root_built_in: false}
expect: {status: out_of_scope}
---
name: A given critical load shows a sway mode
source: Model-computed from equation 6.62 and Table B.1, with the factor of a sway mode
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 250 kN, M_z_Ed: 33 kNm, psi_z: 0, N_cr_z: 650 kN}
stated: {C_mz: 0.9, u_interaction_z: 1.107}
expect: {status: fail}
---
name: A given critical load shows a long length between lateral restraints
source: Model-computed from the critical uniform moment over 8 m, which is below M_y_Ed
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 300, steel: S275, L: 4 m, N_Ed: 40 kN, M_y_Ed: 80 kNm, psi_y: 0, N_cr_z: 196 kN}
expect: {status: out_of_scope}
---
name: A battened column does not take N_cr_z
source: Model-computed from Euler's load of the two chords, which is several times N_cr_z
basis: computed
code: en1993-1-1-2005
inputs: {
  section: UPN 200, steel: S275, L: 6 m, N_Ed: 700 kN, h_0: 200 mm, a_batten: 1 m, h_batten: 150 mm, t_batten: 10 mm,
  N_cr_z: 800 kN,
}
expect: {status: out_of_scope}
