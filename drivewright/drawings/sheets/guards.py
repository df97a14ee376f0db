"""The sheet of a machine's guards and casings: which pieces make each, and where it stands."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from drivewright.assemblies.tree import Placed
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.sheets.assembly import corners, views_of
from drivewright.drawings.sheets.job import Job
from drivewright.drawings.sheets.projections import Projections


def _groups(projections: Projections) -> dict[str, list[Placed]]:
    """Each guard, each half of a casing, and what stays on the base."""
    groups: dict[str, list[Placed]] = {}
    for item in projections.placed:
        groups.setdefault(", ".join(item.path[:-1]), []).append(item)
    return groups


def _box(items: Sequence[Placed], job: Job) -> tuple[list[float], list[float]]:
    lows, highs = zip(*(corners(item, job) for item in items if item.part.made), strict=True)
    return np.min(lows, axis=0).tolist(), np.max(highs, axis=0).tolist()


def _label(name: str) -> str:
    return re.sub(r"\bg(?=\d)", "G", name.capitalize())


def guards_sheet(content: Draft, projections: Projections) -> None:
    (_, above, _), job = views_of(content), projections.job
    rows: list[tuple[str, ...]] = [("Unit", "Items", "X", "Y", "Length", "Width", "kg")]
    for name, items in _groups(projections).items():
        numbers = sorted({projections.items[item.part] for item in items})
        listed = [", ".join(map(str, numbers[first : first + 8])) for first in range(0, len(numbers), 8)]
        kg = sum(item.part.mass_kg(job.models[item.part].volume_mm3) for item in items)
        sizes = ["-"] * 4
        if tag := re.fullmatch(r"Guard (G\d+)", _label(name)):
            (left, front, _), (right, back, _) = _box(items, job)
            sizes = [job.style.size(size) for size in (left, front, right - left, back - front)]
            above.point_at((0.8 * left + 0.2 * right, (front + back) / 2), tag[1], dot=True)
        rows.append((_label(name), listed[0], *sizes, f"{kg:.1f}"))
        rows += [("", more, *[""] * 5) for more in listed[1:]]
    content.tables.append(table(job.style, "What is in each unit", rows))
    content.notes += _notes(projections)


def _notes(projections: Projections) -> Iterator[str]:
    roles = {item.path[-1] for item in projections.placed}
    if "guard band" in roles:
        yield "X and Y run from the first shaft's axis and the datum of sheet P-2 to a guard's left and front faces."
        yield "Stitch-weld each guard band between its ends. Guards meet face to face, and lift straight off."
        yield "Screw the brackets to each guard, stand it in its place, and tack them to the base. Then weld them."
    if roles & {"guard floor", "guard panel"}:
        yield "Floors, panels and shelves are welded in place. A panel lies in the plane of its guard's end."
    if "shutter guide" in roles:
        yield "Spot-weld the guides above and below each slot, so that the shutter slides freely with its shaft."
    if "casing flange" in roles:
        yield "Weld each half of a casing oil-tight, with its caps and bosses, and test the lower one with water."
        yield "Bolt each pair of flanges together, then weld one to each half, where they are shown."
    yield "Round all edges. Paint the guards yellow, and leave the inside of a casing bare."
