"""The consensus search: the cheapest division into stable and moved points, and its closest rival."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .adjustment import Progress, Solution, adjust
from .errors import GeometryError, InputError
from .models import Model
from .network import Network
from .point_tests import PointTests
from .proposals import Proposals
from .quantiles import chi2_critical
from .scoring import KnownAccuracy, Scoring, UnknownAccuracy
from .text import tr

_SAMPLES = (160, 1500)
_MOST_REFINED = 10
_MOST_REFITS = 40


@dataclass(frozen=True, eq=False)
class _Group:
    """A set of points that refitting and testing leave as it is, and the cheapest set on the way to it."""

    tests: PointTests
    cost: float
    cheapest: np.ndarray

    @property
    def members(self) -> np.ndarray:
        return self.tests.solution.used


class Consensus:
    """One search. `keys` put the points in an order of their own, so that the caller's does not matter."""

    def __init__(self, network: Network, model: Model, alpha: float, keys: np.ndarray, progress: Progress) -> None:
        self.network, self.model, self.alpha, self.keys = network, model, alpha, keys
        self._progress, self._share = progress, 0.0
        self.critical = chi2_critical(alpha, model.dimension)
        self.scoring: Scoring = (
            KnownAccuracy(self.critical) if network.has_sigmas else UnknownAccuracy(model, network.least_variance)
        )

    def search(self) -> tuple[PointTests, np.ndarray | None]:
        """Return the tests of the best group's fit, and the mask of a group that does nearly as well."""
        eligible = np.flatnonzero(self.network.eligible)
        if not self.network.has_sigmas and (len(eligible) - 1) * self.model.dimension <= self.model.unknowns:
            message = tr(
                "{count} points are too few to estimate the accuracy from. "
                "Give the sigmas of the coordinates, or choose the method that keeps all datum points."
            )
            raise InputError(message.format(count=len(eligible)))
        for size in _SAMPLES:
            rows = self._sample(eligible, size)
            groups = self._groups(self.network.subset(rows))
            if len(rows) == len(eligible) or (groups and groups[0].members.mean() > 0.2):
                break
        contenders = self._contenders(groups, len(rows) < len(eligible))
        extended = (self._extend(group, rows, len(rows) == len(eligible)) for group in contenders)
        groups = sorted((group for group in extended if group), key=lambda group: group.cost)
        if not groups:
            return PointTests(adjust(self.network, self.model, self.network.eligible, self._tick), self.alpha), None
        return groups[0].tests, self._rival(groups)

    def _tick(self, share: float = 0.0) -> None:
        """Creep towards the end: the number of refits is not known beforehand."""
        self._share = max(self._share + (1 - self._share) * 0.02, share / 2)
        self._progress(self._share)

    def _sample(self, eligible: np.ndarray, size: int) -> np.ndarray:
        keys = self.keys[eligible]
        if len(eligible) > size:
            chosen = np.argpartition(keys, size)[:size]
            eligible, keys = eligible[chosen], keys[chosen]
        return eligible[np.argsort(keys)]

    def _groups(self, sample: Network) -> list[_Group]:
        """Refine the best proposals, and those that share little with them."""
        proposals = Proposals(sample, self.model, self.scoring, self._tick).groups()
        apart: list[np.ndarray] = []
        for mask in proposals:
            if len(apart) < 3 and all((mask & other).sum() <= mask.sum() / 2 for other in apart):
                apart.append(mask)
        visited: set[bytes] = set()
        close = proposals[: _MOST_REFINED if sample.count < _SAMPLES[0] else 1]
        groups = (self._refine(sample, mask, visited) for mask in close + apart)
        return sorted((group for group in groups if group), key=lambda group: group.cost)

    def _contenders(self, groups: list[_Group], sampled: bool) -> list[_Group]:
        """Keep the different groups that may win or rival once all points are counted."""
        kept = groups[:1]
        for group in groups[1:]:
            differing = np.count_nonzero(group.members != kept[0].members)
            luck = 4 * self.critical * math.sqrt(differing) if sampled else 0
            close = group.cost < kept[0].cost + self._margin(differing) + luck or self._as_large(group, kept[0])
            if close and len(kept) < 4 and all(_differ(group.members, other.members) for other in kept):
                kept.append(group)
        return kept

    def _extend(self, group: _Group, rows: np.ndarray, complete: bool) -> _Group | None:
        """Carry a group of the sample over to the whole network."""
        network, rough = self.network, group.tests.solution
        if complete:
            members, cheapest = np.zeros((2, network.count), bool)
            members[rows], cheapest[rows] = group.members, group.cheapest
            return _Group(
                PointTests(adjust(network, self.model, members, self._tick), self.alpha), group.cost, cheapest
            )
        reduced = network.x - rough.centre[:, None]
        solution = Solution(network, self.model, network.eligible, rough.centre, reduced, rough.matrix, rough.shift)
        variance = 1.0 if network.has_sigmas else max(rough.omega / max(rough.freedom, 1), network.least_variance)
        return self._refine(network, network.eligible & (solution.squares <= self.critical * variance), set())

    def _refine(self, network: Network, members: np.ndarray, visited: set[bytes]) -> _Group | None:
        """Refit and retest until the set stops changing. Return None if an earlier path passed this way."""
        path: set[bytes] = set()
        group: _Group | None = None
        one_by_one, fallback = False, None
        for _ in range(_MOST_REFITS):
            self._tick()
            key = np.packbits(members).tobytes()
            if key in visited:
                return None
            try:
                tests = PointTests(adjust(network, self.model, members, self._tick), self.alpha)
                wrong = network.eligible & (tests.failed == members)
            except GeometryError:
                if fallback is None:
                    break
                members, one_by_one, fallback = fallback, True, None
                continue
            cost = self.scoring.cost(tests.solution)
            kept = group and not network.has_sigmas and group.cost < cost
            group = _Group(tests, group.cost, group.cheapest) if group and kept else _Group(tests, cost, members)
            if not wrong.any() or (one_by_one and key in path):
                break
            if key in path:  # Changing all wrong points at once goes in circles.
                one_by_one = True
                path.clear()
            path.add(key)
            rows = np.flatnonzero(wrong)
            fallback = members.copy()
            fallback[rows[np.nan_to_num(np.abs(tests.statistic[rows] - tests.critical[rows])).argmax()]] ^= True
            members, fallback = (fallback, None) if one_by_one else (members ^ wrong, fallback)
        visited |= path | {key}
        return group

    def _margin(self, differing: int) -> float:
        """One point's worth, or three standard deviations of two honest groups' difference in cost."""
        return max(self.critical, 3 * math.sqrt(2 * self.model.dimension * differing))

    def _as_large(self, group: _Group, best: _Group) -> bool:
        return self.network.has_sigmas and group.tests.solution.size >= best.tests.solution.size

    def _rival(self, groups: list[_Group]) -> np.ndarray | None:
        best = groups[0]
        for group in groups[1:]:
            differing = np.count_nonzero(group.members != best.members)
            close = group.cost < best.cost + self._margin(differing) or self._as_large(group, best)
            checkable = group.tests.solution.size > self.model.rank + 1
            if close and checkable and _differ(group.members, best.members):
                return group.members
        # With few points the F test is weak, and may take in points that the likelihood would leave out.
        if (
            self.scoring.cost(best.tests.solution) > best.cost + self.critical / 2
            and best.tests.solution.size < _SAMPLES[0]
        ):
            return best.cheapest
        return None


def _differ(first: np.ndarray, second: np.ndarray) -> bool:
    """Tell two groups from one group whose borderline points fell differently."""
    return bool(np.count_nonzero(first != second) >= max(2, 0.1 * np.count_nonzero(first | second)))
