"""The parts that both reports have."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from typing import Callable, NamedTuple

import numpy as np

from ...core.settings import Settings, is_estimated, method_labels
from ...core.text import tr
from ...resources import metadata
from ..columns import Columns
from ..figures import millimetres, plain
from ..importance import alarm_levels, by_importance
from ..verdict import Verdict, too_poor
from .markup import Markup, facts, join, note, page, section, table, tag
from .preface import Preface

MOST_ROWS = 500


class Column(NamedTuple):
    """A column of a table of points: its heading, its field, and how a value is spelled."""

    heading: str
    field: str
    spell: Callable[..., str] = str
    is_number: bool = True


def status_labels(is_fit: bool = False) -> dict[str, str]:
    """Name the verdicts on a point."""
    if is_fit:
        return {"stable": tr("fits"), "unstable": tr("does not fit"), "untested": tr("untested")}
    return {"stable": tr("stable"), "unstable": tr("unstable"), "untested": tr("untested")}


def document(preface: Preface, verdict: Verdict, *content: object) -> str:
    """Return the whole page: who it is for, the verdict, the `content`, the warnings and a place to sign."""
    chosen = preface.report
    names = [(tr("Project"), chosen.project), (tr("Client"), chosen.client), (tr("Author"), chosen.author)]
    surveys = [(each.role, " · ".join(filter(None, (each.date, each.name)))) for each in preface.inputs]
    lines = (tag("td", label) for label in (chosen.author or tr("Author"), tr("Place and date"), tr("Signature")))
    return page(
        preface.title,
        facts(names + surveys),
        _verdict_box(verdict, preface.warnings),
        *content,
        _warnings_section(preface.warnings),
        tag("table", tag("tr", *lines), class_="signature"),
        _byline(),
    )


def _verdict_box(verdict: Verdict, warnings: Sequence[str]) -> Markup:
    parts = [tag("p", verdict.lead, class_="lead"), *(tag("p", text) for text in verdict.details if text)]
    if warnings:
        text = tr("Warnings: {count}. Read them before you rely on this result.").format(count=len(warnings))
        parts.append(tag("p", tag("strong", tag("a", text, href="#warnings"))))
    return tag("div", *parts, class_=f"verdict {verdict.tone or ('doubtful' if warnings else '')}".strip())


def _byline() -> Markup:
    """Say what wrote the report, and when."""
    return note(
        tr("Written by Helmert {version} for QGIS on {date}.").format(
            version=metadata("version"), date=f"{datetime.now():%Y-%m-%d %H:%M}"
        )
    )


def settings_section(preface: Preface, settings: Settings, unit: float | None) -> Markup:
    """List the layers and the choices."""
    layers = table(
        ["", tr("Layer"), tr("CRS"), tr("Features"), tr("Sigmas")],
        [(each.role, each.name, each.crs, each.count, each.sigmas) for each in preface.inputs],
        numbers=[3],
    )
    rows = [
        (tr("Model"), settings.model.label()),
        (tr("Search for moved points"), method_labels()[settings.method]),
        (tr("Significance level per point"), plain(settings.alpha)),
        (tr("Variance"), tr("Estimated from the residuals") if is_estimated(settings.variance) else ""),
        (tr("Datum points"), settings.datum or tr("All common points")),
        (tr("Weight field"), settings.weight_field),
        (tr("Known scale factor"), plain(settings.fixed_scale) if settings.fixed_scale else ""),
        *preface.rows,
    ]
    local = note(tr("The coordinates have no CRS. Figures in mm take them as metres.")) if unit is None else ""
    return section(tr("Inputs and settings"), layers, table([], [row for row in rows if row[1]]), local)


def conventions(settings: Settings, geocentric: bool, is_fit: bool = False) -> Markup:
    """State the model's equation, and what the signs mean."""
    dimension = settings.model.dimension
    model = settings.model.with_scale(settings.fixed_scale) if settings.fixed_scale else None
    texts = [
        tr("A residual is the transformed source minus the target.")
        if is_fit
        else tr("A displacement is the transformed source (the later epoch) minus the target (the reference epoch).")
    ]
    if geocentric:
        texts.append(
            tr(
                "The parameters are geocentric, in metres. In the tables, x, y and z of a point's difference are east, "
                "north and up, and azimuths run clockwise from true north."
            )
        )
    elif dimension > 1:
        texts.append(
            tr(
                "x is the first map axis, usually the easting, and y the second. Azimuths run clockwise from grid "
                "north. Translations are in the target's unit."
            )
        )
    if dimension != 2:
        texts.append(tr("A negative change of height is downwards."))
    if not settings.model.translates:
        return tag("p", " ".join([tr("The coordinates are compared as they are, with no transformation."), *texts]))
    if settings.model.rank > 0 and (dimension == 2 or settings.model.levelled):
        texts.append(tr("A positive rotation turns the points counter-clockwise."))
    elif settings.model.rank > 0:
        texts.append(
            tr(
                "The equation takes the position-vector angles. With the coordinate-frame angles, use the transposed "
                "rotation matrix."
            )
        )
    equation = f"{tr('target ≈ M · source + t')},   {(model or settings.model).equation()}"
    return join(tag("pre", equation), tag("p", " ".join(texts)))


