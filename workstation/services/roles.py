"""What an operator may be allowed to do."""

from enum import StrEnum


class Duty(StrEnum):
    RESEARCH = "research"
    """Inspect, annotate, try wirings and layouts, evaluate, exchange data sets."""
    CURATE = "curate"
    """Relabel and retire the templates of the reference set."""
    CONFIGURE = "configure"
    """Change how the site's cheques are read and accepted: thresholds, layouts, wirings."""
