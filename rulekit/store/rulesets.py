"""A pack as rows: the text of its files, its rules and their dependencies. And the way back."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from sqlmodel import Session, col, select

from rulekit.compiler.program import Program, compile_pack
from rulekit.errors import PackError, Place
from rulekit.packs.library import Source
from rulekit.packs.model import Pack, Rule
from rulekit.store.engines import insert
from rulekit.store.hashing import DamagedError, as_json, both, row_hash, storable, text_hash
from rulekit.store.tables import Dependency, Model, PackText, Ruleset, StoredRule, table
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr
from rulekit.texts import _


@dataclass(frozen=True)
class Rules:
    """A ruleset with all that its hash covers."""

    ruleset: Ruleset
    rules: list[tuple[Any, ...]]  # these two without their first column, the ruleset's hash
    dependencies: list[tuple[Any, ...]]
    texts: Mapping[str, str]

    @property
    def digests(self) -> dict[str, str]:
        return {code: layer["digest"] for code, layer in json.loads(self.ruleset.packs).items()}

    def by_key(self) -> dict[str, dict[str, Any]]:
        """Each rule's columns, with the keys of its definition among them."""
        rows = (dict(zip(table(StoredRule).columns.keys()[1:], row, strict=True)) for row in self.rules)
        return {row["rule"]: row | json.loads(row["definition"]) for row in rows}

    def compiled(self, folders: Mapping[str, str]) -> Program:
        """From the stored text alone. `folders` only name the layers in trails and messages."""
        layers = json.loads(self.ruleset.packs)

        def find(code: str, place: Place | None) -> Source:
            if code not in layers:
                raise PackError(_("The pack {code} is not stored.", code=code), place)
            files = {name: self.texts[key] for name, key in layers[code]["files"].items()}
            return Source(code, folders.get(code, code), files, is_stored=True)

        return compile_pack(self.ruleset.code, find)


def rules_of(pack: Pack) -> Rules:
    """Nothing here depends on the folder that the pack was read from, so an office stores it once."""
    texts, layers = dict[str, str](), {}
    for code, source in pack.sources.items():
        files = {name: text_hash(text) for name, text in sorted(source.files.items())}
        texts |= {key: source.files[name] for name, key in files.items()}
        layers[code] = {"digest": source.digest, "files": files}
    paths = {source.label(name): f"{code}/{name}" for code, source in pack.sources.items() for name in source.files}
    rules = [(position, *_row(rule, pack, paths)) for position, rule in enumerate(pack.rules.values())]
    edges = [(position, *map(storable, edge)) for position, edge in enumerate(_edges(pack))]
    title = as_json(both(pack.title))
    ruleset = Ruleset(hash="", code=pack.id, title=title, maturity=pack.maturity, packs=as_json(layers))
    ruleset.hash = row_hash(ruleset, rules, edges)
    return Rules(ruleset, rules, edges, texts)


def _edges(pack: Pack) -> Iterator[tuple[str, str]]:
    for key, rule in pack.rules.items():
        yield from ((key, need) for need in rule.needs())
        yield from ((name, key) for name in rule.gives)


def _shown(formula: Expr | None) -> str | None:
    return None if formula is None else show(formula)


def _row(rule: Rule, pack: Pack, paths: Mapping[str, str]) -> tuple[Any, ...]:
    definition = {
        "kind": rule.kind,
        "symbol": rule.symbol or rule.name,
        "description": both(rule.description),
        "limit": rule.limit,
        "applies": _shown(rule.applies),
        "range": _shown(rule.range),
        "scope": [{"applies": _shown(r.applies), "require": show(r.require), "ending": r.ending} for r in rule.scope],
        "cases": [
            {"when": _shown(c.when), "value": _shown(c.value), "ending": c.ending, "equation": c.equation}
            | ({"reason": both(c.reason)} if c.reason.en else {})
            for c in rule.cases
        ],
    }
    clause, file = rule.clause, paths[rule.place.file]
    words = (rule.key, rule.role, rule.name, rule.pack, pack.document_of(rule).en, clause.number, clause.title.en, file)
    return (*map(storable, words), rule.place.line, as_json(definition))


def write_rules(session: Session, rules: Rules) -> None:
    """Add what is not there yet, and make sure that what is there is sound."""
    key, connection = rules.ruleset.hash, session.connection()
    if not session.get(Ruleset, key):
        known = set(session.exec(select(PackText.hash).where(col(PackText.hash).in_(rules.texts))))
        insert(connection, PackText, [item for item in rules.texts.items() if item[0] not in known])
        connection.execute(table(Ruleset).insert(), rules.ruleset.model_dump())
        insert(connection, StoredRule, [(key, *row) for row in rules.rules])
        insert(connection, Dependency, [(key, *row) for row in rules.dependencies])
    read_rules(session, key)


def read_rules(session: Session, key: str) -> Rules:
    """Raises DamagedError unless every row matches the hash."""
    ruleset, short = session.get(Ruleset, key), str(key)[:12]
    rules, edges = children(session, StoredRule, key), children(session, Dependency, key)
    if not ruleset or row_hash(ruleset, rules, edges) != key:
        raise DamagedError(_("The stored rules {hash} have been edited or removed.", hash=short))
    layers = json.loads(ruleset.packs).items()
    names = {text: f"{code}/{name}" for code, layer in layers for name, text in layer["files"].items()}
    texts = dict(session.exec(select(PackText.hash, PackText.content).where(col(PackText.hash).in_(names))).all())
    for text, name in names.items():
        if text not in texts or text_hash(texts[text]) != text:
            raise DamagedError(_("The stored text of {name} has been edited or removed.", name=name))
    return Rules(ruleset, rules, edges, texts)


def children(session: Session, model: type[Model], parent: str | int) -> list[tuple[Any, ...]]:
    """The rows whose first column is `parent`, in order and without that column."""
    first, position, *rest = table(model).columns
    query = table(model).select().with_only_columns(position, *rest).where(first == parent).order_by(position)
    return list(map(tuple, session.connection().execute(query)))
