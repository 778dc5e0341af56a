"""A mine small enough to work by hand: 5 × 5 × 3 blocks, with one of ore in the floor's middle.

The ore earns 1,000 t × 10% × 80% × 1,000 = 80,000 and costs 12,000. The 1:5 pattern puts 5 + 13
blocks of waste above it, at 2,000 each. The fleet moves 13 blocks a period, so the best plan strips
6 in the first period and takes the other 13 in the second.
"""

import math

VALUE = 68_000 - 18 * 2_000
TONNES = 19_000
NPV = -6 * 2_000 / 1.1 + (68_000 - 12 * 2_000) / 1.1**2
ORE = 62  # its row, from 0
EAST, NORTH = 500_000, 7_400_000

SCENARIO = """
format = 1
[schedule]
periods = 2
discount_rate = 10
[slope]
pattern = "1:5"
[mining]
cost = 2
capacity = 13000
[metals.cu]
grade = "cu"
grade_unit = "%"
price = 1000
price_per = "t"
[plants.mill]
cost = 10
recovery = { cu = 80 }
[blocks]
tonnes = "tonnes"
"""

CELLS = [(i, j, k) for k in (2, 1, 0) for j in range(5) for i in range(5)]
IN_PIT = [int(abs(i - 2) + abs(j - 2) <= k) for i, j, k in CELLS]


def place(i, j, turn=0):
    """The map position of a point in cells, which are 20 by 10."""
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    return EAST + 20 * i * cos - 10 * j * sin, NORTH + 20 * i * sin + 10 * j * cos


def level(k):
    return 105.0 + 10 * k


def attributes(**more):
    """Rows without coordinates. Each of `more` is a function of the row's number."""
    return [
        {"id": row, "tonnes": 1000, "cu": 10.0 * (row == ORE)}
        | {n: f(row) for n, f in more.items()}
        for row in range(len(CELLS))
    ]


def table(**more):
    return [
        dict(zip("xyz", (*place(i, j), level(k)), strict=True)) | record
        for record, (i, j, k) in zip(attributes(**more), CELLS, strict=True)
    ]


def points(turn=0):
    return ["POINT Z ({} {} {})".format(*place(i, j, turn), level(k)) for i, j, k in CELLS]


def ring(i, j, turn=0, corners=((-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5))):
    """A WKT ring, rounded to centimetres, around a cell."""
    places = (place(i + a, j + b, turn) for a, b in (*corners, corners[0]))
    return "(" + ", ".join(f"{x:.2f} {y:.2f}" for x, y in places) + ")"


def scenario_file(folder, *changes, blocks="", name="tiny.toml"):
    """`changes` are pairs of old and new text; `blocks` is added to that section."""
    text = SCENARIO + blocks
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name
