import json
import re
from xml.etree import ElementTree

import pytest

pytestmark = pytest.mark.slow

FORCES = 'clause: "1"\ntitle: Forces\ninputs: {F: {unit: kN}, t: {unit: mm, range: positive}}'
STRENGTH = """
clause: "2.1"
title: {en: "Strength <&> \\"R\\"", es: Resistencia a tracción}
define:
  R:
    unit: kN
    equation: "2"
    cases: [{when: t <= 40 mm, value: 10 kN}, {when: t > 40 mm, value: 9 kN}]
"""
CHECK = 'clause: "3"\nverify: {strength: {that: F <= R, equation: "3"}}'
EXAMPLE = "code: mine\ninputs: {F: 5 kN, t: 10 mm}\nstated: {u_strength: 0.50}\n"


@pytest.fixture
def pack(run, write_pack):
    def command(*arguments, strength=STRENGTH, example=EXAMPLE):
        packs = write_pack(FORCES, strength, CHECK, files={"examples/a.yaml": example} if example else None)
        return run("pack", *arguments, "--packs", packs)

    return command


def objects(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_list(pack):
    assert re.search(r"^mine +A test$", pack("list").stdout, re.MULTILINE)
    listed = {entry["id"]: entry for entry in objects(pack("list", "--json"))}
    assert listed["ce-anejo22"]["extends"] == "en1993-1-1-2005"


def test_show_a_pack_a_clause_and_a_name(pack):
    assert "2.1  Resistencia a tracción" in pack("show", "mine", "--lang", "es").stdout
    assert "if t > 40 mm:  R = 9 kN   [equation 2]" in pack("show", "mine", "2").stdout
    (rule,) = objects(pack("show", "mine", "R", "--json"))
    assert (rule["uses"], rule["used_by"], rule["line"]) == (["t"], ["strength"], 4)
    missing = pack("show", "mine", "strenght")
    assert missing.exit_code == 2
    assert "Did you mean strength?" in missing.stderr


def test_search_ignores_case_and_accents(pack):
    assert [found["name"] for found in objects(pack("search", "TRACCION", "40", "--code", "mine", "--json"))] == ["R"]
    nothing = pack("search", "zebra", "--code", "mine")
    assert (nothing.exit_code, nothing.stdout) == (0, "Nothing found.\n")


def test_lint_exits_by_what_it_finds(pack):
    assert pack("lint", "mine").exit_code == 0
    assert pack("lint", "mine", "--strict").exit_code == 1
    gap = pack("lint", "mine", "--json", strength=STRENGTH.replace("<= 40", "< 40"))
    assert (gap.exit_code, objects(gap)[0]["findings"][0]["values"]) == (1, {"t": "40 mm"})
    assert pack("lint", "mine", strength=STRENGTH.replace("9 kN", "9 mm")).exit_code == 2
    assert pack("lint", "nobody").exit_code == 2


def test_test_exits_by_what_it_finds(pack):
    assert pack("test", "mine", example=None).exit_code == 3
    partial = pack("test", "mine")
    assert partial.exit_code == 0
    assert "1 of 1 examples hold (1 unlabelled); 2 of 3 cases reached" in partial.stdout
    assert pack("test", "mine", "--strict").exit_code == 1
    wrong = pack("test", "mine", "--lang", "es", example=EXAMPLE.replace("0.50", "0.52"))
    assert wrong.exit_code == 1
    assert "u_strength: se indica 0.52, resulta 0.5." in wrong.stdout


def test_mutate_lists_the_survivors(pack):
    assert "R: 9 kN  ->  9.9 kN" in pack("test", "mine", "--mutate").stdout
    mutants = objects(pack("test", "mine", "--only", "3", "--json"))[0]["mutants"]
    assert (mutants["caught"], mutants["total"], mutants["survivors"][0]["after"]) == (1, 2, "F < R")


def test_diff_exits_with_1_when_the_packs_differ(pack, write_pack):
    write_pack("define: {R: {value: 8 kN}}", id="other", head="extends: mine")
    assert pack("diff", "mine", "mine").exit_code == 0
    result = pack("diff", "mine", "other", "--json")
    assert (result.exit_code, objects(result)[0]["changed"][0]["after"]) == (1, ["R = 8 kN"])


@pytest.mark.parametrize("parent", [[], ["--extends", "mine"]])
def test_a_new_pack_lints_and_passes_its_example(parent, pack):
    assert pack("new", "annex", *parent).exit_code == 0
    assert pack("lint", "annex", "--strict").exit_code == 0
    tested = pack("test", "annex", "--strict")
    assert (tested.exit_code, "1 of 1 examples hold" in tested.stdout) == (0, True)


@pytest.mark.parametrize("arguments", [["mine"], ["ce-anejo22"], ["../up"], ["annex", "--extends", "nobody"]])
def test_new_refuses_and_writes_nothing(arguments, pack, tmp_path):
    assert pack("new", *arguments).exit_code == 2
    assert [path.parent.name for path in tmp_path.rglob("pack.yaml")] == ["mine"]


def test_graph_follows_arrows_either_way(pack):
    def names(*arguments):
        return {node["name"] for node in objects(pack("graph", "mine", *arguments, "--json"))[0]["nodes"]}

    assert names("R") == {"t", "R"}
    assert names("2.1", "--dependents") == {"R", "strength"}
    assert names("strength", "--depth", "1") == {"F", "R", "strength"}
    assert names("t", "--dependents", "--clauses") == {"1", "2.1", "3"}
    assert pack("graph", "mine", "--dependents").exit_code == 2


def test_graph_escapes_a_title_in_each_format(pack, tmp_path):
    assert 'n1["2.1<br>Strength #60;#38;#62; #34;R#34;"]' in pack("graph", "mine", "--clauses").stdout
    assert r'label="2.1\nStrength <&> \"R\""' in pack("graph", "mine", "--clauses", "--format", "dot").stdout
    assert pack("graph", "mine", "--clauses", "--out", tmp_path / "g.svg").exit_code == 0
    drawing = ElementTree.parse(tmp_path / "g.svg")
    assert 'Strength <&> "R"' in [text.text for text in drawing.findall(".//{*}text")]
    assert len(drawing.findall(".//{*}path[@marker-end]")) == 3


def test_schema(run):
    assert json.loads(run("pack", "schema", "pack").stdout)["required"] == ["id", "title"]


def test_docs_never_replace_a_file_written_by_hand(pack, tmp_path):
    assert pack("docs", "mine", "--out", tmp_path / "pages", "--lang", "es").exit_code == 0
    assert "| 2.1 | Resistencia a tracción | mine | - |" in (tmp_path / "pages/mine.md").read_text(encoding="utf-8")
    (tmp_path / "README.md").write_text("Mine")
    assert pack("docs", "mine", "--out", tmp_path).exit_code == 2
    assert (tmp_path / "README.md").read_text() == "Mine"


def test_an_amended_clause_is_listed_once(run):
    assert len(re.findall(r"^  6\.1 +Partial factors$", run("pack", "show", "ce-anejo22").stdout, re.MULTILINE)) == 1


@pytest.mark.parametrize("arguments", [["new", "other", "--packs"], ["docs", "cte-db-se-a", "--out"]])
def test_a_file_in_the_way_is_explained_in_spanish(run, tmp_path, arguments):
    (tmp_path / "file").touch()
    done = run("pack", *arguments, tmp_path / "file", "--lang", "es")
    assert done.exit_code == 2 and "hay un archivo" in done.stderr


def test_a_new_layer_is_not_cited_as_its_parent(run, tmp_path):
    said = run("pack", "new", "ours", "--extends", "ce-anejo22", "--packs", tmp_path).stdout
    assert "rulekit pack diff ce-anejo22 ours --packs" in said and "`code: ours`" in said
    with open(tmp_path / "ours/changes.yaml", "a", encoding="utf-8") as file:
        file.write("define: {gamma_M1: {value: 1.15}}")
    shown = run("eval", tmp_path / "ours/examples/first.yaml", "gamma_M1", "--packs", tmp_path).stdout
    assert "gamma_M1 = 1.15  ours 1  " in shown
