"""Collect the texts that the code passes to `tr` into i18n/*.ts, and compile those to .qm. Needs no QGIS."""

from __future__ import annotations

import argparse
import ast
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

CHECKOUT = Path(__file__).resolve().parents[1]
CONTEXT = "Helmert"
# The name in the file's name, and the locale that Qt Linguist is told.
LANGUAGES = {"da": "da", "de": "de", "pl": "pl", "sr": "sr_Latn"}
# Qt Linguist drops XML comments when it saves, but keeps elements named `extra-*`.
NOTE = "Machine-made translation, not reviewed by native speakers. To correct it, see docs/translations.md."


class UntranslatableError(ValueError):
    """The code uses `tr` in a way whose text would stay English."""


class _Collector(ast.NodeVisitor):
    """Walks one module."""

    def __init__(self, path: Path) -> None:
        self.texts: list[str] = []
        self.problems: list[str] = []
        self._path = path
        self._in_function = False

    def _refuse(self, node: ast.expr | ast.stmt, reason: str) -> None:
        self.problems.append(f"{self._path}:{node.lineno}: {reason}")

    def visit_Call(self, node: ast.Call) -> None:
        if ast.unparse(node.func) not in ("tr", "text.tr"):
            self.generic_visit(node)
            return
        argument = node.args[0] if len(node.args) == 1 else None
        if not (isinstance(argument, ast.Constant) and isinstance(argument.value, str)):
            self._refuse(node, "tr takes one string literal; fill its {placeholders} afterwards, with format")
        elif not self._in_function:
            self._refuse(node, "this tr runs on import, before the language is known; move it into a function")
        else:
            self.texts.append(argument.value)

    def visit_Name(self, node: ast.Name) -> None:
        if node.id == "tr":
            self._refuse(node, "tr must be called directly")

    def visit_Attribute(self, node: ast.Attribute) -> None:
        if node.attr == "tr":
            self._refuse(node, "call the tr of core.text, directly")
        self.generic_visit(node)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> None:
        if any(alias.name == "tr" and alias.asname for alias in node.names):
            self._refuse(node, "import tr under its own name")

    def visit_FunctionDef(self, node: ast.FunctionDef | ast.Lambda) -> None:
        self.visit(node.args)
        outer, self._in_function = self._in_function, True
        for part in node.body if isinstance(node.body, list) else [node.body]:
            self.visit(part)
        self._in_function = outer

    visit_Lambda = visit_FunctionDef


def extract(package: Path) -> list[str]:
    """Return each text once, in the order of the code, which keeps related texts together."""
    texts, problems = [], []
    for path in sorted(package.rglob("*.py")):
        collector = _Collector(path)
        collector.visit(ast.parse(path.read_bytes(), str(path)))
        texts += collector.texts
        problems += collector.problems
    if problems:
        raise UntranslatableError("\n".join(problems))
    return list(dict.fromkeys(texts))


def _messages(path: Path) -> dict[str, ElementTree.Element]:
    return {message.findtext("source", ""): message for message in ElementTree.parse(path).iter("message")}


def read(path: Path) -> dict[str, str]:
    """Map each text of a .ts file to its translation, which is empty unless it is finished."""
    return {
        text: "" if message.find("translation[@type]") is not None else message.findtext("translation", "")
        for text, message in _messages(path).items()
    }


def update(path: Path, locale: str, texts: list[str]) -> None:
    """Make a .ts file list exactly these texts, with the translations and comments that it has for them."""
    known = _messages(path) if path.exists() else {}
    root = ElementTree.Element("TS", version="2.1", language=locale, sourcelanguage="en")
    ElementTree.SubElement(root, "extra-note").text = NOTE
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in texts:
        message = known.get(text)
        if message is None:
            message = ElementTree.Element("message")
            ElementTree.SubElement(message, "source").text = text
            ElementTree.SubElement(message, "translation", type="unfinished")
        context.append(message)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def release(path: Path) -> None:
    """Compile a .ts file to the .qm beside it."""
    # Debian's lrelease on PATH is a chooser that fails until a Qt version is selected.
    program = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
    if program is None:
        sys.exit("error: Qt's lrelease was not found. Run ./tools/setup, or install Qt Linguist.")
    subprocess.run([program, "-silent", "-nounfinished", str(path), "-qm", str(path.with_suffix(".qm"))], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--package", type=Path, default=CHECKOUT / "helmert_plugin", help="the code to read")
    parser.add_argument("--folder", type=Path, default=CHECKOUT / "i18n", help="where the .ts and .qm files are")
    arguments = parser.parse_args()
    try:
        texts = extract(arguments.package)
    except UntranslatableError as error:
        sys.exit(str(error))
    arguments.folder.mkdir(exist_ok=True)
    for language, locale in LANGUAGES.items():
        path = arguments.folder / f"helmert_{language}.ts"
        update(path, locale, texts)
        release(path)
        print(f"{path.name}: {sum(map(bool, read(path).values()))} of {len(texts)} texts translated")


if __name__ == "__main__":
    main()
