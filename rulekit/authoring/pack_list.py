"""What `pack list` prints: a line for each pack within reach, without loading any of them."""

from dataclasses import dataclass

from rulekit.authoring.listing import ABSTRACT
from rulekit.authoring.related_packs import builds_on, head_of
from rulekit.errors import RulekitError
from rulekit.packs import schema
from rulekit.packs.library import Folders, Library
from rulekit.texts import NO_TEXT, Text, _


@dataclass(frozen=True)
class ListedPack:
    """A pack as its pack.yaml describes it, or the error that kept that file from being read."""

    id: str
    folder: str
    title: Text = NO_TEXT
    extends: str = ""
    maturity: str = "stable"
    abstract: bool = False
    error: Text = NO_TEXT

    def row(self, lang: str) -> list[str]:
        """Its id and its title, with what a reader should know before choosing it."""
        if self.error.en:
            return [self.id, f"error: {self.error(lang)}"]
        title = self.title(lang)
        marks = []
        if self.extends:
            marks.append(_("extends {parent}", parent=self.extends)(lang))
        if self.abstract:
            marks.append(ABSTRACT(lang))
        if self.maturity == "provisional" and "provisional" not in title:
            marks.append("provisional")
        if marks:
            title += f" ({', '.join(marks)})"
        return [self.id, title]

    def to_dict(self, lang: str) -> dict[str, object]:
        """As `pack list --json` gives it."""
        return vars(self) | {
            "title": self.title(lang),
            "extends": self.extends or None,
            "error": self.error(lang) or None,
        }


def entries(packs: Folders = None) -> list[ListedPack]:
    """Every pack within reach. One that cannot be read is listed with its error."""
    library = Library(packs)
    listed: dict[str, ListedPack] = {}

    def entry(pack_id: str) -> ListedPack:
        if pack_id not in listed:
            folder = str(library.folder(pack_id))
            listed[pack_id] = ListedPack(pack_id, folder)  # a stand-in, so that a cycle of packs ends
            try:
                listed[pack_id] = read(pack_id)
            except RulekitError as error:
                listed[pack_id] = ListedPack(pack_id, folder, error=error.with_place())
        return listed[pack_id]

    def read(pack_id: str) -> ListedPack:
        source = library.source(pack_id)
        head = schema.mapping(head_of(source), required=["title"])
        parent = schema.string(head.get("extends", ""))
        stated = schema.string(head["maturity"]) if "maturity" in head else ""
        # A stated maturity replaces that of the parent, but never that of a pack that is used.
        inherited = [entry(base).maturity for base in builds_on(source) if base != parent or not stated]
        maturity = "provisional" if "provisional" in (stated, *inherited) else "stable"
        abstract = "abstract" in head and schema.truth(head["abstract"])
        return ListedPack(pack_id, source.folder, schema.text(head["title"]), parent, maturity, abstract)

    return [entry(pack_id) for pack_id in library.all]
