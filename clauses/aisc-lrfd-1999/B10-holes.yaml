clause: B10
title: {en: Holes in the tension flange, es: Agujeros en el ala traccionada}
checked_against:
  en: From memory of the 1999 text, which was not at hand
  es: De memoria del texto de 1999, que no se pudo consultar
# Holes are ignored while 0.75 F_u A_fn is at least 0.9 F_y A_fg. Beyond that the flange has an effective area of
# 5/6 A_fn F_u / F_y, and the elastic modulus is taken to fall in the same proportion.
define:
  Y_t:
    value: 0.9 / 0.75
    source: {en: "From memory, unconfirmed", es: "De memoria, sin confirmar"}
  M_nx_rupture:
    cases:
      - {when: "shape in ('CHS', 'SHS', 'RHS')", value: wall_factor * 5 / 6 * F_u * A_fn / A_fg * S_x}
      - {when: otherwise, value: 5 / 6 * F_u * A_fn / A_fg * S_x}
    source: {en: "From memory, unconfirmed", es: "De memoria, sin confirmar"}
