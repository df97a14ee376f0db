"""A guard of clear panes, screwed to posts. Heights are from what it stands on."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import Loop, rectangle
from drivewright.parts.fasteners import CaptiveScrew
from drivewright.parts.structure.bar import Bar, Crossing
from drivewright.parts.structure.plate import Hole
from drivewright.parts.structure.sheet_metal import GuardPane
from drivewright.sizing.train.force import Point
from drivewright.solids.placement import DOWN, FACING_X, TO_MINUS_Y, Placement, at, turn_z
from drivewright.standards.threads import threads

PANE, GUARD_SCREW = 6.0, 5
CLEAR = "polycarbonate"
SCREW = CaptiveScrew(GUARD_SCREW, 16)


@dataclass(frozen=True)
class Pane:
    """What a machine cuts out of one wall. Left out, the `outline` is the whole rectangle."""

    outline: Loop | None = None
    openings: tuple[Hole, ...] = ()


WHOLE = Pane()


@dataclass(frozen=True, kw_only=True)
class PaneBox:
    """The sizes are inside the panes. The screws of the long panes and of the ends are at different heights."""

    left: float
    front: float
    right: float
    back: float
    height: float
    post_side: float
    post_material: str
    middle_posts: float  # the X of the pair between the corners
    long_screws: tuple[float, ...]
    end_screws: tuple[float, ...]

    @property
    def post_xs(self) -> tuple[float, ...]:
        return self.left + self.post_side / 2, self.middle_posts, self.right - self.post_side / 2

    @property
    def post_ys(self) -> tuple[float, ...]:
        return self.front + self.post_side / 2, self.back - self.post_side / 2

    @property
    def posts(self) -> list[Point]:
        return [(x, y) for x in self.post_xs for y in self.post_ys]

    @property
    def post(self) -> Bar:
        """Tapped at both ends, and for the panes' screws."""
        crossings = (
            *(Crossing("y", z, GUARD_SCREW, tapped=True) for z in self.long_screws),
            *(Crossing("x", z, GUARD_SCREW, tapped=True) for z in self.end_screws),
        )
        return Bar("Guard post", self.post_side, 0, self.height, crossings, GUARD_SCREW, self.post_material)

    def add_panes(self, cover: Assembly, front: Pane = WHOLE, back: Pane = WHOLE, left: Pane = WHOLE) -> None:
        """The four walls and the lid. The machine stands the posts on its base."""
        start = self.left - PANE
        length = self.right + PANE - start
        width = self.back - self.front
        wall = rectangle(0, 0, length, self.height)
        end = rectangle(0, 0, width, self.height)
        in_walls = [(x - start, z) for x in self.post_xs for z in self.long_screws]
        in_ends = [(y - self.front, z) for y in self.post_ys for z in self.end_screws]
        in_lid = [(x - start, y - self.front + PANE) for x, y in self.posts]

        _add_pane(cover, "Front pane", wall, front, in_walls, at(start, self.front) @ TO_MINUS_Y)
        _add_pane(cover, "Back pane", wall, back, in_walls, at(start, self.back + PANE) @ TO_MINUS_Y, from_below=True)
        _add_pane(cover, "Right pane", end, WHOLE, in_ends, at(self.right, self.front) @ FACING_X)
        _add_pane(cover, "Left pane", end, left, in_ends, at(self.left, self.back) @ turn_z(-pi / 2) @ TO_MINUS_Y)
        lid = rectangle(0, 0, length, width + 2 * PANE, 4)
        _add_pane(cover, "Lid", lid, WHOLE, in_lid, at(start, self.front - PANE, self.height))


def _add_pane(
    cover: Assembly,
    title: str,
    whole: Loop,
    pane: Pane,
    screws: Sequence[Point],
    place: Placement,
    from_below: bool = False,
) -> None:
    """The screws enter from the plate's top face, or `from_below`."""
    holes = tuple(Hole(x, y, threads()[GUARD_SCREW].clearance) for x, y in screws)
    cover.add(title.lower(), GuardPane(title, pane.outline or whole, PANE, holes + pane.openings, CLEAR), place)
    for x, y in screws:
        cover.add("pane screw", SCREW, place @ at(x, y) @ (DOWN if from_below else at(z=PANE)))
