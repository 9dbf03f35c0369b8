"""Expressions for what is drawn of a movement: its arrow, ellipse and height column."""

from __future__ import annotations

from dataclasses import dataclass

from ..scale import Scale
from .expressions import MAP_TURN, START, when
from .placement import Placement

VARIABLE = "helmert_exaggeration"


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

    @property
    def exaggeration(self) -> str:
        """The layer variable. QGIS keeps what the user types as text, and a slip must not blank or reverse arrows."""
        return when(f"try(@{VARIABLE} * 1 > 0)", f"@{VARIABLE} * 1", repr(self.scale.exaggeration))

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
        return " OR ".join(self.is_cut(size) for size in sizes)

    @property
    def arrow(self) -> str:
        """The line from the reference position to the arrow's tip."""
        factor = f"min({self.exaggeration}, {self.reach} / {self.horizontal})"
        if self.placement.approximate:  # The feature's own line is exact.
            east, north = (f"({axis}(end_point($geometry)) - {axis}({START})) * {factor}" for axis in "xy")
            return Placement().line(east, north, START)
        return self.placement.line(f"{self.field('x')} * {factor}", f"{self.field('y')} * {factor}", START)

    @property
    def column(self) -> str:
        """A line as long as the height column, which the symbol then stands upright on the page."""
        return self.placement.line("0", f"min({self.vertical} * {self.exaggeration}, {self.reach})", START)

    @property
    def upright_column(self) -> str:
        """About where the height column lies once it stands upright."""
        length = f"max(-{self.reach}, min({self.field('z')} * {self.exaggeration}, {self.reach}))"
        return self.placement.line(f"-{length} * sin({MAP_TURN})", f"{length} * cos({MAP_TURN})", START)

    @property
    def ellipse(self) -> str:
        """The confidence ellipse around the reference position."""
        axes = f'"ell_major" * {self.exaggeration}, "ell_minor" * {self.exaggeration}'
        return self.placement.place(f'make_ellipse(make_point(0, 0), {axes}, coalesce("ell_azim", 0), 48)', START)
