"""index.html: one page, with no script and nothing from the network, that leads to every file."""

from base64 import b64encode
from collections.abc import Collection, Iterable, Mapping, Sequence
from html import escape

from drivewright.exports.bom import Item
from drivewright.figures import figure
from drivewright.sizing.checks import Check
from drivewright.sizing.result import Sizing

STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
header { display: flex; flex-wrap: wrap; gap: 2rem; align-items: center }
header div { flex: 1 1 18rem } img { max-width: 100%; max-height: 36rem }
h2 { margin-top: 2rem } a { color: #1a55a0 } li { margin: .15rem 0 } summary { cursor: pointer; margin: .6rem 0 }
.wide { overflow-x: auto } table { border-collapse: collapse; width: 100% }
th, td { text-align: left; padding: .3rem .6rem; border-bottom: 1px solid #d9dee5; vertical-align: top }
.pass, .warn, .fail { padding: .05rem .5rem; border-radius: .25rem; font-weight: 600 }
.pass { background: #d8f0dc } .warn { background: #ffeeb8 } .fail { background: #b3261e; color: #fff }
"""
_FIRST_FILES = {
    "assembly.step": "the machine, for a CAD system",
    "assembly.glb": "the machine, for a 3D viewer",
    "report.pdf": "the calculation, to check and sign",
    "drawings.pdf": "all sheets",
    "drawings/P-1.dxf": "general arrangement",
    "drawings/P-2.dxf": "transmission",
    "drawings/P-5.dxf": "order of work",
}
_LAST_FILES = {
    "frame.s2k": "the frame with its loads, for SAP2000",
    "frame.dxf": "its centre lines",
    "frame.json": "its results",
    "guards.json": "the guards' openings, as measured on the model",
    "bom.csv": "bill of materials",
    "sizing.json": "all figures and checks",
    "manifest.json": "all files, with their digests",
}
_PART_FILES = {
    "STEP": "parts/{}.step", "STL": "parts/{}.stl", "sheet": "drawings/{}.dxf", "cut": "cut/{}.dxf",
    "motion": "cams/{}.svg", "points": "cams/{}.csv", "curve": "cams/{}.sldcrv",
}  # fmt: skip


def _link(path: str, words: str) -> str:
    return f'<a href="{escape(path)}">{escape(words)}</a>'


def badge(status: str) -> str:
    return f'<span class="{status}">{status}</span>'


def html_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are HTML already."""
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>\n" for row in rows)
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    return f'<div class="wide"><table><tr>{head}</tr>\n{body}</table></div>' if body else ""


def _list(lines: Iterable[str]) -> str:
    items = "".join(f"<li>{line}</li>\n" for line in lines)
    return f"<ul>{items}</ul>" if items else ""


def check_table(checks: Iterable[Check]) -> str:
    rows = (
        (badge(c.status), *map(escape, (c.id, figure(c.value), f"{figure(c.limit)} {c.unit}", c.message, c.source)))
        for c in checks
    )
    return html_table(("Status", "Check", "Value", "Limit", "What it means", "Method"), rows)


def index_file(
    sizing: Sizing,
    items: Sequence[Item],
    picture: bytes,
    files: Collection[str],
    more: Mapping[str, str],
    own_files: Mapping[str, str],
) -> bytes:
    """`more` holds sections, as HTML, that are added or take the place of the usual ones.

    `own_files` says what the machine's own files are for.
    """
    purposes = _FIRST_FILES | dict(own_files) | _LAST_FILES
    links = {
        item.number: {words: path for words, form in _PART_FILES.items() if (path := form.format(item.number)) in files}
        for item in items
    }
    others = sorted({*files} - {*purposes} - {path for paths in links.values() for path in paths.values()})
    stages = (
        (
            f"{number} {stage.type}",
            escape(stage.title),
            f"{stage.output_rpm:.2f}",
            f"{stage.centre_mm:.2f}",
            figure(stage.rating_kw),
        )
        for number, stage in enumerate(sizing.stages, 1)
    )
    parts = (
        (
            *map(escape, (item.name, item.number, str(item.quantity), item.material, figure(item.mass_kg))),
            "made" if item.made else "bought",
            escape(item.order),
            "&nbsp;".join(_link(path, words) for words, path in links[item.number].items()),
        )
        for item in items
    )
    passed = [check for check in sizing.checks if check.status == "pass"]
    findings = sorted((check for check in sizing.checks if check.status != "pass"), key=lambda check: check.status)
    sections = {
        "Stages": html_table(("Stage", "Sizes", "Output rpm", "Centres mm", "Rated kW"), stages),
        "Checks": check_table(findings)
        + (f"<details><summary>{len(passed)} checks pass</summary>{check_table(passed)}</details>" if passed else ""),
        **{heading: "" for heading in more if heading != "Checks"},
        "Parts": html_table(
            ("Name", "Number", "Quantity", "Material", "kg each", "Source", "Or order", "Files"), parts
        ),
        "Other files": _list(_link(path, path) for path in others),
        "Assumed": _list(map(escape, sizing.assumptions)),
        "Table figures that no source confirms": _list(map(escape, sizing.unconfirmed)),
    }
    sections |= more
    speed = f" {sizing.summary}".rstrip()
    mass = figure(sum(item.mass_kg * item.quantity for item in items))
    main = _list(f"{_link(path, path)}: {purpose}" for path, purpose in purposes.items() if path in files)
    page = f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(sizing.name)}</title>
<style>{STYLE}</style>
<header>
<div><h1>{escape(sizing.name)}</h1>
<p>{badge(sizing.status) if sizing.checks else ""}{speed} Mass {mass} kg.</p>{main}</div>
<img alt="{escape(sizing.name)}" src="data:image/png;base64,{b64encode(picture).decode()}">
</header>
"""
    page += "".join(f"<h2>{heading}</h2>\n{body}\n" for heading, body in sections.items() if body)
    return f"{page}</html>\n".encode()
