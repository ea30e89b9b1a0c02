"""As `engine.overrides`, for many members: a tabulated property does not outlive the dimension that it came from."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from rulekit.engine.overrides import FAR_BELOW, ROUNDING, Influence
from rulekit.engine.rows import ReadRow, row_named, sensitive_to
from rulekit.errors import InputError
from rulekit.status import Status
from rulekit.vector.frames import ArrayProgram, GivenColumn
from rulekit.vector.masks import Mask, Positions, both, opposite, settled
from rulekit.vector.operations import choose
from rulekit.vector.stops import or_zero

MembersByCell = defaultdict[str, NDArray[np.bool_]]


def drop_outdated_cells(
    arrays: ArrayProgram, supplier: int, positions: Positions, names: Sequence[object], given: dict[int, GivenColumn]
) -> None:
    """Each member takes the catalogue row that its position in `names` gives. `given` is changed in place."""
    program = arrays.program
    sensitive = sensitive_to(program, supplier) & given.keys()
    overridden = [rule_number for rule_number in sensitive if given[rule_number].typed is not False]
    if not overridden:
        return

    def no_members() -> MembersByCell:
        return defaultdict(lambda: np.zeros(len(positions), bool))

    # An outdated cell is either derived from its formula or asked for.
    derived_by_change, asked_by_change = no_members(), no_members()
    derived_by_lowering, asked_by_lowering = no_members(), no_members()
    too_large = no_members()
    for members, row in _rows_in_use(arrays, supplier, positions, names):
        for rule_number in overridden:
            name = program.rules[rule_number].name
            override = given[rule_number].at(members)
            if rule_number in row.largest:
                too_large[name][members] = np.logical_and(override.typed, override.value > row.largest[rule_number])
            influence = row.influences(program).get(name)
            if influence is None:
                continue
            changed, lowered = _changed_and_lowered(arrays, influence, override)
            for members_by_cell, cells, mask in (
                (derived_by_change, influence.if_changed.derived, changed),
                (asked_by_change, influence.if_changed.asked, changed),
                (derived_by_lowering, influence.if_lowered.derived, lowered),
                (asked_by_lowering, influence.if_lowered.asked, lowered),
            ):
                for cell in cells:
                    members_by_cell[cell][members] |= mask
    for name in {*derived_by_change, *asked_by_change, *derived_by_lowering, *asked_by_lowering}:
        asked = asked_by_change[name] | (asked_by_lowering[name] & ~derived_by_change[name])
        derived = (derived_by_change[name] | derived_by_lowering[name]) & ~asked
        _drop(arrays, program.index[name], settled(asked), settled(derived), given)
    for name, is_too_large in too_large.items():
        _refuse(arrays, program.index[name], settled(is_too_large), given)


def _refuse(arrays: ArrayProgram, cell: int, is_bad: Mask, given: dict[int, GivenColumn]) -> None:
    if is_bad is not False:
        stop = choose(is_bad, arrays.code(Status.INVALID, cell, "value"), or_zero(given[cell].stop))
        given[cell] = given[cell]._replace(stop=stop)


def _drop(arrays: ArrayProgram, cell: int, asked: Mask, derived: Mask, given: dict[int, GivenColumn]) -> None:
    value, present, typed, stop = given[cell]
    asked = both(asked, opposite(typed))
    if asked is not False:
        stop = choose(asked, arrays.code(Status.INCOMPLETE, cell, "value"), or_zero(stop))
    present = settled(both(present, opposite(both(derived, opposite(typed)))))
    if present is False:
        del given[cell]
    else:
        given[cell] = GivenColumn(value, present, typed, stop)


def _rows_in_use(
    arrays: ArrayProgram, supplier: int, positions: Positions, names: Sequence[object]
) -> Iterator[tuple[Positions, ReadRow]]:
    """For each catalogue row in use, its members and the row itself."""
    order = np.argsort(positions, kind="stable")
    entries, starts = np.unique(positions[order], return_index=True)
    for entry, members in zip(entries, np.split(order, starts[1:]), strict=True):
        if entry >= 0:
            with suppress(InputError):  # an unknown name has its own stop, and cells written by hand are no row
                yield members, row_named(arrays.program, supplier, names[entry])


def _changed_and_lowered(arrays: ArrayProgram, influence: Influence, override: GivenColumn) -> tuple[Mask, Mask]:
    """The members whose override differs from the row's own value, and those where it is far lower."""
    usual = influence.usual
    changed: Mask = True
    lowered: Mask = True
    if isinstance(usual, float):
        changed = np.abs(override.value - usual) > ROUNDING * abs(usual)
        lowered = override.value < FAR_BELOW * usual
    elif isinstance(usual, str | bool):
        code = arrays.words.get(usual, -1) if isinstance(usual, str) else usual
        changed = lowered = np.not_equal(override.value, code)
    return np.logical_and(override.typed, changed), np.logical_and(override.typed, lowered)
