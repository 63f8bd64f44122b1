"""Builds the default wiring of a field from the names of its experts."""

from collections.abc import Mapping, Sequence

from recognizers.flow.opinions import SHORTLIST
from recognizers.model.records import Field
from recognizers.model.wiring import SOURCE, Node, Wiring


def panel_wiring(
    field: Field, first: Sequence[str], seconds: Mapping[str, float], always: bool = False
) -> Wiring:
    """Return a wiring that multiplies the opinions of the `first` experts.

    `seconds` maps each second-opinion expert to the factor that its scores are multiplied by.
    They are asked only if doubt is left, unless `always` is set. On an amount in words they rank
    only the first experts' values, since the structural readers cannot read its cents themselves.
    """
    nodes = {name: Node(name) for name in first}
    output = first[0]
    if len(first) > 1:
        output = "product"
        nodes[output] = Node(output, tuple(first))
    ink = SOURCE
    if seconds and field is Field.LEGAL_AMOUNT:
        ink = SHORTLIST
        nodes[ink] = Node(ink, (SOURCE, output))
    for name, share in seconds.items():
        nodes.setdefault(name, Node(name, (ink,), {"overlays": False}))
        nodes[f"trust in {name}"] = Node("trust", (name,), {"share": share})
    if seconds:
        inputs = (output, *(f"trust in {name}" for name in seconds))
        output = "second-opinion"
        nodes[output] = Node(output, inputs, {"sure": 1.0} if always else {})
    return Wiring(field, output, nodes)
