import zipfile
from pathlib import Path

import plugin_zip
import pytest

from pit_scheduler.solver import VERSION

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def files():
    return plugin_zip.contents(ROOT)


def test_the_zip_holds_the_plugin_and_nothing_of_its_development(tmp_path):
    path = plugin_zip.build(tmp_path)
    assert path.name == f"pit_scheduler-{VERSION}.zip"
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"pit_scheduler"}
    top = {name.split("/")[1] for name in names}
    assert {"metadata.txt", "__init__.py", "LICENSE", "i18n"} <= top
    assert not top & {"tests", "benchmarks", "scripts", "conftest.py", ".git"}


def test_the_metadata_fits_the_plugin(files):
    fields = plugin_zip.metadata(files)
    assert fields["version"] == VERSION
    assert (fields["qgisMinimumVersion"], fields["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert fields["icon"] in files
    assert fields.getboolean("hasProcessingProvider")


@pytest.mark.parametrize(
    ("name", "content", "fault"),
    [
        ("solver/fast.so", b"\x7fELF\0", "solver/fast.so is a binary"),
        ("docs/big.png", b"0" * 25_000_000, "the files hold more than 25,000,000 bytes"),
    ],
    ids=["binary", "size"],
)
def test_what_the_repository_forbids_is_refused(files, name, content, fault):
    top = {name: files[name] for name in plugin_zip.TOP_FILES}
    assert list(plugin_zip.broken_rules(top | {name: content})) == [fault]


def test_the_plugin_passes_the_repositorys_scan(files):
    assert plugin_zip.scan(files) == []


@pytest.mark.parametrize(
    ("content", "finding"),
    [
        (b"from pickle import loads", "a/b.py:1 B403"),
        (b"\neval(text)", "a/b.py:2 B307"),
        (b'tr("Shell {shell}", shell=3)', "a/b.py:1 B604"),
        (b"assert ready", "a/b.py:1 B101"),
        (b"def", "a/b.py was not scanned"),
    ],
)
def test_what_the_scan_flags_gives_no_zip(files, content, finding, tmp_path, monkeypatch):
    top = {name: files[name] for name in plugin_zip.TOP_FILES}
    monkeypatch.setattr(plugin_zip, "contents", lambda _: top | {"a/b.py": content})
    monkeypatch.setattr("sys.argv", ["package", str(tmp_path)])
    assert finding in plugin_zip.main()
    assert not list(tmp_path.iterdir())
