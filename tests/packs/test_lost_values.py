"""Values under another quantity's name, which would be lost while the member passed."""

import pytest

import rulekit
from rulekit.engine.stated import read_stated

# Curve c gives chi_z = 0.594, so it carries 1215 kN. Twice as long, its critical load is 649 kN.
COLUMN = {"section": "HEB 200", "steel": "S275", "L": "4 m", "N_Ed": "1000 kN"}


@pytest.mark.parametrize("given", [{"beta_z": 2}, {"L_k_z": "8 m"}, {"t": "10 mm"}, {"d": "150 mm"}])
def test_a_worse_value_that_nothing_reads_withholds_the_verdict(given):
    assert rulekit.check("ce-anejo22", COLUMN | given).status == "out_of_scope"


@pytest.mark.parametrize("given", [{"beta_z": 0.7}, {"L_k_z": "4 m"}, {"t": "15 mm"}, {"d": "200 mm"}])
def test_a_harmless_one_does_not(given):
    assert rulekit.check("ce-anejo22", COLUMN | given).utilisation == pytest.approx(1000 / 1215, rel=0.001)


def test_a_smaller_depth_of_an_american_shape_is_not_lost():
    inputs = {"section": "W14X90", "steel": "A992", "L": "14 ft", "P_r": "100 kip", "d": "10 in"}
    assert rulekit.check("aisc-360-22", inputs).status == "out_of_scope"


@pytest.mark.parametrize(
    ("name", "value", "advice"), [("H", "8 m", "is its length"), ("Nk", "1000 kN", "load factors")]
)
def test_a_name_that_would_mislead_is_explained(name, value, advice):
    with pytest.raises(rulekit.InputError, match=advice):
        rulekit.check("ce-anejo22", COLUMN | {name: value})


def annex(folder, file, name):
    (folder / "annex").mkdir()
    (folder / "annex" / "pack.yaml").write_text("id: annex\ntitle: Annex\nextends: en1993-1-1-2005\n")
    (folder / "annex" / file).write_text(f"clause: NA\ndefine:\n  {name}: {{value: 1.1}}\n")
    return [folder]


def test_a_layer_that_abbreviates_a_partial_factor_passes_nothing(tmp_path):
    assert rulekit.check("annex", COLUMN, packs=annex(tmp_path, "changes.yaml", "gM1")).status == "out_of_scope"


def test_a_clause_file_saved_as_text_is_refused(tmp_path):
    with pytest.raises(rulekit.PackError, match="would not be read"):
        rulekit.check("annex", COLUMN, packs=annex(tmp_path, "changes.yaml.txt", "gamma_M1"))


@pytest.mark.parametrize(("text", "agrees"), [("1.0", False), ("1.05", True)])
def test_a_partial_factor_is_not_rounded_to_another(tmp_path, text, agrees):
    path = tmp_path / "member.yaml"
    path.write_text(f"code: ce-anejo22\ninputs: {COLUMN}\nstated: {{gamma_M1: {text}}}\n")
    (member,) = rulekit.read_members(path)
    (stated,) = read_stated(member, member.run())
    assert stated.agrees(1.05) == agrees
