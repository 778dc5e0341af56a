"""Builds the plugin's zip, and refuses one that the official plugin repository would refuse."""

import argparse
import configparser
import logging
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "pit_scheduler"
TOP_FILES = ("__init__.py", "metadata.txt", "LICENSE", "icon.png", "icon.svg")
FOLDERS = ("algorithms", "provider", "solver", "i18n", "docs")
PICTURES = (".png", ".jpg")
MOST_BYTES = 25_000_000
TO_INSTALL = ("name", "qgisMinimumVersion", "description", "about", "version", "author", "icon")
TO_PUBLISH = ("email", "repository", "tracker", "homepage")


class PackageError(Exception):
    pass


def contents(root: Path) -> dict[str, bytes]:
    paths = [root / name for name in (*TOP_FILES, "README.md")]
    paths += sorted(path for folder in FOLDERS for path in (root / folder).rglob("*"))
    names = (path.relative_to(root) for path in paths if path.is_file())
    return {
        name.as_posix(): (root / name).read_bytes()
        for name in names
        if not any(part.startswith(".") or part == "__pycache__" for part in name.parts)
    }


def metadata(files: dict[str, bytes]) -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read_string(files["metadata.txt"].decode())
    return parser["general"]


def broken_rules(files: dict[str, bytes]) -> Iterator[str]:
    yield from (f"{name} is missing" for name in TOP_FILES if name not in files)
    if "metadata.txt" in files:
        fields = metadata(files)
        yield from (f"metadata.txt has no {key}" for key in TO_INSTALL if not fields.get(key))
    if sum(map(len, files.values())) > MOST_BYTES:
        yield f"the files hold more than {MOST_BYTES:,} bytes"
    for name, content in files.items():
        if b"\0" in content and not name.endswith(PICTURES):
            yield f"{name} is a binary"


def scan(files: dict[str, bytes]) -> list[str]:
    """What Bandit, the repository's security scan, objects to at any severity."""
    for name in ("bandit", "stevedore"):  # they talk of optional parts that are not needed
        logging.getLogger(name).setLevel(logging.CRITICAL)
    from bandit.core.config import BanditConfig
    from bandit.core.manager import BanditManager

    with tempfile.TemporaryDirectory() as scratch:
        paths = {Path(scratch, name): files[name] for name in files if name.endswith(".py")}
        for path, content in paths.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        bandit = BanditManager(BanditConfig(), "file", quiet=True)
        bandit.discover_files(list(map(str, paths)))
        bandit.run_tests()
        found = [(i.fname, f":{i.lineno} {i.test_id}", i.text) for i in bandit.get_issue_list()]
        found += [(path, " was not scanned", reason) for path, reason in bandit.skipped]
    return [f"{Path(p).relative_to(scratch).as_posix()}{what}: {why}" for p, what, why in found]


def build(folder: Path, root: Path = ROOT) -> Path:
    files = contents(root)
    if faults := list(broken_rules(files)):
        raise PackageError("\n".join(faults))
    folder.mkdir(parents=True, exist_ok=True)
    # QGIS takes the plugin's name from the zip's one top folder.
    path = folder / f"{PACKAGE}-{metadata(files)['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            # One date and mode for every file, so the same source gives the same zip.
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


def main() -> str | None:
    parser = argparse.ArgumentParser(prog="scripts/package", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist")
    folder = parser.parse_args().folder
    if findings := scan(contents(ROOT)):
        return "\n".join(["The plugin repository's scan would flag these:", *findings])
    try:
        print(build(folder))
    except (PackageError, OSError) as error:
        return str(error)
    fields = metadata(contents(ROOT))
    if empty := ", ".join(key for key in TO_PUBLISH if not fields.get(key)):
        print(f"It installs as it is. To publish it, give metadata.txt: {empty}.", file=sys.stderr)
    return None


if __name__ == "__main__":
    sys.exit(main())
