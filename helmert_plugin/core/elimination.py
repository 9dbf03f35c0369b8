"""Remove the worst point, refit and repeat: the two-sigma rule and data snooping."""

from __future__ import annotations

import numpy as np

from .adjustment import Progress, adjust
from .errors import GeometryError
from .lookahead import Lookahead
from .models import Model
from .network import Network
from .point_tests import PointTests
from .rules import TIE, Removal, Rule

_LOOK_AHEAD_FROM = 200


def eliminate(
    network: Network, model: Model, rule: Rule, alpha: float, keys: np.ndarray, progress: Progress
) -> tuple[PointTests, list[Removal]]:
    """Return the tests of the last fit, and the removals in their order. `keys` break ties."""
    removals: list[Removal] = []
    expected, pause = 1, 0

    def report(_: float = 0) -> None:
        progress(len(removals) / (len(removals) + expected))

    tests = PointTests(adjust(network, model, network.eligible, report), alpha)
    while True:
        verdicts = rule.judge(tests)
        failing = np.flatnonzero(verdicts.failed & tests.solution.used)
        if not failing.size:
            return tests, removals
        expected = len(failing)
        report()
        sizes = verdicts.statistic[failing]
        worst = failing[sizes >= sizes.max() * (1 - TIE)]
        row = int(worst[keys[worst].argmin()])
        ahead = []
        if tests.solution.size > _LOOK_AHEAD_FROM and len(failing) > 5 and len(worst) == 1 and len(removals) >= pause:
            for removal in Lookahead(tests, rule, report).removals():
                ahead.append(removal)
                progress((len(removals) + len(ahead)) / (len(removals) + max(expected, len(ahead) + 1)))
            if len(ahead) < 2:  # It does not pay here: take some plain steps before the next try.
                pause = len(removals) + 5
        ahead = ahead or [Removal(row, float(verdicts.statistic[row]), float(verdicts.critical[row]))]
        used = tests.solution.used.copy()
        used[[removal.row for removal in ahead]] = False
        try:
            tests = PointTests(adjust(network, model, used, report), alpha)
        except GeometryError:
            return tests, removals  # The model needs this point. It stays in the fit, as unstable.
        removals += ahead
