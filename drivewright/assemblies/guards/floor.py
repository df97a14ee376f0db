"""The sheet that closes hoods from below, where the base does not. Plans are in X and Y."""

from collections.abc import Iterable, Sequence
from math import ceil, floor

import shapely

from drivewright.assemblies.guards.fixings import add_plate
from drivewright.assemblies.tree import Assembly
from drivewright.outlines.curves import Loop, polygon
from drivewright.parts.structure.sheet_metal import GuardPlate
from drivewright.sizing.guards.bending import FLOOR_SHEET
from drivewright.solids.placement import at

Edges = tuple[float, float, float, float]  # left, front, right and back
MARGIN = 10.0  # past the hoods
NARROWEST = 20.0  # an inlet of up to twice this between two hoods is filled


def _loop(ring: shapely.LinearRing) -> Loop:
    points = list(ring.coords)[:-1]
    return polygon(*(points if ring.is_ccw else points[::-1]))


def add_floor(into: Assembly, plans: Iterable[Edges], cut_out: Sequence[Edges], top: float) -> None:
    """Under these plans, but for what is `cut_out` of it: pads, or a base plate."""
    wanted = shapely.union_all([shapely.box(floor(a), floor(b), ceil(c), ceil(d)) for a, b, c, d in plans])
    # Closing the outline fills the narrow inlets between hoods.
    wide = wanted.buffer(MARGIN + NARROWEST, join_style="mitre").buffer(-NARROWEST, join_style="mitre")
    sheet = wide.difference(shapely.union_all([shapely.box(*edges) for edges in cut_out]))
    for piece in shapely.get_parts(shapely.set_precision(sheet, 1e-6)):
        if piece.intersection(wanted).area < 1e-3:
            continue
        plate = GuardPlate(
            "Guard floor", _loop(piece.exterior), FLOOR_SHEET, windows=tuple(map(_loop, piece.interiors))
        )
        add_plate(into, plate, at(z=top - FLOOR_SHEET))
