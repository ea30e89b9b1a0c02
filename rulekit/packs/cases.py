"""Every way of writing a formula (a value, nested cases, a table, a root, items) read as one flat list of cases."""

from dataclasses import replace
from itertools import islice, pairwise
from typing import Any

from rulekit.errors import PackError
from rulekit.packs import schema
from rulekit.packs.model import Case, Ending, Rule
from rulekit.reading.nodes import Mapping, Node, Sequence
from rulekit.syntax import tree
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.parser import NAME, parse
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr
from rulekit.texts import _

MAX_CASES = 1000
MAX_TERMS = 50_000  # in the conditions of one entry, where each nested case repeats those around it
FORMULAS = ("value", "cases", "table", "interpolate", "root", "items")
_ENDINGS: dict[str, Ending] = {"out_of_scope": "out_of_scope", "fails": "fail", "missing": "incomplete"}
_LABELS = {"equation": schema.string, "description": schema.text, "reason": schema.text, "derived": schema.truth}


def expression(node: Node, bound: dict[str, Expr] | None = None) -> Expr:
    return parse(schema.string(node), node.place, bound)


def value_of(node: Node, rule: Rule, bound: dict[str, Expr] | None = None) -> Expr:
    """An expression, or one of the rule's choices without its quotes."""
    if isinstance(node, Sequence) and not node:
        return tree.Items(())
    return tree.Word(str(node)) if schema.string(node) in rule.choices else expression(node, bound)


def read_cases(node: Mapping, form: str, rule: Rule, outer: Case) -> list[Case]:
    """The cases under `node[form]`. They take their labels from `outer`."""
    body = node[form]
    if form == "cases":
        return _branches(body, rule, outer)
    if form in ("table", "interpolate"):
        return _table(schema.mapping(body, ("by", "rows", "otherwise"), ("by", "rows")), form, rule, outer)
    if form in _ENDINGS:
        return [replace(outer, ending=_ENDINGS[form], message=schema.text(body))]
    read = {"root": _root, "items": _items}.get(form, value_of)
    return [replace(outer, value=read(body, rule), place=body.place)]


def _branches(body: Node, rule: Rule, outer: Case) -> list[Case]:
    verifying = rule.role == "verify"
    forms = ("that", "cases", "out_of_scope", "fails") if verifying else (*FORMULAS, *_ENDINGS)
    branches = [schema.mapping(item, ("when", *forms, *_LABELS), ("when",)) for item in schema.sequence(body)]
    whens = [None if branch["when"] == "otherwise" else expression(branch["when"]) for branch in branches]
    if whens.count(None) > 1 or not any(whens):
        raise PackError(_("Cases need at least one condition, and at most one `otherwise`."), body.place)
    groups = []
    for branch in branches:
        labels: dict[str, Any] = {key: read(branch[key]) for key, read in _LABELS.items() if key in branch}
        inner = read_cases(branch, schema.one_of(branch, forms), rule, replace(outer, place=branch.place, **labels))
        groups.append([replace(inner[0], place=branch.place)] if len(inner) == 1 and not inner[0].when else inner)
    flat = all(len(group) == 1 and group[0].when is None for group in groups)
    cases = []
    for when, group in zip(whens, groups, strict=True):
        for case in group:
            # Among nested cases `otherwise` is spelt out, or it would swallow a gap in a sibling's cases.
            parts = [when or _none_of(whens)] if when or not flat else []
            if case.when or len(group) > 1:
                parts.append(case.when or _none_of([sibling.when for sibling in group]))
            cases.append(replace(case, when=tree.joined("and", parts) if parts else None))
    return _limited(cases, body)


