"""The trainer's sheets, its PDF and its index page, read back from the output folder."""

import csv
import re
from html.parser import HTMLParser

import cadquery as cq
import numpy as np
import pypdf
import pytest
from pytest import approx

import drivewright
from tests.support.setups import design
from tests.support.sheets import after, faults, number, read_sheets, sizes, words

OTHER = {"drawing.language": "es", "drawing.units": "inch", "drawing.projection": "third", "brake": 1}


@pytest.fixture(scope="module")
def documents(trainer):
    return dict(read_sheets(trainer.folder))


@pytest.fixture(scope="module")
def overloaded(tmp_path_factory):
    """The largest wheels, failing, with every option changed."""
    chosen = design(5, "50", 24, "helical", name="<b>R&D</b>", **OTHER, **{"motor.power": "4 hp"})
    return drivewright.build(chosen, tmp_path_factory.mktemp("overloaded"), only="drawings,report")


@pytest.fixture(scope="module")
def spanish(overloaded):
    return dict(read_sheets(overloaded.folder))


def test_every_made_part_has_a_clean_sheet(trainer, documents):
    made = [part for part in trainer.manifest["parts"] if part["made"]]
    assert len(documents) == len(made) + 4 and {"P-1", "P-2", "P-5"} < set(documents)
    for part in made:
        assert part["drawing"] == f"drawings/{part['number']}.dxf"
        document = documents[part["number"]]
        assert (after(document, "Number"), after(document, "Quantity")) == (part["number"], str(part["quantity"]))
    assert {name: found for name, document in documents.items() if (found := faults(document))} == {}


def stations(solid):
    """On each axis, where the solid has a corner, the centre of an arc, or the far side of one."""
    points = [vertex.toTuple() for vertex in solid.Vertices()]
    for edge in solid.Edges():
        if edge.geomType() == "CIRCLE":
            box = edge.BoundingBox()
            points += [edge.arcCenter().toTuple(), (box.xmin, box.ymin, box.zmin), (box.xmax, box.ymax, box.zmax)]
    return [np.unique(np.round(axis, 4)) for axis in np.array(points).T]


def test_sizes_of_plates_bars_shafts_and_the_frame_are_their_solids(trainer, documents):
    for part in trainer.manifest["parts"]:
        if part["kind"] == "key":
            assert not part["made"] and part["number"] not in documents
        if part["kind"] not in ("plate", "bar", "shaft", "frame", "drum"):
            continue
        solid, document = cq.importers.importStep(str(trainer.folder / part["step"])).val(), documents[part["number"]]
        axes, found = stations(solid), sizes(document)
        distances = np.concatenate([np.abs(axis[:, None] - axis).ravel() for axis in axes])
        for size in found:
            assert np.abs(distances - size.shown).min() < 0.001, (part["number"], size)
        listed, box = [size.shown for size in found], solid.BoundingBox()
        listed += [number(after(document, "Thickness"))] if "Thickness" in words(document) else []
        for overall in (box.xlen, box.ylen, box.zlen):
            assert approx(overall, abs=0.001) in listed or part["kind"] in ("shaft", "drum"), (part["number"], overall)
        if "Through holes" in (texts := words(document)):
            start = texts.index("Through holes") + 5
            rows = re.findall(r"[A-Z]\d+ ([\d.]+) ([\d.]+) ([\d.]+)", " ".join(texts[start:]))
            holes = [wire.Edges()[0] for wire in solid.faces("<Z").innerWires()]
            real = sorted((*np.round(hole.arcCenter().toTuple()[:2], 3), 2 * hole.radius()) for hole in holes)
            assert np.array(sorted(tuple(map(float, row)) for row in rows)) == approx(np.array(real), abs=0.001)


