"""Lists of angles, of heights, with times, with a column an epoch and with two systems. The values are planted."""

import math
import re
import zipfile

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lists import Reader
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from helmert_plugin.core.errors import InputError
from helmert_plugin.formats.lists.gdal_options import gdal_options
from helmert_plugin.outputs.imported import list_fields
from helmert_plugin.resources import ROOT

DATA = ROOT / "tests" / "data"
NAN = math.nan


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path / "list")


def records(result):
    return sorted(zip(result.ids, result.epochs, *result.points.T.tolist()))


# 45°15'36.9" is 45.26025, 19°50'24.9" is 19.84025, and the second point lies at 0°30'09" S, 0°15'09" W.
PLACES = [[19.84025, 45.26025, 82.1], [-0.2525, -0.5025, 12.5]]
ANGLES = {
    "symbols": ("45°15'36.9\"N;19°50'24.9\"E", "0°30'09.0\"S;0°15'09.0\"W"),
    "primes": ("45°15′36.9″N;19°50′24.9″E", "0°30′09″S;0°15′09″W"),
    "lookalikes": ("45º15’36.9”n;19º50’24.9”e", "0º30’09”s;0º15’09”w"),
    "symbols and spaces": ("45° 15' 36.9\" N;19° 50' 24.9\" E", "0° 30' 09.0\" S;0° 15' 09.0\" W"),
    "symbols and signs": ("+45°15'36.9\";19°50'24.9\"", "-0°30'09\";−0°15'09\""),
    "letter first": ("N45°15'36.9\";E019°50'24.9\"", "S0°30'09\";W000°15'09\""),
    "letter apart": ("N 45 15 36.9;E 19 50 24.9", "S 0 30 09.0;W 0 15 09.0"),
    "spaces": ("45 15 36.9;19 50 24.9", "-0 30 09;-0 15 09"),
    "colons": ("45:15:36.9;19:50:24.9", "-0:30:09;-0:15:09"),
    "colons and letters": ("45:15:36.9 N;19:50:24.9 E", "0:30:09 S;0:15:09 W"),
    "dashes": ("45-15-36.9N;19-50-24.9E", "0-30-09S;0-15-09W"),
    "PROJ": ("45d15'36.9\"N;19d50'24.9\"E", "0d30'9\"S;0d15'9\"W"),
    "decimal minutes": ("45°15.615'N;19°50.415'E", "0°30.15'S;0°15.15'W"),
    "decimal degrees": ("45.26025°;19.84025°", "-0.5025°;-0.2525°"),
    "decimal degrees and letters": ("45.26025 N;19.84025 E", "0.5025 S;0.2525 W"),
}


@pytest.mark.parametrize("angles", ANGLES.values(), ids=ANGLES)
@pytest.mark.parametrize(("separator", "mark"), [(";", ","), (",", "."), ("\t", "."), (" ", "."), ("   ", ",")])
def test_angles_in_every_spelling(read, angles, separator, mark):
    text = "Point;Lat;Lon;H\nT1;{};82.1\nT2;{};12.5".format(*angles)
    result = read(text.replace(".", mark).replace(";", separator))
    assert_allclose(result.points, PLACES, rtol=0, atol=1e-12)
    assert (result.ids, result.kind, result.others, read.warnings) == (["T1", "T2"], "geographic", [], [])


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("T1;{};82.1\nT2;{};12.5".format(*ANGLES["symbols"]), {}),
        ("T1 {} 82.1\nT2 {} 12.5".format(*ANGLES["letter apart"]).replace(";", " "), {}),
        ("{};82.1\n{};12.5".format(*ANGLES["symbols"]), {}),
        ("Nr;X;Y;H\nT1;{};82.1\nT2;{};12.5".format(*ANGLES["symbols"]), {}),
        ("T1 45 15 36.9 19 50 24.9 82.1\nT2 -0 30 9 -0 15 9 12.5", {"columns": "id,y,x,z"}),
        ("Nr,Lat deg,min,sec,Lon deg,min,sec,H\nT1,45,15,36.9,19,50,24.9,82.1\nT2,-0,30,9,-0,15,9,12.5", {}),
        ("Nr,Lat,NS,Lon,EW,H\nT1,45.26025,N,19.84025,E,82.1\nT2,0.5025,S,0.2525,W,12.5", {}),
        ("Nr;GPS Latitude;GPS Longitude;Z_Elevation\nT1;45.26025;19.84025;82.1\nT2;-0.5025;-0.2525;12.5", {}),
        ("Nr;Breite;Länge;Höhe\nT1;45.26025;19.84025;82.1\nT2;-0.5025;-0.2525;12.5", {}),
        ("Nr;Lat;Lon;H\nT1;45.15369;19.50249;82.1\nT2;-0.3009;-0.1509;12.5", {"angles": "packed"}),
        ("T1;19.50249;45.15369;82.1\nT2;-0.1509;-0.3009;12.5", {"angles": "packed", "columns": "id,x,y,z"}),
        ("Nr;lat_dms;lon_dms;H\nT1;45.15369;19.50249;82.1\nT2;-0.3009;-0.1509;12.5", {}),
        ("Nr;Lat DD.MMSS;Lon DD.MMSS;H\nT1;45.15369N;19.50249E;82.1\nT2;0.3009S;0.1509W;12.5", {}),
        ("# Angles in DDD.MMSSsss\nNr;Lat;Lon;H\nT1;45.15369;19.50249;82.1\nT2;-0.3009;-0.1509;12.5", {}),
        ("Nr;Lat (DMS);Lon (DMS);H\nT1;45.26025;19.84025;82.1\nT2;-0.5025;-0.2525;12.5", {"angles": "decimal"}),
    ],
)
def test_lists_of_angles(read, content, options):
    assert_allclose(read(content, **options).points, PLACES, rtol=0, atol=1e-12)


