"""Checks that a wiring can be run, and names the node that is at fault."""

from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from recognizers.errors import ConfigurationError
from recognizers.flow.operator import FlowOperator, Port
from recognizers.flow.toolboxes import operator_named
from recognizers.model.wiring import LOAD_CHECKS, SOURCE, Node, Wiring

MOST_NODES = 100


@dataclass(frozen=True, slots=True)
class WiringFault:
    """Describes one reason why a wiring cannot be run."""

    node: str | None
    """The node's name, or None if the fault lies with the wiring as a whole."""
    cause: str

    def __str__(self) -> str:
        return f"node {self.node!r}: {self.cause}" if self.node is not None else self.cause


def check(wiring: Wiring, source: str = "the wiring", *, with_output: bool = True) -> None:
    """Raise ConfigurationError, naming `source` and the first fault, unless the wiring can run."""
    if faults := faults_of(wiring, with_output=with_output):
        raise ConfigurationError(f"{source}: {faults[0]}")


LOAD_CHECKS.append(check)


def faults_of(wiring: Wiring, *, with_output: bool = True) -> list[WiringFault]:
    """Return all the wiring's faults.

    Without `with_output`, it need not end in an opinion.
    """
    if len(wiring.nodes) > MOST_NODES:
        return [WiringFault(None, f"it has more than {MOST_NODES} nodes")]
    faults = [WiringFault(name, cause) for name in wiring.nodes for cause in _causes(wiring, name)]
    try:
        TopologicalSorter({name: node.inputs for name, node in wiring.nodes.items()}).prepare()
    except CycleError as error:
        loop = error.args[1]
        faults.append(WiringFault(loop[0], f"it feeds itself: {' → '.join(loop)}"))
    return [*faults, *_output_faults(wiring)] if with_output else faults


def _output_faults(wiring: Wiring) -> Iterator[WiringFault]:
    if not wiring.output:
        yield WiringFault(None, "nothing is wired to the reading")
    elif wiring.output not in wiring.nodes:
        yield WiringFault(None, f"the output {wiring.output!r} is no node")
    elif (given := port_of(wiring, wiring.output)) not in (Port.OPINION, None):
        yield WiringFault(wiring.output, f"it gives {given}, but the output must be an opinion")


def port_of(wiring: Wiring, name: str) -> Port | None:
    """Return the type of a node's result, or None if the node or its operator is unknown."""
    if name == SOURCE:
        return Port.INK
    try:
        return operator_named(wiring.nodes[name].operator).gives
    except (KeyError, ConfigurationError):
        return None


def _causes(wiring: Wiring, name: str) -> Iterator[str]:
    node = wiring.nodes[name]
    if name == SOURCE:
        yield "that name stands for the field's own ink"
    try:
        operator = operator_named(node.operator)
    except ConfigurationError as error:
        yield str(error)
        return
    if wiring.field not in operator.fields:
        yield f"{operator.name} does not read the {wiring.field}"
    if not node.inputs:
        yield f"it is given no {operator.takes}"
    elif len(node.inputs) > 1 and not operator.joins:
        yield f"{operator.name} takes one input, not {len(node.inputs)}"
    for place, given in enumerate(node.inputs):
        wanted = operator.port_for(first=place == 0)
        if given != SOURCE and given not in wiring.nodes:
            yield f"its input {given!r} is no node"
        elif (port := port_of(wiring, given)) not in (wanted, None):
            yield f"it takes {wanted}, but {given!r} gives {port}"
    yield from _objections(operator, node)


def _objections(operator: FlowOperator, node: Node) -> Iterator[str]:
    parameters = {each.name: each for each in operator.parameters}
    for key, value in node.parameters.items():
        if key not in parameters:
            known = ", ".join(parameters) or "none"
            yield f"{operator.name} has no parameter {key!r}; it has {known}"
        elif objection := parameters[key].objection(value):
            yield f"{key} {objection}, not {value!r}"
