name: Sound column
project: Warehouse
code: ce-anejo22
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 500 kN, M_y_Ed: 40 kNm, psi_y: 0}
---
{name: Overloaded column, code: ce-anejo22, inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 1300 kN}}
---
{name: Column without steel, code: ce-anejo22, inputs: {section: HEB 200, L: 4 m, N_Ed: 500 kN}}
