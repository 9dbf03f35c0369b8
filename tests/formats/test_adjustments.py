"""The results of adjustment programs give back the points and the matrix that were put into them."""

import re

import numpy as np
import pytest
from survey_files import (
    SAMPLES,
    Notes,
    gama_xml,
    jag3d_files,
    named,
    network,
    random_covariance,
    read,
    sinex,
    written,
)

from helmert_plugin.core.errors import InputError

PLAN, HEIGHT, SPACE = slice(0, 2), slice(2, 3), slice(0, 3)
IDS = ["A", "B", "C"]
POINTS = np.array([[100.5, 200.25, 10.125], [300.5, -50.75, 12.5], [-20.25, 80.5, 9.75]])
MATRIX = random_covariance(9)
COMPASS = {"e": [1, 0, 0], "n": [0, 1, 0], "w": [-1, 0, 0], "s": [0, -1, 0]}


def whole(result, axes=SPACE):
    return result.covariance(range(len(result.ids)), axes)


@pytest.mark.parametrize("axes", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
@pytest.mark.parametrize("clockwise", [True, False])
@pytest.mark.parametrize("version", ["2.27", "1.11b", "1.11a", "1.9.05"])
def test_gama_axes_become_east_and_north(tmp_path, axes, clockwise, version):
    turn = np.array([COMPASS[axes[0]], COMPASS[axes[1]], [0, 0, 1]])
    y_is_clockwise_from_x = np.linalg.det(turn) < 0
    inner = np.kron(np.eye(3), np.diag([1, 1 if y_is_clockwise_from_x == clockwise else -1, 1]) @ turn)
    angles = "left-handed" if clockwise == (version in ("2.27", "1.11b")) else "right-handed"
    text = gama_xml(named(IDS, POINTS @ turn.T), inner @ MATRIX @ inner.T, None, axes, angles, version=version)
    result = network(written(tmp_path, text))
    assert result.coordinates == pytest.approx(POINTS)
    assert whole(result) == pytest.approx(MATRIX, rel=1e-7)


@pytest.mark.parametrize("name", ["gama_1", "gama_2", "prague_2008_11", "prague_2010_05", "levelling_1"])
def test_the_matrix_gives_the_sigmas_that_gama_prints_for_its_observations(shared, name):
    path = shared / "networks" / f"{name}.xml"
    result = network(path)
    axes = HEIGHT if name.startswith("levelling") else PLAN
    pattern = r"<(?:distance|height-diff)> <from>(.*?)</from> <to>(.*?)</to>.*?<stdev>(.*?)</stdev>"
    observations = re.findall(pattern, path.read_text(), re.DOTALL)
    assert len(observations) > 5
    for start, end, sigma in observations:
        rows = [result.ids.index(start), result.ids.index(end)]
        line = np.diff(result.coordinates[rows, axes], axis=0)[0]
        gradient = np.concatenate([-line, line]) / np.linalg.norm(line)
        found = 1000 * np.sqrt(gradient @ result.covariance(rows, axes) @ gradient)
        assert found == pytest.approx(float(sigma), rel=1e-3)


def test_a_mixed_gama_network_keeps_each_point_s_own_axes(tmp_path):
    adjusted = {"plan": {"X": 1.0, "Y": 2.0}, "level": {"z": 3.0}, "space": {"x": 4.0, "y": 5.0, "Z": 6.0}}
    fixed = {"level": {"x": 7.0, "y": 8.0}, "mark": {"z": 9.0}}
    path = written(tmp_path, gama_xml(adjusted, MATRIX[:6, :6], fixed))
    points, sigmas, nan = read(path), np.sqrt(MATRIX.diagonal()), np.nan
    assert points.ids == ["level", "mark", "plan", "space"]
    np.testing.assert_array_equal(points.points, [[7, 8, 3], [nan, nan, 9], [1, 2, nan], [4, 5, 6]])
    np.testing.assert_allclose(points.sigmas["sx"], [0, nan, sigmas[0], sigmas[3]], rtol=1e-7)
    np.testing.assert_allclose(points.sigmas["sz"], [sigmas[2], 0, nan, sigmas[5]], rtol=1e-7)
    expected = np.pad(MATRIX[np.ix_([5, 2], [5, 2])], (0, 1))
    assert network(path).covariance([3, 0, 1], HEIGHT) == pytest.approx(expected, rel=1e-7)


def test_a_height_network_has_heights_alone(tmp_path):
    points = read(written(tmp_path, gama_xml(named(IDS, POINTS[:, 2:], "z"), MATRIX[:3, :3])))
    assert (points.points.tolist(), list(points.sigmas), points.adjusted) == (
        POINTS[:, 2:].tolist(),
        ["sz"],
        "GNU Gama",
    )


@pytest.mark.parametrize(("band", "block"), [(0, 1), (1, 1), (2, 3), (7, 3), (8, 9)])
def test_a_narrow_band_leaves_whole_blocks_and_a_caveat(tmp_path, band, block):
    result = network(written(tmp_path, gama_xml(named(IDS, POINTS), MATRIX, band=band)))
    assert whole(result) == pytest.approx(MATRIX * np.kron(np.eye(9 // block), np.ones((block, block))), rel=1e-7)
    assert ("--cov-band -1" in result.caveat) == (block < 9)


def test_an_old_gama_file_has_a_doctype_a_code_page_and_no_namespace(tmp_path):
    prolog = '<?xml version="1.0" encoding="iso-8859-2"?>\n<!DOCTYPE gama-local-adjustment SYSTEM "absent.dtd">'
    text = re.sub(r' xmlns="[^"]*"', "", SAMPLES["gama"]).replace('<?xml version="1.0"?>', prolog)
    notes = Notes()
    assert read(written(tmp_path, text.replace("Süd", "Šťáva").encode("iso-8859-2")), notes).ids == ["F", "Šťáva", "B"]
    assert notes.warnings == []


def test_xml_needs_no_line_breaks(tmp_path):
    matrix = random_covariance(90)
    text = gama_xml(named(range(30), np.arange(90).reshape(30, 3)), matrix).replace("\n", "")
    assert whole(network(written(tmp_path, text))) == pytest.approx(matrix, rel=1e-7)


@pytest.mark.parametrize(
    "doctype", ['[<!ENTITY name "A">]', '[<!ENTITY name SYSTEM "name.txt">]', 'SYSTEM "names.dtd"'], ids=str
)
def test_entities_are_refused(tmp_path, doctype):
    written(tmp_path, "A", "name.txt")
    written(tmp_path, '<!ENTITY name "A">', "names.dtd")
    text = SAMPLES["gama"].replace("?>", f"?><!DOCTYPE gama-local-adjustment {doctype}>").replace("Süd", "&name;")
    with pytest.raises(InputError, match="XML entity “name”"):
        read(written(tmp_path, text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            '<gama-local-adjustment><error category="gamaLocalParserError"><description>No unknowns.</description>'
            "</error></gama-local-adjustment>",
            "could not adjust this network: No unknowns. Correct",
        ),
        ("<gama-local><network/></gama-local>", "not adjusted yet"),
        (SAMPLES["gama"].replace("<dim>6", "<dim>7"), "at: cov-mat"),
        (SAMPLES["gama"].replace("<dim>6", "<dim>999999999"), "at: cov-mat"),
        (SAMPLES["gama"].replace('"en"', '"ns"'), "Line 4 .*axes-xy"),
        (SAMPLES["gama"].replace("<y>40.750000000</y>", ""), "Line 11 .*B 30.5"),
        (SAMPLES["gama"].replace("<id>B", "<id>Süd"), "Line 11 "),
        (SAMPLES["gama"][:-200], "Line 1[0-9] is not valid GNU Gama"),
        (SAMPLES["gama"].replace("</band>\n<flt>", "</band>\n<flt>-"), "negative variance for these points: Süd"),
        ("<gama-local-adjustment>" + "<a>" * 200, "Line 1 "),
    ],
    ids=range(10),
)
def test_a_gama_file_with_no_result_says_why(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(written(tmp_path, text))


def jag3d_network(folder):
    """An orientation takes column 2, and a levelled mark comes last."""
    lines = [("P 1", "X", 200.25, 3), ("P 1", "Y", 100.5, 4), ("P2", "X", -5.0, 0), ("P2", "Y", 7.0, 1)]
    return jag3d_files(folder, [*lines, ("M", "Z", 9.5, 5)], MATRIX[:6, :6])


@pytest.mark.parametrize("suffix", [".info", ".cxx"])
def test_jag3d_has_x_north_and_either_file_will_do(tmp_path, suffix):
    path = jag3d_network(tmp_path).with_suffix(suffix)
    np.testing.assert_array_equal(read(path).points, [[100.5, 200.25, np.nan], [7, -5, np.nan], [np.nan, np.nan, 9.5]])
    order = [4, 3, 1, 0]
    assert network(path).covariance([0, 1], PLAN) == pytest.approx(MATRIX[np.ix_(order, order)], rel=1e-12)


def test_jag3d_needs_both_files_whole(tmp_path):
    info = jag3d_network(tmp_path)
    cxx = info.with_suffix(".cxx")
    cxx.write_text("".join(cxx.read_text().splitlines(True)[:-1]))
    with pytest.raises(InputError, match="incomplete .*network.cxx"):
        read(info)
    cxx.unlink()
    with pytest.raises(InputError, match="network.cxx is missing"):
        read(info)


@pytest.mark.parametrize("triangle", "LU")
@pytest.mark.parametrize("kind", ["COVA", "CORR", "INFO"])
def test_every_form_of_sinex_gives_one_matrix(tmp_path, triangle, kind):
    covariance, notes = random_covariance(11), Notes()
    covariance[:3, 3:] = covariance[3:, :3] = 0  # These terms are left out of the file.
    result = network(written(tmp_path, sinex(IDS, POINTS, covariance, f"{triangle} {kind}")), notes)
    assert (result.ids, result.epochs, result.geocentric) == (IDS, ["2024-02-29T12:00:00"] * 3, True)
    assert result.coordinates == pytest.approx(POINTS, abs=1e-9)
    assert whole(result) == pytest.approx(covariance[:9, :9], rel=1e-9, abs=1e-18)
    assert (notes.warnings, result.caveat) == ([], "")


def test_sinex_without_a_matrix_has_its_sigmas_and_a_caveat(tmp_path):
    result = network(written(tmp_path, sinex(IDS, POINTS, MATRIX, "")))
    assert whole(result) == pytest.approx(np.diag(MATRIX.diagonal()), rel=1e-4)
    assert "taken as independent" in result.caveat


def test_sinex_whose_sigmas_contradict_its_matrix_is_warned_of(tmp_path):
    notes = Notes()
    network(written(tmp_path, sinex(IDS, POINTS, np.eye(9) * 1e-6, sigmas=np.full(9, 0.002))), notes)
    assert "0.002 m beside its coordinate, but 0.001 m in the matrix" in notes.warned


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SAMPLES["sinex"].partition("-SOLUTION/MATRIX_ESTIMATE")[0], "at: SOLUTION/MATRIX_ESTIMATE L COVA"),
        (SAMPLES["sinex"].replace("+SOLUTION/MATRIX_ESTIMATE L COVA\n", ""), "Line 24 "),
        (SAMPLES["sinex"].replace("L COVA", "L SRIF"), "Line 24 .*SRIF"),
        (SAMPLES["sinex"].replace("STAZ   BBBB", "VELZ   BBBB"), "at: SOLUTION/ESTIMATE"),
        (SAMPLES["sinex"].replace("     7     7", "     8     8"), "at: SOLUTION/MATRIX_ESTIMATE"),
        (sinex(IDS, POINTS, np.ones((9, 9))).replace("COVA", "INFO"), "INFO matrix is singular"),
    ],
    ids=range(6),
)
def test_damaged_sinex_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(written(tmp_path, text))


TEXT_MATRIX = np.array([[4, 1, 0.5, 0], [1, 9, 0, -0.5], [0.5, 0, 1, 0.25], [0, -0.5, 0.25, 16]])
LABELS = [("1", "x"), ("1", "y"), ("2", "x"), ("2", "y")]


@pytest.mark.parametrize("part", [lambda row, i: row, lambda row, i: row[: i + 1], lambda row, i: row[i:]])
@pytest.mark.parametrize(
    ("separator", "mark"), [("  ", "."), (" ", ","), (",", "."), (", ", "."), (";", ","), ("\t", ",")]
)
@pytest.mark.parametrize("label", ["{0}{2}{1}", "{0}_{1}", "{0}"])
@pytest.mark.parametrize("has_header", [False, True])
def test_a_text_matrix_may_be_written_in_many_ways(tmp_path, part, separator, mark, label, has_header):
    lines = ["# Covariance matrix (mm²) of 2024", "# a comment", ""]
    lines += [separator.join(["id", *(label.format(*pair, "") for pair in LABELS)])] * has_header
    for i, pair in enumerate(LABELS):
        terms = [f"{value:.2f}".replace(".", mark) for value in part(TEXT_MATRIX[i], i)]
        lines.append(separator.join([label.format(*pair, separator), *terms]))
    result = network(written(tmp_path, "\n".join(lines)))
    assert (result.ids, result.unit) == (["1", "2"], 1)
    assert whole(result, PLAN) == pytest.approx(TEXT_MATRIX * 1e-6)


def test_a_text_matrix_names_its_axes_in_any_order(tmp_path):
    result = network(written(tmp_path, '"P 1" N 4\nQ H 0 1\n"P 1" E 2 0 9\n'))
    assert result.unit is None
    assert result.covariance([0], PLAN).tolist() == [[9, 2], [2, 4]]
    assert result.covariance([1], HEIGHT).tolist() == [[1]]


def test_a_text_matrix_with_coordinates_gives_points(tmp_path):
    points = read(written(tmp_path, SAMPLES["text"]))
    assert (points.ids, points.points.tolist()) == (["Süd", "B"], [[10.5, 20.25], [30.5, 40.75]])
    assert points.sigmas["sy"] == pytest.approx([0.003, 0.004])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A z 4\nB z 1 9\n", "no coordinates"),
        ("A z 4 1 0\nB z 1 9\nC z 0 0 1\n", "Line 3 has 2 terms where a matrix of 3 rows needs 3"),
        ("A x 4\nB y 1 9\n", "Line 2 "),
        ("A z 4\nA z 1 9\n", "Line 3 "),
        ("A z 4\nB z 1 nan\n", "Line 3 "),
        ("", "incomplete"),
    ],
)
def test_a_wrong_text_matrix_names_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(written(tmp_path, f"covariance m2\n{text}"))
