"""What rulekit tells a user who made a mistake: the place in the file, the cause and a remedy."""

from collections.abc import Callable, Iterable
from difflib import SequenceMatcher, get_close_matches
from typing import NamedTuple

from rulekit.texts import NO_TEXT, Text, WrittenText, _


class Place(NamedTuple):
    """Where something was written. Line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class RulekitError(Exception):
    """Something that the user can mend. `kind` sorts it for tools."""

    def __init__(self, text: Text | str, place: Place | None = None, kind: str = "") -> None:
        """A plain string is printed as it is in every language."""
        super().__init__(text, place, kind)
        self.text = WrittenText(text) if isinstance(text, str) else text
        self.place = place
        self.kind = kind

    def with_place(self) -> Text:
        """The text, after the file and the line if they are known."""
        if self.place:
            return WrittenText(f"{self.place}:").then(self.text)
        return self.text

    def message(self, lang: str = "en") -> str:
        """The whole message in one language."""
        return self.with_place()(lang)

    def __str__(self) -> str:
        return self.message()


class InputError(RulekitError):
    """A member, a table or an argument is wrong."""


class PackError(RulekitError):
    """A pack is wrong."""


def nearest(name: str, known: Iterable[str], shown: Callable[[str], str] = str) -> Text:
    """Suggest the known name that is most like a mistyped one."""
    options = {option.lower().replace("_", ""): option for option in sorted(known, reverse=True)}
    typed = name[:60].lower().replace("_", "")
    matches = get_close_matches(typed, options, n=10, cutoff=0.5)
    if not matches:
        return NO_TEXT

    def likeness(match: str) -> tuple[float, list[bool]]:
        """Of two that are equally alike, the one that agrees earlier."""
        agreements = [ours == theirs for ours, theirs in zip(match, typed, strict=False)]
        return SequenceMatcher(None, match, typed).ratio(), agreements

    best = options[max(sorted(matches), key=likeness)]
    return _("Did you mean {name}?", name=shown(best))


def quoted(value: object) -> str:
    """A user's text, cut to a length that fits in a message."""
    text = " ".join(str(value).split())
    return f'"{text}"' if len(text) <= 70 else f'"{text[:67]}..."'
