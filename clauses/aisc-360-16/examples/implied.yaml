# Members whose inputs imply more than they say, and provisions that ordinary members do not reach.
# The values come from a plain-Python calculation that shares nothing with the engine.
name: Unbraced about y for longer than L
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 10 ft, L_y: 30 ft, P_r: 10 kip, M_rx: 290 kip-ft}
stated: {L_b: 30.000 ft, L_cz: 30.000 ft, u_interaction: 2.9402}
expect: {status: fail}
---
name: An effective length above L with no word of sway
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 20 ft, L_cy: 30 ft, M_rx: 120 kip-ft, M_max: 120 kip-ft, M_A: 30 kip-ft,
  M_B: 60 kip-ft, M_C: 90 kip-ft,
}
stated: {L_b: 30.000 ft, C_b: 1.0000, M_cx: 101.10 kip-ft}
expect: {status: fail}
---
name: A frame that sways keeps its unbraced length
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 20 ft, L_cy: 30 ft, sway_y: true}
stated: {L_b: 20.000 ft, L_z: 20.000 ft}
---
name: A factor of 2 may be that of a cantilever
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 15 ft, K_y: 2}
stated: {L_b: 30.000 ft, L_cz: 30.000 ft}
---
name: Twist is prevented less often than L
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 10 ft, L_z: 30 ft}
stated: {L_b: 30.000 ft}
---
name: The effective length for twisting is above L
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 10 ft, L_cz: 30 ft}
stated: {L_b: 30.000 ft}
---
name: A flagpole described about x only, 100 kip
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W14X90, steel: A992, L: 20 ft, end_conditions_x: fixed_free, P_r: 100 kip}
stated: {F_cr_possible: 13.528 ksi}
expect: {status: pass}
---
name: A flagpole described about x only, 600 kip
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W14X90, steel: A992, L: 20 ft, end_conditions_x: fixed_free, P_r: 600 kip}
stated: {F_cr_possible: 13.528 ksi}
expect: {status: out_of_scope}
---
name: A column whose flange is unbraced for longer than L
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W14X90, steel: A992, L: 10 ft, L_b: 30 ft, P_r: 900 kip}
stated: {F_cr_possible: 25.024 ksi}
expect: {status: out_of_scope}
---
name: A tie given by its effective lengths
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W14X90, steel: A992, L_cx: 30 ft, L_cy: 20 ft}
stated: {KL_r_tension: 64.865}
---
name: An angle tie given by its effective lengths
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: L4X4X1/2, steel: A36, L_cx: 10 ft, L_cy: 8 ft}
stated: {KL_r_tension: 154.64}
---
name: A story that drifts needs K
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, P_r: 400 kip, M_rx: 50 kip-ft, P_story: 4000 kip, H_story: 50 kip,
  L_story: 14 ft, drift: 0.4 in,
}
stated: {B_2x: 1.2888}
expect: {status: incomplete}
---
name: A story lighter than its column
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, K_x: 1.5, P_r: 400 kip, M_ltx: 50 kip-ft, P_story: 200 kip,
  H_story: 50 kip, L_story: 14 ft, drift: 0.4 in,
}
expect: {status: out_of_scope}
---
name: The whole moment of a cantilever may sway
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W14X90, steel: A992, L: 14 ft, K_x: 2, P_r: 400 kip, M_ntx: 100 kip-ft, moment_ratio_x: 0}
stated: {C_mx: 1.0000, B_1x: 1.1876, V_end_moments_x: 7.1429 kip}
expect: {status: pass}
---
name: A direct analysis with sway needs the moment from sway
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W14X90, steel: A992, L: 14 ft, analysis: direct, sway_x: true, P_r: 400 kip, M_ntx: 100 kip-ft}
expect: {status: incomplete}
---
name: A load on the top flange, with little to spare
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, load_level: top_flange, M_rx: 90 kip-ft}
stated: {u_flexure_x: 0.89022}
expect: {status: out_of_scope}
---
name: A load on the top flange, with room to spare
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, load_level: top_flange, M_rx: 70 kip-ft}
expect: {status: pass}
---
name: A support that lets the beam twist
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 10 ft, M_rx: 10 kip-ft, supports_prevent_twist: false}
expect: {status: out_of_scope}
---
name: A uniform load implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 6 ft, L_b: 0 ft, M_rx: 360 kip-ft, M_max: 360 kip-ft, M_A: 270 kip-ft,
  M_B: 360 kip-ft, M_C: 270 kip-ft,
}
stated: {V_diagram: 240.00 kip, u_diagram_shear: 1.2520}
expect: {status: fail, governing: diagram_shear}
---
name: A load at midspan implies half as much
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 6 ft, L_b: 0 ft, M_rx: 360 kip-ft, M_max: 360 kip-ft, M_A: 180 kip-ft,
  M_B: 360 kip-ft, M_C: 180 kip-ft,
}
stated: {V_diagram: 120.00 kip, M_reverse: 0.0000 kip-ft}
expect: {status: pass}
---
name: A diagram given as a shape
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 6 ft, L_b: 0 ft, M_rx: 360 kip-ft, V_r: 1 kip, M_max: 1 kip-ft, M_A: 0.25 kip-ft,
  M_B: 0.5 kip-ft, M_C: 0.75 kip-ft,
}
stated: {V_diagram: 60.000 kip}
expect: {status: pass}
---
name: A diagram without a length
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L_b: 0 ft, M_rx: 360 kip-ft, M_max: 360 kip-ft, M_A: 270 kip-ft, M_B: 360 kip-ft,
  M_C: 270 kip-ft,
}
stated: {L_diagram: 0.0000 in}
expect: {status: pass}
---
name: The peak of the diagram is above M_rx
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, M_rx: 100 kip-ft, M_max: 400 kip-ft}
stated: {u_diagram_peak: 1.0561}
expect: {status: fail, governing: diagram_peak}
---
name: One point of a diagram
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, M_rx: 100 kip-ft, M_B: -200 kip-ft}
stated: {M_diagram: 200.00 kip-ft, M_reverse: 0.0000 kip-ft}
expect: {status: pass}
---
name: Two points of a diagram with opposite signs
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, M_rx: 200 kip-ft, M_A: 200 kip-ft, M_C: -50 kip-ft}
stated: {M_reverse: 50.000 kip-ft}
---
name: The peak is above the first-order moment
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W14X90, steel: A992, L: 14 ft, P_r: 400 kip, M_ntx: 50 kip-ft, M_max: 100 kip-ft, M_A: 25 kip-ft,
  M_B: 50 kip-ft, M_C: 75 kip-ft,
}
expect: {status: out_of_scope}
---
name: A fixed-ended beam under a slab
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, M_rx: 320 kip-ft, M_max: -320 kip-ft, M_A: 40 kip-ft,
  M_B: 160 kip-ft, M_C: 40 kip-ft,
}
stated: {M_reverse: 160.00 kip-ft, V_diagram: 64.000 kip}
expect: {status: incomplete}
---
name: A fixed-ended beam with both flanges held
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 30 ft, L_b: 0 ft, M_rx: 320 kip-ft, M_max: -320 kip-ft, M_A: 40 kip-ft,
  M_B: 160 kip-ft, M_C: 40 kip-ft, both_flanges_braced: true,
}
expect: {status: pass}
---
name: A beam said to reverse, with one flange held
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: W18X50, steel: A992, L: 6 ft, L_b: 0 ft, M_rx: 100 kip-ft, moment_reverses: true,
  both_flanges_braced: false,
}
stated: {M_reverse: 100.00 kip-ft}
expect: {status: out_of_scope}
---
name: End moments imply a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 3 ft, M_rx: 360 kip-ft, moment_ratio_x: 1}
stated: {u_end_moment_shear_x: 1.2520, M_reverse: 360.00 kip-ft}
expect: {status: fail, governing: end_moment_shear_x}
---
name: A tee in reverse curvature
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: WT7X15, steel: A992, stem_in: tension, L: 10 ft, M_rx: 18 kip-ft, M_max: 18 kip-ft, M_A: 9 kip-ft,
  M_B: -9 kip-ft, M_C: -17 kip-ft,
}
stated: {u_flexure_stem: 1.4480}
expect: {status: fail, governing: flexure_stem}
---
name: A tee under a negative moment, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: WT7X15, steel: A992, stem_in: tension, L: 0 ft, method: ASD, M_rx: -7 kip-ft, P_r: 1 kip}
stated: {ratio_Mx: 0.89611}
expect: {status: pass}
---
name: Holes in a beam
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, A_n: 12.42 in2, M_rx: 370 kip-ft}
stated: {A_fn: 3.1350 in2, u_flexure_x: 1.1642}
expect: {status: fail}
---
name: Holes that may all be in one flange, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, method: ASD, A_n: 13.56 in2, M_rx: 240 kip-ft}
stated: {M_cx_one_flange: 211.46 kip-ft}
expect: {status: out_of_scope}
---
name: More holes than the flanges could have
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, A_n: 6 in2, M_rx: 10 kip-ft}
expect: {status: incomplete}
---
name: Holes under tension and flexure
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, flange_holes: 2, d_h: 0.9375 in, P_r: -100 kip, M_rx: 280 kip-ft, U: 1}
stated: {A_n: 12.420 in2, u_flange_rupture: 1.0462}
expect: {status: fail, governing: flange_rupture}
---
name: Holes in a beam, ASD
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, flange_holes: 2, d_h: 0.9375 in, method: ASD}
stated: {M_cx: 211.46 kip-ft, M_cx_flange: 211.46 kip-ft}
---
name: Small holes are ignored
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 0 ft, A_fn: 4 in2}
stated: {M_cx: 378.75 kip-ft, M_nx_flange: 420.83 kip-ft}
---
name: No holes
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, flange_holes: 0}
stated: {A_fn: 4.2750 in2}
---
name: Holes in a steel that hardens little
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A913 Gr 65, L: 0 ft, A_fn: 3.7 in2}
stated: {Y_t: 1.1000, M_cx: 461.66 kip-ft}
---
name: A tie with holes in a flange needs its net area
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, A_fn: 4 in2, P_r: -10 kip}
expect: {status: incomplete}
---
name: Holes in a tube
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X8X1/4, steel: A500 Gr C, L: 0 ft, flange_holes: 2, d_h: 0.9375 in}
stated: {M_nx_rupture: 68.587 kip-ft}
---
name: Small holes in a round tube
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS6.000X0.250, steel: A500 Gr B, A_n: 4.1 in2}
stated: {A_fg: 2.1100 in2, M_nx_flange: 27.125 kip-ft}
---
name: A girder out of proportion
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 53 in, b: 4 in, t_f: 0.5 in, t_w: 0.5 in}, steel: A36, L: 0 ft, M_rx: 100 kip-ft,
}
stated: {web_to_flange: 13.000}
expect: {status: out_of_scope}
---
name: A thin web in shear with stiffeners far apart
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 70 in, b: 16 in, t_f: 1 in, t_w: 0.25 in}, F_y: 36 ksi, V_r: 5 kip,
  stiffener_spacing: 210 in,
}
stated: {lambda_w_max: 260.00}
expect: {status: out_of_scope}
---
name: A thin web in shear with stiffeners
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: {shape: welded_I, h: 70 in, b: 16 in, t_f: 1 in, t_w: 0.25 in}, F_y: 36 ksi, V_r: 5 kip,
  stiffener_spacing: 200 in,
}
stated: {lambda_w_max: 322.22}
expect: {status: pass}
---
name: Connectors too far apart
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: 2L5X3X1/4X3/4LLBB, steel: A572 Gr 50, L: 8 ft, P_r: 55 kip, connector_spacing: 48 in}
stated: {u_built_up_spacing: 1.3599}
expect: {status: fail}
---
name: A double angle whose ends can slip
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {
  section: 2L5X3X1/4X3/4LLBB, steel: A572 Gr 50, L: 8 ft, P_r: 55 kip, connector_spacing: 32 in,
  end_connectors: snug_tight,
}
expect: {status: out_of_scope}
---
name: An A1085 tube has its nominal wall
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X8X1/4, steel: A1085, L: 12 ft, P_r: 285 kip}
stated: {t_design: 0.25054 in, wall_factor: 1.0642, P_c: 291.84 kip, P_t_rupture: 368.35 kip, P_ns: 377.80 kip}
expect: {status: pass}
---
name: An A1085 tube with its net area
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X8X1/4, steel: A1085, L: 12 ft, A_n: 7 in2, U: 1}
stated: {P_t_rupture: 341.25 kip}
---
name: An A1085 tube whose modulus is typed
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X8X1/4, steel: A1085, L: 12 ft, Z_x: 21.8 in3}
stated: {wall_factor: 1.0000, M_px: 90.833 kip-ft}
---
name: A round A1085 tube
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS6.000X0.250, steel: A1085}
stated: {M_nx: 34.240 kip-ft}
---
name: An A1085 tube given by its dimensions
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: {shape: CHS, d: 8 in, t: 0.25 in}, L: 0 ft, steel: A1085}
stated: {P_n: 304.34 kip}
---
name: An A500 tube given by its dimensions
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: {shape: CHS, d: 8 in, t: 0.25 in}, L: 0 ft, steel: A500 Gr B}
stated: {lambda_wall: 34.409, P_n: 237.75 kip, P_n_yield: 237.75 kip, V_n: 71.326 kip, M_ny: 48.893 kip-ft}
---
name: A tube given by its design wall
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: {shape: CHS, d: 8 in, t: 0.25 in}, L: 0 ft, steel: A500 Gr B, t_is: design}
stated: {P_n: 255.65 kip}
---
name: A tube as a beam-column
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: {shape: CHS, d: 8 in, t: 0.25 in}, L: 0 ft, steel: A500 Gr B, P_r: 50 kip, L_c1x: 10 ft}
stated: {ratio_P_e1x: 0.059128}
---
name: The effective area of a tee at yield
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: WT7X15, steel: A992}
stated: {A_e_yield: 4.0603 in2}
---
name: The effective area of an angle at yield
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: L4X4X1/4, steel: A572 Gr 50}
stated: {A_e_yield: 1.5003 in2}
---
name: The effective area of a round tube at yield
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS20.000X0.250, F_y: 50 ksi, A_g: 14.4 in2}
stated: {A_e_yield: 13.297 in2}
---
name: A bolted tie with little to spare
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: 2L5X3X1/4X3/4LLBB, steel: A572 Gr 50, L: 8 ft, P_r: -140 kip, connectors: snug_tight, U: 0.85}
stated: {P_t_rupture: 160.78 kip}
expect: {status: out_of_scope}
---
name: A short cantilever implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 2 ft, end_conditions_x: fixed_free, M_rx: 360 kip-ft}
stated: {u_cantilever_shear: 1.8779}
expect: {status: fail, governing: cantilever_shear}
---
name: A long effective length between pinned ends
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 10 ft, L_cy: 30 ft, end_conditions_y: pinned_pinned}
stated: {L_b: 30.000 ft}
---
name: An end that is free to twist
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W18X50, steel: A992, L: 15 ft, K_z: 2}
stated: {L_b: 30.000 ft}
---
name: The nominal wall typed over that of the tables
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS8X8X1/4, steel: A500 Gr C, L: 0 ft, t: 0.25 in}
stated: {t_design: 0.23250 in}
---
name: An HSS that the tables lack has its design wall already
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: HSS11X11X1/2, steel: A500 Gr C}
stated: {t_design: 0.46500 in}
---
name: A part of a diagram implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W12X26, steel: A992, L: 2 ft, C_b: 1, M_rx: 130 kip-ft, M_max: 130 kip-ft, M_B: 0 kip-ft}
stated: {V_partial_diagram: 130.0 kip, V_c: 84.2 kip}
expect: {status: fail}
---
name: Each pair of quarter points implies a shear
source: Model-computed, separately from the engine
basis: computed
code: aisc-360-16
inputs: {section: W12X26, steel: A992, L: 4 ft, C_b: 1, M_rx: 100 kip-ft, M_A: 70 kip-ft, M_B: 40 kip-ft, M_C: 20 kip-ft}
stated: {V_between_A_B: 30.00 kip, V_between_B_C: 20.00 kip, V_between_A_C: 25.00 kip}
expect: {status: pass}
---
name: The length of an angle about its z axis
source: Model-computed, separately from the engine. Over 12 ft about z the strut carries 18.9 kip
basis: computed
code: aisc-360-16
inputs: {section: L4X4X3/8, steel: A36, L_x: 6 ft, L_y: 6 ft, L_z: 12 ft, connected_leg: both, P_r: 35 kip}
expect: {status: out_of_scope}