def test_packed_angles_that_have_lost_their_last_zeros(read):
    assert_allclose(
        read("id;lat;lon\nA;45.15;19.3\nB;4.5E+01;19.0009", angles="packed").points, [[19.5, 45.25], [19.0025, 45]]
    )


def test_degrees_and_decimal_minutes_with_no_symbol(read):
    assert_allclose(read("Nr,Lat,Lon,H\nT1,45 15.615,19 50.415,82.1").points, PLACES[:1])
    assert read("007 1.000,000 5.000,000").points.tolist() == [[1000, 5000]]


def test_decimal_degrees_that_look_packed_get_a_warning(read):
    packed = (DATA / "cases" / "angles_packed.csv").read_text().replace(" (DD.MMSS)", "")
    for content in (packed, packed.split("\n", 1)[1]):
        read(content)
        assert "Set ANGLES" in read.warned
    for content, angles in ((packed, "decimal"), (packed.replace("45.1554", "45.1574"), "automatic")):
        assert read(content, angles=angles).points[0, 1] == 45.1536
        assert not read.warnings


def test_an_angle_in_another_column_stays_text(read):
    result = read("id;x;y;azimuth;zenith\nA;100.5;200.5;45°15'36\";89°50'24\"")
    assert (result.kind, result.others[0]) == ("grid", ("azimuth", ["45°15'36\""]))


