"""A small scheduled pit whose figures can be worked by hand, for the maps' tests."""

import math
import subprocess

from qgis.core import (
    QgsCoordinateTransform,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis_support import memory_layer

WHITE = "#ffffff"
SIZE = (10.0, 20.0, 5.0)
ORIGIN = (500_000.0, 7_000_000.0)


def centre(i, j, rotation=0.0):
    turn = math.radians(rotation)
    along, across = i * SIZE[0], j * SIZE[1]
    return (
        ORIGIN[0] + along * math.cos(turn) - across * math.sin(turn),
        ORIGIN[1] + along * math.sin(turn) + across * math.cos(turn),
    )


def pit_records(rotation=0.0, plant="mill"):
    """5 × 3 × 3 blocks of 1,000 t, on the benches 100, 105 and 110.

    Bench 110: period 1 takes the nine blocks with i ≤ 2, and period 2 the three with i = 3. Those
    with j = 1 are ore at a grade of i + 1. Bench 105: period 2 takes (1, 1), ore at 5, and period 3
    takes (2, 1), which is waste.
    """
    records = []
    for k in range(3):
        for j in range(3):
            for i in range(5):
                period, ore, grade = None, False, 0.0
                if k == 2 and i <= 3:
                    period, ore = 1 + i // 3, j == 1
                    grade = i + 1.0 if ore else 0.25
                elif k == 1 and j == 1 and i in (1, 2):
                    period, ore, grade = i + 1, i == 1, 5.0 if i == 1 else 0.25
                x, y = centre(i, j, rotation)
                place = {"x": x, "y": y, "z": 102.5 + 5 * k, "tonnes": 1000.0, "cu": grade}
                destination = period and (plant if ore else "waste")
                fate = {"period": period, "destination": destination, "bench_toe": 100.0 + 5 * k}
                records.append(place | fate)
    # Mined blocks first, since the first row gives the fields' types; the highest before the rest,
    # so that it is on top only if a style puts it there.
    return sorted(records, key=lambda row: (row["period"] is None, -row["z"]))


def pit_layer(records=None, **options):
    records = pit_records(**options) if records is None else records
    shapes = [f"PointZ({row['x']} {row['y']} {row['z']})" for row in records]
    return memory_layer("PointZ", records, shapes)


def pages(pdf):
    """Each page's lines of text, with runs of spaces made one."""
    done = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True)
    text = done.stdout.decode().replace("\u2060", "")
    return [
        "\n".join(" ".join(line.split()) for line in page.splitlines())
        for page in text.split("\f")[:-1]
    ]


def colours(layer, cells, rotation=0.0, crs=None):
    """The colour on the map at each place (i, j), which need not be whole."""
    crs = crs or layer.crs()
    to_map = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance())
    x, y = centre(2, 1, rotation)
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(400, 400))
    settings.setExtent(to_map.transformBoundingBox(QgsRectangle(x - 50, y - 50, x + 50, y + 50)))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    places = (to_map.transform(QgsPointXY(*centre(*cell, rotation))) for cell in cells)
    pixels = (settings.mapToPixel().transform(place) for place in places)
    return [job.renderedImage().pixelColor(int(p.x()), int(p.y())).name() for p in pixels]


def phased_records(rotation=0.0, *, scheduled=True, field="phase"):
    """The pit in two phases. On bench 110, phase 1 has i ≤ 2 and phase 2 the rest, of which i = 4
    is never mined. On bench 105, (1, 1) is in phase 1, and (2, 1) and (3, 1) are in phase 2."""
    records = pit_records(rotation)
    cells = {centre(i, j, rotation): (i, j) for i in range(5) for j in range(3)}
    for row in records:
        i, j = cells[row["x"], row["y"]]
        below = {(1, 1): 1, (2, 1): 2, (3, 1): 2}.get((i, j))
        row[field] = {112.5: 1 + i // 3, 107.5: below}.get(row["z"])
        for name in () if scheduled else ("period", "destination", "bench_toe"):
            del row[name]
    return records
