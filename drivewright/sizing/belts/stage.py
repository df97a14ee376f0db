"""V-belt stages."""

from dataclasses import dataclass, replace
from math import ceil, hypot, radians, sin, sqrt
from typing import Any

from drivewright.design.stages import BeltSpec
from drivewright.sizing.belts import rating as belt_rating
from drivewright.sizing.belts.geometry import belt_centre, wrap_deg
from drivewright.sizing.belts.pulley import PulleyBlank
from drivewright.sizing.belts.rating import TOP_SPEED
from drivewright.sizing.belts.stock import belt_number
from drivewright.sizing.checks import Check, Notes, at_least, at_most, centres_as_asked, doubtful, strength
from drivewright.sizing.train.force import Force
from drivewright.sizing.train.stage import DRIVEN, DRIVER, Means, Stage
from drivewright.standards.belts import Section, sections
from drivewright.standards.materials import materials
from drivewright.units import surface_speed_ms

RMA = "RMA IP-20 and IP-22"
MOST_BELTS = 20
PULL_FACTOR = 1.5  # shaft load over net belt force: a tight side five times the slack one
BEARING_FACTOR = 2.5  # fb, on the net belt force: the top of FYH's 2 to 2.5, since belts are often set too tight
BY_LEVER_N = 3000.0  # our own rule: a fitter's 300 N on a bar of 10 to 1, while the other hand tightens the bolts
STUDY_SHORTFALL = 0.25  # of a belt, which the trainer's study rounds away


@dataclass(frozen=True, kw_only=True)
class BeltStage(Stage):
    type = "belt"
    usual_efficiency = 0.95
    geometry_keys = ("belt", "length_mm", "wrap_deg", "pitch_rule", "true_ratio", "install_mm", "take_up_mm")
    geometry_checks = ("belt.wrap", "belt.pulley", "belt.travel", "belt.take_up", "belt.centre_asked", "belt.idler")

    wheels: tuple[PulleyBlank, ...]
    section: Section
    belt: str
    length_mm: float
    pitch_rule: str
    pitch_mm: tuple[float, ...]  # by that rule
    speed_up_factor: float
    basic_kw: float  # one belt, before the arc and length factors
    rated_by: str  # "formula", "table", "key", or "bound" where `basic_kw` is only the most that it could be
    belts_needed: float
    wrap_deg: float
    tension_n: float
    shaft_load_n: float
    pull_only: bool  # the static tension is left out of the shaft load

    @property
    def belts(self) -> int:
        return self.wheels[DRIVER].grooves

    @property
    def true_ratio(self) -> float:
        return self.wheels[DRIVEN].pitch_mm / self.wheels[DRIVER].pitch_mm

    @property
    def speed_ms(self) -> float:
        return surface_speed_ms(self.pitch_mm[DRIVER], self.input_rpm)

    @property
    def pull_n(self) -> float:
        """The net force of all the belts."""
        return 1000 * self.power_kw / self.speed_ms

    @property
    def bearing_load_n(self) -> float:
        """What the bearings are rated for, before the machine's own factor fw."""
        return max(BEARING_FACTOR * self.pull_n, self.shaft_load_n)

    @property
    def force_shares(self) -> tuple[float, float]:
        return PULL_FACTOR * self.pull_n / self.shaft_load_n, self.bearing_load_n / self.shaft_load_n

    @property
    def span_mm(self) -> float:
        return sqrt(self.centre_mm**2 - (self.wheels[0].diameter - self.wheels[1].diameter) ** 2 / 4)

    @property
    def deflection_forces_n(self) -> tuple[float, float]:
        """A lone belt can turn its pulleys, so its whole length gives."""
        share = self.span_mm / self.length_mm if self.belts == 1 else 1
        return belt_rating.deflection_forces_n(self.tension_n, share * self.section.force_n)

    @property
    def slip_tensions_n(self) -> tuple[float, float]:
        """Of one belt, at the design power."""
        pull = self.pull_n * self.service_factor * self.speed_up_factor / self.belts
        centrifugal = self.section.kg_per_m * self.speed_ms**2
        return belt_rating.slip_tensions_n(pull, self.wrap_deg, centrifugal)

    @property
    def travel(self) -> tuple[float, float]:
        return self.section.groove.install, self.section.take_up_mm(self.length_mm)

    @property
    def title(self) -> str:
        diameters = "/".join(f"{wheel.diameter:.1f}" for wheel in self.wheels)
        return f"{self.belts} x {self.belt}, {diameters} mm"

    @property
    def runner_mm(self) -> float:
        return self.length_mm

    def wrap_of(self, side: int) -> float:
        is_small = self.wheels[side].diameter <= self.wheels[1 - side].diameter
        return self.wrap_deg if is_small else 360 - self.wrap_deg

    def _force(self, side: int) -> Force:
        return Force(self.shaft_load_n if side == DRIVER else -self.shaft_load_n, 0.0)

    def setting_checks(self, means: Means) -> list[Check]:
        """Jack screws and jacking studs can set any tension. Plain slots need a lever."""
        pulls = (self._force(side) for side in self.sides if any(self.slide_of(side).level) and not means.screwed)
        pull = max((hypot(force.x, force.z) for force in pulls), default=0.0)
        what = "Pull of the tensioned belts, against what a fitter can hold with a lever."
        if not pull:
            what = "Pull left for a lever to hold: none, since screws tension the belts."
        check = at_most(
            "belt.tensioning", pull, BY_LEVER_N, "N", "Our own rule", what,
            "The rating needs that tension, and there is no room for jack screws: use a pulling jack, or give "
            "longer centres.",
        )  # fmt: skip
        return [check]

    def _details(self) -> dict[str, Any]:
        names = ["belt", "belts", "belts_needed", "length_mm", "wrap_deg", "shaft_load_n", "bearing_load_n"]
        names += ["tension_n", "slip_tensions_n", "speed_up_factor", "pitch_rule", "true_ratio"]
        return {name: getattr(self, name) for name in names} | {
            "deflection_mm": self.span_mm / 64,
            "deflection_force_n": self.deflection_forces_n,
            "install_mm": self.travel[0],
            "take_up_mm": self.travel[1],
        }

    def _wheel_json(self, side: int) -> dict[str, Any]:
        return super()._wheel_json(side) | {"pitch_mm": self.pitch_mm[side]}


