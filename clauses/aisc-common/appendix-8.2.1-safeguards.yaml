clause: Appendix 8.2.1
title: {en: "Amplifier B_1, for the curvature of the member", es: "Factor amplificador B_1, por la curvatura de la barra"}
checked_against:
  en: These rules are the pack's own, so that the effect of sway is not left out
  es: Estas reglas son propias del paquete, para que no se omita el efecto del desplazamiento lateral
for: {i: [x, y]}
define:
  moment_may_sway_<i>:
    type: boolean
    value: >-
      not given(M_lt<i>) and (
      (given(sway_<i>) and sway_<i>)
      or (given(end_conditions_<i>) and end_conditions_<i> in ('fixed_guided', 'fixed_free', 'pinned_guided'))
      or (given(K_<i>) and K_<i> > 1)
      or (given(L_c<i>) and (given(L) or given(L_<i>)) and L_c<i> > L_<i>))
    description:
      en: The column sways about <i>, and its moment is not split into M_nt<i> and M_lt<i>
      es: La columna es desplazable alrededor de <i>, y su momento no está separado en M_nt<i> y M_lt<i>
not_checked:
  - applies: given(M_nt<i>) and not given(M_r<i>) and P_r > 0 and moment_may_sway_<i>
    says:
      en: >-
        The sway of the whole story about <i>. B_1 allows only for the effective length of this column, so give the
        story and the moment that sways as M_lt<i>
      es: >-
        El desplazamiento lateral de todo el piso alrededor de <i>. B_1 solo considera la longitud efectiva de esta
        columna: indique el piso y, como M_lt<i>, el momento debido al desplazamiento
