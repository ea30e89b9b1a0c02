"""Every function of the language, in each evaluator, against mpmath."""

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulekit import Result
from rulekit.compiler.program import compile_pack
from rulekit.compiler.symbolic import standard, to_sympy
from rulekit.packs.library import Source
from rulekit.syntax.functions import FUNCTIONS
from rulekit.syntax.interpreter import Context, interpret
from rulekit.syntax.parser import parse
from rulekit.vector.checking import check_rows
from rulekit.vector.columns import Numbers

REFERENCE = {"abs": mpmath.fabs, "min": min, "max": max}  # the others have the same name in mpmath
NUMBERS = st.integers(-3000, 3000).map(lambda n: n / 1000) | st.sampled_from([0.0, 1.0, -1.0, 2.0, 17.5, -17.5])


def call(name):
    return f"{name}(x, y)" if FUNCTIONS[name].takes_several else f"{name}(x)"


def expected(name, x, y):
    """None outside the function's domain."""
    function = REFERENCE.get(name) or getattr(mpmath, name)
    value = mpmath.mpmathify(function(x, y) if FUNCTIONS[name].takes_several else function(x))
    return float(value) if mpmath.isfinite(value) and not mpmath.im(value) else None


@pytest.fixture(scope="module", params=FUNCTIONS)
def function(request):
    """Its name, and a pack that passes when the function has the expected value."""
    clause = f"""
clause: "1"
inputs: {{x: {{}}, y: {{}}}}
define: {{f: {{value: "{call(request.param)}"}}, expected: {{value: 0}}}}
verify: {{agrees: {{that: abs(f - expected) <= 1e-12 * (1 + abs(expected))}}}}
"""
    source = Source("one", "one", {"pack.yaml": "id: one\ntitle: One function", "1.yaml": clause})
    return request.param, compile_pack("one", lambda code, place: source)


@settings(max_examples=12, derandomize=True, database=None, deadline=None)
@given(st.lists(st.tuples(NUMBERS, NUMBERS), min_size=1, max_size=6))
def test_every_evaluator_gives_the_value_or_no_verdict(function, points):
    name, program = function
    values = [expected(name, x, y) for x, y in points]
    statuses = ["error" if value is None else "pass" for value in values]
    columns = {"x": [x for x, _ in points], "y": [y for _, y in points], "expected": [v or 0.0 for v in values]}

    rows = [dict(zip(columns, map(repr, row), strict=True)) for row in zip(*columns.values(), strict=True)]
    assert [Result(program, row).status for row in rows] == statuses

    arrays = {key: Numbers(np.array(column)) for key, column in columns.items()}
    worst, _ = check_rows(program, len(points), {}, np.arange(len(points)), arrays)
    assert list(worst.status) == statuses

    formula = parse(call(name))
    for (x, y), value in zip(points, values, strict=True):
        if value is not None:
            assert interpret(formula, Context({"x": x, "y": y}.get)) == pytest.approx(value, abs=1e-12)
            assert float(standard(to_sympy(formula)).subs({"x": x, "y": y})) == pytest.approx(value, abs=1e-12)
