clause: D.1
title: {en: Slenderness of tension members, es: Esbeltez de las barras traccionadas}
checked_against: {en: A transcription of CIRSOC 301-2018, es: Una transcripción de CIRSOC 301-2018}
verify:
  tension_slenderness:
    applies: >-
      (P_r < 0 or (given(sized_by_tension) and sized_by_tension))
      and (given(L) or given(L_x) or given(L_y) or (given(L_cx) and given(L_cy)))
    that: KL_r_tension <= 300
    limit: true
    description: {en: Slenderness of a member in tension, es: Esbeltez de una barra traccionada}
    fails:
      en: A member in tension cannot be more slender than 300
      es: La esbeltez de una barra traccionada no puede superar 300
not_checked:
  - applies: P_r < 0 and not (given(L) or given(L_x) or given(L_y) or (given(L_cx) and given(L_cy)))
    says:
      en: The slenderness limit of 300 in tension, since L is not given
      es: El límite de esbeltez 300 en tracción, porque no se indicó L
