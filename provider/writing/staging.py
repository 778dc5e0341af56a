"""Replaces a file and its companions so that, at every moment, the old or the new ones are whole.

The new files are written in a hidden folder beside the target, which holds:

    new/        the files that are to go into place
    previous/   second names (hard links) of those that they replace
    plan.json   the names concerned, for a later run if this one is killed
    current     a link to `previous` or `new`, while several files change together

One file changes by one rename. Several, as of a shapefile, first become links through `current`,
which then turns in one rename. Where there are no such links, as on Windows, the main file is taken
away first and put in last, so that a mixture of old and new can never be opened.
"""

import filecmp
import gc
import json
import os
import re
import shutil
import uuid
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from pathlib import Path

from .file_locks import PREFIX, try_lock

ON_WINDOWS = os.name == "nt"

# What a file has beside it that would be taken to describe its successor.
_OF_SQLITE = ("{name}-wal", "{name}-shm", "{name}-journal")
_COMPANIONS = {
    ".shp": ("{stem}.prj", "{stem}.qpj", "{stem}.qix", "{stem}.sbn", "{stem}.sbx"),
    ".csv": ("{stem}.csvt",),
    ".gml": ("{stem}.gfs",),
    ".gpkg": _OF_SQLITE,
    ".sqlite": _OF_SQLITE,
    ".tif": ("{name}.aux.xml", "{name}.ovr"),
    ".tiff": ("{name}.aux.xml", "{name}.ovr"),
}
_OURS = re.compile(re.escape(PREFIX) + r"[0-9a-f]{8}(\.lock)?")
_STALE_SECONDS = 7 * 24 * 3600  # longer than any run
_SPARE_BYTES = 1 << 16

Closing = Callable[[], AbstractContextManager[None]]


class Staging:
    """The hidden folder for one target. Its methods raise OSError."""

    def __init__(self, path: Path) -> None:
        self.target = real_path(path)
        lock = None
        while lock is None:  # the lock comes first, or another run would take the folder for stale
            # Not `tempfile`'s: on Windows its files would keep permissions that shut others out.
            self._folder = self.target.with_name(f"{PREFIX}{uuid.uuid4().hex[:8]}")
            lock = try_lock(self._folder.with_suffix(".lock"), _STALE_SECONDS)
        self._lock = lock
        self.file = self._folder / "new" / self.target.name  # where to write
        try:
            for folder in (self._folder, self.file.parent, self._folder / "previous"):
                folder.mkdir()
        except OSError:
            self.close()
            raise

    def close(self) -> None:
        with suppress(OSError):  # a folder that cannot be cleared now is left to a later run
            _clear(self._folder)
        self._lock.unlock()

    def check_size(self) -> None:
        """Before the target is changed in place: under a limit on the size of files that it already
        exceeds, SQLite could neither finish a transaction nor undo it."""
        with (self._folder / "size").open("wb") as file:
            file.truncate(self.target.stat().st_size)

    @contextmanager
    def in_place(self, *, update: bool = False, closed: Closing = nullcontext) -> Iterator[None]:
        """Put the files into place; the earlier ones come back if the block fails.

        An `update` keeps the target's companions. Files are renamed only within `closed()`.
        """
        folder, target = self._folder, self.target
        names = {file.name for file in self.file.parent.iterdir()}
        for name in names:
            _flush(self.file.with_name(name))
        if not update:
            patterns = _COMPANIONS.get(target.suffix.lower(), ())
            names |= {pattern.format(stem=target.stem, name=target.name) for pattern in patterns}
        changed = [n for n in sorted(names) if _differ(target.with_name(n), self.file.with_name(n))]
        if len(changed) != 1:
            changed = [*(name for name in changed if name != target.name), target.name]
        plan = {name: target.with_name(name).is_file() for name in changed}
        for name in filter(plan.get, changed):
            _keep(target.with_name(name), folder / "previous" / name, self.file.with_name(name))
        with (folder / "plan.json").open("w", encoding="utf-8") as file:
            json.dump(plan, file)
            file.flush()
            os.fsync(file.fileno())
        try:
            with closed():
                _switch(folder, changed)
            yield
        except BaseException:
            with closed():
                _restore(folder, plan)
            raise


def real_path(path: Path) -> Path:
    """The file that `path` leads to, once what killed runs left beside it is cleared."""
    clear_stale(path.parent)
    real = path.resolve()
    if real.parent != path.parent:
        clear_stale(real.parent)
    return real


def check_replaceable(path: Path) -> None:
    """Windows renames no file that a program has open, even one that it lets others write to."""
    endings = (".shx", ".dbf") if path.suffix.lower() == ".shp" else ()
    for file in filter(Path.exists, (path, *map(path.with_suffix, endings))):
        os.rename(file, file)  # to its own name, so that it is never missing


