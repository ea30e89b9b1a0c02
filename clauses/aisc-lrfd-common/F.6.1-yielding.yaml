clause: F.6.1
title: {en: Yielding about the minor axis, es: Plastificación alrededor del eje débil}
checked_against:
  en: A transcription of CIRSOC 301-2018; LRFD 1999 and CIRSOC 301-2005 second-hand
  es: Una transcripción de CIRSOC 301-2018; LRFD 1999 y CIRSOC 301-2005, de segunda mano
# Tubes have their own clauses, and share the name M_py.
define:
  M_py:
    unit: kip-ft
    resistance: true
    description: {en: "Yielding: the plastic moment about y", es: "Plastificación: el momento plástico alrededor de y"}
    cases:
      - {when: "shape in ('SHS', 'RHS', 'welded_box')", value: M_py_box}
      - {when: shape == 'CHS', value: M_py_round}
      - {when: otherwise, value: "min(F_y * Z_y, 1.5 * F_y * S_y)", equation: F.6.1}
