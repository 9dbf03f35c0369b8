"""Makes a clone of the repository a plugin that QGIS can load, whatever its folder is called."""


def classFactory(iface: object) -> object:
    """Return the plugin. QGIS calls this."""
    from .helmert_plugin.plugin import HelmertPlugin

    return HelmertPlugin()
