"""The sizes and notes on the assembly sheets of the vibration bench."""

from drivewright.drawings.drafting import symbols
from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.tables import table
from drivewright.drawings.sheets.assembly import pedestal_table, running_notes, stage_tables, views_of
from drivewright.drawings.sheets.projections import Projections
from drivewright.drawings.sheets.welds import PEDESTAL_NOTES, WELD_NOTES, throat, tops_note
from drivewright.drawings.sheets.work import OwnSteps, work_sheet
from drivewright.machines.bench.assembly import base
from drivewright.machines.bench.assembly.base import EXTENT, FLOOR, Stands
from drivewright.machines.bench.assembly.guard import BOX
from drivewright.machines.bench.assembly.table import SPRING_TOP, displacement
from drivewright.machines.bench.keys import LARGE_GEAR, SMALL_GEARS
from drivewright.machines.bench.sizing import table_unit as unit
from drivewright.machines.bench.sizing.checks import GRADE, in_g
from drivewright.machines.bench.sizing.drive import AXIS, CAM_BEARINGS, COUNTER_BEARINGS, GEAR_Y, gear_centres
from drivewright.machines.bench.sizing.machine import BenchSizing, Rig


def _rig(projections: Projections) -> Rig:
    sizing = projections.job.sizing
    assert isinstance(sizing, BenchSizing)
    return sizing.rig


def _arrangement(content: Draft, projections: Projections) -> None:
    (front, above, right), rig, job = views_of(content), _rig(projections), projections.job
    (x0, y0, x1, y1), top, run, size = EXTENT, projections.of("front").box[3], rig.run, job.style.size
    front.span("Overall height", (x0, 0), (x0, top), "left", "(<>)")
    front.span("Height of shafts", (x1, 0), (0, AXIS), "right")
    front.span(
        "Height of the table", (x1, 0), (0, AXIS + unit.table_top() + displacement(run.setup, rig.angle)[1]), "right"
    )
    right.span("Overall width", (y0, 0), (y1, 0), "bottom", "(<>)")
    above.span("Overall length", (x0, y0), (x1, y0), "bottom", "(<>)")
    above.span("Camshaft from the left edge", (x0, y1), (0, GEAR_Y), "top")
    above.span("Table from the front edge", (x1, y0), (0, 0), "right")
    own = rig.fitted
    rows = [
        ("Lift", size(run.setup.lift)),
        ("Lobes", str(run.setup.lobes)),
        ("Stroke", size(run.setup.stroke)),
        ("Payload", f"{run.setup.payload:g} kg"),
        ("Frequency", f"{run.frequency:g} Hz"),
        ("Acceleration", in_g(run.acceleration)),
        ("Speed of the motor", f"{rig.drive.motor_rpm:.1f} rpm"),
        ("Safe range", "-" if own.empty else f"{own.low:g} … {own.high:g} Hz"),
        ("Shaking force, vertical", f"±{run.inertia_n:.0f} N"),
        ("Shaking force, horizontal", f"±{run.pin_n:.0f} N"),
    ]
    content.tables.append(table(job.style, "Duty", rows))
    if not own.empty:
        most = own.high / run.frequency * rig.drive.motor_rpm
        content.notes.append(f"Limit the inverter, with this cam and these gears, to {int(most)} rpm.")
    content.notes += [
        "The inverter, its emergency stop and a switch on the lid are needed, and are not drawn.",
        "Check the motor and the bearings against their makers' drawings before drilling.",
        f"Level the base, grout it, and hold it with anchors M{base.ANCHOR}.",
        "Sheets P-3 show the welded base and each made part.",
    ]


def _transmission(content: Draft, projections: Projections) -> None:
    front, above, rig, job = content.front, content.from_above, _rig(projections), projections.job
    motor_x, counter_x, _ = (axis.origin[0] for axis in job.sizing.train.axes)
    size = job.style.size
    assert above
    content.tables += stage_tables(job, front)
    for x, shaft in zip((counter_x, 0), job.sizing.shafts, strict=True):
        above.centre_line((x, shaft.plan.shoulders[0]), (x, shaft.plan.shoulders[-1]))
    for letter, near, far in zip("AB", CAM_BEARINGS, COUNTER_BEARINGS, strict=True):
        above.span(f"Camshaft's bearing {letter} from the cam", (0, 0), (0, near), "right")
        above.span(f"Countershaft's bearing {letter} from the cam", (0, 0), (counter_x, far), "left")
    above.span("Gears from the cam", (0, 0), (0, GEAR_Y), "right")
    above.span("Belts from the cam", (0, 0), (motor_x, rig.drive.belt_y), "left")
    rows = [(f"{LARGE_GEAR}/{teeth}", size(gear_centres((LARGE_GEAR, teeth)))) for teeth in SMALL_GEARS]
    content.tables.append(table(job.style, "Change gears", [("Teeth", "Centres"), *rows]))
    content.notes += [
        "Sizes along the shafts run to the middles of the cam, the wheels and the bearings.",
        "Either gear of a pair fits either shaft. Slide the countershaft to their centres, and then the motor.",
        *running_notes(job),
        f"Balance the pulleys and the gears to ISO 1940, grade G{GRADE:g}.",
    ]
    if throw := rig.run.setup.rotor.weight_throw:
        content.notes.append(
            f"Set the counterweight's thick side {'towards' if throw > 0 else 'away from'} the crank pin."
        )


