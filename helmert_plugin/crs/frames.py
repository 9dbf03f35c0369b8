"""From a layer's coordinates to those of the fit and back. No datum shift ever enters here."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import InputError
from ..core.progress import Progress, no_progress
from ..core.text import tr
from ..formats.parameter_file import System
from .compass import Compass
from .pipelines import convert, geocentric_steps, pipeline, reversed_steps
from .quiet import quiet_gdal


@dataclass(frozen=True, eq=False)
class Frame:
    """A CRS as a model of some dimension sees it. If `converted`, the model works on geocentric coordinates.

    If `unturned`, they are not the true ones, but those that a parameter file of version 1 was fitted to.
    """

    crs: QgsCoordinateReferenceSystem
    dimension: int
    converted: bool = False
    unturned: bool = False

    @classmethod
    def of_system(cls, system: System, dimension: int) -> Frame:
        """Rebuild a frame from a parameter file."""
        if not system.crs:
            return cls(QgsCoordinateReferenceSystem(), dimension)
        crs = QgsCoordinateReferenceSystem.fromWkt(system.crs.encode(errors="replace").decode())
        if not crs.isValid():
            raise InputError(tr("QGIS cannot read a CRS in the parameter file. Run the fit again."))
        if system.epoch is not None:
            crs.setCoordinateEpoch(system.epoch)
        frame = cls(crs, dimension, system.geocentric)
        old = replace(frame, unturned=True)
        return old if system.version == 1 and old.steps != frame.steps else frame

    @property
    def version_1_steps(self) -> list[str]:
        """The steps that a reader or a writer of version 1 of the parameter file takes. Nearly always the true ones.

        It takes a deprecated EPSG code for its successor, and does not turn the axes of a grid such as EPSG:8044.
        """
        if not self.converted:
            return []
        listed = self._listed()
        return geocentric_steps(self.reference if listed is None else listed, self.height_unit, turn=False) or []

    @property
    def system(self) -> System:
        """The frame as a parameter file holds it."""
        wkt = self.reference.ExportToWkt(["FORMAT=WKT2_2018"]) if self.crs.isValid() else ""
        return System(wkt, self.converted, self.epoch, 1 if self.version_1_steps == self.steps else 2)

    @property
    def epoch(self) -> float | None:
        """The coordinate epoch of a dynamic CRS, as a decimal year."""
        epoch = float(self.crs.coordinateEpoch())
        return epoch if self.crs.isValid() and math.isfinite(epoch) else None

    @cached_property
    def reference(self) -> osr.SpatialReference:
        """The CRS in GDAL, which tells more of it than QGIS 3.22 does. Empty for a local grid."""
        # QGIS 3.22 leaves the vertical part out of its WKT, and with it the unit of heights.
        reference = self._listed()
        if reference is None or f"EPSG:{reference.GetAuthorityCode(None)}" != self.crs.authid():
            reference = osr.SpatialReference()
            if self.crs.isValid():
                reference.ImportFromWkt(self.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        return reference

    def _listed(self) -> osr.SpatialReference | None:
        """Look the EPSG code up. For a deprecated one GDAL gives its successor, which may be quite another CRS."""
        reference, (authority, _, code), found = osr.SpatialReference(), self.crs.authid().partition(":"), False
        with quiet_gdal():
            found = authority == "EPSG" and reference.ImportFromEPSG(int(code)) == 0
        return reference if found else None

    @property
    def name(self) -> str:
        """The CRS, for messages."""
        return str(self.crs.authid() or self.reference.GetName()) if self.crs.isValid() else tr("no CRS")

    @property
    def on_ellipsoid(self) -> bool:
        """Whether the coordinates are geographic or projected ones."""
        return bool(self.reference.IsGeographic() or self.reference.IsProjected())

    @property
    def is_geocentric(self) -> bool:
        """Whether the fit's coordinates are geocentric, by conversion or in the layer itself."""
        return self.converted or bool(self.reference.IsGeocentric())

    @property
    def plane_unit(self) -> float:
        """Metres per unit of horizontal lengths in the layer. Lengths that go with degrees are metres."""
        return 1.0 if self.crs.isGeographic() or not self.crs.isValid() else float(self.reference.GetLinearUnits())

    @property
    def height_unit(self) -> float:
        """Metres per unit of Z: that of a compound CRS's vertical part, else the horizontal one."""
        return float(self.reference.GetTargetLinearUnits("VERT_CS")) if self.reference.IsCompound() else self.plane_unit

    @property
    def unit(self) -> float | None:
        """Metres per unit of the fit's coordinates; None for a local grid."""
        if not self.crs.isValid():
            return None
        return 1.0 if self.converted else self.height_unit if self.dimension == 1 else self.plane_unit

    @property
    def columns(self) -> slice:
        """Which of x, y and z the model works on."""
        return slice(2, 3) if self.dimension == 1 else slice(0, self.dimension)

    def layer_units(self) -> np.ndarray:
        """Return the length of the layer's unit along each of the model's axes, in the unit of the fit."""
        return np.array([self.plane_unit, self.plane_unit, self.height_unit])[self.columns] / (self.unit or 1.0)

    def to_fit(self, xyz: np.ndarray, progress: Progress = no_progress) -> np.ndarray:
        """Return the (n, d) coordinates for the model. They are NaN where the CRS has no such place."""
        return convert(self._forward, xyz, progress) if self.converted else xyz[:, self.columns]

    def from_fit(self, coordinates: np.ndarray, xyz: np.ndarray, progress: Progress = no_progress) -> np.ndarray:
        """Return (n, 3) layer coordinates; what the model does not work on is kept from `xyz`."""
        if self.converted:
            return convert(self._backward, coordinates, progress)
        result = xyz.copy()
        result[:, self.columns] = coordinates
        return result

    def axes(self, coordinates: np.ndarray) -> np.ndarray | None:
        """Return each geocentric point's east, north and up as the rows of a matrix; None if not `converted`."""
        if not self.converted:
            return None
        (x, y, z), a, b = coordinates.T, self.reference.GetSemiMajor(), self.reference.GetSemiMinor()
        longitude, radius = np.arctan2(y, x), np.hypot(x, y)
        reduced = np.arctan2(a * z, b * radius)  # Bowring (1976): a direction needs no second pass through PROJ.
        latitude = np.arctan2(
            z + (a * a - b * b) / b * np.sin(reduced) ** 3, radius - (a * a - b * b) / a * np.cos(reduced) ** 3
        )
        east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(x))])
        up = np.column_stack([np.cos(latitude) * east[:, 1], -np.cos(latitude) * east[:, 0], np.sin(latitude)])
        return np.stack([east, np.cross(up, east), up], axis=1)

    @property
    def has_north(self) -> bool:
        """Whether an azimuth has a meaning. The axes of a geocentric CRS know no north."""
        return not self.reference.IsGeocentric()

    @cached_property
    def compass(self) -> Compass:
        """Where north is on a map in this CRS."""
        return Compass.of_reference(self.reference)

    @property
    def fit_compass(self) -> Compass:
        """Where north is for displacements and in `plan`, whose axes are east and north if `converted`."""
        return Compass() if self.converted else self.compass

    def azimuth(self, angles: np.ndarray) -> np.ndarray:
        """Return the azimuths of directions that are given in degrees from the second component towards the first."""
        return self.fit_compass.azimuth(angles) if self.has_north else np.full(len(angles), np.nan)

    def places(self, xyz: np.ndarray) -> np.ndarray:
        """Return coordinates between which distances can be taken: those of the fit, or the positions of heights."""
        if self.dimension > 1:
            return self.to_fit(xyz)
        if not self.crs.isGeographic():
            return xyz[:, :2]
        return Frame(self.crs, 3, converted=True).to_fit(np.column_stack([xyz[:, :2], np.zeros(len(xyz))]))

    def distortion(self, xy: np.ndarray) -> float:
        """Return the projection's scale at a place, along the axis where it is farthest from 1; NaN if unknown."""
        corners = np.column_stack([xy + [[0, 0], [1, 0], [0, 1]], np.zeros(3)])
        try:
            ground = Frame(self.crs, 3, converted=True).to_fit(corners)
        except InputError:
            return math.nan
        scales = self.plane_unit / np.maximum(np.linalg.norm(ground[1:] - ground[0], axis=1), 1e-9)
        return float(scales[np.abs(scales - 1).argmax()])

    def plan(self, xyz: np.ndarray) -> np.ndarray:
        """Return rough (n, 2) places for a sketch, in the unit of the fit."""
        if not self.crs.isGeographic():
            xy = xyz[:, :2] @ self.compass.east_north.T if self.converted else xyz[:, :2]
            return xy * self.plane_unit / (self.unit or 1.0)
        longitude, latitude = xyz[:, :2].T * self.reference.GetAngularUnits()
        east = ((longitude - longitude[0] + math.pi) % math.tau - math.pi) * math.cos(latitude[0])
        return np.column_stack([east, latitude]) * self.reference.GetSemiMajor() / (self.unit or 1.0)

    def fit_sigmas(self, sigmas: np.ndarray | None, coordinates: np.ndarray) -> np.ndarray | None:
        """Return sigmas for the core: east, north and up become geocentric covariance matrices."""
        if sigmas is None or not self.converted or (sigmas == sigmas[:, :1]).all():
            return sigmas
        axes = self.axes(coordinates)
        return np.einsum("nka,nk,nkb->nab", axes, sigmas**2, axes)

    @cached_property
    def steps(self) -> list[str]:
        """The PROJ steps from the layer's coordinates to those of the fit."""
        steps = geocentric_steps(self.reference, self.height_unit, not self.unturned) if self.converted else []
        if steps is None:
            raise self._unsupported()
        return steps

    @property
    def axis_swap(self) -> list[str]:
        """The step between the map's order of axes and the authority's, where they differ."""
        swapped = self.crs.isValid() and list(self.reference.GetDataAxisToSRSAxisMapping()[:2]) == [2, 1]
        return ["+proj=axisswap +order=2,1"] if swapped else []

    @cached_property
    def _forward(self) -> osr.CoordinateTransformation:
        return self._operation(self.steps)

    @cached_property
    def _backward(self) -> osr.CoordinateTransformation:
        return self._operation(reversed_steps(self.steps))

    def _operation(self, steps: list[str]) -> osr.CoordinateTransformation:
        options, operation = osr.CoordinateTransformationOptions(), None
        with quiet_gdal():
            options.SetOperation(pipeline(steps))
            operation = osr.CreateCoordinateTransformation(None, None, options)
        if operation is None:
            raise self._unsupported()
        return operation

    def _unsupported(self) -> InputError:
        message = tr(
            "The CRS {crs} cannot be converted to geocentric coordinates. Reproject the layer to degrees on its own "
            "datum."
        )
        return InputError(message.format(crs=self.name))
