"""What the log says of two epochs, or of a fit."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.text import listing, tr
from .figures import length, settings_line, significant
from .outcome import PairOutcome
from .pair_verdict import leave_one_out_text, pair_verdict
from .parameters import centroid_text, global_test_lines, origin_rows, parameter_rows

_MOST_LOGGED = 1000


def outcome_lines(outcome: PairOutcome, *, gon: bool = False) -> Iterator[str]:
    """Yield the log's lines, with the verdict last."""
    analysis, fit = outcome.analysis, outcome.analysis.fit
    yield settings_line(outcome.settings)
    if outcome.settings.model.translates:
        for label, value, sigma in (*parameter_rows(fit, gon), *origin_rows(fit)):
            yield f"{label}: {value} ± {sigma}"
        yield centroid_text(fit)
    text = tr("Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.")
    yield text.format(sigma0=significant(fit.sigma0), rms=significant(fit.rms), freedom=fit.degrees_of_freedom)
    yield from global_test_lines(outcome)
    yield from _removals(outcome)
    if not outcome.is_fit:
        if outcome.distribution is not None:
            yield leave_one_out_text(outcome)
        moved = outcome.columns["point_id"][analysis.unstable].tolist()
        yield tr("Unstable points ({count}): {ids}.").format(count=len(moved), ids=listing(moved, 200) or "–")
    yield from pair_verdict(outcome, gon).lines


def _removals(outcome: PairOutcome) -> Iterator[str]:
    removals, columns = outcome.analysis.removals, outcome.columns
    if outcome.is_fit:
        text = tr("Removal {step}: {id}, statistic {statistic} against {critical}, final residual {size}.")
    else:
        text = tr("Removal {step}: {id}, statistic {statistic} against {critical}, final displacement {size}.")
    for step, (row, statistic, critical) in enumerate(removals[:_MOST_LOGGED], 1):
        figures = {"statistic": significant(statistic), "critical": significant(critical)}
        size = length(columns["d"][row], outcome.frame.unit)
        yield text.format(step=step, id=columns["point_id"][row], size=size, **figures)
    if len(removals) > _MOST_LOGGED:
        text = tr("The other {count} removals are in the field removed_at of the displacements.")
        yield text.format(count=len(removals) - _MOST_LOGGED)
