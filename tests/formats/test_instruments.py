"""Each instrument's format gives its points, with their units, axes, codes, times and sigmas."""

import numpy as np
import pytest
from survey_files import SAMPLES, Notes, read, readers_of, written

from helmert_plugin.core.errors import InputError

NAN, FOOT, US_FOOT = np.nan, 0.3048, 1200 / 3937


@pytest.fixture
def sample(tmp_path):
    """Read a sample, with some of its text replaced."""

    def read_sample(name, *changes, notes=None):
        text = SAMPLES[name]
        for old, new in zip(changes[::2], changes[1::2]):
            assert old in text
            text = text.replace(old, new)
        return read(written(tmp_path, text, "rover.txt"), notes)

    return read_sample


def assert_points(points, expected):
    assert points.ids == list(expected)
    np.testing.assert_allclose(points.points, list(expected.values()), rtol=0, atol=1e-9)


def sigmas_at(points, row):
    return [points.sigmas[name][row] for name in ("sx", "sy", "sz")]


def test_gsi_of_both_widths_and_every_step(sample):
    points = sample("gsi", notes=(notes := Notes()))
    expected = {
        "ST01": [100, 200, -0.5],
        "12": [110.5, -220.25, 3.125],
        "PILLAR 7": [4500000.1234, 5600000.5678, NAN],
        "0": [123.45678, 0.00001, -0.00002],
    }
    assert_points(points, expected)
    assert (points.unit, points.codes, points.epochs) == (1, ["", "BOLT", "", ""], ["", "", "", "2024-02-29T14:05:30"])
    assert "left out (1): 13." in notes.warned


def test_gsi_in_feet(tmp_path):
    feet = "110001+0000000A 81..01+00010000 82..07+00010000\n"
    points = read(written(tmp_path, feet))
    assert (points.points.tolist(), points.unit) == ([[10, 1]], FOOT)
    mixed = read(written(tmp_path, feet + "110002+0000000B 81..00+00010000 82..00+00010000\n"))
    assert_points(mixed, {"A": [3.048, 0.3048], "B": [10, 10]})
    assert mixed.unit == 1


def test_gsi_of_a_level_has_heights_alone(tmp_path):
    lines = "110001+000000A1 83..16+01001234\n110002+000000A2 32...8+02505387 331.08+00125972\n"
    points = read(written(tmp_path, lines + "110003+000000A2 573..8-00000012 83..08+10023456 17....+04032024\n"))
    assert_points(points, {"A1": [100.1234], "A2": [100.23456]})
    assert points.epochs == ["", "2024-03-04"]


def test_a_gsi_station_beside_a_sighting_does_not_take_the_target_s_id(tmp_path):
    station = "84..10+00001000 85..10+00002000"
    text = f"110001+0000000T 81..00+00003000 82..00+00004000 {station}\n110002+0000000U 21.322+00000000 {station}"
    assert_points(read(written(tmp_path, text)), {"T": [3, 4]})
    assert_points(read(written(tmp_path, text + " 16....+0000000S")), {"T": [3, 4], "S": [1, 2]})


def test_idx_follows_its_header(sample):
    points = sample("idx", notes=(notes := Notes()))
    assert_points(points, {"Süd, 1": [100.5, 200.25, 3.125], "8": [10, -20, NAN]})
    assert (points.codes, points.others) == (["BOLT", ""], [("class", ["FIX", "MEAS"])])
    assert points.epochs == ["2024-03-04T08:45:47.500", "2024-03-04T08:47:00"]
    assert "left out (1): 7." in notes.warned
    assert sample("idx", "MDY", "DMY").epochs[1] == "2024-04-03T08:47:00"
    assert sample("idx", "METRE", "FOOT").unit == FOOT


def test_sdr_is_read_by_columns(sample):
    points = sample("sdr")
    assert_points(points, {"0001": [100.5, 200.25, 3.125], "Süd": [-450000.1234567, 5600000.12345678, NAN]})
    assert (points.unit, points.codes, points.epochs) == (1, ["PILLAR", "BOLT"], ["", "2024-03-04T08:45:00"])