def _base(content: Draft, projections: Projections) -> None:
    (front, above, _), job = views_of(content), projections.job
    (x0, y0, x1, y1), size, stands = EXTENT, job.style.size, Stands(_rig(projections).drive)
    above.span("Length of base", (x0, y0), (x1, y0), "bottom", "(<>)")
    above.span("Width of base", (x0, y0), (x0, y1), "left", "(<>)")
    plate = stands.plate
    webs = ", ".join(size(y - base.WALL - base.DECK_FRONT) for y in base.WEB_YS)
    deck = (-base.DECK_HALF, base.DECK_FRONT), webs, unit.DECK_TOP
    content.tables.append(pedestal_table(job, above, plate, [deck]))
    for x in sorted({x - BOX.post_side / 2 for x, _ in BOX.posts}):
        above.span(f"Post at {size(x - x0)}", (x0, y1), (x, BOX.posts[1][1]), "top")
    for y in sorted({y - BOX.post_side / 2 for _, y in BOX.posts}):
        above.span(f"Posts at {size(y - y0)}", (x1, y0), (BOX.posts[-1][0], y), "right")
    for x, wall in (
        (plate.stands[0].left, stands.motor.wall),
        (plate.stands[1].left, stands.bearing.wall),
        (base.DECK_HALF, base.WALL),
    ):
        tail = f"{job.style.say('plate')} {size(wall)}"
        front.point_at((x, FLOOR), symbols.fillet_weld(throat(job, wall), tail), 45 if x > 0 else 135)
    content.notes += [
        *WELD_NOTES,
        *PEDESTAL_NOTES,
        "Walls are flush with the ends of the top. Lay each top with its slots as shown.",
        "Lay the deck with its counterbores down. Weld the posts as the thinnest walls.",
        tops_note(job),
    ]


def _table_unit(content: Draft, projections: Projections) -> None:
    (front, _, right), rig, size = views_of(content), _rig(projections), projections.job.style.size
    setup, (_, up) = rig.run.setup, displacement(rig.run.setup, rig.angle)
    front.cross(2 * unit.BASE_RADIUS, (unit.OFFSET, 0))
    front.span("Camshaft over the deck", (-130, unit.DECK_TOP), (unit.OFFSET, 0), "left", "(<>)")
    front.span("Table over the deck", (-130, unit.DECK_TOP), (-119, unit.table_top() + up), "left", "(<>)")
    x = unit.RODS[1] + unit.SPRING_OUTSIDE / 2
    front.span("Length of the springs", (x, SPRING_TOP), (x, SPRING_TOP - setup.springs.fitted + up), "right")
    right.span("Upright from the cam", (0, unit.ROLLER_Z + up), (unit.UPRIGHT_Y, 140), "top", "(<>)")
    content.notes += [
        f"Shown with the cam turned by {rig.angle:g}°. The cross is the axis of the camshaft.",
        f"With the roller on the base circle, set each spring to a length of {size(setup.springs.fitted)}.",
        f"Each then pulls with {setup.springs.preload / 2:.0f} N. Slacken them before changing the cam.",
        "Set the rails of each pair parallel within 0.02 mm, and the roller square to the cam.",
        "Lock every screw with thread-locking compound, and tighten it to its full torque.",
        "Grease the cam and the yoke's slot before each test.",
        "Short strokes starve the guides: grease them and move them by hand before each test.",
        f"Payload screws M{unit.GRID_THREAD} must not stand out under the table.",
    ]


def _work(content: Draft, projections: Projections) -> None:
    first = [
        "Level the base, tighten its anchors, and grout it.",
        "Fit the camshaft with its cam, and then the table unit, as its own sheet says.",
        "Fit the change gears and the pulleys.",
    ]
    work_sheet(content, projections.job, OwnSteps(first, ["Set the countershaft first, and then the motor."]))


ANNOTATORS = (_arrangement, _transmission, _base, _table_unit, _work)
