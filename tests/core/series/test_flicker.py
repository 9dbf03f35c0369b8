"""The linear-time noise model, against dense matrices and Hosking's flicker noise."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.monitored import DAYS, SIGMA, errors, flicker_response
from helmert_plugin.core.progress import no_progress
from helmert_plugin.core.series import SeriesSettings
from helmert_plugin.core.series.flicker import Flicker
from helmert_plugin.core.series.levels import hotelling_values
from helmert_plugin.core.series.noise import NoiseRatios
from helmert_plugin.core.series.regression import Regression
from helmert_plugin.core.series.revision import passing_jumps
from helmert_plugin.core.series.terms import Term, first_terms
from helmert_plugin.core.series.tracks import Tracks


def flicker_matrix(times):
    """Processes of unit variance, with correlation times of 1, 8, 64... usual gaps, up to the first beyond the span."""
    lags, correlation_time = np.abs(times[:, None] - times), np.median(np.diff(times))
    matrix = np.exp(-lags / correlation_time)
    while correlation_time < np.ptp(times):
        correlation_time *= 8
        matrix += np.exp(-lags / correlation_time)
    return matrix


@pytest.fixture
def tracks():
    """One point in 150 uneven epochs, with gaps and unequal sigmas."""
    rng = np.random.default_rng(80)
    times = 2020 + np.cumsum(rng.exponential(0.02, 150))
    positions = rng.normal(size=(1, 2, 150)) + 0.3 * np.cumsum(rng.normal(size=(1, 2, 150)), axis=2)
    return Tracks(times, positions, rng.uniform(size=(1, 150)) > 0.2, rng.uniform(0.5, 2, (1, 150)), np.eye(2)[None])


def dense(tracks, axis, ratio, *more):
    """Generalised least squares as a textbook writes it: unknowns, cofactors, vᵀPv and the restricted likelihood."""
    (seen,), times = tracks.seen, tracks.times
    variances, values = tracks.variances[0, seen], tracks.positions[0, axis, seen]
    covariance = np.diag(variances) + ratio * np.median(variances) * flicker_matrix(times)[seen][:, seen]
    waves = [wave(2 * np.pi * cycles * times) for cycles in (1, 2) for wave in (np.cos, np.sin)]
    design, weights = np.column_stack([times**0, times - 2021, *waves, *more])[seen], np.linalg.inv(covariance)
    cofactors = np.linalg.inv(design.T @ weights @ design)
    unknowns = cofactors @ design.T @ weights @ values
    omega = (values - design @ unknowns) @ weights @ (values - design @ unknowns)
    determinants = np.linalg.slogdet(covariance)[1] - np.linalg.slogdet(cofactors)[1]
    return unknowns, cofactors, omega, -(determinants + (len(values) - len(unknowns)) * np.log(omega)) / 2


def test_the_filter_gives_generalised_least_squares(tracks):
    ratios, terms = np.array([[0.3, 2.0]]), first_terms(tracks, SeriesSettings())
    rate = Regression(tracks, terms, ratios, np.ones(1, bool), no_progress).estimate(np.eye(6)[1:2])
    for axis, ratio in enumerate(ratios[0]):
        unknowns, cofactors, omega, _ = dense(tracks, axis, ratio)
        assert rate.sizes[0, axis] == pytest.approx(unknowns[1], rel=1e-6)
        assert rate.covariances[0, axis, axis] == pytest.approx(
            cofactors[1, 1] * omega / (tracks.counts[0] - 6), rel=1e-3
        )


def test_the_scans_give_the_statistic_of_a_further_term(tracks):
    fit = Regression(
        tracks, first_terms(tracks, SeriesSettings()), np.array([[0.3, 2.0]]), np.zeros(1, bool), no_progress
    )

    def gain(shape):
        return sum(
            dense(tracks, axis, ratio)[2] - dense(tracks, axis, ratio, shape)[2] for axis, ratio in enumerate((0.3, 2))
        )

    epochs, times = np.flatnonzero(tracks.seen[0])[[1, 40, 100, -2, -1]], tracks.times
    assert_allclose(
        fit.jump_statistics(no_progress)[0, epochs], [gain(times >= times[epoch]) for epoch in epochs], rtol=1e-5
    )
    shapes = (times - 2021) ** 2, np.maximum(times - fit.bends.constants[0, 1], 0)
    assert_allclose(fit.bend_statistics()[0], [gain(shape) for shape in shapes], rtol=1e-5)


def test_the_likelihood_is_the_restricted_one(tracks):
    found = NoiseRatios(Flicker(tracks.times)).likelihoods(tracks, first_terms(tracks, SeriesSettings()), no_progress)
    ratios = np.geomspace(1 / 150, 10, found.shape[2]) - 1 / 150
    expected = np.array([dense(tracks, 1, max(ratio, 0))[3] for ratio in ratios[::3]])
    assert_allclose(found[0, 1, ::3], expected - expected[0], atol=0.1)


def test_the_processes_add_up_to_flicker_noise():
    """Differences over 8 to 500 days have the variances of Hosking's noise, but for one factor."""
    lags, response = np.array([8, 20, 50, 120, 250, 500]), flicker_response(200_000)
    exact = [(response[:lag] ** 2).sum() + ((response[lag:] - response[:-lag]) ** 2).sum() for lag in lags]
    ours = 2 * (1 - Flicker(DAYS).decays[1] ** lags[:, None]).sum(1)
    assert np.ptp(np.log(ours / exact)) < 0.1


def test_hotellings_critical_values():
    """The tables at 1 %: T² with 2 dimensions and 10 degrees of freedom, and chi-square."""
    assert_allclose(hotelling_values(0.01, 2, np.array([10, np.inf])), [17.826, 9.210], atol=0.001)


def test_a_jump_that_only_ends_a_drift_does_not_last():
    positions = errors(np.random.default_rng(91), DAYS, 2, "white", 1).transpose(1, 2, 0) / SIGMA
    positions[0, 0, 380:400] += np.linspace(0, 8, 20)
    positions[1, 0, :400] += 8
    tracks = Tracks(DAYS, positions, np.ones((2, 730), bool), np.ones((2, 730)), np.ones((2, 1, 1)))
    terms = first_terms(tracks, SeriesSettings(seasonal="off")).added(np.full(2, Term.JUMP), DAYS[400])
    fit = Regression(tracks, terms, np.ones((2, 1)), np.ones(2, bool), no_progress)
    assert passing_jumps(fit)[:, -1].tolist() == [True, False]
