"""What a user reads, held in a form that can be printed in any language.

A text is made before the reader's language is known, and is called with the language when it is printed:

    missing = _("{name} is missing.", name="f_y")
    missing("es")  # Falta f_y.

Texts compare by value, and can be hashed and pickled.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from rulekit.translations import ENGLISH, translations_for

PLACEHOLDER = re.compile(r"\{(\w+)\}")  # any other brace is an ordinary character, as in {en: ..., es: ...}


class Text:
    def __call__(self, lang: str = ENGLISH) -> str:
        """The text in that language, with English for whatever has no translation."""
        raise NotImplementedError

    @property
    def en(self) -> str:
        return self(ENGLISH)

    @property
    def es(self) -> str:
        return self("es")

    def __str__(self) -> str:
        return self.en

    def __lt__(self, other: "Text") -> bool:
        """By the English, so that a sorted list has the same order in every language."""
        return self.en < other.en

    def then(self, more: "Text") -> "Text":
        """This sentence, followed by another."""
        if more == NO_TEXT:
            return self
        if self == NO_TEXT:
            return more
        return JoinedText(self, more)


Arguments = tuple[tuple[str, str | Text], ...]


@dataclass(frozen=True)
class Message(Text):
    """One of rulekit's own messages, which the files in locale/ translate. Make it with `_` or `pgettext`."""

    english: str
    arguments: Arguments = ()
    context: str = ""

    def __call__(self, lang: str = ENGLISH) -> str:
        if not self.english:
            return ""  # gettext keeps the header of a file under the empty message
        translations = translations_for(lang)
        if self.context:
            template = translations.pgettext(self.context, self.english)
        else:
            template = translations.gettext(self.english)
        return _filled(template, self.arguments, lang)


@dataclass(frozen=True)
class PluralMessage(Text):
    """A message whose wording depends on a count. Make it with `ngettext`."""

    singular: str
    plural: str
    count: int
    arguments: Arguments

    def __call__(self, lang: str = ENGLISH) -> str:
        template = translations_for(lang).ngettext(self.singular, self.plural, self.count)
        return _filled(template, self.arguments, lang)


@dataclass(frozen=True)
class WrittenText(Text):
    """A text that is printed as it was written, such as a pack's. It brings its own translations, if it has any."""

    english: str
    translations: tuple[tuple[str, str], ...] = ()  # the code of a language, and the text in it

    def __call__(self, lang: str = ENGLISH) -> str:
        for code, translation in self.translations:
            if code == lang:
                return translation
        return self.english

    @property
    def en(self) -> str:
        return self.english

    @property
    def es(self) -> str:
        """Empty if no Spanish was written."""
        return dict(self.translations).get("es", "")


@dataclass(frozen=True)
class JoinedText(Text):
    first: Text
    second: Text

    def __call__(self, lang: str = ENGLISH) -> str:
        return f"{self.first(lang)} {self.second(lang)}".strip()


@dataclass(frozen=True)
class FullStopText(Text):
    """A text that ends as a sentence does, whether or not its author gave it a full stop."""

    text: Text

    def __call__(self, lang: str = ENGLISH) -> str:
        said = self.text(lang)
        if not said or said.endswith((".", "?", "!")):
            return said
        return f"{said}."


@dataclass(frozen=True)
class EnglishOnlyText(Text):
    """Words that exist in English alone, such as a library's complaint, and what other readers get instead."""

    english: str
    otherwise: Text

    def __call__(self, lang: str = ENGLISH) -> str:
        if lang == ENGLISH:
            return self.english
        return self.otherwise(lang)


NO_TEXT: Text = WrittenText("")


# These three have gettext's names, by which scripts/refresh_translations.py finds the messages in the source.


def _(english: str, /, **arguments: object) -> Text:
    """A message. `english` is a literal, never an f-string, and each argument fills the {placeholder} of its name."""
    return Message(english, _frozen(arguments))


def pgettext(context: str, english: str, /, **arguments: object) -> Text:
    """A message whose translation depends on where it stands. Only the translator sees `context`."""
    return Message(english, _frozen(arguments), context)


def ngettext(singular: str, plural: str, count: int, /, **arguments: object) -> Text:
    """A message about so many things. `count` chooses the form, and fills {count}."""
    return PluralMessage(singular, plural, count, _frozen({"count": count, **arguments}))


def _frozen(arguments: Mapping[str, object]) -> Arguments:
    """A text waits for the language. Anything else is printed now, so a message holds no list or other live object."""
    frozen: list[tuple[str, str | Text]] = []
    for name, value in arguments.items():
        if isinstance(value, Text):
            frozen.append((name, value))
        else:
            frozen.append((name, str(value)))
    return tuple(frozen)


def _filled(template: str, arguments: Arguments, lang: str) -> str:
    """One pass over the template, so a brace in an argument is never taken for a placeholder."""
    if not arguments:
        return template
    values = dict(arguments)

    def value_of(placeholder: re.Match[str]) -> str:
        value = values.get(placeholder[1], placeholder[0])  # a translator's slip must not cost the verdict
        if isinstance(value, str):
            return value
        return value(lang)

    return PLACEHOLDER.sub(value_of, template)
