"""The examples give the movements that were planted in them."""

import json
import runpy
import sys

import numpy as np
import pytest
from headless import CHECKOUT, call, isolated
from map_support import Picture
from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QImage
from support import Log, analyse, flagged, opened, rows, run

from helmert_plugin.display.palette import BLUE, VERMILION

EXAMPLES = CHECKOUT / "examples"
MODEL = EXAMPLES / "unstable_points.model3"
DAM = runpy.run_path(str(EXAMPLES / "simulate.py"))
MOVED = sorted({**DAM["CREEP"], **DAM["JUMP"], **DAM["ACCELERATION"]})
PILLARS = "kind = 'pillar'"
TOLERANCE = 0.005  # Three sigmas of a displacement, its datum included.


def imported(name, site="dam", crs="EPSG:25832"):
    return run("import", INPUT=str(EXAMPLES / f"{site}_{name}.csv"), CRS=crs, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]


def assert_planted(displacements, axes):
    assert sorted(flagged(displacements)) == MOVED
    for row in rows(displacements):
        truth = DAM["movement"](row["point_id"], DAM["SURVEYS"][-1])
        assert [row[f"d{axis}"] for axis in axes] == pytest.approx(truth[: len(axes)], abs=TOLERANCE)


def test_the_lists_are_what_the_generator_writes(tmp_path):
    DAM["write_lists"](tmp_path)
    written = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert written == {path.name: path.read_text() for path in EXAMPLES.iterdir() if path.name in written}
    assert [text.startswith("# Simulated") for name, text in written.items() if name.endswith(".csv")] == [True] * 8


@pytest.mark.parametrize("datum", ["", PILLARS])
@pytest.mark.parametrize(("model", "axes"), [(0, "xy"), (1, "xy"), (6, "xyz")])
def test_two_epochs_give_the_planted_movements(provider, model, axes, datum):
    log = Log()
    ids = {"SOURCE_ID": "point_id", "TARGET_ID": "point_id"}
    results = analyse(imported(2025), imported(2018), log=log, MODEL=model, DATUM=datum, **ids)
    assert_planted(results["DISPLACEMENTS"], axes)
    assert [row["point_id"] for row in rows(results["TRANSFORMED"]) if row["hm_status"] == "unmatched"] == ["D5"]
    assert "Later epoch: dam_2025\nReference epoch: dam_2018" in log.text


def test_the_series_gives_the_planted_history(provider):
    settings = {"ID": "point_id", "EPOCH": "epoch", "SIGMA": 0.001, "MODEL": 1, "DATUM": PILLARS}
    outputs = dict.fromkeys(("DISPLACEMENTS", "VELOCITIES"), "TEMPORARY_OUTPUT")
    results = run("series", INPUT=imported("series"), **settings, **outputs)
    points = {row["point_id"]: row for row in rows(results["VELOCITIES"])}
    assert sorted(flagged(results["VELOCITIES"])) == MOVED
    trends = {**dict.fromkeys(DAM["CREEP"], "steady"), "R6": "jump", "D3": "acceleration"}
    assert {name: points[name]["trend"] for name in MOVED} == trends
    assert points["R6"]["first_move"] == str(min(day for day in DAM["SURVEYS"] if day > DAM["JUMP_DATE"]))
    for name, move in DAM["CREEP"].items():
        assert [points[name]["vx"], points[name]["vy"]] == pytest.approx(np.array(move[:2]) / 7000, abs=0.0005)
    assert [points[name]["epochs"] for name in ("C1", "C6", "D5")] == [8, 7, 5]


def compared(later, reference, sigma, **parameters):
    ids = {"SOURCE_ID": "point_id", "TARGET_ID": "point_id"}
    return analyse(later, reference, SOURCE_SIGMA=sigma, TARGET_SIGMA=sigma, SIGMA_UNIT=2, **ids, **parameters)


def test_the_tunnel_gives_the_planted_movements_along_its_axis(provider):
    log, epochs = Log(), (imported(month, "tunnel") for month in ("june", "march"))
    checks = {"AXIS": str(EXAMPLES / "tunnel_axis.geojson"), "WARNING_LIMIT": 10, "ALARM_LIMIT": 15}
    results = compared(*epochs, 0.5, log=log, MODEL=14, DATUM="kind = 'reference'", **checks)
    for row in rows(results["DISPLACEMENTS"]):
        truth = DAM["tunnel_movement"](row["point_id"], max(DAM["TUNNEL_SURVEYS"]))
        assert [row["across"], row["dz"], row["along"]] == pytest.approx([*truth, 0], abs=0.0025)
        assert row["chainage"] == pytest.approx(int(row["point_id"][1:]), abs=0.02)
    assert [row["point_id"] for row in rows(results["DISPLACEMENTS"]) if row["alarm"] == 2] == ["C250", "C275"]
    assert not log.warnings


def test_the_levelling_gives_the_planted_settlements(provider):
    log, epochs = Log(), (imported(year, "levelling", None) for year in (2025, 2024))
    results = compared(*epochs, 0.2, log=log, MODEL=9, DATUM="kind = 'benchmark'")
    assert flagged(results["DISPLACEMENTS"]) == list(DAM["SETTLEMENT"])
    for row in rows(results["DISPLACEMENTS"]):
        assert row["dz"] == pytest.approx(DAM["settlement"](row["point_id"]), abs=0.001)
    assert not log.warnings


def test_the_model_extracts_the_moved_points(provider):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODEL))
    assert model.validate() == (True, [])
    lists = {"LATER": str(EXAMPLES / "dam_2025.csv"), "REFERENCE": str(EXAMPLES / "dam_2018.csv"), "SIGMA": 1}
    outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
    results = processing.run(model, {**lists, **outputs}, feedback=Log())
    assert sorted(row["point_id"] for row in rows(results["extract:Unstable points"])) == MOVED
    assert_planted(results["analysis:Displacements"], "xy")
    assert not opened(results["analysis:Displacements"]).crs().isValid()


def test_the_model_holds_no_path():
    assert not [value for value in MODEL.read_text().split('"')[1::2] if "/" in value or "\\" in value]


def test_the_demo_prints_the_verdicts_and_writes_its_files(qgis_app, tmp_path):
    folder = tmp_path / "a user's folder"
    done = call(sys.executable, EXAMPLES / "demo.py", folder, env=isolated(tmp_path, PYTHONPATH=CHECKOUT))
    assert sorted(line.split()[0] for line in done.stdout.splitlines() if line.endswith(" unstable")) == MOVED
    assert "Warning" not in done.stdout
    assert "ERROR" not in done.stderr
    assert_planted(f"{folder / 'dam.gpkg'}|layername=displacements", "xyz")
    assert len(rows(f"{folder / 'dam.gpkg'}|layername=transformed")) == len(DAM["POINTS"])
    assert json.loads((folder / "parameters.json").read_text())["model"] == "levelled_rigid"
    assert all(name in (folder / "report.html").read_text(encoding="utf-8") for name in MOVED)
    picture = Picture(QImage(str(folder / "map.png")))
    on_map = [picture.where(colour)[:, 0] < 0.7 * picture.image.width() for colour in (VERMILION, BLUE)]
    assert all(pixels.sum() > 500 for pixels in on_map)
    assert picture.has("#222222", near=(100, 41), radius=4)  # The reference arrow.
