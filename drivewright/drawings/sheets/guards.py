"""The sheets of a machine's guards and casings: which pieces make each, and where it stands."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from drivewright.assemblies.tree import Placed
from drivewright.drawings.drafting.marks import Figure
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.sheets.assembly import corners, views_of
from drivewright.drawings.sheets.job import Job
from drivewright.drawings.sheets.projections import Projections

ROW_OF = 8
BOLTED_NOTE = "Weld the studs of a bolted cap to the side through its flange. Its wheel goes in through that opening."
GUIDES_NOTE = "Spot-weld the guides above and below each slot, so that the shutter slides freely with its shaft."


def _groups(projections: Projections) -> dict[str, list[Placed]]:
    """Each guard, and what stays on the base; or each half of a casing, and its loose parts."""
    groups: dict[str, list[Placed]] = {}
    for item in projections.placed:
        groups.setdefault(", ".join(item.path[:-1]), []).append(item)
    return groups


def _box(items: Sequence[Placed], job: Job) -> tuple[list[float], list[float]]:
    lows, highs = zip(*(corners(item, job) for item in items if item.part.made), strict=True)
    return np.min(lows, axis=0).tolist(), np.max(highs, axis=0).tolist()


def _label(name: str) -> str:
    return re.sub(r"\bg(?=\d)", "G", name.capitalize()) or "Loose parts"


def _unit_rows(name: str, items: Sequence[Placed], projections: Projections, sizes: Sequence[str]) -> list[list[str]]:
    """A long list of items runs on in further rows."""
    numbers = sorted({projections.items[item.part] for item in items})
    first, *more = (", ".join(map(str, numbers[start : start + ROW_OF])) for start in range(0, len(numbers), ROW_OF))
    kg = sum(item.part.mass_kg(projections.job.models[item.part].volume_mm3) for item in items)
    return [[_label(name), first, *sizes, f"{kg:.1f}"], *(["", rest, *[""] * len(sizes), ""] for rest in more)]


def _places(projections: Projections, roles: Sequence[str], datum: Sequence[float]) -> list[Figure]:
    """Of the left, front and bottom faces of the pieces that are welded in place."""
    job, rows = projections.job, []
    for item in (item for item in projections.placed if item.path[-1] in roles):
        low, _ = corners(item, job)
        rows.append((str(projections.items[item.part]), *map(job.style.size, (low - datum).tolist())))
    return [table(job.style, "Left, front and bottom faces", [("Item", "X", "Y", "Z"), *rows])] if rows else []


def guards_sheet(content: Draft, projections: Projections) -> None:
    (_, above, _), job = views_of(content), projections.job
    rows = [["Unit", "Items", "X", "Y", "Length", "Width", "kg"]]
    for name, items in _groups(projections).items():
        sizes = ["-"] * 4
        if tag := re.fullmatch(r"Guard (G\d+)", _label(name)):
            (left, front, _), (right, back, _) = _box(items, job)
            sizes = [job.style.size(size) for size in (left, front, right - left, back - front)]
            above.point_at((0.8 * left + 0.2 * right, (front + back) / 2), tag[1], dot=True)
        rows += _unit_rows(name, items, projections, sizes)
    content.tables.append(table(job.style, "What is in each unit", rows))
    content.tables += _places(projections, ("guard floor", "guard panel", "guard shelf"), (0.0, 0.0, 0.0))
    content.notes += _notes(projections)


def _notes(projections: Projections) -> Iterator[str]:
    roles = {item.path[-1] for item in projections.placed}
    if "guard band" in roles:
        yield "X and Y run from the first shaft's axis and the datum of sheet P-2 to a guard's left and front faces."
        yield "Z is from the floor."
        yield "Stitch-weld each guard band between its ends. Guards meet face to face, and lift straight off."
        yield "Screw the brackets to each guard, stand it in its place, and tack them to the base. Then weld them."
    if roles & {"guard floor", "guard panel"}:
        yield "Floors, panels and shelves are welded in place. A panel lies in the plane of its guard's end."
    if "shutter guide" in roles:
        yield GUIDES_NOTE
    yield "Round all edges, and paint the guards yellow."


def casing_sheet(content: Draft, projections: Projections) -> None:
    (front, _, right), job = views_of(content), projections.job
    groups = _groups(projections)
    rows = [row for name, items in groups.items() for row in _unit_rows(name, items, projections, [])]
    content.tables.append(table(job.style, "What is in each unit", [("Unit", "Items", "kg"), *rows]))
    sides = [item for item in projections.placed if item.path[-1].startswith("casing side")]
    (left, near, bottom), (far, back, top) = _box(sides, job)
    front.span("Overall length", (left, top), (far, top), "top", "(<>)")
    front.span("Overall height", (left, bottom), (left, top), "left", "(<>)")
    right.span("Width", (near, top), (back, top), "top")
    lower = Projections([item for item in projections.placed if item.path[0] == "lower half"], job)
    lower.items = projections.items
    content.tables += _places(lower, ("casing flange", "casing leg"), (left, near, bottom))
    content.notes += [
        "X, Y and Z are from the left, front and bottom faces of the casing's sides.",
        "Weld each half of a casing oil-tight, with its caps and bosses, and test its welds with dye.",
        "Bolt each pair of flanges together, then weld one to each half, where they are shown.",
        *([GUIDES_NOTE] if any(item.path[-1] == "shutter guide" for item in projections.placed) else []),
        *([BOLTED_NOTE] if any(item.path[-1] == "cap stud" for item in projections.placed) else []),
        "Paint the outside, and leave the inside bare.",
    ]
