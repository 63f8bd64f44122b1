"""Joins what a clearing file states of a cheque to what was read on its image."""

import re
from dataclasses import replace

from recognizers.doubts import UNREAD, doubtful_places
from recognizers.profile import Profile
from recognizers.records import Candidate, ChequeReading, Field, FieldReading, Stated

CONTESTED_SCORE = 0.5


def with_statement(reading: ChequeReading, stated: Stated, profile: Profile) -> ChequeReading:
    """The amount's fields stay as they were read. The code line becomes the file's, unless the
    image surely says otherwise; the characters that differ are then in doubt."""
    line = _code_line(reading.fields[Field.MICR], stated.code_line, profile)
    return replace(reading, fields={**reading.fields, Field.MICR: line}, stated=stated)


def restated(earlier: ChequeReading, again: ChequeReading, profile: Profile) -> ChequeReading:
    """A second reading of a cheque, with what was stated of it the first time, if anything."""
    if earlier.stated is None or again.fields[Field.MICR] is earlier.fields[Field.MICR]:
        return again
    return with_statement(again, earlier.stated, profile)


def _code_line(read: FieldReading, stated: str, profile: Profile) -> FieldReading:
    best = read.best
    if best and UNREAD in stated and _agree(best.value, stated):
        return read
    if not profile.parse_code_line(stated):
        halved = (replace(each, score=each.score * CONTESTED_SCORE) for each in read.candidates)
        return replace(read, candidates=tuple(halved))
    is_sure = best and best.score >= profile.thresholds.code_line and not doubtful_places(read)
    if best and is_sure and not _agree(best.value, stated):
        both = Candidate(stated, stated, CONTESTED_SCORE), replace(best, score=CONTESTED_SCORE)
        return replace(read, candidates=both)
    return replace(read, candidates=(Candidate(stated, stated, 1.0),), malformed=None)


def _agree(read: str, stated: str) -> bool:
    """Senders drop dashes and leading zeros, and a record's code line has no amount."""

    def bare(line: str) -> str:
        return re.sub("[⑆⑈]+0*", " ", line.partition("⑇")[0].replace("⑉", "")).strip()

    return bool(re.fullmatch(bare(stated).replace(UNREAD, "."), bare(read)))
