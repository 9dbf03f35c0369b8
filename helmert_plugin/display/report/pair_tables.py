"""The tables of points in the report on two epochs, or on a fit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...core.diagnostics.unseen import smallest_found
from ...core.text import tr
from ..figures import millimetres, number, probability
from ..outcome import PairOutcome, SourcePoints
from ..pair_verdict import leave_one_out_text
from ..parameters import GON
from . import sections
from .markup import Markup, note, section, table, tag
from .sections import Column

_MOST_STEPS, _MOST_COORDINATES = 100, 1000
_PRECISE = 0.0005  # Metres. Where a displacement's sigma is usually smaller, lengths get a second decimal.


def steps_section(outcome: PairOutcome) -> Markup:
    """List the points that the search took out of the fit."""
    texts = {
        "consensus": tr(
            "The search chose the group of points that agrees best, and left out all the others at once. The figures "
            "are from the last fit."
        ),
        "two_sigma": tr(
            "Each step removed the point with the largest d ≥ 2·σP of the source, and repeated the unweighted fit."
        ),
        "snooping": tr(
            "Each step removed the point with the largest test statistic above its critical value, and repeated the "
            "fit."
        ),
        "none": tr("There was no search: all datum points carry the fit."),
    }
    removals, (statistic, critical) = outcome.analysis.removals, _test_columns(outcome)
    rows = [
        (step, outcome.columns["point_id"][row], statistic.spell(size), critical.spell(limit))
        for step, (row, size, limit) in enumerate(removals[:_MOST_STEPS], 1)
    ]
    steps = table([tr("Step"), tr("Point ID"), statistic.heading, critical.heading], rows, numbers=[2, 3])
    return section(
        tr("Steps of the search"),
        tag("p", texts[outcome.analysis.method]),
        steps if rows else tag("p", tr("No point was removed.")),
        sections.left_out(len(rows), len(removals)),
    )


def points_section(outcome: PairOutcome, gon: bool) -> Markup:
    """Tabulate each common point's displacement or residual, and its test."""
    columns = {**sections.with_roles(outcome.columns), "mdd": smallest_found(outcome.analysis)}
    in_mm, letter, turn = _in_mm(outcome), "v" if outcome.is_fit else "d", 400 if gon else 360
    layout = [
        _id_column(),
        Column(tr("Status"), "status", sections.status_labels(outcome.is_fit).__getitem__, is_number=False),
        *sections.alarm_columns(columns),
        Column(tr("Role"), "role", is_number=False),
        *(Column(f"{letter}{axis} [mm]", f"d{axis}", _in_mm(outcome, signed=axis == "z")) for axis in "xyz"),
        *([Column(f"{letter} [mm]", "d", in_mm)] if outcome.settings.model.dimension > 1 else []),
        Column(
            tr("Azimuth") + (" [gon]" if gon else " [°]"),
            "azimuth",
            lambda degrees: number(np.round(degrees * (GON if gon else 1)) % turn, 0),
        ),
        *_test_columns(outcome)[outcome.analysis.method == "two_sigma" :],
        Column("p", "p_value", probability),
        Column("r", "redundancy", lambda value: number(value, 2)),
        Column("MDE [mm]" if outcome.is_fit else "MDD [mm]", "mdd", in_mm),
    ]
    if outcome.is_fit:
        remark = tr(
            "r is the redundancy: the share of a point's error that shows in its residual. MDE is the smallest error "
            "that the test finds with 80 % power. A point that fits may be wrong by less."
        )
    else:
        remark = tr(
            "r is the redundancy: the share of a point's error that shows in its residual. MDD is the smallest "
            "displacement that the test finds with 80 % power. A stable point may have moved by less."
        )
    if np.isfinite(columns.get("p_value", np.nan)).any():
        remark += " " + tr("p is the chance that noise alone gives so large a test statistic.")
    title = tr("Residuals") if outcome.is_fit else tr("Displacements")
    return section(title, sections.point_table(columns, columns["d"], layout), note(remark))


