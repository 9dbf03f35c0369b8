"""Write the plugin's zip, or copy the same files into a QGIS profile. Needs no QGIS."""

from __future__ import annotations

import argparse
import configparser
import os
import shutil
import sys
import zipfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
NAME = "helmert_plugin"


def shipped_files() -> dict[str, Path]:
    """Map each path inside the installed package to its file in the checkout."""
    files = {path.relative_to(CHECKOUT / NAME).as_posix(): path for path in (CHECKOUT / NAME).rglob("*.py")}
    for pattern in ("metadata.txt", "LICENSE", "icons/*.svg", "i18n/*.qm"):
        files.update({path.relative_to(CHECKOUT).as_posix(): path for path in CHECKOUT.glob(pattern)})
    return dict(sorted(files.items()))


def write_zip(folder: Path) -> Path:
    """Write the zip. Dates and permissions are fixed, so the same files give the same bytes."""
    metadata = configparser.ConfigParser()
    metadata.read(CHECKOUT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{NAME}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, source in shipped_files().items():
            entry = zipfile.ZipInfo(f"{NAME}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, source.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


def profile_folders(name: str) -> list[Path]:
    """Find a profile in QGIS 3 and in QGIS 4, which each keep their own. A full path stands for itself."""
    if Path(name).is_absolute():
        return [Path(name)]
    if os.environ.get("QGIS_CUSTOM_CONFIG_PATH"):
        return [Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"], "profiles", name)]
    if sys.platform == "win32":
        data = Path(os.environ["APPDATA"])
    elif sys.platform == "darwin":
        data = Path.home() / "Library" / "Application Support"
    else:
        data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    profiles = [data / "QGIS" / version / "profiles" / name for version in ("QGIS3", "QGIS4")]
    existing = [profile for profile in profiles if profile.is_dir()]
    # A new profile goes to each QGIS that has been started. Before the first start there is no telling which it is.
    return existing or [profile for profile in profiles if profile.parent.is_dir()] or profiles


def install(profile: Path) -> Path:
    """Copy the plugin into a profile, in place of an earlier copy."""
    folder = profile / "python" / "plugins" / NAME
    if folder.is_symlink() or (folder / ".git").exists() or (folder / "pyproject.toml").exists():
        sys.exit(f"error: {folder} is a checkout or a link, which QGIS loads as it is. Move it away to install a copy.")
    if folder.exists():
        shutil.rmtree(folder)
    for name, source in shipped_files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, folder / name)
    return folder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("zip").add_argument("--folder", type=Path, default=CHECKOUT / "dist")
    installing = commands.add_parser("install")
    installing.add_argument("--profile", default="default", help="a profile's name, or its full path")
    arguments = parser.parse_args()
    if arguments.command == "zip":
        print(f"Wrote {write_zip(arguments.folder)}")
    else:
        for profile in profile_folders(arguments.profile):
            print(f"Installed in {install(profile)}")
        print("Restart QGIS and tick Helmert under Plugins > Manage and Install Plugins > Installed.")


if __name__ == "__main__":
    main()
