"""A pack put together: its parent, less what it removes, renumbered, plus what it borrows and what it writes."""

import re
from collections.abc import Callable
from dataclasses import replace

from rulekit.errors import PackError, Place
from rulekit.packs import borrowing, schema
from rulekit.packs.borrowing import Borrowed, Loan
from rulekit.packs.catalogue_files import read_catalogues
from rulekit.packs.clause_files import ClauseFile, limit_entries, read_clause_file
from rulekit.packs.entries import has_formula, read_entry
from rulekit.packs.inheritance import inherited_rules, unmatched_numbers
from rulekit.packs.languages import refuse_mistyped_languages
from rulekit.packs.library import Source
from rulekit.packs.misspellings import find_strays, rules_that_report
from rulekit.packs.model import OtherName, Pack, Rule
from rulekit.packs.other_names import layered_names, refuse_unknown_meanings, without_clashes
from rulekit.reading.nodes import Mapping, Node
from rulekit.reading.units import unit_system
from rulekit.texts import NO_TEXT, _

MAX_LAYERS = 30
Finder = Callable[[str, Place | None], Source]


def _units(node: Node) -> tuple[str, ...]:
    names = node if isinstance(node, str) else schema.strings(node)
    with schema.in_pack(node.place):
        return tuple(unit.text for unit in unit_system(names).values())


_OWN: dict[str, Callable[[Node], schema.Attribute]] = {
    "description": schema.text,
    "abstract": schema.truth,
    "checked_against": schema.text,
}
_INHERITED: dict[str, Callable[[Node], schema.Attribute]] = {
    "document": schema.text,
    "maturity": lambda node: schema.option(node, "stable", "provisional"),
    "not_covered": lambda node: tuple(map(schema.text, schema.sequence(node))),
    "units": _units,
    "override_range": lambda node: schema.option(node, "positive", "any"),
    "size_by": schema.string,
    "starter": lambda node: schema.unplaced(schema.mapping(node)),
}
KEYS = ("id", "title", "extends", "remove", "renumber", *_OWN, *_INHERITED)


def assemble(code: str, find: Finder, layers: dict[str, Pack] | None = None) -> Pack:
    """The rules of a pack with all its layers. They have been parsed, but not yet checked against each other.

    Calls that share `layers` read each layer once.
    """
    done = {} if layers is None else layers

    def load(name: str, place: Place | None, within: tuple[str, ...]) -> Pack:
        if name in within or len(within) > MAX_LAYERS:
            chain = " -> ".join([*within, name])
            raise PackError(
                _(
                    "The packs form a cycle, or a chain over the limit of {limit}: {chain}.",
                    limit=MAX_LAYERS,
                    chain=chain,
                ),
                place,
            )
        if name not in done:

            def load_named(node: Node) -> Pack:
                return load(schema.string(node), node.place, (*within, name))

            done[name] = _layer(find(name, place), load_named)
        return done[name]

    pack = load(code, None, ())
    catalogues = read_catalogues([pack.sources[name] for name in pack.catalogue_order])
    return replace(pack, catalogues=catalogues, rules={**pack.rules, **rules_that_report(pack.strays)})


def _layer(source: Source, load: Callable[[Node], Pack]) -> Pack:
    head = _read_head(source)
    if not source.is_stored:
        refuse_mistyped_languages(source)
    parent = load(head["extends"]) if "extends" in head else Pack("", NO_TEXT)
    inherited = inherited_rules(parent, head)
    own = _read_clause_files(source)
    loans = _loans(own.uses, load)
    borrowed = Borrowed(inherited)
    borrowed.add_all(loans)

    rules = inherited | borrowed.rules
    limit_entries(len(rules), head.place)
    new_keys = [blank.key for blank, __ in own.entries if blank.key not in rules]
    _add_own(own.entries, rules, borrowed.rules)
    new_rules = [rules[key] for key in new_keys]

    settings = _settings(head, parent, loans)
    if not settings.get("abstract"):
        refuse_unknown_meanings(own.other_names, rules)
    sources = dict(parent.sources)
    lent_names: list[OtherName] = []
    for loan in loans:
        sources |= loan.lender.sources
        lent_names += loan.other_names
    sources[source.id] = source
    earlier_names = [*without_clashes(lent_names, rules), *parent.other_names.values()]
    new_quantities = [rule.name for rule in new_rules if rule.is_quantity]
    pack = Pack(
        source.id,
        schema.text(head["title"]),
        (source.id, *parent.layers),
        rules=rules,
        sources=sources,
        other_names=layered_names(earlier_names, own.other_names, new_quantities),
        catalogue_order=(*_catalogue_order(parent, loans), source.id),
        slips=(*borrowed.slips, *unmatched_numbers(parent, head)),
        **settings,
    )
    written = [blank.key for blank, __ in own.entries]
    return replace(pack, strays=find_strays(pack, parent, new_rules, _renamed(loans, inherited), written))


