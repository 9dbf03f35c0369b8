"""The common points of two layers, with an account of all the others."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.errors import InputError
from ..core.log import Log
from ..core.progress import Progress
from ..core.text import listing, tr
from .field_names import ID_NAMES, likeliest
from .join import join_ids, pair_listing, require_unique
from .points import Points


@dataclass(frozen=True, eq=False)
class Pairing:
    """The rows of the common points in each layer, their IDs in the target, and each layer's other features."""

    source_rows: np.ndarray
    target_rows: np.ndarray
    ids: list[str]
    unmatched: tuple[list[str], list[str]]


def pair_points(source: Points, target: Points, log: Log, progress: Progress) -> Pairing:
    """Join two layers on their IDs, and log every feature that finds no partner."""
    sides = []
    for points in (source, target):
        if not points.ids:
            raise InputError(
                tr("“{layer}” has no features. Check its filter and its selection.").format(layer=points.name)
            )
        progress(0)
        require_unique(points.ids, points.name)
        sides.append(usable_ids(points, log))
    join = join_ids(sides[0], sides[1], progress)
    log_join(join.loose, join.near_misses, log)
    if not join.source_rows:
        message = tr(
            "No ID is in both layers. “{source}” has {source_ids}; “{target}” has {target_ids}. Check the two ID "
            "fields."
        )
        source_ids, target_ids = (listing([f"“{text}”" for text in ids if text is not None], 5) or "–" for ids in sides)
        raise InputError(
            message.format(source=source.name, target=target.name, source_ids=source_ids, target_ids=target_ids)
        )
    progress(0)
    source_rows, target_rows = np.array(join.source_rows), np.array(join.target_rows)
    log.info(tr("Common points: {count}.").format(count=len(source_rows)))
    unmatched = (_unmatched(source, source_rows, log), _unmatched(target, target_rows, log))
    for points, rows in ((source, source_rows), (target, target_rows)):
        progress(0)
        _warn_of_coincident(points, rows[points.placed[rows]], log)
    progress(0)
    return Pairing(source_rows, target_rows, [target.label(row) for row in join.target_rows], unmatched)


def log_join(loose: list[tuple[str, str]], near_misses: list[tuple[str, str]], log: Log) -> None:
    """Name the IDs that were matched though they differ, and those that were not though they look alike."""
    if loose:
        log.info(
            tr("Matched ignoring case, outer spaces and leading zeros: {pairs}.").format(pairs=pair_listing(loose))
        )
    if near_misses:
        message = tr(
            "Near misses, which were not matched: {pairs}. If they are the same points, spell their IDs alike."
        )
        log.warn(message.format(pairs=pair_listing(near_misses)))


def usable_ids(points: Points, log: Log) -> list[str | None]:
    """Return the IDs, with None for the features that have no ID or no position, and name those."""
    ids = list(points.ids)
    _warn_of_row_key(points, log)
    if nameless := [row for row, text in enumerate(ids) if text is None]:
        message = tr(
            "Features of “{layer}” with a NULL or empty ID ({count}), by feature number: {ids}. They take no part in "
            "the fit."
        )
        log.warn(message.format(layer=points.name, count=len(nameless), ids=points.names(np.array(nameless))))
    if (empty := np.flatnonzero(~points.usable)).size:
        if points.has_geometry:
            message = tr("Features of “{layer}” with an empty geometry ({count}): {ids}. They take no part in the fit.")
        else:
            message = tr("Rows of “{layer}” with no height ({count}): {ids}. They take no part in the fit.")
        log.warn(message.format(layer=points.name, count=len(empty), ids=points.names(empty)))
    for row in empty.tolist():
        ids[row] = None
    return ids


def _warn_of_row_key(points: Points, log: Log) -> None:
    """Warn if the IDs are the layer's own row numbers, such as `fid`, while another field looks like the ID."""
    likely = likeliest(points.field_names, ID_NAMES)
    if likely.lower() in ("", points.id_field.lower()):
        return
    if all(text == str(key) for text, key in zip(points.ids, points.feature_ids.tolist())):
        message = tr(
            "The ID field “{field}” of “{layer}” holds the row numbers, so the points are joined by their order. "
            "The field “{likely}” is more likely to name them."
        )
        log.warn(message.format(field=points.id_field, layer=points.name, likely=likely))


def _unmatched(points: Points, matched: np.ndarray, log: Log) -> list[str]:
    others = np.ones(len(points.ids), bool)
    others[matched] = False
    labels = [points.label(row) for row in np.flatnonzero(others).tolist()]
    if labels:
        message = tr("Unmatched in “{layer}” ({count}): {ids}.")
        log.info(message.format(layer=points.name, count=len(labels), ids=listing(labels, 200)))
    return labels


def _warn_of_coincident(points: Points, rows: np.ndarray, log: Log) -> None:
    xyz = np.nan_to_num(points.xyz[rows])
    order = np.argsort(xyz @ [1, np.pi, np.e])
    same = (xyz[order[1:]] == xyz[order[:-1]]).all(1)
    if same.any():
        twins = np.sort(rows[order[np.append(same, False) | np.append(False, same)]])
        message = tr(
            "These points of “{layer}” are coincident: {ids}. If one point has two IDs, it counts twice in the fit."
        )
        log.warn(message.format(layer=points.name, ids=points.names(twins)))
