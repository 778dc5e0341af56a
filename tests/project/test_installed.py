"""The zip and the wheel as users get them: outside the checkout, in a folder with a space."""

import hashlib
import itertools
import json
import math
import os
import shlex
import shutil
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import plugin_zip
import pytest
import translations

from pit_scheduler.provider.installer.libraries import LIBRARIES
from pit_scheduler.solver import VERSION

ROOT = Path(__file__).resolve().parents[2]
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"
MODELS = {"importschedulemaps", "pitschedulesurfaces"}


@pytest.fixture
def home(tmp_path):
    folder = tmp_path / "José's mine"
    folder.mkdir()
    return folder


@pytest.fixture(scope="session")
def offline():
    """Settings that give pip the locked wheels and no index. They are downloaded only once."""
    wheels = Path(sys.prefix, "wheels")
    names = [each.name for each in LIBRARIES.values() if not each.from_system] + ["hatchling"]
    fetched = wheels / "names.txt"
    if not fetched.exists() or fetched.read_text().split() != names:
        lock = ["-c", ROOT / "scripts" / "requirements.lock", "-c", Path(sys.prefix, "system.txt")]
        run(sys.executable, "-m", "pip", "download", "-d", wheels, *lock, *names)
        fetched.write_text(" ".join(names))
    return {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": wheels.as_uri()}


def run(*command, cwd=None, env=None):
    """The standard output of a program that must exit with 0. It leaves no process behind."""
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(
        command, cwd=cwd, env=env, text=True, start_new_session=True, **pipes
    ) as process:
        try:
            output, errors = process.communicate(timeout=1800)
        except BaseException:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    assert process.returncode == 0, f"{output}\n{errors}"
    sys.stderr.write(errors)  # where conftest.py looks for GDAL's errors
    return output


def kernels_for(package, home):
    """Settings that spare a copy of the package the compiling which the checkout has done."""

    def kept(folder):  # numba's name for a source folder
        return f"{folder.name}_{hashlib.sha1(bytes(folder)).hexdigest()}"

    checkout = Path(sys.modules["pit_scheduler"].__path__[0])
    for folder in (checkout / "solver").glob("**/"):
        compiled = Path(os.environ.get("NUMBA_CACHE_DIR", home), kept(folder))
        if compiled.is_dir():
            shutil.copytree(compiled, home / "numba" / kept(package / folder.relative_to(checkout)))
    return {"NUMBA_CACHE_DIR": str(home / "numba")}


def copper_deposit():
    """A CSV file of 1,008 blocks, with a round body of ore under two barren benches."""
    rows = ["id,x,y,z,tonnes,cu"]
    for at, (k, j, i) in enumerate(itertools.product(range(6), range(12), range(14))):
        cu = 1.5 * math.exp(-((i - 6.5) ** 2 + (j - 5.5) ** 2) / 14) if k < 4 else 0
        rows.append(f"{at},{500010 + 20 * i},{3650010 + 20 * j},{1007.5 + 15 * k},16000,{cu:.3f}")
    return "\n".join(rows).encode()


def test_a_new_user_gets_from_the_zip_through_the_tutorial(home, offline):
    """Run with --basetemp=FOLDER to look at the screenshots.

    PIT_SCHEDULER_CSV may name another block model with the fields x, y, z, tonnes and cu.
    """
    plugin_zip.build(home)
    profile = home / "profiles" / "default"
    (home / "global.ini").write_text(NO_NETWORK)
    (home / "blocks.csv").write_text(BLOCKS)
    other = os.environ.get("PIT_SCHEDULER_CSV")
    (home / "pit.csv").write_bytes(Path(other).read_bytes() if other else copper_deposit())
    (home / "plans").mkdir()
    # None of the development environment: only what Debian's QGIS packages bring.
    bare = {"PATH": "/usr/bin:/bin", "HOME": str(home), "LANG": "C.UTF-8", **offline}
    bare |= kernels_for(profile / "python" / "plugins" / "pit_scheduler", home)
    try:
        run(
            *("xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "qgis", "--nologo"),
            *(
                "--noversioncheck",
                "--profiles-path",
                home,
                "--globalsettingsfile",
                home / "global.ini",
            ),
            *("--code", ROOT / "tests" / "desktop_user.py"),
            cwd=home,
            env=bare,
        )
    finally:
        installed = {path.name.split("-")[0].lower() for path in profile.rglob("*.dist-info")}
        shutil.rmtree(profile / "pit_scheduler", ignore_errors=True)  # hundreds of megabytes
        seen = json.loads((home / "seen.json").read_text()) if any(home.glob("seen.json")) else {}
        assert "error" not in seen, seen["error"]

    assert {"schedule", "samplemodel", *MODELS} <= set(seen["loaded"]["algorithms"])
    assert "numba" in seen["notice"]
    assert seen["installed before consent"] == []
    assert seen["installs"] == [False, True]
    assert Path(shlex.split(seen["copied"])[-1]).is_relative_to(profile)
    assert {"numba", "highspy", "pyomo"} <= installed
    assert not installed & {"numpy", "scipy", "shapely", "pyproj", "pyogrio", "geopandas", "gdal"}
    assert Path(seen["libraries"]["numba"]).is_relative_to(profile)
    assert seen["libraries"]["numpy"].startswith("/usr/lib/")
    sample, own, dearer = npv = seen["npv"]
    assert dearer == "pit, cu price 2200"
    assert npv[sample] > 0 and 0 < npv[own] < npv[dearer]
    assert min(seen["phases"].values()) > 1, seen["phases"]
    said = f'The NPV of "{dearer}" is {npv[dearer] - npv[own]:,.0f} above that of "{own}".'
    assert seen["comparisons"] == [said, said]
    assert seen["clicks for a price"] <= 5
    assert seen["each bench looks different"] == [True] * 3
    assert seen["check"] == f"Every rule is kept. NPV: {npv[sample]:,.0f}."
    assert seen["check of an edit"].startswith("Violations: ") and seen["plan stays on view"]
    assert seen["benchmaps opens on"] == seen["pitsurfaces opens on"] == seen["shown"]
    assert (home / "plans" / dearer / "report.html").exists()
    assert seen["label"] == "Scenario file [needed unless the layer carries one]"
    assert seen["cases"] == 2
    # The sample, its plan and a check; a model, two plans, two comparisons, surfaces, outlines
    # and a study.
    systems = ["EPSG:32719"] * 3 + ["EPSG:32612"] * 8
    assert [crs for _, crs in seen["layers"].values()] == systems, seen["layers"]
    assert (home / "benches.pdf").read_bytes().startswith(b"%PDF")
    assert seen["metres a map unit"] == pytest.approx(1, rel=0.01) and seen["mine grid in view"]
    expected = seen["notice"], seen["check of an edit"]
    assert [each for each in seen["complaints"] if not any(x in each for x in expected)] == []
    assert seen["requests"] == []
    assert "Make the sample" in seen["tutorial"]
    assert seen["unloaded"] == {"algorithms": [], "menus": 0, "docks": 0}
    assert seen["reloaded"] == seen["loaded"]
    assert seen["npv after reload"] == npv[dearer]


def test_the_unpacked_zip_schedules_through_qgis_process(home):
    with zipfile.ZipFile(plugin_zip.build(home)) as archive:
        archive.extractall(home / "plugins")
    environment = os.environ | kernels_for(home / "plugins" / "pit_scheduler", home)
    environment |= {"QGIS_PLUGINPATH": str(home / "plugins"), "QGIS_CUSTOM_CONFIG_PATH": str(home)}

    def process(*arguments):
        return run(QGIS_PROCESS, *arguments, cwd=home, env=environment)

    process("plugins", "enable", "pit_scheduler")
    (home / "mine.toml").write_text(SCENARIO)
    (home / "blocks.csv").write_text(BLOCKS)
    given = ("INPUT=blocks.csv", "SCENARIO=mine.toml", "OUTPUT=plan.gpkg", "OUTPUT_REPORT=r.html")
    answer = json.loads(process("--json", "run", "pitscheduler:schedule", "--", *given))
    assert answer["results"]["NPV"] == pytest.approx(NPV)
    assert (home / "plan.gpkg").exists()

    with (home / "profiles/default/QGIS/QGIS3.ini").open("a") as settings:
        settings.write("\n[locale]\noverrideFlag=true\nuserLocale=es_CL\n")
    spanish = translations.read("es")["Block model"]
    assert f"INPUT: {spanish}\n" in process("help", "pitscheduler:schedule")


def test_the_wheel_schedules_without_qgis(home, offline):
    pip = (sys.executable, "-m", "pip")
    run(*pip, "wheel", "--no-deps", "-w", home, ROOT, env=os.environ | offline)
    wheel = home / f"pit_scheduler-{VERSION}-py3-none-any.whl"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(home)
    solver = {name for name in plugin_zip.contents(ROOT) if name.startswith("solver/")}
    packed = {name.split("/", 1)[1] for name in archive.namelist() if ".dist-info" not in name}
    assert packed == {"__init__.py", *solver}

    (home / "mine.toml").write_text(SCENARIO)
    (home / "blocks.csv").write_text(BLOCKS)
    environment = os.environ | kernels_for(home / "pit_scheduler", home)
    npv = run(sys.executable, "-c", NOTEBOOK, cwd=home, env=environment)
    assert float(npv) == pytest.approx(NPV)


# QGIS would fetch its news, under one key or the other, a font, and its list of plugins.
NO_NETWORK = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[fonts]
downloadMissingFonts=false
[plugins]
automatically-check-for-updates=false
"""

# Three blocks of waste over one of ore, and a fleet that moves three blocks a period.
BLOCKS = "x,y,z,cu\n5,5,15,0\n15,5,15,0\n25,5,15,0\n15,5,5,2\n"
SCENARIO = """
format = 1
schedule = { periods = 2, discount_rate = 10 }
blocks = { size = [10, 10, 10], tonnes = 1000 }
slope = { angle = 45 }
mining = { cost = 2, capacity = 3000 }
metals.cu = { grade = "cu", grade_unit = "%", price = 5000, price_per = "t" }
plants.mill = { cost = 10, recovery = { cu = 90 } }
"""
# The best plan strips one block, then the other two with the ore, which yields 18 t of copper.
NPV = -2000 / 1.1 + (18 * 5000 - 10_000 - 3 * 2000) / 1.1**2

NOTEBOOK = """
import sys
sys.modules.update(qgis=None, PyQt5=None, osgeo=None)  # importing any of them now fails
import geopandas, pandas
from pit_scheduler.solver import read_scenario, schedule

rows = pandas.read_csv("blocks.csv")
points = geopandas.points_from_xy(rows.x, rows.y, rows.z)
result = schedule(geopandas.GeoDataFrame(rows[["cu"]], geometry=points), read_scenario("mine.toml"))
assert "<html" in result.report()
print(result.npv)
"""
