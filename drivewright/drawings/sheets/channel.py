"""The sheet of a length of channel."""

from drivewright.drawings.drafting.sheet import Draft
from drivewright.drawings.drafting.view import View, scale_to_fit
from drivewright.drawings.sheets.job import DEBURR, Job, draft
from drivewright.outlines.curves import polygon
from drivewright.parts.structure.channel import ChannelBar, channel_section
from drivewright.standards.channels import Channel


@draft.register
def _channel(bar: ChannelBar, job: Job, scale: float) -> Draft:
    """Seen from its open side."""
    view, channel, length = job.view(scale), bar.channel, bar.length
    half, tongue = channel.height / 2, channel.flat_web / 2
    first, last = bar.notches
    start, end = first, length - last
    low, high = tongue if first else half, tongue if last else half
    under = [(0, -low), (start, -low), (start, -half), (end, -half), (end, -high), (length, -high)]
    view.draw(polygon(*under, *((x, -y) for x, y in reversed(under))))
    for up in (1, -1):
        view.line((start, up * (half - channel.flange)), (end, up * (half - channel.flange)), layer="THIN")
    view.span("Length", (0, -low), (length, -high), "bottom")
    notes = [DEBURR, "Cut both ends square."]
    if first:
        view.span("Left notch", (0, tongue), (start, half), "top")
    if last:
        view.span("Right notch", (end, half), (length, tongue), "top")
    if first or last:
        x, side = (0.0, "left") if first else (length, "right")
        view.span("Tongue", (x, -tongue), (x, tongue), side)
        notes.append("The tongue is in the middle of the web. It fits inside the next channel.")
    return Draft(view, details=[_stock(channel, job, scale)], notes=notes)


def _stock(channel: Channel, job: Job, scale: float) -> View:
    view, half = job.view(scale, scale_to_fit(channel.height, 65), channel.name), channel.height / 2
    view.draw(channel_section(channel))
    view.span("Width", (0, -half), (channel.width, -half), "bottom", "(<>)")
    view.span("Height", (0, -half), (0, half), "left", "(<>)")
    return view
