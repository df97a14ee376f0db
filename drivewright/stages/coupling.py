"""Flexible, gear and fluid couplings, bought whole."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from drivewright.design.stages import CouplingSpec
from drivewright.errors import BadValue
from drivewright.sizing.bought.coupling import FLUID_PEAK, CouplingStage, size_coupling
from drivewright.sizing.checks import Notes
from drivewright.stages.protocol import Demand, StageType
from drivewright.standards.catalogue import CATALOGUE_KINDS

if TYPE_CHECKING:
    from drivewright.drawings.drafting.conventions import Conventions
    from drivewright.report.working import Working


class Couplings(StageType[CouplingSpec, CouplingStage]):
    keys = CouplingSpec

    def takes_service_factor(self, spec: CouplingSpec) -> bool:
        """A fluid coupling is chosen for the motor's own power."""
        return not spec.fluid

    def peak_factor(self, spec: CouplingSpec, demand: Demand) -> float:
        return min(demand.peak_factor, FLUID_PEAK) if spec.fluid else demand.peak_factor

    def _size(self, spec: CouplingSpec, demand: Demand, notes: Notes) -> CouplingStage:
        if isinstance(demand.before, CouplingStage):
            raise BadValue("type", spec.type, "cannot follow a coupling: put another stage between")
        return size_coupling(spec, demand.power_kw, demand.rpm, notes, demand.bores, self.peak_factor(spec, demand))

    def wheel_key(self, side: int) -> str:
        return "slip"

    def engage(
        self, stage: CouplingStage, turn: float, wanted: float, hub_sides: Sequence[int]
    ) -> tuple[CouplingStage, list[float]]:
        return stage, [turn]

    def sheet_notes(self, stage: CouplingStage, label: str, style: Conventions) -> Iterator[str]:
        if stage.row and stage.row.gap and stage.kind in CATALOGUE_KINDS:
            gap = style.size(stage.row.gap)
            yield f"{label}: align the shafts as the coupling's maker says. Gap between its hubs: {gap}."
        else:
            yield f"{label}: align the shafts and fill the coupling as its maker says."

    def work(self, stage: CouplingStage, work: Working) -> None:
        from drivewright.report.bought import work_coupling

        work_coupling(stage, work)


STAGE_TYPE = Couplings()
