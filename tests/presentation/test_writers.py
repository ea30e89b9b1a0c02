"""One document, through each writer."""

from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

from rulekit import read_members
from rulekit.audit.findings import audit
from rulekit.audit.output import audit_document
from rulekit.presentation import console, html, markdown
from rulekit.presentation.building import filled, paragraphs, section, text_table
from rulekit.report.sheet import build_report

ESCAPES = "a\x1b[2J\x9b1A\x07\u202e"
SPELT_OUT = r"a\x1b[2J\x9b1A\x07\u202e"
TYPED = r'"a\e[2J\x9b1A\a\u202e"'
CLAUSE = f"""
    clause: "1"
    title: {TYPED}
    inputs: {{F: {{unit: kN, description: {TYPED}}}}}
    define: {{R: {{unit: kN, value: 2 kN}}}}
    verify: {{v: {{that: F <= R, description: {TYPED}}}}}
"""


def is_safe(text):
    return all(line.isprintable() for line in text.split("\n"))


def test_control_characters_are_spelt_out_and_a_name_stays_on_its_line():
    assert console.write(paragraphs([ESCAPES, "C1\nC2: PASS", "Pórtico\u00a0Ñ"])) == [
        SPELT_OUT,
        "C1 C2: PASS",
        "Pórtico\u00a0Ñ",
    ]


def test_columns_align_after_spelling_out():
    assert console.write([text_table([["\x1b", "x"], ["b", "y"]])]) == [r"\x1b  x", "b     y"]


def test_an_empty_section_is_left_out():
    empty = section("Outer", text_table([], ["head"]), section("Inner"))
    assert console.write([empty, section("Kept", *paragraphs(["line"]))]) == ["", "Kept", "  line"]


def test_a_brace_in_a_user_s_text_is_no_gap():
    assert console.line_text(filled("source: {source}", source="{source} {x}")) == "source: {source} {x}"


def test_no_command_prints_an_escape(run, write_pack, tmp_path):
    packs, member = write_pack(CLAUSE), tmp_path / "m.yaml"
    member.write_text(f"{{name: {TYPED}, project: {TYPED}, code: mine, inputs: {{F: 1 kN}}, stated: {{R: 3 kN}}}}")
    on_the_file = [
        ["check", "--trail", "--save"],
        ["eval", "R"],
        ["audit"],
        ["solve", "F"],
        ["compare", "mine", "mine"],
    ]
    commands = [[name, member, *rest, "--packs", packs] for name, *rest in on_the_file]
    commands += [["runs", "list"], ["runs", "show", 1], ["runs", "replay", 1], ["check", tmp_path / "a\x1b[2J.yaml"]]
    for command in commands:
        done = run(*command)
        assert is_safe(done.stdout + done.stderr), command
        assert r"a\x1b[2J" in done.stdout + done.stderr, command


@pytest.mark.parametrize("suffix", ["dot", "svg", "mmd"])
def test_no_graph_holds_an_escape(run, write_pack, tmp_path, suffix):
    path = tmp_path / f"g.{suffix}"
    assert run("pack", "graph", "mine", "--clauses", "--out", path, "--packs", write_pack(CLAUSE)).exit_code == 0
    assert is_safe(path.read_text(encoding="utf-8"))
    if suffix == "svg":
        assert SPELT_OUT in [text.text for text in ElementTree.parse(path).findall(".//{*}text")]


def test_a_page_can_hold_what_the_console_prints():
    [member] = read_members(Path(__file__).parents[2] / "examples" / "audit.yaml")
    result = member.run()
    report = build_report([(member, result)], "en", short=True)
    sheet = replace(report.sheets[0], blocks=tuple(audit_document(audit(member, result))))
    for writer in (html, markdown):
        page = writer.write(replace(report, sheets=(sheet,))).decode()
        assert all(words in page for words in ("The verdict CHANGES", "78.081 cm2", "Because "))
