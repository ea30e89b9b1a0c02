"""Each feature of the language. The expected values are worked out in the tests."""

import math

import pytest

import rulekit
from rulekit import check, evaluate

BASE = """
clause: "6.10"
title: Base
inputs:
  F: {unit: kN, action: true}
define:
  gamma: {value: 1.1, range: positive, equation: "6.1"}
  R: {unit: kN, value: 110 kN / gamma, equation: "6.2"}
verify:
  strength: {applies: F > 0 kN, that: F <= R, equation: "6.3", checks: [F]}
"""


def step(result, name):
    return next(step for step in result.to_dict()["steps"] if step["name"] == name)


def test_yaml_scalars_stay_text(write_pack):
    packs = write_pack("""
        clause: 6.10
        inputs: {country: {choices: [NO, ES], default: NO}}
        define:
          E: {unit: MPa, value: 2.1e5 MPa}
          I: {value: 2}
          lambda: {table: {by: country, rows: {NO: 3, ES: 4}}}
          x: {unit: MPa, value: E * I * lambda}
    """)
    found = step(evaluate("mine", {}, ["x"], packs), "x")
    assert (found["value"], found["clause"]) == (1.26e6, "6.10")


def test_a_layer_replaces_a_factor_and_keeps_its_range(write_pack):
    write_pack(BASE, id="base")
    packs = write_pack('clause: "NA.1"\ndefine: {gamma: {value: 2.2}}', head="extends: base")
    result = check("mine", {"F": "25 kN"}, packs)
    assert result.utilisation == pytest.approx(0.5)
    assert [step(result, "gamma")[key] for key in ("pack", "clause", "equation")] == ["mine", "NA.1", ""]
    assert step(result, "R")["pack"] == "base"
    with pytest.raises(rulekit.InputError, match="gamma is outside its range"):
        check("mine", {"F": "25 kN", "gamma": 0}, packs)


def test_an_amendment_keeps_the_formula_and_its_layer(write_pack):
    write_pack(BASE, id="base")
    packs = write_pack("define: {R: {symbol: R_d, equation: X}}", head="extends: base")
    found = step(check("mine", {"F": "25 kN"}, packs), "R")
    assert [found[key] for key in ("pack", "clause", "symbol", "equation")] == ["base", "6.10", "R_d", "X"]


@pytest.mark.parametrize("entry", ["{unit: kNm, value: 1 kNm}", "{value: 1 kNm}"])
def test_a_replacement_keeps_its_dimension(write_pack, entry):
    write_pack(BASE, id="base")
    with pytest.raises(rulekit.PackError) as caught:
        check("mine", {}, write_pack(f"define: {{R: {entry}}}", head="extends: base"))
    assert caught.value.kind == "replacement"


def test_an_edition_renumbers(write_pack):
    write_pack(BASE, id="base")
    head = 'extends: base\nrenumber: {clauses: {"6": "8", "6.1": "9"}, equations: {"6.3": "8.30", "6.*": ""}}'
    result = check("mine", {"F": "25 kN"}, write_pack(head=head))
    assert result.to_dict()["governing"] == {"id": "strength", "clause": "8.10", "equation": "8.30"}
    assert step(result, "R")["equation"] == ""


def test_removing_a_verification_leaves_its_force_unchecked(write_pack):
    write_pack(BASE, 'clause: "7"\nverify: {other: {that: 1 < 2}}', id="base")
    result = check("mine", {"F": "25 kN"}, write_pack(head="extends: base\nremove: [strength]"))
    assert (result.status, result.messages) == ("out_of_scope", ["No clause of this pack checks F for this member."])


def test_use_brings_a_formula_twice_under_other_names(write_pack):
    lender = """
        clause: "3"
        inputs: {I: {unit: cm4}, L: {unit: m}}
        define: {P_e: {unit: kN, value: pi^2 * 200 GPa * I / L^2}}
        scope: [{require: L < 10 m, otherwise: Too long}]
    """
    write_pack(lender, id="euler", head="document: Euler")
    packs = write_pack("""
        clause: "1"
        for: {i: [y, z]}
        inputs: {L: {unit: m}}
        use: [{pack: euler, take: [P_e], with: [L], suffix: _<i>}]
        verify: {short: {that: L <= 20 m}}
    """)
    result = evaluate("mine", {"L": "2 m", "I_y": "400 cm4", "I_z": "100 cm4"}, ["P_e_y", "P_e_z"], packs)
    assert result.value("P_e_y", "N") == pytest.approx(math.pi**2 * 2e5 * 4e6 / 2000**2)
    assert result.value("P_e_z") == pytest.approx(result.value("P_e_y") / 4)
    assert (step(result, "P_e_z")["pack"], step(result, "P_e_z")["document"]) == ("euler", "Euler")
    assert evaluate("mine", {"L": "12 m", "I_y": "4 cm4"}, ["P_e_y"], packs).status == "out_of_scope"
    assert check("mine", {"L": "12 m"}, packs).status == "pass"  # the borrowed scope limits only the borrowed formula


