"""Exports and stations whose design forces are easy to miss. Expected ratios come from statics.

The pack of these tests has the utilisation max(|N| / 1000 kN + |M| / M_R, |M_minor| / 20 kNm, |V| / 200 kN), and
M_R is 100 kNm, or 50 kNm by ASD. The member is 4 m long.
"""

import pytest

import rulekit
from rulekit.batch import Options, check_tables
from rulekit.batch.outputs import summary
from rulekit.batch.tables import text

CLAUSE = """
clause: "1"
inputs:
  N: {unit: kN, action: true, range: any, default: 0 kN, reason: None given}
  V: {unit: kN, action: true, range: any, default: 0 kN, reason: None given}
  M: {unit: kNm, action: true, range: any, default: 0 kNm, reason: None given}
  M_minor: {unit: kNm, action: true, range: any, default: 0 kNm, reason: None given}
  T: {unit: kNm, action: true, range: any, default: 0 kNm, reason: None given}
  L: {unit: m}
  L_b: {unit: m, range: non_negative, default: L, reason: No braces}
  way: {choices: [LRFD, ASD], default: LRFD, reason: The usual one}
  reverses: {type: boolean, default: false, reason: Nothing shows it}
scope:
  - {require: not reverses or L_b > 0 m, otherwise: Give the length of the other flange}
define:
  M_R: {unit: kNm, table: {by: way, rows: {LRFD: 100 kNm, ASD: 50 kNm}}}
verify:
  bending: {that: abs(N) / 1000 kN + abs(M) / M_R <= 1, checks: [N, M]}
  minor: {that: abs(M_minor) <= 20 kNm, checks: [M_minor]}
  shear: {that: abs(V) <= 200 kN, checks: [V]}
"""
FORCES_YAML = """
forces: {axial: N, shear_major: V, moment_major: M, moment_minor: M_minor, torsion: T}
length: L
reversals:
  - {moment: moment_major, given: {L_b: 0 m}, set: {reverses: true}}
"""
CSI = ["P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]
SAP = [["Frame", "OutputCase", "CaseType", "Station", *CSI], ["Text", "Text", "Text", *UNITS]]
SAF = [
    "Member",
    "Load combination",
    "Section at [m]",
    "N [kN]",
    "Vy [kN]",
    "Vz [kN]",
    "Mx [kNm]",
    "My [kNm]",
    "Mz [kNm]",
]


def sap(moment, case="C1", kind="Combination", axial=0, torsion=0):
    return [["B", case, kind, x, -axial, 0, 0, torsion, 0, moment] for x in (0, 2, 4)]


def saf(moment, case="C1"):
    return [["B", case, x, 0, 0, 0, 0, moment, 0] for x in (0, 2, 4)]


def as_text(rows):
    return "".join(",".join("" if cell is None else str(cell) for cell in row) + "\n" for row in rows)


@pytest.fixture
def check(write_pack, save):
    """The batch of one member. Forces are rows of a text file, the sheets of a workbook, or text."""

    def run(forces, member=None, clause=CLAUSE, **options):
        packs = write_pack(clause, files={"forces.yaml": FORCES_YAML})
        content = as_text(forces) if isinstance(forces, list) else forces
        path = save("f.xlsx" if isinstance(forces, dict) else "f.txt", content)
        members = [{"member": "B", "code": "mine", "L": "4 m", **(member or {})}]
        return check_tables(members, path, Options(packs=packs, **options))

    return run


def outcome(batch):
    status, ratio = batch.table.select("status", "utilisation").row(0)
    return status if ratio is None else pytest.approx(ratio)


@pytest.mark.parametrize("gap", [[], [None]])
@pytest.mark.parametrize("drop", [0, 2])
@pytest.mark.parametrize("in_workbook", [True, False])
def test_tables_side_by_side_are_all_read(check, gap, drop, in_workbook):
    blank = [[None] * len(SAF)]
    tables = [[SAF, *saf(10), *saf(20, "C2")], [SAF, *saf(30, "C3")], [*blank * drop, SAF, *saf(150, "C4")]]
    padded = [(table + blank * 7)[:7] for table in tables]
    rows = [[*first, *gap, *second, *gap, *third] for first, second, third in zip(*padded, strict=True)]
    batch = check({"Results": rows} if in_workbook else rows)
    assert outcome(batch) == 1.5 and not batch.problems and batch.findings.rows == 12


def test_rows_beside_a_table_without_their_header_are_bad(check):
    rows = [SAF, *([*left, None, *right] for left, right in zip(saf(10), saf(150, "C2"), strict=True))]
    assert outcome(check({"Results": rows})) == "error"


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        (sap(150, "C2"), "seem to go on"),
        ([["Notes"]] * 60 + SAP + sap(150, "C2"), "seem to go on"),
        ([row[:5] for row in SAP + sap(0, "C2", axial=5000)], "columns are missing"),
        ([["Bar", *SAP[0][1:]], SAP[1], *sap(150, "C2")], "missing: Frame"),
    ],
)
def test_a_table_that_goes_on_in_another_sheet_is_not_passed_over(check, more, cause):
    with pytest.raises(rulekit.InputError, match=cause):
        check({"One": SAP + sap(10), "Two": more})
    assert outcome(check({"One": SAP + sap(10), "Two": more}, sheets=["One"])) == 0.1


