"""Read one layer of many epochs into the survey that the core analyses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..core.errors import InputError
from ..core.log import Feedback, Log
from ..core.series import Epoch, SeriesSettings, Survey
from ..core.settings import Settings
from ..core.text import decimal, listing, tr
from ..crs.frames import Frame
from .coordinates import choose_frames, require_suitable, warn_of_untested
from .dates import Moment, epoch_text, look_like_months, read_date_list, read_moments
from .join import link_ids, require_unique
from .layer import PointInput, Side
from .pairing import log_join, usable_ids
from .points import Points
from .rounds import Rounds, find_rounds, rounds_by_gap

_MOST_LISTED = 20


@dataclass(frozen=True)
class Timing:
    """How a layer tells its epochs, and what is known of them.

    An empty `reference` means the earliest epoch. `jumps` is a list of dates as the user wrote it. Shots that are at
    most `round_gap` minutes apart make one epoch; None leaves that to the data.
    """

    field: str
    reference: str = ""
    jumps: str = ""
    round_gap: float | None = None


@dataclass(frozen=True, eq=False)
class EpochLayer:
    """A layer split into its epochs.

    `places` holds a measured (n, 3) position of each point, and `features` the row of `points` for each reading.
    """

    points: Points
    frame: Frame
    survey: Survey
    dates: list[datetime]
    places: np.ndarray
    features: np.ndarray


def read_epochs(
    layer: PointInput, timing: Timing, settings: Settings, fields: Sequence[str], log: Feedback
) -> EpochLayer:
    """Read a layer with some further `fields`, and split it into its epochs."""
    points = layer.read(log.stage(0, 15), [timing.field, *fields], settings.datum)
    (frame,) = choose_frames([points], settings.model.dimension, settings.geocentric, log)
    require_suitable(settings.model, [frame])
    names = usable_ids(points, log)
    rows = np.array([row for row, name in enumerate(names) if name is not None], int)
    labels, moments, members = _epochs(points, timing, rows, log)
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
    chosen = _reference(timing.reference, labels, moments)
    log.info(
        tr("Epochs ({count}): {epochs}. The reference is {reference}.").format(
            count=len(labels),
            epochs=listing([f"{label} ({moment.year:.3f})" for label, moment in zip(labels, moments)], _MOST_LISTED),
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
    in_time = SeriesSettings(jumps=_known_jumps(timing.jumps, labels, moments, log))
    survey = Survey(ids, epochs, chosen, candidates, settings, in_time, frame.axes(frame.to_fit(places)))
    features = rows[np.concatenate(members)]
    warn_of_untested(points.xyz[features], places[survey.rows[0]], frame.dimension, log)
    return EpochLayer(points, frame, survey, [moment.when for moment in moments], places, features)


def _epochs(
    points: Points, timing: Timing, rows: np.ndarray, log: Log
) -> tuple[list[str], list[Moment], list[np.ndarray]]:
    """Return the epochs in the order of time, each with its positions among `rows`."""
    field, values = timing.field, points.values[timing.field]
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
    clocked = any(":" in text for text in read)
    shots = [[str(points.ids[row]) for text in group for row in rows[positions[text]].tolist()] for group in groups]
    # Dates with no time of day are grouped only on request.
    if (clocked or timing.round_gap) and (rounds := _rounds(sorted(spellings), shots, timing.round_gap, log)):
        stops = [*rounds.starts[1:], len(groups)]
        groups = [[text for group in groups[start:stop] for text in group] for start, stop in zip(rounds.starts, stops)]
    if len(groups) < 2:
        message = tr(
            "The field “{field}” holds a single epoch at most ({value}), and a series needs two or more. Merge the "
            "epochs into one layer, or choose another field."
        )
        raise InputError(message.format(field=field, value=groups[0][0] if groups else "–"))
    members = [np.sort(np.concatenate([positions[text] for text in group])) for group in groups]
    return [group[0] for group in groups], [read[group[0]] for group in groups], members


def _rounds(whens: list[datetime], shots: list[list[str]], minutes: float | None, log: Log) -> Rounds | None:
    """Group the times into rounds, and say how."""
    if len(whens) < 2 or minutes == 0:
        return None
    seconds = np.array([(when - whens[0]).total_seconds() for when in whens])
    rounds = find_rounds(seconds, shots) if minutes is None else rounds_by_gap(seconds, 60 * minutes)
    if rounds is not None:
        message = tr(
            "The {times} times of the shots were grouped into {count} rounds, each named by its first shot. A round "
            "ends at a pause of more than {minutes} minutes."
        )
        text = message.format(times=len(whens), count=len(rounds.starts), minutes=decimal(rounds.gap / 60, ".4g"))
        repeats = tr("A round also ends before a point that it already holds.") if rounds.repeats else ""
        remedy = tr("To group them differently, set the pause between rounds (ROUND_GAP).") if minutes is None else ""
        log.info(" ".join(filter(None, (text, repeats, remedy))))
    return rounds


def _known_jumps(text: str, labels: list[str], moments: list[Moment], log: Log) -> tuple[float, ...]:
    """Return the times of the jumps that the user named. A jump shows in the epochs from its time on."""
    jumps = read_date_list(text, dict(zip(labels, moments)))
    inside = {text: moment.year for text, moment in jumps.items() if moments[0].year < moment.year <= moments[-1].year}
    if outside := [text for text in jumps if text not in inside]:
        message = tr("These jumps are not between the first and the last epoch, so they are ignored: {dates}.")
        log.warn(message.format(dates=listing(outside)))
    return tuple(inside.values())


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
