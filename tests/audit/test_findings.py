"""Expected values are worked by hand: R = k A f / 1.25 = 0.8 * 1000 * 250 / 1.25 = 160 kN, and u = 150 / 160."""

import pytest

from rulekit import Member
from rulekit.audit.findings import audit
from rulekit.audit.output import audit_dict, audit_document
from rulekit.errors import Place
from rulekit.presentation import console

CLAUSE = """
    clause: "4.2"
    inputs:
      F: {unit: kN}
      A: {unit: mm2}
      f: {unit: MPa}
      L: {unit: m}
      s: {default: 1, reason: No allowance is made}
    define:
      kind: {choices: [thin, thick], cases: [{when: A < 2000 mm2, value: thin}, {when: otherwise, value: thick}]}
      k: {range: 0 < k <= 1, table: {by: kind, rows: {thin: 0.8, thick: 0.95}}}
      k_2: {range: 0 < k_2 <= 1, value: k^2}
      R_k: {unit: kN, value: k * A * f, equation: "4.1"}
      R: {unit: kN, value: R_k / 1.25}
      third: {value: 1 / 3}
      whole: {value: 300 * third}
      gap: {value: whole - 299 * third}
      bonus: {cases: [{when: given(s), value: 2 * s}, {when: not given(s), value: 1}]}
      a_flag: {cases: [{when: given(third), value: 2}, {when: otherwise, value: 1}]}
      area_length: {unit: mm3, value: A * L}
      twice: {unit: mm3, value: 2 * area_length}
      B: {cases: [{when: F < R, value: 1 / (1 - F / R)}, {when: otherwise, fails: The load is critical}]}
      narrow: {value: 2 * k, scope: [{require: f < 100 MPa, otherwise: Only for soft metal}]}
    verify:
      strength: {applies: F > 0 kN, that: F <= R}
      light: {applies: F > 0 kN, that: F <= 1000 kN}
      pull: {applies: F < 0 kN, that: -F <= R}
"""


@pytest.fixture
def audited(write_pack):
    packs = write_pack(CLAUSE)

    def run(stated, tolerance=0.0, **inputs):
        inputs = {"F": "150 kN", "A": "1000 mm2", "f": "250 MPa"} | inputs
        member = Member(Place("m.yaml"), "mine", inputs, "M", stated, tolerance)
        found = audit(member, member.run(packs))
        assert all(console.write(audit_document(found, lang)) for lang in ("en", "es"))
        return found

    return run


def verdicts(found):
    return [finding.verdict for finding in found.findings]


def text(found):
    return "\n".join(console.write(audit_document(found)))


def test_a_right_calculation(audited):
    found = audited({"kind": "thin", "k": "0.80", "R": "0.16 MN", "u_strength": "0.94"})
    assert (verdicts(found), found.status, found.verdict_changes) == (["agrees"] * 4, "pass", False)


def test_upstream_is_by_the_graph_and_not_by_the_file(audited):
    found = audited({"u_strength": "0.833", "R": "180.0 kN", "k": "0.900"})
    assert verdicts(found) == ["follows", "follows", "differs"]
    assert [finding.slips for finding in found.findings] == [["k"], ["k"], []]


def test_a_second_slip_after_the_first(audited):
    found = audited({"k": "0.900", "R_k": "225.0 kN", "R": "190.0 kN", "u_strength": "0.789"})
    assert verdicts(found) == ["differs", "follows", "differs", "follows"]
    assert "Stated 190.0 kN, computed 160 kN; the stated R_k would give 180 kN." in text(found)


def test_a_misprint_that_was_not_carried_on(audited):
    assert verdicts(audited({"k": "0.08", "R": "160 kN"})) == ["differs", "agrees"]


def test_a_wrong_choice_is_followed_down_its_branch(audited):
    assert verdicts(audited({"kind": "thick", "k": "0.95", "R": "190 kN"})) == ["differs", "follows", "follows"]


def test_a_value_that_the_author_chose_counts_as_given(audited):
    assert verdicts(audited({"s": "1.50", "bonus": "3.00"})) == ["differs", "follows"]
    found = audited({"third": "0.50", "a_flag": "2.0"})
    assert (verdicts(found), found.findings[1].slips) == (["differs", "follows"], ["third"])


@pytest.mark.parametrize(
    ("whole", "verdict"), [("99.00", "follows"), ("99.90", "follows"), ("98.00", "differs"), ("100.40", "differs")]
)
def test_a_right_value_is_carried_as_printed_or_with_more_of_its_digits(audited, whole, verdict):
    found = audited({"third": "0.33", "whole": whole})
    assert verdicts(found) == ["agrees", verdict]
    assert found.status == ("pass" if verdict == "follows" else "fail")


def test_values_may_be_rounded_in_opposite_directions(audited):
    """100 - 299 * 0.33 = 1.33, four times the exact 0.333."""
    assert verdicts(audited({"third": "0.33", "whole": "100.0", "gap": "1.33"})) == ["agrees", "agrees", "follows"]


def test_a_slip_may_have_had_more_digits_than_were_printed(audited):
    """k = 0.874 prints as 0.87, and gives 174.8 kN. k = 0.88 would not print so."""
    assert verdicts(audited({"k": "0.87", "R": "174.8 kN"})) == ["differs", "follows"]
    assert verdicts(audited({"k": "0.87", "R": "176.0 kN"})) == ["differs", "differs"]


