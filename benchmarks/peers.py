"""The RANSACs of scikit-image and OpenCV, set up to answer the question that Helmert answers."""

from __future__ import annotations

import cv2
import numpy as np
from scipy.stats import chi2
from skimage.measure import ransac
from skimage.transform import SimilarityTransform

from .scenarios import Epochs

ALPHA = 0.001
_CRITICAL = {dimension: chi2.isf(ALPHA, dimension) for dimension in (2, 3)}


def _threshold(epochs: Epochs) -> float:
    """The length that an unmoved point of the mean variance exceeds with probability alpha."""
    return float(np.sqrt(_CRITICAL[epochs.later.shape[1]] * 2 * np.mean(np.square(epochs.sigma))))


def scikit_image(epochs: Epochs) -> np.ndarray | None:
    """Return the outliers after the default 100 trials, or None for heights, for which it has no model."""
    count, dimension = epochs.later.shape
    if dimension == 1:
        return None
    _, inliers = ransac((epochs.later, epochs.reference), SimilarityTransform, dimension, _threshold(epochs), rng=0)
    return np.ones(count, bool) if inliers is None else ~inliers


def opencv(epochs: Epochs) -> np.ndarray | None:
    """Return the outliers at the default settings, or None outside the plane, where it has no such model."""
    if epochs.later.shape[1] != 2:
        return None
    # It computes in single precision, which is enough only for coordinates near 0, as the simulated ones are.
    _, inliers = cv2.estimateAffinePartial2D(epochs.later, epochs.reference, ransacReprojThreshold=_threshold(epochs))
    return inliers.ravel() == 0