def test_sdr_follows_its_flags(sample):
    assert sample("sdr", "111111", "111121").points[0].tolist() == [200.25, 100.5, 3.125]
    assert sample("sdr", "111111", "121111").unit == FOOT
    assert sample("sdr", "111111", "121111\n13DU3:US Feet:").unit == US_FOOT
    assert sample("sdr", "08KI", "DDDD08KI").ids == ["0001"]
    assert sample("sdr", "00NM", "\x02\n00NM", "13TS", "\x0312345 \n13TS").ids == ["0001", "Süd"]


def test_sdr2x_has_narrow_columns(tmp_path):
    text = "00NMSDR20 V03-05        04-Mar-24 08:00 111111\n08KI0012200.250000100.5000003.12500000BOLT\n"
    assert_points(read(written(tmp_path, text)), {"0012": [100.5, 200.25, 3.125]})


def test_rw5_has_stored_points_stations_and_gnss(sample):
    points = sample("rw5", notes=(notes := Notes()))
    assert_points(points, {"Süd": [100.5, 200.25, 3.125], "2": [10, -20, 0], "3": [450000.5678, 5600000.1234, 102.5]})
    assert (points.codes, points.epochs) == (['BOLT, 5/8",N 1', "", "NAIL"], ["", "", "2024-03-04T08:45:47"])
    assert sigmas_at(points, 2) == [0.006, 0.008, 0.02]
    assert len(notes.warnings) == 1
    assert "left out (1): 9." in notes.warned
    assert sigmas_at(sample("rw5", ", NSDV:0.008, ESDV:0.006", ""), 2) == pytest.approx([0.00707, 0.00707, 0.02], 1e-3)


@pytest.mark.parametrize(("mode", "unit"), [("MO,AD0,UN0", FOOT), ("--MO,AD0,UN2", US_FOOT), ("--", None)])
def test_rw5_units(sample, mode, unit):
    assert sample("rw5", "MO,AD0,UN1", mode, notes=(notes := Notes())).unit == unit
    assert ("names no unit" in notes.warned) == (unit is None)


def test_landxml_has_the_northing_first(sample):
    points = sample("landxml", notes=(notes := Notes()))
    assert_points(points, {"Süd": [100.5, 200.25, 3.125], "2": [10, -20, NAN]})
    assert (points.unit, points.crs, points.codes, notes.warnings) == (1, "EPSG:25832", ["BOLT", ""], [])
    assert (points.epochs, points.others) == (["2024-03-04T08:45:47", ""], [("description", ["a & b", ""])])


@pytest.mark.parametrize(
    ("units", "unit", "height"),
    [
        ('Imperial linearUnit="USSurveyFoot" elevationUnit="feet"', US_FOOT, 3.125),
        ('Imperial linearUnit="foot"', FOOT, 3.125),
        ('Metric linearUnit="millimeter" elevationUnit="meter"', 0.001, 3125),
    ],
)
def test_landxml_units(sample, units, unit, height):
    points = sample("landxml", 'Metric linearUnit="meter"', units)
    assert (points.unit, points.points[0, 2]) == (unit, height)


def test_rtklib_has_the_latitude_first(sample):
    points = sample("rtklib")
    assert (points.ids, points.kind, points.crs) == (["rover"] * 2, "geographic", "EPSG:4979")
    assert (points.points[0].tolist(), sigmas_at(points, 0)) == ([8.25, 50.5, 150.125], [0.006, 0.008, 0.02])
    assert points.epochs == ["2024-03-04T08:45:47.500", "2024-03-04T08:45:48"]
    assert sample("rtklib", "/ellipsoidal", "/geodetic").crs == "EPSG:4326"


