import json

import numpy as np
import pytest
from pytest import approx

import drivewright
from drivewright.cli.main import main
from drivewright.machines.drive.assembly import assemble_drive
from drivewright.solids.placement import at
from tests.support import clearance
from tests.support.drives import duties, typed_design, with_bought_stages
from tests.support.setups import drive, model_of
from tests.support.sheets import folder_faults

DUTIES = list(duties())
MIXED = (
    {"type": "belt", "section": "SPA", "driver": 112, "driven": 224},
    {"type": "chain", "chain": 40, "teeth": [19, 23], "strands": 2, "links": 60},
    {"type": "gear", "module": 3, "teeth": [26, 53], "helix": 20},
    {"type": "chain", "chain": "12B", "teeth": [17, 21], "links": 50},
)


def pytest_generate_tests(metafunc):
    if "duty" in metafunc.fixturenames:
        metafunc.parametrize("duty", DUTIES if metafunc.config.getoption("--all-duties") else DUTIES[2::25], ids=str)


def test_a_selected_drive_builds_clean(duty, tmp_path):
    file, (power, speed, output) = tmp_path / "drive.toml", duty
    assert (
        main(["select", "--power", power, "--speed", str(speed), "--output-speed", str(output), "--save", str(file)])
        == 0
    )
    assert main(["build", str(file), "-o", str(tmp_path / "out")]) == 0
    sized = json.loads((tmp_path / "out" / "sizing.json").read_bytes())
    assert sized["output_rpm"] == approx(output, rel=0.03)
    assert [check["id"] for check in sized["checks"] if check["status"] == "fail"] == []
    assert {"assembly.step", "assembly.glb", "report.pdf", "drawings.pdf", "index.html", "bom.csv"} <= {
        path.name for path in (tmp_path / "out").iterdir()
    }
    assert clearance.faults(list(assemble_drive(drivewright.size(file)).placed())) == []
    assert folder_faults(tmp_path / "out") == {}


@pytest.mark.parametrize("seed", [1, 5, 8])
def test_any_line_of_stages_has_no_overlap_and_no_floating_part(seed):
    assert clearance.faults(list(assemble_drive(drivewright.size(typed_design(seed))).placed())) == []


@pytest.mark.parametrize("seed", [0, 6])
def test_so_has_one_with_reducers_and_couplings(seed):
    assert clearance.faults(list(assemble_drive(drivewright.size(with_bought_stages(seed))).placed())) == []


@pytest.fixture(scope="module")
def mixed():
    sizing = drive(*MIXED, motor={"power": "2.2 kW", "speed": 1450, "coupling": True})
    return sizing, list(assemble_drive(sizing).placed())


def test_chains_and_helical_gears_engage_whatever_the_turn_of_their_shafts(mixed):
    _, parts = mixed
    assert clearance.faults(parts) == []
    for first, second in [
        ("motor", "coupling key"), ("coupling key", "coupling"), ("coupling", "shaft"), ("driver pulley", "belt"),
        ("belt", "driven pulley"), ("driver sprocket", "inner link"), ("inner link", "driven sprocket"),
        ("driver gear", "driven gear"), ("driven gear key", "driven gear set screw"), ("shaft", "output key"),
        ("pillow block", "pedestal top"), ("motor", "pedestal top"), ("pedestal wall", "base plate"),
    ]:  # fmt: skip
        ones, others = ([item for item in parts if item.path[-1] == role] for role in (first, second))
        assert any(clearance.touching(one, other) for one in ones for other in others), (first, second)


def test_the_solids_are_where_and_what_the_sizing_took_them_for(mixed):
    sizing, parts = mixed
    for shaft in sizing.made_shafts:
        own = [item for item in parts if f"{shaft.name} unit" in item.path]
        blocks = sorted(item.placement.matrix[1, 3] for item in own if item.part.kind == "bearing")
        assert blocks == approx([bearing.at_mm for bearing in shaft.bearings])
        for seat in (seat for seat in shaft.seats if seat.name.startswith("drive")):
            (wheel,) = (
                item
                for item in own
                if item.path[-1] == f"{seat.name} {item.part.kind}" and item.part.made and item.part.kind != "key"
            )
            assert wheel.placement.apply(np.array([0, 0, wheel.part.width / 2]))[1] == approx(seat.at)
            assert seat.weight_n == approx(9.81 * wheel.part.mass_kg(model_of(wheel.part).volume_mm3), rel=0.25)


@pytest.mark.parametrize("way", [0, 1])
def test_everything_slides_through_its_take_up(mixed, way):
    """With the belts and chains off and the jack screws out, each shaft and the motor go to one end of their slots."""
    sizing, parts = mixed
    names = [("motor unit", "input shaft unit", "coupling"), *((f"shaft {n} unit",) for n in range(1, 5))]
    slide = {
        name: (-line.slide.level[0], line.slide.level[1])[way]
        for line, own in zip(sizing.layout.lines, names, strict=True)
        for name in own
    }
    offsets = {round(line.x, 3): slide[own[0]] for line, own in zip(sizing.layout.lines, names, strict=True)}

    def shift(item):
        """A shutter and a seal go with their shaft."""
        if item.path[-1] not in ("shutter", "shaft seal"):
            return slide.get(item.path[1], 0)
        middle = item.placement.apply(model_of(item.part).mesh.vertices)[:, 0]
        return offsets[min(offsets, key=lambda x: abs(x - (middle.min() + middle.max()) / 2))]

    kept = (item for item in parts if not item.path[1].startswith("stage") and item.path[0] != "jack screws")
    moved = [type(item)(item.path, item.part, at(shift(item)) @ item.placement) for item in kept]
    assert slide["motor unit"] == (-26 - 20 - 29, 25 + 7 + 10)[way]  # the belt's travel, and that of both chains
    assert clearance.faults(moved) == []


@pytest.mark.parametrize(("links", "coupled"), [(36, True), (50, False)])
def test_at_short_centres_the_driven_hub_clears_the_motor(links, coupled):
    sizing = drive({"type": "chain", "chain": 50, "teeth": [19, 19], "links": links}, power="5.5 kW", speed=730)
    assert bool(sizing.input_shaft) == coupled
    assert clearance.faults(list(assemble_drive(sizing).placed())) == []
