"""A quantity under another of its names: in inputs, in settings and among stated values."""

import pytest

import rulekit
from rulekit import InputError, Member
from rulekit.engine.stated import read_stated
from rulekit.errors import Place

COLUMN = {"section": "HEB 200", "steel": "S275", "L": "4 m", "N_Ed": "900 kN"}


def member(inputs=COLUMN, **stated):
    return Member(Place("m.yaml"), "ce-anejo22", inputs, "M", stated)


def test_one_quantity_under_two_names_is_refused():
    with pytest.raises(InputError, match="N_Ed and NEd are the same quantity"):
        rulekit.check("ce-anejo22", COLUMN | {"NEd": "1 kN"})
    twice = member(chi_z="0.594", χz="0.6")
    with pytest.raises(InputError, match="are the same quantity"):
        read_stated(twice, twice.run())


@pytest.mark.parametrize("settings", [["NEd=100 kN"], ["NEd=5 kN", "N_Ed=100 kN"], ["N_Ed=5 kN", "NEd=100 kN"]])
def test_the_last_setting_replaces_an_input_under_any_name(settings):
    result = member().with_settings(settings).run()
    assert result.value("N_Ed", "kN") == 100
    assert len(result.raw_inputs) == len(COLUMN)


def test_a_stated_value_goes_by_its_printed_symbol():
    calculation = member(**{"Nb,z,Rd": "1215 kN", "χz": "0.594"})
    assert [stated.name for stated in read_stated(calculation, calculation.run())] == ["N_b_z_Rd", "chi_z"]


def test_the_cells_of_a_section_take_other_names():
    plates = {"shape": "welded_I", "h": "300 mm", "b": "200 mm", "tf": "10 mm", "tw": "5 mm"}
    assert member(COLUMN | {"section": plates}).run().value("A", "mm2") == pytest.approx(2 * 200 * 10 + 280 * 5)
