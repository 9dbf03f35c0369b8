"""Do work on the main thread. A model in QGIS 3.22 post-processes its steps on the thread that runs it."""

from __future__ import annotations

import threading
from concurrent.futures import Future
from typing import Callable, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

_Result = TypeVar("_Result")

# In seconds. A script may block the main thread until the model has ended, and waiting for ever would hang both.
PATIENCE = 20.0


def on_main_thread(work: Callable[[], _Result], context: QgsProcessingContext) -> _Result | None:
    """Lend the context's layers to the main thread and wait for `work`. Return None if that thread never answers."""
    main, own = QCoreApplication.instance().thread(), QThread.currentThread()
    if own == main:
        return work()
    outcome: Future[_Result] = Future()
    started, lent = threading.Event(), threading.Event()

    def visit() -> None:
        if not outcome.set_running_or_notify_cancel():
            return
        started.set()
        lent.wait()
        try:
            try:
                result = work()
            finally:
                context.pushToThread(own)
        except BaseException as error:
            outcome.set_exception(error)
        else:
            outcome.set_result(result)

    messenger = _Messenger(visit)
    messenger.moveToThread(main)
    messenger.called.emit()
    if not started.wait(PATIENCE) and outcome.cancel():
        return None
    context.pushToThread(main)
    lent.set()
    return outcome.result()


class _Messenger(QObject):
    """Calls a function once, on the thread that it has been moved to."""

    called = pyqtSignal()

    def __init__(self, function: Callable[[], None]) -> None:
        super().__init__()
        self._function = function
        self.called.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()  # type: ignore[untyped-decorator]
    def _call(self) -> None:
        self._function()
