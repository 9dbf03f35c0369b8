"""DXF drawings. Every module here but `placement` needs ezdxf, which QGIS does not ship."""
