clause: NA.1
title: Office rules
document: Office annex
define:
  gamma_M1: {value: 1.2}
  chi_z: {symbol: chi_weak}
  N_office: {unit: kN, value: 0.5 * A * f_y, equation: NA.1}
verify:
  office_squash: {applies: N_Ed > 0 kN, that: N_Ed <= N_office}
