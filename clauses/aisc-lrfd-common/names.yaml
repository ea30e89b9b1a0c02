names:
  - {typed: M_r, means: [M_rx, M_ry, M_limit]}
