name: A critical moment that could fail a restrained beam
source: Model-computed from equation 6.56, with curve b and a plastic modulus of 1307 cm3
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S355, L: 6 m, L_LT: 0 m, M_cr: 200 kNm, M_y_Ed: 300 kNm}
stated: {ratio_of_M_cr: 1.937}
expect: {status: out_of_scope}
---
name: A critical moment that cannot fail a restrained beam
source: Model-computed from equation 6.56, with curve b and a plastic modulus of 1307 cm3
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 400, steel: S355, L: 6 m, L_LT: 0 m, M_cr: 600 kNm, M_y_Ed: 300 kNm}
stated: {ratio_of_M_cr: 0.959}
expect: {status: pass}
---
name: An N_cr_y that could fail a restrained column
source: Model-computed from equation 6.49, with curve b and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_y: 0 m, N_cr_y: 1200 kN, N_Ed: 1000 kN}
stated: {ratio_of_N_cr_y: 1.138}
expect: {status: out_of_scope}
---
name: An N_cr_y that cannot fail a restrained column
source: Model-computed from equation 6.49, with curve b and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_y: 0 m, N_cr_y: 3000 kN, N_Ed: 1000 kN}
stated: {ratio_of_N_cr_y: 0.669}
expect: {status: pass}
---
name: An N_cr_z that could fail a restrained column
source: Model-computed from equation 6.49, with curve c and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_z: 0 m, N_cr_z: 1200 kN, N_Ed: 1000 kN}
stated: {ratio_of_N_cr_z: 1.248}
expect: {status: out_of_scope}
---
name: An N_cr_z that cannot fail a restrained column
source: Model-computed from equation 6.49, with curve c and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_z: 0 m, N_cr_z: 3000 kN, N_Ed: 1000 kN}
stated: {ratio_of_N_cr_z: 0.735}
expect: {status: pass}
---
name: An N_cr_T that could fail a restrained column
source: Model-computed from equation 6.49, with curve c and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_T: 0 m, N_cr_T: 1200 kN, N_Ed: 1000 kN}
stated: {ratio_of_N_cr_T: 1.248}
expect: {status: out_of_scope}
---
name: An N_cr_T that cannot fail a restrained column
source: Model-computed from equation 6.49, with curve c and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_T: 0 m, N_cr_T: 3000 kN, N_Ed: 1000 kN}
stated: {ratio_of_N_cr_T: 0.735}
expect: {status: pass}
---
name: A lambda_LT that could fail a restrained beam
source: Model-computed from equation 6.56, with curve a and a plastic modulus of 628.4 cm3
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 300, steel: S275, L: 6 m, L_LT: 0 m, lambda_LT: 1.4, M_y_Ed: 150 kNm}
stated: {ratio_of_lambda_LT: 2.077}
expect: {status: out_of_scope}
---
name: A lambda_LT that cannot fail a restrained beam
source: Model-computed from equation 6.56, with curve a and a plastic modulus of 628.4 cm3
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 300, steel: S275, L: 6 m, L_LT: 0 m, lambda_LT: 0.5, M_y_Ed: 150 kNm}
stated: {ratio_of_lambda_LT: 0.939}
expect: {status: pass}
---
name: A chi_LT that would fail a beam held against twist
source: Model-computed from equation 6.55, with a plastic modulus of 628.4 cm3
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 300, steel: S275, L: 6 m, torsion_restrained: true, chi_LT: 0.5, M_y_Ed: 150 kNm}
stated: {M_b_Rd: 86.4 kNm}
expect: {status: out_of_scope}
---
name: A chi_LT that cannot fail a beam held against twist
source: Model-computed from equation 6.55, with a plastic modulus of 628.4 cm3
basis: computed
code: en1993-1-1-2005
inputs: {section: IPE 300, steel: S275, L: 6 m, torsion_restrained: true, chi_LT: 0.9, M_y_Ed: 150 kNm}
stated: {M_b_Rd: 155.5 kNm}
expect: {status: pass}
---
name: A lambda_T that would fail a restrained column
source: Model-computed from equation 6.49, with curve c and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_T: 0 m, lambda_T: 1.5, N_Ed: 1000 kN}
stated: {N_b_T_Rd: 675 kN}
expect: {status: out_of_scope}
---
name: A lambda_T that cannot fail a restrained column
source: Model-computed from equation 6.49, with curve c and an area of 78.08 cm2
basis: computed
code: en1993-1-1-2005
inputs: {section: HEB 200, steel: S275, L: 4 m, L_cr_T: 0 m, lambda_T: 0.5, N_Ed: 1000 kN}
stated: {N_b_T_Rd: 1810 kN}
expect: {status: pass}