@pytest.mark.parametrize("separator", ["  ", ",", "\t"])
@pytest.mark.parametrize(
    ("names", "cells", "kind", "place"),
    [
        (
            "latitude(d'\") longitude(d'\") height(m) Q sdn(m) sde(m)",
            "-0 30 36.0 8 15 00.0 9",
            "geographic",
            [8.25, -0.51],
        ),
        ("x-ecef(m) y-ecef(m) z-ecef(m) Q sdy(m) sdx(m)", "4000000.5 600000.5 9", "geocentric", [4000000.5, 600000.5]),
        ("e-baseline(m) n-baseline(m) u-baseline(m) Q sdn(m) sde(m)", "1.5 -2.5 9", "grid", [1.5, -2.5]),
    ],
)
def test_rtklib_in_its_other_forms(tmp_path, separator, names, cells, kind, place):
    text = f"% UTC {names} vn(m/s)\n2304 117947.000 {cells} 1 0.002 0.001 0.5\n".replace(" ", separator)
    points = read(written(tmp_path, text.replace(f"%{separator}", "%  ")))
    assert_points(points, {"survey": [*place, 9]})
    assert (points.kind, points.epochs, points.sigmas["sx"][0]) == (kind, ["2024-03-04T08:45:47"], 0.001)


def test_tenv3_adds_whole_metres_and_the_rest(sample):
    points = sample("tenv3")
    assert points.points.tolist() == [[-571.25, -2460598.125, 519.5], [-570.99, -2460598.126, 519.5]]
    assert (points.epochs, sigmas_at(points, 1)) == (["1999-12-31", "2000-01-01"], [0.001, 0.002, 0.004])


def test_tenv_has_offsets(tmp_path):
    points = read(written(tmp_path, "ABCD 00JAN01 2000.0014 51544 1042 6 0.1 -0.2 0.3 1.5 0.001 0.002 0.004 0 0 0"))
    assert_points(points, {"ABCD": [0.1, -0.2, 0.3]})
    assert sigmas_at(points, 0) == [0.001, 0.002, 0.004]


def test_emlid_prefers_the_grid(sample):
    points = sample("emlid")
    assert_points(points, {"Süd 1": [450000.5, 5600000.25, 102.5], "2": [450010.5, 5600020.25, 103.5]})
    assert (points.unit, points.codes, sigmas_at(points, 0)) == (1, ["BOLT", ""], [0.006, 0.008, 0.02])
    assert points.epochs[0] == "2024-03-04T08:45:47.500+01:00"
    assert dict(points.others)["Description"] == ["a, b", ""]
    assert sample("emlid", "zone 32N", "zone 32N (ftUS) + NAVD88 height (ftUS)").unit == US_FOOT
    assert sample("emlid", ",m,", ",ft,").unit is None
    assert dict(sample("emlid", "a, b", "a\nb").others)["Description"] == ["a\nb", ""]


def test_emlid_without_a_grid_is_in_degrees(sample):
    points = sample("emlid", "450000.5,5600000.25,102.5", ",,", "450010.5,5600020.25,103.5", ",,")
    assert_points(points, {"Süd 1": [8.25, 50.5, 150.125], "2": [8.26, 50.6, 151.125]})
    assert (points.kind, points.unit) == ("geographic", 1)


def test_emlid_after_a_spreadsheet(tmp_path, sample):
    text = SAMPLES["emlid"].replace(",", ";").replace(".", ",").replace("450000,5", "450.000,5")
    assert read(written(tmp_path, text)).points.tolist() == sample("emlid").points.tolist()


def test_georeferencer_points_are_numbered(sample):
    points = sample("georeferencer", "-2.5,1", "-2.5,0", notes=(notes := Notes()))
    assert_points(points, {"1": [450000.5, 5600000.25], "2": [450100.5, 5600200.25]})
    assert (points.crs, dict(points.others)["sourceY"]) == ("EPSG:25832", ["-20.5", "-2.5"])
    assert "field enable: 2." in notes.warned


@pytest.mark.parametrize(
    ("name", "old", "new", "line"),
    [
        ("rtklib", "150.1350   1", "150.1350   2", 6),
        ("emlid", "0.011,m,FIX", "0.011,m,FLOAT", 3),
        ("rw5", "FIXED", "FLOAT", 8),
    ],
)
def test_a_float_solution_is_kept_and_warned_of(sample, name, old, new, line):
    assert sample(name, old, new, notes=(notes := Notes())).ids == sample(name).ids
    assert f"sigmas (1): {line}." in notes.warned


