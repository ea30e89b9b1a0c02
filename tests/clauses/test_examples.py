"""Every shipped pack: its examples hold, they reach every case, and it lints clean."""

from functools import cache

import pytest

from rulekit.authoring.coverage import Coverage, run_examples
from rulekit.authoring.lint.report import lint
from rulekit.authoring.related_packs import dependents, outline
from rulekit.packs.library import SHIPPED, Library

CODES = sorted(path.parent.name for path in SHIPPED.glob("*/pack.yaml"))
runs_of = cache(run_examples)


@pytest.mark.parametrize("code", CODES)
def test_every_example_holds_and_says_where_it_comes_from(code):
    runs = runs_of(code)
    assert [f"{run.member.place}: {fault.en}" for run in runs for fault in run.faults] == []
    assert [
        str(run.member.place) for run in runs if run.is_empty or not (run.member.basis and run.member.source.en)
    ] == []


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_every_case_is_reached(code):
    library = Library()
    borrowed = [run for other in dependents(code, library) if other in CODES for run in runs_of(other)]
    coverage = Coverage(outline(code, library), runs_of(code), borrowed, [])
    assert [str(place) for place, _ in coverage.unreached] == []


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_it_lints_clean(code):
    assert [finding.line("en") for finding in lint(code).findings] == []