@pytest.mark.parametrize(("unit", "value"), [("kN-m", 3), ("kNm2", 3), ("tonf", 3), ("kN", "?")])
def test_a_force_column_that_nothing_reads_withholds_the_verdict(check, unit, value):
    rows = [[*SAP[0], "Extra"], [*SAP[1], unit], *([*row, value] for row in sap(10))]
    batch = check(rows)
    assert outcome(batch) == "out_of_scope" and "--ignore-column" in batch.table["message"][0]
    assert outcome(check(rows, ignore_columns=["Extra"])) == 0.1


def test_the_users_own_column_does_not_hide_the_units(check):
    assert outcome(check([[*SAP[0], "Factor"], [*SAP[1], 1.5], *([*row, 2] for row in sap(10))])) == 0.1


@pytest.mark.parametrize(
    ("axes", "ratio"), [("ZYX", 0.1), ("MinusZYMinusX", 0.1), ("MinusYZX", 0.5), ("MinusYMinusZMinusX", 0.5)]
)
def test_a_file_may_say_that_its_sections_are_turned(check, axes, ratio):
    sheets = {"Model": [["Name", "Hall"], ["LCS of cross-section", axes]], "Results": [SAF, *saf(10)]}
    assert outcome(check(sheets)) == ratio
    assert outcome(check(sheets, swap_axes=True)) == 0.5


def test_each_combination_is_checked_by_its_own_method(check):
    standards = [["Name", "National standard"], ["C1", "IBC-ASD ultimate"], ["C2", "IBC-LRFD ultimate"]]
    sheets = {"StructuralLoadCombination": standards, "Results": [SAF, *saf(30), *saf(50, "C2")]}
    for member in ({}, {"way": "LRFD"}, {"way": "ASD"}):
        batch = check(sheets, member)
        assert outcome(batch) == 0.6 == batch.cases()[0].run(batch.plan.options.packs).utilisation
    assert "Checked by ASD: C1." in summary.reading(batch)
    assert outcome(check(sheets, clause=CLAUSE.replace("ASD", "other"))) == "out_of_scope"


@pytest.mark.parametrize(
    ("category", "ratio"), [("ULS (Ultimate Limit State)", 0.5), ("According national standard", 0.3), (None, 0.3)]
)
def test_an_ultimate_category_stands_over_a_service_standard(check, category, ratio):
    kinds = [["Name", "Category", "National standard"], ["C2", category, "EN-SLS Characteristic"]]
    sheets = {"StructuralLoadCombination": kinds, "Results": [SAF, *saf(30), *saf(50, "C2")]}
    assert outcome(check(sheets)) == ratio


def test_a_name_or_a_preference_may_give_the_method(check, monkeypatch):
    preferences = [["TABLE: Preferences"], ["FrameType", "Provision"], ["Text", "Text"], ["OMF", "ASD"]]
    sheets = {"Pref Steel": preferences, "Forces": SAP + sap(30)}
    assert outcome(check(sheets)) == 0.6
    assert outcome(check(sheets, {"way": "LRFD"})) == 0.3
    monkeypatch.setattr(text, "BLOCK_SIZE", 60)
    assert outcome(check(SAP + sap(50) + sap(30, "ASD-2") + sap(50, "Basduct"))) == 0.6


@pytest.mark.parametrize("header", ["Load Case/Combo", "Combo", "Output Case"])
@pytest.mark.parametrize(
    "names", [("ENV Max", "ENV Min"), ("U1 (max)", "U1 (min)"), ("Envmax", "Envmin"), ("Máximo U", "Mínimo U")]
)
def test_the_halves_of_an_envelope_are_mixed_under_any_name(check, header, names):
    rows = [["Unique Name", header, "Kind", "Station", *CSI], [None] * 3 + UNITS]
    assert outcome(check(rows + sap(70, names[0], axial=100) + sap(-10, names[1], axial=600))) == 1.3


def test_a_lone_name_is_half_an_envelope_only_where_the_program_marks_them_so(check):
    rows = [[None] * 3 + UNITS, *sap(70, "Wind Max")]
    assert outcome(check([["Unique Name", "Load Case/Combo", "Kind", "Station", *CSI], *rows])) == "incomplete"
    assert outcome(check([["Unique Name", "Output Case", "Kind", "Station", *CSI], *rows])) == 0.7


