# W18X35: Z_x = 66.5 in3, L_p = 4.31 ft, L_r = 12.3 ft. Over 15 ft with C_b = 1, phi M_n = 108.8 kip-ft.
name: A beam with K_x of 2.1 is a cantilever
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X35, steel: A992, L: 15 ft, K_x: 2.1, M_rx: 170 kip-ft,
  M_max: 170 kip-ft, M_A: 127.5 kip-ft, M_B: 85 kip-ft, M_C: 42.5 kip-ft,
}
stated: {M_cx: 108.8 kip-ft}
expect: {status: fail}
---
name: A diagram that dies out is that of a cantilever
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X35, steel: A992, L: 15 ft, M_rx: -200 kip-ft,
  M_max: -200 kip-ft, M_A: -112 kip-ft, M_B: -50 kip-ft, M_C: -12.5 kip-ft,
}
stated: {M_cx: 108.8 kip-ft}
expect: {status: fail}
---
name: The shear of a cantilever that is told by its factor
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X35, steel: A992, L: 6 ft, K_x: 2.1, V_r: 60 kip}
stated: {M_rx: 360.0 kip-ft}
expect: {status: fail}
---
name: A free end is free sideways too
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W12X26, steel: A992, L: 6 ft, end_conditions_x: fixed_free, M_rx: 20 kip-ft, V_r_minor: 10 kip}
stated: {M_ry: 60.00 kip-ft}
expect: {status: fail}
---
name: A slab holds the tension flange of a cantilever
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X35, steel: A992, L: 15 ft, L_b: 0 ft, end_conditions_x: fixed_free, M_rx: 200 kip-ft}
stated: {M_cx: 249.4 kip-ft}
expect: {status: incomplete}
---
name: A short cantilever under a slab is not asked
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X35, steel: A992, L: 6 ft, L_b: 0 ft, end_conditions_x: fixed_free, M_rx: 200 kip-ft}
stated: {M_cx_cantilever: 223 kip-ft}
expect: {status: pass}
