"""Hot-rolled UPN channels."""

from dataclasses import dataclass, field
from functools import cache

from drivewright.standards.table import RATING, Row, rows, unconfirmed

FLANGE_SLOPE = 0.08


@dataclass(frozen=True)
class Channel:
    """In mm. `web` and `flange` are thicknesses, the flange's at half its width. It stands with its web upright."""

    name: str
    height: float
    width: float
    web: float
    flange: float
    area: float = field(metadata=RATING)
    inertia: float = field(metadata=RATING)  # against bending up and down
    weak_inertia: float = field(metadata=RATING)  # against bending sideways
    centroid: float = field(metadata=RATING)  # from the back of the web
    torsion: float = field(metadata=RATING)
    unconfirmed: tuple[str, ...] = field(metadata=RATING)

    @property
    def elastic(self) -> float:
        return 2 * self.inertia / self.height

    @property
    def weak_elastic(self) -> float:
        """At the toes."""
        return self.weak_inertia / (self.width - self.centroid)

    @property
    def flat_web(self) -> float:
        """The height of the web that is clear of the flanges and their root radii, with a millimetre to spare."""
        return self.height - 4 * self.flange - 4


def _channel(row: Row) -> Channel:
    return Channel(
        name=row["channel"],
        height=float(row["h"]),
        width=float(row["b"]),
        web=float(row["tw"]),
        flange=float(row["tf"]),
        area=1e2 * float(row["area_cm2"]),
        inertia=1e4 * float(row["iy_cm4"]),
        weak_inertia=1e4 * float(row["iz_cm4"]),
        centroid=float(row["e"]),
        torsion=1e4 * float(row["j_cm4"]),
        unconfirmed=unconfirmed(f"channel {row['channel']}", row),
    )


@cache
def channels() -> dict[str, Channel]:
    """The lightest first."""
    return {row["channel"]: _channel(row) for row in rows("channels")}
