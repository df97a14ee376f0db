"""The sheet of a flat part. All is located from its bottom left corner."""

from collections import Counter
from math import pi
from string import ascii_uppercase

import numpy as np

from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.drafting.view import View
from drivewright.drawings.sheets.job import DEBURR, Job, draft
from drivewright.outlines.curves import Arc, Point, polar, rectangle, slot
from drivewright.parts.structure.plate import Plate

MOST_HOLES = 4  # that are dimensioned on the view; more go in a table


@draft.register
def _plate(plate: Plate, job: Job, scale: float) -> Draft:
    view, edge = job.view(scale), job.view(scale)
    view.draw(plate.outline)
    points = [segment.start for segment in plate.outline]
    left, bottom = np.min(points, axis=0).tolist()
    top = max(y for _, y in points)
    edge.draw(rectangle(0, bottom, plate.thickness, top))
    edge.span("Thickness", (0, top), (plate.thickness, top), "top")
    content = Draft(view, edge, notes=[DEBURR, "The cut file has this outline at full size."])
    content.notes += [plate.caution] * bool(plate.caution)
    if plate.reamed:
        content.notes.append("The holes for dowels are not shown. The fitter makes them, as on sheet P-5.")
    stations = _outline_stations(view, plate)
    for hole in plate.holes:
        view.draw(slot(hole.diameter, *hole.centres))
        for centre in dict.fromkeys(hole.centres):
            view.cross(hole.diameter, centre)
    sizes = Counter(hole.diameter for hole in plate.holes)
    if len(plate.holes) > MOST_HOLES:
        rows = []
        for letter, diameter in zip(ascii_uppercase, sorted(sizes), strict=False):
            for number, hole in enumerate((hole for hole in plate.holes if hole.diameter == diameter), 1):
                view.tag(f"{letter}{number}", hole.centres[1], diameter / 2)
                xs = " … ".join(dict.fromkeys(job.style.size(x - left) for x, _ in hole.centres))
                rows.append((f"{letter}{number}", xs, *map(job.style.size, (hole.y - bottom, diameter))))
        content.tables.append(table(job.style, "Through holes", [("Hole", "X", "Y", "Ø"), *rows]))
        content.notes += ["Two values of X are the centres of a slot."] * any(hole.travel for hole in plate.holes)
        content.notes.append("X is from the left edge and Y from the bottom edge.")
    else:
        for diameter, count in sizes.items():
            hole = [hole for hole in plate.holes if hole.diameter == diameter][-1]
            size = job.style.size(diameter)
            words = _times(count) + (f"slot {size} wide" if hole.travel else f"Ø{size} through")
            view.point_at(polar(diameter / 2, pi / 4, hole.centres[1]), words, 45)
        for axis in (0, 1):
            stations[axis] += [centre for hole in plate.holes for centre in hole.centres]
    for axis, side in enumerate(("bottom", "left")):
        # Of the points at one station, the nearest to the dimensions carries the line.
        nearest = {round(p[axis], 6): p for p in sorted(stations[axis], key=lambda p: -p[1 - axis])}
        origin = nearest.pop(round((left, bottom)[axis], 6))
        for number, station in enumerate(sorted(nearest), 1):
            view.span(f"{'XY'[axis]}{number}", origin, nearest[station], side)
    return content


def _times(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def _outline_stations(view: View, plate: Plate) -> list[list[Point]]:
    """The points whose X, and those whose Y, fix the outline. Radii are called out on the way."""
    stations: list[list[Point]] = [[], []]
    arcs = [segment for segment in plate.outline if isinstance(segment, Arc)]
    for segment in plate.outline:
        if not isinstance(segment, Arc):
            for axis in (0, 1):
                if abs(segment.start[axis] - segment.end[axis]) < 1e-6 or _slants(segment.start, segment.end):
                    stations[axis] += [segment.start, segment.end]
        elif abs(abs(segment.sweep) - pi / 2) < 1e-6:  # a rounded corner: its sharp corner counts
            for end in (segment.start, segment.end):
                stations[0 if abs(end[1] - segment.centre[1]) < 1e-6 else 1].append(end)
        else:
            view.cross(4 / view.scale, segment.centre)
            for axis in (0, 1):
                stations[axis].append(segment.centre)
    for radius, count in Counter(round(arc.radius, 6) for arc in arcs).items():
        arc = next(arc for arc in reversed(arcs) if round(arc.radius, 6) == radius)
        x, y = arc.at(np.array([0.5 if count > 1 else 0.3]))[0]
        view.point_at((x, y), f"{_times(count)}R{view.style.size(radius)}")
    return stations


def _slants(start: Point, end: Point) -> bool:
    return min(abs(start[0] - end[0]), abs(start[1] - end[1])) > 1e-6
