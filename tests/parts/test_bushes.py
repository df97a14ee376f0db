"""Taper-lock and QD bushes, and the wheels that take them."""

import csv
import re
from math import atan, degrees, floor, hypot, pi

import pytest
from pytest import approx

import drivewright
from drivewright.assemblies.joints import mount_bushed
from drivewright.assemblies.tree import Assembly
from drivewright.machines.drive.assembly import assemble_drive
from drivewright.parts.shafting.bush import TaperBush
from drivewright.parts.wheels.pulley import Pulley
from drivewright.report.document import calculation
from drivewright.sizing.belts.pulley import PulleyBlank
from drivewright.sizing.hubs.bushed import bushed_mount
from drivewright.sizing.hubs.mount import Mount
from drivewright.sizing.shafts.plan import Seat
from drivewright.sizing.train.force import Force
from drivewright.solids.placement import HERE
from drivewright.standards.bushes import bushes
from tests.support import clearance
from tests.support.drives import placed_design
from tests.support.measure import chords, from_step
from tests.support.sheets import after, faults, folder_faults, read_sheets, sheet_of, sizes, words

ALL = [*bushes("taper-lock"), *bushes("qd")]
BY_NAME = {bush.name: bush for bush in ALL}
SPA = {"type": "belt", "section": "SPA", "driver": 132, "driven": 224, "belts": 2, "mounting": "taper-lock"}


def sized(*stages, power="7.5 kW", speed=1450):
    return drivewright.size({"motor": {"power": power, "speed": speed}, "stage": list(stages)})


def check(sizing, id):
    return next(check for check in sizing.checks if check.id == id)


def fitted(sizing):
    return [seat.mount.bush and seat.mount.bush.name for seat in sizing.layout.wheel_seats]


def pulley_for(bush, grooves=3):
    """With its seat, on the largest whole bore."""
    blank = PulleyBlank("SPB", round(3 * bush.large + 60), grooves)
    mount, key = bushed_mount(bush, blank, Mount(floor(bush.bores[1]), "iso"), False, 8)
    return Pulley(blank, mount.of_wheel), Seat("driver", 0, Force(0, 0), mount, blank.width, key_length=key)


@pytest.mark.parametrize("bush", bushes("taper-lock"), ids=lambda bush: bush.name)
def test_a_taper_lock_bush_is_as_long_as_its_number_says(bush):
    """The last two figures are its length in tenths of an inch."""
    assert bush.length / 25.4 == approx(int(bush.name[2:]) / 10, abs=0.08)
    assert bush.circle == approx(bush.large, rel=0.07) and bush.circle < bush.large < bush.steel_hub


@pytest.mark.parametrize("bush", ALL, ids=lambda bush: bush.name)
def test_each_bush_lies_in_a_hub_of_its_taper_with_its_screws_and_key(bush):
    pulley, seat = pulley_for(bush)
    solid, end = from_step(pulley), pulley.ends[1]
    from_step(TaperBush(bush, seat.mount.bore, "iso"))
    outside = 2 * pulley.radius

    def bore_at(depth):
        """Across the hub's end, on a line that misses every hole."""
        metal = chords(solid, (0, -pulley.mount.hub_diameter / 2 + 0.5, end - depth), (0, 0, end - depth))
        return pulley.mount.hub_diameter - 1 - 2 * sum(metal)

    near, far = bore_at(0.001), bore_at(bush.length - 0.001)
    assert near == approx(bush.large, abs=0.001) and near < outside
    included = 2 * degrees(atan((near - far) / 2 / bush.length))
    assert included == approx(3.58 if bush.flange else 8, abs=0.01)  # 3/4 in a foot is 3.58°
    unit = Assembly("Unit")
    mount_bushed(unit, "pulley", pulley, seat, HERE, "1045")
    assert clearance.faults(list(unit.placed())) == []


@pytest.mark.parametrize(("name", "grooves"), [("1108", 1), ("2012", 4), ("3535", 2), ("SH", 1), ("E", 6)])
def test_the_sheet_gives_the_taper_and_the_holes_that_the_solid_has(name, grooves):
    bush = BY_NAME[name]
    pulley, _ = pulley_for(bush, grooves)
    document, solid = sheet_of(pulley), from_step(pulley)
    shown = {size.name: size.shown for size in sizes(document)}
    cone = max((face for face in solid.Faces() if face.geomType() == "CONE"), key=lambda face: -face.BoundingBox().xlen)
    radii = [hypot(vertex.X, vertex.Y) for vertex in cone.Vertices()]
    assert (shown["Large end of taper"], float(after(document, "Small end"))) == approx(
        (2 * max(radii), 2 * min(radii)), abs=0.002
    )
    assert shown["Length of taper"] == approx(cone.BoundingBox().zlen, abs=0.002)
    floors = [
        face
        for face in solid.Faces()
        if face.geomType() == "PLANE"
        and face.Center().z == approx(pulley.ends[1] - float(after(document, "Depth of holes")), abs=0.002)
    ]
    assert len(floors) == {"1108": 3, "2012": 3, "3535": 5, "SH": 3, "E": 3}[name]
    assert faults(document) == []


