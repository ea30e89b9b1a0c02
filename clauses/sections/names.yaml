# Names that follow a convention of axes belong to the packs that use this one.
names:
  - {typed: [profile, perfil, seccion], means: section}
  - {typed: forma, means: shape}
  - {typed: b_f, means: b}
  - {typed: D, means: d}
  - {typed: [A_g, area], means: A}
  - {typed: [I_T, J], means: I_t}
  - {typed: [C_w, I_a], means: I_w}
