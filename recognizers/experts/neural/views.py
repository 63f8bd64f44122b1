"""Which networks read each field, and how the ink is framed for them."""

import dataclasses
from dataclasses import dataclass
from functools import cache

from recognizers import datafiles
from recognizers.experts.neural.folding import LookAlikes


@dataclass(frozen=True)
class View:
    """One network looking at one framing of the ink."""

    network: str
    fill: float
    """The share of the network's height that the body of the writing takes."""
    stretch: float = 1.0
    weight: float = 1.0
    blank_cost: float = 0.0
    """In nats a frame. A network that is unsure of a letter says blank, and words go missing."""
    alike: LookAlikes = dataclasses.field(default_factory=dict, hash=False)


@cache
def shipped_views(task: str) -> tuple[View, ...]:
    script, name = task.split(".")
    return datafiles.load("models", "views", dict[str, dict[str, tuple[View, ...]]])[script][name]
