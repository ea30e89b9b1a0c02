# Members whose inputs imply more than they say, and provisions that ordinary members do not reach.
# The values come from a plain-Python calculation that shares nothing with the engine.
name: Holes in a beam
source: Model-computed, separately from the engine
basis: computed
code: cirsoc-301-2005
inputs: {section: W18X50, steel: A992, L: 0 ft, flange_holes: 2, d_h: 0.9375 in}
stated: {A_fn: 3.1165 in2}
