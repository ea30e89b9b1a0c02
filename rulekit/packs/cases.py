"""Every way of writing a formula (a value, nested cases, a table, a root, items) read as one flat list of cases."""

from dataclasses import replace
from itertools import chain, islice, pairwise
from typing import NamedTuple

from rulekit.errors import PackError, Place
from rulekit.packs import schema
from rulekit.packs.model import Case, Rule
from rulekit.reading.nodes import Mapping, Node, Scalar, Sequence
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.parser import NAME, parse
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr
from rulekit.texts import _

MAX_CASES = 1000
MAX_TERMS = 50_000  # in the conditions of one entry, where each nested case repeats those around it
FORMULAS = ("value", "cases", "table", "interpolate", "root", "items")
_ENDINGS = {"out_of_scope": Status.OUT_OF_SCOPE, "fails": Status.FAIL, "missing": Status.INCOMPLETE}
_LABELS = ("equation", "description", "reason", "derived")


def expression(node: Node, bound: dict[str, Expr] | None = None) -> Expr:
    """A formula. `bound` says what some names stand for, such as `_` in a table."""
    return parse(schema.string(node), node.place, bound)


def value_of(node: Node, rule: Rule, bound: dict[str, Expr] | None = None) -> Expr:
    """An expression, or one of the rule's choices without its quotes."""
    if isinstance(node, Sequence) and not node:
        return tree.Items(())
    if schema.string(node) in rule.choices:
        return tree.Word(str(node))
    return expression(node, bound)


def labelled(case: Case, node: Mapping, keys: tuple[str, ...] = _LABELS) -> Case:
    """The case with those of these labels that the node has."""
    present = [key for key in keys if key in node]
    if "equation" in present:
        case = replace(case, equation=schema.string(node["equation"]))
    if "description" in present:
        case = replace(case, description=schema.text(node["description"]))
    if "reason" in present:
        case = replace(case, reason=schema.text(node["reason"]))
    if "derived" in present:
        case = replace(case, derived=schema.truth(node["derived"]))
    return case


def read_cases(node: Mapping, form: str, rule: Rule, outer: Case) -> list[Case]:
    """The cases under `node[form]`. They take their labels from `outer`."""
    body = node[form]
    if form == "cases":
        return _branches(body, rule, outer)
    if form in ("table", "interpolate"):
        return _table(schema.mapping(body, ("by", "rows", "otherwise"), ("by", "rows")), form, rule, outer)
    if form in _ENDINGS:
        return [replace(outer, ending=_ENDINGS[form], message=schema.text(body))]
    if form == "root":
        value = _root(body, rule)
    elif form == "items":
        value = _items(body, rule)
    else:
        value = value_of(body, rule)
    return [replace(outer, value=value, place=body.place)]


def _branches(body: Node, rule: Rule, outer: Case) -> list[Case]:
    forms: tuple[str, ...] = (*FORMULAS, *_ENDINGS)
    if rule.role == "verify":
        forms = ("that", "cases", "out_of_scope", "fails")
    branches = [schema.mapping(item, ("when", *forms, *_LABELS), ("when",)) for item in schema.sequence(body)]
    conditions = [_condition(branch["when"]) for branch in branches]
    if conditions.count(None) > 1 or not any(conditions):
        raise PackError(_("Cases need at least one condition, and at most one `otherwise`."), body.place)
    groups = [_cases_of_branch(branch, forms, rule, outer) for branch in branches]
    is_nested = not all(map(_is_one_plain_case, groups))
    cases = []
    for condition, group in zip(conditions, groups, strict=True):
        # Among nested cases `otherwise` is spelt out, or it would swallow a gap in a sibling's cases.
        if condition is None and is_nested:
            condition = _none_of(conditions)
        cases += [_under(condition, case, group) for case in group]
    return _limited(cases, body)


def _condition(when: Node) -> Expr | None:
    return None if when == "otherwise" else expression(when)


def _cases_of_branch(branch: Mapping, forms: tuple[str, ...], rule: Rule, outer: Case) -> list[Case]:
    labels = labelled(replace(outer, place=branch.place), branch)
    cases = read_cases(branch, schema.one_of(branch, forms), rule, labels)
    if _is_one_plain_case(cases):
        return [replace(cases[0], place=branch.place)]
    return cases


def _is_one_plain_case(cases: list[Case]) -> bool:
    return len(cases) == 1 and cases[0].when is None


def _under(condition: Expr | None, case: Case, siblings: list[Case]) -> Case:
    """A case of a branch, with the branch's condition joined to its own."""
    parts = [condition] if condition else []
    if case.when:
        parts.append(case.when)
    elif len(siblings) > 1:
        parts.append(_none_of([sibling.when for sibling in siblings]))
    return replace(case, when=tree.joined("and", parts) if parts else None)


def _limited(cases: list[Case], body: Node) -> list[Case]:
    if len(cases) > MAX_CASES:
        raise PackError(
            _("There are more cases than the limit of {limit}. Use a catalogue.", limit=MAX_CASES), body.place
        )
    # The count stops at the limit, since nested conditions can grow very large.
    terms = chain.from_iterable(tree.walk(case.when) for case in cases if case.when)
    if len(list(islice(terms, MAX_TERMS + 1))) > MAX_TERMS:
        raise PackError(
            _(
                "Written out case by case, the conditions are over the limit of {limit} terms. Define them apart.",
                limit=MAX_TERMS,
            ),
            body.place,
        )
    return cases


