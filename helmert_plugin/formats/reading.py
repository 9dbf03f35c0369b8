"""Read any file of coordinates with the reader that its content calls for."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core.errors import InputError
from ..core.text import listing, tr
from . import adjustments, instruments
from .lists.reading import read_list
from .point_list import PointList
from .reader_log import ReaderLog
from .settings import ListSettings
from .survey_file import SurveyFile


def read_points(path: Path, settings: ListSettings, log: ReaderLog) -> PointList:
    """Read the file of an instrument, the result of an adjustment or a plain list, or raise InputError."""
    file = SurveyFile.load(path, settings.encoding)
    reader = next((each for each in (*adjustments.READERS, *instruments.READERS) if each.recognises(file)), None)
    if reader is None:
        return read_list(file, settings, log)
    if settings.columns.strip():
        if points := _as_plain_list(file, settings, log):
            message = tr("The file has the format {format}, but it was read as a plain list because COLUMNS is set.")
            log.warn(message.format(format=reader.name))
            return points
        log.warn(tr("COLUMNS does not fit this file, and was not used."))
    log.info(tr("The file has the format {format}.").format(format=reader.name))
    points = reader.read(file, log)
    _report_repeats(points, log)
    return _check_heights(points, log)


def _as_plain_list(file: SurveyFile, settings: ListSettings, log: ReaderLog) -> PointList | None:
    """Try the reader of lists. Its messages reach the log only if it succeeds."""
    infos: list[str] = []
    warnings: list[str] = []
    with suppress(InputError):
        points = read_list(file, settings, ReaderLog(infos.append, warnings.append, log.progress))
        for say, messages in ((log.info, infos), (log.warn, warnings)):
            for message in messages:
                say(message)
        return points
    return None


def _report_repeats(points: PointList, log: ReaderLog) -> None:
    """Name the IDs that have several rows. It is no cause for a warning where these make a series."""
    counts = Counter(points.ids)
    if repeated := [f"{point_id} ({count}×)" for point_id, count in counts.items() if count > 1]:
        are_apart = points.epochs is not None and len(set(zip(points.ids, points.epochs))) == len(points.ids)
        say = log.info if are_apart and 2 * len(repeated) > len(counts) else log.warn
        say(tr("These IDs are repeated, and all their rows were kept: {ids}.").format(ids=listing(repeated)))


def _check_heights(points: PointList, log: ReaderLog) -> PointList:
    """Drop a column of heights that is empty, and name the points that lack one among others."""
    if points.points.shape[1] < 3:
        return points
    lacking = np.isnan(points.points[:, 2])
    if lacking.all():
        return replace(points, points=points.points[:, :2])
    if lacking.any():
        ids = list(dict.fromkeys(points.ids[row] for row in np.flatnonzero(lacking)))
        log.warn(tr("These points have no height, and get none: {ids}.").format(ids=listing(ids)))
    return points
