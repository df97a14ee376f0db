"""The strength of a rolled channel, and of the welds at its end. In mm, N and MPa."""

from dataclasses import dataclass
from math import hypot, pi, sqrt

from drivewright.sizing.structure.tube import PHI, column_stress
from drivewright.sizing.structure.welds import throat_mm
from drivewright.standards.channels import Channel
from drivewright.standards.materials import Material

STEEL = "A36"
BUTT_THROAT = 0.7  # of the flange's thickness: a flange is thinner than that nowhere but at the tip of its toe


@dataclass(frozen=True)
class Forces:
    """At one section. `axial` is over 0 in compression. `shear` and `moment` are in the plane of the web."""

    axial: float
    side_shear: float
    shear: float
    torque: float
    moment: float
    side_moment: float


def buckling_moment(channel: Channel, span: float, steel: Material) -> float:
    """Mcr = π / L √(E Iz G J), at which a beam with an even moment tips over. Its warping stiffness is left out.

    Source: Timoshenko and Gere, Theory of Elastic Stability, chapter 6.
    """
    shear_modulus = steel.modulus / (2 + 2 * steel.poisson)
    return pi / span * sqrt(steel.modulus * channel.weak_inertia * shear_modulus * channel.torsion)


def utilisation(channel: Channel, span: float, steel: Material, forces: Forces) -> float:
    """U = √(σ² + 3 τ²) / (φ Fy), at first yield. `span` is the length between the welds that hold it sideways.

    σ is the sum of the axial and both bending stresses. Compression and the moment in the web's plane are raised for
    buckling, by the column curve of AISC 360-16, E3. τ = V / (h tw) + 1.5 Vs / (2 b tf) + T tf / J.
    """
    radius = sqrt(channel.weak_inertia / channel.area)
    as_column = column_stress(span / radius, steel.yield_mpa, steel.modulus) if forces.axial > 0 else steel.yield_mpa
    tipping_mpa = buckling_moment(channel, span, steel) / channel.elastic
    as_beam = column_stress(pi * sqrt(steel.modulus / tipping_mpa), steel.yield_mpa, steel.modulus)
    direct = abs(forces.axial) / (channel.area * as_column)
    direct += abs(forces.moment) / (channel.elastic * as_beam)
    direct += abs(forces.side_moment) / (channel.weak_elastic * steel.yield_mpa)
    shear = abs(forces.shear) / (channel.height * channel.web)
    shear += 1.5 * abs(forces.side_shear) / (2 * channel.width * channel.flange)
    shear += abs(forces.torque) * channel.flange / channel.torsion
    return hypot(direct, sqrt(3) * shear / steel.yield_mpa) / PHI


def end_weld_mpa(channel: Channel, forces: Forces) -> float:
    """The greater stress on a throat, where the flanges are butt-welded and the web has a fillet on each face.

    The web's welds take the shear in its plane. The flanges' take all else, as two lines b long and h − tf apart.
    Source: the elastic method, with each weld taken as a line.
    """
    web = abs(forces.shear) / (2 * throat_mm(channel.web) * channel.flat_web)
    apart, width = channel.height - channel.flange, channel.width
    pull = abs(forces.axial) / 2 + abs(forces.moment) / apart + 3 * abs(forces.side_moment) / width
    across = abs(forces.side_shear) / 2 + abs(forces.torque) / apart
    return max(web, hypot(pull, across) / (BUTT_THROAT * channel.flange * width))