def test_a_stock_pulley_gets_the_bush_that_its_makers_fit():
    """Optibelt's two-groove SPA pulleys take a 2012 from 132 mm, and a 2517 from 200."""
    sizing = sized(SPA)
    assert fitted(sizing) == ["2012", "2517"]
    torque = 7500 / (1450 * pi / 30)
    assert check(sizing, "motor.start.key.driver").value == approx(808 / (2 * torque))
    assert check(sizing, "shaft1.key.driven").value == approx(1310 / (1.2 * torque * 224 / 132))
    # The root of the small pulley's grooves is 137.5 − 2 × 13.75 mm, under the 120.7 that a 2012 asks for.
    hubs = [(check.value, check.limit, check.status) for check in sizing.checks if ".bush." in check.id]
    assert hubs == [(110, 120.7, "warn"), (140, 139.7, "pass")]


def test_another_wheel_gets_the_smallest_bush_that_takes_its_shaft_and_its_start():
    chain = {"type": "chain", "chain": 80, "teeth": [21, 42], "strands": 1, "mounting": "taper-lock"}
    design = {"motor": {"kind": "shaft", "power": "3 kW", "speed": 100}, "stage": [chain]}
    sizing = drivewright.size(design)
    # The starts are 573 and 1146 N·m. A 1615 holds 486, a 2012 808 and a 2517 1310.
    assert fitted(sizing) == ["2012", "2517"]
    worked = calculation(drivewright.load(design), sizing).worked
    assert [line for work in worked.values() for line, value, own in work.compared if value != approx(own)] == []


def test_a_wheel_with_no_room_for_a_bush_is_keyed_and_one_with_little_room_warns():
    sizing = sized({"type": "chain", "chain": 40, "teeth": [11, 24], "mounting": "taper-lock"}, power="0.75 kW")
    assert fitted(sizing)[0] is None and "keyed instead" in check(sizing, "stage1.bush.driver").message
    sizing = sized(SPA | {"driver": 100, "belts": 3}, power="4 kW")
    thin = check(sizing, "stage1.bush.driver")
    assert (fitted(sizing)[0], thin.value, thin.limit, thin.status) == ("1210", 78, 92.1, "warn")


def test_a_design_that_does_not_ask_keeps_its_keyed_hubs():
    assert fitted(sized({key: value for key, value in SPA.items() if key != "mounting"})) == [None, None]


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        metafunc.parametrize("seed", range(30) if metafunc.config.getoption("--all-duties") else (0, 9))


def test_a_drive_on_bushes_has_no_overlap_and_no_floating_part(seed):
    design, mounting = placed_design(seed), "qd" if seed % 2 else "taper-lock"
    for stage in (stage for stage in design["stage"] if stage["type"] != "gear"):
        stage["mounting"] = mounting
    sizing = drivewright.size(design)
    assert any(fitted(sizing))
    assert clearance.faults(list(assemble_drive(sizing).placed())) == []


def test_the_bill_orders_each_bush_with_its_screws_and_the_sheets_say_how_to_fit_it(tmp_path):
    chain = {"type": "chain", "chain": 60, "teeth": [25, 38], "links": 70, "mounting": "qd"}
    design = {"motor": {"power": "7.5 kW", "speed": 1450}, "stage": [SPA, chain], "drawing": {"language": "es"}}
    folder = drivewright.build(design, tmp_path).folder
    with (folder / "bom.csv").open(encoding="utf-8-sig") as file:
        bill = {row["name"]: row["source"] for row in csv.DictReader(file)}
    assert bill["Taper-lock bush 2012, bore 38 mm, keyway 10x8, with its screws"] == "bought"
    assert bill["Pulley, 2 x SPA, 132 mm datum, for bush 2012"] == "made"
    assert sum(name.startswith("QD bush") for name in bill) == 2 and not [
        name for name in bill if name.startswith(("Set screw", "Cap screw", "Bush screw"))
    ]
    assert folder_faults(folder) == {}
    said = " ".join(text for _, sheet in read_sheets(folder) for text in words(sheet))
    assert "2012: 30 N·m; 2517: 48 N·m" in said
    assert re.findall(r"\b(?:the|and|with|of|for|its|bush|taper|holes|keyway)\b", said) == []
