"""Limits at their very edge, and the split of the smallest detectable displacement."""

import numpy as np
from numpy.testing import assert_allclose

from helmert_plugin.core.limits import ALARM, NO_ALARM, WARNING, Limits, detectable_parts

BOTH, NONE = np.array([[2.0], [4.0]]), np.full((2, 1), np.nan)


def test_a_movement_of_just_the_limit_reaches_it():
    sizes, still, expected = np.array([1.9, 2, 3.9, 4]), np.zeros(4), [NO_ALARM, WARNING, WARNING, ALARM]
    assert Limits(BOTH, NONE).levels(sizes, still).tolist() == expected
    assert Limits(NONE, BOTH).levels(still, sizes).tolist() == expected


def test_plan_and_height_are_scaled_by_their_own_sigmas():
    parts = detectable_parts(np.diag([1.0, 4.0, 25.0])[None], np.array([20.0]), 0.001)
    assert_allclose(np.ravel(parts), [8, 20, 20])


def test_nothing_is_detectable_with_no_variance_or_no_mdd():
    covariances = np.array([np.zeros((3, 3)), np.diag([1.0, 1.0, 0.0])])
    assert np.isposinf(detectable_parts(covariances, np.array([np.nan, np.inf]), 0.001)).all()
