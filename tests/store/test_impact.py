import pytest

from rulekit.packs.fingerprint import meaning
from rulekit.store.saving import save
from rulekit.syntax.parser import parse

pytestmark = pytest.mark.slow

on_sqlite = pytest.mark.parametrize("db", ["sqlite"], indirect=True)


@pytest.fixture
def impact(saved, runs, packs):
    """For each member that is reported: its status now, and what changed."""

    def find():
        status, found = runs("impact", "--packs", packs)
        assert status == (1 if found else 0)
        for each in found:
            changes = not each["after"] or each["after"]["status"] != each["before"]["status"]
            assert each["outcome"] == ("verdict_changes" if changes else "affected")
        return {
            each["name"]: (
                each["after"] and each["after"]["status"],
                *(f"{c['kind']} {c['name']}" for c in each["changes"]),
            )
            for each in found
        }

    return find


def test_a_corrected_factor_changes_one_verdict(saved, edit, runs, run, packs):
    edit("1.1}", "1.25}")
    _, found = runs("impact", "--packs", packs)
    assert [each["outcome"] for each in found] == ["verdict_changes", "affected", "affected"]
    assert found[0]["after"]["utilisation"] == pytest.approx(240 / 220)
    text = run("runs", "impact", "--packs", packs).stdout
    assert "Run 1, Nave, A: VERDICT CHANGES\n  pass 0.960 (4.2) -> fail 1.091 (4.2)\n" in text
    assert "changed 4.2 gamma: 1.1 -> 1.25" in text


def each(change, statuses=("pass", "fail", "pass")):
    return {name: (status, change) for name, status in zip("ABC", statuses, strict=True)}


@on_sqlite
@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("0.6 *", "0.25 *", {"C": ("fail", "changed V_R")}),  # only C has shear
        ("value: 0.9", "value: 0.8", {"C": ("pass", "changed k")}),  # only C takes that case
        ("355 MPa", "450 MPa", each("changed k")),
        ("f_y > 355 MPa", "f_y > 200 MPa", {"A": ("error",), "B": ("error",), "C": ("pass", "changed k")}),
        ("default: 275 MPa", "default: 355 MPa", {"A": ("pass", "changed f_y"), "B": ("pass", "changed f_y")}),
        ("V <= V_R", "2.5 * V <= V_R", {"C": ("fail", "changed shear")}),
        ("applies: V > 0 kN", "applies: V > 300 kN", each("changed shear", ("pass", "fail", "out_of_scope"))),
        ("  shear: {applies: V > 0 kN, that: V <= V_R}", "  {}", {"C": ("out_of_scope", "removed shear")}),
        ("460 MPa", "420 MPa", each("changed ", ("pass", "fail", "out_of_scope"))),
        ("P20,2000", "P20,900", {"C": ("fail", "catalogue A")}),
        ("P20,2000,20,2,\n", "", {"C": (None,)}),
    ],
)
def test_only_the_runs_that_used_what_changed_are_reported(impact, edit, old, new, expected):
    edit(old, new)
    assert impact() == expected


@on_sqlite
def test_what_does_not_change_the_meaning_is_not_reported(impact, edit, packs):
    edit('clause: "4.2"', '# Proofread\n\nclause: "7.7"')
    edit("k * A * f_y / gamma", "A / gamma * f_y * k")
    edit("f_y <= 355 MPa, value: 1.0, equation: 4.1a", "0.355 GPa >= f_y, value: 1, equation: 9.9")
    edit("Higher grades are not covered", "Not for higher grades")
    edit("R: {unit: kN, value: A", "R: {unit: MN, description: Resistance, value: A")
    edit(
        "A [mm2],t [mm],mass [kg],holes\nP10,1000,10,1,\nP20,2000",
        "A [cm2],t [mm],mass [kg],holes\nP10,10,99,7,\nP20,20",
    )
    edit("1.1}", "1.1}\n  spare: {value: 3}")
    (packs / "mine/1.yaml").rename(packs / "mine/bearing.yaml")
    assert impact() == {}


@on_sqlite
@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("verify: {thick: {applies: f_y > 400 MPa, that: 25 mm <= t}}", {"C": ("fail", "added thick")}),
        ("verify: {thick: {applies: f_y > 400 MPa, that: 1 mm <= t}}", {"C": ("pass", "added thick")}),
        ("scope: [{require: t <= 15 mm, otherwise: Too thick}]", {"C": ("out_of_scope", "added ")}),
        ("scope: [{require: t <= 50 mm, otherwise: Too thick}]", {}),
        (
            "inputs: {e: {unit: mm}}\nverify: {edge: {applies: V > 0 kN, that: t <= e}}",
            {"C": ("incomplete", "added edge")},
        ),
    ],
)
def test_a_new_verification_or_scope_rule_is_noticed(impact, packs, clause, expected):
    (packs / "mine/new.yaml").write_text(f'clause: "9"\n{clause}')
    assert impact() == expected


@on_sqlite
def test_the_formula_of_an_overridden_value_was_not_used(db, checked, edit, runs, packs):
    save(*checked("{code: mine, inputs: {plate: P10, F: 1 kN, gamma: 1.5}}"))
    edit("1.1}", "1.25}")
    assert runs("impact", "--packs", packs) == (0, [])


@on_sqlite
def test_a_cell_that_was_only_asked_about_counts(db, checked, edit, runs, packs):
    edit("{value: 1.1}", "{cases: [{when: given(holes), value: 1.25}, {when: otherwise, value: 1.1}]}")
    save(*checked())
    edit("P20,2000,20,2,", "P20,2000,20,2,4")
    _, [found] = runs("impact", "--packs", packs)
    assert [(change["row"], change["name"], change["after"]) for change in found["changes"]] == [("P20", "holes", "4")]


def test_a_pack_that_is_not_found_is_not_taken_as_unchanged(saved, runs):
    status, found = runs("impact")
    assert (status, [each["outcome"] for each in found]) == (3, ["unknown"] * 3)


@pytest.mark.parametrize(
    ("first", "second", "alike"),
    [
        ("a + b - c", "b - c + a", True),
        ("min(a, 4 cm)", "min(40 mm, a)", True),
        ("0 < a <= b", "b >= a > 0 mm", True),
        ("s in ('I', 'H') and p", "p and s in ('H', 'I')", True),
        ("a - b", "b - a", False),
        ("a / b", "b / a", False),
        ("a * b", "a + b", False),
        ("a^b", "b^a", False),
        ("a < b", "a <= b", False),
        ("a < b", "a > b", False),
        ("min(a, b)", "max(a, b)", False),
        ("p and q", "p or q", False),
        ("s in ('I', 'H')", "s not in ('I', 'H')", False),
        ("4 mm", "4 N", False),
        ("a * (b + c)", "a * b + c", False),
    ],
)
def test_meaning(first, second, alike):
    assert (meaning(parse(first)) == meaning(parse(second))) is alike
