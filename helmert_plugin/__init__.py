"""Helmert transformations and deformation analysis for QGIS Processing.

SPDX-License-Identifier: GPL-2.0-or-later
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .plugin import HelmertPlugin


def classFactory(iface: object) -> HelmertPlugin:
    """Return the plugin. QGIS calls this; a script may pass None."""
    # Imported late, so that `helmert_plugin.core` works in a Python without QGIS.
    from .plugin import HelmertPlugin

    return HelmertPlugin()
