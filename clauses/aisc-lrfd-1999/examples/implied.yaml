# Members whose inputs imply more than they say, and provisions that ordinary members do not reach.
# The values come from a plain-Python calculation that shares nothing with the engine.
name: A long tee under a negative moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {section: WT7X15, steel: A992, stem_in: tension, L: 80 ft, M_rx: -2 kip-ft}
stated: {M_cx_reverse: 5.3574 kip-ft}
expect: {status: pass}
---
name: A braced tee under a negative moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {section: WT7X15, steel: A992, stem_in: tension, L: 0 ft, M_rx: -17 kip-ft}
stated: {M_nx_reverse: 9.0118 kip-ft}
expect: {status: fail}
---
name: Holes in a beam
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {section: W18X50, steel: A992, L: 0 ft, flange_holes: 2, d_h: 0.9375 in}
stated: {Y_t: 1.2000, M_cx: 264.85 kip-ft}
---
name: Holes in a tube
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {section: HSS8X8X1/4, steel: A500 Gr C, L: 0 ft, flange_holes: 2, d_h: 0.9375 in}
stated: {M_nx_rupture: 57.156 kip-ft}
---
name: A thin web in shear with stiffeners far apart
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: {shape: welded_I, h: 70 in, b: 16 in, t_f: 1 in, t_w: 0.25 in}, F_y: 36 ksi, V_r: 5 kip,
  stiffener_spacing: 210 in,
}
stated: {lambda_w_max: 260.00}
expect: {status: out_of_scope}
---
name: A thin web in shear with stiffeners
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {
  section: {shape: welded_I, h: 70 in, b: 16 in, t_f: 1 in, t_w: 0.25 in}, F_y: 36 ksi, V_r: 5 kip,
  stiffener_spacing: 200 in,
}
stated: {lambda_w_max: 320.09}
expect: {status: pass}
---
name: An A500 tube given by its dimensions
source: Model-computed, separately from the engine
basis: computed
code: aisc-lrfd-1999
inputs: {section: {shape: CHS, d: 8 in, t: 0.25 in}, L: 0 ft, steel: A500 Gr B, P_r: 50 kip, L_c1x: 10 ft}
stated: {P_n: 237.75 kip, ratio_P_e1x: 0.059128}
