"""Seeded properties of the forces and moments of every shipped pack, on members near its examples."""

import rulekit
from rulekit.compiler.cache import load
from rulekit.reading.units import FORCE, MOMENT

FAR_TOO_MUCH = 1e15  # newtons, or newton millimetres


def forces_of(code):
    rules = load(code).pack.rules.values()
    return [rule for rule in rules if rule.is_quantity and rule.unit.dimension in (FORCE, MOMENT)]


def passing(code, members):
    for inputs in members:
        try:
            result = rulekit.check(code, inputs)
        except rulekit.InputError:
            continue
        if result.status == "pass":
            yield result


def still_passes(result, name, value):
    try:
        return result.rerun({name: value}).status == "pass"
    except rulekit.InputError:
        return False


def test_raising_any_force_far_enough_ends_the_pass(shipped_code, varied, sweep):
    """Any force: given already or not, an input or an inner step. Only what the pack marks a resistance is spared."""
    loads = [rule.name for rule in forces_of(shipped_code) if not rule.resistance]
    surviving = {}
    for result in passing(shipped_code, varied(shipped_code, sweep(15, 300), seed=7)):
        for name in loads:
            for value in (FAR_TOO_MUCH, -FAR_TOO_MUCH):
                if still_passes(result, name, value):
                    surviving.setdefault((name, value), dict(result.raw_inputs))
    assert not surviving