REFUSED = {
    "minutes of 60": ("id;lat;lon\nA;45 15 36;19 50 24\nB;45 60 36;19 50 24", {}, "Line 3 has “45 60 36”"),
    "damaged among spaces": (
        "id lat lon\nA 45 15 36.5 19 50 24.5\nB 45 15 76.5 19 50 24.5\nC 45 15 37.5 19 50 24.5",
        {},
        "Line 3 ",
    ),
    "not packed": ("id;lat;lon\nA;45.2675;19.5024", {"angles": "packed"}, "Line 2 has “45.2675”.*ANGLES"),
    "sign and letter": ("id;lat;lon\nA;45°15'N;19°50'E\nB;-45°15'S;19°50'E", {}, "Line 3 "),
    "letter against header": ("id;lon;lat\nA;45°15'N;19°50'E", {}, "cannot be a longitude"),
    "latitude over 90": ("id;lat;lon\nA;151.21;-33.86", {}, "“151.21” in column 2, which cannot be a latitude"),
    "the same by COLUMNS": ("A;-33.86;151.21", {"columns": "id,x,y", "crs_angles": "degree"}, "be a latitude"),
    "which angle is which": ("T1;45 15 36.9;19 50 24.9", {}, "COLUMNS"),
    "angles in six columns": ("T1 45 15 36.9 19 50 24.9", {}, "COLUMNS"),
    "one year for all": ("M1 2024.25 1000.123 2000.456\nM2 2024.25 1050.321 2010.654", {}, "COLUMNS"),
    "one station's years": ("M1 2024.25 1000.123 2000.456\nM1 2024.75 1000.125 2000.455", {}, "COLUMNS"),
    "Julian days": ("A 60401.5 10.5 20.5\nB 60401.5 30.5 40.5\nA 60409.5 10.5 20.5\nB 60409.5 30.5 40.5", {}, "COL"),
    "heights with no dates": ("BM;First;Second;Third\nR1;101.530;101.531;101.529\nR2;98.1;98.1;98.102", {}, "COLUMNS"),
    "dates as day numbers": ("BM;45028;45208\nR1;101.530;101.531\nR2;98.100;98.102", {}, "COLUMNS"),
    "a height and its sigma": ("R1 101.5302 0.0003\nR2 101.5420 0.0004", {}, "COLUMNS"),
    "a slipped sigma": ("id;x;y;;sx;sy\nA;1.5;2.5;;0.1;0.2\nB;1.5;2.5;0.1;0.2", {}, "Line 3 does not fit"),
    "height or sigma": ("Nr H sH\nR1 101.53 0.001\nR2 0.001", {}, "Line 3 does not fit"),
    "a damaged date": ("BM 2023-04-12 2023-N4-14-45\nR1 1.5 1.5 1.5\nR2\nR3 2.5 2.5 2.5", {}, "Line 2 does not fit"),
    "a damaged height": ("Benchmark;Height\nR1;101.53\nR2;101.5x", {}, "Line 3 "),
    "a damaged epoch": ("BM;2023-04-12;2023-10-09\nR1;101.53;lost\nR2;98.1;98.1", {}, "Line 2 has “lost” in column 3"),
    "which epoch is missing": ("BM 2023-04-12 2023-10-09\nR1 101.53 101.54\nR2 98.1", {}, "Line 3 does not fit"),
    "half a position": ("id;E 2023;N 2023;E 2024;N 2024\nA;1.5;2.5;1.5;", {}, "Line 2 has “” in column 5"),
    "one date twice": ("BM;2023-04-12;2023-04-12;2023-10-09\nR1;1.5;1.5;1.5", {}, "Line 1 .*COLUMNS"),
    "dates with no axes": ("P;2023-04-12;;2023-10-09\nA;1000.5;5000.5;1000.5;5000.5", {}, "Line [12] "),
    "systems, not years": ("Nr;X 1965;Y 1965;X 2000;Y 2000\nA;5400.5;4600.5;5790000.5;7500000.5", {}, "COLUMNS"),
    "two systems": ("A 100.5 200.5 4100.5 5200.5\nN 150.5 250.5", {}, "set to id,x,y and to id,-,-,x,y"),
    "two named systems": ("Nr;x;y;N;E\nA;100.5;200.5;5200.5;4100.5", {}, "set to id,x,y and to id,-,-,y,x"),
    "half of the second": ("A;1.5;2.5;3.5;4.5\nB;1.5;2.5;3.5", {"columns": "id,-,-,x,y"}, "Line 2 has “” in column 5"),
    "neither system": ("A;1.5;2.5;3.5;4.5\nB;;\nC;1.5;2.5;3.5;4.5", {"columns": "id,-,-,x,y"}, "Line 2 has “”"),
}


@pytest.mark.parametrize(("content", "options", "message"), REFUSED.values(), ids=REFUSED)
def test_what_the_values_contradict_is_refused(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("T1,-33.8612345,151.2112345\nT2,-33.8612945,151.2118345", "set COLUMNS to id,y,x"),
        ("Name,Lat,Lon\nT1,4515.600,01950.400", "“4515.600” is no angle"),
        ("R1 2024.25 101.53\nR2 2024.25 102.5", "may hold decimal years"),
    ],
)
def test_what_the_values_put_in_doubt_gets_a_warning(read, content, warning):
    read(content)
    assert warning in read.warned


def test_years_need_no_order_and_points_may_miss_an_epoch(read):
    result = read("A 2024.75 1.5 2.5\nA 2024.25 1.5 2.5\nB 2024.25 3.5 4.5\nC 2024.25 5.5 6.5")
    assert records(result)[:3] == [("A", "2024.25", 1.5, 2.5), ("A", "2024.75", 1.5, 2.5), ("B", "2024.25", 3.5, 4.5)]


def test_a_value_over_90_is_the_longitude(read):
    assert read("A;-33.86;151.21", crs_angles="degree").points.tolist() == [[151.21, -33.86]]
    read("A;45.26;19.84", crs_angles="degree")
    assert "id,y,x" in read.warned


