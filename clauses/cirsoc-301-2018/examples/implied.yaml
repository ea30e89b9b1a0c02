# Members whose inputs imply more than they say, and provisions that ordinary members do not reach.
# The values come from a plain-Python calculation that shares nothing with the engine.
name: A long tee under a negative moment
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {section: WT7X15, steel: A992, stem_in: tension, L: 80 ft, M_rx: -2 kip-ft}
stated: {M_cx_reverse: 5.3573 kip-ft}
expect: {status: pass}
---
name: A braced tee under a negative moment
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {section: WT7X15, steel: A992, stem_in: tension, L: 0 ft, M_rx: -17 kip-ft}
stated: {M_nx_reverse: 9.0141 kip-ft}
expect: {status: fail}
---
name: Holes under tension and flexure
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {section: W18X50, steel: A992, L: 0 ft, flange_holes: 2, d_h: 0.9375 in, P_r: -100 kip, M_rx: 280 kip-ft, U: 1}
stated: {u_flange_rupture: 1.0519}
expect: {status: fail}
---
name: Holes that may all be in one flange
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {section: W18X50, steel: A992, L: 0 ft, A_n: 13.56 in2, M_rx: 360 kip-ft}
stated: {M_cx_one_flange: 317.82 kip-ft}
expect: {status: out_of_scope}
---
name: Fillers of a strut given by its effective lengths
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {
  section: 2L5X3X1/4X3/4LLBB, steel: A572 Gr 50, L_cx: 8 ft, L_cy: 8 ft, L_cz: 8 ft, P_r: 55 kip,
  connector_spacing: 34 in,
}
stated: {u_built_up_spacers: 1.0520}
expect: {status: fail}
---
name: A tie under a little compression
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {section: W14X22, steel: A992, L: 20 ft, P_r: 1 kip, sized_by_tension: true}
stated: {u_tension_slenderness: 0.76923}
expect: {status: pass}
---
name: The resultant moment on a round tube
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {
  section: HSS6.000X0.250, F_y: 42 ksi, seamless: true, L: 10 ft, M_rx: 12 kip-ft, M_ry: 16 kip-ft,
  resultant_moment: true,
}
stated: {u_interaction: 0.81925}
expect: {status: pass}
---
name: No resultant moment with two effective lengths
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2018
inputs: {
  section: HSS6.000X0.250, F_y: 42 ksi, seamless: true, L: 10 ft, M_rx: 12 kip-ft, M_ry: 16 kip-ft,
  resultant_moment: true, L_y: 5 ft,
}
expect: {status: out_of_scope}
---
name: A double-angle tie joined only at its ends
source: Model-computed, separately from the engine. One angle has r_z = 0.779 in, and 800 cm / 1.9787 cm = 404.31
basis: computed
code: cirsoc-301-2018
inputs: {section: 2L4X4X3/8, steel: F-24, L: 8 m, P_r: -20 kN, U: 0.8, connector_spacing: 8 m, r_component: 0.779 in}
stated: {u_built_up_tie_spacing: 1.3477}
expect: {status: fail}
---
name: A double-angle tie with a connector at midlength
source: Model-computed, separately from the engine. One angle has r_z = 0.779 in, and 400 cm / 1.9787 cm = 202.16
basis: computed
code: cirsoc-301-2018
inputs: {section: 2L4X4X3/8, steel: F-24, L: 8 m, P_r: -20 kN, U: 0.8, connector_spacing: 4 m, r_component: 0.779 in}
stated: {u_built_up_tie_spacing: 0.67386}
expect: {status: pass}
---
name: A tie with an effective length factor
source: Model-computed, separately from the engine. 2 x 180 in / 1.04 in = 346.15
basis: computed
code: cirsoc-301-2018
inputs: {section: W14X22, steel: A992, L: 15 ft, P_r: -10 kip, K_y: 2}
stated: {u_tension_effective_slenderness: 1.15385}
expect: {status: fail}
---
name: A column of a sway frame under uplift
source: Model-computed, separately from the engine. 2 x 180 in / 5.54 in = 64.982
basis: computed
code: cirsoc-301-2018
inputs: {section: W14X22, steel: A992, L: 15 ft, P_r: -10 kip, K_x: 2}
stated: {u_tension_effective_slenderness: 0.21661}
expect: {status: pass}
