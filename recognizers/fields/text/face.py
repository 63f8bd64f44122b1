"""Holds the phrases on the face of one cheque, and answers queries on their relative positions."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import exp, inf

from recognizers.detection.text_lines import TextStrip
from recognizers.fields.text.phrases import Phrase
from recognizers.fields.text.vocabulary import ChequeVocabulary, PhraseRole
from recognizers.model.geometry import Point
from recognizers.model.records import Field

SAME_ROW = 0.55
"""The most that the middles of two phrases of one row differ by, in heights of the taller."""
CAPTION_ROW = 0.95
"""The same for writing and its caption, which often hangs under the rule."""
NEXT_LINE = 0.16
"""The largest distance from one line of a form to the next, in heights of the cheque."""
PLACE_SPREAD = (0.22, 0.17)
"""The standard deviations of a field's position, in widths and heights of the cheque."""


@dataclass(frozen=True, slots=True)
class FieldHypothesis:
    """Some phrases that may be a field, with the evidence for that."""

    rows: tuple[tuple[Phrase, ...], ...]
    """The rows from the top down, each with its phrases from the left."""
    evidence: Mapping[str, float] = field(default_factory=dict)
    """For each reason, in words for a person, how much it counts for or against."""

    @property
    def score(self) -> float:
        """The sum of the evidence, which the table of reasons shows as "merit"."""
        return sum(self.evidence.values())

    @property
    def phrases(self) -> tuple[Phrase, ...]:
        """All its phrases, in reading order."""
        return tuple(phrase for row in self.rows for phrase in row)

    @property
    def text(self) -> str:
        """The transcription of its phrases, joined by spaces."""
        return " ".join(phrase.text for phrase in self.phrases)

    def overlaps(self, other: "FieldHypothesis") -> bool:
        """Return whether the two share a phrase."""
        return not set(self.phrases).isdisjoint(other.phrases)


def hypothesis_of(
    rows: Iterable[Sequence[Phrase]], evidence: Mapping[str, float]
) -> FieldHypothesis:
    """Return the hypothesis of these rows, without the reasons that count for nothing."""
    counted = {reason: weight for reason, weight in evidence.items() if abs(weight) >= 0.05}
    return FieldHypothesis(tuple(map(tuple, rows)), counted)


def spanning(row: Sequence[Phrase]) -> TextStrip:
    """Return the strip from the first phrase of a row to the last."""
    first, last = row[0].strip, row[-1].strip
    if len(row) == 1:
        return first
    widest = max((phrase.strip for phrase in row), key=lambda strip: strip.width)
    left, right = min(first.left, last.left), max(first.right, last.right)
    run = last.middle - first.middle
    is_long = run > 4 * widest.height
    slope = (last.middle_y - first.middle_y) / run if is_long else widest.slope
    # The rows that each phrase covers, as they would be at the middle of the strip.
    ys = [each.strip.middle_y + slope * ((left + right) / 2 - each.strip.middle) for each in row]
    top = min(y - each.strip.height / 2 for y, each in zip(ys, row, strict=True))
    bottom = max(y + each.strip.height / 2 for y, each in zip(ys, row, strict=True))
    return TextStrip(left, right, (top + bottom) / 2, bottom - top, slope)


def on_one_row(one: TextStrip, other: TextStrip, tolerance: float = SAME_ROW) -> bool:
    """Return whether the strips' vertical offset is within a tolerance, in the taller's heights."""
    return abs(one.drop_to(other)) < tolerance * max(one.height, other.height)


@dataclass(frozen=True)
class ChequeFace:
    """The phrases that were read on one sheet, with the sheet's size in pixels."""

    phrases: Sequence[Phrase]
    width: int
    height: int
    vocabulary: ChequeVocabulary
    usual_places: Mapping[Field, Point]
    """The middle of each field, as shares of the width and the height."""

    @property
    def writing(self) -> list[Phrase]:
        """The phrases that are neither captions nor notices."""
        return [phrase for phrase in self.phrases if phrase.is_writing]

    def captions(self, *roles: PhraseRole) -> list[Phrase]:
        """Return the phrases that have any of these roles."""
        return [phrase for phrase in self.phrases if phrase.role in roles]

    def beside(self, strip: TextStrip, side: int, tolerance: float = SAME_ROW) -> list[Phrase]:
        """Return the phrases of a strip's row to its left (-1) or right (1), the nearest first."""
        edge = strip.right if side > 0 else strip.left
        found = (
            phrase
            for phrase in self.phrases
            if side * (phrase.strip.middle - edge) > 0
            and on_one_row(strip, phrase.strip, tolerance)
        )
        return sorted(found, key=lambda phrase: strip.gap_to(phrase.strip))

    def caption_beside(
        self, strip: TextStrip, side: int, roles: Iterable[PhraseRole], reach: float = inf
    ) -> Phrase | None:
        """Return a caption on one side of a strip, unless there is other writing between them.

        `reach` is the widest gap, in heights of the strip. Of captions that lie one above the
        other, only the one that is most nearly on the strip's row counts.
        """
        for phrase in self.beside(strip, side, CAPTION_ROW):
            if strip.gap_to(phrase.strip) > reach * strip.height:
                return None
            if phrase.role in roles and self._is_nearest_row(phrase, strip, side):
                return phrase
            is_legible = phrase.confidence > 0.8 and len(phrase.text) > 2
            if phrase.is_writing and is_legible and on_one_row(strip, phrase.strip):
                return None
        return None

    def caption_over(
        self, strip: TextStrip, roles: Iterable[PhraseRole], rows: range
    ) -> Phrase | None:
        """Return a caption above the strip and in its columns, if there is one.

        It lies from `rows.start` to `rows.stop` of the strip's heights above it. Negative heights
        are below.
        """
        return next(
            (
                phrase
                for phrase in self.captions(*roles)
                if strip.gap_to(phrase.strip) < 0.5 * strip.height
                and not on_one_row(strip, phrase.strip, 0.4)
                and rows.start < phrase.strip.drop_to(strip) / strip.height < rows.stop
            ),
            None,
        )

    def nearness(self, strip: TextStrip, field: Field) -> float:
        """Return 1 at the field's usual place, falling off as a Gaussian of the distance."""
        x, y = self.usual_places[field]
        across = max(strip.left / self.width - x, x - strip.right / self.width, 0) / PLACE_SPREAD[0]
        down = (strip.middle_y / self.height - y) / PLACE_SPREAD[1]
        return exp(-(across**2 + down**2) / 2)

    def _is_nearest_row(self, caption: Phrase, strip: TextStrip, side: int) -> bool:
        """Return whether no other writing, above or below the strip, lies closer to the caption."""
        offset = abs(caption.strip.drop_to(strip))
        return on_one_row(strip, caption.strip, 0.4) or not any(
            phrase.is_writing
            and phrase.strip.gap_to(strip) < 0
            and abs(caption.strip.drop_to(phrase.strip)) < offset - 0.3 * strip.height
            for phrase in self.beside(caption.strip, -side)
        )
