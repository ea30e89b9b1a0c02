"""One message for every file that its reader cannot open."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl

from rulekit.errors import InputError, Place, quoted


@contextmanager
def reporting_damage(path: str, *faults: type[BaseException]) -> Iterator[None]:
    faults += (OSError, pl.exceptions.PolarsError, pl.exceptions.PanicException)
    try:
        yield
    except InputError:
        raise
    except faults as error:
        raise InputError(
            f"The file is damaged or protected, or holds no table: {quoted(error)}. Save it again.",
            f"El archivo está dañado o protegido, o no contiene una tabla: {quoted(error)}. Guárdelo de nuevo.",
            Place(path),
        ) from None
