from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import drivewright
from drivewright.api import product_of
from drivewright.assemblies.tree import Placed
from drivewright.drawings.openings import worst_opening
from drivewright.outlines.curves import centred
from drivewright.parts.structure.plate import Hole, Plate
from drivewright.sizing.guards.openings import opening_check, widest_slot
from drivewright.sizing.owners import GUARD, MOTOR
from drivewright.solids.placement import HERE, at
from tests.support import clearance, sight
from tests.support.drives import duties, placed_design, typed_design, with_bought_stages
from tests.support.setups import model_of

BELT = {"type": "belt", "section": "B", "driver": 140, "driven": 355}
CHAIN = {"type": "chain", "chain": 50, "teeth": [21, 42], "links": 80}
TWO_STAGES = {"motor": {"power": "4 kW", "speed": 1450}, "stage": [BELT, CHAIN]}
# Ten that `select` gives, from 0.25 to 150 kW, and twenty as a user might type them.
SEEDED = [
    *(("duty", index) for index in (*range(0, 27, 3), 29)),
    *(("typed", seed) for seed in range(8)),
    *(("bought", seed) for seed in range(4)),
    *(("placed", seed) for seed in range(8)),
]


def pytest_generate_tests(metafunc):
    if "seeded" in metafunc.fixturenames:
        few = [("duty", 12), ("bought", 1), ("placed", 0)]
        metafunc.parametrize("seeded", SEEDED if metafunc.config.getoption("--all-duties") else few, ids=str)


def parts_of(design, keys=None):
    loaded = drivewright.load(design, keys or {})
    return list(product_of(loaded, drivewright.size(loaded)).assembly.placed())


def seeded_parts(family, seed):
    if family != "duty":
        return parts_of({"typed": typed_design, "bought": with_bought_stages, "placed": placed_design}[family](seed))
    best = drivewright.select(*list(duties())[seed])[0]
    return list(product_of(best.design, best.sizing).assembly.placed())


def is_within_iso_13857(parts):
    opening, grain = worst_opening(parts, {item.part: model_of(item.part) for item in parts})
    return opening_check(*opening, grain).status == "pass"


@pytest.mark.parametrize(
    ("machine", "keys"), [("trainer", {}), ("trainer", {"brake": 1}), ("dryer", {}), ("bench", {})]
)
def test_no_sight_line_meets_what_moves_in_the_three_machines(machine, keys):
    parts = parts_of(machine, keys)
    assert sight.seen(parts, 2000) == {}
    assert clearance.faults(parts) == []
    assert is_within_iso_13857(parts)


def test_nor_in_a_seeded_drive(seeded):
    parts = seeded_parts(*seeded)
    assert sight.seen(parts, 2000) == {}
    assert clearance.faults(parts) == []
    assert is_within_iso_13857(parts)


@pytest.fixture(scope="module")
def two_stages():
    return parts_of(TWO_STAGES)


@pytest.mark.parametrize("stages", [[], [{"type": "reducer", "ratio": 5}]], ids=["motor", "reducer"])
def test_the_shaft_that_drives_a_coupling_stage_is_inside_its_guard(stages):
    stages = [*stages, {"type": "coupling", "kind": "flexible"}]
    parts = parts_of({"motor": {"power": "4 kW", "speed": 1450}, "stage": stages})
    assert clearance.faults(parts) == [] and sight.seen(parts, 500) == {}


def test_a_bare_shaft_is_covered_too(two_stages):
    assert sight.seen(two_stages, 1000, {"shaft", "key"}) == {}


def test_without_guards_the_belts_are_seen_and_it_warns(two_stages):
    design = TWO_STAGES | {"guards": False}
    parts = parts_of(design)
    assert sum(sight.seen(parts, 300).values()) > 20
    assert {item.path[-1] for item in parts if GUARD in item.owners} <= {"guard bracket", "guard floor"}
    assert {item.part for item in parts if item.moves_with} == {item.part for item in two_stages if item.moves_with}
    assert [check.status for check in drivewright.size(design).checks if check.id == "guard.fitted"] == ["warn"]


