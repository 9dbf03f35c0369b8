"""The coordinate records of instruments and field software. No point is computed from observations."""

from ..point_list import Reader
from .emlid import EmlidReader
from .georeferencer import GeoreferencerReader
from .gsi import GsiReader
from .idx import IdxReader
from .landxml import LandXmlReader
from .ngl import NglReader
from .rtklib import RtklibReader
from .rw5 import Rw5Reader
from .sdr import SdrReader

READERS: tuple[Reader, ...] = (
    LandXmlReader(),
    IdxReader(),
    SdrReader(),
    GsiReader(),
    Rw5Reader(),
    RtklibReader(),
    NglReader(),
    EmlidReader(),
    GeoreferencerReader(),
)
