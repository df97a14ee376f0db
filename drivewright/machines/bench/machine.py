"""The vibration bench, as the rest of the program sees it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from drivewright.machines.bench.keys import Bench
from drivewright.machines.protocol import Machine

if TYPE_CHECKING:
    from drivewright.analysis.solid.study import Study
    from drivewright.drawings.sheets.assembly import Annotate
    from drivewright.exports.product import Product
    from drivewright.machines.bench.sizing.machine import BenchSizing
    from drivewright.parts.part import Part
    from drivewright.report.calculation import Calculation

PURPOSES = {
    "drawings/P-4.dxf": "table unit",
    "envelope.svg": "where each cam is safe",
    "envelope.csv": "the same for every stroke and change gear",
}


class BenchMachine(Machine[Bench, "BenchSizing"]):
    keys = Bench
    tab = "Vibration bench"
    built_in = True

    def size(self, design: Bench) -> BenchSizing:
        from drivewright.machines.bench.sizing.machine import size_bench

        return size_bench(design)

    def product(self, design: Bench, sizing: BenchSizing) -> Product:
        from drivewright.drawings.sheets.brief import AssemblySheet, order_of_work, usual_sheets
        from drivewright.exports.product import Product
        from drivewright.machines.bench.assembly.machine import TABLE, assemble_bench, topics
        from drivewright.machines.bench.assembly.table import table_motions
        from drivewright.machines.bench.envelope_files import envelope_files
        from drivewright.report.measures import Measures

        assembly, rig = assemble_bench(sizing, design.guards), sizing.rig
        return Product.assembled(
            design,
            sizing,
            assembly,
            topics(rig.run.setup),
            sheets=(*usual_sheets(assembly), AssemblySheet(assembly.group(TABLE), "P-4"), order_of_work()),
            extras=lambda _: envelope_files(rig, Measures.of(design)),
            purposes=PURPOSES,
            movers=partial(table_motions, rig),
        )

    def annotators(self) -> Sequence[Annotate]:
        from drivewright.machines.bench.sheets import ANNOTATORS

        return ANNOTATORS

    def report(self, design: Bench, sizing: BenchSizing, calculation: Calculation) -> None:
        from drivewright.machines.bench.report import chapters, workings

        rig, measures = sizing.rig, calculation.measures
        calculation.summary = measures.words(rig.summary)
        calculation.opening |= chapters(rig, measures)
        motor = calculation.add_motor(rig.drive.motor, rig.drive.motor_seat, rig.drive.motor_duty)
        calculation.worked |= workings(rig, calculation.checks, motor)

    def studies(self, sizing: BenchSizing) -> list[tuple[Part, Study]]:
        from drivewright.machines.bench.studies import mechanism_studies

        return [*super().studies(sizing), *mechanism_studies(sizing.rig.run)]


MACHINE = BenchMachine()
