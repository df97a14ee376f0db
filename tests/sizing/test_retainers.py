"""Rings and end plates: when a wheel gets one, what it holds, and that nothing else moves."""

from math import pi

import pytest
from pytest import approx

import drivewright
from drivewright.assemblies.joints import shaft_of
from drivewright.machines.drive.assembly import assemble_drive
from drivewright.parts.shafting.retainers import RetainingRing, ShaftEndPlate
from drivewright.sizing.hubs.mount import Mount
from drivewright.sizing.hubs.retainers import EndPlate, Ring, end_plate
from drivewright.standards.rings import ring_for, rings
from tests.support import clearance
from tests.support.drives import typed_design
from tests.support.setups import check, drive, model_of

RETAINERS = {"hardware": {"retainers": True}}
CHAIN = {"type": "chain", "chain": 50, "teeth": [19, 38]}
GEARS = {"type": "gear", "module": 3, "teeth": [26, 53], "helix": 20}


def wheels(sizing):
    return [seat for shaft in sizing.made_shafts for seat in shaft.seats if seat.wheel]


def pushed_off(**more):
    """The second pinion's 3.4 kN of thrust points away from its shoulder."""
    stages = [{"type": "gear", "module": m, "teeth": [29, 116], "helix": 25, "hand": "right"} for m in (3, 5)]
    return drive(stages[0], stages[1] | more, power="15 kW", speed=980)


def test_a_ring_by_hand():
    """DIN 471 for 40 mm: 25.3 kN for the groove, and 9.5 kN for the ring on a chamfer of 2. The hub's is 1."""
    ring = Ring(ring_for(40), Mount(40, "iso"))
    assert ring.groove_n == approx(25_300 * (125.66 - 12) / 125.66, rel=1e-4)
    assert ring.holds_n == approx(19_000)


def test_an_inch_journal_takes_the_nearest_ring_and_is_derated_for_a_shallower_groove():
    ring = Ring(ring_for(28.575), Mount(28.575, "ansi"))
    assert (ring.size.shaft, ring_for(105)) == (28, None)
    shallow = Ring(ring_for(34.925), Mount(34.925, "ansi"))
    assert shallow.groove_n == approx(17_800 * 1.925 / 2 * (1 - 7.9375 / 109.72), rel=1e-3)


def test_the_listed_groove_loads_follow_from_the_grooves():
    """DIN 471 takes FN = 200 MPa x the wall's area / 1.2, so a mistyped diameter or load shows."""
    for ring in rings():
        assert ring.groove_n == approx(200 * pi / 4 * (ring.shaft**2 - ring.groove**2) / 1.2, rel=0.01)


def test_an_end_plate_by_hand():
    """6 mm of 1045 at 305 MPa gives 1.047 x 305 x 36 N. Its M8 would hold 36.6 x 512."""
    plate = end_plate(Mount(30, "iso", 60), gap=0.5)
    assert (plate.diameter, plate.thickness, plate.tapping.size, plate.screw_length) == (43, 6, 8, 20)
    assert (plate.holds_n, plate.tighten_nm) == approx((11_498, 12), rel=1e-3)


@pytest.mark.parametrize("bore", [8, 11, 14, 18, 22, 32, 55, 210])
def test_every_end_plate_is_thin_and_sinks_its_screw(bore):
    sized = end_plate(Mount(bore, "iso", 2 * bore), gap=1)
    plate = ShaftEndPlate(sized.diameter, sized.thickness, sized.tapping.size, sized.tighten_nm)
    assert (plate.countersink - plate.hole) / 2 < plate.thickness <= 7 and plate.countersink < bore
    assert sized.screw_length - plate.thickness < sized.tapping.thread_depth
    assert plate.solid().isValid()


def test_every_ring_is_one_solid_of_about_its_listed_mass():
    listed_g = {20: 1.3, 40: 6.03, 100: 53.7}
    for size in rings():
        ring = RetainingRing(size)
        assert ring.solid().isValid()
        if size.shaft in listed_g:
            assert 1000 * ring.mass_kg(model_of(ring).volume_mm3) == approx(listed_g[size.shaft], rel=0.25)


