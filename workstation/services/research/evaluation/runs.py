"""Define an evaluation run, which is what some readers made of a set of examples.

A run holds readings and no metrics. Those are computed from it under whatever thresholds are then
in force. Runs are saved as JSON, so the names of these records' fields must not change.
"""

import dataclasses
import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Final, Literal, Self

from recognizers import Box, Candidate, Field, FieldReading, Placement, ReasonCode

AMOUNT: Final = "amount"
Target = Field | Literal["amount"]
"""What is measured: one field, or the amount that the words and the figures settle together."""

OWN_READER = "profile"
"""The name of the reader that the desk uses."""
WIRED_READER = "wiring"


@dataclass(frozen=True, slots=True)
class Example:
    """An example is an image with its ground truth."""

    file: str
    """The file as the list or the import named it."""
    truths: Mapping[Field, str]
    """The true values. A blank or malformed field has "", and an unknown one is absent."""
    today: dt.date
    amount: str | None = None
    """The amount that may be accepted: "" if none may, and None if that is not known."""
    path: str | None = None
    """The file's absolute path, or None for a file in the database."""
    sha256: str = ""
    page: int = 1
    account: str | None = None
    among: tuple[str, ...] = ()
    position: int = 1
    """The cheque's position among those on its page."""
    frauds: Mapping[ReasonCode, bool] = dataclasses.field(default_factory=dict)
    """Whether it is truly cancelled, altered and so on. One that is not known is absent."""

    def truth(self, target: Target) -> str | None:
        """Return the truth for a target, or None if it is not known."""
        return self.truths.get(target) if isinstance(target, Field) else self.amount


@dataclass(frozen=True, slots=True)
class FieldAnswer:
    """An answer is a field's reading without its trace, in a form that can be saved."""

    box: Box
    candidates: tuple[Candidate, ...] = ()
    malformed: str | None = None
    language: str | None = None
    lists: Mapping[str, tuple[Candidate, ...]] = dataclasses.field(default_factory=dict)

    @classmethod
    def of(cls, reading: FieldReading) -> Self:
        """Make an answer from a reading."""
        box = Box(*map(int, dataclasses.astuple(reading.box)))
        lists = {name: _plain(candidates) for name, candidates in reading.lists.items()}
        return cls(box, _plain(reading.candidates), reading.malformed, reading.language, lists)

    @property
    def reading(self) -> FieldReading:
        """Return the answer as a reading with no trace."""
        return FieldReading(
            self.box, self.candidates, self.malformed, language=self.language, lists=self.lists
        )


@dataclass(frozen=True, slots=True)
class ReaderAttempt:
    """An attempt is one reader's work on one example. It has no fields if the reader failed."""

    fields: Mapping[Field, FieldAnswer] = dataclasses.field(default_factory=dict)
    placement: Placement | None = None
    frauds: tuple[ReasonCode, ...] | None = None
    """The signs of fraud that were found, or None if none were looked for."""
    is_amount_contradicted: bool = False
    """An alteration or an encoded amount stops the amount at the desk, at any threshold."""

    def reading(self, field: Field) -> FieldReading:
        """Return a field's reading, which is empty if the reader gave none."""
        answer = self.fields.get(field)
        return answer.reading if answer else FieldReading(Box(0, 0, 0, 0))


@dataclass(frozen=True, slots=True)
class ReaderTrial:
    """A trial is one reader's work on all the examples of a run."""

    reader: str
    """An expert's name, `OWN_READER` or `WIRED_READER`."""
    fields: tuple[Field, ...]
    """The fields that are this reader's own work."""
    attempts: tuple[ReaderAttempt, ...]
    """One for each of the run's examples."""


class LeakageCause(StrEnum):
    """An example is left out for one of these reasons if the readers have seen it before."""

    TEMPLATES = "templates"
    LEARNED = "learned"


@dataclass(frozen=True, slots=True)
class EvaluationRun:
    """A run holds the examples, each reader's attempts at them, and what was left out."""

    profile: str
    source: str
    """The list's name; empty for the verdicts."""
    made_at: dt.datetime
    examples: tuple[Example, ...]
    trials: tuple[ReaderTrial, ...]
    crop_of: Field | None = None
    by_digits: bool = False
    """The labels are the digits of the figures alone, wherever the marks are."""
    left_out: Mapping[LeakageCause, int] = dataclasses.field(default_factory=dict)
    learned_from_namesake: bool = False
    """The learned state came from a list of the same name."""
    problems: tuple[str, ...] = ()
    format: Literal[1] = 1
    notes: tuple[str, ...] = ()
    """What had to be assumed about the list."""


def _plain(candidates: tuple[Candidate, ...]) -> tuple[Candidate, ...]:
    """Convert the candidates to plain Python types, since some experts return NumPy's."""
    return tuple(Candidate(str(c.value), str(c.text), float(c.score)) for c in candidates)