def test_assembly_sheets_show_centres_slides_and_every_item(trainer, documents):
    shown = {size.name: size.shown for name in ("P-1", "P-2") for size in sizes(documents[name])}
    assert [shown[f"Centres of stage {stage}"] for stage in (1, 2, 3)] == [341.1, 333.3, 128]
    assert shown["Height of frame"] == 760 and {"341.1", "674.5", "802.5"} <= set(words(documents["P-2"]))
    assemblies = [document for name, document in documents.items() if name.startswith(("P-1", "P-2", "WELDED"))]
    listed = set()
    for document in assemblies:
        cells = [text.dxf.text for text in document.modelspace().query("TEXT[layer=='TABLES']")]
        start = cells.index("Parts list") + 5
        rows = [cells[index : index + 4] for index in range(start, len(cells), 4)]
        rows = [row for item, row in enumerate(rows, 1) if row[0] == str(item)]
        balloons = [
            text.dxf.text for text in document.modelspace().query("TEXT[layer=='NOTES']") if text.dxf.text.isdigit()
        ]
        assert sorted(map(int, balloons)) == list(range(1, len(rows) + 1))
        listed |= {(*row[2:], document, int(row[1])) for row in rows}
    with (trainer.folder / "bom.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            counts = [count for name, _, _, count in listed if name == row["name"]]
            assert sum(counts) == int(row["quantity"]), row


def test_frame_sheet_has_a_cut_list_that_adds_up_and_a_weld_symbol(documents):
    texts = words(next(document for name, document in documents.items() if name.startswith("FRAME")))
    cuts = re.findall(r"(\d+) [A-Z][a-z ]+ tube 50x50x5 ([\d.]+) 90°, 90°", " ".join(texts))
    assert [(int(count), float(length)) for count, length in cuts] == [(2, 626), (2, 1490), (3, 1220), (7, 660)]
    assert {"a3", "all joints"} <= set(texts)


def test_gears_name_their_mates(documents):
    pinion, gear = (name for name in documents if name.startswith("GEAR"))
    assert (after(documents[pinion], "Mate"), after(documents[gear], "Mate")) == (gear, pinion)
    assert after(documents[gear], "Centre distance").startswith("128 ") and after(documents[gear], "Accuracy").endswith(
        "Q6"
    )


def test_pdf_holds_every_sheet_as_vectors_and_text(trainer, documents):
    pages = pypdf.PdfReader(trainer.folder / "drawings.pdf").pages
    texts = [page.extract_text() for page in pages]
    assert len(pages) == len(documents) and not any(page.images for page in pages)
    for name, document in documents.items():
        text = next(text for text in texts if f"Number\n{name}\n" in text)
        assert all(word in text for word in words(document)), name


def test_other_options_give_clean_sheets_with_no_english_left(spanish, documents):
    assert {name: found for name, document in spanish.items() if (found := faults(document))} == {}

    def vocabulary(sheets):
        texts = (text for document in sheets.values() for text in words(document) if not re.match(r"\w+\d\.", text))
        return {word for text in texts for word in re.findall(r"[^\W\d_]{3,}", text) if not word.isupper()}

    # What is left is spelt alike in both languages.
    assert vocabulary(spanish) & vocabulary(documents) <= {
        "Material",
        "General",
        "rpm",
        "MPa",
        "motor",
        "Motor",
        "Panel",
        "CrNiMo",
        "Normal",
        "base",
    }


def test_a_failing_design_is_marked_on_the_sheets_concerned(spanish, documents):
    marked = {name.split("-")[0] for name, sheet in spanish.items() if "EL DISEÑO NO CUMPLE" in words(sheet)}
    assert {"P", "PULLEY", "SHAFT"} <= marked and not {"DECK", "FRAME"} & marked
    assert not any("FAILS" in " ".join(words(document)) for document in documents.values())


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.text = set(), set(), ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links |= {value for key, value in attributes if key in ("href", "src") and not value.startswith("data:")}

    def handle_data(self, data):
        self.text += data


def test_index_links_to_every_file_and_to_nothing_else(trainer, overloaded):
    for built in (trainer, overloaded):
        page = Page(built.folder / "index.html")
        assert page.links == {*built.manifest["files"], "manifest.json"} - {"index.html"}
        assert "img" in page.tags and not {"script", "b"} & page.tags
        assert all(check.id in page.text for check in built.sizing.checks)
    assert "<b>R&D</b>" in page.text
