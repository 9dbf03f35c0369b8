"""Agreement with other programs' published results."""

import csv

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import analyse, column, point_layer, rows, run, vertices

pytestmark = pytest.mark.usefixtures("provider")
TEMELIN_DATUM = "point_id IN ('117', '201', '202', '206')"


def table(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def imported(path):
    return run("import", INPUT=str(path), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]


def compared(source, target, **parameters):
    return analyse(imported(source), imported(target), "fit", SOURCE_ID="point_id", TARGET_ID="point_id", **parameters)


@pytest.mark.parametrize("epoch", ["1992", "1998", "2002", "2003", "2013"])
def test_temelin(shared, epoch):
    folder = shared / "temelin"
    result = compared(folder / f"epoch_{epoch}.csv", folder / "epoch_1988.csv", MODEL=1, DATUM=TEMELIN_DATUM)
    found = {row["point_id"]: [row["dx"], row["dy"]] for row in rows(result["DISPLACEMENTS"])}
    published = [row for row in table(folder / "expected_tests.csv") if row["epoch"] == epoch]
    assert_allclose(
        [found[row["id"]] for row in published], [[float(row["dx"]), float(row["dy"])] for row in published], atol=2e-4
    )


def test_temelin_as_a_series(shared):
    data = [
        {**row, "year": int(path.stem[-4:])} for path in (shared / "temelin").glob("epoch_*.csv") for row in table(path)
    ]
    layer = point_layer(
        [[row["x"], row["y"]] for row in data],
        [row["id"] for row in data],
        year=[row["year"] for row in data],
        s=[row["sx"] for row in data],
    )
    datum = TEMELIN_DATUM.replace("point_id", "id")
    result = run(
        "series",
        INPUT=layer,
        ID="id",
        EPOCH="year",
        SIGMA_X="s",
        MODEL=1,
        DATUM=datum,
        METHOD=3,
        DISPLACEMENTS="TEMPORARY_OUTPUT",
    )
    found = {(row["epoch"], row["point_id"]): [row["dx"], row["dy"]] for row in rows(result["DISPLACEMENTS"])}
    published = table(shared / "temelin" / "expected_tests.csv")
    assert len(found) == 42
    assert_allclose(
        [found[row["epoch"], row["id"]] for row in published],
        [[float(row["dx"]), float(row["dy"])] for row in published],
        atol=2e-4,
    )


@pytest.mark.parametrize(
    ("name", "settings", "digit", "sigma0", "freedom"),
    [
        ("similarity", {"MODEL": 0, "SOURCE_SIGMA": 10, "TARGET_SIGMA": 10}, 1e-3, pytest.approx(1.8061, abs=5e-5), 14),
        ("affine", {"MODEL": 4, "SOURCE_SIGMA": 50, "TARGET_SIGMA": 0}, 1e-4, pytest.approx(1.89, abs=5e-3), 12),
    ],
)
def test_transint(shared, name, settings, digit, sigma0, freedom):
    folder = shared / "transint"
    result = compared(folder / f"{name}_source.csv", folder / f"{name}_target.csv", SIGMA_UNIT=2, **settings)
    assert (result["SIGMA0"], result["DEGREES_OF_FREEDOM"]) == (sigma0, freedom)
    points = [[float(row["x"]), float(row["y"])] for row in table(folder / f"{name}_expected.csv")]
    assert_allclose(vertices(result["TRANSFORMED"])[:, :2], points, atol=0.501 * digit, rtol=0)
    printed = np.array([list(row.values())[1:] for row in table(folder / f"{name}_expected_residuals.csv")], float)
    assert_allclose(column(result["DISPLACEMENTS"], "dx", "dy") * 1000, printed[:, :2], atol=0.0501)
    assert_allclose(column(result["DISPLACEMENTS"], "redundancy"), printed[:, 2], atol=0.00501)
    if name == "similarity":
        assert (result["SCALE"] - 1) * 1e6 == pytest.approx(-0.3743, abs=5e-5)
        assert -result["ROTATION"] / 0.9 == pytest.approx(0.0000819, abs=5e-8)


def test_solothurn_lists(shared):
    result = compared(shared / "lists/lv03.koo", shared / "lists/lv95.koo", SOURCE_SIGMA=None, TARGET_SIGMA=None)
    assert result["SIGMA0"] == pytest.approx(0.0393, abs=5e-5)


@pytest.mark.parametrize("index", range(5))
def test_proj_cases(shared, index):
    case = table(shared / "proj-cases.csv")[index]
    words = dict(word[1:].partition("=")[::2] for word in case["proj"].split())
    point, expected = (np.array([case[axis + suffix] for axis in "xyz"], float) for suffix in ("", "_expected"))
    shift, angles, pivot = (
        np.array([words.get(prefix + axis, 0) for axis in "xyz"], float) for prefix in ("", "r", "p")
    )
    ppm = float(words["s"])
    if "theta" in words:  # PROJ's plane form: a clockwise angle and a plain factor.
        angles[2], ppm = float(words["theta"]), (ppm - 1) * 1e6
    result = run(
        "datumshift",
        INPUT=point_layer([point - pivot], crs=None),
        **dict(zip(("TX", "TY", "TZ", "RX", "RY", "RZ"), [*(shift + pivot).tolist(), *angles.tolist()])),
        SCALE_PPM=ppm,
        CONVENTION=1,
        SMALL_ANGLE="exact" not in words and "theta" not in words,
        OUTPUT="TEMPORARY_OUTPUT",
    )
    size, unit = case["tolerance"].split()
    assert (
        np.linalg.norm(vertices(result["OUTPUT"])[0] - expected)
        < float(size) * {"um": 1e-6, "mm": 1e-3, "cm": 1e-2}[unit]
    )
