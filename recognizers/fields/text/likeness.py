"""Judges by its text whether a sheet is the face of a cheque."""

from collections.abc import Mapping

from recognizers.fields.text.face import ChequeFace, FieldHypothesis
from recognizers.fields.text.vocabulary import PhraseRole, normalized
from recognizers.model.records import Field

LEAST_LIKENESS = 3.5
"""The least `likeness` of a cheque. One that shows every sign scores 8."""
WORDS_IN_A_SENTENCE = 8
MOST_SENTENCES = 4
"""A cheque has a few lines of small print. A letter has more."""


def likeness(
    face: ChequeFace, chosen: Mapping[Field, FieldHypothesis], has_code_line: bool
) -> float:
    """Return the sum of the signs that this is a cheque, less the signs of another document.

    Receipts and invoices also have an amount in words and in figures, a date and a signature. So
    the order to pay and the code line count the most.
    """

    def has(*roles: PhraseRole) -> bool:
        # A bare "to" begins lines in any document.
        return any(normalized(each.text) != "to" for each in face.captions(*roles))

    sentences = sum(len(each.text.split()) >= WORDS_IN_A_SENTENCE for each in face.writing)
    return (
        (2.0 if has_code_line else 0)
        + (1.5 if has(PhraseRole.PAYEE, PhraseRole.AFTER_PAYEE) else 0)
        + (1.0 if has(PhraseRole.WORDS, PhraseRole.AFTER_WORDS, PhraseRole.CURRENCY) else 0)
        + (1.5 if Field.LEGAL_AMOUNT in chosen else 0)
        + (1.0 if Field.COURTESY_AMOUNT in chosen or has(PhraseRole.SIGN) else 0)
        + (1.0 if Field.DATE in chosen or has(PhraseRole.DATE, PhraseRole.DATE_CELLS) else 0)
        - 2.5 * min(len(face.captions(PhraseRole.OTHER_DOCUMENT)), 2)
        - (3.0 if sentences > MOST_SENTENCES else 0)
    )
