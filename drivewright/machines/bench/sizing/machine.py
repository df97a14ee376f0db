"""The vibration bench at one duty: what is fitted to it, its checks and its envelope."""

from dataclasses import dataclass, replace
from typing import Any

from drivewright.machines.bench.keys import MOST_LOBES, Bench
from drivewright.machines.bench.sizing.checks import in_g, mechanism_checks, speed_checks, torque_checks
from drivewright.machines.bench.sizing.drive import (
    CAM_BLOCK,
    COUNTER_BLOCK,
    MOTOR_RPM,
    PEAK,
    SHOCK,
    SLOWEST,
    TOOTH,
    BenchDrive,
    Gearing,
)
from drivewright.machines.bench.sizing.dynamics import EFFICIENCY, Running, Setup
from drivewright.machines.bench.sizing.envelope import CAMS, STROKES, WANTED, Range, Search, spans
from drivewright.machines.bench.sizing.rotor import bench_cam, require_sound
from drivewright.machines.bench.sizing.table_unit import Follower, guide
from drivewright.sizing import tolerances
from drivewright.sizing.bearings import housing
from drivewright.sizing.checks import Check, Notes, at_least
from drivewright.sizing.guards.warnings import unguarded
from drivewright.sizing.result import Listing, Sizing
from drivewright.standards.bearings import blocks
from drivewright.standards.materials import materials
from drivewright.standards.threads import FASTENERS_UNCONFIRMED
from drivewright.units import GRAVITY, surface_speed_ms

USUAL_LOBES, USUAL_STROKES = 2, (10.0, 2.0)


@dataclass(frozen=True)
class Rig:
    """`envelope` has the set's cams and strokes, and those that are fitted. `angle` is the pose, in degrees."""

    run: Running
    drive: BenchDrive
    envelope: tuple[Range, ...]
    angle: float

    @property
    def acceleration_g(self) -> float:
        return self.run.acceleration / GRAVITY

    @property
    def true_motor_rpm(self) -> float:
        """What gives the frequency with belts made to the current standard."""
        belt = self.drive.belt
        return self.drive.motor_rpm * belt.true_ratio / belt.ratio

    @property
    def by_setup(self) -> dict[Setup, list[Range]]:
        found: dict[Setup, list[Range]] = {}
        for one in self.envelope:
            found.setdefault(one.setup, []).append(one)
        return found

    @property
    def fitted(self) -> Range:
        return next(one for one in self.envelope if one.setup == self.run.setup and one.pair == self.drive.pair)

    @property
    def reach(self) -> dict[float, Range]:
        """For each stroke, the range in which the table goes fastest from side to side."""
        usable = (one for one in self.envelope if one.setup.stroke and not one.empty)
        return {one.setup.stroke: one for one in sorted(usable, key=lambda one: one.high / one.setup.lobes)}

    @property
    def summary(self) -> str:
        run, setup = self.run, self.run.setup
        sideways = f", and moves {setup.stroke:g} mm sideways at {run.rpm / 60:.3g} Hz" * bool(setup.stroke)
        return (
            f"The table rises {setup.lift:g} mm at {run.frequency:g} Hz, which is {in_g(run.acceleration)}{sideways}. "
            f"That takes {self.drive.motor_rpm:.1f} rpm of the motor, with change gears "
            f"{self.drive.pair[0]}/{self.drive.pair[1]}, by the study's older pitch rule. Today's belts take "
            f"{self.true_motor_rpm:.1f} rpm."
        )

    def as_json(self) -> dict[str, Any]:
        run, setup, gearing = self.run, self.run.setup, self.run.setup.gearing
        return {
            "motor_frame": self.drive.motor.frame.name,
            "acceleration_g": self.acceleration_g,
            "bench": {
                "frequency_hz": run.frequency,
                "lift_mm": setup.lift,
                "lobes": setup.lobes,
                "law": setup.law,
                "stroke_mm": setup.stroke,
                "change_gear": self.drive.pair,
                "motor_rpm": self.drive.motor_rpm,
                "true_motor_rpm": self.true_motor_rpm,
                "table_g": run.magnified * self.acceleration_g,
                "horizontal_hz": run.rpm / 60,
                "horizontal_g": run.level_acceleration / GRAVITY,
                "horizontal_reach_hz": max((one.high / one.setup.lobes for one in self.reach.values()), default=0.0),
                "vertical_kg": setup.lifted_kg,
                "horizontal_kg": setup.level_kg,
                "contact_n": (min(run.contact_n), max(run.contact_n)),
                "pin_n": run.pin_n,
                "peak_torque_nm": run.torque_nm[0],
                "mean_power_kw": run.friction_nm * run.omega / (1000 * EFFICIENCY),
                "peak_power_kw": run.torque_nm[0] * run.omega / (1000 * EFFICIENCY),
                "pitch_line_ms": surface_speed_ms(self.drive.gears.wheels[1].pitch_mm, run.rpm),
                "change_gears": [
                    {"teeth": one.pair, "top_rpm": MOTOR_RPM / gearing.ratio(one.pair)} for one in self.by_setup[setup]
                ],
            },
            "envelope": [one.as_json() for one in self.envelope],
        }


