"""The experts by name. Each is imported when first asked for, with its libraries."""

from dataclasses import dataclass
from functools import cache
from importlib import import_module

from recognizers.errors import ConfigurationError
from recognizers.experts.base import Expert
from recognizers.records import Field

NEURAL, TEMPLATES, SIGNATURES = "neural", "templates", "signatures"
DIGITS, BARS = "digit-experts", "bars"

_WORDS = frozenset({Field.LEGAL_AMOUNT, Field.WORD})


@dataclass(frozen=True, slots=True)
class _Entry:
    module: str
    kind: str
    fields: frozenset[Field]


_EXPERTS = {
    NEURAL: _Entry("neural.expert", "NeuralExpert", frozenset(Field) - {Field.SIGNATURE}),
    TEMPLATES: _Entry("templates.expert", "TemplateExpert", _WORDS),
    "gsc": _Entry("templates.paper", "GscExpert", _WORDS),
    "dtw": _Entry("templates.paper", "DtwExpert", _WORDS),
    "gsc-dtw": _Entry("templates.paper", "GscDtwExpert", _WORDS),
    "singularities": _Entry("structural.singularities", "SingularitiesExpert", _WORDS),
    "analytical": _Entry("structural.analytical", "AnalyticalExpert", _WORDS),
    "mixed": _Entry("structural.mixed", "MixedExpert", _WORDS),
    "global": _Entry("structural.holistic", "GlobalExpert", _WORDS),
    DIGITS: _Entry("digits.expert", "DigitExperts", frozenset({Field.COURTESY_AMOUNT})),
    "hmm-mlp": _Entry("dates.expert", "HmmMlpExpert", frozenset({Field.DATE, Field.MONTH})),
    BARS: _Entry("bars", "BarExpert", frozenset({Field.MICR})),
    SIGNATURES: _Entry("signatures.expert", "SignatureExpert", frozenset({Field.SIGNATURE})),
}


def fields_read_by(name: str) -> frozenset[Field]:
    if name not in _EXPERTS:
        raise ConfigurationError(f"{name!r} is not among the experts: {', '.join(_EXPERTS)}")
    return _EXPERTS[name].fields


@cache
def expert_named(name: str) -> Expert:
    entry = _EXPERTS[name]
    expert: Expert = getattr(import_module(f"recognizers.experts.{entry.module}"), entry.kind)()
    return expert


def experts_for(field: Field) -> list[str]:
    return [name for name, entry in _EXPERTS.items() if field in entry.fields]
