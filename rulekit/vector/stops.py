"""Why rows have no value. An array holds a small code for each row, where a single check holds a `Stop`."""

from typing import Literal, NamedTuple

from rulekit.status import Status
from rulekit.vector.masks import Mask, settled
from rulekit.vector.operations import RowValues

# None when no row has stopped. Otherwise the code of each row's StopCause, with 0 for the rows that go on.
StopCodes = RowValues

Detail = Literal["absent", "case", "cases", "fault", "field", "range", "scope", "unchecked", "value"]


class StopCause(NamedTuple):
    status: Status
    rule_number: int
    detail: Detail
    position: int = 0  # of the case or the requirement, which has the message


GOING_ON = StopCause(Status.EVALUATED, 0, "value")  # what the code 0 stands for


def unstopped(codes: StopCodes) -> Mask:
    return True if codes is None else settled(codes == 0)


def or_zero(codes: StopCodes) -> StopCodes:
    return 0 if codes is None else codes
