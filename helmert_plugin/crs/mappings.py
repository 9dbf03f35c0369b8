"""Set a given transformation up between the CRS of a layer and that of the result."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import InputError
from ..core.log import Log
from ..core.text import tr
from ..core.transforms.transform import Transform
from ..formats.parameter_file import SavedFit
from .frames import Frame
from .layer_mapping import LayerMapping
from .rules import check_frame, output_frame, same_plane

_SAME_EPOCH = 0.005  # Years. The fastest plates move by under 1 mm in this time.


def saved_mapping(
    saved: SavedFit,
    inverse: bool,
    crs: QgsCoordinateReferenceSystem,
    target_crs: QgsCoordinateReferenceSystem,
    log: Log,
) -> LayerMapping:
    """Set a parameter file up for a layer in `crs`. A valid `target_crs` replaces the file's."""
    source, target = (Frame.of_system(system, saved.transform.dimension) for system in (saved.source, saved.target))
    if inverse:
        source, target = target, source
    given = Frame(crs, source.dimension)
    _warn_of_epochs(given, source, log)
    if source.dimension == 1 and saved.correction is not None:
        # Points keep their plan, which must be that of the control points, whatever the direction.
        _require_plan(given, target if inverse else source, saved.correction.places.shape[1])
    if source.dimension == 1:
        target = output_frame(given, target)
    if crs.isValid() and source.crs.isValid() and _at_epoch(crs, None) != _at_epoch(source.crs, None):
        message = _other_crs(given, source)
        geocentric = source.is_geocentric
        if geocentric and (converted := _beside(source, given, saved)) is not None:
            source = converted
        elif (
            geocentric
            or (source.dimension > 1 and crs.isGeographic())
            or not math.isclose(given.unit or 1, source.unit or 1)
        ):
            raise InputError(message)
        else:
            log.warn(message)
    elif crs.isGeographic() and source.dimension > 1 and not source.converted:
        check_frame(given.name, replace(given, dimension=2), False, log)
    if target_crs.isValid():
        target = _in_crs(target, _inheriting_epoch(target_crs, target), saved, log)
    if source.dimension == 1 and crs.isValid():
        source = given
    transform = saved.transform.inverse() if inverse else saved.transform
    return LayerMapping(source, transform, target, saved.correction, inverse, saved.plan_apart)


def _other_crs(given: Frame, expected: Frame) -> str:
    message = tr(
        "The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the "
        "direction."
    )
    return message.format(given=given.name, expected=expected.name)


def _require_plan(given: Frame, control: Frame, size: int) -> None:
    """Refuse a layer whose positions cannot be compared with the control points', which have `size` coordinates."""
    differs = given.crs.isValid() and control.crs.isValid() and not same_plane(given, control)
    if differs or given.crs.isGeographic() != (size == 3):
        raise InputError(_other_crs(given, control))


def _warn_of_epochs(given: Frame, expected: Frame, log: Log) -> None:
    if given.epoch and expected.epoch and abs(given.epoch - expected.epoch) > _SAME_EPOCH:
        message = tr(
            "The layer has the coordinate epoch {given}, but the transformation starts from {expected}. The motion of "
            "the ground between the two is not applied."
        )
        log.warn(message.format(given=given.epoch, expected=expected.epoch))


def _at_epoch(crs: QgsCoordinateReferenceSystem, epoch: float | None) -> QgsCoordinateReferenceSystem:
    copy = QgsCoordinateReferenceSystem(crs)
    copy.setCoordinateEpoch(math.nan if epoch is None else epoch)
    return copy


def _inheriting_epoch(crs: QgsCoordinateReferenceSystem, frame: Frame) -> QgsCoordinateReferenceSystem:
    """Give a dynamic CRS that has no epoch that of the coordinates which it is to label."""
    return _at_epoch(crs, frame.epoch) if crs.isDynamic() and math.isnan(crs.coordinateEpoch()) else crs


def _in_crs(frame: Frame, crs: QgsCoordinateReferenceSystem, saved: SavedFit, log: Log) -> Frame:
    """Give the result of a saved fit another CRS: convert a geocentric result, and only label any other."""
    wanted = Frame(crs, frame.dimension)
    if not frame.is_geocentric:
        if crs.isGeographic() and frame.dimension > 1:
            check_frame(wanted.name, replace(wanted, dimension=2), False, log)
        return wanted
    if (result := _beside(frame, wanted, saved)) is None:
        message = tr(
            "The transformation ends on the datum of {expected}, and {given} has another. Leave the CRS empty, and "
            "reproject the result."
        )
        raise InputError(message.format(expected=frame.name, given=wanted.name))
    return result


def _beside(frame: Frame, other: Frame, saved: SavedFit) -> Frame | None:
    """Return the `other` CRS as a frame with the geocentric coordinates of a saved `frame`; None if it has others."""
    if frame.reference.GetAttrValue("DATUM") != other.reference.GetAttrValue("DATUM"):
        return None
    other = replace(other, converted=other.on_ellipsoid, unturned=frame.unturned)
    if other.steps == frame.steps:
        return other
    # Version 1 names the successor of a deprecated code, so nothing tells which of the two the fit was made in.
    is_ambiguous = saved.source.version == 1 and other.converted and other.version_1_steps == frame.steps
    return None if frame.unturned or is_ambiguous else other


def datum_mapping(
    transform: Transform, crs: QgsCoordinateReferenceSystem, target_crs: QgsCoordinateReferenceSystem, log: Log
) -> LayerMapping:
    """Set a geocentric transformation up between two CRSs."""
    result = _inheriting_epoch(target_crs, Frame(crs, 3)) if target_crs.isValid() else crs
    source, target = (Frame(each, 3, Frame(each, 3).on_ellipsoid) for each in (crs, result))
    if source.converted and not target_crs.isValid():
        message = tr(
            "No CRS of the result is given, so it stays on the ellipsoid of {crs} and is labelled so. Give the CRS of "
            "the new datum."
        )
        log.warn(message.format(crs=source.name))
    if not crs.isValid():
        log.warn(tr("The layer has no CRS, so its coordinates are taken as geocentric X, Y and Z."))
    return LayerMapping(source, transform, target)
