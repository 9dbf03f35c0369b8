"""The list reader, on lists whose true values are planted."""

import math

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lists import Reader
from numpy.testing import assert_allclose, assert_array_equal

from helmert_plugin.core.errors import InputError
from helmert_plugin.formats.reader_log import ReaderLog
from helmert_plugin.formats.reading import read_points
from helmert_plugin.formats.settings import ListSettings
from helmert_plugin.outputs.imported import list_fields

NAN = math.nan
IDS = ["007", "67.150", "A3"]
POINTS = [[591294.92, 5255778.741, 785.5], [598602.926, 5254945.08, -2.25], [601809.3, 5255848.361, 12.125]]
BODY = "007;591294.92;5255778.741;785.5\n67.150;598602.926;5254945.08;-2.25\nA3;601809.3;5255848.361;12.125\n"
HEADER = "Nr;Easting;Northing;Height\n"


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path / "list.txt")


def assert_planted(result):
    assert result.ids == IDS
    assert_array_equal(result.points, POINTS)


def spaced(text):
    return text.replace(";", " ")


SPELLINGS = {
    "declared separator": "sep=:\n" + BODY.replace(";", ":"),
    "titles": "Dam survey 2024\nDate;12.05.2024\nPoints;3\n\n" + BODY,
    "settings": "EPSG:25832\nScale factor: 0.9996\n" + BODY,
    "titles over spaces": "Dam survey 2024\nMeasured on 12.05.2024 at 10:15\n" + spaced(BODY),
    "a title with numbers over a header": "Epoch 2 2024\n" + spaced(HEADER + BODY),
    "a title that mentions the axes": "List of X Y in the local grid\n" + spaced(BODY),
    "comments": "# one\n// two\n" + BODY.replace("A3", "! three\nA3"),
    "commented header": "# " + spaced(HEADER + BODY),
    "repeated header": HEADER + BODY.replace("A3", "\f" + HEADER + "A3"),
    "bare separators": ";;;\n" + BODY + ";;;\n",
    "units row": HEADER + ";[m];[m];[m]\n" + BODY,
    "units between spaces": "Point ID E [m] N [m] H [m]\n" + spaced(BODY),
    "markdown": "".join(f"| {line.replace(';', ' | ')} |\n" for line in (HEADER + "-;-;-;-\n" + BODY).split()),
    "text formula": BODY.replace("007", '="007"'),
    "end of file mark": BODY + "\x1a",
    "padding": BODY.replace("A3", "A3\0\0"),
    "full-width digits": BODY.replace("785.5", "７８５.５"),
    "exponent": BODY.replace("785.5", "7.855E+02"),
    "no-break spaces": BODY.replace(";", "\xa0\xa0"),
    "UTF-16 with no mark": BODY.encode("utf-16-le"),
    "UTF-32": BODY.encode("utf-32"),
}


@pytest.mark.parametrize("content", SPELLINGS.values(), ids=SPELLINGS)
def test_ordinary_spellings_need_no_warning(read, content):
    assert_planted(read(content))
    assert not read.warnings


@pytest.mark.parametrize(
    "header",
    [
        "Point;Easting;Northing;Elevation",
        "Pkt.-Nr.;Rechtswert;Hochwert;Höhe",
        "PUNKT;R;H;Z",
        "Nr;Y (Ost);X (Nord);H [m]",
        "Nr punktu;Wschód;Północ;Wysokość",
        "Broj tačke;Istok;Sever;Visina",
        "Тачка;Исток;Север;Висина",
        "Punktnr;Øst;Nord;Højde",
        "id;x_m;y_m;z_m",
        "Pkt;Easting_UTM32;Northing_UTM32;Höhe NHN",
        "Name;X-Koordinate;Y-Koordinate;Kote",
    ],
)
@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 1, 0)])
def test_columns_are_found_by_name(read, header, order):
    assert_planted(read("\n".join(";".join(line.split(";")[i] for i in order) for line in [header, *BODY.split()])))


def test_a_grid_of_whole_metres_with_heights(read):
    assert read("1,1000,2000,10.5\n2,1100,2100,11.25").points.tolist() == [[1000, 2000, 10.5], [1100, 2100, 11.25]]


def test_the_point_name_wins_over_a_running_number(read):
    assert read("No;Point;X;Y\n1;A;1.5;2.5\n2;B;3.5;4.5").ids == ["A", "B"]


