"""Lists the experts by name, both built-in ones and those that other packages add.

An expert's module is imported only when it is first asked for, which keeps start-up quick.
"""

import dataclasses
import inspect
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import metadata
from pkgutil import resolve_name

from recognizers.errors import ConfigurationError
from recognizers.experts.base import BARS, DIGIT_EXPERTS, NEURAL, SIGNATURES, TEMPLATES, Expert
from recognizers.experts.neural.views import SURE_AT_FIRST
from recognizers.model.records import Field
from recognizers.model.wiring import Parameter, Setting

ENTRY_POINTS = "chequedesk.experts"


@dataclass(frozen=True, slots=True)
class ExpertEntry:
    """Describes an expert without importing it."""

    place: str
    """Where its class is, as `module:name`."""
    fields: frozenset[Field]
    summary: str
    parameters: tuple[Parameter, ...] = ()
    """The keyword arguments of the class's constructor."""


def _built_in(place: str, fields: set[Field], summary: str, *parameters: Parameter) -> ExpertEntry:
    return ExpertEntry(f"recognizers.experts.{place}", frozenset(fields), summary, parameters)


_WORDS = {Field.LEGAL_AMOUNT, Field.WORD}
_EXPERTS = {
    NEURAL: _built_in(
        "neural.expert:NeuralExpert",
        set(Field) - {Field.SIGNATURE},
        "Networks read the line, and a search under the grammar ranks the values.",
        Parameter("sure", SURE_AT_FIRST, "The score that needs no further views; 1 uses all", 0, 1),
    ),
    TEMPLATES: _built_in(
        "templates.expert:TemplateExpert", _WORDS, "Warps each word onto the site's templates."
    ),
    "gsc": _built_in(
        "templates.jayadevan:GscExpert", _WORDS, "Matches gradient, structure and cavity bits."
    ),
    "dtw": _built_in(
        "templates.jayadevan:DtwExpert", _WORDS, "Warps the column profile of each word."
    ),
    "gsc-dtw": _built_in(
        "templates.jayadevan:GscDtwExpert",
        _WORDS,
        "The words that gsc and dtw both rank high.",
        Parameter("n", 8, "How many of each list count", 1, 50),
        Parameter("by_ranks", True, "Order the words by their ranks, and not by their evidence"),
    ),
    "singularities": _built_in(
        "structural.hybrid.expert:SingularitiesExpert",
        _WORDS,
        "Parts the amount at each l, and matches the groups between.",
        Parameter("n", 8, "How many ways to part the amount are kept", 1, 50),
    ),
    "analytical": _built_in(
        "structural.analytical:AnalyticalExpert", _WORDS, "Matches the word letter by letter."
    ),
    "mixed": _built_in(
        "structural.mixed:MixedExpert", _WORDS, "Counts the strokes between the tall letters."
    ),
    "global": _built_in(
        "structural.holistic:GlobalExpert", _WORDS, "Matches the word's whole shape."
    ),
    DIGIT_EXPERTS: _built_in(
        "digits.expert:DigitExperts",
        {Field.COURTESY_AMOUNT},
        "Three segmenters, eight classifiers and their combiners.",
    ),
    "hmm-mlp": _built_in(
        "dates.expert:HmmMlpExpert",
        {Field.DATE, Field.MONTH},
        "Markov models part a written date, and perceptrons read its numbers.",
        Parameter("verify", True, "Let the verifiers rank the lists again"),
    ),
    BARS: _built_in("bars:BarExpert", {Field.MICR}, "Reads CMC-7 from its bars."),
    SIGNATURES: _built_in(
        "signatures.expert:SignatureExpert",
        {Field.SIGNATURE},
        "Compares the signature with the account's specimens.",
    ),
}


def is_expert(name: str) -> bool:
    """Return whether a built-in or an installed expert has this name."""
    return name in _EXPERTS or name in _added()


def expert_names() -> list[str]:
    """Return the names of all the experts, the built-in ones first."""
    return list(dict.fromkeys([*_EXPERTS, *_added()]))


def entry_of(name: str) -> ExpertEntry:
    """Return an expert's entry, or raise ConfigurationError if it is unknown or broken."""
    if not is_expert(name):
        raise ConfigurationError(f"{name!r} is not among the experts: {', '.join(expert_names())}")
    return _EXPERTS.get(name) or _added_entry(name)


def fields_read_by(name: str) -> frozenset[Field]:
    """Return the fields that the named expert can read."""
    return entry_of(name).fields


@lru_cache(maxsize=64)
def expert_named(name: str, /, **settings: Setting) -> Expert:
    """Return the shared instance of the named expert that has these settings."""
    expert: Expert = resolve_name(entry_of(name).place)(**settings)
    return expert


def experts_for(field: Field) -> list[str]:
    """Return the names of the experts that read a field.

    A plug-in that cannot be loaded is left out. Asking for it by name gives the reason.
    """

    def reads(name: str) -> bool:
        try:
            return field in fields_read_by(name)
        except ConfigurationError:
            return False

    return list(filter(reads, expert_names()))


@cache
def _added() -> dict[str, metadata.EntryPoint]:
    return {point.name: point for point in metadata.entry_points(group=ENTRY_POINTS)}


@cache
def _added_entry(name: str) -> ExpertEntry:
    point = _added()[name]
    try:
        kind = point.load()
        fields = frozenset(map(Field, kind.fields))
    except Exception as error:
        cause = f"the expert {name!r} cannot be loaded from {point.value}: {error!r}"
        raise ConfigurationError(cause) from error
    settings = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    parameters = tuple(
        Parameter(each.name, each.default) for each in settings if isinstance(each.default, Setting)
    )
    summary = (inspect.getdoc(kind) or "").partition("\n")[0]
    return ExpertEntry(f"{point.module}:{point.attr}", fields, summary, parameters)
