"""Loading and unloading, through the functions that QGIS's plugin manager calls."""

import pytest
from headless import copy_checkout, run_script
from qgis.PyQt.QtGui import QIcon

from helmert_plugin.provider import ALGORITHMS
from helmert_plugin.resources import icon_path, metadata

PRELUDE = """
from qgis import utils
sys.path.insert(0, "plugins")
utils.plugin_paths = ["plugins"]
utils.updateAvailablePlugins()
registry = application.processingRegistry()

def algorithms():
    provider = registry.providerById("helmert")
    return provider and sorted(algorithm.name() for algorithm in provider.algorithms())

def start(name):
    assert utils.loadPlugin(name) and utils.startPlugin(name)
"""


@pytest.fixture
def names():
    return sorted(algorithm().name() for algorithm in ALGORITHMS)


def test_unloading_leaves_nothing_and_reloading_runs_the_new_code(tmp_path, names):
    copy_checkout(tmp_path / "plugins" / "clone")
    code = """
start("clone")
answer = {"loaded": algorithms(), "unloads": utils.unloadPlugin("clone"), "unloaded": algorithms()}
answer["modules"] = [name for name in sys.modules if name.startswith("clone")]
start("clone")
with open("plugins/clone/helmert_plugin/provider.py", "a") as file:
    file.write("HelmertProvider.name = lambda self: 'Edited'")
utils.reloadPlugin("clone")
answer.update(reloaded=algorithms(), name=registry.providerById("helmert").name())
"""
    assert run_script(tmp_path, PRELUDE + code) == {
        "loaded": names,
        "unloads": True,
        "unloaded": None,
        "modules": [],
        "reloaded": names,
        "name": "Edited",
    }


def test_starting_or_unloading_twice_is_harmless(tmp_path, names):
    copy_checkout(tmp_path / "plugins" / "clone")
    code = """
import clone
plugin = clone.classFactory(None)
answer = []
for step in (plugin.unload, plugin.initProcessing, plugin.initGui, plugin.unload, plugin.unload, plugin.initGui):
    step()
    answer.append(algorithms())
registry.removeProvider("helmert")
plugin.unload()
"""
    assert run_script(tmp_path, PRELUDE + code) == [None, names, names, None, None, names]


def test_unloading_a_second_copy_leaves_the_first_alone(tmp_path, names):
    copy_checkout(tmp_path / "plugins" / "first")
    copy_checkout(tmp_path / "plugins" / "second")
    code = """
start("first")
start("second")
answer = [utils.unloadPlugin("second"), algorithms(), utils.unloadPlugin("first"), algorithms()]
"""
    assert run_script(tmp_path, PRELUDE + code) == [True, names, True, None]


def test_the_provider_reports_the_version_of_the_metadata(provider):
    assert provider.versionInfo() == metadata("version")


def test_every_icon_draws_something_of_its_own_at_16_pixels(names):
    images = [QIcon(icon_path(name)).pixmap(16, 16).toImage() for name in ["helmert", *names]]
    for image in images:
        assert not image.isNull()
        assert sum(image.pixelColor(x, y).alpha() > 127 for x in range(16) for y in range(16)) > 40
        assert images.count(image) == 1


def test_qgis_process_lists_every_algorithm(qgis_process, names):
    lines = qgis_process.call("list").stdout.splitlines()
    assert sorted(line.split()[0] for line in lines if "helmert:" in line) == [f"helmert:{name}" for name in names]


def test_the_plugin_loads_without_ezdxf(tmp_path, names):
    copy_checkout(tmp_path / "plugins" / "clone")
    code = """
sys.modules["ezdxf"] = None
start("clone")
answer = algorithms()
"""
    assert run_script(tmp_path, PRELUDE + code) == names
