clause: B.2
title: {en: Gross and net areas, es: Áreas bruta y neta}
checked_against:
  en: The same rules in CIRSOC 301-2018. The 2005 text was not read
  es: Las mismas reglas en CIRSOC 301-2018. No se leyó el texto de 2005
define:
  hole_allowance: {value: 2 mm}
  t_design:
    value: t
    description: {en: "Wall thickness, which this code does not reduce", es: "Espesor de la pared, que este reglamento no reduce"}
