"""Write outputs beside their destinations, and move them into place together once all are whole."""

from __future__ import annotations

import contextlib
import os
import shutil
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import Callable, Protocol

from ..core.errors import OutputError
from ..core.text import tr
from ..display.map.saving import own_style_file
from .failures import writing
from .places import Place, in_the_way


class Stage(Protocol):
    """Finished data that waits to replace what is at a destination. `str` gives the destination."""

    @property
    def can_undo(self) -> bool:
        """Whether `undo` still works after a `swap` that succeeded."""

    def prepare(self, check_cancel: Callable[[], None]) -> None:
        """Do all that is slow or likely to fail, and change nothing at the destination."""

    def swap(self) -> None:
        """Put the new data in place, quickly."""

    def undo(self) -> None:
        """Put the older data back, after a `swap` that was whole or partial."""

    def close(self) -> None:
        """Delete whatever is not in place. Never fail."""


def commit(stages: Sequence[Stage], check_cancel: Callable[[], None]) -> None:
    """Put all stages in place, or none."""
    for stage in stages:
        with writing(stage):
            stage.prepare(check_cancel)
    check_cancel()
    with contextlib.ExitStack() as taking_back:
        for stage in sorted(stages, key=lambda stage: not stage.can_undo):
            taking_back.callback(stage.undo)
            with writing(stage):
                stage.swap()
        taking_back.pop_all()


def not_restored(place: object, older: object) -> OutputError:
    """Make the error for older data that could not be put back."""
    message = tr("The run failed, and the older {path} could not be put back. It is kept in {place}.")
    return OutputError(message.format(path=place, place=older))


class FileStage:
    """A file and its companions, in a folder beside the destination, from where a rename needs no disk space.

    `path` is the file to write. A link at the destination is followed, and stays a link.
    """

    def __init__(self, destination: Path) -> None:
        self.destination = destination
        # Not from `tempfile`, whose folders pass on to their files that they are for one user alone.
        self._folder = destination.resolve().with_name(f".helmert-{uuid.uuid4().hex[:8]}")
        self.path = self._folder / "new" / destination.name
        self._folder.mkdir()
        self._older: dict[Path, Path] = {}  # Where each older file is kept, by its own name.
        self._placed: list[Path] = []
        self._keep = False

    def __str__(self) -> str:
        return str(self.destination)

    @property
    def can_undo(self) -> bool:
        """A rename can be reversed."""
        return True

    def open(self) -> None:
        """Make the folders."""
        self.path.parent.mkdir()
        (self._folder / "older").mkdir()

    def touched(self) -> list[Path]:
        """Return the names of all files that `swap` will replace or delete."""
        return [*map(self._name_of, self._files()), *self._stale()]

    def prepare(self, check_cancel: Callable[[], None]) -> None:
        """Bring the files onto the disk, with the permissions of those that they replace."""
        replaceable = {file.resolve() for file in (self.destination, *self._stale())}
        for file in self._files():
            older = self._name_of(file).resolve()
            if older.exists() and (older not in replaceable or older.is_dir()):
                raise in_the_way(self.destination, older)
            if file.is_file():
                with file.open("r+b") as stream:
                    os.fsync(stream.fileno())
            if older.exists():
                _copy_permissions(older, file)

    def swap(self) -> None:
        """Take the main file away first and put it in place last, so that no reader finds old and new parts mixed."""
        targets = {file: self._name_of(file).resolve() for file in self._files()}
        stale = [file for file in self._stale() if file.resolve() not in targets.values()]
        is_single = len(targets) == 1 and not stale
        for older in (*reversed(targets.values()), *stale):
            if older.exists():
                self._set_aside(older, stays=is_single)
        for file, target in targets.items():
            file.replace(target)
            self._placed.append(target)

    def undo(self) -> None:
        """Put the older files back."""
        try:
            for target in reversed(self._placed):
                if target not in self._older:
                    target.replace(self.path.with_name(target.name))
            for target, kept in reversed(self._older.items()):
                if not (target.exists() and target.samefile(kept)):
                    kept.replace(target)
        except OSError as error:
            self._keep = True
            raise not_restored(self, self._folder / "older") from error

    def close(self) -> None:
        """Delete the staging folder."""
        if not self._keep:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _files(self) -> list[Path]:
        """List what was written, with the main file last."""
        return sorted(self.path.parent.iterdir(), key=lambda file: (file == self.path, file))

    def _name_of(self, file: Path) -> Path:
        return self.destination.with_name(file.name)

    def _stale(self) -> list[Path]:
        style = own_style_file(self.destination)
        return Place(self.destination).companions() + ([style] if style else [])

    def _set_aside(self, file: Path, stays: bool) -> None:
        """Keep an older file for `undo`. One that `stays` is replaced in one step, where the disk has hard links."""
        kept = self._folder / "older" / file.name
        if kept.exists():
            kept = kept.with_name(f"{len(self._older)}-{file.name}")
        if stays:
            with contextlib.suppress(OSError):
                os.link(file, kept)
        if not kept.exists():
            file.replace(kept)
        self._older[file] = kept


def _copy_permissions(older: Path, new: Path) -> None:
    """Do as much as this user and this disk allow."""
    status = older.stat()
    if hasattr(os, "chown"):
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with contextlib.suppress(OSError):
                os.chown(new, owner, group)
    with contextlib.suppress(OSError):
        shutil.copymode(older, new)
