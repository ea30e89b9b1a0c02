"""The clause database as a reader browses it: the packs, one pack, and single rules."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from textwrap import wrap
from typing import Any

from rulekit.authoring.family import builds_on, head_of
from rulekit.authoring.lookup import name_of, written
from rulekit.errors import RulekitError
from rulekit.packs import schema
from rulekit.packs.library import Folders, Library
from rulekit.packs.model import Case, Clause, Pack, Requirement, Rule
from rulekit.presentation.console import aligned, titled
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.texts import NO_TEXT, Text, _
from rulekit.trail.wording import equation, label

WIDTH = 116
ROLES = {
    "input": _("input"),
    "define": _("definition"),
    "verify": _("verification"),
    "scope": _("requirement"),
    "note": _("note"),
    "not_checked": _("not checked"),
}
ENDINGS = {
    "out_of_scope": _("out of scope"),
    "fail": _("fails"),
    "incomplete": _("must be given"),
    "invalid": _("bad input"),
}
ABSTRACT, CHECKED = _("abstract"), _("Checked against")
NOT_COVERED, CLAUSES = _("Not covered"), _("Clauses")


@dataclass(frozen=True)
class Entry:
    """A pack as its pack.yaml describes it, which is quick to read."""

    id: str
    folder: str
    title: Text = NO_TEXT
    extends: str = ""
    maturity: str = "stable"
    abstract: bool = False
    error: Text = NO_TEXT

    def row(self, lang: str) -> list[str]:
        if self.error.en:
            return [self.id, f"error: {self.error(lang)}"]
        marks = []
        if self.extends:
            marks.append(_("extends {parent}", parent=self.extends)(lang))
        if self.abstract:
            marks.append(ABSTRACT(lang))
        if self.maturity == "provisional" and "provisional" not in self.title(lang):
            marks.append("provisional")
        return [self.id, _followed_by(self.title(lang), " ({})", ", ".join(marks))]

    def to_dict(self, lang: str) -> dict[str, Any]:
        return vars(self) | {
            "title": self.title(lang),
            "extends": self.extends or None,
            "error": self.error(lang) or None,
        }


def _followed_by(text: str, template: str, remark: str) -> str:
    """The text with the remark set in the template, if there is a remark."""
    return text + template.format(remark) if remark else text


def entries(packs: Folders = None) -> list[Entry]:
    library, found = Library(packs), dict[str, Entry]()

    def entry(code: str) -> Entry:
        if code not in found:
            found[code] = Entry(code, str(library.folder(code)))  # so that a cycle ends
            try:
                found[code] = read(code)
            except RulekitError as error:
                found[code] = Entry(code, found[code].folder, error=error.with_place())
        return found[code]

    def read(code: str) -> Entry:
        source = library.source(code)
        head = schema.mapping(head_of(source), required=["title"])
        parent = schema.string(head.get("extends", ""))
        stated = schema.string(head["maturity"]) if "maturity" in head else ""
        bases = [entry(base).maturity for base in builds_on(source) if base != parent or not stated]
        maturity = "provisional" if "provisional" in (stated, *bases) else "stable"
        abstract = "abstract" in head and schema.truth(head["abstract"])
        return Entry(code, source.folder, schema.text(head["title"]), parent, maturity, abstract)

    return [entry(code) for code in library.all]


def clause_name(rule: Rule, lang: str) -> str:
    """Its number, after its document if that is not the pack's own."""
    return f"{rule.clause.document(lang)} {label(rule.clause.number, lang)}".strip()


def clauses(pack: Pack, lang: str) -> list[dict[str, Any]]:
    """A clause that is written in several files or layers has an entry for each, with what that was checked against."""
    parts: dict[Clause, list[Rule]] = {}
    for rule in written(pack):
        parts.setdefault(rule.clause, []).append(rule)
    return [
        {
            "clause": clause.number,
            "document": clause.document(lang),
            "label": clause_name(rules[0], lang),
            "title": clause.title(lang),
            "checked_against": clause.checked_against(lang),
            "packs": _distinct(rule.pack for rule in rules),
            "verifications": [rule.name for rule in rules if rule.role == "verify"],
            "names": [rule.name for rule in rules if rule.is_quantity],
        }
        for clause, rules in parts.items()
    ]


