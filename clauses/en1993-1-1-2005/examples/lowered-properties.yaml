name: Properties as the tables print them
code: en1993-1-1-2005
basis: computed
source: An HEB 200 has i_y = 8.54 cm, i_z = 5.07 cm, W_el_y = 570 cm3 and W_el_z = 200 cm3 (from memory)
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 100 kN, M_y_Ed: 10 kNm, M_z_Ed: 5 kNm, i_y: 8.5 cm, i_z: 5.0 cm, W_el_y: 570 cm3, W_el_z: 200 cm3}
expect: {status: pass}
---
name: A lowered i_y
code: en1993-1-1-2005
basis: computed
source: An HEB 200 has i_y = 8.54 cm (from memory)
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 900 kN, i_y: 3 cm}
expect: {status: out_of_scope}
---
name: A lowered i_z
code: en1993-1-1-2005
basis: computed
source: An HEB 200 has i_z = 5.07 cm (from memory)
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 900 kN, i_z: 3 cm}
expect: {status: out_of_scope}
---
name: A lowered W_el_y
code: en1993-1-1-2005
basis: computed
source: 300 cm3 x 275 MPa is only 82.5 kNm
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 0 kN, M_y_Ed: 120 kNm, W_el_y: 300 cm3}
expect: {status: out_of_scope}
---
name: A lowered W_el_z
code: en1993-1-1-2005
basis: computed
source: 100 cm3 x 275 MPa is only 27.5 kNm
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 0 kN, M_z_Ed: 60 kNm, W_el_z: 100 cm3}
expect: {status: out_of_scope}
