"""What HTML, PDF and Markdown share: blocks as one flat run, with their formulas typeset and broken to fit."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from rulekit.presentation.document import (
    Abridged,
    Amount,
    Block,
    Bullets,
    ClauseSteps,
    Derivation,
    Equation,
    Formula,
    Gauge,
    Inline,
    Line,
    Paragraph,
    Pictures,
    RuleRow,
    RuleTable,
    Section,
    Statement,
    StatusWord,
    StepEntry,
    StepGraph,
    Styled,
    Swatch,
    TableRow,
    TextTable,
    Tone,
)
from rulekit.presentation.math_boxes import EQUALS, SPACE, Atom, AtomKind, BoxRow, MathBox, broken
from rulekit.presentation.typesetting import Typesetter, number_box, spelling
from rulekit.syntax import printer, tree
from rulekit.texts import _

WIDE = 27.0  # ems: the widest piece of an equation
NARROW = 13.0  # the same, in running text or in a table
MOST_NODES = 600  # a sum over a long list is not written out term by term
TOO_LONG = _("The terms are too many to write out.")


@dataclass(frozen=True)
class TypesetFormula:
    """A formula in running text."""

    pieces: tuple[MathBox, ...]  # a line may end between two of them


@dataclass(frozen=True)
class TypesetEquation:
    """Each part of `right` starts a line, which is indented to the end of `left`."""

    left: MathBox | None
    right: tuple[TypesetFormula, ...]


@dataclass(frozen=True)
class SectionHeading:
    """The title of a section of the sheet."""

    text: str


@dataclass(frozen=True)
class ClauseHeading:
    """The title over the steps of one clause."""

    reference: str
    title: str
    pack: str


@dataclass(frozen=True)
class TypesetEntry:
    """A `StepEntry` with its equations typeset."""

    anchor: str
    about: str
    reference: str
    place: str
    governs: bool
    equations: tuple[TypesetEquation, ...]
    table: TextTable | None
    outcome: Line
    remarks: tuple[Line, ...]
    rejected: tuple[Line, ...]
    tone: Tone | None


PageInline = str | TypesetFormula | Styled | Gauge | Swatch
PageBlock = SectionHeading | ClauseHeading | Paragraph | Bullets | TextTable | TypesetEntry | Pictures | StepGraph


def page_blocks(blocks: Iterable[Block], nested: bool = False) -> Iterator[PageBlock]:
    """The blocks in the order of the page. A section inside another gets a bold line for its title."""
    for block in blocks:
        match block:
            case Section(title, inner):
                if inner:
                    yield Paragraph((Styled("strong", title),)) if nested else SectionHeading(title)
                    yield from page_blocks(inner, nested=True)
            case RuleTable(rows, head, shares):
                yield TextTable(tuple(map(_table_row, rows)), head, shares)
            case TextTable(rows):
                if rows:
                    yield _with_every_column(block)
            case ClauseSteps(document, clause, title, entries, pack):
                sign = "§" if clause[:1].isdigit() else ""
                yield ClauseHeading(f"{document} {sign}{clause}".strip(), title, pack)
                yield from map(_entry, entries)
            case Derivation():
                yield _entry(StepEntry("", "", block))
            case _:
                yield block


def page_line(line: Line) -> list[PageInline]:
    """A line with its formulas typeset."""
    return [typeset for part in line for typeset in page_inline(part)]


def page_inline(part: Inline) -> list[PageInline]:
    """One part of a line as a page has it, which may be several parts or none."""
    match part:
        case Formula():
            box = Typesetter(part.notation, flat=True)(part.expression)
            return [TypesetFormula(tuple(broken(box, NARROW)))]
        case Amount():
            return [TypesetFormula((_box(part),))]
        case Statement(formula, numbers):
            if numbers and _fits(numbers):
                return [*page_inline(formula), "\u2002→\u2002", *page_inline(numbers)]
            return page_inline(formula)
        case Equation(left, _, result):
            return [TypesetFormula((BoxRow((_box(left), EQUALS, _box(result or "?"))),))]
        case StatusWord(tone, text):
            return [Styled(tone, text.upper())]
        case Abridged(brief, _):
            return [brief]
        case Gauge():
            return [] if part.filled is None else [part, f" {part.text}"]
    return [part]


def _with_every_column(table: TextTable) -> TextTable:
    count = len(table.rows[0].cells)
    return replace(table, head=table.head or ("",) * count, shares=table.shares or (1,) * count)


def _table_row(row: RuleRow) -> TableRow:
    described: Line = (f"{row.description} ".lstrip(), Styled("code", row.name))
    if row.symbol is None:
        return TableRow((described, *row.cells), row.anchor, row.marked)
    written = spelling(row.symbol.notation.symbols[row.name])
    symbol: Inline = written.head
    if written.is_letter or written.barred:
        symbol = _unlinked(row.symbol)
    if (written.head, written.subscript) == (row.name, ""):
        described = (row.description,)  # the first cell already shows the name to type
    return TableRow(((symbol,), (row.value,), described, *row.cells), row.anchor, row.marked)


def _unlinked(formula: Formula) -> Formula:
    """Where a symbol is defined, it does not link to itself."""
    return replace(formula, notation=replace(formula.notation, anchors={}))


def _entry(entry: StepEntry) -> TypesetEntry:
    derivation = entry.derivation
    equations = list(map(_equation, derivation.equations))
    if entry.symbol and entry.datum is not None:
        equations.insert(0, _equation(Equation(entry.symbol, (), entry.datum)))
    outcome = derivation.outcome
    if derivation.gauge:
        outcome = (replace(derivation.gauge, text=""), *outcome)  # the outcome has the number
    remarks = list(derivation.conditions)
    for line in derivation.excluded:  # they run on, since a table can have dozens
        remarks[-1] += (";\u2002", *line)
    remarks += derivation.remarks
    too_long = []
    for equation in derivation.equations:
        too_long += _left_out(equation)
    if too_long:
        remarks.append((TOO_LONG(too_long[0].notation.lang),))
    return TypesetEntry(
        anchor=entry.anchor,
        about=entry.about or entry.name,
        reference=entry.margin,
        place=entry.place,
        governs=entry.governs,
        equations=tuple(equations),
        table=derivation.records,
        outcome=outcome,
        remarks=tuple(map(_capitalised, remarks)),
        rejected=tuple(map(_capitalised, derivation.rejected)),
        tone=derivation.tone,
    )


def _capitalised(line: Line) -> Line:
    first, *rest = line
    if isinstance(first, str):
        return (first[:1].upper() + first[1:], *rest)
    if isinstance(first, Styled):
        return (replace(first, text=first.text[:1].upper() + first.text[1:]), *rest)
    return line


def _left_out(equation: Equation | Statement) -> list[Formula]:
    """The forms with numbers that are too long for a page, because a sum was written out in them."""
    forms = [equation.numbers] if isinstance(equation, Statement) else equation.forms[1:]
    return [form for form in forms if isinstance(form, Formula) and not _fits(form)]


def _fits(formula: Formula) -> bool:
    return len(list(tree.walk(formula.expression))) <= MOST_NODES


def _equation(equation: Equation | Statement) -> TypesetEquation:
    left_out = _left_out(equation)
    if isinstance(equation, Statement):
        is_record = isinstance(equation.formula.expression, tree.Record)
        setter = Typesetter(equation.formula.notation, flat=is_record)
        forms = [setter(equation.formula.expression)]
        if equation.numbers and not left_out:
            forms.append(BoxRow((SPACE, Atom("relation", "→"), SPACE, setter(equation.numbers.expression))))
        return _in_lines(None, forms)
    forms = [_box(form) for form in equation.forms if form not in left_out]
    if equation.result is not None:
        forms.append(_box(equation.result, "result"))
    return _in_lines(_box(_unlinked(equation.left)), forms)


def _box(side: Formula | Amount | str, kind: AtomKind = "number") -> MathBox:
    """One side of an equation. `kind` is "result" for the last, which is bold."""
    word_kind: AtomKind = "result" if kind == "result" else "word"
    if isinstance(side, str):
        return Atom(word_kind, side)
    if isinstance(side, Amount):
        return number_box(side.digits, side.unit, kind)
    setter = Typesetter(side.notation)
    if isinstance(side.expression, tree.Truth):
        return setter.truth(side.expression.value, word_kind)
    return setter.inside(side.expression, printer.SUM)  # a condition is bracketed


def _in_lines(left: MathBox | None, forms: list[MathBox]) -> TypesetEquation:
    """Forms share a line while they fit. One that has to be broken starts its own, and only the last may join it."""
    lines: list[list[MathBox]] = []
    after_broken = False
    for form in forms:
        pieces = broken(BoxRow((EQUALS, form)) if left else form, WIDE)
        is_broken = len(pieces) > 1
        if not lines or is_broken or (after_broken and form is not forms[-1]):
            lines.append([])
        lines[-1] += pieces
        after_broken = is_broken
    return TypesetEquation(left, tuple(TypesetFormula(tuple(line)) for line in lines))
