"""The mark in 1.300 and 1,300, and member files as other programs write them."""

import json

import pytest

import rulekit
from rulekit import InputError

CLAUSE = """
    clause: "1"
    inputs:
      F: {unit: kN}
      L: {unit: m, default: 1 m, reason: A metre}
      t: {unit: mm, default: 1 mm, reason: A millimetre}
      k: {default: 1, reason: No allowance}
      parts: {fields: {P: {unit: kN}}, default: [], reason: None}
    define:
      total: {unit: kN, value: F + sum(part.P for part in parts)}
    verify:
      strength: {that: k * total <= 1000 kN}
"""


@pytest.fixture
def check(write_pack):
    packs = write_pack(CLAUSE)
    return lambda **inputs: rulekit.check("mine", {"F": "1 kN"} | inputs, packs=[packs])


@pytest.fixture
def members(tmp_path):
    def read(text):
        path = tmp_path / "members.yaml"
        path.write_text(text, encoding="utf-8")
        return rulekit.read_members(path)

    return read


def test_a_point_is_decimal_and_is_noted_where_it_could_be_thousands(check):
    result = check(F="1.300 kN", parts=[{"P": "2.500 kN"}])
    assert result.value("total", "kN") == pytest.approx(3.8)
    first, second = result.inputs.notes
    assert "read as 1.3 kN" in first.en and "escriba 1300 kN" in first.es and "2500 kN" in second.en


@pytest.mark.parametrize(
    "inputs",
    [{"k": "1.127"}, {"L": "4.125 m"}, {"t": "1.250 in"}, {"F": "0.125 kN"}, {"F": "1300.125 kN"}, {"F": "1.300e0 kN"}],
)
def test_what_cannot_be_thousands_has_no_note(check, inputs):
    assert check(**inputs).inputs.notes == []


@pytest.mark.parametrize("evidence", [{"L": "4,00 m"}, {"k": "0,910"}, {"parts": [{"P": "1.200.000 N"}]}])
def test_a_point_among_decimal_commas_is_refused(check, evidence):
    with pytest.raises(InputError, match=r"may mark thousands\. Write 1\.3 or 1300"):
        check(F="1.300 kN", **evidence)


def test_a_comma_in_a_name_raises_a_doubt_and_settles_none():
    for force, message in [("1.300 kN", "has a decimal comma"), ("1,300 kN", "decimals or thousands")]:
        with pytest.raises(InputError, match=message):
            rulekit.check("ce-anejo22", {"section": "CHS 114,3x6,3", "steel": "S275", "L": "4 m", "N_Ed": force})


def test_a_comma_is_read_among_decimal_commas_alone(check):
    result = check(k="1,088", L="4,5 m", parts=[{"P": "2,500 kN"}])
    assert (result.value("k"), result.value("total", "kN")) == (1.088, 3.5)
    assert check(k=result.inputs.raw["k"]).value("k") == 1.088
    with pytest.raises(InputError, match="ambiguous"):
        check(F="1,500 kN", L="4,5 m", k="0.9")


@pytest.mark.parametrize("inputs", [{"L": "4.000 mm"}, {"L": "1.200 cm"}, {"L": "4,000 mm", "k": "0,9"}])
def test_a_member_is_not_a_few_millimetres_long(check, inputs):
    with pytest.raises(InputError, match="so short a length"):
        check(**inputs)
    assert check(t="4.000 mm").value("t", "mm") == 4


@pytest.mark.parametrize("elsewhere", ["stated: {k: '0,9'}", "tolerance: 0,5 %", "---\ncode: x\ninputs:\n  L: 4,5 m"])
def test_the_whole_file_shows_the_mark_and_the_inputs_carry_it(members, check, elsewhere):
    member = members(f"code: mine\ninputs:\n  F: 1,300 kN\n{elsewhere}")[0]
    assert check(**member.inputs).value("F", "kN") == 1.3
    with pytest.raises(InputError, match=r"members\.yaml:3: F: .* is ambiguous"):
        members(f"code: mine\ninputs:\n  F: 1.300 kN\n{elsewhere}")
    with pytest.raises(InputError, match="ambiguous"):
        member.with_settings(["F=1.300 kN"])


def test_json_may_hold_any_character_and_nulls(members):
    name = "C1 \U0001f3d7 \\ud83c\\udfd7"
    (member,) = members(json.dumps({"name": name, "code": "x", "inputs": {}, "approved_by": None, "stated": None}))
    assert (member.name, member.approved_by, member.stated) == (name, "", {})


def test_a_null_force_is_not_taken_for_no_force(members, check):
    (member,) = members(json.dumps({"code": "mine", "inputs": {"F": None}}))
    with pytest.raises(InputError, match="not a finite number"):
        check(**member.inputs)
