"""Destinations, and looking at what is on the disk, for the tests of writing."""

import contextlib
import hashlib

import pytest
from osgeo import ogr, osr


def table(path, name):
    """A table, as “Save to GeoPackage” names it."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def spatialite(path, name):
    """A table, as “Save to Database Table” names it."""
    return f"spatialite://dbname='{path}' table=\"{name}\" (geom)"


def tables(path):
    dataset = ogr.Open(str(path))
    return sorted(layer.GetName() for layer in dataset)


def snapshot(folder):
    """Everything in a folder, hidden or not, with a checksum of each file."""
    return {
        str(path.relative_to(folder)): hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else None
        for path in folder.rglob("*")
    }


@contextlib.contextmanager
def files_of_at_most(size):
    """Writing past the size fails, as on a full disk."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def mixed_layer(path, shapes):
    """A GeoPackage whose features have these geometries, and a field `id` with their rows."""
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    geocentric = osr.SpatialReference()
    geocentric.ImportFromEPSG(4978)
    layer = dataset.CreateLayer("mixed", geocentric)
    layer.CreateField(ogr.FieldDefn("id", ogr.OFTString))
    for row, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["id"] = f"row {row}"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        layer.CreateFeature(feature)
    return str(path)
