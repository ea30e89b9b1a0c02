"""`solve`, `size`, `compare` and `why` take the engineer's names, and what they write back has one reading."""

import pytest

import rulekit
from rulekit import InputError, Member, Status
from rulekit.compiler.cache import load
from rulekit.errors import Place
from rulekit.explore.compare import compare
from rulekit.explore.sensitivity import sensitivities
from rulekit.explore.size import size
from rulekit.explore.solve import solve
from rulekit.explore.trial import input_text
from rulekit.reading.marks import Marks, has_decimal_comma
from rulekit.reading.units import ONE

TIE = """
    clause: "1"
    inputs:
      F_Ed: {unit: kN, action: true}
      R_d: {unit: kN}
      k_1: {default: 1, reason: Usual}
    define:
      F_Rd: {unit: kN, value: k_1 * R_d}
    verify:
      strength: {that: F_Ed <= F_Rd, checks: [F_Ed]}
"""
STOREY = """
    clause: "1"
    inputs:
      other_columns: {fields: {P: {unit: kN}}}
    verify:
      total: {that: "sum(c.P for c in other_columns) <= 100 kN"}
"""
COLUMN = {"section": "HEB 200", "steel": "S275", "L": "4 m", "NEd": "500 kN"}


def test_solve_answers_under_the_packs_name(write_pack):
    member = rulekit.check("mine", {"FEd": "1 kN", "Rd": "20 kN"}, write_pack(TIE))
    solution = solve(member, "F,Ed")
    assert (solution.name, solution.start, solution.largest.value) == ("F_Ed", 1, 20)


def test_the_hint_of_solve_is_an_input(write_pack):
    member = rulekit.check("mine", {"F_Ed": "1 kN", "R_d": "20 kN"}, write_pack(TIE))
    with pytest.raises(InputError, match="Unknown name") as refusal:
        solve(member, "F_Rdd")
    assert "Did you mean R_d?" in str(refusal.value)  # F_Rd is nearer, but it is computed


def test_solve_among_decimal_commas_finds_a_limit_with_three_decimals(write_pack):
    member = rulekit.check("mine", {"F_Ed": "1,5 kN", "R_d": "100,1250 kN"}, write_pack(TIE))
    solution = solve(member, "F_Ed")
    assert (solution.largest.value, solution.gaps) == (100.125, [])
    assert solution.beyond.trial.status == Status.FAIL


@pytest.mark.parametrize("value", [1.125, -1.125, 968.375, 0.125, 1125.0, 1.125e-9, 1.5e22, 0.1, 0.0])
def test_a_number_that_is_written_back_has_one_reading(value):
    text = input_text(value, ONE)
    assert float(text) == value
    assert not has_decimal_comma("x", text, Marks(decimal_comma="4,5 m"))  # which refuses 1.125


def test_size_knows_a_property_and_a_kept_value_under_any_name():
    member = rulekit.check("ce-anejo22", COLUMN | {"Iz": "2003 cm4", "chiz": 0.5})
    with pytest.raises(InputError, match="--keep chiz"):
        size(member, "HEB")
    sizing = size(member, "HEB", keep=["chi,z"])
    assert (sizing.set_aside, sizing.kept) == (["I_z"], ["chi_z"])
    # 0.5 * A * 275 / 1.05 >= 500 kN needs 38.2 cm2. HEB 120 has 34.0, and HEB 140 has 43.0.
    assert sizing.lightest.name == "HEB 140"


def test_compare_takes_a_setting_under_another_name(write_pack):
    write_pack(TIE, id="old")
    packs = write_pack('clause: "2"', id="new", head="extends: old")
    member = Member(Place("m.yaml"), "old", {"F_Ed": "1 kN", "R_d": "20 kN"}).with_settings(["FEd=10 kN"])
    found = compare(member, load("old", packs), load("new", packs))
    assert [result.utilisation for result in found.results] == [0.5, 0.5]


def test_compare_does_not_leave_out_a_quantity_that_both_codes_have(write_pack):
    write_pack(TIE, id="old")
    packs = write_pack('clause: "2"\nnames: [{typed: reduction, means: k_1}]', id="new", head="extends: old")
    member = Member(Place("m.yaml"), "old", {"F_Ed": "15 kN", "R_d": "20 kN", "reduction": 0.5})
    with pytest.raises(InputError, match="Under old: Unknown name"):
        compare(member, load("old", packs), load("new", packs))


def test_a_rule_that_only_the_second_code_has_cannot_make_the_status_milder(write_pack):
    write_pack(TIE + "    scope:\n      - {id: small, require: R_d < 10 kN, otherwise: Too large}", id="old")
    extra = 'clause: "2"\ninputs: {k_2: {}}\nverify: {extra: {that: k_2 <= 1}}'
    packs = write_pack(extra, id="new", head="extends: old")
    member = Member(Place("m.yaml"), "old", {"F_Ed": "1 kN", "R_d": "20 kN"})
    found = compare(member, load("old", packs), load("new", packs))
    alone = {cause.rule.name: cause.alone for cause in found.causes}
    assert alone["extra"] == (Status.OUT_OF_SCOPE, None)


def test_the_sensitivity_to_a_list_that_was_given_under_another_name(write_pack):
    member = rulekit.check("mine", {"othercolumns": [{"P": "50 kN"}]}, write_pack(STOREY))
    [found] = sensitivities(member)
    assert found.confirmation.utilisation == pytest.approx(0.505)
