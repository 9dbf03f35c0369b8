"""What a column's name says about it, in English, German, Polish, Serbian and Danish."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

METRES = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048}

_UNIT_SPELLINGS = {
    "m": re.compile("meters?|metres?"),
    "ft": re.compile("(?:us|intl?|international)?(?:survey)?(?:ft|feet|foot)(?:us)?|(?:u?s|i)ft"),
}
_POINT = "point|pt|pnt|pkt|punkt|punktu|tacka|tacke|тачка|тачке|station|p"
_NUMBER = "id|nr|no|num|numer|nummer|number|broj|br|број|name|navn|nazwa|naziv|oznaka|bezeichnung"
_LONGITUDE, _LATITUDE = "lon(?:g|gitude)?(?:e|w|east|west)?", "lat(?:itude)?(?:n|s|north|south)?"
_AXES = {
    "e": f"e|east|easting|eastings|ost|ostwert|rechts|rechtswert|rw|oest|wschod|istok|исток|{_LONGITUDE}",
    "n": f"n|north|northing|northings|nord|nordwert|hoch|hochwert|hw|polnoc|sever|север|{_LATITUDE}",
    "x": "x|х",
    "y": "y|у",
    "z": "z|h|height|elevation|elev|el|alt|altitude|level|rl|hohe|hoehe|wysokosc|rzedna|visina|kota|висина|кота"
    "|hojde|hoejde|kote|reducedlevel|(?:ortho|orthometric|ell|ellipsoid|ellipsoidal)(?:height|h)",
    "r": "r",
}
_FILLER = "(?:coordinate|coord|koordinat[ea]?|koord|координата|wspolrzedna|wsp|wert|point|local|grid|utm)?"
_SIGMA = "(?:s|sig|sigma|σ|sd|std|stdev|stddev|stdabw|standardabweichung|m|rms|spredning|blad)"
# Names of IDs come best first: beside “Point”, a column “No” is a running number.
_PATTERNS = {
    "id": f"(?:{_POINT})(?:{_NUMBER})?|(?:{_NUMBER})(?:{_POINT})",
    "id2": "id",
    "id3": "nr|no|num|numer|nummer|number|broj|br|број",
    "id4": _NUMBER,
    "id5": f"(?:benchmark|bm|reper|репер|(?:fest|hohen|hoehen|mess|objekt|fiks)punkt)(?:{_NUMBER})?"
    f"|(?:{_NUMBER})reperu",
    "text": "d|desc|description|code|kode|kod|opis|опис|beschreibung|bemerkung|beskrivelse|remarks?|notes?|uwagi",
    **{axis: f"{_FILLER}(?:{names}){_FILLER}" for axis, names in _AXES.items()},
    **{"s" + axis: f"{_SIGMA}(?:{names})|(?:{names})(?![sm]$){_SIGMA}" for axis, names in _AXES.items()},
}
# Words that only name a system, an epoch or a form of angles, as in “Northing UTM32”, “Höhe ü. NHN” and “Lat DD.MMSS”.
_SYSTEM = re.compile(r"[a-z]*\d\d+[a-z]?|u|ue?ber|nhn|nn|npm|msl|gk|ell|ortho|deg|degrees?|decimal|dd|dms|d*mmss+")
# These may also be the length and width of something, so they count only as a pair, and where no other axes are named.
_DEGREES = {
    "e": re.compile(f"{_LONGITUDE}|l|lambda|λ|lange|laenge|langengrad|dlugosc|duzina|дужина|laengde(?:grad)?"),
    "n": re.compile(f"{_LATITUDE}|b|phi|φ|breite|breitengrad|szerokosc|sirina|ширина|bredde(?:grad)?"),
}
_SOUTH_OR_WEST = re.compile("lat(?:itude)? (?:deg[a-z]* )?s(?:outh)?|lon(?:g|gitude)? (?:deg[a-z]* )?w(?:est)?")
_BESIDE_DEGREES = re.compile("x|y|gps|gnss|global|geodetic|geographic|geo(?:d|g|gr)?|geografi[a-z]+")
_TIME = re.compile(
    "date|time|datetime|timestamp|epoch[ea]?|(?:dec|decimal)?year|datum|zeit|zeitpunkt|jahr|data|czas|rok|epoka"
    "|vreme|godina|epoha|датум|време|година|dato|tid|tidspunkt|ar|epoke"
)
# An epoch's name with no date, such as “Epoch 1”, “E0”, “H2”, “1. Folgemessung” or “Pomiar II”.
_CAMPAIGN = "epoch[ea]?|epok[ae]|epoha|survey|cycle|campaign|round|(?:null|folge)?messung|nm|fm|pomiar|serija|maling"
_EPOCH = re.compile(rf"(?:\d+ ?)?(?:{_CAMPAIGN})(?: ?\d+| [ivx]+)?|[ehz] ?\d\d?")
# The coordinates that this plugin adds to a table, beside the old ones that the layer had as attributes.
_OWN = {"hm_x": "e", "hm_y": "n", "hm_z": "z", "hm_sx": "se", "hm_sy": "sn", "hm_sz": "sz"}
_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "æ": "ae"})
_BRACKETS = re.compile(r"[\[(]([^\])]*)[\])]")


class Name(NamedTuple):
    """The kind of a column (a key of `_PATTERNS`, or empty), and its unit or other remark."""

    kind: str
    unit: str


@lru_cache(maxsize=1024)
def read_name(text: str) -> Name:
    """Understand a header such as `Rechtswert`, `Y (Ost)`, `sx [mm]` or `sigma_n_cm`."""
    folded = _fold(text)
    remarks = [remark.strip() for remark in _BRACKETS.findall(folded)]
    words = re.findall(r"[^\W_]+", _BRACKETS.sub(" ", folded))
    if len(words) > 1 and unit_of(words[-1]):
        remarks.append(words.pop())
        words = words[:-1] if words[-1] == "in" else words
    kind = _kind("".join(words))
    if not kind and (bare := _kind("".join(word for word in words if not _SYSTEM.fullmatch(word)))) in _AXES:
        kind = bare
    # A direction beside a letter settles what the letter means.
    kinds = sorted(_kind(word) for word in words + remarks if not unit_of(word))
    if len(kinds) == 2 and kinds[0] in ("e", "n") and kinds[1] in ("x", "y"):
        kind = kinds[0]
    if not kind and words and all(_kind(word) == "z" for word in words):
        kind = "z"
    kind = kind or _shared_kind(_BRACKETS.sub(" ", folded))
    remarks = [remark for remark in remarks if not _kind(remark)]
    return Name(kind, next(filter(None, map(unit_of, remarks)), " ".join(remarks)))


def unit_of(text: str) -> str:
    """Return the unit of length that a cell such as `mm` or `[m]` names, else the empty string."""
    word = text.strip("[]() ").lower()
    if word in METRES:
        return word
    word = re.sub("[ .]", "", word)
    return next((unit for unit, spellings in _UNIT_SPELLINGS.items() if spellings.fullmatch(word)), "")


def read_header(cells: list[str]) -> list[str]:
    """Return the kinds of a header's cells, with the single letters read in the light of the others."""
    kinds = [read_name(cell).kind for cell in cells]
    own = [_OWN.get(cell.lower(), "") for cell in cells]
    if "e" in own and "n" in own:
        return [mine or (kind if kind.startswith(("id", "text")) else "") for mine, kind in zip(own, kinds)]
    degrees = [_degrees_kind(cell) for cell in cells]
    if not set(kinds) & set("enxy") and degrees.count("e") == degrees.count("n") == 1:
        return [axis or kind for axis, kind in zip(degrees, kinds)]
    heights = [column for column, cell in enumerate(cells) if kinds[column] == "z" and re.match(r"[Hh]\b", cell)]
    if "r" in kinds and "n" not in kinds and "x" not in kinds and heights:  # R and H: Rechtswert and Hochwert.
        kinds[kinds.index("r")], kinds[heights[0]] = "e", "n"
        if "sr" in kinds and "sz" in kinds:
            kinds[kinds.index("sr")], kinds[kinds.index("sz")] = "se", "sn"
    return kinds


