"""Packs and rules, found by id, by name, by clause number or by words."""

import unicodedata
from collections.abc import Iterator
from contextlib import suppress

from rulekit.authoring.family import outline
from rulekit.compiler.cache import load
from rulekit.errors import InputError, PackError, nearest, quoted
from rulekit.packs.layers import assemble
from rulekit.packs.library import Folders, Library
from rulekit.packs.model import Pack, Rule
from rulekit.packs.names import find_printed
from rulekit.syntax.printer import show
from rulekit.texts import _
from rulekit.trail.wording import label
from rulekit.translations import languages


def opened(code: str, packs: Folders = None) -> Pack:
    """A pack to look at. An abstract one need not be complete."""
    try:
        return load(code, packs).pack
    except PackError:
        pack = assemble(code, Library(packs).source)
        if not pack.abstract:
            raise
        return pack


def written(pack: Pack) -> list[Rule]:
    """The rules in the order of their clauses, without those that compiling adds."""
    rules = pack.having("input", "define", "verify", "scope", "note", "not_checked")
    return [rule for rule in rules if not rule.is_generated]


def select(pack: Pack, what: str) -> list[Rule]:
    """The rules of that name, or those of that clause and its subclauses."""
    rules, wanted = written(pack), " ".join(what.split()).casefold()
    every_language = languages()

    def within(rule: Rule, prefix: str) -> bool:
        numbers = (f"{prefix} {label(rule.clause.number, lang)}".strip().casefold() for lang in every_language)
        return any(number == wanted or number.startswith((wanted + ".", wanted + "(")) for number in numbers)

    def prefixes(rule: Rule) -> list[str]:
        return ["", *(pack.document_of(rule)(lang) for lang in every_language)]

    found = (
        [rule for rule in rules if rule.name == what]
        or [rule for rule in rules if rule.role == "verify" and f"u_{rule.name}" == what]
        or [rule for rule in rules if within(rule, "") and not rule.clause.document.en]
        or [rule for rule in rules if any(within(rule, prefix) for prefix in prefixes(rule))]
        or _by_other_name(pack, what)
    )
    if not found:
        cause = _("{pack} has no name or clause {what}.", pack=pack.id, what=quoted(what))
        known = {rule.clause.number for rule in rules} | {rule.name for rule in rules if rule.has_id}
        mend = _("`rulekit pack show {pack}` lists its clauses.", pack=pack.id)
        raise InputError(cause.then(nearest(what, known)).then(mend))
    return found


def _by_other_name(pack: Pack, typed: str) -> list[Rule]:
    try:
        return [pack.rules[find_printed(pack, typed)]]
    except InputError as error:
        if error.kind == "ambiguous":
            raise
        return []


def search(text: str, code: str | None = None, packs: Folders = None) -> Iterator[tuple[Pack, Rule]]:
    """The rules that hold every word, in either language. An inherited rule is found once, unless it is renumbered."""
    every_language = languages()
    words, seen = _folded(text).split(), set()
    library, found = Library(packs), [opened(code, packs)] if code else []
    layers: dict[str, Pack] = {}
    for other in () if code else library.all:
        with suppress(PackError):
            found.append(outline(other, library, layers))
    for pack in sorted(found, key=lambda pack: len(pack.sources)):
        for rule in written(pack):
            key = rule.place, rule.name, rule.clause.number, rule.equation
            if key not in seen:
                seen.add(key)
                said = _folded(" ".join(_words_of(rule, every_language)))
                if all(word in said for word in words):
                    yield pack, rule


def _words_of(rule: Rule, every_language: list[str]) -> Iterator[str]:
    yield from (name_of(rule), rule.symbol)
    for number in (rule.clause.number, *(case.equation for case in rule.cases)):
        yield from (label(number, lang) for lang in every_language)
    texts = [rule.description, rule.clause.title, rule.source, rule.message]
    texts += [text for case in rule.cases for text in (case.description, case.message)]
    texts += [requirement.message for requirement in rule.scope]
    for text in texts:
        yield from (text(lang) for lang in every_language)
    yield from (show(expr) for expr, __ in (*rule.formulas(), *rule.conditions()))


def name_of(rule: Rule) -> str:
    """A requirement or a note without an id goes by its role."""
    return rule.name if rule.has_id else f"({rule.role})"


def _folded(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
