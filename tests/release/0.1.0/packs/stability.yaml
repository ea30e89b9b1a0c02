boolean quantities: [drift_given, far_ends_differ_A, far_ends_differ_B, hinged_A, hinged_B, joints_given, story_columns.leaning,
  sway]
choice quantities: [C_m_method, beams_A.far_end, beams_B.far_end, end_A, end_B, end_conditions, loading, restraint]
choices of C_m_method: [austin, duan_sohal_chen, massonnet]
choices of beams_A.far_end: [fixed, framed, pinned]
choices of beams_B.far_end: [fixed, framed, pinned]
choices of end_A: [fixed, fixed_footing, framed, pinned, pinned_footing]
choices of end_B: [fixed, fixed_footing, framed, pinned, pinned_footing]
choices of end_conditions: [fixed_fixed, fixed_free, fixed_guided, fixed_pinned, pinned_guided, pinned_pinned]
choices of loading: [end_moments, transverse]
choices of restraint: [both_fixed, both_pinned, both_restrained, one_pinned]
list quantities: [beams_A, beams_B, columns_A, columns_B, story_columns]
number quantities: [B_1, B_2, B_2_columns, B_2_story, C_m, C_m_austin, C_m_duan_sohal_chen, C_m_end_moments, C_m_massonnet,
  C_m_transverse, G_A, G_B, G_restrained, K, K_braced, K_chart, K_recommended, K_sway, K_theoretical, Psi, beams_A.E_ratio,
  beams_B.E_ratio, columns_A.E_ratio, columns_B.E_ratio, flexibility, load_ratio, moment_ratio, story_columns.K,
  x_braced, x_sway]
number quantities in N^1: [H_story, P, P_cr_story, P_e, P_ek, P_ek_story, P_story, story_columns.P]
number quantities in N^1 mm^-2: [E]
number quantities in N^1 mm^1: [M_0, M_A, M_B, M_I, M_eq, M_lt, M_max, M_sway]
number quantities in mm^1: [L, L_story, beams_A.L, beams_B.L, columns_A.L, columns_B.L, delta, delta_0, delta_II,
  drift, story_columns.L]
number quantities in mm^3: [k_beams_A, k_beams_B, k_columns_A, k_columns_B]
number quantities in mm^4: [I, beams_A.I, beams_B.I, columns_A.I, columns_B.I, story_columns.I]
scope ids: [mechanism]
verify ids: [critical_load, story_by_columns, story_by_drift]
