import numpy as np
import pytest

from helmert_plugin.display.scale import Movements, choose_scale, round_down

SPAN = 300.0


def network(moved, noise=0.0005, ellipse=0.002, stable=12, unit=1.0, span=SPAN):
    sizes = np.concatenate([np.full(stable, noise), moved]) / (unit or 1)
    nowhere = np.full(len(sizes), np.nan)
    ellipses = np.full(len(sizes), ellipse / (unit or 1))
    return Movements(span / (unit or 1), sizes, nowhere, ellipses, np.arange(len(sizes)) >= stable, unit)


@pytest.mark.parametrize(
    ("value", "rounded"), [(1, 1), (1.99, 1), (2, 2), (4999, 2000), (0.05, 0.05), (0.3 - 0.1, 0.2), (9.9e5, 5e5)]
)
def test_round_down(value, rounded):
    assert round_down(value) == rounded


@pytest.mark.parametrize(
    "moved", [[0.02], [0.01, 0.08], [0.01, 0.015, 0.02], [0.4, 0.5, 0.6], [0.003, 0.003, 0.004, 0.2, 0.25, 0.3]]
)
def test_real_movers_are_drawn_whole_at_a_readable_length(moved):
    scale = choose_scale(network(moved))
    assert 0.07 * SPAN < max(moved) * scale.exaggeration < 0.2 * SPAN
    assert scale.longest > max(moved)
    assert scale.reference * 1000 == round_down(max(moved) * 1000)


@pytest.mark.parametrize("moved", [[], [0.02], [0.01, 0.015, 0.02], [0.4, 0.5, 0.6]])
@pytest.mark.parametrize("blunders", [[10.0], [40.0, 40.0]])
def test_blunders_leave_the_scale_alone(moved, blunders):
    scale = choose_scale(network(moved + blunders))
    assert scale == choose_scale(network(moved))
    assert scale.longest < min(blunders)


def test_noise_is_not_blown_up_to_look_like_movement():
    assert 0.0005 * choose_scale(network([])).exaggeration < 0.02 * SPAN


def test_exact_data_is_scaled_by_its_mover():
    assert choose_scale(network([0.02], noise=1e-12, ellipse=np.nan)).exaggeration == 2000


def test_heights_count():
    plane = network([0.02])
    heights = Movements(SPAN, plane.vertical, -plane.horizontal, plane.ellipse, plane.unstable, None)
    assert choose_scale(heights) == choose_scale(plane)


def test_reference_is_round_in_millimetres_for_feet():
    scale = choose_scale(network([0.023], unit=0.3048))
    assert (scale.exaggeration, scale.reference * 304.8) == pytest.approx((2000, 20))


@pytest.mark.parametrize("span", [0.0, np.nan, SPAN])
@pytest.mark.parametrize("stable", [0, 1, 5])
def test_a_network_without_size_or_movement_still_has_a_scale(span, stable):
    scale = choose_scale(network([], noise=0.0, ellipse=np.nan, stable=stable, span=span))
    assert 1 <= scale.exaggeration <= 5000
    assert scale.reference == 0.01
