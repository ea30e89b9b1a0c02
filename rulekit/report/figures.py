"""figures.yaml: the drawings and plots that a pack declares, read and checked against its rules."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from rulekit.errors import PackError, Place, nearest, quoted
from rulekit.packs import schema, templates
from rulekit.packs.layers import assemble
from rulekit.packs.model import Pack, Rule
from rulekit.packs.typecheck import BOOLEAN, NUMBER, Checker, Type, type_of
from rulekit.reading import nodes
from rulekit.reading.nodes import Node
from rulekit.reading.units import LENGTH
from rulekit.syntax import tree
from rulekit.syntax.parser import parse
from rulekit.syntax.tree import Expr
from rulekit.texts import NO_TEXT, Text, _

FILE = "figures.yaml"
MAX_PARTS = 500
FILLS = ("steel", "concrete", "bar", "void")
SIDES = ("left", "right", "top", "bottom")
_ANY_PART = ("when", "used", "label", "show")
_DRAWN = {
    "outline": ("fill",),
    "circle": ("fill", "each"),
    "dimension": ("side", "between"),
    "axes": (),
    "figure": ("pack", "with", "suffix", "at", "turn"),
}
_PLOTTED = {"curve": ("sweep", "between", "hold"), "line": (), "point": (), "passes": ("up_to",)}
_REQUIRED = ("side", "between", "sweep", "up_to")
_SPAN = Type("number", LENGTH)
Expressions = tuple[Expr, ...]


@dataclass(frozen=True)
class Part:
    kind: str
    place: Place
    rows: tuple[Expressions, ...] = ()  # the points that it is given by
    when: Expr = tree.TRUE
    used: tuple[str, ...] = ()
    label: Text = NO_TEXT
    show: tuple[str, ...] = ()
    names: tuple[str, ...] = ()  # what it measures, or sweeps and then holds, or varies
    words: tuple[str, ...] = ()  # its fill, its side, or the letters of its axes
    between: Expressions = ()
    each: tuple[str, ...] = ()  # the record and its list
    parts: tuple["Part", ...] = ()  # of the figure that it brings in


@dataclass(frozen=True)
class DeclaredFigure:
    name: str
    title: Text
    parts: tuple[Part, ...]
    axes: tuple[Rule, ...] = ()  # what x and y measure; a drawing has none


class _GoneError(Exception):
    """An inherited figure needs a name that a later layer has removed."""


def read_figures(pack: Pack) -> list[DeclaredFigure]:
    """The figures of a pack and of its parents. Raises PackError, with the line, if one of them is wrong."""
    written = {name: (code, node) for code in reversed(pack.layers) for name, node in _entries(pack, code).items()}
    figures = []
    for name, (code, node) in written.items():
        try:
            figures.append(_FigureReader(pack, code, code != pack.id).figure(name, node))
        except _GoneError:
            continue
    return [figure for figure in figures if figure.title.en]


def _entries(pack: Pack, code: str) -> dict[str, nodes.Mapping]:
    source, entries = pack.sources[code], dict[str, nodes.Mapping]()
    root = schema.mapping(schema.document(source.files[FILE], source.label(FILE))) if FILE in source.files else {}
    for template, node in root.items():
        for name, entry in templates.expand(template, node, [{}]):
            if entries.setdefault(schema.name(name, entry.place), entry) is not entry:
                raise PackError(_("Duplicate figure {name}.", name=name), entry.place)
    return entries


@dataclass(frozen=True)
class _FigureReader:
    pack: Pack
    code: str  # whose file is being read
    inherited: bool
    here: Callable[[str], str] = str  # what a name in that file is called in `pack`
    within: tuple[tuple[str, str], ...] = ()
    seen: list[Place] = field(default_factory=list)

    def figure(self, name: str, node: nodes.Mapping) -> DeclaredFigure:
        is_plot = schema.one_of(node, ("drawing", "plot")) == "plot"
        own = ("x", "y", "plot") if is_plot else ("drawing",)
        schema.mapping(node, ("title", *own), own)
        axes = tuple(self.axis(node[key]) for key in own[:-1])
        title = schema.text(node["title"]) if "title" in node else NO_TEXT
        return DeclaredFigure(name, title, tuple(self.parts(node[own[-1]], axes)), axes)

    def axis(self, node: Node) -> Rule:
        if not isinstance(node, nodes.Mapping):
            return self.number(node)
        schema.mapping(node, ("like", "symbol"), ("like", "symbol"))
        return replace(self.number(node["like"]), symbol=schema.name(node["symbol"], node.place))

    def parts(self, node: Node, axes: tuple[Rule, ...]) -> Iterator[Part]:
        for item in schema.sequence(node):
            for __, entry in templates.expand("", item, [{}]):
                self.seen.append(entry.place)
                if len(self.seen) > MAX_PARTS:
                    raise PackError(_("The figure is over the limit of {limit} parts.", limit=MAX_PARTS), entry.place)
                yield self.part(entry, axes)

    def part(self, node: nodes.Mapping, axes: tuple[Rule, ...]) -> Part:
        kinds = _PLOTTED if axes else _DRAWN
        kind = schema.one_of(node, kinds)
        schema.mapping(node, (kind, *kinds[kind], *_ANY_PART), [key for key in kinds[kind] if key in _REQUIRED])
        part = Part(
            kind,
            node.place,
            when=self.expression(node["when"], BOOLEAN) if "when" in node else tree.TRUE,
            used=self.names(node, "used"),
            label=schema.text(node["label"]) if "label" in node else NO_TEXT,
            show=self.names(node, "show"),
        )
        return self.plotted(part, node, tuple(map(type_of, axes))) if axes else self.drawn(part, node)

    def plotted(self, part: Part, node: nodes.Mapping, types: tuple[Type, ...]) -> Part:
        own = node[part.kind]
        if part.kind == "line":
            return replace(part, rows=tuple(self.row(point, types) for point in _items(own, 2)))
        if part.kind == "passes":
            varied = tuple(self.number(name).name for name in _items(own, 2, 2))
            return replace(part, rows=(self.row(own, types),), names=varied, between=self.row(node["up_to"], types))
        if part.kind == "curve":
            swept = self.number(node["sweep"])
            between = self.row(node["between"], (type_of(swept),) * 2)
            part = replace(part, names=(swept.name, *self.names(node, "hold")), between=between)
        return replace(part, rows=(self.row(own, types),))

    def drawn(self, part: Part, node: nodes.Mapping) -> Part:
        own = node[part.kind]
        fill = (schema.option(node["fill"], *FILLS) if "fill" in node else FILLS[0],)
        match part.kind:
            case "outline":
                corners = (self.row(point, (_SPAN,) * len(_items(point, 2, 3))) for point in _items(own, 3))
                return replace(part, rows=tuple(corners), words=fill)
            case "circle":
                records = self.records(node["each"]) if "each" in node else {}
                each = tuple(name for record, rule in records.items() for name in (record, rule.name))
                return replace(part, rows=(self.row(own, (_SPAN,) * 3, records),), words=fill, each=each)
            case "dimension":
                side, between = schema.option(node["side"], *SIDES), self.row(node["between"], (_SPAN, _SPAN))
                return replace(part, names=(self.number(own).name,), words=(side,), between=between)
            case "axes":
                return replace(part, words=tuple(schema.name(letter, own.place) for letter in _items(own, 2, 2)))
        at = self.row(node["at"], (_SPAN, _SPAN)) if "at" in node else (tree.ZERO, tree.ZERO)
        turn = self.expression(node["turn"], NUMBER) if "turn" in node else tree.ZERO
        return replace(part, rows=((*at, turn),), parts=self.borrowed(node))

    def borrowed(self, node: nodes.Mapping) -> tuple[Part, ...]:
        code, name = schema.string(node.get("pack", self.code)), schema.string(node["figure"])
        entries = _entries(self.pack, code) if code in self.pack.sources else {}
        if "drawing" not in entries.get(name, ()) or (code, name) in self.within or len(self.within) > 8:
            cause = _(
                "{name} must be a drawing of {code}, which this pack is built from, and not hold itself.",
                name=quoted(name),
                code=code,
            )
            raise PackError(cause.then(nearest(name, entries.keys() - {name})), node["figure"].place)
        ours, suffix = schema.pairs(node["with"]) if "with" in node else {}, schema.string(node.get("suffix", ""))
        reader = replace(
            self,
            code=code,
            here=lambda theirs: self.here(ours.get(theirs, theirs + suffix)),
            within=(*self.within, (code, name)),
        )
        return tuple(reader.parts(entries[name]["drawing"], ()))

    def checker(self, place: Place, words: tuple[str, ...] = ()) -> Checker:
        """A figure from another pack may ask about `words`, though they are not choices here."""
        rules: Mapping[str, Rule] = {key: rule for key, rule in self.pack.rules.items() if rule.is_quantity}
        if words and self.code != self.pack.id:
            rules = {key: replace(r, choices=r.choices + words) if r.choices else r for key, r in rules.items()}
        return Checker(rules, place, next(iter(self.pack.rules.values())))

    def rule(self, name: str, place: Place) -> Rule:
        if self.inherited and name not in self.pack.rules:
            parents = (assemble(code, lambda code, __: self.pack.sources[code]) for code in self.pack.layers[1:])
            if any(name in parent.rules for parent in parents):
                raise _GoneError
        rule = self.pack.rules.get(name)
        return rule if rule and rule.is_quantity else self.checker(place).rule_named(name)

    def number(self, node: Node) -> Rule:
        rule = self.rule(self.here(schema.string(node)), node.place)
        if rule.kind != "number":
            raise PackError(_("{name} must be a number here.", name=rule.name), node.place)
        return rule

    def names(self, node: nodes.Mapping, key: str) -> tuple[str, ...]:
        listed = schema.strings(node[key]) if key in node else ()
        return tuple(self.rule(self.here(name), node[key].place).name for name in listed)

    def records(self, node: Node) -> dict[str, Rule]:
        record, found, name = (word.strip() for word in schema.string(node).partition(" in "))
        if not found or self.rule(self.here(name), node.place).kind != "list":
            raise PackError(_("`each` names a record and a list, like `s in bars`."), node.place)
        return {schema.name(record, node.place): self.pack.rules[self.here(name)]}

    def row(self, node: Node, types: tuple[Type, ...], records: Mapping[str, Rule] | None = None) -> Expressions:
        cells = _items(node, len(types), len(types))
        return tuple(self.expression(cell, wanted, records) for cell, wanted in zip(cells, types, strict=True))

    def expression(self, node: Node, wanted: Type, records: Mapping[str, Rule] | None = None) -> Expr:
        written = parse(schema.string(node), node.place)
        new = {part.name: self.here(part.name) for part in tree.walk(written) if isinstance(part, tree.Name)}
        for name in new.values():
            self.rule(name, node.place)
        words = tuple(part.text for part in tree.walk(written) if isinstance(part, tree.Word))
        expression = tree.renamed(written, new)
        replace(self.checker(node.place, words), records=records or {}).expect(expression, wanted)
        return expression


def _items(node: Node, least: int, most: int = MAX_PARTS) -> nodes.Sequence:
    items = schema.sequence(node)
    if not least <= len(items) <= most:
        if least == most:
            cause = _("Expected a list of {least} items here.", least=least)
        else:
            cause = _("Expected a list of {least} to {most} items here.", least=least, most=most)
        remedy = _("Inside [ ], quote what holds a comma.")
        raise PackError(cause.then(remedy), node.place)
    return items
