"""Each way of installing gives a plugin that runs the main job, away from the checkout."""

import configparser
import json
import sys
import zipfile

import pytest
from headless import QgisProcess, call, copy_checkout, isolated, run_script
from support import rows

from helmert_plugin.resources import metadata

POINTS = {"A": (0, 0), "B": (200, 10), "C": (190, 150), "D": (-10, 140), "E": (90, 220), "F": (100, 70), "G": (60, -50)}
MOVE = (0.03, -0.04)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the working tree, with litter that must not be shipped."""
    folder = copy_checkout(tmp_path_factory.mktemp("source") / "helmert")
    for name in ("i18n/helmert_xx.qm", "i18n/helmert_xx.ts", "tests/test_a.py", "helmert_plugin/__pycache__/a.pyc"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text("sample")
    identity = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for command in (("init",), ("add", "."), (*identity, "commit", "--message", "Snapshot")):
        call("git", *command, cwd=folder, env=isolated(folder.parent))
    return folder


@pytest.fixture(scope="module")
def plugin_zip(repository):
    call("make", "zip", f"QGIS_PYTHON={sys.executable}", cwd=repository, env=isolated(repository.parent))
    return repository / "dist" / f"helmert_plugin-{metadata('version')}.zip"


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip("wheel", "--wheel-dir", folder, repository)
    return folder / f"helmert_plugin-{metadata('version')}-py3-none-any.whl"


@pytest.fixture
def job(tmp_path):
    """The main job's parameters. The later epoch is turned by 90° and shifted, and F has moved."""
    moved = {**POINTS, "F": (POINTS["F"][0] + MOVE[0], POINTS["F"][1] + MOVE[1])}
    epochs = {"TARGET": POINTS, "SOURCE": {name: (1000 - y, 500 + x) for name, (x, y) in moved.items()}}
    parameters = {name: str(tmp_path / f"{name}.gpkg") for name in ("TRANSFORMED", "DISPLACEMENTS")}
    for side, points in epochs.items():
        features = [
            {"type": "Feature", "properties": {"name": name}, "geometry": {"type": "Point", "coordinates": point}}
            for name, point in points.items()
        ]
        crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
        path = tmp_path / f"{side}.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
        parameters.update({side: str(path), f"{side}_ID": "name", f"{side}_SIGMA": 0.001})
    return parameters


def pip(command, *arguments):
    call(sys.executable, "-m", "pip", command, "--no-index", "--no-deps", "--no-build-isolation", *arguments)


def install(repository, home, *variables, check=True):
    python = f"QGIS_PYTHON={sys.executable}"
    return call("make", "install", python, *variables, cwd=repository, env=isolated(home), check=check)


