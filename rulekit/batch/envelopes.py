"""The two halves of an envelope, where only the names of the combinations tell them."""

import polars as pl

from rulekit.batch.findings import BOUND, COMBINATION, MEMBER
from rulekit.batch.layouts import Layout

MAXIMA, MINIMA = 1, 2
BOUNDS = {"max": MAXIMA, "min": MINIMA}


def with_halves_joined(layout: Layout, rows: pl.DataFrame) -> pl.DataFrame:
    """Where a member has both `ENV Max` and `ENV Min`, they become the one combination `ENV`."""
    envelope_of, bound_of = {}, {}
    for name in rows[COMBINATION].unique().drop_nulls():
        for key, pattern in layout.halves.items():
            if match := pattern.fullmatch(name):
                rest = "".join(match.groups("")).replace("()", "").replace("[]", "")
                envelope_of[name], bound_of[name] = rest.strip(" _-/:.") or "-", BOUNDS[key]
    if not envelope_of:
        return rows
    envelope = pl.col(COMBINATION).replace_strict(envelope_of, default=None, return_dtype=pl.String)
    bound = pl.col(COMBINATION).replace_strict(bound_of, default=0, return_dtype=pl.Int8)
    has_both = pl.col("#half").bitwise_or().over(MEMBER, "#envelope") == MAXIMA | MINIMA
    rows = rows.with_columns(envelope.alias("#envelope"), bound.alias("#half"))
    return rows.with_columns(
        pl.when(has_both).then("#envelope").otherwise(COMBINATION).alias(COMBINATION),
        pl.when(has_both).then("#half").otherwise(BOUND).alias(BOUND),
    ).drop("#envelope", "#half")
