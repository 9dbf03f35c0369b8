"""A covariance matrix from a file, for the points of a layer and along the axes of the fit."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ..core.adjustment.covariance import MOST_COORDINATES, clean_covariance, require_size
from ..core.errors import InputError
from ..core.log import Log
from ..core.progress import Progress, no_progress
from ..core.text import decimal, tr
from ..crs.frames import Frame
from ..formats.adjustments import AdjustedNetwork, read_network
from ..formats.adjustments.network import ABSENT
from ..formats.reader_log import ReaderLog
from ..formats.survey_file import SurveyFile
from .join import join_ids
from .layer import Side
from .pairing import log_join
from .points import Points

# In metres: more than a conversion between systems loses, and less than two adjustments differ at some point.
_SAME_PLACE = 2e-5
_COARSEST_ROUNDING = 0.01  # In metres. Coordinates with fewer digits are round numbers, not rounded ones.


def read_covariance(
    path: Path, side: Side, log: Log, progress: Progress = no_progress, others: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """Return n rows of the layer and their (n·d, n·d) covariance matrix, in the frame and the unit of the fit.

    The rows are `side.rows`, and then those of `others` that the file has, as far as the size limit allows.
    """
    require_size(len(side.rows) * side.frame.dimension)
    try:
        network = read_network(SurveyFile.load(path), ReaderLog(log.info, log.warn, progress))
    except InputError as error:
        message = tr("The covariance matrix “{name}” cannot be read. {reason}")
        raise InputError(message.format(name=path.name, reason=error)) from error
    pair = _NetworkAndLayer(network, path.name, side)
    width = network.indices[:, pair.axes].shape[1]
    require_size(len(side.rows) * width)
    partners = pair.partners(log)
    further = [row for row in ([] if others is None else others.tolist()) if row in partners]
    layer_rows = np.array([*side.rows, *further][: MOST_COORDINATES // width], int)
    rows = np.array([partners[row] for row in layer_rows.tolist()])
    pair.require_same_coordinates(layer_rows, rows)
    printed = clean_covariance(network.covariance(rows.tolist(), pair.axes), path.name)
    turns = pair.turns(layer_rows, rows)
    count, dimension = turns.shape[:2]
    half = np.einsum("iab,ibjc->iajc", turns, printed.reshape(count, width, count, width))
    covariance = np.einsum("iajc,jdc->iajd", half, turns).reshape(count * dimension, count * dimension)
    _log_matrix(pair, np.sqrt(np.abs(covariance.diagonal())), log)
    return layer_rows, covariance


def warn_if_adjusted(points: Points, log: Log) -> None:
    """Warn that a layer which the import made of an adjustment is analysed without its matrix."""
    if points.is_adjusted:
        message = tr(
            "“{layer}” comes from an adjustment, so its points are correlated. Without their matrix, movements may be "
            "missed or put on the wrong points. Give the adjustment's file as the covariance matrix."
        )
        log.warn(message.format(layer=points.name))


@dataclass(frozen=True, eq=False)
class _NetworkAndLayer:
    """The file's points, seen in the layer's system."""

    network: AdjustedNetwork
    name: str
    side: Side

    @cached_property
    def conversion(self) -> Frame:
        """The way between the layer's coordinates and geocentric ones."""
        return Frame(self.side.frame.crs, 3, converted=True)

    @property
    def is_converted(self) -> bool:
        """Whether the file is geocentric and the layer is not."""
        return self.network.geocentric and self.side.frame.on_ellipsoid

    @property
    def axes(self) -> slice:
        """The file's axes that the model needs. A height needs all three geocentric ones."""
        return slice(0, 3) if self.is_converted else self.side.frame.columns

    @property
    def layer_units(self) -> np.ndarray:
        """Metres per unit of length along each axis of the layer."""
        frame = self.side.frame
        return np.array([frame.plane_unit, frame.plane_unit, frame.height_unit])

    @property
    def file_units(self) -> np.ndarray:
        """Metres per unit along each axis of the file."""
        return self.layer_units if self.network.unit is None else np.full(3, self.network.unit)

    @cached_property
    def places(self) -> np.ndarray:
        """The coordinates of all the file's points, as the layer would have them."""
        coordinates = self.network.coordinates
        if self.is_converted:
            return self.conversion.from_fit(coordinates, coordinates)
        return coordinates * self.file_units / self.layer_units

    def partners(self, log: Log) -> dict[int, int]:
        """Return the file's point by the row of the layer. Of several solutions for one ID, take the nearest."""
        points, rows = self.side.points, self.side.rows
        solutions = defaultdict(list)
        for row in np.flatnonzero((self.network.indices[:, self.axes] != ABSENT).all(1)).tolist():
            solutions[self.network.ids[row]].append(row)
        ids = list(solutions)
        # All of the layer's IDs take part, so that the join sees where “07” and “7” are two points.
        join = join_ids(points.ids, ids)
        partners = dict(zip(join.source_rows, join.target_rows))
        if lacking := [row for row in rows.tolist() if row not in partners]:
            log_join([], join.near_misses, log)
            message = tr(
                "The covariance matrix “{name}” lacks these points of “{layer}”, or one of their coordinates that the "
                "model needs: {ids}. Check the file, the ID field and the model, or leave these points out."
            )
            raise InputError(message.format(name=self.name, layer=points.name, ids=points.names(np.array(lacking))))
        log_join(join.loose, [], log)
        is_usable = np.isfinite(points.xyz[:, self.side.frame.columns]).all(1)
        return {
            row: self._nearest(solutions[ids[own]], points.xyz[row]) for row, own in partners.items() if is_usable[row]
        }

    def _nearest(self, candidates: list[int], xyz: np.ndarray) -> int:
        return candidates[np.nansum(np.abs(self.places[candidates] - xyz), axis=1).argmin()]

    def require_same_coordinates(self, layer_rows: np.ndarray, rows: np.ndarray) -> None:
        """Refuse the matrix of another epoch or system, as far as the file's coordinates tell."""
        if np.isnan(self.network.coordinates).all():
            return
        own, xyz = self.places[rows], self.side.points.xyz[layer_rows]
        if not (excess := self._excess(xyz, own)).any():
            return
        if self.side.frame.dimension > 1 and not self._excess(xyz[:, [1, 0, 2]], own).any():
            message = tr(
                "“{layer}” has x and y the other way round than the covariance matrix “{name}”, in which x is east. "
                "Make the layer from that file with “Import coordinate list” (helmert:import)."
            )
            raise InputError(message.format(layer=self.side.points.name, name=self.name))
        message = tr(
            "The covariance matrix “{name}” belongs to other coordinates than “{layer}”: {id} differs by {distance} m. "
            "Check that it is the file of this epoch, and that the layer was not moved or reprojected."
        )
        worst = int(excess.argmax())
        label, distance = self.side.points.label(int(layer_rows[worst])), decimal(excess[worst], ".4g")
        raise InputError(message.format(name=self.name, layer=self.side.points.name, id=label, distance=distance))

    def _excess(self, xyz: np.ndarray, own: np.ndarray) -> np.ndarray:
        """Return each point's distance from its place in the file in metres, or 0 where rounding explains it."""
        frame, offsets, metres = self.side.frame, xyz - own, self.layer_units
        if frame.crs.isGeographic():
            radians = frame.reference.GetAngularUnits()
            offsets[:, 0] = (offsets[:, 0] + np.pi / radians) % (2 * np.pi / radians) - np.pi / radians
            metres[:2] = radians * frame.reference.GetSemiMajor()
        rounding = np.minimum(_last_digits(xyz) * metres, _COARSEST_ROUNDING)
        rounding += np.minimum(_last_digits(self.network.coordinates) * self.file_units, _COARSEST_ROUNDING)
        offsets = np.abs(offsets * metres)[:, frame.columns]
        is_same = (offsets <= rounding[frame.columns] / 2 + _SAME_PLACE).all(1)
        return np.where(is_same, 0, np.nan_to_num(np.linalg.norm(offsets, axis=1), nan=np.inf))

    def turns(self, layer_rows: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """Return for each point the matrix that takes a small step along the file's axes to those of the fit."""
        frame = self.side.frame
        turns = np.broadcast_to(np.diag(self.file_units / (frame.unit or 1.0)), (len(rows), 3, 3))
        if frame.converted and not self.network.geocentric:
            turns = self._layer_axes(self.side.points.xyz[layer_rows]) @ turns
        elif self.is_converted and not frame.converted:
            turns = np.linalg.inv(self._layer_axes(self.places[rows])) @ turns
        return turns[:, frame.columns, self.axes]

    def _layer_axes(self, xyz: np.ndarray) -> np.ndarray:
        """Return a metre along each axis of the layer, in geocentric coordinates, as the columns of a matrix.

        In a projection these hold its scale and the convergence of the meridians.
        """
        origins = self.conversion.to_fit(xyz)
        if self.side.frame.crs.isGeographic():
            return np.swapaxes(self.conversion.axes(origins), 1, 2)
        return np.stack([self.conversion.to_fit(xyz + step) - origins for step in np.diag(1 / self.layer_units)], 2)


def _last_digits(coordinates: np.ndarray) -> np.ndarray:
    """Return the place value of each column's last decimal, or 0 if it shows no rounding."""
    known = np.nan_to_num(coordinates)
    digits = np.zeros(3)
    for decimals in range(12, -1, -1):
        is_rounded = np.abs(known - known.round(decimals)) <= 4 * np.spacing(np.abs(known))
        digits[is_rounded.all(0)] = 10.0**-decimals
    return digits


def _log_matrix(pair: _NetworkAndLayer, sigmas: np.ndarray, log: Log) -> None:
    millimetres = 1000 * sigmas * (pair.side.frame.unit or 1.0)
    message = tr("The covariance matrix “{name}” gives “{layer}” sigmas from {least} to {most} mm.")
    least, most = decimal(millimetres.min(), ".3g"), decimal(millimetres.max(), ".3g")
    log.info(message.format(name=pair.name, layer=pair.side.points.name, least=least, most=most))
    if pair.network.unit is None:
        message = tr(
            "The covariance matrix “{name}” names no unit, so it is taken in the square of the layer's unit. To be "
            "sure, begin the file with a line such as “covariance mm2” or “covariance m2”."
        )
        log.warn(message.format(name=pair.name))
    if pair.network.caveat:
        log.warn(f"{pair.name}: {pair.network.caveat}")
