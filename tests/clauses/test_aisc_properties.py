"""Seeded members of the AISC and CIRSOC packs, against what statics says of them. The statics is worked out here."""

import random

import pytest
from pytest import approx

import rulekit

EDITIONS = ["aisc-360-16", "aisc-360-22", "aisc-lrfd-1999", "cirsoc-301-2005", "cirsoc-301-2018"]
SECTIONS = [
    "W18X50",
    "W14X90",
    "W24X55",
    "C10X20",
    "WT7X15",
    {"shape": "welded_I", "h": "40 in", "b": "14 in", "t_f": "1 in", "t_w": "0.3125 in"},
]
SWEEPS = [60, pytest.param(1500, marks=pytest.mark.slow)]

# The moment at a share x of the length, and the largest shear times the length. The peak moment is 1.
LOADS = {
    "uniform load": (lambda x: 4 * x * (1 - x), 4),
    "load at midspan": (lambda x: 2 * min(x, 1 - x), 2),
    "one end moment": (lambda x: x, 1),
    "double curvature": (lambda x: 1 - 2 * x, 2),
    "fixed ends": (lambda x: 6 * x * (1 - x) - 1, 6),
    "propped cantilever": (lambda x: -1 + 5 * x - 4 * x**2, 5),
}


def status(code, inputs):
    try:
        return rulekit.check(code, inputs).status
    except rulekit.InputError:
        return "invalid"


def beam(code, chance):
    """A member with its diagram, and the facts that follow from it."""
    length = chance.choice([3, 5, 8, 15, 25])
    member = {"section": chance.choice(SECTIONS), "steel": "A572 Gr 50", "L": f"{length} ft", "stem_in": "tension"}
    member |= chance.choice([{}, {"L_b": "0 ft"}, {"L_b": "0 ft", "both_flanges_braced": True}])
    yield_moment = rulekit.evaluate(code, member, ["M_yx"]).value("M_yx", "kip-ft")
    peak = yield_moment * chance.uniform(0.1, 1.1)
    shape, shear = LOADS[chance.choice(list(LOADS))]
    signed_peak = max((shape(x) for x in (0, 0.5, 1)), key=abs) * peak
    member |= {"M_rx": f"{peak * chance.choice([1, 1, 0.5])} kip-ft", "M_max": f"{signed_peak} kip-ft"}
    member |= {name: f"{peak * shape(x)} kip-ft" for name, x in (("M_A", 0.25), ("M_B", 0.5), ("M_C", 0.75))}
    member |= chance.choice([{}, {"P_r": "10 kip"}])
    return member, [{"V_r": f"{shear * peak / length} kip"}, {"M_rx": f"{peak} kip-ft"}]


def column(code, chance):
    """A member with end moments, or with a length above L, and the facts that follow."""
    length = chance.choice([3, 6, 10])
    member = {"section": chance.choice(SECTIONS[:4]), "steel": "A992", "L": f"{length} ft", "P_r": "5 kip"}
    moment = rulekit.evaluate(code, member, ["M_yx"]).value("M_yx", "kip-ft") * chance.uniform(0.1, 1.1)
    member["M_rx"] = f"{moment} kip-ft"
    if chance.random() < 0.5:
        ratio = chance.uniform(-1, 1)
        return member | {"moment_ratio_x": ratio}, [{"V_r": f"{moment * (1 + ratio) / length} kip"}]
    longer = f"{length * chance.uniform(1.1, 3)} ft"
    return member | {chance.choice(["L_y", "L_cy"]): longer}, [{"L_b": longer}, {"L_z": longer}]


