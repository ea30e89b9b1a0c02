clause: E5
title: {en: Single angles in compression, es: Ángulos simples comprimidos}
checked_against:
  en: Transcriptions of AISC 360-22 and CIRSOC 301-2018; other editions second-hand
  es: Transcripciones de AISC 360-22 y CIRSOC 301-2018; las demás ediciones, de segunda mano
inputs:
  connected_leg:
    choices: [long, short, both]
    description:
      en: "The leg through which an angle is loaded, welded or with two bolts or more. both: the load acts at the centroid"
      es: "Ala por la que se carga el ángulo, soldada o con dos bulones o más. both: la carga actúa en el baricentro"
  truss:
    choices: [planar, space]
    default: planar
    alternatives: [space]
    reason:
      en: An individual member or a planar truss restrains the angle least
      es: Una barra aislada o un reticulado plano son los que menos restringen al ángulo
    description:
      en: The angle is alone or in a planar truss, or in a box or space truss
      es: El ángulo está aislado o en un reticulado plano, o en un cajón o un reticulado espacial
define:
  r_a:
    unit: in
    description:
      en: Radius of gyration about the geometric axis parallel to the connected leg
      es: Radio de giro respecto del eje geométrico paralelo al ala unida
    cases:
      - {when: connected_leg == 'short', value: r_x}
      - {when: otherwise, value: r_y}
  KL_r_leg:
    description:
      en: Slenderness that allows for loading through one leg
      es: Esbeltez que considera la carga a través de un ala
    cases:
      - {when: truss == 'planar' and L / r_a <= 80, value: 72 + 0.75 * L / r_a, equation: E5-1}
      - {when: truss == 'planar' and L / r_a > 80, value: 32 + 1.25 * L / r_a, equation: E5-2}
      - {when: truss == 'space' and L / r_a <= 75, value: 60 + 0.8 * L / r_a, equation: E5-3}
      - {when: truss == 'space' and L / r_a > 75, value: 45 + L / r_a, equation: E5-4}
  KL_r_angle:
    description: {en: Effective slenderness of a single angle, es: Esbeltez efectiva de un ángulo simple}
    cases:
      - when: connected_leg == 'short' and h > b
        cases:
          - {when: truss == 'planar', value: "max(KL_r_leg + 4 * ((h / b)^2 - 1), 0.95 * L / r_z)"}
          - {when: truss == 'space', value: "max(KL_r_leg + 6 * ((h / b)^2 - 1), 0.82 * L / r_z)"}
      - {when: otherwise, value: KL_r_leg}
    scope:
      - require: h / b < 1.7 and KL_r_angle <= 200
        otherwise:
          en: >-
            With a leg ratio of 1.7 or more, or a slenderness above 200, the eccentricity cannot be neglected, and
            angles in flexure are not covered
          es: >-
            Con una relación de alas de 1,7 o más, o una esbeltez mayor que 200, no se puede despreciar la
            excentricidad, y los ángulos en flexión no están cubiertos
      - require: max(L_cx, L_cy) <= L
        otherwise:
          en: An angle loaded through one leg is checked over its length L, so its effective length cannot be longer
          es: Un ángulo cargado por un ala se verifica con su longitud L, por lo que su longitud efectiva no puede ser mayor