def chosen_rows(columns: Columns, sizes: np.ndarray, most: int) -> np.ndarray:
    """Return all rows or, of too many, the most important."""
    return np.arange(len(sizes)) if len(sizes) <= most else by_importance(columns, sizes)[:most]


def left_out(shown: int, total: int) -> Markup:
    """Say that a table or a plot is cut short."""
    text = tr("Only {shown} of {total} are shown here, the most important first. The output layers hold them all.")
    return note(text.format(shown=shown, total=total)) if shown < total else Markup()


def point_table(columns: Columns, sizes: np.ndarray, layout: Sequence[Column]) -> Markup:
    """Tabulate the points, without the columns that are empty throughout."""
    layout = [each for each in layout if each.field in columns and not _is_empty(columns[each.field])]
    rows = chosen_rows(columns, sizes, MOST_ROWS)
    cells = ([each.spell(columns[each.field][row]) for each in layout] for row in rows.tolist())
    numbers = [index for index, each in enumerate(layout) if each.is_number]
    levels = zip(alarm_levels(columns)[rows].tolist(), columns["status"][rows].tolist())
    classes = [(status, "warning", "alarm")[level] for level, status in levels]
    return join(table([each.heading for each in layout], cells, numbers, classes), left_out(len(rows), len(sizes)))


def _is_empty(values: np.ndarray) -> bool:
    return values.dtype == float and bool(np.isnan(values).all())


def alarm_columns(columns: Columns) -> list[Column]:
    """Return the column that says how a point stands to its limits, if the table has limits."""
    labels = {2: tr("ALARM"), 1: tr("warning"), 0: tr("within"), None: "–"}
    return [Column(tr("Limit"), "alarm", labels.__getitem__, is_number=False)] if "alarm" in columns else []


def limits_section(columns: Columns, unit: float | None) -> Markup:
    """Tabulate the points that have reached a limit or cannot check it, with their limits."""
    rows = by_importance(columns, columns["d"])
    rows = rows[((alarm_levels(columns) > 0) | too_poor(columns))[rows]]
    if not len(rows):
        return Markup()
    chosen = {name: values[rows] for name, values in columns.items()}
    chosen["plan"] = np.hypot(chosen["dx"], chosen["dy"]) + 0 * chosen["dz"]  # With no height, that is d.
    in_mm, answers = millimetres(unit), {1: tr("yes"), 0: tr("no"), None: "–"}
    layout = [
        Column(tr("Point ID"), "point_id", is_number=False),
        *alarm_columns(columns),
        Column("d [mm]", "d", in_mm),
        Column("dxy [mm]", "plan", in_mm),
        Column("dz [mm]", "dz", millimetres(unit, signed=True)),
        Column(tr("Warning limit"), "warn_lim", in_mm),
        Column(tr("Alarm limit"), "alarm_lim", in_mm),
        Column(tr("Warning limit for heights"), "warn_lim_z", in_mm),
        Column(tr("Alarm limit for heights"), "alarm_lz", in_mm),
        Column(tr("Accurate enough"), "limit_ok", answers.__getitem__, is_number=False),
    ]
    remark = tr(
        "Limits are in mm. A point that has a limit for heights is checked in plan (dxy) and in height (dz) apart. "
        "A point is accurate enough if the test would find a movement of the size of its limit."
    )
    return section(tr("Limits"), point_table(chosen, chosen["d"], layout), note(remark))


def with_roles(columns: Columns) -> Columns:
    """Add the column `role`: in the fit, removed from it, or an object point."""
    roles = np.array([tr("object"), tr("removed"), tr("in the fit")], object)
    return {**columns, "role": roles[np.where(columns["in_fit"] == 1, 2, columns["datum"])]}


def _warnings_section(warnings: Sequence[str]) -> Markup:
    """List the warnings of the run."""
    items = tag("ul", *(tag("li", text) for text in warnings), id="warnings") if warnings else tag("p", tr("None."))
    return section(tr("Warnings"), items)
