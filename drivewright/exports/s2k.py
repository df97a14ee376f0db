"""frame.s2k: a frame as SAP2000's text tables, in N and mm."""

import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator, Mapping
from math import sqrt

from drivewright.analysis.frame.model import PATTERNS, Structure
from drivewright.sizing.structure.tube import Tube
from drivewright.standards.channels import Channel
from drivewright.units import GRAVITY

Record = Mapping[str, object]
WIDTH = 240
# The oldest version that is known to have all these tables. No field of a later version is written.
VERSION = "14.2.2"


def _value(value: object) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if not isinstance(value, str):
        return f"{value + 0.0:.10G}" if isinstance(value, float) else str(value)
    # The format has no escapes. A user's name that loses something stays distinct by its checksum.
    text = re.sub(r"[^A-Za-z0-9 .,()/+-]", "", unicodedata.normalize("NFKD", value.replace("_", "-")))[:80]
    if text != value:
        text = f"{text.strip()}-{zlib.crc32(value.encode()):08X}".lstrip("-")
    return f'"{text}"' if " " in text or "," in text else text


def _lines(record: Record) -> Iterator[str]:
    line = ""
    for pair in (f"   {key}={_value(value)}" for key, value in record.items()):
        if len(line) + len(pair) + 2 > WIDTH:
            yield f"{line} _"
            line = 5 * " "
        line += pair
    yield line


def _box(side: float, wall: float) -> dict[str, float]:
    """The properties of a square tube with sharp corners, in mm. The torsion constant is Bredt's."""
    inside = side - 2 * wall
    area = side**2 - inside**2
    inertia = (side**4 - inside**4) / 12
    return {
        "Area": area,
        "TorsConst": (side - wall) ** 3 * wall,
        **dict.fromkeys(("I33", "I22"), inertia),
        **dict.fromkeys(("AS2", "AS3"), 2 * side * wall),
        **dict.fromkeys(("S33", "S22"), 2 * inertia / side),
        **dict.fromkeys(("Z33", "Z22"), (side**3 - inside**3) / 4),
        **dict.fromkeys(("R33", "R22"), sqrt(inertia / area)),
    }


def _plain_channel(channel: Channel) -> dict[str, float]:
    """The properties of a channel with parallel flanges and sharp corners, in mm.

    The torsion constant is the sum of b t³ (1 − 0.63 t / b) / 3 over its three rectangles.
    """
    height, width, web, flange = channel.height, channel.width, channel.web, channel.flange
    inside = height - 2 * flange
    area = 2 * width * flange + inside * web
    centroid = (flange * width**2 + inside * web**2 / 2) / area
    strong = (width * height**3 - (width - web) * inside**3) / 12
    weak = (2 * flange * width**3 + inside * web**3) / 3 - area * centroid**2
    plates = (width, flange), (width, flange), (inside, web)
    # The line that halves the area lies in the web, or else in the flanges.
    halving = area / (2 * height) if area / 2 <= height * web else width - area / (4 * flange)
    in_web = (halving**2 - (halving - web) * abs(halving - web)) / 2
    return {
        "Area": area,
        "TorsConst": sum(long * thick**3 * (1 - 0.63 * thick / long) / 3 for long, thick in plates),
        "I33": strong,
        "I22": weak,
        "AS2": height * web,
        "AS3": 2 * width * flange,
        "S33": 2 * strong / height,
        "S22": weak / (width - centroid),
        "Z33": (width * height**2 - (width - web) * inside**2) / 4,
        "Z22": flange * (halving**2 + (width - halving) ** 2) + inside * in_web,
        "R33": sqrt(strong / area),
        "R22": sqrt(weak / area),
    }


def _shape(stock: Tube | Channel) -> tuple[Record, dict[str, float]]:
    """Its name and sizes, and the properties that follow from them."""
    if isinstance(stock, Tube):
        box = {"Shape": "Box/Tube", "t3": stock.side, "t2": stock.side, "tf": stock.wall, "tw": stock.wall}
        return box, _box(stock.side, stock.wall)
    sizes = {"Shape": "Channel", "t3": stock.height, "t2": stock.width, "tf": stock.flange, "tw": stock.web}
    return sizes, _plain_channel(stock)


def _sections(structure: Structure) -> Iterator[Record]:
    """Before version 24.2 a shape has sharp corners, so modifiers bring its stiffness and weight to the real one's.

    The result is the same whether SAP2000 takes these properties or works them out from the sizes.
    Shear flexibility is turned off, as in our own analysis.
    """
    for section, (stock, steel) in structure.stock.items():
        sizes, plain = _shape(stock)
        area_share = section.area / plain["Area"]
        yield {
            "SectionName": section.name, "Material": steel.name, **sizes, **plain, "Color": "Cyan", "FromFile": False,
            "AMod": area_share, "A2Mod": 0, "A3Mod": 0, "JMod": section.torsion / plain["TorsConst"],
            "I2Mod": (section.weak_inertia or section.inertia) / plain["I22"], "I3Mod": section.inertia / plain["I33"],
            "MMod": area_share, "WMod": area_share,
        }  # fmt: skip