def axis_section(outcome: PairOutcome) -> Markup:
    """Tabulate the displacements along and across the axis, by chainage."""
    if "chainage" not in outcome.columns:
        return Markup()
    order = np.argsort(outcome.columns["chainage"], kind="stable")
    columns = {name: values[order] for name, values in outcome.columns.items()}
    layout = [_id_column(), Column(tr("Chainage"), "chainage", lambda value: number(value, 2))]
    for heading, field, sigma in (
        (tr("Along"), "along", "s_along"),
        (tr("Across"), "across", "s_across"),
        ("dz", "dz", "sdz"),
    ):
        layout += [Column(f"{heading} [mm]", field, _in_mm(outcome, signed=True)), Column("±", sigma, _in_mm(outcome))]
    remark = tr("Along is positive with the chainage, and across to its right. ± is one sigma.")
    return section(tr("Along the axis"), sections.point_table(columns, columns["d"], layout), note(remark))


def corrections_section(outcome: PairOutcome) -> Markup:
    """Tabulate Hausbrandt's corrections and the leave-one-out errors."""
    if (distribution := outcome.distribution) is None:
        return Markup()
    axes = outcome.frame.axes(outcome.frame.to_fit(outcome.starts))
    columns, layout = dict(outcome.columns), [_id_column()]
    for letter, vectors in (("c", distribution.corrections), ("e", distribution.errors)):
        local = vectors if axes is None else np.einsum("nab,nb->na", axes, vectors)
        for axis, values in zip("z" if local.shape[1] == 1 else "xyz", local.T):
            columns[letter + axis] = values
            layout.append(Column(f"{letter}{axis} [mm]", letter + axis, _in_mm(outcome, signed=True)))
    remark = tr(
        "c is the correction that is added to the transformed point. e is the leave-one-out error: the corrected point "
        "minus its target, when the point takes no part in the fit or in the correction."
    )
    return section(
        tr("Hausbrandt's correction"),
        tag("p", leave_one_out_text(outcome)),
        sections.point_table(columns, columns["d"], layout),
        note(remark),
    )


def coordinates_section(outcome: PairOutcome, source: SourcePoints) -> Markup:
    """List the transformed coordinates of the source's points, with their sigmas."""
    part, target = slice(_MOST_COORDINATES), outcome.mapping.target
    xyz = outcome.mapping.apply(source.xyz[part])
    # 10⁻⁹ of a degree is 0.1 mm, like the last decimal of a length.
    decimals = (9, 9, 4) if target.crs.isGeographic() else (4, 4, 4)
    values = [(axis, xyz[:, index], _with_decimals(decimals[index])) for index, axis in enumerate("xyz")]
    values += [
        (f"s{axis} [mm]", source.columns[f"hm_s{axis}"][part], _in_mm(outcome))
        for axis in "xyz"
        if f"hm_s{axis}" in source.columns
    ]
    values = [each for each in values if np.isfinite(each[1]).any()]
    rows = (
        ["–" if name is None else name, *(spell(column[row]) for _, column, spell in values)]
        for row, name in enumerate(source.ids[part])
    )
    head = [tr("Point ID"), *(heading for heading, _, _ in values)]
    return section(
        tr("Transformed coordinates"),
        table(head, rows, numbers=range(1, len(head))),
        *_coordinate_notes(target.name, len(xyz), len(source.ids)),
    )


def _coordinate_notes(crs: str, shown: int, total: int) -> Iterator[Markup]:
    yield note(f"{tr('CRS')}: {crs}.")
    if shown < total:
        text = tr("Only the first {shown} of {total} are shown here. The output layers hold them all.")
        yield note(text.format(shown=shown, total=total))


def _id_column() -> Column:
    return Column(tr("Point ID"), "point_id", is_number=False)


def _with_decimals(decimals: int) -> Callable[[float], str]:
    return lambda value: number(value, decimals)


def _in_mm(outcome: PairOutcome, signed: bool = False) -> Callable[[float], str]:
    sigmas = np.fmin(outcome.columns["sdx"], outcome.columns["sdz"]) * (outcome.frame.unit or 1.0)
    return millimetres(outcome.frame.unit, 2 if (sigmas < _PRECISE).mean() > 0.5 else 1, signed)


def _test_columns(outcome: PairOutcome) -> list[Column]:
    """The two-sigma rule compares lengths; the other methods compare pure numbers."""
    if outcome.analysis.method == "two_sigma":
        return [Column("d [mm]", "statistic", _in_mm(outcome)), Column("2·σP [mm]", "critical", _in_mm(outcome))]
    spell = _with_decimals(1)
    return [Column(tr("Test statistic"), "statistic", spell), Column(tr("Critical value"), "critical", spell)]