def test_a_borrowed_name_cannot_be_captured_by_accident(write_pack):
    write_pack(BASE, id="base")
    packs = write_pack('clause: "1"\nuse: [{pack: base, take: [R]}]\ndefine: {gamma: {value: 1}}')
    with pytest.raises(rulekit.PackError, match="Duplicate name gamma"):
        check("mine", {}, packs)


TABLES = """
clause: "1"
inputs: {t: {unit: mm}, grade: {choices: [S235, S275, S355]}}
define:
  f_y:
    unit: MPa
    table:
      by: [grade, t]
      rows: [[S235, _ <= 40 mm, 235 MPa], [[S235, S275], 40 mm < _ <= 80 mm, 215 MPa], [S355, any, 355 MPa]]
  k: {interpolate: {by: t, rows: [[10 mm, 1], [20 mm, 3], [40 mm, 2]]}}
  x: {unit: mm, root: {of: x^2 == 2 mm * t, between: [0 mm, 10 mm]}}
  flat_ends: {root: {of: sin(flat_ends) == 0, between: [1e-15, 2 * pi - 1e-14]}}
  pole: {root: {of: 1 / (pole - 0.3) == 0, between: [0, 1]}}
"""


@pytest.mark.parametrize(
    ("name", "t", "expected"),
    [
        ("f_y", "40 mm", 235),
        ("f_y", "4 cm", 235),
        ("f_y", "0.04 m", 235),
        ("f_y", "1.574803149606299 in", 235),
        ("f_y", "40.000001 mm", 215),
        ("f_y", "81 mm", "out_of_scope"),
        ("k", "10 mm", 1),
        ("k", "15 mm", 2),
        ("k", "35 mm", 2.25),
        ("k", "41 mm", "out_of_scope"),
        ("x", "1 mm", math.sqrt(2)),
        ("x", "50 mm", 10),
        ("x", "51 mm", "error"),
        ("flat_ends", "1 mm", math.pi),
        ("pole", "1 mm", "error"),
    ],
)
def test_tables_and_roots(write_pack, name, t, expected):
    result = evaluate("mine", {"t": t, "grade": "S235"}, [name], write_pack(TABLES))
    assert (result.value(name) if result.status == "evaluated" else result.status) == pytest.approx(expected)


def test_gaps_and_overlaps_cite_their_lines(write_pack):
    packs = write_pack("""
        clause: "1"
        inputs: {x: {}}
        define:
          k:
            cases:
              - {when: x <= 1, value: 1}
              - {when: 1 <= x < 2, value: 1}
              - when: x > 2
                cases: [{when: x < 3, value: 5}]
              - {when: otherwise, value: 7}
    """)
    overlap = evaluate("mine", {"x": 1}, ["k"], packs)
    assert overlap.status == "error"
    assert all(part in overlap.messages[0] for part in ("overlap", "1.yaml:6", "1.yaml:7"))
    assert evaluate("mine", {"x": 2}, ["k"], packs).value("k") == 7
    assert "gap" in evaluate("mine", {"x": 4}, ["k"], packs).messages[0]  # `otherwise` does not cover a nested gap


LISTS = """
clause: "1"
inputs:
  n: {type: integer}
  bars:
    fields: {d: {unit: mm, range: positive}, z: {unit: mm}, counted: {type: boolean, default: true}}
    default: {items: [{repeat: n, d: 10 mm, z: index * 1 cm}]}
define:
  S: {unit: mm3, value: sum(b.d^2 * b.z for b in bars if b.counted)}
"""


