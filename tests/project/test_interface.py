"""What commit 1c469ee released is still there. The file that holds it was made from that commit, and never changes."""

import copy
import json

import pytest
from project.interface import breaks, describe

from helmert_plugin.resources import ROOT

RELEASED = json.loads((ROOT / "tests/data/interface-1c469ee.json").read_text(encoding="utf-8"))
FIT = ("algorithms", "helmert:fit")
MODEL = (*FIT, "parameters", "MODEL")
CALL = ("python", "calls", "find_stable")


def changed(path, key, value):
    """The released interface with one entry set or, for `...`, deleted."""
    interface = place = copy.deepcopy(RELEASED)
    for step in path:
        place = place[step]
    if value is ...:
        del place[key]
    elif isinstance(place, list) and key == len(place):
        place.append(value)
    else:
        place[key] = value
    return interface


def test_nothing_released_has_gone_or_changed(provider, tmp_path):
    assert list(breaks(RELEASED, describe(provider, tmp_path))) == []


@pytest.mark.parametrize(
    "change",
    [
        (("algorithms",), "helmert:apply", ...),
        ((*FIT, "outputs"), "RMS", ...),
        (MODEL, "default", 1),
        ((*MODEL, "options"), 0, ...),
        ((*FIT, "parameters", "DATUM"), "required", True),
        ((*FIT, "parameters"), "NEW", {"optional": False}),
        (("fields", "series/VELOCITIES"), "moving", "Double"),
        ((*CALL, "positional"), 2, ...),
        ((*CALL, "arguments", "alpha"), "default", 0.05),
        (("python", "attributes", "Fit"), "rms", ...),
    ],
)
def test_a_break_is_found(change):
    assert len(list(breaks(RELEASED, changed(*change)))) == 1


@pytest.mark.parametrize(
    "change",
    [
        (("algorithms",), "helmert:new", {}),
        ((*MODEL, "options"), 10, "A new model"),
        ((*FIT, "parameters"), "NEW", {"optional": True}),
        (("fields", "series/VELOCITIES"), "new", "Double"),
        ((*CALL, "arguments"), "new", {"optional": True}),
    ],
)
def test_an_addition_passes(change):
    assert list(breaks(RELEASED, changed(*change))) == []
