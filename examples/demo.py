"""Analyse the simulated dam through Processing, with no desktop: print the verdicts, write the outputs and a map."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from picture import draw_map
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer

from helmert_plugin.provider import HelmertProvider

EXAMPLES = Path(__file__).resolve().parent


class Warnings(QgsProcessingFeedback):
    """Prints the warnings, which a script would otherwise never see."""

    def pushWarning(self, warning: str) -> None:
        print(f"Warning: {warning}")


def analyse(folder: Path) -> dict[str, object]:
    """Import the two lists and compare them, with the pillars as datum points."""
    import processing

    later, reference = (
        processing.run(
            "helmert:import",
            {"INPUT": str(EXAMPLES / f"dam_{year}.csv"), "CRS": "EPSG:25832", "OUTPUT": "TEMPORARY_OUTPUT"},
            feedback=Warnings(),
        )["OUTPUT"]
        for year in (2025, 2018)
    )
    package = (folder / "dam.gpkg").as_posix().replace("'", "\\'")
    parameters = {
        "SOURCE": later,
        "SOURCE_ID": "point_id",
        "TARGET": reference,
        "TARGET_ID": "point_id",
        "SOURCE_SIGMA": 1,
        "TARGET_SIGMA": 1,
        "SIGMA_UNIT": 2,  # mm
        "MODEL": 14,  # Rigid 3D, levelled
        "DATUM": "kind = 'pillar'",
        "DISPLACEMENTS": f"ogr:dbname='{package}' table=\"displacements\" (geom)",
        "TRANSFORMED": f"ogr:dbname='{package}' table=\"transformed\" (geom)",
        "PARAMETERS": str(folder / "parameters.json"),
        "REPORT": str(folder / "report.html"),
    }
    return processing.run("helmert:deformation", parameters, feedback=Warnings())


def print_verdicts(displacements: QgsVectorLayer) -> None:
    """Print a line for each point."""
    print("Point   east mm  north mm     up mm  Verdict")
    for point in displacements.getFeatures():
        sizes = "".join(f"{1000 * point[field]:10.1f}" for field in ("dx", "dy", "dz"))
        print(f"{point['point_id']:<5}{sizes}  {point['status']}")


def main(folder: Path) -> None:
    """Run the example, with its outputs in a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    print("A simulated dam: 2025 against 2018.\n")
    results = analyse(folder)
    displacements = QgsVectorLayer(results["DISPLACEMENTS"], "Displacements")
    print_verdicts(displacements)
    print(f"\n{results['UNSTABLE_COUNT']} of {results['MATCHED_COUNT']} points moved. Sigma0: {results['SIGMA0']:.2f}.")
    draw_map(displacements, folder / "map.png")
    print(f"Wrote dam.gpkg, parameters.json, report.html and map.png in {folder}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=EXAMPLES.parent / "build")
    arguments = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))  # For `processing`.
    provider = HelmertProvider()
    application.processingRegistry().addProvider(provider)
    main(arguments.folder.resolve())
    application.exitQgis()