def test_the_log_says_how_the_file_was_read(read):
    read(("Dam survey\n" + BODY.replace(".", ",")).encode("utf-16"))
    for fact in ("UTF-16", "“;”", "mark is “,”", "1 “Dam survey”", "1 → point_id, 2 → east (x), 3 → north", "id,y,x,z"):
        assert fact in read.said


@pytest.mark.parametrize(
    ("content", "columns"),
    [
        ("P,N,E,Z,sN,sE\nA,20.5,10.5,3.5,0.2,0.1", ""),
        ("id,Y,X,Z,sy,sx\nA,20.5,10.5,3.5,0.2,0.1", ""),
        ("id,Hochwert,Rechtswert,H,sy,sx\nA,20.5,10.5,3.5,0.2,0.1", ""),
        ("Nr,X,Y,H,mx,my\nA,20.5,10.5,3.5,0.2,0.1", "id,y,x,z"),
        ("Nr,X,Y,H,sigma E,sigma N\nA,20.5,10.5,3.5,0.1,0.2", "PNEZ"),
        ("Nr,X,Y,H,sx,sy\nA,20.5,10.5,3.5,0.2,0.1", "id,y,x,z,sy,sx"),
        ("A,20.5,10.5,3.5,0.2,0.1", "ID N E H sn se"),
        ("A,20.5,10.5,3.5,200,10", "id;y;x;z;sy[mm];sx[cm]"),
    ],
)
def test_sigmas_follow_their_axes(read, content, columns):
    result = read(content, columns=columns)
    assert result.points.tolist() == [[10.5, 20.5, 3.5]]
    assert_allclose([result.sigmas["sx"], result.sigmas["sy"]], [[0.1], [0.2]])


def test_the_suggested_columns_swap_axes_and_sigmas(read):
    content = "Nr;Y;X;code;sy;sx\nA;10.5;20.5;k;0.1;0.2"
    assert read(content).points.tolist() == [[20.5, 10.5]]
    result = read(content, columns=read.warned.split()[-1].rstrip("."))
    assert (result.points.tolist(), result.sigmas["sx"][0], result.others) == ([[10.5, 20.5]], 0.1, [("code", ["k"])])


@pytest.mark.parametrize(
    ("header", "unit", "sigma"),
    [
        ("id;x;y;sx [mm]", "m", 0.003),
        ("id;x;y;sigma_x_cm", "m", 0.03),
        ("id;x;y;sx in mm", "m", 0.003),
        ("id;x;y;sx/mm", "m", 0.003),
        ("id;x;y;sx\n;m;m;mm", "m", 0.003),
        ("id;x;y;sx\n;;;[mm]", "m", 0.003),
        ("id;x;y;sx (mm)", "ft", 3 / 304.8),
        ("id;x [mm];y [mm];sx [mm]", "m", 3),
        ("id;x;y;sx [0.1 mm]", "m", 3),
        ("# sigmas in mm\nid;x;y;sx", "m", 3),
    ],
)
def test_a_unit_is_never_lost_in_silence(read, header, unit, sigma):
    assert read(header + "\nA;1.5;2.5;3", unit=unit).sigmas["sx"] == pytest.approx([sigma])
    assert "converted" in read.warned


@pytest.mark.parametrize("line", ["9;5912x4.9;5255778.7", "9;591294.92", "9;;;", "P9;n/a;n/a", "9;#REF!;#REF!", "9"])
@pytest.mark.parametrize("header", ["", HEADER])
@pytest.mark.parametrize("separator", [";", ",", " "])
@pytest.mark.parametrize("place", [0, 1, 3])
def test_a_damaged_point_is_refused_wherever_it_stands(read, line, header, separator, place):
    lines = BODY.split()
    lines.insert(place, line)
    with pytest.raises(InputError, match=f"Line {place + 1 + bool(header)} "):
        read((header + "\n".join(lines)).replace(";", separator))


