clause: F3.2
title: {en: "Flange local buckling, compact web", es: "Pandeo local del ala, con alma compacta"}
checked_against:
  en: A transcription of AISC 360-22, and pyaisc360 for the 2016 numbers and formulas
  es: Una transcripción de AISC 360-22, y pyaisc360 para la numeración y las fórmulas de 2016
define:
  M_nx_flb:
    scope:
      - applies: shape == 'channel'
        require: flange_class == 'compact'
        otherwise:
          en: The code covers only compact channels in flexure about x
          es: La norma cubre solo los canales compactos en flexión alrededor de x
  M_nx_flb_elastic:
    unit: kip-ft
    resistance: true
    value: 0.9 * E * k_c * S_x / lambda_f^2
    equation: F3-2
    description: {en: Elastic buckling of a slender flange, es: Pandeo elástico de un ala esbelta}
