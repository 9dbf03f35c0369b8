"""Files to plain tables and back, without QGIS."""
