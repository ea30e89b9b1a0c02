"""`use`: rules of another pack, brought in under this pack's names."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256

from rulekit.errors import PackError, Place, nearest
from rulekit.packs import schema
from rulekit.packs.entries import keep_type
from rulekit.packs.fingerprint import changed_fields, meaning, requirement_parts
from rulekit.packs.model import ROLES, OtherName, Pack, Rule, Slip, is_quantity_key, key_of
from rulekit.packs.other_names import borrowed_names
from rulekit.reading import nodes
from rulekit.syntax import tree
from rulekit.syntax.tree import Expr
from rulekit.texts import Text, _

KEYS = ("pack", "take", "with", "rename", "suffix")


@dataclass(frozen=True)
class Loan:
    """What one `use` brings, under the names that it has here."""

    lender: Pack
    place: Place
    taken: list[Rule]  # named under `take`
    needed: list[Rule]  # they only come along, because what is taken depends on them
    renamed: list[Rule]  # those of `taken` that are under `rename`
    other_names: list[OtherName]
    slips: list[Slip]


def borrow(use: nodes.Mapping, lender: Pack) -> Loan:
    """Read one `use`: what it takes, and all that this needs, short of the stand-ins under `with`."""
    stand_ins = schema.pairs_under(use, "with")
    rename = schema.pairs_under(use, "rename")
    suffix = schema.string(use.get("suffix", ""))
    takes_all = use["take"] == "all"
    wanted = list(lender.rules)
    if not takes_all:
        wanted = [_key(name, use, lender) for name in schema.strings(use["take"])]
    for name in rename:
        _key(name, use, lender)  # which refuses a name that the lender lacks
    _refuse_bad_stand_ins(stand_ins, use, lender)
    brought = _with_all_they_need(wanted, lender, stand_ins)

    def name_here(rule: Rule) -> str:
        name = rename.get(rule.name, rule.name + suffix)
        if rule.has_id:
            return schema.name(name, use.place)
        # An entry without an id is known by what it says. About other quantities, it is another entry.
        new_names = rename | stand_ins
        changes = [(old, new_names[old]) for old in rule.mentions() if new_names.get(old, old) != old]
        if not changes:
            return name
        return name + sha256(repr(changes).encode()).hexdigest()[:8]

    keys = {key: key_of(rule.role, name_here(rule)) for key, rule in brought.items()} | stand_ins

    def rule_here(rule: Rule) -> Rule:
        return replace(
            rule.changed(lambda expr: tree.renamed(expr, keys)),
            name=name_here(rule),
            symbol=rule.symbol if name_here(rule) == rule.name else "",
            clause=replace(rule.clause, document=lender.document_of(rule)),
            guards=tuple(keys[key] for key in rule.guards if key in keys),
            checks=tuple(keys[name] for name in rule.checks if name in keys),
            gives={keys[name]: column for name, column in rule.gives.items() if name in keys},
            output=rule.output and takes_all,
            # A scope rule that came along with a formula limits that formula, not every check.
            limit=rule.limit or (rule.role == "scope" and rule.key not in wanted),
        )

    taken = [rule for key, rule in brought.items() if key in wanted]
    return Loan(
        lender,
        use.place,
        taken=[rule_here(rule) for rule in taken],
        needed=[rule_here(rule) for key, rule in brought.items() if key not in wanted],
        renamed=[rule_here(rule) for rule in taken if rule.name in rename],
        other_names=borrowed_names(lender.other_names.values(), {key: keys[key] for key in brought}, suffix),
        slips=_unknown_stand_ins(stand_ins, use, lender),
    )


def _key(name: str, use: nodes.Mapping, lender: Pack) -> str:
    for role in ROLES:
        key = key_of(role, name)
        if key in lender.rules:
            return key
    raise PackError(_unknown(name, lender), use.place)


def _unknown(name: str, lender: Pack) -> Text:
    cause = _("Unknown name {name} in the pack {lender}.", name=name, lender=lender.id)
    return cause.then(nearest(name, (rule.name for rule in lender.rules.values())))


def _refuse_bad_stand_ins(stand_ins: Mapping[str, str], use: nodes.Mapping, lender: Pack) -> None:
    for name in stand_ins:
        if lender.abstract and is_quantity_key(name):
            continue  # an abstract pack may mention names that it leaves to others
        if not lender.rules[_key(name, use, lender)].is_quantity:
            raise PackError(
                _("{name} is not a quantity, so nothing can stand in for it. Take it out of `with`.", name=name),
                use.place,
            )


def _unknown_stand_ins(stand_ins: Mapping[str, str], use: nodes.Mapping, lender: Pack) -> list[Slip]:
    """Names under `with` that an abstract lender neither defines nor mentions."""
    unknown = [name for name in stand_ins if name not in lender.rules]
    if not unknown:
        return []
    mentioned: set[str] = set()
    for rule in lender.rules.values():
        mentioned.update(rule.mentions())
    return [Slip("unmatched", use.place, name, _unknown(name, lender)) for name in unknown if name not in mentioned]


def _with_all_they_need(wanted: list[str], lender: Pack, stand_ins: Mapping[str, str]) -> dict[str, Rule]:
    suppliers: dict[str, list[str]] = {}
    for rule in lender.rules.values():
        for name in rule.gives:
            suppliers.setdefault(name, []).append(rule.key)
    brought: dict[str, Rule] = {}
    waiting = list(wanted)
    while waiting:
        key = waiting.pop()
        if key not in brought and key not in stand_ins and key in lender.rules:
            brought[key] = lender.rules[key]
            waiting += brought[key].mentions() + suppliers.get(key, [])
    return brought


@dataclass
class Borrowed:
    """All the loans of one layer, laid over what it inherits. Only what is taken replaces anything."""

    inherited: Mapping[str, Rule]
    rules: dict[str, Rule] = field(default_factory=dict)
    slips: list[Slip] = field(default_factory=list)

    def add_all(self, loans: list[Loan]) -> None:
        """What is taken goes first, so that the order of the loans does not matter."""
        for loan in loans:
            self.slips += loan.slips
            for rule in loan.taken:
                self._add(_in_place_of(self.inherited.get(rule.key), rule, loan.place), loan.place)
        for loan in loans:
            for rule in loan.needed:
                self._add_needed(rule, loan.place)
        for loan in loans:
            for rule in loan.needed:
                self._supply_what_is_brought(rule, loan.place)

    def _add_needed(self, rule: Rule, place: Place) -> None:
        inherited = self.inherited.get(rule.key)
        if inherited is None:
            self._add(rule, place)
            return
        keep_type(inherited, rule, place)
        if rule.role == "scope" and requirement_parts(rule.scope).keys() != requirement_parts(inherited.scope).keys():
            raise _two_things(inherited, rule, place)
        if rule.role == "define" and rule.key not in self.rules and "cases" in changed_fields(inherited, rule):
            self.slips.append(Slip("shadowed", place, rule.name, _stands_in(rule)))

    def _supply_what_is_brought(self, theirs: Rule, place: Place) -> None:
        """The inherited input that names a catalogue's row also gives the quantities that are new with the loan."""
        if not theirs.gives or theirs.key not in self.inherited:
            return
        ours = self.rules.get(theirs.key, self.inherited[theirs.key])
        more = {name: column for name, column in theirs.gives.items() if name in self.rules}
        if more and ours.catalogue != theirs.catalogue:
            raise _two_things(ours, theirs, place)
        if more:
            self.rules[ours.key] = replace(ours, gives={**more, **ours.gives})

    def _add(self, rule: Rule, place: Place) -> None:
        """Two loans may bring the same thing."""
        other = self.rules.get(rule.key, rule)
        if _as_lent(other) != _as_lent(rule):
            raise _two_things(other, rule, place)
        self.rules[rule.key] = replace(
            rule,
            gives={**other.gives, **rule.gives},
            limit=rule.limit and other.limit,
            output=rule.output or other.output,
        )


