"""Print the tables of docs/benchmarks.md."""

from __future__ import annotations

import argparse
import os
import platform
import re
from pathlib import Path

import cv2
import numpy as np
import skimage
from qgis.core import Qgis

from . import algorithms, correction, detection, drawing, networks, series, speed

# Drawing comes last, since it starts QGIS in this process.
PARTS = {
    "detection": detection.report,
    "networks": networks.report,
    "series": series.report,
    "speed": speed.report,
    "qgis": algorithms.report,
    "correction": correction.report,
    "drawing": drawing.report,
}


def _machine() -> str:
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or [platform.machine()]
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{processor[0]}, {os.cpu_count()} cores, {memory:.0f} GiB. Python {platform.python_version()}, "
        f"numpy {np.__version__}, QGIS {Qgis.version().split('-')[0]}, scikit-image {skimage.__version__}, "
        f"OpenCV {cv2.__version__}."
    )


def main() -> None:
    """Run the parts that were asked for."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part alone; may be repeated")
    parser.add_argument("--networks", type=int, help="simulated networks per row of the parts detection and networks")
    arguments = parser.parse_args()
    if arguments.networks is not None and arguments.networks < 2:
        parser.error("a sampling error needs at least 2 networks")
    print(_machine(), flush=True)
    sizes = {"detection": [arguments.networks or 500], "networks": [arguments.networks or 200]}
    for name, report in PARTS.items():
        if name in (arguments.only or PARTS):
            report(*sizes.get(name, []))


if __name__ == "__main__":
    main()
