clause: F8
title: {en: Round tubes in flexure, es: Tubos circulares en flexión}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
for: {i: [x, y]}
define:
  M_p<i>_round:
    unit: kip-ft
    resistance: true
    value: F_y * Z_<i>
    equation: F8-1
    description: {en: Plastic moment of a round tube about <i>, es: Momento plástico de un tubo circular alrededor de <i>}
