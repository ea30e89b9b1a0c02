"""Messages are made first and translated later."""

import pickle

import pytest

from rulekit import InputError, PackError
from rulekit.errors import Place
from rulekit.texts import NO_TEXT, FullStopText, Message, WrittenText, _, ngettext, pgettext

WEB = WrittenText("the web", (("es", "el alma"), ("fr", "l'âme")))


def missing(name):
    return _("{name} is missing.", name=name)


def test_a_message_is_translated_when_it_is_printed():
    message = missing("f_y")
    assert (message.en, message.es) == ("f_y is missing.", "Falta f_y.")
    assert message("de") == message() == str(message) == "f_y is missing."


def test_an_argument_may_be_a_message_or_a_packs_text():
    assert missing(_("a force"))("es") == "Falta una fuerza."
    assert missing(WEB)("es") == "Falta el alma."
    assert missing(WEB)("fr") == "l'âme is missing."


@pytest.mark.parametrize("typed", ["{name}", "{", "{0} {x.y} }}", "100 %s %(name)s", r"\1 \g<0>"])
def test_what_a_user_typed_is_never_formatted(typed):
    assert missing(missing(typed))("es") == f"Falta Falta {typed}.."
    assert missing(WrittenText(typed)).en == f"{typed} is missing."
    assert str(InputError(typed)) == InputError(typed).message("es") == typed


def test_texts_compare_by_value_and_can_be_hashed_and_pickled():
    def made():
        return FullStopText(missing(WEB).then(ngettext("{count} row", "{count} rows", 2)).then(missing(["a list"])))

    assert len({made(), made(), pickle.loads(pickle.dumps(made()))}) == 1
    assert missing("a") != missing("b")
    assert missing(1) != missing(1.0)


def test_a_count_chooses_the_form():
    members = [ngettext("{count} member", "{count} members", count) for count in (0, 1, 2)]
    assert [each.en for each in members] == ["0 members", "1 member", "2 members"]
    assert [each.es for each in members] == ["0 piezas", "1 pieza", "2 piezas"]


def test_a_context_tells_two_meanings_apart():
    assert (_("given").es, pgettext("in a formula", "given").es) == ("dato", "dado")


def test_an_empty_text_adds_nothing():
    assert WEB.then(NO_TEXT) == NO_TEXT.then(WEB) == WEB
    assert Message("").es == FullStopText(NO_TEXT).es == ""


def test_an_error_keeps_its_message_through_a_pickle():
    error = pickle.loads(pickle.dumps(PackError(missing("f_y"), Place("1.yaml", 3), "name")))
    assert (str(error), error.message("es"), error.kind) == (
        "1.yaml:3: f_y is missing.",
        "1.yaml:3: Falta f_y.",
        "name",
    )
