import math
import random
import re

import pytest

from rulekit.compiler.cache import load
from rulekit.packs.library import Library
from rulekit.presentation import math_boxes as boxes
from rulekit.presentation.document import Notation, QuantitySymbol
from rulekit.presentation.html import mathml
from rulekit.presentation.markdown import tex
from rulekit.presentation.typesetting import SymbolSpelling, Typesetter, spelt, unit_text
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Context, interpret
from rulekit.syntax.parser import parse
from rulekit.trail.describing import Describer

ARITHMETIC = (tree.Number, tree.Name, tree.Negative, tree.Arithmetic, tree.Power, tree.Call)
SIGNS = {"−": "-", "⋅": "*", "×": "*", "^": "**", "√": "sqrt", "π": "pi", "ln": "log", "⌊": "floor(", "⌈": "ceil("}
TRICKY = [
    "a / b / c * d / e", "a / (b / c)", "a - (b - c)", "a - -b", "-a^2", "(-a)^2", "(a^b)^c", "a^b^c", "a / (b * c)",
    "a * -b / c", "(a / b)^2", "a^(1 / 3)", "sqrt(a)^3", "2e3^2", "a / 2e3", "-(a + b) / c", "abs(a - b)^2 * c",
    "2E3^2", "min(a, b)^2", "a / b^2 / (c + d)", "(a + b + c + d + e)^(a / b + c / d + e / a + 1)",
]  # fmt: skip


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("chi_LT_mod", SymbolSpelling("χ", "LT,mod", True)),
        ("lambda_z", SymbolSpelling("λ", "z", True)),
        ("Phi_y", SymbolSpelling("Φ", "y", True)),
        ("k_sigma", SymbolSpelling("k", "σ", True)),
        ("Delta_M_y", SymbolSpelling("ΔM", "y", True)),
        ("Delta_H", SymbolSpelling("Δ", "H", True)),
        ("EI_eff", SymbolSpelling("EI", "eff", True)),
        ("B2_x", SymbolSpelling("B", "2,x", True)),
        ("section_class", SymbolSpelling("section_class")),
    ],
)
def test_names_become_symbols(name, expected):
    assert spelt(name) == expected


def test_units_take_superscripts():
    texts = [unit_text(text) for text in ("cm4", "kip-ft", "N/mm2", "MPa^-2", "kN*m2", "1/MPa2")]
    assert texts == ["cm⁴", "kip·ft", "N/mm²", "MPa⁻²", "kN·m²", "1/MPa²"]


def test_the_edition_s_symbol_and_accent_are_used(write_pack):
    packs = write_pack("{clause: '1', inputs: {slender: {symbol: lambda_y, accent: bar}, a: {}}}")
    box = Typesetter(Describer(load("mine", packs), "en", {"slender": "here"}).notation)(parse("slender^2 / a"))
    assert tex(box) == r"\dfrac{\overline{\lambda}_ {\text{y}}^{2}}{a}"
    assert '<a href="#here"><math><msubsup><mrow class="barred"><mi>λ</mi></mrow>' in mathml(box)


def as_python(box):
    """What a reader would key into a calculator."""
    match box:
        case boxes.Atom(_, text):
            return SIGNS.get(text, text).replace("−", "-").replace("⌋", ")").replace("⌉", ")")
        case boxes.BoxRow(items):
            return "".join(map(as_python, items))
        case boxes.Fraction(top, bottom):
            return f"(({as_python(top)})/({as_python(bottom)}))"
        case boxes.Radical(body):
            return f"sqrt({as_python(body)})"
        case boxes.Fenced(body, left):
            return f"{'abs(' if left == '|' else SIGNS.get(left, left)}{as_python(body)})"
        case boxes.Scripts(base, _, sup):
            return f"{as_python(base)}**({as_python(sup)})"
        case boxes.Linked(boxes.Scripts(_, _, sup), name) if sup:
            return f"v[{name!r}]**({as_python(sup)})"
    return f"v[{box.target!r}]"


def without_units(node):
    if isinstance(node, tree.Number):
        return node if node.text == "pi" else tree.Number(float(node.text), node.text)
    return tree.rebuilt(node, without_units)


def shipped_formulas():
    packs = (load(code).pack for code in Library().all if not code.endswith("-common"))
    values = (case.value for pack in packs for rule in pack.rules.values() for case in rule.cases if case.value)
    return [node for node in dict.fromkeys(values) if all(isinstance(part, ARITHMETIC) for part in tree.walk(node))]


def test_what_is_printed_has_the_value_of_the_formula_whole_or_broken(sweep):
    chance, compared = random.Random(1), 0
    for node in map(without_units, [*map(parse, TRICKY), *shipped_formulas()[:: sweep(12, 1)]]):
        values = {name: chance.uniform(0.2, 0.9) for name in tree.names(node)}
        try:
            expected = interpret(node, Context(values.__getitem__))
        except (ArithmeticError, ValueError):
            continue
        symbols = {name: QuantitySymbol(name) for name in values}
        for flat, limit in [(False, 1000), (True, 1000), (False, 27), (False, 7)]:
            box = Typesetter(Notation("en", symbols, {name: name for name in values}), flat)(node)
            keyed = "".join(map(as_python, boxes.broken(box, limit)))
            while "|" in keyed:  # a bar after a value closes, and any other opens
                keyed = re.sub(r"([\w\])]?)\|", lambda bar: bar[1] + ")" if bar[1] else "abs(", keyed, count=1)
            assert eval(keyed, vars(math) | {"v": values}) == pytest.approx(expected, rel=1e-9, abs=1e-12), keyed
        compared += 1
    assert compared > sweep(50, 500)


def test_a_long_fraction_under_a_root_is_broken_to_fit():
    terms = " + ".join(f"{n}.2345 * a" for n in range(30))
    box = Typesetter(Notation("en", {}))(parse(f"sqrt(({terms}) / ({terms}))^3"))
    pieces = boxes.broken(box, 27)
    assert boxes.width(box) > 100
    assert max(map(boxes.width, pieces)) <= 27
    assert sum(tex(piece).count(".2345") for piece in pieces) == 60
