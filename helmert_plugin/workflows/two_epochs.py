"""Two epochs, or a fit: read two layers, find the stable points, and write the results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..core.analysis import analyse
from ..core.log import Feedback
from ..core.settings import Settings
from ..core.text import tr
from ..display.figures import comparison_lines
from ..display.map.styles import style_displacements, style_transformed
from ..display.report import Input, Pair, pair_report
from ..formats.parameter_file import parameter_text
from ..inputs.layer import PointInput
from ..inputs.two_layers import read_pair
from ..outputs.arrows import write_arrows
from ..outputs.features import extended_fields
from ..outputs.schema.values import fit_values
from ..outputs.styling import with_aliases
from ..outputs.writer import Writer
from .comparison import Comparison
from .streaming import transformed_batches


@dataclass(frozen=True, eq=False)
class TwoEpochJob:
    """All that a user chose. `title` heads the report."""

    title: str
    source: PointInput
    target: PointInput
    settings: Settings


def compare_epochs(job: TwoEpochJob, writer: Writer, log: Feedback) -> None:
    """Do the whole job."""
    layers = read_pair((job.source, job.target), job.settings, log)
    result = Comparison(layers, analyse(layers.common, job.settings, log.stage(24, 50)))
    _log(result, job.settings, log)
    writer.results.update(fit_values(result.analysis, result.mapping))
    _write_layers(job, result, writer, log)
    writer.write_text("PARAMETERS", lambda: _parameters(result))
    writer.write_text("REPORT", lambda: _report(job, result, log.warnings))


def _log(result: Comparison, settings: Settings, log: Feedback) -> None:
    for line in comparison_lines(result.analysis, settings, result.layers.pairing.ids):
        log.info(line)
    log.check_cancel()
    for warning in result.analysis.warnings:
        log.warn(warning)
    if result.mapping.proj() != result.mapping.proj(authority_order=True):
        log.info(
            tr("A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.")
        )


def _write_layers(job: TwoEpochJob, result: Comparison, writer: Writer, log: Feedback) -> None:
    if writer.wants("TRANSFORMED"):
        source, mapping, table = job.source.source, result.mapping, result.transformed(log.stage(50, 52))
        batches = transformed_batches(source, result.layers.source.points, mapping, table, log, log.stage(52, 72))
        fields, style = (
            extended_fields(source.fields(), table.qgis_fields(), log),
            with_aliases(style_transformed, table),
        )
        writer.write_layer("TRANSFORMED", fields, source.wkbType(), mapping.target.crs, batches, style)
    if writer.wants("DISPLACEMENTS"):
        write_arrows(writer, "DISPLACEMENTS", result.arrows(log.stage(72, 72)), style_displacements, log.stage(72, 98))


def _parameters(result: Comparison) -> str:
    mapping = result.mapping
    return parameter_text(result.analysis.fit, mapping.source.system, mapping.target.system, mapping.proj())


def _report(job: TwoEpochJob, result: Comparison, warnings: Sequence[str]) -> str:
    layers, frame = result.layers, result.layers.target.frame
    inputs = [
        Input(chosen.label, side.points.name, side.frame.name, len(side.points.ids), chosen.accuracy.text(), unmatched)
        for chosen, side, unmatched in zip(
            (job.source, job.target), (layers.source, layers.target), layers.pairing.unmatched
        )
    ]
    proj = result.mapping.proj(), result.mapping.proj(authority_order=True)
    pair = Pair(result.analysis, result.displacements, frame.plan(result.starts), frame.unit, frame.converted, proj)
    return pair_report(job.title, pair, job.settings, inputs, warnings)
