"""Coordinate reference systems: frames, units, axis directions and heights."""
