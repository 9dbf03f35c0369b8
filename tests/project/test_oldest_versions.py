"""The plugin calls nothing that GDAL 3.3 lacks, which QGIS 3 for macOS ships, or that this QGIS lacks.

Arguments and options are not checked.
"""

import ast
import importlib
import re

from headless import CHECKOUT
from osgeo import gdal, ogr, osr

IN_GDAL_33 = set(re.sub(r"#.*", "", (CHECKOUT / "tests/data/gdal-3.3-names.txt").read_text()).split())
SOURCES = {str(path): path.read_text("utf-8") for path in (CHECKOUT / "helmert_plugin").rglob("*.py")}
GDAL_MODULES = {"gdal": gdal, "ogr": ogr, "osr": osr}
GDAL_CLASSES = [kind for module in GDAL_MODULES.values() for kind in vars(module).values() if isinstance(kind, type)]
# GDAL's methods are told by their capital. The newer the GDAL that runs this test, the more of them it knows.
GDAL_METHODS = {name for kind in GDAL_CLASSES for name in vars(kind) if name[0].isupper()}


def attributes(code):
    """List the uses of `something.name` outside an `if` that asks `hasattr` or the version."""
    found, waiting = [], [ast.parse(code)]
    guard = "|".join(["hasattr", "(?i:version)", *re.findall(r"(\w+) = hasattr", code)])
    while waiting:
        node = waiting.pop()
        if isinstance(node, (ast.If, ast.IfExp)) and re.search(guard, ast.unparse(node.test)):
            continue
        found += [node] if isinstance(node, ast.Attribute) else []
        waiting += ast.iter_child_nodes(node)
    return found


def too_new_for_gdal(code):
    uses = [(ast.unparse(node.value), node.attr) for node in attributes(code)]
    names = {name for owner, name in uses if owner in GDAL_MODULES or (name in GDAL_METHODS and owner[0] != "Q")}
    return sorted(names - IN_GDAL_33)


def missing_in_qgis(code):
    """List the imports, and the members of imported classes, that this QGIS does not have."""
    imports = [node for node in ast.parse(code).body if isinstance(node, ast.ImportFrom)]
    classes = {
        alias.asname or alias.name: getattr(importlib.import_module(node.module), alias.name, None)
        for node in imports
        if (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    members = [(node.value.id, node.attr) for node in attributes(code) if getattr(node.value, "id", "") in classes]
    return [name for name in classes if classes[name] is None] + [
        f"{name}.{member}" for name, member in members if not hasattr(classes[name], member)
    ]


def test_the_checks_find_what_is_too_new():
    code = "gdal.GetThreadLocalConfigOption('a')\nsystem.Clone().StripVertical()\ngdal.OpenEx('a').GetLayer(0)"
    assert too_new_for_gdal(code) == ["GetThreadLocalConfigOption", "StripVertical"]
    assert too_new_for_gdal('if hasattr(dataset, "Close"): dataset.Close()') == []
    code = "from qgis.core import QgsField, QgsNothing\nQgsField.name, QgsField.nothing"
    assert missing_in_qgis(code) == ["QgsNothing", "QgsField.nothing"]


def test_every_gdal_call_is_in_gdal_33():
    assert {name: found for name, code in SOURCES.items() if (found := too_new_for_gdal(code))} == {}


def test_every_qgis_name_is_in_this_qgis():
    assert {name: found for name, code in SOURCES.items() if (found := missing_in_qgis(code))} == {}
