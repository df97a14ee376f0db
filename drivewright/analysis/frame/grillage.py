"""The centre lines of a base frame of channel, from the same plan as its solids."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import ceil

import numpy as np

from drivewright.analysis.frame.loading import Seats
from drivewright.analysis.frame.model import Member, Section, Wires
from drivewright.sizing.structure.channel import STEEL
from drivewright.sizing.structure.channel_frame import ChannelFrame
from drivewright.sizing.structure.channel_plan import footprint
from drivewright.sizing.structure.pedestal import Standing
from drivewright.standards.materials import materials
from drivewright.units import GRAVITY

NEAREST = 10.0  # mm: a mark that is nearer than this to a joint gets none of its own
LONGEST = 3.0  # a piece's length, over the channel's height
DEEP = 2.0  # a pad that is deeper than this many flanges bears near both its ends
IN_FROM_END = 1 / 6  # of its depth, where an even bending stress has its resultant


def seats_of(frame: ChannelFrame, stand: Standing) -> Seats:
    """Where a pedestal's pad bears on the centre lines. One on a single cross member bears on its ties too."""
    grid = frame.grid
    left, front, right, back = footprint(stand)
    depth = back - front
    rows = [(front + back) / 2]
    if depth > DEEP * grid.channel.width:
        rows = [front + IN_FROM_END * depth, back - IN_FROM_END * depth]
    crosses = grid.crosses_under(stand)
    points = [(x, y) for x in crosses for y in rows]
    if len(crosses) < 2:
        points += [(x, y) for x in (left, right) for y in grid.ties_under(stand)]
    return tuple((x, y, frame.middle) for x, y in points)


def supports_of(frame: ChannelFrame) -> Seats:
    """On the centre line of the rail, over each foot."""
    channel = frame.grid.channel
    return tuple((*foot.beyond(channel.centroid - channel.width), frame.middle) for foot in frame.feet)


def _pieces(welds: Sequence[float], marks: Sequence[float], longest: float) -> Iterator[tuple[float, float, float]]:
    """The two ends of each, and the span between the welds that it lies within."""
    for near, far in pairwise(welds):
        fixed = [near]
        for mark in sorted(marks):
            if fixed[-1] + NEAREST < mark < far - NEAREST:
                fixed.append(mark)
        for here, there in pairwise([*fixed, far]):
            count = ceil((there - here) / longest)
            for first, second in pairwise(np.linspace(here, there, count + 1).tolist()):
                yield first, second, far - near


def grillage(frame: ChannelFrame, marks: Iterable[Sequence[float]]) -> Wires:
    """With a joint at each weld, at each of the `marks`, and along each span."""
    grid, channel, steel = frame.grid, frame.grid.channel, materials()[STEEL]
    shear = steel.modulus / (2 + 2 * steel.poisson)
    weight = channel.area * steel.density * 1e-9 * GRAVITY
    section = Section(
        channel.name, channel.area, channel.inertia, channel.torsion, steel.modulus, shear, weight, channel.weak_inertia
    )
    xs = [web.centre(channel) for web in grid.along_y]
    ys = [web.centre(channel) for web in grid.along_x]
    places, longest = list(marks), LONGEST * channel.height
    joints: dict[tuple[float, ...], int] = {}

    def joint(x: float, y: float) -> int:
        return joints.setdefault((round(x, 2), round(y, 2), frame.middle), len(joints))

    members = []
    for y in ys:
        title = "Long rail" if y in (ys[0], ys[-1]) else "Tie"
        on_it = [mark[0] for mark in places if abs(mark[1] - y) < 0.01]
        for first, second, span in _pieces(xs, on_it, longest):
            members.append(Member(joint(first, y), joint(second, y), section, title, span))
    for x in xs:
        on_it = [mark[1] for mark in places if abs(mark[0] - x) < 0.01]
        for first, second, span in _pieces(ys, on_it, longest):
            members.append(Member(joint(x, first), joint(x, second), section, "Cross rail", span))
    return np.array(list(joints)), members, {section: (channel, steel)}
