"""Runs that are killed, run out of disk, meet another run, or find their input changed.

A run to be killed is a fork of this process, so that QGIS need not start again.
"""

import itertools
import os
import resource
import shutil
import signal
import sqlite3
import sys
import threading
import traceback
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import pytest
import tiny_mine as tiny
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis_support import Log, column, failure, memory_layer, open_layer, rows, run, saved

from pit_scheduler.provider.writing import outputs, staging
from pit_scheduler.provider.writing.file_locks import locked
from pit_scheduler.solver import planning
from pit_scheduler.solver.model.common.feedback import SilentFeedback

pytestmark = [
    pytest.mark.usefixtures("qgis_new_project"),
    pytest.mark.filterwarnings("ignore:.*use of fork"),
]
CHANGES = {"os.rename", "os.remove", "os.link", "os.symlink", "os.truncate"}
FAILED = 3


@pytest.fixture
def scenario(tmp_path):
    return tiny.scenario_file(tmp_path)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


def blocks(**more):
    return memory_layer("PointZ", tiny.table(**more), tiny.points())


def start(work):
    """The id of a process that does the work, and exits with 0 or FAILED."""
    if process := os.fork():
        return process
    status = FAILED
    try:
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(300)
        work()
        status = 0
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(status)


def ended(process):
    return os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])


def die_at_step(step):
    """From now on, count what Python does to files; before that step, be killed."""
    steps = itertools.count()

    def hook(event, _):
        if event in CHANGES and next(steps) == step:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.addaudithook(hook)


def limit_files(size, deadly):
    """A write beyond that size fails, as on a full disk; or it kills, deep inside any library."""
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL if deadly else signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def visible(folder):
    shown = (path for path in folder.iterdir() if path.is_file())
    return {path.name: path.read_bytes() for path in shown if not path.name.startswith(".")}


def hidden(folder):
    return sorted(path.name for path in folder.iterdir() if path.name.startswith("."))


def contents(path):
    """Of every layer but the styles, as a program that only reads finds them."""
    dataset = ogr.Open(str(path))
    assert dataset is not None
    layers = (layer for layer in dataset if layer.GetName() != "layer_styles")
    return {layer.GetName(): [row.ExportToJson() for row in layer] for layer in layers}


OLD_SET = {"a.shp": b"old shapes", "a.dbf": b"old rows", "a.prj": b"old crs", "a.cpg": b"same"}
NEW_SET = {"a.shp": b"new shapes", "a.dbf": b"new rows", "a.shx": b"new index", "a.cpg": b"same"}


@pytest.mark.parametrize("undone", [False, True])
@pytest.mark.parametrize("windows", [False, True])
@pytest.mark.parametrize(
    ("old", "new"), [({"a.html": b"old"}, {"a.html": b"new"}), (OLD_SET, NEW_SET)]
)
def test_files_are_whole_after_a_kill_at_every_step(old, new, windows, undone, folder, monkeypatch):
    monkeypatch.setattr(staging, "ON_WINDOWS", windows)
    main = next(iter(new))

    def replace(step):
        die_at_step(step)
        with closing(staging.Staging(folder / main)) as staged:
            for name, content in new.items():
                staged.file.with_name(name).write_bytes(content)
            with suppress(KeyError), staged.in_place():
                if undone:
                    raise KeyError

    for step in itertools.count():
        for file in folder.iterdir():
            file.unlink()
        for name, content in old.items():
            (folder / name).write_bytes(content)
        status = ended(start(partial(replace, step)))
        if status == 0:
            break
        assert status == -signal.SIGKILL
        left = visible(folder)
        # With no links to turn, several files pass through a state that no program can open.
        assert left in (old, new) or (len(new) > 1 and (windows or undone) and main not in left)
        staging.clear_stale(folder)
        assert visible(folder) == (left if main in left else old)
        assert not hidden(folder) and not any(file.is_symlink() for file in folder.iterdir())
    assert step > 2
    assert visible(folder) == (old if undone else new) and not hidden(folder)


