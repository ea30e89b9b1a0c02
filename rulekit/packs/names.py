"""From the name that an engineer typed to the pack's own name for the quantity."""

from rulekit.errors import InputError, Text, nearest, quoted
from rulekit.packs.model import Pack
from rulekit.reading.nodes import place_of


def find_name(pack: Pack, typed: str, value: object = None) -> str:
    """The quantity's own name. `value` is what was typed for it, if anything: its dimension guides the hint."""
    rule = pack.rules.get(typed)
    if rule is not None and rule.is_quantity:
        return rule.name
    known = (rule.name for rule in pack.rules.values() if rule.is_quantity)
    cause = Text(f"Unknown name {quoted(typed)} in {pack.id}.", f"Nombre desconocido {quoted(typed)} en {pack.id}.")
    remedy = Text(f"`rulekit init {pack.id}` lists the inputs.", f"`rulekit init {pack.id}` enumera los datos.")
    raise InputError(*cause.then(nearest(str(typed), known)).then(remedy), place_of(typed))
