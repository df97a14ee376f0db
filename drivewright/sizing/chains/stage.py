"""Roller chain stages."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import asin, ceil, cos, sin
from typing import Any, Self

from drivewright.design.stages import ChainSpec
from drivewright.errors import BadValue
from drivewright.sizing.belts.geometry import wrap_deg
from drivewright.sizing.chains.closure import ChainLoop, close_loop, even_links, turned_loop
from drivewright.sizing.chains.rating import galling_rpm, lubrication_type, rate_strand
from drivewright.sizing.chains.sprocket import SprocketBlank
from drivewright.sizing.checks import (
    Check,
    Notes,
    at_least,
    at_most,
    centres_as_asked,
    doubtful,
    renewed,
    strength,
    top_speed,
)
from drivewright.sizing.guards.casing import Casing
from drivewright.sizing.guards.oil import CHAIN_GRADE, Oiling, chain_flow_l_min
from drivewright.sizing.train.force import Force
from drivewright.sizing.train.stage import DRIVEN, DRIVER, Stage, wheel_name
from drivewright.standards.chains import STRAND_FACTOR, Chain, chains, lubrication_limits
from drivewright.standards.materials import materials

ANSI = "ANSI B29.1"
PRACTICE = "Chain makers' practice"
MOST_LINKS = 2000
TOP_SPEED = 20.0  # m/s
BREAKING_TARGET = 6.0
USUAL_PITCHES = 40  # between centres: the middle of the makers' 30 to 50
ROOM_BETWEEN = 1.3  # our own: the least centres over those at which large sprockets would touch
SAG = 0.03  # of the centres, at mid-span: the makers' 2 to 4 %
YIELD_SHARE = 0.5  # of its breaking load: more stretches a chain for good, even once (Diamond's engineering guide)
BEARING_FACTOR = 1.3  # fb, on the pull: within FYH's 1.2 to 1.5
# Makers harden a sprocket that is fast, that is the small one of a high ratio, or that is hard-worked.
HARDEN_OVER_RPM = 600.0
HARDEN_OVER_RATIO = 4.0
HARDEN_OVER_LOAD = 1 / 8  # of the chain's breaking load
HARDENABLE_HB = 250.0  # a steel that can be tempered to this has the carbon for flame hardening
HARDENED = "35 to 50 HRC"
LUBRICATION = {"A": "manual or drip", "B": "an oil bath or disc, in a casing", "C": "a pumped stream, in a casing"}


@dataclass(frozen=True, kw_only=True)
class ChainStage(Stage):
    type = "chain"
    usual_efficiency = 0.96
    geometry_keys = ("chain", "links", "length_mm", "strands", "wrap_deg", "take_up_mm", "breaking_n")
    geometry_checks = (
        *("chain.centre", "chain.wrap", "chain.teeth", "chain.large_teeth", "chain.ratio"),
        *("chain.travel", "chain.take_up", "chain.idler", "chain.reversed"),
    )

    wheels: tuple[SprocketBlank, ...]
    loop: ChainLoop
    wrap_deg: float
    pull_n: float
    strand_kw: float
    rated_by: str  # "newer", "older", "table" or "key"
    lubrication: str
    motor_kw: float = 0.0
    loop_factor: float = 1.0  # on the rating, for further sprockets and short wraps
    casing_asked: bool | None = None

    @property
    def links(self) -> int:
        return len(self.loop.pins)

    @property
    def by_formula(self) -> bool:
        return self.rated_by in ("newer", "older")

    @property
    def speed_ms(self) -> float:
        driver = self.wheels[DRIVER]
        return driver.teeth * driver.chain.pitch * self.input_rpm / 60_000

    @property
    def breaking_n(self) -> float:
        driver = self.wheels[DRIVER]
        return driver.chain.breaking_load_n(driver.strands)

    @property
    def design_pull_n(self) -> float:
        """With the service factor."""
        return max(self.pull_n, 1000 * self.power_kw * self.service_factor / self.speed_ms)

    @property
    def force_shares(self) -> tuple[float, float]:
        return 1.0, BEARING_FACTOR

    @property
    def small_side(self) -> int:
        """Of the sprockets that carry power, the one with the fewest teeth. The chain is rated on it."""
        return min((side for side in self.sides if self.power_of(side)), key=lambda side: self.wheels[side].teeth)

    def needs_hard_teeth(self, side: int) -> bool:
        teeth = self.wheels[side].teeth
        counts = [wheel.teeth for wheel in self.wheels]
        hard_worked = teeth <= self.wheels[self.small_side].teeth
        hard_worked = hard_worked and self.design_pull_n > HARDEN_OVER_LOAD * self.breaking_n
        return self.rpm_of(side) > HARDEN_OVER_RPM or max(counts) / teeth > HARDEN_OVER_RATIO or hard_worked

    def hardened(self, side: int) -> bool:
        """Whether this sprocket's sheet calls for hardened teeth: it needs them, and its metal can have them."""
        hardest = materials()[self.materials[side]].hardness_range[1]
        return self.needs_hard_teeth(side) and hardest >= HARDENABLE_HB

    @property
    def needed_lubrication(self) -> str:
        return lubrication_type(self.wheels[DRIVER].chain, self.speed_ms)

    @property
    def oiling(self) -> Oiling | None:
        """A bath reaches the middle of the rollers at their lowest."""
        kind = max(self.lubrication, self.needed_lubrication)
        if not (self.needed_lubrication != "A" if self.casing_asked is None else self.casing_asked):
            return None
        dips = tuple(wheel.reach - wheel.pitch_mm / 2 for wheel in self.wheels)
        return Oiling(CHAIN_GRADE, dips, chain_flow_l_min(self.power_of(DRIVER)), pumped=kind == "C")

    def in_casing(self, casing: Casing) -> Self:
        cased = replace(self, casing=casing)
        return replace(cased, checks=renewed(self.checks, _power_check(cased), _lubrication_check(cased)))

    def _start_checks(self, peak_factor: float) -> list[Check]:
        pull = peak_factor * self.pull_n
        what = f"Half the breaking load, against a pull of {pull:.0f} N at {peak_factor:g} times the motor's torque."
        remedy = "Use a heavier chain or larger sprockets, or soften the start."
        return [strength("start.chain", YIELD_SHARE * self.breaking_n / pull, 1.0, PRACTICE, what, remedy)]

    @property
    def width(self) -> float:
        chain = self.wheels[DRIVER].chain
        return self.wheels[DRIVER].width + 3 * (chain.inner_plate + chain.outer_plate)

    @property
    def travel(self) -> tuple[float, float]:
        """Half a pitch to join the chain; a pitch and a half of wear, after which two links come out."""
        pitch = self.wheels[DRIVER].chain.pitch
        return float(ceil(pitch / 2)), float(ceil(1.5 * pitch))

    def reach(self, side: int) -> float:
        return self.wheels[side].reach

    @property
    def title(self) -> str:
        driver, teeth = self.wheels[DRIVER], "/".join(str(wheel.teeth) for wheel in self.wheels)
        return f"{driver.chain.title}-{driver.strands}, {teeth} teeth, {self.links} links"

    @property
    def runner_mm(self) -> float:
        return self.links * self.wheels[DRIVER].chain.pitch

    @property
    def sag_mm(self) -> float:
        return SAG * self.centre_mm

    @property
    def is_upside_down(self) -> bool:
        """Whether its angle has brought the span that is uppermost in its own axes to the bottom."""
        return self.centre_of(DRIVEN)[0] < 0

    @property
    def slack_on_top(self) -> bool:
        return (self.spin > 0) == self.is_upside_down

    def seated(self, seat: float) -> "ChainStage":
        """With a roller of the driver in the direction `seat`. What slack the polygons leave hangs down."""
        pitch = self.wheels[DRIVER].chain.pitch
        teeth = self.wheels[DRIVER].teeth, self.wheels[DRIVEN].teeth
        if self.is_upside_down:
            return replace(self, loop=turned_loop(pitch, teeth, self.loop, -seat).mirrored())
        return replace(self, loop=turned_loop(pitch, teeth, self.loop, seat))

    def power_of(self, side: int) -> float:
        return self.motor_kw or self.power_kw

    def wrap_of(self, side: int) -> float:
        is_small = self.wheels[side].teeth <= self.wheels[1 - side].teeth
        return self.wrap_deg if is_small else 360 - self.wrap_deg

    def _force(self, side: int) -> Force:
        """The pull lies along the tight strand, which is on top when the spin is +1."""
        first, second = self.wheels
        slope = self.spin * asin((second.pitch_mm - first.pitch_mm) / (2 * self.centre_mm))
        pull = self.pull_n if side == DRIVER else -self.pull_n
        return Force(pull * cos(slope), pull * sin(slope))

    def _details(self) -> dict[str, Any]:
        driver = self.wheels[DRIVER]
        return {
            "chain": driver.chain.name,
            "links": self.links,
            "length_mm": self.runner_mm,
            "strands": driver.strands,
            "wrap_deg": self.wrap_deg,
            "pull_n": self.pull_n,
            "lubrication": self.lubrication,
            "take_up_mm": self.travel[1],
            "breaking_n": self.breaking_n,
            "hardened": [self.hardened(side) for side in self.sides],
        }


