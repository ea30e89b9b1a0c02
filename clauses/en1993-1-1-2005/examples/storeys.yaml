name: A column whose storey lists it with K = 2.2
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: HEB 200, L: 4 m, N_Ed: 1200 kN,
  story_columns_y: [{P: 1200 kN, I: 5696 cm4, K: 2.2, L: 4 m}],
}
expect: {status: fail, governing: flexural_buckling_y}
stated: {N_cr_y: 1524.5 kN, u_flexural_buckling_y: 1.15}
---
name: A cantilever on which another column leans
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: HEB 200, L: 4 m, N_Ed: 1000 kN, sway_y: true, L_cr_y: 8 m,
  story_columns_y: [{P: 1000 kN, I: 5696 cm4, K: 2, L: 4 m}, {P: 700 kN, L: 4 m, leaning: true}],
}
expect: {status: fail, governing: flexural_buckling_y}
stated: {N_cr_y: 1085.1 kN}
---
name: A storey with alpha_cr = 1.5 about z
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: HEB 200, L: 4 m, N_Ed: 1100 kN, B_2_z: 3,
}
expect: {status: fail, governing: flexural_buckling_z}
stated: {N_cr_z: 1650.0 kN, u_flexural_buckling_z: 1.11}
---
name: A column that leans on the others
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: HEB 200, L: 4 m, N_Ed: 1100 kN, B_2_y: 3, sway_y: false,
}
expect: {status: pass}
---
name: A storey that may be ignored, and one whose moment is amplified
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: HEB 200, L: 4 m, N_Ed: 300 kN,
  sway_z: true, L_cr_z: 5 m, B_2_z: 1.1, M_y_Ed: 10 kNm, B_2_y: 1.3,
}
stated: {buckles_with_storey_y: false, buckles_with_storey_z: false}
---
name: A storey that carries less than one of its columns
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: HEB 200, L: 4 m, N_Ed: 900 kN,
  P_story_y: 300 kN, H_story_y: 100 kN, drift_y: 20 mm, L_story_y: 4 m,
}
expect: {status: out_of_scope}
---
name: A battened column in a flexible storey
source: Model-computed from statics and the buckling curves
basis: computed
code: en1993-1-1-2005
inputs: {
  section: UPN 200, steel: S275, L: 4 m, h_0: 150 mm, a_batten: 600 mm, h_batten: 150 mm, t_batten: 8 mm,
  N_Ed: 800 kN, B_2_z: 3,
}
expect: {status: out_of_scope}
---
name: A battened column whose storey buckles first about the free axis
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: UPN 200, L: 4 m, N_Ed: 400 kN, h_0: 200 mm, a_batten: 800 mm, h_batten: 150 mm, t_batten: 10 mm,
  sway_z: true, L_cr_z: 8 m, B_2_z: 21,
}
expect: {status: fail}
stated: {N_cr_built_up: 420.0 kN}
---
name: A battened column whose storey buckles first about the material axis
source: Model-computed from statics
basis: computed
code: en1993-1-1-2005
inputs: {
  steel: S275, section: UPN 200, L: 4 m, N_Ed: 400 kN, h_0: 200 mm, a_batten: 800 mm, h_batten: 150 mm, t_batten: 10 mm,
  sway_y: true, L_cr_y: 8 m, B_2_y: 21,
}
expect: {status: fail}
stated: {N_cr_y: 210.0 kN}
