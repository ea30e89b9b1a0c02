names:
  - {typed: [length, longitud], means: L}
  - {typed: [P_u, N_Ed], means: P}
  - {typed: [P_cr, N_cr], means: [P_ek, P_e]}
  - {typed: G, means: [G_A, G_B]}
  - typed: psi
    means: [moment_ratio, Psi]
    ask:
      en: The ratio of the end moments has the opposite sign to the Eurocode's psi.
      es: La relación entre los momentos extremos tiene el signo contrario al psi del Eurocódigo.
