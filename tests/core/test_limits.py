"""Which limits the accuracy of a point can check."""

import numpy as np
import pytest

from helmert_plugin.core.limits import Limits, detectable_parts


@pytest.mark.parametrize(("limit", "expected"), [(9.0, False), (10.1, True)])
def test_a_limit_of_the_whole_is_held_against_the_weakest_direction(limit, expected):
    """The direction rises at 45°, so the plan alone and the height alone are each better than 9."""
    weakest = np.array([1, 0, 1]) / 2**0.5
    covariances = (np.eye(3) + 8 * np.outer(weakest, weakest))[None]
    parts = detectable_parts(covariances, np.array([10.0]), 0.001)
    assert np.ravel(parts) == pytest.approx([10 * 5**0.5 / 3, 10 * 5**0.5 / 3, 10])
    assert Limits(np.full((2, 1), limit), np.full((2, 1), np.nan)).checkable(*parts).tolist() == [expected]
