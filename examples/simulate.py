"""Write the coordinate lists of a simulated embankment dam. Neither the dam nor the surveys exist.

The water lies to the north, and the river leaves to the south. R points are pillars on the banks, C points
are on the crest and D points on the downstream berm. Every survey is a free network in a frame of its own.
"""

from __future__ import annotations

import argparse
import math
from datetime import date
from pathlib import Path

import numpy as np

SEED = 1
SIGMA = 0.001  # Metres, for each coordinate of each survey.
ORIGIN = np.array([512_400.0, 5_631_800.0, 0.0])  # ETRS89 / UTM zone 32N.
SURVEYS = [date(2018 + index, 5, day) for index, day in enumerate((15, 14, 19, 11, 17, 16, 14, 13))]

POINTS = {
    "R1": (-236, 58, 431.2),
    "R2": (-218, -42, 428.7),
    "R3": (-168, -128, 419.4),
    "R4": (-74, -172, 398.1),
    "R5": (88, -166, 399.6),
    "R6": (176, -118, 417.8),
    "R7": (224, -30, 429.3),
    "R8": (232, 66, 433.0),
    **{f"C{n + 1}": (x, 14 - x * x / 1600, 424.5) for n, x in enumerate(range(-156, 157, 52))},
    **{f"D{n + 1}": (x, -52 - x * x / 2400, 403.0) for n, x in enumerate(range(-104, 105, 52))},
}
KINDS = {"R": "pillar", "C": "crest", "D": "berm"}

# Millimetres east, north and up, from the first survey to the last.
CREEP = {"C3": (2, -15, -9), "C4": (0, -22, -14), "C5": (-2, -16, -10)}
JUMP = {"R6": (-13, -9, -4)}
ACCELERATION = {"D3": (4, -27, -8)}
JUMP_DATE = date(2021, 11, 1)
MISSING = ("C6", SURVEYS[2])
LATE = ("D5", SURVEYS[3])


def movement(name: str, day: date) -> np.ndarray:
    """Return how far a point has truly moved since the first survey, in metres."""
    elapsed = (day - SURVEYS[0]) / (SURVEYS[-1] - SURVEYS[0])
    for moves, share in ((CREEP, elapsed), (JUMP, day > JUMP_DATE), (ACCELERATION, elapsed**3)):
        if name in moves:
            return np.array(moves[name]) * share / 1000
    return np.zeros(3)


def survey(day: date, random: np.random.RandomState) -> list[str]:
    """Measure the network once, and return the lines of its list. The first survey defines the frame."""
    names = [name for name in POINTS if (name, day) != MISSING and not (name == LATE[0] and day < LATE[1])]
    points = np.array([POINTS[name] + movement(name, day) for name in names])
    points += random.normal(0, SIGMA, points.shape)
    if day != SURVEYS[0]:
        turn = math.radians(random.uniform(-40, 40) / 3600)
        points[:, :2] = points[:, :2] @ [[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]]
        points += random.uniform(-0.05, 0.05, 3)
    return [f"{name},{x:.4f},{y:.4f},{z:.4f},{KINDS[name[0]]}" for name, (x, y, z) in zip(names, points + ORIGIN)]


def write_lists(folder: Path) -> None:
    """Write the first survey, the last, and all of them in one list."""
    random = np.random.RandomState(SEED)  # Its stream, unlike default_rng's, is the same in every numpy.
    surveys = {day: survey(day, random) for day in SURVEYS}
    header = "Point,Easting,Northing,Height,kind"
    lists = {f"dam_{day.year}.csv": [header, *surveys[day]] for day in (SURVEYS[0], SURVEYS[-1])}
    lists["dam_series.csv"] = [f"{header},epoch", *(f"{line},{day}" for day in SURVEYS for line in surveys[day])]
    for name, lines in lists.items():
        title = "# Simulated dam, not a real survey. EPSG:25832, metres, sigma 1 mm."
        (folder / name).write_bytes("\n".join([title, *lines, ""]).encode())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent)
    write_lists(parser.parse_args().folder)
