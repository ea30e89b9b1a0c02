"""The polygons of a drawing, for one member's dimensions.

A point is a complex number, rightwards + upwards i, so that adding moves it and multiplying turns it.
"""

import cmath
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rulekit.engine.formula_numbers import attempt
from rulekit.report.coordinates import coordinates
from rulekit.report.figure_parts import Expressions, Part
from rulekit.syntax.interpreter import Context, each_record

CHORDS_IN_A_CORNER = 6
SIDES_OF_A_CIRCLE = 96
SIDES_OF_A_REPEATED_CIRCLE = 24  # such as a bar, which is small
SHARPEST_ROUNDED = 0.01  # radians; a corner as near as this to a spike or to a straight line is not rounded


class NoShapeError(Exception):
    """A dimension has no value. Half a section would mislead, so none of it is drawn."""


@dataclass(frozen=True)
class Shape:
    """A filled polygon, in base units."""

    fill: str
    points: tuple[complex, ...]


def shapes(part: Part, context: Context, is_drawn: Callable[[Part], bool]) -> list[Shape]:
    """The polygons of one part. Axes and dimensions have none."""
    match part.kind:
        case "outline":
            return [_outline(part, context)]
        case "circle":
            return _circles(part, context)
        case "figure":
            return _placed_figure(part, context, is_drawn)
    return []


def _values(expressions: Expressions, context: Context) -> tuple[float, ...]:
    values = coordinates(expressions, context)
    if values is None:
        raise NoShapeError
    return values


def _circles(part: Part, context: Context) -> list[Shape]:
    if part.each is None:
        return [_circle(part, context, SIDES_OF_A_CIRCLE)]
    _values((part.each,), context)  # counting the records fails if the list has no value
    return [_circle(part, record, SIDES_OF_A_REPEATED_CIRCLE) for record in each_record(part.each, context)]


def _circle(part: Part, context: Context, sides: int) -> Shape:
    x, y, diameter = _values(part.points[0], context)
    ring = [complex(x, y) + cmath.rect(diameter / 2, math.tau * side / sides) for side in range(sides)]
    return Shape(part.fill, tuple(ring))


def _placed_figure(part: Part, context: Context, is_drawn: Callable[[Part], bool]) -> list[Shape]:
    """The shapes of another drawing, turned and then moved."""
    x, y, turn = _values(part.points[0], context)
    placed = []
    for inner in filter(is_drawn, part.parts):
        for shape in shapes(inner, context, is_drawn):
            points = [complex(x, y) + point * cmath.rect(1, turn) for point in shape.points]
            placed.append(Shape(shape.fill, tuple(points)))
    if not placed:
        raise NoShapeError
    return placed


def _outline(part: Part, context: Context) -> Shape:
    corners = [complex(*_values(corner[:2], context)) for corner in part.points]
    points: list[complex] = []
    for position, corner in enumerate(corners):
        previous = corners[position - 1]
        following = corners[(position + 1) % len(corners)]
        points += _rounded(corner, previous - corner, following - corner, _radius(part.points[position], context))
    return Shape(part.fill, tuple(points))


def _radius(corner: Expressions, context: Context) -> float:
    """A corner without a third item, or whose radius has no value, is sharp."""
    if len(corner) < 3:
        return 0.0
    return attempt(corner[2], context) or 0.0


def _rounded(corner: complex, back: complex, ahead: complex, radius: float) -> Iterator[complex]:
    """An arc in place of the corner, whose two sides are `back` and `ahead`. It takes at most half the shorter."""
    opening = cmath.phase(ahead / back) if back and ahead else 0.0
    if radius <= 0 or not SHARPEST_ROUNDED < abs(opening) < math.pi - SHARPEST_ROUNDED:
        yield corner
        return
    slope = math.tan(abs(opening) / 2)
    sense = math.copysign(1, opening)
    cut = min(radius / slope, abs(back) / 2, abs(ahead) / 2)  # from the corner to each end of the arc
    start = corner + cut * back / abs(back)
    centre = start + sense * 1j * cut * slope * back / abs(back)
    sweep = -sense * (math.pi - abs(opening))
    for chord in range(CHORDS_IN_A_CORNER + 1):
        yield centre + (start - centre) * cmath.rect(1, sweep * chord / CHORDS_IN_A_CORNER)
