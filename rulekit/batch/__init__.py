"""A whole structure: a table of members, checked under a table of forces."""

from typing import Any

import polars as pl

from rulekit.batch.checking import check_tables
from rulekit.batch.options import Options
from rulekit.batch.results import Batch
from rulekit.packs.library import Folders, own_folders

__all__ = ["Batch", "Options", "check_many", "check_tables"]


def check_many(
    members: object, forces: object, packs: Folders = None, *, lang: str = "en", **options: Any
) -> pl.DataFrame:
    """A row for each member, with its worst combination.

    The tables are polars or pandas frames, dictionaries of columns, lists of records, or files. `options` are the
    fields of `Options`. `check_tables` gives more: what was left out, every bad row, and each governing check.
    """
    return check_tables(members, forces, Options(own_folders(packs), **options), lang).table