def _distinct(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, texts)))


def pack_dict(pack: Pack, lang: str) -> dict[str, Any]:
    return {
        "format": 1,
        "id": pack.id,
        "title": pack.title(lang),
        "document": pack.document(lang),
        "description": pack.description(lang),
        "layers": list(pack.layers),
        "uses": [code for code in pack.sources if code not in pack.layers],
        "maturity": pack.maturity,
        "abstract": pack.abstract,
        "checked_against": pack.checked_against(lang),
        "not_covered": [text(lang) for text in pack.not_covered],
        "inputs": [rule.name for rule in pack.having("input")],
        "clauses": clauses(pack, lang),
    }


def pack_lines(pack: Pack, lang: str) -> Iterator[str]:
    about = pack_dict(pack, lang)
    heading = f"{pack.id}: {pack.title(lang)}"
    if pack.maturity == "provisional":
        heading += " (provisional)"
    if pack.abstract:
        heading += f" ({ABSTRACT(lang)})"
    yield heading
    for word, codes in ((_("Extends"), pack.layers[1:]), (_("Uses"), about["uses"])):
        if codes:
            yield f"{word(lang)}: {', '.join(codes)}"
    if about["description"]:
        yield ""
        yield from wrap(about["description"], WIDTH)
    yield from titled(CHECKED(lang), wrap(about["checked_against"], WIDTH))
    yield from titled(CLAUSES(lang), aligned(_clause_rows(about["clauses"])))
    yield from titled(_("Inputs")(lang), wrap(", ".join(about["inputs"]), WIDTH))
    yield from titled(NOT_COVERED(lang), about["not_covered"])


def _clause_rows(listed: list[dict[str, Any]]) -> list[list[str]]:
    """A clause that an edition amends has one row."""
    found: dict[tuple[str, str], list[str]] = {}
    for clause in listed:
        found.setdefault((clause["label"], clause["title"]), []).extend(clause["verifications"])
    return [[number, _followed_by(title, " [{}]", ", ".join(names))] for (number, title), names in found.items()]


def case_text(rule: Rule, case: Case, lang: str) -> str:
    if case.value is None:
        result = f"{ENDINGS[case.ending or 'fail'](lang)} ({case.message(lang)})"
    elif isinstance(root := case.value, tree.Root):
        result = f"{show(root)}, {show(root.low)} <= {rule.name} <= {show(root.high)}"
    elif rule.is_quantity:
        result = f"{rule.name} = {show(case.value)}"
    else:
        result = show(case.value)
    if case.when:
        return f"{_('if')(lang)} {show(case.when)}:  {result}"
    return f"{_('otherwise')(lang)}:  {result}" if rule.cases[1:] else result


def requirement_text(requirement: Requirement, lang: str) -> str:
    applies = f"{_('if')(lang)} {show(requirement.applies)}:  " if requirement.applies else ""
    otherwise = f"{_('or else')(lang)} {ENDINGS[requirement.ending](lang)} ({requirement.message(lang)})"
    return f"{applies}{show(requirement.require)};  {otherwise}"


def formula_lines(rule: Rule, lang: str) -> Iterator[str]:
    if rule.applies:
        yield f"{_('applies if')(lang)} {show(rule.applies)}"
    for case in rule.cases:
        remarks = _distinct([equation(case.equation, lang), case.description(lang), case.reason(lang)])
        formula = case_text(rule, case, lang)
        if rule.role == "input":
            formula = _("default: {formula}", formula=formula)(lang)
        yield _followed_by(formula, "   [{}]", "; ".join(remarks))
    yield from (requirement_text(requirement, lang) for requirement in rule.scope)
    yield from filter(None, [rule.message(lang)])


