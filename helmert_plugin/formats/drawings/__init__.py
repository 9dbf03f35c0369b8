"""DXF drawings. Every module here but `relocation` needs ezdxf, which QGIS does not ship."""
