"""What `select` is asked for, and the design that it answers with."""

from typing import Annotated, Any

from pydantic import Field, PlainValidator

from drivewright.design import fields
from drivewright.design.fields import Table
from drivewright.design.machines import FORMAT, Service
from drivewright.design.quantities import PERCENT, POWER, SPEED
from drivewright.design.stages import Centre
from drivewright.design.validation import table
from drivewright.registry import STAGE_TYPES


class Request(Table):
    power: fields.Power
    speed: fields.Speed
    output_speed: Annotated[float, PlainValidator(fields.quantity(SPEED, 0.1, 20_000))]
    type: Annotated[str, PlainValidator(fields.choice(STAGE_TYPES))] | None = None
    centre: Centre | None = None
    max_diameter: Annotated[float, PlainValidator(fields.length(20, 10_000))] | None = None
    tolerance: Annotated[float, PlainValidator(fields.quantity(PERCENT, 0.01, 20))] = 3.0
    service: Annotated[Service, PlainValidator(table(Service))] = Field(default_factory=Service)
    life: fields.Life = 20_000.0

    @property
    def power_as_typed(self) -> str:
        """In the unit that gives it the fewest digits."""
        forms = (f"{self.power / POWER.factors[unit]:.7g} {unit}" for unit in ("kW", "hp", "CV"))
        return min(forms, key=len)

    def design(self, stages: list[dict[str, Any]], in_inches: bool) -> dict[str, Any]:
        """Shaped like a design file."""
        shafts = {"shafts": "inch"} if in_inches else {}
        return {
            "format": FORMAT,
            "machine": "drive",
            "name": f"Drive, {self.power_as_typed}, {self.speed:g} to {self.output_speed:g} rpm",
            "life": f"{self.life:g} h",
            "motor": {"power": self.power_as_typed, "speed": f"{self.speed:.10g} rpm"},
            "service": {key: getattr(self.service, key) for key in ("load", "hours", "start")},
            "hardware": shafts | {"couplings": "jaw", "retainers": True},
            "base": {"style": "channel"},
            "stage": stages,
        }
