clause: "1"
title: {en: Euler load, es: Carga de Euler}
checked_against: {en: Finite-element buckling loads, es: Cargas críticas por elementos finitos}
inputs:
  E:
    unit: MPa
    range: positive
    description: {en: Modulus of elasticity, es: Módulo de elasticidad}
  I:
    unit: cm4
    range: positive
    description: {en: Second moment of area for the plane of buckling, es: Momento de inercia en el plano de pandeo}
  L:
    unit: m
    range: positive
    description: {en: Length of the member, es: Longitud de la pieza}
  P:
    unit: kN
    range: any
    action: true
    description: {en: "Axial force, positive in compression", es: "Esfuerzo axil, positivo en compresión"}
define:
  P_e:
    unit: kN
    resistance: true
    value: pi^2 * E * I / L^2
    source: Euler
    description: {en: Critical load with both ends pinned, es: Carga crítica de la pieza biarticulada}
  P_ek:
    unit: kN
    resistance: true
    value: P_e / K^2
    source: Euler
    description: {en: Critical load with the effective length K L, es: Carga crítica con la longitud de pandeo K L}
  load_ratio:
    symbol: p
    range: 0 <= load_ratio < 1
    description: {en: Axial force over the Euler load, es: Relación entre el axil y la carga de Euler}
    cases:
      - when: P < 0 kN
        out_of_scope:
          en: The amplification formulas are for compression, not tension
          es: Las fórmulas de amplificación son para compresión, no para tracción
      - {when: 0 kN <= P < P_e, value: P / P_e}
      - when: P >= P_e
        fails:
          en: The axial force reaches the Euler critical load, so the member is unstable
          es: El axil alcanza la carga crítica de Euler, por lo que la pieza es inestable
verify:
  critical_load:
    applies: given(P) and P > 0 kN
    that: P < P_ek
    limit: true
    checks: [P]
    description: {en: Axial force below the elastic critical load, es: Axil inferior a la carga crítica elástica}
    fails:
      en: The axial force reaches the elastic critical load, so the member is unstable
      es: El axil alcanza la carga crítica elástica, por lo que la pieza es inestable
