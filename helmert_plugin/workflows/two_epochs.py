"""Two epochs, or a fit: read two layers, find the stable points, and write the results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..core.analysis import analyse
from ..core.log import Feedback
from ..core.settings import Settings
from ..core.text import tr
from ..crs.distributing import with_correction
from ..crs.layer_mapping import LayerMapping
from ..crs.rules import output_frame
from ..display.log_lines import outcome_lines
from ..display.map.styles import style_displacements, style_residuals
from ..display.outcome import PairOutcome, SourcePoints
from ..display.report import Input, Preface, ReportSettings, pair_page
from ..formats.parameter_file import parameter_text
from ..inputs.coordinates import warn_of_untested
from ..inputs.layer import PointInput
from ..inputs.two_layers import LayerPair, read_pair
from ..outputs.arrows import Arrows, write_arrows
from ..outputs.report import write_report
from ..outputs.schema.table import ResultTable
from ..outputs.schema.values import fit_values
from ..outputs.writer import Writer
from .comparison import Comparison
from .engineering import Checks, alarm_counts, assess
from .transformed import write_transformed


@dataclass(frozen=True, eq=False)
class TwoEpochJob:
    """All that a user chose. A fit differs from a deformation analysis only in its words and its warnings."""

    title: str
    is_fit: bool
    source: PointInput
    target: PointInput
    settings: Settings
    hausbrandt: bool
    checks: Checks | None
    report: ReportSettings


def compare_epochs(job: TwoEpochJob, writer: Writer, log: Feedback) -> None:
    """Do the whole job."""
    layers = read_pair((job.source, job.target), job.settings, job.checks.fields if job.checks else [], log)
    result = _compute(job, layers, log)
    table = assess(result.displaced, job.checks, job.settings.alpha, log) if job.checks else result.table
    outcome = _outcome(job, result, table)
    _log(job, outcome, log)
    writer.results.update(fit_values(result.analysis, result.mapping), **(alarm_counts(table) if job.checks else {}))
    if writer.wants("TRANSFORMED"):
        write_transformed(job.source, result, writer, log)
    if writer.wants("DISPLACEMENTS"):
        sides = ((job.source, layers.source), (job.target, layers.target))
        carried = [each for chosen, side in sides for each in chosen.attributes(side.points, side.rows)]
        arrows = Arrows(table, result.starts, result.ends, layers.target.frame, carried)
        style = style_residuals if job.is_fit else style_displacements
        write_arrows(writer, "DISPLACEMENTS", arrows, style, log.stage(72, 98))
    writer.write_text("PARAMETERS", lambda: _parameters(result))
    write_report(writer, lambda: _report(job, result, outcome, log.warnings))


def _compute(job: TwoEpochJob, layers: LayerPair, log: Feedback) -> Comparison:
    source, target = layers.source, layers.target
    if not job.is_fit:
        warn_of_untested(source.points.xyz[source.rows], target.points.xyz[target.rows], target.frame.dimension, log)
    analysis, distribution = analyse(layers.common, job.settings, log.stage(24, 50)), None
    mapping = LayerMapping(
        source.frame,
        analysis.fit.transform,
        output_frame(source.frame, target.frame),
        plan_apart=job.settings.model.plan_and_height,
    )
    if job.hausbrandt:
        xyz = source.points.xyz[source.rows]
        mapping, distribution = with_correction(mapping, analysis.fit, xyz, layers.pairing.ids, log, log.stage(50, 52))
    return Comparison(layers, analysis, mapping, distribution, bool(job.source.heights), log)


def _outcome(job: TwoEpochJob, result: Comparison, table: ResultTable) -> PairOutcome:
    layers, frame = result.layers, result.layers.target.frame
    same_crs = layers.source.frame.crs == frame.crs
    return PairOutcome(
        result.analysis,
        job.settings,
        layers.common,
        table,
        result.starts,
        frame,
        result.mapping,
        job.is_fit,
        same_crs,
        result.distribution,
    )


def _log(job: TwoEpochJob, outcome: PairOutcome, log: Feedback) -> None:
    for line in outcome_lines(outcome, gon=job.report.gon):
        log.info(line)
    log.check_cancel()
    for warning in outcome.analysis.warnings:
        log.warn(warning)
    if outcome.mapping.proj() != outcome.mapping.proj(authority_order=True):
        log.info(
            tr("A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.")
        )


def _parameters(result: Comparison) -> str:
    mapping = result.mapping
    return parameter_text(
        result.analysis.fit, mapping.source.system, mapping.target.system, mapping.proj(), mapping.correction
    )


def _report(job: TwoEpochJob, result: Comparison, outcome: PairOutcome, warnings: Sequence[str]) -> str:
    layers, source = result.layers, result.layers.source.points
    chosen, sides = (job.source, job.target), (layers.source, layers.target)
    inputs = [
        Input(
            each.label,
            side.points.name,
            side.frame.name,
            len(side.points.ids),
            each.accuracy_text(),
            unmatched,
            each.survey_date(side.points),
        )
        for each, side, unmatched in zip(chosen, sides, layers.pairing.unmatched)
    ]
    rows = [row for each in (*chosen, job.checks) if each for row in each.described()]
    preface = Preface(job.title, job.report, inputs, warnings, rows)
    return pair_page(outcome, preface, SourcePoints(source.ids, source.xyz, result.transformed))
