"""The sizes and notes on the sheet of a general drive's welded base."""

from drivewright.drawings.drafting import symbols
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.sheets.assembly import (
    pedestal_table,
    views_of,
)
from drivewright.drawings.sheets.projections import Projections
from drivewright.drawings.sheets.welds import PEDESTAL_NOTES, WELD_NOTES, throat, tops_note
from drivewright.machines.drive.layout import Layout
from drivewright.machines.drive.sizing import DriveSizing
from drivewright.machines.drive.weldment import base_of


def _layout(projections: Projections) -> Layout:
    sizing = projections.job.sizing
    assert isinstance(sizing, DriveSizing)
    return sizing.layout


def base_sheet(content: Draft, projections: Projections) -> None:
    (front, above, _), layout, job = views_of(content), _layout(projections), projections.job
    base = base_of(layout)
    x0, y0, x1, y1 = base.extent
    above.span("Length of base", (x0, y0), (x1, y0), "bottom", "(<>)")
    above.span("Width of base", (x0, y0), (x0, y1), "left", "(<>)")
    content.tables.append(pedestal_table(job, above, base))
    for wall in sorted({stand.pedestal.wall for stand in base.stands}):
        stand = next(stand for stand in base.stands if stand.pedestal.wall == wall)
        weld = symbols.fillet_weld(throat(job, wall), f"{job.style.say('plate')} {job.style.size(wall)}")
        front.point_at((stand.x + stand.pedestal.walls[0], layout.base), weld, 135)
    content.notes += [
        *WELD_NOTES,
        *PEDESTAL_NOTES,
        "Walls are flush with the ends of the top. Lay each top with its slots as shown.",
    ]
    if any(stand.pedestal.jacked for stand in base.stands):
        content.notes.append("A deck stands out equally past both walls. Its jack plate and studs are not welded.")
    if any(stand.pedestal.passages for stand in base.stands):
        content.notes.append("Stand each web with its hole as shown.")
    content.notes.append(tops_note(job))
