"""Finds the name of another country's currency on a cheque that was read under one profile."""

import re
from collections.abc import Iterable
from datetime import date

from rapidfuzz.distance import Levenshtein

from recognizers.flow.panel import ExpertPanel
from recognizers.imaging.ink import to_grey
from recognizers.model.geometry import Image
from recognizers.model.records import ChequeReading
from recognizers.pipeline.locator import ChequeLocator
from recognizers.profile import Profile

LETTERS_PER_EDIT = 6
"""A currency's name may have one error for so many of its letters."""
SHORTEST_OWN_NAME = 4
"""A shorter name, such as "Rs", turns up in scraps of other words."""


def foreign_currency_on(
    page: Image, reading: ChequeReading, own: Profile, others: Iterable[Profile]
) -> Profile | None:
    """Return the one other profile whose currency the cheque names, unless it names its own too.

    Only the usual name of another currency counts, since the rarer ones, such as the Portuguese
    "real", are also common words. This reads all the text on the cheque, which is slow.
    """
    panel = ExpertPanel(own, None, date.today(), None, None)
    cheque = ChequeLocator(own, panel, bank_layouts=True).find_again(to_grey(page), reading)
    text = " ".join(phrase.text for phrase in cheque.text.face.phrases)
    words = set(re.findall("[a-z]+|[\u0900-\u0963]+", text.lower()))

    def is_named(names: Iterable[str]) -> bool:
        pairs = ((name, word) for name in names for word in words)
        return any(Levenshtein.distance(a, b) <= len(a) // LETTERS_PER_EDIT for a, b in pairs)

    own_names = (name for language in own.languages for name in language.lexicon.currency)
    if is_named(name for name in own_names if len(name) >= SHORTEST_OWN_NAME):
        return None
    named = [x for x in others if is_named(each.lexicon.currency[0] for each in x.languages)]
    return named[0] if len(named) == 1 else None
