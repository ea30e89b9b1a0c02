name: Encased column
code: ce-anejo30
inputs: {
  composite_type: encased, section: HEB 200, steel: S235, concrete: HA-35, b_c: 330 mm, h_c: 330 mm, rebar: B500S,
  d_bar: 20 mm, y_bars: 115 mm, z_bars: 115 mm, L: 3 m, phi_t: 2, N_Ed: 1500 kN, N_G_Ed: 750 kN,
}