def _materials(structure: Structure) -> dict[str, Iterable[Record]]:
    steels = list(dict.fromkeys(steel for _, steel in structure.stock.values()))
    curve = {"SSCurveOpt": "Simple", "SSHysType": "Kinematic", "SHard": 0.015, "SMax": 0.11, "SRup": 0.17}
    return {
        "MATERIAL PROPERTIES 01 - GENERAL": (
            {"Material": one.name, "Type": "Steel", "SymType": "Isotropic", "TempDepend": False, "Color": "Blue"}
            for one in steels
        ),
        "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES": (
            {
                "Material": one.name, "UnitWeight": one.density * GRAVITY * 1e-9, "UnitMass": one.density * 1e-12,
                "E1": one.modulus, "G12": one.modulus / (2 + 2 * one.poisson), "U12": one.poisson, "A1": 1.17e-5,
            }
            for one in steels
        ),
        "MATERIAL PROPERTIES 03A - STEEL DATA": (
            {
                "Material": one.name, "Fy": one.yield_mpa, "Fu": one.ultimate_mpa, "EffFy": 1.1 * one.yield_mpa,
                "EffFu": 1.1 * one.ultimate_mpa, **curve, "FinalSlope": -0.1,
            }
            for one in steels
        ),
    }  # fmt: skip


def _geometry(structure: Structure) -> dict[str, Iterable[Record]]:
    members = list(enumerate(structure.members, 1))
    return {
        "JOINT COORDINATES": (
            {"Joint": n, "CoordSys": "GLOBAL", "CoordType": "Cartesian", "XorR": x, "Y": y, "Z": z, "SpecialJt": False}
            for n, (x, y, z) in enumerate(structure.joints.tolist(), 1)
        ),
        "CONNECTIVITY - FRAME": (
            {"Frame": n, "JointI": one.first + 1, "JointJ": one.second + 1, "IsCurved": False} for n, one in members
        ),
        "FRAME SECTION ASSIGNMENTS": (
            {"Frame": n, "AutoSelect": "N.A.", "AnalSect": one.section.name, "MatProp": "Default"} for n, one in members
        ),
        "FRAME OUTPUT STATION ASSIGNMENTS": (
            {"Frame": n, "StationType": "MinNumSta", "MinNumSta": 3, "AddAtElmInt": True, "AddAtPtLoad": True}
            for n, _ in members
        ),
        "JOINT RESTRAINT ASSIGNMENTS": (
            {"Joint": joint + 1, **dict(zip(("U1", "U2", "U3", "R1", "R2", "R3"), held, strict=True))}
            for joint, held in sorted(structure.supports.items())
        ),
    }


def _combinations(structure: Structure) -> Iterator[Record]:
    for name, factors in structure.combinations.items():
        first, *others = (
            {"CaseType": "Linear Static", "CaseName": case, "ScaleFactor": factor}
            for case, factor in zip(PATTERNS, factors, strict=True)
        )
        designs = dict.fromkeys(("SteelDesign", "ConcDesign", "AlumDesign", "ColdDesign"), "None")
        yield {"ComboName": name, "ComboType": "Linear Add", "AutoDesign": False, **first, **designs}
        yield from ({"ComboName": name, **term} for term in others)


def _loads(structure: Structure) -> dict[str, Iterable[Record]]:
    kinds = dict(zip(PATTERNS, ("DEAD", "DEAD", "OTHER", "OTHER"), strict=True))
    return {
        "LOAD PATTERN DEFINITIONS": (
            {"LoadPat": name, "DesignType": kind, "SelfWtMult": int(name == PATTERNS[0])}
            for name, kind in kinds.items()
        ),
        "LOAD CASE DEFINITIONS": (
            {
                "Case": name, "Type": "LinStatic", "InitialCond": "Zero", "DesTypeOpt": "Prog Det", "DesignType": kind,
                "AutoType": "None", "RunCase": True,
            }
            for name, kind in kinds.items()
        ),
        "CASE - STATIC 1 - LOAD ASSIGNMENTS": (
            {"Case": name, "LoadType": "Load pattern", "LoadName": name, "LoadSF": 1} for name in PATTERNS
        ),
        "JOINT LOADS - FORCE": (
            {
                "Joint": n, "LoadPat": name, "CoordSys": "GLOBAL",
                **dict(zip(("F1", "F2", "F3", "M1", "M2", "M3"), row, strict=True)),
            }
            for name, loads in structure.loads.items()
            for n, row in enumerate(loads.round(4).tolist(), 1)
            if any(row)
        ),
        "COMBINATION DEFINITIONS": _combinations(structure),
    }  # fmt: skip


def s2k_file(structure: Structure) -> bytes:
    control = {
        "ProgramName": "SAP2000", "Version": VERSION, "CurrUnits": "N, mm, C", "SteelCode": "AISC360-05/IBC2006",
        "ConcCode": "ACI 318-05/IBC2003", "AlumCode": "AA-ASD 2000", "ColdCode": "AISI-ASD96", "RegenHinge": False,
    }  # fmt: skip
    origin = dict.fromkeys(("X", "Y", "Z", "AboutZ", "AboutY", "AboutX"), 0)
    tables: dict[str, Iterable[Record]] = {
        "PROGRAM CONTROL": [control],
        "ACTIVE DEGREES OF FREEDOM": [dict.fromkeys(("UX", "UY", "UZ", "RX", "RY", "RZ"), True)],
        "COORDINATE SYSTEMS": [{"Name": "GLOBAL", "Type": "Cartesian", **origin}],
        **_materials(structure),
        "FRAME SECTION PROPERTIES 01 - GENERAL": _sections(structure),
        **_geometry(structure),
        **_loads(structure),
    }
    lines = ["File frame.s2k was saved on m/d/yy at h:mm:ss", " "]
    for name, records in tables.items():
        lines += [f'TABLE:  "{name}"', *(line for record in records for line in _lines(record)), " "]
    return "\r\n".join([*lines, "END TABLE DATA", ""]).encode("ascii")
