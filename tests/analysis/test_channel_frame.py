"""The analysis of a base frame of channel. Expected values are worked by hand, or by an independent solver."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import drivewright
from drivewright.analysis.frame.anchored import AnchoredFrame
from drivewright.analysis.frame.model import Member, Section, Structure
from drivewright.analysis.frame.solver import solve
from drivewright.exports.s2k import s2k_file
from drivewright.machines.drive.assembly import assemble_drive
from drivewright.machines.drive.frame import drive_frame
from drivewright.outlines.curves import rectangle
from drivewright.parts.structure.plate import Plate
from drivewright.sizing.owners import GUARD
from drivewright.sizing.structure.channel import Forces, buckling_moment, end_weld_mpa, utilisation
from drivewright.sizing.structure.channel_frame import ChannelFrame
from drivewright.sizing.structure.channel_plan import Grid
from drivewright.solids.placement import at
from drivewright.standards.channels import channels
from drivewright.standards.materials import materials
from tests.assemblies.test_channel_base import CHANNEL, GEARED
from tests.support import s2k
from tests.support.drives import duties
from tests.support.setups import model_of

NONE = Forces(0, 0, 0, 0, 0, 0)


def pytest_generate_tests(metafunc):
    if "duty" in metafunc.fixturenames:
        every = list(duties())
        metafunc.parametrize("duty", every if metafunc.config.getoption("--all-duties") else every[2::25], ids=str)


def analysed(sizing, assembly):
    models = {part: model_of(part) for part in assembly.quantities()}
    return AnchoredFrame.of(drive_frame(assembly, models, sizing))


@pytest.fixture(scope="module")
def geared():
    sizing = drivewright.size(GEARED | CHANNEL)
    return sizing, analysed(sizing, assemble_drive(sizing))


@pytest.mark.parametrize("along", [0, 1])
def test_a_level_channel_is_stiff_up_and_down_and_weak_sideways(along):
    """δ = F L³ / (3 E I), for a cantilever of UPN100."""
    joints, loads = np.zeros((2, 3)), np.zeros((2, 6))
    joints[1, along] = 1000
    loads[1, [1 - along, 2]] = 100, 1000
    section = Section("UPN100", 1350, 206e4, 2.81e4, 200_000, 77_000, 0, 29.3e4)
    solved = solve(Structure(joints, [Member(0, 1, section)], {0: (True,) * 6}, {"DRIVE": loads}))
    service = solved.combinations["SERVICE"]
    assert service.displacements[1, [1 - along, 2]] == approx([0.5688, 0.8091], abs=1e-4)
    root = Forces(*abs(service.forces[0, 0]))
    assert (root.side_shear, root.shear, root.side_moment, root.moment) == approx((100, 1000, 1e5, 1e6))


def test_the_strength_of_a_channel():
    """UPN100 has the published section moduli 41.2 and 8.49 cm³."""
    channel, steel = channels()["UPN100"], materials()["A36"]
    short = utilisation(channel, 1, steel, replace(NONE, moment=4.12e6, side_moment=0.4245e6))
    assert short == approx((100 + 50) / (0.9 * 250), rel=1e-3)
    # Mcr = π / 2000 × √(5.86e10 × 2.162e9) = 17.68 kN·m, against 10.3 at yield: 0.658^0.5826 = 0.7836.
    assert buckling_moment(channel, 2000, steel) == approx(17.68e6, rel=1e-3)
    assert utilisation(channel, 2000, steel, replace(NONE, moment=4.12e6)) == approx(100 / 225 / 0.7836, rel=1e-3)
    # Flanges 91.5 mm apart take 10 kN, on 0.7 × 8.5 × 50 mm². The web has two throats of 4 mm, 62 mm long.
    assert end_weld_mpa(channel, replace(NONE, moment=915e3)) == approx(33.61, abs=0.01)
    assert end_weld_mpa(channel, replace(NONE, shear=49_600)) == approx(100)


def test_the_strength_of_anchors_feet_and_lugs():
    frame = ChannelFrame(Grid(channels()["UPN100"], (0, 0, 1800, 900), (), ()), 10, 16, (10, 20))
    assert frame.anchor_factor(10_000, 5000) == approx(157 * 300 / 13_229, rel=0.005)
    # The foot is 96 by 16, and its anchor is 32 + 44 mm from the web.
    assert frame.foot_factor(10_000) == approx(250 * 96 * 64 / (10_000 * 38))
    # A tonne gives 4903 N up and 2831 N level, 30 mm from the corner of a lug 112 by 10: 7.04 + 45.5 MPa.
    assert frame.lug_factor(1000) == approx(250 / 52.54, rel=1e-3)
    assert frame.hanging_factor(1000) == approx(2 * 41_200 * 250 / (9807 * 300), rel=1e-3)


def test_an_independent_solver_gets_the_same_from_the_sap2000_file(geared):
    _, frame = geared
    model = s2k.tables(s2k_file(frame.loaded.structure).decode())
    (section,) = model["FRAME SECTION PROPERTIES 01 - GENERAL"]
    assert section["Shape"] == "Channel"
    for name in ("SERVICE", "START", "STRENGTH", "DRIVE"):
        theirs = np.array(list(s2k.displacements(model, name).values()))
        assert theirs == approx(frame.solution.combinations[name].displacements, abs=1e-6)


def test_the_anchors_carry_the_weight_of_all_the_parts_and_the_output_torque():
    """With two pairs of gears: a belt's pull is taken along its centres, so it is not quite in balance."""
    sizing = drivewright.size(GEARED | CHANNEL | {"stage": [GEARED["stage"][1]] * 2})
    frame = analysed(sizing, assemble_drive(sizing))
    parts = assemble_drive(sizing).quantities()
    kg = sum(count * part.mass_kg(model_of(part).volume_mm3) for part, count in parts.items())
    assert frame.loaded.kg == approx(kg, rel=0.04)  # centre lines overlap at the joints
    solved = frame.solution.combinations
    assert solved["SERVICE"].reactions[:, :3].sum(axis=0) == approx([0, 0, 9.80665 * frame.loaded.kg], abs=0.5)
    moment = np.cross(frame.loaded.structure.joints, solved["DRIVE"].reactions[:, :3]).sum(axis=0)
    torque = 9549.3 * 7.5 / sizing.output_rpm * 1000
    assert moment == approx([0, -sizing.train.output.spin * torque, 0], abs=1e-3 * torque)