def contents(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def assert_found_the_move(results):
    assert results["UNSTABLE_COUNT"] == 1
    assert len(rows(results["TRANSFORMED"])) == len(POINTS)
    (moved,) = (row for row in rows(results["DISPLACEMENTS"]) if row["unstable"])
    assert moved["point_id"] == "F"
    assert (moved["dx"], moved["dy"]) == pytest.approx(MOVE, abs=1e-6)


def test_the_zip_holds_what_the_plugin_site_asks_for_and_no_more(plugin_zip):
    files = contents(plugin_zip)
    assert {name.split("/")[0] for name in files} == {"helmert_plugin"}
    parser = configparser.ConfigParser()
    parser.read_string(files["helmert_plugin/metadata.txt"].decode())
    general = dict(parser["general"])
    for key in ("name", "qgisminimumversion", "description", "about", "version", "author", "email", "repository"):
        assert general[key]
    for name in ("__init__.py", "LICENSE", general["icon"], "i18n/helmert_xx.qm"):
        assert f"helmert_plugin/{name}" in files
    assert [name for name in files if name.endswith((".pyc", ".ts")) or "/tests/" in name or "/tools/" in name] == []


def test_the_wheel_holds_the_same_as_the_zip(wheel, plugin_zip):
    assert {name: data for name, data in contents(wheel).items() if ".dist-info/" not in name} == contents(plugin_zip)


def test_the_core_imports_without_qgis(plugin_zip, tmp_path):
    code = "import sys, helmert_plugin.core; print(*{name.split('.')[0] for name in sys.modules})"
    done = call(sys.executable, "-c", code, cwd=tmp_path, env=isolated(tmp_path, PYTHONPATH=plugin_zip))
    assert {"qgis", "PyQt5", "osgeo", "scipy"}.isdisjoint(done.stdout.split())


def test_the_zip_runs_the_main_job(plugin_zip, tmp_path, job):
    program = QgisProcess(tmp_path)
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(program.plugins)
    program.enable("helmert_plugin")
    assert_found_the_move(program.run("helmert:deformation", **job))


@pytest.mark.parametrize("name", ["helmert_plugin", "helmert-main"])
@pytest.mark.slow
def test_a_clone_runs_the_main_job(repository, tmp_path, job, name):
    program = QgisProcess(tmp_path)
    call("git", "clone", repository, program.plugins / name)
    program.enable(name)
    assert_found_the_move(program.run("helmert:deformation", **job))


@pytest.mark.parametrize("origin", ["wheel", "git"])
@pytest.mark.slow
def test_a_pip_install_runs_the_main_job(repository, wheel, tmp_path, job, origin):
    site = tmp_path / "site"
    pip("install", "--target", site, wheel if origin == "wheel" else f"git+{repository.as_uri()}")
    code = f"""
import helmert_plugin, processing
plugin = helmert_plugin.classFactory(None)
plugin.initProcessing()
results = processing.run("helmert:deformation", {job!r})
answer = {{name: results[name] for name in ("UNSTABLE_COUNT", "TRANSFORMED", "DISPLACEMENTS")}}
answer["icon"] = application.processingRegistry().providerById("helmert").svgIconPath()
"""
    results = run_script(tmp_path, code, PYTHONPATH=site)
    assert results["icon"] == str(site / "helmert_plugin" / "icons" / "helmert.svg")
    assert_found_the_move(results)


@pytest.mark.slow
def test_make_install_replaces_an_older_copy_where_qgis_finds_it(repository, tmp_path, job):
    program = QgisProcess(tmp_path)
    stale = program.plugins / "helmert_plugin" / "stale.py"
    stale.parent.mkdir()
    stale.touch()
    install(repository, tmp_path)
    assert not stale.exists()
    program.enable("helmert_plugin")
    assert_found_the_move(program.run("helmert:deformation", **job))


@pytest.mark.parametrize(
    ("present", "expected"),
    [
        (["QGIS4/profiles/default"], ["QGIS4"]),
        (["QGIS3/profiles/default", "QGIS4/profiles/default"], ["QGIS3", "QGIS4"]),
        (["QGIS3/profiles/other", "QGIS4/profiles/default"], ["QGIS4"]),
        (["QGIS3/profiles/other"], ["QGIS3"]),
        ([], ["QGIS3", "QGIS4"]),
    ],
)
def test_make_install_finds_the_profiles_of_each_qgis(repository, tmp_path, present, expected):
    data = tmp_path / ".local/share/QGIS"
    for folder in present:
        (data / folder).mkdir(parents=True)
    install(repository, tmp_path)
    copies = data.glob("*/profiles/default/python/plugins/helmert_plugin/metadata.txt")
    assert sorted(copy.relative_to(data).parts[0] for copy in copies) == expected


def test_make_install_does_not_delete_a_clone(repository, tmp_path):
    profile = tmp_path / "my profile"
    clone = profile / "python" / "plugins" / "helmert_plugin"
    call("git", "clone", repository, clone)
    done = install(repository, tmp_path, f"PROFILE={profile}", check=False)
    assert done.returncode != 0
    assert f"{clone} is a checkout" in done.stderr
    assert (clone / ".git").is_dir()
