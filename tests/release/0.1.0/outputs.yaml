--help: {exit status: 0}
--version: {exit status: 0}
audit hangers.yaml --packs packs --json:
  exit status: 1
  json:
    $: {as_stated: object, assumptions: array, 'assumptions[]': string, code: string, findings: array, 'findings[]': object,
      format: number, governing: null or object, maturity: string, may_need: array, missing: array, 'missing[]': string,
      name: string, not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string, overlooks_failure: boolean,
      overrides: array, 'overrides[]': string, packs: object, problems: array, 'problems[]': object, status: string,
      unused: array, 'unused[]': string, utilisation: null or number, verdict_changes: boolean}
    $.as_stated: {status: string, utilisation: null or number}
    $.findings[]: {alone: null or object, clause: string, computed: null or number, equation: string, follows_from: array,
      'follows_from[]': string, from_stated: null or number, message: string, name: string, origin: string, stated: number,
      unit: string, verdict: string, verdict_changes: boolean}
    $.findings[].alone: {status: string, utilisation: number}
    $.governing: {clause: string, equation: string, id: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
audit plain.yaml --packs packs: {exit status: 0}
audit plain.yaml --packs packs --set grade=cast: {exit status: 3}
batch members.csv absent.csv: {exit status: 2}
batch members.csv bad-forces.csv: {exit status: 2}
batch members.csv forces.csv --decimal comma --out {tmp}/results.parquet: {exit status: 1}
batch members.csv forces.csv --json:
  exit status: 1
  json:
    $: {'M_y_Ed [kNm]': null or number, 'N_Ed [kN]': null or number, 'V_z_Ed [kN]': null or number, assumptions: null
        or string, clause: null or string, code: string, combination: null or string, equation: null or string,
      line: number, maturity: null or string, member: string, message: null or string, notes: 'null', overrides: 'null',
      'position [m]': 'null', section: null or string, status: string, steel: null or string, table: string, utilisation: null
        or number, verification: null or string}
batch members.csv forces.csv --member C1 --json:
  exit status: 1
  json:
    $: {'M_y_Ed [kNm]': null or number, 'N_Ed [kN]': null or number, 'V_z_Ed [kN]': null or number, assumptions: null
        or string, check: object, clause: null or string, code: string, combination: null or string, equation: null
        or string, line: number, maturity: null or string, member: string, message: null or string, notes: 'null',
      overrides: 'null', 'position [m]': 'null', section: null or string, status: string, steel: null or string,
      table: string, utilisation: null or number, verification: null or string}
    $.check: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: object, maturity: string,
      may_need: array, missing: array, name: string, not_checked: array, notes: array, overrides: array, packs: object,
      problems: array, status: string, steps: array, 'steps[]': object, unused: array, utilisation: number, verifications: array,
      'verifications[]': object}
    $.check.governing: {clause: string, equation: string, id: string}
    $.check.packs: {ce-anejo22: string, cte-db-se-a: string, en1993-1-1-2005: string, sections: string, stability: string}
    $.check.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string,
      file: string, formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array,
      'other_cases[]': object, pack: string, reason: string, source: string, symbol: string, unit: string, uses: array,
      'uses[]': string, value: boolean or number or string, winners: array, 'winners[]': object}
    $.check.steps[].case: {description: string, formula: string, numbers: string}
    $.check.steps[].other_cases[]: {formula: string, line: number, numbers: string}
    $.check.steps[].winners[]: {argument: string, function: string}
    $.check.verifications[]: {applies: object, case: 'null', clause: string, description: string, document: string,
      equation: string, file: string, formula: string, id: string, limit: boolean, line: number, message: string,
      numbers: string, other_cases: array, pack: string, source: string, status: string, uses: array, 'uses[]': string,
      utilisation: null or number, winners: array}
    $.check.verifications[].applies: {formula: string, numbers: string}
batch members.csv forces.csv --positive compression --decimal point --combinations "ULS*": {exit status: 1}
batch members.csv stations.csv --json:
  exit status: 3
  json:
    $: {'M_y_Ed [kNm]': null or number, 'N_Ed [kN]': null or number, 'V_z_Ed [kN]': null or number, assumptions: null
        or string, clause: null or string, code: string, combination: null or string, equation: null or string,
      line: number, maturity: null or string, member: string, message: null or string, notes: null or string, overrides: 'null',
      'position [m]': null or number, section: null or string, status: string, steel: null or string, table: string,
      utilisation: null or number, verification: null or string}
