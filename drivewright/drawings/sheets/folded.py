"""The sheet of a folded strip: its shape, its flat pattern and its bends."""

from drivewright.drawings.drafting.marks import Figure
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.drafting.view import View, scale_to_fit
from drivewright.drawings.sheets.job import DEBURR, Job, draft
from drivewright.outlines.curves import Arc, flatten, polar, rectangle
from drivewright.parts.structure.sheet_metal import FoldedStrip
from drivewright.sizing.guards.bending import ROLLED_OVER, neutral_share

PATTERN_ROOM = 250.0  # mm of paper


@draft.register
def _folded(strip: FoldedStrip, job: Job, scale: float) -> Draft:
    flat_scale = min(scale, scale_to_fit(strip.length, PATTERN_ROOM))
    pattern = _pattern(strip, job.view(scale, flat_scale, "Flat pattern"))
    tables = [_bend_table(strip, job)]
    if strip.holes:
        rows = [tuple(job.style.size(round(size, 2)) for size in (h.x, h.y, h.diameter)) for h in strip.holes]
        tables.append(table(job.style, "Through holes", [("X", "Y", "Ø"), *rows]))
    notes = [
        DEBURR,
        f"Thickness {job.style.size(strip.thickness)}. The cut file has the flat pattern at full size.",
        "Sizes in the tables are from the left end and the bottom edge of the flat pattern.",
        "Each bend lies between its two lines, and its angle is from straight. Up is towards you.",
        "The bend allowance is the angle times the inside radius plus K thicknesses. Try a bend on an offcut first.",
    ]
    return Draft(_shape(strip, job.view(scale)), details=[pattern], tables=tables, notes=notes)


def _shape(strip: FoldedStrip, view: View) -> View:
    view.draw(strip.profile)
    points = [(x, y) for x, y in flatten(strip.profile, 0.005).tolist()]
    lowest, highest = (pick(points, key=lambda point: point[1]) for pick in (min, max))
    view.span("Length as folded", min(points), max(points), "bottom", "(<>)")
    view.span("Height as folded", lowest, highest, "left", "(<>)")
    arcs = (piece for piece in strip.path(strip.thickness / 2) if isinstance(piece, Arc))
    for number, arc in enumerate(arcs, 1):
        view.tag(f"B{number}", polar(arc.radius, arc.begin + arc.sweep / 2, arc.centre), strip.thickness)
    return view


def _pattern(strip: FoldedStrip, view: View) -> View:
    view.draw(rectangle(0, 0, strip.length, strip.width))
    for number, (start, end) in enumerate(strip.bend_zones, 1):
        for x in (start, end):
            view.line((x, 0), (x, strip.width), layer="CENTRE")
        view.tag(f"B{number}", ((start + end) / 2, strip.width), 0)
    for hole in strip.holes:
        view.circle(hole.diameter, (hole.x, hole.y))
    view.span("Length of the flat pattern", (0, 0), (strip.length, 0), "bottom")
    view.span("Width", (0, 0), (0, strip.width), "left")
    return view


def _bend_table(strip: FoldedStrip, job: Job) -> Figure:
    """Angles keep three decimals: on a long guard, a hundredth of a degree moves the far end by a quarter of a mm."""
    rows = [("Bend", "From", "To", "Angle", "Inside radius", "K", "Way", "How")]
    for number, (bend, zone) in enumerate(zip(strip.bends, strip.bend_zones, strict=True), 1):
        start, end = (job.style.size(round(along, 2)) for along in zone)
        angle = f"{round(abs(bend.angle_deg), 3):g}°"
        share = f"{neutral_share(bend.radius, strip.thickness):g}"
        way = "up" if bend.angle_deg > 0 else "down"
        how = "roll" if bend.radius > ROLLED_OVER else "fold"
        rows.append((f"B{number}", start, end, angle, job.style.size(bend.radius), share, way, how))
    return table(job.style, "Bends", rows)
