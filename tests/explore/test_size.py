"""R = k A f, with f = 100 MPa: the rows resist 10, 20, 30, 4 and 50 kN, and B 25 is out of scope."""

import pytest

import rulekit
from rulekit.explore.size import size
from rulekit.explore.size_output import sizing_dict, sizing_document
from rulekit.presentation import console

CLAUSE = """
    clause: "1"
    inputs:
      section: {catalogue: bars, gives: [b, t, A, finish]}
      b: {unit: mm}
      t: {unit: mm}
      finish: {choices: [hot, cold]}
      F: {unit: kN}
      L: {unit: m}
      f_thin: {unit: MPa}
    define:
      A: {unit: mm2, value: b * t}
      A_g: {unit: mm2, value: A}
      f: {unit: MPa, cases: [{when: t <= 16 mm, value: f_thin}, {when: otherwise, value: 0.9 * f_thin}]}
      k: {cases: [{when: b / t > 50, value: 0.1}, {when: otherwise, value: 1}]}
      gamma: {table: {by: finish, rows: {hot: 1, cold: 2}}}
      N_cr: {unit: kN, value: A * f * t / L}
      R: {unit: kN, value: k * A_g * f / gamma}
    verify: {strength: {that: F <= R}}
    scope: [{require: b != 25 mm, otherwise: This width is not covered}]
"""
FILES = {
    "catalogues/bars/catalogue.yaml": "tables: [{file: b.csv, family: B}, {file: c.csv, family: C}]",
    "catalogues/bars/b.csv": "name,b [mm],t [mm]\nB 200,200,2\n"
    + "".join(f"B {b},{b},10\n" for b in (50, 10, 30, 25, 20)),
    "catalogues/bars/c.csv": "name,b [mm],t [mm]\nC 16,16,10",
}


@pytest.fixture
def sized(write_pack):
    def run(family="B", keep=(), head="size_by: A", **inputs):
        inputs = {"section": "B 50", "F": "15 kN", "f": "100 MPa", "finish": "hot"} | inputs
        sizing = size(rulekit.check("mine", inputs, write_pack(CLAUSE, head=head, files=FILES)), family, keep)
        assert console.write(sizing_document(sizing, "es"))
        return sizing_dict(sizing) | {"text": "\n".join(console.write(sizing_document(sizing)))}

    return run


def test_rows_go_by_weight_and_not_by_their_order_in_the_table(sized):
    found = sized()
    assert [row["weight"] for row in found["candidates"]] == [100, 200, 250, 300, 400, 500]
    assert (found["section"], found["utilisation"]) == ("B 20", pytest.approx(0.75))
    lighter = found["next_lighter"]
    assert (lighter["section"], lighter["governing"]["id"], lighter["utilisation"]) == ("B 10", "strength", 1.5)


def test_heavier_sections_that_do_not_pass_are_named(sized):
    heavier = sized()["text"].split("Heavier, but do not pass")[1]
    assert "B 200" in heavier
    assert "B 30" not in heavier


def test_a_lighter_section_without_a_verdict(sized):
    found = sized(F="22 kN")
    assert (found["section"], found["next_lighter"]["status"]) == ("B 30", "out_of_scope")
    assert "This width is not covered" in found["text"]
    assert "B 25" in sized(F="45 kN")["text"].split("Sections without a verdict")[1]


def test_the_lightest_of_all_has_no_lighter_one(sized):
    found = sized(F="1 kN")
    assert (found["section"], found["next_lighter"]) == ("B 10", None)


def test_none_passes(sized):
    assert [(found["section"], found["status"]) for found in (sized("C", F="99 kN"), sized(F="99 kN"))] == [
        (None, "fail"),
        (None, "incomplete"),
    ]


def test_several_families(sized):
    assert sized("b, c")["section"] == "C 16"


@pytest.mark.parametrize("given", [{"A": "9000 mm2"}, {"t": "90 mm"}, {"A_g": "9000 mm2"}])
def test_properties_of_the_old_section_are_set_aside(sized, given):
    found = sized(**given)
    assert (found["section"], found["set_aside"], found["overrides"]) == ("B 20", list(given), ["f"])
    assert "Set aside" in found["text"]


def test_a_choice_that_the_rows_leave_open_is_kept(sized):
    assert sized(finish="cold")["section"] == "B 30"


@pytest.mark.parametrize("given", [{"R": "99 kN"}, {"k": "1"}, {"N_cr": "99 kN"}])
def test_a_value_worked_out_for_the_old_section_is_refused(sized, given):
    with pytest.raises(rulekit.InputError, match=f"--keep {next(iter(given))}"):
        sized(**given)


def test_it_can_be_kept_on_request(sized):
    found = sized(keep=["k"], k="1", F="35 kN")
    assert (found["section"], found["kept"]) == ("B 200", ["f", "k"])


def test_bad_requests(sized):
    with pytest.raises(rulekit.InputError, match="Its families are: B, C"):
        sized("B,IPE")
    with pytest.raises(rulekit.InputError, match="size_by"):
        sized(head="")
