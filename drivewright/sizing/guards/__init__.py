"""Guards and casings: the room that they have, their shapes, and what they must keep out or hold in."""
