"""The trainer's design file."""

from contextlib import suppress
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from drivewright.design import fields
from drivewright.design.fields import Table
from drivewright.design.machines import Design, Motor
from drivewright.design.stages import GearMaterials
from drivewright.design.validation import table
from drivewright.errors import BadValue, one_of
from drivewright.standards import trainer
from drivewright.units import HP

# Which of these are allowed depends on the combination: see `Trainer.option`.
_sprocket = fields.takes("teeth", lambda: sorted({option.sprocket for option in trainer.options()}))(fields.text)
_trainer_chain = fields.chain(("35", "40", "50"), most_strands=1)


class TrainerMotor(Motor):
    power: fields.Power = 2 * HP
    speed: fields.Speed = 292.0


class TrainerFrame(Table):
    height: Annotated[float, PlainValidator(fields.length(500, 1100))] = 760.0


class Trainer(Design):
    machine = "trainer"

    name: fields.Text = "Trainer"
    guards: fields.Switch = True
    combination: Annotated[int, PlainValidator(fields.count(1, 10))] = 1
    chain: Annotated[str, PlainValidator(_trainer_chain)] | None = None
    sprocket: Annotated[str, PlainValidator(_sprocket)] | None = None
    gears: Annotated[str, PlainValidator(fields.choice(("spur", "helical")))] = "spur"
    gear_material: GearMaterials = ("iron-40", "iron-30")
    brake: Annotated[int, PlainValidator(fields.count(1, 3))] = 3
    life: fields.Life = 3000.0
    motor: Annotated[TrainerMotor, PlainValidator(table(TrainerMotor))] = Field(default_factory=TrainerMotor)
    frame: Annotated[TrainerFrame, PlainValidator(table(TrainerFrame))] = Field(default_factory=TrainerFrame)

    @classmethod
    def spell_out(cls, keys: dict[str, Any]) -> list[BadValue]:
        """With no combination given, a sprocket that the first one lacks brings the next that has it."""
        if "sprocket" in keys and "combination" not in keys:
            with suppress(ValueError):  # which the validators report
                chain = _trainer_chain(keys["chain"]) if "chain" in keys else None
                sprocket = _sprocket(keys["sprocket"])
                options = (option for option in trainer.options() if chain in (None, option.chain))
                having = [option.combination for option in options if str(option.sprocket) == sprocket]
                if having and min(having) > 1:
                    keys["combination"] = min(having)
        return []

    def model_post_init(self, context: Any) -> None:
        self.option()

    def option(self) -> trainer.Option:
        """The chain option asked for. Left open: the heaviest chain, then the largest pinion, which is strongest."""
        stocked = [option for option in trainer.options() if option.combination == self.combination]
        matching = [
            option
            for option in stocked
            if self.chain in (None, option.chain) and self.sprocket in (None, str(option.sprocket))
        ]
        if matching:
            return max(matching, key=lambda option: (option.chain, option.pinion))
        offers = "; ".join(
            f"{one_of(sorted(option.sprocket for option in stocked if option.chain == chain))} with chain {chain}"
            for chain in sorted({option.chain for option in stocked}, key=lambda chain: (chain != self.chain, chain))
        )
        typed = int(self.sprocket) if self.sprocket and self.sprocket.isdecimal() else self.sprocket
        raise BadValue("sprocket", typed, f"combination {self.combination} has {offers}")
