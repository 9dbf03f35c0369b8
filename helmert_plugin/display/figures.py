"""A fit's numbers in words, for the log and the report alike. This is the only place that rounds."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Callable

import numpy as np

from ..core.analysis import Analysis
from ..core.fitting import Fit, Parameter
from ..core.settings import Settings, method_labels
from ..core.text import listing, tr
from .columns import Columns

_MOST_LOGGED = 1000
_DECIMALS = {"factor": 10, "degree": 8, "arcsec": 5, "length": 4}


def number(value: float | None, decimals: int) -> str:
    """Spell a number, with a dash for one that is not known."""
    if value is None or math.isnan(value):
        return "–"
    if math.isinf(value):
        return "∞"
    return f"{value:.3e}" if abs(value) >= 1e10 else f"{round(value, decimals) + 0.0:.{decimals}f}"


def millimetres(unit: float | None, decimals: int = 1) -> Callable[[float], str]:
    """Return the spelling in mm of lengths in a unit. A local grid is taken as metres."""
    return lambda value: number(value * 1000 * (unit or 1.0), decimals)


def significant(value: float | None) -> str:
    """Spell a number to four digits."""
    return "–" if value is None or math.isnan(value) else f"{value:.4g}"


def parameter_label(name: str) -> str:
    """Name a parameter; a 3D angle always with its convention."""
    if name in ("rx", "ry", "rz"):
        return tr("Rotation {name}, position vector").format(name=name)
    if name.endswith("_frame"):
        return tr("Rotation {name}, coordinate frame").format(name=name[:2])
    if name in ("tx", "ty", "tz"):
        return tr("Translation {name}").format(name=name)
    labels = {
        "scale": tr("Scale s"),
        "scale_x": tr("Scale sx"),
        "scale_y": tr("Scale sy"),
        "rotation": tr("Rotation θ, counter-clockwise"),
        "shear": tr("Shear angle"),
    }
    return labels.get(name, name)


def parameter_rows(fit: Fit) -> Iterator[tuple[str, str, str]]:
    """Yield each parameter's label, value and standard deviation."""
    for name, parameter in fit.parameters.items():
        value, sigma = (_with_unit(figure, parameter) for figure in (parameter.value, parameter.sigma))
        if name.startswith("scale") and abs(parameter.value - 1) < 0.01:
            value += f" ({(parameter.value - 1) * 1e6:+.3f} ppm)"
        yield parameter_label(name), value, sigma


def _with_unit(value: float, parameter: Parameter) -> str:
    sign = {"degree": "°", "arcsec": "″"}.get(parameter.unit, "")
    return number(value, _DECIMALS[parameter.unit]) + ("" if math.isnan(value) else sign)


def global_test_text(fit: Fit, alpha: float) -> str:
    """Word the global test."""
    test = fit.global_test(alpha)
    if test is None:
        return tr("No global test: it needs a fit weighted by sigmas, with redundancy.")
    if test.passed:
        text = tr("Global test passed: vᵀPv = {statistic} is within the critical value {critical}.")
    else:
        text = tr("Global test failed: vᵀPv = {statistic} exceeds the critical value {critical}.")
    return text.format(statistic=number(test.statistic, 2), critical=number(test.critical, 2))


def settings_line(settings: Settings) -> str:
    """Name the model and the method."""
    line = tr("Model: {model}. Method: {method}.").format(
        model=settings.model.label(), method=method_labels()[settings.method]
    )
    return f"{line} {scope_text(settings)}".rstrip()


def scope_text(settings: Settings) -> str:
    """Say what the model leaves untested."""
    texts = {
        1: tr("Only heights are tested, not the position in plan."),
        2: tr("Only the position in plan is tested, not heights."),
    }
    return texts.get(settings.model.dimension, "")


def trend_labels() -> dict[str | None, str]:
    """Name the kinds of movement."""
    return {
        "steady": tr("steady rate"),
        "jump": tr("jump"),
        "acceleration": tr("acceleration"),
        "irregular": tr("irregular"),
        None: "–",
    }


def series_lines(velocities: Columns, unit: float | None) -> Iterator[str]:
    """Yield the log's lines on a series."""
    ids, status, trends = velocities["point_id"], velocities["status"], trend_labels()
    yield tr("The datum of all epochs: {ids}.").format(ids=listing(ids[velocities["in_fit"] == 1].tolist(), 200))
    text = tr("{id}: {speed} ({trend}), first unstable in {epoch}.")
    for row in np.flatnonzero(status == "unstable")[:_MOST_LOGGED].tolist():
        yield text.format(
            id=ids[row],
            speed=tr("{size} mm/year").format(size=millimetres(unit, 2)(velocities["v"][row])),
            trend=trends[velocities["trend"][row]],
            epoch=velocities["first_move"][row] or "–",
        )
    yield from status_lines(status == "stable", status == "unstable", ids.tolist())


def fit_lines(fit: Fit, alpha: float) -> Iterator[str]:
    """Yield the log's lines on a fit."""
    for label, value, sigma in parameter_rows(fit):
        yield f"{label}: {value} ± {sigma}"
    text = tr("Sigma0: {sigma0}. RMS: {rms}. Degrees of freedom: {freedom}.")
    yield text.format(sigma0=significant(fit.sigma0), rms=significant(fit.rms), freedom=fit.degrees_of_freedom)
    yield global_test_text(fit, alpha)


def verdict_lines(analysis: Analysis, ids: Sequence[str]) -> Iterator[str]:
    """Yield the log's lines on the search and its outcome."""
    text = tr("Removal {step}: {id}, statistic {statistic} against {critical}, final displacement {size}.")
    for step, (row, statistic, critical) in enumerate(analysis.removals[:_MOST_LOGGED], 1):
        size = significant(float(np.linalg.norm(analysis.displacements[row])))
        yield text.format(
            step=step, id=ids[row], statistic=significant(statistic), critical=significant(critical), size=size
        )
    if len(analysis.removals) > _MOST_LOGGED:
        text = tr("The other {count} removals are in the field removed_at of the displacements.")
        yield text.format(count=len(analysis.removals) - _MOST_LOGGED)
    yield from status_lines(analysis.stable, analysis.unstable, ids)


def status_lines(stable: np.ndarray, unstable: np.ndarray, ids: Sequence[str]) -> Iterator[str]:
    """Yield the lines that name the unstable and the untested points."""
    moved, untested = ([ids[row] for row in np.flatnonzero(mask).tolist()] for mask in (unstable, ~(stable | unstable)))
    yield tr("Unstable points ({count}): {ids}.").format(count=len(moved), ids=listing(moved, 200) or "–")
    if untested:
        yield tr("Untested points ({count}): {ids}.").format(count=len(untested), ids=listing(untested, 200))


def comparison_lines(analysis: Analysis, settings: Settings, ids: Sequence[str]) -> Iterator[str]:
    """Yield the log's lines on two epochs."""
    yield settings_line(settings)
    yield from fit_lines(analysis.fit, settings.alpha)
    yield from verdict_lines(analysis, ids)
