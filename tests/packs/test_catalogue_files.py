"""The rows of a later layer replace those of an earlier one."""

import pytest

from rulekit.errors import PackError
from rulekit.packs.catalogue_files import read_catalogues
from rulekit.packs.library import Source


def layer(name, rows):
    files = {
        "catalogues/plates/catalogue.yaml": "tables: [{file: t.csv}]",
        "catalogues/plates/t.csv": "name,also,t [mm]\n" + rows,
    }
    return Source(name, name, files)


def test_a_row_that_replaces_another_may_repeat_its_other_names():
    plates = read_catalogues([layer("parent", "P1,Q1|R1,10"), layer("child", "P1,Q1,12")])["plates"]
    assert [plates.find(name, "plate").cells["t"] for name in ("P1", "Q1", "R1")] == ["12 mm"] * 3


def test_two_rows_of_one_layer_cannot_share_a_name():
    with pytest.raises(PackError, match="Duplicate row Q1"):
        read_catalogues([layer("parent", "P1,Q1,10\nP2,Q1,12")])
