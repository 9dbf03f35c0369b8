"""The report on two epochs, or on a fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.analysis import Analysis
from ...core.fitting import Fit
from ...core.settings import Settings
from ...core.text import listing, tr
from ..columns import Columns
from ..figures import global_test_text, millimetres, number, parameter_rows, scope_text, significant
from ..outcome import PairOutcome, SourcePoints
from . import sections
from .markup import Markup, join, note, page, section, table, tag
from .plot import arrow_plot
from .preface import Input, Preface
from .sections import MOST_ROWS, Column

_MOST_STEPS = 100


@dataclass(frozen=True, eq=False)
class Pair:
    """An analysis with its table, the points' places, metres per unit, and PROJ strings for both axis orders."""

    analysis: Analysis
    columns: Columns
    plan: np.ndarray
    unit: float | None
    geocentric: bool
    proj: tuple[str, str]


def pair_page(outcome: PairOutcome, preface: Preface, source: SourcePoints) -> str:
    """Return the HTML."""
    frame, proj = outcome.frame, (outcome.mapping.proj(), outcome.mapping.proj(authority_order=True))
    pair = Pair(outcome.analysis, outcome.columns, frame.plan(outcome.starts), frame.unit, frame.converted, proj)
    return pair_report(preface.title, pair, outcome.settings, preface.inputs, preface.warnings)


def pair_report(title: str, pair: Pair, settings: Settings, inputs: Sequence[Input], warnings: Sequence[str]) -> str:
    """Return the HTML."""
    fit, columns, in_mm, size_text = pair.analysis.fit, pair.columns, millimetres(pair.unit), tr("{size} mm")
    detectable = columns["mdd"][np.isfinite(columns["mdd"])]
    limit = tr(
        "The smallest movement that the test reliably finds is between {low} and {high} mm, depending on the point."
    )
    details = [limit.format(low=in_mm(detectable.min()), high=in_mm(detectable.max()))] if detectable.size else []
    details.append(scope_text(settings))
    if unmatched := sum(len(each.unmatched) for each in inputs):
        details.append(tr("Features with no partner in the other layer: {count}.").format(count=unmatched))
    proj = [tag("pre", pair.proj[0])]
    if pair.proj[1] != pair.proj[0]:
        proj += [tag("p", tr("PROJ string in the axis order of the CRSs, for ogr2ogr")), tag("pre", pair.proj[1])]
    return page(
        title,
        sections.verdict(
            columns, columns["d"], lambda row: size_text.format(size=in_mm(columns["d"][row])), warnings, *details
        ),
        arrow_plot(columns, pair.plan, pair.unit, size_text),
        sections.inputs_section(inputs, settings, pair.unit),
        section(tr("Model"), sections.conventions(settings, pair.geocentric)),
        section(tr("Parameters"), _parameters(fit)),
        section(tr("Quality of the fit"), _quality(fit, pair.unit), tag("p", global_test_text(fit, settings.alpha))),
        section(tr("Steps of the search"), _steps(pair)),
        section(tr("Points"), _points(pair)),
        section(tr("Unmatched points"), *(_unmatched(each) for each in inputs)),
        sections.warnings_section(warnings),
        section(tr("PROJ string"), *proj),
        sections.byline(),
    )


def _parameters(fit: Fit) -> Markup:
    values = table([tr("Parameter"), tr("Value"), tr("Standard deviation")], parameter_rows(fit), numbers=[1, 2])
    names, matrix = fit.correlations
    short = [{"scale": "s", "scale_x": "sx", "scale_y": "sy", "rotation": "θ"}.get(name, name) for name in names]
    rows = ([name, *(number(value, 3) for value in row)] for name, row in zip(short, matrix.tolist()))
    remark = tr(
        "Standard deviations are scaled by sigma0. The translation is that of the coordinates' origin: far from the "
        "points it is uncertain and strongly correlated, which does not harm the transformed points."
    )
    return join(values, table([tr("Correlations"), *short], rows, numbers=range(1, len(names) + 1)), note(remark))


