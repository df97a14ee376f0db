"""Brings weights and forces to the joints of a frame."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from drivewright.analysis.frame.centre_lines import is_member, lines_of, wire_model
from drivewright.analysis.frame.model import PATTERNS, PINNED, Structure, Wires
from drivewright.analysis.spread import about_origin, crossing, spread
from drivewright.assemblies.tree import Placed
from drivewright.outlines.spline import Array
from drivewright.parts.part import Part
from drivewright.sizing.owners import Owner
from drivewright.solids.model import Mesh, Model
from drivewright.units import GRAVITY

Point = Sequence[float] | Array
Seats = tuple[tuple[float, ...], ...]  # the points at which something is held; each bears on its nearest joint


Models = Mapping[Part, Model]
PLAIN = "frame.model: centre lines with rigid welds; holes, slots and the stiffness of plates are left out"


@dataclass(frozen=True, eq=False)
class Loaded:
    """`mass` is in kg, for every freedom of every joint. `floor` is the height that a loose frame stands on."""

    structure: Structure
    mass: Array
    kg: float
    centre: Array
    floor: float | None
    rpms: tuple[float, ...]
    castor_n: float
    assumptions: tuple[str, ...]


def _centroid(mesh: Mesh) -> Array:
    a, b, c = (mesh.vertices[mesh.triangles[:, corner]] for corner in range(3))
    volumes = np.einsum("ij,ij->i", a, np.cross(b, c))
    return np.asarray(volumes @ (a + b + c) / (4 * volumes.sum()))


class Loader:
    """`marks` are places on the tubes that need a joint. `wires` stand in for the centre lines of the tubes."""

    def __init__(self, placed: Sequence[Placed], marks: Iterable[Point], wires: Wires | None = None) -> None:
        self.carried = [item for item in placed if not is_member(item)]
        drawn = wires or wire_model(list(lines_of(placed)), (np.array(mark) for mark in marks))
        self.joints, self.members, self.stock = drawn
        self.loads = {pattern: np.zeros((len(self.joints), 6)) for pattern in PATTERNS[1:]}
        self.mass = np.zeros((6 * len(self.joints),) * 2)
        self._moments = np.zeros(4)  # the mass, and its first moments
        for member in self.members:
            ends = [member.first, member.second]
            kg = member.section.weight / GRAVITY * float(np.linalg.norm(np.diff(self.joints[ends], axis=0)))
            freedoms = [6 * end + axis for end in ends for axis in range(3)]
            self.mass[freedoms, freedoms] += kg / 2
            self._moments += kg * np.array([1, *self.joints[ends].mean(axis=0)])

    def nearest(self, point: Point) -> int:
        return int(np.linalg.norm(self.joints - np.array(point), axis=1).argmin())

    def level(self, height: float) -> Seats:
        return tuple(map(tuple, self.joints[abs(self.joints[:, 2] - height) < 0.01].tolist()))

    def _carrier(self, seats: Seats) -> Array:
        """From a force and its moment about the origin, to the loads on all freedoms."""
        matrix, points = np.zeros((len(self.joints), 6, 6)), np.array(seats)
        for point, share in zip(points, spread(points, np.ones(len(points))), strict=True):
            joint = self.nearest(point)
            matrix[joint] += np.vstack([share[:3], share[3:] + crossing(point - self.joints[joint]) @ share[:3]])
        return matrix.reshape(-1, 6)

    def push(self, pattern: str, seats: Seats, at: Point, force: Point, couple: Point = (0, 0, 0)) -> None:
        whole = about_origin(np.array(at, float), np.array(force, float)) + np.array([0, 0, 0, *couple])
        self.loads[pattern] += (self._carrier(seats) @ whole).reshape(-1, 6)

    def weigh(self, models: Mapping[Part, Model], seats: Mapping[Owner, Seats]) -> None:
        """Each part goes to the seats of the innermost of its owners that has some, or else to its nearest joint."""
        masses = []
        for item, at, kg in self.masses(models):
            held = next((seats[owner] for owner in reversed(item.owners) if owner in seats), None)
            masses.append((held or (tuple(self.joints[self.nearest(at)].tolist()),), at, kg))
        self.carry(masses)

    def masses(self, models: Mapping[Part, Model]) -> Iterator[tuple[Placed, Array, float]]:
        """Each part that is no member, with its centre of mass and its mass in kg."""
        centroids = {part: _centroid(models[part].mesh) for part in {item.part for item in self.carried}}
        for item in self.carried:
            yield item, item.placement.apply(centroids[item.part]), item.part.mass_kg(models[item.part].volume_mm3)

    def motion(self, seats: Seats, at: Point) -> Array:
        """From the displacements of all freedoms, to that of a point on a rigid body which these seats hold."""
        return np.asarray(self._carrier(seats) @ np.vstack([np.eye(3), crossing(np.array(at, float))])).T

    def carry(self, masses: Iterable[tuple[Seats, Array, float]]) -> None:
        """Each is its seats, its centre and its kg."""
        inertias: dict[Seats, Array] = {}
        for held, at, kg in masses:
            lever = np.vstack([np.eye(3), crossing(at)])
            inertias[held] = inertias.get(held, np.zeros((6, 6))) + kg * lever @ lever.T
            self._moments += kg * np.array([1, *at])
        for held, inertia in inertias.items():
            carrier = self._carrier(held)
            self.loads["EQUIPMENT"] -= GRAVITY * (carrier @ inertia[:, 2]).reshape(-1, 6)
            self.mass += carrier @ inertia @ carrier.T

    def lump(self, points: Sequence[Point], centre: Array, kg: float) -> None:
        """In equal shares at the joints nearest to these points, with no moment: an open section could take none."""
        share = kg / len(points)
        for joint in map(self.nearest, points):
            freedoms = [6 * joint + axis for axis in range(3)]
            self.mass[freedoms, freedoms] += share
            self.loads["EQUIPMENT"][joint, 2] -= GRAVITY * share
        self._moments += kg * np.array([1, *centre])

    def done(
        self, supports: Iterable[Point], assumptions: Iterable[str], floor: float | None = None,
        rpms: Iterable[float] = (), castor_n: float = 0.0,
    ) -> Loaded:  # fmt: skip
        held = {self.nearest(point): PINNED for point in supports}
        structure, kg = Structure(self.joints, self.members, held, self.loads, self.stock), float(self._moments[0])
        return Loaded(
            structure, self.mass, kg, self._moments[1:] / kg, floor, tuple(rpms), castor_n, tuple(assumptions)
        )
