clause: D.2
title: {en: Built-up members in tension, es: Barras armadas traccionadas}
checked_against:
  en: The same limit in a transcription of CIRSOC 301-2018. The number of the clause is from memory
  es: El mismo límite en una transcripción de CIRSOC 301-2018. El número del artículo es de memoria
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