def test_a_design_that_asks_for_none_gets_only_the_ring_that_its_thrust_demands():
    sizing = pushed_off()
    held = [seat for seat in wheels(sizing) if seat.retainer]
    assert [(seat.name, type(seat.retainer)) for seat in held] == [("driver", Ring)]
    assert {found.status for found in sizing.checks if ".thrust." in found.id} == {"pass"}
    (groove,) = (cut for cut in sizing.made_shafts[1].sections if "groove" in cut.name)
    assert (groove.diameter_mm, groove.notch.bending, groove.twisted) == (57, 5, False)


def test_an_overhung_gear_that_is_pushed_off_gets_an_end_plate():
    sizing = pushed_off(overhung=True)
    pinion = sizing.made_shafts[1].seats[1]
    assert isinstance(pinion.retainer, EndPlate)
    assert check(sizing, "shaft1.thrust.driver").limit == approx(1.0472 * 305 * 49 / 1.5, rel=0.11)


def test_retainers_move_no_bearing_bore_or_station():
    keys = {"motor": {"power": "2.2 kW", "speed": 960, "coupling": True}}
    plain, held = drive(GEARS, CHAIN, **keys), drive(GEARS, CHAIN, **keys, **RETAINERS)
    assert [shaft.plan.bearings for shaft in plain.made_shafts] == [shaft.plan.bearings for shaft in held.made_shafts]
    assert [(seat.at, seat.mount) for seat in wheels(plain)] == [(seat.at, seat.mount) for seat in wheels(held)]
    assert [type(seat.retainer) for seat in wheels(held)] == [Ring, Ring, EndPlate, EndPlate]
    for before, after in zip(wheels(plain), wheels(held), strict=True):
        grown = (after.reach[1] - after.reach[0]) - (before.reach[1] - before.reach[0])
        assert before.reach == tuple(sorted(before.ends)) and 0 < grown <= 7
    assert all(shaft_of(shaft.plan).solid().isValid() for shaft in held.made_shafts)
    assert clearance.faults(list(assemble_drive(held).placed())) == []


def test_a_bushed_wheel_needs_none():
    sizing = drive(CHAIN | {"mounting": "taper-lock"}, power="2.2 kW", speed=960, **RETAINERS)
    assert [(bool(seat.mount.bush), seat.retainer) for seat in wheels(sizing)] == [(True, None)]


def test_too_much_thrust_on_a_bearing_names_one_that_holds_it():
    stage, keys = CHAIN | {"shaft": {"bearing": "UCP206"}}, {"power": "1 kW", "speed": 960}
    found = check(drive(stage, output={"axial_load": "2 kN"}, **keys), "shaft1.thrust.bearing")
    assert (found.status, found.limit) == ("warn", approx(0.25 * 11_300)) and "collar" not in found.message
    assert '"UCP208"' in found.message  # 0.25 x 17.8 kN, against 2 x 2 kN


def test_a_bad_value_names_its_key():
    with pytest.raises(drivewright.DesignError, match=r"hardware\.shafts.*metric, inch"):
        drive(CHAIN, power="1 kW", speed=960, hardware={"shafts": "imperial size"})


def test_a_plate_that_would_meet_the_next_shaft_is_left_out_with_a_warning():
    sizing = drivewright.size(typed_design(6) | {"hardware": {"retainers": True, "shafts": "metric"}})
    assert any("would meet the next shaft" in found.message and found.status == "warn" for found in sizing.checks)


def on_a_long_span(power, **more):
    """The pinion's groove lies towards the far bearing, where the shaft bends about as much as at the pinion."""
    motor = {"power": power, "speed": 730, "shaft": {"diameter": 30, "span": 600}}
    return drive({"type": "gear", "module": 3, "teeth": [30, 60]}, motor=motor, **more).made_shafts[0]


def test_a_groove_that_would_fail_a_sound_shaft_is_left_out_with_advice():
    assert on_a_long_span("2.2 kW", **RETAINERS).plan.grooves
    plain, held = on_a_long_span("4 kW"), on_a_long_span("4 kW", **RETAINERS)
    assert held.plan == plain.plan and not held.would_break
    warning = next(found for found in held.checks if found.id.endswith("retainer.driver"))
    assert warning.status == "warn" and "motor.shaft.diameter" in warning.message
