"""How rows become hashes. Stored databases depend on every detail of this."""

import json
from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256

from rulekit.store.tables import StoreModel, table
from rulekit.texts import Text

START = "0" * 64  # what comes before the first run


class DamagedError(Exception):
    """Stored rows do not match their hash. This is a finding about the database, not bad input."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


def storable(text: str) -> str:
    """The text with escapes for what a database cannot hold: NUL, and the bytes of a badly encoded name."""
    return text.encode(errors="backslashreplace").decode().replace("\0", "\\u0000")


def as_json(value: object) -> str:
    """For a JSON column."""
    return storable(json.dumps(value, ensure_ascii=False, allow_nan=False))


def stored_text(text: Text) -> dict[str, str]:
    """Format 1 keeps a text in English and Spanish, whatever other languages there are."""
    return {"en": text("en"), "es": text("es")}


def in_language(stored: Mapping[str, str], lang: str) -> str:
    """A text that `stored_text` stored. A reader of any other language gets the English."""
    return stored.get(lang, stored["en"])


def canonical(value: object) -> str:
    """What is hashed. `repr` serves for bytes, which only an edit can put in a column."""
    return json.dumps(value, separators=(",", ":"), default=repr)


def text_hash(text: str) -> str:
    """SHA-256 of a text. An edited column may hold bytes instead, which must give another hash and not a crash."""
    hashed = text if isinstance(text, str) else repr(text)
    return sha256(hashed.encode()).hexdigest()


def row_hash(row: StoreModel, *children: Iterable[Sequence[object]]) -> str:
    """The hash of every column but `hash` itself, followed by each list of rows that belongs to it."""
    cells = [getattr(row, column.name) for column in table(type(row)).columns if column.name != "hash"]
    return text_hash(canonical([*cells, *map(list, children)]))
