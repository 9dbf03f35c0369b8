import os
from pathlib import Path

import pytest
from qgis.core import Qgis, QgsApplication

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

SHARED = Path(os.environ.get("HELMERT_DATA") or Path(__file__).resolve().parents[2] / "shared" / "data")


def pytest_addoption(parser):
    parser.addoption("--expect-qgis", metavar="X.Y", help="refuse to run in any other version of QGIS")


def pytest_configure(config):
    expected = config.getoption("--expect-qgis")
    if expected and not Qgis.version().startswith(f"{expected}."):
        raise pytest.UsageError(f"expected QGIS {expected}, but this is {Qgis.version()}")


def pytest_report_header():
    return f"QGIS {Qgis.version()}, outside data {'present' if SHARED.is_dir() else 'absent'}"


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
        pytest.skip("the outside data is absent: set HELMERT_DATA to a copy, as docs/developing.md describes")
    return SHARED


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    """The qgis_process program, with a copy of the plugin enabled in a profile of its own."""
    from headless import QgisProcess, copy_checkout

    program = QgisProcess(tmp_path_factory.mktemp("qgis_process"))
    copy_checkout(program.plugins / "helmert")
    program.enable("helmert")
    return program
