"""HTML and SVG in which all text is escaped unless it was built here."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence

_STYLE = """
body { font: 10.5pt/1.45 system-ui, "Segoe UI", "DejaVu Sans", sans-serif; color: #1a1a1a; background: #fff;
  max-width: 190mm; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { font-size: 1.65em; margin: 0; }
h2 { font-size: 1.2em; margin: 1.6em 0 .5em; border-bottom: 1px solid #999; break-after: avoid; }
p { margin: .5em 0; }
table { border-collapse: collapse; width: 100%; font-size: .86em; font-variant-numeric: tabular-nums; margin: .6em 0; }
th, td { padding: .2em .45em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #777; vertical-align: bottom; overflow-wrap: normal; }
td { overflow-wrap: break-word; max-width: 32em; }
.number { text-align: right; }
table.wide { font-size: .78em; }
table.wide td + td { white-space: nowrap; }
td.number { white-space: nowrap; }
tr, figure, pre, .verdict, .signature, table.short { break-inside: avoid; }
tr.unstable { font-weight: 600; }
tr.warning { background: #fdf0cf; font-weight: 600; }
tr.alarm { background: #f6d3d8; font-weight: 600; }
table.facts { font-size: 1em; }
table.facts td:first-child { color: #555; width: 30%; }
table.signature { margin-top: 4em; table-layout: fixed; border-collapse: separate; border-spacing: 1em 0; }
table.signature td { border: 0; border-top: 1px solid #555; }
.verdict { border: 1px solid #999; border-left: 6px solid #0072b2; padding: .5em 1em; margin: 1em 0; }
.verdict.alarm { border-left-color: #a00020; }
.verdict.warning { border-left-color: #e69f00; }
.verdict.unstable { border-left-color: #d55e00; }
.verdict.doubtful { border-left-color: #777; }
.lead { font-size: 1.2em; font-weight: 600; }
.note, figcaption { color: #555; font-size: .86em; }
figure { margin: .8em 0; }
svg { width: 100%; height: auto; font-size: 11px; }
svg .halo { paint-order: stroke; stroke: #fff; stroke-width: 3px; }
.charts figure { display: inline-block; width: 49%; margin: .3em 0; vertical-align: top; }
pre { white-space: pre-wrap; background: #f4f4f4; padding: .6em; font-size: .86em; }
@page { size: A4; margin: 16mm 14mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #555; } }
@media print { body { margin: 0; padding: 0 2px; max-width: none; font-size: 9.5pt; }
  * { print-color-adjust: exact; -webkit-print-color-adjust: exact; } }
"""


class Markup(str):
    """Text that is markup already."""


def join(*parts: object) -> Markup:
    """Put parts together, escaping those that are plain text."""
    return Markup("".join(part if isinstance(part, Markup) else html.escape(str(part)) for part in parts))


def tag(name: str, *content: object, **attributes: object) -> Markup:
    """Make an element. In an attribute's name `_` stands for `-`, or at the end for nothing. Empty ones are omitted."""
    texts = {key: f"{value:.1f}" if isinstance(value, float) else str(value) for key, value in attributes.items()}
    spelled = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{html.escape(text)}"' for key, text in texts.items() if text
    )
    return Markup(f"<{name}{spelled}>{join(*content)}</{name}>")


def section(title: str, *content: object) -> Markup:
    """Make a titled part of the page, or nothing if it has no content."""
    return join(tag("section", tag("h2", title), *content), "\n") if any(content) else Markup()


def note(text: str) -> Markup:
    """Make a paragraph of small print."""
    return tag("p", text, class_="note")


def table(
    head: Sequence[str], rows: Iterable[Sequence[object]], numbers: Sequence[int] = (), classes: Sequence[str] = ()
) -> Markup:
    """Make a table. `numbers` are the columns to set flush right, `classes` those of the rows."""

    def line(cell: str, values: Sequence[object], style: str = "") -> Markup:
        cells = (tag(cell, value, class_="number" if index in numbers else "") for index, value in enumerate(values))
        return join(tag("tr", *cells, class_=style), "\n")

    body = [line("td", row, classes[index] if classes else "") for index, row in enumerate(rows)]
    return tag(
        "table",
        tag("thead", line("th", head)) if head else "",
        tag("tbody", *body),
        class_=" ".join(["short"] * (len(body) < 16) + ["wide"] * (len(head) > 11)),
    )


def facts(rows: Iterable[tuple[str, object]]) -> Markup:
    """Make a table of labels and values, without the rows that have no value."""
    lines = [tag("tr", tag("td", label), tag("td", value)) for label, value in rows if value]
    return tag("table", tag("tbody", *lines), class_="facts") if lines else Markup()


def page(title: str, *content: object) -> str:
    """Make the whole document."""
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width">'),
        tag("title", title),
        tag("style", Markup(_STYLE)),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, tag('body', tag('h1', title), *content))}\n"
