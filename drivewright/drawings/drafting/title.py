"""The border and the title block, after ISO 5457 and ISO 7200."""

from dataclasses import dataclass

from drivewright.drawings.drafting.conventions import Conventions
from drivewright.drawings.drafting.marks import Box, Figure, Mark, Text, frame, line, ring, text_width
from drivewright.drawings.drafting.view import ratio
from drivewright.units import POUND

PAPERS = {"A4": (297.0, 210.0), "A3": (420.0, 297.0), "A2": (594.0, 420.0), "A1": (841.0, 594.0)}
WIDTH, ROW, ROWS = 180.0, 9.5, 4
LAYER = "TABLES"


@dataclass(frozen=True)
class Title:
    number: str
    name: str
    material: str
    mass_kg: float
    quantity: int
    sheet: str
    project: str


def border(paper: str) -> Box:
    """With a filing margin on the left."""
    width, height = PAPERS[paper]
    return 20.0, 10.0, width - 10, height - 10


def block(paper: str) -> Box:
    _, bottom, right, _ = border(paper)
    return right - WIDTH, bottom, right, bottom + ROWS * ROW


def title_block(style: Conventions, title: Title, paper: str, scale: float) -> Figure:
    inch, say = style.options.units == "inch", style.say
    mass = title.mass_kg / POUND if inch else title.mass_kg
    weighs = f"{mass:.{0 if mass > 100 else 2 if mass > 0.1 else 4}f} {'lb' if inch else 'kg'}"
    rows = (
        (("Owner", style.options.owner or "", 70), ("Project", title.project, 86), ("", "", 24)),
        (("Name", say(title.name), 156), ("", "", 24)),
        (
            ("Material", say(title.material), 84),
            ("Mass", weighs if mass else "-", 26),
            ("Quantity", str(title.quantity), 16),
            ("Units", "in" if inch else "mm", 16),
            ("General tolerance", "ISO 2768-m", 38),
        ),
        (("Number", title.number, 110), ("Scale", ratio(scale), 16), ("Size", paper, 16), ("Sheet", title.sheet, 38)),
    )
    left, _, right, top = block(paper)
    marks: list[Mark] = [frame(border(paper), "BORDER"), frame(block(paper), "BORDER")]
    for index, row in enumerate(rows):
        x, y = left, top - index * ROW
        if index:
            marks.append(line((left, y), (right - (24 if index == 1 else 0), y), layer=LAYER))
        for caption, value, width in row:
            if x > left:
                marks.append(line((x, y), (x, y - ROW), layer=LAYER))
            usual = 3.5 if caption in ("Name", "Number") else 2.5
            for words, height, down in ((say(caption), 1.8, 1.9), (value, usual, 6.1)):
                if words:
                    fitted = min(height, height * (width - 2.4) / text_width(words, height))
                    marks.append(Text(words, (x + 1.2, y - down), LAYER, fitted))
            x += width
    marks += _projection(right - 12, top - ROW, style.options.projection == "first")
    marks += _centring_marks(paper)
    return Figure(marks, border(paper))


def _projection(x: float, y: float, first_angle: bool) -> list[Mark]:
    """ISO 5456-2: a cone with its small end to the left. That end is shown on the right in first angle."""
    cone, rings = (x - 5, x + 5) if first_angle else (x + 5, x - 5)
    corners = (cone - 3.5, y - 1.75), (cone + 3.5, y - 3.5), (cone + 3.5, y + 3.5), (cone - 3.5, y + 1.75)
    return [
        line(*corners, layer=LAYER, closed=True),
        *(ring((rings, y), radius, LAYER) for radius in (1.75, 3.5)),
        line((x - 10.5, y), (x + 10.5, y), layer="THIN"),
        line((rings, y - 5), (rings, y + 5), layer="THIN"),
    ]


def _centring_marks(paper: str) -> list[Mark]:
    (width, height), (left, _, right, top) = PAPERS[paper], border(paper)
    return [
        line((width / 2, top), (width / 2, top - 3), layer=LAYER),
        line((left, height / 2), (left + 3, height / 2), layer=LAYER),
        line((right, height / 2), (right - 3, height / 2), layer=LAYER),
    ]