@pytest.mark.parametrize(
    ("line", "epochs"),
    [
        ("{id} {time} {x} {y}", {"2024.25": "2024.25", "2024.75": "2024.75"}),
        ("{id} {x} {y} {time}", {"2024.25": "2024.25", "2024.75": "2024.75"}),
        ("{id};{time};{x};{y}", {"1.4.2024": "2024-04-01", "1.10.2024": "2024-10-01"}),
        ("{time},{id},{x},{y}", {"04/01/2024": "2024-04-01", "10/21/2024": "2024-10-21"}),
        ("{id} {time} {x} {y}", {"2024/04/01 8:15": "2024-04-01T08:15", "2024/04/01 20:15": "2024-04-01T20:15"}),
        ("{id};{x};{y};{time}", {"04/01/2024": "04/01/2024", "05/01/2024": "05/01/2024"}),
        ("{id};{x};{y};{time}", {"1 Apr 2024 12:15 AM": "2024-04-01T00:15", "2024-04-01 1:15 PM": "2024-04-01T13:15"}),
    ],
)
def test_a_time_is_no_coordinate(read, line, epochs):
    points = [("M1", 1000.123, 2000.456), ("M2", 1050.321, 2010.654)]
    result = read("\n".join(line.format(id=i, x=x, y=y, time=time) for time in epochs for i, x, y in points))
    assert records(result) == sorted((i, epoch, x, y) for epoch in epochs.values() for i, x, y in points)


@pytest.mark.parametrize(
    "content",
    [
        "A 2000.123 1000.456 100.5\nB 2024.250 1010.654 101.5",
        "AA 2000 2001\nBB 2004 2004",
        "BM 2000.5 2010.5\nA 2005.5 2012.5",
        "AA 1995.09 1995.87\nBB 1995.11 1995.86",
        "A 2000.000 1000.000 100.5\nB 2000.000 1010.000 101.5",
        "A 2000.123 1000.45 2010.5\nB 2024.250 1010.6 2011.5\nA 2000.125 1000.45 2010.502\nB 2024.252 1010.6 2011.51",
    ],
)
def test_a_grid_that_begins_at_2000_is_no_list_of_years(read, content):
    assert read(content).points.tolist() == [list(map(float, line.split()[1:])) for line in content.split("\n")]
    assert not read.warnings


@pytest.mark.parametrize(("name", "fields"), [("Date", ["Date", "epoch"]), ("epoch", ["epoch"]), ("Epoch", ["Epoch"])])
def test_a_column_of_times_keeps_its_name(read, name, fields):
    assert list_fields(read(f"id;x;y;{name}\nA;1.5;2.5;2024-04-01"))[0].names() == ["point_id", *fields]


@pytest.mark.parametrize(
    "header",
    ["Point/ID;X/Easting;Y/Northing;Z/Altitude", "Name;R/Rechtswert;H/Hochwert;Höhe / Z", "id;E|X;N|Y;H/Z [m]"],
)
def test_compound_names(read, header):
    assert read(header + "\nA;1.5;2.5;3.5").points.tolist() == [[1.5, 2.5, 3.5]]
    assert not read.warnings


@pytest.mark.parametrize(
    "content",
    [
        "ID\tE\tN\tH\nK1\t\t1.5\t2.5\t3.5\nLong name\t4.5\t\t\t5.5\t6.5",
        "ID\t\tE\t\tN\t\tH\nK1\t1.5\t2.5\t3.5\nLong name\t4.5\t5.5\t6.5",
        "K1\t\t1.5\t2.5\t3.5\nLong name\t4.5\t5.5\t6.5",
    ],
)
def test_tabs_that_only_line_values_up(read, content):
    assert read(content).points.tolist() == [[1.5, 2.5, 3.5], [4.5, 5.5, 6.5]]


def test_a_blank_between_tabs_stays_a_blank(read):
    result = read("ID\tE\tN\tH\tsx\nA\t1.5\t2.5\t\t0.1\nB\t4.5\t5.5\t6.5\t")
    assert_array_equal(result.points[:, 2], [NAN, 6.5])
    result = read("ID\tE\tN\t\tRemark\nA\t1.5\t2.5\tx\t\nB\t4.5\t5.5\t\twall")
    assert result.others == [("column_4", ["x", ""]), ("Remark", ["", "wall"])]


