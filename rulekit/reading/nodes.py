"""YAML read as text that remembers its line.

Ordinary loading would turn clause 6.10 into 6.1 and NO into False, and would drop duplicate keys.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from rulekit.errors import InputError, Place, quoted
from rulekit.texts import EnglishOnlyText, _

MAX_DEPTH = 40
MAX_NODES = 500_000
MAX_CHARACTERS = 20_000_000
# JSON writes a character beyond U+FFFF as two escapes, which YAML refuses. An escaped backslash starts no escape.
_JSON_PAIR = re.compile(r"\\\\|(\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2})")

# The parser's events. Their attributes differ by class, and those of the C parser are not in PyYAML's type stubs.
_Event = Any


class Scalar(str):
    """A single value, always as text."""

    place: Place


class Sequence(list["Node"]):
    """A list of nodes."""

    place: Place


class Mapping(dict[str, "Node"]):
    """Its keys are scalars, so they have places too."""

    place: Place


Node = Scalar | Sequence | Mapping


def place_of(value: object) -> Place | None:
    """Where a value was written, if it came from a file."""
    return getattr(value, "place", None)


def scalar(text: str, place: Place) -> Scalar:
    """A text that remembers a place."""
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
        # A bracket or a quote that is left open is noticed far below, so the line where it was opened is given.
        is_unclosed = any(word in str(error.context) for word in ("flow", "quoted", "simple key"))
        mark = error.context_mark if is_unclosed and error.context_mark else error.problem_mark
        cause = EnglishOnlyText(f"This is not valid YAML: {error.problem}.", _("This is not valid YAML."))
        remedy = _("Check the indentation (spaces, not tabs), brackets, quotes and the space after each colon.")
        line = mark.line + 1 if mark else 0
        raise InputError(cause.then(remedy), Place(label, line)) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(_("The file holds a control character. Save it as plain text."), Place(label)) from None


def _as_one_escape(match: re.Match[str]) -> str:
    if not match[1]:
        return match[0]
    character = json.loads(f'"{match[1]}"')
    return f"\\U{ord(character):08X}"


class _Anchored(NamedTuple):
    """A node that an alias may repeat, and what each repeat adds to the size of the file."""

    node: Node
    nodes: int
    characters: int
    height: int


class _Composer:
    """Builds nodes from the parser's events, counting what aliases would expand to."""

    def __init__(self, events: Iterator[_Event], label: str) -> None:
        self.events = events
        self.label = label
        self.anchors: dict[str, _Anchored] = {}
        self.nodes = 0
        self.characters = 0
        self.deepest = 0  # within the node that is being built
        self.last_scalar: _Event = None

    def documents(self) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                yield self.node(next(self.events), 0)

    def node(self, event: _Event, depth: int) -> Node:
        place = Place(self.label, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), depth, place)
        nodes_before = self.nodes
        characters_before = self.characters
        deepest_before = self.deepest
        self.deepest = depth
        self.count(1, len(getattr(event, "value", "")), depth, place)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            self.refuse_split_number(event, place)
            node = Scalar(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(depth)
        else:
            node = self.mapping(depth)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(
                node, self.nodes - nodes_before, self.characters - characters_before, self.deepest - depth
            )
        self.deepest = max(deepest_before, self.deepest)
        return node

    def alias(self, anchor: str, depth: int, place: Place) -> Node:
        if anchor not in self.anchors:
            raise InputError(_("The alias *{anchor} has no finished anchor before it.", anchor=anchor), place)
        anchored = self.anchors[anchor]
        self.count(anchored.nodes, anchored.characters, depth + anchored.height, place)
        return anchored.node

    def sequence(self, depth: int) -> Sequence:
        items = Sequence()
        for event in self.events:
            if isinstance(event, yaml.SequenceEndEvent):
                break
            items.append(self.node(event, depth + 1))
        return items

    def mapping(self, depth: int) -> Mapping:
        pairs = Mapping()
        lines: dict[str, int] = {}
        for event in self.events:
            if isinstance(event, yaml.MappingEndEvent):
                break
            key = self.node(event, depth + 1)
            if not isinstance(key, Scalar):
                raise InputError(_("A key must be a plain name."), key.place)
            if key in pairs:
                raise InputError(
                    _("Duplicate key {key}: it is also on line {line}. Keep one.", key=quoted(key), line=lines[key]),
                    key.place,
                )
            pairs[key] = self.node(next(self.events), depth + 1)
            lines[key] = key.place.line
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

    def refuse_split_number(self, event: _Event, place: Place) -> None:
        """In `{t: 8,5 mm}` YAML sees two entries. They show as digits on both sides of a lone comma."""
        last = self.last_scalar
        self.last_scalar = event
        if last is None or last.style or event.style:  # a scalar with a style is quoted, or is a block
            return
        if last.end_mark.index + 1 != event.start_mark.index:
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
