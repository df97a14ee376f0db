"""What a user types stays text in every file."""

import csv
import io
import re
from base64 import b64decode
from html.parser import HTMLParser
from xml.etree import ElementTree

import ezdxf
import openpyxl
import pypdf
import pytest
from OCP.STEPControl import STEPControl_Reader

import drivewright
from drivewright.api import product_of
from drivewright.exports.bom import Item, bom_file
from drivewright.exports.index import index_file
from drivewright.machines.trainer.kit.lists import SETUPS, workbook
from drivewright.report import svg
from drivewright.report.document import report_file
from tests.support import s2k
from tests.support.sheets import lone_sheet, words

NAME = "<b>Piñón</b> & #panic() $x$ *a* _b_ @c ]"
OWNER = r"A\PB %%c {\fC;D} ^J E"
STEEL, TITLE = '=Ñ "x" Fy=1 _', "=1+1 <i>año</i>"
BEARING = r"<u>ñ');#1=X('\X\41"
FRAME = {"kind": "frame", "length": 300, "width": 300, "height": 300, "material": STEEL}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("text")
    tables = {
        "materials": [("material", "title", "density", "modulus", "poisson", "yield", "ultimate"),
                      (STEEL, TITLE, 7850, 200_000, 0.3, 300, 400)],
        "ball_bearings": [("bearing", "bore", "outside", "width", "dynamic_kn", "static_kn", "kg"),
                          (BEARING, 20, 47, 14, 13, 6, 0.1)],
    }  # fmt: skip
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    design = {
        "machine": "parts", "name": NAME, "drawing": {"owner": OWNER},
        "tables": {name: folder / f"{name}.csv" for name in tables},
        "part": [FRAME, {"kind": "bearing", "unit": BEARING}],
    }  # fmt: skip
    return drivewright.build(design, folder / "out")


def read_html(page):
    parser, tags, words = HTMLParser(), set(), []
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), words.append
    parser.feed(page)
    assert not tags & {"b", "i", "u"}
    return "".join(words)


def pdf_text(content):
    return "".join(pypdf.PdfReader(io.BytesIO(content)).pages[0].extract_text().split())


def test_html(built):
    words = read_html((built.folder / "index.html").read_text(encoding="utf-8"))
    assert NAME in words and TITLE in words and BEARING in words


def test_the_dryers_currency_in_html():
    design = drivewright.load("dryer", {"cost.currency": "<b>S/</b>"})
    sizing = drivewright.size(design)
    _, sections = product_of(design, sizing).extras([])
    assert "<b>S/</b>" in read_html(index_file(sizing, [], b"", (), sections, {}).decode())


def test_svg(built):
    assert ElementTree.parse(built.folder / "frame.svg")
    chart = ElementTree.fromstring(svg.document(10, 10, NAME, [svg.text((0, 0), BEARING)]))
    assert [element.text for element in chart if element.text] == [NAME, BEARING]


def test_typst(built):
    stage = {"type": "coupling"}
    keys = {"name": NAME, "drawing": {"owner": OWNER}, "motor": {"power": "1 kW", "speed": 900}, "stage": [stage]}
    design = drivewright.load(keys)
    page = (built.folder / "index.html").read_text(encoding="utf-8")
    picture = b64decode(re.search(r'base64,([^"]+)', page)[1])
    words = pdf_text(report_file(design, drivewright.size(design), picture))
    assert NAME.replace(" ", "") in words and OWNER.replace(" ", "") in words


def test_dxf_and_its_pdf(built):
    (sheet,) = (built.folder / "drawings").glob("FRAME*.dxf")
    space = ezdxf.readfile(sheet).modelspace()
    assert not space.query("MTEXT")  # where backslashes and braces would be codes
    # In TEXT, %%% stands for one %, and ^ with a space for a caret.
    assert {NAME, TITLE, r"A\PB %%%%%%c {\fC;D} ^ J E"} <= {text.dxf.text for text in space.query("TEXT")}
    assert OWNER.replace(" ", "") in pdf_text((built.folder / "drawings.pdf").read_bytes())
    assert not ezdxf.readfile(built.folder / "frame.dxf").audit().has_errors


def test_step(built):
    (path,) = (built.folder / "parts").glob("BEARING*.step")
    reader = STEPControl_Reader()
    reader.ReadFile(str(path))
    model = reader.StepModel()
    entities = (model.Value(number) for number in range(1, model.NbEntities() + 1))
    (product,) = (one for one in entities if one.DynamicType().Name() == "StepBasic_Product")
    assert BEARING in product.Description().ToCString() and reader.TransferRoots() == 1


def test_s2k(built):
    model = s2k.tables((built.folder / "frame.s2k").read_bytes().decode("ascii"))
    (steel,) = model["MATERIAL PROPERTIES 03A - STEEL DATA"]
    (section,) = model["FRAME SECTION PROPERTIES 01 - GENERAL"]
    assert re.fullmatch(r"N x Fy1 --[0-9A-F]{8}", steel["Material"]) and section["Material"] == steel["Material"]
    assert float(steel["Fy"]) == 300 and "Fy" not in section


def test_csv(built):
    raw = (built.folder / "bom.csv").read_bytes()
    assert raw.startswith(b"\xef\xbb\xbf")
    assert f"'{TITLE}" in [row["material"] for row in csv.DictReader(io.StringIO(raw.decode("utf-8-sig")))]
    for start in "=+-@":
        row = bom_file([Item("N", f"{start}A1", 1, "Steel", 1.0, True)]).split(b"\r\n")[1]
        assert row == f"N,'{start}A1,1,Steel,1.0,made,".encode()


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "<r>&</r>", "mailto:a", "007", "€"])
def test_xlsx(text):
    book = workbook([["N", text, 1, "", 1.0, "made", 2.0, 2.0, text]], [[text] * len(SETUPS)])
    sheet = openpyxl.load_workbook(io.BytesIO(book))["Bill"]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in (sheet["B2"], sheet["I2"])] == [
        (text, "s", None)
    ] * 2


def test_a_dxf_escape_that_a_user_types_is_not_decoded():
    said = words(lone_sheet("key", {"owner": r"A\U+0042"}, shaft=20))
    assert r"A\U+0042" in map(ezdxf.decode_dxf_unicode, said)
