"""The database of saved calculations, and the questions that can be asked of it.

- The database itself: `address`, `database`, `dialects`, `tables`, `hashing` and `migrations`.
- Writing: `result_rows` and `rulesets` make the rows, and `saving` adds them to the chain.
- Reading: `loading` checks a run against its hashes, and `run_json` and `run_description` present it.
- Questions: `chain` (is anything edited?), `replay` (does it follow?), and `impact` with `rule_changes` (what do
  today's packs make of it?). `documents` words the answers.
"""
