"""The design file of the vibration bench."""

from typing import Annotated, Any

from pydantic import PlainValidator

from drivewright.design import fields
from drivewright.design.machines import Design
from drivewright.design.motion import Law
from drivewright.design.quantities import ANGLE, FREQUENCY, MASS
from drivewright.errors import one_of

LARGE_GEAR, SMALL_GEARS = 72, (64, 56, 48, 44, 36, 32, 28)
# Driver and driven, from the slowest pair to the fastest.
PAIRS = (*((teeth, LARGE_GEAR) for teeth in SMALL_GEARS[::-1]), *((LARGE_GEAR, teeth) for teeth in SMALL_GEARS))
MOST_LIFT, MOST_STROKE, MOST_LOBES = 30, 20, 12


@fields.takes("driver/driven", lambda: (f"{driver}/{driven}" for driver, driven in PAIRS))
def _change_gear(value: Any) -> tuple[int, int]:
    try:
        driver, driven = fields.pair(fields.gear_teeth, single=True)(value)
    except ValueError:
        driver = driven = 0
    pair = (LARGE_GEAR, driven) if driver == driven else (driver, driven)
    if pair not in PAIRS:
        raise ValueError(
            f"must be one of {one_of(SMALL_GEARS)}, which the {LARGE_GEAR} drives; or one of those with the "
            f"{LARGE_GEAR} as [driver, driven], such as [28, {LARGE_GEAR}] to step down"
        )
    return pair


class Bench(Design):
    machine = "bench"

    name: fields.Text = "Vibration bench"
    guards: fields.Switch = True
    frequency: Annotated[float, PlainValidator(fields.quantity(FREQUENCY, 0.1, 500))] = 10.0
    lift: Annotated[float, PlainValidator(fields.length(0.02, MOST_LIFT))] | None = None
    lobes: Annotated[int, PlainValidator(fields.count(1, MOST_LOBES))] | None = None
    law: Law = "harmonic"
    stroke: Annotated[float, PlainValidator(fields.length(0, MOST_STROKE))] | None = None
    payload: Annotated[float, PlainValidator(fields.quantity(MASS, 0, 50))] = 5.0
    payload_height: Annotated[float, PlainValidator(fields.length(0, 90))] = 50.0
    change_gear: Annotated[tuple[int, int], PlainValidator(_change_gear)] | None = None
    life: fields.Life = 1000.0
    angle: Annotated[float, PlainValidator(fields.quantity(ANGLE, -360, 360))] = 0.0
