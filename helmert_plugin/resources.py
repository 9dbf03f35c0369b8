"""The plugin's own files: inside the package when installed, beside it in a clone."""

from __future__ import annotations

import configparser
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE if (_PACKAGE / "metadata.txt").is_file() else _PACKAGE.parent
TRANSLATION_CONTEXT = "Helmert"


def metadata(key: str) -> str:
    """Return one entry of metadata.txt, such as `version`."""
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"][key]


def icon_path(name: str) -> str:
    """Return the path of `icons/<name>.svg`."""
    return str(ROOT / "icons" / f"{name}.svg")


def translation_path(language: str) -> Path:
    """Return the path of a language's compiled translation, which need not exist."""
    return ROOT / "i18n" / f"helmert_{language}.qm"
