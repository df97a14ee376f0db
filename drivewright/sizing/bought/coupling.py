"""Flexible, jaw, HRC, gear and fluid couplings, chosen from a catalogue."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import Any

from drivewright.design.stages import CouplingSpec
from drivewright.sizing.bought.stage import OVERSIZE, BoughtStage, Hub, round_up, smallest_fit, to_buy
from drivewright.sizing.checks import Check, Notes, at_least, at_most, doubtful
from drivewright.standards.catalogue import CATALOGUE_KINDS, CouplingRow, couplings, kind_in_words
from drivewright.units import torque_nm

MAKER = "The coupling maker's selection method"
USUAL_SLIP = 3.0  # %
PEAK = 2.0  # times its rated torque that a coupling takes at a start
FLUID_PEAK = 1.5  # times the motor's torque that a fluid coupling lets through: the bill orders it filled for that
FOR_A_CATALOGUE_ONE = 'hardware.couplings = "jaw" or "hrc" chooses one from a catalogue'


def fluid_kw(row: CouplingRow, rpm: float) -> float:
    """P = P0 (n / n0)³ below the row's speed. No credit is taken above it. Source: the affinity laws."""
    return row.power_kw * min(1.0, rpm / row.rpm) ** 3


@dataclass(frozen=True, kw_only=True)
class CouplingStage(BoughtStage):
    type = "coupling"
    usual_efficiency = 0.99

    kind: str
    row: CouplingRow | None
    slip: float  # %
    start_factor: float

    @property
    def efficiency(self) -> float:
        """A fluid coupling passes all the torque, so it loses its slip."""
        return min(self.usual_efficiency, 1 - self.slip / 100)

    @property
    def torque_nm(self) -> float:
        """With the service factor."""
        return torque_nm(self.power_kw * self.service_factor, self.input_rpm)

    @property
    def rating(self) -> str:
        if self.kind == "fluid":
            return f"{self.rating_kw:.4g} kW at {self.input_rpm:.0f} rpm"
        return f"{round_up(torque_nm(self.rating_kw, self.input_rpm)):.7g} N·m"

    @property
    def title(self) -> str:
        return f"{kind_in_words(self.kind)}, {self.unit or f'to buy for {self.rating}'}"

    def _details(self) -> dict[str, Any]:
        return {"kind": self.kind, "slip": self.slip / 100, "design_torque_nm": self.torque_nm}


def takes(row: CouplingRow, bore: float) -> bool:
    return row.least_bore <= bore <= (row.largest_bore or 0.7 * (row.hub or row.outside) or bore)


def size_coupling(
    spec: CouplingSpec, power_kw: float, rpm: float, notes: Notes, bores: Sequence[float] = (), peak_factor: float = 1.0
) -> CouplingStage:
    """A row is chosen only if it takes the `bores`. `peak_factor` is the motor's torque at a start, over its rated."""
    stage = _size_coupling(spec, power_kw, rpm, notes, bores, peak_factor)
    if spec.sort == "flexible" and not stage.row:
        notes.assume("kind", f"flexible; {FOR_A_CATALOGUE_ONE}")
    return stage


