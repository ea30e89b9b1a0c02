"""Which packs a pack builds on, by extending or using them, and which build on it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from rulekit.errors import Place, RulekitError
from rulekit.packs import schema
from rulekit.packs.clause_files import read_clause_file
from rulekit.packs.layers import assemble
from rulekit.packs.library import Library, Source
from rulekit.packs.model import Pack
from rulekit.reading.nodes import Mapping


def outline(pack_id: str, library: Library, layers: dict[str, Pack] | None = None) -> Pack:
    """A pack's rules, neither checked nor compiled, and without its catalogues: the quickest way to read them."""

    def find(name: str, place: Place | None) -> Source:
        source = library.source(name, place)
        files = {path: text for path, text in source.files.items() if not path.startswith("catalogues/")}
        return replace(source, files=files)

    return assemble(pack_id, find, layers)


def head_of(source: Source) -> Mapping:
    """The contents of the pack's pack.yaml."""
    return schema.mapping(schema.document(source.files["pack.yaml"], source.label("pack.yaml")))


def builds_on(source: Source) -> Iterator[str]:
    """The ids of the pack's parent and of the packs that it uses."""
    head = head_of(source)
    if "extends" in head:
        yield schema.string(head["extends"])
    for name, text in source.clause_files():
        if "use:" in text or '"use"' in text:  # parsing every file would be slow
            uses = read_clause_file(text, source.label(name), source.id).uses
            yield from (schema.string(use["pack"]) for use in uses if "pack" in use)


def dependents(pack_id: str, library: Library) -> list[str]:
    """The packs that build on one, the nearest first. A pack that cannot be read is left for its own checks."""
    sources: dict[str, Source] = {}
    for other in library.all:
        with suppress(RulekitError):
            sources[other] = library.source(other)
    found = [pack_id]
    for base in found:  # the list grows as it is walked
        for other, source in sources.items():
            if other not in found and _builds_directly_on(source, base):
                found.append(other)
    return found[1:]


def _builds_directly_on(source: Source, base: str) -> bool:
    if not any(base in text for text in source.files.values()):  # this spares most packs from being parsed
        return False
    try:
        return base in builds_on(source)
    except RulekitError:
        return False