def size_chain(spec: ChainSpec, power_kw: float, rpm: float, notes: Notes, motor_kw: float = 0.0) -> ChainStage:
    """Where `power_kw` is the load's, the pull is that of the motor's full power, `motor_kw`."""
    chain = chains()[spec.chain]
    service = spec.service_factor or 1.0
    ratio = spec.teeth[1] / spec.teeth[0]
    fast_rpm = max(rpm, rpm / ratio)
    per_strand, rated_by = one_strand_kw(spec, min(spec.teeth), fast_rpm)
    strands = spec.strands or strands_for(chain, power_kw * service, per_strand)
    driver, driven = (SprocketBlank(chain, teeth, strands) for teeth in spec.teeth)
    loop = close_loop(chain.pitch, spec.teeth, _links(spec, closest_centre(driver, driven), notes))
    speed = driver.teeth * chain.pitch * rpm / 60_000
    stage = ChainStage(
        wheels=(driver, driven),
        materials=spec.material,
        power_kw=power_kw,
        service_factor=service,
        input_rpm=rpm,
        ratio=ratio,
        centre_mm=loop.centre,
        rating_kw=per_strand * STRAND_FACTOR[strands],
        checks=(),
        loop=loop,
        wrap_deg=wrap_deg(driver.pitch_mm, driven.pitch_mm, loop.centre),
        pull_n=1000 * (motor_kw or power_kw) / speed,
        strand_kw=per_strand,
        rated_by=rated_by,
        lubrication=spec.lubrication or lubrication_type(chain, speed),
        motor_kw=motor_kw,
    )
    note_chain(spec, stage, notes)
    checks = [*rating_checks(stage), *_layout_checks(stage), *teeth_checks(spec.teeth)]
    if spec.centre:
        remedy = f"A chain has an even count of links: {stage.links - 2} give shorter centres. Or change the teeth."
        checks.append(centres_as_asked("chain.centre_asked", loop.centre, spec.centre, remedy))
    return replace(stage, checks=tuple(checks))


