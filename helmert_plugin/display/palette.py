"""The colours of the map and the report. All stay apart for colour-blind readers, and none is the only cue."""

from __future__ import annotations

# From Okabe and Ito's palette.
BLUE, VERMILION, WARNING = "#0072b2", "#d55e00", "#e69f00"
ALARM = "#a00020"  # Much darker than the warning, so that the two differ in grey as well.
INK, GREY, WHITE = "#222222", "#808080", "#ffffff"
STATUS_COLOURS = {"stable": BLUE, "unstable": VERMILION, "untested": GREY}

# ColorBrewer's diverging scheme PRGn, from the smallest change of height to the largest.
SETTLEMENT = ("#c2a5cf", "#9970ab", "#762a83")
HEAVE = ("#a6dba0", "#5aae61", "#1b7837")
LEVEL = "#dddddd"
