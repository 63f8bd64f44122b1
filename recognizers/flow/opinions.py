"""Defines the operators that ask an expert, narrow its question, or combine opinions."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from recognizers.decision.pooling import averaged, by_borda_count, down_weighted, product_of_experts
from recognizers.experts.base import Abstention, Opinion
from recognizers.experts.registry import entry_of, expert_named
from recognizers.flow.field_ink import FieldInk
from recognizers.flow.operator import FlowOperator, Port, Toolbox
from recognizers.model.wiring import Parameter, Setting

SHORTLIST = "shortlist"
SURE_ALONE = 0.99
"""Score above which a second opinion seldom changes anything, and is not worth its time."""

_OVERLAYS = Parameter("overlays", True, "Keep what it draws with each stored reading")


def expert_operator(name: str) -> FlowOperator:
    """Return the operator that asks the named expert."""
    entry = entry_of(name)
    defaults = {each.name: each.default for each in entry.parameters}

    def run(field_ink: FieldInk, overlays: bool, **settings: Setting) -> Opinion:
        question = field_ink.question
        if not question.lines:
            return Opinion((), abstention=Abstention.NO_WRITING)
        if not (overlays or question.plots):
            question = replace(question, trace=False)
        changed = {key: value for key, value in settings.items() if value != defaults[key]}
        return field_ink.as_found(expert_named(name, **changed).read(question))

    parameters = (*entry.parameters, _OVERLAYS)
    return FlowOperator(
        name,
        Toolbox.EXPERTS,
        entry.summary,
        run,
        Port.INK,
        Port.OPINION,
        parameters,
        fields=entry.fields,
    )


def _second_opinion(first: Opinion, others: Iterator[Opinion], sure: float) -> Opinion:
    is_sure = bool(first.candidates) and first.candidates[0].score >= sure
    return first if is_sure and sure < 1 else product_of_experts([first, *others])


def _shortlist(field_ink: FieldInk, opinions: Iterator[Opinion]) -> FieldInk:
    values = dict.fromkeys(found.value for each in opinions for found in each.candidates)
    asked = replace(field_ink.asked, among=tuple(values) or field_ink.asked.among)
    return replace(field_ink, asked=asked)


_combining = partial(
    FlowOperator, toolbox=Toolbox.COMBINERS, takes=Port.OPINION, gives=Port.OPINION
)

OPERATORS = (
    FlowOperator(
        SHORTLIST,
        Toolbox.COMBINERS,
        "Has the next expert rank only the values that other experts found.",
        _shortlist,
        joins=Port.OPINION,
    ),
    _combining(
        "product",
        summary="Multiplies the experts' scores. One with no opinion changes nothing.",
        run=lambda first, others: product_of_experts([first, *others]),
        joins=Port.OPINION,
    ),
    _combining(
        "second-opinion",
        summary="Takes the product, but asks the others only if the first is in doubt.",
        run=_second_opinion,
        parameters=(
            Parameter("sure", SURE_ALONE, "The score that needs no others; 1 always asks", 0, 1),
        ),
        joins=Port.OPINION,
    ),
    _combining(
        "mean",
        summary="Averages the experts' scores.",
        run=lambda first, others: averaged([first, *others]),
        joins=Port.OPINION,
    ),
    _combining(
        "borda-count",
        summary="Ranks by the sum of the places in the experts' lists.",
        run=lambda first, others: by_borda_count([first, *others]),
        joins=Port.OPINION,
    ),
    _combining(
        "trust",
        summary="Down-weights an expert's scores.",
        run=lambda opinion, share: down_weighted(opinion, share),
        parameters=(Parameter("share", 0.5, "The share of its scores that is kept", 0, 1),),
    ),
)