REFUSED = {
    "other separator": ("9,591294.92,5255778.741\n" + BODY, "Line 1 "),
    "bad height": (BODY.replace("-2.25", "2.25-"), "Line 2 has “2.25-” in column 4"),
    "footnote": (BODY.replace("785.5", "785.5²"), "Line 1 has “785.5²”"),
    "overflow": (BODY.replace("785.5", "1e999"), "Line 1 has “1e999”"),
    "two decimal marks": (BODY.replace("12.125", "12,125"), "line 3 has “12,125”"),
    "commas for both": ("1,100,5,200,25\n2,110,75,210,5", "Line 1 .* COLUMNS"),
    "commas for both under a header": ("id,x,y\n1,100,5,200,25", "Line 2 does not fit"),
    "bare thousands commas": ("1,591,294.92,255,778.74", "COLUMNS"),
    "bare thousands spaces": ("1 591 294.92 255 778.74", "COLUMNS"),
    "a code before the coordinates": ("1 20 591294.92 255778.74", "COLUMNS"),
    "ID or east": ("591294.92 255778.74 785.5", "COLUMNS"),
    "height or sigma": ("1 591294.92 255778.74 0.002 0.002", "COLUMNS"),
    "two epochs": ("id;x;y;x;y\n1;1.5;2.5;3.5;4.5", "Line 1 .* COLUMNS"),
    "two systems": ("id;x;y;E;N\n1;1.5;2.5;3.5;4.5", "COLUMNS"),
    "letters against order": ("id;N;E;sx;sy\n1;1.5;2.5;0.1;0.2", "COLUMNS"),
    "half a header": ("Nr;Northing;Eastng\n1;1.5;2.5", "COLUMNS"),
    "a space in an ID": ("Nr X Y Code\nPP 12 100.5 200.5 tree", "Line 2 does not fit"),
    "which value is missing": ("id x y z sx\nA 1.5 2.5 3.5 0.1\nB 1.5 2.5 0.1", "Line 3 does not fit"),
    "code or height": ("A 1.5 2.5 3.5 20\nB 1.5 2.5 20", "Line 2 does not fit"),
    "which code is missing": ("Nr Code X Y Z\n1 20 100.5 200.5 3.5\n2 100.5 200.5 3.5", "Line 3 does not fit"),
    "east left out": (spaced(BODY) + "9 5255778.741 785.5", "Line 4 does not fit"),
    "one decimal comma": ("A,100.5,200.5\nB,101,5,201.5\nC,101.5,201.5\nD,102.5,202.5", "Line 2 does not fit"),
    "two lists": (BODY + HEADER + BODY, "Line 4 does not fit"),
    "empty": ("", "no points"),
    "header only": (HEADER, "no points"),
    "old Excel": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0\0\x3e\0\x03", "CSV or xlsx"),
    "broken zip": (b"PK\x03\x04 and no more", "damaged"),
    "long line": ("x" * 10_001, "too large"),
    "many lines": ("\n" * 2_000_001, "too large"),
    "many columns": ("1;" * 251, "too large"),
}


@pytest.mark.parametrize(("content", "message"), REFUSED.values(), ids=REFUSED)
def test_what_is_unclear_is_refused(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize("columns", ["id,x", "id,x,x,y", "id,a,b", "id,x,y,z,sx"])
def test_wrong_columns_are_refused(read, columns):
    with pytest.raises(InputError, match=f"COLUMNS is “{columns}”"):
        read(BODY, columns=columns)


def test_a_huge_file_is_refused_by_its_size(read):
    with read.path.open("wb") as file:
        file.truncate(100_000_001)
    with pytest.raises(InputError, match="100 MB"):
        read_points(read.path, ListSettings(), ReaderLog(print, print, print))


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (BODY + "Total;1791707.146;15766572.182;795.375", "4 “Total;"),
        ("BM;;;\n" + BODY, "1 “BM;;;”"),
        (BODY + "END", "4 “END”"),
        (BODY + "#9;591294.92;5255778.741;785.5", "4 “#9;"),
        ("Pont;Kelet;Észak;Magasság\n" + BODY, "Column 2 was assumed to be east"),
    ],
)
def test_what_is_doubtful_gets_a_warning(read, content, warning):
    assert_planted(read(content))
    assert warning in read.warned


