"""A table of results, as the map and the report read it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

Columns = Mapping[str, np.ndarray]  # The values of each output field, by its name.
