clause: F5
title: {en: I sections with a slender web, es: Secciones doble Te de alma esbelta}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
define:
  L_r_slender:
    unit: in
    value: pi * r_t * sqrt(E / F_L)
    equation: F5-5
    description:
      en: Longest unbraced length with inelastic lateral-torsional buckling, for a slender web
      es: Longitud no arriostrada límite del pandeo lateral-torsional inelástico, con alma esbelta
