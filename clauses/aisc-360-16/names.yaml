names:
  - for:
      - {typed: P_a, means: P_r}
      - {typed: M_a, means: M_rx}
      - {typed: M_ax, means: M_rx}
      - {typed: M_ay, means: M_ry}
      - {typed: V_a, means: V_r}
      - {typed: T_a, means: T_r}
    typed: <typed>
    means: <means>
    ask:
      en: "It is a force for ASD, and the name alone does not set the method. Write `method: ASD`, and rename it."
      es: "Es una solicitación para ASD, y el nombre solo no fija el método. Escriba `method: ASD`, y cambie el nombre."
