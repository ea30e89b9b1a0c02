"""Member files: one YAML or JSON document for each member."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from rulekit.compiler.cache import load
from rulekit.compiler.program import Program
from rulekit.engine.inputs import number_of
from rulekit.engine.result import Result
from rulekit.errors import InputError, PackError, Place, quoted
from rulekit.packs import schema
from rulekit.packs.library import Folders
from rulekit.reading import nodes
from rulekit.reading.files import read_text
from rulekit.reading.marks import Marks, find_marks, settled
from rulekit.reading.quantities import parse_quantity
from rulekit.reading.units import ONE
from rulekit.texts import NO_TEXT, Text, _

_WORDS = ("name", "code", "project", "made_by", "checked_by", "approved_by")
KEYS = (*_WORDS, "inputs", "stated", "tolerance", "source", "basis", "expect")
_REQUIRED = ("code", "inputs")
_EXPECTED = ("status", "governing", "of")
_BLANKS = ("null", "~")  # how JSON and YAML write no value


@dataclass(frozen=True)
class Member:
    """One member of a file: its inputs as they were typed, and what the file says about it."""

    place: Place
    code: str
    inputs: dict[str, schema.Unplaced]
    name: str = ""
    stated: dict[str, schema.Unplaced] = field(default_factory=dict)
    tolerance: float = 0.0
    source: Text = NO_TEXT
    project: str = ""
    made_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    basis: str = ""  # of an example: published or computed
    expect: dict[str, schema.Unplaced] = field(default_factory=dict)  # of an example: status, governing, of
    marks: Marks = field(default_factory=Marks)  # how the numbers of its whole file are written
    settings: tuple[str, ...] = ()  # the names of the inputs that `with_settings` gave

    def program(self, packs: Folders = None) -> Program:
        """The compiled pack that the member's `code` names."""
        try:
            return load(self.code, packs)
        except InputError as error:
            raise InputError(error.text, error.place or nodes.place_of(self.code)) from None

    def run(
        self, packs: Folders = None, names: Iterable[str] | None = None, units: str | Sequence[str] | None = None
    ) -> Result:
        """Check the member, or with `names` evaluate just those quantities."""
        try:
            program = self.program(packs)
            return Result(program, self.inputs_for(program), names, str(self.name), units)
        except InputError as error:
            raise InputError(error.text, error.place or Place(self.place.file)) from None

    def inputs_for(self, program: Program) -> dict[str, schema.Unplaced]:
        """The inputs, less those that a setting replaces under another of their names."""
        inputs = self.inputs
        for setting in reversed(self.settings):  # of two settings of one quantity, the later stays
            if setting not in inputs:
                continue
            rule_number = number_of(program, setting, inputs[setting])
            kept = {}
            for name, raw in inputs.items():
                if name == setting or number_of(program, name, raw) != rule_number:
                    kept[name] = raw
            inputs = kept
        return inputs

    def with_settings(self, settings: Iterable[str]) -> "Member":
        """The member with inputs changed by texts such as `L=5 m`."""
        inputs = dict(self.inputs)
        names = list(self.settings)
        for setting in settings:
            name, value = _read_setting(setting)
            names.append(name)
            inputs[name] = settled(name, value, self.marks)
        return replace(self, inputs=inputs, settings=tuple(names))


def _read_setting(setting: str) -> tuple[nodes.Scalar, nodes.Node]:
    name, equals, value = (part.strip() for part in setting.partition("="))
    if not equals:
        raise InputError(_('Write {setting} as NAME=VALUE, like "L=5 m".', setting=quoted(setting)), Place("--set"))
    place = Place(f"--set {name}")
    if value.startswith(("{", "[")):
        return nodes.scalar(name, place), nodes.read_documents(value, place.file)[0]
    return nodes.scalar(name, place), nodes.scalar(value, place)


def read_members(path: str | Path) -> list[Member]:
    """The members of a YAML or JSON file. One without a name takes that of the file."""
    listed: list[nodes.Node] = []
    for document in nodes.read_documents(read_text(path), str(path)):
        if isinstance(document, nodes.Sequence):
            listed += document
        else:
            listed.append(document)
    if not listed:
        raise InputError(_("The file holds no member. `rulekit init CODE` writes one."), Place(str(path), 1))
    members = []
    for position, node in enumerate(listed, start=1):
        name = f"{Path(path).stem} {position}" if len(listed) > 1 else Path(path).stem
        try:
            members.append(_member(node, name))
        except PackError as error:  # the same complaints, but about a member
            raise InputError(error.text, error.place) from None
    marks = find_marks([_numbers_of(node) for node in listed])
    return [_with_marks(member, marks) for member in members]


def _numbers_of(node: nodes.Node) -> list[nodes.Node]:
    root = schema.mapping(node)
    return [root[key] for key in ("inputs", "stated", "tolerance") if key in root]


def _with_marks(member: Member, marks: Marks) -> Member:
    """A record or a search passes on the inputs alone, so what the rest of the file shows is written into them."""
    if not marks.decimal_comma and not marks.comma_in_name:
        return replace(member, marks=marks)
    inputs = {name: settled(name, raw, marks) for name, raw in member.inputs.items()}
    return replace(member, marks=marks, inputs=inputs)


def _member(node: nodes.Node, default_name: str) -> Member:
    root = schema.mapping(node, KEYS, _REQUIRED)
    for key in list(root):
        if root[key] in _BLANKS and key not in _REQUIRED:
            del root[key]

    def word(key: str, default: str = "") -> str:
        return schema.string(root.get(key, default))

    def pairs(key: str) -> dict[str, nodes.Node]:
        if root.get(key, "") == "":
            return {}
        return schema.mapping(root[key])

    return Member(
        root.place,
        name=word("name", default_name),
        code=nodes.scalar(word("code"), root["code"].place),
        project=word("project"),
        made_by=word("made_by"),
        checked_by=word("checked_by"),
        approved_by=word("approved_by"),
        inputs=pairs("inputs"),
        stated=pairs("stated"),
        source=schema.text_under(root, "source"),
        basis=schema.option(root["basis"], "published", "computed") if "basis" in root else "",
        expect=schema.mapping(root["expect"], _EXPECTED) if "expect" in root else {},
        tolerance=_tolerance(root["tolerance"]) if "tolerance" in root else 0.0,
    )


def _tolerance(node: nodes.Node) -> float:
    with schema.in_pack(node.place):
        tolerance = parse_quantity(schema.string(node), "tolerance", ONE)
        if not 0 <= tolerance < 0.5:
            raise InputError(_("The tolerance is from 0 to under 50 %. Write it like 1 %."))
    return tolerance