@pytest.mark.parametrize(
    ("content", "columns"),
    [
        ("Benchmark;Height\nBM;100\nR 2;101,5302\nR3;\nR4;98", ""),
        ("Levelling, spring 2024\nPunkt\tHöhe [m]\nBM\t100.000\nR 2\t101.5302\nR3\t-\nR4\t98.0", ""),
        ("No,Benchmark,Reduced level,Remark\n1,BM,100.0,wall\n2,R 2,101.5302,\n3,R3,,lost\n4,R4,98.0,", ""),
        ("Point ID   H [m]\nBM       100.0000\nR 2      101.5302\nR3\nR4        98.0000", ""),
        ("Height,Nr\n100.0,BM\n101.5302,R 2\n,R3\n98.0,R4", ""),
        ("BM;100.0\nR 2;101.5302\nR3;\nR4;98.0", ""),
        ("7;BM;100.0;3.5\n7;R 2;101.5302;3.5\n7;R3;;3.5\n7;R4;98.0;3.5", "-,id,z"),
    ],
)
def test_heights_alone(read, content, columns):
    result = read(content, columns=columns)
    assert result.ids == ["BM", "R 2", "R3", "R4"]
    assert_array_equal(result.points, [[100], [101.5302], [NAN], [98]])
    assert "no height" in read.warned


@pytest.mark.parametrize("sigma", ["sH [mm]", "sigma [mm]", "mH_mm", "SD (mm)"])
def test_heights_with_sigmas_and_dates(read, sigma):
    result = read(f"Nr;Datum;H;{sigma}\n1;12.04.2023;101.5302;0.3")
    assert records(result) == [("1", "2023-04-12", 101.5302)]
    assert_allclose(result.sigmas["sz"], [0.0003])


DATES = ["2023-04-12", "2023-10-19"]


@pytest.mark.parametrize(
    ("header", "epochs"),
    [
        ("Benchmark;2023-04-12;2023-10-19", DATES),
        (";12.04.2023;19.10.2023", DATES),
        ("Levelling 2022 to 2023\nNr;12/04/2023;19/10/2023\n;m;m", DATES),
        ("Point;H 2023-04-12 [m];H 2023-10-19 [m]", DATES),
        ("Point;z_20230412;z_20231019", DATES),
        ("Point;20230412;20231019", DATES),
        ("Point;12 Apr 2023;19 Oct 2023", DATES),
        ("Point;E0 12.04.2023;E1 19.10.2023", DATES),
        ("Punkt;NM 12.04.2023;1. FM 19.10.2023", DATES),
        ("Reper;Pomiar I (12.04.2023);19.10.2023 r.", DATES),
        ("Punkt;März 2023;Okt 2023", ["2023-03", "2023-10"]),
        ("Punkt;Höhe 03/2023;Höhe 10/2023", ["2023-03", "2023-10"]),
        ("Benchmark;2022;2023", ["2022", "2023"]),
        ("Pillar;2023.28;2023.8", ["2023.28", "2023.8"]),
        ("Point;Epoch 2022;Epoch 2023", ["2022", "2023"]),
    ],
)
def test_wide_tables_of_heights(read, header, epochs):
    result = read(header + "\n1;101.5302;101.5301\n2;;98.25\n3;99.5;-")
    first, second = epochs
    assert records(result) == [
        ("1", first, 101.5302),
        ("1", second, 101.5301),
        ("2", second, 98.25),
        ("3", first, 99.5),
    ]
    assert not read.warnings


@pytest.mark.parametrize(
    "content",
    [
        "Point ID  2023-04-12  2023-10-19\nR1          101.5302    101.5301\nR2                       98.2500",
        "Date;R1;R2\n12.04.2023;101.5302;\n19.10.2023;101.5301;98.25",
    ],
)
def test_aligned_and_turned_tables_of_heights(read, content):
    assert records(read(content)) == [("R1", DATES[0], 101.5302), ("R1", DATES[1], 101.5301), ("R2", DATES[1], 98.25)]


@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize("axes", ["NE", "NEH"])
@pytest.mark.parametrize("form", ["{axis}_{date}", "{date}_{axis}", "{axis} {date}", "two lines"])
def test_wide_tables_of_coordinates(read, form, axes, separator):
    size = len(axes)
    lines = [["Point", *(form.format(axis=axis, date=date) for date in DATES for axis in axes)]]
    if form == "two lines":
        lines = [["Point", DATES[0], *[""] * (size - 1), DATES[1]], ["Nr", *axes * 2]]
    lines.append(["A", *["2000.5", "1000.5", "80.5"][:size], *["2000.502", "1000.501", "80.497"][:size]])
    result = read("\n".join(map(separator.join, lines)))
    expected = [("A", DATES[0], 1000.5, 2000.5, 80.5), ("A", DATES[1], 1000.501, 2000.502, 80.497)]
    assert records(result) == [each[: 2 + size] for each in expected]


