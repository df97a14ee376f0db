"""Brings what stands on pedestals to the joints of a base frame of channel."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from drivewright.analysis.frame.anchored import COMBINATIONS, Anchored, Gauge
from drivewright.analysis.frame.grillage import grillage, seats_of, supports_of
from drivewright.analysis.frame.loading import PLAIN, Loader, Models, Seats
from drivewright.assemblies.tree import Placed
from drivewright.outlines.spline import Array
from drivewright.parts.structure.channel import ChannelBar
from drivewright.sizing.owners import BASE, Owner
from drivewright.sizing.structure.channel_choice import bearing_limit
from drivewright.sizing.structure.channel_frame import ChannelFrame
from drivewright.sizing.structure.pedestal_loads import Burden

ASSUMPTIONS = (
    PLAIN,
    "frame.supports: pinned over each foot, on a rigid floor. Grout under the members is not counted on",
    "frame.live: the bearings' forces and the housings' torques at full power, and in LIVE what a start adds. Each "
    "shaft has its heaviest case, with the thrust on its first bearing",
    "frame.pedestals: rigid, and loaded through their channels' centroids. Sway of the pedestal itself is left out",
    "frame.anchors: only their steel is checked. The concrete and the embedment are for a civil engineer",
)
Mass = tuple[Seats, Array, float]


@dataclass(frozen=True)
class GearPair:
    """A pair of gears on two axes, in the plane at this Y. Their centres may change by `limit`."""

    name: str
    axes: Sequence[int]
    plane: float
    limit: float


class Standings:
    """The first axis, from which the `burdens` are measured, is `height` over the floor."""

    def __init__(self, frame: ChannelFrame, burdens: Sequence[Burden], height: float, placed: Sequence[Placed]) -> None:
        self.frame, self.burdens, self.height = frame, burdens, height
        self.seats = {burden: seats_of(frame, burden.stand) for burden in burdens}
        marks = [*supports_of(frame), *(point for seats in self.seats.values() for point in seats)]
        carried = [item for item in placed if not (isinstance(item.part, ChannelBar) and BASE in item.owners)]
        self.loader = Loader(carried, (), grillage(frame, marks))
        for burden, seats in self.seats.items():
            at, running, starting = self._on_axis(burden, burden.middle), burden.running, burden.starting
            self.loader.push("DRIVE", seats, at, running.force, running.couple)
            more_force = np.subtract(starting.force, running.force)
            self.loader.push("LIVE", seats, at, more_force, np.subtract(starting.couple, running.couple))

    def _on_axis(self, burden: Burden, y: float) -> Array:
        return np.array([burden.stand.x, y, self.height + burden.stand.z])

    def _bearings(self, axis: int) -> list[tuple[Burden, float]]:
        """Of a made shaft, each with its Y. An axis that has none is held by its motor or its reducer."""
        found = [(burden, y) for burden in self.burdens if burden.axis == axis for y in burden.stations]
        return sorted(found, key=lambda pair: pair[1])[-2:]

    def weigh(self, models: Models, axes: Mapping[Owner, int]) -> None:
        """`axes` has the number of each shaft's axis."""
        masses: list[Mass] = []
        for item, at, kg in self.loader.masses(models):
            if held := self._on_pedestals(item, at, kg, axes):
                masses += held
            else:
                self.loader.lump(self._corners(item, models), at, kg)
        self.loader.carry(masses)

    def _on_pedestals(self, item: Placed, at: Array, kg: float, axes: Mapping[Owner, int]) -> list[Mass]:
        """What turns is shared between its shaft's bearings. What overhangs is taken to be at the nearer one."""
        x, y, z = at.tolist()
        if BASE in item.owners:
            under = (one for one in self.burdens if one.stand.left <= x <= one.stand.right)
            own = [one for one in under if one.stand.front <= y <= one.stand.back and z > self.frame.top]
        else:
            own = [one for one in self.burdens if one.owner in item.owners]
        if len(own) == 1 or (own and BASE in item.owners):
            return [(self.seats[own[0]], at, kg)]
        axis = own[0].axis if own else axes.get(item.moves_with) if item.moves_with else None
        if axis is None or not (bearings := self._bearings(axis)):
            return []
        near, far = bearings[0][1], bearings[-1][1]
        share = min(max((y - near) / (far - near), 0.0), 1.0) if far > near else 0.0
        shares = zip(bearings, (1 - share, share), strict=False)
        return [(self.seats[burden], np.array([x, station, z]), part * kg) for (burden, station), part in shares]

    def _corners(self, item: Placed, models: Models) -> list[tuple[float, float, float]]:
        """Of the plan of a guard, a belt or a foot. It bears on the joints that are nearest to them."""
        points = item.placement.apply(models[item.part].mesh.vertices)
        (left, front, _), (right, back, _) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        return [(x, y, self.frame.middle) for x in (left, right) for y in (front, back)]

    def _motion(self, axis: int, y: float) -> Array:
        """Of a point on a shaft that is straight between its bearings."""
        bearings = self._bearings(axis)
        first, *others = (self.loader.motion(self.seats[one], self._on_axis(one, at)) for one, at in bearings)
        if not others:
            burden, _ = bearings[0]
            return self.loader.motion(self.seats[burden], self._on_axis(burden, y))
        share = (y - bearings[0][1]) / (bearings[1][1] - bearings[0][1])
        return (1 - share) * first + share * others[0]

    def _centres(self, mesh: GearPair) -> Gauge:
        driver, driven = (self._on_axis(self._bearings(axis)[0][0], mesh.plane) for axis in mesh.axes)
        way = (driven - driver) / np.linalg.norm(driven - driver)
        first, second = (self._motion(axis, mesh.plane) for axis in mesh.axes)
        return Gauge(mesh.name, way[None] @ (second - first), mesh.limit)

    def done(self, meshes: Sequence[GearPair], rpms: Sequence[float]) -> Anchored:
        loaded = self.loader.done(supports_of(self.frame), ASSUMPTIONS, rpms=rpms)
        bearings = (
            Gauge(
                one.owner.name,
                self.loader.motion(seats, self._on_axis(one, y)),
                bearing_limit(self.height + one.stand.z),
            )
            for one, seats in self.seats.items()
            for y in one.stations
        )
        loaded = replace(loaded, structure=replace(loaded.structure, combinations=COMBINATIONS))
        centres = tuple(map(self._centres, meshes))
        return Anchored(**vars(loaded), frame=self.frame, bearings=tuple(bearings), centres=centres)
