tables:
  # Specified minimums. Round A500 tubes take the yield stresses of the editions before 2021, which are the lower.
  - file: astm.csv
    family: ASTM
    source: {en: "ASTM, second-hand", es: "ASTM, de segunda mano"}
  # From memory, with the 235 MPa of the CIRSOC worked examples for F-24. No value is above that of the one public
  # table that was consulted, which lowers the yield stress above 30 mm. F_y_thick, 10 MPa less above 16 mm, is from
  # memory alone, so it can withhold a verdict but enters no strength.
  - file: iram.csv
    family: IRAM
    source: {en: "IRAM-IAS U 500-503, unconfirmed", es: "IRAM-IAS U 500-503, sin confirmar"}
# The number of a standard says nothing of strength: A514 is nearly three times as strong as A516.
hints: false
# A lower yield stress means another grade, whose tensile strength is lower too.
companions:
  F_y: [F_u]
spellings:
  - {part: '^(?:ACERO|STEEL)|STEEL$|ASTM-?|[()\[\]]|\.$', means: ''}
  - {match: 'A-?(\d+)M?(?:/A-?\1M)?(.*)', means: 'A\1\2'}
  - {match: 'A(\d+)[-.]?(?:FY=?|GRADE|GRADO|GR|G|-)[-.]?(\d+|[ABC])(?:KSI)?', means: 'A\1GR\2'}
  - {match: 'A(53|500|501|1085)\.?([ABC])', means: 'A\1GR\2'}
  - {match: 'A500GR\.?(?:(B)-?46|(C)-?50)', means: 'A500GR\1\2'}    # with the yield stress of a shaped tube
  # Grades in megapascals.
  - {match: 'A(\d+)GR250', means: 'A\1GR36'}
  - {match: 'A(\d+)GR290', means: 'A\1GR42'}
  - {match: 'A(\d+)GR345', means: 'A\1GR50'}
  - {match: 'A(\d+)GR380', means: 'A\1GR55'}
  - {match: 'A(\d+)GR415', means: 'A\1GR60'}
  - {match: 'A(\d+)GR450', means: 'A\1GR65'}
  - {match: '(?:IRAM-?)?F-?(\d+)', means: 'F-\1'}
  - match: 'A(?:500|501|529|572|709|913)'
    ask: {en: "Say which grade, by adding Gr and its number or letter", es: "Indique el grado, añadiendo Gr y su número o letra"}
