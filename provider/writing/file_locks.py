"""Locks between runs. The system frees those of a run that was killed."""

import errno
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ...solver.model.common.feedback import Feedback, stop_if_cancelled
from ...solver.model.common.language import tr

PREFIX = ".pit-scheduler-"

_TRY_MILLISECONDS = 200
_STALE_SECONDS = 30  # of a lock that names no run; the system itself guards that of a living one


def try_lock(path: Path, stale_seconds: int, milliseconds: int = 0) -> QLockFile | None:
    """The lock, or None while a living run has it. Raises OSError.

    A lock from another computer cannot be asked whether its run lives, so its age counts too.
    """
    lock = QLockFile(str(path))
    lock.setStaleLockTime(1000 * stale_seconds)
    if lock.tryLock(milliseconds):
        return lock
    if lock.error() == QLockFile.LockError.LockFailedError:
        return None
    if lock.error() == QLockFile.LockError.PermissionError:
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    raise OSError(tr("its disk is full, or takes no new files"))


@contextmanager
def locked(file: Path, feedback: Feedback) -> Iterator[None]:
    """Runs take turns to change a file. `file` must have no links left to follow."""
    key = zlib.crc32(os.fsencode(file.name.casefold()))
    path, told = file.with_name(f"{PREFIX}{key:08x}.lock"), False
    while (lock := try_lock(path, _STALE_SECONDS, _TRY_MILLISECONDS)) is None:
        stop_if_cancelled(feedback)
        if not told:
            feedback.info(tr("Waiting for another run to finish writing {path}.", path=file))
            told = True
    try:
        yield
    finally:
        lock.unlock()
