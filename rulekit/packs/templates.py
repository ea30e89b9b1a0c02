"""`for`: one entry written once and repeated, say for both axes."""

import math
import re
from collections.abc import Iterator
from itertools import product

from rulekit.errors import PackError
from rulekit.packs import schema
from rulekit.reading.nodes import Mapping, Node, Scalar, Sequence, place_of, scalar
from rulekit.texts import _

MAX_REPEATS = 200
MAX_EXPANDED = 2_000_000  # characters that one entry may grow to
_PLACEHOLDER = re.compile(r"<([A-Za-z_]\w*)>")
Rows = list[dict[str, str]]


def read_rows(node: Node | None) -> Rows:
    """The fillings of a `for`: a list of them, or every combination of some lists. Without one, a single empty one."""
    if node is None:
        return [{}]
    if isinstance(node, Sequence):
        _limit(len(node), MAX_REPEATS, node)
        return [schema.pairs(schema.mapping(row)) for row in node]
    lists = {str(key): schema.strings(values) for key, values in schema.mapping(node).items()}
    _limit(math.prod(map(len, lists.values())), MAX_REPEATS, node)
    return [dict(zip(lists, values, strict=True)) for values in product(*lists.values())]


def expand(name: str, node: Node, rows: Rows) -> Iterator[tuple[str, Mapping]]:
    """Each distinct filling of an entry. Its own `for` comes before its file's."""
    entry = schema.mapping(node)
    if "for" in entry:
        own = read_rows(entry["for"])
        _limit(len(own) * len(rows), MAX_REPEATS, entry)
        rows = [outer | inner for outer, inner in product(rows, own)]
    texts = [name, *_texts(entry)]
    slots = []
    for text in texts:
        slots += _PLACEHOLDER.findall(text)
    distinct = _distinct(rows, sorted(set(slots)))
    # The size is bounded before anything is filled in, so that no template can use up the memory.
    longest_value = max((len(value) for row in distinct for value in row.values()), default=0)
    size_of_one = sum(map(len, texts)) + len(texts) + len(slots) * longest_value
    _limit(len(distinct) * size_of_one, MAX_EXPANDED, entry)
    for row in distinct:
        filled = _filled(entry, row)
        assert isinstance(filled, Mapping)
        filled.pop("for", None)
        yield _fill(name, row), filled


def _distinct(rows: Rows, slots: list[str]) -> Rows:
    """The rows cut down to the placeholders that an entry has, without those that then repeat."""
    distinct = {}
    for row in rows:
        used = {slot: row[slot] for slot in slots if slot in row}
        distinct[tuple(used.items())] = used
    return list(distinct.values())


def _limit(size: int, limit: int, node: Node) -> None:
    if not 0 < size <= limit:
        raise PackError(
            _(
                "A template must repeat from 1 to {limit} times, within a limit of {characters} characters.",
                limit=MAX_REPEATS,
                characters=MAX_EXPANDED,
            ),
            node.place,
        )


def _texts(node: Node) -> Iterator[str]:
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, Mapping):
        for key, value in node.items():
            yield key
            yield from _texts(value)
    else:
        for item in node:
            yield from _texts(item)


def _fill(text: str, row: dict[str, str]) -> str:
    return _PLACEHOLDER.sub(lambda match: row.get(match[1], match[0]), text)


def _filled(node: Node, row: dict[str, str]) -> Node:
    if isinstance(node, Scalar):
        return scalar(_fill(node, row), node.place)
    copy: Sequence | Mapping
    if isinstance(node, Sequence):
        copy = Sequence(_filled(item, row) for item in node)
    else:
        copy = Mapping()
        for key, value in node.items():
            filled_key = scalar(_fill(key, row), place_of(key) or node.place)
            copy[filled_key] = _filled(value, row)
        if len(copy) != len(node):
            raise PackError(_("The template makes a duplicate key."), node.place)
    copy.place = node.place
    return copy
