# The tables "Element Forces" and "Design Forces" of columns, beams and braces.
# Labels repeat on each storey; unique names do not.
id: etabs
title: ETABS
columns:
  member: Unique Name
  combination: [Output Case, Load Case/Combo, Combo]
  position: Station
  # Tables without a Step Type end the name of the combination in Max or Min.
  bound: {header: [Step Type, Load Case/Combo, Combo], optional: true}
  axial: P
  shear_major: V2
  shear_minor: V3
  torsion: T
  moment_minor: M2
  moment_major: M3
positive: tension
slope: {major: -1, minor: -1}
envelope: {max: '(.*\s)?M[aá]x(im(um|[oa]))?\b.*', min: '(.*\s)?M[ií]n(im(um|[oa]))?\b.*'}
halves:
  max: '((?:.*(?:[\W_\d]|env))?)M[aá]x(?:im(?:um|[oa]))?([\W_].*)?'
  min: '((?:.*(?:[\W_\d]|env))?)M[ií]n(?:im(?:um|[oa]))?([\W_].*)?'
methods:
  - {sheet: .*Pref.*, setting: (Design )?Provision, if: ASD, method: ASD, factored: false}
leave_out:
  - column: Case Type
    if: .*(Mod(Eigen|Ritz)|Modal|Buckling)
    always: true
    because: {en: mode shapes, es: formas modales}
  # Nonlinear and staged cases stay. Their results cannot be added up, so each is run with its factors.
  - column: Case Type
    if: (Lin|Hyper|Response|Time|Moving).*
    load_cases: true
    because: {en: load cases taken as unfactored, es: hipótesis simples que se suponen sin mayorar}
