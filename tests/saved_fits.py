"""Parameter files with planted numbers, and the same mappings written out plainly."""

import json
import math

import numpy as np

SHIFT = [500_000.0, 5_400_000.0]
CONTROL = np.array([[0.0, 0], [100, 5], [95, 80], [-5, 90], [40, 30]])
RESIDUALS = np.array([[0.04, -0.02], [-0.03, 0.05], [0.02, 0.03], [-0.05, -0.01], [0.02, -0.05]])


def turned(degrees, scale=1.0):
    cosine, sine = scale * math.cos(math.radians(degrees)), scale * math.sin(math.radians(degrees))
    return np.array([[cosine, -sine], [sine, cosine]])


def inclined(plan, slopes):
    """The matrix of a site calibration."""
    return np.block([[plan, np.zeros((2, 1))], [np.array([[*slopes, 1.0]])]])


def hausbrandt(points, control, residuals):
    """The rule as a textbook has it, a point and an axis at a time."""
    result = np.zeros((len(points), residuals.shape[1]))
    for row, point in enumerate(points):
        for axis in range(residuals.shape[1]):
            pairs = [(math.dist(point, at), v) for at, v in zip(control, residuals[:, axis]) if not math.isnan(v)]
            distance, nearest = min(pairs)
            mean = nearest if distance == 0 else sum(v / d**2 for d, v in pairs) / sum(1 / d**2 for d, _ in pairs)
            result[row, axis] = -mean
    return result


class Planted:
    """A parameter file at `path`. Calling it transforms (n, 2) or (n, 3) points."""

    def __init__(self, folder, matrix, translation=SHIFT, model="affine", residuals=None, control=CONTROL):
        self.matrix, self.translation = np.array(matrix, float), np.array(translation, float)
        self.residuals, self.control = residuals, control
        content = {"format_version": 1, "model": model, "matrix": self.matrix.tolist(), "translation": translation}
        if residuals is not None:
            values = np.where(np.isnan(residuals), None, residuals).tolist()
            correction = {"method": "hausbrandt", "places": control.tolist(), "residuals": values}
            content.update(format_version=2, correction=correction)
        self.path = str(folder / "planted.json")
        (folder / "planted.json").write_text(json.dumps(content))

    def __call__(self, points):
        points = np.array(points, float)
        axes = slice(2, 3) if len(self.matrix) == 1 else slice(0, len(self.matrix))
        moved = points[:, axes] @ self.matrix.T + self.translation
        if self.residuals is not None:
            moved += hausbrandt(points[:, : self.control.shape[1]], self.control, self.residuals)
        points[:, axes] = moved
        return points
