"""Finished cases on disk, from which a study that was stopped goes on."""

import contextlib
import hashlib
import os
import re
import uuid
from pathlib import Path

from ..model.common.errors import InputError, present
from ..model.common.language import tr
from .outcome import Outcome

_OURS = re.compile(r"case-\d+\.(npz|part)")


class WorkFolder:
    """Each study has a folder of its own within `path`. With no path, nothing is saved."""

    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        self._root = Path(path) if path else None
        self._own: Path | None = None
        self._family = ""

    def check(self) -> None:
        """Fail now, not after the first case, if nothing can be saved here."""
        if self._root:
            try:
                self._root.mkdir(parents=True, exist_ok=True)
                # Not `tempfile`, which on Windows tries name after name for hours when refused.
                trial = self._root / f"pit-study-{uuid.uuid4().hex}.part"
                trial.touch()
                trial.unlink()
            except OSError as error:
                raise self._unwritable(error) from None

    def open(self, names: str, fingerprint: str) -> bool:
        """Choose the study by what its files are called and by all that decides its results.

        Returns whether cases are left from when the same files held something else.
        """
        self._family = f"pit-study-{hashlib.sha256(os.fsencode(names)).hexdigest()[:8]}-"
        self._own = self._root and self._root / f"{self._family}{fingerprint[:24]}"
        return any(folder != self._own for folder in self._folders())

    def load(self, number: int) -> Outcome | None:
        if self._own is None:
            return None
        try:
            return Outcome.unpacked(self._file(number).read_bytes())
        except Exception:  # missing, or damaged in any way: the case is run again
            return None

    def save(self, number: int, packed: bytes) -> None:
        if self._own is None:
            return
        draft = self._file(number).with_suffix(".part")
        try:
            self._own.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.write(packed)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(self._file(number))
        except OSError as error:
            raise self._unwritable(error) from None

    def clear(self) -> None:
        """Remove this study's cases, the outdated ones too, once its results are safe elsewhere."""
        for folder in self._folders():
            with contextlib.suppress(OSError):
                for file in folder.iterdir():
                    if _OURS.fullmatch(file.name):
                        file.unlink()
                folder.rmdir()

    def _folders(self) -> list[Path]:
        return list(self._own.parent.glob(f"{self._family}*")) if self._own else []

    def _file(self, number: int) -> Path:
        return present(self._own) / f"case-{number:05}.npz"

    def _unwritable(self, error: OSError) -> InputError:
        return InputError(
            tr(
                "Finished cases cannot be saved in the work folder {folder} ({reason}). Choose a "
                "folder that can be written to.",
                folder=self._root,
                reason=error.strerror or error,
            )
        )
