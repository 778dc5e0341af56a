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
        ("a.py", b"from pickle import loads", "a.py:1 uses pickle"),
        ("a.py", b"\neval(text)", "a.py:2 uses eval"),
        ("a.py", b"run(line, shell=True)", "a.py:1 uses shell=True"),
        ("docs/big.png", b"0" * 25_000_000, "the files hold more than 25,000,000 bytes"),
    ],
    ids=["binary", "pickle", "eval", "shell", "size"],
)
def test_what_the_repository_forbids_is_refused(files, name, content, fault):
    top = {name: files[name] for name in plugin_zip.TOP_FILES}
    assert list(plugin_zip.broken_rules(top | {name: content})) == [fault]
