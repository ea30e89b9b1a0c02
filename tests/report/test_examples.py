"""Every shipped example renders, in every format and both languages."""

import re
from xml.etree import ElementTree

import pytest

from rulekit import InputError, read_members
from rulekit.packs import schema
from rulekit.packs.library import SHIPPED
from rulekit.presentation import html, markdown, pdf
from rulekit.report import render
from rulekit.report.sheet import build_report
from rulekit.trail.wording import STATUS, ratio

FILES = sorted([*SHIPPED.glob("*/examples/**/*.yaml"), *SHIPPED.parent.glob("examples/*.yaml")])
# One pack of each family, for the quick tests.
PACKS = [SHIPPED / code / "examples" for code in ("ce-anejo22", "aisc-360-22", "ce-anejo30")]


def named(path):
    return str(path.relative_to(SHIPPED.parent))


def checks(path):
    """An example of bad input has no result to print."""
    for member in read_members(path):
        names = schema.strings(member.expect["of"]) if "of" in member.expect else None
        try:
            yield member, member.run(names=names)
        except InputError:
            assert member.expect.get("status") == "invalid"


def assert_renders(member, result, lang, short=False):
    report = build_report([(member, result)], lang, short)
    page, text = html.write(report).decode(), markdown.write(report).decode()
    status = STATUS[result.status](lang).upper()
    assert f">{status}</p>" in page and f"## {status}" in text, member.place
    if result.utilisation is not None:
        assert f">{ratio(result.utilisation, result.status == 'fail')}</p>" in page, member.place
    anchors = re.findall(r' id="([^"]*)"', page)
    assert len(anchors) == len(set(anchors)), member.place
    assert set(re.findall(r' href="#([^"]*)"', page)) <= set(anchors), member.place
    if not short:
        assert {f"m1-{step.name}" for step in result.steps if not step.is_trivial} <= set(anchors), member.place
    for drawing in re.findall(r"<svg.*?</svg>", page, re.DOTALL):
        assert len(ElementTree.fromstring(drawing)) and not re.search(r"\b(nan|inf)\b", drawing), member.place
    assert pdf.write(report).startswith(b"%PDF"), member.place


@pytest.mark.slow
@pytest.mark.parametrize("folder", PACKS, ids=named)
def test_two_examples_of_each_family_render(folder):
    found = [check for path in FILES if path.parent == folder for check in checks(path)]
    one_of_each = {result.status: (member, result) for member, result in reversed(found)}
    for count, check in enumerate(one_of_each[status] for status in sorted(one_of_each, reverse=True)[:2]):
        assert_renders(*check, ["es", "en"][count % 2], short=count > 0)


@pytest.mark.slow
@pytest.mark.parametrize("path", FILES, ids=named)
def test_every_example_renders(path):
    for check in checks(path):
        assert_renders(*check, "en")
        assert_renders(*check, "es")
        assert render([check], "html", "es", short=True).endswith(b"</html>")
