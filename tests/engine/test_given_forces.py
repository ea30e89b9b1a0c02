"""A force that is given takes part in the verdict, or withholds it. The figures follow from the formulas by eye."""

import pytest

import rulekit

BEAM = """
clause: "1"
inputs:
  M_Ed: {unit: kNm, action: true, default: 0 kNm}
  V_Ed: {unit: kN, action: true, default: 0 kN}
  M_permanent: {unit: kNm, default: 0 kNm}
  F_forgotten: {unit: kN}
  F_marked: {unit: kN, resistance: true}
  wheels: {fields: {P: {unit: kN}}}
  V_R: {unit: kN, default: 100 kN}
define:
  V: {unit: kN, value: abs(V_Ed)}
  M_R: {unit: kNm, value: 100 kNm * (1 - V / (100 * V_R)) / (1 + M_permanent / (100 kNm))}
verify:
  bending: {applies: M_Ed != 0 kNm, that: abs(M_Ed) <= M_R, checks: [M_Ed]}
  shear: {applies: V_Ed != 0 kN, that: V <= V_R, checks: [V_Ed]}
"""
MEMBERS = [
    ({"M_Ed": "50 kNm"}, "pass", ""),
    ({"M_Ed": "50 kNm", "V": "600 kN"}, "out_of_scope", "V"),  # it only reduces M_R; the shear check does not apply
    ({"M_Ed": "50 kNm", "V": "0 kN"}, "pass", ""),
    ({"V_Ed": "1 kN", "V": "60 kN"}, "out_of_scope", "V_Ed"),  # the override hides the action
    ({"V_Ed": "1 kN", "V": "600 kN"}, "fail", ""),
    ({"M_Ed": "50 kNm", "F_forgotten": "1 kN"}, "out_of_scope", "F_forgotten"),
    ({"M_Ed": "50 kNm", "wheels": [{"P": "1 kN"}]}, "out_of_scope", "wheels"),
    ({"M_Ed": "50 kNm", "M_permanent": "20 kNm"}, "pass", ""),  # it acts through the resistance
    ({"V_Ed": "50 kN", "M_permanent": "20 kNm"}, "out_of_scope", "M_permanent"),
    ({"V_Ed": "50 kN", "M_R": "20 kNm"}, "pass", ""),  # plainly a resistance
    ({"V_Ed": "50 kN", "F_marked": "20 kN"}, "pass", ""),
]


@pytest.mark.parametrize(("inputs", "status", "named"), MEMBERS)
def test_a_single_check(write_pack, inputs, status, named):
    result = rulekit.check("mine", inputs, write_pack(BEAM))
    assert result.status == status
    assert [message.split()[0] for message in result.messages] == [named] * bool(named)


def test_a_batch_whose_members_give_the_forces(write_pack):
    members = [{"member": f"M{n}", "code": "mine", **inputs} for n, (inputs, _, _) in enumerate(MEMBERS)]
    forces = [{"member": member["member"], "combination": 1} for member in members]
    table = rulekit.check_many(members, forces, packs=write_pack(BEAM))
    assert table["status"].to_list() == [status for _, status, _ in MEMBERS]
    assert all(named in (message or "") for (_, _, named), message in zip(MEMBERS, table["message"], strict=True))


def test_a_batch_in_which_only_one_row_leaves_a_force_unchecked(write_pack):
    members = [{"member": name, "code": "mine", "M_permanent": "20 kNm"} for name in "AB"]
    forces = {"member": list("AABB"), "combination": [1, 2, 1, 2], "M_Ed [kNm]": [50, 40, 50, 0], "V_Ed [kN]": [1] * 4}
    assert rulekit.check_many(members, forces, packs=write_pack(BEAM))["status"].to_list() == ["pass", "out_of_scope"]
