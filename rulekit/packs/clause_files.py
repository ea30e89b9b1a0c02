"""A clause file taken apart into its entries, with templates expanded."""

from dataclasses import dataclass, replace
from hashlib import sha256

from rulekit.errors import PackError, Place
from rulekit.packs import schema, templates
from rulekit.packs.model import TAG_MARK, Clause, OtherName, Role, Rule
from rulekit.packs.other_names import read_other_names
from rulekit.reading.nodes import Mapping, place_of
from rulekit.texts import NO_TEXT, _

MAX_ENTRIES = 10_000
_NAMED: dict[str, Role] = {"inputs": "input", "define": "define", "verify": "verify"}
_LISTED: dict[str, Role] = {"scope": "scope", "notes": "note", "not_checked": "not_checked"}
KEYS = ("clause", "title", "document", "checked_against", "for", "use", "names", *_NAMED, *_LISTED)


@dataclass(frozen=True)
class ClauseFile:
    entries: list[tuple[Rule, Mapping]]  # a blank rule, and the YAML that fills it
    uses: list[Mapping]
    other_names: list[OtherName]


def read_clause_file(text: str, label: str, pack: str) -> ClauseFile:
    root = schema.mapping(schema.document(text, label), KEYS)
    clause = Clause(
        schema.string(root.get("clause", "")),
        *(schema.text(root[key]) if key in root else NO_TEXT for key in ("title", "document", "checked_against")),
    )
    rows, entries = templates.read_rows(root.get("for")), []
    for section in [section for section in _NAMED if section in root]:
        for key, node in schema.mapping(root[section]).items():
            place = place_of(key) or node.place
            for name, entry in templates.expand(key, node, rows):
                entries.append((Rule(schema.name(name, place), _NAMED[section], clause, pack, place), entry))
            limit_entries(len(entries), place)
    for section in [section for section in _LISTED if section in root]:
        for node in schema.sequence(root[section]):
            for __, entry in templates.expand("", node, rows):
                name = schema.name(entry["id"], node.place) if "id" in entry else _anonymous(clause, entry)
                entries.append((Rule(name, _LISTED[section], clause, pack, node.place), entry))
            limit_entries(len(entries), node.place)
    guards = tuple(rule.key for rule, __ in entries if rule.role == "scope")
    uses: list[Mapping] = []
    for node in schema.sequence(root["use"]) if "use" in root else ():
        uses += (entry for __, entry in templates.expand("", node, rows))
        limit_entries(len(uses), node.place)
    other_names: list[OtherName] = []
    for node in schema.sequence(root["names"]) if "names" in root else ():
        for __, entry in templates.expand("", node, rows):
            other_names += read_other_names(entry)
        limit_entries(len(other_names), node.place)
    return ClauseFile(
        [(replace(rule, guards=guards) if rule.role in ("define", "verify") else rule, node) for rule, node in entries],
        uses,
        other_names,
    )


def limit_entries(count: int, place: Place) -> None:
    if count > MAX_ENTRIES:
        raise PackError(_("The pack is over the limit of {limit} entries.", limit=MAX_ENTRIES), place)


def _anonymous(clause: Clause, entry: Mapping) -> str:
    """A name that does not depend on the file's name or on the entry's position in it."""
    digest = sha256(repr(schema.unplaced(entry)).encode()).hexdigest()
    return clause.number + TAG_MARK + digest[:8]
