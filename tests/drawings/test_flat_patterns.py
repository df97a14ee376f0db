"""Folds each flat pattern as a shop would: from its cut file, and the table of bends on its sheet."""

import math

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import shapely
from pytest import approx

import drivewright
from drivewright.sizing.guards.bending import bend_allowance
from tests.support.measure import section, wire_points
from tests.support.sheets import words

DRIVE = {
    "motor": {"power": "3 kW", "speed": 1450},
    "stage": [
        {"type": "belt", "section": "A", "driver": 112, "driven": 250},
        {"type": "chain", "chain": 50, "teeth": [19, 45], "angle": 25},
    ],
}


def pytest_generate_tests(metafunc):
    if "design" in metafunc.fixturenames:
        more = ["dryer", "trainer", "bench"] if metafunc.config.getoption("--all-duties") else []
        metafunc.parametrize("design", [DRIVE, *more], ids=["drive", *more])


def bends_on(sheet):
    """Where each starts and ends, its signed angle, and its inside radius."""
    cells = words(sheet)
    row = cells.index("How") + 1
    while cells[row].startswith("B") and cells[row + 3].endswith("°"):
        _, start, end, angle, radius, _, way, _ = cells[row : row + 8]
        yield float(start), float(end), math.radians(float(angle[:-1])) * {"up": 1, "down": -1}[way], float(radius)
        row += 8


def folded(along, bends, thickness, depth):
    """Where a point of the pattern goes, `depth` under the face that is shown."""
    here, heading, done = 0j, 0.0, 0.0
    for start, end, angle, radius in bends:
        if along <= start:
            break
        here += (start - done) * np.exp(1j * heading)
        turn = angle * min(1.0, (along - start) / (end - start))
        to_centre = radius if angle > 0 else -radius - thickness
        centre = here + 1j * to_centre * np.exp(1j * heading)
        here, heading, done = centre + (here - centre) * np.exp(1j * turn), heading + turn, min(along, end)
    point = here + (along - done - 1j * depth) * np.exp(1j * heading)
    return point.real, point.imag


def test_each_flat_pattern_folds_into_its_solid(design, tmp_path):
    built = drivewright.build(design, tmp_path, only=["step", "drawings", "cut"])
    strips = [part for part in built.manifest["parts"] if part["name"].endswith("folded")]
    assert strips
    for part in strips:
        sheet, cut = (ezdxf.readfile(tmp_path / part[file]) for file in ("drawing", "cut"))
        (blank,) = cut.modelspace().query("LWPOLYLINE")
        length, width = np.ptp(np.array(blank.get_points("xy")), axis=0)
        thickness = float(next(text for text in words(sheet) if text.startswith("Thickness")).split()[1][:-1])
        bends = list(bends_on(sheet))
        for start, end, angle, radius in bends:  # the neutral layer lies between a third and a half of the sheet
            assert (
                abs(angle) * (radius + thickness / 3) - 0.02
                < end - start
                < abs(angle) * (radius + thickness / 2) + 0.02
            )

        stations = sorted({0, length, *(at for start, end, _, _ in bends for at in np.linspace(start, end, 200))})
        faces = [[folded(at, bends, thickness, depth) for at in stations] for depth in (0, thickness)]
        solid = cq.importers.importStep(str(tmp_path / part["step"])).val()
        drawn = shapely.LinearRing(wire_points(section(solid, 0.01).outerWire(), 200)[:, :2])
        assert shapely.LinearRing([*faces[0], *faces[1][::-1]]).hausdorff_distance(drawn) < 0.2, part["name"]
        assert solid.BoundingBox().zlen == approx(width, abs=0.01)
        for hole in cut.modelspace().query("CIRCLE"):
            x, y, _ = hole.dxf.center
            for beside, is_metal in ((hole.dxf.radius - 0.2, False), (hole.dxf.radius + 0.2, True)):
                for along, across in ((x + beside, y), (x, y - beside)):
                    assert solid.isInside((*folded(along, bends, thickness, thickness / 2), across)) == is_metal


@pytest.mark.parametrize(("radius", "thickness", "length"), [(2, 2, 4.335), (3, 2, 6.063), (200, 2, 315.73)])
def test_the_allowance_for_a_right_angle(radius, thickness, length):
    """By hand, with K of 0.38, 0.43 and 0.5."""
    assert bend_allowance(90, radius, thickness) == approx(length, abs=0.001)
