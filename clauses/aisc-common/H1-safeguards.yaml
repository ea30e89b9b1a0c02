clause: H1
title: {en: Flexure and axial force, es: Flexión y fuerza axil}
checked_against:
  en: These rules are the pack's own, so that no doubt is left that could fail the member
  es: Estas reglas son propias del paquete, para que no quede ninguna duda que pueda hacer fallar la barra
define:
  M_cx_one_flange:
    unit: kip-ft
    resistance: true
    range: any
    value: factor_flexure * M_nx_rupture * (A_fg - (A_g - A_n)) / A_fn
    description:
      en: Rupture strength in flexure if all the holes are in the tension flange
      es: Resistencia a rotura por flexión si todos los agujeros están en el ala traccionada
  factor_flexure:
    range: 0 < factor_flexure <= 1
    value: phi_b
    description:
      en: Factor that reduces a nominal flexural strength
      es: Factor que reduce una resistencia nominal a flexión
# Each rule tries the worse reading of a doubt, with the ratios simply added. A member with room to spare still passes.
scope:
  - id: lateral_length_<name>
    for:
      - {name: end_conditions_x, longer: "end_conditions_x == 'fixed_free'"}
      - {name: L_b, longer: L_b > L}
    applies: >-
      given(<name>) and given(L) and L > 0 and <longer> and P_r > 0 and shape != 'angle'
      and not (given(L_y) or given(K_y) or given(L_cy) or given(end_conditions_y) or given(sway_y) or joints_given_y)
    require: F_cr_possible >= F_cr or ratio_P * F_cr / F_cr_possible + ratio_Mx + ratio_My <= 1
    otherwise:
      en: >-
        <name> suggests that the member is not held about y at both ends of L, and that could fail it. Give K_y, L_cy
        or end_conditions_y
      es: >-
        <name> sugiere que la barra no está sujeta alrededor de y en ambos extremos de L, y eso podría hacerla fallar.
        Indique K_y, L_cy o end_conditions_y
  # The 1.4 is the usual allowance for a load on the top flange, from memory of the literature on beam bracing.
  - id: load_height
    applies: >-
      given(load_level) and load_level == 'top_flange' and M_rx != 0
      and shape in ('rolled_I', 'welded_I', 'channel', 'tee') and L_b > L_p
    require: ratio_P + 1.4 * ratio_Mx + ratio_My <= 1
    otherwise:
      en: >-
        This code's formulas take the load at the centroid, and a load on the top flange could fail this member. Give a
        C_b that allows for it, such as the usual one over 1.4, and leave load_level out
      es: >-
        Las fórmulas de esta norma suponen la carga en el baricentro, y una carga en el ala superior podría hacer fallar
        esta barra. Indique un C_b que la considere, como el habitual dividido por 1,4, y omita load_level
  # A_n does not say where the holes are. The worst place for them all is the tension flange.
  - id: holes_in_one_flange
    applies: >-
      given(A_n) and not (given(A_fn) or given(flange_holes) or given(d_h)) and M_rx != 0 and A_n < A_g
      and not (shape == 'tee' and stem_in == 'tension' and M_stem == 0)
      and F_u * (A_fg - (A_g - A_n)) < Y_t * F_y * A_fg
    require: M_cx_one_flange > 0 and ratio_P + max(abs(M_rx), M_diagram) / M_cx_one_flange + ratio_My <= 1
    otherwise:
      en: The member could fail if all its holes were in the tension flange. Give A_fn, or flange_holes and d_h
      es: La barra podría fallar si todos sus agujeros estuvieran en el ala traccionada. Indique A_fn, o flange_holes y d_h
