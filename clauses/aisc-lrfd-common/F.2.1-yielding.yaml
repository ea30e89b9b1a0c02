clause: F.2.1
title: {en: Yielding, es: Plastificación}
checked_against:
  en: A transcription of CIRSOC 301-2018; LRFD 1999 and CIRSOC 301-2005 second-hand
  es: Una transcripción de CIRSOC 301-2018; LRFD 1999 y CIRSOC 301-2005, de segunda mano
# Other shapes have their own clauses, and share the name M_px.
define:
  M_px:
    unit: kip-ft
    resistance: true
    description: {en: "Yielding: the plastic moment about x", es: "Plastificación: el momento plástico alrededor de x"}
    cases:
      - {when: "shape in ('rolled_I', 'welded_I', 'channel')", value: "min(F_y * Z_x, 1.5 * M_yx)", equation: F.2.1}
      - {when: "shape in ('SHS', 'RHS', 'welded_box')", value: M_px_box}
      - {when: shape == 'CHS', value: M_px_round}
      - {when: otherwise, value: M_px_tee}
