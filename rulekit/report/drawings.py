"""Drawings to scale: outlines, circles, centre lines and dimensions."""

import cmath
import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rulekit.engine.formula_numbers import attempt
from rulekit.presentation import svg
from rulekit.presentation.typesetting import spelt
from rulekit.report.coordinates import coordinates
from rulekit.report.figures import Part
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Context, each_record

PAINT = {"steel": "#8ea6bf", "concrete": "#e6e3dc", "bar": "#3a4450", "void": "#ffffff"}
OFFSET = 21  # between dimension lines
MARGIN = 8  # round the drawing
ARC = 6  # chords in a rounded corner
_OUTWARDS = {"left": -1 + 0j, "right": 1 + 0j, "top": 1j, "bottom": -1j}


class DrawingMark(NamedTuple):
    """The axes of a drawing, or one of its dimensions."""

    part: Part
    ends: tuple[float, ...] = ()
    markup: str = ""  # the dimension's text


class NoShapeError(Exception):
    """A dimension has no value. Half a section would mislead, so none of it is drawn."""


@dataclass(frozen=True)
class Shape:
    fill: str
    points: tuple[complex, ...]  # rightwards + upwards i


def shapes(part: Part, context: Context, live: Callable[[Part], bool]) -> Iterator[Shape]:
    def values(row: tuple[tree.Expr, ...], context: Context = context) -> tuple[float, ...]:
        if (found := coordinates(row, context)) is None:
            raise NoShapeError
        return found

    if part.kind == "outline":
        corners = [complex(*values(row[:2])) for row in part.rows]
        radii = [_radius(row, context) for row in part.rows]
        yield Shape(part.words[0], tuple(_rounded(corners, radii)))
    elif part.kind == "circle":
        contexts = [context]
        if part.each:
            over = tree.Over("sum", tree.Name(part.each[1]), part.each[0], tree.TRUE, tree.UNITY)
            values((over,))  # counting the records fails if the list has no value
            contexts = list(each_record(over, context))
        for x, y, diameter in (values(part.rows[0], inner) for inner in contexts):
            sides = 24 if part.each else 96
            ring = (complex(x, y) + cmath.rect(diameter / 2, math.tau * side / sides) for side in range(sides))
            yield Shape(part.words[0], tuple(ring))
    elif part.kind == "figure":
        x, y, turn = values(part.rows[0])
        inside = [shape for inner in filter(live, part.parts) for shape in shapes(inner, context, live)]
        if not inside:
            raise NoShapeError
        for shape in inside:
            yield Shape(shape.fill, tuple(complex(x, y) + point * cmath.rect(1, turn) for point in shape.points))


def _radius(corner: tuple[tree.Expr, ...], context: Context) -> float:
    """A corner without a third item, or whose radius has no value, is sharp."""
    if len(corner) < 3:
        return 0.0
    return attempt(corner[2], context) or 0.0


def _rounded(corners: list[complex], radii: list[float]) -> Iterator[complex]:
    """An arc in place of each corner that has a radius. One that does not fit takes half the shorter side."""
    for position, (corner, radius) in enumerate(zip(corners, radii, strict=True)):
        back, ahead = corners[position - 1] - corner, corners[(position + 1) % len(corners)] - corner
        opening = cmath.phase(ahead / back) if back and ahead else 0.0
        if radius <= 0 or not 0.01 < abs(opening) < math.pi - 0.01:
            yield corner
            continue
        slope, side = math.tan(abs(opening) / 2), math.copysign(1, opening)
        cut = min(radius / slope, abs(back) / 2, abs(ahead) / 2)
        start = corner + cut * back / abs(back)
        centre = start + side * 1j * cut * slope * back / abs(back)
        for step in range(ARC + 1):
            yield centre + (start - centre) * cmath.rect(1, -side * (math.pi - abs(opening)) * step / ARC)


def draw_shapes(found: list[Shape], marks: list[DrawingMark], title: str) -> str:
    if not found:
        raise NoShapeError
    xs, ys = zip(*((point.real, point.imag) for shape in found for point in shape.points), strict=True)
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    size = high - low
    if not (size.real > 0 and size.imag > 0):
        raise NoShapeError
    counts = Counter(part.words[0] for part, _, _ in marks if part.kind == "dimension")
    room = {side: MARGIN + OFFSET * max(counts[side], 1) + 4 * bool(counts[side]) for side in _OUTWARDS}
    across, up = svg.WIDTH - room["left"] - room["right"], svg.HEIGHT - room["top"] - room["bottom"]
    scale = min(across / size.real, up / size.imag)
    middle = complex(room["left"] + across / 2, -room["top"] - up / 2)

    def at(point: complex, shift: complex = 0) -> svg.Coordinates:
        placed = middle + (point - (low + high) / 2) * scale + shift
        return placed.real, -placed.imag

    parts = []
    for shape in found:
        points = " ".join(svg.place(at(point)) for point in shape.points)
        parts.append(svg.element("polygon", points=points, fill=PAINT[shape.fill], stroke=svg.INK, stroke_width=0.7))
    levels = Counter[str]()
    for part, ends, markup in marks:
        if part.kind == "axes":
            spans = [(low.real, high.real, 1), (1j * low.imag, 1j * high.imag, 1j)]
            for letter, (start, end, out) in zip(part.words, spans, strict=True):
                line = [at(start, -7 * out), at(end, 9 * out)]
                parts.append(svg.polyline(line, svg.QUIET, 0.5, stroke_dasharray="9 2 1.5 2"))
                parts.append(svg.text(at(end, 17 * out - 3.5j), svg.symbol(spelt(letter)), size=13))
            continue
        side = part.words[0]
        levels[side] += 1
        out, edge = _OUTWARDS[side], low if side in ("left", "bottom") else high
        feet = [complex(edge.real, end) if out.real else complex(end, edge.imag) for end in ends]
        reach = out * (OFFSET * levels[side] - 9)
        parts.append(svg.polyline([at(foot, reach) for foot in feet], svg.QUIET, 0.6))
        for foot in feet:
            parts.append(svg.polyline([at(foot, 3 * out), at(foot, reach + 3 * out)], svg.QUIET, 0.4))
            parts.append(svg.polyline([at(foot, reach - 2.5 - 2.5j), at(foot, reach + 2.5 + 2.5j)], svg.INK, 0.9))
        x, y = at(sum(feet) / 2, reach + out * (13 if side in ("right", "bottom") else 5))
        parts.append(svg.text((x, y), markup, size=12, transform=f"rotate({-90 if out.real else 0} {x:.2f} {y:.2f})"))
    return svg.canvas(parts, title)
