"""The sheet of a flat piece of a guard or a casing. It is cut from its cut file, so its outline is given as a table."""

from collections.abc import Iterator

from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import side_by_side, table
from drivewright.drawings.sheets.job import DEBURR, Job, draft
from drivewright.outlines.curves import Arc, Loop, Point, flatten
from drivewright.parts.structure.sheet_metal import GuardPlate

MOST_ROWS = 20


@draft.register
def _profile(plate: GuardPlate, job: Job, scale: float) -> Draft:
    view, region = job.view(scale), plate.cut_outline()
    for loop in (region.outer, *region.holes):
        view.draw(loop)
    points = [(x, y) for x, y in flatten(region.outer, 0.0002).tolist()]
    lowest, highest = (pick(points, key=lambda point: point[1]) for pick in (min, max))
    view.span("Overall length", min(points), max(points), "bottom")
    view.span("Overall height", lowest, highest, "left")
    origin = min(points)[0], lowest[1]
    notes = [DEBURR, f"Thickness {job.style.size(plate.thickness)}. The cut file has this outline at full size."]
    content = Draft(view, notes=[*notes, *filter(None, [plate.caution])])
    rounds = [loop[0] for loop in region.holes if len(loop) == 1 and isinstance(loop[0], Arc)]
    if rounds:
        rows = [(*_place(job, hole.centre, origin), _size(job, 2 * hole.radius)) for hole in rounds]
        content.tables.append(table(job.style, "Through holes", side_by_side(("X", "Y", "Ø"), rows, MOST_ROWS)))
    is_plain = len(region.outer) == 1 or (len(region.outer) == 4 and len(points) == 5)
    loops = [] if is_plain else [("Outline", region.outer)]
    loops += [("Opening", loop) for loop in region.holes if len(loop) > 1]
    for heading, loop in loops:
        corner_rows = side_by_side(("X", "Y", "Then"), list(_corners(job, loop, origin)), MOST_ROWS)
        content.tables.append(table(job.style, heading, corner_rows))
    if content.tables:
        content.notes.append("X is from the left edge and Y from the bottom edge.")
    if loops:
        content.notes.append("Corners are listed anticlockwise, each with the line or the arc that follows it.")
    return content


def _size(job: Job, mm: float) -> str:
    return job.style.size(round(mm, 1))


def _place(job: Job, point: Point, origin: Point) -> tuple[str, str]:
    return _size(job, point[0] - origin[0]), _size(job, point[1] - origin[1])


def _corners(job: Job, loop: Loop, origin: Point) -> Iterator[tuple[str, str, str]]:
    for piece in loop:
        then = "straight"
        if isinstance(piece, Arc):
            then = f"R{_size(job, piece.radius)}{', hollow' if piece.sweep < 0 else ''}"
        yield *_place(job, piece.start, origin), then
