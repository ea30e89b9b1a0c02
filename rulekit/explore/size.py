"""The lightest section of a family that passes. Every row is checked in full, since a heavier one may still fail."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from rulekit.engine.formula_numbers import unit_for
from rulekit.engine.inputs import number_of
from rulekit.engine.result import Result
from rulekit.engine.values import Stop
from rulekit.errors import InputError, nearest, quoted
from rulekit.explore.substitution import Substituted
from rulekit.explore.trial import Trial, trial
from rulekit.packs.catalogue import Row, compared
from rulekit.packs.model import Pack, Rule
from rulekit.reading.nodes import place_of
from rulekit.reading.units import Unit
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.texts import _, pgettext


@dataclass(frozen=True)
class Candidate:
    name: str
    weight: float | None  # the pack's `size_by`, in the unit of the sizing
    trial: Trial


@dataclass(frozen=True)
class Sizing:
    member: Result  # as it is in the file
    input: str
    family: str
    unit: Unit
    candidates: list[Candidate]  # from light to heavy, then those whose weight is unknown
    set_aside: list[str]  # properties of the section in the file, which no other section has
    kept: list[str]  # given values that may depend on the section, and that were used for all of them

    @property
    def lightest(self) -> Candidate | None:
        return next((c for c in self.candidates if c.trial.passes and c.weight is not None), None)

    @property
    def lighter(self) -> list[Candidate]:
        """Those before the answer, or all if there is none. Any of unknown weight might be lighter too."""
        position = self.candidates.index(self.lightest) if self.lightest else len(self.candidates)
        return [c for c in self.candidates[position:] if c.weight is None] + self.candidates[:position]

    @property
    def status(self) -> Status:
        """`pass` with an answer, `fail` if every section fails, and otherwise no verdict."""
        if self.lightest:
            return Status.PASS
        return Status.FAIL if all(c.trial.status == Status.FAIL for c in self.candidates) else Status.INCOMPLETE


def size(member: Result, family: str, keep: Collection[str] = ()) -> Sizing:
    """`family` may be several, split by commas. `keep` names given values that are to hold for every section."""
    pack = member.pack
    if pack.size_by not in pack.rules or pack.rules[pack.size_by].kind != "number":
        raise InputError(
            _("{pack} does not say how to order sections. Name a quantity as `size_by` in its pack.yaml.", pack=pack.id)
        )
    for name in keep:
        number_of(member.program, name)
    rule, rows = _family(member, family)
    given = [name for name in member.raw_inputs if name != rule.name]
    set_aside = [name for name in given if name not in keep and _is_property(pack, rule, rows, name)]
    retained = [name for name in given if name not in set_aside]
    without_properties: dict[str, str | None] = dict.fromkeys(set_aside)
    tied = _tied_to_section(member, rule, rows, retained, without_properties)
    if refused := [name for name, surely in tied.items() if surely and name not in keep]:
        listed, flags = ", ".join(refused), " ".join(f"--keep {name}" for name in refused)
        raise InputError(
            _(
                "The member gives {names}, which would change with the section. Remove that from the inputs, or add "
                "{flags} to use it for every section.",
                names=listed,
                flags=flags,
            ),
            place_of(refused[0]),
        )
    unit = unit_for(pack.rules[pack.size_by], member.units)
    candidates = []
    for row in rows:
        changes = {**without_properties, rule.name: row.name}
        weight = _value(member, changes, pack.size_by)
        if weight is None:  # a row that does not fit the member's other inputs is weighed without them
            weight = _value(member, {**dict.fromkeys(given), rule.name: row.name}, pack.size_by)
        shown_weight = unit.express(weight) if isinstance(weight, float) else None
        candidates.append(Candidate(row.name, shown_weight, trial(member, changes)))
    families = ", ".join(dict.fromkeys(row.family for row in rows))
    kept = [str(name) for name in retained if name in keep or name in tied]
    return Sizing(member, rule.name, families, unit, sorted(candidates, key=_order), list(map(str, set_aside)), kept)


def _order(candidate: Candidate) -> tuple[bool, float, bool, float]:
    """Of two sections that weigh the same, the one with more to spare comes first."""
    weight, tried = candidate.weight, candidate.trial
    return weight is None, float(f"{weight or 0:.10g}"), not tried.passes, tried.utilisation or 0


def _family(member: Result, family: str) -> tuple[Rule, list[Row]]:
    """The catalogue input that settles `size_by` and has this family, and the family's rows."""
    pack = member.pack
    behind = _behind(pack, pack.size_by, conditions=False) | {pack.size_by}
    rules = [rule for rule in pack.having("input") if rule.catalogue and not behind.isdisjoint(rule.gives)]
    wanted, known = {compared(word): word.strip() for word in family.split(",")}, dict[str, str]()
    present = {member.program.rules[number].name: compared(row.family) for number, row in member.inputs.rows.items()}
    for rule in sorted(rules, key=lambda rule: present.get(rule.name) not in wanted):
        catalogue = pack.catalogues[rule.catalogue]
        rows = [row for row in catalogue.rows() if row.family and compared(row.family) in wanted]
        if {compared(row.family) for row in rows} == wanted.keys():
            return rule, rows
        known |= {compared(table.family): table.family for table in catalogue.tables if table.family}
    word, listed = next((word for key, word in wanted.items() if key not in known), family), ", ".join(known.values())
    cause = _("Unknown family {word} in {pack}.", word=quoted(word), pack=pack.id)
    mend = _("Its families are: {names}.", names=listed or pgettext("no family", "none"))
    raise InputError(cause.then(nearest(word, known.values())).then(mend))


