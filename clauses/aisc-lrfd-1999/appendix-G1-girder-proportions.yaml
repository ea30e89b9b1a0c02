clause: Appendix G1
title: {en: Proportions of girders, es: Proporciones de las vigas armadas}
checked_against:
  en: From memory; the limits are those of CIRSOC 301-2018
  es: De memoria; los límites son los de CIRSOC 301-2018
# The limit on the area of the web belongs to plate girders, which get no flexural strength here.
define:
  girder_in_proportion:
    value: lambda_w <= lambda_w_max
    description: {en: The web is within the limit of its slenderness, es: El alma cumple el límite de su esbeltez}
