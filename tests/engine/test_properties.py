"""Seeded properties of every shipped pack, on members near its examples."""

import json
import random
import re
import shutil

import pytest

import rulekit
from rulekit.compiler.cache import load
from rulekit.packs.library import SHIPPED
from rulekit.presentation import console
from rulekit.reading.quantities import parse_quantity
from rulekit.reading.units import unit_system
from rulekit.syntax import tree
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.parser import parse
from rulekit.syntax.printer import show
from rulekit.trail.documents import check_document, trail_blocks


def close(value, relative):
    return pytest.approx(value, rel=relative, abs=1e-9) if isinstance(value, float) else value


def worked(members):
    return [member for member in members if member.stated and member.expect.get("status") != "invalid"]


def results(code, members, **options):
    for inputs in members:
        try:
            yield inputs, rulekit.check(code, inputs, **options)
        except rulekit.InputError:
            continue


@pytest.mark.parametrize("units", [None, *(pytest.param(units, marks=pytest.mark.slow) for units in ("us", "mks"))])
def test_what_is_printed_parses_back_to_what_was_computed(shipped_code, shipped_examples, units):
    chance, checked = random.Random(units), 0
    members = sorted(worked(shipped_examples[shipped_code]), key=lambda member: -len(member.stated))[:40]
    for member in chance.sample(members, min(6, len(members))):
        for step in member.run(names=list(member.stated), units=units).steps:
            if step.condition:
                assert interpret(parse(show(step.condition.numbers))) is True, step.name
            for _, working in step.rejected:
                assert interpret(parse(show(working.numbers))) is False, step.name
            if (
                step.working
                and not isinstance(step.working.formula, tree.Root | tree.Items)
                and step.rule.kind != "list"
            ):
                formula, numbers = (parse(text) for text in step.working.to_dict().values())
                assert interpret(formula, step.context) == close(step.outcome, 1e-12), step.name
                assert interpret(numbers) == close(step.outcome, 2e-4), step.name
                checked += 1
    assert checked > 10


def test_printed_numbers_can_be_keyed_in_without_their_units(shipped_examples):
    def bare(node):
        return (
            tree.Number(float(node.text), "")
            if isinstance(node, tree.Number) and node.unit.dimension
            else tree.rebuilt(node, bare)
        )

    members = [
        shipped_examples[code][0] for code in ("ce-anejo22", "aisc-360-22", "cirsoc-301-2005", "en1994-1-1-2004")
    ]
    steps = [step for member in members for step in member.run().steps if step.working and step.working.unit]
    for step in [step for step in steps if "kg" not in step.unit.text and step.outcome]:
        assert interpret(bare(step.working.numbers)) == pytest.approx(step.working.unit.express(step.outcome), rel=3e-4)
    assert len(steps) > 100


def test_every_result_prints_in_dependency_order(shipped_code, varied, sweep):
    for _, result in results(shipped_code, varied(shipped_code, sweep(2, 10))):
        found, seen = json.loads(json.dumps(result.to_dict("es"), allow_nan=False)), set()
        for step in found["steps"]:
            assert seen.issuperset(step["uses"]), step["name"]
            seen.add(step["name"])
        assert found["status"] in ("pass", "fail") or found["problems"]
        assert all(
            isinstance(line, str)
            for line in console.write(
                check_document(result, "en", with_trail=True) + trail_blocks(result.chain(), "en")
            )
        )


def test_results_do_not_depend_on_the_units_typed(shipped_code, varied, sweep):
    rules, chance = load(shipped_code).pack.rules, random.Random(2)
    for inputs, result in results(shipped_code, varied(shipped_code, sweep(30, 150))):
        retyped = dict(inputs)
        for name, text in inputs.items():
            unit = unit_system(chance.choice(["si", "us", "mks"])).get(rules[name].unit.dimension)
            if unit and rules[name].kind == "number":
                retyped[name] = f"{unit.express(parse_quantity(text, name, unit))!r} {unit.text}"
        again = rulekit.check(shipped_code, dict(reversed(retyped.items())))
        assert (again.status, again.utilisation) == (result.status, close(result.utilisation, 1e-9)), inputs


@pytest.mark.slow
def test_results_do_not_depend_on_the_order_of_files(tmp_path, varied):
    chance = random.Random(3)
    for code in ("ce-anejo22", "en1993-1-1-2005"):
        folder = shutil.copytree(SHIPPED / code, tmp_path / code, ignore=shutil.ignore_patterns("examples"))
        for path in [path for path in folder.glob("*.yaml") if re.search(r"^clause:", path.read_text("utf-8"), re.M)]:
            path.rename(folder / f"{chance.random()}.yaml")

    def essentials(result):
        return (
            result.status,
            result.utilisation,
            result.governing and result.governing.id,
            [(s.name, s.value) for s in result.steps],
        )

    for inputs, result in results("ce-anejo22", varied("ce-anejo22", 20)):
        assert essentials(rulekit.check("ce-anejo22", inputs, tmp_path)) == essentials(result)


@pytest.mark.slow
@pytest.mark.parametrize("code", ["ce-anejo22", "en1993-1-1-2022", "aisc-360-22", "cirsoc-301-2005", "ce-anejo30"])
def test_no_bad_or_missing_value_is_a_pass(code, varied):
    passing = [pair for pair in results(code, varied(code, 300)) if pair[1].status == "pass"][:8]
    assert passing
    for inputs, result in passing:
        for step in result.steps:
            if step.rule.kind == "number":
                for bad in (
                    float("nan"),
                    f"nan {step.unit.text}",
                    f"inf {step.unit.text}",
                    f"1e999 {step.unit.text}",
                    None,
                ):
                    with pytest.raises(rulekit.InputError):
                        rulekit.check(code, inputs | {step.name: bad})
            if step.origin == "given" and not step.rule.cases and step.name not in result.program.suppliers:
                without = {name: value for name, value in inputs.items() if name != step.name}
                for _, lacking in results(code, [without]):
                    # An optional input may be left out, but then nothing may read it.
                    assert lacking.status != "pass" or step.name not in [s.name for s in lacking.trail]


def test_a_computed_value_is_accepted_as_an_override(shipped_code, shipped_examples):
    """An audit gives stated values back as inputs, so ranges must admit whatever the pack itself computes."""
    tried = set()
    for member in worked(shipped_examples[shipped_code]):
        result = member.run(names=list(member.stated))
        for step in [step for step in result.steps if step.rule.role == "define" and step.rule.kind == "number"]:
            narrower = f"given({step.name})" in show(step.rule.range or tree.TRUE)  # by its author's choice
            if (key := (step.name, step.outcome > 0)) not in tried and not narrower:
                tried.add(key)
                inputs = member.inputs | {step.name: f"{step.value!r} {step.unit.text}"}
                assert rulekit.evaluate(shipped_code, inputs, [step.name]).value(step.name) == pytest.approx(step.value)
    assert tried