@pytest.mark.parametrize(
    ("case", "kind", "ratio"),
    [
        ("PD1", "NonStatic", 1.5),
        ("Erection", "Staged Construction", 1.5),
        ("ULS_3", "LinStatic", 1.5),
        ("1.2D+1.6L", "LinStatic", 1.5),
        ("U1", "LinStatic", 1.5),
        ("CU2", "LinStatic", 1.5),
        ("ULT", "LinStatic", 1.5),
        ("DStlS2", "LinStatic", 1.5),
        ("Uplift", "LinStatic", 0.1),
        ("Structure", "LinStatic", 0.1),
        ("ULS", "LinModal", 0.1),
    ],
)
def test_a_load_case_that_may_be_factored_is_checked(check, case, kind, ratio):
    assert outcome(check(SAP + sap(10) + sap(150, case, kind))) == ratio


def test_a_trace_of_a_force_is_noise_and_is_said_to_be(check):
    batch = check(SAP + sap(60, torsion=1e-4))
    assert outcome(batch) == 0.6 and "numerical noise" in batch.table["notes"][0]
    assert outcome(check(SAP + sap(60, torsion=0.01))) == "out_of_scope"


def test_a_bad_member_is_reported_for_what_it_is(check):
    assert "way" in check(SAP + sap(10), {"way": "guess"}).table["message"][0]


def test_a_file_of_records_has_its_units_in_a_setting(check):
    record = '   Frame=B   Station={}   OutputCase="C 1"   P=0   V2=0   V3=0 _\n        T=0   M2=0   M3=60000\n'
    start = 'File saved\n\nTABLE:  "PROGRAM CONTROL"\n   CurrUnits="KN, mm, C"\n\nTABLE:  "ELEMENT FORCES - FRAMES"\n'
    whole = start + record.format(0) + record.format(4000)
    assert outcome(check(whole + "\nEND TABLE DATA\n")) == 0.6
    assert check(whole.removesuffix("   M3=60000\n")).table.select("status", "line").row(0) == ("error", 9)


def test_the_units_may_be_given(check):
    assert outcome(check([SAP[0], *sap(6000)], table_units="kN, m, kNcm")) == 0.6
    assert outcome(check(SAP + sap(60), table_units="kip,in")) == 0.6
    with pytest.raises(rulekit.InputError, match="one of length"):
        check([SAP[0], *sap(60)], table_units="kN")


def stations(*rows, header=("position [m]", "M [kNm]", "V [kN]")):
    return [["member", "combination", *header[: len(rows[0])]], *(["B", 1, *row] for row in rows)]


def test_steps_between_elements_are_no_envelope(check):
    batch = check(stations((0, 0, 81), (1, 80, 79), (1, 82, -1), (3, 78, -3), (3, 76, -75), (4, 0, -77)))
    assert outcome(batch) == 0.82 and "envelope" not in (batch.table["notes"][0] or "")


def test_stations_imply_a_shear(check):
    assert outcome(check(stations((0, 0), (0.1, 30), (0.2, 60)))) == 1.5
    assert outcome(check(stations((0, 0, 0), (0.1, 30, 0), (0.2, 60, 0)))) == 1.5
    assert outcome(check(stations((0, 0), (0.1, 30), (0.2, 60)), {"V": "400 kN"})) == 2
    # 1200 kN/m on 0.5 m has reactions of 300 kN, twice the slope of the line to mid-span.
    assert outcome(check(stations((0, 0), (0.25, 37.5), (0.5, 0)))) == 1.5


def test_without_shears_a_peak_between_stations_is_not_missed(check):
    """90 kN/m on 3 m gives 90 kNm at the third points, and 101.25 kNm between them."""
    assert outcome(check(stations((0, 0), (1, 90), (2, 90), (3, 0)))) == 1.0125


@pytest.mark.parametrize(
    ("forces", "reverses"),
    [
        ([["member", "combination", "M [kNm]"], ["B", 1, 18], ["B", 2, -17]], True),
        ([["member", "combination", "M [kNm]"], ["B", 1, 18], ["B", 2, -0.1]], False),
        ([["member", "combination", "M [kNm]", "L_b [m]"], ["B", 1, 18, None], ["B", 2, -17, 4]], False),
        (SAP + sap(18) + sap(-17, "C2"), True),
        (stations((0, 18, -8.75), (4, -17, -8.75)), True),
        (stations((0, -12, 18), (4, -12, -18)), True),  # the ends of a fixed beam, whose middle sags
        (stations((0, -18, 4), (4, -2, 4)), False),
    ],
)
def test_a_moment_of_both_signs_compresses_both_sides(check, monkeypatch, forces, reverses):
    monkeypatch.setattr(text, "BLOCK_SIZE", 4)
    row = check(forces, {"L_b": "0 m"}).table.row(0, named=True)
    assert row["status"] == ("out_of_scope" if reverses else "pass")
    assert not reverses or ("other flange" in row["message"] and "both signs" in row["notes"])
    assert check(forces, {"L_b": "2 m"}).table["status"][0] == "pass"
