"""The drive of a dryer, as the rest of the program sees it."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from drivewright.machines.dryer.keys import Dryer
from drivewright.machines.protocol import Machine
from drivewright.sizing.owners import GUARD

if TYPE_CHECKING:
    from drivewright.analysis.solid.study import Study
    from drivewright.drawings.sheets.assembly import Annotate
    from drivewright.exports.product import Product
    from drivewright.machines.dryer.sizing.plant import DryerSizing
    from drivewright.parts.part import Part
    from drivewright.report.calculation import Calculation


class DryerMachine(Machine[Dryer, "DryerSizing"]):
    keys = Dryer
    tab = "Dryer drive"
    built_in = True

    def size(self, design: Dryer) -> DryerSizing:
        from drivewright.machines.dryer.sizing.machine import size_dryer

        return size_dryer(design)

    def product(self, design: Dryer, sizing: DryerSizing) -> Product:
        from drivewright.drawings.sheets.brief import AssemblySheet, order_of_work, usual_sheets
        from drivewright.exports.index import html_table
        from drivewright.exports.product import FrameOrder, Product
        from drivewright.machines.dryer.assembly.guards import guard_checks
        from drivewright.machines.dryer.assembly.machine import CASING, FOUNDATION, assemble_dryer
        from drivewright.machines.dryer.frame import dryer_frame

        assembly = assemble_dryer(sizing, design.guards)
        own_sheets = [AssemblySheet(assembly.group(FOUNDATION), "P-4"), order_of_work()]
        if sizing.stages[-1].casing:
            own_sheets.append(AssemblySheet(assembly.group(CASING)))
        if design.guards:
            last = len(self.annotators()) - 1
            own_sheets.append(AssemblySheet(assembly.group(GUARD), annotator=last, ballooned=False))
        cost = sizing.plant.cost
        sections = {"Cost": html_table(("Item", escape(cost.currency)), cost.rows)}
        return Product.assembled(
            design,
            sizing,
            assembly,
            sheets=(*usual_sheets(assembly), *own_sheets),
            frames=[FrameOrder("frame", dryer_frame, (sizing,))],
            guard_checks=guard_checks(sizing) if design.guards else None,
            extras=lambda _: ({}, sections),
            purposes={"drawings/P-4.dxf": "foundation plan"},
        )

    def annotators(self) -> Sequence[Annotate]:
        from drivewright.machines.dryer.sheets import ANNOTATORS

        return ANNOTATORS

    def report(self, design: Dryer, sizing: DryerSizing, calculation: Calculation) -> None:
        from drivewright.machines.dryer.report import add_chapters

        add_chapters(design, sizing, calculation)

    def studies(self, sizing: DryerSizing) -> list[tuple[Part, Study]]:
        from drivewright.analysis.solid.studies import shaft_studies
        from drivewright.machines.dryer.assembly.transmission import countershaft

        (shaft,) = sizing.shafts
        return shaft_studies(shaft, countershaft(shaft.plan), shaft.cases)


MACHINE = DryerMachine()
