"""Every key of a scenario: the kind of value that it takes, and what a planner is told of it.

The reader checks files against these definitions, and the editor makes its pages from them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any

from ...model.common.language import tr
from ...model.common.size_limits import MOST_PERIODS
from ...model.data import scenario as held
from ...model.data.density import DENSITY_UNITS
from ...model.data.scenario import GRAMS, GRAMS_PER_TONNE, METRES
from .values import (
    FILTER,
    PER_CENT,
    WALL_ANGLE,
    AnglesByBearing,
    Choice,
    FieldName,
    FieldValue,
    FixedList,
    Flag,
    Key,
    Kind,
    MissingCodes,
    Named,
    Number,
    OneOrMore,
    PerBlock,
    PerPeriod,
    PlantName,
    Range,
    Recovery,
    Whole,
    nearest,
    table,
)

_MOST_BENCHES = 100  # of a cone
_MOST_PHASES = 100
_ANY_COUNT = 1_000_000


@dataclass(frozen=True)
class Section:
    """A table with the keys that KEYS lists under this name."""

    name: str

    def __call__(self, value: object, key: Key) -> dict[str, Any]:
        given, kinds = table(value, key), KEYS[self.name]
        refuse_unknown(tuple(given), tuple(kinds), key)
        return {name: kinds[name](entry, key / name) for name, entry in given.items()}


@dataclass(frozen=True)
class Definition:
    kind: Kind
    label: str
    unit: str = ""  # <key> stands for that key's value, in the same section or in [blocks]
    help: str = ""
    empty: str = ""  # what leaving it out means, where the Scenario has no default to show
    needed: bool = False
    words: Mapping[str, str] = field(default_factory=dict)  # for choices that are not symbols


@dataclass(frozen=True)
class Topic:
    """A section of the file."""

    title: str
    help: str
    holder: type  # the dataclass that holds its values, and so knows their defaults
    keys: dict[str, Definition]
    one_of: tuple[str, ...] = ()  # exactly one of these keys is needed
    optional: bool = False  # the whole section may be left out
    add: str = ""  # for sections with names: the command that adds one
    example: str = ""  # and a name for it

    @property
    def needed(self) -> tuple[str, ...]:
        return tuple(name for name, definition in self.keys.items() if definition.needed)


_AMOUNT = Number(0)
_POSITIVE = Number(0, above=True)
_FIELD = FieldName()
_LENGTH, _DENSITY, _METAL = "<length_unit>", "<density_unit>", "<price_per>"


def topics() -> dict[str, Topic]:
    """By section, in the user's language. NAME stands for a name of the user's own."""
    return {
        "schedule": _schedule(),
        "blocks": _blocks(),
        "slope": _slope(),
        "slope.zones.NAME": _zone(),
        "mining": _mining(),
        "phases": _phases(),
        "metals.NAME": _metal(),
        "plants.NAME": _plant(),
        "stockpiles.NAME": _stockpile(),
        "limits.NAME": _limit(),
        "finance": _finance(),
    }


def _schedule() -> Topic:
    keys = {
        "periods": Definition(
            Whole(1, MOST_PERIODS),
            tr("Number of periods"),
            help=tr("The longest life. The mine may close sooner."),
            needed=True,
        ),
        "discount_rate": Definition(PER_CENT, tr("Discount rate"), tr("% a year"), needed=True),
        "discount_first_period": Definition(
            Flag(),
            tr("Discount the first period"),
            help=tr("Cash is discounted from its period's end, or else from its start."),
        ),
        "years": Definition(
            PerPeriod(Number(0, 100, above=True)),
            tr("Length of a period"),
            tr("years"),
            tr("Capacities and fixed costs stay per period, whatever its length."),
        ),
    }
    return Topic(
        tr("Periods"), tr("How far the plan looks, and what time costs."), held.Scenario, keys
    )


def _blocks() -> Topic:
    detected, none = tr("detected"), tr("none")
    keys = {
        "tonnes": Definition(PerBlock(_POSITIVE), tr("Tonnes of a block"), "t"),
        "density": Definition(PerBlock(_POSITIVE), tr("Density"), _DENSITY),
        "density_unit": Definition(
            Choice(tuple(DENSITY_UNITS)),
            tr("Density unit"),
            help=tr("st is a short ton. Results are always in tonnes."),
        ),
        "class": Definition(
            _FIELD, tr("Resource class"), help=tr("Divides the statement of reserves."), empty=none
        ),
        "missing": Definition(
            MissingCodes(),
            tr("Codes for not estimated"),
            help=tr("Such a grade counts as zero, and such a weight as air."),
            empty=none,
        ),
        "fill_density": Definition(
            _POSITIVE,
            tr("Density of missing waste"),
            _DENSITY,
            tr("For a model of the ore alone: fills the empty cells below the surface."),
            none,
        ),
        "reblock": Definition(
            FixedList(Whole(1, 1000), 3, "[2, 2, 1]"),
            tr("Merge cells"),
            help=tr("How many along x, y and z. Larger blocks schedule faster."),
        ),
        "x": Definition(_FIELD, tr("Easting field"), empty=detected),
        "y": Definition(_FIELD, tr("Northing field"), empty=detected),
        "z": Definition(_FIELD, tr("Elevation field"), empty=detected),
        "size": Definition(
            FixedList(_POSITIVE, 3, "[20, 20, 15]"),
            tr("Block size"),
            _LENGTH,
            tr("Along x, y and z."),
            detected,
        ),
        "length_unit": Definition(
            Choice(tuple(METRES)), tr("Map unit"), empty=tr("the CRS's, else m")
        ),
        "rotation": Definition(
            Number(-360, 360),
            tr("Rotation"),
            "°",
            tr("Anticlockwise, from the map's x axis to the grid's."),
            detected,
        ),
        "sub_size": Definition(
            FixedList(_FIELD, 3, '["dx", "dy", "dz"]'),
            tr("Sub-block sizes"),
            help=tr("The fields with each row's own size. Usual names are detected."),
        ),
        "indices": Definition(
            Flag(), tr("Coordinates count cells"), help=tr("This needs the block size.")
        ),
        "off_grid": Definition(
            Choice(("error", "skip")),
            tr("Rows off the grid"),
            help=tr("Skipped rows are never mined."),
            words={"error": tr("stop the run"), "skip": tr("are skipped")},
        ),
    }
    about = tr("What the blocks weigh and where they are.")
    return Topic(tr("Blocks"), about, held.BlockSettings, keys, ("tonnes", "density"))


def _wall() -> dict[str, Definition]:
    return {
        "angle": Definition(
            PerBlock(WALL_ANGLE), tr("Slope angle"), "°", tr("From the horizontal.")
        ),
        "by_azimuth": Definition(
            AnglesByBearing(),
            tr("Angles by bearing"),
            help=tr("Clockwise from north. Angles in between are interpolated."),
        ),
    }


def _slope() -> Topic:
    keys = {
        **_wall(),
        "pattern": Definition(
            Choice(("1:5", "1:9")),
            tr("Block pattern"),
            help=tr("A block needs five or nine blocks on the bench above."),
        ),
        "benches": Definition(
            Whole(1, _MOST_BENCHES),
            tr("Height of a cone"),
            tr("benches"),
            tr("More benches follow the angle more closely, and take longer."),
        ),
        "zone": Definition(
            _FIELD,
            tr("Zone field"),
            help=tr("Blocks in no listed zone take the slope above."),
            empty=tr("none"),
        ),
        "zones": Definition(Named(Section("slope.zones.NAME"), "zone"), tr("Zones")),
    }
    about = tr("The overall angle of the pit's walls, ramps included.")
    return Topic(tr("Slopes"), about, held.Slope, keys, ("angle", "by_azimuth", "pattern"))


def _zone() -> Topic:
    return Topic(
        tr("Zones"),
        "",
        held.Wall,
        _wall(),
        ("angle", "by_azimuth"),
        optional=True,
        add=tr("Add a zone"),
        example=tr("zone"),
    )


def _mining() -> Topic:
    unlimited, none = tr("unlimited"), tr("none")
    keys = {
        "cost": Definition(
            PerBlock(_AMOUNT),
            tr("Mining cost"),
            tr("per {unit}", unit="t"),
            tr("For ore and waste alike."),
        ),
        "capacity": Definition(
            PerPeriod(_AMOUNT),
            tr("Mining capacity"),
            tr("{unit} a period", unit="t"),
            empty=unlimited,
        ),
        "ore_loss": Definition(
            PerBlock(PER_CENT),
            tr("Ore loss"),
            "%",
            tr("The part of an ore block that never reaches the plant."),
            none,
        ),
        "dilution": Definition(
            PerBlock(Number(0, 1000)),
            tr("Dilution"),
            "%",
            tr("Barren rock that is added to the rest."),
            none,
        ),
        "haul_cost": Definition(
            _AMOUNT,
            tr("Haulage cost"),
            tr("per t and {unit}", unit=_LENGTH),
            tr("Added for the depth below the haulage level."),
            none,
        ),
        "haul_level": Definition(Number(), tr("Haulage level"), _LENGTH, tr("An elevation.")),
        "min_width": Definition(
            _POSITIVE,
            tr("Working width"),
            _LENGTH,
            tr("A target, not a rule. It also shapes the phases."),
            none,
        ),
        "max_sinking": Definition(
            Whole(1, _ANY_COUNT),
            tr("Sinking rate"),
            tr("benches"),
            tr("The most that one period may mine from one column of blocks."),
            unlimited,
        ),
        "value": Definition(
            _FIELD,
            tr("Ready-made value"),
            help=tr("Instead of a cost: a field with each block's whole value as waste."),
        ),
    }
    about = tr(
        "What it costs to move rock, and how much the fleet can move. Money is in any one currency."
    )
    return Topic(tr("Mining"), about, held.Mining, keys, ("cost", "value"))


def _phases() -> Topic:
    unlimited, none, benches = tr("unlimited"), tr("none"), tr("benches")
    keys = {
        "count": Definition(
            Whole(1, _MOST_PHASES),
            tr("Phases to design"),
            help=tr("At most this many. The design seeks the working width."),
        ),
        "field": Definition(
            _FIELD,
            tr("Phase field"),
            help=tr(
                "Your own design: whole numbers in the order of mining. Empty or 0 is no phase."
            ),
        ),
        "max_benches": Definition(
            Whole(1, _ANY_COUNT),
            tr("Benches a period"),
            benches,
            tr("The most that one period may mine from in one phase."),
            unlimited,
        ),
        "max_active": Definition(
            Whole(1, _ANY_COUNT),
            tr("Active phases"),
            help=tr("The most that one period may mine from."),
            empty=unlimited,
        ),
        "min_lead": Definition(
            Whole(0, _ANY_COUNT),
            tr("Minimum lead"),
            benches,
            tr("How far a phase must stay below the one after it."),
            none,
        ),
        "max_lead": Definition(
            Whole(0, _ANY_COUNT),
            tr("Maximum lead"),
            benches,
            tr("How far a phase may get below the one after it."),
            unlimited,
        ),
    }
    about = tr(
        "A phase is mined from its top down, bench by bench. Leave this page empty to "
        "schedule without phases."
    )
    return Topic(tr("Phases"), about, held.PhaseRules, keys, ("count", "field"), optional=True)


def _metal() -> Topic:
    per_metal = tr("per {unit}", unit=_METAL)
    keys = {
        "grade": Definition(_FIELD, tr("Grade field"), needed=True),
        "grade_unit": Definition(
            Choice(tuple(GRAMS_PER_TONNE)),
            tr("Grade unit"),
            help=tr("Ounces are troy ounces, and st is a short ton."),
            needed=True,
        ),
        "price": Definition(
            PerPeriod(_AMOUNT), tr("Price"), per_metal, tr("Of recovered metal."), needed=True
        ),
        "price_per": Definition(Choice(tuple(GRAMS)), tr("Price is per"), needed=True),
        "refining_cost": Definition(
            PerPeriod(_AMOUNT), tr("Refining cost"), per_metal, tr("Taken off the price.")
        ),
        "payable": Definition(
            PER_CENT, tr("Payable"), "%", tr("The part of the recovered metal that is paid for.")
        ),
        "royalty": Definition(PER_CENT, tr("Royalty"), "%", tr("Of the price.")),
        "capacity": Definition(
            PerPeriod(_AMOUNT),
            tr("Refining capacity"),
            tr("{unit} a period", unit=_METAL),
            tr("Of recovered metal."),
            tr("unlimited"),
        ),
    }
    about = tr("What the mine sells.")
    return Topic(
        tr("Metals and prices"), about, held.Metal, keys, add=tr("Add a metal"), example=tr("metal")
    )


def _plant() -> Topic:
    rate = tr("{unit} a period", unit="t")
    keys = {
        "cost": Definition(
            PerBlock(_AMOUNT),
            tr("Processing cost"),
            tr("per {unit}", unit="t"),
            tr("Of feed, on top of the mining cost."),
        ),
        "recovery": Definition(
            Named(Recovery(), "metal"),
            tr("Recovery"),
            "%",
            tr("A metal that is left empty is not recovered."),
        ),
        "capacity": Definition(
            PerPeriod(_AMOUNT), tr("Processing capacity"), rate, empty=tr("unlimited")
        ),
        "minimum": Definition(
            PerPeriod(_AMOUNT),
            tr("Minimum feed"),
            rate,
            tr("It holds in every period, so end it with 0 before the ore runs out."),
            tr("none"),
        ),
        "cutoff": Definition(
            Named(Number(), "field"),
            tr("Fixed cut-offs"),
            help=tr("It takes no block below these, before dilution."),
        ),
        "blend": Definition(
            Named(Range(), "field"),
            tr("Blend limits"),
            help=tr("On each period's average feed, in the field's own unit."),
        ),
        "accepts": Definition(
            FILTER, tr("Takes only"), help=tr("Blocks with a listed value in every field.")
        ),
        "value": Definition(
            _FIELD,
            tr("Ready-made value"),
            help=tr("Instead of a cost: a field with each block's whole value here, mining paid."),
        ),
    }
    about = tr(
        "Where ore can go. The schedule chooses each block's plant, and so the cut-off grades."
    )
    return Topic(
        tr("Plants"),
        about,
        held.Plant,
        keys,
        ("cost", "value"),
        add=tr("Add a plant"),
        example=tr("plant"),
    )


def _stockpile() -> Topic:
    unlimited = tr("unlimited")
    keys = {
        "plant": Definition(
            PlantName(),
            tr("Feeds"),
            help=tr("It takes only blocks that this plant would take."),
            needed=True,
        ),
        "cost": Definition(_AMOUNT, tr("Reclaiming cost"), tr("per {unit}", unit="t")),
        "capacity": Definition(
            PerPeriod(_AMOUNT), tr("Maximum stock"), "t", tr("At a period's end."), unlimited
        ),
        "reclaim": Definition(
            PerPeriod(_AMOUNT),
            tr("Reclaiming capacity"),
            tr("{unit} a period", unit="t"),
            empty=unlimited,
        ),
        "accepts": Definition(
            FILTER, tr("Takes only"), help=tr("Blocks with a listed value in every field.")
        ),
        "opening": Definition(
            Named(FieldValue(), "field"),
            tr("Opening stock"),
            help=tr('Its "tonnes", and every field that its plant reads.'),
        ),
    }
    about = tr("Ore that waits for a plant. A stockpile is perfectly mixed.")
    return Topic(
        tr("Stockpiles"),
        about,
        held.Pile,
        keys,
        optional=True,
        add=tr("Add a stockpile"),
        example=tr("stockpile"),
    )


def _limit() -> Topic:
    unlimited, rate = tr("unlimited"), tr("a period")
    keys = {
        "amount": Definition(
            PerBlock(Number()),
            tr("Amount"),
            tr("per {unit}", unit="t"),
            tr("What each tonne counts for, such as hours."),
        ),
        "to": Definition(
            OneOrMore(PlantName(or_waste=True)),
            tr("Sent to"),
            help=tr("With none chosen, all tonnes count when they are mined."),
        ),
        "where": Definition(
            FILTER, tr("Counts only"), help=tr("Blocks with a listed value in every field.")
        ),
        "capacity": Definition(PerPeriod(Number()), tr("Capacity"), rate, empty=unlimited),
        "minimum": Definition(PerPeriod(Number()), tr("Minimum"), rate, empty=tr("none")),
        "total": Definition(
            Number(), tr("Total"), help=tr("The most over the whole life."), empty=unlimited
        ),
    }
    about = tr("Limits on any sum: mill hours, truck hours, acid, one pit's rate or a dump's size.")
    return Topic(
        tr("Limits"),
        about,
        held.SumLimit,
        keys,
        optional=True,
        add=tr("Add a limit"),
        example=tr("limit"),
    )


def _finance() -> Topic:
    rate = tr("a period")
    keys = {
        "initial_capital": Definition(
            _AMOUNT, tr("Initial capital"), help=tr("Paid at time zero, whatever the plan.")
        ),
        "fixed_cost": Definition(
            PerPeriod(_AMOUNT), tr("Fixed cost"), rate, tr("Paid in each period of the life.")
        ),
        "capital": Definition(
            PerPeriod(_AMOUNT),
            tr("Sustaining capital"),
            rate,
            tr("Paid in each period of the life."),
        ),
        "closure_cost": Definition(
            _AMOUNT, tr("Closure cost"), help=tr("Paid in the life's last period.")
        ),
        "tax_rate": Definition(
            PER_CENT,
            tr("Tax rate"),
            "%",
            tr("Of profit. Tax is reported, not optimised."),
            tr("none"),
        ),
        "depreciation": Definition(
            Whole(1, MOST_PERIODS),
            tr("Depreciation"),
            tr("periods"),
            tr("Capital is written off evenly against tax."),
        ),
    }
    about = tr("Money that belongs to no block.")
    return Topic(tr("Finance"), about, held.Finance, keys, optional=True)


TOPICS = topics()
"""For the rules. Its words may be in another language than the user's."""

KEYS: dict[str, dict[str, Kind]] = {
    section: {name: definition.kind for name, definition in topic.keys.items()}
    for section, topic in TOPICS.items()
}

ATTRIBUTES = {"class": "resource_class"}
"""The keys that a Scenario holds under another name."""


def refuse_unknown(given: tuple[str, ...], known: tuple[str, ...], key: Key) -> None:
    for name in given:
        if name in known:
            continue
        message = tr(
            'This key is not known. The nearest known one is "{nearest}".',
            nearest=nearest(name, known),
        )
        homes = [f"[{section}]" for section, keys in KEYS.items() if name in keys]
        if homes:
            message += " " + tr(
                '"{key}" belongs in {sections}.', key=name, sections=", ".join(homes)
            )
        elif not get_close_matches(name.lower()[:100], known):
            message += " " + tr("The keys here are: {keys}.", keys=", ".join(known))
        raise (key / name).error(message)
