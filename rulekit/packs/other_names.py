"""The key `names`: what else engineers call a pack's quantities, and which names must be asked about."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from rulekit.errors import PackError, nearest
from rulekit.packs import schema
from rulekit.packs.model import OtherName, Rule
from rulekit.packs.spelling import compact
from rulekit.reading import nodes
from rulekit.texts import _

KEYS = ("typed", "means", "ask", "unsigned")


def read_other_names(node: nodes.Mapping) -> list[OtherName]:
    """One entry of `names`, which may list several spellings."""
    schema.mapping(node, KEYS, ["typed"])
    if "ask" not in node:
        schema.mapping(node, required=["means"])
    means = schema.strings(node["means"]) if "means" in node else ()
    ask = schema.text_under(node, "ask")
    unsigned = "unsigned" in node and schema.truth(node["unsigned"])
    is_question = len(means) != 1 or "ask" in node
    return [OtherName(typed, means, node.place, is_question, ask, unsigned) for typed in schema.strings(node["typed"])]


def layered_names(
    earlier: Iterable[OtherName], own: Iterable[OtherName], new_quantities: Iterable[str]
) -> dict[str, OtherName]:
    """A layer's own names replace those that it inherits or borrows, and so do the names of its new quantities."""
    taken = {compact(name) for name in new_quantities}
    names = {compact(other.typed): other for other in earlier if compact(other.typed) not in taken}
    written: dict[str, OtherName] = {}
    for other in own:
        first = written.setdefault(compact(other.typed), other)
        if replace(first, typed=other.typed, place=other.place) != other:
            raise PackError(
                _(
                    "Duplicate name {typed}: it is also listed at {place}. If it has two readings, list it once, with "
                    "both under `means`.",
                    typed=other.typed,
                    place=first.place,
                ),
                other.place,
            )
    return names | written


def without_clashes(lent: Iterable[OtherName], rules: Mapping[str, Rule]) -> list[OtherName]:
    """A lender's name must not capture a spelling of one of this pack's quantities."""
    owners = {compact(rule.name): rule.name for rule in rules.values() if rule.is_quantity}
    kept = []
    for other in lent:
        owner = owners.get(compact(other.typed))
        if owner is None or owner in other.means:
            kept.append(other)
    return kept


def refuse_unknown_meanings(own: Iterable[OtherName], rules: Mapping[str, Rule]) -> None:
    """Each name under `means` must be a quantity of the pack."""
    quantities = {key for key, rule in rules.items() if rule.is_quantity}
    for other in own:
        for name in other.means:
            if name not in quantities:
                cause = _("Unknown name {name}.", name=name)
                raise PackError(cause.then(nearest(name, quantities)), other.place)


def borrowed_names(theirs: Iterable[OtherName], names_here: Mapping[str, str], suffix: str) -> list[OtherName]:
    """The lender's names for the quantities that `use` brings. `names_here` says what each of those is called here.

    A renamed quantity leaves its other names behind, like its symbol: they may follow another convention of axes.
    """
    found = []
    for other in theirs:
        means = tuple(name + suffix for name in other.means if names_here.get(name) == name + suffix)
        if means:
            found.append(replace(other, typed=other.typed + suffix, means=means))
    return found
