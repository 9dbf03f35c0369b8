import gc
import os

import pytest
from postgis_server import Server, programs
from qgis.core import QgsProject


@pytest.fixture(scope="session")
def postgis_server():
    """A PostGIS server of the test run's own. CI sets HELMERT_REQUIRE_POSTGIS, so that it cannot be skipped there."""
    if (folder := programs()) is None:
        reason = "PostGIS is not installed: requirements/postgis.txt lists its Debian packages"
        (pytest.fail if os.environ.get("HELMERT_REQUIRE_POSTGIS") else pytest.skip)(reason)
    with Server(folder) as server:
        yield server


@pytest.fixture
def postgis(postgis_server):
    """The server, with an empty schema `survey`."""
    postgis_server.sql("DROP SCHEMA IF EXISTS survey CASCADE; CREATE SCHEMA survey")
    return postgis_server


@pytest.fixture(autouse=True)
def project(qgis_app):
    """Give this a test's layers. PyQGIS never frees a test whose run has failed, and crashes on them at exit."""
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture(autouse=True, scope="module")
def no_garbage(qgis_app):
    """A caught exception keeps QGIS's objects in a cycle, and they must go before QGIS does."""
    yield
    gc.collect()
