"""The frames of a general drive that are analysed."""

from drivewright.exports.product import FrameOrder
from drivewright.machines.drive.sizing import DriveSizing


def frame_orders(sizing: DriveSizing) -> list[FrameOrder]:
    """A plate on the floor has none."""
    return []
