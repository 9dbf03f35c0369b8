"""The consensus search: the cheapest division into stable and moved points, and its closest rival.

It is MSAC (Torr and Zisserman, 2000) with each point's own weights. `proposals` fits minimal subsets and
`scoring` prices their groups. The best groups are then refitted and retested until they stop changing, as in
the local optimisation of Chum, Matas and Kittler (2003). A large network is searched on a sample first.
Between rival groups, `common_moves` decides.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..adjustment.calibration import Calibration
from ..adjustment.gauss_helmert import adjust
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import GeometryError, InputError
from ..models import Model
from ..progress import Meter, Progress
from ..statistics.point_tests import PointTests
from ..statistics.quantiles import chi2_critical
from ..text import tr
from .common_moves import block_saving
from .proposals import Proposals
from .scoring import KnownAccuracy, Scoring, UnknownAccuracy
from .site_proposals import SiteProposals

_SAMPLES = (160, 1500)  # Points in the first sample, and in the second, for when the first finds only a small group.
_LARGE_GROUP = 0.2  # A group of this share has enough points in the first sample to be trusted.
_MOST_REFINED = 10  # Proposals that are refitted. Later ones nearly always end in the same groups.
_MOST_REFITS = 40  # A set rests after a few refits; this bounds the loop.
_MOST_ROUGH_REFITS = 300  # The same bound where a fit spreads over a large network a little at a time.
_MOST_EXCHANGES = 6  # Weakly checked members that are given up in turn. A group has only a few.
_SAME_COST = {"rel_tol": 1e-9, "abs_tol": 1e-6}  # Costs this close differ by the order of summation alone.


@dataclass(frozen=True, eq=False)
class _Group:
    """A set of points that refitting and testing leave as it is, and the cheapest set on the way to it."""

    tests: PointTests
    cost: float
    cheapest: np.ndarray

    @property
    def members(self) -> np.ndarray:
        return self.tests.solution.in_fit

    @property
    def size(self) -> int:
        return self.tests.solution.size


class Consensus:
    """One search. `keys` put the points in an order of their own, so that the caller's does not matter."""

    def __init__(self, network: Network, model: Model, alpha: float, keys: np.ndarray, progress: Progress) -> None:
        self.network, self.model, self.alpha, self.keys = network, model, alpha, keys
        # The sample takes the same time in any network, and the rest a time in proportion to the points.
        self._meter = Meter(progress, end=20_000 / (25_000 + network.count), pace=0.03)
        self.critical = chi2_critical(alpha, model.dimension)
        self.scoring: Scoring = (
            KnownAccuracy(self.critical) if network.has_sigmas else UnknownAccuracy(model, network.least_variance)
        )

    def search(self) -> tuple[PointTests, np.ndarray | None]:
        """Return the tests of the best group's fit, and the mask of a group that does nearly as well."""
        network = self.network
        datum = np.flatnonzero(network.datum)
        if not network.has_sigmas and (len(datum) - 1) * self.model.dimension <= self.model.unknowns:
            message = tr(
                "{count} points are too few to estimate the accuracy from. "
                "Give the sigmas of the coordinates, or choose the method that keeps all datum points."
            )
            raise InputError(message.format(count=len(datum)))
        if network.has_sigmas and not self.model.translates:
            return self._each_alone(), None
        for size in _SAMPLES:
            self._meter.creep()
            rows = self._sample(datum, size)
            sampled = len(rows) < len(datum)
            groups = self._groups(network.subset(rows), rows, sampled)
            if not sampled or (groups and groups[0].members.mean() > _LARGE_GROUP):
                break
        self._meter.end, self._meter.pace = 1.0, 0.08
        contenders = self._contenders(groups, sampled)
        if sampled:
            groups = self._improved((self._extend(group.tests.solution) for group in contenders), self.keys, set())
        else:
            contenders = self._blocks_first(contenders, self.keys[rows])
            groups = [self._restore(group, rows) for group in contenders]
        if not groups:
            tests = PointTests(adjust(network, self.model, network.datum, self._meter.creep), self.alpha)
            return tests.prepare(self._meter.creep), None
        return groups[0].tests.prepare(self._meter.creep), self._rival(groups)

    def _each_alone(self) -> PointTests:
        """With nothing to estimate, no point has a say in the verdict on another."""
        network = self.network
        tests = PointTests(adjust(network, self.model, network.datum), self.alpha).prepare(self._meter.creep)
        solution = adjust(network, self.model, network.datum & ~tests.failed)
        return PointTests(solution, self.alpha).prepare(self._meter.creep)

    def _sample(self, datum: np.ndarray, size: int) -> np.ndarray:
        """Take the points with the lowest keys, which is as good as a random choice."""
        if len(datum) <= size:
            return self.network.in_own_order(datum, self.keys)
        keys = self.keys if len(datum) == len(self.keys) else self.keys[datum]
        lowest = datum[keys <= np.uint64(min(2 * size * 2**64 // len(keys), 2**64 - 1))]
        lowest = self.network.in_own_order(lowest, self.keys)[:size]
        if len(np.unique(self.keys[lowest])) > 0.9 * size:
            return lowest
        # Many points are alike, as rounded heights are, and the lowest keys would be a few of them many times over.
        return self.network.in_own_order(datum, self.keys)[np.linspace(0, len(datum) - 1, size).astype(int)]

    def _proposals(self, sample: Network) -> list[np.ndarray]:
        if not self.model.plan_and_height:
            return Proposals(sample, self.model, self.scoring, self._meter.creep).groups()
        try:
            start = cast(Calibration, adjust(sample, self.model, sample.datum))
        except GeometryError:
            return []
        return SiteProposals(start, self.scoring, self._meter.creep).groups()

    def _groups(self, sample: Network, rows: np.ndarray, sampled: bool) -> list[_Group]:
        """Refine the best proposals, and those that share little with them."""
        proposals = self._proposals(sample)
        apart: list[np.ndarray] = []
        for mask in proposals:
            if len(apart) < 3 and all((mask & other).sum() <= mask.sum() / 2 for other in apart):
                apart.append(mask)
        visited: set[bytes] = set()
        groups = (self._refine(sample, mask, visited) for mask in proposals[: 1 if sampled else _MOST_REFINED] + apart)
        return self._improved(groups, self.keys[rows], visited)

    def _improved(self, found: Iterable[_Group | None], keys: np.ndarray, visited: set[bytes]) -> list[_Group]:
        """Add the neighbours of the best group until it stays the best. Return all groups, the cheapest first."""
        groups, best = _ranked(found, keys), None
        while groups and groups[0] is not best:
            best = groups[0]
            visited.add(np.packbits(best.members).tobytes())
            groups = _ranked([*groups, *self._exchanges(best, visited)], keys)
        return groups

    def _exchanges(self, group: _Group, visited: set[bytes]) -> Iterator[_Group | None]:
        """Give up a member that the others hardly check for the points that only this member contradicts."""
        network, redundancy = group.tests.solution.network, group.tests.redundancy
        weak = np.flatnonzero(group.members & (redundancy < 1 - 1 / (3 * self.model.dimension)))
        outside = network.datum & ~group.members
        for row in weak[np.argsort(redundancy[weak])][: _MOST_EXCHANGES if outside.any() else 0]:
            members = group.members.copy()
            members[row] = False
            try:
                tests = PointTests(adjust(network, self.model, members, self._meter.creep), self.alpha)
            except GeometryError:
                continue
            if (admitted := outside & ~tests.prepare(self._meter.creep).failed).any():
                yield self._refine(network, members | admitted, visited)

    def _contenders(self, groups: list[_Group], sampled: bool) -> list[_Group]:
        """Keep the different groups that may win or rival once all points are counted."""
        kept = groups[:1]
        for group in groups[1:]:
            if len(kept) < 4 and self._close(group, kept[0], sampled) and all(_differ(group, other) for other in kept):
                kept.append(group)
        return kept

    def _blocks_first(self, contenders: list[_Group], keys: np.ndarray) -> list[_Group]:
        """Where groups rival each other, prefer the one under which the other points moved as blocks."""
        if len(contenders) < 2 or not self.network.has_sigmas or len(keys) > _SAMPLES[0]:
            return contenders
        cheaper = [
            replace(group, cost=group.cost - block_saving(group.tests.solution, self.critical))
            for group in contenders
            if group.size > self.model.rank + 1 or group is contenders[0]
        ]
        members = _ranked(cheaper, keys)[0].members
        return sorted(contenders, key=lambda group: group.members is not members)

    def _restore(self, group: _Group, rows: np.ndarray) -> _Group:
        """Put a group that was found among all datum points back into the caller's order."""
        members, cheapest = np.zeros((2, self.network.count), bool)
        members[rows], cheapest[rows] = group.members, group.cheapest
        solution = adjust(self.network, self.model, members, self._meter.creep)
        return _Group(PointTests(solution, self.alpha), group.cost, cheapest)

    def _extend(self, rough: Solution) -> _Group | None:
        """Carry a sample's fit over to the whole network. Judge by vᵀPv until the set rests: it is nearly the test."""
        network, members = self.network, None
        solution = replace(rough, network=network, in_fit=network.datum)
        for _ in range(_MOST_ROUGH_REFITS):
            variance = (
                1.0
                if network.has_sigmas
                else max(rough.omega / max(rough.degrees_of_freedom, 1), network.least_variance)
            )
            agreeing = network.datum & (solution.squares <= self.critical * variance)
            if members is not None and np.array_equal(agreeing, members):
                break
            members = agreeing
            try:
                rough = solution = adjust(network, self.model, members, self._meter.creep)
            except GeometryError:
                return None
        return self._refine(network, solution.in_fit, set(), solution)

    def _refine(
        self, network: Network, members: np.ndarray, visited: set[bytes], fitted: Solution | None = None
    ) -> _Group | None:
        """Refit and retest until the set stops changing. Return None if an earlier path passed this way."""
        path: set[bytes] = set()
        group: _Group | None = None
        one_by_one, fallback = False, None
        for _ in range(_MOST_REFITS):
            key = np.packbits(members).tobytes()
            if key in visited:
                return None
            try:
                tests = PointTests(fitted or adjust(network, self.model, members, self._meter.creep), self.alpha)
                wrong = network.datum & (tests.prepare(self._meter.creep).failed == members)
            except GeometryError:
                if fallback is None:
                    break
                members, one_by_one, fallback = fallback, True, None
                continue
            cost, fitted = self.scoring.cost(tests.solution), None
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

    def _close(self, group: _Group, best: _Group, sampled: bool = False) -> bool:
        """Tell whether a group is as large as the best, or costs little more."""
        differing = np.count_nonzero(group.members != best.members)
        # One point's worth, or four standard deviations of two honest groups' difference in cost.
        margin = max(self.critical, 4 * math.sqrt(2 * self.model.dimension * differing))
        luck = 4 * self.critical * math.sqrt(differing) if sampled else 0
        return group.cost < best.cost + margin + luck or (self.network.has_sigmas and group.size >= best.size)

    def _rival(self, groups: list[_Group]) -> np.ndarray | None:
        best = groups[0]
        for group in groups[1:]:
            overruled = group.cost < best.cost and not math.isclose(group.cost, best.cost, **_SAME_COST)
            if overruled or (self._close(group, best) and group.size > self.model.rank + 1 and _differ(group, best)):
                return group.members
        # With few points the F test is weak, and may take in points that the likelihood would leave out.
        if best.size < _SAMPLES[0] and self.scoring.cost(best.tests.solution) > best.cost + self.critical / 2:
            return best.cheapest
        return None


def _ranked(found: Iterable[_Group | None], keys: np.ndarray) -> list[_Group]:
    """Sort by cost, and by the members' keys where only rounding tells two costs apart."""
    groups = sorted((group for group in found if group), key=lambda group: group.cost)
    tied = [group for group in groups if math.isclose(group.cost, groups[0].cost, **_SAME_COST)]
    if len(tied) > 1:
        groups[: len(tied)] = sorted(tied, key=lambda group: int(keys[group.members].sum()))
    return groups


def _differ(group: _Group, other: _Group) -> bool:
    """Tell two groups from one group whose borderline points fell differently."""
    differing = np.count_nonzero(group.members != other.members)
    refuted = (other.tests.statistic > 2 * other.tests.critical)[group.members].any()
    return bool(differing >= 2 and (refuted or differing >= 0.1 * np.count_nonzero(group.members | other.members)))