@pytest.mark.parametrize("count", SWEEPS)
@pytest.mark.parametrize("draw", [beam, column])
@pytest.mark.parametrize("code", EDITIONS)
def test_a_fact_that_follows_never_turns_a_pass_into_a_failure(code, draw, count):
    chance, passes = random.Random(12), 0
    for _ in range(count):
        member, facts = draw(code, chance)
        if status(code, member) == "pass":
            passes += 1
            for fact in facts:
                assert status(code, member | fact) == "pass", (member, fact)
    assert count / 10 < passes < count


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("beside", [{}, {"P_r": "50 kip", "M_rx": "50 kip-ft", "M_ry": "5 kip-ft", "V_r": "5 kip"}])
def test_a_force_that_is_large_enough_ends_the_pass(code, beside):
    forces = [
        "P_r",
        "P_nt",
        "P_ltx",
        "P_lty",
        "P_sway_x",
        "P_sway_y",
        "P_story",
        "V_r",
        "V_r_minor",
        "V_diagram",
        "V_end_moments_x",
    ]
    moments = [
        "M_rx",
        "M_ry",
        "M_ntx",
        "M_nty",
        "M_ltx",
        "M_lty",
        "M_max",
        "M_A",
        "M_B",
        "M_C",
        "M_diagram",
        "M_reverse",
        "M_stem",
        "T_r",
    ]
    member = {"section": "W14X90", "steel": "A992", "L": "14 ft", "V_r_minor": "1 kip"} | beside
    assert status(code, member) == "pass"
    for names, unit in ((forces, "kip"), (moments, "kip-ft")):
        for name in names:
            for sign in ("", "-"):
                assert status(code, member | {name: f"{sign}1e6 {unit}"}) != "pass", name


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(
    "idle",
    [
        {"L_b": "0 ft", "M_max": "50 kip-ft", "M_A": "30 kip-ft", "M_B": "50 kip-ft", "M_C": "30 kip-ft"},
        {"C_b": 1.1, "M_max": "50 kip-ft"},
        {"M_ntx": "20 kip-ft", "M_ltx": "20 kip-ft", "K_x": 1.5},
        {"P_nt": "40 kip", "P_ltx": "5 kip"},
        {"P_story": "900 kip", "P_mf": "500 kip", "H_story": "50 kip", "L_story": "14 ft", "drift": "0.4 in"},
        {"P_t": "900 kip", "M_cy": "200 kip-ft", "P_e1y": "3000 kip"},
    ],
)
def test_a_sound_member_keeps_its_verdict_beside_forces_that_change_nothing(code, idle):
    member = {"section": "W14X90", "steel": "A992", "L": "14 ft", "P_r": "50 kip", "M_rx": "50 kip-ft"}
    assert status(code, member | idle) == "pass"


def test_rows_of_both_signs_compress_the_stem_of_a_tee():
    tee = {"member": "T", "code": "aisc-360-22", "section": "WT7X15", "steel": "A992", "L [ft]": 10}
    forces = {"member": ["T", "T"], "combination": ["1", "2"], "M_rx [kip-ft]": [18, -17]}
    row = rulekit.check_many([tee | {"stem_in": "tension"}], forces).row(0, named=True)
    F_cr = (1.43 - 0.515 * 6.92 / 0.27 * (50 / 29000) ** 0.5) * 50  # F9-18
    assert row["status"] == "fail"
    # The batch says only that the moment reverses, so the stem takes the larger of the two.
    assert row["utilisation"] == approx(18 * 12 / (0.9 * F_cr * 3.55))


@pytest.mark.parametrize(
    ("section", "d", "nominal"),
    [("HSS6.000X0.250", 6, 0.25), ("HSS4.000X0.313", 4, 0.313), ("HSS16.000X0.500", 16, 0.5)],
)
def test_the_factor_for_an_a1085_wall_is_just_below_the_gain_in_inertia(section, d, nominal):
    result = rulekit.evaluate("aisc-360-22", {"section": section, "steel": "A1085"}, ["wall_factor"])
    gain = (d**4 - (d - 2 * nominal) ** 4) / (d**4 - (d - 2 * 0.93 * nominal) ** 4)
    assert 0.98 * gain < result.value("wall_factor") < gain


@pytest.mark.parametrize(
    ("member", "moments", "expected"),
    [
        ({"section": "W18X50", "L_b": "0 ft"}, [300, 150, 0, -150, -300], "incomplete"),
        ({"section": "W18X50", "L_b": "0 ft"}, [-300, 37.5, 150, 37.5, -300], "incomplete"),
        ({"section": "W18X50", "L_b": "0 ft", "both_flanges_braced": "true"}, [300, 150, 0, -150, -300], "pass"),
        ({"section": "W18X50", "L_b": "0 ft"}, [0, 225, 300, 225, 0], "pass"),
        ({"section": "W18X50", "L_b": "0 ft"}, [0, -75, -150, -225, -300], "pass"),
        ({"section": "WT7X15", "stem_in": "tension"}, [16, 8, 0, -8, -16], "fail"),  # the stem carries 11.7 kip-ft
        ({"section": "WT7X15", "stem_in": "tension"}, [0, 12, 16, 12, 0], "pass"),
    ],
)
def test_stations_that_change_sign_compress_both_sides(member, moments, expected):
    members = [{"member": "B", "code": "aisc-360-22", "steel": "A992", "L": "12 ft"} | member]
    stations = {"position [ft]": [0, 3, 6, 9, 12], "M_rx [kip-ft]": moments}
    results = rulekit.check_many(members, {"member": ["B"] * 5, "combination": ["1"] * 5} | stations)
    assert results["status"][0] == expected
