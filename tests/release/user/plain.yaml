name: Plain
code: hangers
inputs: {rod: R20, grade: mild, F: 30 kN}
stated: {A: 314.2 mm2, R: 48.25 kN}