def _as_lent(rule: Rule) -> Rule:
    """The rule without what depends on how much was taken with it."""
    return replace(rule, gives={}, output=False, limit=False)


def _in_place_of(inherited: Rule | None, rule: Rule, place: Place) -> Rule:
    """What is taken replaces what was inherited, but lifts none of the limits on it."""
    if inherited is None:
        return rule
    keep_type(inherited, rule, place)
    if rule.role == "scope":
        return replace(rule, limit=rule.limit and inherited.limit)
    brought_scope = requirement_parts(rule.scope).keys()
    kept_scope = [old for old in inherited.scope if brought_scope.isdisjoint(requirement_parts([old]))]
    return replace(
        rule,
        guards=tuple(dict.fromkeys(rule.guards + inherited.guards)),
        range=_both(rule.range, inherited.range),
        scope=(*rule.scope, *kept_scope),
        gives={**inherited.gives, **rule.gives} if rule.catalogue == inherited.catalogue else rule.gives,
        action=rule.action or inherited.action,
        resistance=inherited.resistance if rule.resistance is None else rule.resistance,
        output=rule.output or inherited.output,
    )


def _both(brought: Expr | None, inherited: Expr | None) -> Expr | None:
    if inherited is None or inherited == tree.TRUE or meaning(brought) == meaning(inherited):
        return brought
    if brought is None or brought == tree.TRUE:
        return inherited
    return tree.joined("and", [brought, inherited])


def _stands_in(rule: Rule) -> Text:
    return _(
        "What is taken needs {name}, and reads the inherited one, whose formula is not the lender's ({place}). List "
        "it under `with` if that is meant, or under `take` to replace it.",
        name=rule.name,
        place=rule.place,
    )


def _two_things(one: Rule, other: Rule, place: Place) -> PackError:
    return PackError(
        _(
            "Two different things are brought in as {name} (from {place} and {other_place}). Use `rename`, `suffix` "
            "or `with`.",
            name=one.name,
            place=one.place,
            other_place=other.place,
        ),
        place,
    )
