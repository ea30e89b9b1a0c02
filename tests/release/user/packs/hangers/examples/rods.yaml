name: Plain
code: hangers
basis: computed
source: 0.8 x 314.16 mm2 x 240 MPa / 1.25 = 48.25 kN
inputs: {rod: R20, grade: mild, F: 30 kN}
stated: {R: 48.25 kN}
expect: {status: pass, governing: tension}
