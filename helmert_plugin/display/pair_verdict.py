"""The verdict on two epochs, which speaks of movement, and that on a fit, which speaks of residuals."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.diagnostics.unseen import CommonMotion, common_motion, smallest_found
from ..core.text import tr
from .figures import length, scope_text
from .outcome import PairOutcome
from .parameters import small_change
from .verdict import Verdict, limit_details, limit_headlines, movement_verdict, named, tone_of, untested_text

_FEW_CHECKS = 10  # With fewer degrees of freedom, a fit spreads much of a blunder over its other points.


def pair_verdict(outcome: PairOutcome, gon: bool) -> Verdict:
    """Judge an analysis or a fit."""
    return _fit_verdict(outcome, gon) if outcome.is_fit else _deformation_verdict(outcome, gon)


def _deformation_verdict(outcome: PairOutcome, gon: bool) -> Verdict:
    analysis, columns, findings, details = outcome.analysis, outcome.columns, [], []
    if outcome.same_crs and (motion := common_motion(analysis)):
        meaning = tr(
            "The model has absorbed this, so the displacements do not show it. Either the ground under all datum "
            "points moved, or the two surveys are not in the same datum."
        )
        details.append(f"{tr('The network as a whole differs between the epochs.')} {_parts(outcome, motion, gon)}")
        details.append(meaning)
        findings.append(_motion_headline(outcome, motion))
    elif not outcome.same_crs and outcome.settings.model.translates:
        details.append(tr("The layers differ in CRS, so a movement that all datum points share cannot be seen."))
    if _disagrees(outcome) and not analysis.unstable.any():
        findings.append(tr("Taken together, the points differ by more than their sigmas allow."))
    verdict = movement_verdict(
        columns,
        columns["d"],
        partial(_size_text, outcome),
        outcome.frame.unit,
        smallest_found(analysis),
        *details,
        scope_text(outcome.settings),
        first=() if analysis.unstable.any() else findings,
    )
    return replace(verdict, lead=" ".join([verdict.lead, *findings])) if analysis.unstable.any() else verdict


def _fit_verdict(outcome: PairOutcome, gon: bool) -> Verdict:
    analysis, columns, unit = outcome.analysis, outcome.columns, outcome.frame.unit
    fit, sizes, size_text = analysis.fit, outcome.columns["d"], partial(_size_text, outcome)
    lead, details = list(limit_headlines(columns)), list(limit_details(columns, sizes, size_text))
    if misfits := int(analysis.unstable.sum()):
        lead.append(tr("Points that do not fit: {count} of {total}.").format(count=misfits, total=len(sizes)))
        details.append(named(columns, analysis.unstable, sizes, size_text))
    if fit.degrees_of_freedom:
        worst = int(np.where(fit.in_fit, sizes, -1).argmax())
        text = tr("Points in the fit: {count}. RMS of the residuals: {rms}. The largest is {size}, at {id}.")
        figures = {"rms": length(fit.rms, unit), "size": length(sizes[worst], unit), "id": columns["point_id"][worst]}
        lead.append(text.format(count=fit.in_fit.sum(), **figures))
        details.append(tr("Residuals: {points}.").format(points=named(columns, fit.in_fit, sizes, size_text)))
    if _disagrees(outcome):
        lead.append(tr("The residuals are larger than the sigmas allow."))
    weak = outcome.settings.model.translates and fit.degrees_of_freedom < _FEW_CHECKS
    (lead if weak else details).extend(_unseen_blunders(outcome, weak))
    if outcome.distribution is not None:
        details.append(leave_one_out_text(outcome))
    if outcome.same_crs and unit is not None and (motion := common_motion(analysis)):
        text = tr("Both layers are in one CRS, and the model has absorbed a difference between them.")
        details.append(f"{text} {_parts(outcome, motion, gon)}")
    details += [scope_text(outcome.settings), untested_text(columns)]
    found = "unstable" if misfits or _disagrees(outcome) else "doubtful" if weak else ""
    return Verdict(" ".join(lead), [line for line in details if line], tone_of(columns, found))


def leave_one_out_text(outcome: PairOutcome) -> str:
    """State the accuracy of a corrected transformation, which its residuals no longer show."""
    errors = np.empty(0) if outcome.distribution is None else outcome.distribution.rms
    size = length(math.hypot(*errors[np.isfinite(errors)]), outcome.frame.unit) if np.isfinite(errors).any() else "–"
    text = tr(
        "Hausbrandt's correction moves the points of the fit onto their targets. The RMS of their leave-one-out "
        "errors is {size}. Expect that accuracy at other points."
    )
    return text.format(size=size)


def _unseen_blunders(outcome: PairOutcome, weak: bool) -> Iterator[str]:
    fit, unit = outcome.analysis.fit, outcome.frame.unit
    missed = smallest_found(outcome.analysis)[fit.in_fit if fit.in_fit.any() else slice(None)]
    if not (known := missed[np.isfinite(missed)]).size:
        yield tr("The points are too few to check each other, so a blunder of any size may be hidden in the fit.")
        return
    if weak:
        text = tr("So few points cannot show a blunder under {high} at the weakest point, or under {low} at the best.")
    else:
        text = tr("The test reliably finds a blunder from {high} at the weakest point, and from {low} at the best.")
    yield text.format(low=length(known.min(), unit), high=length(known.max(), unit))
    if len(known) < len(missed):
        yield tr("At some points, a blunder of any size may be hidden.")


def _disagrees(outcome: PairOutcome) -> bool:
    test = outcome.analysis.stable_congruence
    return test is not None and test.statistic > test.critical


def _size_text(outcome: PairOutcome, row: int) -> str:
    """Word a row's displacement. One in height alone has its sign, and one in space also gives its height."""
    columns, unit = outcome.columns, outcome.frame.unit
    if math.isnan(columns["dz"][row]):
        return length(columns["d"][row], unit)
    height = length(columns["dz"][row], unit, signed=True)
    return height if math.isnan(columns["dx"][row]) else f"{length(columns['d'][row], unit)}; z {height}"


def _motion_headline(outcome: PairOutcome, motion: CommonMotion) -> str:
    if motion.shift is None:
        return tr("The whole network turned, tilted or changed its scale, and the model has absorbed it.")
    size = length(float(np.linalg.norm(motion.shift)), outcome.frame.unit)
    return tr("The whole network shifted by {size}, and the model has absorbed it.").format(size=size)


def _parts(outcome: PairOutcome, motion: CommonMotion, gon: bool) -> str:
    """List the significant parts of a common motion, with the shift on the axes of the displacements."""
    parts = [small_change(name, parameter, gon) for name, parameter in motion.parameters.items()]
    if motion.shift is not None:
        unit, axes = outcome.frame.unit, outcome.frame.axes(motion.centre[None])
        shift = (motion.shift if axes is None else axes[0] @ motion.shift).tolist()
        names = "z" if len(shift) == 1 else "xyz"
        components = "; ".join(f"{name} {length(value, unit, signed=True)}" for name, value in zip(names, shift))
        size = length(math.hypot(*shift), unit)
        parts.insert(0, tr("Shift: {size} ({components})").format(size=size, components=components))
    return " ".join(f"{part}." for part in parts)
