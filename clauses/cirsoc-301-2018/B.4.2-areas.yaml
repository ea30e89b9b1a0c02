clause: B.4.2
title: {en: Gross and net areas, es: Áreas bruta y neta}
checked_against:
  en: A transcription of CIRSOC 301-2018
  es: Una transcripción de CIRSOC 301-2018
define:
  hole_allowance: {value: 2 mm}
  t_design:
    value: t
    description: {en: "Wall thickness, which this code does not reduce", es: "Espesor de la pared, que este reglamento no reduce"}
