"""A drawing to scale as SVG: its shapes, centre lines and dimensions. Points are complex numbers, as in `shapes`."""

from collections import Counter
from typing import NamedTuple

from rulekit.presentation import svg
from rulekit.presentation.typesetting import spelt
from rulekit.report.shapes import NoShapeError, Shape

PAINT = {"steel": "#8ea6bf", "concrete": "#e6e3dc", "bar": "#3a4450", "void": "#ffffff"}
OFFSET = 21  # between dimension lines
MARGIN = 8  # round the drawing
_OUTWARDS = {"left": -1 + 0j, "right": 1 + 0j, "top": 1j, "bottom": -1j}


class DimensionLine(NamedTuple):
    """A dimension beside the drawing."""

    side: str
    ends: tuple[float, ...]  # along that side, in base units
    markup: str  # its text


def draw_shapes(shapes: list[Shape], axes: list[tuple[str, ...]], dimensions: list[DimensionLine], title: str) -> str:
    """Each item of `axes` has the letters of a level and an upright centre line."""
    frame = _Frame(shapes, dimensions)
    elements = []
    for shape in shapes:
        points = " ".join(svg.place(frame.at(point)) for point in shape.points)
        elements.append(svg.element("polygon", points=points, fill=PAINT[shape.fill], stroke=svg.INK, stroke_width=0.7))
    for level_letter, upright_letter in axes:
        elements += _centre_line(frame, level_letter, frame.low.real, frame.high.real, direction=1)
        elements += _centre_line(frame, upright_letter, frame.low.imag, frame.high.imag, direction=1j)
    drawn_on_side: Counter[str] = Counter()
    for dimension in dimensions:
        drawn_on_side[dimension.side] += 1
        elements += _dimension(frame, dimension, drawn_on_side[dimension.side])
    return svg.canvas(elements, title)


class _Frame:
    """Fits the shapes into the canvas, with room at each side for its dimensions."""

    def __init__(self, shapes: list[Shape], dimensions: list[DimensionLine]) -> None:
        points = [point for shape in shapes for point in shape.points]
        if not points:
            raise NoShapeError
        xs = [point.real for point in points]
        ys = [point.imag for point in points]
        self.low = complex(min(xs), min(ys))
        self.high = complex(max(xs), max(ys))
        size = self.high - self.low
        if not (size.real > 0 and size.imag > 0):
            raise NoShapeError
        counts = Counter(dimension.side for dimension in dimensions)
        room = {side: _room_for(counts[side]) for side in _OUTWARDS}
        width = svg.WIDTH - room["left"] - room["right"]
        height = svg.HEIGHT - room["top"] - room["bottom"]
        self.scale = min(width / size.real, height / size.imag)
        self.middle = complex(room["left"] + width / 2, -room["top"] - height / 2)

    def at(self, point: complex, shift: complex = 0) -> svg.Coordinates:
        """Where a point of the section is on the canvas, whose y runs downwards. `shift` is in the canvas's units."""
        placed = self.middle + (point - (self.low + self.high) / 2) * self.scale + shift
        return placed.real, -placed.imag


def _room_for(dimensions: int) -> int:
    if dimensions == 0:
        return MARGIN + OFFSET  # for the letter of an axis
    return MARGIN + OFFSET * dimensions + 4


def _centre_line(frame: _Frame, letter: str, low: float, high: float, direction: complex) -> list[str]:
    start = low * direction
    end = high * direction
    line = [frame.at(start, -7 * direction), frame.at(end, 9 * direction)]
    return [
        svg.polyline(line, svg.QUIET, 0.5, stroke_dasharray="9 2 1.5 2"),
        svg.text(frame.at(end, 17 * direction - 3.5j), svg.symbol(spelt(letter)), size=13),
    ]


def _dimension(frame: _Frame, dimension: DimensionLine, rank: int) -> list[str]:
    """`rank` is 1 for the dimension nearest to the shapes on its side."""
    outwards = _OUTWARDS[dimension.side]
    edge = frame.low if dimension.side in ("left", "bottom") else frame.high
    is_upright = dimension.side in ("left", "right")
    if is_upright:
        feet = [complex(edge.real, end) for end in dimension.ends]
    else:
        feet = [complex(end, edge.imag) for end in dimension.ends]
    reach = outwards * (OFFSET * rank - 9)
    elements = [svg.polyline([frame.at(foot, reach) for foot in feet], svg.QUIET, 0.6)]
    for foot in feet:
        extension_line = [frame.at(foot, 3 * outwards), frame.at(foot, reach + 3 * outwards)]
        tick = [frame.at(foot, reach - 2.5 - 2.5j), frame.at(foot, reach + 2.5 + 2.5j)]
        elements += [svg.polyline(extension_line, svg.QUIET, 0.4), svg.polyline(tick, svg.INK, 0.9)]
    # Text rises from its baseline, so on these two sides the baseline must clear the line by the text's height.
    gap = 13 if dimension.side in ("right", "bottom") else 5
    x, y = frame.at(sum(feet) / 2, reach + outwards * gap)
    angle = -90 if is_upright else 0
    elements.append(svg.text((x, y), dimension.markup, size=12, transform=f"rotate({angle} {x:.2f} {y:.2f})"))
    return elements