def _limited(cases: list[Case], body: Node) -> list[Case]:
    if len(cases) > MAX_CASES:
        raise PackError(
            _("There are more cases than the limit of {limit}. Use a catalogue.", limit=MAX_CASES), body.place
        )
    terms = (node for case in cases if case.when for node in tree.walk(case.when))
    if next(islice(terms, MAX_TERMS, None), None):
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
    keys = [expression(key) for key in (by if isinstance(by, Sequence) else [by])]
    rows: list[Any] = list(
        table["rows"].items() if isinstance(table["rows"], Mapping) else schema.sequence(table["rows"])
    )
    for row in rows or [""]:
        if not isinstance(row, tuple | Sequence) or len(row) != len(keys) + 1 or not keys:
            raise PackError(
                _("A row of this table is a list of {count} cells.", count=len(keys) + 1),
                getattr(row, "place", table.place),
            )
    if form == "interpolate":
        cases = _segments(keys, rows, outer, table)
    else:
        cases = []
        for *cells, value in rows:
            tests = [_cell(key, cell) for key, cell in zip(keys, cells, strict=True) if cell != "any"]
            cases.append(replace(outer, place=value.place, when=tree.joined("and", tests), value=value_of(value, rule)))
    listed = ", ".join(map(show, keys))
    message = _("The table has no row for this {names}.", names=listed)
    message = schema.text(table["otherwise"]) if "otherwise" in table else message
    rest = replace(outer, place=table.place, ending="out_of_scope", message=message, implicit=True)
    return _limited([*cases, rest], table)


def _cell(key: Expr, cell: Node) -> Expr:
    if isinstance(cell, Sequence) and cell:
        return tree.Among(key, tuple(map(_literal, cell)))
    literal = _literal(cell, {"_": key})
    return literal if any(node is key for node in tree.walk(literal)) else tree.Compare((key, literal), ("==",))


def _literal(cell: Node, bound: dict[str, Expr] | None = None) -> Expr:
    word = schema.string(cell)
    return tree.Word(word) if NAME.fullmatch(word) and word not in ("true", "false") else expression(cell, bound)


def _segments(keys: list[Expr], rows: list[Any], outer: Case, table: Mapping) -> list[Case]:
    points = [(expression(row[0]), expression(row[1]), row[1].place) for row in rows]
    try:
        rising = all(interpret(a[0]) < interpret(b[0]) for a, b in pairwise(points))
    except (KeyError, TypeError, ArithmeticError, ValueError):
        rising = False
    if len(keys) > 1 or len(points) < 2 or not rising:
        raise PackError(
            _("Interpolation needs one key, and two or more rows whose first cells are rising numbers."), table.place
        )

    def minus(a: Expr, b: Expr) -> Expr:
        return tree.Arithmetic((a, b), ("-",))

    cases, x = [], keys[0]
    for index, ((x0, y0, place), (x1, y1, __)) in enumerate(pairwise(points)):
        rise = tree.Arithmetic((minus(y1, y0), minus(x, x0), minus(x1, x0)), ("*", "/"))
        when = tree.Compare((x0, x, x1), ("<" if index else "<=", "<="))
        cases.append(replace(outer, place=place, when=when, value=tree.Arithmetic((y0, rise), ("+",))))
    return cases


def _root(body: Node, rule: Rule) -> Expr:
    if rule.name == "index":
        raise PackError(_("index counts repeated items, so a root needs another name."), body.place)
    root = schema.mapping(body, ("of", "between"), ("of", "between"))
    equation, ends = expression(root["of"], {rule.name: tree.Local(rule.name)}), schema.sequence(root["between"])
    if not isinstance(equation, tree.Compare) or equation.operators != ("==",) or len(ends) != 2:
        raise PackError(_("Write a root as {of: left == right, between: [low, high]}."), body.place)
    return tree.Root(rule.name, expression(ends[0]), expression(ends[1]), *equation.operands)


def _items(body: Node, rule: Rule) -> Expr:
    fields, records = {field.name: field for field in rule.fields}, []
    for item in schema.sequence(body):
        cells = schema.mapping(item, ("repeat", *fields))
        values = {name: field.cases[0].value for name, field in fields.items() if field.cases and field.cases[0].value}
        for name in [name for name in fields if name in cells]:
            values[name] = value_of(cells[name], fields[name], {"index": tree.Local("index")})
        repeat = expression(cells["repeat"]) if "repeat" in cells else tree.UNITY
        records.append(tree.Record(repeat, tuple(values), tuple(values.values())))
    return tree.Items(tuple(records))