def _behind(pack: Pack, name: str, conditions: bool) -> set[str]:
    """What a quantity's formulas may read, however far back; with `conditions`, what chooses among them too."""
    found, pending = set[str](), [name]
    while pending:
        cases = pack.rules[pending.pop()].cases
        parts = [case.value for case in cases] + [case.when for case in cases if conditions]
        new = {other for part in parts if part for other in tree.names(part)} - found
        found |= new
        pending += new
    return found


def _is_property(pack: Pack, rule: Rule, rows: Iterable[Row], name: str) -> bool:
    """A dimension or property. A choice that the rows leave open, such as a tube's finish, is the member's own."""
    if name in rule.gives:
        return pack.rules[name].kind == "number" or any(rule.gives[name] in row.cells for row in rows)
    formulas = [case.value for case in pack.rules[name].cases]
    if pack.rules[name].role == "define" and len(formulas) == 1 and isinstance(formulas[0], tree.Name):
        return _is_property(pack, rule, rows, formulas[0].name)  # the same property under the code's own symbol
    return False


def _tied_to_section(
    member: Result, rule: Rule, rows: list[Row], names: list[str], changes: Mapping[str, str | None]
) -> dict[str, bool]:
    """Given values that may change from one row to the next, and whether they surely do, as a critical moment does.

    Where the other inputs do not let the pack work one out, its formula tells: a definition with a section property in
    it is tied. An input such as K, or a strength that the thickness only picks from a table, is the engineer's own.
    """
    tied, pack = {}, member.pack
    for name in names:
        if _behind(pack, name, conditions=True).isdisjoint(rule.gives):
            continue
        worked_out = (_value(member, {**changes, name: None, rule.name: row.name}, name) for row in rows)
        found = {repr(value) for value in worked_out if value is not None}
        in_formula = pack.rules[name].role == "define" and not _behind(pack, name, False).isdisjoint(rule.gives)
        if len(found) != 1:
            tied[name] = bool(found) or in_formula
    return tied


def _value(member: Result, changes: Mapping[str, str | None], name: str) -> object:
    """In base units, or None. A section that is out of scope still has a weight."""
    result = trial(member, changes, names=[]).result
    if result is None:
        return None
    value = Substituted(result, {}, lenient=True).attempt(member.program.index[name])
    return None if isinstance(value, Stop) else value