batch one-member.csv house-export.csv --layout house-layout.yaml --positive tension: {exit status: 0}
check absent.yaml: {exit status: 2}
check columns.yaml --json:
  exit status: 1
  json:
    $: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: null or object, maturity: string,
      may_need: array, 'may_need[]': string, missing: array, 'missing[]': string, name: string, not_checked: array,
      notes: array, overrides: array, packs: object, problems: array, 'problems[]': object, status: string, steps: array,
      'steps[]': object, unused: array, utilisation: null or number, verifications: array, 'verifications[]': object}
    $.governing: {clause: string, equation: string, id: string}
    $.packs: {ce-anejo22: string, cte-db-se-a: string, en1993-1-1-2005: string, sections: string, stability: string}
    $.problems[]: {message: string, status: string}
    $.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, file: string,
      formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array, 'other_cases[]': object,
      pack: string, reason: string, source: string, symbol: string, unit: string, uses: array, 'uses[]': string,
      value: boolean or number or string, winners: array, 'winners[]': object}
    $.steps[].case: {description: string, formula: string, numbers: string}
    $.steps[].other_cases[]: {formula: string, line: number, numbers: string}
    $.steps[].winners[]: {argument: string, function: string}
    $.verifications[]: {applies: object, case: 'null', clause: string, description: string, document: string, equation: string,
      file: string, formula: string, id: string, limit: boolean, line: number, message: string, numbers: string,
      other_cases: array, pack: string, source: string, status: string, uses: array, 'uses[]': string, utilisation: null
        or number, winners: array}
    $.verifications[].applies: {formula: string, numbers: string}
check hangers.yaml --packs packs --json:
  exit status: 1
  json:
    $: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: null or object, maturity: string,
      may_need: array, missing: array, 'missing[]': string, name: string, not_checked: array, 'not_checked[]': string,
      notes: array, 'notes[]': string, overrides: array, 'overrides[]': string, packs: object, problems: array,
      'problems[]': object, status: string, steps: array, 'steps[]': object, unused: array, 'unused[]': string,
      utilisation: null or number, verifications: array, 'verifications[]': object}
    $.governing: {clause: string, equation: string, id: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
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
      equation: string, file: string, formula: string, id: string, limit: boolean, line: number, message: string,
      numbers: string, other_cases: array, pack: string, source: string, status: string, uses: array, 'uses[]': string,
      utilisation: null or number, winners: array}
    $.verifications[].applies: {formula: string, numbers: string}
check plain.yaml: {exit status: 2}
check plain.yaml --packs packs --lang es --units mks --set "F=60 kN": {exit status: 1}
check plain.yaml --packs packs --report {tmp}/sheet.html: {exit status: 0}
check plain.yaml --packs packs --report {tmp}/sheet.md --short: {exit status: 0}
check plain.yaml --packs packs --set "d=2 m": {exit status: 2}
check plain.yaml --packs packs --set unknown=1: {exit status: 2}
check plain.yaml --packs packs --trail --lang en --units us: {exit status: 0}
check plain.yaml --packs packs --units kN,cm --set "theta=700": {exit status: 3}
check plain.yaml --packs packs --units si --set grade=cast: {exit status: 3}
check plain.yaml --unknown-flag: {exit status: 2}
compare hangers.yaml hangers hangers-2 --packs packs --json:
  exit status: 1
  json:
    $: {causes: array, 'causes[]': object, codes: array, 'codes[]': string, format: number, name: string, results: array,
      'results[]': object, verdict_changes: boolean, verifications: array, 'verifications[]': object}
    $.causes[]: {alone: object, name: string, steps: array, 'steps[]': object}
    $.causes[].alone: {status: string, utilisation: number}
    $.causes[].steps[]: {case: null or object, clause: string, description: string, document: string, equation: string,
      file: string, formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array,
      'other_cases[]': object, outcome: string, pack: string, reason: string, source: string, symbol: string, unit: string,
      used: boolean, uses: array, 'uses[]': string, value: number, winners: array}
    $.causes[].steps[].case: {description: string, formula: string, numbers: string}
    $.causes[].steps[].other_cases[]: {formula: string, line: number, numbers: string}
    $.results[]: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: null or
        object, left_out: array, maturity: string, may_need: array, missing: array, 'missing[]': string, name: string,
      not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string, overrides: array, 'overrides[]': string,
      packs: object, problems: array, 'problems[]': object, status: string, unused: array, 'unused[]': string, utilisation: null
        or number}
    $.results[].governing: {clause: string, equation: string, id: string}
    $.results[].packs: {hangers: string, hangers-2: string, stability: string}
    $.results[].problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
    $.verifications[]: {id: string, status: array, 'status[]': string, utilisation: array, 'utilisation[]': null
        or number}
