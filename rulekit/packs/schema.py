"""Typed reading of YAML nodes, with the complaint to make when a node is not what it should be."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, TypeVar

from rulekit.errors import InputError, PackError, Place, nearest, quoted
from rulekit.reading.nodes import Mapping, Node, Scalar, Sequence, read_documents
from rulekit.reading.quantities import parse_truth
from rulekit.syntax.parser import KEYWORDS, NAME
from rulekit.texts import NO_TEXT, Text, WrittenText, _

# Strings, lists and dictionaries, nested to any depth. Callers know the shape from the key that it stood under.
Unplaced = Any
# What a table of readers gives for one attribute of a Rule or a Pack. Each attribute has its own type.
Attribute = Any
Option = TypeVar("Option", bound=str)


@contextmanager
def in_pack(place: Place | None = None) -> Iterator[None]:
    """What is bad input anywhere else is a bad pack here."""
    try:
        yield
    except InputError as error:
        raise PackError(error.text, error.place or place) from None


@lru_cache(maxsize=128)  # a file is read once for its languages and once for its meaning
def document(text: str, label: str) -> Node:
    """Callers share the result, so none may change it."""
    with in_pack():
        documents = read_documents(text, label)
    if len(documents) != 1:
        line = documents[1].place.line if documents else 1
        raise PackError(_("A pack's file holds exactly one YAML document."), Place(label, line))
    return documents[0]


def mapping(node: Node, keys: Collection[str] | None = None, required: Collection[str] = ()) -> Mapping:
    """Pairs that have all the `required` keys. With `keys`, they may have no key outside those."""
    if not isinstance(node, Mapping):
        raise PackError(_("Expected `key: value` pairs here."), node.place)
    for key in node:
        if keys is not None and key not in keys:
            assert isinstance(key, Scalar)
            listed = ", ".join(sorted(keys))
            remedy = nearest(key, keys).then(_("The keys are: {names}.", names=listed))
            if node[key] == "":
                remedy = _("Inside { }, quote what holds a comma.")
            cause = _("Unknown key {key}.", key=quoted(key))
            raise PackError(cause.then(remedy), key.place)
    for key in required:
        if key not in node:
            raise PackError(_("The key `{key}` is missing.", key=key), node.place)
    return node


def sequence(node: Node) -> Sequence:
    """A list."""
    if not isinstance(node, Sequence):
        raise PackError(_("Expected a list here."), node.place)
    return node


def listed_under(node: Mapping, key: str) -> list[Node]:
    """The list under a key that may be left out."""
    return sequence(node[key]) if key in node else []


def text_under(node: Mapping, key: str) -> Text:
    """The text under a key that may be left out."""
    return text(node[key]) if key in node else NO_TEXT


def pairs_under(node: Mapping, key: str) -> dict[str, str]:
    """The pairs under a key that may be left out."""
    return pairs(node[key]) if key in node else {}


def string(node: Node | str) -> str:
    """A single value, without its place."""
    if not isinstance(node, str):
        raise PackError(_("Expected a single value here."), node.place)
    return str(node)


def strings(node: Node) -> tuple[str, ...]:
    """A list, or one value alone."""
    return tuple(map(string, node)) if isinstance(node, Sequence) else (string(node),)


def pairs(node: Node) -> dict[str, str]:
    """A mapping of names, or a list of names that stand for themselves."""
    if isinstance(node, Mapping):
        return {str(key): string(value) for key, value in node.items()}
    return {name: name for name in strings(node)}


def text(node: Node) -> Text:
    """One string, or one for each language. `packs.languages` looks for mistyped codes among those of two letters."""
    if not isinstance(node, Mapping):
        return WrittenText(string(node).strip())
    codes = {code for code in ("en", "es", *node) if len(code) == 2 and node.get(code) != ""}
    if not node:
        mapping(node, required=["en"])
    mapping(node, codes)
    written = {str(code): string(words).strip() for code, words in node.items()}
    first_written = next(iter(written.values()))
    english = written.get("en", first_written)
    translations = [(code, words) for code, words in written.items() if code != "en" and words]
    return WrittenText(english, tuple(sorted(translations)))


def truth(node: Node) -> bool:
    """True or false, in any of their spellings."""
    with in_pack(node.place):
        return parse_truth(string(node), "It")


def option(node: Node, *options: Option) -> Option:
    """One of a few words."""
    word = string(node)
    for known in options:
        if known == word:
            return known
    raise PackError(_("{text} is not one of: {names}.", text=quoted(node), names=", ".join(options)), node.place)


def name(node: Node | str, place: Place) -> str:
    """A text that formulas can use as a name."""
    if not NAME.fullmatch(string(node)) or node in KEYWORDS:
        raise PackError(
            _(
                "{text} cannot be a name. Start with a letter, use letters, digits and _, and avoid the words of the "
                "language. A <placeholder> needs a `for`.",
                text=quoted(node),
            ),
            place,
        )
    return str(node)


def one_of(node: Mapping, keys: Collection[str]) -> str:
    """Which of some keys that exclude each other is present."""
    found = [key for key in keys if key in node]
    if len(found) != 1:
        listed = ", ".join(found or keys)
        raise PackError(_("Give exactly one of: {names}.", names=listed), node.place)
    return found[0]


def unplaced(node: Node) -> Unplaced:
    """Ordinary strings, lists and dictionaries."""
    if isinstance(node, Mapping):
        return {str(key): unplaced(value) for key, value in node.items()}
    if isinstance(node, Sequence):
        return [unplaced(item) for item in node]
    return str(node)
