"""Titles, sheet names, rows of units and the order of rows all change what the numbers mean."""

import pytest

import rulekit

COLUMN = {"section": "HEB 200", "steel": "S275", "L": "4 m"}
MEMBERS = [{"member": "1", "code": "ce-anejo22", **COLUMN}]
HEADER = "member,combination,N_Ed [kN],M_y_Ed [kNm]\n"
STAAD = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n"
BUCKLING_RESISTANCE = 0.594 * 78.1 * 27.5 / 1.05  # in kN; model-computed, on curve c at a slenderness of 0.910


@pytest.mark.parametrize(("high", "low"), [("ENV+", "ENV-"), ("Envolvente (+)", "Envolvente (-)")])
def test_halves_marked_by_signs_are_one_envelope(save, single, high, low):
    table = rulekit.check_many(MEMBERS, save("f.csv", f"{HEADER}1,{high},900,-5\n1,{low},-100,120\n"))
    assert table["utilisation"][0] == single("ce-anejo22", COLUMN, N_Ed="900 kN", M_y_Ed="120 kNm")


@pytest.mark.parametrize("top", [HEADER, "member,combination,N_Ed,M_y_Ed\n,,kN,kNm\n"])
def test_other_units_further_down_are_refused(save, top):
    with pytest.raises(rulekit.InputError, match="other columns or units"):
        rulekit.check_many(MEMBERS, save("f.csv", f"{top}1,U1,500,10\n,,t,tm\n1,U2,200,10\n"))


@pytest.mark.parametrize(
    "title",
    [
        "Axial force: tension positive",
        "Tracción positiva",
        "N (+ = tension)",
        "Sign convention: (+) tension (-) compression",
        "Axial: -ve = compression",
        "Axil: + tracción / - compresión",
        "N<0 compresión",
        "Tension +, compression -",
        "Negative is compression",
        "T(+) C(-)",
        "C = -ve, T = +ve",
        "+T / -C",
        "(-) C (+) T",
        "Comp. (-)",
        "Compr. negativa",
        "Tens. +",
        "Negative values are compressive",
        "Tensile forces positive",
        "Positive = tensile",
        "Tension is taken as positive",
        "Los axiles negativos son de compresión",
        "Positive axial force = tension",
    ],
)
def test_a_title_with_the_other_sign_is_refused(save, title):
    with pytest.raises(rulekit.InputError, match="opposite sign"):
        rulekit.check_many(MEMBERS, save("f.csv", f"{title}\n{HEADER}1,U1,-1500,0\n"))


@pytest.mark.parametrize(
    "title",
    [
        "Compression positive / tension negative",
        "(+) compression (-) tension",
        "Compression (+) tension (-)",
        "Compression + tension -",
        "N>0 compresión, N<0 tracción",
        "Forces - compression members",
        "Bending + tension",
        "Moments: (+) tension at the bottom",
        "C(+) T(-)",
        "(+) C (-) T",
        "T(-) C(+)",
        "(-) T (+) C",
        "Comp. (+) Tens. (-)",
        "(+) Comp. (-) Tens.",
        "(-) Tens. (+) Comp.",
        "Tens. (-) Comp. (+)",
        "Compressive forces positive, negative values are tensile",
        "Tensile stresses positive",
        "Columns C-1 to C-9",
        "Los axiles positivos son de compresión y los negativos son de tracción",
        "Positive axial force = compression",
    ],
)
def test_a_title_with_our_sign_is_read(save, title):
    table = rulekit.check_many(MEMBERS, save("f.csv", f"{title}\n{HEADER}1,U1,500,0\n"))
    assert table["utilisation"][0] == pytest.approx(500 / BUCKLING_RESISTANCE, rel=0.002)


@pytest.mark.parametrize("note", [["Tension is positive"], ["Note:", "Compresión negativa"], [None, None, "T(+) C(-)"]])
def test_a_footnote_with_the_other_sign_is_refused(save, note):
    rows = [["member", "combination", "N_Ed [kN]"], ["1", "U1", -1500], [], note]
    text = "".join(",".join(str(cell or "") for cell in row) + "\n" for row in rows)
    for forces in (save("f.csv", text), save("f.xlsx", {"Forces": rows})):
        with pytest.raises(rulekit.InputError, match=r":4: This note .* opposite sign"):
            rulekit.check_many(MEMBERS, forces)