def one_strand_kw(spec: ChainSpec, teeth: int, rpm: float) -> tuple[float, str]:
    """On the small sprocket, with where the figure comes from."""
    if spec.rating:
        return spec.rating, "key"
    return rate_strand(chains()[spec.chain], teeth, rpm, spec.formula)


def usual_centre(pitch: float, closest: float) -> float:
    """Where the design gives none. `closest` is that at which the sprockets' tips just clear."""
    return max(USUAL_PITCHES * pitch, ROOM_BETWEEN * closest)


def note_chain(spec: ChainSpec, stage: ChainStage, notes: Notes) -> None:
    driver = stage.wheels[DRIVER]
    if not spec.strands and stage.strand_kw:
        load = stage.power_kw * stage.service_factor / (stage.strand_kw * stage.loop_factor)
        notes.assume("strands", f"{driver.strands}, for {load:.2f} times the rating of one")
    elif not spec.strands:
        notes.assume("strands", "1, since no count of them carries any power at this speed")
    if not spec.lubrication:
        notes.assume("lubrication", f"type {stage.lubrication}, {LUBRICATION[stage.lubrication]}")
    notes.unconfirmed += [
        *driver.chain.unconfirmed,
        "sprockets: hub limit, and when to harden",
        "roller chains: galling",
    ]
    if driver.strands > 1:
        notes.unconfirmed.append("sprockets: tooth width for several strands")
    if not 12 < driver.chain.pitch < 51:
        notes.unconfirmed.append("roller chains: lubrication limits of this pitch")


