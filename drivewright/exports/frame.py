"""The files of an analysed frame."""

from dataclasses import asdict
from typing import Any

from drivewright.analysis.frame.anchored import Anchored, AnchoredFrame
from drivewright.analysis.frame.checks import Analysed
from drivewright.analysis.frame.loading import Loaded
from drivewright.analysis.frame.model import Structure
from drivewright.design.machines import FORMAT
from drivewright.drawings.dxf import document_bytes, new_document, set_extents
from drivewright.exports.folder import json_file
from drivewright.exports.s2k import s2k_file
from drivewright.figures import rounded
from drivewright.report.frame import frame_chart
from drivewright.report.measures import Measures
from drivewright.sizing.owners import Owner


def _document(name: str, frame: Analysed) -> dict[str, Any]:
    loaded, structure, reactions = (
        frame.loaded,
        frame.loaded.structure,
        frame.solution.combinations["SERVICE"].reactions,
    )
    figures = {
        "max_deflection_mm": frame.deflection,
        "max_utilisation": max(frame.utilisations),
        "first_frequency_hz": frame.first_hz,
        "mass_kg": loaded.kg,
        "centre_mm": loaded.centre.tolist(),
        "checks": [asdict(check.of(Owner(name))) for check in frame.checks],
        "assumptions": [line.replace("frame", name, 1) for line in loaded.assumptions],
        "reactions": [
            {"joint": joint + 1, "force_n": reactions[joint, :3].tolist()} for joint in sorted(structure.supports)
        ],
        "joints": [
            {"joint": number, "at_mm": at, "displacement_mm": moved}
            for number, (at, moved) in enumerate(zip(structure.joints.tolist(), frame.moved.tolist(), strict=True), 1)
        ],
        "members": [
            {
                "member": number, "name": one.title, "joints": [one.first + 1, one.second + 1],
                "section": one.section.name, "utilisation": used,
            }
            for number, (one, used) in enumerate(zip(structure.members, frame.utilisations, strict=True), 1)
        ],
    }  # fmt: skip
    return {"format": FORMAT, **rounded(figures, 6, 6)}


def _lines(structure: Structure) -> bytes:
    document = new_document()
    for colour, section in enumerate(structure.stock, 1):
        document.layers.add(section.name, color=colour)
    for member in structure.members:
        start, end = structure.joints[[member.first, member.second]].tolist()
        document.modelspace().add_line(start, end, dxfattribs={"layer": member.section.name})
    set_extents(document, structure.joints.min(axis=0), structure.joints.max(axis=0))
    return document_bytes(document)


def frame_files(name: str, loaded: Loaded, measures: Measures) -> dict[str, bytes]:
    frame = AnchoredFrame.of(loaded) if isinstance(loaded, Anchored) else Analysed.of(loaded)
    return {
        f"{name}.json": json_file(_document(name, frame)),
        f"{name}.s2k": s2k_file(loaded.structure),
        f"{name}.dxf": _lines(loaded.structure),
        f"{name}.svg": frame_chart(frame, measures).encode(),
    }