@pytest.mark.parametrize(
    ("header", "sigmas"),
    [
        ("H 2022;sH 2022 [mm];H 2023;sH 2023 [mm]", [0.0003, 0.0005]),
        ("2022-04-12;sigma [mm];2023-04-12;sigma [mm]", [0.0003, 0.0005]),
        ("H 2022;sH 2022 [mm];2023-04-12;dH", [0.0003, NAN]),
        ("H 2022;sH [mm];H 2023;dH", [0.0003, 0.0003]),
    ],
)
def test_the_sigmas_and_attributes_of_a_wide_table(read, header, sigmas):
    result = read(f"Nr;Place;{header}\nR1;crest;101.53;0.3;101.52;0.5")
    assert_allclose(result.sigmas["sz"], sigmas)
    assert result.others[0] == ("Place", ["crest", "crest"])


def test_the_columns_that_the_log_offers_for_a_wide_table_work(read):
    content = "Nr;X 2022;Y 2022;X 2023;Y 2023\nA;20.5;10.5;20.6;10.6"
    read(content)
    swapped = re.search(r"set COLUMNS to (\S+)\.", read.said)[1]
    assert records(read(content, columns=swapped)) == [("A", "2022", 10.5, 20.5), ("A", "2023", 10.6, 20.6)]

    content = "Nr;E;N;2023-04-12;2023-10-19\nA;10.5;20.5;80.5;80.4"
    assert [name for name, _ in read(content).others] == DATES
    heights = re.search(r"set COLUMNS to (\S+)\.", read.said)[1]
    assert records(read(content, columns=heights)) == [
        ("A", DATES[0], 10.5, 20.5, 80.5),
        ("A", DATES[1], 10.5, 20.5, 80.4),
    ]


def test_nothing_leaves_a_wide_table_in_silence(read):
    read("BM;2023-04-12;2023-10-19;2024-14-45\nR1;1.5;1.5;1.5\nR2;;;\nR3;2.5;2.5;2.5")
    assert "“2024-14-45”" in read.warned and "3 “R2;;;”" in read.warned
    read("BM;maj 2023;lipiec 2023;marzec 2024\nR1;1.5;1.5;1.5")
    assert "“lipiec 2023”" in read.warned


def test_columns_pick_one_epoch_of_a_wide_table(read):
    assert read("Benchmark;2022;2023\nR1;1.5;2.5", columns="id,-,z").points.tolist() == [[2.5]]


@pytest.mark.parametrize(
    "content",
    [
        "Period;2023-04-12;2023-10-19\nA;100.5;5200.5",
        "Epochs: 2023-04-12 2023-10-19\nA 100.5 200.5",
        "Survey 2023 to 2024\nA 100.5 200.5 10.5",
        "# 12.04.2023 19.10.2023\nA 100.5 200.5",
    ],
)
def test_a_title_with_two_dates_makes_no_wide_table(read, content):
    result = read(content)
    assert (result.points[0, 0], result.epochs) == (100.5, None)


@pytest.mark.parametrize(
    "title",
    [
        "Survey 12.04.2023 19.10.2023",
        "Dam;2023-04-12;2023-10-19",
        ";12.04.2023;19.10.2023",
        "Station 2023-04-12 2023-10-19",
        "Point list 2023-04-12 2023-10-19",
        "Site;E1;E2",
    ],
)
def test_a_title_like_a_wide_header_leaves_a_small_grid_a_grid(read, title):
    points = "\nA;100.0;100.0\nB;112.5;104.5\nC;103.5;118.5".replace(";", ";" if ";" in title else " ")
    result = read(title + points)
    assert (result.points.tolist(), result.epochs) == ([[100, 100], [112.5, 104.5], [103.5, 118.5]], None)


@pytest.mark.parametrize(
    ("header", "first", "columns"),
    [
        ("Pillar;2023-04-12;2023-10-19", 0.0, ""),
        ("Point;2023-04-12;2023-10-19", -1.5, ""),
        ("Pillar;2023-04-12 [mm];2023-10-19 [mm]", -1.5, ""),
        ("Pillar;2023-04-12;2023-10-19", -1.5, "id,z,z"),
    ],
)
def test_settlements_in_millimetres(read, header, first, columns):
    content = f"{header}\nA;{first};-7.5\nB;{first};-12.5"
    assert read(content, columns=columns).points[:, 0].tolist() == [first, first, -7.5, -12.5]
    if columns:
        read(content)
        assert f"set COLUMNS to {columns}." in read.warned


