"""The design file of a disc dryer's drive. Its defaults are the design study's dryer."""

from contextlib import suppress
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from drivewright.design import fields
from drivewright.design.fields import Table
from drivewright.design.machines import Design, Frame
from drivewright.design.quantities import PRESSURE, SPEED
from drivewright.design.stages import (
    Centre,
    ChainKeys,
    CouplingKeys,
    Metals,
    ReducerKeys,
    Slip,
    StartFactor,
    Steel,
    check_kind,
)
from drivewright.design.validation import table
from drivewright.errors import BadValue
from drivewright.standards.bearings import blocks

STUDY_DISC, STUDY_CORE = 2300.0, 890.0
_disc = fields.length(300, 6000)
Money = Annotated[float, PlainValidator(fields.number(0, 1e10))]
Height = Annotated[float, PlainValidator(fields.length(200, 6000))]


@fields.takes(f"{fields.sprocket_teeth.allowed}, or auto")
def _teeth(value: Any) -> int:
    """0 stands for auto."""
    if str(value).strip().lower() == "auto":
        return 0
    try:
        return fields.sprocket_teeth(value)
    except ValueError as error:
        raise ValueError(f'{error}, or "auto"') from None


class DryerMotor(Table):
    power: fields.Power | None = None
    speed: Annotated[float, PlainValidator(fields.quantity(SPEED, 500, 3600))] = 1790.0
    frame: Frame | None = None


class FluidCoupling(CouplingKeys):
    slip: Slip = 0.0

    def model_post_init(self, context: Any) -> None:
        check_kind(self.unit, "fluid")


class GearCoupling(CouplingKeys):
    service_factor: fields.ServiceFactor = 1.25
    start_factor: StartFactor = 2.5

    def model_post_init(self, context: Any) -> None:
        check_kind(self.unit, "gear")


class Reducer(ReducerKeys):
    service_factor: fields.ServiceFactor = 1.5


class DryerChain(ChainKeys):
    size: fields.ChainName | None = None
    teeth: Annotated[tuple[int, int], PlainValidator(fields.pair(_teeth, single=True))] = (0, 0)
    centre: Centre | None = None
    service_factor: fields.ServiceFactor = 1.3
    material: Metals = ("1045", "cast-steel")

    @classmethod
    def spell_out(cls, keys: dict[str, Any]) -> list[BadValue]:
        return fields.take_strands(keys, "size")

    def model_post_init(self, context: Any) -> None:
        self.at_most_one("links", "centre")
        ChainKeys.model_post_init(self, context)
        if self.rating and not (self.size and self.teeth[0]):
            raise BadValue("rating", self.rating, "is for one chain on one sprocket: give size and teeth with it")
        if self.teeth[1] and self.teeth[1] <= self.teeth[0]:
            raise BadValue("teeth", self.teeth, "must be [driver, driven], with more teeth on the dryer's sprocket")


class Countershaft(Table):
    diameter: Annotated[float, PlainValidator(fields.length(20, 500))] | None = None
    bearing: (
        Annotated[str, PlainValidator(fields.choice(lambda: [n for n, b in blocks().items() if b.rollers]))] | None
    ) = None
    span: Annotated[float, PlainValidator(fields.length(100, 3000))] | None = None
    material: Steel = "4340"
    key_material: Steel = "4140"


class DryerShaft(Table):
    """The end of the dryer's own shaft, which is there already."""

    diameter: Annotated[float, PlainValidator(fields.length(40, 480))] | None = None
    height: Height | None = None
    material: Steel = "4140"


class DryerBase(Table):
    height: Height | None = None


class Cost(Table):
    currency: Annotated[str, PlainValidator(fields.currency)] = "USD"
    works: Money | None = None
    foundation: Money | None = None
    reducer: Money | None = None
    fluid_coupling: Money | None = None
    gear_coupling: Money | None = None
    direct: Money | None = None


class Dryer(Design):
    machine = "dryer"

    name: fields.Text = "Dryer drive"
    guards: fields.Switch = True
    discs: Annotated[int, PlainValidator(fields.count(1, 300))] = 63
    disc_diameter: Annotated[float, PlainValidator(_disc)] = STUDY_DISC
    core_diameter: Annotated[float, PlainValidator(fields.length(50, 5000))] = STUDY_CORE
    speed: Annotated[float, PlainValidator(fields.quantity(SPEED, 1, 60))] = 12.0
    friction: Annotated[float, PlainValidator(fields.quantity(PRESSURE, 20, 2000))] = 205.12
    efficiency: Annotated[float, PlainValidator(fields.number(0.3, 1))] = 0.67
    rotation: fields.Rotation = "anticlockwise"
    life: fields.Life = 45_000.0
    motor: Annotated[DryerMotor, PlainValidator(table(DryerMotor))] = Field(default_factory=DryerMotor)
    fluid_coupling: Annotated[FluidCoupling, PlainValidator(table(FluidCoupling))] = Field(
        default_factory=FluidCoupling
    )
    reducer: Annotated[Reducer, PlainValidator(table(Reducer))] = Field(default_factory=Reducer)
    gear_coupling: Annotated[GearCoupling, PlainValidator(table(GearCoupling))] = Field(default_factory=GearCoupling)
    chain: Annotated[DryerChain, PlainValidator(table(DryerChain))] = Field(default_factory=DryerChain)
    countershaft: Annotated[Countershaft, PlainValidator(table(Countershaft))] = Field(default_factory=Countershaft)
    dryer_shaft: Annotated[DryerShaft, PlainValidator(table(DryerShaft))] = Field(default_factory=DryerShaft)
    base: Annotated[DryerBase, PlainValidator(table(DryerBase))] = Field(default_factory=DryerBase)
    cost: Annotated[Cost, PlainValidator(table(Cost))] = Field(default_factory=Cost)

    @classmethod
    def spell_out(cls, keys: dict[str, Any]) -> list[BadValue]:
        """Discs that are smaller than the study's core get a core in the study's proportion."""
        with suppress(ValueError):  # which the validators report
            disc = _disc(keys.get("disc_diameter", STUDY_DISC))
            if disc <= STUDY_CORE and "core_diameter" not in keys:
                keys["core_diameter"] = round(disc * STUDY_CORE / STUDY_DISC)
        return []

    def model_post_init(self, context: Any) -> None:
        if self.core_diameter >= self.disc_diameter:
            raise BadValue(
                "core_diameter", self.core_diameter, f"must be under disc_diameter, {self.disc_diameter:g} mm"
            )

    @property
    def spin(self) -> int:
        return 1 if self.rotation == "anticlockwise" else -1
