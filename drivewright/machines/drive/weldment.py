"""The welded base of a general drive, in its place. The floor is at Z = 0."""

from dataclasses import replace

from drivewright.assemblies.bases.channel import ChannelBase
from drivewright.assemblies.bases.plate import PlateBase
from drivewright.machines.drive.layout import Layout


def base_of(layout: Layout) -> PlateBase | ChannelBase:
    stands = [replace(stand, z=stand.z + layout.height) for stand in layout.stands]
    return ChannelBase(layout.frame, stands) if layout.frame else PlateBase.under(stands, layout.base)
