"""The pit in 3D: its data against the blocks, and its pictures in a real browser."""

import base64
import io
import os
import shutil
import subprocess
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.image import imread
from result_support import as_plan, checked, section

from pit_scheduler.solver.model.data.grid import Grid
from pit_scheduler.solver.results.reports.page import render
from pit_scheduler.solver.results.reports.pit_model import pit_model, surface, terrain

BLUE, ORANGE = (0, 114, 178), (230, 159, 0)  # the first two phases


def box(across, rows, benches):
    k, j, i = (axis.ravel() for axis in np.indices((benches, rows, across), dtype=np.int32))
    cells, grid = np.column_stack([i, j, benches - 1 - k]), Grid((0, 0, 0), (10, 10, 10))
    return SimpleNamespace(cells=cells, tonnes=np.ones(len(cells)), grid=grid)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_each_column_is_as_high_as_its_highest_rock_that_is_left(seed):
    random, model = np.random.default_rng(seed), box(3, 3, 5)
    model.tonnes[1:] = random.random(44) < 0.75
    period = np.sort(random.integers(0, 5, (5, 9)), axis=0).ravel()
    period[period == 4], period[0] = -1, 0
    land = terrain(model, period, random.integers(1, 3, 45))
    base = max(model.cells[period >= 0, 2].min() - 2, 0)
    for step in range(5):
        heights = surface(land, land.period <= step)
        for (j, i), height in np.ndenumerate(heights):
            rock = (model.cells[:, :2] == (i, j)).all(axis=1) & (model.tonnes > 0)
            left = model.cells[rock & ((period < 0) | (period >= step)), 2]
            tops = [*(left + 1), *model.cells[rock, 2][-1:]]
            assert height == (max(max(tops) - base + 1, 1) if tops else 0)


def test_a_large_model_gives_little_data():
    model = box(330, 330, 12)
    period = 11 - model.cells[:, 2]
    land = terrain(model, period, np.zeros(len(period), int))
    assert (land.every, land.ground.shape, len(land.floor)) == (5, (66, 66), 66 * 66 * 12)
    assert land.cell == (50, 50, 10)


@pytest.fixture(scope="module")
def pit():
    """Phase 1 is the west half of a bench, and goes in period 1. Phase 2 is the east half."""
    blocks = section([1] * 6, [0] * 6).assign(phase=[1, 1, 1, 2, 2, 2] + [0] * 6)
    periods = [1, 1, 1, 3, 3, 4] + [None] * 6
    return pit_model(
        as_plan(checked(blocks, periods, phases={"count": 2}, schedule={"periods": 4}))
    )


def columns_in(image, colour):
    return np.nonzero((np.abs(image[..., :3] * 255 - colour) < 1).all(axis=-1))[1]


def test_the_stills_show_what_has_been_mined_with_east_on_the_right(pit):
    first, *_, last = (imread(io.BytesIO(base64.b64decode(uri[22:]))) for _, uri in pit.stills)
    assert len(columns_in(first, BLUE)) > 1000 and not len(columns_in(first, ORANGE))
    west, east = columns_in(last, BLUE), columns_in(last, ORANGE)
    assert west.mean() < east.mean() and len(west) == pytest.approx(len(east), rel=0.05)


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")
def test_a_browser_steps_through_the_phases_and_turns_the_pit(pit, tmp_path):
    user = """<script>
      const find = (tag) => document.querySelector(tag);
      const stepBy = find("select"), slider = find("input");
      stepBy.value = "phase", stepBy.dispatchEvent(new Event("change"));
      slider.value = 2, slider.dispatchEvent(new Event("input"));
      for (let press = 0; press < 28; press++) {
        find("canvas").dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
      }
    </script><style>.controls, .keys { visibility: hidden }</style>"""
    page = render("page.html") + render("pit_model.html", pit=pit) + user
    (tmp_path / "pit.html").write_text(page, encoding="utf-8")
    quiet = "gpu", "quic", "background-networking", "component-update", "sync"
    command = ["chromium", "--headless", "--no-first-run", *(f"--disable-{each}" for each in quiet)]
    command += ["--no-sandbox"] if os.geteuid() == 0 else []
    command += [f"--user-data-dir={tmp_path / 'profile'}", "--window-size=700,900"]
    command += [f"--screenshot={tmp_path / 'pit.png'}", (tmp_path / "pit.html").as_uri()]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    image = imread(tmp_path / "pit.png")
    west, east = columns_in(image, BLUE), columns_in(image, ORANGE)
    assert len(west) > 1000 and len(west) == pytest.approx(len(east), rel=0.05)
    assert west.mean() > east.mean()  # it is now seen from the north
