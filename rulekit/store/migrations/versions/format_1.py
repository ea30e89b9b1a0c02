"""Format 1."""

import sqlalchemy as sa
from alembic import op

revision = "1"
down_revision = None


def _texts(names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names.split()]


def _integer(name: str, key: bool = False) -> sa.Column[int]:
    return sa.Column(name, sa.Integer, nullable=False, primary_key=key, autoincrement=False)


def _hash() -> sa.Column[str]:
    return sa.Column("hash", sa.Text, primary_key=True)


def _ruleset(key: bool = False) -> sa.Column[str]:
    return sa.Column("ruleset", sa.Text, sa.ForeignKey("rulesets.hash"), nullable=False, primary_key=key)


def upgrade() -> None:
    head = op.create_table("head", _integer("id", key=True), _integer("runs"), *_texts("hash"))
    op.bulk_insert(head, [{"id": 1, "runs": 0, "hash": "0" * 64}])
    op.create_table("texts", _hash(), *_texts("content"))
    op.create_table("rulesets", _hash(), *_texts("code title maturity packs"))
    op.create_table(
        "rules",
        _ruleset(key=True),
        _integer("position", key=True),
        *_texts("rule role name pack document clause title file"),
        _integer("line"),
        *_texts("definition"),
    )
    op.create_table("dependencies", _ruleset(key=True), _integer("position", key=True), *_texts("rule needs"))
    op.create_table("catalogue_rows", _hash(), *_texts("catalogue name family source cells"))
    op.create_table(
        "runs",
        sa.Column("hash", sa.Text, nullable=False, unique=True),
        _integer("id", key=True),
        _integer("format"),
        *_texts("previous saved_at saved_by engine project member combination made_by checked_by approved_by"),
        *_texts("file code"),
        _ruleset(),
        *_texts("inputs status"),
        sa.Column("utilisation", sa.Double),
        *_texts("governing clause equation details steps_hash"),
    )
    op.create_index("ix_runs_project", "runs", ["project"])
    op.create_index("ix_runs_member", "runs", ["member"])
    op.create_table(
        "steps",
        sa.Column("run", sa.Integer, sa.ForeignKey("runs.id"), primary_key=True),
        _integer("position", key=True),
        *_texts("rule status origin"),
        sa.Column("number", sa.Double),
        *_texts("unit"),
        sa.Column("other", sa.Text),
        sa.Column("branch", sa.Integer),
        *_texts("equation"),
        sa.Column("catalogue_row", sa.Text, sa.ForeignKey("catalogue_rows.hash")),
        sqlite_with_rowid=False,
    )
