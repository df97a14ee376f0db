"""The trainer, as the rest of the program sees it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from drivewright.machines.protocol import Machine
from drivewright.machines.trainer.keys import Trainer
from drivewright.sizing.result import Sizing
from drivewright.standards.trainer import options

if TYPE_CHECKING:
    from drivewright.drawings.sheets.assembly import Annotate
    from drivewright.exports.product import Product


class TrainerMachine(Machine[Trainer, Sizing]):
    keys = Trainer
    tab = "Trainer"
    built_in = True

    def size(self, design: Trainer) -> Sizing:
        from drivewright.machines.trainer.sizing import size_trainer

        return size_trainer(design)

    def product(self, design: Trainer, sizing: Sizing) -> Product:
        from drivewright.drawings.sheets.brief import order_of_work, usual_sheets
        from drivewright.exports.product import FrameOrder, Product
        from drivewright.machines.trainer.assembly import assemble_trainer
        from drivewright.machines.trainer.frame import trainer_frame

        assembly = assemble_trainer(design, sizing)
        frame = FrameOrder("frame", trainer_frame, (design, sizing))
        sheets = *usual_sheets(assembly, sized=False), order_of_work()
        return Product.assembled(design, sizing, assembly, sheets=sheets, frames=[frame])

    def annotators(self) -> Sequence[Annotate]:
        from drivewright.machines.trainer.sheets import ANNOTATORS

        return ANNOTATORS

    def neighbours(self, design: Trainer) -> Iterator[Trainer]:
        """Its other combinations, then its other chains and gears."""
        changes: list[dict[str, object]] = [{"combination": (design.combination + step) % 10 + 1} for step in range(9)]
        own = (option for option in options() if option.combination == design.combination)
        changes += [{"chain": option.chain, "sprocket": str(option.sprocket)} for option in own]
        changes.append({"sprocket": design.sprocket, "gears": "spur" if design.gears == "helical" else "helical"})
        return (design.model_copy(update={"sprocket": None} | change) for change in changes)


MACHINE = TrainerMachine()
