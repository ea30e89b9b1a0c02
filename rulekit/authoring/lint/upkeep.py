"""Definitions that nothing uses, and missing references and translations."""

from collections.abc import Iterable, Iterator

from rulekit.authoring.lint.findings import Finding
from rulekit.errors import Place, nearest
from rulekit.packs import schema
from rulekit.packs.library import Source
from rulekit.packs.model import Pack, Rule
from rulekit.reading.nodes import Mapping, Node, Sequence
from rulekit.syntax import tree
from rulekit.texts import _

_TEXTS = (
    "title", "description", "reason", "jumps", "checked_against", "otherwise", "fails", "invalid", "out_of_scope",
    "missing", "says", "ask",
)  # fmt: skip
_NAMED = ("inputs", "define", "verify", "fields")
_HOLDERS = ("cases", "default", "table", "interpolate", "scope", "notes", "not_checked", "names")


def unused(code: str, own: Pack, others: Iterable[Pack]) -> Iterator[Finding]:
    """Inputs and definitions that lead to no verification, scope rule, note or output, here or in a later pack."""
    if not any(rule.role == "verify" or rule.output for rule in own.rules.values()):
        return  # a collection of formulas, any of which may be asked for
    idle = [rule for rule in own.having("input", "define") if rule.pack == code]
    used = _used(own)
    idle = [rule for rule in idle if (rule.place, rule.name) not in used]
    for pack in others if idle else ():
        # `use` may rename, so there a rule is known by its place alone
        elsewhere = {(place, name if code in pack.layers else "") for place, name in _used(pack)}
        idle = [rule for rule in idle if elsewhere.isdisjoint([(rule.place, rule.name), (rule.place, "")])]
        if not idle:
            return
    inherited = [rule.name for rule in own.having("input", "define") if rule.pack in own.layers[1:]]
    for rule in idle:
        message = _(
            "{name} is unused: no verification depends on it. Remove it, or mark it `output: true`.", name=rule.name
        )
        yield Finding("unused", rule.place, rule.name, message.then(nearest(rule.name, inherited)))


def _used(pack: Pack) -> set[tuple[Place, str]]:
    roots = (rule for rule in pack.rules.values() if not rule.is_quantity or rule.output or rule.action or rule.gives)
    waiting, reached = [pack.size_by, *(rule.key for rule in roots)], set()
    while waiting:
        if (key := waiting.pop()) in pack.rules and key not in reached:
            reached.add(key)
            waiting += pack.rules[key].mentions()
    return {(pack.rules[key].place, pack.rules[key].name) for key in reached}


def unreferenced(code: str, pack: Pack) -> Iterator[Finding]:
    for rule in (rule for rule in pack.having("input", "define", "verify") if rule.pack == code):
        for case in rule.cases:
            if rule.role == "input" and case.value and not (case.derived or case.reason.en):
                message = _(
                    "The default of {name} has no `reason`, which a result prints beside the assumption.",
                    name=rule.name,
                )
                yield Finding("reference", case.place, rule.name, message)
        if rule.role != "input" and not (rule.source.en or rule.clause.checked_against.en or _is_traceable(rule)):
            message = _(
                "{name} has no reference. Give its `equation` or `source`, or its clause's `checked_against`.",
                name=rule.name,
            )
            yield Finding("reference", rule.place, rule.name, message)


def _is_traceable(rule: Rule) -> bool:
    """For a bare constant or another name, the number of the clause is reference enough."""
    plain = tree.Number | tree.Name | tree.Word | tree.Truth | None
    return all(case.equation or isinstance(case.value, plain) for case in rule.cases)


def untranslated(source: Source) -> Iterator[Finding]:
    """A pack that is written in one language throughout is left in peace."""
    files = [("pack.yaml", source.files["pack.yaml"]), *source.clause_files()]
    texts = [found for name, text in files for found in _texts(schema.document(text, source.label(name)))]
    if not any(isinstance(node, Mapping) for __, node in texts):
        return
    for key, node in texts:
        lacking = [lang for lang in ("en", "es") if not (isinstance(node, Mapping) and node.get(lang))]
        if lacking and node != "":
            if isinstance(node, Mapping):
                cause = _("This `{key}` has no `{language}` translation.", key=key, language=lacking[0])
            else:
                cause = _("This `{key}` has no translation.", key=key)
            message = cause.then(_("Write it as {en: ..., es: ...}."))
            yield Finding("translation", node.place, key, message)


def _texts(node: Node) -> Iterator[tuple[str, Node]]:
    if isinstance(node, Sequence):
        yield from (found for item in node for found in _texts(item))
    for key, value in node.items() if isinstance(node, Mapping) else ():
        if key in _TEXTS or (key in ("source", "document") and isinstance(value, Mapping)):
            yield str(key), value
        elif key == "not_covered":
            yield from ((str(key), item) for item in schema.sequence(value))
        elif key in _NAMED:
            yield from (found for entry in schema.mapping(value).values() for found in _texts(entry))
        elif key in _HOLDERS:
            yield from _texts(value)
