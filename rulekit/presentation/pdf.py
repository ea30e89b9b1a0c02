"""PDF through Typst. The sheets go to sheet.typ as JSON, so no text of a user or a pack is ever read as markup."""

import json
import re
from collections.abc import Iterable
from dataclasses import fields, is_dataclass
from pathlib import Path

from rulekit.presentation.document import CalculationSheet, Inline, Picture, SheetSet, StepGraph
from rulekit.presentation.page_layout import TypesetEntry, page_blocks, page_inline

_TEMPLATE = Path(__file__).with_name("sheet.typ")
_LONG_WORD = re.compile(r"\S{25,}")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]+")


def write(report: SheetSet) -> bytes:
    """The bytes of the PDF file."""
    import typst

    pdf: bytes = typst.compile(_TEMPLATE.read_bytes(), sys_inputs={"report": as_json(report)})
    return pdf


def as_json(report: SheetSet) -> str:
    """The sheets as sheet.typ reads them."""
    return json.dumps(_data(report), separators=(",", ":"))


def _data(part: object) -> object:
    """A part of a page as JSON has it. An object's class is under the key "is"."""
    if isinstance(part, str):
        return _LONG_WORD.sub(_breakable, _CONTROL.sub(" ", part))
    if isinstance(part, tuple):
        return _items(part)
    if not is_dataclass(part):
        return part
    data: dict[str, object] = {"is": type(part).__name__}
    for field in fields(part):
        value = getattr(part, field.name)
        match part, field.name:
            case (Picture(), "svg") | (CalculationSheet(), "hashes"):
                data[field.name] = value  # these must not be broken into words
            case (CalculationSheet(), "blocks"):
                data[field.name] = _items(page_blocks(value))
            case (TypesetEntry(), "rejected" | "place" | "anchor") | (_, "target"):
                pass  # paper cannot unfold or link
            case _:
                data[field.name] = _data(value)
    return data


def _items(parts: Iterable[object]) -> list[object]:
    items: list[object] = []
    for part in parts:
        if isinstance(part, Inline):
            items += map(_data, page_inline(part))
        elif not isinstance(part, StepGraph):  # the graph is for pointing at
            items.append(_data(part))
    return items


def _breakable(word: re.Match[str]) -> str:
    """Typst would let a very long word run off the page."""
    return "\u200b".join(re.findall("[^_]{0,12}_|.{1,12}", word[0]))
