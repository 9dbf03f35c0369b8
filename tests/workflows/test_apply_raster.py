"""helmert:applyraster. Results are read with GDAL, and compared with a planted mapping."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer
from saved_fits import CONTROL, RESIDUALS, SHIFT, Planted, inclined, turned
from support import Log, analyse, cct, point_layer, run

pytestmark = pytest.mark.usefixtures("provider")
UPRIGHT = (-10, 0.5, 0, 100, 0, -0.5)
ROTATED = (-10, 0.4, 0.3, 40, 0.3, -0.4)
WIDTH, HEIGHT = 240, 220
CORNERS = np.array([[0, 0], [WIDTH, 0], [0, HEIGHT], [WIDTH, HEIGHT]])
CELLS = np.random.default_rng(60).integers(1, 200, (4, HEIGHT, WIDTH))
RAMPS = np.indices((HEIGHT, WIDTH))[::-1] + 0.5  # Each cell holds its own column and row.


def ground(geotransform, pixels):
    return np.array([gdal.ApplyGeoTransform(geotransform, *pixel) for pixel in np.asarray(pixels, float).tolist()])


def raster(folder, cells=CELLS[:1], kind=gdal.GDT_Byte, geotransform=UPRIGHT, prepare=None):
    path = str(folder / "in.tif")
    file = gdal.GetDriverByName("GTiff").Create(path, WIDTH, HEIGHT, len(cells), kind)
    if geotransform:
        file.SetGeoTransform(geotransform)
    if prepare:
        prepare(file)
    for number, values in enumerate(cells, 1):
        file.GetRasterBand(number).WriteRaster(
            0, 0, WIDTH, HEIGHT, values.astype(float).tobytes(), buf_type=gdal.GDT_Float64
        )
    return path


def values(band):
    return np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(band.YSize, band.XSize)


def moved(source, file, folder, log=None, name="out.tif", **parameters):
    result = run("applyraster", log, INPUT=source, PARAMETERS=file, OUTPUT=str(folder / name), **parameters)
    return gdal.Open(result["OUTPUT"])


def with_gcps(file):
    places = ground(ROTATED, CORNERS).tolist()
    file.SetGCPs([gdal.GCP(*place, 0, *pixel) for place, pixel in zip(places, CORNERS.tolist())], "")


@pytest.fixture(params=[None, 30 * RESIDUALS], ids=["affine", "corrected"])
def planted(request, tmp_path):
    return Planted(tmp_path, turned(30, 1.2), residuals=request.param)


@pytest.mark.parametrize("matrix", [turned(30, 0.9996), [[0, 1], [1, 0]], [[2, 0.3], [-0.1, 0.5]]])
@pytest.mark.parametrize("geotransform", [UPRIGHT, ROTATED, None])
def test_an_affine_mapping_changes_only_the_georeferencing(matrix, geotransform, tmp_path):
    planted, source = Planted(tmp_path, matrix), raster(tmp_path, CELLS[:3], geotransform=geotransform)
    there = moved(source, planted.path, tmp_path, TARGET_CRS="EPSG:25832")
    before = ground(geotransform, CORNERS) if geotransform else CORNERS * [1, -1]
    assert_allclose(ground(there.GetGeoTransform(), CORNERS), planted(before), atol=1e-8, rtol=0)
    assert_array_equal([values(there.GetRasterBand(number)) for number in (1, 2, 3)], CELLS[:3])
    assert there.GetSpatialRef().GetAuthorityCode(None) == "25832"
    back = moved(there.GetDescription(), planted.path, tmp_path, name="back.tif", INVERSE=True)
    assert_allclose(ground(back.GetGeoTransform(), CORNERS), before, atol=1e-7, rtol=0)
    assert back.GetSpatialRef() is None


def test_qgis_draws_an_unplaced_image_where_we_take_it_to_be(tmp_path):
    extent = QgsRasterLayer(raster(tmp_path, geotransform=None)).extent()
    assert (extent.xMinimum(), extent.xMaximum(), extent.yMinimum(), extent.yMaximum()) == (0, WIDTH, -HEIGHT, 0)


def test_ground_control_points_are_moved(tmp_path):
    planted = Planted(tmp_path, turned(30))
    there = moved(
        raster(tmp_path, geotransform=None, prepare=with_gcps), planted.path, tmp_path, TARGET_CRS="EPSG:2180"
    )
    assert_allclose([[p.GCPX, p.GCPY] for p in there.GetGCPs()], planted(ground(ROTATED, CORNERS)), atol=1e-8, rtol=0)
    assert there.GetGCPSpatialRef().GetAuthorityCode(None) == "2180"
    assert_array_equal(values(there.GetRasterBand(1)), CELLS[0])


def sampled(there):
    """Pixels of the source that a resampled RAMPS shows, away from its edge, and the places where it shows them."""
    pixels = np.stack([values(there.GetRasterBand(number)) for number in (1, 2)], -1)
    rows, columns = (each[::37] for each in np.nonzero(((pixels > 3) & (pixels < [WIDTH - 3, HEIGHT - 3])).all(-1)))
    assert len(rows) > 1000
    return pixels[rows, columns], ground(there.GetGeoTransform(), np.column_stack([columns, rows]) + 0.5)


@pytest.mark.parametrize("inverse", [False, True])
@pytest.mark.parametrize("placing", ["upright", "rotated", "gcps"])
@pytest.mark.slow
def test_a_correction_is_followed_to_a_fifth_of_a_pixel(placing, inverse, tmp_path):
    """The residuals are up to three pixels."""
    planted = Planted(tmp_path, turned(10), [5, -3], residuals=30 * RESIDUALS)
    geotransform = UPRIGHT if placing == "upright" else ROTATED
    by_gcps = {"geotransform": None, "prepare": with_gcps} if placing == "gcps" else {"geotransform": geotransform}
    source = raster(tmp_path, RAMPS, gdal.GDT_Float32, **by_gcps)
    pixels, places = sampled(moved(source, planted.path, tmp_path, RESAMPLING=1, INVERSE=inverse))
    before = ground(geotransform, pixels)
    assert np.abs(planted(places) - before if inverse else planted(before) - places).max() < 0.1


def test_a_geocentric_fit_moves_a_raster_between_projections(tmp_path):
    operation = (
        "+proj=pipeline +step +inv +proj=utm +zone=32 +ellps=intl +step +proj=cart +ellps=intl +step +proj=helmert "
        "+x=-81 +y=-89 +z=-115 +step +inv +proj=cart +ellps=GRS80 +step +proj=utm +zone=33 +ellps=GRS80"
    )
    control = np.column_stack([CONTROL * 100 + [700_000, 6_000_000], np.zeros(5)])
    layers = point_layer(control, crs="EPSG:23032"), point_layer(cct(operation, control), crs="EPSG:25833")
    file = analyse(*layers, "fit", MODEL=8, GEOCENTRIC=True, PARAMETERS=str(tmp_path / "p.json"))["PARAMETERS"]
    geotransform = (700_000, 50, 0, 6_010_000, 0, -50)
    there = moved(raster(tmp_path, RAMPS, gdal.GDT_Float32, geotransform), file, tmp_path, RESAMPLING=1)
    pixels, places = sampled(there)
    assert np.abs(cct(operation, np.pad(ground(geotransform, pixels), [(0, 0), (0, 1)]))[:, :2] - places).max() < 5
    assert there.GetSpatialRef().GetAuthorityCode(None) == "25833"


def test_no_data_and_metadata_are_kept(planted, tmp_path):
    def describe(file):
        file.SetMetadata({"FLIGHT": "7"})
        file.SetMetadata({"LENS": "35"}, "CAMERA")
        for band in (file.GetRasterBand(1), file.GetRasterBand(2)):
            band.SetNoDataValue(-9)
            band.SetDescription("depth")
            band.SetScale(0.01)
            band.SetOffset(3)
            band.SetUnitType("m")
            band.SetMetadata({"WAVE": "red"})

    cells = CELLS[:2].copy()
    cells[0, :110] = -9
    there = moved(raster(tmp_path, cells, gdal.GDT_Int16, prepare=describe), planted.path, tmp_path)
    assert (there.RasterCount, there.GetMetadataItem("FLIGHT"), there.GetMetadata("CAMERA")) == (2, "7", {"LENS": "35"})
    for number, share in ((1, 0.5), (2, 1)):
        band = there.GetRasterBand(number)
        found = band.GetNoDataValue(), band.GetDescription(), band.GetScale(), band.GetOffset(), band.GetUnitType()
        assert (*found, band.DataType, band.GetMetadata()) == (
            -9,
            "depth",
            0.01,
            3,
            "m",
            gdal.GDT_Int16,
            {"WAVE": "red"},
        )
        assert set(np.unique(values(band))) <= {-9, *range(1, 200)}
        assert (values(band) != -9).sum() == pytest.approx(share * WIDTH * HEIGHT, rel=0.1)


def test_classes_keep_their_colours_and_are_never_blended(planted, tmp_path):
    def paint(file):
        table = gdal.ColorTable()
        table.SetColorEntry(10, (1, 2, 3, 255))
        file.GetRasterBand(1).SetColorTable(table)
        file.GetRasterBand(1).SetCategoryNames(["none", "grass"])

    there = moved(raster(tmp_path, 10 + CELLS[:1] % 2 * 10, prepare=paint), planted.path, tmp_path, RESAMPLING=2)
    band = there.GetRasterBand(1)
    assert (band.GetColorTable().GetColorEntry(10), band.GetCategoryNames()) == ((1, 2, 3, 255), ["none", "grass"])
    assert set(values(band)[values(band.GetMaskBand()) > 0]) == {10, 20}


@pytest.mark.parametrize("gaps", ["none", "mask", "alpha"])
def test_what_is_transparent_stays_so_and_no_band_is_added(gaps, planted, tmp_path):
    seen = np.repeat([0, 255], WIDTH * HEIGHT // 2).reshape(HEIGHT, WIDTH)

    def mask(file):
        file.CreateMaskBand(gdal.GMF_PER_DATASET)
        file.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, WIDTH, HEIGHT, seen.astype("u1").tobytes())

    cells = np.concatenate([CELLS[:3], seen[None]]) if gaps == "alpha" else CELLS[:3]
    there = moved(raster(tmp_path, cells, prepare=mask if gaps == "mask" else None), planted.path, tmp_path)
    colours = [there.GetRasterBand(number + 1).GetColorInterpretation() for number in range(there.RasterCount)]
    assert colours == [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand, gdal.GCI_AlphaBand][: len(cells)]
    visible = values(there.GetRasterBand(1).GetMaskBand()) > 0
    assert visible.sum() == pytest.approx(WIDTH * HEIGHT / (1 if gaps == "none" else 2), rel=0.1)
    assert values(there.GetRasterBand(1))[visible].min() > 0


def test_heights_in_the_cells_are_said_to_stay(tmp_path):
    planted, log = Planted(tmp_path, inclined(turned(30), [0, 0]), [*SHIFT, 40], "levelled_rigid"), Log()
    there = moved(raster(tmp_path, kind=gdal.GDT_Float32), planted.path, tmp_path, log)
    assert_allclose(ground(there.GetGeoTransform(), [[0, 0]]), planted([[-10, 100, 0]])[:, :2], atol=1e-8, rtol=0)
    assert_array_equal(values(there.GetRasterBand(1)), CELLS[0])
    assert "old height system" in log.warned
    moved(raster(tmp_path, CELLS[:3]), planted.path, tmp_path, log := Log(), "photo.tif")
    assert log.warnings == []


@pytest.mark.parametrize(
    ("matrix", "translation", "model"),
    [([[1]], [2], "height"), ([[1, 0, 0], [0, 0.8, -0.6], [0, 0.6, 0.8]], [1, 2, 3], "rigid_3d")],
)
def test_a_transformation_that_is_not_plane_is_refused(matrix, translation, model, tmp_path):
    with pytest.raises(QgsProcessingException, match="needs heights"):
        moved(raster(tmp_path), Planted(tmp_path, matrix, translation, model).path, tmp_path)


@pytest.mark.parametrize("extension", ["tif", "vrt", "img", "png", "jpg", "asc", "gpkg", "nc", "xyz", "bil", "unknown"])
@pytest.mark.parametrize("kind", [gdal.GDT_Byte, gdal.GDT_Float32])
def test_a_format_holds_the_place_or_is_refused(extension, kind, tmp_path):
    planted = Planted(tmp_path, turned(30))
    source = raster(tmp_path, CELLS[:1] + (kind != gdal.GDT_Byte) / 4, kind)
    try:
        there = moved(source, planted.path, tmp_path, name=f"out.{extension}")
    except QgsProcessingException as error:
        assert extension not in ("tif", "vrt", "img")
        assert "format" in str(error) or "Incorrect parameter" in str(error) or "not supported" in str(error)
        assert sorted(path.name for path in tmp_path.iterdir()) == ["in.tif", "planted.json"]
    else:
        assert_allclose(ground(there.GetGeoTransform(), CORNERS), planted(ground(UPRIGHT, CORNERS)), atol=5e-4, rtol=0)
        if extension != "jpg":
            assert_array_equal(values(there.GetRasterBand(1)), CELLS[0] + (kind != gdal.GDT_Byte) / 4)


def test_cancelling_leaves_the_older_file(planted, tmp_path):
    source, log, seen = raster(tmp_path), Log(), []
    (tmp_path / "out.tif").write_bytes(b"older")
    log.progressChanged.connect(lambda percent: percent > 0 and (seen.append(percent), log.cancel()))
    with pytest.raises(QgsProcessingException, match="ancel"):
        moved(source, planted.path, tmp_path, log)
    assert seen
    assert (tmp_path / "out.tif").read_bytes() == b"older"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.tif", "out.tif", "planted.json"]


def test_the_input_is_never_replaced(planted, tmp_path):
    with pytest.raises(QgsProcessingException, match="replace an input"):
        moved(raster(tmp_path), planted.path, tmp_path, name="in.tif")


def test_a_raster_that_is_cut_short_fails(planted, tmp_path):
    source = raster(tmp_path, CELLS)
    (tmp_path / "in.tif").write_bytes((tmp_path / "in.tif").read_bytes()[:100_000])
    with pytest.raises(QgsProcessingException):
        moved(source, planted.path, tmp_path)
    assert not (tmp_path / "out.tif").exists()


@pytest.mark.skipif(not hasattr(osr.SpatialReference, "GetCoordinateEpoch"), reason="needs GDAL 3.4")
def test_the_coordinate_epoch_is_written(planted, tmp_path):
    crs = QgsCoordinateReferenceSystem("EPSG:32632")
    crs.setCoordinateEpoch(2021.5)
    assert (
        moved(raster(tmp_path), planted.path, tmp_path, TARGET_CRS=crs).GetSpatialRef().GetCoordinateEpoch() == 2021.5
    )


@pytest.mark.parametrize("inverse", [False, True])
def test_a_raster_lands_on_control_that_lies_high_above_it(inverse, tmp_path):
    high, residuals = np.pad(CONTROL, [(0, 0), (0, 1)], constant_values=600), np.pad(30 * RESIDUALS, [(0, 0), (0, 1)])
    planted = Planted(tmp_path, inclined(turned(0), [0, 0]), [3, 2, 400], "levelled_rigid", residuals, high)
    start, end = (CONTROL, planted(high)[:, :2])[:: -1 if inverse else 1]
    result = moved(raster(tmp_path, RAMPS, gdal.GDT_Float64), planted.path, tmp_path, INVERSE=inverse, RESAMPLING=1)
    columns, lines = ground(gdal.InvGeoTransform(result.GetGeoTransform()), end).astype(int).T
    shown = np.column_stack([values(result.GetRasterBand(band))[lines, columns] for band in (1, 2)])
    centres = ground(result.GetGeoTransform(), np.column_stack([columns, lines]) + 0.5)
    assert_allclose(ground(UPRIGHT, shown) - start, centres - end, atol=0.05)