def rule_lines(rules: list[Rule], pack: Pack, lang: str) -> Iterator[list[str]]:
    """A block of lines for each clause and each rule."""
    users = _users(pack)
    for clause in dict.fromkeys(rule.clause for rule in rules):
        listed = [rule for rule in rules if rule.clause == clause]
        heading = f"{pack.document_of(listed[0])(lang)} {label(clause.number, lang)}  {clause.title(lang)}".strip()
        checked = clause.checked_against(lang)
        yield [heading, *wrap(f"{CHECKED(lang)}: {checked}", WIDTH)] if checked else [heading]
        for rule in listed:
            facts = {
                _("symbol"): rule.symbol,
                _("also typed"): ", ".join(_other_names(rule, pack)),
                _("alternatives"): ", ".join(map(show, rule.alternatives)),
                _("choices"): ", ".join(rule.choices),
                _("fields"): ", ".join(_with_unit(field) for field in rule.fields),
                _("gives"): ", ".join(rule.gives),
                _("range"): show(rule.range) if rule.range and rule.range != tree.TRUE else "",
                _("checks"): ", ".join(rule.checks),
                _("source"): rule.source(lang),
                _("jumps"): rule.jumps(lang),
                _("used by"): ", ".join(users.get(rule.key, ())),
                _("written in"): f"{rule.pack}, {rule.place}",
            }
            title = f"{_with_unit(rule)}, {ROLES[rule.role](lang)}" if rule.has_id else ROLES[rule.role](lang)
            yield [
                f"  {title}: {rule.description(lang)}".removesuffix(": "),
                *(f"    {line}" for line in formula_lines(rule, lang)),
                *(f"    {word(lang)}: {text}" for word, text in facts.items() if text),
            ]


def _other_names(rule: Rule, pack: Pack) -> list[str]:
    read = (other for other in pack.other_names.values() if not other.is_question)
    return [other.typed for other in read if other.means == (rule.key,)]


def _with_unit(rule: Rule) -> str:
    return _followed_by(rule.name, " [{}]", rule.unit.text)


def rule_dicts(rules: list[Rule], pack: Pack, lang: str) -> list[dict[str, Any]]:
    users = _users(pack)
    return [_rule_dict(rule, pack, lang) | {"used_by": users.get(rule.key, [])} for rule in rules]


def _users(pack: Pack) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for rule in written(pack):
        for key in rule.needs() if rule.has_id else ():
            found.setdefault(key, []).append(rule.name)
    return found


def _rule_dict(rule: Rule, pack: Pack, lang: str) -> dict[str, Any]:
    return summary_dict(rule, pack, lang) | {
        "type": rule.kind if rule.is_quantity else None,
        "unit": rule.unit.text,
        "choices": list(rule.choices),
        "other_names": _other_names(rule, pack),
        "alternatives": [show(alternative) for alternative in rule.alternatives],
        "range": rule.range and show(rule.range),
        "applies": rule.applies and show(rule.applies),
        "cases": [
            {"when": case.when and show(case.when), "formula": case.value and show(case.value), "ending": case.ending}
            | {"message": case.message(lang), "equation": case.equation, "line": case.place.line}
            for case in rule.cases
        ],
        "scope": [
            {"applies": r.applies and show(r.applies), "require": show(r.require), "ending": r.ending}
            | {"message": r.message(lang)}
            for r in rule.scope
        ],
        "checked_against": rule.clause.checked_against(lang),
        "uses": [key for key in rule.needs() if key not in rule.guards],
    }


def summary_dict(rule: Rule, pack: Pack, lang: str) -> dict[str, Any]:
    said = rule.description if rule.description.en else rule.scope[0].message if rule.role == "scope" else rule.message
    return {
        "code": pack.id,
        "name": name_of(rule),
        "role": rule.role,
        "clause": rule.clause.number,
        "document": pack.document_of(rule)(lang),
        "equation": rule.equation,
        "description": said(lang) or rule.clause.title(lang),
        "pack": rule.pack,
        "file": rule.place.file,
        "line": rule.place.line,
    }


def search_lines(found: list[tuple[Pack, Rule]], lang: str) -> list[str]:
    rows = [[p.id, clause_name(r, lang), name_of(r), summary_dict(r, p, lang)["description"]] for p, r in found]
    return aligned(rows) or [_("Nothing found.")(lang)]
