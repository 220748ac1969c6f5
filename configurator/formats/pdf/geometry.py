"""Places on a page.

A point is a complex number, x + yj, in points from the top left corner of the page as it is shown.
Dividing a point by the direction of a text turns that text upright.
"""

from collections.abc import Sequence
from typing import NamedTuple

Corners = Sequence[complex]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Corners) -> "Box":
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, point: complex) -> bool:
        return self.left <= point.real <= self.right and self.top <= point.imag <= self.bottom


class Frame(NamedTuple):
    """A system of coordinates that the file uses: where its origin is shown, and one step along each axis."""

    origin: complex
    x_step: complex
    y_step: complex

    @classmethod
    def of_page(cls, left: float, bottom: float, right: float, top: float, degrees: int) -> "Frame":
        """Give the frame of a page with these edges, which is shown turned clockwise."""
        top_left = {0: (left, top), 90: (left, bottom), 180: (right, bottom), 270: (right, top)}[degrees]
        turn = 1j ** (degrees // 90)
        unshifted = cls(0, turn, -1j * turn)
        return unshifted._replace(origin=-unshifted.point(*top_left))

    def point(self, x: float, y: float) -> complex:
        return self.origin + x * self.x_step + y * self.y_step

    def corners(self, left: float, bottom: float, right: float, top: float) -> Corners:
        return [self.point(x, y) for x in (left, right) for y in (bottom, top)]

    def inner(self, a: float, b: float, c: float, d: float, e: float, f: float) -> "Frame":
        """Give the frame that a PDF matrix sets up within this one."""
        return Frame(self.point(e, f), a * self.x_step + b * self.y_step, c * self.x_step + d * self.y_step)
