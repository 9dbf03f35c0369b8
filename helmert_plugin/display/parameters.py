"""A fit's parameters and its tests in words, for the log and the report alike."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..core.fitting import Fit, Parameter, fit_uncertainty
from ..core.settings import is_estimated
from ..core.statistics.congruence import Congruence
from ..core.text import tr
from .figures import number, probability, significant
from .outcome import PairOutcome

GON = 400 / 360  # Per degree.

# For each unit of the core: the factor to the unit shown, its decimals and its sign.
_UNITS = {
    "factor": (1.0, 10, ""),
    "length": (1.0, 4, ""),
    "slope": (1e6, 3, " ppm"),
    "degree": (1.0, 8, "°"),
    "arcsec": (1.0, 5, "″"),
}
_GON_UNITS = {**_UNITS, "degree": (GON, 8, " gon"), "arcsec": (GON / 3.6, 5, " mgon")}
_TRANSLATIONS = ("tx", "ty", "tz")


def parameter_label(name: str) -> str:
    """Name a scale, an angle or a slope; a 3D angle always with its convention."""
    if name in ("rx", "ry", "rz"):
        return tr("Rotation {name}, position vector").format(name=name)
    if name.endswith("_frame"):
        return tr("Rotation {name}, coordinate frame").format(name=name[:2])
    if name.startswith("slope_"):
        return tr("Slope along {axis}").format(axis=name[-1])
    labels = {
        "scale": tr("Scale s"),
        "scale_x": tr("Scale sx"),
        "scale_y": tr("Scale sy"),
        "rotation": tr("Rotation θ, counter-clockwise"),
        "shear": tr("Shear angle"),
    }
    return labels.get(name, name)


def parameter_rows(fit: Fit, gon: bool) -> Iterator[tuple[str, str, str]]:
    """Yield the label, value and standard deviation of the scales, the angles and the translation at the centroid."""
    for name, parameter in fit.parameters.items():
        if name not in _TRANSLATIONS:
            value, sigma = _spelled(parameter, gon)
            if parameter.unit == "factor" and abs(parameter.value - 1) < 0.01:
                value += f" ({number((parameter.value - 1) * 1e6, 3, signed=True)} ppm)"
            yield parameter_label(name), value, sigma
    uncertainty = fit_uncertainty(fit)
    centre = uncertainty.centre
    shift, variances = fit.transform.apply(centre) - centre, np.diag(uncertainty.at(centre[None])[0])
    for name, value, variance in zip(_translations(fit), shift.tolist(), variances.tolist()):
        parameter = Parameter(value, math.sqrt(abs(variance)), "length")
        yield tr("Translation {name} at the centroid").format(name=name), *_spelled(parameter, gon)


def centroid_text(fit: Fit) -> str:
    """Say where the centroid lies."""
    centre = fit_uncertainty(fit).centre.tolist()
    place = "; ".join(f"{name[1]} = {number(value, 4)}" for name, value in zip(_translations(fit), centre))
    return tr("The centroid of the fit, in the source: {place}.").format(place=place)


def origin_rows(fit: Fit) -> Iterator[tuple[str, str, str]]:
    """Yield the translation at the origin, which is the one that other programs take."""
    for name in _translations(fit):
        yield tr("Translation {name} at the origin").format(name=name), *_spelled(fit.parameters[name], False)


def small_change(name: str, parameter: Parameter, gon: bool) -> str:
    """Word a scale, an angle or a slope that differs little from none, in a unit that suits it."""
    if parameter.unit == "factor":
        value, unit = (parameter.value - 1) * 1e6, " ppm"
    elif parameter.unit == "degree" and abs(parameter.value) < 0.1:
        return small_change(name, Parameter(parameter.value * 3600, parameter.sigma * 3600, "arcsec"), gon)
    else:
        factor, _, unit = (_GON_UNITS if gon else _UNITS)[parameter.unit]
        value = parameter.value * factor
    decimals = 4 if parameter.unit == "degree" else 2
    return f"{parameter_label(name)}: {number(value, decimals, signed=True)}{unit}"


def global_test_lines(outcome: PairOutcome) -> Iterator[str]:
    """Word the tests of the network as a whole: of all datum points, and of those that were kept."""
    analysis, common = outcome.analysis, outcome.common
    if analysis.congruence is not None and analysis.removals:
        yield tr("All datum points, before any removal: {test}").format(test=_test_text(analysis.congruence))
        if analysis.stable_congruence is not None:
            yield tr("The points that were kept: {test}").format(test=_test_text(analysis.stable_congruence))
    elif analysis.congruence is not None:
        yield _test_text(analysis.congruence)
    else:
        yield tr("No global test: it needs stated sigmas and redundancy.")
    accuracies = (common.source_sigma, common.target_sigma, common.source_covariance, common.target_covariance)
    if (sigma0 := analysis.fit.sigma0) is None or analysis.method == "two_sigma":
        return
    if all(accuracy is None for accuracy in accuracies):
        yield tr("No sigmas were given, so the tests estimate the accuracy from the residuals.")
    elif is_estimated(outcome.settings.variance):
        text = tr("The estimated variance factor is {variance}. The tests take the sigmas as {factor} times the given.")
        yield text.format(variance=significant(sigma0**2), factor=significant(sigma0))


def _test_text(test: Congruence) -> str:
    if test.statistic <= test.critical:
        text = tr("Global test passed: vᵀPv = {statistic} is within the critical value {critical}.")
    else:
        text = tr("Global test failed: vᵀPv = {statistic} exceeds the critical value {critical}.")
    chance = probability(test.p_value)
    figures = f"f = {test.degrees_of_freedom}; p {chance if chance.startswith('<') else '= ' + chance}."
    return f"{text.format(statistic=number(test.statistic, 2), critical=number(test.critical, 2))} {figures}"


def _translations(fit: Fit) -> list[str]:
    return [name for name in _TRANSLATIONS if name in fit.parameters]


def _spelled(parameter: Parameter, gon: bool) -> tuple[str, str]:
    factor, decimals, sign = (_GON_UNITS if gon else _UNITS)[parameter.unit]
    value, sigma = (
        number(figure * factor, decimals) + ("" if math.isnan(figure) else sign)
        for figure in (parameter.value, parameter.sigma)
    )
    return value, sigma
