import os

import pytest

import rulekit
from rulekit.authoring.pack_list import entries

pytestmark = pytest.mark.slow

MEMBER = {"F": "150 kN", "A": "1100 mm2", "f_y": "300 MPa"}


def test_packs_are_found_through_the_environment(write_pack, bearing, tmp_path, monkeypatch):
    (tmp_path / "empty").mkdir()
    monkeypatch.setenv("RULEKIT_PACKS", f"{tmp_path / 'empty'}{os.pathsep}{write_pack(bearing)}")
    assert rulekit.check("mine", MEMBER).status == "pass"
    assert "mine" in [entry.id for entry in entries()]


def test_packs_are_found_through_an_entry_point(write_pack, bearing, tmp_path, monkeypatch):
    site = tmp_path / "site"
    (site / "office-1.0.dist-info").mkdir(parents=True)
    (site / "office-1.0.dist-info/METADATA").write_text("Metadata-Version: 2.1\nName: office\nVersion: 1.0\n")
    (site / "office-1.0.dist-info/entry_points.txt").write_text("[rulekit.packs]\noffice = office_packs\n")
    write_pack(bearing, id="office-bearing").rename(site / "office_packs")
    monkeypatch.syspath_prepend(site)
    assert rulekit.check("office-bearing", MEMBER).status == "pass"
    assert "office-bearing" in [entry.id for entry in entries()]


def test_a_broken_pack_is_listed_with_its_fault_and_maturity_is_inherited(write_pack):
    write_pack(id="broken", head="title: [")
    write_pack(id="draft", head="maturity: provisional")
    listed = {entry.id: entry for entry in entries(write_pack(head="extends: draft"))}
    assert "pack.yaml:3" in listed["broken"].error.en
    assert listed["mine"].maturity == "provisional"
