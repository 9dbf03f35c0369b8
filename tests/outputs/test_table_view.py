"""The attribute table shows rounded lengths with their unit, and the stored values stay exact."""

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsAttributeForm, QgsGui
from qgis.PyQt.QtWidgets import QLineEdit
from sites import SITE
from support import analyse, opened, point_layer, rows

pytestmark = pytest.mark.usefixtures("provider")


def displacements(destination, crs="EPSG:25832"):
    later = SITE.copy()
    later[4] += 0.0312345678, -0.04
    layers = point_layer(later, crs=crs), point_layer(SITE, crs=crs)
    return opened(analyse(*layers, DISPLACEMENTS=destination)["DISPLACEMENTS"])


def shown(layer, name, row):
    """The heading and the text of a cell, from the formatter that the table uses."""
    index = layer.fields().indexOf(name)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    text = formatter.representValue(layer, index, setup.config(), None, rows(layer)[row][name])
    return layer.attributeDisplayName(index), text


@pytest.mark.parametrize("name", ["", "a.gpkg", "a.shp"])
def test_lengths_are_shown_rounded_with_their_unit(name, tmp_path):
    layer = displacements(str(tmp_path / name) if name else "TEMPORARY_OUTPUT")
    assert shown(layer, "dx", 4) == ("Displacement in x [m]", "0.03123")
    assert shown(layer, "azimuth", 4) == ("Azimuth [°]", "142.0")
    assert rows(layer)[4]["dx"] == pytest.approx(0.0312345678, abs=1e-8)


def test_feet_are_named():
    assert shown(displacements("TEMPORARY_OUTPUT", "EPSG:2263"), "dx", 4) == ("Displacement in x [ft]", "0.03123")


def test_editing_another_cell_leaves_the_lengths_exact(tmp_path, project):
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()
    layer = project.addMapLayer(displacements(str(tmp_path / "a.gpkg")))
    before = rows(layer)[4]
    assert layer.startEditing()
    form = QgsAttributeForm(layer, layer.getFeature(before["fid"]))
    next(edit for edit in form.findChildren(QLineEdit) if edit.text() == "P4").setText("Pillar 4")
    assert form.save()
    assert layer.commitChanges()
    assert {**rows(layer)[4], "geometry": None} == {**before, "geometry": None, "point_id": "Pillar 4"}
