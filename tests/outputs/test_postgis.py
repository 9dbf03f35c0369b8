"""Outputs on a real PostGIS server."""

import pytest
from numpy.testing import assert_allclose
from output_support import mixed_layer
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingUtils, QgsProject, QgsVectorLayer
from sites import MOVES, SITE
from support import analyse, column, flagged, run, vertices

pytestmark = [pytest.mark.usefixtures("provider"), pytest.mark.slow]


@pytest.fixture
def epoch(postgis, project):
    """The later epoch, as the table survey.epoch."""
    points = ", ".join(
        f"('P{row}', ST_Point({x!r}, {y!r}, 25832))" for row, (x, y) in enumerate((SITE + MOVES).tolist())
    )
    postgis.sql("CREATE TABLE survey.epoch (id text PRIMARY KEY, geom geometry(Point, 25832))")
    postgis.sql(f"INSERT INTO survey.epoch VALUES {points}")
    return project.addMapLayer(QgsVectorLayer(postgis.uri("epoch"), "epoch", "postgres"))


def refused(server, message, source, **outputs):
    if isinstance(source, QgsVectorLayer):
        QgsProject.instance().addMapLayer(source)
    before = server.contents()
    with pytest.raises(QgsProcessingException, match=message):
        analyse(source, SITE, **outputs)
    assert server.contents() == before


def test_tables_are_written_and_replaced_beside_the_input(postgis, epoch):
    outputs = {"TRANSFORMED": postgis.destination("Moved"), "DISPLACEMENTS": f"postgis:{postgis.uri('the arrows')}"}
    analyse(SITE[:5], SITE[:5], **outputs)
    results, context = analyse(epoch, SITE, **outputs), QgsProcessingContext()
    moved, arrows = (QgsProcessingUtils.mapLayerFromString(results[name], context) for name in outputs)
    assert sorted(postgis.contents()) == ["Moved", "epoch", "the arrows"]
    assert_allclose(vertices(moved)[:, :2], SITE + MOVES[:, :2], atol=1e-6, rtol=0)
    assert_allclose(column(arrows, "dx", "dy"), MOVES, atol=1e-6)
    assert flagged(arrows) == ["P4", "P6"]
    assert postgis.sql('SELECT DISTINCT ST_SRID(geom) FROM survey."Moved"') == ["25832"]


def test_the_input_is_known_under_every_address(postgis, epoch, tmp_path):
    (tmp_path / "s").symlink_to(postgis.folder)
    query = QgsVectorLayer("key='id' " + postgis.uri("(SELECT * FROM survey.epoch)", schema=""), "query", "postgres")
    by_gdal = QgsVectorLayer(f"PG:dbname=postgres host={postgis.folder} user=surveyor|layername=survey.epoch", "pg")
    for source, host in [(epoch, None), (epoch, tmp_path / "s"), (query, None), (by_gdal, None)]:
        refused(postgis, "would replace an input", source, TRANSFORMED=postgis.destination("epoch", host=host))


def test_two_outputs_do_not_go_to_one_table(postgis):
    outputs = {
        "TRANSFORMED": postgis.destination("a", schema=""),
        "DISPLACEMENTS": postgis.destination("a", schema="public"),
    }
    refused(postgis, "Two outputs go to", SITE, **outputs)
    long = {name: postgis.destination("a" * 63 + name) for name in outputs}
    refused(postgis, "Two outputs go to", SITE, **long)


def test_a_table_that_a_view_needs_is_not_replaced(postgis, epoch):
    postgis.sql("CREATE VIEW survey.shown AS SELECT * FROM survey.epoch")
    view = QgsVectorLayer("key='id' " + postgis.uri("shown"), "view", "postgres")
    refused(postgis, "other objects depend on it", view, TRANSFORMED=postgis.destination("epoch"))
    refused(postgis, "is not a table", SITE, TRANSFORMED=postgis.destination("shown"))


def test_a_row_that_the_server_refuses_keeps_the_older_table(postgis, epoch):
    destination = "postgres://key='hm_status' " + postgis.uri("epoch")
    refused(postgis, "Cannot write", SITE, TRANSFORMED=destination)


def test_mixed_geometries_are_refused(postgis, tmp_path):
    source = mixed_layer(tmp_path / "in.gpkg", ["POINT Z (1 2 3)", "LINESTRING Z (1 2 3,4 5 6)"])
    with pytest.raises(QgsProcessingException, match="only one type"):
        run("datumshift", INPUT=source, OUTPUT=postgis.destination("a"))
    assert postgis.contents() == {}