def test_the_gauges_read_a_known_movement(geared):
    """The frame is stretched along X by a thousandth, or rolled by a milliradian about the line of its middle."""
    sizing, frame = geared
    joints, (centres,) = frame.loaded.structure.joints, frame.loaded.centres
    stretched, rolled = np.zeros((2, len(joints), 6))
    stretched[:, 0] = joints[:, 0] / 1000
    rolled[:, 2], rolled[:, 4] = -joints[:, 0] / 1000, 1e-3
    assert centres.reading(stretched) == approx(sizing.stages[1].centre_mm / 1000, rel=0.25)
    assert centres.reading(rolled) == approx(0, abs=1e-9)
    assert frame.loaded.bearings[0].reading(rolled) == approx((sizing.layout.height - joints[0, 2]) / 1000)


def test_a_tall_guard_adds_its_weight_and_no_false_mode(geared):
    sizing, bare = geared
    machine = assemble_drive(sizing)
    left, front, _, _ = sizing.layout.frame.grid.extent
    machine.add("guard", Plate("Guard", rectangle(0, 0, 500, 500), 10), at(left + 150, front + 150, 900), GUARD)
    guarded = analysed(sizing, machine)
    assert guarded.loaded.kg - bare.loaded.kg == approx(19.625)
    assert guarded.first_hz == approx(bare.first_hz, rel=0.1)


def test_the_frame_of_a_selected_drive_passes(duty):
    best, *_ = drivewright.select(*duty)
    sizing = drivewright.size(best.as_json()["design"] | CHANNEL)
    checks = analysed(sizing, assemble_drive(sizing)).checks
    assert {"deflection", "strength", "weld", "anchor", "frequency", "lifting"} <= {check.id for check in checks}
    assert [check.id for check in checks if check.status != "pass"] == []
