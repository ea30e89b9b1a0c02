"""The languages of rulekit's own messages. Each is one gettext file, locale/LANG.po, which is read when first used."""

import gettext
from functools import lru_cache
from io import BytesIO
from pathlib import Path

ENGLISH = "en"  # the language of the source, which needs no file
FOLDER = Path(__file__).with_name("locale")


def languages() -> list[str]:
    """English first, then every language that has a file."""
    translated = {path.stem for path in FOLDER.glob("*.po")}
    return [ENGLISH, *sorted(translated - {ENGLISH})]


@lru_cache(maxsize=32)
def translations_for(lang: str) -> gettext.NullTranslations:
    """What the file lacks, or marks as fuzzy, stays in English. So does everything in a language without a file."""
    if lang == ENGLISH or lang not in languages():
        return gettext.NullTranslations()
    import polib  # here, because a run in English should not pay for it

    entries = polib.pofile(str(FOLDER / f"{lang}.po"), encoding="utf-8")
    entries.metadata["Content-Type"] = "text/plain; charset=UTF-8"  # without it, gettext would take the file for ASCII
    return gettext.GNUTranslations(BytesIO(entries.to_binary()))


def language_tag(lang: str) -> str:
    """What a page declares that it is written in, as in <html lang="es">: the `Language` of the file's header."""
    declared = translations_for(lang).info().get("language") or ENGLISH
    return declared.replace("_", "-")