@pytest.mark.parametrize(
    "text",
    [
        "110001+00000013 21.322+03496940 22.322+09364360 31..00+00030485\n",
        "00NMSDR33 V04-04.02     04-Mar-24 08:00 111111\n02TP               1\n09F1               1               2",
        "MO,AD0,UN1\nOC,OP1\nSS,OP1,FP9,AR10.0000,ZE90.0000,SD45.000\n",
        "HEADER\nUNITS\nLINEAR METRE\nEND UNITS\nEND HEADER\nTHEODOLITE\nSLOPE(TgtNo, Hz)\n1, 2.0;\nEND SLOPE\n",
        '<LandXML><Survey><ObservationGroup><RawObservation horizAngle="1"/></ObservationGroup></Survey></LandXML>',
    ],
)
def test_raw_observations_are_named_as_such(tmp_path, text):
    with pytest.raises(InputError, match="raw observations only.* Adjust them first"):
        read(written(tmp_path, text))


@pytest.mark.parametrize(
    ("name", "old", "new", "line"),
    [
        ("gsi", "81..00+00110500", "81..00+0110500", 3),
        ("gsi", "81..00+00110500", "81..02+00110500", 3),
        ("gsi", "82..00-00220250 ", "", 3),
        ("gsi", "-00000002 18....+24300000 19....+02291405", "-0000", 6),
        ("idx", "200.250000", "200,250000", 10),
        ("idx", "CLASS)", "CLASS", 9),
        ("idx", "METRE", "FATHOM", 4),
        ("sdr", " 111111", "", 1),
        ("sdr", "08KI ", "08KI", 5),
        ("rw5", "N 200.2500", "N 200,2500", 3),
        ("rw5", "SP,PNSüd", "S?P,PNSüd", 3),
        ("rw5", "UN1", "UN7", 2),
        ("landxml", "-20 10", "-20", 7),
        ("rtklib", "50.500000100", "150.500000100", 6),
        ("rtklib", "2024/03/04 08:45:48", "2024/13/04 08:45:48", 6),
        ("tenv3", "00JAN01", "00JAN02", 3),
        ("tenv3", "6 -70.1", "6 -70.2", 3),
        ("emlid", "450010.5", "450010,5", 3),
        ("emlid", "450010.5", '"450,010"', 3),
        ("emlid", "0.007", "-0.007", 3),
        ("georeferencer", "450100.5", "nan", 4),
    ],
)
def test_damage_is_named_with_its_line(sample, name, old, new, line):
    with pytest.raises(InputError, match=f"^Line {line} is not valid"):
        sample(name, old, new)


@pytest.mark.parametrize(
    "text",
    [
        "id,x,y\n1,2,3\n",
        "A 1.0 2.0\nB 2.0 5.0\n",
        "covariance\nA 1.0 2.0\n",
        "110001+00000001 100.000 200.000\n",
        "110001-00000001\n110002-00000002 12345678 12345678\n",
        "HEADER\nP1 100.0 200.0\n",
        "% GPST survey\n% id latitude(deg) longitude(deg)\n1 50.0 8.0\n",
        "SP,100.0,200.0\nOC,101.0,201.0\nMO,1.0,2.0\nJB,3.0,4.0\n",
        "Name,Easting,Northing,Elevation,Longitude,Latitude\n1,2,3,4,5,6\n",
        "id,mapX,mapY,pixelX,pixelY\nA,1,2,3,4\n",
        "P1\tX\t100.125\t5\n",
        "ABCD 00JAN01 2000.0014 51544 100.0 200.0\n",
        "<id> <x> <y>\n1 2 3\n",
        "",
    ],
)
def test_an_ordinary_list_is_left_to_the_list_reader(tmp_path, text):
    assert readers_of(written(tmp_path, text)) == []


def test_no_real_list_is_claimed(shared):
    paths = [*shared.glob("lists/*"), *shared.glob("te*/*.csv"), shared / "instruments" / "monitoring.csv"]
    assert len(paths) > 10
    assert [path.name for path in paths if readers_of(path)] == []
