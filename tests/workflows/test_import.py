"""helmert:import, through Processing."""

import math

import pytest
from numpy.testing import assert_array_equal
from qgis.core import QgsProcessingException
from support import Log, opened, rows, run

from helmert_plugin.resources import ROOT

pytestmark = pytest.mark.usefixtures("provider")

LIST = (
    "Nr;Hochwert;Rechtswert;H;sN [mm];sE [mm];Code;weight;fid;Bemerkung\n"
    "007;5255778,741;591294,92;785,5;3;2;020;1,5;4;Pfeiler Süd\n"
    "67.150;5254945,08;598602,926;;5;4;31;0;4;\n"
)


@pytest.fixture
def listed(tmp_path):
    def write(text=LIST):
        path = tmp_path / "Liste (Süd).csv"
        path.write_text(text, encoding="utf-8")
        return str(path)

    return write


def position(row):
    point = row["geometry"].constGet()
    return [point.x(), point.y(), point.z()]


@pytest.mark.parametrize("name", ["", "points.gpkg", "points.shp"])
def test_every_format_keeps_ids_sigmas_attributes_and_a_missing_height(listed, tmp_path, name):
    result = run("import", INPUT=listed(), CRS="EPSG:25832", OUTPUT=str(tmp_path / name) if name else "memory:")
    points = rows(result["OUTPUT"])
    assert result["POINT_COUNT"] == 2
    assert opened(result["OUTPUT"]).crs().authid() == "EPSG:25832"
    assert_array_equal(
        [position(row) for row in points], [[591294.92, 5255778.741, 785.5], [598602.926, 5254945.08, math.nan]]
    )
    assert [[row[key] for key in ("point_id", "sx", "sy", "Code", "weight", "Bemerkung")] for row in points] == [
        ["007", 0.002, 0.003, "020", 1.5, "Pfeiler Süd"],
        ["67.150", 0.004, 0.005, "31", 0, None],
    ]


@pytest.mark.parametrize("name", ["points.gml", "points.geojson"])
def test_a_format_that_would_lose_a_missing_height_is_refused(listed, tmp_path, name):
    with pytest.raises(QgsProcessingException, match="no height cannot be written"):
        run("import", INPUT=listed(), OUTPUT=str(tmp_path / name))
    assert not (tmp_path / name).exists()


def test_columns_put_north_first_and_no_crs_is_invented(listed):
    layer = run("import", INPUT=listed("A 20.5 10.5 old pillar"), COLUMNS="id,y,x,note", OUTPUT="memory:")["OUTPUT"]
    (row,) = rows(layer)
    assert (row["geometry"].asWkt(), row["note"], layer.crs().isValid()) == ("Point (10.5 20.5)", "old pillar", False)


@pytest.mark.parametrize(("crs", "sigma"), [("EPSG:2263", 0.01), ("EPSG:4326", 0.003048), (None, 0.003048)])
def test_sigmas_take_the_unit_of_the_crs(listed, crs, sigma):
    result = run("import", INPUT=listed("id,x,y,sx [mm]\nA,1.5,2.5,3.048"), CRS=crs, OUTPUT="memory:")
    assert rows(result["OUTPUT"])[0]["sx"] == pytest.approx(sigma)


def test_columns_of_one_name_are_all_kept(listed):
    result = run("import", INPUT=listed("point_id,x,y,POINT_ID,a,A\nP,1.5,2.5,q,r,s"), OUTPUT="memory:")
    assert next(result["OUTPUT"].getFeatures()).attributes() == ["P", "q", "r", "s"]


def test_a_refused_list_leaves_no_output(listed, tmp_path):
    with pytest.raises(QgsProcessingException, match="Line 2 has “5255778,7x1”"):
        run("import", INPUT=listed(LIST.replace("741", "7x1")), OUTPUT=str(tmp_path / "points.gpkg"))
    assert not (tmp_path / "points.gpkg").exists()


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"Cannot read .*absent\.csv"):
        run("import", INPUT=str(tmp_path / "absent.csv"), OUTPUT="memory:")


@pytest.mark.parametrize("percent", [10, 70])
def test_cancel_stops_reading_and_writing(listed, tmp_path, percent):
    log = Log()
    log.progressChanged.connect(lambda progress: progress > percent and log.cancel())
    path = listed("".join(f"P{n};{n}.5;2.5\n" for n in range(12_000)))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("import", log, INPUT=path, OUTPUT=str(tmp_path / "points.gpkg"))
    assert log.progress() < percent + 25
    assert not (tmp_path / "points.gpkg").exists()


@pytest.mark.parametrize(
    ("name", "separator", "titles"),
    [
        ("labor.csv", ";", 0),
        ("coo_list.csv", ",", 0),
        ("lv03.koo", None, 1),
        ("lv95.koo", None, 1),
        ("kleinluetzel_global.csv", ",", 1),
        ("kleinluetzel_lokal.csv", ",", 1),
    ],
)
def test_real_lists(shared, name, separator, titles):
    path = shared / "lists" / name
    lines = [line.rstrip(";").split(separator) for line in path.read_text("utf-8-sig").splitlines()[titles:]]
    points = rows(run("import", INPUT=str(path), OUTPUT="memory:")["OUTPUT"])
    assert [row["point_id"] for row in points] == [cells[0] for cells in lines]
    assert_array_equal([position(row) for row in points], [[*map(float, c[1:]), math.nan][:3] for c in lines])


def test_a_list_of_many_epochs_gets_no_warning_of_repeated_ids(provider):
    log = Log()
    run("import", log, INPUT=str(ROOT / "examples" / "dam_series.csv"), OUTPUT="TEMPORARY_OUTPUT")
    assert "repeated" not in log.warned
