"""Shots with their own times, and lists of dates."""

import numpy as np
import pytest

from helmert_plugin.core import HelmertError
from helmert_plugin.inputs.dates import read_date_list
from helmert_plugin.inputs.rounds import find_rounds


def starts(shots):
    seconds, names = zip(*sorted(shots))
    rounds = find_rounds(np.array(seconds, float), [list(each) for each in names])
    return rounds and rounds.starts


def test_rounds_with_missed_shots_and_an_uneven_schedule():
    rng, shots, expected = np.random.default_rng(87), [], []
    for start in np.cumsum(rng.choice([3600, 7200, 86400], 40)).tolist():
        expected.append(len(shots))
        names = rng.permutation(list("ABCDEFGH"))[: rng.integers(5, 9)]
        shots += zip(start + np.cumsum(rng.uniform(15, 90, len(names))), names)
    assert starts(shots) == expected


def test_an_instrument_that_never_pauses():
    assert starts([(40 * index, "ABCDE"[index % 5]) for index in range(20)]) == [0, 5, 10, 15]


def test_two_points_a_round():
    assert starts([(3600 * (index // 2) + 30 * (index % 2), "AB"[index % 2]) for index in range(8)]) == [0, 2, 4, 6]


def test_a_point_that_is_shot_again_joins_no_round_twice():
    shots = [(3600 * hour + 40 * place, name) for hour in range(4) for place, name in enumerate("ABCDE")]
    assert starts([*shots, (3800, "B")]) == [0, 5, 10, 11, 16]


@pytest.mark.parametrize("names", ["A", "ABCDE"])
def test_whole_epochs_are_left_alone(names):
    assert starts([(seconds, names) for seconds in (0, 60, 120, 86400, 86460)]) is None


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("", []),
        ("2021-01-01; 2022.5\n1.1.2023", [2021, 2022.5, 2023]),
        ("2021-01-01, 2022-01-01", [2021, 2022]),
        ("Jan 1, 2021; 2022,5", [2021, 2022.5]),
        ("2021,2022", [2021, 2022]),
    ],
)
def test_lists_of_dates(text, years):
    assert [moment.year for moment in read_date_list(text, {}).values()] == years


def test_an_unreadable_date_is_named():
    with pytest.raises(HelmertError, match="“spring” is no readable date"):
        read_date_list("2021-01-01; spring", {})
