"""Read one layer of many epochs into the survey that the core analyses."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..core.errors import InputError
from ..core.log import Feedback
from ..core.series import Epoch, Survey
from ..core.settings import Settings
from ..core.text import listing, tr
from ..crs.frames import Frame
from .coordinates import choose_frames
from .dates import Moment, epoch_text, look_like_months, read_moments
from .join import link_ids, require_unique
from .layer import PointInput, Side
from .pairing import log_join, usable_ids
from .points import Points


@dataclass(frozen=True, eq=False)
class EpochLayer:
    """A layer split into its epochs. `places` holds a measured (n, 3) position of each point."""

    points: Points
    frame: Frame
    survey: Survey
    dates: list[datetime]
    places: np.ndarray


def read_epochs(layer: PointInput, epoch_field: str, reference: str, settings: Settings, log: Feedback) -> EpochLayer:
    """Read a layer and split it into its epochs. `reference` names one of them, or is empty for the earliest."""
    points = layer.read(log.stage(0, 15), [epoch_field], settings.datum)
    (frame,) = choose_frames([points], settings.model.dimension, settings.geocentric, log)
    names = usable_ids(points, log)
    rows = np.array([row for row, name in enumerate(names) if name is not None], int)
    labels, moments, members = _epochs(points, epoch_field, rows)
    for label, inside in zip(labels, members):
        require_unique(
            (names[row] for row in rows[inside].tolist()),
            tr("{layer}, epoch {epoch}").format(layer=points.name, epoch=label),
        )
    if look_like_months(labels):
        message = tr(
            "The epochs {epochs} are read as decimal years. If they are months, the velocities are wrong: write them "
            "as 2024-03."
        )
        log.warn(message.format(epochs=listing(labels, 5)))
    chosen = _reference(reference, labels, moments)
    log.info(
        tr("Epochs ({count}): {epochs}. The reference is {reference}.").format(
            count=len(labels),
            epochs=listing([f"{label} ({moment.year:.3f})" for label, moment in zip(labels, moments)], 100),
            reference=labels[chosen],
        )
    )
    spelled = [[str(names[row]) for row in rows[inside].tolist()] for inside in members]
    numbers, ids, loose, near_misses = link_ids([spelled[chosen], *spelled])
    log_join(loose, near_misses, log)

    side = Side.of(points, frame, layer.accuracy, rows, log, log.stage(15, 15))
    covariances, datum = _covariances(side), side.datum(settings.datum)
    epochs, places, candidates = [], np.empty((len(ids), 3)), np.ones(len(ids), bool)
    for label, moment, inside, texts in zip(labels, moments, members, spelled):
        own = None if covariances is None else covariances[inside]
        epochs.append(
            Epoch(label, moment.year, np.array([numbers[text] for text in texts]), side.coordinates[inside], own)
        )
    for index in [*reversed(range(len(epochs))), chosen]:  # The reference has the last word, else the earliest epoch.
        places[epochs[index].points] = points.xyz[rows[members[index]]]
        candidates[epochs[index].points] = True if datum is None else datum[members[index]]
    if datum is not None:
        changing = {
            number
            for epoch, inside in zip(epochs, members)
            for number in epoch.points[datum[inside] != candidates[epoch.points]].tolist()
        }
        if changing:
            message = tr(
                "The datum expression changes between epochs for these points: {ids}. Its value in the reference epoch "
                "holds for all."
            )
            log.warn(message.format(ids=listing([ids[number] for number in sorted(changing)])))
    if late := [ids[number] for number in range(len(epochs[chosen].points), len(ids))]:
        message = tr(
            "These points are not in the reference epoch, so they are counted from their own first epoch and never "
            "carry the datum: {ids}."
        )
        log.info(message.format(ids=listing(late, 200)))
    survey = Survey(ids, epochs, chosen, candidates, settings)
    return EpochLayer(points, frame, survey, [moment.when for moment in moments], places)


def _epochs(points: Points, field: str, rows: np.ndarray) -> tuple[list[str], list[Moment], list[np.ndarray]]:
    """Return the epochs in the order of time, each with its positions among `rows`."""
    values = points.values[field]
    positions: dict[str | None, list[int]] = defaultdict(list)
    for position, row in enumerate(rows.tolist()):
        positions[epoch_text(values[row])].append(position)
    if None in positions:
        message = tr("These features have no epoch in the field “{field}”: {ids}. Fill it in, or leave them out.")
        raise InputError(message.format(field=field, ids=points.names(rows[positions[None]])))
    read = read_moments(map(str, positions), typed=any(isinstance(value, str) for value in values))
    spellings: dict[datetime, list[str]] = defaultdict(list)
    for text, moment in read.items():
        spellings[moment.when].append(text)
    groups = [sorted(spellings[when]) for when in sorted(spellings)]
    if len(groups) < 2:
        message = tr(
            "The field “{field}” holds a single epoch at most ({value}), and a series needs two or more. Merge the "
            "epochs into one layer, or choose another field."
        )
        raise InputError(message.format(field=field, value=groups[0][0] if groups else "–"))
    members = [np.sort(np.concatenate([positions[text] for text in group])) for group in groups]
    return [group[0] for group in groups], [read[group[0]] for group in groups], members


def _reference(text: str, labels: list[str], moments: list[Moment]) -> int:
    if not text or text in labels:
        return labels.index(text) if text else 0
    wanted = read_moments([text], typed=False)[text].when
    # A day or a year will do, if it holds just one epoch.
    whens = [moment.when for moment in moments]
    for alike in (
        [w == wanted for w in whens],
        [w.date() == wanted.date() for w in whens],
        [str(w.year) == text for w in whens],
    ):
        if sum(alike) == 1:
            return alike.index(True)
    raise InputError(
        tr("There is no single epoch “{value}”. Choose one of: {names}.").format(value=text, names=listing(labels))
    )


def _covariances(side: Side) -> np.ndarray | None:
    if side.sigmas is None:
        return None
    if (exact := (side.sigmas[side.rows] < 1e-12).any(1)).any():
        message = tr(
            "A series needs a positive sigma in every epoch, and these points have 0: {ids}. Give their true sigma, "
            "however small."
        )
        raise InputError(message.format(ids=side.points.names(side.rows[exact])))
    sigmas = np.asarray(side.fit_sigmas)
    return sigmas if sigmas.ndim == 3 else np.eye(side.frame.dimension) * sigmas[:, None] ** 2
