"""Write the simulated building site of docs/tutorial-site.md: `python simulate.py [FOLDER]`. It needs ezdxf."""

import math
import sys
from pathlib import Path

import ezdxf
import numpy as np
from osgeo import gdal

# The true mapping from the site's grid to EPSG:25832.
SCALE, ROTATION, SHIFT = 0.99965, 27.5, (512_000.0, 5_403_000.0, 231.4)
SLOPES = (40e-6, -25e-6)
TENSION = (0.008, 0.008, 0.004)  # Metres by which the national control disagrees with the site's own survey.

# Each control point's place on the site, and what it controls.
CONTROL = {
    "CP1": (1000.000, 2000.000, 10.000, "xyz"),
    "CP2": (1236.412, 2011.870, 11.842, "xyz"),
    "CP3": (1228.905, 2168.334, 14.507, "xyz"),
    "CP4": (1009.271, 2157.046, 12.915, "xyz"),
    "CP5": (1121.648, 2074.209, 12.036, "xyz"),
    "TOWER": (1130.117, 2176.552, 38.200, "xy"),
    "BM7": (1118.000, 2004.000, 10.733, "z"),
}
HALL = [(1040, 2040), (1100, 2040), (1100, 2120), (1040, 2120)]
TANK, TANK_RADIUS = (1180, 2110), 15
PHOTO_CORNER, PIXEL, PHOTO_SIZE = (990, 2190), 0.5, (520, 400)


def true_place(x, y, z):
    """Return where a point of the site is in the national grid."""
    turned = complex(x, y) * SCALE * complex(math.cos(math.radians(ROTATION)), math.sin(math.radians(ROTATION)))
    return np.array([turned.real, turned.imag, z + SLOPES[0] * x + SLOPES[1] * y]) + SHIFT


def write_lists(folder):
    """Write the control points in both grids. A height that is not control is left out, and a position is rough."""
    rng = np.random.default_rng(4)
    local = ["# Simulated control points in the site's own grid", "Point,Easting,Northing,Height"]
    national = ["# Simulated control points in EPSG:25832", "Point,Easting,Northing,Height,control"]
    for name, (x, y, z, use) in CONTROL.items():
        east, north, height = true_place(x, y, z) + rng.normal(0, TENSION)
        plan = f"{east:.3f},{north:.3f}" if "xy" in use else f"{east:.0f}.000,{north:.0f}.000"
        local.append(f"{name},{x:.3f},{y:.3f},{z:.3f}")
        national.append(f"{name},{plan},{f'{height:.3f}' if 'z' in use else ''},{use}")
    for name, lines in (("local", local), ("national", national)):
        (folder / f"control_{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def write_drawing(folder):
    """Write a flat plan of the site, in the oldest and smallest version of DXF."""
    drawing = ezdxf.new("R12")
    model, mark = drawing.modelspace(), drawing.blocks.new("MARK")
    for layer, colour in (("BUILDINGS", 1), ("ROAD", 5), ("CONTROL", 6)):
        drawing.layers.add(layer, color=colour)
    mark.add_polyline2d([(-2, -1.2), (2, -1.2), (0, 2.3)], close=True)
    for name, (x, y, *_) in CONTROL.items():
        model.add_blockref("MARK", (x, y), {"layer": "CONTROL"})
        model.add_text(name, height=4, dxfattribs={"layer": "CONTROL", "insert": (x + 4, y)})
    model.add_polyline2d(HALL, close=True, dxfattribs={"layer": "BUILDINGS"})
    model.add_circle(TANK, TANK_RADIUS, {"layer": "BUILDINGS"})
    model.add_text("Simulated hall", height=5, dxfattribs={"layer": "BUILDINGS", "insert": (1045, 2078)})
    for side in (-4, 4):
        edge = [(1000, 2022 + side, 0), (1120, 2022 + side, math.tan(math.pi / 8)), (1145 - side, 2047, 0)]
        model.add_polyline2d([*edge, (1145 - side, 2160, 0)], "xyb", dxfattribs={"layer": "ROAD"})
    drawing.saveas(folder / "plan.dxf")


def write_photo(folder):
    """Write an orthophoto of grass with the roofs of the hall and the tank."""
    rows, columns = np.indices(PHOTO_SIZE[::-1]) + 0.5
    x, y = PHOTO_CORNER[0] + PIXEL * columns, PHOTO_CORNER[1] - PIXEL * rows
    (west, south), (east, north) = HALL[0], HALL[2]
    roofs = ((west < x) & (x < east) & (south < y) & (y < north)) | (np.hypot(x - TANK[0], y - TANK[1]) < TANK_RADIUS)
    cells = np.where(roofs, np.reshape([235, 230, 220], (3, 1, 1)), np.reshape([165, 195, 140], (3, 1, 1)))
    photo = gdal.GetDriverByName("GTiff").Create(
        str(folder / "photo.tif"), *PHOTO_SIZE, 3, options=["COMPRESS=DEFLATE"]
    )
    photo.SetGeoTransform([PHOTO_CORNER[0], PIXEL, 0, PHOTO_CORNER[1], 0, -PIXEL])
    photo.SetMetadataItem("TIFFTAG_IMAGEDESCRIPTION", "Simulated")
    photo.WriteRaster(0, 0, *PHOTO_SIZE, cells.astype(np.uint8).tobytes())


if __name__ == "__main__":
    for write in (write_lists, write_drawing, write_photo):
        write(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
