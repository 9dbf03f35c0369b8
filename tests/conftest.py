from pathlib import Path

import pytest
from qgis.core import QgsApplication

SHARED = Path(__file__).resolve().parents[2] / "shared" / "data"


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    """The plugin's provider, in the registry of a real QGIS."""
    from helmert_plugin.provider import HelmertProvider

    provider = HelmertProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    return provider


@pytest.fixture
def shared():
    """The folder of outside data with published answers."""
    if not SHARED.is_dir():
        pytest.skip("the outside data (../shared/data) is not beside this checkout")
    return SHARED
