"""Write the lists of a simulated embankment dam, a tunnel and a levelling. Neither the sites nor the surveys exist.

At the dam, the water lies to the north, and the river leaves to the south. R points are pillars on the banks,
C points are on the crest and D points on the downstream berm. Every survey is a free network in a frame of its own.

The tunnel is a curve of 500 m, with three targets every 25 m: on the left wall (L), in the crown (C) and on the right
wall (R). An excavation on its right pulls its middle down and aside. All its surveys share one datum.

The levelling follows the bolts B1 to B16 around a building whose one corner settles, from the benchmarks BM1 to BM4.
"""

from __future__ import annotations

import argparse
import itertools
import json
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

TUNNEL_SIGMA = 0.0005
TUNNEL_PORTAL = np.array([566_200.0, 5_934_100.0, -8.0])
TUNNEL_AZIMUTH, TUNNEL_RADIUS = math.radians(62), 1100.0  # At the portal; it then curves to the right.
TUNNEL_TARGETS = {"L": (-4.2, 1.5), "C": (0.0, 6.4), "R": (4.2, 1.5)}  # Metres to the right of the axis, and above it.
TUNNEL_MOVES = {"L": (7, -8), "C": (5, -16), "R": (3, -11)}  # Millimetres to the right and up, at the worst place.
# The share of those movements that each survey finds.
TUNNEL_SURVEYS = {date(2025, 3, 3): 0.0, date(2025, 4, 1): 0.25, date(2025, 5, 5): 0.65, date(2025, 6, 2): 1.0}

LEVELLING_SIGMA = 0.0002
LEVELLED = [*(f"BM{n}" for n in range(1, 5)), *(f"B{n}" for n in range(1, 17))]
SETTLEMENT = {
    "B4": -1.8,
    "B5": -4.1,
    "B6": -7.4,
    "B7": -11.2,
    "B8": -8.3,
    "B9": -4.6,
    "B10": -2.0,
    "B14": 2.4,
}  # In mm.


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


def dam_lists() -> dict[str, list[str]]:
    """Return the first survey, the last, and all of them in one list."""
    random = np.random.RandomState(SEED)  # Its stream, unlike default_rng's, is the same in every numpy.
    surveys = {day: survey(day, random) for day in SURVEYS}
    head = ["# Simulated dam, not a real survey. EPSG:25832, metres, sigma 1 mm.", "Point,Easting,Northing,Height,kind"]
    return _first_last_and_all("dam", head, surveys, [str(day.year) for day in (SURVEYS[0], SURVEYS[-1])])


def tunnel_axis(chainage: float) -> tuple[np.ndarray, np.ndarray]:
    """Return the place of the axis at a chainage, and the unit vector to its right."""
    azimuth = TUNNEL_AZIMUTH + chainage / TUNNEL_RADIUS
    right, first = (np.array([math.cos(angle), -math.sin(angle), 0]) for angle in (azimuth, TUNNEL_AZIMUTH))
    return TUNNEL_PORTAL + TUNNEL_RADIUS * (first - right) + [0, 0, chainage / 100], right


def tunnel_movement(name: str, day: date) -> tuple[float, float]:
    """Return how far a target has truly moved to the right and up, in metres."""
    share = TUNNEL_SURVEYS[day] * math.exp(-(((int(name[1:]) - 275) / 55) ** 2) / 2) / 1000
    return TUNNEL_MOVES[name[0]][0] * share, TUNNEL_MOVES[name[0]][1] * share


def tunnel_lists() -> dict[str, list[str]]:
    """Return the tunnel's first survey, its last, and all of them in one list."""
    random, surveys = np.random.RandomState(SEED + 1), {day: [] for day in TUNNEL_SURVEYS}
    for day, chainage, (side, offset) in itertools.product(surveys, range(0, 501, 25), TUNNEL_TARGETS.items()):
        name, (centre, right) = f"{side}{chainage:03d}", tunnel_axis(chainage)
        across, up = np.add(offset, tunnel_movement(name, day))
        x, y, z = centre + across * right + [0, 0, up] + random.normal(0, TUNNEL_SIGMA, 3)
        surveys[day].append(f"{name},{x:.4f},{y:.4f},{z:.4f},{'object' if 75 < chainage < 475 else 'reference'}")
    title = "# Simulated tunnel, not a real survey. EPSG:25832, metres, sigma 0.5 mm."
    return _first_last_and_all("tunnel", [title, "Point,Easting,Northing,Height,kind"], surveys, ["march", "june"])


def settlement(name: str) -> float:
    """Return how far a point of the levelling has truly risen, in metres."""
    return SETTLEMENT.get(name, 0.0) / 1000


def levelling_lists() -> dict[str, list[str]]:
    """Return two levellings, which have heights and no positions."""
    random = np.random.RandomState(SEED + 2)
    heights = {name: 54 + random.uniform(0, 2) for name in LEVELLED}
    head = ["# Simulated levelling, not a real survey. Metres, sigma 0.2 mm.", "Point,Height,kind"]
    lists = {}
    for year, share in ((2024, 0), (2025, 1)):
        lines = lists[f"levelling_{year}.csv"] = list(head)
        for name, height in heights.items():
            measured = height + share * settlement(name) + random.normal(0, LEVELLING_SIGMA)
            lines.append(f"{name},{measured:.5f},{'benchmark' if name.startswith('BM') else 'bolt'}")
    return lists


def _first_last_and_all(
    site: str, head: list[str], surveys: dict[date, list[str]], names: list[str]
) -> dict[str, list[str]]:
    lists = {f"{site}_{name}.csv": [*head, *surveys[day]] for name, day in zip(names, (min(surveys), max(surveys)))}
    dated = (f"{line},{day}" for day, lines in surveys.items() for line in lines)
    return {**lists, f"{site}_series.csv": [head[0], f"{head[1]},epoch", *dated]}


def write_lists(folder: Path) -> None:
    """Write all the lists, and the tunnel's axis."""
    for name, lines in {**dam_lists(), **tunnel_lists(), **levelling_lists()}.items():
        (folder / name).write_bytes("\n".join([*lines, ""]).encode())
    line = [tunnel_axis(chainage)[0][:2].round(4).tolist() for chainage in range(0, 501, 5)]
    axis = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}},
        "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": line}}],
    }
    (folder / "tunnel_axis.geojson").write_bytes(f"{json.dumps(axis)}\n".encode())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent)
    write_lists(parser.parse_args().folder)
