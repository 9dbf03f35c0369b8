"""LandXML of any version: the `CgPoint` elements, whose text is northing, easting and perhaps a height."""

from __future__ import annotations

import math
import re

from ...core.text import tr
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..survey_file import SurveyFile
from ..xml_elements import XmlElement, read_elements, root_tag
from .stored import FOOT, METRE, US_FOOT, StoredPoint, StoredPoints

_UNITS = {
    "millimeter": 0.001,
    "centimeter": 0.01,
    "meter": METRE,
    "kilometer": 1000.0,
    "inch": FOOT / 12,
    "foot": FOOT,
    "feet": FOOT,
    "ussurveyfoot": US_FOOT,
    "mile": 5280 * FOOT,
    "miles": 5280 * FOOT,
}
_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?")


class LandXmlReader:
    """Points in any group. The targets of observations and the vertices of surfaces are not read."""

    name = "LandXML"

    def recognises(self, file: SurveyFile) -> bool:
        """Look at the root element."""
        return root_tag(file) == "landxml"

    def read(self, file: SurveyFile, log: ReaderLog) -> PointList:
        """Read the points. The units may come before or after them."""
        stored, unit, height_ratio, crs = StoredPoints(self.name), None, 1.0, ""
        for element in read_elements(self.name, file, log):
            attributes = element.attributes
            if element.tag == "cgpoint" and (element.text or "pntref" not in attributes):
                stored.add(element.record, _point(element))
            elif element.tag == "targetpoint":
                stored.observed(attributes.get("pntref") or attributes.get("name") or attributes.get("desc", ""))
            elif element.tag in ("rawobservation", "reducedobservation"):
                stored.has_observations = True
            elif element.tag in ("metric", "imperial") and element.parents[1:] == ("units",):
                unit, height_ratio = _units(element)
            elif element.tag == "coordinatesystem" and re.fullmatch(r"[1-9][0-9]{3,5}", attributes.get("epsgcode", "")):
                crs = f"EPSG:{attributes['epsgcode']}"
        for point in stored.points:
            point.unit, point.place = unit, (*point.place[:2], point.place[2] * height_ratio)
        points = stored.point_list(log, crs=crs)
        if unit is None:
            log.warn(tr("The file names no unit, so its coordinates are taken as they stand."))
        log.info(tr("LandXML has the northing first. A few programs break this rule, so check a point that you know."))
        return points


def _point(element: XmlElement) -> StoredPoint:
    attributes, numbers = element.attributes, element.record.numbers(element.text.split()).tolist()
    if len(numbers) not in (0, 2, 3):
        raise element.record.error()
    north, east, height = [*numbers, math.nan, math.nan, math.nan][:3]
    time = attributes.get("timestamp", "").upper()
    return StoredPoint(
        attributes.get("name") or attributes.get("oid", ""),
        (east, north, height),
        code=attributes.get("code", ""),
        epoch=time if _TIME.fullmatch(time) else "",
        others={"description": attributes["desc"]} if attributes.get("desc") else {},
    )


def _units(element: XmlElement) -> tuple[float, float]:
    """Return the unit of lengths in metres, and that of heights in the unit of lengths."""
    linear = element.attributes.get("linearunit", "")
    vertical = element.attributes.get("elevationunit", linear)
    if not {linear.lower(), vertical.lower()} <= _UNITS.keys():
        raise element.record._replace(text=f'linearUnit="{linear}" elevationUnit="{vertical}"').error()
    unit, height_unit = _UNITS[linear.lower()], _UNITS[vertical.lower()]
    # The schema has only one kind of foot for heights, which then is that of the lengths.
    return unit, 1.0 if {unit, height_unit} == {FOOT, US_FOOT} else height_unit / unit
