"""All the guards of a machine as one assembly: the hoods that lift off, and what stays on the base."""

from collections.abc import Iterable, Iterator, Sequence

from drivewright.assemblies.guards.floor import Edges
from drivewright.assemblies.guards.hood import hood_assembly
from drivewright.assemblies.guards.plan import Covered, Hood, Need
from drivewright.assemblies.tree import Assembly
from drivewright.sizing.guards.casing import Casing
from drivewright.sizing.guards.space import Body, Course, overlap


def shaft_needs(
    title: str, shaft: Body, course: Course, still: Sequence[Body], casings: Iterable[Casing]
) -> Iterator[Need]:
    """One for each length of a shaft that lies outside the casings, with the bearings and pedestals along it."""
    front, back = shaft.front, shaft.back
    stretches = []
    for casing in sorted(casings, key=lambda casing: casing.shell.inside.front):
        own = (way.shutter for way in casing.shell.exits if (way.shutter.x, way.shutter.z) == (course.x, course.z))
        faces = {shutter.side: shutter.face for shutter in own}
        if -1 in faces:
            stretches.append((front, faces[-1]))
        if faces:
            front = faces.get(1, back)
    for start, end in (*stretches, (front, back)):
        if end > start:
            beside = (body for body in still if overlap((body.front, body.back), (start, end)) > 0)
            yield Need(title, [Covered(shaft.between(start, end), moves=True), *map(Covered, beside)])


def in_order(hoods: Sequence[Hood]) -> list[Hood]:
    """From front to back, as they are numbered on the sheets."""
    return sorted(hoods, key=lambda hood: (round(hood.front, 3), hood.body.left))


def add_hoods(guards: Assembly, fixed: Assembly, hoods: Sequence[Hood], floor_z: float, first: int = 1) -> None:
    for number, hood in enumerate(in_order(hoods), first):
        title = f"Guard G{number}"
        guards.add(title.lower(), hood_assembly(title, hood, hoods, fixed, floor_z))


def plans_of(hoods: Iterable[Hood], casings: Iterable[Casing], floor_z: float) -> list[Edges]:
    """What needs a floor to stand on."""
    bodies = [hood.body for hood in hoods if hood.floor <= floor_z]
    bodies += [body for casing in casings for body in casing.around if body.bottom <= floor_z + 1e-6]
    return [(body.left, body.front, body.right, body.back) for body in bodies]
