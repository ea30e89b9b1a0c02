clause: E1
title: {en: Compressive strength, es: Resistencia a compresión}
checked_against:
  en: Transcriptions of AISC 360-22 and CIRSOC 301-2018; other editions second-hand
  es: Transcripciones de AISC 360-22 y CIRSOC 301-2018; las demás ediciones, de segunda mano
define:
  P_c:
    unit: kip
    resistance: true
    value: phi_c * P_n
    description: {en: Available compressive strength, es: Resistencia disponible a compresión}
verify:
  compression:
    applies: P_r > 0
    that: abs(P_r) <= P_c    # a bare P_r would lend the check the number of its own equation
    checks: [P_r, P_nt, P_ltx, P_lty]
    description: {en: Axial compression, es: Compresión axil}
