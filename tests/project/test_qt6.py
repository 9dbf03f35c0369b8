"""PyQt6 knows an enum's members only through the enum's name. flake8-qgis does not check that."""

import ast
import importlib

from headless import CHECKOUT


def unscoped_enums(code):
    """List each `Class.Member` that Qt6 needs written as `Class.Enum.Member`."""
    nodes = list(ast.walk(ast.parse(code)))
    classes = {
        alias.asname or alias.name: getattr(importlib.import_module(node.module), alias.name, None)
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    found = []
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in classes:
            kind = type(getattr(classes[node.value.id], node.attr, None))
            if type(kind).__name__ == "enumtype":
                found.append(f"line {node.lineno}: write {node.value.id}.{kind.__name__}.{node.attr}")
    return found


def test_an_unscoped_enum_is_found():
    code = "from qgis.PyQt.QtCore import Qt\nQt.GlobalColor.blue, Qt.red"
    assert unscoped_enums(code) == ["line 2: write Qt.GlobalColor.red"]


def test_the_plugin_scopes_its_enums():
    found = {str(path): unscoped_enums(path.read_bytes()) for path in (CHECKOUT / "helmert_plugin").rglob("*.py")}
    assert {path: lines for path, lines in found.items() if lines} == {}
