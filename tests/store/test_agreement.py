"""A stored run says what `check` said, whatever became of the member."""

import random

import pytest

import rulekit
from rulekit import Member
from rulekit.errors import Place
from rulekit.store.database import opened
from rulekit.store.loading import RunLoader, Selection, find_runs
from rulekit.store.run_json import whole_run
from rulekit.store.saving import save

pytestmark = pytest.mark.slow

# None leaves the input out. The choices include unstable members, missing inputs, overrides and idle inputs.
EUROCODE = {
    "section": ["HEB 200", "IPE 300", "IPE 600", "HEA 140"],
    "steel": ["S275", "S355", "S355", None],
    "L": ["2 m", "4 m", "14 m", None],
    "N_Ed": ["100 kN", "900 kN", "-300 kN", None],
    "M_y_Ed": ["20 kNm", "300 kNm", None],
    "V_z_Ed": ["30 kN", None],
    "psi_y": [0, -0.5, None],
    "chi_z": [0.5, None, None],
}
AISC = {
    "section": ["W14X90", "W18X35", "W8X31"],
    "F_y": ["50 ksi", "36 ksi", "50 ksi", None],
    "L": ["8 ft", "14 ft", "45 ft", None],
    "P_r": ["40 kip", "700 kip", "-100 kip", None],
    "M_rx": ["30 kip*ft", "600 kip*ft", None],
    "C_b": [1.14, None],
}


def random_inputs(choices, chance):
    drawn = {name: chance.choice(values) for name, values in choices.items()}
    return {name: value for name, value in drawn.items() if value is not None}


def steps_by_name(steps):
    return {step["name"]: (step["value"], step["unit"], step["origin"], step["equation"]) for step in steps}


@pytest.mark.parametrize(
    ("code", "choices"), [("ce-anejo22", EUROCODE), ("en1993-1-1-2022", EUROCODE), ("aisc-360-16", AISC)]
)
def test_unused_inputs_assumptions_and_steps_are_those_of_the_check(tmp_path, code, choices):
    chance = random.Random(code)
    members = [Member(Place("m.yaml"), code, random_inputs(choices, chance)) for _ in range(30)]
    save(members, [member.run() for member in members], tmp_path / "runs.db")
    with opened(tmp_path / "runs.db") as session:
        loader = RunLoader(session)
        runs = [whole_run(loader.load(run)) for run in find_runs(session, Selection())]
    for member, run in zip(members, runs, strict=True):
        said = rulekit.check(code, member.inputs).to_dict()
        assert (run["status"], run["unused"]) == (said["status"], said["unused"]), member.inputs
        assert sorted(run["assumptions"]) == sorted(said["assumptions"]), member.inputs
        assert steps_by_name(run["steps"]) == steps_by_name(said["steps"]), member.inputs
    assert {"pass", "fail", "incomplete"} <= {run["status"] for run in runs}
    failures = [run for run in runs if run["status"] == "fail"]
    assert any(run["unused"] for run in failures)
    assert any(run["assumptions"] for run in failures)
