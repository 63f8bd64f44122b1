"""Runs a wiring on one field's ink, computing each node when its result is first needed."""

import time
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from recognizers.experts.base import Opinion
from recognizers.flow.field_ink import FieldInk
from recognizers.flow.toolboxes import operator_named
from recognizers.model.wiring import SOURCE, Wiring


@dataclass(frozen=True, slots=True)
class NodeResult:
    """Holds what one node gave, and how long that took."""

    value: Any
    """The result, whose type is that of the operator's output port."""
    seconds: float
    """The processor time, without that of the node's inputs."""


class WiringRun:
    """Evaluates the nodes of a wiring lazily.

    Runs that share the cache `known` repeat only the work that a changed wiring makes necessary.
    """

    def __init__(
        self, wiring: Wiring, source: FieldInk, known: dict[Hashable, NodeResult] | None = None
    ) -> None:
        self._wiring, self._source = wiring, source
        self._known = {} if known is None else known
        self._spent = 0.0

    def opinion(self) -> Opinion:
        """Return the opinion of the output node."""
        opinion: Opinion = self.result(self._wiring.output).value
        return opinion

    def result(self, name: str) -> NodeResult:
        """Return a node's result, computing it and the inputs that it needs if necessary."""
        if name == SOURCE:
            return NodeResult(self._source, 0.0)
        key = self._key(name)
        if key not in self._known:
            self._known[key] = self._compute(name)
        return self._known[key]

    def has_run(self, name: str) -> bool:
        """Return whether a node's result has been computed."""
        return self._key(name) in self._known

    def _compute(self, name: str) -> NodeResult:
        node = self._wiring.nodes[name]
        operator = operator_named(node.operator)
        start, spent_before = time.thread_time(), self._spent
        inputs = (self.result(given).value for given in node.inputs)
        settings = {each.name: each.default for each in operator.parameters} | {**node.parameters}
        if operator.joins:
            value = operator.run(next(inputs), inputs, **settings)
        else:
            value = operator.run(next(inputs), **settings)
        seconds = time.thread_time() - start - (self._spent - spent_before)
        self._spent += seconds
        return NodeResult(value, seconds)

    def _key(self, name: str) -> Hashable:
        if name == SOURCE:
            return name
        node = self._wiring.nodes[name]
        return node.operator, frozenset(node.parameters.items()), *map(self._key, node.inputs)
