# The sheet ResultInternalForce1D of a Structural Analysis Format workbook, from SCIA Engineer and others.
id: saf
title: SAF
columns:
  member: Member
  combination: Load combination
  load_case: {header: Load case, optional: true}
  position: Section at
  axial: N
  shear_minor: Vy
  shear_major: Vz
  torsion: Mx
  moment_major: My
  moment_minor: Mz
positive: tension
# The first axis in the setting is the one along the section's depth: Z in ZYX, Y in MinusYZX.
swap_axes: {sheet: Model, setting: LCS of cross-section, if: (Minus)?Y(Minus)?Z(Minus)?X}
methods:
  - {sheet: StructuralLoadCombination, key: Name, column: National standard, if: .*ASD.*, method: ASD, factored: false}
  - {sheet: StructuralLoadCombination, key: Name, column: National standard, if: .*LRFD.*, method: LRFD, factored: true}
leave_out:
  - column: Result on
    if: On rib
    always: true
    because: {en: ribs of slabs, es: nervios de losas}
  - column: Result for
    if: Load case
    load_cases: true
    because: {en: load cases taken as unfactored, es: hipótesis simples que se suponen sin mayorar}
  - sheet: StructuralLoadCombination
    key: Name
    column: Category
    if: SLS.*
    because: {en: serviceability combinations, es: combinaciones de servicio}
  - sheet: StructuralLoadCombination
    key: Name
    column: National standard
    if: .*(SLS|serviceability).*
    # The standard is only meant for the category "According national standard", and may be left over from it.
    except: {sheet: StructuralLoadCombination, key: Name, column: Category, if: (ULS|ALS).*}
    because: {en: serviceability combinations, es: combinaciones de servicio}
