"""The angles of a rotation in space."""

import numpy as np
from numpy.testing import assert_allclose

from helmert_plugin.core.transforms.rotations import axis_rotation, space_angles, space_rotation


def test_the_derivatives_of_large_angles_are_those_of_small_turns():
    angles, step = np.array([0.7, -1.1, 2.3]), 1e-7
    rotation = space_rotation(*angles)
    changes = [space_angles(axis_rotation(axis, step) @ rotation)[0] - angles for axis in range(3)]
    assert_allclose(space_angles(rotation)[1], np.transpose(changes) / step, atol=1e-5)
