"""A composite column gets the verdict of the member that was meant, however its forces are described."""

import math
import random

import numpy as np
import pytest

import rulekit

CODES = ["en1994-1-1-2004", "ce-anejo30"]
MATERIALS = {"steel": "S355", "concrete": "C30/37", "phi_t": 2}
BARS = {"rebar": "B500S", "d_bar": "20 mm", "y_bars": "120 mm", "z_bars": "120 mm"}
SECTIONS = [
    {"composite_type": "encased", "section": "HEB 200", "b_c": "320 mm", "h_c": "320 mm"} | BARS,
    {"composite_type": "partially_encased", "section": "HEB 240"},
    {"composite_type": "partially_encased", "section": "IPE 400"},
    {"composite_type": "filled", "section": "CHS 323.9x8"},
    {
        "composite_type": "filled",
        "section": {"shape": "RHS", "h": "300 mm", "b": "200 mm", "t": "8 mm"},
        "finish": "hot",
    },
]
TUBE = SECTIONS[3] | MATERIALS | {"L": "4 m"}
UNITS = {"N": "kN", "V": "kN", "M": "kNm"}


def status(code, inputs):
    try:
        return rulekit.check(code, inputs).status
    except rulekit.InputError:
        return "invalid"


def member_and_its_statics(rng):
    """A member described in one of three ways, and the facts that follow, read off a finely sampled diagram."""
    length = rng.choice([0.5, 1, 2, 4, 6])
    axis, shear = rng.choice([("y", "V_z_Ed"), ("z", "V_y_Ed")])
    size, psi = rng.uniform(10, 300), rng.uniform(-1, 1)
    kind = rng.choice(["end moments", "lateral load", "diagram"])
    if kind == "end moments":
        end, middle = size, size * (1 + psi) / 2
        described = {f"M_{axis}_Ed": f"{size} kNm", f"psi_{axis}": psi}
    elif kind == "lateral load":
        end, middle = 0, size
        described = {f"M_{axis}_Ed": f"{size} kNm", f"lateral_load_{axis}": True}
    else:
        end, middle = size, size * rng.uniform(-1, 1)
        described = {f"M_{axis}_Ed": f"{size} kNm", f"psi_{axis}": psi}
        described |= {f"M_h_{axis}": f"{end} kNm", f"M_s_{axis}": f"{middle} kNm"}

    t = np.linspace(0, 1, 20001)
    moments = end * (1 - t + psi * t) + 4 * t * (1 - t) * (middle - end * (1 + psi) / 2)
    facts = [
        {shear: f"{np.abs(np.diff(moments) / np.diff(t)).max() / length} kN"},
        {f"M_{axis}_Ed": f"{max(np.abs(moments).max(), size)} kNm"},
        {f"M_h_{axis}": f"{end} kNm", f"M_s_{axis}": f"{middle} kNm"},
    ]
    loads = {"L": f"{length} m", "N_Ed": f"{rng.choice([0, rng.uniform(0, 1500)])} kN"}
    return rng.choice(SECTIONS) | MATERIALS | loads | described, facts


@pytest.mark.parametrize("members", [40, pytest.param(1000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("code", CODES)
def test_a_fact_that_follows_by_statics_never_ends_a_pass(code, members):
    rng = random.Random(1994)
    passes = 0
    for _ in range(members):
        member, facts = member_and_its_statics(rng)
        if status(code, member) == "pass":
            passes += 1
            for fact in facts:
                assert status(code, member | fact) == "pass", (member, fact)
    assert members / 5 < passes < members


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("beside", [{}, {"M_y_Ed": "20 kNm", "M_z_Ed": "5 kNm", "V_y_Ed": "5 kN", "V_z_Ed": "5 kN"}])
def test_any_force_raised_far_enough_ends_the_pass(code, beside):
    member = TUBE | {"N_Ed": "500 kN"} | beside
    assert status(code, member) == "pass"
    names = ["N_Ed", "N_G_Ed", "N_intro_Ed", "N_1_Ed", "V_L_Ed"]
    for axis in "yz":
        names += [f"M_{axis}_Ed", f"V_{axis}_Ed", f"M_h_{axis}", f"M_s_{axis}"]
        names += [f"{part}_{axis}_Ed" for part in ("M_I", "M_amp", "M_imp", "M_II", "V_max", "V_a", "V_c")]
    for name in names:
        assert status(code, member | {name: f"100000 {UNITS[name[0]]}"}) != "pass", name


def test_a_diagram_without_end_moments_is_a_lateral_load():
    """Table 6.4, second-hand: beta is 1.0 for a lateral load, and 1.1 for equal end moments."""
    member = TUBE | {"N_Ed": "500 kN", "M_y_Ed": "50 kNm"}
    assert rulekit.check(CODES[0], member | {"M_h_y": "0 kNm", "M_s_y": "50 kNm"}).value("beta_y") == 1.0
    assert rulekit.check(CODES[0], member | {"psi_y": 1}).value("beta_y") == pytest.approx(1.1)


def test_a_deep_partially_encased_beam_has_a_verdict_only_when_it_is_held_or_lightly_loaded():
    beam = {"composite_type": "partially_encased", "section": "IPE 600", "steel": "S355", "concrete": "C25/30"}
    beam |= {"L": "7 m", "M_y_Ed": "1100 kNm", "phi_t": 0}
    result = rulekit.check(CODES[0], beam)
    assert result.status == "out_of_scope"
    assert "Lateral-torsional" in " ".join(result.messages)
    assert status(CODES[0], beam | {"braced_z": True}) == "pass"
    assert status(CODES[0], beam | {"M_y_Ed": "500 kNm"}) == "pass"


def test_a_column_braced_at_mid_height_is_not_undone_by_a_trace_of_moment():
    column = SECTIONS[1] | MATERIALS | {"L": "8 m", "L_cr_z": "4 m", "N_Ed": "1500 kN", "N_G_Ed": "900 kN"}
    result = rulekit.check(CODES[0], column | {"M_y_Ed": "1 kNm"})
    assert result.status == "pass"
    assert result.utilisation == pytest.approx(0.637, abs=0.001)  # model-computed apart from the pack
    assert result.value("e_0_z", "mm") == pytest.approx(4000 / 150)


def test_confinement_in_buckling_can_be_switched_off():
    stub = TUBE | {"L": "1 m", "N_Ed": "4600 kN"}
    core = math.pi / 4 * (323.9 - 2 * 8) ** 2
    unconfined = ((math.pi / 4 * 323.9**2 - core) * 355 + core * 20) / 1000
    assert status(CODES[0], stub) == "pass"
    result = rulekit.check(CODES[0], stub | {"confinement": False})
    assert result.status == "fail"
    assert result.value("N_b_y_Rd", "kN") == pytest.approx(unconfined, rel=0.002)