def rating_checks(stage: ChainStage) -> list[Check]:
    checks = [_power_check(stage), _breaking_check(stage), _galling_check(stage), _lubrication_check(stage)]
    return checks + _hardness_checks(stage)


def _power_check(stage: ChainStage) -> Check:
    chain = stage.wheels[DRIVER].chain
    design_kw = stage.power_kw * stage.service_factor
    strand_kw = stage.strand_kw * stage.loop_factor
    enough = strands_for(chain, design_kw, strand_kw)
    if not stage.strand_kw:
        remedy = "It galls at this speed: use a smaller pitch, with more strands."
    elif strand_kw * STRAND_FACTOR[enough] >= design_kw:
        remedy = f"Use {enough} strands, or more teeth or another pitch."
    else:
        remedy = "Use more teeth or another pitch."
    source = f"Your rating, with the strand factor of {ANSI}"
    if stage.by_formula:
        source = f"{ANSI}, {stage.rated_by} rating formulas"
    what = f"Rated {stage.rating_kw:.4g} kW against {design_kw:.4g} kW of design power."
    check = strength("chain.power", stage.rating_kw / design_kw, 1.0, source, what, remedy)
    if stage.by_formula and (doubt := _doubt(chain, stage.wheels[stage.small_side].teeth, stage.speed_ms)):
        check = doubtful(check, doubt)
    needed = stage.needed_lubrication
    if needed != "A" and not stage.casing:
        check = doubtful(check, f"The rating holds only with type {needed} lubrication, which is not drawn.")
    return check


def _breaking_check(stage: ChainStage) -> Check:
    what = f"Breaking load against a pull of {stage.design_pull_n:.0f} N, with the service factor."
    factor = stage.breaking_n / stage.design_pull_n
    return strength(
        "chain.breaking", factor, BREAKING_TARGET, PRACTICE, what, "Use larger sprockets or a heavier chain."
    )


def _galling_check(stage: ChainStage) -> Check:
    """Where the chain's maker has rated it at this speed, the formula only warns."""
    side = min(stage.sides, key=lambda side: stage.wheels[side].teeth)
    small = stage.wheels[side]
    return at_most(
        "chain.galling", stage.rpm_of(side), galling_rpm(small.chain, small.teeth), "rpm", ANSI,
        "Speed of the small sprocket, against that at which pins and bushes seize.", "Use a smaller pitch.",
        miss="fail" if stage.by_formula else "warn",
    )  # fmt: skip


def _lubrication_check(stage: ChainStage) -> Check:
    """Without a casing, a chain is judged as an open one."""
    drip, bath = lubrication_limits(stage.wheels[DRIVER].chain.pitch)
    if stage.casing:
        kind, limit = ("C", TOP_SPEED) if stage.casing.oiling.flow_l_min else ("B", bath)
        what = f"Chain speed against the limit of {LUBRICATION[kind]}, as it is drawn."
        return at_most("chain.lubrication", stage.speed_ms, limit, "m/s", ANSI, what, "Use a slower chain.")
    needed = stage.needed_lubrication
    return at_most(
        "chain.lubrication", stage.speed_ms, drip, "m/s", ANSI,
        "Chain speed against the limit of an open chain, oiled by hand or by drip.",
        f"It needs type {needed} lubrication: {LUBRICATION[needed]}. That is not in the model or the bill: add it, or "
        "use belts or a slower chain.",
    )  # fmt: skip


