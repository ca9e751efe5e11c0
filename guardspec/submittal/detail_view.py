"""One view of a detail: it places inches on the sheet, and draws outlines and dimensions."""

from dataclasses import dataclass
from xml.sax.saxutils import escape

from guardspec.output.drawing_sheet import DIMENSION, INK
from guardspec.submittal.maths import width_of
from guardspec.submittal.model import Atom

TIER = 13  # drawing units between rows of dimensions
_LETTER = 4.9  # drawing units


@dataclass(frozen=True)
class Box:
    left: float
    right: float
    bottom: float
    top: float

    @property
    def center(self) -> float:
        return (self.left + self.right) / 2


def _spans(atoms: list[Atom]) -> str:
    def one(atom: Atom) -> str:
        if atom[0] == "sub":
            return f'{_spans(atom[1])}<tspan font-size="7.5" dy="2">{_spans(atom[2])}</tspan><tspan dy="-2"> </tspan>'
        return f'<tspan font-style="italic">{escape(atom[1])}</tspan>' if atom[0] == "letter" else escape(atom[1])

    return "".join(map(one, atoms))


class View:
    """Fits `extent`, in inches with y upward, into `frame`, in drawing units with y downward."""

    def __init__(self, marks: list[str], extent: Box, frame: Box) -> None:
        self.marks, self.extent = marks, extent
        width, height = extent.right - extent.left, extent.top - extent.bottom
        self.scale = min((frame.right - frame.left) / width, (frame.bottom - frame.top) / height)
        self._x = frame.center - extent.center * self.scale
        self._y = (frame.top + frame.bottom + (extent.top + extent.bottom) * self.scale) / 2
        self._tiers = dict.fromkeys(("left", "right", "top", "bottom"), 0)

    def x(self, inches: float) -> float:
        return self._x + inches * self.scale

    def y(self, inches: float) -> float:
        return self._y - inches * self.scale

    def box(self, box: Box, fill: str, edge: str = INK, *, rounded: bool = False) -> None:
        """Only what is within the view is drawn."""
        left, right = max(box.left, self.extent.left), min(box.right, self.extent.right)
        bottom, top = max(box.bottom, self.extent.bottom), min(box.top, self.extent.top)
        if left < right and bottom < top:
            width, height = (right - left) * self.scale, (top - bottom) * self.scale
            style = f' rx="{width / 2:.1f}"' * rounded
            self.marks.append(
                f'<rect x="{self.x(left):.1f}" y="{self.y(top):.1f}" width="{width:.1f}" height="{height:.1f}" '
                f'fill="{fill}" stroke="{edge}" stroke-width="0.7"{style}/>'
            )

    def path(self, outline: str, stroke: str = INK, width: float = 0.7, fill: str = "none") -> None:
        self.marks.append(f'<path d="{outline}" fill="{fill}" stroke="{stroke}" stroke-width="{width}"/>')

    def line(self, x1: float, y1: float, x2: float, y2: float, stroke: str = INK) -> None:
        self.path(f"M{self.x(x1):.1f} {self.y(y1):.1f}L{self.x(x2):.1f} {self.y(y2):.1f}", stroke, 1.1)

    def text(self, x: float, y: float, atoms: list[Atom], fill: str = DIMENSION, upright: bool = False) -> None:
        turned = f' transform="rotate(-90 {x:.1f} {y:.1f})"' * upright
        self.marks.append(f'<text x="{x:.1f}" y="{y:.1f}" fill="{fill}"{turned}>{_spans(atoms)}</text>')

    def arrow(self, x: float, y: float, across: float, down: float, stroke: str) -> None:
        """From a point, by so many drawing units."""
        size = (across**2 + down**2) ** 0.5
        u, v, tip_x, tip_y = 5 * across / size, 5 * down / size, self.x(x) + across, self.y(y) + down
        head = f"M{tip_x:.1f} {tip_y:.1f}l{-u - v / 2:.1f} {u / 2 - v:.1f}l{v:.1f} {-u:.1f}z"
        self.path(f"M{self.x(x):.1f} {self.y(y):.1f}L{tip_x:.1f} {tip_y:.1f}{head}", stroke, 1, stroke)

    def dimension(self, side: str, start: float, end: float, origin: float, label: list[Atom]) -> None:
        """On the next free tier of one side. Its witness lines run from `origin`."""
        if abs(end - start) < 1e-6:
            return
        self._tiers[side] += 1
        is_level = side in ("top", "bottom")
        along, across = (self.x, self.y) if is_level else (self.y, self.x)
        offset = self._tiers[side] * TIER + (3 if side in ("right", "bottom") else -5)
        place = across(getattr(self.extent, side)) + (offset if side in ("right", "bottom") else -offset)
        first, last = sorted((along(start), along(end)))

        def point(a: float, b: float) -> str:
            return f"{a:.1f} {b:.1f}" if is_level else f"{b:.1f} {a:.1f}"

        self.path(
            "".join(f"M{point(each, across(origin))}L{point(each, place)}" for each in (first, last)), DIMENSION, 0.25
        )
        ticks = "".join(f"M{point(each - 2, place + 2)}L{point(each + 2, place - 2)}" for each in (first, last))
        self.path(f"M{point(first, place)}L{point(last, place)}{ticks}", DIMENSION)
        length = width_of(label) * _LETTER
        beside = last + length / 2 + 3 if is_level else first - length / 2 - 3
        middle = (first + last) / 2 if length < last - first + (4 if is_level else 10) else beside
        x, y = (middle, place - 3.8) if is_level else (place - 3.8, middle)
        self.text(x, y, label, upright=not is_level)
