"""The one shape that every reader has."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from recognizers.grammars.base import Grammar
from recognizers.grammars.scripts import Script
from recognizers.imaging.ink import Ink
from recognizers.learned import Learned
from recognizers.records import Candidate, Field
from recognizers.templates import NO_TEMPLATES, TemplateSet
from recognizers.trace import Table, Trace

MOST_CANDIDATES = 10
GENUINE = "genuine"
UNCOMPARED_SIGNATURE = Candidate(GENUINE, "", 0.5)
"""With no specimen to compare it with, a signature is as likely genuine as not."""


@dataclass(frozen=True, slots=True)
class Question:
    field: Field
    lines: Sequence[Ink]
    """The field's ink in reading order, at least one line, without rules or labels."""
    grammar: Grammar | None
    """None for a word or a signature."""
    among: Sequence[str] = ()
    """When given, only these values are ranked."""
    own: TemplateSet = NO_TEMPLATES
    """The writer's words; for a signature, the account's specimens."""
    shared: TemplateSet = NO_TEMPLATES
    """Other writers' words."""
    trace: bool = False
    script: Script = Script.LATIN
    learned: Learned | None = None


@dataclass(frozen=True, slots=True)
class Opinion:
    candidates: tuple[Candidate, ...]
    """Their scores sum to at most 1; the rest is the belief that none is right."""
    malformed: str | None = None
    traces: tuple[Trace, ...] = ()
    """When asked for: one for each line, in that line's pixels."""
    table: Table | None = None
    """With the traces."""


class Expert(Protocol):
    def read(self, question: Question) -> Opinion: ...
