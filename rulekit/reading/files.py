"""Files as people save them, turned into text."""

import codecs
import errno
import os
from pathlib import Path

from rulekit.errors import InputError, Place
from rulekit.texts import EnglishOnlyText, Text, _

MAX_FILE_BYTES = 5_000_000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ABSENT = _("There is no such file.")
_CAUSES: dict[int | None, Text] = {
    errno.ENOENT: _ABSENT,
    errno.ENOTDIR: _ABSENT,
    errno.EISDIR: _("This is a directory. Give the name of a file."),
    errno.EACCES: _("There is no permission to read it."),
}
_PLAIN = {"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2007": " ", "\u2212": "-", "\u200b": "", "\ufeff": ""}
_UNACCENTED = str.maketrans("áéíóúÁÉÍÓÚ", "aeiouAEIOU")
_FIGURES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014", "-")
    | dict.fromkeys("\u2018\u2019\u2032\u00b4", "'")
    | dict.fromkeys("\u201c\u201d\u2033", '"')
    | {"\u2044": "/", "¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)


def plain(text: str) -> str:
    """Replace the look-alike spaces and minus signs that word processors put in."""
    if not text.isascii():
        for fancy, ordinary in _PLAIN.items():
            text = text.replace(fancy, ordinary)
    return text


def without_accents(text: str) -> str:
    """The vowels of Spanish without their accents."""
    return text.translate(_UNACCENTED)


def plain_figures(text: str) -> str:
    """Plain text, with dashes, foot marks, inch marks and fractions as a keyboard has them: 3½″ becomes 3 1/2"."""
    return plain(text).translate(_FIGURES).replace("''", '"')


def encoding_of(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start[:2]:  # without a mark, UTF-16 shows by the zero byte of its first letter
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def decode(data: bytes, label: str) -> str:
    """Text with Unix line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    marked = encoding_of(data)
    candidates = [marked] if marked else ["utf-8", "cp1252"]
    for encoding in candidates:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return plain(text.replace("\r\n", "\n").replace("\r", "\n"))
    raise InputError(_("This is not a text file. Save it as UTF-8."), Place(label))


def unreadable(error: OSError, label: str) -> InputError:
    """The operating system's complaint about a file, in the user's words."""
    code = errno.errorcode.get(error.errno or 0, "")
    other = EnglishOnlyText(
        f"The file cannot be read: {error.strerror}.", _("The file cannot be read ({code}).", code=code)
    )
    return InputError(_CAUSES.get(error.errno, other), Place(label))


def read_text(path: str | Path, label: str = "", limit: int = MAX_FILE_BYTES) -> str:
    """A file's text, whatever its encoding. `label` is its name in messages, and `limit` is in bytes."""
    label = label or str(path)
    try:
        with open(os.fspath(path), "rb") as file:
            data = file.read(limit + 1)
    except (TypeError, ValueError):  # not a path at all
        raise InputError(_ABSENT, Place(label)) from None
    except OSError as error:
        raise unreadable(error, label) from None
    if len(data) > limit:
        size = f"{limit // 1_000_000} MB"
        raise InputError(_("The file is over the limit of {size}. Split it.", size=size), Place(label))
    return decode(data, label)
