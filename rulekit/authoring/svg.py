"""A drawing laid out in columns, from left to right, so that SVG needs no Graphviz."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from textwrap import shorten

import networkx as nx

from rulekit.authoring.drawing import FILLS, Drawing, DrawingBox
from rulekit.presentation.graph_layout import in_layers, positions
from rulekit.presentation.svg import plain_text

BOX_HEIGHT = 36
BOX_ROOM = 46  # the height that a box takes in its column
LANE_ROOM = 8  # the same for arrows that only pass through
COLUMN_GAP = 64
MARGIN = 16


@dataclass(frozen=True, order=True)
class _Slot:
    """A place in a column: for a box, or for a lane that arrows pass through."""

    column: int
    kind: str  # box; lane, which the arrows of one box share; or return, for one arrow that points back
    owner: int  # the index of that box or arrow


@dataclass(frozen=True)
class _Route:
    slots: list[_Slot]  # from left to right
    points_back: bool


def svg(drawing: Drawing) -> str:
    """The drawing as an SVG document."""
    boxes = _box_slots(drawing)
    routes = [_route(index, boxes[start], boxes[end]) for index, (start, end) in enumerate(drawing.arrows)]
    y = _heights(boxes, routes)
    widths = [0.0] * (max((slot.column for slot in boxes), default=0) + 1)
    for box, slot in zip(drawing.boxes, boxes, strict=True):
        widths[slot.column] = max(widths[slot.column], _width(box))
    x = list(accumulate((width + COLUMN_GAP for width in widths), initial=float(MARGIN)))
    width = round(x[-1] - COLUMN_GAP + MARGIN)
    height = round(max(y.values(), default=0) + BOX_HEIGHT / 2 + MARGIN)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        'font-family="Helvetica, Arial, DejaVu Sans, sans-serif">',
        f'<title>{plain_text(drawing.title)}</title><rect width="{width}" height="{height}" fill="#fff"/>',
        '<defs><marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" '
        'orient="auto-start-reverse"><path d="M0 0L8 4L0 8z" fill="#667"/></marker></defs>',
        '<g fill="none" stroke="#889">',
        *_arrows(routes, x, y, widths),
        "</g>",
    ]
    for box, slot in zip(drawing.boxes, boxes, strict=True):
        lines.append(_box(box, x[slot.column], y[slot] - BOX_HEIGHT / 2, widths[slot.column]))
    return "\n".join([*lines, "</svg>"])


def _box_slots(drawing: Drawing) -> list[_Slot]:
    """Clauses can need each other. The order of a depth-first search then decides which arrow points back."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_nodes_from(range(len(drawing.boxes)))
    graph.add_edges_from(drawing.arrows)
    order = list(nx.dfs_postorder_nodes(graph))[::-1]
    rank = {index: position for position, index in enumerate(order)}
    forwards = [(start, end) if rank[start] < rank[end] else (end, start) for start, end in drawing.arrows]
    columns = in_layers(dict.fromkeys(order, BOX_ROOM), forwards)
    slots = []
    for column, indices in enumerate(columns):
        slots += [_Slot(column, "box", index) for index in indices]
    return sorted(slots, key=lambda slot: slot.owner)


def _route(index: int, start: _Slot, end: _Slot) -> _Route:
    if start.column < end.column:
        lanes = [_Slot(column, "lane", start.owner) for column in range(start.column + 1, end.column)]
        return _Route([start, *lanes, end], points_back=False)
    lanes = [_Slot(column, "return", index) for column in range(end.column + 1, start.column)]
    return _Route([end, *lanes, start], points_back=True)


def _heights(boxes: list[_Slot], routes: list[_Route]) -> dict[_Slot, float]:
    links = sorted({link for route in routes for link in pairwise(route.slots)})
    slots = sorted({*boxes, *(slot for route in routes for slot in route.slots)})
    sizes = {slot: BOX_ROOM if slot.kind == "box" else LANE_ROOM for slot in slots}
    columns: dict[int, list[_Slot]] = {}
    for slot in slots:
        columns.setdefault(slot.column, []).append(slot)
    return {slot: MARGIN + height for slot, height in positions(list(columns.values()), sizes, links).items()}


def _arrows(routes: list[_Route], x: list[float], y: dict[_Slot, float], widths: list[float]) -> list[str]:
    """A stretch that several arrows share is drawn once."""
    heads: dict[str, set[str]] = {}
    for route in routes:
        for left, right in pairwise(route.slots):
            start = x[left.column] + widths[left.column]
            end = x[right.column]
            middle = (start + end) / 2
            path = f"M{start:.0f} {y[left]:.0f}C{middle:.0f} {y[left]:.0f} {middle:.0f} {y[right]:.0f}"
            path += f" {end:.0f} {y[right]:.0f}"
            if right.kind != "box":
                path += f"h{widths[right.column]:.0f}"
            markers = heads.setdefault(path, set())
            if route.points_back and left.kind == "box":
                markers.add(' marker-start="url(#head)"')
            if not route.points_back and right.kind == "box":
                markers.add(' marker-end="url(#head)"')
    return [f'<path d="{path}"{"".join(sorted(markers))}/>' for path, markers in heads.items()]


def _width(box: DrawingBox) -> float:
    """An estimate from the mean width of a character in each of its two fonts, as no font is at hand to measure."""
    return max(7.6 * len(box.name), 5.6 * len(_caption(box))) + 16


def _caption(box: DrawingBox) -> str:
    return shorten(box.caption, 40, placeholder="...")


def _box(box: DrawingBox, left: float, top: float, width: float) -> str:
    return (
        f'<g transform="translate({left:.0f} {top:.0f})"><rect width="{width:.0f}" height="{BOX_HEIGHT}" rx="5" '
        f'fill="{FILLS[box.role]}" stroke="#444" stroke-width="{box.border}"/>'
        f'<text x="8" y="15" font-size="12">{plain_text(box.name)}</text>'
        f'<text x="8" y="29" font-size="10" fill="#555">{plain_text(_caption(box))}</text></g>'
    )