@dataclass(frozen=True, kw_only=True)
class BenchSizing(Sizing):
    rig: Rig

    @property
    def summary(self) -> str:
        return self.rig.summary

    @property
    def remarks(self) -> list[str]:
        return [self.rig.summary]

    def listings(self) -> list[Listing]:
        from drivewright.machines.bench.envelope_chart import by_cam

        titles, *rows = by_cam(self.rig)
        return [([*(f">{title}" for title in titles[:-1]), titles[-1]], rows)]

    def _details(self) -> dict[str, Any]:
        return self.rig.as_json()


def _holds(search: Search, setup: Setup, design: Bench) -> bool:
    allowed = (one for one in search.ranges(setup) if design.change_gear in (None, one.pair))
    return any(one.margin(design.frequency) >= 1 for one in allowed)


def _choose(design: Bench, search: Search, plain: Setup, notes: Notes) -> Setup:
    """The first cam and stroke that hold. Where none does, the first of each, so that the checks tell why."""
    if design.lift:
        nearest = sorted(range(MOST_LOBES, 0, -1), key=lambda lobes: abs(lobes - USUAL_LOBES))
        counts = [design.lobes] if design.lobes else nearest
        if not any(bench_cam(design.lift, lobes, design.law).sound for lobes in counts):
            require_sound(design.lift, min(counts), design.law)
        cams = [(design.lift, lobes) for lobes in counts]
    else:
        cams = list(dict.fromkeys((lift, design.lobes or lobes) for lift, lobes in CAMS))
    strokes = USUAL_STROKES if design.stroke is None else (design.stroke,)
    setups = [
        replace(plain, lift=lift, lobes=lobes, stroke=stroke)
        for lift, lobes in cams
        if bench_cam(lift, lobes, design.law).sound
        for stroke in strokes
    ]
    held = next((setup for setup in setups if _holds(search, setup, design)), None)
    setup = held or (setups[0] if design.lift or design.frequency < WANTED[0] else setups[-len(strokes)])
    why = "which holds at this frequency" if held else "as no choice holds at this frequency"
    for key, words in {"lift": f"{setup.lift:g} mm", "lobes": setup.lobes, "stroke": f"{setup.stroke:g} mm"}.items():
        if getattr(design, key) is None:
            notes.assume(key, f"{words}, {why}")
    return setup


def _change_gear(design: Bench, search: Search, setup: Setup, notes: Notes) -> Range:
    """The pair in whose range the frequency lies best; or else, of those in the motor's reach, the least overworked."""
    run = Running(setup, design.frequency)

    def merit(one: Range) -> tuple[float, ...]:
        rpm, inside = run.rpm * setup.gearing.ratio(one.pair), one.margin(design.frequency)
        reached = min(1.0, rpm / (SLOWEST * MOTOR_RPM), MOTOR_RPM / rpm)
        worked = (check.utilisation for check in torque_checks(run, one.pair))
        return inside * (inside >= 1), reached, -max(rpm / max(search.motor_top(one.pair)[0], 1), *worked)

    best = max((one for one in search.ranges(setup) if design.change_gear in (None, one.pair)), key=merit)
    if not design.change_gear:
        notes.assume("change_gear", f"{best.pair[0]} driving {best.pair[1]}")
    return best


