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
from .frames import Frame, LayerMapping
from .rules import check_frame, output_frame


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
    if source.dimension == 1:
        target = output_frame(given, target)
    if crs.isValid() and source.crs.isValid() and crs != source.crs:
        message = tr(
            "The layer is in {given}, but the transformation starts from {expected}. Check the layer's CRS and the "
            "direction."
        )
        message = message.format(given=given.name, expected=source.name)
        geocentric = source.converted or source.reference.IsGeocentric()
        if geocentric and _same_datum(given, source):
            source = replace(given, converted=given.on_ellipsoid)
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
        target = _in_crs(target, target_crs, log)
    return LayerMapping(source, saved.transform.inverse() if inverse else saved.transform, target)


def _in_crs(frame: Frame, crs: QgsCoordinateReferenceSystem, log: Log) -> Frame:
    """Give the result of a saved fit another CRS: convert a geocentric result, and only label any other."""
    wanted = Frame(crs, frame.dimension)
    if not (frame.converted or frame.reference.IsGeocentric()):
        if crs.isGeographic() and frame.dimension > 1:
            check_frame(wanted.name, replace(wanted, dimension=2), False, log)
        return wanted
    if not _same_datum(frame, wanted):
        message = tr(
            "The transformation ends on the datum of {expected}, and {given} has another. Leave the CRS empty, and "
            "reproject the result."
        )
        raise InputError(message.format(expected=frame.name, given=wanted.name))
    return replace(wanted, converted=wanted.on_ellipsoid)


def _same_datum(first: Frame, second: Frame) -> bool:
    return bool(first.reference.GetAttrValue("DATUM") == second.reference.GetAttrValue("DATUM"))


def datum_mapping(
    transform: Transform, crs: QgsCoordinateReferenceSystem, target_crs: QgsCoordinateReferenceSystem, log: Log
) -> LayerMapping:
    """Set a geocentric transformation up between two CRSs."""
    source, target = (
        Frame(each, 3, Frame(each, 3).on_ellipsoid) for each in (crs, target_crs if target_crs.isValid() else crs)
    )
    if source.converted and not target_crs.isValid():
        message = tr(
            "No CRS of the result is given, so it stays on the ellipsoid of {crs} and is labelled so. Give the CRS of "
            "the new datum."
        )
        log.warn(message.format(crs=source.name))
    if not crs.isValid():
        log.warn(tr("The layer has no CRS, so its coordinates are taken as geocentric X, Y and Z."))
    return LayerMapping(source, transform, target)
