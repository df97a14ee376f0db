"""The trainer's assembly sheets: P-1 general arrangement, P-2 transmission, and its welded base."""

from drivewright.assemblies.tree import Placed
from drivewright.drawings.drafting import symbols
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.sheets.assembly import corners, running_notes, stage_tables, views_of
from drivewright.drawings.sheets.projections import Projections
from drivewright.drawings.sheets.welds import WELD_NOTES, throat
from drivewright.drawings.sheets.work import OwnSteps, work_sheet
from drivewright.machines.trainer import plan
from drivewright.machines.trainer.sizing import BEARINGS, BRAKES, PLANES
from drivewright.machines.trainer.transmission import slide_positions
from drivewright.outlines.curves import rectangle
from drivewright.sizing.owners import MOTOR, Owner


def _owned(projections: Projections, owner: Owner) -> Placed:
    return next(item for item in projections.placed if owner in item.owners)


def _arrangement(content: Draft, projections: Projections) -> None:
    front, _, right = views_of(content)
    left, _, far, top = projections.of("front").box
    near, _, back, _ = projections.of("right").box
    deck = corners(_owned(projections, plan.DECK_PLATE), projections.job)[0][2]
    front.span("Overall length", (left, 104), (far, 104), "bottom", "(<>)")
    front.span("Overall height", (plan.LEFT, 0), (plan.LEFT, top), "left", "(<>)")
    front.span("Height of frame", (plan.LEFT, 0), (plan.LEFT, deck), "left")
    front.span("Height of shafts", (plan.RIGHT, 0), (plan.GUARD_RIGHT, deck + plan.DECK + plan.AXIS), "right")
    right.span("Overall width", (near, 124), (back, 124), "bottom", "(<>)")
    content.notes += [
        "Check the gearmotor, castors and pillow blocks against their makers' drawings before drilling.",
        "Run only with the guard closed and the idle shaft ends capped.",
        "Sheets P-3 show the welded base and each made part. Sheet P-5 gives the order of work.",
    ]


def _transmission(content: Draft, projections: Projections) -> None:
    front, above = content.front, content.from_above
    assert above
    job, xs = projections.job, {0: 0.0} | slide_positions(projections.job.sizing)
    size = job.style.size
    stages = stage_tables(job, front)
    slides: list[tuple[str, ...]] = [("Shaft", "From the motor", "Least", "Greatest")]
    above.centre_line((0, plan.MOTOR_END), (0, 500))
    for number, middle in plan.SLIDES.items():
        ends = (*BEARINGS[number], BRAKES[number])
        above.centre_line((xs[number], min(ends) - 22), (xs[number], max(ends) + 22))
        slides.append((str(number), *map(size, (xs[number], middle - plan.TRAVEL, middle + plan.TRAVEL))))
    origin = (xs[1] - 63.5, 0.0)
    for name, point in (("Belts and gears", (-60.0, PLANES[0])), ("Chain", (xs[1] - 30, PLANES[1]))):
        above.span(f"{name} from the front bearings", origin, point, "left")
    for name, number, y in (
        ("Back bearings", 2, 1),
        ("Front bearing of shaft 3", 3, 0),
        ("Back bearing of shaft 3", 3, 1),
    ):
        above.span(name, (xs[2] + 63.5, 0), (xs[number] + 63.5, BEARINGS[number][y]), "right")
    front.span("Height of shafts over the deck", (-100, 0), (0, plan.AXIS), "left")
    front.line((-100, 0), (xs[3] + 65, 0), layer="THIN")
    content.tables += [*stages, table(job.style, "Slide positions", slides)]
    content.notes += [
        "Set the shafts in the order 1, 2, 3, and square to the guides.",
        *running_notes(job),
    ]


def _base(content: Draft, projections: Projections) -> None:
    front, above, right = views_of(content)
    job, say = projections.job, projections.job.style.say
    corner, half, back = (plan.LEFT, plan.FRONT), plan.TUBE / 2, BEARINGS[1][1]
    (x, y, _), _ = corners(_owned(projections, MOTOR), job)
    above.span("Motor plate from the left end", corner, (x, y), "bottom")
    above.span("Motor plate from the front", corner, (x, y), "left")
    for number, station in enumerate(plan.CROSSES, 1):
        above.span(f"Riser {number} from the left end", (plan.LEFT, plan.BACK), (station - half, back), "top")
    for number, middle in enumerate(sorted({y for pair in BEARINGS.values() for y in pair}), 1):
        above.span(
            f"Guide {number} from the front",
            (plan.RIGHT, plan.FRONT),
            (plan.CROSSES[-1] + half, middle - half),
            "right",
        )
    right.span(
        "Height of guides over the deck", (plan.FRONT, 0), (BEARINGS[3][0] - half, plan.guide_top()), "left", "(<>)"
    )
    (x0, _, _), _ = corners(_owned(projections, plan.LUGS), job)
    above.span("Take-up lugs from the left end", corner, (x0, 0), "bottom")
    for riser in (item for item in projections.placed if plan.RISERS in item.owners):
        low, high = corners(riser, job)
        above.draw(rectangle(low[0], low[1], high[0], high[1], 2 * plan.WALL), "HIDDEN")
    weld, stitches = throat(job, plan.DECK), f"{job.style.size(30)} ({job.style.size(150)})"
    foot = corners(_owned(projections, plan.CASTOR_PLATES), job)[1][2]
    front.point_at((plan.CROSSES[-1] + half, 0), symbols.fillet_weld(weld, say("risers and lugs")), 45)
    front.point_at((plan.RIGHT, foot), symbols.fillet_weld(weld, say("castor plates")), 30)
    front.point_at((plan.RIGHT - 200, -plan.DECK), symbols.fillet_weld(weld, say("deck"), stitches), 330)
    above.point_at((x, y + 85), symbols.fillet_weld(weld, say("motor plate"), stitches), 180)
    content.notes += [
        *WELD_NOTES,
        "The deck is flush with the frame, and each guide with its last riser.",
        "Castor plates and lugs are centred on their tubes. The lugs' holes lie along the guides, at the lower end.",
        "Lay the guides with their slots as shown. Weld one riser at a time, and keep the guides level within "
        f"{job.style.size(0.5)}.",
    ]


def _work(content: Draft, projections: Projections) -> None:
    first = [
        "Brake the castors, and lift the lid.",
        "Fit the wheels of the set-up, and put its shutter and slot ring on the free end of each shaft.",
        "Put the inner drum cover on the braked shaft before its drum, and cap the other two.",
    ]
    setting = ["Tension the belts with the two take-up screws, and lock their nuts. Then set shafts 2 and 3."]
    work_sheet(content, projections.job, OwnSteps(first, setting))


ANNOTATORS = (_arrangement, _transmission, _base, _work)
