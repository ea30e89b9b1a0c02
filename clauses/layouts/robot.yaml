# The table of bar forces at the nodes, not that at points along the bars.
# Its first column reads 119/ 24/ 101 (C), under a header in the user's language.
# The signs are those of "Sign convention for bar elements" in the program's help.
id: robot
title: Robot
columns:
  member:
    header: &key [Bar/Node/Case, '[^/]+/(?!Point|Punt|Punkt|Ponto)[^/]+/[^/]+']
    take: '([^/]*)/.*'
  node: {header: *key, take: '[^/]*/([^/]*)/.*'}
  # ULS+ and ULS- are the two halves of one envelope.
  combination: {header: *key, take: '[^/]*/[^/]*/(.*?)[+-]?'}
  bound: *key
  axial: FX
  shear_minor: FY
  shear_major: FZ
  torsion: MX
  moment_major: MY
  moment_minor: MZ
positive: compression
rows: ends
slope: {major: 1, minor: -1}
envelope: {max: '.*\+', min: '.*-'}
leave_out:
  # The marks of ultimate and accidental combinations in other languages are from memory.
  - unless: '.*\([CK]\).*|(ULS|ELU|EFF|SGN|ACC|ALS|ELA|SEI).*'
    load_cases: true
    because: {en: not marked as design combinations, es: no marcadas como combinaciones de cálculo}
note:
  en: This layout is known second-hand, and MY as the major moment is unconfirmed. If it is MZ, give --swap-axes.
  es: Este formato se conoce de segunda mano, y no se ha confirmado que MY sea el momento del eje fuerte. Si es MZ, indique --swap-axes.
