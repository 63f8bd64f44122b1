"""Finds the cheques on a scanned page, with the sheet, the code line and the form of each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from recognizers.detection.by_code_line import FEWEST_CODE_CHARACTERS, FrameHypothesis
from recognizers.detection.by_text import (
    around_face,
    around_text,
    has_cheque_shape,
    turned,
    whole_page,
)
from recognizers.detection.code_line.ends import code_line_on, doubted_if_incomplete
from recognizers.detection.code_line.rows import code_line_in
from recognizers.detection.ink_line import InkLine
from recognizers.detection.search import GOOD_FIT, ChequeSearch, LayoutMatch, TextMatch
from recognizers.detection.sheet import Sheet
from recognizers.experts.base import Opinion
from recognizers.fields import crops
from recognizers.fields.figure_crops import figures_in
from recognizers.fields.layout.registration import RegisteredForm, register
from recognizers.fields.text.finder import TextFinder
from recognizers.fields.text.likeness import LEAST_LIKENESS
from recognizers.flow.panel import ExpertPanel
from recognizers.grammars.code_line import CodeLine, line_of
from recognizers.imaging.dither import undithered
from recognizers.imaging.ink import SURE_INK, Ink
from recognizers.imaging.ruled_lines import Ridges
from recognizers.model.geometry import Box, Image, Placement
from recognizers.model.layout import Layout, shipped_layouts
from recognizers.model.micr_fonts import CodeFont
from recognizers.model.records import ChequeReading, Field
from recognizers.pipeline.located_cheque import BY_TEXT, LocatedCheque
from recognizers.profile import Profile

_CELLS = {Field.MICR: 0, Field.LEGAL_AMOUNT: 0, Field.DATE: 8}
"""The cells in the box that a crop may show around a field, or 0 where no line is erased."""
LOOSE_FIT = 0.9
"""The cap on the fit of a frame in which the bank's own layout fits worse than the general one."""
USUAL_PLACES_FIT = 0.7
"""The factor on the fit of a layout that gives only usual places, to keep it below `GOOD_FIT`."""
UPRIGHT_LEGIBILITY = 0.35
"""A sheet may be upside down if a smaller share of its text is read with confidence."""
LEAST_UNSEEN_SCORE = 0.1
"""Where no row of digits was seen, print that reads worse than this is no code line."""
CODE_LINE_ROOM = 0.4
"""The margin around a row of code that was seen, in heights of its characters."""


@dataclass(frozen=True, slots=True)
class CodeLineReading:
    """The ink of a code line, what the experts read in it, and the fields of the best reading."""

    band: Box
    """Where on the sheet it was looked for."""
    lines: Sequence[InkLine]
    opinion: Opinion
    parsed: CodeLine | None


Located = tuple[LocatedCheque, CodeLineReading]


