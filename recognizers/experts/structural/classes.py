"""Classes by singularities: which of d, l, q and t a spelling has."""

SINGULARITIES = "dlqt"

_LIKE = {**dict.fromkeys("bhk", "l"), **dict.fromkeys("gjpy", "q"), "f": "t"}
"""Letters that Italian amounts lack, each with the singularity that it resembles."""


def class_of(spelling: str) -> str:
    """Quattrocento is "qttt", and sei is ""."""
    letters = (_LIKE.get(letter, letter) for letter in spelling)
    return "".join(letter for letter in letters if letter in SINGULARITIES)
