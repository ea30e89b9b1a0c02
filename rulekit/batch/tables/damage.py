"""One message for every file that its reader cannot open."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl

from rulekit.errors import InputError, Place, quoted
from rulekit.texts import _


@contextmanager
def reporting_damage(path: str, *faults: type[BaseException]) -> Iterator[None]:
    """Turn these faults of a reader, and the system's own, into an InputError."""
    faults += (OSError, pl.exceptions.PolarsError, pl.exceptions.PanicException)
    try:
        yield
    except InputError:
        raise
    except faults as error:
        raise InputError(
            _("The file is damaged or protected, or holds no table: {error}. Save it again.", error=quoted(error)),
            Place(path),
        ) from None
