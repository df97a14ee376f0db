"""The dryer drive, built once and read back."""

import re
from dataclasses import replace
from math import hypot, pi

import cadquery as cq
import ezdxf
import numpy as np
import pytest
from pytest import approx

import drivewright
from drivewright.machines.dryer.assembly.machine import assemble_dryer
from drivewright.machines.dryer.assembly.transmission import DRYER_SHAFT
from drivewright.solids.placement import at
from tests.support import clearance
from tests.support.drives import dryer_design
from tests.support.measure import step_tree
from tests.support.sheets import folder_faults, named_faults, read_sheets, words


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return drivewright.build("dryer", tmp_path_factory.mktemp("dryer"))


@pytest.fixture(scope="module")
def tree(built):
    return step_tree(built.folder / "assembly.step")


@pytest.fixture(scope="module")
def parts():
    return list(assemble_dryer(drivewright.size("dryer")).placed())


def placed(tree, start):
    return [item for item in tree["placed"] if item["part"].startswith(start)]


def origins(tree, start):
    return np.array([item["matrix"] for item in placed(tree, start)])[:, :, 3]


def test_the_folder_is_whole_and_its_step_file_reads_back(built, tree):
    assert (built.folder / "assembly.step").stat().st_size < 40e6
    assert {"assembly.glb", "report.pdf", "drawings.pdf", "index.html", "drawings/P-4.dxf"} < set(
        built.manifest["files"]
    )
    assert {(part["type"], part["valid"]) for part in tree["parts"].values()} == {("TopAbs_SOLID", True)}
    for part in built.manifest["parts"]:
        solids = 0 if part["kind"] == "oil" else part["quantity"]
        assert len(placed(tree, part["number"])) == solids and bool(part["drawing"]) == part["made"]
    assert folder_faults(built.folder) == {}


def test_the_chain_has_136_links_at_its_pitch_with_its_rollers_on_both_pitch_circles(built, tree):
    links = {part["number"]: part["quantity"] for part in built.manifest["parts"] if part["kind"] == "link"}
    assert sorted(links.values()) == [68, 3 * 68]
    pins = np.unique(np.round(np.vstack([origins(tree, number) for number in links])[:, ::2], 4), axis=0)
    gaps = np.sort(np.linalg.norm(pins[:, None] - pins, axis=2), axis=1)
    assert len(pins) == 136 and gaps[:, 1:3] == approx(76.2, abs=0.01)
    small, large = (origins(tree, f"SPROCKET-240-3-Z{teeth}")[0, ::2] for teeth in (24, 113))
    assert hypot(*(large - small)) == approx(2315.3, abs=0.1)
    for centre, diameter, wrapped in ((small, 583.79, 24 * 124.5 / 360), (large, 2741.19, 113 * 235.5 / 360)):
        radii = np.linalg.norm(pins - centre, axis=1)
        assert radii.min() > diameter / 2 - 0.01 and (radii < diameter / 2 + 0.01).sum() == approx(wrapped + 1, abs=1)


def test_the_halves_make_one_wheel_of_the_weight_that_loads_the_shaft(built, tree):
    halves = [part for name, part in tree["parts"].items() if name.startswith("SPROCKET-240-3-Z113")]
    weight = sum(half["volume"] for half in halves) * 7.85e-6 * 9.81
    assert len(halves) == 2 and weight == approx(built.sizing.plant.shaft_end.seat.weight_n, rel=0.03)
    assert weight < 0.4 * pi / 4 * 2741**2 * 218 * 7.85e-6 * 9.81  # of a solid disc


def test_the_foundation_plan_gives_the_anchors_where_the_model_has_them(built, tree):
    cells = [*words(ezdxf.readfile(built.folder / "drawings/P-4.dxf"))]
    listed = [
        (float(x), float(y))
        for tag, x, y, size in zip(cells, cells[1:], cells[2:], cells[3:], strict=False)
        if re.fullmatch(r"[ABC]\d+", tag) and re.fullmatch(r"M\d+", size)
    ]
    half = next(part for part in built.manifest["parts"] if "24 teeth" in part["name"])
    width = cq.importers.importStep(str(built.folder / half["step"])).val().BoundingBox().zlen - 44  # less its hub
    datum = origins(tree, "DRYER-SHAFT")[0, 0], origins(tree, half["number"])[0, 1] + width / 2
    modelled = origins(tree, "ANCHOR-ROD")[:, :2] - datum
    assert len(listed) == 24 and np.array(sorted(listed)) == approx(np.array(sorted(map(tuple, modelled))), abs=0.06)


def test_nothing_overlaps_or_floats_and_the_drive_holds_together(parts):
    assert clearance.faults(parts) == []
    for first, second in [
        ("motor", "fluid coupling"), ("fluid coupling", "reducer"), ("reducer", "gear coupling"),
        ("gear coupling", "shaft"), ("shaft", "sleeve"), ("sleeve", "bearing A"), ("bearing B", "housing base"),
        ("bearing A", "locating ring"), ("housing base", "housing stop"), ("driver sprocket", "inner link"),
        ("inner link", "driven sprocket"), ("driven sprocket", "shaft"), ("dryer bearing", "dryer plinth"),
        ("runner", "soleplate"), ("jacking screw", "jack pad"), ("guard leg", "casing side, lower front"),
        ("guard foot", "floor"),
    ]:  # fmt: skip
        ones, others = ([item for item in parts if item.path[-1] == role] for role in (first, second))
        assert any(clearance.touching(one, other) for one in ones for other in others), (first, second)


def rides_on_base(item):
    """With the guards on it, and the shutters and seals of the countershaft. The dryer's shaft stays put."""
    if item.path[0] == "chain casing":
        return item.path[-1] in ("shutter", "shaft seal") and item.placement.matrix[0, 3] < 1500
    return item.path[0] in ("base", "transmission", "guards") and DRYER_SHAFT not in item.owners


def slid(parts, by):
    """Without the chain, and the screws that would be turned."""
    kept = (item for item in parts if not {"stage 4 chain", "jacking screw"} & {*item.path})
    return [replace(item, placement=at(by) @ item.placement) if rides_on_base(item) else item for item in kept]


def overlaps(parts):
    return [fault for fault in clearance.faults(parts) if "overlaps" in fault]


def test_the_base_slides_over_its_whole_take_up(parts):
    tighter, slacker = drivewright.size("dryer").plant.site.base.travel
    assert tighter > 1.5 * 76.2 and overlaps(slid(parts, -tighter)) == overlaps(slid(parts, slacker)) == []
    assert any("anchor" in fault for fault in overlaps(slid(parts, -tighter - 5)))


def test_a_pilot_plant_has_room_for_its_anchors_and_clean_sheets_in_spanish(tmp_path):
    drawing = {"language": "es", "units": "inch", "projection": "third"}
    design = dryer_design(15) | {"chain": {"teeth": [24, 60], "strands": 1}, "drawing": drawing}
    plant = drivewright.size(design).plant
    assert len(plant.site.base.crosses) > len(plant.site.base.stands)
    assert plant.shaft_end.wheel.holes[1] and not plant.shaft_end.wheel.web
    assert clearance.faults(list(assemble_dryer(drivewright.size(design)).placed())) == []
    sheets = list(read_sheets(drivewright.build(design, tmp_path, only="drawings").folder))
    assert named_faults(sheets) == {}
    said = " ".join(text for _, sheet in sheets for text in words(sheet))
    assert re.findall(r"\b(?:the|and|with|of|for|from|to|half|[Gg]uard|[Aa]nchor|assumed|existing)\b", said) == []