class ChequeLocator:
    """Locates the cheques of one profile. It reads each code line, which names the bank."""

    def __init__(self, profile: Profile, panel: ExpertPanel, bank_layouts: bool) -> None:
        self._profile, self._panel, self._bank_layouts = profile, panel, bank_layouts
        self._font = profile.code_line.font
        self._layouts: dict[str, Layout] = {}
        for layout in (*profile.layouts, *shipped_layouts(profile.name)):
            self._layouts.setdefault(layout.name, layout)
        self._general = self._layouts[profile.general_layout]
        self._last: LocatedCheque | None = None
        self.text_finder = TextFinder(
            profile, self._general, panel.transcribe, self._count_code_characters
        )

    def find(self, grey: Image) -> list[Located]:
        """Return every cheque on the page, from the top down.

        Raises NotAChequeError if there is none.
        """
        grey = undithered(grey)
        examine, by_text = partial(self._by_layout, grey), partial(self._by_text, grey)
        search = ChequeSearch(grey, self._profile, self._count_code_characters, examine, by_text)
        return search.cheques(any(not layout.adapts for layout in self._layouts.values()))

    def assume(self, grey: Image) -> Located:
        """Return the page as a cheque, whatever is on it."""
        return self._with_code_line(self._likeliest(undithered(grey), whole_page(grey.shape)))

    def find_again(self, grey: Image, reading: ChequeReading) -> LocatedCheque:
        """Return the cheque that a reading was made of, from the same page."""
        return self.form_on(self.sheet_of(grey, reading), reading)

    def sheet_of(self, grey: Image, reading: ChequeReading) -> Sheet:
        """Cut the sheet that a reading was made of out of its page."""
        return Sheet.cut(undithered(grey), reading.placement, self._profile.paper)

    def form_on(self, sheet: Sheet, reading: ChequeReading) -> LocatedCheque:
        """Return the cheque that a reading was made of.

        The last one is cached, since a person views its fields in turn and reading text is slow.
        """
        layout = self._layouts.get(reading.layout) or self._general
        is_by_text = layout.adapts or reading.layout == BY_TEXT
        last, name = self._last, BY_TEXT if is_by_text else layout.name
        is_same = last and (last.layout_name, last.sheet.placement) == (name, sheet.placement)
        if not (last and is_same and np.array_equal(last.sheet.grey, sheet.grey)):
            form = None if is_by_text else register(layout, Ridges(sheet.ink))
            last = self._last = self._cheque(sheet, form)
        return last

    def _cheque(self, sheet: Sheet, form: RegisteredForm | None = None) -> LocatedCheque:
        return LocatedCheque(sheet, form, self._font, self.text_finder)

    def _by_layout(self, grey: Image, hypothesis: FrameHypothesis) -> LayoutMatch[Located]:
        sheet = Sheet.cut(grey, hypothesis.placement, self._profile.paper)
        code_line = self.code_line_at(sheet, hypothesis.code_line)
        banks = self._layouts_of(code_line.parsed)
        form = _best_form(sheet, [*banks, self._general])
        fit = min(form.fit, LOOSE_FIT) if banks and form.layout not in banks else form.fit
        fit *= USUAL_PLACES_FIT if form.layout.adapts else 1
        cheque = self._cheque(sheet, form if fit >= GOOD_FIT else None)
        return LayoutMatch((cheque, code_line), fit, has_layout=bool(banks))

    def _by_text(self, grey: Image, start: Placement) -> TextMatch[Located] | None:
        """Return the cheque in a part of the page, if that part reads like one."""
        cheque = self._likeliest(grey, start)
        if cheque.text.likeness < LEAST_LIKENESS:
            return None
        has_more_words = bool(cheque.text.second_amounts[Field.LEGAL_AMOUNT])
        frame, found = cheque.sheet.placement.cheque, self._with_code_line(cheque)
        return TextMatch(found, frame, has_more_words, bool(self._layouts_of(found[1].parsed)))

    def _likeliest(self, grey: Image, start: Placement) -> LocatedCheque:
        """Frame the text in `start`, in the orientation that reads most like a cheque."""

        def cheque_at(placement: Placement) -> LocatedCheque:
            return self._cheque(Sheet.cut(grey, placement, self._profile.paper))

        cheque = cheque_at(start)
        if (framed := around_text(cheque.sheet, cheque.detected_lines)) != start:
            cheque = cheque_at(framed)
        if not cheque.detected_lines:
            return cheque
        if cheque.text.legibility < UPRIGHT_LEGIBILITY:
            other_way = cheque_at(turned(framed, 180))
            cheque = max(cheque, other_way, key=_uprightness)
        is_tall = not has_cheque_shape(cheque.sheet.placement.cheque)
        if is_tall and (words_y := cheque.text.words_y) is not None:
            return cheque_at(around_face(cheque.sheet, words_y))
        return cheque

    def _with_code_line(self, cheque: LocatedCheque) -> Located:
        sheet, row = cheque.sheet, cheque.text.code_line
        line = self.code_line_at(sheet, row and sheet.box_on_page(row))
        long = (x for x in line.opinion.candidates if len(x.value) >= FEWEST_CODE_CHARACTERS)
        if row or any(each.score > LEAST_UNSEEN_SCORE for each in long):
            return cheque, line
        return cheque, CodeLineReading(line.band, (), Opinion(()), None)

    def _layouts_of(self, code_line: CodeLine | None) -> list[Layout]:
        bank = code_line.bank if code_line and self._bank_layouts else None
        return [layout for layout in self._layouts.values() if bank in layout.banks]

    def _count_code_characters(self, row: Ink) -> int:
        """Return how many code line characters the row shows.

        A row with fewer than two symbols counts as 0, because ordinary digits and upside-down lines
        also look like the digits of a code line.
        """
        text = self._panel.glance_at(row)
        return len(text) if sum(not character.isdecimal() for character in text) >= 2 else 0

    def code_line_at(self, sheet: Sheet, seen_at: Box | None) -> CodeLineReading:
        """Read the code line in a box of the upright page or, without one, where it belongs."""
        if seen_at:
            seen = sheet.box_from_page(seen_at)
            band = seen.grown(CODE_LINE_ROOM * seen.height)
        else:
            band = sheet.clear_band(self._profile.paper)
        lines, kind = code_line_on(sheet, band, self._font), self._profile.code_line
        opinion = self._panel.ask(Field.MICR, [line.ink for line in lines]).opinion
        candidates = doubted_if_incomplete(opinion.candidates, sheet, lines, kind)
        parsed = kind.parse(line_of(candidates[0])) if candidates else None
        return CodeLineReading(band, lines, replace(opinion, candidates=candidates), parsed)


def _uprightness(cheque: LocatedCheque) -> float:
    return cheque.text.likeness / LEAST_LIKENESS + cheque.text.legibility


def _best_form(sheet: Sheet, layouts: Sequence[Layout]) -> RegisteredForm:
    """Register the layouts in turn, and return the form that fits best.

    A bank may print several designs, so its own layout must fit as well as the general one.
    """
    ridges, forms = Ridges(sheet.ink), []
    for layout in layouts:
        forms.append(register(layout, ridges))
        if forms[-1].fit == 1:
            break
    return max(forms, key=lambda form: form.fit)


def lines_in_crop(
    grey: Image, field: Field, font: CodeFont = CodeFont.E13B
) -> tuple[tuple[InkLine, ...], float]:
    """Return the lines in a crop of one field, and the factor by which the crop was scaled."""
    grey = undithered(grey)
    if field in crops.LARGEST_LOOSE_CROP_MM:
        ink, zoom = crops.loose_ink(grey, field)
        whole = Box(0, 0, *ink.shape[::-1])
        return (InkLine(whole, ink),) if ink.max() > SURE_INK else (), zoom
    if field is Field.COURTESY_AMOUNT:
        return figures_in(grey)
    is_heavy = field is Field.MICR and font is CodeFont.E13B
    ink, zoom = crops.heavy_ink(grey) if is_heavy else crops.crop_ink(grey, _CELLS.get(field, 1))
    whole = Box(0, 0, *ink.shape[::-1])
    if field is Field.MICR:
        return code_line_in(ink, whole, font), zoom
    return crops.lines_in(ink, whole, 2 if field is Field.LEGAL_AMOUNT else 1), zoom
