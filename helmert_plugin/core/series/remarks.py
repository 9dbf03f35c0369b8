"""Warnings on a series."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from ..adjustment.network import name_rows
from ..errors import GeometryError
from ..text import listing, tr
from .survey import Survey


class Remarks:
    """Warnings by epoch. One that several epochs share is said once."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.epochs: dict[str, dict[int, None]] = defaultdict(dict)

    def add(self, index: int, texts: Iterable[str]) -> None:
        """Note warnings on an epoch."""
        for text in texts:
            self.epochs[text][index] = None

    def leave_out(self, index: int, reason: str) -> None:
        """Say that an epoch cannot be tied to the reference."""
        message = tr(
            "Too few stable points tie this epoch to the reference, so it is left out and its displacements are NULL."
        )
        self.add(index, [f"{message} {reason}".rstrip()])

    def unchecked(self, index: int) -> None:
        """Say that an epoch has only just enough points in its fit."""
        self.add(index, [tr("Too few stable points are in this epoch to check its datum.")])

    def texts(self) -> list[str]:
        """Return the warnings, each with its epochs."""
        return [
            tr("Epoch {epochs}: {text}").format(
                epochs=listing([self.survey.epochs[index].label for index in sorted(indices)]), text=text
            )
            for text, indices in self.epochs.items()
        ]

    def nothing_tied(self) -> GeometryError:
        """Make the error for a series of which nothing is left."""
        return GeometryError(" ".join([tr("No epoch can be tied to the reference epoch."), *self.texts()[:3]]))


def datum_warnings(survey: Survey, tied: int, drifting: np.ndarray) -> Iterator[str]:
    """Warn of a rule that spoils the datum of `tied` epochs, and of the datum points in the mask `drifting`."""
    if survey.settings.method == "two_sigma" and tied > 2:
        yield tr(
            "The two-sigma rule rejects many unmoved points in every epoch. Over a series that leaves a small datum "
            "and false alarms: compare with the consensus method."
        )
    if drifting.any() and survey.settings.model.translates:
        message = tr(
            "These points carry the datum and yet have a significant velocity, which distorts every result: {ids}. "
            "Take them out of the datum."
        )
        yield message.format(ids=name_rows(drifting, survey.ids))
