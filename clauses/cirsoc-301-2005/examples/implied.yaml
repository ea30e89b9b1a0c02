# Members whose inputs imply more than they say, and provisions that ordinary members do not reach.
# The values come from a plain-Python calculation that shares nothing with the engine.
name: Holes in a beam
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {section: W18X50, steel: A992, L: 0 ft, flange_holes: 2, d_h: 0.9375 in}
stated: {A_fn: 3.1165 in2}
---
name: A double-angle tie joined only at its ends
source: Model-computed, separately from the engine. One angle has r_z = 0.779 in, and 800 cm / 1.9787 cm = 404.31
basis: computed
code: cirsoc-301-2005
inputs: {section: 2L4X4X3/8, steel: F-24, L: 8 m, P_r: -20 kN, U: 0.8, connector_spacing: 8 m, r_component: 0.779 in}
stated: {u_built_up_tie_spacing: 1.3477}
expect: {status: fail}
---
name: A double-angle tie with a connector at midlength
source: Model-computed, separately from the engine. One angle has r_z = 0.779 in, and 400 cm / 1.9787 cm = 202.16
basis: computed
code: cirsoc-301-2005
inputs: {section: 2L4X4X3/8, steel: F-24, L: 8 m, P_r: -20 kN, U: 0.8, connector_spacing: 4 m, r_component: 0.779 in}
stated: {u_built_up_tie_spacing: 0.67386}
expect: {status: pass}