def size_belt(spec: BeltSpec, power_kw: float, rpm: float, notes: Notes, as_studied: bool = False) -> BeltStage:
    """`as_studied` keeps the trainer's rules: a quarter of a belt may lack, and the pull alone loads a shaft."""
    section = sections()[spec.section]
    driver = PulleyBlank(section.groove.name, spec.driver, 1)
    driven = PulleyBlank(section.groove.name, spec.driven, 1)
    driver.require_room("driver")
    driven.require_room("driven")
    touching = (driver.outside_mm + driven.outside_mm) / 2
    number = belt_number(spec, section, touching + 2, notes)
    length = section.length_mm(number)
    centre = belt_centre(spec.driver, spec.driven, length)
    wrap = wrap_deg(spec.driver, spec.driven, centre)

    pitches = driver.pitch_mm, driven.pitch_mm
    if spec.pitch_rule == "older":
        pitches = driver.older_pitch_mm, driven.older_pitch_mm
    ratio = pitches[DRIVEN] / pitches[DRIVER]
    speed = surface_speed_ms(pitches[DRIVER], rpm)

    service = spec.service_factor or 1.0
    speed_up = belt_rating.speed_up_factor(ratio)
    design_kw = power_kw * service * speed_up
    small = min(spec.driver, spec.driven)
    basic, rated_by = one_belt_kw(spec, small, max(rpm, rpm / ratio), max(ratio, 1 / ratio))
    per_belt = basic * belt_rating.arc_factor(wrap) * belt_rating.length_factor(section, length)
    needed = design_kw / per_belt
    belts = spec.belts or min(ceil(needed - 1e-9), MOST_BELTS)

    tension = belt_rating.static_tension_n(design_kw / belts, speed, wrap, section.kg_per_m)
    shaft_load = PULL_FACTOR * 1000 * power_kw / speed
    if not as_studied:
        shaft_load = max(shaft_load, 2 * belts * tension * sin(radians(wrap / 2)))
    stage = BeltStage(
        wheels=(replace(driver, grooves=belts), replace(driven, grooves=belts)),
        materials=spec.material or ("iron-30", "iron-30"),
        power_kw=power_kw,
        service_factor=service,
        input_rpm=rpm,
        ratio=ratio,
        centre_mm=centre,
        rating_kw=0.0 if rated_by == "bound" else belts * per_belt / speed_up,
        checks=(),
        section=section,
        belt=f"{section.name}{number}",
        length_mm=length,
        pitch_rule=spec.pitch_rule,
        pitch_mm=pitches,
        speed_up_factor=speed_up,
        basic_kw=basic,
        rated_by=rated_by,
        belts_needed=needed,
        wrap_deg=wrap,
        tension_n=tension,
        pull_only=as_studied,
        shaft_load_n=shaft_load,
    )
    note_belts(spec, stage, notes)
    checks = [power_check(stage, STUDY_SHORTFALL if as_studied else 0.0), rim_check(stage)]
    checks += _layout_checks(stage, centre - touching)
    if spec.centre:
        remedy = f"The nearest belt that is sold is {stage.belt}. Change a pulley, or use these centres."
        checks.append(centres_as_asked("belt.centre_asked", centre, spec.centre, remedy))
    return replace(stage, checks=tuple(checks))


def one_belt_kw(spec: BeltSpec, small: float, fast_rpm: float, spread: float) -> tuple[float, str]:
    """With where the figure comes from. `spread` is the large pulley over the small one."""
    if spec.rating:
        return spec.rating, "key"
    section = sections()[spec.section]
    basic, listed = belt_rating.rate_belt(section, small, fast_rpm, spread)
    if listed:
        return basic, "table"
    if belt_rating.beyond_formula(section, small, fast_rpm):
        return belt_rating.most_rating_kw(section, small, fast_rpm, spread), "bound"
    return basic, "formula"


