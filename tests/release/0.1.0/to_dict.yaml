$: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: null or object, maturity: string,
  may_need: array, missing: array, 'missing[]': string, name: string, not_checked: array, 'not_checked[]': string,
  notes: array, 'notes[]': string, overrides: array, 'overrides[]': string, packs: object, problems: array, 'problems[]': object,
  status: string, steps: array, 'steps[]': object, unused: array, 'unused[]': string, utilisation: null or number,
  verifications: array, 'verifications[]': object}
$.governing: {clause: string, equation: string, id: string}
$.packs: {hangers: string, stability: string}
$.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string, status: string}
$.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, field_units: object,
  file: string, formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array,
  'other_cases[]': object, pack: string, reason: string, source: string, symbol: string, unit: string, uses: array,
  'uses[]': string, value: array or boolean or number or string, 'value[]': object, winners: array, 'winners[]': object}
$.steps[].case: {description: string, formula: string, numbers: string}
$.steps[].field_units: {filled: string, width: string}
$.steps[].other_cases[]: {formula: string, line: number, numbers: string}
$.steps[].value[]: {filled: boolean, width: number}
$.steps[].winners[]: {argument: string, function: string}
$.verifications[]: {applies: null or object, case: 'null', clause: string, description: string, document: string,
  equation: string, file: string, formula: string, id: string, limit: boolean, line: number, message: string, numbers: string,
  other_cases: array, pack: string, source: string, status: string, uses: array, 'uses[]': string, utilisation: null
    or number, winners: array}
$.verifications[].applies: {formula: string, numbers: string}
