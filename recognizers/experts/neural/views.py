"""Defines which networks read each task, and how the ink is framed for them."""

import dataclasses
from dataclasses import dataclass
from functools import cache

from recognizers.grammars.scripts import LookAlikes
from recognizers.support import toml_files

SURE_AT_FIRST = 0.98
"""The default score at which the views marked `first` settle a reading by themselves."""


@dataclass(frozen=True)
class View:
    """Describes one network and one way to frame the ink for it."""

    network: str
    fill: float
    """The share of the network's height that the text band takes."""
    stretch: float = 1.0
    weight: float = 1.0
    blank_cost: float = 0.0
    """A penalty on the blank in nats per frame. An unsure network says blank, and loses words."""
    first: bool = False
    """Whether it runs before the other views, which run only if doubt is left."""
    evenly_inked: bool = True
    """Whether pale strokes are darkened. That darkens a security pattern too."""
    deslanted: bool = False
    retired: bool = False
    """Whether it is kept only for sites whose adapter heads were fitted to it."""
    alike: LookAlikes = dataclasses.field(default_factory=dict, hash=False)


@cache
def shipped_views(task: str) -> tuple[View, ...]:
    """Return a task's views, as `resources/models/views.toml` lists them."""
    script, name = task.split(".")
    return toml_files.load("models", "views", dict[str, dict[str, tuple[View, ...]]])[script][name]
