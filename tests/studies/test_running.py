"""Whole studies, on real Dask workers."""

import os
import socket
import subprocess
import sys
from contextlib import ExitStack

import geopandas as gpd
import numpy as np
import pandas as pd
import psutil
import pytest
import shapely
from distributed import Client, Event
from pandas.testing import assert_frame_equal
from study_support import SAMPLE, Listener, blocks, scenario

from pit_scheduler.solver import VERSION, InputError, SchedulerError, schedule, study
from pit_scheduler.solver.model.common.errors import CancelledError
from pit_scheduler.solver.studies import cluster as cluster_module
from pit_scheduler.solver.studies import running
from pit_scheduler.solver.studies.worker import run_case

CASES = [(price, grade) for price in (6500, 8000, 9500) for grade in ("cu_01", "cu_02")]


def nodes():
    """The scheduler and the workers that a study has started, in that order."""
    children = sorted(psutil.Process().children(), key=lambda p: (p.create_time(), p.pid))
    return [p for p in children if p.status() != "zombie" and "node.py" in " ".join(p.cmdline())]


@pytest.fixture(scope="module")
def alone():
    return study(blocks(), scenario(), effort=0, workers=1)


@pytest.fixture(scope="module")
def base_plan():
    return schedule(blocks(), scenario(), effort=0).blocks


def single(price, grade):
    document = scenario(None)
    document["metals"]["cu"] |= {"price": price, "grade": grade}
    return schedule(blocks(), document, effort=0)


def worth(plan, price, grade):
    """The sample's economics, by hand."""
    plan = plan[plan["period"].notna()]
    copper = plan[grade] / 100 * 0.88 * (price - 1100)
    gold = plan["au"] / 31.1034768 * 0.65 * (1800 - 20)
    per_tonne = (plan["destination"] == "mill") * (copper + gold - 14) - 2.5
    return float((per_tonne * plan["tonnes"] / 1.1 ** plan["period"].astype(float)).sum())


def test_each_case_is_a_single_run_or_the_better_base_plan(alone, base_plan):
    table, periods = alone.cases, []
    assert list(table["case"]) == [1, 2, 3, 4, 5, 6]
    assert list(zip(table["metals.cu.price"], table["metals.cu.grade"], strict=True)) == CASES
    for row, case in zip(table.itertuples(), CASES, strict=True):
        own, unchanged = single(*case), worth(base_plan, *case)
        assert row.base_plan_npv == pytest.approx(unchanged, rel=1e-12)
        assert row.base_plan_violations == 0
        assert row.npv == pytest.approx(max(own.npv, unchanged), rel=1e-12)
        assert row.upper_bound == own.upper_bound
        plan = base_plan if row.keeps_base_plan else own.blocks
        assert worth(plan, *case) == pytest.approx(row.npv, rel=1e-12)
        assert row.tonnes_mined == pytest.approx(plan["tonnes"][plan["period"].notna()].sum())
        assert row.life == plan["period"].max()
        periods.append(plan["period"].astype(float))
    periods = pd.concat(periods, axis=1)
    assert alone.blocks["mined_share"].between(0.1, 0.9).sum() > 0
    assert np.allclose(alone.blocks["mined_share"], periods.notna().mean(axis=1))
    # With fewer than ten cases, P10 is the earliest and P90 the latest.
    for name, expected in (
        ("period_early", periods.min(axis=1)),
        ("period_late", periods.max(axis=1)),
    ):
        assert np.array_equal(alone.blocks[name].astype(float), expected, equal_nan=True)


def test_two_workers_give_the_same_from_inside_qgis_and_on_loopback(alone, monkeypatch, capfd):
    monkeypatch.setattr(sys, "executable", "/usr/bin/qgis")
    listening = set()

    def look(count):
        for process in nodes():
            listening.update(c.laddr.ip for c in process.net_connections() if c.status == "LISTEN")

    result = study(blocks(), scenario(), effort=0, workers=2, feedback=Listener(look))
    assert_frame_equal(result.cases, alone.cases, check_exact=True)
    assert_frame_equal(result.blocks, alone.blocks, check_exact=True)
    assert listening == {"127.0.0.1"}
    assert nodes() == []
    assert capfd.readouterr() == ("", "")