def test_a_footnote_with_our_sign_leaves_the_verdict(save):
    table = rulekit.check_many(MEMBERS, save("f.csv", f"{HEADER}1,U1,500,0\nCompression is positive\n"))
    assert table["utilisation"][0] == pytest.approx(500 / BUCKLING_RESISTANCE, rel=0.002)


def test_a_sheet_named_for_the_other_sign_is_refused(save):
    rows = [["member", "combination", "N_Ed [kN]"], ["1", "U1", -1500]]
    with pytest.raises(rulekit.InputError, match="opposite sign"):
        rulekit.check_many(MEMBERS, save("f.xlsx", {"Tension positive": rows}))
    assert rulekit.check_many(MEMBERS, save("ties.xlsx", {"Tension members": rows}))["status"][0] == "pass"


@pytest.mark.parametrize(("sheet", "factor"), [("ASD", 1.67), ("LRFD and ASD", 1 / 0.9), ("Forces", 1 / 0.9)])
def test_a_sheet_named_asd_is_checked_by_asd(save, sheet, factor):
    # Model-computed: L/r = 168 / 3.70, so F_cr = 43.0 ksi and P_n = 1140 kip.
    members = [{"member": "A", "code": "aisc-360-22", "section": "W14X90", "steel": "A992", "L": "14 ft"}]
    forces = save("f.xlsx", {sheet: [["member", "combination", "P_r [kip]"], ["A", "1", 900]]})
    assert rulekit.check_many(members, forces)["utilisation"][0] == pytest.approx(900 * factor / 1140, rel=0.002)


@pytest.mark.parametrize(
    ("title", "factor"),
    [("ASD load combinations", 1.67), ("Método,ASD", 1.67), ("LRFD and ASD loads", 1 / 0.9), ("ASD Ltd", 1 / 0.9)],
)
def test_a_title_that_says_asd_is_checked_by_asd(save, title, factor):
    # Model-computed, as above: P_n = 1140 kip.
    members = [{"member": "A", "code": "aisc-360-22", "section": "W14X90", "steel": "A992", "L": "14 ft"}]
    forces = save("f.csv", f"{title}\nmember,combination,P_r [kip]\nA,1,900\n")
    assert rulekit.check_many(members, forces)["utilisation"][0] == pytest.approx(900 * factor / 1140, rel=0.002)


def test_a_combination_that_is_asked_for_must_exist(save):
    forces = save("f.csv", f"{HEADER}1,ULS1,500,0\n1,ULS 2,1800,0\n")
    with pytest.raises(rulekit.InputError, match='no combination "ULS2"'):
        rulekit.check_many(MEMBERS, forces, combinations=["ULS1", "ULS2"])
    assert rulekit.check_many(MEMBERS, forces, combinations=["uls1", "ELU*"])["status"][0] == "pass"


@pytest.mark.parametrize(
    ("ends", "status"),
    [
        ([(1, 2, -1500), (2, 2, -1400), (2, 1, 1400), (1, 1, 1500)], "incomplete"),
        ([(1, 2, -1500), (1, 1, 1500), (2, 1, 100), (2, 2, -100)], "incomplete"),
        ([(1, 2, -1500), (1, 1, 1500), (2, 2, -1400), (2, 1, 1400)], "pass"),
        ([(1, 1, 500), (2, 1, 400), (1, 2, -500), (2, 2, -400)], "pass"),
    ],
    ids=["sorted by force", "sorted within each case", "a tie as exported", "a strut sorted by node"],
)
def test_sorted_end_actions_do_not_make_a_tie(save, ends, status):
    rows = "".join(f"1,{case},{node},{axial},0,0,0,0,0\n" for case, node, axial in ends)
    assert rulekit.check_many(MEMBERS, save("f.csv", STAAD + rows))["status"][0] == status
