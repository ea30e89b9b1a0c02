"""A pack's texts may come in any language, but a mistyped code is refused."""

import json

import pytest

import rulekit
from rulekit.packs import layers

CLAUSE = """
clause: "1"
inputs:
  F: {unit: kN, range: non_negative, action: true}
verify:
  force: {that: F <= 10 kN, checks: [F]}
notes:
"""


def clause(*texts):
    return CLAUSE + "".join(f"  - says: {text}\n" for text in texts)


@pytest.fixture
def notes(write_pack):
    return lambda *texts: rulekit.check("mine", {"F": "1 kN"}, write_pack(clause(*texts))).notes


def test_a_text_is_printed_in_the_language_asked_for_or_else_in_english(notes):
    [note] = notes("{en: Weld it, es: Suéldelo, fr: Soudez-le}")
    assert (note.en, note.es, note("fr"), note("de")) == ("Weld it", "Suéldelo", "Soudez-le", "Weld it")


def test_a_text_without_english_stands_in_for_it(notes):
    [note] = notes("{pt: Solde, fr: Soudez-le}")
    assert (note.en, note("es"), note("fr")) == ("Solde", "Solde", "Soudez-le")


@pytest.mark.parametrize(
    ("texts", "complaint"),
    [
        (["{en: A, sp: B}"], '"sp" is not the code of a language'),
        (["{en: A, ES: B}"], '"ES" is not the code of a language'),
        (["{eng: A, es: B}"], "Did you mean en?"),
        (["{en: A, esp: B}"], "Did you mean es?"),
        (["{en: A, se: B}"], "Did you mean es?"),
        (["{ne: A, es: B}"], "Did you mean en?"),
        (["{en: A, se: B}", "{en: C, se: D}", "{en: E, es: F}", "{en: G, es: H}"], "Did you mean es?"),
    ],
)
def test_a_mistyped_language_is_refused(notes, texts, complaint):
    with pytest.raises(rulekit.PackError) as refusal:
        notes(*texts)
    assert complaint in str(refusal.value)
    assert refusal.value.place.line == 7


@pytest.mark.parametrize("texts", [["{en: A, es: X, se: B}"], ["{en: A, se: B}", "{en: C, se: D}"]])
def test_northern_sami_is_a_language_beside_spanish_or_throughout_a_pack(notes, texts):
    assert notes(*texts)[0]("se") == "B"


def test_a_run_that_was_stored_with_a_mistyped_language_still_replays(write_pack, run, tmp_path, monkeypatch):
    packs, member = write_pack(clause("{en: A, sp: B}")), tmp_path / "member.yaml"
    member.write_text("code: mine\ninputs: {F: 1 kN}")
    with monkeypatch.context() as release:
        release.setattr(layers, "refuse_mistyped_languages", lambda source: None)
        release.setenv("RULEKIT_CACHE", str(tmp_path / "cache"))
        assert run("check", member, "--packs", packs, "--save").exit_code == 0
    assert json.loads(run("runs", "replay", 1, "--json").stdout)["outcome"] == "reproduced"
