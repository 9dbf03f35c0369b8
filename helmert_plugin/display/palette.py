"""The colours of the map and the report. All stay apart for colour-blind readers, and none is the only cue."""

from __future__ import annotations

# From Okabe and Ito's palette.
BLUE, VERMILION, GREEN, PURPLE = "#0072b2", "#d55e00", "#009e73", "#cc79a7"
WARNING = "#e69f00"
ALARM = "#b00020"
INK, GREY, WHITE = "#222222", "#808080", "#ffffff"
STATUS_COLOURS = {"stable": BLUE, "unstable": VERMILION, "untested": GREY}

# ColorBrewer's diverging scheme PuOr, from the smallest change of height to the largest.
SETTLEMENT = ("#b2abd2", "#8073ac", "#542788")
HEAVE = ("#fdb863", "#e08214", "#b35806")
