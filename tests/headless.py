"""Running QGIS in another process, away from the checkout and from the user's profile.

With the fixture `qgis_process`:

    results = qgis_process.run("helmert:deformation", SOURCE=path, ...)
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
TIMEOUT = 300


def copy_checkout(folder):
    """Copy what a clone needs to be loaded, zipped or built, uncommitted changes included."""
    for name in ("helmert_plugin", "icons", "i18n", "tools"):
        if (CHECKOUT / name).is_dir():
            shutil.copytree(CHECKOUT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("__init__.py", "metadata.txt", "LICENSE", "pyproject.toml", "Makefile", ".gitignore"):
        shutil.copyfile(CHECKOUT / name, folder / name)
    return folder


def isolated(home, **variables):
    """An English environment in which QGIS and Python know only the given home folder."""
    kept = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("XDG_", "LC_", "LANG", "MAKE", "PYTHONPATH", "QGIS_PLUGINPATH", "QGIS_CUSTOM"))
    }
    own = {"HOME": home, "LANG": "C.UTF-8", "QT_QPA_PLATFORM": "offscreen", **variables}
    return {**kept, **{name: str(value) for name, value in own.items()}}


def call(*command, cwd=None, env=None, check=True):
    """Run a program and return the finished process. A failure shows all that it printed."""
    command = [str(part) for part in command]
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", timeout=TIMEOUT)
    assert not check or done.returncode == 0, f"{command} ended with {done.returncode}\n{done.stdout}\n{done.stderr}"
    return done


def run_script(folder, code, **variables):
    """Run Python code in a new process, in a started QGIS. Return what the code leaves in `answer`."""
    script = folder / "script.py"
    script.write_text(_SCRIPT.format(code=code), encoding="utf-8")
    done = call(sys.executable, script, cwd=folder, env=isolated(folder, **variables))
    return json.loads(done.stdout.splitlines()[-1])


_SCRIPT = """\
import json, os, sys
from qgis.core import QgsApplication
application = QgsApplication([], False)
application.initQgis()
sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
{code}
print(json.dumps(answer), flush=True)
os._exit(0)  # PyQGIS can crash while Python tears its objects down.
"""


class QgisProcess:
    """The qgis_process program with an empty home folder. Put a plugin into `plugins`, then `enable` it."""

    def __init__(self, home, **variables):
        self.home = Path(home)
        self.environment = isolated(home, **variables)
        self.profile = self.home / ".local/share/QGIS/QGIS3/profiles/default"
        self.plugins = self.profile / "python" / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)

    def call(self, *arguments, check=True):
        """Return the finished process. Pass check=False to look at a failure."""
        # Debian 12's wrapper script passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return call(program, *arguments, cwd=self.home, env=self.environment, check=check)

    def enable(self, folder_name):
        self.call("plugins", "enable", folder_name)

    def run(self, algorithm, **parameters):
        """Run an algorithm or a .model3 file, and return its outputs."""
        done = self.call("run", algorithm, "--json", "--", *(f"{name}={value}" for name, value in parameters.items()))
        return json.loads(done.stdout)["results"]
