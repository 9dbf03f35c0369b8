"""Expressions for what is drawn of a movement: its arrow, ellipse and height column."""

from __future__ import annotations

from dataclasses import dataclass

from ...crs.compass import Compass
from ..scale import Scale, round_down
from .expressions import MAP_TURN, START, when
from .placement import Placement

VARIABLE = "helmert_exaggeration"
_PAGE = 250  # The usual width of a map in mm. It stands in for the real one, which expressions do not know.
_ZOOM_STEPS = 7  # Steps of 1, 2 and 5, which follow a zoom of about 200 times.


@dataclass(frozen=True)
class Drawing:
    """The exaggerated geometry of a layer whose fields are `<prefix>x`, `<prefix>y`, `<prefix>z` and `<prefix>`."""

    prefix: str
    placement: Placement
    scale: Scale
    span: float
    millimetres: float  # Per unit of the values.
    plane: bool
    height: bool
    count: int
    compass: Compass  # Where north is among the values.
    thinned: bool  # The network is dense, and the layer has the field `map_room`.
    is_fit: bool  # The arrows are residuals.
    has_crs: bool
    cuts: bool  # Some movement is a gross one.

    @property
    def per_millimetre(self) -> str:
        """What a millimetre of the page shows, in the unit of the values. With no CRS, QGIS's scale means nothing."""
        by_width = f"@map_extent_width / {_PAGE}"
        by_scale = f"@map_scale / {self.millimetres!r}"
        return when("@map_crs_definition <> ''", by_scale, by_width) if self.has_crs else by_width

    def has_room(self, side: float) -> str:
        """Test whether a point is the most important in a square of so many mm. Where that is unknown, it is."""
        return when(f'"map_room" < {side} * {self.per_millimetre}', "false", "true") if self.thinned else "true"

    @property
    def exaggeration(self) -> str:
        """The layer variable. QGIS keeps what the user types as text, and a slip must not blank or reverse arrows.

        As a dense map is zoomed in, more points get an arrow. So its automatic value falls, or they would cross.
        """
        typed, factor = f"@{VARIABLE} * 1", self.scale.exaggeration
        if not self.thinned:
            return when(f"try({typed} > 0)", typed, repr(factor))
        cases = [f"WHEN try({typed} > 0 AND {typed} <> {factor!r}) THEN {typed}"]
        for step in range(_ZOOM_STEPS):
            least = 0.4 * self.span / _PAGE * factor / self.scale.exaggeration
            unknown = "" if step else " OR @map_scale IS NULL"
            cases.append(f"WHEN {self.per_millimetre} > {least:.3g}{unknown} THEN {factor!r}")
            factor = max(1.0, round_down(0.9 * factor))
        return f"CASE {' '.join(cases)} ELSE {factor!r} END"

    def field(self, axis: str = "") -> str:
        """Refer to one component of the movement, or to its length."""
        return f'"{self.prefix}{axis}"'

    @property
    def horizontal(self) -> str:
        """The true length in plan."""
        return f"(({self.field('x')} ^ 2 + {self.field('y')} ^ 2) ^ 0.5)"

    @property
    def vertical(self) -> str:
        """The true length in height."""
        return f"abs({self.field('z')})"

    @property
    def reach(self) -> str:
        """The longest that an arrow is drawn. Lowering the exaggeration brings gross ones back to scale."""
        first = self.scale.exaggeration
        return f"({self.scale.longest!r} * max({self.exaggeration}, {first!r}))"

    def is_cut(self, size: str) -> str:
        """Test whether a true length is too long to draw."""
        return f"{size} * {self.exaggeration} > {self.reach}"

    @property
    def any_cut(self) -> str:
        """Test whether the arrow or the column is too long to draw."""
        sizes = [size for size, drawn in ((self.horizontal, self.plane), (self.vertical, self.height)) if drawn]
        return " OR ".join(self.is_cut(size) for size in sizes) if self.cuts else "false"

    def drawn(self, size: str) -> str:
        """Give the length with which a true one is drawn."""
        return f"min({size} * {self.exaggeration}, {self.reach})" if self.cuts else f"{size} * {self.exaggeration}"

    @property
    def arrow(self) -> str:
        """The line from the reference position to the arrow's tip."""
        factor = f"min({self.exaggeration}, {self.reach} / {self.horizontal})" if self.cuts else self.exaggeration
        if self.placement.approximate:  # The feature's own line is exact.
            east, north = (f"({axis}(end_point($geometry)) - {axis}({START})) * {factor}" for axis in "xy")
            return Placement().line(east, north, START)
        return self.placement.line(f"{self.field('x')} * {factor}", f"{self.field('y')} * {factor}", START)

    @property
    def column(self) -> str:
        """A line as long as the height column, which the symbol then stands upright on the page."""
        return self.placement.line("0", self.drawn(self.vertical), START)

    @property
    def upright_column(self) -> str:
        """About where the height column lies once it stands upright."""
        length = f"max(-{self.reach}, min({self.field('z')} * {self.exaggeration}, {self.reach}))"
        return self.placement.line(f"-{length} * sin({MAP_TURN})", f"{length} * cos({MAP_TURN})", START)

    @property
    def ellipse(self) -> str:
        """The confidence ellipse around the reference position."""
        axes = f'"ell_major" * {self.exaggeration}, "ell_minor" * {self.exaggeration}'
        angle = f'{self.compass.north} + {self.compass.sense} * coalesce("ell_azim", 0)'
        return self.placement.place(f"make_ellipse(make_point(0, 0), {axes}, {angle}, 48)", START)
