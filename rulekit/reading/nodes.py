"""YAML read as text that remembers its line.

Ordinary loading would turn clause 6.10 into 6.1 and NO into False, and would drop duplicate keys.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from rulekit.errors import InputError, Place, quoted
from rulekit.texts import EnglishOnlyText, _

MAX_DEPTH = 40
MAX_NODES = 500_000
MAX_CHARACTERS = 20_000_000
# JSON writes a character beyond U+FFFF as two escapes, which YAML refuses. An escaped backslash starts no escape.
_JSON_PAIR = re.compile(r"\\\\|(\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2})")


class Scalar(str):
    place: Place


class Sequence(list["Node"]):
    place: Place


class Mapping(dict[str, "Node"]):
    """Its keys are scalars, so they have places too."""

    place: Place


Node = Scalar | Sequence | Mapping


def place_of(value: object) -> Place | None:
    """Where a value was written, if it came from a file."""
    return getattr(value, "place", None)


def scalar(text: str, place: Place) -> Scalar:
    node = Scalar(text)
    node.place = place
    return node


def read_documents(text: str, label: str) -> list[Node]:
    """Every document of a YAML or JSON text, leaving out empty ones."""
    if "\\u" in text and text.lstrip().startswith(("{", "[")):
        text = _JSON_PAIR.sub(_as_one_escape, text)
    try:
        events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return [node for node in _Composer(events, label).documents() if node != ""]
    except yaml.MarkedYAMLError as error:
        unclosed = error.context_mark and any(word in str(error.context) for word in ("flow", "quoted", "simple key"))
        mark = error.context_mark if unclosed else error.problem_mark
        cause = EnglishOnlyText(f"This is not valid YAML: {error.problem}.", _("This is not valid YAML."))
        remedy = _("Check the indentation (spaces, not tabs), brackets, quotes and the space after each colon.")
        raise InputError(
            cause.then(remedy),
            Place(label, mark.line + 1 if mark else 0),
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(_("The file holds a control character. Save it as plain text."), Place(label)) from None


def _as_one_escape(match: re.Match[str]) -> str:
    if not match[1]:
        return match[0]
    character = json.loads(f'"{match[1]}"')
    return f"\\U{ord(character):08X}"


class _Composer:
    """Builds nodes from the parser's events, counting what aliases would expand to."""

    def __init__(self, events: Iterator[Any], label: str) -> None:
        self.events, self.label = events, label
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}
        self.nodes = self.characters = self.deepest = 0
        self.last: Any = None

    def documents(self) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                yield self.node(next(self.events), 0)

    def node(self, event: Any, depth: int) -> Node:
        place = Place(self.label, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(_("The alias *{anchor} has no finished anchor before it.", anchor=event.anchor), place)
            node, nodes, characters, height = self.anchors[str(event.anchor)]
            self.count(nodes, characters, depth + height, place)
            return node
        nodes, characters, deepest, self.deepest = self.nodes, self.characters, self.deepest, depth
        self.count(1, len(getattr(event, "value", "")), depth, place)
        if isinstance(event, yaml.ScalarEvent):
            self.refuse_split_number(event, place)
            node = scalar(event.value, place)
        else:
            node = self.sequence(depth) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(depth)
            node.place = place
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - nodes, self.characters - characters, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return node

    def sequence(self, depth: int) -> Sequence:
        items = Sequence()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, depth + 1))
        return items

    def mapping(self, depth: int) -> Mapping:
        pairs, lines = Mapping(), dict[str, int]()
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            if not isinstance(key, Scalar):
                raise InputError(_("A key must be a plain name."), key.place)
            if key in pairs:
                raise InputError(
                    _("Duplicate key {key}: it is also on line {line}. Keep one.", key=quoted(key), line=lines[key]),
                    key.place,
                )
            pairs[key], lines[key] = self.node(next(self.events), depth + 1), key.place.line
        return pairs

    def count(self, nodes: int, characters: int, depth: int, place: Place) -> None:
        self.nodes += nodes
        self.characters += characters
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise InputError(_("The nesting is deeper than the limit of {limit} levels.", limit=MAX_DEPTH), place)
        if self.nodes > MAX_NODES or self.characters > MAX_CHARACTERS:
            raise InputError(
                _(
                    "With its aliases expanded, the file is over the limit of {limit} values or {characters} "
                    "characters. Split it.",
                    limit=MAX_NODES,
                    characters=MAX_CHARACTERS,
                ),
                place,
            )

    def refuse_split_number(self, event: Any, place: Place) -> None:
        """In `{t: 8,5 mm}` YAML sees two entries. They show as digits on both sides of a lone comma."""
        last, self.last = self.last, event
        if last is None or last.style or event.style or last.end_mark.index + 1 != event.start_mark.index:
            return
        if last.value[-1:].isdigit() and event.value[:1].isdigit() and last.end_mark.line == event.start_mark.line:
            number = quoted(f"{last.value},{event.value}")
            raise InputError(
                _(
                    "Inside braces or brackets the comma splits {number} in two. Use a decimal point or quotes; "
                    "between two values, put a space after the comma.",
                    number=number,
                ),
                place,
            )
