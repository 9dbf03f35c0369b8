"""helmert:fit"""

from __future__ import annotations

from ..core.text import tr
from .support.two_epochs import TwoEpochAlgorithm


class FitTransformation(TwoEpochAlgorithm):
    """Fits a transformation to common points."""

    default_method = "none"
    is_fit = True

    def name(self) -> str:
        return "fit"

    def displayName(self) -> str:
        return tr("Fit transformation to common points")

    def sides(self) -> tuple[str, str]:
        return tr("Source points"), tr("Target points")

    def tags(self) -> list[str]:
        return tr("helmert,transformation,similarity,affine,rigid,datum,control points,least squares,local grid").split(
            ","
        )

    def shortHelpString(self) -> str:
        return tr(
            "Fits a transformation from the source points to the target points with the same IDs, by least squares, "
            "and transforms every source point. Neither layer is reprojected.\n"
            "All common points carry the fit, and each is tested. To leave out those that do not agree, choose "
            "a search under Advanced.\n"
            "Save the parameter file to transform other layers with “Apply saved transformation”."
        )
