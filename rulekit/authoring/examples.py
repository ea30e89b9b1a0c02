"""A pack's worked examples, run."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rulekit.compiler.program import Program
from rulekit.engine.input_values import read_value
from rulekit.engine.members import Member, read_members
from rulekit.engine.problems import problems_of, sentence
from rulekit.engine.result import Result
from rulekit.engine.stated import Stated, base_value, read_stated
from rulekit.engine.values import Values
from rulekit.errors import InputError, Place, quoted
from rulekit.packs import schema
from rulekit.packs.model import Pack, Rule
from rulekit.packs.names import find_input
from rulekit.syntax.printer import digits
from rulekit.texts import NO_TEXT, Text, _

Branch = tuple[Place, int]  # a case as it is written: templates and `use` repeat it under other names
Fault = Callable[[], Text]  # put into words only on demand, since a mutation run just asks whether there is one


@dataclass(frozen=True)
class Run:
    member: Member
    faults: list[Text]
    values: Values | None  # None if the inputs could not be read
    reached: frozenset[Branch]
    evaluated: frozenset[int]  # the numbers of the rules

    @property
    def basis(self) -> str:
        return self.member.basis or "unlabelled"

    @property
    def is_empty(self) -> bool:
        """It states and expects nothing, so it proves nothing."""
        return not (self.member.stated or self.member.expect.keys() & {"status", "governing"})

    @property
    def counts(self) -> bool:
        return not self.faults and not self.is_empty


def read_examples(folder: Path) -> list[Member]:
    return [member for path in sorted(folder.glob("examples/**/*.y*ml")) for member in read_members(path)]


def run_example(member: Member, program: Program) -> Run:
    result = Result.__new__(Result)  # so that the values outlive an InputError
    faults = list(_faults(member, program, result))
    values: Values | None = getattr(result, "values", None)
    evaluated = frozenset(() if values is None else (*values, *values.stops))
    reached = frozenset(() if values is None else _reached(values))
    return Run(member, [fault() for fault in faults], values, reached, evaluated)


def holds(member: Member, program: Program) -> bool:
    return next(_faults(member, program, Result.__new__(Result)), None) is None


def _faults(member: Member, program: Program, result: Result) -> Iterator[Fault]:
    expect, is_meant = member.expect, False
    try:
        names = schema.strings(expect["of"]) if "of" in expect else None
        if expect.get("status") == "invalid":
            _refuse_typing_mistakes(member.inputs, program.pack)
            is_meant = True
        Result.__init__(result, program, member.inputs, names)
        found = {"status": result.status.value, "governing": result.governing.id if result.governing else "none"}
        is_meant = False
        for key in [key for key in found if expect.get(key, found[key]) != found[key]]:
            yield partial(_unexpected, key, str(expect[key]), found[key], result)
        for stated in read_stated(member, result):
            if not stated.agrees(base_value(result.step(stated.name))):
                yield partial(_disagreement, stated, result)
    except InputError as error:
        if not is_meant or (not hasattr(result, "roots") and hasattr(result, "values")):
            refusal = error.text
            yield lambda: refusal


def _refuse_typing_mistakes(inputs: Mapping[str, object], pack: Pack) -> None:
    """`invalid` is met by a range or a requirement of the pack, and not by a name, unit or word that cannot be read."""
    for typed, raw in inputs.items():
        rule = pack.rules[find_input(pack, typed, raw)]
        if rule.kind == "catalogue":
            _read_row(rule, raw, pack)
        elif rule.kind == "list" and isinstance(raw, list) and all(isinstance(record, dict) for record in raw):
            for record in raw:
                _read_cells(record, {field.name: field for field in rule.fields})
        else:
            read_value(rule, raw)


def _read_row(rule: Rule, raw: object, pack: Pack) -> None:
    if isinstance(raw, dict):
        by_name = {name: pack.rules[name] for name in rule.gives}
        _read_cells(raw, {column: by_name[name] for name, column in rule.gives.items()} | by_name)
        return
    catalogue = pack.catalogues[rule.catalogue]
    try:
        catalogue.find(str(raw), rule.name)
    except InputError as error:
        questions = [spelling.ask.en for spelling in catalogue.spellings if spelling.ask.en]
        if not any(question in error.text.en for question in questions):  # a question is the pack's own refusal
            raise


def _read_cells(cells: Mapping[str, object], rules: Mapping[str, Rule]) -> None:
    for name, cell in cells.items():
        if name not in rules:
            raise InputError(_("Unknown name {name}.", name=quoted(name)))
        read_value(rules[name], cell)


def _unexpected(key: str, expected: str, found: str, result: Result) -> Text:
    text = _("{key}: expected {expected}, found {found}.", key=key, expected=expected, found=found)
    return text.then(sentence(result.problems[0].message) if result.problems else NO_TEXT)


def _disagreement(stated: Stated, result: Result) -> Text:
    step = result.step(stated.name)
    value = base_value(step)
    if isinstance(value, float):
        value = f"{digits(stated.unit.express(value), 7)} {stated.unit.text}".strip()
    shown = str(value).lower() if isinstance(value, bool) else value
    if value is None:
        text = _("{name}: stated {stated}, it has no value.", name=stated.name, stated=stated.text)
    else:
        text = _("{name}: stated {stated}, computed {value}.", name=stated.name, stated=stated.text, value=shown)
    for problem in problems_of([step]) if value is None else ():
        text = text.then(sentence(problem.message))
    return text


def _reached(values: Values) -> set[Branch]:
    rules = values.program.rules
    taken = {(rules[number].cases[position].place, position) for number, position in values.case.items()}
    computed = (n for n, value in (values | values.unaccepted).items() if value is not None and n not in values.given)
    return taken | {(rules[number].cases[0].place, 0) for number in computed if len(rules[number].cases) == 1}
