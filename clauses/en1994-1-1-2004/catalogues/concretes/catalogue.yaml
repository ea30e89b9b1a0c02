tables:
  - {file: en1992.csv, family: C, source: {en: "EN 1992-1-1, Table 3.1", es: "EN 1992-1-1, tabla 3.1"}}
  - {file: ce.csv, family: HA, source: Código Estructural}
  - {file: bs8500.csv, family: C, source: {en: Strength from the name, es: Resistencia según el nombre}}
spellings:
  - {part: '^(?:HORMIG[OÓ]N|CONCRETO|CONCRETE|GRADE|CLASS)+|\.$', means: ''}
  - {match: 'C-?(\d+)[-/](\d+)', means: 'C\1/\2'}
  - {match: 'HA-?(\d+)(?:/.*)?', means: 'HA-\1'}    # HA-30/B/20/XC2: consistency, aggregate and exposure play no part
  - match: '(?:LC|HLE|HAL)-?\d.*'
    ask: {en: Lightweight concrete is not covered, es: El hormigón ligero no está cubierto}
  - match: '[HBM]-?\d+'
    ask:
      en: The name does not say whether its strength is of cylinders or of cubes. Give the cylinder strength f_ck
      es: El nombre no dice si su resistencia es en probeta cilíndrica o cúbica. Indique la cilíndrica, f_ck