def names_axes(cells: list[str]) -> bool:
    """Tell whether cells name both horizontal axes."""
    kinds = set(read_header(cells))
    return {"e", "n"} <= kinds or {"x", "y"} <= kinds


def names_height(cells: list[str]) -> bool:
    """Tell whether cells name a height and no horizontal axis."""
    return set(read_header(cells)) & set("enxyz") == {"z"}


def names_degrees(text: str) -> bool:
    """Tell whether a name is that of a latitude or longitude."""
    return bool(_degrees_kind(text))


def names_time(text: str) -> bool:
    """Tell whether a name is that of a date, a time or an epoch."""
    return any(map(_TIME.fullmatch, _words(text)))


def names_epoch(text: str) -> bool:
    """Tell whether a name is that of one epoch among several."""
    return bool(_EPOCH.fullmatch(" ".join(_words(text))))


def names_south_or_west(text: str) -> bool:
    """Tell whether the name of an angle counts it to the south or the west, as `Longitude (W)` does."""
    return bool(_SOUTH_OR_WEST.fullmatch(" ".join(re.findall(r"[^\W_]+", _fold(text)))))


def names_sigma(text: str) -> bool:
    """Tell whether a name is that of a standard deviation with no axis, such as `sigma [mm]`."""
    word = "".join(word for word in _words(text) if not unit_of(word))
    return bool(re.fullmatch(_SIGMA, word))


def _fold(text: str) -> str:
    folded = "".join(c for c in unicodedata.normalize("NFKD", text).lower() if not unicodedata.combining(c))
    return folded.translate(_LETTERS)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", _BRACKETS.sub(" ", _fold(text)))


def _degrees_kind(text: str) -> str:
    words = [word for word in _words(text) if not _SYSTEM.fullmatch(word) and not _BESIDE_DEGREES.fullmatch(word)]
    return next((kind for kind, names in _DEGREES.items() if names.fullmatch("".join(words))), "")


def _shared_kind(folded: str) -> str:
    """Read a compound such as `z/altitude` or `y/northing/latitude`, whose parts must agree."""
    parts = [part.strip() for part in re.split(r"[/|]| - ", folded) if not unit_of(part)]
    if len(parts) < 2:
        return ""
    kinds = {read_name(part).kind for part in parts}
    if "h" in parts and "n" in kinds:  # Hochwert.
        kinds.discard("z")
    for directions, letters in ((("e", "n"), {"x", "y", "r"}), (("se", "sn"), {"sx", "sy", "sr"})):
        kinds -= letters if kinds.intersection(directions) else set()
    return min(kinds) if len(kinds) == 1 or all(kind.startswith("id") for kind in kinds) else ""


def _kind(word: str) -> str:
    if word in ("koordinate", "koordinaten"):  # Not “koordinat” with an E or N.
        return ""
    return next((kind for kind, pattern in _PATTERNS.items() if re.fullmatch(pattern, word)), "")
