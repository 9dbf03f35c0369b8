"""A series in words, for the log and the report alike."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..core.series import Series
from ..core.series.result import Jump
from ..core.settings import Settings
from ..core.text import listing, tr
from ..crs.frames import Frame
from .columns import Columns
from .figures import length, millimetres, number, scope_text, settings_line, significant
from .verdict import Verdict, movement_verdict, named

_MOST_LOGGED = 1000
_MOST_LEADING = 5


@dataclass(frozen=True, eq=False)
class SeriesOutcome:
    """A series with the user's `settings`, its two tables, its epochs' `dates` and its points' (n, 3) `starts`."""

    series: Series
    settings: Settings
    displacements: Columns
    velocities: Columns
    dates: Sequence[datetime]
    starts: np.ndarray
    frame: Frame

    def size(self, vector: np.ndarray) -> str:
        """Spell a movement: its length, or a change of height with its sign."""
        signed = len(vector) == 1
        return length(float(vector[0] if signed else np.linalg.norm(vector)), self.frame.unit, signed)

    def movement(self, point: int) -> str:
        """Word what a point did. A rate that is only the mean over a jump is left out."""
        motion, total = self.series.motion, self.series.totals[point]
        survey, parts = self.series.survey, []
        if np.isfinite(total).all():
            later = survey.reference > 0 and point in survey.epochs[survey.reference].points
            text = tr("{size} since {epoch}") if later else tr("{size} in all")
            parts.append(text.format(size=self.size(total), epoch=survey.labels[survey.reference]))
        jump = motion.largest_jumps.get(point)
        if jump and jump.significant:
            text = tr("jump of {size} at {epoch}")
            parts.insert(0, text.format(size=self.size(jump.size), epoch=survey.labels[jump.epoch]))
        if motion.moving[point] and not (jump and motion.modelled is None):
            signed = self.frame.dimension == 1
            speed = millimetres(self.frame.unit, 1, signed)(self.velocities["vz" if signed else "v"][point])
            parts.append(tr("{size} mm/year").format(size=speed))
        if motion.kinds[point] in ("acceleration", "irregular"):
            parts.append(trend_labels()[motion.kinds[point]])
        return "; ".join(parts)


def trend_labels() -> dict[str | None, str]:
    """Name the kinds of movement."""
    return {
        "steady": tr("steady rate"),
        "jump": tr("jump"),
        "acceleration": tr("acceleration"),
        "irregular": tr("irregular"),
        None: "–",
    }


def jump_kind(jump: Jump) -> str:
    """Say where a jump comes from, and how sure it is."""
    if not jump.significant:
        return tr("known, not significant")
    return tr("unconfirmed") if not jump.confirmed else tr("known") if jump.known else tr("found")


def series_verdict(outcome: SeriesOutcome) -> Verdict:
    """Judge the series. A jump in a point's last epoch comes first."""
    series, columns, unit = outcome.series, outcome.velocities, outcome.frame.unit
    labels, modelled = series.survey.labels, series.motion.modelled
    details = [
        tr("Epochs: {count}, from {first} to {last}.").format(count=len(labels), first=labels[0], last=labels[-1])
    ]
    if modelled is not None and modelled.seasonal.any():
        points = named(columns, modelled.seasonal, columns["annual"], lambda row: length(columns["annual"][row], unit))
        details.insert(
            0, tr("An annual cycle does not make a point unstable. Its amplitude: {points}.").format(points=points)
        )
    details += false_start_lines(outcome)
    if count := int(series.outlier_counts.sum()):
        details.append(tr("Readings that are marked as outliers: {count}.").format(count=count))
    details.append(scope_text(outcome.settings))
    return movement_verdict(
        columns,
        columns["total"],
        outcome.movement,
        unit,
        series.smallest_found,
        *details,
        first=list(_unconfirmed(outcome)),
    )


def _unconfirmed(outcome: SeriesOutcome) -> Iterator[str]:
    survey = outcome.series.survey
    jumps = [jump for jump in outcome.series.motion.jumps if jump.significant and not jump.confirmed]
    if jumps:
        text = tr("{id} moved {size} at {epoch}")
        points = [
            text.format(id=survey.ids[jump.point], size=outcome.size(jump.size), epoch=survey.labels[jump.epoch])
            for jump in sorted(jumps, key=lambda jump: -np.linalg.norm(jump.size))
        ]
        message = tr("Unconfirmed jump in the last epoch: {points}. Measure again to tell it from a bad reading.")
        yield message.format(points=listing(points, _MOST_LEADING))


