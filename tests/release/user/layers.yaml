name: Annex column
code: office-annex
inputs: {section: HEB 200, steel: S275, L: 4 m, N_Ed: 500 kN, M_y_Ed: 40 kNm, psi_y: 0}
---
name: Office column
code: office-aisc
inputs: {section: W14X90, steel: A992, method: LRFD, L: 14 ft, P_r: 400 kip, M_rx: 200 kip-ft, V_r: 30 kip}
