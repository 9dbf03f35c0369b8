"""The parts that both reports have."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from typing import Callable, NamedTuple

import numpy as np

from ...core.settings import Settings, method_labels
from ...core.text import listing, tr
from ...resources import metadata
from ..columns import Columns
from .markup import Markup, join, note, section, table, tag
from .preface import Input as Input

MOST_ROWS = 500


class Column(NamedTuple):
    """A column of a table of points: its heading, its field, and how a value is spelled."""

    heading: str
    field: str
    spell: Callable[..., str] = str
    is_number: bool = True


def status_labels() -> dict[str, str]:
    """Name the verdicts on a point."""
    return {"stable": tr("stable"), "unstable": tr("unstable"), "untested": tr("untested")}


def byline() -> Markup:
    """Say what wrote the report, and when."""
    return note(
        tr("Written by Helmert {version} for QGIS on {date}.").format(
            version=metadata("version"), date=f"{datetime.now():%Y-%m-%d %H:%M}"
        )
    )


def verdict(
    columns: Columns, sizes: np.ndarray, size_text: Callable[[int], str], warnings: Sequence[str], *details: str
) -> Markup:
    """Make the box that opens a report. `size_text` words a row's movement."""
    status = columns["status"]
    moved, untested = np.flatnonzero(status == "unstable"), int((status == "untested").sum())
    if len(moved):
        lead = tr("Unstable points: {count} of {total}.").format(count=len(moved), total=len(status))
    elif untested == len(status):
        lead = tr("No point could be tested.")
    else:
        lead = tr("No movement was found. Points tested: {count}.").format(count=len(status) - untested)
    largest = moved[np.argsort(-sizes[moved], kind="stable")].tolist()
    named = [
        f"{columns['point_id'][row]} ({size_text(row)})" if place < 20 else "" for place, row in enumerate(largest)
    ]
    parts = [tag("p", lead, class_="lead"), *(tag("p", text) for text in (listing(named), *details) if text)]
    if 0 < untested < len(status):
        parts.append(tag("p", tr("Points that could not be tested: {count}.").format(count=untested)))
    if warnings:
        text = tr("Warnings: {count}. Read them before you rely on this result.").format(count=len(warnings))
        parts.append(tag("p", tag("strong", tag("a", text, href="#warnings"))))
    style = "unstable" if len(moved) else "doubtful" if warnings or untested else ""
    return tag("div", *parts, class_=f"verdict {style}".strip())


def inputs_section(inputs: Sequence[Input], settings: Settings, unit: float | None, *more: tuple[str, str]) -> Markup:
    """List the layers and the choices."""
    layers = table(
        ["", tr("Layer"), tr("CRS"), tr("Features"), tr("Sigmas")],
        [(each.role, each.name, each.crs, each.count, each.sigmas) for each in inputs],
        numbers=[3],
    )
    rows = [
        (tr("Model"), settings.model.label()),
        (tr("Search for moved points"), method_labels()[settings.method]),
        (tr("Significance level per point"), f"{settings.alpha:g}"),
        (tr("Datum points"), settings.datum or tr("All common points")),
        (tr("Weight field"), settings.weight_field),
        (tr("Known scale factor"), repr(settings.fixed_scale) if settings.fixed_scale else ""),
        *more,
    ]
    local = note(tr("The coordinates have no CRS. Figures in mm take them as metres.")) if unit is None else ""
    return section(tr("Inputs and settings"), layers, table([], [row for row in rows if row[1]]), local)


def conventions(settings: Settings, geocentric: bool) -> Markup:
    """State the model's equation, and what the signs mean."""
    dimension = settings.model.dimension
    model = settings.model.with_scale(settings.fixed_scale) if settings.fixed_scale else None
    texts = [tr("A displacement is the transformed source (the later epoch) minus the target (the reference epoch).")]
    if geocentric:
        texts.append(
            tr(
                "The parameters are geocentric, in metres. Displacements are east, north and up, and azimuths run "
                "clockwise from true north."
            )
        )
    elif dimension > 1:
        texts.append(
            tr(
                "x is the first map axis (easting) and y the second. Azimuths run clockwise from grid north. "
                "Translations are in the target's unit."
            )
        )
    if dimension == 2:
        texts.append(tr("A positive rotation turns the points counter-clockwise."))
    elif dimension == 3:
        texts.append(
            tr(
                "The equation takes the position-vector angles. With the coordinate-frame angles, use the transposed "
                "rotation matrix."
            )
        )
    equation = f"{tr('target ≈ M · source + t')},   {(model or settings.model).equation()}"
    return join(tag("pre", equation), tag("p", " ".join(texts)))


def chosen_rows(columns: Columns, sizes: np.ndarray, most: int) -> np.ndarray:
    """Return all rows or, of too many, the unstable ones and then the others by falling size."""
    if len(sizes) <= most:
        return np.arange(len(sizes))
    return np.lexsort((-np.nan_to_num(sizes), columns["status"] != "unstable"))[:most]


def left_out(shown: int, total: int) -> Markup:
    """Say that a table or a plot is cut short."""
    text = tr("Only {shown} of {total} are shown here, the most important first. The output layers hold them all.")
    return note(text.format(shown=shown, total=total)) if shown < total else Markup()


def point_table(columns: Columns, sizes: np.ndarray, layout: Sequence[Column]) -> Markup:
    """Tabulate the points, without the columns that are empty throughout."""
    layout = [each for each in layout if columns[each.field].dtype != float or not np.isnan(columns[each.field]).all()]
    rows = chosen_rows(columns, sizes, MOST_ROWS)
    cells = ([each.spell(columns[each.field][row]) for each in layout] for row in rows.tolist())
    numbers = [index for index, each in enumerate(layout) if each.is_number]
    return join(
        table([each.heading for each in layout], cells, numbers, columns["status"][rows].tolist()),
        left_out(len(rows), len(sizes)),
    )


def with_roles(columns: Columns) -> Columns:
    """Add the column `role`: in the fit, removed from it, or an object point."""
    roles = np.array([tr("object"), tr("removed"), tr("in the fit")], object)
    return {**columns, "role": roles[np.where(columns["in_fit"] == 1, 2, columns["datum"])]}


def warnings_section(warnings: Sequence[str]) -> Markup:
    """List the warnings of the run."""
    items = tag("ul", *(tag("li", text) for text in warnings), id="warnings") if warnings else tag("p", tr("None."))
    return section(tr("Warnings"), items)
