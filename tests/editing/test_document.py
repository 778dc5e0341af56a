"""A draft's file: what was not changed stays as it was written."""

import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pit_scheduler.solver.editing.draft import Draft
from pit_scheduler.solver.model.common.errors import InputError

TEXT = """\
# Feasibility case
format = 1

[schedule]
discount_rate = 8.0   # the board's
periods = 10

# Prices from the bank
[metals.cu]
price = [
    9_200,  # hedged
    8.8e3,
]
# refining_cost = 900

# The old mill
[plants.mill]  # café
cost = 11
capacity = 4e6
recovery = {cu=87}

# Added later
[metals.au]
price = 1900

[stockpiles.low]
plant = 'mill'

[study]
"plants.mill.recovery.cu" = [80, 90]
"""


def opened(folder, content=TEXT):
    path = folder / "mine.toml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return Draft.open(path)


@pytest.mark.parametrize(
    ("place", "value", "old", "new"),
    [
        ("schedule.discount_rate", 9, "8.0   #", "9   #"),
        ("schedule.discount_rate", 8, "", ""),
        ("schedule.years", [0.5, 1], "periods = 10\n", "periods = 10\nyears = [0.5, 1]\n"),
        ("metals.cu.price", [9200, 8000], "8.8e3", "8000"),
        ("plants.mill.capacity", 25000000, "4e6", "25_000_000"),
        ("plants.mill.capacity", None, "capacity = 4e6\n", ""),
        ("plants.mill.recovery", {"cu": 90}, "{cu=87}", "{cu=90}"),
        ("plants.mill.recovery", {"cu": 87, "au": 6}, "{cu=87}", "{ cu = 87, au = 6 }"),
        ("plants.mill.accepts", {"a b": ["x"]}, "87}\n", '87}\naccepts = { "a b" = ["x"] }\n'),
        ("metals.au.royalty", 2.5, "1900\n", "1900\nroyalty = 2.5\n"),
        ("phases.count", 4, "90]\n", "90]\n\n[phases]\ncount = 4\n"),
    ],
)
def test_a_change_touches_only_its_own_text(tmp_path, place, value, old, new):
    draft = opened(tmp_path)
    draft.set(tuple(place.split(".")), value)
    assert draft.content().decode() == TEXT.replace(old, new)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_file_keeps_its_encoding_and_line_ends(tmp_path, encoding, ending):
    text = TEXT.replace("\n", ending)
    draft = opened(tmp_path, text.encode(encoding))
    draft.set(("plants", "mill", "cost"), 12)
    draft.save(draft.path)
    assert draft.path.read_bytes() == text.replace("= 11", "= 12").encode(encoding)
    assert [file.name for file in tmp_path.iterdir()] == ["mine.toml"]


def test_a_file_of_two_encodings_is_saved_as_utf8(tmp_path):
    draft = opened(tmp_path, TEXT.encode() + "# año\n".encode("cp1252"))
    draft.set(("plants", "mill", "cost"), 12)
    assert b"cost = 12" in draft.content() and "año" in draft.content().decode()


def test_a_name_changes_wherever_it_is_used_and_keeps_its_comments(tmp_path):
    draft = opened(tmp_path)
    draft.rename(("plants", "mill"), "big mill")
    expected = TEXT.replace("[plants.mill]", '[plants."big mill"]').replace("'mill'", '"big mill"')
    assert draft.content().decode() == expected.replace("plants.mill.", "plants.big mill.")
    draft.rename(("metals", "cu"), "copper")
    assert draft.get(("plants", "big mill", "recovery")) == {"copper": 87}
    assert list(draft.values["study"]) == ["plants.big mill.recovery.copper"]
    with pytest.raises(InputError, match="used twice"):
        draft.rename(("metals", "copper"), "AU")
    draft.undo()
    draft.undo()
    assert draft.content().decode() == TEXT


def test_a_removed_section_leaves_the_comment_of_the_next(tmp_path):
    draft = opened(tmp_path)
    draft.remove(("metals", "cu"))
    text = draft.content().decode()
    assert "periods = 10\n\n# The old mill\n[plants.mill]" in text
    assert "recovery =" not in text and "bank" not in text


def test_a_value_displaces_its_alternatives_and_an_emptied_section_goes():
    draft = Draft({"slope": {"pattern": "1:5"}, "phases": {"count": 3}}, "mine")
    draft.set(("slope", "angle"), 45)
    draft.set(("phases", "count"), None)
    assert draft.content() == b"[slope]\nangle = 45\n"


LAYOUTS = [
    TEXT,
    TEXT.rstrip(),
    "# dots\nschedule.periods = 3\nplants.mill.cost = 2 # own\n[metals]\ncu = { price = 1 }\n",
    "# tables\n[plants.mill]\ncost = 2\n[slope]\nangle = 4\n[plants.mill.recovery]\ncu = 8 # own\n",
]
PLACES = [
    "schedule.periods",
    "slope.angle",
    "slope.zones.a b.angle",
    "metals.cu.price",
    "metals.ag.price",
    "plants.mill.cost",
    "plants.mill.recovery",
    "plants.leach.recovery",
    "finance.capital",
]
VALUES = [None, 3, 0.1, 1e-7, 10**9, 'a"\\ñ', [1, 2, 3], [[0, 1]], {"cu": 1}, {"au": [[1, 2]]}]


@given(
    st.sampled_from(LAYOUTS),
    st.lists(st.tuples(st.sampled_from(PLACES), st.sampled_from(VALUES)), max_size=8),
)
def test_any_changes_read_back_and_keep_the_title(tmp_path, text, changes):
    draft = opened(tmp_path, text)
    for place, value in changes:
        draft.set(tuple(place.split(".")), value)
    written = draft.content().decode()
    assert tomllib.loads(written) == draft.values
    assert written.startswith(text.split("\n")[0])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[schedule]\nperiods = 1,5", "line 2"),
        ("format = 2\n[schedule]\nperiods = 1", "Update Pit Scheduler"),
        ("[plants]\ncost = 1", "needs a section with a name"),
        ("plants = 3", "must be a table"),
        ("[project]\nname = 'x'", "not known"),
        ("", "is empty"),
    ],
)
def test_what_is_no_scenario_gets_the_readers_message(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        opened(tmp_path, text)


def test_a_failed_save_keeps_the_changes_and_a_foreign_change_is_seen(tmp_path):
    draft = opened(tmp_path)
    draft.set(("schedule", "periods"), 3)
    with pytest.raises(InputError, match="cannot be written"):
        draft.save(tmp_path / "nowhere" / "mine.toml")
    assert draft.is_changed and not draft.changed_on_disk()
    draft.path.write_text("# mine")
    assert draft.changed_on_disk()


def test_published_scenarios_are_saved_as_they_were_or_with_one_line_changed(shared, tmp_path):
    paths = [*shared.rglob("*.toml"), *Path(__file__).parents[1].glob("released/*/*.toml")]
    assert paths
    for path in paths:
        draft = Draft.open(path)
        draft.save(tmp_path / "again.toml")
        assert draft.path.read_bytes() == path.read_bytes()
        draft.set(("schedule", "periods"), 499)
        lines = zip(path.read_bytes().split(b"\n"), draft.content().split(b"\n"), strict=True)
        assert [new[:13] for old, new in lines if old != new] == [b"periods = 499"], path
