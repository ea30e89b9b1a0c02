"""Parquet files."""

from pathlib import Path

import polars as pl

from rulekit.batch.tables import frames
from rulekit.batch.tables.damage import reporting_damage
from rulekit.batch.tables.sheets import TableSheet

SIGNATURE = b"PAR1"


def sheet(path: str) -> TableSheet:
    """The file as a sheet, read a slice at a time."""

    def part(start: int, length: int) -> pl.DataFrame:
        with reporting_damage(path):
            return table.slice(start, length).collect()

    with reporting_damage(path):
        table = pl.scan_parquet(Path(path).absolute(), glob=False, hive_partitioning=False)
        height = table.select(pl.len()).collect().item()
        return frames.sliced(path, table.collect_schema().names(), height, part)