def _settings(head: Mapping, parent: Pack, loans: list[Loan]) -> dict[str, schema.Attribute]:
    """What pack.yaml says, over what the parent's said. A lender's caution passes to whoever borrows from it."""
    settings = {key: getattr(parent, key) for key in _INHERITED}
    settings |= {key: read(head[key]) for key, read in (_OWN | _INHERITED).items() if key in head}
    for loan in loans:
        if loan.lender.maturity == "provisional":
            settings["maturity"] = "provisional"
        if loan.lender.override_range == "positive" and "override_range" not in head:
            settings["override_range"] = "positive"
    return settings


def _renamed(loans: list[Loan], inherited: dict[str, Rule]) -> list[Rule]:
    """What is taken under a new name that replaces nothing, each at the place of its `use`."""
    renamed = []
    for loan in loans:
        renamed += [replace(rule, place=loan.place) for rule in loan.renamed if rule.key not in inherited]
    return renamed


def _read_head(source: Source) -> Mapping:
    head = schema.mapping(schema.document(source.files["pack.yaml"], source.label("pack.yaml")), KEYS, ("id", "title"))
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]{0,63}", schema.string(head["id"])):
        raise PackError(_("An id is made of letters, digits, - _ and points."), head["id"].place)
    return head


def _read_clause_files(source: Source) -> ClauseFile:
    """All the clause files of a layer, as if they were one."""
    whole = ClauseFile([], [], [])
    for name, text in source.clause_files():
        file = read_clause_file(text, source.label(name), source.id)
        whole.entries.extend(file.entries)
        whole.uses.extend(file.uses)
        whole.other_names.extend(file.other_names)
        limit_entries(len(whole.entries) + len(whole.uses), Place(source.label(name), 1))
        limit_entries(len(whole.other_names), Place(source.label(name), 1))
    return whole


def _loans(uses: list[Mapping], load: Callable[[Node], Pack]) -> list[Loan]:
    """What each `use` brings."""
    loans = []
    brought = 0
    for use in uses:
        lender = load(schema.mapping(use, borrowing.KEYS, ("pack", "take"))["pack"])
        loan = borrowing.borrow(use, lender)
        brought += len(loan.taken) + len(loan.needed)
        limit_entries(brought, use.place)
        loans.append(loan)
    return loans


def _catalogue_order(parent: Pack, loans: list[Loan]) -> list[str]:
    """A lender's rows replace inherited ones only if an input that names a row is taken. Otherwise they only add."""
    before: list[str] = []
    after: list[str] = []
    for loan in loans:
        new_ids = [pack_id for pack_id in loan.lender.catalogue_order if pack_id not in parent.catalogue_order]
        takes_a_catalogue = any(rule.catalogue for rule in loan.taken)
        if takes_a_catalogue or not parent.id:
            after += new_ids
        else:
            before += new_ids
    only_before = [pack_id for pack_id in before if pack_id not in after]
    return list(dict.fromkeys([*only_before, *parent.catalogue_order, *after]))


def _add_own(entries: list[tuple[Rule, Mapping]], rules: dict[str, Rule], borrowed: dict[str, Rule]) -> None:
    written: dict[str, Place] = {}
    for blank, node in entries:
        key = blank.key
        inherited = rules.get(key)
        clash = key in borrowed and (has_formula(node) or blank.role != borrowed[key].role)
        if key in written or clash:
            other = written.get(key) or borrowed[key].place
            raise PackError(
                _(
                    "Duplicate name {name}: it is also defined at {other}. Keep one; if `use` brings it, list it "
                    "under `with` or `rename`.",
                    name=blank.name,
                    other=other,
                ),
                blank.place,
            )
        if not blank.clause.number:
            if inherited is None:
                raise PackError(_("{name} is new, so its file needs the key `clause`.", name=blank.name), blank.place)
            blank = replace(blank, clause=inherited.clause)
        rules[key] = read_entry(node, blank, inherited)
        written[key] = blank.place
        limit_entries(len(rules), blank.place)
