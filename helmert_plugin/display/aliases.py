"""Readable names for the outputs' fields."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ..core.text import tr


def set_aliases(layer: QgsVectorLayer, aliases: dict[str, str]) -> None:
    """Name those of the fields that the layer has."""
    fields = layer.fields()
    for name, alias in aliases.items():
        if (index := fields.indexOf(name)) >= 0:
            layer.setFieldAlias(index, alias)


def displacement_aliases(unit: str) -> dict[str, str]:
    """Name the fields of DISPLACEMENTS, whose lengths are in `unit`."""
    lengths = {
        "dx": tr("Displacement in x"),
        "dy": tr("Displacement in y"),
        "dz": tr("Displacement in z"),
        "d": tr("Displacement"),
        "sdx": tr("Sigma of dx"),
        "sdy": tr("Sigma of dy"),
        "sdz": tr("Sigma of dz"),
        "mdd": tr("Smallest detectable displacement"),
    }
    return {
        **_common_aliases(lengths, unit),
        "unstable": tr("Unstable (1 = yes)"),
        "removed_at": tr("Removed at step"),
        "redundancy": tr("Redundancy"),
        "epoch": tr("Epoch"),
        "date": tr("Date of the epoch"),
        "date_end": tr("Shown until"),
    }


def velocity_aliases(unit: str) -> dict[str, str]:
    """Name the fields of VELOCITIES, whose lengths are in `unit` a year."""
    rates = {
        "vx": tr("Velocity in x"),
        "vy": tr("Velocity in y"),
        "vz": tr("Velocity in z"),
        "v": tr("Velocity"),
        "svx": tr("Sigma of vx"),
        "svy": tr("Sigma of vy"),
        "svz": tr("Sigma of vz"),
    }
    return {
        **_common_aliases(rates, tr("{unit}/year").format(unit=unit)),
        "moving": tr("Significant velocity (1 = yes)"),
        "first_move": tr("First unstable epoch"),
        "steady": tr("Steady rate (1 = yes)"),
        "trend": tr("Kind of movement"),
        "epochs": tr("Number of epochs"),
    }


def transformed_aliases() -> dict[str, str]:
    """Name the fields that TRANSFORMED adds to the user's own."""
    return {
        "hm_status": tr("Status"),
        "hm_sx": tr("Sigma of transformed x"),
        "hm_sy": tr("Sigma of transformed y"),
        "hm_sz": tr("Sigma of transformed z"),
    }


def _common_aliases(lengths: dict[str, str], unit: str) -> dict[str, str]:
    lengths = {**lengths, "ell_major": tr("Ellipse: major semi-axis"), "ell_minor": tr("Ellipse: minor semi-axis")}
    return {
        **{name: f"{alias} [{unit}]" for name, alias in lengths.items()},
        "point_id": tr("Point ID"),
        "azimuth": tr("Azimuth") + " [°]",
        "ell_azim": tr("Ellipse: azimuth") + " [°]",
        "status": tr("Status"),
        "statistic": tr("Test statistic"),
        "critical": tr("Critical value"),
        "in_fit": tr("Used in the fit (1 = yes)"),
        "datum": tr("Datum point (1 = yes)"),
    }
