"""What the user may say about the tables, and about how to run them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from rulekit.errors import InputError, quoted
from rulekit.packs.library import Folders
from rulekit.texts import _


@dataclass(frozen=True)
class Options:
    """The options of `rulekit batch` that say how tables are read and run. docs/batch.md describes them."""

    packs: Folders = None
    layout: str | None = None  # an id or a YAML file
    sheets: Sequence[str] = ()  # of the forces' workbook
    combinations: Sequence[str] = ()  # names, with * and ?
    positive: str | None = None
    swap_axes: bool = False
    decimal: str | None = None
    ignore_columns: Sequence[str] = ()
    neglect: Mapping[str, str] = field(default_factory=dict)  # a force, and the size up to which it counts as zero
    workers: int = 1
    scheduler: str | None = None
    table_units: str | None = None  # of an export whose columns have none, as in "kN,m"

    def __post_init__(self) -> None:
        for name in ("sheets", "combinations", "ignore_columns"):
            value = getattr(self, name)
            object.__setattr__(self, name, (value,) if isinstance(value, str) else tuple(map(str, value)))
        for name, allowed in (("positive", ("tension", "compression")), ("decimal", ("comma", "point"))):
            if (value := getattr(self, name)) not in (None, *allowed):
                raise InputError(
                    _(
                        "{name} is {first} or {second}, not {value}.",
                        name=name,
                        first=allowed[0],
                        second=allowed[1],
                        value=quoted(value),
                    )
                )