compare plain.yaml hangers hangers-2 --packs packs --set "F=10 kN": {exit status: 0}
compare plain.yaml hangers hangers-2 --packs packs --set grade=cast: {exit status: 3}
eval plain.yaml K_frame --packs packs: {exit status: 3}
eval plain.yaml R d_needed --packs packs --json:
  exit status: 0
  json:
    $: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: 'null', maturity: string,
      may_need: array, missing: array, name: string, not_checked: array, notes: array, 'notes[]': string, overrides: array,
      packs: object, problems: array, status: string, steps: array, 'steps[]': object, unused: array, utilisation: 'null',
      verifications: array}
    $.packs: {hangers: string, stability: string}
    $.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, field_units: object,
      file: string, formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array,
      'other_cases[]': object, pack: string, reason: string, source: string, symbol: string, unit: string, uses: array,
      'uses[]': string, value: array or boolean or number or string, winners: array}
    $.steps[].case: {description: string, formula: string, numbers: string}
    $.steps[].field_units: {filled: string, width: string}
    $.steps[].other_cases[]: {formula: string, line: number, numbers: string}
init hangers --packs packs --json:
  exit status: 0
  json:
    $: {code: string, inputs: object, name: string}
    $.inputs: {F: string, grade: string, rod: string}
pack diff hangers hangers --packs packs: {exit status: 0}
pack diff hangers hangers-2 --packs packs --json:
  exit status: 1
  json:
    $: {a: string, added: array, 'added[]': object, b: string, changed: array, 'changed[]': object, format: number,
      removed: array, 'removed[]': object, renumbered: array, 'renumbered[]': object}
    $.added[]: {after: array, 'after[]': string, before: array, clause: string, name: string, role: string}
    $.changed[]: {after: array, 'after[]': string, before: array, 'before[]': string, clause: string, name: string,
      role: string}
    $.removed[]: {after: array, before: array, 'before[]': string, clause: string, name: string, role: string}
    $.renumbered[]: {after: object, before: object, clause: string, name: string, role: string}
    $.renumbered[].after: {clause: string, equation: string}
    $.renumbered[].before: {clause: string, equation: string}
pack docs hangers --packs packs --out {tmp}/pages --json:
  exit status: 0
  json:
    $: {files: array, 'files[]': string}
pack graph hangers --packs packs --format mermaid --clauses: {exit status: 0}
pack graph hangers A --packs packs --format dot --dependents --depth 1: {exit status: 0}
pack graph hangers A --packs packs --format svg: {exit status: 0}
pack graph hangers R --packs packs --json:
  exit status: 0
  json:
    $: {code: string, edges: array, 'edges[]': array, 'edges[][]': number, format: number, nodes: array, 'nodes[]': object}
    $.nodes[]: {caption: string, chosen: boolean, id: number, name: string, role: string}
pack lint hangers --packs packs: {exit status: 0}
pack lint hangers --packs packs --strict: {exit status: 1}
pack lint hangers --packs {tmp}/edited --json:
  exit status: 1
  json:
    $: {checks: object, errors: number, findings: array, 'findings[]': object, format: number, pack: string, warnings: number}
    $.checks: {cover: object, meet: object}
    $.checks.cover: {open: array, proved: array, 'proved[]': string, sampled: array}
    $.checks.meet: {open: array, proved: array, 'proved[]': string, sampled: array}
    $.findings[]: {evidence: string, file: string, kind: string, line: number, message: string, name: string, severity: string,
      values: object}
    $.findings[].values: {n: string, outdoors: string}
pack list --packs packs --json:
  exit status: 0
  json:
    $: {abstract: boolean, error: 'null', extends: null or string, folder: string, id: string, maturity: string,
      title: string}
pack new mine --packs {tmp}/new --json:
  exit status: 0
  json:
    $: {files: array, 'files[]': string, folder: string, id: string}