@pytest.mark.parametrize(
    "header",
    [
        "Punkt;Epoch 1;Epoch 2",
        "Point;E0;E1",
        "Nr;H1 [m];H2 [m]",
        "Punkt;Nullmessung;1. Folgemessung",
        "Reper;Pomiar I;Pomiar II",
        "Punkt;Höhe alt;Höhe neu",
    ],
)
def test_epochs_without_dates_become_no_coordinates(read, header):
    content = header + "\nR1;101,530;101,531\nR2;102,540;102,310\nR3;102,870;102,868\nR4;99,100;99,101"
    for columns in ("", "id,z,z"):
        with pytest.raises(InputError, match="Line 1 seems to name epochs, but gives no dates"):
            read(content, columns=columns)
    assert read(content, columns="id,-,z").points[:, 0].tolist() == [101.531, 102.31, 102.868, 99.101]


def test_one_large_settlement_does_not_make_heights_coordinates(read):
    with pytest.raises(InputError, match="which column is which"):
        read("R1;101.530;101.531\nR2;102.540;102.310\nR3;102.870;102.868\nR4;99.100;99.101")


@pytest.mark.parametrize(
    ("header", "first", "place"),
    [
        ("Lat (N);Long (W)", "37 30 00;122 15 00", [-122.25, 37.5]),
        ("Latitude S;Longitude E", "33.5;151.25", [151.25, -33.5]),
        ("Latitude;Longitude West", "37.5;-122.25", [-122.25, 37.5]),
        ("Lat (N/S);Lon (E/W)", "37.5;22.25", [22.25, 37.5]),
        ("Szerokość (w stopniach);Długość (w stopniach)", "52.5;21.25", [21.25, 52.5]),
    ],
)
def test_a_header_may_name_the_hemisphere(read, header, first, place):
    assert read(f"Point;{header}\nA;{first}").points.tolist() == [place]


def test_both_signs_under_a_named_hemisphere_are_refused(read):
    with pytest.raises(InputError, match="Line 1"):
        read("Point;Lat;Lon (W)\nA;51.5;0.25\nB;51.5;-0.25")


def test_names_from_german_and_american_offices(read):
    result = read("Lfd. Nr.;Messpunkt;Ost;Nord;Höhe ü. NHN [m]\n1;MP7;10,5;20,5;82,25")
    assert (result.ids, result.points.tolist()) == (["MP7"], [[10.5, 20.5, 82.25]])
    result = read("Point,E (m),N (m),sE (US survey feet),sN (sft)\nA,10.5,20.5,0.01,0.02")
    assert_allclose([result.sigmas["sx"], result.sigmas["sy"]], [[0.003048], [0.006096]], rtol=1e-5)


@pytest.mark.parametrize("marks", [",.", ".,"])
def test_commas_in_numbers_do_not_make_a_list_of_heights(read, marks):
    content = "007     1,000.500    5,000.250\nA       1,010.500   -5,020.250"
    result = read(content.translate(str.maketrans(",.", marks)))
    assert result.points.tolist() == [[1000.5, 5000.25], [1010.5, -5020.25]]


@pytest.mark.parametrize("separator", [" ", ";", "\t"])
@pytest.mark.parametrize("heading", ["", "New points\n"])
def test_two_systems_in_space_side_by_side(read, separator, heading):
    content = "A 100.5 200.5 10.5 4100.5 5200.5 80.5\nB 110.5 210.5 11.5 4110.5 5210.5 81.5\n".replace(" ", separator)
    content += heading + "N 105.5 205.5 12.5".replace(" ", separator)
    assert read(content, columns="id,x,y,z").points[:, 2].tolist() == [10.5, 11.5, 12.5]
    assert read(content, columns="id,-,-,-,x,y,z").points.tolist() == [[4100.5, 5200.5, 80.5], [4110.5, 5210.5, 81.5]]
    assert "were left out: N." in read.warned


