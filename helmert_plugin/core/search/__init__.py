"""The ways to tell the stable points from those that moved."""
