"""The report on two epochs, or on a fit."""

from __future__ import annotations

from dataclasses import replace

from ...core.fitting import Fit
from ...core.text import listing, tr
from ...crs.distributing import lacks_correction
from ..figures import millimetres, number, significant
from ..outcome import PairOutcome, SourcePoints
from ..pair_verdict import pair_verdict
from ..parameters import centroid_text, global_test_lines, origin_rows, parameter_rows
from . import pair_tables, sections
from .markup import Markup, join, note, section, table, tag
from .plot import arrow_plot
from .preface import Input, Preface
from .profiles import profile_section
from .settlement import settlement_chart


def pair_page(outcome: PairOutcome, preface: Preface, source: SourcePoints) -> str:
    """Return the HTML."""
    columns, frame, settings, gon = outcome.columns, outcome.frame, outcome.settings, preface.report.gon
    verdict = pair_verdict(outcome, gon)
    if unmatched := sum(len(each.unmatched) for each in preface.inputs):
        text = tr("Features with no partner in the other layer: {count}.").format(count=unmatched)
        verdict = replace(verdict, details=[*verdict.details, text])
    if outcome.distribution is not None:
        preface = replace(preface, rows=[*preface.rows, (tr("Residuals"), tr("Hausbrandt's correction"))])
    profiles = profile_section(columns, frame.unit)
    heights = tr("Residuals in height") if outcome.is_fit else tr("Change of height")
    transforms = settings.model.translates
    return sections.document(
        preface,
        verdict,
        arrow_plot(columns, frame.plan(outcome.starts), frame.unit, tr("{size} mm"), frame, outcome.is_fit),
        "" if profiles else settlement_chart(columns, frame.unit, heights),
        sections.limits_section(columns, frame.unit),
        profiles,
        sections.settings_section(preface, settings, frame.unit),
        section(tr("Model"), sections.conventions(settings, frame.converted, outcome.is_fit)),
        _parameters(outcome.analysis.fit, gon) if transforms else "",
        _quality(outcome),
        pair_tables.steps_section(outcome),
        pair_tables.points_section(outcome, gon),
        pair_tables.axis_section(outcome),
        pair_tables.corrections_section(outcome),
        pair_tables.coordinates_section(outcome, source) if transforms else "",
        section(tr("Unmatched points"), *(_unmatched(each) for each in preface.inputs if each.unmatched)),
        _for_other_programs(outcome) if transforms else "",
    )


def _parameter_head() -> list[str]:
    return [tr("Parameter"), tr("Value"), tr("Standard deviation")]


def _parameters(fit: Fit, gon: bool) -> Markup:
    remark = tr("Standard deviations are scaled by sigma0. The translation is how far the centroid is carried.")
    values = table(_parameter_head(), parameter_rows(fit, gon), numbers=[1, 2])
    return section(tr("Parameters"), values, note(f"{remark} {centroid_text(fit)}"))


def _quality(outcome: PairOutcome) -> Markup:
    fit, unit = outcome.analysis.fit, outcome.frame.unit
    count, dimension, unknowns = int(fit.in_fit.sum()), fit.transform.dimension, outcome.settings.model.unknowns
    unknowns -= outcome.settings.fixed_scale is not None
    formula = f"f = {dimension} · n − u = {dimension} · {count} − {unknowns}"
    if dimension * count - unknowns != fit.degrees_of_freedom:  # Points lack a coordinate, or a matrix is singular.
        formula = "f"
    rows = [
        ("Sigma0", "√(vᵀPv / f)", significant(fit.sigma0)),
        ("RMS", "√(Σ|v|² / n)", tr("{size} mm").format(size=millimetres(unit, 2)(fit.rms))),
        (tr("Degrees of freedom"), formula, fit.degrees_of_freedom),
    ]
    remark = tr(
        "v are the residuals of the n points in the fit, P their weights, and u the number of parameters. In a fit "
        "weighted by sigmas, sigma0 has no unit and should be near 1; otherwise it is a length in the target's unit."
    )
    tests = (tag("p", line) for line in global_test_lines(outcome))
    return section(tr("Quality of the fit"), table([], rows, numbers=[2]), note(remark), *tests)


def _unmatched(layer: Input) -> Markup:
    ids = listing(layer.unmatched, sections.MOST_ROWS)
    text = tr("Unmatched in “{layer}” ({count}): {ids}.")
    return tag("p", text.format(layer=layer.name, count=len(layer.unmatched), ids=ids))


def _for_other_programs(outcome: PairOutcome) -> Markup:
    fit, mapping = outcome.analysis.fit, outcome.mapping
    remark = tr(
        "Other programs take the translation at the origin of the coordinates. Far from the points it is uncertain and "
        "strongly correlated, which does not harm the transformed points."
    )
    texts = {
        mapping.proj(authority_order=True): tr("PROJ string in the axis order of the CRSs, for ogr2ogr"),
        mapping.proj(): tr("PROJ string"),
    }
    blocks = [(label, text) for text, label in reversed(texts.items())]
    if matrix := mapping.matrix_text():
        blocks.append((tr("4 × 4 matrix"), matrix))
    return section(
        tr("For other programs"),
        table(_parameter_head(), origin_rows(fit), numbers=[1, 2]),
        _correlations(fit),
        note(remark),
        *(join(tag("p", label), tag("pre", text)) for label, text in blocks),
        "" if mapping.correction is None else tag("p", tag("strong", lacks_correction())),
    )


def _correlations(fit: Fit) -> Markup:
    names, matrix = fit.correlations
    if len(names) < 2:
        return Markup()
    symbols = {"scale": "s", "scale_x": "sx", "scale_y": "sy", "rotation": "θ", "slope_x": "gx", "slope_y": "gy"}
    short = [symbols.get(name, name) for name in names]
    rows = ([name, *(number(value, 3) for value in row)] for name, row in zip(short, matrix.tolist()))
    return table([tr("Correlations"), *short], rows, numbers=range(1, len(names) + 1))