def test_lists(write_pack):
    packs = write_pack(LISTS)
    bars = [{"d": "2 mm", "z": "-3 mm"}, {"d": "9 mm", "counted": False}, {"d": "1 cm", "z": "1 mm"}]
    found = step(evaluate("mine", {"bars": bars}, ["S"], packs), "S")
    assert (found["value"], found["numbers"]) == (88, "(2 mm)^2 * (-3 mm) + (10 mm)^2 * 1 mm")
    assert evaluate("mine", {"n": 3}, ["S"], packs).value("S") == 100 * (10 + 20 + 30)
    assert evaluate("mine", {"bars": [{"d": "2 mm"}]}, ["S"], packs).missing == ["bars[1].z"]
    with pytest.raises(rulekit.InputError, match=r"bars\[1\].d is outside its range"):
        evaluate("mine", {"bars": [{"d": "-2 mm"}]}, ["S"], packs)


def test_catalogues(write_pack):
    files = {
        "catalogues/bolts/catalogue.yaml": r"""
            tables: [{file: m.csv, family: M}]
            spellings: [{match: 'T(\d+)', means: 'M\1'}, {match: '\d+', ask: Metric or imperial?}]
        """,
        "catalogues/bolts/m.csv": "name,also,d [mm],A [cm2],head\nM12,,12,,hex\nM16.0,big,16,1.57,hex\nM20,,20,,eye\n",
    }
    clause = """
        clause: "1"
        inputs: {bolt: {catalogue: bolts, gives: [d, A, head]}, d: {unit: mm}, head: {choices: [hex]}}
        define: {A: {unit: mm2, value: pi * d^2 / 4}}
    """
    packs = write_pack(clause, files=files)

    def area(**inputs):
        found = step(evaluate("mine", inputs, ["A"], packs), "A")
        return round(found["value"]), found["origin"]

    assert area(bolt="m 12") == area(bolt="T12") == area(bolt={"d": "1.2 cm"}) == (113, "computed")
    assert area(bolt="M16") == area(bolt="BIG") == (157, "catalogue")
    assert area(bolt="M16", A="1 cm2") == (100, "override")
    assert evaluate("mine", {"bolt": "M12", "d": "9 mm"}, ["A"], packs).to_dict()["overrides"] == ["d"]
    assert evaluate("mine", {"bolt": "M12", "d": "9 mm"}, ["A"], packs).notes == []
    assert evaluate("mine", {"bolt": "M16", "d": "9 mm"}, ["A"], packs).missing == ["A"]  # 157 mm2 is not for 9 mm
    assert evaluate("mine", {"bolt": "M20"}, ["head"], packs).status == "out_of_scope"
    assert evaluate("mine", {}, ["A"], packs).messages == ["Missing inputs: bolt (d)."]
    for name, message in [("12", "Metric or imperial"), ("M13", "Did you mean M12")]:
        with pytest.raises(rulekit.InputError, match=message):
            area(bolt=name)


def test_an_outside_pack_changes_a_factor_and_a_formula_of_a_shipped_one(write_pack):
    clause = """
        clause: NA.1
        define:
          gamma_M1: {value: 1.2}
          N_cr_z: {unit: kN, value: 9 * E * I_z / L_cr_z^2}
    """
    inputs = {"section": "HEB 200", "steel": "S275", "L": "4 m", "N_Ed": "500 kN", "I_z": "2000 cm4", "A": "78 cm2"}
    result = check("mine", inputs, [write_pack(clause, head="extends: ce-anejo22")])
    slenderness = math.sqrt(7800 * 275 / (9 * 210000 * 2e7 / 4000**2))
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    assert result.utilisation == pytest.approx(500e3 * 1.2 * (phi + math.sqrt(phi**2 - slenderness**2)) / (7800 * 275))
    layers = [step(result, name)["pack"] for name in ("gamma_M1", "N_cr_z", "gamma_M0", "E")]
    assert layers == ["mine", "mine", "ce-anejo22", "en1993-1-1-2005"]


def test_a_pack_that_stands_in_for_a_shipped_one_says_so(write_pack):
    packs = write_pack(BASE, id="stability")
    result = check("stability", {"F": "1 kN"}, packs)
    assert "in place of another of that name" in result.notes[0].en
    members, forces = {"member": ["a"], "code": ["stability"]}, {"member": ["a"], "combination": ["1"], "F [kN]": [1]}
    assert result.notes[0].en in rulekit.check_many(members, forces, packs=packs)["notes"][0]
