"""Tests whether two readers differ on the same examples, by McNemar's exact test."""

from scipy.special import bdtr


def mcnemar_p_value(gained: int, lost: int) -> float:
    """Return the two-sided p-value, given how many examples became right and how many wrong."""
    changed = gained + lost
    return min(2 * float(bdtr(min(gained, lost), changed, 0.5)), 1.0) if changed else 1.0