def _hardness_checks(stage: ChainStage) -> list[Check]:
    checks = []
    for side in stage.sides:
        name = wheel_name(side)
        if stage.needs_hard_teeth(side):
            metal = materials()[stage.materials[side]]
            what = (
                f"The {stage.wheels[side].teeth}-tooth sprocket is fast or hard-worked, so its teeth need {HARDENED}. "
                f"This is how hard {metal.title} can be had, against a steel that takes flame hardening."
            )
            remedy = "Its teeth stay soft and will wear: make it of 1045 or 4140."
            checks.append(
                at_least(f"chain.hardness.{name}", metal.hardness_range[1], HARDENABLE_HB, "HB", PRACTICE, what, remedy)
            )
    return checks


def closest_centre(driver: SprocketBlank, driven: SprocketBlank) -> float:
    """At which the tips just clear."""
    return (driver.outside_mm + driven.outside_mm) / 2 + 1


def _doubt(chain: Chain, teeth: int, speed: float) -> str:
    if chain.grid.curves:
        return "Your table of ratings does not reach this sprocket and speed, so this is the formula's figure."
    if chain.iso:
        return "There are no rating data for ISO chains: this is the ANSI formula. Give the maker's figure as rating."
    return "The teeth or the speed are outside the formulas' range." if teeth < 9 or speed > TOP_SPEED else ""


def strands_for(chain: Chain, design_kw: float, strand_kw: float) -> int:
    """The fewest that carry the power, or the most that are made."""
    if not chain.row_pitch or not strand_kw:
        return 1
    enough = (strands for strands, factor in STRAND_FACTOR.items() if factor * strand_kw >= design_kw)
    return next(enough, max(STRAND_FACTOR))


def _links(spec: ChainSpec, closest: float, notes: Notes) -> int:
    pitch = chains()[spec.chain].pitch

    def even_at(centre: float) -> int:
        return even_links(pitch, spec.teeth, centre)

    if spec.links:
        if spec.links < even_at(closest):
            rule = f"is too short to close round these sprockets: must be at least {even_at(closest)}"
            raise BadValue("links", spec.links, rule)
        return spec.links
    centre = spec.centre or usual_centre(pitch, closest)
    if centre < closest or even_at(centre) > MOST_LINKS:
        farthest = (MOST_LINKS - max(spec.teeth)) * pitch / 2
        raise BadValue("centre", centre, f"must be from {ceil(closest)} to {farthest:.0f} mm for these sprockets")
    notes.assume("links", f"{even_at(centre)}, the next even count for centres of {centre:.0f} mm")
    return even_at(centre)


def speed_check(stage: ChainStage) -> Check:
    return top_speed("chain.speed", stage.speed_ms, TOP_SPEED, "m/s", PRACTICE, "Chain speed.", "Use a smaller pitch.")


def _layout_checks(stage: ChainStage) -> list[Check]:
    pitches = stage.centre_mm / stage.wheels[DRIVER].chain.pitch
    spacing = "Centre distance, best from 30 to 50 pitches."
    if pitches < 40:
        centres = at_least("chain.centres", pitches, 30, "pitches", PRACTICE, spacing, "A short chain wears faster.")
    else:
        centres = at_most("chain.centres", pitches, 50, "pitches", PRACTICE, spacing, "A long chain needs a guide.")
    wrap = at_least("chain.wrap", stage.wrap_deg, 120, "deg", PRACTICE, "Wrap on the small sprocket.", "Add links.")
    return [centres, speed_check(stage), wrap]


def teeth_checks(teeth: Sequence[int]) -> list[Check]:
    return [
        at_least(
            "chain.teeth", min(teeth), 17, "teeth", PRACTICE, "Teeth of the small sprocket.",
            "Fewer teeth run roughly.",
        ),
        at_most(
            "chain.large_teeth", max(teeth), 120, "teeth", PRACTICE, "Teeth of the large sprocket.",
            "A worn chain will climb it: split the ratio.",
        ),
        at_most("chain.ratio", max(teeth) / min(teeth), 7, "", PRACTICE, "Ratio of one stage.", "Split the ratio."),
    ]  # fmt: skip
