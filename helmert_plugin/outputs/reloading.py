"""Make the layers that show a replaced file read it again. QGIS would serve even a new layer from the older data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProcessingContext, QgsRasterLayer, QgsVectorLayer

from .failures import writing
from .places import same_file
from .sources import layer_file


def reload_layers(files: Sequence[Path], context: QgsProcessingContext) -> None:
    """Reload the open layers of these files, on the main thread. Each keeps its style."""
    stores = [context.temporaryLayerStore(), *([context.project()] if context.project() else [])]
    layers = [layer for store in stores for layer in store.mapLayers().values()]
    for file in files:
        showing = [(layer, layer.dataProvider().crs()) for layer in layers if _shows(layer, file)]
        has_raster = any(isinstance(layer, QgsRasterLayer) for layer, _ in showing)
        with writing(file), _unchanged(_written_on_closing(file) if has_raster else []):
            for layer, _ in showing:
                layer.reload()
        for layer, older_crs in showing:
            chosen_crs = layer.crs()
            if isinstance(layer, QgsRasterLayer):  # A reload leaves it at its older place.
                options = QgsDataProvider.ProviderOptions()
                options.transformContext = layer.transformContext()
                layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
            else:
                layer.updateExtents()
            crs = layer.dataProvider().crs()
            layer.setCrs(chosen_crs if crs == older_crs else crs)
            layer.triggerRepaint()


def _shows(layer: QgsMapLayer, file: Path) -> bool:
    if layer.providerType() not in ("ogr", "gdal", "spatialite", "delimitedtext") or layer.dataProvider() is None:
        return False
    is_edited = isinstance(layer, QgsVectorLayer) and layer.isEditable()
    return not is_edited and (path := layer_file(layer)) is not None and same_file(path, file)


def _written_on_closing(raster: Path) -> list[Path]:
    """Name the files where GDAL saves the statistics of the older raster, and with them its older position."""
    return [Path(f"{raster}.aux.xml"), *([raster] if raster.suffix.lower() == ".vrt" else [])]


@contextmanager
def _unchanged(files: Sequence[Path]) -> Iterator[None]:
    """Take back what a block does to some small files."""
    before = {file: _content(file) for file in files}
    yield
    for file, content in before.items():
        if content is None:
            file.unlink(missing_ok=True)
        elif content != _content(file):
            file.write_bytes(content)


def _content(file: Path) -> bytes | None:
    return file.read_bytes() if file.is_file() else None