def _quality(fit: Fit, unit: float | None) -> Markup:
    count, dimension = int(fit.in_fit.sum()), fit.transform.dimension
    unknowns = count * dimension - fit.degrees_of_freedom
    rows = [
        ("Sigma0", "√(vᵀPv / f)", significant(fit.sigma0)),
        ("RMS", "√(Σ|v|² / n)", tr("{size} mm").format(size=millimetres(unit, 2)(fit.rms))),
        (
            tr("Degrees of freedom"),
            f"f = {dimension} · n − u = {dimension} · {count} − {unknowns}",
            fit.degrees_of_freedom,
        ),
    ]
    remark = tr(
        "v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit "
        "weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit."
    )
    return join(table([], rows, numbers=[2]), note(remark))


def _statistic_column(pair: Pair, heading: str, field: str) -> Column:
    """The two-sigma rule compares lengths; the other methods compare pure numbers."""
    if pair.analysis.method == "two_sigma":
        return Column({"statistic": "d", "critical": "2·σP"}[field] + " [mm]", field, millimetres(pair.unit))
    return Column(heading, field, lambda value: number(value, 1))


def _test_columns(pair: Pair) -> list[Column]:
    return [
        _statistic_column(pair, tr("Test statistic"), "statistic"),
        _statistic_column(pair, tr("Critical value"), "critical"),
    ]


def _steps(pair: Pair) -> Markup:
    texts = {
        "consensus": tr(
            "The search chose the group of points that agrees best, and left out all the others at once. The figures "
            "are from the last fit."
        ),
        "two_sigma": tr(
            "Each step removed the largest displacement with d ≥ 2·σP of the later epoch, and repeated the unweighted "
            "fit."
        ),
        "snooping": tr(
            "Each step removed the point with the largest test statistic above its critical value, and repeated the "
            "fit."
        ),
        "none": tr("There was no search: all datum points carry the fit."),
    }
    removals, (statistic, critical) = pair.analysis.removals, _test_columns(pair)
    text = tag("p", texts[pair.analysis.method])
    if not removals:
        return join(text, tag("p", tr("No point was removed.")))
    rows = [
        (
            step,
            pair.columns["point_id"][removal.row],
            statistic.spell(removal.statistic),
            critical.spell(removal.critical),
        )
        for step, removal in enumerate(removals[:_MOST_STEPS], 1)
    ]
    steps = table([tr("Step"), tr("Point ID"), statistic.heading, critical.heading], rows, numbers=[2, 3])
    return join(text, steps, sections.left_out(len(rows), len(removals)))


def _points(pair: Pair) -> Markup:
    in_mm = millimetres(pair.unit)
    layout = [
        Column(tr("Point ID"), "point_id", is_number=False),
        Column(tr("Status"), "status", sections.status_labels().__getitem__, is_number=False),
        Column(tr("Role"), "role", is_number=False),
        *(Column(f"{field} [mm]", field, in_mm) for field in ("dx", "dy", "dz", "d")),
        Column(tr("Azimuth") + " [°]", "azimuth", lambda value: number(value, 0)),
        *_test_columns(pair)[pair.analysis.method == "two_sigma" :],
        Column("r", "redundancy", lambda value: number(value, 2)),
        Column("MDD [mm]", "mdd", in_mm),
    ]
    remark = tr(
        "r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest "
        "displacement that the test finds with 80 % power. A stable point may have moved by less."
    )
    return join(sections.point_table(sections.with_roles(pair.columns), pair.columns["d"], layout), note(remark))


def _unmatched(layer: Input) -> Markup:
    text = tr("Unmatched in “{layer}” ({count}): {ids}.")
    return tag(
        "p", text.format(layer=layer.name, count=len(layer.unmatched), ids=listing(layer.unmatched, MOST_ROWS) or "–")
    )
