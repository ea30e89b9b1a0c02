"""Where the nodes of a directed graph go: in layers that every edge crosses forwards, and with few crossings.

A layer may be a row or a column. A node's `size` and its position are measured along its layer.
"""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import accumulate
from statistics import fmean
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
ONE_SIDED_SWEEPS = 8  # these untangle
TWO_SIDED_SWEEPS = 4  # these straighten


def in_layers(sizes: Mapping[Key, float], edges: Iterable[tuple[Key, Key]], room: float = math.inf) -> list[list[Key]]:
    """Each node goes in the last layer that has `room` for it and comes before all that it leads to.

    `sizes` must list the start of each edge before its end.
    """
    sources: dict[Key, list[Key]] = {node: [] for node in sizes}
    for start, end in edges:
        sources[end].append(start)
    from_the_end: list[list[Key]] = []
    least_depth = dict.fromkeys(sizes, 0)
    for node in reversed(list(sizes)):
        depth = least_depth[node]
        while depth < len(from_the_end) and sum(sizes[other] for other in [*from_the_end[depth], node]) > room:
            depth += 1
        if depth == len(from_the_end):
            from_the_end.append([])
        from_the_end[depth].insert(0, node)
        for source in sources[node]:
            least_depth[source] = max(least_depth[source], depth + 1)
    return from_the_end[::-1]


def positions(
    layers: Sequence[Sequence[Key]],
    sizes: Mapping[Key, float],
    edges: Iterable[tuple[Key, Key]],
    room: float = math.inf,
) -> dict[Key, float]:
    """The centre of each node, from 0 to `room`. Sweeps to and fro draw each node towards its neighbours."""
    before: dict[Key, list[Key]] = {node: [] for node in sizes}
    after: dict[Key, list[Key]] = {node: [] for node in sizes}
    for start, end in edges:
        before[end].append(start)
        after[start].append(end)
    both = {node: before[node] + after[node] for node in sizes}
    ordered = [list(layer) for layer in layers]
    centre = dict.fromkeys(sizes, 0.0)
    for sweep in range(ONE_SIDED_SWEEPS + TWO_SIDED_SWEEPS):
        forwards = sweep % 2 == 1
        neighbours = before if forwards else after
        if sweep >= ONE_SIDED_SWEEPS:
            neighbours = both
        for layer in ordered if forwards else reversed(ordered):
            wanted = {node: fmean(centre[other] for other in neighbours[node] or [node]) for node in layer}
            layer.sort(key=wanted.__getitem__)
            centre |= _side_by_side(layer, sizes, wanted, room)
    start_of_all = min((centre[node] - sizes[node] / 2 for node in sizes), default=0.0)
    return {node: position - start_of_all for node, position in centre.items()}


def _side_by_side(
    layer: list[Key], sizes: Mapping[Key, float], wanted: Mapping[Key, float], room: float
) -> dict[Key, float]:
    """As near to where they are wanted as can be without overlapping, and within room / 2 of zero."""
    ends = list(accumulate(sizes[node] for node in layer))
    packed = [end - sizes[node] / 2 for node, end in zip(layer, ends, strict=True)]
    shifts = [wanted[node] - position for node, position in zip(layer, packed, strict=True)]
    # Nodes stay apart if their shifts never decrease. Pushing either way achieves that, and the mean favours neither.
    pushed_on = accumulate(shifts, max)
    pushed_back = reversed(list(accumulate(reversed(shifts), min)))
    placed = {}
    for node, position, on, back in zip(layer, packed, pushed_on, pushed_back, strict=True):
        shift = min((on + back) / 2, room / 2 - ends[-1])
        placed[node] = position + max(shift, -room / 2)
    return placed
