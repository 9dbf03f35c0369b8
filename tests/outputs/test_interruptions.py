"""Stop a run at each stage, for each kind of destination, and compare all that was there before."""

import itertools
import json
import os
import signal
import sys
import traceback
from pathlib import Path

import numpy as np
import pytest
from headless import CHECKOUT, call, isolated
from output_support import files_of_at_most, snapshot, spatialite, table
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingUtils
from sites import MOVES, SITE
from support import Log, analyse, flagged, point_layer, saved

pytestmark = pytest.mark.usefixtures("provider")

FILES = {
    "GeoPackage": lambda folder, name: f"{folder}/{name}.gpkg",
    "Shapefile": lambda folder, name: f"{folder}/{name}.shp",
    "MapInfo": lambda folder, name: f"{folder}/{name}.tab",
    "CSV": lambda folder, name: f"{folder}/{name}.csv",
    "GeoPackage tables": lambda folder, name: table(folder / "site.gpkg", name),
    "no table name": lambda folder, name: f"ogr:{folder}/{name}.gpkg",
    "SQLite tables": lambda folder, name: f"{folder}/site.sqlite|layername={name}",
    "SpatiaLite tables": lambda folder, name: spatialite(folder / "site.db", name),
}
QUICK = ("Shapefile", "GeoPackage tables")
KINDS = [pytest.param(kind, marks=() if kind in QUICK else pytest.mark.slow) for kind in (*FILES, "PostGIS")]


class Job:
    """A run with all four outputs, whose destinations hold an earlier run's results and the user's own things."""

    def __init__(self, kind, folder, server=None, older=True):
        self.folder, self.server = folder, server
        place = (lambda _, name: server.destination(name)) if server else FILES[kind]
        self.outputs = {
            "TRANSFORMED": place(folder, "Out"),
            "DISPLACEMENTS": place(folder, "arrows"),
            "PARAMETERS": f"{folder}/p.json",
            "REPORT": f"{folder}/r.html",
        }
        (folder / "Out.qml").write_text("<qgis><!-- The user's own, by hm_status. --></qgis>")
        if older:
            neighbour = table(folder / "Out.gpkg", "mine") if kind == "no table name" else place(folder, "mine")
            analyse(SITE, SITE, TRANSFORMED=neighbour)
            analyse(SITE[:5], SITE[:5], **self.outputs)
        self.before = self.state()

    def state(self):
        return {**snapshot(self.folder), **(self.server.contents() if self.server else {})}

    def run(self, log=None):
        return analyse(SITE + MOVES, SITE, log=log, **self.outputs)

    def fails(self, message, log=None):
        with pytest.raises(QgsProcessingException, match=message):
            self.run(log)
        assert self.state() == self.before

    def succeeds(self, log=None):
        context = QgsProcessingContext()
        assert flagged(QgsProcessingUtils.mapLayerFromString(self.run(log)["DISPLACEMENTS"], context)) == ["P4", "P6"]
        after = self.state()
        assert [name for name in after if "helmert" in name] == []
        assert set(after) >= set(self.before)
        assert after["Out.qml"] == self.before["Out.qml"]


@pytest.fixture
def make_job(kind, tmp_path, request):
    server = request.getfixturevalue("postgis") if kind == "PostGIS" else None
    return lambda older=True: Job(kind, tmp_path, server, older)


class Stopping(Log):
    """Stops a run at a stage, which is a place in the code, outside the core, that asks whether to go on."""

    def __init__(self, number, stop):
        super().__init__()
        self.number, self.stop, self.stages = number, stop, []

    def isCanceled(self):
        frames = traceback.walk_stack(sys._getframe())
        stage = [(Path(frame.f_code.co_filename), line) for frame, line in frames]
        stage = [(file, line) for file, line in stage if file.parent.name in ("outputs", "workflows")]
        if stage not in self.stages:
            self.stages.append(stage)
        return len(self.stages) > self.number and self.stop()


def crash():
    raise MemoryError("planted")


def stop_at_each_stage(job, stop, message):
    for number in itertools.count():
        log = Stopping(number, stop)
        try:
            job.run(log)
        except QgsProcessingException as error:
            assert message in str(error)
            assert job.state() == job.before, log.stages[-1]
        else:
            assert number == len(log.stages) >= 10
            return


