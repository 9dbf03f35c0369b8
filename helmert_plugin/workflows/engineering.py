"""What an engineer asks of displacements: are they within the limits, and how do they lie to the axis?"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.limits import ALARM, NO_ALARM, WARNING, Limits, detectable_parts
from ..core.log import Feedback
from ..core.text import listing, tr
from ..crs.frames import Frame
from ..inputs.axis import AxisInput
from ..inputs.limits import LimitInput, limit_labels
from ..inputs.points import Points
from ..inputs.sigmas import SIGMA_UNITS, unit_labels
from ..outputs.schema.engineering import axis_fields, limit_fields
from ..outputs.schema.shared import deviations
from ..outputs.schema.table import Field, ResultTable


@dataclass(frozen=True, eq=False)
class Checks:
    """The limits and the axis that a user chose. Either may be unset."""

    limits: LimitInput
    axis: AxisInput | None

    @property
    def fields(self) -> list[str]:
        """The fields to read with the points."""
        return [source.field for source in self.limits.sources]

    def described(self) -> list[tuple[str, str]]:
        """Return the label and the value of each choice that is set, for the report."""
        unit = unit_labels()[SIGMA_UNITS.index(self.limits.unit)]
        limits = zip(limit_labels(), self.limits.sources)
        rows = [(label, f"{source.text()} ({unit})") for label, source in limits if source.given]
        return rows + ([(tr("Axis of the structure"), self.axis.source.sourceName())] if self.axis else [])


class Sensitivity(NamedTuple):
    """The smallest movement that the method finds at each point, and the covariances that this size belongs to.

    `datum_bound` marks the points whose displacement would be another in another datum of the adjustments.
    """

    smallest: np.ndarray
    covariances: np.ndarray
    datum_bound: np.ndarray


@dataclass(frozen=True, eq=False)
class Displaced:
    """A table of DISPLACEMENTS with what belongs to each of its rows.

    `rows` are the features of `points` that hold the rows' limits, `starts` the (n, 3) reference positions, and
    `covariances` the (n, d, d) ones of the displacements, on the table's axes.
    """

    table: ResultTable
    covariances: np.ndarray
    starts: np.ndarray
    points: Points
    rows: np.ndarray
    frame: Frame
    sensitivity: Sensitivity | None = None  # By default, that of the table's `mdd` and the `covariances`.


def assess(displaced: Displaced, checks: Checks, alpha: float, log: Feedback) -> ResultTable:
    """Return the table with the fields of the limits and of the axis, as far as these are set."""
    fields = list(displaced.table.fields.values())
    if (limits := checks.limits.read(displaced.points, displaced.rows, displaced.frame, log)) is not None:
        fields += _against_limits(displaced, limits, alpha, log)
    if checks.axis is not None:
        fields += _along_axis(displaced, checks.axis, log)
    return ResultTable(*fields)


def alarm_counts(table: ResultTable, rows: np.ndarray | slice = slice(None)) -> dict[str, int]:
    """Return WARNING_COUNT and ALARM_COUNT, over some rows. A point in alarm is not counted as a warning."""
    levels = table["alarm"][rows] if "alarm" in table else np.empty(0)
    return {"WARNING_COUNT": int((levels == WARNING).sum()), "ALARM_COUNT": int((levels == ALARM).sum())}


def _against_limits(displaced: Displaced, limits: Limits, alpha: float, log: Feedback) -> list[Field]:
    table = displaced.table
    plan, height = np.hypot(table["dx"], table["dy"]), np.abs(table["dz"])
    judged = limits.apply_to(plan, height)
    sensitivity = displaced.sensitivity or Sensitivity(table["mdd"], displaced.covariances, np.zeros_like(judged))
    checkable = limits.checkable(*detectable_parts(sensitivity.covariances, sensitivity.smallest, alpha))
    # In a series, a point's own first epoch is 0 by definition: it has no accuracy, and needs none.
    checkable |= np.isnan(displaced.covariances).all((1, 2)) & (table["d"] == 0) & (table["status"] == "untested")
    if (poor := judged & ~checkable).any():
        message = tr(
            "These points are not accurate enough to check their limit, so a movement of that size may go unseen: "
            "{ids}. Measure them better, or add stable points near them."
        )
        log.warn(message.format(ids=_names(table, poor)))
    if (free := ~judged & np.isfinite(table["d"])).any():
        message = tr("These points have no limit, and are not checked against one: {ids}.")
        log.info(message.format(ids=_names(table, free)))
    levels = limits.levels(plan, height)
    if (doubtful := sensitivity.datum_bound & (levels > NO_ALARM)).any():
        message = tr(
            "These stable points reach a limit, but their displacements depend on the datum of the adjustments: {ids}. "
            "Adjust both epochs as free networks on the stable points."
        )
        log.warn(message.format(ids=_names(table, doubtful)))
    return limit_fields(limits, levels, checkable, judged)


def _names(table: ResultTable, marked: np.ndarray) -> str:
    """List each point once, though a series has many rows of it."""
    return listing(list(dict.fromkeys(table["point_id"][marked].tolist())))


def _along_axis(displaced: Displaced, axis: AxisInput, log: Feedback) -> list[Field]:
    table = displaced.table
    starts, rows = np.unique(displaced.starts[:, :2], axis=0, return_inverse=True)  # A series repeats each point.
    chainage, along, right = (values[rows.ravel()] for values in axis.places(starts, displaced.frame, log))
    moves, sigmas = np.full((2, len(chainage), 2), np.nan)
    if displaced.frame.dimension > 1:
        directions = np.stack([along, right], axis=1)
        moves = np.einsum("nab,nb->na", directions, np.column_stack([table["dx"], table["dy"]]))
        sigmas = np.column_stack(deviations(displaced.covariances[:, :2, :2], directions)[:2])
    return axis_fields(chainage, moves, sigmas)
