tables:
  - file: steels.csv
    family: S
    source: {en: "EN 1993-1-1, Table 3.1", es: "EN 1993-1-1, tabla 3.1"}
# The tensile strengths are those of the row's own class.
companions:
  steel_grade: [f_u_40, f_u_80]
spellings:
  # Words, the product standard, and the through-thickness quality play no part.
  - {part: '^(?:ACERO|STEEL|GRADE|GRADO|GR\.?)+|STEEL$|[()]|\+?Z[123]5|\.$', means: ''}
  - {part: '[-.]?(?:TO|SEG[UÚ]N)?(?:UNE|BS|DIN)?-?EN-?10(?:025|210|219)(?:-\d)?(?::\d{4})?[-:.]?', means: ''}
  - {part: '-', means: ''}
  - {match: '(S\d{3})(?:JR|J0|JO|J2|K2)(?:G\d)?([HW]?)(?:\+(?:N|M|AR))?', means: '\1\2'}
  - {match: '(S\d{3})\+(?:N|M|AR)', means: '\1'}
  - {match: '(S\d{3}[NMQ])L1?(H?)', means: '\1\2'}
  - match: '(?:FE|ST|A|AE)\d{2,3}[A-D.\d]*'
    ask:
      en: This is no grade of EN 10025. Give its equivalent there, or give f_y and f_u
      es: No es un tipo de acero de EN 10025. Indique su equivalente en esa norma, o dé f_y y f_u
