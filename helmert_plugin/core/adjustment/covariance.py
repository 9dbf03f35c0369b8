"""A full covariance matrix as a program printed it: check it, and undo what the rounding did to its rank."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import as_numbers
from ..errors import InputError
from ..text import tr

MOST_COORDINATES = 5000  # A matrix of this size takes 200 MB, and a search needs about fifteen of them.
NO_SHARE = 1e-14  # A variance below this share of the largest is a float's rounding of 0.
_LARGEST = 1e24  # The square of the longest length.
_FLOAT_NOISE = 1e-10  # What computing with floats may leave of an eigenvalue of 0, among correlations.
_UNSEEN_STEP = 2e-7  # Single precision, or eight digits that were scaled since, leave no digits to count.
_DIGITS = range(3, 11)  # With fewer digits the numbers are round, not rounded. With more they are as good as exact.
_COARSEST_STEP = 0.02  # The same limit for a fixed number of decimals, as a share of the usual variance.
_WHOLE = 1e-4  # A number this near a multiple of its last digit is one, but for a float's error.
_SAMPLE = 2000  # So many elements show how a matrix was printed.
_GAP = 5  # An eigenvalue so many times above the noise is real.
_LARGEST_DEFECT = 7  # Three shifts, three rotations and a scale.


def require_size(rows: int) -> None:
    """Refuse a matrix that would take too much time and memory."""
    if rows > MOST_COORDINATES:
        message = tr(
            "A full covariance matrix may have at most {limit} coordinates, but this one has {count}. "
            "Analyse a part of the network, or give each point's sigmas instead."
        )
        raise InputError(message.format(limit=MOST_COORDINATES, count=rows))


def clean_covariance(matrix: ArrayLike, name: str) -> np.ndarray:
    """Return a matrix symmetric and positive semi-definite. Raise InputError if its rounding cannot explain why not.

    Call it before any change of unit or axes but a power of ten, while the printed digits still show.
    """
    values = as_numbers(matrix, name)
    if values.ndim != 2 or len(values) != values.shape[1]:
        message = tr("“{name}” has the shape {shape}. Give one of: {shapes}.")
        raise InputError(message.format(name=name, shape=values.shape, shapes="(n·dimension, n·dimension)"))
    require_size(len(values))
    if not (np.abs(values) < _LARGEST).all():
        message = tr("The covariance matrix “{name}” has missing or impossibly large elements. Export it again.")
        raise InputError(message.format(name=name))
    if not values.any():
        return values.copy()
    variances = np.diag(values)
    if variances.max() <= 0:
        raise _indefinite(name)
    none, usual = variances <= NO_SHARE * variances.max(), usual_variance(variances)
    fixed = none & (np.abs(values).max(1) <= _UNSEEN_STEP * usual)
    printed = _printed_steps(values, usual)
    # Scale so that all elements have about the same error. With a fixed number of decimals they have it already.
    least = 0.0 if printed is None else min(usual, variances.max() * printed.min() / printed.max())
    deviations = np.sqrt(np.where(none, usual, np.maximum(variances, least)))
    scaling = np.outer(deviations, deviations)
    steps = _UNSEEN_STEP if printed is None else np.maximum(printed / scaling, _UNSEEN_STEP)
    if (lopsided := np.abs(values - values.T) > 2 * steps * scaling).any():
        message = tr(
            "The covariance matrix “{name}” is not symmetric: see row {row}, column {column}. "
            "Give the whole matrix, not one triangle of it."
        )
        row, column = np.argwhere(lopsided)[0] + 1
        raise InputError(message.format(name=name, row=row, column=column))
    symmetric = (values + values.T) / 2
    correlations = symmetric / scaling
    # Rounding moves an eigenvalue by about one step of the last digit, and by half a row of them at the very most.
    noise = -_FLOAT_NOISE if printed is None else 2 * float(np.sqrt(np.mean(np.square(printed / scaling))))
    if not _exceeds(correlations + np.diag(fixed * max(2 * noise, 0.0)), noise):
        most = float(np.broadcast_to(steps, values.shape).sum(1).max()) / 2
        symmetric += _repair(correlations, max(noise, _FLOAT_NOISE), most, int(fixed.sum()), name) * scaling
    symmetric[fixed] = symmetric[:, fixed] = 0
    return symmetric


def usual_variance(variances: np.ndarray) -> float:
    """Return the median variance of what is not fixed."""
    return float(np.median(variances[variances > NO_SHARE * variances.max()]))


def _printed_steps(values: np.ndarray, usual: float) -> np.ndarray | None:
    """Return the unit of each element's last digit, or None if no rounding shows."""
    sample = np.abs(values[values != 0])
    sample = np.append(sample[:: -(-len(sample) // _SAMPLE)], sample.max())
    sample = sample[sample > NO_SHARE * usual]
    decades = _decades(sample)
    digits = next((count for count in _DIGITS if _whole(sample / decades * 10.0 ** (count - 1))), None)
    if digits is None:
        return None
    # With a fixed number of decimals, small elements have fewer digits than large ones.
    units = float(decades.max()) * 10.0 ** -np.arange(_DIGITS.stop)
    decimal = next((unit for unit in units if unit <= decades.min() * 1.5 and _whole(sample / unit)), 0.0)
    return np.maximum(_decades(np.abs(values)) * 10.0 ** (1 - digits), min(decimal, _COARSEST_STEP * usual))


def _decades(sizes: np.ndarray) -> np.ndarray:
    """Return the place value of each number's first digit, and 0 for 0."""
    with np.errstate(divide="ignore"):
        return 10.0 ** np.floor(np.log10(sizes) + NO_SHARE)


def _whole(numbers: np.ndarray) -> bool:
    return bool((np.abs(numbers - np.rint(numbers)) < _WHOLE).all())


def _exceeds(matrix: np.ndarray, least: float) -> bool:
    """Tell whether all eigenvalues are above `least`, in a tenth of the time that it takes to find them."""
    try:
        np.linalg.cholesky(matrix - least * np.eye(len(matrix)))
    except np.linalg.LinAlgError:
        return False
    return True


def _repair(correlations: np.ndarray, noise: float, most: float, fixed: int, name: str) -> np.ndarray:
    """Return the change that settles the eigenvalues which are lost in the noise.

    A few that stand well apart from the others are a datum defect, and become 0. Otherwise the digits are too few
    to tell: then they rise to the noise, for a variance that is too small would raise false alarms.
    """
    eigenvalues, vectors = np.linalg.eigh(correlations)
    if eigenvalues[0] < -most:
        raise _indefinite(name)
    noise = max(noise, -2 * float(eigenvalues[0]))
    lost = eigenvalues < noise
    few = noise <= _UNSEEN_STEP * len(lost) or lost.sum() <= _LARGEST_DEFECT + fixed
    if few and not lost.all() and eigenvalues[~lost][0] > _GAP * noise:
        level = 0.0
    elif eigenvalues[0] < -_FLOAT_NOISE:
        level = noise
    else:
        return np.zeros_like(correlations)  # Nothing proves that it was rounded.
    change = vectors[:, lost] * (level - eigenvalues[lost]) @ vectors[:, lost].T
    return (change + change.T) / 2


def _indefinite(name: str) -> InputError:
    message = tr(
        "“{name}” is no covariance matrix: it gives some combination of the coordinates a negative variance. "
        "Export the whole matrix again, with more digits and with no band cut off."
    )
    return InputError(message.format(name=name))
