id: hangers-2
title: Hanger rods, second edition
extends: hangers
remove: [paint, shear_z]
renumber:
  clauses: {"1": "4"}
  equations: {"1.1": "4.1", "1.*": ""}
