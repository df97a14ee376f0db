"""What a general drive's hoods must cover, and what stays outside them."""

from collections.abc import Iterator

from drivewright.assemblies.guards.casing import ports_of
from drivewright.assemblies.guards.cover import shaft_needs
from drivewright.assemblies.guards.plan import Covered, Covering, HoodPlanner, Need, Outsider, closed_on
from drivewright.machines.drive.bodies import Bodies
from drivewright.machines.drive.setting import lifted
from drivewright.machines.drive.sizing import DriveSizing
from drivewright.sizing.bought.reducer import ReducerStage
from drivewright.sizing.guards.bending import sheet_for
from drivewright.sizing.guards.bodies import coupling_body, keyed_diameter, motor_shutter, stub_shutter
from drivewright.sizing.guards.casing import Casing
from drivewright.sizing.guards.space import Body
from drivewright.sizing.shafts.plan import Seat

END_COVER = "Shaft end"
PAST_THE_SHOULDER = 10.0  # where the cover of a keyed end starts, so that it is clear of the pedestal


def _sheet(bodies: Bodies) -> float:
    return sheet_for(max((max(body.right - body.left, body.top) for body in bodies.turning()), default=0.0))


def _jack_bodies(sizing: DriveSizing, number: int, under_unit: bool) -> list[Body]:
    jacks = sizing.setters.under_units.get(number, []) if under_unit else sizing.setters.on_bearings(number)
    return [lifted(jack, sizing.layout.lines[number].slide.upright)[0] for jack in jacks]


def _casings(sizing: DriveSizing) -> list[Casing]:
    return [stage.casing for stage in sizing.stages if stage.casing]


def _keyed_ends(sizing: DriveSizing, bodies: Bodies) -> Iterator[tuple[int, Seat]]:
    """Those that the user couples to, with their axes."""
    layout, last = sizing.layout, len(sizing.stages)
    coupled = [seat for joint in layout.joints for seat in (joint.first, joint.second) if seat]
    ends = [(last, layout.output), *((number, end.seat) for number, end in layout.further_ends.items())]
    for number, seat in ends if layout.motor else [(0, layout.first_seat), *ends]:
        if not any(abs(seat.at - other.at) < 1e-6 and seat.mount == other.mount for other in coupled):
            yield number, seat


def _needs(sizing: DriveSizing, bodies: Bodies) -> Iterator[Need]:
    layout = sizing.layout
    for index, stage in enumerate(sizing.stages):
        if not stage.bought and not stage.casing:
            turning = bodies.run(index), *(bodies.hub(index, side) for side in stage.sides)
            yield Need(f"Stage {index + 1}", [Covered(body, moves=True) for body in turning])
    for joint in layout.joints:
        body = coupling_body(joint, bodies.courses[joint.line])
        stubs = _stubs(sizing, bodies, joint.line)
        yield Need("Coupling", [Covered(one, moves=True) for one in (body, *(s for s in stubs if s.meets(body, 1)))])
    for number, seat in _keyed_ends(sizing, bodies):
        shoulder, end = seat.ends
        stub = next((s for s in _stubs(sizing, bodies, number) if s.front < seat.at < s.back), None)
        own = bodies.courses[number].round(
            keyed_diameter(seat.mount), shoulder + seat.hub_side * PAST_THE_SHOULDER, end
        )
        yield Need(END_COVER, [Covered(body, moves=True) for body in (own, stub) if body])
    for number in range(len(layout.lines)):
        if shaft := bodies.shaft(number):
            still = [*bodies.bearings(number), *_jack_bodies(sizing, number, under_unit=False)]
            name = sizing.train.axes[number].owner.name.capitalize()
            yield from shaft_needs(name, shaft, bodies.courses[number], still, _casings(sizing))


def _stubs(sizing: DriveSizing, bodies: Bodies, number: int) -> list[Body]:
    """The shafts of the motor and of reducers that lie on an axis."""
    layout, course = sizing.layout, bodies.courses[number]
    found = []
    if layout.motor and not number:
        found.append(course.round(layout.motor.frame.shaft, 0, layout.motor.frame.shaft_length))
    for index, unit in layout.reducers.items():
        shoulders = unit.front, unit.front + _reducer(sizing, index).sizes.width
        for side, (seat, shoulder) in enumerate(zip(unit.seats, shoulders, strict=True)):
            if index + side == number:
                found.append(course.round(seat.mount.bore, shoulder, seat.ends[1]))
    return found


def _reducer(sizing: DriveSizing, index: int) -> ReducerStage:
    stage = sizing.stages[index]
    assert isinstance(stage, ReducerStage)
    return stage


def _units(sizing: DriveSizing, bodies: Bodies, sheet: float) -> Iterator[Outsider]:
    layout = sizing.layout
    if layout.motor:
        is_coupled = not layout.first_seat.wheel
        nearest = min(layout.first_seat.ends) if is_coupled else min(bodies.run(0).front, bodies.hub(0, 0).front)
        is_cased = not is_coupled and sizing.stages[0].casing
        shutters = [] if is_cased else [motor_shutter(layout.motor.frame, bodies.courses[0], nearest, sheet)]
        yield closed_on("motor", [*bodies.unit(0), *_jack_bodies(sizing, 0, under_unit=True)], shutters)
    for index, unit in layout.reducers.items():
        shoulders = unit.front, unit.front + _reducer(sizing, index).sizes.width
        shutters = []
        for side, (seat, shoulder) in enumerate(zip(unit.seats, shoulders, strict=True)):
            hubs = [joint.sizes.hub for joint in layout.joints if joint.line == index + side]
            passing = max([keyed_diameter(seat.mount), *hubs])
            shutters.append(
                stub_shutter(bodies.courses[index + side], shoulder, -seat.hub_side, seat.mount.bore, passing)
            )
        still = [*bodies.unit(index + 1), *_jack_bodies(sizing, index + 1, under_unit=True)]
        yield closed_on("reducer", still, shutters)
    for casing in _casings(sizing):
        yield Outsider("casing", casing.bodies, ports_of(casing))


def plan_hoods(sizing: DriveSizing) -> Covering:
    floor = sizing.layout.base
    anchors: list[Body] = []
    bodies = Bodies(sizing.stages, sizing.layout)
    sheet = _sheet(bodies)
    return HoodPlanner(list(_needs(sizing, bodies)), list(_units(sizing, bodies, sheet)), floor, sheet, anchors).plan()
