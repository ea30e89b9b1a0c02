"""A program written against a release still runs. The calls here are those of its manual."""

import math

import pytest

import rulekit
from rulekit.batch import Batch, Options, check_tables
from rulekit.report import render, write_report

from . import names, pins, shapes, usage

ROD = {"rod": "R20", "grade": "mild", "F": "30 kN"}
ROD_RESISTANCE = 0.8 * (math.pi * 20**2 / 4) * 240 / 1.25  # in newtons, from the formulas of user/packs/hangers
MEMBERS = {"member": ["H1"], "code": ["hangers"], "rod": ["R20"], "grade": ["mild"]}
FORCES = {"member": ["H1", "H1"], "combination": ["ULS1", "ULS2"], "F [kN]": [20, 30]}


@pytest.mark.parametrize("release", pins.RELEASES)
def test_the_imports_keep_their_names_and_signatures(release):
    pins.assert_kept(release, "the Python interface", pins.lost(pins.read(release, "python"), names.python_names()))


@pytest.mark.parametrize("release", pins.RELEASES)
def test_to_dict_keeps_its_keys(release):
    pins.assert_kept(release, "to_dict()", shapes.changes(pins.read(release, "to_dict"), usage.to_dict_shape()))


def test_a_result_keeps_its_documented_attributes():
    result = rulekit.check("hangers", ROD, packs=[str(usage.PACKS)], name="H1", units="us")
    assert isinstance(result, rulekit.Result)
    assert result.status == "pass"
    assert result.status is rulekit.Status.PASS
    assert (result.governing.id, result.governing.clause, result.governing.equation) == ("tension", "2", "2.4")
    assert result.utilisation == pytest.approx(30_000 / ROD_RESISTANCE)
    assert result.value("R", "N") == pytest.approx(ROD_RESISTANCE)
    assert result.value("R") == pytest.approx(ROD_RESISTANCE / 4448.2216)  # in kips
    assert (result.messages, result.missing) == ([], [])
    assert (result.to_dict()["format"], result.to_dict()["name"]) == (1, "H1")


def test_a_result_without_a_verdict_says_why():
    result = rulekit.evaluate("hangers", {"rod": "R20"}, ["R"], usage.PACKS)
    assert (result.status, result.utilisation, result.missing) == ("incomplete", None, ["grade"])
    assert any("grade" in message for message in result.messages)
    with pytest.raises(rulekit.NoValueError):
        result.value("R")
    assert rulekit.evaluate("hangers", {"rod": "R20"}, ["A"], usage.PACKS).status == "evaluated"


def test_bad_input_and_a_bad_pack_raise_the_documented_errors(write_pack):
    with pytest.raises(rulekit.InputError):
        rulekit.check("hangers", ROD | {"F": "30 m"}, usage.PACKS)
    with pytest.raises(rulekit.PackError):
        rulekit.check("mine", {}, write_pack("clause: '1'\ntitle: One\ndefine: {x: {value: y}}"))


def test_check_many_takes_its_documented_keywords():
    table = rulekit.check_many(
        MEMBERS,
        FORCES,
        packs=[usage.PACKS],
        lang="es",
        layout=None,
        sheets=(),
        combinations=["ULS1"],
        positive="compression",
        swap_axes=False,
        decimal="point",
        ignore_columns=(),
        neglect={},
        workers=1,
        scheduler=None,
    )
    assert table["utilisation"].to_list() == pytest.approx([20_000 / ROD_RESISTANCE])


def test_a_batch_keeps_its_documented_attributes():
    batch = check_tables(MEMBERS, FORCES, Options(packs=[usage.PACKS]))
    assert isinstance(batch, Batch)
    assert (batch.table["combination"].to_list(), batch.problems) == (["ULS2"], [])
    [member] = batch.cases()
    assert member.run(usage.PACKS).utilisation == pytest.approx(30_000 / ROD_RESISTANCE)


def test_a_report_is_written_from_members_and_their_results(tmp_path):
    checks = [(member, member.run(usage.PACKS)) for member in rulekit.read_members(str(pins.USER / "plain.yaml"))]
    write_report(checks, str(tmp_path / "sheet.html"), lang="es", short=False)
    assert (tmp_path / "sheet.html").read_bytes() == render(checks, "html", "es", False)
    assert "Tirantes" in (tmp_path / "sheet.html").read_text("utf-8")
