clause: F1
title: {en: Flexural strength, es: Resistencia a flexión}
checked_against:
  en: Transcriptions of AISC 360-22 and CIRSOC 301-2018; other editions second-hand
  es: Transcripciones de AISC 360-22 y CIRSOC 301-2018; las demás ediciones, de segunda mano
inputs:
  L_b:
    unit: in
    range: non_negative
    default: L
    reason:
      en: The compression flange is braced only at the ends
      es: El ala comprimida está arriostrada solo en los extremos
    description: {en: Length between braces against lateral-torsional buckling, es: Longitud lateralmente no arriostrada}
  M_max:
    unit: kip-ft
    range: any
    description:
      en: Largest moment in the unbraced length. It shapes the diagram for C_b only
      es: Momento máximo en el tramo no arriostrado. Solo da la forma del diagrama para C_b
    scope:
      - require: abs(M_max) >= max(abs(M_A), abs(M_B), abs(M_C))
        invalid:
          en: M_max must be the largest moment in the unbraced length
          es: M_max debe ser el mayor momento del tramo no arriostrado
  M_<point>:
    for:
      - {point: A, en: a quarter, es: un cuarto}
      - {point: B, en: half, es: la mitad}
      - {point: C, en: three quarters, es: tres cuartos}
    unit: kip-ft
    range: any
    description: {en: Moment at <en> of the unbraced length, es: Momento a <es> del tramo no arriostrado}
  C_b:
    range: 0 < C_b <= 5
    jumps: {en: Without any moment the diagram has no shape, es: "Sin momento, el diagrama no tiene forma"}
    description:
      en: Lateral-torsional buckling factor for the moment diagram
      es: Factor de modificación del pandeo lateral-torsional por el diagrama de momentos
    default:
      cases:
        - when: (given(M_max) or given(M_A) or given(M_B) or given(M_C)) and M_max != 0
          cases:
            - when: given(end_conditions_y) and end_conditions_y == 'fixed_free'
              value: 1
              derived: true
              description:
                en: A cantilever whose free end is not braced, whatever its diagram
                es: Un voladizo con el extremo libre no arriostrado, cualquiera sea su diagrama
            - when: otherwise
              value: 12.5 * abs(M_max) / (2.5 * abs(M_max) + 3 * abs(M_A) + 4 * abs(M_B) + 3 * abs(M_C))
              equation: F1-1
              derived: true
        - when: otherwise
          value: 1
          reason:
            en: The moment is uniform, the worst diagram
            es: El momento es uniforme, el diagrama más desfavorable
  tension_raises_C_b:
    type: boolean
    default: false
    reason:
      en: Permitted increases are taken only when asked for
      es: Los incrementos permitidos se aplican solo si se piden
    description:
      en: Take the increase of C_b that AISC 360 permits under axial tension
      es: Aplicar el incremento de C_b que AISC 360 permite con tracción axil
  load_level:
    choices: [web, bottom_flange, top_flange]
    description: {en: Where the transverse load acts, es: Nivel de aplicación de la carga transversal}
  stem_in:
    choices: [tension, compression]
    description:
      en: "Stress at the tip of a tee's stem: compression if it is so anywhere in the unbraced length"
      es: "Tensión en el borde del alma de una Te: compression si lo es en algún punto del tramo no arriostrado"
define:
  phi_b:
    range: 0 < phi_b <= 1
    value: 0.90
    description: {en: Resistance factor for flexure, es: Factor de resistencia para flexión}
  M_yx:
    unit: kip-ft
    resistance: true
    value: F_y * S_x
    description: {en: Moment at first yield about x, es: Momento elástico alrededor de x}
  M_nx:
    unit: kip-ft
    resistance: true
    description: {en: Nominal flexural strength about x, es: Resistencia nominal a flexión alrededor de x}
    cases:
      - when: shape in ('rolled_I', 'welded_I', 'channel')
        cases:
          - {when: web_class == 'compact', value: "min(M_px, M_nx_ltb, M_nx_flb)"}
          - when: web_class == 'noncompact' and shape != 'channel'
            value: min(M_nx_yield_noncompact, M_nx_ltb_noncompact, M_nx_flb_noncompact)
          - when: web_class == 'slender' and shape != 'channel'
            value: min(M_nx_yield_slender, M_nx_ltb_slender, M_nx_flb_slender)
          - when: otherwise
            out_of_scope:
              en: Channels whose web is not compact are not covered in flexure
              es: Los canales de alma no compacta no están cubiertos en flexión
      - {when: "shape in ('SHS', 'RHS', 'welded_box')", value: "min(M_px, M_nx_flb_box, M_nx_wlb_box, M_nx_ltb_box)"}
      - {when: shape == 'CHS', value: "min(M_px, M_n_wall)"}
      - {when: shape == 'tee', value: "min(M_px, M_nx_ltb_tee, M_nx_local_tee)"}
      - when: shape in ('angle', 'double_angle')
        out_of_scope: {en: Angles in flexure are not covered, es: Los ángulos en flexión no están cubiertos}
  M_ny:
    unit: kip-ft
    resistance: true
    description: {en: Nominal flexural strength about y, es: Resistencia nominal a flexión alrededor de y}
    cases:
      - {when: "shape in ('rolled_I', 'welded_I', 'channel')", value: "min(M_py, M_ny_flb)"}
      - {when: "shape in ('SHS', 'RHS', 'welded_box')", value: "min(M_py, M_ny_flb_box, M_ny_wlb_box)"}
      - {when: shape == 'CHS', value: "min(M_py, M_n_wall)"}
      - when: shape == 'tee'
        out_of_scope:
          en: Tees bent about their axis of symmetry are not covered
          es: Las secciones Te flexadas alrededor de su eje de simetría no están cubiertas
      - when: shape in ('angle', 'double_angle')
        out_of_scope: {en: Angles in flexure are not covered, es: Los ángulos en flexión no están cubiertos}
    scope:
      - applies: shape in ('welded_I', 'welded_box')
        require: I_y <= I_x
        otherwise:
          en: y is the stronger axis of this section, and lateral-torsional buckling about it is not covered
          es: y es el eje fuerte de esta sección, y el pandeo lateral-torsional a su alrededor no está cubierto
  M_c<i>:
    for: {i: [x, y]}
    unit: kip-ft
    resistance: true
    value: phi_b * M_n<i>
    description: {en: Available flexural strength about <i>, es: Resistencia disponible a flexión alrededor de <i>}
verify:
  flexure_<i>:
    for: {i: [x, y]}
    applies: M_r<i> != 0
    that: abs(M_r<i>) <= M_c<i>
    checks: [M_r<i>, M_nt<i>, M_lt<i>]
    description: {en: Flexure about <i>, es: Flexión alrededor de <i>}
not_checked:
  - applies: given(M_max) and abs(M_max) > 1.01 * abs(M_rx)
    says:
      en: The moment M_max, which is larger than M_rx and only shapes the diagram. C_b goes with the largest moment
      es: El momento M_max, que es mayor que M_rx y solo da la forma del diagrama. C_b corresponde al momento máximo