@pytest.mark.parametrize(
    ("content", "point", "warning"),
    [
        (BODY + "9;604153.697;5254", [604153.697, 5254, NAN], "far from all others"),
        (BODY + "A3;601809.5;5255848.5;1.5", [601809.5, 5255848.5, 1.5], "repeated in these lines: 3 "),
        (BODY + "9;601809.5;5255848.5;-9999", [601809.5, 5255848.5, -9999], "far from all others"),
        ("1 100.5 200.5 20", [100.5, 200.5, 20], "Column 4 was read as the height"),
        ('A,"1,250",980', [1.25, 980], "“1,250” in line 1 was read as 1.25"),
        ("100.5 200.5", [100.5, 200.5], "numbered from 1"),
    ],
)
def test_a_doubtful_point_is_read_with_a_warning(read, content, point, warning):
    assert_array_equal(read(content).points[-1], point)
    assert warning in read.warned


def test_aligned_values_stay_in_their_columns(read):
    result = read(
        "Point ID          X            Y        Z      sx  Description\n"
        "PP 12     91 294.92   255 778.74   785.50   0.002  left wing wall\n"
        "7        598 602.93   254 945.08            0.004  2 bolts\n"
        "A3       601 809.30   255 848.36    12.12\n"
    )
    assert result.ids == ["PP 12", "7", "A3"]
    assert_array_equal(
        result.points, [[91294.92, 255778.74, 785.5], [598602.93, 254945.08, NAN], [601809.3, 255848.36, 12.12]]
    )
    assert_array_equal(result.sigmas["sx"], [0.002, 0.004, NAN])
    assert result.others == [("Description", ["left wing wall", "2 bolts", ""])]


def test_a_blank_east_does_not_pull_the_other_values_left(read):
    with pytest.raises(InputError, match="Line 2 has “” in column 2"):
        read("1   100.50   200.50   10.50\n2            210.50   11.50\n3   120.50   220.50   12.50")


def test_quotes_hold_separators_and_line_breaks_but_never_points(read):
    result = read('A,1.5,2.5,"wall, ""old""\npart"\nB,3.5,4.5,"\nC,5.5,6.5,"\nD,7.5,8.5,2" pipe')
    assert result.ids == list("ABCD")
    assert result.others[0][1] == ['wall, "old"\npart', '"', '"', '2" pipe']


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Süd Höhe", "cp1252"),
        ("Brønd på ø", "cp1252"),
        ("Słup żelbetowy", "cp1250"),
        ("Tačka đ", "cp1250"),
        ("Стуб", "cp1251"),
    ],
)
def test_code_pages_are_guessed_aloud(read, text, page):
    assert read(f"{text};1.5;2.5".encode(page)).ids == [text]
    assert f"windows-{page[2:]} was assumed" in read.warned


def test_a_no_break_space_in_an_id_is_a_space(read):
    assert read("PP\xa012;1.5;2.5").ids == ["PP 12"]


def test_a_stray_byte_does_not_spoil_utf8(read):
    assert read("Süd Höhe;1.5;2.5\n".encode() + "Tür;3.5;4.5".encode("cp1252")).ids == ["Süd Höhe", "Tür"]


def test_a_given_encoding_is_used_or_refused(read):
    assert read("基点;1.5;2.5".encode("gbk"), encoding="gbk").ids == ["基点"]
    for encoding in ("utf-8", "no such"):
        with pytest.raises(InputError, match=f"cannot be read as {encoding}"):
            read("基点;1.5;2.5".encode("gbk"), encoding=encoding)


SHEET = [[point_id, *point] for point_id, point in zip(IDS, POINTS)]


@pytest.mark.parametrize(
    "above", [[], [HEADER.strip().split(";")], [["Dam survey"], [], ["Nr", "E", "N", "H"]], [[], []]]
)
@pytest.mark.parametrize("margin", [[], [None]])
def test_workbooks(read, above, margin):
    assert_planted(read.workbook([row and margin + row for row in above + SHEET]))


def test_numeric_ids_in_a_workbook_read_as_shown(read):
    assert read.workbook([["Nr", "E", "N"], [66.301, 1.1, 2.2], [7, 3.3, 4.4]]).ids == ["66.301", "7"]


@pytest.mark.parametrize("above", [[["Dam survey"], [], ["Nr", "E", "N"]], [[], [], ["Nr", "E", "N"]]])
def test_a_workbook_error_gives_the_row_of_the_sheet(read, above):
    with pytest.raises(InputError, match="Line 6 has “oops”"):
        read.workbook([*above, ["A", 1.5, 2.5], [], ["B", "oops", 4.5], ["C", 5.5, 6.5]])


