"""A slip planted in one step of a worked example, with the later values following from it, is the only `differs`.

The faulty calculation is made with an ordinary override, which shares no code with the audit's own substitution.
"""

import random
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from rulekit import InputError, read_members
from rulekit.audit.findings import Agreement, audit
from rulekit.authoring.examples import read_examples
from rulekit.packs.library import SHIPPED

COLUMN = Path(__file__).parents[2] / "examples" / "column.yaml"
PACKS = sorted(folder.parent.name for folder in SHIPPED.glob("*/examples") if any(folder.iterdir()))
UNSTATABLE = ("list", "catalogue")


def printed(step, value, digits):
    return f"{value:.{digits - 1}e} {step.unit.text}" if step.rule.kind == "number" else str(value)


def sheet(result, digits):
    """Every value and utilisation, as it would be printed."""
    steps = [step for step in result.steps if step.rule.kind not in UNSTATABLE]
    ratios = {f"u_{v.id}": f"{v.utilisation:.{digits - 1}e}" for v in result.verifications if v.utilisation}
    return ratios | {step.name: printed(step, step.value, digits) for step in steps}


def wrong_values(step):
    if step.rule.kind == "number":
        return [step.value * 1.1, step.value * 0.9] if step.value else [0.1]
    if step.rule.kind == "integer":
        return [step.value + 1, step.value - 1]
    return [not step.value] if step.rule.kind == "boolean" else [c for c in step.rule.choices if c != step.value]


def slipped(member, right, step):
    """The member's calculation with this step wrong, or None if no wrong value leaves one that can be finished."""
    # Whoever miscopies a dimension from a table still reads the section's properties from it.
    data = [right.step(right.program.rules[number].name) for number in right.inputs.given]
    cells = [other for other in data if other.origin == "catalogue" and other.rule.role == "define"]
    tabulated = {cell.name: printed(cell, cell.value, 17) for cell in cells if step.origin == "catalogue"}
    for value in wrong_values(step):
        try:
            result = replace(member, inputs={**member.inputs, **tabulated, step.name: printed(step, value, 17)}).run()
        except InputError:
            continue
        if result.status in ("pass", "fail") and step.name in {other.name for other in result.steps}:
            return result
    return None


def differing(member, right, stated):
    shuffled = dict(random.Random(1).sample(list(stated.items()), len(stated)))
    found = audit(replace(member, stated=shuffled, tolerance=0.0), right)
    return {finding.stated.name for finding in found.having(Agreement.DIFFERS)}


def plant(member, choose, digits):
    """The steps that had a slip planted, each with what the audit found."""
    right = member.run()
    steps = [step for step in choose(right) if step.rule.is_quantity and step.rule.kind not in UNSTATABLE]
    wrong = {step.name: slipped(member, right, step) for step in steps}
    return {name: differing(member, right, sheet(result, digits)) for name, result in wrong.items() if result}


@pytest.mark.slow
def test_each_step_of_the_governing_chain():
    found = plant(read_members(COLUMN)[0], lambda result: result.chain(), 7)
    assert len(found) > 30
    assert found == {name: {name} for name in found}


@pytest.mark.slow
@pytest.mark.parametrize("digits", [2, 3, 4])
def test_rounding_alone_is_no_slip(digits):
    member = read_members(COLUMN)[0]
    assert differing(member, member.run(), sheet(member.run(), digits)) == set()


def test_a_sheet_worked_with_three_digits_has_no_slip():
    """Each value is rounded before the next is worked out from it, as on paper."""
    member = read_members(COLUMN)[0]
    right, stated = member.run(), {}
    for name in ("A", "I_z", "N_cr_z", "lambda_z", "Phi_z", "chi_z", "n_z", "m_y", "k_zy", "u_interaction_z"):
        stated[name] = printed(right.step(name), replace(member, inputs=member.inputs | stated).run().value(name), 3)
    assert differing(member, right, stated) == set()


@cache
def shares():
    """An example of each pack that verifies a member, with the names of the steps that no shorter one has.

    Editions share most of their rules, and the time goes with the square of the number of steps.
    """
    members = {}
    for pack in PACKS:
        checks = (m for m in read_examples(SHIPPED / pack) if m.expect.get("status") != "invalid")
        if member := next((m for m in checks if "of" not in m.expect and m.run().utilisation), None):
            members[pack] = member
    found, seen = {}, set()
    for pack, member in sorted(members.items(), key=lambda item: len(item[1].run().steps)):
        written = {(step.name, (step.case or step.rule).place) for step in member.run().steps}
        found[pack], seen = (member, {name for name, _ in written - seen}), seen | written
    return found


@pytest.mark.slow
@pytest.mark.parametrize("pack", PACKS)
@pytest.mark.parametrize("digits", [3, 8])
def test_each_step_of_a_shipped_example(pack, digits):
    member, own = shares().get(pack, (None, ()))
    if not own:
        pytest.skip("the pack verifies no member, or has no step of its own")
    found = plant(member, lambda result: [step for step in result.steps if step.name in own], digits)
    assert found
    if digits == 3:  # a slip can hide in so few digits, but no other step may be blamed for it
        assert {name: names for name, names in found.items() if names - {name}} == {}
    else:
        assert found == {name: {name} for name in found}
