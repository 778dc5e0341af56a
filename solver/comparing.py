"""The run that compares two schedules of one block model."""

from dataclasses import dataclass

from .formats.scenario.scenario_file import scenario_to_mapping
from .model.common.errors import InputError
from .model.common.feedback import Feedback, SilentFeedback, Stage
from .model.common.language import tr
from .model.data.blocks import BlockModel
from .model.data.ground import Ground
from .model.data.scenario import Scenario
from .model.data.table import Table
from .planning import run_check
from .results.changes.comparison import Comparison, Side, change_labels, compare, npv_sentence
from .results.changes.scenario_changes import KeyChange, scenario_changes
from .results.check.reclaiming import Reclaimed
from .results.common.rows import RowResults

_ROUNDING = 1e-6  # of an NPV


@dataclass(frozen=True)
class GivenPlan:
    name: str
    table: Table
    scenario: Scenario
    ground: Ground | None = None
    reclaimed: Reclaimed | None = None
    npv: float | None = None  # as it was scheduled, if that was under this scenario


@dataclass(frozen=True)
class Compared:
    """The model and the scenario are the first plan's."""

    model: BlockModel
    scenario: Scenario
    rows: RowResults
    comparison: Comparison
    keys: list[KeyChange]


class _Progress(SilentFeedback):
    """A check's own words would not say which plan they are about."""

    def __init__(self, stage: Feedback) -> None:
        super().__init__(stage.cancelled)
        self._stage = stage

    def progress(self, fraction: float) -> None:
        self._stage.progress(fraction)


def run_comparison(first: GivenPlan, other: GivenPlan, feedback: Feedback) -> Compared:
    """Each plan is valued as it stands, with any edits, under its own scenario."""
    mine = _valued(first, Stage(feedback, 0.0, 0.45))
    theirs = _valued(other, Stage(feedback, 0.45, 0.9))
    comparison = compare(mine, theirs)
    for field, count in comparison.differing_grades():
        feedback.warn(
            tr(
                'Field "{field}" differs between the two layers in {count:,} rows, so they are '
                "not schedules of the same estimate.",
                field=field,
                count=count,
            )
        )
    keys = scenario_changes(*(scenario_to_mapping(side.check.scenario) for side in (mine, theirs)))
    if keys:
        listed = ", ".join(each.key for each in keys)
        feedback.info(tr("The scenarios differ in: {keys}.", keys=listed))
    for change, label in change_labels().items():
        if tonnes := comparison.tonnes[comparison.change == change].sum():
            feedback.info(tr("{change}: {tonnes:,.0f} t.", change=label, tonnes=tonnes))
    feedback.info(npv_sentence(first.name, other.name, comparison.npv_difference))
    return Compared(mine.check.model, mine.check.scenario, comparison.rows, comparison, keys)


def _valued(plan: GivenPlan, feedback: Feedback) -> Side:
    _refuse_unknown_reclaim(plan)
    check = run_check(
        plan.table, plan.scenario, _Progress(feedback), plan.ground, reclaimed=plan.reclaimed
    )
    feedback.info(tr('"{plan}" has an NPV of {npv:,.0f}.', plan=plan.name, npv=check.npv))
    if plan.npv is not None and abs(check.npv - plan.npv) > _ROUNDING * max(abs(plan.npv), 1):
        feedback.warn(
            tr(
                '"{plan}" had an NPV of {npv:,.0f} when it was scheduled. It is compared as it '
                "stands now.",
                plan=plan.name,
                npv=plan.npv,
            )
        )
    if check.violations:
        feedback.warn(
            tr(
                '"{plan}" breaks rules of its scenario (violations: {count:,}), so its NPV may '
                "be out of reach. Check schedule shows where.",
                plan=plan.name,
                count=check.violations,
            )
        )
    return Side(plan.name, plan.table, check)


def _refuse_unknown_reclaim(plan: GivenPlan) -> None:
    known = {name.casefold() for name in plan.reclaimed or {}}
    unknown = [pile for pile in plan.scenario.stockpiles if pile.name.casefold() not in known]
    if not unknown or plan.table.find("destination") is None:
        return
    used = {name.casefold() for name in set(plan.table.texts("destination"))}
    for pile in unknown:
        if pile.opening_tonnes or pile.name.casefold() in used:
            raise InputError(
                tr(
                    "{source} does not carry the tonnes that are reclaimed from stockpile {pile}, "
                    "so it cannot be valued. Compare the GeoPackage or the temporary layer that "
                    "Schedule wrote, under its own scenario.",
                    source=plan.table.source,
                    pile=pile.name,
                )
            )