def _none_of(conditions: list[Expr | None]) -> Expr:
    return tree.Not(tree.joined("or", [condition for condition in conditions if condition]))


def _table(table: Mapping, form: str, rule: Rule, outer: Case) -> list[Case]:
    by = table["by"]
    keys = [expression(key) for key in by] if isinstance(by, Sequence) else [expression(by)]
    rows = _rows(table, len(keys))
    if form == "interpolate":
        cases = _segments(keys, rows, outer, table)
    else:
        cases = []
        for *cells, value in rows:
            tests = [_cell(key, cell) for key, cell in zip(keys, cells, strict=True) if cell != "any"]
            cases.append(replace(outer, place=value.place, when=tree.joined("and", tests), value=value_of(value, rule)))
    if "otherwise" in table:
        message = schema.text(table["otherwise"])
    else:
        message = _("The table has no row for this {names}.", names=", ".join(map(show, keys)))
    rest = replace(outer, place=table.place, ending=Status.OUT_OF_SCOPE, message=message, implicit=True)
    return _limited([*cases, rest], table)


def _rows(table: Mapping, key_count: int) -> list[list[Node]]:
    """Each row has a cell for each key, and then its value. A table with one key may be written as pairs."""

    def wrong_row(place: Place) -> PackError:
        return PackError(_("A row of this table is a list of {count} cells.", count=key_count + 1), place)

    rows: list[list[Node]] = []
    if isinstance(table["rows"], Mapping):
        if key_count != 1:
            raise wrong_row(table.place)
        for key, value in table["rows"].items():
            assert isinstance(key, Scalar)
            rows.append([key, value])
    else:
        for row in schema.sequence(table["rows"]):
            if not isinstance(row, Sequence) or len(row) != key_count + 1 or not key_count:
                raise wrong_row(row.place)
            rows.append(row)
    if not rows:
        raise wrong_row(table.place)
    return rows


def _cell(key: Expr, cell: Node) -> Expr:
    """The test that a cell stands for: a list of options, a condition on `_`, or one value."""
    if isinstance(cell, Sequence) and cell:
        return tree.Among(key, tuple(map(_literal, cell)))
    literal = _literal(cell, {"_": key})
    is_condition = any(node is key for node in tree.walk(literal))
    return literal if is_condition else tree.Compare((key, literal), ("==",))


def _literal(cell: Node, bound: dict[str, Expr] | None = None) -> Expr:
    word = schema.string(cell)
    if NAME.fullmatch(word) and word not in ("true", "false"):
        return tree.Word(word)
    return expression(cell, bound)


class _TablePoint(NamedTuple):
    x: Expr
    y: Expr
    place: Place


def _segments(keys: list[Expr], rows: list[list[Node]], outer: Case, table: Mapping) -> list[Case]:
    """A straight line between each row and the next."""
    points = [_TablePoint(expression(row[0]), expression(row[1]), row[1].place) for row in rows]
    if len(keys) > 1 or len(points) < 2 or not _are_rising(points):
        raise PackError(
            _("Interpolation needs one key, and two or more rows whose first cells are rising numbers."), table.place
        )

    def minus(left: Expr, right: Expr) -> Expr:
        return tree.Arithmetic((left, right), ("-",))

    x = keys[0]
    cases: list[Case] = []
    for start, end in pairwise(points):
        rise = tree.Arithmetic((minus(end.y, start.y), minus(x, start.x), minus(end.x, start.x)), ("*", "/"))
        from_start = "<" if cases else "<="  # a point between two segments belongs to the first
        when = tree.Compare((start.x, x, end.x), (from_start, "<="))
        cases.append(replace(outer, place=start.place, when=when, value=tree.Arithmetic((start.y, rise), ("+",))))
    return cases


def _are_rising(points: list[_TablePoint]) -> bool:
    try:
        return all(interpret(start.x) < interpret(end.x) for start, end in pairwise(points))
    except (KeyError, TypeError, ArithmeticError, ValueError):  # a cell is no constant number
        return False


def _root(body: Node, rule: Rule) -> Expr:
    if rule.name == "index":
        raise PackError(_("index counts repeated items, so a root needs another name."), body.place)
    root = schema.mapping(body, ("of", "between"), ("of", "between"))
    equation = expression(root["of"], {rule.name: tree.Local(rule.name)})
    ends = schema.sequence(root["between"])
    if not isinstance(equation, tree.Compare) or equation.operators != ("==",) or len(ends) != 2:
        raise PackError(_("Write a root as {of: left == right, between: [low, high]}."), body.place)
    return tree.Root(rule.name, expression(ends[0]), expression(ends[1]), *equation.operands)


def _items(body: Node, rule: Rule) -> Expr:
    fields = {field.name: field for field in rule.fields}
    records = []
    for item in schema.sequence(body):
        cells = schema.mapping(item, ("repeat", *fields))
        values = rule.field_defaults()
        for name, field in fields.items():
            if name in cells:
                values[name] = value_of(cells[name], field, {"index": tree.Local("index")})
        repeat = expression(cells["repeat"]) if "repeat" in cells else tree.UNITY
        records.append(tree.Record(repeat, tuple(values), tuple(values.values())))
    return tree.Items(tuple(records))
