"""Edits wirings for the wiring editor.

Each function returns a new wiring, which need not be one that can be run.
"""

from collections import Counter
from dataclasses import replace

from recognizers.experts.base import DIGIT_EXPERTS
from recognizers.flow.operator import FlowOperator
from recognizers.flow.opinions import SHORTLIST
from recognizers.flow.toolboxes import operator_named
from recognizers.flow.wiring_validation import port_of
from recognizers.model.wiring import SOURCE, Node, Setting, Wiring

COLUMN_WIDTH, ROW_HEIGHT = 172, 60
"""The grid on which nodes are laid out, in the editor's pixels."""
COLUMNS = 4
BAND_GAP = 0.25
"""Space between two bands of columns, in rows."""
_PARTS_OF_DIGITS = (
    "components", "drop-falling", "contour-cuts", "digit-classifiers", "dynamic-selection",
)  # fmt: skip


def with_node(wiring: Wiring, name: str, node: Node) -> Wiring:
    """Return the wiring with a node added or replaced."""
    return replace(wiring, nodes={**wiring.nodes, name: node})


def with_parameter(wiring: Wiring, name: str, key: str, value: Setting) -> Wiring:
    """Return the wiring with one parameter of a node set."""
    node = wiring.nodes[name]
    return with_node(wiring, name, replace(node, parameters={**node.parameters, key: value}))


def added(wiring: Wiring, operator: FlowOperator, after: str) -> tuple[Wiring, str]:
    """Return the wiring with a new node, and the node's name.

    Its input is `after`, or else the last node that fits. An operator whose input and output are of
    one type is spliced into the wire.
    """
    name = _free_name(operator.name, wiring)
    before = reversed([SOURCE, *wiring.nodes, *wiring.leading_to(after).nodes, after])
    feeder = next((each for each in before if port_of(wiring, each) is operator.takes), None)
    if feeder and operator.gives is operator.takes:
        wiring = _rewired(wiring, feeder, name)
    grown = with_node(wiring, name, Node(operator.name, (feeder,) if feeder else ()))
    return arranged(grown), name


def removed(wiring: Wiring, name: str) -> Wiring:
    """Return the wiring without a node, whose first input takes its place if the types fit."""
    feeder = next(iter(wiring.nodes[name].inputs), None)
    fits = feeder and port_of(wiring, feeder) is port_of(wiring, name)
    bridged = _rewired(wiring, name, feeder if fits else None)
    return replace(bridged, nodes={key: node for key, node in bridged.nodes.items() if key != name})


def connected(wiring: Wiring, source: str, target: str, *, first: bool) -> Wiring:
    """Return the wiring with `source` as the first input of `target`, or as a further one."""
    node = wiring.nodes[target]
    kept = node.inputs[1:] if first else node.inputs
    others = [given for given in kept if given != source]
    inputs = (source, *others) if first else (*others, source)
    return with_node(wiring, target, replace(node, inputs=inputs))


def disconnected(wiring: Wiring, source: str, target: str) -> Wiring:
    """Return the wiring without the wire from `source` to `target`."""
    node = wiring.nodes[target]
    inputs = tuple(given for given in node.inputs if given != source)
    return with_node(wiring, target, replace(node, inputs=inputs))


def taken_apart(wiring: Wiring) -> Wiring:
    """Return an equivalent wiring in which the digit experts are their separate operators."""
    for whole in [name for name, node in wiring.nodes.items() if node.operator == DIGIT_EXPERTS]:
        inputs = wiring.nodes[whole].inputs
        for operator in _PARTS_OF_DIGITS:
            part = _free_name(operator, wiring)
            wiring, inputs = with_node(wiring, part, Node(operator, inputs)), (part,)
        wiring = removed(_rewired(wiring, whole, part), whole)
    return arranged(wiring)


def in_order(wiring: Wiring) -> list[str]:
    """Return the nodes' names in topological order, starting with those that the output needs."""
    ends = (wiring.output, *wiring.nodes)
    return list(dict.fromkeys(name for end in ends for name in wiring.leading_to(end).nodes))


def unrestricted_operators(wiring: Wiring) -> set[str]:
    """Return the operators of the nodes that no shortlist feeds."""
    return {
        node.operator
        for name, node in wiring.nodes.items()
        if all(each.operator != SHORTLIST for each in wiring.leading_to(name).nodes.values())
    }


def arranged(wiring: Wiring) -> Wiring:
    """Return the wiring laid out with each node one column to the right of its inputs.

    A long wiring wraps onto further bands below, as text does.
    """
    cells, filled = {SOURCE: (0, 0)}, Counter[int]()
    for name in in_order(wiring):
        columns, rows = zip(
            *[cells.get(each, (0, 0)) for each in wiring.nodes[name].inputs] or [(0, 0)],
            strict=True,
        )
        column = max(columns) + 1
        row = max(filled[column], min(rows) if column % COLUMNS else 0)
        cells[name], filled[column] = (column, row), row + 1

    def position(column: int, row: int) -> tuple[float, float]:
        bands = (
            range(first, first + COLUMNS) for first in range(0, column - column % COLUMNS, COLUMNS)
        )
        above = sum(max(filled[each] for each in band) + BAND_GAP for band in bands)
        return COLUMN_WIDTH * (column % COLUMNS), ROW_HEIGHT * (above + row)

    nodes = {
        name: replace(wiring.nodes[name], position=position(*cells[name]))
        for name in in_order(wiring)
    }
    return replace(wiring, nodes=nodes)


def can_feed(wiring: Wiring, source: str, target: str, *, first: bool = True) -> bool:
    """Return whether a wire from `source` to `target` has the right type and makes no cycle."""
    wanted = operator_named(wiring.nodes[target].operator).port_for(first=first)
    return port_of(wiring, source) is wanted and target not in wiring.leading_to(source).nodes


def _rewired(wiring: Wiring, old: str, new: str | None) -> Wiring:
    def swapped(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (new if each == old else each for each in names))))

    nodes = {
        name: replace(node, inputs=swapped(node.inputs)) for name, node in wiring.nodes.items()
    }
    return Wiring(wiring.field, "".join(swapped((wiring.output,))), nodes)


def _free_name(wanted: str, wiring: Wiring) -> str:
    names = (wanted, *(f"{wanted} {number}" for number in range(2, len(wiring.nodes) + 3)))
    return next(name for name in names if name not in wiring.nodes)
