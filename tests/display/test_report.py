"""The HTML reports."""

import re
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import papers
import pytest
from epochs import epochs_layer, movement, series
from planted import MODELS, survey
from sites import MOVES, SITE, with_plan
from support import analyse, point_layer

pytestmark = pytest.mark.usefixtures("provider")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.source, self.text, self.tags = Path(path).read_text(encoding="utf-8"), "", []
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += "" if self.tags and self.tags[-1][0] == "style" else data + "|"


def report(tmp_path, *layers, **parameters):
    return Page(analyse(*layers, REPORT=str(tmp_path / "report.html"), **parameters)["REPORT"])


def test_the_verdict_comes_first_and_the_rest_in_order(tmp_path):
    page = report(tmp_path, [*(SITE + MOVES), [1, 1]], SITE)
    parts = [
        "Unstable points: 2 of 8.|P4 (50.0 mm), P6 (20.0 mm)",
        "enlarged",
        "Inputs and settings",
        "M = s · R(θ)",
        "Scale s|1.0000000000",
        "√(vᵀPv / f)",
        "f = 2 · n − u = 2 · 6 − 4|8",
        "Global test passed",
        "Steps of the search",
        "P4|unstable|removed|30.0|-40.0|50.0|143|",
        "Unmatched in “points” (1): P8",
        "Warnings|",
        "+proj=affine",
    ]
    places = [page.text.index(part) for part in parts]
    assert places == sorted(places)
    assert not [
        value
        for _, attributes in page.tags
        for key, value in attributes.items()
        if key in ("src", "href") and value[0] != "#"
    ]


def test_the_plot_is_true_to_its_reference_arrow(tmp_path):
    page = report(tmp_path, SITE + MOVES, SITE)
    arrows = re.findall(r'rotate\(([-\d.]+)\)"><path [^>]*></path><path d="M([\d.]+) 0', page.source)[1:]
    millimetres = float(re.search(r'y="26">([\d.]+) mm<', page.source)[1])
    (turns, lengths), reference = np.array(arrows[:-1], float).T, float(arrows[-1][1])
    assert lengths / reference * millimetres == pytest.approx([20, 50], rel=0.01)
    assert (turns + 90) % 360 == pytest.approx([270, 143.1], abs=0.1)


def test_gazdzickis_figures(tmp_path):
    source, target = (
        point_layer(papers.GAZDZICKI_SOURCE, m=papers.GAZDZICKI_SOURCE_SIGMA),
        point_layer(papers.GAZDZICKI_TARGET, m=papers.GAZDZICKI_TARGET_SIGMA),
    )
    page = report(tmp_path, source, target, name="fit", SOURCE_SIGMA_X="m", TARGET_SIGMA_X="m")
    assert f"√(vᵀPv / f)|{1.168**0.5:.3f}" in page.text
    assert "No movement was found. Points tested: 4." in page.text


def test_users_text_stays_text(tmp_path):
    nasty = "<script>alert('x')</script>&amp;\"{0}"
    ids = [f"{nasty}{row}" for row in range(8)]
    page = report(
        tmp_path, point_layer(SITE + MOVES, ids, name=nasty), point_layer(SITE[:7], ids[:7]), DATUM="id <> '<b>'"
    )
    assert not {"script", "b"} & {tag for tag, _ in page.tags}
    assert f"{nasty}4 (50.0 mm)" in page.text
    assert f"Later epoch|{nasty}|" in page.text


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("model", MODELS)
def test_no_figure_is_garbled(model, method, tmp_path):
    source, target, _ = survey(model, np.random.default_rng(80), 12, 2)
    page = report(tmp_path, with_plan(source), with_plan(target), MODEL=MODELS.index(model), METHOD=method)
    assert not re.search(r"\b(nan|inf|np\.\w+)\b|>None<", page.source)
    assert "P11|" in page.text


def test_a_large_network_gives_a_small_report_that_says_what_it_left_out(tmp_path):
    source, target, _ = survey("similarity", np.random.default_rng(81), 20_000, 2000)
    page = report(tmp_path, source, target[:19_000], TRANSFORMED=None, DISPLACEMENTS=None)
    assert len(page.source) < 700_000
    assert "Only 500 of 19000 are shown" in page.text
    assert "and 500 more" in page.text


def test_the_series_has_a_chart_with_bands_for_each_moved_point(tmp_path):
    page = Page(series(epochs_layer(movement(), {(0, 0), (3, 1)}), REPORT=str(tmp_path / "r.html"))["REPORT"])
    assert "Unstable points: 3 of 12." in page.text
    assert "P1| · jump" in page.text
    assert [tag for tag, _ in page.tags].count("polygon") == 3 * 2
    assert not re.search(r"\b(nan|inf)\b|>None<", page.source)
