"""helmert:applydxf. What ezdxf and GDAL read from the result is compared with a planted mapping."""

import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException
from saved_fits import CONTROL, RESIDUALS, SHIFT, Planted, inclined, turned
from support import Log, run

ezdxf = pytest.importorskip("ezdxf")
from drawings import apart, drawn, read_by_gdal, site_drawing  # noqa: E402
from ezdxf.acis import api as acis  # noqa: E402
from ezdxf.render.forms import cube  # noqa: E402

pytestmark = pytest.mark.usefixtures("provider")
TILTED = 1.5 * np.array([[1, 0, 0], [0, 0.8, -0.6], [0, 0.6, 0.8]]) @ inclined(turned(40), [0, 0])
SIMILAR = {
    "turned": (turned(130, 0.9996), SHIFT, "similarity"),
    "feet": (turned(-20, 0.3048), SHIFT, "similarity"),
    "mirrored": (turned(15, 2) @ [[0, 1], [1, 0]], SHIFT, "affine"),
    "tilted": (TILTED, [*SHIFT, 40], "similarity_3d"),
    "raised": ([[1]], [12.5], "height"),
}
STRETCHED = {
    "slightly": (turned(30) @ np.diag([1.00002, 0.99998]), SHIFT, "affine"),
    "axes": (np.diag([2, 0.5]), SHIFT, "affine"),
    "diagonal": ([[1.2, 0.4], [0.4, 1.2]], SHIFT, "affine"),
    "mirrored and skewed": ([[0.3, 1.5], [0.9, -0.2]], SHIFT, "affine"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    path = tmp_path_factory.mktemp("drawing") / "site.dxf"
    site_drawing().saveas(path)
    return path


@pytest.fixture(scope="module")
def before(site):
    return drawn(ezdxf.readfile(site))


def moved(source, planted, folder, log=None, name="out.dxf", **parameters):
    if not isinstance(source, type(folder)):
        source.saveas(folder / "in.dxf")
        source = folder / "in.dxf"
    result = run("applydxf", log, INPUT=str(source), PARAMETERS=planted.path, OUTPUT=str(folder / name), **parameters)
    return ezdxf.readfile(result["OUTPUT"])


def one(drawing, layer):
    return drawing.modelspace().query(f'*[layer=="{layer}"]').first


def misses(before, after, planted, limit):
    assert after.keys() == before.keys()
    found = {layer: apart([planted(line) for line in lines], after[layer]) for layer, lines in before.items()}
    return {layer: miss for layer, miss in found.items() if miss > limit}


@pytest.mark.parametrize("case", SIMILAR)
def test_a_similarity_keeps_every_entity_and_its_look(case, site, before, tmp_path):
    planted, log = Planted(tmp_path, *SIMILAR[case]), Log()
    after, original = moved(site, planted, tmp_path, log), ezdxf.readfile(site)
    found = misses(before, drawn(after), planted, 0.001)
    assert found.keys() <= {"hatch", "edges"}
    assert max(found.values(), default=0) < 0.005  # ezdxf draws their arcs as Bézier curves.

    def looks(drawing):
        entities = [e for e in drawing.modelspace() if e.dxf.layer != "upright"]
        return [(e.dxftype(), e.dxf.handle, e.dxf.layer, e.dxf.color, e.rgb) for e in entities]

    assert looks(after) == looks(original)
    assert [(layer.dxf.name, layer.color) for layer in after.layers] == [(x.dxf.name, x.color) for x in original.layers]
    assert (one(after, "text").dxf.text, one(after, "block").get_attrib_text("NUMBER")) == ("Gärtnerstraße", "17")
    assert [warning for warning in log.warnings if "Dimensions" not in warning] == []
    assert not after.audit().has_errors


@pytest.mark.parametrize("case", STRETCHED)
def test_a_stretch_is_followed_to_a_millimetre(case, site, before, tmp_path):
    planted, log = Planted(tmp_path, *STRETCHED[case]), Log()
    after = moved(site, planted, tmp_path, log)
    found = misses(before, drawn(after), planted, 0.0013)
    assert not after.audit().has_errors
    assert found.keys() <= {"hatch", "edges", "mline"}  # The lines of an MLINE keep one distance.
    assert max(found.get("hatch", 0), found.get("edges", 0)) < 0.005  # ezdxf draws their arcs as Bézier curves.
    assert one(after, "circle").dxftype() == ("CIRCLE" if case == "slightly" else "ELLIPSE")
    assert (one(after, "light").dxftype(), one(after, "light").closed) == ("LWPOLYLINE", True)
    assert ("unnamed block" in log.warned) == (case != "slightly")
    assert "cannot" not in log.warned


@pytest.mark.parametrize("case", ["turned", "feet", "mirrored", "axes", "diagonal"])
def test_gdal_reads_everything_in_its_new_place(case, site, tmp_path):
    """GDAL draws an arc in steps of 4°, which is 6 mm off at a radius of 10."""
    planted = Planted(tmp_path, *{**SIMILAR, **STRETCHED}[case])
    moved(site, planted, tmp_path)
    found = misses(read_by_gdal(site), read_by_gdal(tmp_path / "out.dxf"), planted, 0.03)
    assert found.pop("leader", 0) < 0.1  # Its arrowhead has the size of its style.
    assert found.keys() <= ({"mline", "mleader"} if case in STRETCHED else set())


def test_texts_and_dimensions_turn_and_scale(site, tmp_path):
    planted, log = Planted(tmp_path, turned(40, 2)), Log()
    after = moved(site, planted, tmp_path, log)
    text, note, dimension = (one(after, layer) for layer in ("text", "mtext", "dimension"))
    assert (text.dxf.rotation, text.dxf.height, note.get_rotation(), note.dxf.char_height) == pytest.approx(
        (50, 5, 40, 4)
    )
    assert_allclose([text.dxf.insert.xyz, note.dxf.insert.xyz], planted([[5, 68, 0], [35, 75, 0]]), atol=1e-8, rtol=0)
    assert (dimension.get_measurement(), dimension.dxf.angle) == pytest.approx((80, 40))
    assert dimension.get_geometry_block().query("MTEXT").first.text == "40"
    assert "old lengths" in log.warned


def test_copied_dimensions_that_share_a_picture(tmp_path):
    drawing, planted = ezdxf.new(setup=True), Planted(tmp_path, turned(90))
    first = drawing.modelspace().add_linear_dim((0, 3), (0, 0), (10, 0)).render().dimension
    drawing.modelspace().new_entity("DIMENSION", {**first.dxfattribs(drop={"handle", "owner"}), "insert": (0, 20)})

    def starts(drawing):
        return [e.dxf.start.xyz for d in drawing.modelspace() for e in d.virtual_entities() if e.dxftype() == "LINE"]

    expected = planted(starts(drawing))
    assert_allclose(starts(moved(drawing, planted, tmp_path)), expected, atol=1e-8, rtol=0)


def test_under_a_correction_corners_land_and_stay_joined(tmp_path):
    drawing, planted = ezdxf.new(), Planted(tmp_path, turned(30, 1.0004), residuals=RESIDUALS)
    model, (a, b, c, d, e) = drawing.modelspace(), CONTROL.tolist()
    drawing.blocks.new("MARK").add_circle((0, 0), 0.1)
    model.add_line(a, b)
    model.add_lwpolyline([(*b, 0.2), (*c, 0), (*d, 0)], "xyb")
    ezdxf.math.ConstructionArc.from_3p(d, a, (-20, 40)).add_to_layout(model)
    model.add_blockref("MARK", e)
    model.add_circle(e, 2)
    edges = model.add_hatch().paths.add_edge_path()
    edges.add_line(a, (10, 0))
    edges.add_arc((5, 0), 5, 0, 180)
    line, polyline, arc, mark, circle, hatch = moved(drawing, planted, tmp_path, log := Log()).modelspace()
    targets = CONTROL @ planted.matrix.T + SHIFT - RESIDUALS
    edge, bow = hatch.paths[0].edges
    found = [line.dxf.start, line.dxf.end, *polyline.vertices(), arc.start_point, arc.end_point, mark.dxf.insert]
    found += [circle.dxf.center, edge.start, bow.end_point]
    assert_allclose(
        [tuple(point)[:2] for point in found], targets[[0, 1, 1, 2, 3, 3, 0, 4, 4, 0, 0]], atol=1e-7, rtol=0
    )
    assert edge.end.distance(bow.start_point) < 1e-7
    assert log.warnings == []


def test_a_correction_reaches_every_entity_and_is_undone(site, before, tmp_path):
    """Only the vertices are corrected, so a line may miss the bent ground by a part of the 10 mm residuals."""
    planted = Planted(tmp_path, turned(30), residuals=RESIDUALS / 5 + [0.5, -0.3])
    after = drawn(moved(site, planted, tmp_path))
    thinned = {layer: [line[:: len(line) // 200 + 1] for line in lines] for layer, lines in before.items()}
    assert misses(thinned, after, planted, 0.2) == {}
    back = moved(tmp_path / "out.dxf", planted, tmp_path, name="back.dxf", INVERSE=True)
    assert misses(before, drawn(back), lambda points: points, 1e-4) == {}


def test_a_large_block_under_a_correction_is_named(tmp_path):
    drawing, log = ezdxf.new(), Log()
    drawing.blocks.new("ALL").add_line(*CONTROL[:2])
    handle = drawing.modelspace().add_blockref("ALL", (0, 0)).dxf.handle
    moved(drawing, Planted(tmp_path, turned(0), residuals=RESIDUALS), tmp_path, log)
    assert (
        f"up to {np.linalg.norm(RESIDUALS[1] - RESIDUALS[0]):.3f} from their true place: INSERT #{handle}" in log.warned
    )


def test_an_inclined_plane_gives_heights_and_tips_nothing(site, tmp_path):
    planted, log = Planted(tmp_path, inclined(turned(30), [2e-4, -1e-4]), [*SHIFT, 40], "site"), Log()
    after = moved(site, planted, tmp_path, log)
    line, circle = one(after, "line").dxf, one(after, "circle").dxf
    found = [line.start.xyz, line.end.xyz, circle.center.xyz]
    assert_allclose(found, planted([[0, 0, 1], [100, 5, 2], [20, 20, 3]]), atol=1e-8, rtol=0)
    assert circle.extrusion.isclose((0, 0, 1))
    assert one(after, "light").dxf.elevation == pytest.approx(planted([[15, 40, 4]])[0, 2])
    assert "at their mean height" in log.warned


def test_a_drawing_with_no_heights_stays_flat_under_a_site_calibration(tmp_path):
    drawing, planted = ezdxf.new(), Planted(tmp_path, inclined(turned(30), [2e-4, 0]), [*SHIFT, 40], "site")
    drawing.modelspace().add_line((0, 0), (100, 5))
    end = moved(drawing, planted, tmp_path).modelspace()[0].dxf.end
    assert_allclose(end.xyz, planted([[100, 5, 0]])[0] * [1, 1, 0], atol=1e-8, rtol=0)


def test_a_flat_drawing_lands_on_control_that_lies_high_above_it(tmp_path):
    control, residuals = np.pad(CONTROL, [(0, 0), (0, 1)], constant_values=600), np.pad(RESIDUALS, [(0, 0), (0, 1)])
    planted = Planted(tmp_path, inclined(turned(30), [0, 0]), [*SHIFT, 40], "levelled_rigid", residuals, control)
    drawing = ezdxf.new()
    for place in CONTROL.tolist():
        drawing.modelspace().add_point(place)
    there = moved(drawing, planted, tmp_path)
    back = moved(tmp_path / "out.dxf", planted, tmp_path, name="back.dxf", INVERSE=True)
    for result, expected in ((there, planted(control)), (back, control)):
        found = [point.dxf.location.xyz for point in result.modelspace()]
        assert_allclose(found, expected * [1, 1, 0], atol=1e-6, rtol=0)


@pytest.mark.parametrize("holder", ["nested block", "solid"])
def test_heights_that_are_out_of_sight_count(holder, tmp_path):
    drawing = ezdxf.new()
    drawing.modelspace().add_point((0, 0))
    if holder == "solid":
        acis.export_dxf(drawing.modelspace().add_3dsolid(), [acis.body_from_mesh(cube())])
    else:
        drawing.blocks.new("mast").add_line((0, 0, 231), (0, 0, 240))
        drawing.blocks.new("site").add_blockref("mast", (5, 5))
        drawing.modelspace().add_blockref("site", (0, 0))
    after = moved(drawing, Planted(tmp_path, inclined(turned(30), [0, 0]), [*SHIFT, 40], "site"), tmp_path)
    assert after.modelspace().query("POINT").first.dxf.location.z == 40


def on_paper(viewport, points):
    """Where a view from above shows plan points. The matrix that ezdxf 1.1 gives for it ignores the view's target."""
    dxf = viewport.dxf
    in_view = (points - dxf.view_target_point.xyz[:2]) @ turned(dxf.view_twist_angle).T - dxf.view_center_point.xyz[:2]
    return in_view * dxf.height / dxf.view_height + dxf.center.xyz[:2]


def test_paper_space_stays_and_its_viewports_follow(tmp_path):
    drawing, planted = ezdxf.new(), Planted(tmp_path, turned(40, 2))
    sheet = drawing.layout("Layout1")
    sheet.page_setup()
    sheet.add_line((1, 2), (3, 4))
    view = sheet.add_viewport((100, 80), (120, 90), (50, 40), 150)
    view.dxf.update({"view_twist_angle": 15, "view_target_point": (7, -3, 0)})
    oblique = sheet.add_viewport((200, 80), (50, 50), (50, 40), 150, dxfattribs={"view_direction_vector": (1, 1, 1)})
    after = moved(drawing, planted, tmp_path, log := Log())
    assert_allclose(on_paper(after.entitydb[view.dxf.handle], planted(CONTROL)), on_paper(view, CONTROL), atol=1e-6)
    assert after.layout("Layout1").query("LINE").first.dxf.end == (3, 4)
    assert log.warned.count("#") == 1
    assert f"VIEWPORT #{oblique.dxf.handle}" in log.warned


def test_every_entity_that_is_left_behind_is_named(tmp_path):
    drawing, source = ezdxf.new(), tmp_path / "in.dxf"
    handles = [drawing.modelspace().add_ray((0, 0), (1, 0), {"layer": "roads"}).dxf.handle for _ in range(30)]
    drawing.modelspace().add_point((0, 0))
    drawing.modelspace().new_geodata()
    drawing.saveas(source)
    source.write_text(source.read_text().replace("\nRAY\n", "\nAECC_ALIGNMENT\n"))
    after = moved(source, Planted(tmp_path, turned(0)), tmp_path, log := Log())
    assert all(f"AECC_ALIGNMENT #{handle} (roads)" in log.warned for handle in handles)
    assert (len(after.modelspace()), after.modelspace().get_geodata()) == (31, None)
    assert "GEODATA" in log.warned
    assert "transformed: 1." in log.text


def test_an_r12_file_keeps_its_version_unless_it_gains_an_ellipse(tmp_path):
    for matrix, version, kind in ((turned(5), "AC1009", "CIRCLE"), (np.diag([1, 2]), "AC1015", "ELLIPSE")):
        drawing = ezdxf.new("R12")
        drawing.encoding = "cp1250"
        drawing.modelspace().add_circle((0, 0), 5)
        drawing.modelspace().add_text("Łódź")
        after = moved(drawing, Planted(tmp_path, matrix), tmp_path)
        assert (
            after.dxfversion,
            after.modelspace().query("CIRCLE ELLIPSE").first.dxftype(),
            after.modelspace().query("TEXT").first.dxf.text,
        ) == (
            version,
            kind,
            "Łódź",
        )


@pytest.mark.parametrize("content", [b"", b"AC1032\0\0\0 a DWG file", "half"])
def test_a_file_that_is_no_dxf(content, site, tmp_path):
    source = tmp_path / "in.dxf"
    source.write_bytes(site.read_bytes()[:30_000] if content == "half" else content)
    with pytest.raises(QgsProcessingException, match="Save it as DXF"):
        moved(source, Planted(tmp_path, turned(0)), tmp_path)
    assert not (tmp_path / "out.dxf").exists()


def test_without_ezdxf_the_algorithm_says_how_to_install_it(site, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    with pytest.raises(QgsProcessingException, match="pip install"):
        moved(site, Planted(tmp_path, turned(0)), tmp_path)
