"""A commented member file for a pack."""

from collections.abc import Iterator
from itertools import groupby

import yaml

from rulekit.engine.formula_numbers import unit_for
from rulekit.packs.model import Pack, Rule
from rulekit.reading.units import unit_system
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.texts import _
from rulekit.trail.wording import label


def starter(pack: Pack, lang: str = "en") -> Iterator[str]:
    yield _comment(pack.title(lang)).strip()
    yield from ("name: M1", f"code: {pack.id}", "inputs:")
    for name, value in pack.starter.items():
        text = value if isinstance(value, str) else yaml.safe_dump(value, default_flow_style=True, width=1000).strip()
        yield f"  {name}: {text}{_comment(pack.rules[name].description(lang) if name in pack.rules else '')}"
    yield ""
    yield _comment(
        _("Further inputs. Only what the check needs is asked for, and each default is printed as an assumption.")(lang)
    )
    others = [rule for rule in pack.having("input") if rule.name not in pack.starter]
    for clause, rules in groupby(others, key=lambda rule: rule.clause):
        yield ""
        yield _comment(f"--- {clause.document(lang)} {label(clause.number, lang)} {clause.title(lang)}")
        for rule in rules:
            about = "; ".join(filter(None, [rule.description(lang), _default(rule, lang)]))
            yield f"  # {rule.name}: {form_of(rule, pack)}{_comment(about)}"


def _comment(text: str) -> str:
    return f"  # {' '.join(text.split())}" if text else ""


def form_of(rule: Rule, pack: Pack) -> str:
    """What a value of the rule looks like."""
    if rule.kind == "list":
        return "[{" + ", ".join(f"{field.name}: {form_of(field, pack)}" for field in rule.fields) + "}]"
    words = ("true", "false") if rule.kind == "boolean" else rule.choices
    return " | ".join(words) or f"... {unit_for(rule, unit_system(pack.units)).text}".strip()


def _default(rule: Rule, lang: str) -> str:
    value = rule.cases[0].value if len(rule.cases) == 1 else None
    if value is None or isinstance(value, tree.Items):
        return ""
    shown = show(value)
    return _("default {value}", value=shown)(lang)
