CSV with forces.csv: [member, status, utilisation, clause, combination, 'position [m]', verification, equation,
  code, maturity, message, overrides, assumptions, notes, table, line, section, steel, 'N_Ed [kN]', 'V_z_Ed [kN]',
  'M_y_Ed [kNm]']
CSV with stations.csv: [member, status, utilisation, clause, combination, 'position [m]', verification, equation,
  code, maturity, message, overrides, assumptions, notes, table, line, section, steel, 'N_Ed [kN]', 'V_z_Ed [kN]',
  'M_y_Ed [kNm]']
check_many with forces.csv: [member (String), status (String), utilisation (Float64), clause (String), combination
    (String), 'position [m] (Float64)', verification (String), equation (String), code (String), maturity (String),
  message (String), overrides (String), assumptions (String), notes (String), table (String), line (Int64), section
    (String), steel (String), 'N_Ed [kN] (Float64)', 'V_z_Ed [kN] (Float64)', 'M_y_Ed [kNm] (Float64)']
check_many with stations.csv: [member (String), status (String), utilisation (Float64), clause (String), combination
    (String), 'position [m] (Float64)', verification (String), equation (String), code (String), maturity (String),
  message (String), overrides (String), assumptions (String), notes (String), table (String), line (Int64), section
    (String), steel (String), 'N_Ed [kN] (Float64)', 'V_z_Ed [kN] (Float64)', 'M_y_Ed [kNm] (Float64)']
