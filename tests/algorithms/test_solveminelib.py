import pytest
from qgis_support import failure, rows, run


@pytest.fixture
def instance(tmp_path):
    """Ore under one block of waste, one block a period, and a block that does not pay."""
    (tmp_path / "tiny.blocks").write_text("0 0 0 0\n1 0 0 1\n2 1 0 1\n")
    (tmp_path / "tiny.prec").write_text("0 1 1\n1 0\n2 0\n")
    (tmp_path / "tiny.cpit").write_text(
        "TYPE: CPIT\nNBLOCKS: 3\nNPERIODS: 2\nNRESOURCE_SIDE_CONSTRAINTS: 1\nDISCOUNT_RATE: 0.25\n"
        "OBJECTIVE_FUNCTION:\n0 10\n1 -1\n2 -5\n"
        "RESOURCE_CONSTRAINT_LIMITS:\n0 0 L 1\n0 1 L 1\n"
        "RESOURCE_CONSTRAINT_COEFFICIENTS:\n0 0 1\n1 0 1\n2 0 1\nEOF\n"
    )
    return tmp_path / "tiny.cpit"


def test_the_solution_and_the_layer(instance, tmp_path):
    solution, layer = tmp_path / "tiny.sol", tmp_path / "tiny.gpkg"
    results = run("solveminelib", INPUT=instance, EFFORT=0, OUTPUT_SOLUTION=solution, OUTPUT=layer)
    assert results["NPV"] == pytest.approx(-1 + 10 / 1.25)
    assert results["UPPER_BOUND"] >= results["NPV"]
    assert solution.read_text() == "0 0 1 1.000000\n1 0 0 1.000000\n"
    assert [
        (row["block"], row["period"], row["destination"], row["cash_flow"]) for row in rows(layer)
    ] == [
        (0, 2, "0", 10),
        (1, 1, "0", -1),
        (2, None, None, None),
    ]


def test_a_fault_leaves_an_earlier_solution(instance, tmp_path):
    solution = tmp_path / "tiny.sol"
    solution.write_text("earlier")
    instance.with_suffix(".prec").write_text("0 1 1\n1 1 0\n2 0\n")
    assert "tiny.prec, line 1" in failure("solveminelib", INPUT=instance, OUTPUT_SOLUTION=solution)
    assert solution.read_text() == "earlier"
