"""The vertices of many geometries as one array, with parts, curves, Z and M left as they are.

The WKB is read here because QGIS offers only a Python call for each vertex, which is too slow for large layers,
and because its own affine transform has no 3D rotation.
"""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

_POINT, _ARCS, _LINES, _RINGED = 1, 8, (2, 8), (3, 17)
_BYTES = np.arange(8)


class Vertices:
    """Reads the features' WKB, which QGIS always writes in the machine's byte order."""

    def __init__(self, features: list[QgsFeature]) -> None:
        self.features = features
        pieces = [feature.geometry().asWkb().data() for feature in features]
        self._data = b"".join(pieces)
        self._ends = np.cumsum([len(piece) for piece in pieces], dtype=int)
        self._runs: list[tuple[int, int, int, bool]] = []  # Offset, vertices, bytes a vertex, has Z.
        self.has_arcs = False
        offset = 0
        while offset < len(self._data):
            offset = self._walk(offset)
        starts, counts, strides, has_z = np.array(self._runs, int).reshape(-1, 4).T
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        self._offsets = np.repeat(starts, counts) + within * np.repeat(strides, counts)
        self.has_z = np.repeat(has_z, counts).astype(bool)
        self.owners = np.searchsorted(self._ends, self._offsets, side="right")
        self.xyz = np.full((len(self._offsets), 3), np.nan)
        raw = np.frombuffer(self._data, np.uint8)
        for axis in range(3):
            rows, places = self._places(axis)
            self.xyz[rows, axis] = raw[places].view(float)[:, 0]

    def move(self, xyz: np.ndarray) -> None:
        """Give the features their geometries with these vertices."""
        raw = np.frombuffer(self._data, np.uint8).copy()
        for axis in range(3):
            rows, places = self._places(axis)
            raw[places] = np.ascontiguousarray(xyz[rows, axis]).view(np.uint8).reshape(-1, 8)
        data, start = raw.tobytes(), 0
        for feature, end in zip(self.features, self._ends.tolist()):
            if end > start:
                geometry = QgsGeometry()
                geometry.fromWkb(data[start:end])
                feature.setGeometry(geometry)
            start = end

    def with_z(self) -> Vertices:
        """Give flat features a Z of NaN. In a layer with heights, a writer would give them one of 0."""
        for owner in np.unique(self.owners[~self.has_z]).tolist():
            shape = self.features[owner].geometry().constGet().clone()
            shape.addZValue(np.nan)
            self.features[owner].setGeometry(QgsGeometry(shape))
        return Vertices(self.features)

    def _places(self, axis: int) -> tuple[np.ndarray | slice, np.ndarray]:
        rows = self.has_z if axis == 2 else slice(None)
        return rows, (self._offsets[rows] + 8 * axis)[:, None] + _BYTES

    def _walk(self, offset: int) -> int:
        """Note the runs of vertices after one header. The parts of a collection follow as headers of their own."""
        code, count = struct.unpack_from("=II", self._data, offset + 1)
        flavour, kind = divmod(code & 0xFFFFFFF, 1000)
        has_z = flavour in (1, 3) or code >= 0x80000000
        stride = 8 * (2 + has_z + (flavour >= 2))
        self.has_arcs |= kind == _ARCS
        if kind == _POINT:
            self._runs.append((offset + 5, 1, stride, has_z))
            return offset + 5 + stride
        offset += 5 if kind in _LINES else 9
        for _ in range(1 if kind in _LINES else count if kind in _RINGED else 0):
            (length,) = struct.unpack_from("=I", self._data, offset)
            self._runs.append((offset + 4, length, stride, has_z))
            offset += 4 + length * stride
        return offset
