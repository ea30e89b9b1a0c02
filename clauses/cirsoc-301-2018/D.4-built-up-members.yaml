clause: D.4
title: {en: Built-up members in tension, es: Barras armadas traccionadas}
checked_against: {en: A transcription of CIRSOC 301-2018, es: Una transcripción de CIRSOC 301-2018}
verify:
  built_up_tie_spacing:
    applies: given(connector_spacing) and shape == 'double_angle' and P_r < 0
    that: connector_spacing / r_component <= 300
    limit: true
    description:
      en: Slenderness of one angle between the connectors of a tie
      es: Esbeltez de un ángulo entre las uniones de una barra traccionada
    fails:
      en: One angle cannot be more slender than 300 between connectors
      es: La esbeltez de un ángulo entre uniones no puede superar 300