@pytest.mark.parametrize("machine", ["trainer", "dryer", "bench"])
def test_each_machine_may_go_without_them(machine):
    sizing = drivewright.size(drivewright.load(machine, {"guards": False}))
    assert "guard.fitted" in {check.id for check in sizing.checks if check.status == "warn"}
    assert sum(sight.seen(parts_of(machine, {"guards": False}), 300).values()) > 0


def hoods_of(parts):
    names = sorted({item.path[1] for item in parts if item.path[0] == "guards" and item.path[1].startswith("guard g")})
    return [[item for item in parts if item.path[:2] == ("guards", name)] for name in names]


@pytest.mark.parametrize("design", [TWO_STAGES, TWO_STAGES | {"stage": [BELT | {"angle": 90}]}], ids=["level", "up"])
def test_each_guard_lifts_straight_off_with_all_else_in_place(design):
    parts = parts_of(design)
    hoods = hoods_of(parts)
    assert len(hoods) >= 3
    for hood in hoods:
        others = [item for item in parts if item not in hood]
        sheet = [item for item in hood if item.part.made]
        assert any("Captive" in item.part.name for item in hood)
        for lift in (12, 40, 90, 160, 300):
            raised = [replace(item, placement=at(z=lift) @ item.placement) for item in sheet]
            assert [fault for fault in clearance.faults([*others, *raised]) if "overlaps" in fault] == []


def test_the_wheels_and_the_belts_run_well_clear_of_their_guard(two_stages):
    belts = [item for item in two_stages if item.part.kind in ("belt", "pulley")]
    bands = (item for item in two_stages if item.path[-1] == "guard band")
    band = max(bands, key=lambda item: item.part.length)
    solid = clearance.body(band.part).transform(band.placement.matrix[:3])
    gaps = [solid.min_gap(clearance.body(item.part).transform(item.placement.matrix[:3]), 60) for item in belts]
    assert 12 <= min(gaps) <= 20


def test_a_guard_that_lacks_a_piece_is_found_out(two_stages):
    assert not is_within_iso_13857([item for item in two_stages if item.path[-1] != "shutter"])


@pytest.mark.parametrize(("width", "distance", "safe"), [(10, 100, True), (20, 100, False), (20, 130, True)])
def test_a_slot_is_measured_with_its_distance(width, distance, safe):
    """A moving plate at the bottom of a box, whose lid has one slot."""
    wall, lid = Plate("Wall", centred(320, 320), distance + 20, (Hole(0, 0, 300),)), centred(320, 320)
    parts = [
        Placed(("wall",), wall, at(z=-20)),
        Placed(("wheel",), Plate("Wheel", centred(200, 200), 5), at(z=-5), moves_with=MOTOR),
        Placed(("lid",), Plate("Lid", lid, 1, (Hole(0, 0, width, 60),)), at(z=distance) @ HERE),
    ]
    opening, grain = worst_opening(parts, {item.part: model_of(item.part) for item in parts})
    assert (opening.width, opening.distance) == (approx(width, abs=grain), approx(distance + 1, abs=1))
    assert (opening_check(*opening, grain).status == "pass") == safe


def test_the_rows_of_iso_13857_for_slots():
    distances = (1, 2, 10, 20, 80, 100, 120, 849, 850)
    assert np.array([widest_slot(distance) for distance in distances]).tolist() == [0, 4, 6, 8, 10, 12, 20, 20, 120]


def test_the_manifest_says_what_moves_and_the_build_checks_the_openings(tmp_path):
    built = drivewright.build(TWO_STAGES, tmp_path, only="cut")
    moving = {}
    for part in built.manifest["parts"]:
        moving.setdefault(part["kind"], set()).add(part["moving"])
        assert part["cut"] or part["kind"] not in ("guard", "casing")
    assert all(moving[kind] == {True} for kind in ("pulley", "belt", "sprocket", "link", "shaft", "key"))
    assert all(moving[kind] == {False} for kind in ("guard", "casing", "bearing", "motor", "plate"))
    assert [check.status for check in built.sizing.checks if check.id == "guard.openings"] == ["pass"]
