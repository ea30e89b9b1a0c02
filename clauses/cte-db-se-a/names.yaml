names:
  - {typed: [length, longitud], means: L}
  - {typed: traslacional, means: sway}
  - {typed: L_cr, means: L_k}
  - {typed: eta, means: [eta_1, eta_2]}
