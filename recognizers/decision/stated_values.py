"""Joins what a clearing file states of a cheque to what was read on its image."""

import re
from dataclasses import replace

from recognizers.grammars.code_line import line_of
from recognizers.grammars.code_line_doubts import UNREAD, doubtful_places
from recognizers.model.records import Candidate, ChequeReading, Field, FieldReading, StatedValues
from recognizers.profile import Profile

CONTESTED_SCORE = 0.5
"""Both lines' score where file and image differ, and a factor where the file's is invalid."""


def with_statement(reading: ChequeReading, stated: StatedValues, profile: Profile) -> ChequeReading:
    """Return the reading with what a clearing file states of the cheque.

    The amount's fields stay as they were read. The code line becomes the file's, unless the image
    surely says otherwise, in which case the characters that differ are in doubt.
    """
    line = _code_line(reading.fields[Field.MICR], stated, profile)
    return replace(reading, fields={**reading.fields, Field.MICR: line}, stated=stated)


def restated(earlier: ChequeReading, again: ChequeReading, profile: Profile) -> ChequeReading:
    """Return a second reading of a cheque, with whatever was stated of it the first time."""
    if earlier.stated is None or again.fields[Field.MICR] is earlier.fields[Field.MICR]:
        return again
    return with_statement(again, earlier.stated, profile)


def _code_line(read: FieldReading, stated: StatedValues, profile: Profile) -> FieldReading:
    best, line = read.best, stated.code_line
    if best and UNREAD in line and _agree(best.value, line):
        return read
    if not profile.parse_code_line(line):
        halved = (replace(each, score=each.score * CONTESTED_SCORE) for each in read.candidates)
        return replace(read, candidates=tuple(halved))
    if best and best.score >= profile.thresholds.code_line and not doubtful_places(read):
        if not _agree(best.value, line):
            both = _candidate(line, CONTESTED_SCORE), replace(best, score=CONTESTED_SCORE)
            return replace(read, candidates=both)
        line = _with_what_only_the_image_has(stated, line_of(best), profile)
    return replace(read, candidates=(_candidate(line, 1.0),), malformed=None)


def _with_what_only_the_image_has(stated: StatedValues, seen: str, profile: Profile) -> str:
    """Add the spaces that a sender dropped, and an encoded amount that is not the stated one."""
    fields, symbol, amount = seen.partition("⑇")
    line = fields if fields.replace(" ", "") == stated.code_line else stated.code_line
    parsed = profile.parse_code_line(seen)
    differs = parsed and parsed.amount not in (None, stated.amount)
    return line + symbol + amount if differs else line


def _candidate(line: str, score: float) -> Candidate:
    return Candidate(line.replace(" ", ""), line, score)


def _agree(read: str, stated: str) -> bool:
    """Compare two code lines, given that senders drop dashes, leading zeros and the amount."""

    def bare(line: str) -> str:
        return re.sub("[⑆⑈]+0*", " ", re.sub("[⑉ ]", "", line.partition("⑇")[0])).strip()

    return bool(re.fullmatch(bare(stated).replace(UNREAD, "."), bare(read)))
