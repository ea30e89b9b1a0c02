id: house
title: An invented frame program
columns: {member: Bar, combination: Case, position: x, axial: N, shear_major: V, moment_major: M}
leave_out:
  - {column: Type, unless: ULS, because: service combinations}