def test_few_digits_upstream_excuse_no_slip(audited):
    assert verdicts(audited({"k": "0.8", "R": "168.0 kN"})) == ["agrees", "differs"]
    assert verdicts(audited({"third": "2", "whole": "690.0"})) == ["differs", "differs"]


def test_the_tolerance_adds_to_the_last_digit(audited):
    assert verdicts(audited({"R": "161.5 kN"})) == ["differs"]
    assert verdicts(audited({"R": "161.5 kN"}, tolerance=0.01)) == ["agrees"]


def test_a_value_outside_its_range_is_reported_and_followed(audited):
    found = audited({"k": "1.20", "k_2": "1.44", "R": "240 kN"})
    assert verdicts(found) == ["differs", "follows", "follows"]
    assert "k is outside its range" in text(found)


def test_a_stated_zero_that_cannot_be_divided_by(audited):
    found = audited({"R": "0.00 kN", "u_strength": "0.50"})
    assert (verdicts(found), found.findings[0].alone) == (["differs", "differs"], ("fail", None))


@pytest.mark.parametrize(
    ("stated", "reason"),
    [
        ({"area_length": "5 mm3"}, "Missing inputs: L"),
        ({"u_pull": "0.5"}, "does not apply"),
        ({"narrow": "1.6"}, "Only for soft metal"),
    ],
)
def test_what_cannot_be_computed_is_unchecked(audited, stated, reason):
    found = audited({"k": "0.8"} | stated)
    assert (verdicts(found), found.status) == (["agrees", "unchecked"], "incomplete")
    assert reason in text(found)
    assert audit_dict(found)["findings"][1]["computed"] is None


def test_the_arithmetic_after_an_unchecked_value_is_still_checked(audited):
    assert verdicts(audited({"area_length": "5.0 mm3", "twice": "10.0 mm3"})) == ["unchecked", "follows"]
    assert verdicts(audited({"area_length": "5.0 mm3", "twice": "12.0 mm3"})) == ["unchecked", "differs"]


def test_a_number_where_the_code_says_that_the_member_fails(audited):
    found = audited({"B": "5.0"}, F="200 kN")
    assert verdicts(found) == ["differs"]
    assert "The load is critical" in text(found)


def test_a_slip_that_changes_the_verdict(audited):
    found = audited({"k": "0.900", "third": "0.5"}, F="170 kN")
    assert (found.result.status, found.as_stated) == ("fail", ("pass", pytest.approx(170 / 180)))
    assert [finding["verdict_changes"] for finding in audit_dict(found)["findings"]] == [True, False]
    assert "The verdict CHANGES" in text(found)


def test_a_failure_rounded_to_a_pass_is_a_finding(audited):
    found = audited({"u_strength": "1.00"}, F="160.6 kN")
    assert (verdicts(found), found.verdict_changes, found.status) == (["agrees"], True, "fail")


def test_a_failure_that_the_calculation_left_out_is_a_finding(audited):
    found = audited({"u_light": "0.20"}, F="200 kN")
    assert (verdicts(found), found.overlooks_failure, found.status) == (["agrees"], True, "fail")
    assert audited({"u_strength": "1.25"}, F="200 kN").status == "pass"


def test_a_value_that_is_also_an_input_is_not_passed_off_as_computed(audited):
    shown = text(audited({"k": "0.9"}, k="0.9"))
    assert "an input, so not computed" in shown
    assert "Overrides" in shown


def test_a_value_that_agrees_does_not_count_as_given(audited):
    assert verdicts(audited({"s": "1.00", "bonus": "2.00"})) == ["agrees", "differs"]


@pytest.mark.parametrize(
    ("name", "stated", "verdict"),
    [
        ("k", "1", "differs"),  # 0.8
        ("k_2", "1", "differs"),  # 0.64
        ("k_2", "0.6", "differs"),
        ("third", "0", "differs"),
        ("R", "0.2 MN", "differs"),  # 160 kN
        ("R", "2e2 kN", "differs"),
        ("u_strength", "1", "differs"),  # 0.9375
        ("s", "1", "agrees"),
        ("k", "0.8", "agrees"),
        ("R_k", "0.2 MN", "agrees"),
        ("third", "0.33", "agrees"),
        ("third", "1/3", "agrees"),
    ],
)
def test_rounding_does_not_hide_a_real_difference(audited, name, stated, verdict):
    assert verdicts(audited({name: stated})) == [verdict]


def test_one_digit_stands_for_a_value_that_is_near_it(audited):
    assert verdicts(audited({"s": "0.6"}, s="0.594")) == ["agrees"]
    assert verdicts(audited({"s": "1"}, s="0.594")) == ["differs"]
    assert verdicts(audited({"s": "1"}, s="1.05")) == ["differs"]
    assert verdicts(audited({"u_light": "0.01"}, F="14 kN")) == ["agrees"]


def test_a_decimal_comma_shows_how_to_read_the_others(audited):
    assert verdicts(audited({"k": "0,800", "s": "1,000"})) == ["agrees", "agrees"]
    assert verdicts(audited({"s": "1,002"}, A="1000,0 mm2")) == ["differs"]
