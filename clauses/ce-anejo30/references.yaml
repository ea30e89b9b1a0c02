# Rules that the parent pack takes from other Eurocodes, here from their annexes.
define:
  gamma_C: {source: "CE Anejo 19, 2.4.2.4"}
  gamma_S: {source: "CE Anejo 19, 2.4.2.4"}
  E_cm: {source: {en: "CE Anejo 19, Table A19.3.1", es: "CE Anejo 19, tabla A19.3.1"}}
  V_pl_a_<i>_Rd: {for: {i: [y, z]}, source: "CE Anejo 22, 6.2.6"}
  alpha_LT: {source: "CE Anejo 22, 6.3.2.3"}
  Phi_LT: {source: "CE Anejo 22, 6.3.2.3"}
  chi_LT: {source: "CE Anejo 22, 6.3.2.3"}