def _size_coupling(
    spec: CouplingSpec, power_kw: float, rpm: float, notes: Notes, bores: Sequence[float], peak_factor: float
) -> CouplingStage:
    asked = spec
    assumed_start = not spec.fluid and not spec.given("start_factor")
    if assumed_start:
        start_factor = max(spec.start_factor, peak_factor / (spec.service_factor or 1.0))
        spec = spec.model_copy(update={"start_factor": start_factor})
    kind, service, per_kw = spec.sort, spec.service_factor or 1.0, torque_nm(1, rpm)
    needed = power_kw * service * (1 if spec.fluid else max(1.0, spec.start_factor / PEAK))

    def rated_kw(row: CouplingRow) -> float:
        return fluid_kw(row, rpm) if spec.fluid else row.torque_nm / per_kw

    rows = (
        row
        for row in couplings().values()
        if row.kind == kind and all(takes(row, bore) for bore in bores) and (not row.rpm or rpm <= _top_rpm(row))
    )
    # A fluid coupling that is much too large gives no soft start. A whole range is often chosen from by its bores.
    most = 2.0 if spec.fluid else inf if kind in CATALOGUE_KINDS else OVERSIZE
    row = couplings()[spec.unit] if spec.unit else smallest_fit(rows, lambda row: rated_kw(row) / needed, most)
    if not row and kind in CATALOGUE_KINDS:
        notes.assume(
            "kind", f"flexible, since no {kind_in_words(kind)} coupling of the table takes this duty and these shafts"
        )
        return _size_coupling(asked.model_copy(update={"kind": "flexible"}), power_kw, rpm, notes, bores, peak_factor)
    slip = USUAL_SLIP * spec.fluid if spec.slip is None else spec.slip
    if spec.fluid and spec.slip is None:
        notes.assume("slip", f"{slip:g} %")
    if assumed_start:
        notes.assume("start_factor", f"{spec.start_factor:g} times the design torque")
    if row:
        rating, checks = rated_kw(row), tuple(_checks(row, spec, power_kw * service, rpm))
        notes.unconfirmed += row.unconfirmed
        if not spec.unit:
            notes.assume("unit", f"{row.name}: the smallest {kind_in_words(kind)} coupling of the table that fits")
    elif spec.fluid:
        rating = round_up(needed)
        what = f"a fluid coupling for {rating:g} kW at {rpm:.0f} rpm"
        checks = (to_buy("coupling.power", needed, "kW", MAKER, "couplings", what),)
    else:
        rating = round_up(needed * per_kw) / per_kw
        what = f"a {kind} coupling rated for {rating * per_kw:.7g} N·m or more, that takes twice that at a start"
        checks = (to_buy("coupling.torque", needed * per_kw, "N·m", MAKER, "couplings", what),)
    if not (row and row.outside and row.length):
        notes.assume("sizes", f"those of a typical {kind} coupling")
    elif spec.fluid:
        notes.assume("sizes", "a flexible hub of typical size joins it to the driven shaft")
    hub = Hub(row.outside, row.length) if row else Hub()
    return CouplingStage(
        wheels=(hub, hub), power_kw=power_kw, service_factor=service, input_rpm=rpm, ratio=100 / (100 - slip),
        centre_mm=0.0, rating_kw=rating, checks=checks, unit=row.name if row else "", price=row.price if row else 0.0,
        kind=kind, row=row, slip=slip, start_factor=spec.start_factor,
    )  # fmt: skip


def _top_rpm(row: CouplingRow) -> float:
    """A fluid coupling's row is for one motor speed."""
    return row.rpm * (1.05 if row.kind == "fluid" else 1)


def _checks(row: CouplingRow, spec: CouplingSpec, design_kw: float, rpm: float) -> Iterator[Check]:
    torque = torque_nm(design_kw, rpm)
    if spec.fluid:
        power = at_least(
            "coupling.power", fluid_kw(row, rpm), design_kw, "kW", MAKER,
            f"Power of the {row.name} at this speed, against the motor's.",
            f"Buy one for {round_up(design_kw):g} kW at {rpm:.0f} rpm.", miss="fail",
        )  # fmt: skip
        yield doubtful(power, f"Its row is for {row.rpm:g} rpm: ask its maker.") if rpm > _top_rpm(row) else power
        return
    yield at_least(
        "coupling.torque", row.torque_nm, torque, "N·m", MAKER,
        f"Rated torque of the {row.name}, against the motor's times the service factor.",
        f"Buy one rated for {round_up(torque):.7g} N·m.", miss="fail",
    )  # fmt: skip
    yield at_most(
        "coupling.start", spec.start_factor * torque, PEAK * row.torque_nm, "N·m", MAKER,
        f"Starting torque, at {spec.start_factor:g} times the design torque, against twice the rated torque.",
        f"Buy one rated for {round_up(spec.start_factor * torque / PEAK):.7g} N·m, or soften the start.", miss="fail",
    )  # fmt: skip
    yield at_most(
        "coupling.speed", rpm, row.rpm, "rpm", MAKER, f"Speed against the limit of the {row.name}.",
        "Choose a smaller or a balanced one." if row.rpm else "Its row has no rpm: ask its maker.",
        miss="fail" if row.rpm else "warn",
    )  # fmt: skip


def bore_checks(row: CouplingRow, bores: Sequence[float]) -> Iterator[Check]:
    what, remedy = f"bore of the {row.name}.", "Choose another size, or another shaft."
    if row.largest_bore:
        what_most = f"The thicker shaft against the largest {what}"
        yield at_most("coupling.bore", max(bores), row.largest_bore, "mm", MAKER, what_most, remedy, miss="fail")
    if min(bores) < row.least_bore:
        what_least = f"The thinner shaft against the least {what}"
        yield at_least("coupling.least_bore", min(bores), row.least_bore, "mm", MAKER, what_least, remedy, miss="fail")
