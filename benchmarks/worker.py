"""Run one Processing algorithm in a QGIS of its own, and print what it cost as JSON.

python -m benchmarks.worker '{"algorithm": "helmert:apply", "parameters": {...}, "cancel_at": null}'
"""

from __future__ import annotations

import json
import os
import re
import sys
import time
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

from helmert_plugin.provider import HelmertProvider


class _Stopwatch(QgsProcessingFeedback):
    """Notes the longest time in which Python code did not ask whether to stop."""

    def __init__(self, cancel_at: float | None) -> None:
        super().__init__()
        self.start = self.asked = time.perf_counter()
        self.gap, self._cancel_at = 0.0, cancel_at

    def isCanceled(self) -> bool:
        now = time.perf_counter()
        if not super().isCanceled():
            self.gap, self.asked = max(self.gap, now - self.asked), now
            if self._cancel_at is not None and self.progress() >= self._cancel_at:
                self.cancel()
        return super().isCanceled()


def _measure(algorithm: str, parameters: dict[str, Any], cancel_at: float | None) -> dict[str, float]:
    import processing

    watch = _Stopwatch(cancel_at)
    try:
        processing.run(algorithm, parameters, feedback=watch)
    except QgsProcessingException:
        if not QgsProcessingFeedback.isCanceled(watch):
            raise
    else:
        if cancel_at is not None:
            raise RuntimeError(f"{algorithm} ran to its end, and was not cancelled")
    end = time.perf_counter()
    # getrusage would report the parent's peak, where that is higher.
    kilobytes = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    return {
        "seconds": end - watch.start,
        "peak": int(kilobytes) * 1024,
        "gap": max(watch.gap, end - watch.asked),
        "ending": end - watch.asked,
    }


def main() -> None:
    """Start QGIS, which is not part of the time."""
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    provider = HelmertProvider()
    application.processingRegistry().addProvider(provider)
    print(json.dumps(_measure(**json.loads(sys.argv[1]))), flush=True)
    os._exit(0)  # PyQGIS can crash while Python tears its objects down.


if __name__ == "__main__":
    main()
