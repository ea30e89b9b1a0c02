"""Bring the files in rulekit/locale up to date with the messages of the source, and list what is left to translate.

python scripts/refresh_translations.py        # every language that has a file
python scripts/refresh_translations.py fr     # the same, and start fr.po
"""

import argparse
import ast
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import jinja2
import polib
import typer
from rulekit_cli.app import app
from rulekit_cli.usage import help_messages

from rulekit.texts import PLACEHOLDER
from rulekit.translations import FOLDER

ROOT = Path(__file__).parents[1]
SOURCE_FOLDERS = (ROOT / "rulekit", ROOT / "cli")

# The functions of rulekit.texts that make a message, and what their first arguments are.
MARKERS = {"_": ("english",), "pgettext": ("context", "english"), "ngettext": ("english", "plural")}


class MessageKey(NamedTuple):
    english: str
    context: str = ""
    plural: str = ""


class SourceError(Exception):
    """The source makes a message in a way that cannot be translated."""


def source_messages() -> set[MessageKey]:
    found = {MessageKey(message.english, message.context) for message in help_messages(typer.main.get_command(app))}
    for folder in SOURCE_FOLDERS:
        for path in folder.rglob("*.py"):
            found.update(python_messages(path.read_text(encoding="utf-8"), str(path)))
        for path in folder.rglob("*.j2"):
            found.update(template_messages(path.read_text(encoding="utf-8"), str(path)))
    return found


def python_messages(source: str, file: str) -> Iterator[MessageKey]:
    nodes = list(ast.walk(ast.parse(source)))
    imports_underscore = any(isinstance(node, ast.alias) and node.name == "_" for node in nodes)
    for node in nodes:
        if imports_underscore and isinstance(node, ast.Name) and node.id == "_" and isinstance(node.ctx, ast.Store):
            raise SourceError(f"{file}:{node.lineno}: this hides the function _. Call an unused value __.")
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in MARKERS:
            literals = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
            names = {str(keyword.arg) for keyword in node.keywords}
            yield _message(node.func.id, literals, names, f"{file}:{node.lineno}")


def template_messages(source: str, file: str) -> Iterator[MessageKey]:
    for call in jinja2.Environment().parse(source).find_all(jinja2.nodes.Call):
        if isinstance(call.node, jinja2.nodes.Name) and call.node.name in MARKERS:
            literals = [argument.value for argument in call.args if isinstance(argument, jinja2.nodes.Const)]
            names = {keyword.key for keyword in call.kwargs}
            yield _message(call.node.name, literals, names, f"{file}:{call.lineno}")


def _message(marker: str, literals: list[object], argument_names: set[str], place: str) -> MessageKey:
    roles = MARKERS[marker]
    if len(literals) < len(roles):
        raise SourceError(f"{place}: a message must be a literal. Put what varies in a {{placeholder}}.")
    key = MessageKey(**{role: str(literal) for role, literal in zip(roles, literals, strict=False)})
    if key.plural:
        argument_names = argument_names | {"count"}
    # A message without arguments may have placeholders: presentation.building.filled puts formulas in them.
    if argument_names and argument_names != placeholders(key.plural or key.english):
        raise SourceError(f"{place}: the arguments of this message are not its placeholders.")
    return key


def placeholders(text: str) -> set[str]:
    return set(PLACEHOLDER.findall(text))


def key_of(entry: polib.POEntry) -> MessageKey:
    return MessageKey(entry.msgid, entry.msgctxt or "", entry.msgid_plural)


def missing(entries: polib.POFile, messages: set[MessageKey]) -> list[MessageKey]:
    return sorted(messages - {key_of(entry) for entry in entries if entry.translated()})


def stale(entries: polib.POFile, messages: set[MessageKey]) -> list[polib.POEntry]:
    return [entry for entry in entries if entry.obsolete or key_of(entry) not in messages]


def with_other_placeholders(entries: polib.POFile) -> list[polib.POEntry]:
    return [entry for entry in entries.translated_entries() if not _keeps_placeholders(entry)]


def _keeps_placeholders(entry: polib.POEntry) -> bool:
    if not entry.msgid_plural:
        return placeholders(entry.msgstr) == placeholders(entry.msgid)
    # A form may spell out its count, as in "one member".
    wanted = placeholders(entry.msgid_plural) | {"count"}
    return all(placeholders(form) | {"count"} == wanted for form in entry.msgstr_plural.values())


def read(path: Path) -> polib.POFile:
    return polib.pofile(str(path), encoding="utf-8")


def started(lang: str) -> polib.POFile:
    entries = polib.POFile()
    entries.header = "rulekit's messages. scripts/refresh_translations.py keeps this file in step with the source."
    entries.metadata = {
        "Project-Id-Version": "rulekit",
        "Language": lang,
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
        "Plural-Forms": "nplurals=2; plural=(n != 1);",
    }
    return entries


def refreshed(old: polib.POFile, messages: set[MessageKey]) -> polib.POFile:
    """Sorted, unwrapped and without line numbers, so that two people's changes merge."""
    new = polib.POFile(wrapwidth=0)
    new.header, new.metadata = old.header, old.metadata
    kept = {key_of(entry): entry for entry in old if not entry.obsolete}
    for key in sorted(messages):
        entry = kept.get(key) or _untranslated(key)
        entry.occurrences = []
        new.append(entry)
    return new


def _untranslated(key: MessageKey) -> polib.POEntry:
    entry = polib.POEntry(msgid=key.english, msgctxt=key.context or None)
    if key.plural:
        entry.msgid_plural, entry.msgstr_plural = key.plural, {0: "", 1: ""}
    return entry


def refresh(path: Path, messages: set[MessageKey]) -> None:
    old = read(path) if path.exists() else started(path.stem)
    new = refreshed(old, messages)
    new.save(str(path), newline="\n")
    for entry in stale(old, messages):
        print(f"{path.name}: removed: {entry.msgid}\n    which was: {entry.msgstr or entry.msgstr_plural}")
    for entry in with_other_placeholders(new):
        print(f"{path.name}: the placeholders differ: {entry.msgid}")
    for key in missing(new, messages):
        print(f"{path.name}: to translate: {key.english}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("new_languages", nargs="*", metavar="LANG", help="the code of a language to start")
    new_files = {FOLDER / f"{lang}.po" for lang in parser.parse_args().new_languages}
    try:
        messages = source_messages()
    except SourceError as error:
        raise SystemExit(str(error)) from None
    for path in sorted({*FOLDER.glob("*.po"), *new_files}):
        refresh(path, messages)


if __name__ == "__main__":
    main()
