"""Remove the worst point, refit and repeat: data snooping (Baarda, 1968), and the two-sigma rule of Novi Sad."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ..adjustment.gauss_helmert import adjust
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import GeometryError
from ..models import Model
from ..progress import Meter, Progress
from ..statistics.point_tests import PointTests
from .lookahead import Lookahead, Order
from .rules import TIE, Removal, Rule
from .twins import twin_removals

_LOOK_AHEAD_FROM = 200  # With fewer points a refit costs less than setting the lookahead up.
_MANY_TIED = 20  # With more tied points, they are taken out together as twins.
_WIDEST_TIE = 1e-3  # However small the residuals, statistics that differ by this share are no tie.
_LEAST_REST = 1e-6  # What is left of a sum after subtracting all but this share has lost too many digits.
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
        worthwhile = tests.solution.size > _LOOK_AHEAD_FROM and len(failing) > 5 and len(removals) >= pause
        if worthwhile and not model.plan_and_height:  # The lookahead follows one adjustment, and a site has two.
            if not model.translates:
                certain = _largest_first(tests.solution, rule, failing, in_order)
            elif len(worst) > _MANY_TIED:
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


def _largest_first(solution: Solution, rule: Rule, failing: np.ndarray, in_order: Order) -> Iterator[Removal]:
    """Yield the removals under a model without unknowns, where one removal changes no other point's residual."""
    lengths = np.maximum(np.linalg.norm(solution.residuals[:, failing], axis=0), _NONZERO)
    sizes = np.sqrt(solution.squares[failing]) if rule.standardised else lengths
    order = np.argsort(-sizes)
    ties = TIE + np.minimum(16 * solution.precision / lengths[order], _WIDEST_TIE)
    steps = np.flatnonzero(sizes[order][1:] < (sizes[order] * (1 - ties))[:-1]) + 1
    omega, degrees_of_freedom, dimension = solution.omega, solution.degrees_of_freedom, solution.model.dimension
    for tied, size in zip(np.split(failing[order], steps), sizes[order][[0, *steps]].tolist()):
        for row in in_order(tied).tolist():
            if degrees_of_freedom < 2 * dimension or omega - size**2 * rule.standardised < _LEAST_REST * solution.omega:
                return
            if np.any(size < rule.limits(np.array([row]), omega, degrees_of_freedom)):
                return
            yield rule.removal(row, size, omega, degrees_of_freedom)
            omega, degrees_of_freedom = omega - size**2 * rule.standardised, degrees_of_freedom - dimension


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
