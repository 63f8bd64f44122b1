"""Tells Devanagari writing from Latin writing."""

from collections.abc import Sequence

import numpy as np

from recognizers.experts.neural.inference import run_view
from recognizers.experts.neural.networks import network
from recognizers.experts.neural.views import View
from recognizers.grammars.scripts import Script, script_of
from recognizers.imaging.ink import Ink
from recognizers.imaging.lines import levelled, slope_of
from recognizers.model.records import Field

WORDS_VIEW = View("devanagari", fill=0.62, blank_cost=3.0)
DIGITS_VIEW = View("devanagari", fill=0.5)
LATIN_CLASS = "*"
"""The Devanagari network's class for any Latin letter, and for any Latin digit except zero."""
ALIKE_IN_BOTH = "०"  # noqa: RUF001
"""The Devanagari zero, which looks like the Latin one."""
LEAST_CHARACTERS = 0.5
"""The least expected count of Devanagari characters in a field of that script."""
LEAST_SHARE_OF_WORDS = 0.6
"""The least share of Devanagari among the characters of an amount in words."""
LEAST_SHARE_OF_DIGITS = {Script.LATIN: 0.8, Script.DEVANAGARI: 0.4}
"""Least share of Devanagari digits, by the script of the cheque's words. A few digits say little,
because a looped 2 belongs to both scripts."""


def identify_script(lines: Sequence[Ink], field: Field, beside: Script) -> Script:
    """Return the script of a field, from the expected number of characters of each script.

    Zeros do not count. `beside` is the script of the amount in words on the same cheque.
    """
    view = WORDS_VIEW if field is Field.LEGAL_AMOUNT else DIGITS_VIEW
    logits = run_view([levelled(line, slope_of(line)) for line in lines], view).frames.logits
    exponentials = np.exp(logits - logits.max(axis=1, keepdims=True))
    probabilities = exponentials / exponentials.sum(axis=1, keepdims=True)
    # Class 0 is the blank of CTC.
    expected = probabilities[:, 1:].sum(axis=0)
    characters = network(view.network).characters
    is_devanagari = [
        script_of(each) is Script.DEVANAGARI and each != ALIKE_IN_BOTH for each in characters
    ]
    devanagari, latin = expected[is_devanagari].sum(), expected[characters.index(LATIN_CLASS)]
    share = LEAST_SHARE_OF_WORDS if field is Field.LEGAL_AMOUNT else LEAST_SHARE_OF_DIGITS[beside]
    sure = devanagari > max(share * (devanagari + latin), LEAST_CHARACTERS)
    return Script.DEVANAGARI if sure else Script.LATIN
