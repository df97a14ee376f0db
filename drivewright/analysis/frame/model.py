"""A frame as joints, members and joint loads. In mm and N, with the machine's own axes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from drivewright.outlines.spline import Array
from drivewright.sizing.structure.tube import Tube
from drivewright.standards.channels import Channel
from drivewright.standards.materials import Material

# DEAD is the members' own weight. The next is dead too, and the last two are live.
PATTERNS = ("DEAD", "EQUIPMENT", "DRIVE", "LIVE")
Combinations = Mapping[str, Sequence[float]]  # by name, the factor on each pattern
COMBINATIONS: Combinations = {"SERVICE": (1.0, 1.0, 1.0, 1.0), "STRENGTH": (1.2, 1.2, 1.6, 1.6)}
Held = tuple[bool, bool, bool, bool, bool, bool]
PINNED: Held = (True, True, True, False, False, False)


@dataclass(frozen=True)
class Section:
    """With a `weak_inertia` it may only lie level, and that is against bending sideways. Else both are alike."""

    name: str
    area: float
    inertia: float
    torsion: float
    modulus: float
    shear_modulus: float
    weight: float  # of one mm
    weak_inertia: float | None = None


@dataclass(frozen=True)
class Member:
    """A piece of a bar, between two joints. `span` is the length of the bar between the welds that it lies within."""

    first: int
    second: int
    section: Section
    title: str = ""
    span: float = 0.0


@dataclass(frozen=True, eq=False)
class Structure:
    """Each of the `loads` has a row of three forces and three moments for each joint."""

    joints: Array
    members: list[Member]
    supports: dict[int, Held]
    loads: dict[str, Array]
    stock: Mapping[Section, tuple[Tube | Channel, Material]] = field(default_factory=dict)
    combinations: Combinations = field(default_factory=lambda: COMBINATIONS)


Wires = tuple[Array, list[Member], Mapping[Section, tuple[Tube | Channel, Material]]]  # joints, members and stock
