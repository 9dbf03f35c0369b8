"""Consensus and data snooping among correlated points.

Consensus keeps its objective: R of the stable points, plus the critical value for each other point. Minimal subsets
start it badly here, for a few close neighbours agree far better than the network does. So a beam search over
removals proposes the sets, and exact fits confirm the best.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..adjustment.gauss_helmert import adjust
from ..adjustment.solution import Solution
from ..errors import GeometryError, InputError
from ..models import Model
from ..progress import Meter
from ..search.consensus import Consensus
from ..search.rules import Removal, Significance
from ..statistics.quantiles import chi2_critical
from .beam import Removals
from .network import CorrelatedNetwork
from .point_tests import CorrelatedTests
from .solution import SMALL, Linearised, adjust_correlated

CLOSE_CALL = 2 * math.log(20)  # Of two explanations whose costs differ by less, the worse has a chance of 1 in 20.
_WIDTH = 30  # So many paths find neighbours that moved together, of which no single removal gains much.
_PATIENCE = 15  # Removals that are tried beyond the cheapest set.
_GROSS = 1e4  # A point that is off by so many sigmas stays out from the start: it would cost the others' digits.
_MOST_REFITS = 40  # A set rests after a few refits; this bounds the loop.
_PRICED = 30  # Beyond so many removals, sets are priced at wider steps where that takes an inversion.
_MOVE_RANGE = 3 * math.log(10)  # A move's size is taken as equally likely in each of three decades.
_TIE = 1e-6  # Statistics that agree to this share differ by the rounding of a large inverse alone.
_RELINEARISE = 1e-3  # When R has fallen to this share, the fit has changed enough to make it again.


class _Candidate(NamedTuple):
    cost: float
    members: np.ndarray


@dataclass(frozen=True, eq=False)
class CorrelatedSearch:
    """One search. Its methods' `keys` put the points in an order of their own, so the caller's does not matter."""

    network: CorrelatedNetwork
    model: Model
    alpha: float
    meter: Meter

    def tests(self, members: np.ndarray) -> CorrelatedTests:
        """Fit some points, and test all."""
        solution = adjust_correlated(self.network, self.model, members, self.meter.creep)
        return CorrelatedTests(solution, self.alpha).prepare(self.meter.creep)

    def snooping(self, keys: np.ndarray) -> tuple[CorrelatedTests, list[Removal]]:
        """Remove the worst point and refit, until all pass. Return the last tests, and the removals."""
        tests = self.tests(self.network.datum)
        removals: list[Removal] = []
        while (failing := np.flatnonzero(tests.failed & tests.solution.in_fit)).size:
            excess = tests.statistic[failing] / tests.critical[failing]
            tied = failing[excess >= excess.max() * (1 - _TIE)]
            row = int(tied[keys[tied].argmin()])
            ahead = list(self._ahead(tests)) or [Removal(row, float(tests.statistic[row]), float(tests.critical[row]))]
            members = tests.solution.in_fit.copy()
            members[[removal.row for removal in ahead]] = False
            try:
                tests = self.tests(members)
            except GeometryError:
                break  # The model needs this point. It stays in the fit, as unstable.
            removals += ahead
        return tests, removals

    def _ahead(self, tests: CorrelatedTests) -> Iterator[Removal]:
        """Yield a large network's next removals without refitting, while they are all tests of a whole point."""
        solution, dimension = tests.solution, self.model.dimension
        if len(solution.linear.rows) <= SMALL or solution.contradiction:
            return
        rule = Significance(self.alpha, dimension, None if self.network.has_sigmas else self.network.least_variance)
        removals, count = Removals.of(solution.linear, solution.residuals), solution.degrees_of_freedom
        before, whole = removals.misfit, tests.squares_and_ranks[1] == dimension
        members = np.flatnonzero(solution.in_fit)
        for (path,) in removals.beam(1):
            self.meter.creep()
            row, size = int(members[path.points[-1]]), math.sqrt(max(before - path.misfit, 0))
            if not whole[row] or count <= SMALL / 2 or before < _RELINEARISE * removals.misfit:
                return
            removal = rule.removal(row, size, before, count)
            if removal.statistic <= removal.critical:
                return
            yield removal
            before, count = path.misfit, count - dimension

    def consensus(self, keys: np.ndarray) -> tuple[CorrelatedTests, np.ndarray | None]:
        """Return the tests of the best group's fit, and the mask of a group that does nearly as well."""
        network = self.network
        if not network.datum.any():
            return self.tests(network.datum), None
        rough = self._rough(keys)
        candidates = sorted(self._candidates(rough), key=lambda candidate: candidate.cost)
        starts = [candidate.members for candidate in candidates[:1]]
        if network.source.size <= SMALL:
            starts.append(rough.in_fit)
        found = [tests for tests in map(self._refined, starts) if tests] or [self.tests(network.datum)]
        tests = min(found, key=self._exact_cost)
        members, cost = tests.solution.in_fit, self._exact_cost(tests)
        for other in candidates:
            if other.cost > cost + CLOSE_CALL:
                break
            # A group that only adds or drops borderline points is the same group, and one exchange has its own warning.
            gained, lost = np.count_nonzero(other.members & ~members), np.count_nonzero(members & ~other.members)
            if min(gained, lost) >= 1 and gained >= 2 and other.members.sum() > self.model.rank + 1:
                return tests, other.members
        return tests, None

    def _rough(self, keys: np.ndarray) -> Solution:
        """Fit without any weights, on a group that no blunder disturbs."""
        plain = self.network.unweighted()
        try:
            return Consensus(plain, self.model, self.alpha, keys, self.meter.creep).search()[0].solution
        except InputError:  # The points are too few to show their accuracy.
            if not self.network.has_sigmas:
                raise
            return adjust(plain, self.model, plain.datum)

    def _candidates(self, rough: Solution) -> Iterator[_Candidate]:
        """Yield sets with their costs in the linearised fit: the rough group, and those of the beam search."""
        network = self.network
        variance = max(rough.omega / max(rough.degrees_of_freedom, 1), rough.network.least_variance)
        if network.has_sigmas:
            variance = np.maximum(variance, 1 / network.plain_weights(self.model.scale))
        start = network.datum & (rough.in_fit | (rough.squares < _GROSS**2 * variance))
        self.meter.creep()
        try:
            linear = Linearised.at(network, rough, start)
        except GeometryError:
            return
        removals, gross = Removals.of(linear, rough.residuals), network.datum & ~start
        rows, critical = np.flatnonzero(start), self._critical

        def candidate(points: np.ndarray, misfit: float | None = None) -> _Candidate:
            members = start.copy()
            members[rows[points]] = False
            if network.has_sigmas and misfit is not None:
                return _Candidate(misfit + critical * (gross.sum() + len(points)), members)
            with contextlib.suppress(np.linalg.LinAlgError):
                misfit, inside = removals.without(points)
                squares = rough.squares * gross * network.plain_weights(self.model.scale)
                squares[rows[points]] = inside
                count = linear.weights.degrees_of_freedom - network.dimension * len(points)
                return _Candidate(self._cost(members, misfit, count, squares), members)
            return _Candidate(math.inf, members)

        yield candidate(np.flatnonzero(~rough.in_fit[rows]))
        yield (best := candidate(np.empty(0, int)))
        since = 0
        for depth, paths in enumerate(removals.beam(_WIDTH), 1):
            self.meter.creep()
            if not network.has_sigmas:
                if depth % max(depth // _PRICED, 1):
                    continue
                paths = paths[: 3 if depth <= _PRICED else 1]
            since += 1
            for path in paths:
                if network.has_sigmas and path.misfit + depth * critical > best.cost + CLOSE_CALL:
                    break
                yield (found := candidate(np.array(path.points), path.misfit))
                if found.cost < best.cost:
                    best, since = found, 0
            if since >= _PATIENCE or (network.has_sigmas and depth * critical > best.cost + CLOSE_CALL):
                return

    @property
    def _critical(self) -> float:
        return chi2_critical(self.alpha, self.model.dimension)

    def _cost(self, members: np.ndarray, misfit: float, degrees_of_freedom: int, squares: np.ndarray) -> float:
        """Return twice the negative log-likelihood that just the other datum points moved, given their statistics.

        Where the variance is unknown it is integrated out, as `UnknownAccuracy` does for independent points.
        """
        network, moved = self.network, self.network.datum & ~members
        if network.has_sigmas:
            return misfit + self._critical * int(moved.sum())
        if degrees_of_freedom < self.model.dimension:
            return math.inf
        variance = max(misfit / degrees_of_freedom, network.least_variance)
        stable = degrees_of_freedom * math.log(math.pi * degrees_of_freedom * variance)
        stable -= 2 * math.lgamma(degrees_of_freedom / 2)
        dimension = network.dimension
        sphere = 2 * math.pi ** (dimension / 2) / math.gamma(dimension / 2)
        moves = dimension * np.log(np.maximum(squares[moved], dimension * variance)) + 2 * math.log(
            _MOVE_RANGE * sphere
        )
        ways = math.log(math.comb(int(network.datum.sum()), len(moves)))
        return stable + float(moves.sum()) + 2 * ways

    def _exact_cost(self, tests: CorrelatedTests) -> float:
        solution = tests.solution
        return self._cost(solution.in_fit, solution.omega, solution.degrees_of_freedom, tests.squares_and_ranks[0])

    def _refined(self, members: np.ndarray) -> CorrelatedTests | None:
        """Refit and retest until the set stops changing. Return None if it cannot carry the model."""
        tests, visited = None, set()
        for _ in range(_MOST_REFITS):
            visited.add(members.tobytes())
            try:
                tests = self.tests(members)
            except GeometryError:
                break
            wrong = np.flatnonzero(self.network.datum & (tests.failed == members))
            if not wrong.size:
                break
            # In a small network each verdict bears on the next, so only the clearest is heeded.
            order = np.argsort(-np.nan_to_num(np.abs(tests.statistic - tests.critical)[wrong]), kind="stable")
            members = members.copy()
            members[wrong[order[: 1 + self.network.source.size // SMALL * len(wrong) // 2]]] ^= True
            if members.tobytes() in visited:
                break
        return tests