@pytest.mark.parametrize("kind", KINDS)
def test_a_run_cancelled_at_any_stage_changes_nothing(make_job):
    stop_at_each_stage(make_job(), lambda: True, "Cancelled")


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "older"), [("MapInfo", False), ("SQLite tables", False), ("GeoPackage tables", True)])
def test_a_run_that_crashes_at_any_stage_changes_nothing(make_job, older):
    stop_at_each_stage(make_job(older), crash, "planted")


@pytest.mark.parametrize("kind", KINDS)
def test_the_older_data_is_whole_at_every_moment_of_a_run(make_job):
    """What is on the disk at a moment is what a run that is killed then leaves."""
    job, changed = make_job(), []

    def look():
        changed.append(dict(job.before.items() - job.state().items()))

    job.succeeds(Stopping(0, lambda: bool(look())))
    assert len(changed) >= 10
    assert not any(changed)


@pytest.mark.parametrize("kind", KINDS)
def test_a_file_that_cannot_be_moved_takes_all_outputs_back(make_job, monkeypatch):
    """So it is on Windows, when a spreadsheet program has one of the files open."""
    job, replace = make_job(), Path.replace
    calls, failing = [], None

    def locked(path, target):
        calls.append(path)
        if len(calls) == failing:
            raise PermissionError(13, "The file is in use")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", locked)
    job.run()
    job.before, count = job.state(), len(calls)
    assert count >= 2
    for failing in sorted({1, 2, count // 3 + 1, count // 2 + 1, count - 2 or 1, count}):  # noqa: B007
        calls.clear()
        job.fails("The file is in use")


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind.values[0] != "PostGIS"])
def test_a_full_disk_changes_nothing(make_job):
    job = make_job()
    for size in (200, 6000):
        with files_of_at_most(size), pytest.raises(QgsProcessingException, match="Cannot write"):
            job.run()
        assert job.state() == job.before


def test_a_disk_that_fills_as_a_table_is_committed(tmp_path):
    many = np.random.default_rng(62).uniform(0, 80, (3000, 2))
    path = Path(saved(point_layer(many), tmp_path / "site.gpkg"))
    (tmp_path / "p.json").write_text("older")
    before = snapshot(tmp_path)
    outputs = {"TRANSFORMED": table(path, "moved"), "DISPLACEMENTS": None, "PARAMETERS": str(tmp_path / "p.json")}
    with files_of_at_most(path.stat().st_size + 8192), pytest.raises(QgsProcessingException, match="Cannot write"):
        analyse(many[:1000], many[:1000], **outputs)
    assert snapshot(tmp_path) == before


KILLED = """
import json, os, signal, sys
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
from helmert_plugin.provider import HelmertProvider
application.processingRegistry().addProvider(provider := HelmertProvider())

class Killing(QgsProcessingFeedback):
    def isCanceled(self):
        if sys._getframe(2).f_code.co_name == "commit":  # The last moment: all is written, and the tables are copied.
            os.kill(os.getpid(), signal.SIGKILL)
        return False

provider.algorithm("deformation").run(json.loads(sys.argv[1]), QgsProcessingContext(), Killing())
"""


@pytest.mark.slow
def test_a_killed_run_leaves_every_older_file(tmp_path):
    (folder := tmp_path / "work").mkdir()
    job = Job("GeoPackage tables", folder)
    many = point_layer(np.random.default_rng(63).uniform(0, 800, (15_000, 2)))  # More than SQLite's cache holds.
    source = saved(many, tmp_path / "many.gpkg")
    parameters = {"SOURCE": source, "TARGET": source, "SOURCE_ID": "id", "TARGET_ID": "id", "SOURCE_SIGMA": 0.001}
    parameters |= {**job.outputs, "TRANSFORMED": f"{folder}/mine.shp"}
    environment = isolated(tmp_path, PYTHONPATH=os.pathsep.join([str(CHECKOUT), os.environ.get("PYTHONPATH", "")]))
    done = call(sys.executable, "-c", KILLED, json.dumps(parameters), env=environment, check=False)
    assert done.returncode == -signal.SIGKILL, done.stderr
    assert job.state().items() >= job.before.items()
    assert not (folder / "mine.shp").exists()
    job.run()
    assert flagged(f"{folder}/site.gpkg|layername=arrows") == ["P4", "P6"]
