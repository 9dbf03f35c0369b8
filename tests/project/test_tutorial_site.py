"""docs/tutorial-site.md, step by step, against the truth that its files were simulated from."""

import re
import runpy

import numpy as np
import pytest
from headless import CHECKOUT
from numpy.testing import assert_allclose
from osgeo import gdal
from support import Log, rows, run, vertices

ezdxf = pytest.importorskip("ezdxf")
FILES = CHECKOUT / "examples" / "site_calibration"
SITE = runpy.run_path(str(FILES / "simulate.py"))
PAGE = (CHECKOUT / "docs" / "tutorial-site.md").read_text(encoding="utf-8")
TENSION = 0.02  # How far the national control, and so whatever follows it, is from the truth.


@pytest.fixture(scope="module")
def job(provider, tmp_path_factory):
    folder, log = tmp_path_factory.mktemp("site"), Log()
    local, national = (
        run("import", log, INPUT=str(FILES / f"control_{name}.csv"), CRS=crs, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
        for name, crs in (("local", None), ("national", "EPSG:25832"))
    )
    fit = run(
        "fit",
        log,
        SOURCE=local,
        TARGET=national,
        SOURCE_ID="point_id",
        TARGET_ID="point_id",
        SOURCE_SIGMA=2,
        TARGET_SIGMA=8,
        SIGMA_UNIT=2,
        MODEL=15,
        CONTROL="control",
        RESIDUALS=1,
        PARAMETERS=str(folder / "site.json"),
        TRANSFORMED="TEMPORARY_OUTPUT",
        REPORT=str(folder / "site.html"),
    )
    for name, file in (("applydxf", "plan.dxf"), ("applyraster", "photo.tif")):
        run(name, log, INPUT=str(FILES / file), PARAMETERS=fit["PARAMETERS"], OUTPUT=str(folder / file))
    return {**fit, "local": local, "national": national, "folder": folder, "log": log}


def test_the_lists_are_what_the_generator_writes(tmp_path):
    SITE["write_lists"](tmp_path)
    assert {p.name: p.read_text() for p in tmp_path.iterdir()} == {p.name: p.read_text() for p in FILES.glob("*.csv")}


def test_the_log_has_the_lines_that_the_page_quotes_and_no_other_warning(job):
    quoted = "".join(re.findall(r"```text\n(.*?)```", PAGE, re.S)).splitlines()
    assert len(quoted) > 3
    assert [line for line in quoted if line not in job["log"].text] == []
    assert [warning for warning in job["log"].warnings if warning not in quoted] == []


def test_the_fit_finds_the_truth_and_the_control_lands(job):
    assert job["SCALE"] == pytest.approx(SITE["SCALE"], abs=1e-4)
    assert job["ROTATION"] == pytest.approx(SITE["ROTATION"], abs=0.005)
    used = np.array([[axis in row["control"] for axis in "xyz"] for row in rows(job["national"])])
    assert_allclose(vertices(job["TRANSFORMED"])[used], vertices(job["national"])[used], atol=1e-6, rtol=0)
    back = run("apply", INPUT=job["TRANSFORMED"], PARAMETERS=job["PARAMETERS"], INVERSE=True, OUTPUT="TEMPORARY_OUTPUT")
    assert_allclose(vertices(back["OUTPUT"]), vertices(job["local"]), atol=1e-6, rtol=0)


def test_the_drawing_is_on_the_control(job):
    model = ezdxf.readfile(job["folder"] / "plan.dxf").modelspace()
    marks = [mark.dxf.insert.xyz for mark in model.query("INSERT")]
    assert_allclose(marks[:6], np.pad(vertices(job["national"])[:6, :2], [(0, 0), (0, 1)]), atol=1e-6, rtol=0)
    tank = model.query("CIRCLE").first.dxf
    assert_allclose(tank.center.xyz[:2], SITE["true_place"](*SITE["TANK"], 0)[:2], atol=TENSION, rtol=0)


def test_the_roofs_of_the_photo_are_in_their_true_place(job):
    photo = gdal.Open(str(job["folder"] / "photo.tif"))
    red = np.frombuffer(photo.GetRasterBand(1).ReadRaster(), np.uint8).reshape(photo.RasterYSize, -1)
    row, column = np.argwhere(red == 235).mean(0) + 0.5
    middle = np.average([np.mean(SITE["HALL"], 0), SITE["TANK"]], 0, [60 * 80, np.pi * SITE["TANK_RADIUS"] ** 2])
    found = gdal.ApplyGeoTransform(photo.GetGeoTransform(), column, row)
    assert_allclose(found, SITE["true_place"](*middle, 0)[:2], atol=0.1, rtol=0)