def false_start_lines(outcome: SeriesOutcome) -> Iterator[str]:
    """Warn of points that are counted from their model, because their reading in the reference epoch is an outlier."""
    modelled = outcome.series.motion.modelled
    if modelled is not None and (wrong := np.isfinite(modelled.false_starts[:, 0])).any():
        sizes = np.linalg.norm(modelled.false_starts, axis=1)
        message = tr(
            "The reading that these points are counted from is taken as an outlier, and their model stands in for it: "
            "{points}. If they really moved so much then, that movement is left out."
        )
        yield message.format(
            points=named(outcome.velocities, wrong, sizes, lambda row: length(sizes[row], outcome.frame.unit))
        )


def model_lines(series: Series, unit: float | None) -> Iterator[str]:
    """Say which terms and which noise entered the points' models."""
    modelled, survey, total = series.motion.modelled, series.survey, len(series.datum)
    if survey.factor is not None:
        text = tr("The true sigmas are estimated at {ratio} times the stated ones.")
        yield text.format(ratio=significant(math.sqrt(survey.factor)))
    if modelled is None:
        yield tr(
            "The epochs are too few to show seasons or the kind of noise. A velocity is the slope of a "
            "straight line through a point's positions, and its standard deviation follows from the sigmas."
        )
        return
    known = len({jump.point for jump in series.motion.jumps if jump.known})
    found = len({jump.point for jump in series.motion.jumps if not jump.known})
    text = tr(
        "Of {total} points, the model has an annual wave for {annual}, a semi-annual wave for {semiannual}, known "
        "jumps for {known} and found jumps for {found}. A velocity is the mean rate without these."
    )
    annual, semiannual = ((modelled.waves >= count).sum() for count in (1, 2))
    yield text.format(total=total, annual=annual, semiannual=semiannual, known=known, found=found)
    if not annual and survey.in_time.seasonal == "automatic":
        yield tr("The epochs do not cover a year well enough to show the seasons, so these may look like movement.")
    if (estimated := np.isfinite(modelled.scatter)).any():
        text = tr(
            "White and flicker noise is estimated for {count} points. A coordinate usually scatters by {size}, and "
            "flicker noise makes the sigma of a velocity {ratio} times as large."
        )
        scatter, widening = (float(np.median(values[estimated])) for values in (modelled.scatter, modelled.widening))
        yield text.format(count=estimated.sum(), size=length(scatter, unit), ratio=number(widening, 1))
    if not estimated.all():
        yield tr("White noise as the sigmas state is assumed for {count} points.").format(count=(~estimated).sum())


def datum_line(series: Series) -> str:
    """Name the points of the datum, if the model has one."""
    ids = [series.survey.ids[point] for point in np.flatnonzero(series.datum).tolist()]
    return (
        tr("The datum of all epochs: {ids}.").format(ids=listing(ids, 200))
        if series.survey.settings.model.translates
        else ""
    )


def series_lines(outcome: SeriesOutcome) -> Iterator[str]:
    """Yield the log's lines on a series. The verdict ends them."""
    series, survey, columns = outcome.series, outcome.series.survey, outcome.velocities
    yield from filter(None, (settings_line(outcome.settings), datum_line(series)))
    yield from model_lines(series, outcome.frame.unit)
    text = tr("{id}: jump of {size} at {epoch} ({kind}).")
    for jump in series.motion.jumps[:_MOST_LOGGED]:
        yield text.format(
            id=survey.ids[jump.point],
            size=outcome.size(jump.size),
            epoch=survey.labels[jump.epoch],
            kind=jump_kind(jump),
        )
    text = tr("{id}: {movement}. First unstable epoch: {epoch}.")
    for point in np.flatnonzero(series.motion.unstable)[:_MOST_LOGGED].tolist():
        yield text.format(
            id=survey.ids[point], movement=outcome.movement(point), epoch=columns["first_move"][point] or "–"
        )
    yield from series_verdict(outcome).lines
