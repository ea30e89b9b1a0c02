"""In the old edition R = k A f / gamma = 0.8 * 200 kN / 1 = 160 kN, against F = 80 kN."""

import pytest

from rulekit import InputError, Member
from rulekit.compiler.cache import load
from rulekit.errors import Place
from rulekit.explore.compare import compare
from rulekit.explore.compare_output import comparison_dict, comparison_document
from rulekit.presentation import console

OLD = """
    clause: "6"
    inputs:
      F: {unit: kN, action: true}
      V: {unit: kN, action: true}
      N_pl: {unit: kN}
      old_only: {}
    define:
      limit: {value: 300 kN, unit: kN}
      c: {type: integer, cases: [{when: N_pl <= limit, value: 1}, {when: otherwise, value: 2}]}
      k_2: {value: 0.5}
      k: {table: {by: c, rows: {1: 0.8, 2: k_2}}}
      gamma: {value: 1}
      R_k: {unit: kN, value: k * N_pl}
      R: {unit: kN, value: R_k / gamma}
    verify:
      strength: {that: F <= R, checks: [F]}
      small: {that: F <= 800 kN}
"""


@pytest.fixture
def compared(write_pack):
    def run(change, head="", **inputs):
        write_pack(OLD, id="old")
        packs = write_pack(f'clause: "8"\n{change}', id="new", head=f"extends: old\n{head}")
        member = Member(Place("m.yaml"), "old", {"F": "80 kN", "N_pl": "200 kN"} | inputs)
        programs = load("old", packs), load("new", packs)
        found, back = compare(member, *programs), compare(member, *programs[::-1])
        assert {cause.rule.key for cause in found.causes} == {cause.rule.key for cause in back.causes}
        assert all(
            console.write(comparison_document(either, "es")) and comparison_dict(either) for either in (found, back)
        )
        return comparison_dict(found) | {"text": "\n".join(console.write(comparison_document(found)))}

    return run


def causes(found):
    return [(cause["name"], *(cause["alone"] or {}).values()) for cause in found["causes"]]


def test_only_the_first_step_is_named(compared):
    found = compared("define: {gamma: {value: 1.25}}")
    assert causes(found) == [("gamma", "pass", 0.625)]
    assert [(step["clause"], step["value"]) for step in found["causes"][0]["steps"]] == [("6", 1), ("8", 1.25)]
    assert found["verifications"][0] == {"id": "strength", "status": ["pass", "pass"], "utilisation": [0.5, 0.625]}


def test_a_second_change_downstream_is_found_and_the_larger_comes_first(compared):
    found = compared("define: {gamma: {value: 1.25}, R: {value: 0.4 * R_k / gamma}}")
    assert causes(found) == [("R", "fail", 1.25), ("gamma", "pass", 0.625)]
    assert found["verdict_changes"]


def test_changes_that_cancel_are_both_found(compared):
    found = compared("define: {gamma: {value: 1.25}, R_k: {value: 1.25 * k * N_pl}}")
    assert sorted(causes(found)) == [("R_k", "pass", 0.4), ("gamma", "pass", 0.625)]


def test_new_wording_numbers_and_dead_branches_are_no_difference(compared):
    found = compared("define: {R_k: {value: N_pl * k}, k_2: {value: 0.4}}", 'renumber: {clauses: {"6": "7"}}')
    assert causes(found) == []
    assert "gives the same in both" in found["text"]


def test_a_moved_limit_is_the_cause_of_a_new_class(compared):
    assert causes(compared("define: {limit: {value: 100 kN}}")) == [("limit", "pass", 0.8)]


def test_a_change_on_a_branch_that_only_one_edition_takes(compared):
    found = compared("define: {limit: {value: 100 kN}, k_2: {value: 0.25}}")
    assert causes(found) == [("limit", "pass", 0.8), ("k_2",)]
    assert [step["used"] for step in found["causes"][1]["steps"]] == [False, True]


def test_a_new_quantity_is_charged_to_the_rule_that_reads_it(compared):
    assert causes(compared("define: {eta: {value: 0.8}, R: {value: eta * R_k / gamma}}")) == [("R", "pass", 0.625)]


def test_added_and_removed_verifications(compared):
    found = compared("verify: {extra: {that: F <= 40 kN}}", "remove: [small]")
    assert causes(found) == [("extra", "fail", 2), ("small", "pass", 0.5)]
    assert "has no such rule" in found["text"]


@pytest.mark.parametrize(
    "change",
    [
        "scope: [{id: cap, require: N_pl < 100 kN, otherwise: Too strong}]\ndefine: {gamma: {value: 1}}",
        "define: {R_k: {scope: [{require: N_pl < 100 kN, otherwise: Too strong}]}}",
    ],
)
def test_a_narrower_scope_is_one_cause(compared, change):
    found = compared(change)
    assert [cause[1:] for cause in causes(found)] == [("out_of_scope", None)]
    assert "Too strong" in found["text"]


def test_an_input_that_only_one_edition_needs(compared):
    found = compared("inputs: {eta: {}}\ndefine: {R: {value: eta * R_k}}")
    assert causes(found) == [("R", "incomplete", None)]


def test_an_override_hides_the_difference_and_is_flagged(compared):
    found = compared("define: {gamma: {value: 1.25}}", gamma="1.1")
    assert (causes(found), [result["overrides"] for result in found["results"]]) == ([], [["gamma"], ["gamma"]])


def test_an_input_of_one_edition_is_left_out_of_the_other_but_never_a_force(compared):
    found = compared("", "remove: [old_only]", old_only="3")
    assert [result["left_out"] for result in found["results"]] == [[], ["old_only"]]
    assert "LEFT OUT" in found["text"]
    with pytest.raises(InputError, match='Under new: Unknown name "V"'):
        compared("", "remove: [V]", V="3 kN")
