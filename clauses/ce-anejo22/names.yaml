# These are steps of the calculation from the joints. Given alone, they would leave the buckling length as it was.
for: {i: [y, z]}
names:
  - {typed: L_k_<i>, means: L_cr_<i>}
  - typed: beta_<i>
    means: L_cr_<i>
    ask:
      en: Give the buckling length itself.
      es: Indique la propia longitud de pandeo.
