"""The coordinate records of instruments and field software."""

from ..point_list import Reader

READERS: tuple[Reader, ...] = ()