def test_sheets(read):
    sheets = [["Dam survey"], ["Year", 2024]], SHEET, [["B", 1.5, 2.5]]
    assert_planted(read.workbook(*sheets))
    assert "Epoch 3" in read.warned
    assert read.workbook(*sheets, sheet="epoch 3").ids == ["B"]
    with pytest.raises(InputError, match="Epoch 2, Epoch 3"):
        read.workbook(*sheets, sheet="2024")


def test_half_a_sheet_is_not_taken_for_the_whole(read):
    with pytest.raises(InputError, match="damaged"):
        read.workbook(SHEET, damage=lambda xml: xml[:-100])


seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck)
)
PIECES = [
    *';;,,\t  \n\n\n\r"#|-.\0\xa0ü',
    "1",
    "007",
    "2.5",
    "3,25",
    "1e999",
    "1e308",
    "1 000",
    "id",
    "x",
    "y",
    "z",
    "sx",
]
PIECES += [
    "N",
    "E",
    "[mm]",
    "m",
    "Total",
    "sep=",
    "A;1.5;2.5\n",
    "B  1.5  2.5",
    "id;x;y\n",
    "id x y sx\n",
    "PK\x03\x04",
]


@seeded
@given(
    st.binary(max_size=200) | st.lists(st.sampled_from(PIECES), max_size=40).map("".join),
    st.sampled_from(["", "", "id,y,x,z", "x,y", "-,x,y,sx[mm],note", ",,"]),
)
def test_any_bytes_give_points_or_a_message(read, content, columns):
    try:
        result = read(content, columns=columns)
    except InputError as error:
        assert str(error).endswith(".")
    else:
        fields, values = list_fields(result)
        assert len(fields) == len(values) and len(result.ids) == len(result.points) > 0
        assert np.isfinite(result.points[:, :2]).all()


@st.composite
def spelled_lists(draw):
    """Planted IDs, points and descriptions, and one of the ways to save them."""

    def pick(*options):
        return draw(st.sampled_from(options))

    ids = ["007", *draw(st.lists(st.sampled_from(["1", "67.150", "86.711.1", "Süd_2", "10663010"]), unique=True))]
    centre = pick((0, 0, 0), (1000, 5000, 100), (2591294, 1255778, 1500), (32500000, 5800000, 0))
    points = [[(c * 1000 + draw(st.integers(-999_999, 999_999))) / 1000 for c in centre] for _ in ids]
    points = [point[: 2 + has_z] for has_z in [pick(0, 1)] for point in points]
    notes = [pick("wall", "left wing wall", "Pfeiler 3") for _ in ids] if pick(False, True) else []
    separator, mark, minus = pick(";", ",", "\t", "|", " ", "   ", "aligned", ", "), pick(".", ","), pick("-", "−")
    group = pick("", "", "'", "\xa0", "," if mark == "." else ".", " " if separator in ";,\t|" else "")
    spelling = str.maketrans({".": mark, ",": group, "-": minus})
    table = [
        [i, *(f"{v:,.3f}".translate(spelling) for v in p), *notes[n : n + 1]]
        for n, (i, p) in enumerate(zip(ids, points))
    ]
    if names := pick(None, "ID X Y Z", "Nr Rechtswert Hochwert Höhe", "Point E N H"):
        table.insert(0, names.split()[: 1 + len(points[0])] + ["Description"] * bool(notes))
    if separator == "aligned":
        pad = pick(str.ljust, str.rjust)
        lines = ["".join(pad(cell, 18) for cell in row) for row in table]
    else:
        quote_all, end = pick(False, True), pick("", separator)
        must_quote = separator.strip() or "\t"
        lines = [separator.join(f'"{c}"' if quote_all or must_quote in c else c for c in row) + end for row in table]
    lines.insert(draw(st.integers(0, len(lines))), pick("", "  ", "# checked"))
    text = pick("\n", "\r\n", "\r").join([*pick((), ("Dam survey, spring 2024", "")), *lines, *pick((), ("",))])
    return text.encode(pick("utf-8", "utf-8-sig", "utf-16", *["cp1252"] * ("−" not in text))), ids, points, notes


@pytest.mark.slow
@seeded
@given(spelled_lists())
def test_every_spelling_gives_the_planted_values(read, planted):
    content, ids, points, notes = planted
    result = read(content)
    assert (result.ids, result.points.tolist()) == (ids, points)
    assert [cells for _, cells in result.others] == [notes] * bool(notes)