def note_belts(spec: BeltSpec, stage: BeltStage, notes: Notes) -> None:
    if not spec.belts and stage.rated_by == "bound":
        notes.assume("belts", f"{stage.belts}, the fewest that could do, since the method cannot rate this drive")
    elif not spec.belts:
        notes.assume("belts", f"{stage.belts}, where the power needs {stage.belts_needed:.2f}")
    notes.unconfirmed += [*stage.section.unconfirmed, "V-belts: static tension, take-up"]
    if stage.speed_up_factor > 1:
        notes.unconfirmed.append("V-belts: speed-up factor")


def power_check(stage: BeltStage, shortfall: float) -> Check:
    """It only warns where no more than `shortfall` of a belt is lacking."""
    if stage.rated_by == "bound":
        return _unrated(stage)
    design_kw = stage.power_kw * stage.service_factor * stage.speed_up_factor
    needed = stage.belts_needed
    demand = f"{design_kw:.4g} kW of design power"
    if stage.speed_up_factor > 1:
        demand += f", with a speed-up factor of {stage.speed_up_factor:g},"
    more = f"Use {ceil(needed)} belts, or" if needed <= 12 else "Use"
    check = strength(
        "belt.power",
        stage.belts / needed,
        1.0,
        RMA if stage.rated_by == "formula" else f"Your rating, with the factors of {RMA}",
        f"{demand} needs {needed:.2f} belts; the stage has {stage.belts}.",
        f"{more} larger pulleys or another section.",
        fails_under=stage.belts / (stage.belts + shortfall),
    )
    doubt = _doubt(stage) if stage.rated_by == "formula" else ""
    return doubtful(check, doubt) if doubt else check


def _unrated(stage: BeltStage) -> Check:
    """It fails only where the belts would be too few even within the method's range."""
    section = stage.section
    what = (
        f"The pulley or the speed is outside the method, which rates section {section.name} on pulleys from "
        f"{section.least_diameter:.4g} mm and up to {TOP_SPEED:g} m/s. The belts are not rated, and will tire early."
    )
    remedy = "Change the pulleys, use a cogged or lighter section, or give the maker's figure as rating."
    too_few = stage.belts < stage.belts_needed
    if too_few:
        what += f" Even at the edge of that range it would need {ceil(stage.belts_needed)} belts."
    return at_least("belt.power", 0, 1, "", RMA, what, remedy, miss="fail" if too_few else "warn")


def _small_mm(stage: BeltStage) -> float:
    """Of the pulleys that carry power."""
    return min(stage.wheels[side].diameter for side in stage.sides if stage.power_of(side))


def _doubt(stage: BeltStage) -> str:
    section = stage.section
    if section.grid.curves:
        return "Your table of ratings does not reach this pulley and speed, so this is the formula's figure."
    if not section.rated:
        return f"There are no rating data for {section.name}: this is an estimate. Give the maker's figure as rating."
    if _small_mm(stage) < section.least_diameter - 1e-6 or stage.wrap_deg < 90 or stage.speed_ms > TOP_SPEED:
        return "The pulley, the wrap or the speed is outside the formula's range."
    return ""


def rim_check(stage: BeltStage) -> Check:
    """Of the pulley that is nearer to its limit."""
    checks = []
    for side in stage.sides:
        metal = materials()[stage.materials[side]]
        speed = stage.rim_speed_ms(side)
        stronger = [row for row in materials().values() if row.rim_speed_ms >= speed]
        remedy = "Use smaller pulleys."
        if stronger:
            remedy = f"Use smaller pulleys, or the material {min(stronger, key=lambda row: row.rim_speed_ms).name}."
        check = at_most(
            "belt.rim_speed", speed, metal.rim_speed_ms or TOP_SPEED, "m/s", "Pulley makers' practice",
            f"Rim speed against the limit of {metal.title}.", remedy, miss="fail",
        )  # fmt: skip
        if not metal.rim_speed_ms:
            check = doubtful(check, "The table has no limit for it: this is grey iron's.")
        checks.append(check)
    return max(checks, key=lambda check: (check.status == "fail", check.status == "warn", check.utilisation))


def pulley_checks(stage: BeltStage) -> list[Check]:
    section = stage.section
    return [
        at_least(
            "belt.pulley", _small_mm(stage), section.least_diameter, "mm", RMA,
            f"Small pulley against the least recommended for section {section.name}.",
            "The belt will tire early: use a larger pulley, or a cogged or lighter section.",
        ),
        at_most("belt.speed", stage.speed_ms, TOP_SPEED, "m/s", RMA, "Belt speed.", "Use smaller pulleys."),
    ]  # fmt: skip


def _layout_checks(stage: BeltStage, gap: float) -> list[Check]:
    return [
        at_least("belt.wrap", stage.wrap_deg, 120, "deg", RMA, "Wrap on the small pulley.", "Lengthen the centres."),
        *pulley_checks(stage),
        at_least(
            "belt.travel", gap, stage.section.groove.install, "mm", RMA,
            "Gap between the pulleys, against the travel needed to fit the belts.", "Use a longer belt.",
        ),
    ]  # fmt: skip