def test_a_cancelled_study_goes_on_and_outlives_its_only_worker(alone, tmp_path):
    (tmp_path / "notes.txt").write_text("the user's own")
    given = {"effort": 0, "workers": 1, "work_folder": tmp_path}
    with pytest.raises(CancelledError):
        study(blocks(), scenario(), **given, feedback=Listener(lambda count: count == 3))
    assert nodes() == []
    saved = sorted(tmp_path.glob("*/case-*.npz"))
    assert len(saved) == 1 + 3  # and the base
    saved[-1].write_bytes(saved[-1].read_bytes()[:-40])

    regraded = blocks()
    regraded.loc[7, "cu_02"] += 0.001
    dearer = scenario()
    dearer["mining"]["cost"] += 0.01
    for frame, document, seed in [
        (regraded, scenario(), 0),
        (blocks(), dearer, 0),
        (blocks(), scenario(), 1),
    ]:
        heard = Listener()
        heard.cancelled = lambda heard=heard: "Scheduling the base scenario." in heard.infos
        with pytest.raises(CancelledError):
            study(frame, document, **given, seed=seed, feedback=heard)
        assert any("are not used" in line for line in heard.infos)

    heard = Listener(lambda count: count == 1 and nodes()[-1].kill())
    result = study(blocks(), scenario(), **given, feedback=heard)
    assert "Finished cases taken from the work folder: 2." in heard.infos
    assert heard.cases == 4
    assert_frame_equal(result.cases, alone.cases, check_exact=True)
    assert_frame_equal(result.blocks, alone.blocks, check_exact=True)
    assert [file.name for file in tmp_path.iterdir()] == ["notes.txt"]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """Dask's own commands. The scheduler lacks the package, and the workers lack QGIS."""
    folder = tmp_path_factory.mktemp("cluster")
    (folder / "qgis.py").write_text("raise ImportError('no QGIS here')")
    shared = ["--scheduler-file", "address.json", "--host", "127.0.0.1", "--no-dashboard"]
    shared += ["--dashboard-address", "127.0.0.1:0"]
    with ExitStack() as stack:

        def start(*words, path=""):
            process = subprocess.Popen(
                [sys.executable, "-m", "dask", *words, *shared],
                cwd=folder,
                env=os.environ | {"PYTHONPATH": path},
                stderr=subprocess.DEVNULL,
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        start("scheduler", "--port", "0")
        path = os.pathsep.join([str(folder), os.environ["QGIS_PLUGINPATH"]])
        words = ("worker", "--no-nanny", "--nthreads", "1", "--local-directory", str(folder))
        workers = [start(*words, path=path) for _ in range(2)]
        client = Client(scheduler_file=folder / "address.json", set_as_default=False, timeout=90)
        stack.callback(client.close)
        client.wait_for_workers(2, timeout=90)
        yield client, workers


def test_a_worker_of_another_version_is_named(cluster):
    client, _ = cluster
    odd = min(client.nthreads())

    def pretend(version):
        import pit_scheduler.solver.model.version as module

        module.VERSION = version

    client.run(pretend, "0.0.1", workers=[odd])
    try:
        with pytest.raises(SchedulerError, match=rf"{odd} has Pit Scheduler 0\.0\.1, but this is"):
            study(blocks(), scenario(), effort=0, scheduler=client.scheduler.address)
    finally:
        client.run(pretend, VERSION, workers=[odd])
    # One that joins later is caught by the case itself.
    assert run_case("0.0.1", "study", "", None) == VERSION


def test_a_case_hears_that_nobody_waits_for_it(cluster):
    client, _ = cluster

    def case():
        import time

        from distributed import Event

        from pit_scheduler.solver.studies.worker import _abandoned

        abandoned = _abandoned()
        assert not abandoned()
        Event("started").set()
        while not abandoned():
            time.sleep(0.01)
        Event("stopped").set()

    future = client.submit(case)
    assert Event("started", client).wait(90)
    future.release()
    assert Event("stopped", client).wait(90)


def test_ground_fill_and_failures_on_a_cluster(cluster, monkeypatch):
    frame = blocks().query("cu > 0.15").reset_index(drop=True)
    frame["bad"] = frame["cu"].where(frame.index != 4, -1)
    frame = gpd.GeoDataFrame(frame, geometry=gpd.points_from_xy(frame.x, frame.y), crs=32719)
    top, east = frame["z"].max() + SAMPLE.grid.size[2], frame["x"].max()
    given = {
        "effort": 0,
        "topography": lambda x, y: top - (x - east + 400) / 20,
        "keep_out": gpd.GeoSeries([shapely.box(east + 60, 0, east + 9000, 1e7)], crs=32719),
    }
    varied = {
        "metals.cu.grade": ["cu_01", "bad"],
        "slope.angle": [45, 25],
        "plants.mill.minimum": [0, 1e12],
    }
    document = scenario(varied)
    document["blocks"]["fill_density"] = 2.2
    del document["plants"]["mill"]["capacity"]
    sent, submit = [], Client.submit

    def noting(client, function, *arguments, **options):
        if "workers" in options and arguments[-1] is not None:
            sent.append(options["workers"][0])
        return submit(client, function, *arguments, **options)

    monkeypatch.setattr(Client, "submit", noting)
    result = study(frame, document, **given, scheduler=cluster[0].scheduler.address)
    assert sorted(sent) == sorted(cluster[0].nthreads())  # the model, once to each

    table = result.cases
    assert list(table["npv"].notna()) == [True, False, True] + [False] * 5
    assert table["error"][[1, 3]].str.contains("minimum", case=False).all()
    assert table["error"][4:].str.contains("row 5").all()
    assert (table["base_plan_violations"][1:4] > 0).all()
    assert any("6 of 8" in warning for warning in result.warnings)

    fill = set()
    document["metals"]["cu"]["grade"] = "cu_01"
    for row, angle in ((0, 45), (2, 25)):
        document["slope"]["angle"] = angle
        own = schedule(frame, document, **given)
        assert table["upper_bound"][row] == own.upper_bound
        plan = own.blocks
        if table["keeps_base_plan"][row]:
            document["metals"]["cu"]["grade"] = "cu"
            plan = schedule(frame, document, **given).blocks
            document["metals"]["cu"]["grade"] = "cu_01"
        else:
            assert table["npv"][row] == pytest.approx(own.npv, rel=1e-12)
        fill |= set(plan[len(frame) :][["x", "y", "z"]].itertuples(index=False))
    assert fill
    assert set(result.blocks[len(frame) :][["x", "y", "z"]].itertuples(index=False)) == fill
    assert list(result.blocks["fill"]) == [0] * len(frame) + [1] * len(fill)
    assert "row 5" in result.report()


def test_a_cluster_gives_the_same_when_a_worker_is_killed_midway(alone, cluster):
    client, workers = cluster
    heard = Listener(lambda count: count == 1 and workers[0].kill())
    result = study(
        blocks(), scenario(), effort=0, scheduler=client.scheduler.address, feedback=heard
    )
    assert len(client.nthreads()) == 1
    assert_frame_equal(result.cases, alone.cases, check_exact=True)
    assert_frame_equal(result.blocks, alone.blocks, check_exact=True)


def test_a_case_that_kills_its_workers_is_given_up(monkeypatch):
    monkeypatch.setattr(cluster_module, "_MOST_DEATHS", 2)
    tried = []

    def deadly_order(number):
        tried.append(number)
        nodes()[-1].kill()
        return ""

    with cluster_module.Cluster(None, 1, Listener()) as local:
        ((number, answer),) = local.run((b"",), [7], deadly_order)
    assert (number, type(answer), tried) == (7, cluster_module.WorkerDiedError, [7, 7])


def test_an_address_where_nothing_answers(monkeypatch):
    monkeypatch.setattr(cluster_module, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(InputError, match=f"No Dask scheduler answers at {address}"):
            study(blocks(), scenario(), scheduler=address)


@pytest.mark.parametrize(
    ("varied", "given", "words"),
    [
        ({"metals.cu.grade": ["cu_01", "cu_77"]}, {}, '"cu_77" for metals.cu.grade.*cu_02'),
        ({"plants.mill.recovery.cu": [80, 90, 130]}, {}, "case 3.*recovery"),
        ({"mining.cost": [2]}, {"workers": 0}, "workers must be"),
        ({"mining.cost": [2]}, {"work_folder": __file__}, "work folder"),
    ],
)
def test_bad_input_stops_the_study_before_any_case(varied, given, words):
    heard = Listener()
    with pytest.raises(InputError, match=words):
        study(blocks(), scenario(varied), **given, feedback=heard)
    assert "Scheduling the base scenario." not in heard.infos


def test_in_qgis_on_macos_a_study_needs_no_other_process(alone, tmp_path, monkeypatch):
    monkeypatch.setattr(running, "in_macos_app", lambda: True)
    monkeypatch.setattr(cluster_module, "LocalCluster", None)
    settings = {"effort": 0, "workers": 2, "work_folder": tmp_path}
    with pytest.raises(CancelledError):
        study(blocks(), scenario(), feedback=Listener(lambda count: count == 2), **settings)
    listener = Listener()
    resumed = study(blocks(), scenario(), feedback=listener, **settings)
    assert 0 < listener.cases <= 4
    assert_frame_equal(resumed.cases, alone.cases)
    assert_frame_equal(resumed.blocks, alone.blocks)
