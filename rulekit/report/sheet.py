"""The calculation sheets of a report, each with its title block."""

from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, version

from rulekit.engine.members import Member
from rulekit.engine.result import Result
from rulekit.presentation.building import text_table
from rulekit.presentation.document import CalculationSheet, Line, SheetSet, Styled, TextTable
from rulekit.report.sheet_body import SheetBody
from rulekit.report.sheet_steps import choose_steps
from rulekit.texts import _
from rulekit.trail import wording
from rulekit.trail.describing import Describer
from rulekit.trail.verdict_blocks import verdict_panel
from rulekit.translations import language_tag

_WORDS = {
    "hashes": _("Rules (SHA-256)"),
    "signature": _("Date and signature"),
    "utilisation": wording.UTILISATION,
    "page": _("Page {page} of {pages}"),  # sheet.typ fills in the numbers
    "rejected": _("Other cases"),
    "members": _("Members"),
}
_FULL = _("Calculation sheet")
_SHORT = _("Calculation sheet, short form")


def build_report(checks: Sequence[tuple[Member, Result]], lang: str, short: bool) -> SheetSet:
    """A sheet for each member, after a table of results if there are several."""
    sheets = tuple(
        _sheet(member, result, f"m{count}", lang, short) for count, (member, result) in enumerate(checks, start=1)
    )
    words = {key: text(lang) for key, text in _WORDS.items()}
    words["made_with"] = _made_with()
    if len(sheets) == 1:
        return SheetSet(language_tag(lang), f"{sheets[0].name} · {_FULL(lang)}", words, None, sheets)
    projects = list(dict.fromkeys(sheet.project for sheet in sheets if sheet.project))
    title = " · ".join(projects[:3]) or _FULL(lang)
    return SheetSet(language_tag(lang), title, words, _index([result for __, result in checks], sheets, lang), sheets)


def _made_with() -> str:
    try:
        return f"rulekit {version('rulekit-clauses')}"
    except PackageNotFoundError:
        return "rulekit"


def _index(results: list[Result], sheets: Sequence[CalculationSheet], lang: str) -> TextTable:
    rows: list[list[str | Line]] = []
    for result, sheet in zip(results, sheets, strict=True):
        name = Styled("strong", sheet.name, sheet.anchor)
        governing = wording.reference(result.governing, lang) if result.governing else ""
        gauge = wording.gauge(result.status, result.utilisation)
        rows.append([(name,), result.code, governing, (gauge,), (wording.status_word(result.status, lang),)])
    head = (wording.MEMBER, wording.CODE, _("Governing"), wording.UTILISATION, wording.RESULT)
    return text_table(rows, [title(lang) for title in head], (24, 17, 26, 17, 16))


def _sheet(member: Member, result: Result, anchor: str, lang: str, short: bool) -> CalculationSheet:
    steps = choose_steps(result, anchor, short)
    describer = Describer(result.program, lang, steps.anchors)
    check = describer.check(result)
    return CalculationSheet(
        anchor=anchor,
        kind=_SHORT(lang) if short else _FULL(lang),
        name=str(member.name or result.name),
        project=member.project,
        facts=tuple(_facts(member, result, lang)),
        hashes=tuple((code, source.digest) for code, source in reversed(list(result.pack.sources.items()))),
        signatures=tuple((role(lang), getattr(member, key)) for key, role in wording.SIGNATORIES.items()),
        verdict=verdict_panel(check),
        blocks=tuple(SheetBody(result, check, steps, describer, short).blocks()),
    )


def _code_title(document: str, title: str) -> str:
    """Many titles start with the name of their document, which is not said twice."""
    if title.startswith(document):
        return title
    return f"{document} · {title}" if title else document


def _facts(member: Member, result: Result, lang: str) -> list[tuple[str, str]]:
    pack = result.pack
    edition = pack.id
    if len(pack.layers) > 1:
        parent = pack.layers[1]
        edition = _("{pack}, which extends {parent}", pack=pack.id, parent=parent)(lang)
    facts = [
        (wording.PROJECT(lang), member.project),
        (wording.CODE(lang), _code_title(pack.document(lang), pack.title(lang))),
        (_("Edition")(lang), edition),
    ]
    if member.source.en:
        facts.append((_("Source")(lang), member.source(lang)))
    return facts
