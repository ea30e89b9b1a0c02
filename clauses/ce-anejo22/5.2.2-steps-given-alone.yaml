# Our own safeguard. These are steps of the calculation from the joints, and nothing reads them without the joints.
clause: "5.2.2"
title: {en: Buckling lengths of building columns, es: Longitudes de pandeo de pilares de edificios}
checked_against: {en: Course notes, es: Apuntes de curso}
for: {i: [y, z]}
scope:
  - applies: given(beta_<i>) and not given(L_cr_<i>)
    require: L_cr_<i> >= beta_<i> * L or given(L_k_<i>)
    otherwise:
      en: beta_<i> alone does not set the buckling length. Give L_cr_<i>
      es: beta_<i> por sí solo no fija la longitud de pandeo. Indique L_cr_<i>
  - applies: given(L_k_<i>) and not given(L_cr_<i>)
    require: L_cr_<i> >= L_k_<i>
    otherwise:
      en: L_k_<i> alone does not set the buckling length. Give L_cr_<i>
      es: L_k_<i> por sí sola no fija la longitud de pandeo. Indique L_cr_<i>