def test_the_new_coordinates_of_an_output_win_over_the_old(read):
    result = read(
        "point_id,X,Y,H,sx,'=a,hm_x_1,hm_x,hm_y\n'=1+1,1.5,2.5,3.5,0.1,'@b,4.5,10.5,20.5\n-5,1,2,3,1,'c,4,5.5,6.5"
    )
    assert (result.ids, result.points.tolist(), result.sigmas) == (["=1+1", "-5"], [[10.5, 20.5], [5.5, 6.5]], {})
    assert result.others[4] == ("=a", ["@b", "'c"])


def test_an_xls_workbook_under_any_name(read):
    data = (DATA / "points.xls").read_bytes()
    result = read(data)
    assert (result.ids, result.points[0].tolist()) == (["007", "67.150", "A3"], [591294.92, 5255778.741, 785.5])
    assert records(read(data, sheet="levels"))[1:3] == [("R1", "2023-10-09", 101.5301), ("R2", "2023-04-12", 102)]
    with pytest.raises(InputError, match="damaged"):
        read(data[:2000])


def test_an_ods_workbook_under_any_name(read):
    def row(*cells):
        cell = '<table:table-cell office:value-type="{0}" office:{1}="{2}"><text:p>{2}</text:p></table:table-cell>'
        kinds = {"s": ("string", "string-value"), "d": ("date", "date-value"), "f": ("float", "value")}
        return f"<table:table-row>{''.join(cell.format(*kinds[c[0]], c[1:]) for c in cells)}</table:table-row>"

    rows = row("sBenchmark", "d2023-04-12", "d2023-10-19") + row("s007", "f101.5302", "f101.5301")
    body = f'<office:spreadsheet><table:table table:name="Levels">{rows}</table:table></office:spreadsheet>'
    with zipfile.ZipFile(read.path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml", f"<office:document-content><office:body>{body}</office:body></office:document-content>"
        )
    assert records(read(read.path.read_bytes())) == [("007", DATES[0], 101.5302), ("007", DATES[1], 101.5301)]


def test_a_missing_driver_is_named(read):
    driver = gdal.GetDriverByName("XLS")
    driver.Deregister()
    try:
        with pytest.raises(InputError, match="cannot read xls"):
            read((DATA / "points.xls").read_bytes())
    finally:
        driver.Register()


@pytest.mark.parametrize("absent", [[], ["GetThreadLocalConfigOption", "SetThreadLocalConfigOption"]])
def test_gdal_options_are_restored_with_the_calls_of_gdal_3_3_too(monkeypatch, absent):
    for name in absent:
        monkeypatch.delattr(gdal, name)
    with gdal_options(HELMERT_TEST="outer"):
        with gdal_options(HELMERT_TEST="inner"):
            assert gdal.GetConfigOption("HELMERT_TEST") == "inner"
        assert gdal.GetConfigOption("HELMERT_TEST") == "outer"
    assert gdal.GetConfigOption("HELMERT_TEST") is None


SOUND = [path.read_text(encoding="utf-8")[:400] for path in sorted((DATA / "cases").iterdir())] + [
    "Point;2023-04-12;;2023-10-19\n;E;N;E;N\nA;1.5;2.5;1.5;2.5\nB;3.5;4.5;;\n",
    "Date;R1;R2\n12.04.2023;101.5302;\n19.10.2023;101.5301;98.25\n",
    "T1 N 45 15 36.9 E 19 50 24.9 82.1\nT2 S 0 30 09.0 W 0 15 09.0 12.5\n",
]
EDITS = st.tuples(
    st.integers(0, 400), st.integers(0, 12), st.sampled_from(["", "", *";,\t \n#-.°'9xN", "1e308", "2024"])
)


@settings(derandomize=True, database=None, deadline=None, max_examples=400, suppress_health_check=list(HealthCheck))
@given(
    st.sampled_from(SOUND),
    st.lists(EDITS, min_size=1, max_size=3),
    st.sampled_from(["", "", "", "id,z", "id,-,-,x,y", "id,y,x,y,x", "id,z,z"]),
    st.sampled_from(["automatic", "automatic", "decimal", "packed"]),
)
def test_damage_gives_points_or_a_message_with_its_line(read, text, edits, columns, angles):
    for place, length, new in edits:
        start = place % (len(text) + 1)
        text = text[:start] + new + text[start + length :]
    try:
        result = read(text, columns=columns, angles=angles)
    except InputError as error:
        assert re.match(r"Line \d+ |COLUMNS is|The file holds no points", str(error))
    else:
        assert {len(column) for column in list_fields(result)[1]} == {len(result.points)} != {0}
        assert result.points.shape[1] == 1 or np.isfinite(result.points[:, :2]).all()
