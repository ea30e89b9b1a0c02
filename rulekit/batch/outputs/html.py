"""A summary of a batch in one page that needs nothing else."""

from pathlib import Path

from jinja2 import Environment, StrictUndefined

from rulekit.batch.outputs import summary
from rulekit.batch.result_table import POSITION_M
from rulekit.batch.results import Batch
from rulekit.texts import _
from rulekit.trail import wording
from rulekit.translations import language_tag

SHOWN = 5000


def render(batch: Batch) -> str:
    """The page, with the worst members first."""
    lang = batch.lang
    table = summary.worst_first(batch)
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string(Path(__file__).with_name("summary.html.j2").read_text(encoding="utf-8"))
    packs = [group.program.pack for group in batch.plan.members.groups]
    listed = [name for name in table.columns if any(name in p.rules and p.rules[name].catalogue for p in packs)]
    return template.render(
        batch=batch,
        summary=summary,
        lang=lang,
        language_tag=language_tag(lang),
        _=_,
        ratio=wording.ratio,
        label=wording.label,
        rows=table.head(SHOWN).iter_rows(named=True),
        hidden=max(table.height - SHOWN, 0),
        listed=listed,
        position=POSITION_M,
        has_positions=table[POSITION_M].null_count() < table.height,
        packs=packs,
    )
