clause: F1
title: {en: Flexural strength, es: Resistencia a flexión}
checked_against:
  en: These rules are the pack's own, so that a slab is not taken to hold the other flange
  es: Estas reglas son propias del paquete, para que no se suponga que una losa sujeta la otra ala
scope:
  - id: one_flange_braced
    applies: >-
      (given(M_A) or given(M_B) or given(M_C) or given(moment_ratio_x) or given(moment_reverses))
      and shape in ('rolled_I', 'welded_I', 'channel', 'tee') and M_reverse > 0 and L_b == 0
    require: both_flanges_braced
    otherwise:
      en: The moment changes sign, so it also compresses the side that is not braced. Give that side's length as L_b
      es: >-
        El momento cambia de signo, por lo que también comprime el lado sin arriostrar. Indique la longitud de ese lado
        como L_b