def clear_stale(parent: Path) -> None:
    """Remove the hidden folders and locks of runs that are no longer alive."""
    with suppress(OSError):
        found = {name.removesuffix(".lock") for name in filter(_OURS.fullmatch, os.listdir(parent))}
        for folder in map(parent.joinpath, found):
            with suppress(OSError, ValueError):
                if lock := try_lock(folder.with_suffix(".lock"), _STALE_SECONDS):
                    try:
                        _clear(folder)
                    finally:
                        lock.unlock()


def _clear(folder: Path) -> None:
    """Remove a hidden folder, after mending whatever still depends on it."""
    if folder.is_symlink() or not folder.is_dir():
        return
    plan: dict[str, bool] = {}
    with suppress(FileNotFoundError, ValueError):  # then nothing had been moved yet
        plan = json.loads((folder / "plan.json").read_text(encoding="utf-8"))
    plan = {name: existed for name, existed in plan.items() if Path(name).name == name}
    for name in plan:
        if _is_link_into(folder, name):
            _put(folder / "current" / name, folder.with_name(name))
    main = next(reversed(plan), None)
    if len(plan) > 1 and main and not folder.with_name(main).exists():
        _restore(folder, plan)
    (folder / "plan.json").unlink(missing_ok=True)
    shutil.rmtree(folder, ignore_errors=True)
    if folder.exists():  # Windows keeps a file for as long as a dropped writer has it open
        gc.collect()
        shutil.rmtree(folder, ignore_errors=True)


def _switch(folder: Path, names: list[str]) -> None:
    """The main file is the last of `names`."""
    if len(names) > 1:
        if _start_linking(folder):
            for name in names:
                _link(folder, f"{folder.name}/current/{name}", folder.with_name(name))
            _link(folder, "new", folder / "current")
        else:
            folder.with_name(names[-1]).unlink(missing_ok=True)
    for name in names:
        _put(folder / "new" / name, folder.with_name(name))


def _restore(folder: Path, plan: dict[str, bool]) -> None:
    """It needs no free space, and can be taken up again if it is interrupted."""
    changed = [
        name
        for name, existed in plan.items()
        if ((folder / "previous" / name).exists() or not existed)  # else it is back already
        and (
            _is_link_into(folder, name)
            or _differ(folder.with_name(name), folder / "previous" / name)
        )
    ]
    if len(plan) > 1 and changed:
        main = next(reversed(plan))
        folder.with_name(main).unlink(missing_ok=True)
        changed = [*(name for name in changed if name != main), main]
    for name in changed:
        _put(folder / "previous" / name, folder.with_name(name))


def _start_linking(folder: Path) -> bool:
    """False where the system or the disk has no symbolic links."""
    if not ON_WINDOWS:
        with suppress(OSError):
            (folder / "current").symlink_to("previous")
    return (folder / "current").is_symlink()


def _link(folder: Path, leads_to: str, link: Path) -> None:
    """Make `link` a symbolic link in one step, whatever it was."""
    (folder / "link").symlink_to(leads_to)
    (folder / "link").replace(link)


def _is_link_into(folder: Path, name: str) -> bool:
    file = folder.with_name(name)
    return file.is_symlink() and file.readlink().parts[0] == folder.name


def _put(source: Path, place: Path) -> None:
    """Move a file; where there is none, `place` is to have none either."""
    if source.exists():
        source.replace(place)
    else:
        place.unlink(missing_ok=True)


def _differ(first: Path, second: Path) -> bool:
    if first.is_file() and second.is_file():
        filecmp.clear_cache()  # it would trust a size and a time
        return not filecmp.cmp(first, second, shallow=False)
    return first.is_file() or second.exists()


def _keep(file: Path, kept: Path, successor: Path) -> None:
    """Give a file a second name, and hand its permissions on."""
    try:
        os.link(file.resolve(), kept)
    except OSError:  # such as on a memory stick
        shutil.copy2(file, kept)
        _flush(kept)
    with suppress(OSError):
        shutil.copymode(file, successor)
        if hasattr(os, "chown"):
            os.chown(successor, -1, file.stat().st_gid)
            os.chown(successor, file.stat().st_uid, -1)


def _flush(path: Path) -> None:
    """Onto the disk. Some of GDAL's and Qt's writers say nothing of a full one, so it is tried."""
    if not path.is_file():
        return
    size = path.stat().st_size
    with path.open("ab") as file:
        file.write(os.urandom(_SPARE_BYTES))  # zeros might take no space
        file.flush()
        file.truncate(size)
        os.fsync(file.fileno())
