"""The statuses of a member, in the one order that everything ranks them by."""

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """From the mildest to the gravest. Where several apply, the gravest is reported."""

    NOT_APPLICABLE = "not_applicable"  # of one verification
    EVALUATED = "evaluated"  # quantities were computed, and nothing was verified
    PASS = "pass"
    INCOMPLETE = "incomplete"
    OUT_OF_SCOPE = "out_of_scope"
    ERROR = "error"
    INVALID = "invalid"  # bad input: a single check raises InputError, and a batch reports an `error`
    FAIL = "fail"

    @property
    def gravity(self) -> int:
        return _GRAVITY[self]

    @property
    def is_verdict(self) -> bool:
        return self in (Status.PASS, Status.FAIL)


_GRAVITY = {status: position for position, status in enumerate(Status)}
# Those that a checked member can have, the gravest first.
OF_MEMBERS = tuple(
    status for status in reversed(Status) if status.gravity >= Status.PASS.gravity and status != Status.INVALID
)


def gravest(statuses: Iterable[Status], otherwise: Status) -> Status:
    return max(statuses, key=_GRAVITY.__getitem__, default=otherwise)
