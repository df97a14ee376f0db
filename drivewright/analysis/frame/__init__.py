"""Welded frames of square tube or of channel, as beams on their centre lines."""
