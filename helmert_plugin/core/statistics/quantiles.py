"""Quantiles and power of the chi-square and F tests, without scipy.

The tails are the series and continued fractions of Abramowitz and Stegun (1964), sections 6.5 and 26.5.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Callable

import numpy as np

POWER = 0.8  # Baarda's choice for the smallest detectable error.
_TINY = 1e-300  # Stands in for 0 as a divisor or under a logarithm.
_MOST_TERMS = 100_000  # A fraction needs about the root of the degrees of freedom; this only bounds the loop.
_ROOT_PRECISION = 1e-13  # The relative error of a quantile: a little above that of the tails.
_FRACTION_PRECISION = 1e-15  # A factor this near 1 no longer changes a float.
_SERIES_PRECISION = 1e-17  # A term of this share no longer changes a float.
_NODES = 5000  # A table of so many tails gives those between them to five digits.
_SHARP_POISSON = 1e7  # Above this mean the spread of a Poisson variable, 0.03 %, can be ignored.


@lru_cache(maxsize=256)
def chi2_critical(alpha: float, degrees_of_freedom: int) -> float:
    """Return the value that a chi-square variable exceeds with probability `alpha`."""
    return _invert(lambda x: _gamma_tail(degrees_of_freedom / 2, x / 2), alpha, degrees_of_freedom)


@lru_cache(maxsize=1024)
def f_critical(alpha: float, numerator: int, denominator: int) -> float:
    """Return the value that an F variable exceeds with probability `alpha`."""
    x, k = chi2_critical(alpha, numerator), numerator - 2
    # The expansion in 1/denominator is good to (x / denominator)³.
    second = (4 * x * x - 7 * k * x + k * (3 * k - 4)) / (24 * denominator**2)
    guess = x * (1 + (x - k) / (2 * denominator) + second) / numerator
    if denominator > 1000 * (x + numerator):
        return guess
    return _invert(lambda f: _f_tail(numerator / 2, denominator / 2, numerator * f / denominator), alpha, abs(guess))


@lru_cache(maxsize=256)
def noncentrality(alpha: float, numerator: int, denominator: int | None = None) -> float:
    """Return the non-centrality that the test finds with 80 % power: chi-square, or F with a denominator."""

    def tail(shape: float) -> float:
        if denominator is None:
            return _gamma_tail(shape, chi2_critical(alpha, numerator) / 2)
        return _f_tail(shape, denominator / 2, numerator * f_critical(alpha, numerator, denominator) / denominator)

    def missed(value: float) -> float:
        return 1 - _poisson_mean(lambda count: tail(numerator / 2 + count), value / 2)

    return _invert(missed, 1 - POWER, chi2_critical(alpha, numerator))


def chi2_tail(value: float, degrees_of_freedom: int) -> float:
    """Return the chance that a chi-square variable exceeds `value`."""
    return _gamma_tail(degrees_of_freedom / 2, value / 2) if value > 0 else 1.0


def point_tails(statistics: np.ndarray, rank: int, denominator: int | None = None) -> np.ndarray:
    """Return the chances that chi-square, or F with a denominator, exceeds many statistics of one point's rank."""

    def tail(value: float) -> float:
        if denominator is None or value <= 0:
            return chi2_tail(value, rank)
        return _f_tail(rank / 2, denominator / 2, rank * value / denominator)

    if len(statistics) <= _NODES:
        return np.array([tail(value) for value in statistics.tolist()])
    # The logarithm of the tail is smooth in the statistic's root, so many points can share a table.
    places = np.log1p(np.sqrt(np.maximum(statistics, 0)))
    end = 1.0
    while end < places.max() and tail(math.expm1(end) ** 2) > _TINY:
        end *= 1.1
    nodes = np.linspace(0, end, _NODES)
    logarithms = np.log([max(tail(value), _TINY) for value in (np.expm1(nodes) ** 2).tolist()])
    tails = np.exp(np.interp(places, nodes, logarithms))
    return np.where(tails > 2 * _TINY, tails, 0.0)


def _poisson_mean(function: Callable[[float], float], mean: float) -> float:
    """Average a smooth function over a Poisson variable, at strides of half a standard deviation."""
    if mean > _SHARP_POISSON:
        return function(mean)
    deviation = math.sqrt(mean)
    counts = range(max(0, int(mean - 7 * deviation)), int(mean + 7 * deviation) + 9, max(1, int(deviation / 2)))
    weights = [math.exp(count * math.log(mean) - mean - math.lgamma(count + 1)) for count in counts]
    return sum(weight * function(count) for weight, count in zip(weights, counts)) / sum(weights)


def _invert(falling: Callable[[float], float], value: float, guess: float) -> float:
    """Solve falling(x) = value for x > 0: bracket, then the Illinois rule on logarithms."""

    def excess(log_x: float) -> float:
        return math.log(max(falling(math.exp(log_x)), _TINY) / value)

    b = math.log(guess)
    at_b = excess(b)
    stride = math.copysign(0.01, at_b)
    a, at_a = b, at_b
    while at_a * at_b > 0 and abs(stride) < 100:
        a, at_a, b, stride = b, at_b, b + stride, stride * 3
        at_b = excess(b)
    for _ in range(100):
        if abs(at_b) < _ROOT_PRECISION or abs(b - a) < _ROOT_PRECISION or at_a * at_b > 0:
            break
        c = b - at_b * (b - a) / (at_b - at_a)
        at_c = excess(c)
        a, at_a = (b, at_b) if at_c * at_b < 0 else (a, at_a / 2)
        b, at_b = c, at_c
    return math.exp(b)


def _fraction(first: float, terms: Callable[[int], tuple[float, float]]) -> float:
    """Evaluate first + a1 / (b1 + a2 / (b2 + ...)) by Lentz's method."""
    value = upper = first or _TINY
    lower = 0.0
    for index in range(1, _MOST_TERMS):
        a, b = terms(index)
        lower = 1 / (b + a * lower or _TINY)
        upper = b + a / upper or _TINY
        value *= upper * lower
        if abs(upper * lower - 1) < _FRACTION_PRECISION:
            break
    return value


def _gamma_tail(shape: float, x: float) -> float:
    """Return the regularised upper incomplete gamma function."""
    front = math.exp(shape * math.log(x) - x - math.lgamma(shape))
    if x > shape + 1:
        return front / _fraction(x + 1 - shape, lambda i: (i * (shape - i), x + 2 * i + 1 - shape))
    total = term = 1 / shape
    while term > total * _SERIES_PRECISION:
        shape += 1
        term *= x / shape
        total += term
    return 1 - front * total


def _f_tail(a: float, b: float, ratio: float) -> float:
    """Return the chance that chi-square(2a) / chi-square(2b) exceeds `ratio`."""
    x = 1 / (1 + ratio)
    logarithm = math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b) - b * math.log1p(ratio) - a * math.log1p(1 / ratio)
    front = math.exp(min(logarithm, 700))
    if x < (b + 1) / (a + b + 2):
        return front / (b * _beta_fraction(b, a, x))
    return 1 - front / (a * _beta_fraction(a, b, ratio * x))


def _beta_fraction(a: float, b: float, x: float) -> float:
    def terms(index: int) -> tuple[float, float]:
        m = index // 2
        top = -(a + m) * (a + b + m) if index % 2 else m * (b - m)
        return top * x / ((a + index - 1) * (a + index)), 1.0

    return _fraction(1.0, terms)
