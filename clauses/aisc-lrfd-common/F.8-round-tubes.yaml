clause: F.8
title: {en: Round tubes in flexure, es: Tubos circulares en flexión}
checked_against:
  en: A transcription of CIRSOC 301-2018; LRFD 1999 and CIRSOC 301-2005 second-hand
  es: Una transcripción de CIRSOC 301-2018; LRFD 1999 y CIRSOC 301-2005, de segunda mano
for: {i: [x, y]}
define:
  M_p<i>_round:
    unit: kip-ft
    resistance: true
    value: F_y * Z_<i>
    equation: F.8.1
    description: {en: Plastic moment of a round tube about <i>, es: Momento plástico de un tubo circular alrededor de <i>}
