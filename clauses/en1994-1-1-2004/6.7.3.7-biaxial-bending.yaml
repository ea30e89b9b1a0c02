clause: "6.7.3.7"
title: {en: Compression and biaxial bending, es: Compresión y flexión esviada}
checked_against:
  en: Second-hand accounts of the standard; no published example. Equation 6.46 is the same as 6.45.
  es: Resúmenes de la norma, de segunda mano; ningún ejemplo publicado. La ecuación 6.46 coincide con la 6.45.
for: [{i: y, j: z}, {i: z, j: y}]
verify:
  biaxial_<i>:
    description: {en: "Biaxial bending, with the imperfection about <i>", es: "Flexión esviada, con la imperfección respecto a <i>"}
    applies: (M_<j>_Ed != 0 or (given(M_II_<j>_Ed) and M_II_<j>_Ed > 0)) and M_II_<i>_Ed > 0
    cases:
      - when: not given(M_II_<j>_Ed)
        that: M_II_<i>_Ed / (mu_d_<i> * M_pl_V_<i>_Rd) + M_amp_<j>_Ed / (mu_d_<j> * M_pl_V_<j>_Rd) <= 1
      - when: given(M_II_<j>_Ed)    # the moment that was given counts here too, less its imperfection
        that: >-
          M_II_<i>_Ed / (mu_d_<i> * M_pl_V_<i>_Rd)
          + max(M_amp_<j>_Ed, M_II_<j>_Ed - M_imp_<j>_Ed) / (mu_d_<j> * M_pl_V_<j>_Rd) <= 1
    equation: "6.47"
    checks: [M_y_Ed, M_z_Ed]
