import pytest

from rulekit.authoring.diff import diff
from rulekit.authoring.lookup import opened

LOW, HIGH = "{when: f_y <= 355 MPa, value: 1.0, equation: 4.1a}", "{when: f_y > 355 MPa, value: 0.9, equation: 4.1b}"


@pytest.fixture
def differences(write_pack):
    def between(a, b, head=""):
        write_pack(a, id="a")
        packs = write_pack(b, id="b", head=head)
        return {kind: found for kind, found in diff(opened("a", packs), opened("b", packs)).found.items() if found}

    return between


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("k * A * f_y / gamma", "(f_y / gamma) * (A * k)"),
        ("k * A * f_y / gamma", "A * f_y * (k + 1) / gamma - A * f_y / gamma"),
        ("f_y <= 355 MPa", "0.355 GPa >= f_y"),
        ("when: f_y > 355 MPa", "when: otherwise"),
        (f"{LOW}\n      - {HIGH}", f"{HIGH}\n      - {LOW}"),
        ("that: F <= R", "that: F / R <= 1"),
        ("require: f_y <= 460 MPa, otherwise: Higher", "require: not f_y > 460 MPa, otherwise: Stronger"),
        ("A > 0 mm2", "positive"),
        ("value: 1.1}", "value: 110 %, description: A factor}"),
    ],
)
def test_a_rearrangement_is_no_change(old, new, differences, bearing):
    assert old in bearing
    assert differences(bearing, bearing.replace(old, new)) == {}


@pytest.mark.parametrize(
    ("a", "b", "same"),
    [
        ("1 / (x + sqrt(x^2 - y^2))", "(x - sqrt((x - y) * (x + y))) / y^2", True),
        ("sqrt(x * y / 4)", "0.5 * sqrt(y) * x^0.5", True),
        ("min(x / 2, 1, y)", "min(y, min(1, 0.5 * x))", True),
        ("2 * max(x, y)", "max(2 * y, x + x)", True),
        ("min(x, 1e9)", "x", False),
        ("sqrt((x - y)^2)", "x - y", False),
        ("1.0000001 * x", "x", False),
        ("(x + y + 1)^900", "(y + x + 2)^900", False),
    ],
)
def test_formulas_are_compared_by_algebra(a, b, same, differences):
    text = 'clause: "1"\ninputs: {x: {range: positive}, y: {range: positive}}\ndefine: {z: {value: "%s"}}'
    assert list(differences(text % a, text % b)) == ([] if same else ["changed"])


@pytest.mark.parametrize(
    ("old", "new", "name", "after"),
    [
        ("value: 0.9", "value: 0.85", "k", "if f_y > 355 MPa:  k = 0.85"),
        ("f_y <= 355", "f_y < 355", "k", "if f_y < 355 MPa:  k = 1.0"),
        ("/ gamma", "/ gamma^2", "R", "R = k * A * f_y / gamma^2"),
        ("F <= R", "F < R", "bearing", "F < R"),
        ("F <= R", "F^2 <= R^2", "bearing", "F^2 <= R^2"),
        ("F > 0 kN", "F > 1 kN", "bearing", "applies: F > 1 kN"),
        ("A > 0 mm2", "A >= 0 mm2", "A", "range: A >= 0 mm2"),
    ],
)
def test_a_change_is_shown(old, new, name, after, differences, bearing):
    found = differences(bearing, bearing.replace(old, new))
    assert {kind: [(d.name, d.after) for d in found[kind]] for kind in found} == {"changed": [(name, (after,))]}


def test_an_edition_adds_removes_and_renumbers(differences, bearing):
    head = 'extends: a\nremove: [gamma]\nrenumber: {clauses: {"4": "5"}, equations: {"4.3": "5.9"}}'
    found = differences(bearing, 'clause: "5.2"\ndefine: {phi: {value: 0.9}, R: {value: phi * k * A * f_y}}', head)
    names = {kind: [d.name for d in found[kind]] for kind in ("added", "removed", "changed")}
    assert names == {"added": ["phi"], "removed": ["gamma"], "changed": ["R"]}
    assert [(d.before, d.after) for d in found["renumbered"] if d.name == "bearing"] == [
        (("4.2", "4.3"), ("5.2", "5.9"))
    ]


def test_a_changed_row_of_a_catalogue_is_shown(write_pack):
    def files(cell):
        return {
            "catalogues/c/catalogue.yaml": "tables: [{file: t.csv}]",
            "catalogues/c/t.csv": f"name,d [mm]\nM12,{cell}",
        }

    write_pack('clause: "1"\ninputs: {bolt: {catalogue: c, gives: [d]}, d: {unit: mm}}', id="a", files=files(12))
    packs = write_pack(id="b", head="extends: a", files=files(13))
    (row,) = diff(opened("a", packs), opened("b", packs)).found["changed"]
    assert (row.name, row.before, row.after) == ("M12", ("d: 12 mm",), ("d: 13 mm",))


def test_a_limit_that_moves_under_an_otherwise_is_shown_on_both_sides(differences):
    cases = "[{when: L <= %s m, value: 10}, {when: otherwise, value: 8}]"
    text = 'clause: "1"\ninputs: {L: {unit: m}}\ndefine: {k: {cases: ' + cases + "}}"
    (change,) = differences(text % 3, text % 2)["changed"]
    assert "L <= 3 m" in change.before[0]
    assert "L <= 2 m" in change.after[0]


def test_another_column_another_alias_and_another_name_are_shown(write_pack):
    def files(also):
        return {
            "catalogues/c/catalogue.yaml": "tables: [{file: t.csv}]",
            "catalogues/c/t.csv": f"name,also,net [mm],gross [mm]\nM12,{also},10,12",
        }

    write_pack('clause: "1"\ninputs: {bolt: {catalogue: c, gives: {d: net}}, d: {unit: mm}}', id="a", files=files(""))
    layer = "inputs: {bolt: {gives: {d: gross}}}\nnames: [{typed: diameter, means: d}]"
    packs = write_pack(layer, id="b", head="extends: a", files=files("HALF"))
    found = diff(opened("a", packs), opened("b", packs)).found
    assert [(d.name, d.after) for d in found["changed"]] == [("bolt", ("gives: {d: gross}",)), ("M12", ("also: HALF",))]
    assert [(d.name, d.after) for d in found["added"]] == [("diameter", ("means: d",))]


@pytest.mark.parametrize(
    "more",
    [
        "spellings: [{part: MM, means: M}]",
        "by_size: [{match: 'D(\\d+)', name: 'D\\1', cells: {d: '\\1 mm'}}]",
        "hints: false",
        "independent: [d]",
        "companions: {d: [e]}",
    ],
)
def test_every_key_of_a_catalogue_is_compared(more, write_pack):
    files = {"catalogues/c/catalogue.yaml": "tables: [{file: t.csv}]", "catalogues/c/t.csv": "name,d [mm]\nM12,12"}
    write_pack('clause: "1"\ninputs: {bolt: {catalogue: c, gives: [d]}, d: {unit: mm}}', id="a", files=files)
    packs = write_pack(id="b", head="extends: a", files={"catalogues/c/catalogue.yaml": more})
    assert sum(map(len, diff(opened("a", packs), opened("b", packs)).found.values())) == 1
