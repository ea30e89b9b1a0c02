tables:
  - {file: rods.csv, family: R, source: Invented, every_row: {thread: cut}}
spellings:
  - {match: 'ROD(\d+)', means: 'R\1'}
  - {match: '2R.*', ask: Say how the two rods share the force}