def long_blocks(word):
    """Large enough for a limit to fall inside any file, and not to be packed to nothing."""
    return blocks(note=lambda row: word + "".join(f"{(row + 7) ** n % 9973:x}" for n in range(60)))


@pytest.mark.parametrize(
    "ending", [".gpkg", ".shp", ".csv", ".geojson", ".fgb", ".xlsx", ".sqlite"]
)
@pytest.mark.gdal_errors
def test_an_earlier_output_outlives_a_kill_and_a_full_disk(ending, scenario, folder):
    path = folder / f"values{ending}"
    run("blockvalues", INPUT=long_blocks("old"), SCENARIO=scenario, OUTPUT=path)
    before, size, newer = (
        visible(folder),
        max(map(len, visible(folder).values())),
        long_blocks("new"),
    )

    def again(limit, deadly):
        limit_files(limit, deadly)
        message = failure("blockvalues", INPUT=newer, SCENARIO=scenario, OUTPUT=path)
        assert "OUTPUT" in message and "cannot be written" in message

    assert ended(start(lambda: again(size // 2, True))) == -signal.SIGXFSZ
    assert visible(folder) == before and hidden(folder)
    assert ended(start(lambda: again(size - 1000, False))) == 0
    assert visible(folder) == before and not hidden(folder)


@pytest.mark.parametrize("deadly", [True, False])
def test_a_geopackage_outlives_a_commit_that_stops_halfway(deadly, scenario, folder):
    path = folder / "mine.gpkg"
    saved(long_blocks("other"), path, "roads")
    run("blockvalues", INPUT=blocks(), SCENARIO=scenario, OUTPUT=path)
    (folder / "run.toml").write_text("earlier")
    before, commit = contents(path), outputs.Outputs.commit

    def limited(self):
        limit_files(path.stat().st_size + 4096, deadly)
        return commit(self)

    def again():
        outputs.Outputs.commit = limited
        names = {"OUTPUT": f"{path}|layername=plan", "OUTPUT_SCENARIO": folder / "run.toml"}
        message = failure(
            "schedule", INPUT=long_blocks("new"), SCENARIO=scenario, EFFORT=0, **names
        )
        assert "cannot be written" in message

    assert ended(start(again)) == (-signal.SIGXFSZ if deadly else 0)
    assert (folder / "mine.gpkg-journal").exists() == deadly
    assert deadly or (folder / "run.toml").read_text() == "earlier"
    assert run("ultimatepit", INPUT=f"{path}|layername=mine")["VALUE"] == pytest.approx(tiny.VALUE)
    assert contents(path) == before


@pytest.mark.parametrize("ending", [".csv", ".shp", ".geojson", ".xlsx", ".sqlite", ".gpkg"])
@pytest.mark.gdal_errors
def test_an_input_outlives_a_kill_and_a_full_disk(ending, scenario, folder):
    path = saved(long_blocks("rock"), folder / f"blocks{ending}")
    path.chmod(0o640)
    update = {"INPUT": path, "SCENARIO": scenario, "EFFORT": 0, "UPDATE_INPUT": True}
    before, size = contents(path), max(map(len, visible(folder).values()))
    commit = outputs.Outputs.commit

    def again(limit, deadly):
        outputs.Outputs.commit = lambda self: limit_files(limit, deadly) or commit(self)
        assert "is left as it was" in failure("schedule", **update)

    limit = 20_000 if ending == ".gpkg" else size + 100  # within its journal, or the new fields
    assert ended(start(lambda: again(limit, True))) == -signal.SIGXFSZ
    assert contents(path) == before
    assert ended(start(lambda: again(limit, False))) == 0
    assert contents(path) == before
    run("schedule", **update)
    assert int(column(path, "period")[tiny.ORE]) == 2
    assert path.stat().st_mode & 0o777 == 0o640 and not hidden(folder)


def during_the_run(monkeypatch, action):
    solve = planning.run_schedule

    def interrupted(*arguments):
        action()
        return solve(*arguments)

    monkeypatch.setattr(planning, "run_schedule", interrupted)


@pytest.mark.parametrize("ending", [".csv", ".shp", ".geojson", ".gpkg"])
def test_an_input_that_was_sorted_during_the_run_is_refused(
    ending, scenario, folder, tmp_path, monkeypatch
):
    # GeoJSON would number its rows by a field named id, wherever they stand.
    records = [{name: row[name] for name in row if name != "id"} for row in tiny.table()]
    path = saved(memory_layer("PointZ", records, tiny.points()), folder / f"blocks{ending}")
    upended = memory_layer("PointZ", records[::-1], tiny.points()[::-1])
    (tmp_path / "sorted").mkdir()
    after = contents(saved(upended, tmp_path / "sorted" / path.name))

    def sort():
        if ending != ".gpkg":
            shutil.copytree(tmp_path / "sorted", folder, dirs_exist_ok=True)
            return
        dataset, source = ogr.Open(str(path), 1), ogr.Open(str(tmp_path / "sorted" / path.name))
        for row in source.GetLayer(0):
            dataset.GetLayer(0).SetFeature(row)

    during_the_run(monkeypatch, sort)
    names = {"INPUT": path, "SCENARIO": scenario, "OUTPUT": folder / "plan.csv"}
    assert "changed during the run" in failure("schedule", **names, EFFORT=0, UPDATE_INPUT=True)
    assert contents(path) == after and not (folder / "plan.csv").exists()


@pytest.mark.parametrize("form", ["memory", "unsaved"])
def test_a_grade_that_was_edited_during_the_run_is_refused(form, scenario, folder, monkeypatch):
    layer = blocks() if form == "memory" else open_layer(saved(blocks(), folder / "blocks.gpkg"))

    def edit():
        layer.startEditing()
        layer.changeAttributeValue(1, layer.fields().lookupField("cu"), 9.0)
        assert form == "unsaved" or layer.commitChanges()

    during_the_run(monkeypatch, edit)
    message = failure("schedule", INPUT=layer, SCENARIO=scenario, EFFORT=0, UPDATE_INPUT=True)
    assert "changed during the run" in message and "period" not in layer.fields().names()
    layer.rollBack()


def test_another_layer_of_the_inputs_geopackage_may_change(scenario, folder, monkeypatch):
    source = saved(blocks(), folder / "mine.gpkg", "blocks")
    during_the_run(monkeypatch, lambda: saved(blocks(), folder / "mine.gpkg", "roads"))
    run("schedule", INPUT=source, SCENARIO=scenario, EFFORT=0, UPDATE_INPUT=True)
    assert column(source, "period")[tiny.ORE] == 2


@pytest.mark.parametrize("exists", [False, True])
def test_runs_that_end_together_keep_each_others_layers(exists, scenario, folder):
    path, layer = folder / "mine.gpkg", blocks()
    if exists:
        saved(layer, path, "roads")
    (arrived, arrive), (may_go, go), commit = os.pipe(), os.pipe(), outputs.Outputs.commit

    def together(self):
        os.write(arrive, b".")
        os.read(may_go, 1)
        return commit(self)

    def write(name):
        outputs.Outputs.commit = together
        log = Log()
        run("ultimatepit", log, INPUT=layer, SCENARIO=scenario, OUTPUT=f"{path}|layername={name}")
        assert "styles" not in "".join(log.warnings)

    processes = [start(lambda name=name: write(name)) for name in "abc"]
    os.close(arrive)
    for _ in processes:
        os.read(arrived, 1)
    os.write(go, b"...")
    assert list(map(ended, processes)) == [0, 0, 0]
    for end in (arrived, may_go, go):
        os.close(end)
    counts = {name: len(found) for name, found in contents(path).items()}
    assert counts == dict.fromkeys([*"abc", *["roads"] * exists], 75) and not hidden(folder)


def test_a_run_waits_for_a_program_that_is_writing(scenario, folder, monkeypatch):
    path = saved(blocks(), folder / "mine.gpkg")
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "1")
    with closing(sqlite3.connect(path, check_same_thread=False)) as other:
        other.execute("BEGIN IMMEDIATE")
        finish = threading.Timer(0.5, other.rollback)
        finish.start()
        done = run("blockvalues", INPUT=blocks(), SCENARIO=scenario, OUTPUT=f"{path}|layername=v")
        finish.join()
    assert len(rows(done["OUTPUT"])) == 75


def test_a_waiting_run_says_so_and_can_be_cancelled(scenario, folder):
    class Impatient(Log):
        def pushInfo(self, text):
            if "Waiting for another run" in text:
                self.cancel()

    with locked(folder / "v.csv", SilentFeedback()):
        names = {"INPUT": blocks(), "SCENARIO": scenario, "OUTPUT": folder / "v.csv"}
        assert "cancelled" in failure("blockvalues", log=Impatient(), **names)


def test_only_the_folders_of_dead_runs_are_cleared(scenario, folder):
    for name in (".pit-scheduler-0123abcd", ".pit-scheduler-notes"):
        (folder / name).mkdir()
        (folder / name / "plan.csv").write_text("half")
    with closing(staging.Staging(folder / "other.csv")) as living:
        living.file.write_text("under way")
        run("blockvalues", INPUT=blocks(), SCENARIO=scenario, OUTPUT=folder / "values.csv")
        assert living.file.read_text() == "under way"
    assert hidden(folder) == [".pit-scheduler-notes"]


@pytest.fixture
def windows(monkeypatch):
    """Windows's rule: a file that is open can be neither renamed nor replaced."""

    def strict(move):
        def checked_move(*paths):
            held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
            if held & set(map(str, paths)):
                raise PermissionError(13, "The file is in use")
            move(*paths)

        return checked_move

    monkeypatch.setattr(staging, "ON_WINDOWS", True)
    for name in ("rename", "replace"):
        monkeypatch.setattr(os, name, strict(getattr(os, name)))


@pytest.mark.usefixtures("windows")
@pytest.mark.parametrize("ending", [".shp", ".csv"])
def test_on_windows_a_loaded_output_is_refused_before_the_work(ending, scenario, folder):
    names = {"INPUT": blocks(), "SCENARIO": scenario, "OUTPUT": folder / f"values{ending}"}
    project, log = QgsProject.instance(), Log()
    shown = project.addMapLayer(open_layer(run("blockvalues", **names)["OUTPUT"])).id()
    assert "remove its layer from the project" in failure("blockvalues", log=log, **names)
    assert log.progress() == 0
    project.removeMapLayer(shown)
    run("blockvalues", **names)


@pytest.mark.usefixtures("windows")
def test_on_windows_a_loaded_geopackage_is_written_again(scenario, folder):
    names = {"SCENARIO": scenario, "OUTPUT": folder / "pit.gpkg"}
    shown = open_layer(run("ultimatepit", INPUT=blocks(), **names)["OUTPUT"])
    assert len(rows(shown)) == 75
    run("ultimatepit", INPUT=blocks(rock=lambda _: "new"), **names)
    assert set(column(folder / "pit.gpkg", "rock")) == {"new"}


@pytest.mark.usefixtures("windows")
@pytest.mark.parametrize("ending", [".shp", ".csv"])
@pytest.mark.gdal_errors
def test_on_windows_a_loaded_input_is_updated_and_stays_as_shown(ending, scenario, folder):
    layer = QgsProject.instance().addMapLayer(open_layer(saved(blocks(), folder / f"b{ending}")))
    layer.selectByIds([3, 4])
    layer.setFieldAlias(0, "Easting")
    if layer.isSpatial():
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32718"))
        layer.renderer().symbol().setOpacity(0.25)
    assert len(rows(layer)) == 75
    run("schedule", INPUT=layer, SCENARIO=scenario, EFFORT=0, UPDATE_INPUT=True)
    assert layer.isValid() and int(column(layer, "period")[tiny.ORE]) == 2
    assert (sorted(layer.selectedFeatureIds()), layer.attributeAlias(0)) == ([3, 4], "Easting")
    if layer.isSpatial():
        assert (layer.crs().authid(), layer.renderer().symbol().opacity()) == ("EPSG:32718", 0.25)
