"""Every row of every part table builds one valid solid with sound topology, of the sizes in its row."""

import pytest
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from pytest import approx

import drivewright
from drivewright.assemblies.runners import belt_set
from drivewright.parts.bought.links import InnerLink, OuterLink
from drivewright.parts.fasteners import Bolt, Nut, SetScrew, Washer
from drivewright.standards.bearings import ball_bearings, blocks
from drivewright.standards.belts import sections, stock_pulleys
from drivewright.standards.chains import chains
from drivewright.standards.motors import motor_frames
from drivewright.standards.table import rows
from drivewright.standards.threads import threads
from tests.support.measure import checked_solid
from tests.support.setups import drive


def valid(part):
    solid = checked_solid(part)
    assert solid.isValid() and len(solid.Solids()) == 1 and solid.Volume() > 0, part.name
    return solid


def circles(solid):
    """The diameter and the centre of each round edge."""
    found = (edge for edge in solid.Edges() if edge.geomType() == "CIRCLE")
    return {tuple(round(size, 3) + 0.0 for size in (2 * edge.radius(), *edge.arcCenter().toTuple())) for edge in found}


def height_limits(solid):
    """Its extent along Z is between these two, which take a hundredth of the time of the exact box."""
    heights, box = [vertex.Z for vertex in solid.Vertices()], Bnd_Box()
    BRepBndLib.Add_s(solid.wrapped, box, False)
    return max(heights) - min(heights), box.CornerMax().Z() - box.CornerMin().Z()


@pytest.mark.parametrize("name", blocks())
def test_housed_bearings(name):
    block, solid = blocks()[name], valid(drivewright.part("bearing", unit=name))
    assert (solid.BoundingBox().xlen, solid.BoundingBox().zmin) == approx((block.length, 0), abs=1e-3)
    bore = approx(block.bore, abs=0.00051)  # circles are read to three decimals, and an inch bore may have four
    assert (bore, 0, block.centre_height) in [(size, x, z) for size, x, _, z in circles(solid)]
    assert block.bolt < block.slot_width and 0.5 < solid.Volume() * 7.3e-6 / block.kg < 2.2


def test_ball_bearings():
    for name, size in ball_bearings().items():
        solid = valid(drivewright.part("bearing", unit=name))
        assert {size.bore, size.outside} <= {diameter for diameter, *_ in circles(solid)}
        assert height_limits(solid) == approx((size.width, size.width), abs=1e-3)
        assert size.bore == {0: 10, 1: 12, 2: 15, 3: 17}.get(int(name[2:]), 5 * int(name[2:]))  # ISO 15's code
        assert 0.55 < size.kg / (solid.Volume() * 7.85e-6) < 1, name


@pytest.mark.parametrize("name", motor_frames())
def test_motors(name):
    frame = motor_frames()[name]
    found = circles(valid(drivewright.part("motor", frame=name)))
    holes = {(x, y) for size, x, y, z in found if (size, z) == (round(frame.hole, 3), 0)}
    expected = [(x * frame.across / 2, -frame.shoulder - y * frame.along) for x in (-1, 1) for y in (1, 0)]
    assert [size for hole in sorted(holes) for size in hole] == approx([s for hole in expected for s in hole], abs=1e-3)
    assert (round(frame.shaft, 3), 0, 0, round(frame.height, 3)) in found
    number = int("".join(filter(str.isdigit, name)))
    # An IEC frame is named for its shaft height in mm, and a NEMA one for four times that in inches.
    assert frame.height == approx(
        number if frame.standard == "IEC" else 25.4 * (number // 10 / 4 if number > 99 else number / 16)
    )


@pytest.mark.parametrize("name", chains())
def test_chains(name):
    chain, strands = chains()[name], 2 if chains()[name].row_pitch else 1
    valid(drivewright.part("sprocket", chain=name, teeth=17, strands=strands))
    for link in (InnerLink(chain), OuterLink(chain, strands)):
        assert {0, round(chain.pitch, 3)} <= {x for _, x, _, _ in circles(valid(link))}


@pytest.mark.parametrize("groove", stock_pulleys())
def test_stock_pulleys(groove):
    for diameter in stock_pulleys()[groove].diameters:
        pulley = drivewright.part("pulley", section=groove, diameter=diameter)
        assert round(pulley.blank.outside_mm, 3) in {size for size, *_ in circles(valid(pulley))}


@pytest.mark.parametrize("name", sections())
def test_the_shortest_and_the_longest_belt_of_each_section(name):
    section = sections()[name]
    for number in (section.stock[0], section.stock[-1]):
        pulleys = {"driver": section.least_diameter, "driven": section.least_diameter, "belts": 1}
        (stage,) = drive({"type": "belt", "section": name, "belt": f"{name}{number}", **pulleys}, power="50 W").stages
        (belt,) = belt_set(stage).quantities()
        assert valid(belt).BoundingBox().xlen == approx(stage.centre_mm + stage.wheels[0].outside_mm, abs=0.01)


@pytest.mark.parametrize(("standard", "unit"), [("iso", 1), ("ansi", 25.4)])
def test_keys(standard, unit):
    for row in rows(f"keys_{standard}"):
        shaft = unit * float(row["shaft_up_to"])
        key = valid(drivewright.part("key", shaft=shaft, keyway=standard, length=20))
        assert key.Volume() == approx(20 * unit**2 * float(row["width"]) * float(row.get("height", row["width"])))
        valid(drivewright.part("shaft", steps=f"{shaft}x{8 * shaft}", keyway=standard))


def test_fasteners():
    for size in threads():
        for part in (Bolt(size, 50), Nut(size), Washer(size), SetScrew(size, size)):
            valid(part)
