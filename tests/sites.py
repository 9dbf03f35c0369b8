"""Small networks with planted movements, which many tests share."""

import numpy as np

SITE = np.array([[0, 0], [200, 10], [210, 190], [-5, 200], [100, 90], [60, 150], [150, 40.0], [30, 70]])


MOVES = np.array([[0, 0]] * 4 + [[0.03, -0.04], [0, 0], [-0.02, 0], [0, 0]])


def with_plan(points):
    """Give heights a place, so that they can be a layer."""
    return (
        np.column_stack([np.arange(len(points)) * 10.0, np.arange(len(points)) ** 2, points])
        if points.shape[1] == 1
        else points
    )
