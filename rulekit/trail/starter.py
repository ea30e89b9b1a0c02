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
    """The lines of the file: the pack's example, and then its other inputs as comments."""
    yield _comment(pack.title(lang)).strip()
    yield from ("name: M1", f"code: {pack.id}", "inputs:")
    for name, value in pack.starter.items():
        description = pack.rules[name].description(lang) if name in pack.rules else ""
        yield f"  {name}: {_as_yaml(value)}{_comment(description)}"
    yield ""
    yield _comment(
        _("Further inputs. Only what the check needs is asked for, and each default is printed as an assumption.")(lang)
    )
    others = [rule for rule in pack.having("input") if rule.name not in pack.starter]
    for clause, rules in groupby(others, key=lambda rule: rule.clause):
        yield ""
        yield _comment(f"--- {clause.document(lang)} {label(clause.number, lang)} {clause.title(lang)}")
        for rule in rules:
            remarks = [rule.description(lang), _default(rule, lang)]
            about = "; ".join(remark for remark in remarks if remark)
            yield f"  # {rule.name}: {form_of(rule, pack)}{_comment(about)}"


def _as_yaml(value: object) -> str:
    if isinstance(value, str):
        return value
    return yaml.safe_dump(value, default_flow_style=True, width=1000).strip()


def _comment(text: str) -> str:
    return f"  # {' '.join(text.split())}" if text else ""


def form_of(rule: Rule, pack: Pack) -> str:
    """What a value of the rule looks like."""
    if rule.kind == "list":
        return "[{" + ", ".join(f"{field.name}: {form_of(field, pack)}" for field in rule.fields) + "}]"
    if rule.kind == "boolean":
        return "true | false"
    if rule.choices:
        return " | ".join(rule.choices)
    return f"... {unit_for(rule, unit_system(pack.units)).text}".strip()


def _default(rule: Rule, lang: str) -> str:
    value = rule.cases[0].value if len(rule.cases) == 1 else None
    if value is None or isinstance(value, tree.Items):
        return ""
    shown = show(value)
    return _("default {value}", value=shown)(lang)
