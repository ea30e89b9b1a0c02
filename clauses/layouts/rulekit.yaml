# Every other column is an input of the member's pack, with its unit: N_Ed [kN].
id: rulekit
title: rulekit
columns:
  member: [member, pieza, barra]
  code: {header: [code, norma], optional: true}
  combination: [combination, combinación]
  position: {header: [position, station, posición], optional: true}
positive: compression
# A title above the header that says otherwise.
contrary_title: '.*((tension|tracci[oó]n(es)?)[ :=(]*(is |es |son )?(positiv|\+ve|\+\))|compress?i[oó]n(es)?[ :=(]*(is |es |son )?(negativ|-ve|-\))|(positiv[eoa]|\+) ?(in|is|for|en|=) ?(tension|tracci[oó]n)).*'

# What the name of a combination tells. Every other layout inherits these.
# A half of an envelope has Env in its name, or is called only Max or Min. ULS max may be a combination of its own.
# ENV+ and ENV- are halves too.
halves:
  max: '(?=.*env|m[aá]x(?:im(?:um|[oa]))?\.?$)(.*?)m[aá]x(?:im(?:um|[oa]))?(.*)|(.*env[a-z]*) ?\(?\+\)?'
  min: '(?=.*env|m[ií]n(?:im(?:um|[oa]))?\.?$)(.*?)m[ií]n(?:im(?:um|[oa]))?(.*)|(.*env[a-z]*) ?\(?-\)?'
whole_envelopes: '(.*[\W_\d])?(Env|Envelope|Envolvente)([\W_\d].*)?'
# A word for a design situation, a numbered one such as U1, or a sum of factored loads such as 1.2D+1.6L.
factored: '(.*[\W_\d])?(ULS|ELU|SLU|GZT|LRFD|ASD|STR|Strength|Factored|Ult|Ultimate|Combo?|Combination)([\W_\d].*)?|(C?U|U?DStlS) ?\d+|.*\b1[.,]\d+ ?\*? ?[a-z].*'
methods:
  - {if: '(.*[\W_\d])?ASD([\W_\d].*)?', method: ASD, factored: false}
  - {sheet_name: true, if: '(?!.*LRFD)(.*[\W_\d])?ASD([\W_\d].*)?', method: ASD, factored: false}
