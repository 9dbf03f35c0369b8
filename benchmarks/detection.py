"""In what share of simulated networks each method names exactly the moved points."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from helmert_plugin.core import Analysis, find_stable

from . import peers
from .scenarios import FURTHER, STANDARD, Epochs, Scenario
from .tables import print_table

_PEERS = ("OpenCV", "scikit-image")


def _verdicts(epochs: Epochs, model: str) -> tuple[Analysis, dict[str, np.ndarray | None]]:
    pair = (epochs.later, epochs.reference, model)
    sigmas = {"source_sigma": epochs.sigma, "target_sigma": epochs.sigma}
    consensus = find_stable(*pair, **sigmas)
    return consensus, {
        "Two-sigma": find_stable(*pair, "two_sigma", **sigmas).unstable,
        "Snooping": find_stable(*pair, "snooping", **sigmas).unstable,
        "OpenCV": peers.opencv(epochs),
        "scikit-image": peers.scikit_image(epochs),
        "Consensus, no sigmas": find_stable(*pair).unstable,
        "Consensus": consensus.unstable,
        "Oracle": find_stable(*pair, "none", datum=~epochs.moved, **sigmas).unstable,
    }


class _Trial(NamedTuple):
    """Per method and network, 100 if exactly the moved points were named, else 0; and where consensus warned."""

    scores: dict[str, list[float]]
    warned: np.ndarray


def _trial(scenario: Scenario, networks: int) -> _Trial:
    rng = np.random.default_rng(zlib.crc32(scenario.name.encode()))
    trial = _Trial({}, np.zeros(networks, bool))
    for index in range(networks):
        epochs = scenario.draw(rng)
        consensus, verdicts = _verdicts(epochs, scenario.model)
        trial.warned[index] = any(text.startswith("Ambiguous") for text in consensus.warnings)
        for method, named in verdicts.items():
            scores = trial.scores.setdefault(method, [])
            if named is not None:
                scores.append(100.0 * np.array_equal(named, epochs.moved))
    return trial


def _lead(ours: list[float], theirs: list[float]) -> tuple[float, float]:
    """The mean difference on the same networks, and its standard error."""
    differences = np.subtract(ours, theirs)
    return float(differences.mean()), float(differences.std(ddof=1) / np.sqrt(len(differences)))


def _comparisons(trials: dict[Scenario, _Trial]) -> Iterator[list[str]]:
    for scenario, (methods, _) in trials.items():
        oracle = _lead(methods["Consensus"], methods["Oracle"])
        leads = [_lead(methods["Consensus"], methods[peer]) for peer in _PEERS if methods[peer]]
        yield [
            scenario.name,
            "{:+.1f} ± {:.1f}".format(*oracle),
            "{:+.1f} ± {:.1f}".format(*min(leads)) if leads else "no model",
        ]


def _losses(trials: dict[Scenario, _Trial]) -> Iterator[list[str]]:
    for scenario, (methods, warned) in trials.items():
        right = np.array(methods["Consensus"], bool)
        lost = np.array(methods["Oracle"], bool) & ~right
        if lost.any() or warned.any():
            yield [scenario.name, *(str(mask.sum()) for mask in (lost, lost & ~warned, right & warned))]


def report(networks: int) -> None:
    """Print the shares, and how far consensus is ahead."""
    trials = {scenario: _trial(scenario, networks) for scenario in STANDARD + FURTHER}
    print_table(
        f"Networks judged exactly right, in % of {networks}",
        ["Scenario", *trials[STANDARD[0]].scores],
        (
            [scenario.name, *(f"{np.mean(values):.1f}" if values else "no model" for values in methods.values())]
            for scenario, (methods, _) in trials.items()
        ),
    )
    print_table(
        "Lead of consensus, in points ± paired standard error",
        ["Scenario", "Over the oracle", "Over the better RANSAC"],
        _comparisons(trials),
    )
    print_table(
        f"Losses of consensus, and its warning of an ambiguous result, in networks of {networks}",
        ["Scenario", "Wrong where the oracle is right", "Of those, with no warning", "Right, but with a warning"],
        _losses(trials),
    )