pack schema clause: {exit status: 0}
pack schema member: {exit status: 0}
pack schema pack: {exit status: 0}
pack search diameter --code hangers --packs packs --json:
  exit status: 0
  json:
    $: {clause: string, code: string, description: string, document: string, equation: string, file: string, line: number,
      name: string, pack: string, role: string}
pack show hangers --packs packs --json:
  exit status: 0
  json:
    $: {abstract: boolean, checked_against: string, clauses: array, 'clauses[]': object, description: string, document: string,
      format: number, id: string, inputs: array, 'inputs[]': string, layers: array, 'layers[]': string, maturity: string,
      not_covered: array, 'not_covered[]': string, title: string, uses: array, 'uses[]': string}
    $.clauses[]: {checked_against: string, clause: string, document: string, label: string, names: array, 'names[]': string,
      packs: array, 'packs[]': string, title: string, verifications: array, 'verifications[]': string}
pack show hangers 1 --packs packs --json:
  exit status: 0
  json:
    $: {applies: 'null', cases: array, 'cases[]': object, checked_against: string, choices: array, 'choices[]': string,
      clause: string, code: string, description: string, document: string, equation: string, file: string, line: number,
      name: string, pack: string, range: null or string, role: string, scope: array, 'scope[]': object, type: null
        or string, unit: string, used_by: array, 'used_by[]': string, uses: array, 'uses[]': string}
    $.cases[]: {ending: null or string, equation: string, formula: null or string, line: number, message: string,
      when: null or string}
    $.scope[]: {applies: 'null', ending: string, message: string, require: string}
pack show hangers 2 --packs packs --json:
  exit status: 0
  json:
    $: {applies: null or string, cases: array, 'cases[]': object, checked_against: string, choices: array, clause: string,
      code: string, description: string, document: string, equation: string, file: string, line: number, name: string,
      pack: string, range: null or string, role: string, scope: array, type: null or string, unit: string, used_by: array,
      'used_by[]': string, uses: array, 'uses[]': string}
    $.cases[]: {ending: 'null', equation: string, formula: string, line: number, message: string, when: null or
        string}
pack test hangers --packs packs --only R --mutate --json:
  exit status: 0
  json:
    $: {cases: number, clauses: array, 'clauses[]': object, examples: array, 'examples[]': object, format: number,
      left_out: array, mutants: object, pack: string, reached: number, unreached: array, 'unreached[]': object}
    $.clauses[]: {cases: number, clause: string, computed: number, document: string, published: number, title: string,
      unlabelled: number, unreached: number}
    $.examples[]: {basis: string, faults: array, file: string, line: number, name: string, verdict: string}
    $.mutants: {caught: number, kinds: object, survivors: array, 'survivors[]': object, total: number}
    $.mutants.kinds: {boundary: object, comparison: object, constant: object, operator: object}
    $.mutants.kinds.boundary: {caught: number, total: number}
    $.mutants.kinds.comparison: {caught: number, total: number}
    $.mutants.kinds.constant: {caught: number, total: number}
    $.mutants.kinds.operator: {caught: number, total: number}
    $.mutants.survivors[]: {after: string, before: string, file: string, kind: string, line: number, name: string}
    $.unreached[]: {file: string, line: number, name: string, when: string}
pack test hangers --packs packs --strict: {exit status: 1}
pack test hangers --packs {tmp}/edited --json:
  exit status: 1
  json:
    $: {cases: number, clauses: array, 'clauses[]': object, examples: array, 'examples[]': object, format: number,
      left_out: array, mutants: 'null', pack: string, reached: number, unreached: array, 'unreached[]': object}
    $.clauses[]: {cases: number, clause: string, computed: number, document: string, published: number, title: string,
      unlabelled: number, unreached: number}
    $.examples[]: {basis: string, faults: array, 'faults[]': string, file: string, line: number, name: string, verdict: string}
    $.unreached[]: {file: string, line: number, name: string, when: string}
runs impact --db {tmp}/runs.db --json:
  exit status: 3
  json:
    $: {after: 'null', before: object, changes: array, code: string, id: number, message: string, name: string,
      outcome: string, project: string}
    $.before: {clause: string, governing: string, status: string, utilisation: null or number}
