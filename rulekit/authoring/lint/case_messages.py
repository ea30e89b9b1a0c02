"""The words in which lint reports a fault of a rule's cases, with the values that show it."""

from rulekit.errors import Place
from rulekit.packs.model import Rule
from rulekit.syntax.printer import digits
from rulekit.texts import Text, _


def overlap_message(name: str, other: Place, values: dict[str, str]) -> Text:
    """A case holds at the same values as the one at `other`."""
    point = _listed(values)
    if point:
        cause = _(
            "The cases of {name} overlap: this one and that at {other} both hold at {point}.",
            name=name,
            other=other,
            point=point,
        )
    else:
        cause = _("The cases of {name} overlap: this one and that at {other} both hold.", name=name, other=other)
    return cause.then(_("Narrow one."))


def gap_message(name: str, values: dict[str, str]) -> Text:
    """No case holds at these values."""
    point = _listed(values)
    if point:
        cause = _("The cases of {name} leave a gap: none holds at {point}.", name=name, point=point)
    else:
        cause = _("The cases of {name} leave a gap: none holds.", name=name)
    return cause.then(_("Widen one, add one, or narrow a `range`."))


def jump_message(name: str, here: str, other: Place, there: str, values: dict[str, str]) -> Text:
    """A case gives `here` where the one at `other` gives `there`."""
    point = _listed(values)
    if point:
        cause = _(
            "The cases of {name} do not meet at {point}: this one gives {here}, and that at {other} gives {there}.",
            name=name,
            point=point,
            here=here,
            other=other,
            there=there,
        )
    else:
        cause = _(
            "The cases of {name} do not meet: this one gives {here}, and that at {other} gives {there}.",
            name=name,
            here=here,
            other=other,
            there=there,
        )
    return cause.then(_("Check the formulas; if the code itself jumps there, say so with `jumps`."))


def _listed(values: dict[str, str]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in values.items())


def value_text(rule: Rule | None, value: object, significant: int = 10) -> str:
    """A value as a member file would give it. Without a rule, it is whether a name is given."""
    if rule is None or isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list):
        records = []
        for record in value:
            cells = [f"{field.name}: {value_text(field, record[field.name])}" for field in rule.fields]
            records.append("{" + ", ".join(cells) + "}")
        return "[" + ", ".join(records) + "]"
    if isinstance(value, float):
        return f"{digits(rule.unit.express(value), significant)} {rule.unit.text}".strip()
    return str(value)
