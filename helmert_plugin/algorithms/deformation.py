"""helmert:deformation"""

from __future__ import annotations

from ..core.text import tr
from .support.two_epochs import TwoEpochAlgorithm


class Deformation(TwoEpochAlgorithm):
    """Finds the points that moved."""

    default_method = "consensus"
    is_fit = False

    def name(self) -> str:
        return "deformation"

    def displayName(self) -> str:
        return tr("Deformation analysis of two epochs")

    def sides(self) -> tuple[str, str]:
        return tr("Later epoch"), tr("Reference epoch")

    def tags(self) -> list[str]:
        return tr("deformation,displacement,movement,monitoring,stable,epoch,dam,landslide,helmert,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the points that moved between two surveys. The layers are joined on a point ID, and the later "
            "epoch is fitted to the reference epoch on the points that prove stable.\n"
            "Give the standard deviation of a coordinate in each epoch, as a constant or, under Advanced, as fields.\n"
            "Displacements are transformed later epoch minus reference epoch. Their attributes are true values; the "
            "arrows are exaggerated by the layer variable helmert_exaggeration. Read the warnings in the log or the "
            "report before you rely on the verdicts."
        )