runs impact --db {tmp}/runs.db --packs packs: {exit status: 0}
runs impact --db {tmp}/runs.db --packs {tmp}/edited --json:
  exit status: 1
  json:
    $: {after: object, before: object, changes: array, 'changes[]': object, code: string, id: number, message: string,
      name: string, outcome: string, project: string}
    $.after: {clause: string, governing: string, status: string, utilisation: number}
    $.before: {clause: string, governing: string, status: string, utilisation: null or number}
    $.changes[]: {after: string, before: string, clause: string, kind: string, name: string, role: string, row: string}
runs list --db {tmp}/absent.db: {exit status: 0}
runs list --db {tmp}/damaged.db --json:
  exit status: 1
  json:
    $: {code: string, combination: string, governing: null or object, hash: string, id: number, intact: boolean,
      name: string, project: string, saved_at: string, saved_by: string, status: string, utilisation: null or number}
    $.governing: {clause: string, equation: string, id: string}
runs list --db {tmp}/runs.db --json:
  exit status: 0
  json:
    $: {code: string, combination: string, governing: null or object, hash: string, id: number, intact: boolean,
      name: string, project: string, saved_at: string, saved_by: string, status: string, utilisation: null or number}
    $.governing: {clause: string, equation: string, id: string}
runs list --db {tmp}/runs.db --status error: {exit status: 0}
runs list --db {tmp}/runs.db --status fail: {exit status: 0}
runs list --db {tmp}/runs.db --status incomplete: {exit status: 0}
runs list --db {tmp}/runs.db --status out_of_scope: {exit status: 0}
runs list --db {tmp}/runs.db --status pass --project Almacén --member Plain --code hangers --clause 2 --last 1: {
  exit status: 0}
runs replay --db {tmp}/runs.db --json:
  exit status: 0
  json:
    $: {assumptions: array, 'assumptions[]': string, code: string, differences: array, format: number, governing: null
        or object, id: number, maturity: string, may_need: array, message: string, missing: array, 'missing[]': string,
      name: string, not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string, outcome: string,
      overrides: array, 'overrides[]': string, packs: object, problems: array, 'problems[]': object, status: string,
      steps: array, 'steps[]': object, unused: array, 'unused[]': string, utilisation: null or number, verifications: array,
      'verifications[]': object}
    $.governing: {clause: string, equation: string, id: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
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
      equation: string, file: string, formula: string, id: string, limit: boolean, line: number, message: string,
      numbers: string, other_cases: array, pack: string, source: string, status: string, uses: array, 'uses[]': string,
      utilisation: null or number, winners: array}
    $.verifications[].applies: {formula: string, numbers: string}
runs replay 1 --db {tmp}/damaged.db --json:
  exit status: 1
  json:
    $: {differences: array, id: number, message: string, outcome: string}
runs show 1 --db {tmp}/absent.db: {exit status: 2}
runs show 1 --db {tmp}/damaged.db --json:
  exit status: 1
  json:
    $: {id: number, intact: boolean, message: string, status: string}
runs show 2 --db {tmp}/runs.db --json:
  exit status: 0
  json:
    $: {approved_by: string, assumptions: array, 'assumptions[]': string, catalogue_rows: array, 'catalogue_rows[]': object,
      checked_by: string, code: string, combination: string, engine: string, file: string, format: number, governing: object,
      hash: string, id: number, inputs: object, intact: boolean, made_by: string, maturity: string, may_need: array,
      missing: array, name: string, not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string,
      overrides: array, 'overrides[]': string, packs: object, previous: string, problems: array, project: string,
      ruleset: string, saved_at: string, saved_by: string, status: string, steps: array, 'steps[]': object, title: string,
      unused: array, 'unused[]': string, utilisation: number, verifications: array, 'verifications[]': object}
    $.catalogue_rows[]: {cells: object, input: string, name: string, source: string}
    $.catalogue_rows[].cells: {d: string, thread: string}
    $.governing: {clause: string, equation: string, id: string}
    $.inputs: {F: string, G_A_frame: string, G_B_frame: string, V_y: string, grade: string, holes: array, 'holes[]': object,
      k_thread: string, n: string, outdoors: string, rod: string, slope: string, theta: string}
    $.inputs.holes[]: {filled: string, width: string}
    $.packs: {hangers: string, stability: string}
    $.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, field_units: object,
      formula: string, name: string, origin: string, pack: string, reason: string, symbol: string, unit: string,
      value: array or boolean or number or string, 'value[]': object}
    $.steps[].case: {formula: string}
    $.steps[].field_units: {filled: string, width: string}
    $.steps[].value[]: {filled: boolean, width: number}
    $.verifications[]: {case: 'null', clause: string, description: string, document: string, equation: string, formula: string,
      id: string, limit: boolean, pack: string, status: string, utilisation: null or number}
