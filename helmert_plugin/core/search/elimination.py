"""Remove the worst point, refit and repeat: data snooping (Baarda, 1968), and the two-sigma rule of Novi Sad."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..adjustment.gauss_helmert import adjust
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import GeometryError
from ..models import Model
from ..progress import Meter, Progress
from ..statistics.point_tests import PointTests
from .lookahead import Lookahead
from .rules import TIE, Removal, Rule
from .twins import twin_removals

_LOOK_AHEAD_FROM = 200  # With fewer points a refit costs less than setting the lookahead up.
_MANY_TIED = 20  # With more tied points, they are taken out together as twins.
_WIDEST_TIE = 1e-3  # However small the residuals, statistics that differ by this share are no tie.
_NONZERO = 1e-300  # Keeps a length of 0 from being a divisor.


def eliminate(
    network: Network, model: Model, rule: Rule, alpha: float, keys: np.ndarray, progress: Progress
) -> tuple[PointTests, list[Removal]]:
    """Return the tests of the last fit, and the removals in their order. `keys` break ties."""
    removals: list[Removal] = []
    meter, pause = Meter(progress, end=0.0), 0
    in_order = partial(_in_order, network, keys)
    tests = PointTests(adjust(network, model, network.datum, meter.creep), alpha)
    while True:
        tests.prepare(meter.creep)
        verdicts = rule.judge(tests)
        failing = np.flatnonzero(verdicts.failed & tests.solution.in_fit)
        if not failing.size:
            return tests, removals
        expected = len(removals) + len(failing) + 1
        meter.reach(len(removals) / expected)
        worst = in_order(_worst(tests.solution, failing, verdicts.statistic[failing]))
        ahead = []
        if tests.solution.size > _LOOK_AHEAD_FROM and len(failing) > 5 and len(removals) >= pause:
            if len(worst) > _MANY_TIED:
                certain = twin_removals(tests.solution, rule, worst)
            else:
                certain = Lookahead(tests, rule, in_order, meter.creep).removals()
            for removal in certain:
                ahead.append(removal)
                done = len(removals) + len(ahead)
                meter.reach(done / max(expected, done + 1))
            if len(ahead) < 2:  # It does not pay here: take some plain steps before the next try.
                pause = len(removals) + 5
        row = int(worst[0])
        ahead = ahead or [Removal(row, float(verdicts.statistic[row]), float(verdicts.critical[row]))]
        in_fit = tests.solution.in_fit.copy()
        in_fit[[removal.row for removal in ahead]] = False
        try:
            tests = PointTests(adjust(network, model, in_fit, meter.creep), alpha)
        except GeometryError:
            return tests, removals  # The model needs this point. It stays in the fit, as unstable.
        removals += ahead


def _worst(solution: Solution, rows: np.ndarray, statistics: np.ndarray) -> np.ndarray:
    """Return the rows of the largest statistic, and of those that only rounding sets apart from it."""
    length = max(float(np.linalg.norm(solution.residuals[:, rows[statistics.argmax()]])), _NONZERO)
    return rows[statistics >= statistics.max() * (1 - TIE - min(16 * solution.precision / length, _WIDEST_TIE))]


def _in_order(network: Network, keys: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Sort tied points by what they are, not by where they stand in the input."""
    if len(rows) == 1:
        return rows
    ids = network.ids
    return network.in_own_order(rows if ids is None else np.array(sorted(rows, key=lambda row: ids[row])), keys)
