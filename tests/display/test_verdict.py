"""No verdict may reassure wrongly. The log and the report give the same one."""

import re

import numpy as np
import pytest
from report_support import report
from sites import MOVES, SITE
from support import Log, point_layer

pytestmark = pytest.mark.usefixtures("provider")

NOISE = np.random.default_rng(15).normal(0, 0.001, SITE.shape)
NO_SIGMAS = {"SOURCE_SIGMA": None, "TARGET_SIGMA": None}


@pytest.fixture
def verdict(tmp_path):
    """Run an analysis, and return the tone of its verdict and its paragraphs."""

    def run(*layers, **parameters):
        log = Log()
        box = re.search(
            r'<div class="verdict ?(\w*)">(.*?)</div>', report(tmp_path, *layers, log=log, **parameters).source
        )
        lines = [line.replace("&#x27;", "'") for line in re.findall(r"<p[^>]*>([^<]+)</p>", box[2])]
        assert set(lines) <= set(log.infos)
        return box[1], lines

    return run


@pytest.mark.parametrize("options", [{}, NO_SIGMAS, {"METHOD": 1}, {"METHOD": 2}, {"VARIANCE": 1}, {"MODEL": 10}])
def test_no_movement_comes_with_what_could_have_been_missed(verdict, options):
    _, (lead, *details) = verdict(SITE + NOISE, SITE, **options)
    size = re.fullmatch(
        r"No movement was found. Points tested: 8. A movement of up to (.*) mm could have been missed.", lead
    )
    assert 3 < float(size[1]) < 15
    assert not any("absorbed" in line for line in details)


def test_sigmas_in_the_wrong_unit_show_in_the_first_line(verdict):
    _, (lead, *_) = verdict(SITE + MOVES, SITE, SOURCE_SIGMA=1, TARGET_SIGMA=1)
    assert re.search(r"up to \d{4}\.\d mm could have been missed", lead)


def test_points_that_cannot_be_checked_could_have_moved_by_any_size(verdict):
    assert "of any size" in verdict(SITE[:2] + NOISE[:2], SITE[:2])[1][0]
    tone, (lead, *_) = verdict(SITE[:2] + NOISE[:2], SITE[:2], MODEL=1)
    assert "of any size" in lead
    assert tone


@pytest.mark.parametrize("options", [{}, NO_SIGMAS, {"METHOD": 1}, {"MODEL": 7}])
def test_a_shift_of_the_whole_network_is_no_stability(verdict, options):
    tone, (lead, *details) = verdict(SITE + NOISE - NOISE.mean(0) + [0.3, -0.4], SITE, **options)
    assert lead.startswith("The whole network shifted by 500.0 mm, and the model has absorbed it.")
    assert "No movement" not in lead
    assert any("(x +300.0 mm; y -400.0 mm)" in line for line in details)
    assert tone == "unstable"


def test_an_unstable_point_does_not_push_the_shift_out_of_the_first_line(verdict):
    _, (lead, *_) = verdict(SITE + MOVES + [0.3, -0.4], SITE)
    assert lead == "Unstable points: 2 of 8. The whole network shifted by 500.0 mm, and the model has absorbed it."


def test_an_absorbed_rotation_and_scale_are_stated_as_the_network_made_them(verdict):
    centred = (SITE - SITE.mean(0)) @ [1, 1j] * (1 + 80e-6) * np.exp(1j * np.radians(30 / 3600))
    _, (lead, *details) = verdict(np.column_stack([centred.real, centred.imag]) + SITE.mean(0), SITE)
    assert lead.startswith("The whole network turned, tilted or changed its scale")
    (line,) = [line for line in details if "ppm" in line]
    assert "Scale s: +80.00 ppm. Rotation θ, counter-clockwise: +30.00″." in line
    assert "Shift" not in line


def test_a_settlement_of_all_points_is_signed(verdict):
    points = np.column_stack([SITE, np.arange(8.0)])
    assert any("(z -13.0 mm)" in line for line in verdict(points - [0, 0, 0.013], points, MODEL=9)[1])


def test_between_two_crss_a_shift_means_nothing_and_the_verdict_says_so(verdict):
    _, lines = verdict(point_layer(SITE + NOISE + 1000, crs="EPSG:25833"), SITE)
    assert not any("absorbed" in line for line in lines)
    assert any("all datum points share cannot be seen" in line for line in lines)


def test_a_deformation_that_is_spread_over_all_points_is_no_stability(verdict):
    angles = np.arange(40) * np.pi / 20
    ring = np.column_stack([np.cos(angles), np.sin(angles)])
    _, (lead, *_) = verdict(ring * [100.0035, 99.9965], ring * 100, METHOD=3)
    assert lead.startswith(
        "Taken together, the points differ by more than their sigmas allow. The test finds no single"
    )


def test_a_fit_on_four_points_gives_its_residuals_and_its_blind_spot(verdict):
    """At the corner of a square, half of an error shows in the residual."""
    square = np.array([[0, 0], [100, 0], [100, 100], [0, 100.0]])
    source = square + [[0.008, 0], [-0.006, 0], [0.15, 0], [-0.005, 0.004]]
    tone, (lead, residuals, *_) = verdict(source, square, name="fit", **NO_SIGMAS)
    assert float(re.search(r"The largest is (.*) mm, at P2", lead)[1]) == pytest.approx(75, abs=8)
    assert float(re.search(r"So few points cannot show a blunder under (.*?) mm", lead)[1]) > 150
    assert residuals.count(" mm") == 4
    assert tone == "doubtful"


def test_a_fit_with_no_redundancy_claims_no_accuracy(verdict):
    _, (lead, *_) = verdict(SITE[:2] + NOISE[:2], SITE[:2], name="fit")
    assert lead == "The points are too few to check each other, so a blunder of any size may be hidden in the fit."


def test_alarms_lead(verdict):
    tone, (lead, *details) = verdict(SITE + MOVES, SITE, WARNING_LIMIT=0.015, ALARM_LIMIT=0.04)
    assert tone == "alarm"
    assert lead.startswith("ALARM. Points at or over the alarm limit: 1. Points at or over the warning limit: 1.")
    assert details[:2] == ["In alarm: P4 (50.0 mm).", "At the warning level: P6 (20.0 mm)."]


def test_a_significant_movement_may_be_within_its_limit(verdict):
    tone, lines = verdict(SITE + MOVES, SITE, ALARM_LIMIT=0.1)
    assert tone == "unstable"
    assert "No point has reached its limit." in lines


def test_a_limit_that_the_accuracy_cannot_check_gives_no_all_clear(verdict):
    tone, lines = verdict(SITE + NOISE / 10, SITE, ALARM_LIMIT=0.003)
    assert lines[0].startswith("Points that are not accurate enough to check their limit: 8.")
    assert "No point has reached its limit." not in lines
    assert tone == "doubtful"
