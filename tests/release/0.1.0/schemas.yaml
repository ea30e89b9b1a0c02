keys of a clause file: [accent, action, applies, between, by, cases, catalogue, checked_against, checks, choices,
  clause, clauses, default, define, derived, description, document, en, equation, equations, es, fails, fields,
  for, gives, governing, id, inputs, interpolate, invalid, items, jumps, limit, missing, not_checked, notes, of,
  otherwise, out_of_scope, output, pack, range, reason, rename, require, root, rows, says, scope, source, status,
  suffix, symbol, table, take, that, title, type, unit, use, value, verify, when, with]
keys of a member file: [accent, action, applies, approved_by, basis, between, by, cases, catalogue, checked_by,
  checks, choices, clauses, code, default, derived, description, en, equation, equations, es, expect, fails, fields,
  for, gives, governing, id, inputs, interpolate, invalid, items, jumps, limit, made_by, missing, name, of, otherwise,
  out_of_scope, output, pack, project, range, reason, rename, require, root, rows, says, scope, source, stated,
  status, suffix, symbol, table, take, that, tolerance, type, unit, value, when, with]
keys of a pack file: [abstract, accent, action, applies, between, by, cases, catalogue, checked_against, checks,
  choices, clauses, default, derived, description, document, en, equation, equations, es, extends, fails, fields,
  for, gives, governing, id, interpolate, invalid, items, jumps, limit, maturity, missing, not_covered, of, otherwise,
  out_of_scope, output, override_range, pack, range, reason, remove, rename, renumber, require, root, rows, says,
  scope, size_by, source, starter, status, suffix, symbol, table, take, that, title, type, unit, units, value, when,
  with]
