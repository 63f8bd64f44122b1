"""Defines an operator: one step of a wiring, with its input, output and parameters."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from recognizers.model.records import Field
from recognizers.model.wiring import Parameter


class Port(StrEnum):
    """Names the type of the data that flows along a wire."""

    INK = "ink"
    PIECES = "pieces"
    VOTES = "votes"
    OPINION = "opinion"


class Toolbox(StrEnum):
    """Names the group under which the wiring editor lists an operator."""

    PREPARATION = "preparation"
    SEGMENTERS = "segmenters"
    EXPERTS = "experts"
    COMBINERS = "combiners"


@dataclass(frozen=True, slots=True)
class FlowOperator:
    """Describes one step that a node of a wiring can apply."""

    name: str
    toolbox: Toolbox
    summary: str
    run: Callable[..., Any]
    """The function. It takes the first input, the others if it `joins`, then named parameters."""
    takes: Port = Port.INK
    gives: Port = Port.INK
    parameters: tuple[Parameter, ...] = ()
    joins: Port | None = None
    """The type of any further inputs. They come as an iterator that computes each on demand."""
    fields: frozenset[Field] = frozenset(Field)

    def port_for(self, *, first: bool) -> Port:
        """Return the type that the first input, or a further one, must have."""
        return self.takes if first else self.joins or self.takes
