"""Holds one cheque that has been found, and the ways to cut its fields out of it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

from recognizers.detection.code_line.rows import code_line_in
from recognizers.detection.ink_line import InkLine
from recognizers.detection.sheet import Sheet
from recognizers.detection.text_lines import DetectedLine, detect_lines
from recognizers.fields import crops
from recognizers.fields.layout.registration import RegisteredForm
from recognizers.fields.layout.zone_ink import with_walls, without_form, writing_in
from recognizers.fields.signature import signature_in
from recognizers.fields.text.finder import TextFields, TextFinder
from recognizers.imaging.ink import Ink, px
from recognizers.model.geometry import Box
from recognizers.model.micr_fonts import CodeFont
from recognizers.model.records import ChequeReading, Field
from recognizers.support.lazy import lazy

BOX_MARGIN_MM = 0.5
BY_TEXT = "text"
"""Stands for the layout's name in the reading of a cheque that no layout fits."""

FieldCut = tuple[InkLine, ...]
"""The lines of one field, as one way of finding it has cut them out."""


class LocatedCheque:
    """A sheet, with the form of the layout that fits it, if any does."""

    def __init__(
        self, sheet: Sheet, form: RegisteredForm | None, font: CodeFont, finder: TextFinder
    ) -> None:
        self.sheet, self.form = sheet, form
        self._font, self._finder = font, finder

    @property
    def layout_name(self) -> str:
        """The name of the layout that fits, or `BY_TEXT`."""
        return self.form.layout.name if self.form else BY_TEXT

    @lazy
    def clean(self) -> Ink:
        """The sheet's ink without the form's rules and labels."""
        return without_form(self.sheet.ink, self.form) if self.form else self.sheet.ink

    @lazy
    def by_layout(self) -> dict[Field, FieldCut]:
        """The lines of every written field, where the form says that they are."""
        if not self.form:
            return {}
        signature = signature_in(self.clean, self.form.zones[Field.SIGNATURE][0].core)
        signed = (signature,) if signature else ()
        written = {
            field: tuple(with_walls(line, self.sheet.ink, self.form.rules[field]) for line in lines)
            for field, lines in writing_in(self.clean, self.form).items()
        }
        return {**written, Field.SIGNATURE: signed}

    @lazy
    def detected_lines(self) -> list[DetectedLine]:
        """The lines of text that the detector finds on the sheet."""
        return detect_lines(self.sheet.grey)

    @lazy
    def text(self) -> TextFields:
        """The fields as the sheet's text gives them. This takes most of a reading's time."""
        return self._finder.fields_of(self.sheet, self.detected_lines)

    def expected(self, field: Field) -> Box:
        """Return where on the sheet a blank field would have been written."""
        if not self.form:
            return self.text.expected(field)
        return reduce(Box.joined, (zone.core for zone in self.form.zones[field]))

    def lines_in(self, box: Box, field: Field) -> FieldCut:
        """Return the field's lines inside a box of the upright page."""
        window = self.sheet.box_from_page(box)
        if field is Field.MICR:
            return code_line_in(self.sheet.ink, window, self._font)
        if self.form:
            return crops.lines_in(self.clean, window, len(self.form.zones[field]))
        clean = crops.without_rules_in(self.sheet.ink, window)
        return crops.lines_in(clean, window, 2 if field is Field.LEGAL_AMOUNT else 1)

    def lines_read(self, reading: ChequeReading, field: Field) -> Sequence[InkLine]:
        """Return the ink that the reading was made from, which is the cut that has its box."""
        box = reading.fields[field].box
        for lines in self._cuts(field) if field is not Field.MICR else ():
            if self.sheet.box_on_page(box_around(lines) or self.expected(field)) == box:
                return lines
        return self.lines_in(box, field)

    def _cuts(self, field: Field) -> Iterator[FieldCut]:
        if self.form:
            yield self.by_layout[field]
        yield from self.text.cuts(field)
        yield ()


def box_around(lines: Iterable[InkLine]) -> Box | None:
    """Return the box around some lines with a small margin, or None if there are no lines."""
    boxes = [line.box.grown(px(BOX_MARGIN_MM)) for line in lines]
    return reduce(Box.joined, boxes) if boxes else None
