name: A column could buckle over its length for B_1 about x
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W10X49, steel: A992, L: 6 ft, L_c1x: 45 ft, P_r: 400 kip}
stated: {F_e_braced_x: 18.573 ksi, F_cr_braced_x: 16.289 ksi, ratio_P_braced_x: 1.8948}
expect: {status: out_of_scope}
---
name: A column has room to buckle over its length for B_1 about x
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W10X49, steel: A992, L: 6 ft, L_c1x: 20 ft, P_r: 400 kip}
stated: {F_e_braced_x: 94.027 ksi, F_cr_braced_x: 40.023 ksi, ratio_P_braced_x: 0.7712}
expect: {status: pass}
---
name: An angle could buckle about z over its length for B_1 about x
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: L4X4X1/2, steel: A992, L: 6 ft, L_c1x: 12 ft, P_r: 50 kip, connected_leg: both}
stated: {F_e_braced_x: 8.3118 ksi, F_cr_braced_x: 7.2895 ksi, ratio_P_braced_x: 2.0324}
expect: {status: out_of_scope}
---
name: A column could buckle over its length for B_1 about y
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W10X49, steel: A992, L: 6 ft, L_c1y: 28 ft, P_r: 400 kip}
stated: {F_e_braced_y: 16.356 ksi, F_cr_braced_y: 14.345 ksi, ratio_P_braced_y: 2.1516}
expect: {status: out_of_scope}
---
name: A column has room to buckle over its length for B_1 about y
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W10X49, steel: A992, L: 6 ft, L_c1y: 14 ft, P_r: 400 kip}
stated: {F_e_braced_y: 65.425 ksi, F_cr_braced_y: 36.312 ksi, ratio_P_braced_y: 0.8500}
expect: {status: pass}
---
name: An angle could buckle about z over its length for B_1 about y
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: L4X4X1/2, steel: A992, L: 6 ft, L_c1y: 12 ft, P_r: 50 kip, connected_leg: both}
stated: {F_e_braced_y: 8.3118 ksi, F_cr_braced_y: 7.2895 ksi, ratio_P_braced_y: 2.0324}
expect: {status: out_of_scope}
