clause: O1
title: Office rules
document: Office manual
define:
  phi_c: {value: 0.85}
notes:
  - {id: office, says: The office's resistance factor is used}
