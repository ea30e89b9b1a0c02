"""The only outcomes of our parsers are a value or one of our errors. RULEKIT_FUZZ=30 runs 30 times as long."""

import math
import os
import random
from contextlib import suppress

import pytest

from rulekit import InputError, PackError, Result
from rulekit.compiler.cache import load
from rulekit.compiler.program import compile_pack
from rulekit.packs.library import Source
from rulekit.presentation import console
from rulekit.reading.quantities import parse_quantity
from rulekit.reading.units import parse_unit
from rulekit.syntax.parser import parse
from rulekit.syntax.printer import show
from rulekit.trail.documents import check_document

LENGTH = int(os.environ.get("RULEKIT_FUZZ", "1"))
NOISE = [
    *"0123456789.,eE+-*/^()[]{}<>=!'\"%_:#& \t\n\0°µ×−²⁴٣\u00a0\ud800",
    "1e308",
    "1e-320",
    "99999",
    "nan",
    "inf",
    "**",
]
NOISE += [
    "and",
    "or",
    "not",
    " in ",
    " for ",
    "if",
    "min",
    "sum",
    "given",
    "kN",
    "mm",
    "x",
    "n",
    "bars",
    "pi",
    "true",
    "sqrt",
]
FORMULAS = [
    "0.5 * (1 + x * (n - 0.2) + x^2)",
    "min(1, 1 / (x + sqrt(x^2 - n^2)), -x^-n)",
    "sum(b.d^2 / 1 mm2 for b in bars if b.d > 2 mm and not x < 1 <= n)",
    "max(b.d for b in bars) / (4 cm) + count(bars) * ln(x)",
    "x in (1, 2) or given(n) and 5 kN/m * 2 m == 10 kN",
]
CLAUSE = """clause: "1"
for: {i: [y, z]}
inputs:
  x: {range: x > -5, action: true}
  n: {type: integer, default: 2, reason: {en: Two, es: Dos}}
  kind: {choices: [a, b], default: a}
  bars: {fields: {d: {unit: mm}}, default: {items: [{repeat: n, d: index * 2 mm}]}}
define:
  k_<i>: {table: {by: [kind, x], rows: [[a, _ < 2, 1], [[a, b], _ >= 2, n]]}}
  r: {root: {of: r^2 == x, between: [0, 9]}}
  t: {interpolate: {by: x, rows: [[0, 1], [4, 2]]}}
  u:
    cases:
      - when: x > 1
        value: FORMULA
      - {when: otherwise, fails: No}
verify:
  v: {that: u * k_y <= r + t, checks: [x]}
scope:
  - {require: x < 9, otherwise: Large}
"""


def mutated(seeds, count, noise=NOISE):
    chance = random.Random(count * LENGTH)
    for _ in range(count * LENGTH):
        text = chance.choice(seeds)
        for _ in range(chance.choice([1, 1, 1, 2, 4])):
            at = chance.randint(0, len(text))
            text = (
                text[:at]
                + chance.choice([*noise, "", "", text[at : at + 6]])
                + text[at + chance.choice([0, 0, 1, 3]) :]
            )
        yield text


def test_expressions():
    parsed = 0
    for text in mutated(FORMULAS, 4000):
        try:
            printed = show(parse(text))
        except PackError:
            continue
        assert show(parse(printed)) == printed, text
        parsed += 1
    assert parsed > 100


def test_quantities():
    values = []
    for text in mutated(["500 kN", "1.234,5 kN·m/cm", "-3 515e2 kip", "2400 kg/cm² ", "1 tonf"], 5000):
        with suppress(InputError):
            values.append(parse_quantity(text, "F", parse_unit("kN")))
    assert len(values) > 100
    assert all(map(math.isfinite, values))


def test_section_names():
    catalogue, rows = load("ce-anejo22").pack.catalogues["sections"], []
    for text in mutated(["HE 200 B", "CHS 114,3×6,3", "W14x90", "HSS6x6x3/8", "2UPN 200", "L 100x10"], 150):
        with suppress(InputError):
            rows.append(catalogue.find(text, "section"))
    assert rows
    assert all("shape" in row.cells for row in rows)


@pytest.mark.slow
@pytest.mark.parametrize("part", ["formula", "file"])
def test_whole_packs(part):
    ran = 0
    formulas = (CLAUSE.replace("FORMULA", text) for text in mutated(FORMULAS, 400))
    for text in formulas if part == "formula" else mutated([CLAUSE.replace("FORMULA", f) for f in FORMULAS[:4]], 500):
        source = Source("mine", "mine", {"pack.yaml": "id: mine\ntitle: Mine", "1.yaml": text})
        with suppress(InputError, PackError):
            result = Result(compile_pack("mine", lambda code, place, source=source: source), {"x": 3})
            assert console.write(check_document(result, "en", with_trail=True))
            assert result.to_dict()["status"] != "pass" or result.utilisation is None or 0 <= result.utilisation < 1.001
            ran += 1
    assert ran > 10
