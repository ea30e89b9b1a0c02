# W8X31: I_x = 110 in4, phi M_p = 114 kip-ft about x and 52.9 kip-ft about y. The moments are V L or V L / 2, times B_1.
name: The shear of a guided column implies its end moments
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 10 ft, end_conditions_x: fixed_guided, P_r: 100 kip, V_r: 25 kip}
stated: {M_rx: 133.8 kip-ft}
expect: {status: fail}
---
name: With a pinned end the other takes the whole moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 10 ft, end_A_x: fixed, end_B_x: pinned, sway_x: true, V_r: 15 kip}
stated: {M_rx: 150.0 kip-ft}
expect: {status: fail}
---
name: The shear of a cantilever that is told by its effective length
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 10 ft, L_cy: 21 ft, V_r_minor: 10 kip}
stated: {M_ry: 100.0 kip-ft}
expect: {status: fail}
---
name: Unequal end moments could fail a column that sways
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 10 ft, sway_x: true, V_r: 15 kip}
stated: {M_rx: 75.0 kip-ft}
expect: {status: out_of_scope}
---
name: A column that sways with room to spare is not asked for its moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W8X31, steel: A992, L: 10 ft, sway_x: true, analysis: direct, P_r: 50 kip, V_r: 5 kip}
stated: {M_rx: 25.0 kip-ft}
expect: {status: pass}
---
# The stability equation of an overhang beside a pinned span of the same length gives 2.695, which the pack rounds up.
name: The brace below an overhang does not fix it
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W10X49, steel: A992, L: 28 ft, L_x: 14 ft, L_y: 14 ft, L_z: 14 ft, K_y: 1,
  end_conditions_x: fixed_free, P_r: 400 kip,
}
stated: {K_x: 2.70}
expect: {status: fail}
---
name: A slab does not hold the bottom flange at a restrained end
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 35 ft, L_b: 0 ft, G_A_x: 1, G_B_x: 1, sway_x: true, M_rx: 340 kip-ft}
stated: {M_cx: 378.8 kip-ft}
expect: {status: incomplete}
