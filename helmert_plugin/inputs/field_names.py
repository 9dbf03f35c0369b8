"""What the names of a layer's fields suggest: which holds the ID, the height and the sigmas."""

from __future__ import annotations

from collections.abc import Sequence

# A bare “id” comes last, since beside any of the others it is a row number.
ID_NAMES = (
    *("pointid", "pointno", "pointnr", "pointnumber", "pointname", "point", "ptid", "ptno", "pid", "pt", "station"),
    *("punktnummer", "punktnr", "punktid", "punktname", "punkt", "pktnr", "pkt", "pnr"),
    *("nrpunktu", "nrpkt", "brojtačke", "brojtacke", "tačka", "tacka"),
    *("name", "nazwa", "naziv", "navn", "nr", "no", "number", "nummer", "numer", "broj", "id"),
)


SIGMA_NAMES = ("sx", "sy", "sz")  # As helmert:import writes them.
HEIGHT_NAME = "z"
EPOCH_NAME = "epoch"


def likeliest(fields: Sequence[str], names: Sequence[str]) -> str:
    """Return the field with the best of the names, if any. Names come best first, in lower case, letters only."""
    plain = {"".join(filter(str.isalnum, field.lower())): field for field in reversed(fields)}
    return next((plain[name] for name in names if name in plain), "")
