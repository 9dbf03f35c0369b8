"""What QGIS loads: it registers the provider and a translator, and takes both away again."""

from __future__ import annotations

import re
import sys

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .core.text import set_translator
from .provider import HelmertProvider
from .resources import TRANSLATION_CONTEXT, translation_path


class HelmertPlugin:
    """The desktop calls `initGui`; qgis_process calls `initProcessing` alone."""

    def __init__(self) -> None:
        self._provider: HelmertProvider | None = None
        self._translator: QTranslator | None = None
        _show_modules_to_qgis()

    def initGui(self) -> None:
        self.initProcessing()

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        # The algorithms read their labels as they are registered, so the translator comes first.
        self._install_translator()
        provider = HelmertProvider()
        # The registry refuses the provider when another copy of the plugin is loaded.
        if QgsApplication.processingRegistry().addProvider(provider):
            self._provider = provider

    def unload(self) -> None:
        if self._provider is not None and not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = None
        if self._translator is not None:
            set_translator(None)
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None

    def _install_translator(self) -> None:
        translator = QTranslator()
        path = translation_path(_language())
        if self._translator is None and path.is_file() and translator.load(str(path)):
            QCoreApplication.installTranslator(translator)
            set_translator(_translate)
            self._translator = translator


def _show_modules_to_qgis() -> None:
    """Import each of the plugin's modules by name.

    QGIS unloads only the modules that it saw named in an import. It misses a package that was merely passed
    through, such as `core` in `core.text`, which would then keep serving old code after a reload or an upgrade.
    """
    for name in list(sys.modules):
        if f"{name}.".startswith(f"{__package__}."):
            __import__(name)


def _language() -> str:
    """Return the user's language without region or script: `sr` for QGIS's `sr@latin` and `sr_Latn` alike."""
    # Only the desktop sets `translation`, which unlike `locale` follows its --lang option.
    locale = QgsApplication.instance().translation() or QgsApplication.locale()
    return re.split(r"[^a-z]", locale.lower())[0]


def _translate(text: str) -> str:
    # Qt looks a text up by its UTF-8 bytes, and PyQt5 refuses to encode a str that is not ASCII.
    return QCoreApplication.translate(TRANSLATION_CONTEXT, text.encode())
