"""The sizes and notes on the sheet of a general drive's welded base."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drivewright.assemblies.bases.channel import ChannelBase
from drivewright.drawings.drafting import symbols
from drivewright.drawings.drafting.marks import Figure
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import side_by_side, table
from drivewright.drawings.drafting.view import View
from drivewright.drawings.sheets.assembly import (
    pedestal_table,
    views_of,
)
from drivewright.drawings.sheets.job import Job
from drivewright.drawings.sheets.projections import Projections
from drivewright.drawings.sheets.welds import PEDESTAL_NOTES, WELD_NOTES, throat, tops_note
from drivewright.machines.drive.layout import Layout
from drivewright.machines.drive.sizing import DriveSizing
from drivewright.machines.drive.weldment import base_of
from drivewright.sizing.structure.channel_frame import ANCHOR_CLASS, SLING_ANGLE
from drivewright.sizing.structure.pedestal import Standing

GEAR_TOPS_MM = 0.05  # over 100 mm or more between bearings, it keeps a shaft within the 0.5 mrad that a gear allows
LONGEST_TABLE = 12  # rows


def _layout(projections: Projections) -> Layout:
    sizing = projections.job.sizing
    assert isinstance(sizing, DriveSizing)
    return sizing.layout


def base_sheet(content: Draft, projections: Projections) -> None:
    (front, above, _), layout, job = views_of(content), _layout(projections), projections.job
    base = base_of(layout)
    x0, y0, x1, y1 = base.extent
    above.span("Length of base", (x0, y0), (x1, y0), "bottom", "(<>)" if base.is_solid else "<>")
    above.span("Width of base", (x0, y0), (x0, y1), "left", "(<>)" if base.is_solid else "<>")
    for wall in sorted({stand.pedestal.wall for stand in base.stands}):
        stand = next(stand for stand in base.stands if stand.pedestal.wall == wall)
        weld = symbols.fillet_weld(throat(job, wall), f"{job.style.say('plate')} {job.style.size(wall)}")
        front.point_at((stand.x + stand.pedestal.walls[0], layout.base), weld, 135)
    content.notes += WELD_NOTES
    if isinstance(base, ChannelBase):
        _annotate_frame(content, job, base)
    else:
        content.tables.append(pedestal_table(job, above, base))
    content.notes += [*PEDESTAL_NOTES, *_pedestal_notes(job, base.stands), *_gear_notes(job, layout)]


def _pedestal_notes(job: Job, stands: Sequence[Standing]) -> Iterator[str]:
    yield "Walls are flush with the ends of the top. Lay each top with its slots as shown."
    yield "Weld both faces of each wall and web. Where a face is flush, bevel it for the same throat."
    if any(stand.pedestal.jacked for stand in stands):
        yield "A deck stands out equally past both walls. Its jack plate and studs are not welded."
    if any(stand.pedestal.passages for stand in stands):
        yield "Stand each web with its hole as shown."
    yield tops_note(job)


def _gear_notes(job: Job, layout: Layout) -> Iterator[str]:
    """The rating of a pair of gears counts on parallel shafts."""
    train = job.sizing.train
    axes = {axis for index, stage in enumerate(train.stages) if stage.reverses for axis in train.axes_of(index)}
    stands = [(axis, stand) for axis, line in enumerate(layout.lines) for stand in line.stands]
    tags = []
    for number, (axis, stand) in enumerate(stands, 1):
        if axis in axes and any(stand.front <= at <= stand.back for at, _ in layout.lines[axis].bearings):
            tags.append(f"S{number}")
    if tags:
        # A sheet of a weldment rounds its sizes too coarsely for this one.
        within = replace(job.style, coarse=False).size(GEAR_TOPS_MM)
        words = "Under the gears, machine the tops after welding, in one setting, flat and level within"
        yield f"{words} {within}: {', '.join(tags)}."


def _annotate_frame(content: Draft, job: Job, base: ChannelBase) -> None:
    front, above, right = views_of(content)
    frame, size, say = base.frame, job.style.size, job.style.say
    grid = frame.grid
    _, _, x1, _ = base.extent
    front.span("Height of the rails", (x1 - frame.foot_width, 0), (x1, base.top), "right")
    joint = grid.crosses[-1].back, grid.along_x[0].back
    above.point_at(joint, symbols.fillet_weld(throat(job, grid.channel.web), say("channels, feet and lugs")), 315)
    under_pad = base.pads[-1][3], base.top
    right.point_at(under_pad, symbols.fillet_weld("a", say("pads, as in the table")), 45)
    content.tables += [_member_table(job, above, base), _anchor_table(job, above, base), _pad_table(job, above, base)]
    content.notes += [
        "The parts list is the cut list. The rails round the edge have their toes outward.",
        "Members and anchors are located from the toes of the left and front rails; a member, to the back of its web.",
        "Fillet both faces of each web. Where one cannot be reached, bevel the web and weld it through from the other.",
        "Butt-weld the flanges right through, and grind them flush.",
        "Weld each pad along both edges of every flange that it lies on.",
        f"Feet lie square under the rails, and stand in past the web by {size(frame.ledge)}.",
        f"Lugs are centred on the height of the rails, and lap them by {size(frame.lug_lap)}.",
        f"Lift by all four lugs, with the slings clear of the drive and no flatter than {SLING_ANGLE:g}°.",
        f"Shim and grout under every foot. Anchors: {len(frame.feet)}× M{base.anchor}, class {ANCHOR_CLASS}.",
    ]


def _member_table(job: Job, above: View, base: ChannelBase) -> Figure:
    """Also tags each cross member, and each row of ties."""
    grid, size = base.frame.grid, job.style.size
    left, front, _, _ = base.extent
    rows: list[tuple[str, ...]] = [("Member", "X", "Y", "Toes")]
    for number, web in enumerate(grid.crosses, 1):
        above.tag(f"C{number}", (web.back, grid.along_x[-1].back), 0)
        rows.append((f"C{number}", size(web.back - left), "-", "to the right" if web.toes > 0 else "to the left"))
    for number, web in enumerate(grid.ties, 1):
        above.tag(f"T{number}", (grid.along_y[0].back, web.back), 0)
        rows.append((f"T{number}", "-", size(web.back - front), "to the back"))
    return table(job.style, "Cross rails and ties" if grid.ties else "Cross rails", rows)


def _anchor_table(job: Job, above: View, base: ChannelBase) -> Figure:
    """Also tags each."""
    left, front, _, _ = base.extent
    rows = []
    for number, (x, y) in enumerate(base.anchor_places, 1):
        above.tag(f"A{number}", (x, y), base.anchor)
        rows.append((f"A{number}", job.style.size(x - left), job.style.size(y - front)))
    return table(job.style, "Anchors", side_by_side(("Anchor", "X", "Y"), rows, LONGEST_TABLE))


def _pad_table(job: Job, above: View, base: ChannelBase) -> Figure:
    """Also tags each pedestal. Its pad is its footprint."""
    size = job.style.size
    x0, y0, _, _ = base.extent
    rows: list[tuple[str, ...]] = [("Pedestal", "X", "Y", "Pad", "Pad weld", "Web", "Height")]
    for number, (stand, (left, front, right, back)) in enumerate(zip(base.stands, base.pads, strict=True), 1):
        pedestal = stand.pedestal
        above.tag(f"S{number}", (left, front), 0)
        pad = f"{size(right - left)} × {size(back - front)}"
        weld = throat(job, min(pedestal.wall, base.frame.pad_joint))
        top = stand.z - pedestal.to_walls + pedestal.top
        rows.append((f"S{number}", size(left - x0), size(front - y0), pad, weld, size(pedestal.web_at), size(top)))
    return table(job.style, "Pedestals", rows)