runs show 5 --db {tmp}/runs.db --json:
  exit status: 0
  json:
    $: {approved_by: string, assumptions: array, 'assumptions[]': string, catalogue_rows: array, 'catalogue_rows[]': object,
      checked_by: string, code: string, combination: string, engine: string, file: string, format: number, governing: 'null',
      hash: string, id: number, inputs: object, intact: boolean, made_by: string, maturity: string, may_need: array,
      missing: array, name: string, not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string,
      overrides: array, packs: object, previous: string, problems: array, 'problems[]': object, project: string,
      ruleset: string, saved_at: string, saved_by: string, status: string, steps: array, 'steps[]': object, title: string,
      unused: array, utilisation: 'null', verifications: array, 'verifications[]': object}
    $.catalogue_rows[]: {cells: object, input: string, name: string, source: string}
    $.catalogue_rows[].cells: {d: string, thread: string}
    $.inputs: {F: string, grade: string, rod: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, line: number, message: string, status: string}
    $.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, field_units: object,
      formula: string, name: string, origin: string, pack: string, reason: string, symbol: string, unit: string,
      value: array or number or string}
    $.steps[].case: {formula: string}
    $.steps[].field_units: {filled: string, width: string}
    $.verifications[]: {case: 'null', clause: string, description: string, document: string, equation: string, formula: string,
      id: string, limit: boolean, pack: string, status: string, utilisation: null or number}
runs verify --db {tmp}/damaged.db --json:
  exit status: 1
  json:
    $: {findings: array, 'findings[]': object, head: string, intact: boolean, runs: number, vouched: 'null'}
    $.findings[]: {kind: string, message: string, run: number}
runs verify --db {tmp}/runs.db --json:
  exit status: 0
  json:
    $: {findings: array, head: string, intact: boolean, runs: number, vouched: 'null'}
size hangers.yaml R --keep k_thread --packs packs --json:
  exit status: 3
  json:
    $: {assumptions: array, 'assumptions[]': string, candidates: array, 'candidates[]': object, code: string, family: string,
      format: number, governing: null or object, input: string, kept: array, 'kept[]': string, maturity: string,
      may_need: array, missing: array, 'missing[]': string, name: string, next_lighter: null or object, not_checked: array,
      'not_checked[]': string, notes: array, 'notes[]': string, overrides: array, 'overrides[]': string, packs: object,
      problems: array, 'problems[]': object, section: null or string, set_aside: array, size_by: string, status: string,
      unit: string, unused: array, 'unused[]': string, utilisation: null or number, weight: null or number}
    $.candidates[]: {governing: null or object, problems: array, 'problems[]': object, section: string, status: string,
      utilisation: null or number, weight: number}
    $.candidates[].governing: {clause: string, equation: string, id: string}
    $.candidates[].problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
    $.governing: {clause: string, equation: string, id: string}
    $.next_lighter: {governing: object, problems: array, 'problems[]': object, section: string, status: string,
      utilisation: number, weight: number}
    $.next_lighter.governing: {clause: string, equation: string, id: string}
    $.next_lighter.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, line: number, message: string, status: string}
size plain.yaml R --packs packs: {exit status: 0}
size plain.yaml R --packs packs --set "F=900 kN": {exit status: 1}
size plain.yaml R --packs packs --set grade=cast: {exit status: 3}
solve plain.yaml F --packs packs --json:
  exit status: 0
  json:
    $: {assumptions: array, 'assumptions[]': string, changes: array, code: string, format: number, gaps: array,
      governing: object, in_file: object, input: string, maturity: string, may_need: array, missing: array, name: string,
      not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string, overrides: array, packs: object,
      problems: array, status: string, stopped_by: object, unbounded: boolean, unit: string, unused: array, utilisation: number,
      value: number}
    $.governing: {clause: string, equation: string, id: string}
    $.in_file: {governing: object, problems: array, status: string, utilisation: number, value: number}
    $.in_file.governing: {clause: string, equation: string, id: string}
    $.packs: {hangers: string, stability: string}
    $.stopped_by: {governing: object, problems: array, status: string, utilisation: number, value: number}
    $.stopped_by.governing: {clause: string, equation: string, id: string}
