id: hangers
title: {en: Hanger rods, es: Tirantes}
document: Hanger code
description: An invented code that uses most of the clause language.
maturity: provisional
checked_against: Nothing
not_covered: [{en: Fatigue, es: Fatiga}]
units: [kN, MPa, mm2]
override_range: positive
size_by: A
starter: {rod: R20, grade: mild, F: 30 kN}
