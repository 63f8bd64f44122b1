"""Define the objections, which are reasons not to clear a cheque even if it was read correctly.

Most are the decision's own reasons, and the desk adds a few. Verdicts store the values of both,
so these must not change.
"""

from enum import StrEnum

from recognizers import ReasonCode


class DeskObjection(StrEnum):
    """These objections arise only from what is done at the desk."""

    RETURNED = "returned"
    DECIDED_MEANWHILE = "decided_meanwhile"
    """Another desk cleared the cheque while it was being keyed here."""
    UNLIKE_READING = "unlike_reading"
    """The keyed amount is none that the machine read, so it may be a slip of the finger."""
    BLANK = "blank"
    UNCOMPARED = "uncompared"
    """The account has specimens, but the signature was read without them."""


Objection = DeskObjection | ReasonCode


def objection_named(name: str) -> Objection:
    """Return the objection that a verdict has stored under this name."""
    return DeskObjection(name) if name in tuple(DeskObjection) else ReasonCode(name)
