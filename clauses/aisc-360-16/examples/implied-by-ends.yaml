name: A fixed end compresses the flange that a slab does not hold
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, end_conditions_x: fixed_pinned, M_rx: 300 kip-ft}
stated: {M_e_unbraced: 112.56 kip-ft, M_cx_unbraced: 101.31 kip-ft}
expect: {status: incomplete}
---
name: A fixed end with room to spare
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, end_conditions_x: fixed_fixed, M_rx: 90 kip-ft}
stated: {u_flexure_x: 0.2376}
expect: {status: pass}
---
name: A sway moment reverses along a beam
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, M_ltx: 250 kip-ft, B_2x: 1.1}
stated: {M_rx: 275.00 kip-ft}
expect: {status: incomplete}
---
name: Fixed ends compress the stem of a tee
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: WT6X20, steel: A992, L: 10 ft, stem_in: tension, end_conditions_x: fixed_fixed, M_rx: 15 kip-ft}
stated: {M_stem: 15.000 kip-ft}
expect: {status: fail}
---
name: A curved diagram shows a transverse load
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W8X31, steel: A992, L: 20 ft, P_r: 80 kip, M_ntx: 45 kip-ft, moment_ratio_x: 0,
  M_max: 45 kip-ft, M_A: 34 kip-ft, M_B: 45 kip-ft, M_C: 34 kip-ft,
}
stated: {M_rx: 52.72 kip-ft}
expect: {status: fail}
---
name: A shear that the end moments do not explain shows a transverse load
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 20 ft, P_r: 80 kip, M_ntx: 41 kip-ft, moment_ratio_x: 0, V_r: 9 kip}
stated: {M_rx: 48.03 kip-ft}
expect: {status: fail}
---
name: The same about y
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 20 ft, P_r: 40 kip, M_nty: 10 kip-ft, moment_ratio_y: 0, V_r_minor: 2 kip}
stated: {M_ry: 12.77 kip-ft}
expect: {status: pass}
---
name: The shear of the end moments keeps their C_m
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 20 ft, P_r: 80 kip, M_ntx: 40 kip-ft, moment_ratio_x: 0, V_r: 2 kip}
stated: {C_mx: 0.6000}
expect: {status: pass}
---
name: A tie bolted through wide flanges
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 10 ft, P_r: -360 kip, flange_holes: 2, d_h: 0.875 in}
stated: {u_tension: 1.0942}
expect: {status: fail}
---
name: A tie bolted through narrow flanges
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 10 ft, P_r: -550 kip, A_n: 12.42 in2}
stated: {u_tension: 1.0687}
expect: {status: fail}
---
name: A slotted tube in tension
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS6X6X1/4, steel: A500 Gr C, L: 10 ft, P_r: -230 kip, A_n: 4.95 in2}
stated: {u_tension: 1.3323}
expect: {status: fail}
---
name: The shear of a cantilever implies a moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 12 ft, end_conditions_x: fixed_free, K_y: 1, P_r: 20 kip, V_r: 10 kip}
stated: {M_rx: 127.40 kip-ft}
expect: {status: fail}
---
name: Fixed ends with one brace between them
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X2X1/4, steel: A500 Gr C, L: 18 ft, L_y: 9 ft, end_conditions_y: fixed_fixed}
stated: {L_cy: 7.200 ft}
---
name: Fixed ends with two braces between them
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X2X1/4, steel: A500 Gr C, L: 18 ft, L_y: 6 ft, end_conditions_y: fixed_fixed}
stated: {L_cy: 6.000 ft}
---
name: Without leaning columns every column of the story sways
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W8X31, steel: A992, L: 12 ft, P_r: 270 kip,
  story_columns: [{P: 270 kip, I: 110 in4, K: 2, L: 12 ft}, {P: 400 kip, I: 999 in4, K: 2, L: 12 ft}],
}
stated: {B_2x: 1.2122}
expect: {status: incomplete}
---
name: An estimate of the diagram is given, above the plastic moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, M_rx: 100 kip-ft, M_peak_signed: 500 kip-ft}
stated: {M_cx: 378.75 kip-ft}
expect: {status: out_of_scope}
---
name: A moment that changes sign implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 60 in, b: 18 in, t_f: 1.25 in, t_w: 0.3125 in}, steel: A572 Gr 50,
  L: 15 ft, M_rx: 4000 kip-ft, moment_reverses: true,
}
stated: {u_support_shear: 1.5832}
expect: {status: fail, governing: support_shear}
---
name: A simply supported girder has a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 60 in, b: 18 in, t_f: 1.25 in, t_w: 0.3125 in}, steel: A572 Gr 50,
  L: 30 ft, L_b: 10 ft, M_rx: 4500 kip-ft, end_conditions_x: pinned_pinned,
}
stated: {u_support_shear: 1.7811}
expect: {status: fail, governing: support_shear}
---
name: A fixed end implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 60 in, b: 18 in, t_f: 1.25 in, t_w: 0.3125 in}, steel: A572 Gr 50,
  L: 15 ft, M_ntx: 3000 kip-ft, end_conditions_x: fixed_pinned,
}
stated: {u_support_shear: 1.1874}
expect: {status: fail, governing: support_shear}
---
name: A sway moment implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 60 in, b: 18 in, t_f: 1.25 in, t_w: 0.3125 in}, steel: A572 Gr 50,
  L: 15 ft, M_ltx: 3000 kip-ft, B_2x: 1.2,
}
stated: {u_support_shear: 1.1874}
expect: {status: fail, governing: support_shear}
---
name: A moment that keeps its sign implies no shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 60 in, b: 18 in, t_f: 1.25 in, t_w: 0.3125 in}, steel: A572 Gr 50,
  L: 15 ft, M_rx: 4000 kip-ft, moment_reverses: false,
}
stated: {V_supports: 0 kip}
expect: {status: pass}
---
name: A column under gravity load could buckle with its story
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, L_y: 7 ft, L_z: 7 ft, P_nt: 900 kip, M_ntx: 90 kip-ft,
  P_story: 4000 kip, H_story: 100 kip, drift: 1.1 in, L_story: 14 ft,
}
stated: {F_e_story_x: 110.22 ksi, F_cr_story_x: 41.354 ksi, ratio_P_story_x: 0.9125}
expect: {status: out_of_scope}
---
name: A column with room to spare is not asked whether it sways
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, P_nt: 150 kip, M_ntx: 50 kip-ft,
  P_story: 4000 kip, H_story: 100 kip, drift: 1.1 in, L_story: 14 ft,
}
stated: {F_cr_story_x: 16.111 ksi, ratio_P_story_x: 0.3904}
expect: {status: pass}
---
name: A column could buckle with its story about y
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, P_nt: 500 kip, M_nty: 120 kip-ft,
  P_story_y: 4000 kip, H_story_y: 100 kip, drift_y: 1.1 in, L_story_y: 14 ft,
}
stated: {F_cr_story_y: 35.526 ksi, ratio_P_story_y: 0.5901}
expect: {status: out_of_scope}
---
name: A light column has room to buckle with its story about y
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, P_nt: 150 kip, M_nty: 20 kip-ft,
  P_story_y: 4000 kip, H_story_y: 100 kip, drift_y: 1.1 in, L_story_y: 14 ft,
}
stated: {F_cr_story_y: 16.111 ksi}
expect: {status: pass}
---
name: Shears and ratios of end moments imply the moments
source: Model-computed by statics, as V L / (1 + ratio)
basis: computed
code: aisc-360-16
inputs: {section: W10X33, steel: A992, L: 14 ft, V_r: 30 kip, moment_ratio_x: 0.5, V_r_minor: 2 kip, moment_ratio_y: 0}
stated: {M_rx: 280.00 kip-ft, M_ry: 28.000 kip-ft}
expect: {status: fail}
---
name: The factor of a load on a simple span implies a shear
source: Model-computed by statics, as 2 M / L
basis: computed
code: aisc-360-16
inputs: {section: W18X35, steel: A992, L: 2 ft, M_rx: 200 kip-ft, Psi_x: -0.2}
stated: {V_supports: 200.00 kip}
expect: {status: fail}
