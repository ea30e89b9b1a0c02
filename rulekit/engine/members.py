"""Member files: one YAML or JSON document for each member."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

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
_BLANKS = ("null", "~")  # how JSON and YAML write no value


@dataclass(frozen=True)
class Member:
    place: Place
    code: str
    inputs: dict[str, Any]
    name: str = ""
    stated: dict[str, Any] = field(default_factory=dict)
    tolerance: float = 0.0
    source: Text = NO_TEXT
    project: str = ""
    made_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    basis: str = ""  # of an example: published or computed
    expect: dict[str, Any] = field(default_factory=dict)  # of an example: status, governing, of
    marks: Marks = field(default_factory=Marks)  # how the numbers of its whole file are written
    settings: tuple[str, ...] = ()  # the names of the inputs that `with_settings` gave

    def program(self, packs: Folders = None) -> Program:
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

    def inputs_for(self, program: Program) -> dict[str, Any]:
        """The inputs, less those that a setting replaces under another of their names."""
        inputs = self.inputs
        for setting in self.settings:
            if setting in inputs:
                number = number_of(program, setting, inputs[setting])
                same = {name for name, raw in inputs.items() if number_of(program, name, raw) == number}
                latest = [name for name in self.settings if name in same][-1]
                inputs = {name: raw for name, raw in inputs.items() if name == latest or name not in same}
        return inputs

    def with_settings(self, settings: Iterable[str]) -> "Member":
        """The member with inputs changed by texts such as `L=5 m`."""
        inputs, names = dict(self.inputs), list(self.settings)
        for setting in settings:
            name, equals, value = (part.strip() for part in setting.partition("="))
            place = Place(f"--set {name}")
            if not equals:
                raise InputError(
                    _('Write {setting} as NAME=VALUE, like "L=5 m".', setting=quoted(setting)), Place("--set")
                )
            structured = value.startswith(("{", "["))
            node = nodes.read_documents(value, place.file)[0] if structured else nodes.scalar(value, place)
            names.append(nodes.scalar(name, place))
            inputs[names[-1]] = settled(name, node, self.marks)
        return replace(self, inputs=inputs, settings=tuple(names))


def read_members(path: str | Path) -> list[Member]:
    documents = nodes.read_documents(read_text(path), str(path))
    listed = [item for node in documents for item in (node if isinstance(node, nodes.Sequence) else [node])]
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


def _member(node: nodes.Node, name: str) -> Member:
    root = schema.mapping(node, KEYS, ("code", "inputs"))
    for key in [key for key in root if root[key] in _BLANKS and key not in ("code", "inputs")]:
        del root[key]
    found: dict[str, Any] = {"name": name} | {key: schema.string(root[key]) for key in _WORDS if key in root}
    found |= {key: schema.mapping(root[key]) for key in ("inputs", "stated") if root.get(key, "") != ""}
    found["code"] = nodes.scalar(found["code"], root["code"].place)
    if "source" in root:
        found["source"] = schema.text(root["source"])
    if "basis" in root:
        found["basis"] = schema.option(root["basis"], "published", "computed")
    if "expect" in root:
        found["expect"] = schema.mapping(root["expect"], ("status", "governing", "of"))
    if "tolerance" in root:
        with schema.in_pack(root["tolerance"].place):
            found["tolerance"] = parse_quantity(schema.string(root["tolerance"]), "tolerance", ONE)
            if not 0 <= found["tolerance"] < 0.5:
                raise InputError(_("The tolerance is from 0 to under 50 %. Write it like 1 %."))
    return Member(root.place, inputs=found.pop("inputs", {}), **found)