def _envelope_checks(design: Bench, fitted: Range, proposed: list[Range]) -> list[Check]:
    frequency, source = design.frequency, "The envelope of this bench"
    others = sorted((one for one in proposed if one.margin(frequency) >= 1), key=lambda one: -one.setup.lift)
    remedy = "No cam of the set holds at this frequency."
    if others:
        setup = others[0].setup
        remedy = (
            f"At {frequency:g} Hz the set has a harmonic cam with lift = {setup.lift:g} mm and lobes = {setup.lobes}."
        )
    holds = "at no frequency" if fitted.empty else f"from {fitted.low:g} to {fitted.high:g} Hz"
    reach = next((high for low, high, _ in spans(proposed) if low <= WANTED[0] <= high), 0.0)
    return [
        at_least(
            "envelope.duty", fitted.margin(frequency), 1, "", source,
            f"This cam, stroke and change gear pass every check {holds}, limited by {fitted.limit}.", remedy,
        ),
        at_least(
            "envelope.cover", reach, WANTED[1], "Hz", source,
            f"How far the proposed cams reach from {WANTED[0]:g} Hz with no gap, with this payload.",
            "A lighter payload, or a shorter life, reaches further.",
        ),
    ]  # fmt: skip


def _fixed_notes(design: Bench, drive: BenchDrive, follower: Follower, notes: Notes) -> None:
    notes.assumptions += [
        f"payload: {design.payload:g} kg, rigid, with its centre {design.payload_height:g} mm over the table's",
        f"life: {design.life:g} h at this duty",
        "motor: on a vector inverter, which is in the bill but not drawn. Belts, gears and shafts are checked at its "
        f"full torque, and at a start of {PEAK:g} times that",
        f"load factors: fw = {SHOCK:g} on bearings, guides, contacts and shafts, and fg = {TOOTH:g} on the gears",
        "shafts: 30 and 40 mm, with seats of the study's 25.4 mm. Shaft 2 is checked with the heaviest change gear",
        "natural frequencies: estimates, on a rigid base. Measure them before running over 60 Hz",
        "table, guides, springs, yoke, base and guard: their sizes are ours",
    ]
    used = (follower.roller_bearing, follower.crank_bearing, blocks()[CAM_BLOCK], blocks()[COUNTER_BLOCK], guide())
    notes.unconfirmed += [
        *drive.notes.unconfirmed,
        *(line for row in used for line in row.unconfirmed),
        *(line for name in ("4140", "1045", "1018", "aluminium") for line in materials()[name].unconfirmed),
        "bench: stiffness of ball bearings and contacts, friction, the cooling of a slow motor",
        FASTENERS_UNCONFIRMED,
        tolerances.UNCONFIRMED,
    ]


def size_bench(design: Bench) -> BenchSizing:
    notes, search, follower = Notes(), Search(design.life), Follower.usual()
    plain = Setup(1, 1, design.law, 0, design.payload, design.payload_height, design.life, follower, Gearing.usual())
    setup = _choose(design, search, plain, notes)
    fitted, run = _change_gear(design, search, setup, notes), Running(setup, design.frequency)
    drive = BenchDrive(fitted.pair, run.rpm * setup.gearing.ratio(fitted.pair), design.life)
    proposed = [
        one
        for lift, lobes in CAMS
        for stroke in STROKES
        for one in search.ranges(replace(plain, lift=lift, lobes=lobes, law="harmonic", stroke=stroke))
    ]
    checks = [
        *mechanism_checks(run), *speed_checks(drive.motor_rpm), *torque_checks(run, drive.pair), *drive.motor_checks,
        *_envelope_checks(design, fitted, proposed),
    ]  # fmt: skip
    stages, shafts = [drive.belt, drive.gears], [drive.countershaft, run.camshaft]
    _fixed_notes(design, drive, follower, notes)
    notes.unconfirmed += housing.unconfirmed(shafts)
    envelope = sorted({*proposed, *search.ranges(setup)}, key=_order)
    rig = Rig(run, drive, tuple(envelope), design.angle)
    checks = [*checks, *unguarded(design.guards)]
    return BenchSizing.gather(design.name, stages, shafts, notes, checks, placed=drive.train(run.camshaft), rig=rig)


def _order(one: Range) -> tuple[float, ...]:
    return -one.setup.lift, one.setup.lobes, one.setup.law != "harmonic", -one.setup.stroke, one.pair[0] / one.pair[1]
