# A shear, a kind of load or a buckling length that says more than its own value.
---
name: A cantilever with a shear along z and no moment
source: "Model-computed apart from the pack: V L / (1 - N / N_cr,eff)"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 3 m, L_cr_y: 6 m, L_cr_z: 6 m, N_Ed: 1500 kN, V_z_Ed: 100 kN,
}
expect: {status: out_of_scope}
stated: {M_shear_y: 406.4 kNm}
---
name: A small shear along z needs no moment
source: "Model-computed apart from the pack: V L, as 0.66 / (1 - N / N_cr,eff) is below 1"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 2200 kN, V_z_Ed: 10 kN, psi_y: 0,
}
expect: {status: pass}
stated: {M_shear_y: 40.0 kNm}
---
name: A kind of load about y declares a lateral load
source: "Model-computed apart from the pack: M / (1 - N / N_cr,eff), with beta = 1"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 2200 kN, M_y_Ed: 160 kNm, psi_y: 0, load_y: point,
}
expect: {status: fail}
stated: {M_amp_y_Ed: 192.9 kNm}
---
name: A cantilever with a shear along y and no moment
source: "Model-computed apart from the pack: V L / (1 - N / N_cr,eff)"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 3 m, L_cr_y: 6 m, L_cr_z: 6 m, N_Ed: 1500 kN, V_y_Ed: 100 kN,
}
expect: {status: out_of_scope}
stated: {M_shear_z: 406.4 kNm}
---
name: A small shear along y needs no moment
source: "Model-computed apart from the pack: V L, as 0.66 / (1 - N / N_cr,eff) is below 1"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 2200 kN, V_y_Ed: 10 kN, psi_z: 0,
}
expect: {status: pass}
stated: {M_shear_z: 40.0 kNm}
---
name: A kind of load about z declares a lateral load
source: "Model-computed apart from the pack: M / (1 - N / N_cr,eff), with beta = 1"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 4 m, N_Ed: 2200 kN, M_z_Ed: 160 kNm, psi_z: 0, load_z: point,
}
expect: {status: fail}
stated: {M_amp_z_Ed: 192.9 kNm}
---
name: Half the length about both axes is read as fixed ends
source: "Model-computed apart from the pack: L / 300 and 1 / (1 - N / N_cr,eff) over the whole 8 m"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 8 m, L_cr_y: 4 m, L_cr_z: 4 m, N_Ed: 1500 kN, M_z_Ed: 150 kNm,
}
expect: {status: fail}
stated: {e_0_y: 26.67 mm, e_0_z: 26.67 mm, k_imp_z: 1.870}
---
name: A third of the length about both axes is read as braces
source: "Model-computed apart from the pack: a bay of 3 m over 300"
basis: computed
code: en1994-1-1-2004
tolerance: 0.2 %
inputs: {
  composite_type: filled, section: CHS 323.9x8, steel: S355, concrete: C30/37, phi_t: 2,
  L: 9 m, L_cr_y: 3 m, L_cr_z: 3 m, N_Ed: 1500 kN, M_z_Ed: 150 kNm,
}
expect: {status: pass}
stated: {e_0_y: 10.0 mm, e_0_z: 10.0 mm}
