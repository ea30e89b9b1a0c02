head: b684cdb35155a028b00150b7c5c08aafd25226831c0cea66ce9b1421950f06e5
runs:
  1: {code: ce-anejo22, combination: '', name: Sound column, project: Warehouse, saved_by: release, status: pass,
    steps: 187, utilisation: 0.6400808274124212}
  2: {code: ce-anejo22, combination: '', name: Overloaded column, project: '', saved_by: release, status: fail,
    steps: 123, utilisation: 1.0703296164622118}
  3: {code: ce-anejo22, combination: '', name: Column without steel, project: '', saved_by: release, status: incomplete,
    steps: 78, utilisation: null}
  4: {code: ce-anejo22, combination: ULS1, name: C1, project: '', saved_by: release, status: pass, steps: 194, utilisation: 0.6400808274124212}
  5: {code: ce-anejo22, combination: ULS1, name: C2, project: '', saved_by: release, status: fail, steps: 194, utilisation: 1.5965344919143036}
  6: {code: hangers, combination: '', name: Plain, project: Almacén, saved_by: release, status: pass, steps: 20,
    utilisation: 0.6216989964527161}
  7: {code: hangers, combination: '', name: Everything given, project: '', saved_by: release, status: pass, steps: 20,
    utilisation: 0.46433098476001106}
  8: {code: hangers, combination: '', name: Overloaded, project: '', saved_by: release, status: fail, steps: 20,
    utilisation: 1.4736568804805124}
  9: {code: hangers, combination: '', name: Too slender, project: '', saved_by: release, status: fail, steps: 20,
    utilisation: 1.25}
  10: {code: hangers, combination: '', name: Cast, project: '', saved_by: release, status: out_of_scope, steps: 15,
    utilisation: null}
  11: {code: hangers, combination: '', name: Twisted, project: '', saved_by: release, status: out_of_scope, steps: 21,
    utilisation: null}
  12: {code: hangers, combination: '', name: No grade, project: '', saved_by: release, status: incomplete, steps: 14,
    utilisation: null}
  13: {code: office-annex, combination: '', name: Annex column, project: '', saved_by: release, status: pass, steps: 188,
    utilisation: 0.7270530983424037}
  14: {code: office-aisc, combination: '', name: Office column, project: '', saved_by: release, status: pass, steps: 81,
    utilisation: 0.7228739472083219}
  15: {code: ce-anejo30, combination: '', name: Encased column, project: '', saved_by: release, status: pass, steps: 113,
    utilisation: 0.4323894040228962}