solve plain.yaml F --packs packs --set "L=20 m" --json:
  exit status: 1
  json:
    $: {assumptions: array, 'assumptions[]': string, changes: array, code: string, format: number, gaps: array,
      governing: 'null', in_file: object, input: string, maturity: string, may_need: array, missing: array, name: string,
      not_checked: array, 'not_checked[]': string, notes: array, 'notes[]': string, overrides: array, packs: object,
      problems: array, 'problems[]': object, status: string, stopped_by: object, unbounded: boolean, unit: string,
      unused: array, 'unused[]': string, utilisation: 'null', value: 'null'}
    $.in_file: {governing: object, problems: array, 'problems[]': object, status: string, utilisation: number, value: number}
    $.in_file.governing: {clause: string, equation: string, id: string}
    $.in_file.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
    $.stopped_by: {governing: object, problems: array, 'problems[]': object, status: string, utilisation: number,
      value: number}
    $.stopped_by.governing: {clause: string, equation: string, id: string}
    $.stopped_by.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
solve plain.yaml F --packs packs --set grade=cast: {exit status: 3}
why hangers.yaml --packs packs --json:
  exit status: 1
  json:
    $: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: null or object, maturity: string,
      may_need: array, missing: array, 'missing[]': string, name: string, not_checked: array, 'not_checked[]': string,
      notes: array, 'notes[]': string, overrides: array, 'overrides[]': string, packs: object, problems: array,
      'problems[]': object, sensitivity: array, 'sensitivity[]': object, status: string, steps: array, 'steps[]': object,
      unused: array, 'unused[]': string, utilisation: null or number, verifications: array, 'verifications[]': object}
    $.governing: {clause: string, equation: string, id: string}
    $.packs: {hangers: string, stability: string}
    $.problems[]: {clause: string, file: string, formula: string, line: number, message: string, numbers: string,
      status: string}
    $.sensitivity[]: {confirmed: object, elasticity: number, name: string, origin: string, unit: string, value: number}
    $.sensitivity[].confirmed: {change: number, status: string, value: number}
    $.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, field_units: object,
      file: string, formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array,
      'other_cases[]': object, pack: string, reason: string, source: string, symbol: string, unit: string, uses: array,
      'uses[]': string, value: array or boolean or number or string, 'value[]': object, winners: array}
    $.steps[].case: {description: string, formula: string, numbers: string}
    $.steps[].field_units: {filled: string, width: string}
    $.steps[].other_cases[]: {formula: string, line: number, numbers: string}
    $.steps[].value[]: {filled: boolean, width: number}
    $.verifications[]: {applies: null or object, case: 'null', clause: string, description: string, document: string,
      equation: string, file: string, formula: string, id: string, limit: boolean, line: number, message: string,
      numbers: string, other_cases: array, pack: string, source: string, status: string, uses: array, 'uses[]': string,
      utilisation: null or number, winners: array}
    $.verifications[].applies: {formula: string, numbers: string}
why plain.yaml R --packs packs --json:
  exit status: 0
  json:
    $: {assumptions: array, 'assumptions[]': string, code: string, format: number, governing: 'null', maturity: string,
      may_need: array, missing: array, name: string, not_checked: array, notes: array, 'notes[]': string, overrides: array,
      packs: object, problems: array, sensitivity: array, 'sensitivity[]': object, status: string, steps: array,
      'steps[]': object, unused: array, 'unused[]': string, utilisation: 'null', verifications: array}
    $.packs: {hangers: string, stability: string}
    $.sensitivity[]: {confirmed: object, elasticity: number, name: string, origin: string, unit: string, value: number}
    $.sensitivity[].confirmed: {change: number, status: string, value: number}
    $.steps[]: {case: null or object, clause: string, description: string, document: string, equation: string, field_units: object,
      file: string, formula: string, line: number, name: string, numbers: string, origin: string, other_cases: array,
      'other_cases[]': object, pack: string, reason: string, source: string, symbol: string, unit: string, uses: array,
      'uses[]': string, value: array or number or string, winners: array}
    $.steps[].case: {description: string, formula: string, numbers: string}
    $.steps[].field_units: {filled: string, width: string}
    $.steps[].other_cases[]: {formula: string, line: number, numbers: string}
