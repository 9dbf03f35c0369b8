"""The rules of the package's shape that import-linter cannot check."""

import ast
from collections import Counter

from helmert_plugin.provider import ALGORITHMS
from helmert_plugin.resources import ROOT

PACKAGE = ROOT / "helmert_plugin"
NODES = [node for path in PACKAGE.rglob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))]


def test_no_two_classes_share_a_name():
    counts = Counter(node.name.lstrip("_") for node in NODES if isinstance(node, ast.ClassDef))
    assert counts
    assert [name for name, count in counts.items() if count > 1] == []


def test_imports_of_the_package_are_relative():
    modules = [node.module for node in NODES if isinstance(node, ast.ImportFrom) and not node.level]
    modules += [alias.name for node in NODES if isinstance(node, ast.Import) for alias in node.names]
    assert "numpy" in modules
    assert [module for module in modules if module.startswith("helmert_plugin")] == []


def test_each_file_of_algorithms_is_one_algorithm():
    files = sorted(path.stem for path in (PACKAGE / "algorithms").glob("[a-z]*.py"))
    assert files == sorted(algorithm.__module__.rpartition(".")[2] for algorithm in ALGORITHMS)
