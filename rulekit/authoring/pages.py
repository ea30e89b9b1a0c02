"""A Markdown page for each pack: its inputs, its clauses, what they were checked against, and what it leaves out."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from rulekit.authoring.listing import ABSTRACT, CHECKED, CLAUSES, NOT_COVERED, clause_name, pack_dict
from rulekit.errors import InputError, Place
from rulekit.output import cause_of, replacing
from rulekit.packs.model import Pack, Rule
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.texts import Text, _
from rulekit.trail.starter import form_of
from rulekit.trail.wording import label

_MARK = "<!-- Generated from the packs by `rulekit pack docs`. Edit their YAML, not this page. -->"
_CLAUSE, _TITLE, _ABOUT = _("Clause"), _("Title"), _("Description")


def pages(packs: list[Pack], lang: str = "en") -> dict[str, str]:
    """The text of each file, with an index."""
    codes = {pack.id for pack in packs}
    rows = [[f"[{p.id}]({p.id}.md)", _plain(p.title(lang)), "".join(p.layers[1:2]), _marks(p, lang)] for p in packs]
    heads = [_("Pack"), _TITLE, _("Extends"), _("Status")]
    found = {f"{pack.id}.md": list(_page(pack, codes, lang)) for pack in packs}
    found["README.md"] = [f"# {_('Packs')(lang)}", _table(heads, rows, lang)]
    return {name: "\n\n".join([_MARK, *filter(None, blocks)]) + "\n" for name, blocks in found.items()}


def write_pages(texts: dict[str, str], folder: Path) -> list[Path]:
    """A file that was not generated is never replaced."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        paths = [folder / name for name in texts]
        foreign = [path for path in paths if path.exists() and not path.read_bytes().startswith(_MARK.encode())]
    except OSError as error:
        message = _("The folder cannot be used: {cause}", cause=cause_of(error))
        raise InputError(message, Place(str(folder))) from None
    if foreign:
        raise InputError(
            _("This file is not a generated page, so nothing was written. Choose another folder."),
            Place(str(foreign[0])),
        )
    for path in paths:
        with replacing(path) as partial:
            partial.write_text(texts[path.name], encoding="utf-8", newline="\n")
    return paths


def _marks(pack: Pack, lang: str) -> str:
    maturity = "provisional" if pack.maturity == "provisional" else _("stable")(lang)
    return maturity + f", {ABSTRACT(lang)}" * pack.abstract


def _page(pack: Pack, codes: set[str], lang: str) -> Iterator[str]:
    about = pack_dict(pack, lang)
    yield f"# {_plain(pack.title(lang))}"
    facts = [f"`{pack.id}`: {_marks(pack, lang)}."]
    for word, others in ((_("Extends"), pack.layers[1:]), (_("Uses"), about["uses"])):
        links = ", ".join(f"[{code}]({code}.md)" if code in codes else f"`{code}`" for code in others)
        facts += [f"{word(lang)} {links}."] * bool(links)
    yield " ".join(facts)
    yield _plain(about["description"])
    clauses = [
        [_plain(c["label"]), _plain(c["title"]), ", ".join(c["packs"]), _plain(c["checked_against"]) or "-"]
        for c in about["clauses"]
    ]
    verifications = [
        [f"`{r.name}`", _plain(clause_name(r, lang)), label(r.equation, lang), _plain(r.description(lang))]
        for r in pack.having("verify")
    ]
    inputs = [
        [f"`{r.name}`", _code(_form(r, pack)), _default(r, lang), _plain(r.description(lang))]
        for r in pack.having("input")
    ]
    name, default = _("Name"), _("Default")
    parts = {
        CHECKED: _plain(about["checked_against"]),
        NOT_COVERED: "\n".join(f"- {_plain(text)}" for text in about["not_covered"]),
        _("Verifications"): _table([name, _CLAUSE, _("Equation"), _ABOUT], verifications, lang),
        CLAUSES: _table([_CLAUSE, _TITLE, _("Written in"), CHECKED], clauses, lang),
        _("Inputs"): _table([name, _("Unit or values"), default, _ABOUT], inputs, lang),
    }
    yield from (f"## {title(lang)}\n\n{body}" for title, body in parts.items() if body)


def _form(rule: Rule, pack: Pack) -> str:
    return rule.catalogue or form_of(rule, pack).replace("... ", "").replace(" | ", ", ").removeprefix("...")


def _default(rule: Rule, lang: str) -> str:
    values = [case.value for case in rule.cases if case.value]
    if len(rule.cases) == 1 and values and not (isinstance(values[0], tree.Items) and values[0].records):
        return _code(show(values[0]))
    return _("from other inputs")(lang) * bool(values)


def _code(text: str) -> str:
    return f"`{text}`" if text else ""


def _plain(text: str) -> str:
    return "".join(f"\\{c}" if c in "\\*<[|" else c for c in " ".join(text.split()))


def _table(heads: list[Text], rows: Iterable[list[str]], lang: str) -> str:
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join(
        [f"| {' | '.join(head(lang) for head in heads)} |", "|---" * len(heads) + "|", *lines] * bool(lines)
    )
