name: Plain
project: Almacén
made_by: AB
checked_by: CD
approved_by: EF
code: hangers
inputs: {rod: R20, grade: mild, F: 30 kN}
stated: {A: 314.2 mm2, k_thread: 0.9, R: 54.3 kN, u_tension: 0.553, K_frame: 1.3}
---
name: Everything given
code: hangers
inputs:
  rod: rod 30
  grade: mild
  theta: 500
  slope: 30 deg
  outdoors: true
  n: 2
  holes: [{width: 4 mm}, {width: 6 mm, filled: true}]
  F: "4,5 tf"
  V_y: -2 kip
  k_thread: 0.85
  G_A_frame: 1
  G_B_frame: 1
---
{name: Overloaded, code: hangers, inputs: {rod: {d: 12 mm, thread: rolled}, grade: high, F: 60 kN}, stated: {R: 70 kN}}
---
{name: Too slender, code: hangers, inputs: {rod: R12, grade: mild, F: 5 kN, L: 6 m}, stated: {A: 113 mm2}}
---
{name: Cast, code: hangers, inputs: {rod: M20, grade: cast, F: 30 kN}, stated: {R: 50 kN}}
---
{name: Twisted, code: hangers, inputs: {rod: R20, grade: mild, F: 30 kN, T: 1 kNm}, stated: {A: 314 mm2}}
---
{name: No grade, code: hangers, inputs: {rod: R20, F: 30 kN}, stated: {A: 314 mm2}}
