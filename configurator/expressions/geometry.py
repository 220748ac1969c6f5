"""Points, straight lines and circles in a plane, for formulas. A line ends at its two points.

A tangent runs from one circle to another. A circle lies to its left, or with a negative radius to its right.
"""

import math


def distance(x1: float, y1: float, x2: float, y2: float) -> float:
    return math.hypot(x2 - x1, y2 - y1)


def direction(x1: float, y1: float, x2: float, y2: float) -> float:
    """Give the angle from the first point to the second, anticlockwise from the x axis, in radians."""
    return math.atan2(y2 - y1, x2 - x1)


def distance_to_line(x: float, y: float, x1: float, y1: float, x2: float, y2: float) -> float:
    """Give the shortest distance from a point to a line."""
    dx, dy = x2 - x1, y2 - y1
    if dx == dy == 0.0:
        return distance(x, y, x1, y1)
    share = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)
    share = min(max(share, 0.0), 1.0)
    return distance(x, y, x1 + share * dx, y1 + share * dy)


def tangent_length(x1: float, y1: float, r1: float, x2: float, y2: float, r2: float) -> float:
    """Give the length of the tangent from one circle to another, or 0 if they are too close to have one."""
    return math.sqrt(max(0.0, distance(x1, y1, x2, y2) ** 2 - (r1 - r2) ** 2))


def tangent_direction(x1: float, y1: float, r1: float, x2: float, y2: float, r2: float) -> float:
    """Give the angle of the tangent from one circle to another, as `direction` does."""
    return direction(x1, y1, x2, y2) + math.atan2(r1 - r2, tangent_length(x1, y1, r1, x2, y2, r2))


def tangent_path(x1: float, y1: float, r1: float, x2: float, y2: float, r2: float) -> float:
    """Give what a tangent adds to a path round circles, with the arcs at its ends, but for a constant."""
    circles = (x1, y1, r1, x2, y2, r2)
    return tangent_length(*circles) + (r1 - r2) * tangent_direction(*circles)


def lines_cross(
    x1: float, y1: float, x2: float, y2: float, x3: float, y3: float, x4: float, y4: float
) -> bool:
    """Tell whether each of two lines has the other's ends on different sides. Touching is not crossing."""
    parts_second = _side(x1, y1, x2, y2, x3, y3) * _side(x1, y1, x2, y2, x4, y4) < 0
    parts_first = _side(x3, y3, x4, y4, x1, y1) * _side(x3, y3, x4, y4, x2, y2) < 0
    return parts_second and parts_first


def _side(x1: float, y1: float, x2: float, y2: float, x: float, y: float) -> int:
    """Give 1 for a point to the left of a line, -1 for one to its right, and 0 for one on it, noise apart."""
    area = (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)
    if abs(area) <= 1e-9 * distance(x1, y1, x2, y2) ** 2:
        return 0
    return 1 if area > 0 else -1
