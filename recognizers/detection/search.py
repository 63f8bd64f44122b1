"""Finds every cheque on a page. The costly searches are made only where the quick one fails."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain
from typing import Generic, TypeVar

import cv2
import numpy as np

from recognizers.detection.by_code_line import CodeLineCounter, FrameHypothesis, PagePreview
from recognizers.detection.by_outline import OutlinedRegion
from recognizers.detection.by_ruled_lines import hypotheses_by_rules
from recognizers.detection.by_text import has_cheque_shape, turned, whole_page
from recognizers.detection.rectify import rectified_hypotheses
from recognizers.errors import BlankPageError, NotAChequeError
from recognizers.imaging.outlines import SheetOutline, outlines_in
from recognizers.model.geometry import Box, Image, Placement, Point
from recognizers.profile import Profile

GOOD_FIT = 0.8
"""A frame is right if this share of a layout's lines and boxes is found in it."""
MOST_CHEQUES = 12
MOST_RIVAL_OUTLINES = 4
MOST_OF_A_SHARED_PAGE = 0.3
"""A cheque that covers more of a page of its own shape leaves no room for another."""
DARKEST_NEIGHBOUR = 0.7
"""The least lightness of a further cheque, as a share of that of the first on its page."""
WIPED_MARGIN = 0.01
"""The margin that is wiped around a cheque once it is found, in widths of the cheque."""
LEAST_HEIGHT_ALONE = 0.65
"""A cheque that takes more than this share of a cheque-shaped page's height is alone on it."""
BUSINESS_CHEQUE_MARGINS = (-0.25, -0.15, 0.45, 0.04)
"""What a business cheque adds to a personal one's left, top, right and bottom, in its widths."""

Located = TypeVar("Located")


@dataclass(frozen=True, slots=True)
class LayoutMatch(Generic[Located]):
    """The cheque in a hypothesized frame, and how well the best layout fits it, from 0 to 1."""

    found: Located
    fit: float
    has_layout: bool = False
    """Whether its code line names a bank that has a layout of its own."""


@dataclass(frozen=True, slots=True)
class TextMatch(Generic[Located]):
    """A cheque that was framed by its text."""

    found: Located
    frame: Box
    has_more_words: bool
    """Whether the frame holds a second amount in words, and so perhaps a second cheque."""
    has_layout: bool
    """Whether its code line names a bank that has a layout of its own."""

    def is_alone_on(self, page: Box) -> bool:
        """Return whether the page has no room for another cheque, and no sign of one."""
        is_large = self.frame.height > LEAST_HEIGHT_ALONE * page.height
        return is_large and has_cheque_shape(self.frame) and not self.has_more_words


@dataclass(frozen=True, slots=True)
class _Trial(Generic[Located]):
    """A hypothesis that has been tried against the layouts."""

    hypothesis: FrameHypothesis
    match: LayoutMatch[Located]

    @property
    def fit(self) -> float:
        return self.match.fit

    @property
    def outline(self) -> SheetOutline:
        return _outline_of(self.hypothesis)

    @property
    def is_settled(self) -> bool:
        """Whether a layout fits. Without a code line, evenly spaced rules fit upside down too."""
        return bool(self.hypothesis.code_line) and self.fit >= GOOD_FIT

    @property
    def is_cheque(self) -> bool:
        return bool(self.hypothesis.code_line) or self.fit >= GOOD_FIT


class ChequeSearch(Generic[Located]):
    """The search of one page for cheques.

    The search knows only geometry, and is given two functions that read. `examine` tries the
    layouts in a hypothesized frame. `by_text` returns the cheque in a part of the page, if that
    part reads like a cheque.
    """

    def __init__(
        self,
        grey: Image,
        profile: Profile,
        count: CodeLineCounter,
        examine: Callable[[FrameHypothesis], LayoutMatch[Located]],
        by_text: Callable[[Placement], TextMatch[Located] | None],
    ) -> None:
        self._grey, self._profile, self._count = grey, profile, count
        self._examine, self._by_text = cache(examine), cache(by_text)
        self._page = PagePreview(grey, profile, count)
        self._taken: list[_Trial[Located]] = []

    def cheques(self, has_layouts: bool) -> list[Located]:
        """Return the cheques from the top down, and from the left.

        Without `has_layouts`, no layout can settle a frame, so the text is read first. Raises
        NotAChequeError if there is no cheque.
        """
        page, whole = self._page, whole_page(self._grey.shape)
        if page.is_blank():
            raise BlankPageError("the page is blank")
        trial = self._filling_the_page() if page.is_cheque_shaped and has_layouts else None
        if trial and trial.is_settled and page.is_filled_by(trial.hypothesis):
            return [trial.match.found]
        if not page.has_marks():
            raise BlankPageError("the page is blank")
        if has_cheque_shape(whole.cheque) and not (trial and trial.match.has_layout):
            is_inverted = bool(
                trial and trial.hypothesis.code_line and _is_inverted(trial.hypothesis)
            )
            read = self._by_text(turned(whole, 180) if is_inverted else whole)
            if read and read.is_alone_on(whole.cheque):
                return [self._framed_for_layout(read) if read.has_layout else read.found]
        self._take_by_geometry()
        found = [self._reframed(trial) for trial in _in_reading_order(self._taken)]
        if not found and (read := self._by_text(whole)):
            found = [read.found]
        if not found:
            raise NotAChequeError(
                "no cheque found: it has no code line, and neither its lines nor its text are a "
                "cheque's"
            )
        return found

    def _filling_the_page(self) -> _Trial[Located] | None:
        hypotheses = list(self._page.hypotheses())
        is_alone = bool(hypotheses) and self._page.is_filled_by(hypotheses[0])
        return self._best(hypotheses if is_alone else hypotheses[:1])

    def _framed_for_layout(self, read: TextMatch[Located]) -> Located:
        """Return the cheque in a frame that its layout fits, or else as its text framed it."""
        self._take_by_geometry()
        return next((each.match.found for each in self._taken if each.is_settled), read.found)

    def _take_by_geometry(self) -> None:
        """Collect the cheques that can be found by their outlines, code lines or ruled lines."""
        page = self._page
        aspect = page.paper.width / page.paper.height
        outlined = [
            OutlinedRegion(self._grey, outline, self._profile, self._count)
            for outline in outlines_in(page.preview, aspect, page.zoom)
        ]
        doubtful = []
        for trial in self._outlined(outlined, with_code_line=True):
            if trial.fit == 1:
                self._keep(trial)
            else:
                doubtful.append(trial)
        self._take_by_code_line(doubtful)
        for trial in chain(doubtful, self._outlined(outlined, with_code_line=False)):
            if trial.is_cheque and not self._is_taken(trial.outline.middle):
                self._keep(trial)
        if self._taken:
            self._take_by_rules()

    def _reframed(self, trial: _Trial[Located]) -> Located:
        """Return the trial's cheque, framed by its text unless a layout has settled its frame."""
        if trial.is_settled:
            return trial.match.found
        placement = trial.hypothesis.placement
        neighbours = [each.outline for each in self._taken if each is not trial]
        room = _room_around(placement, neighbours)
        page = Box(0, 0, placement.width, placement.height)
        room = _within_scan(room if neighbours else room.joined(page), placement, self._grey.shape)
        grown = FrameHypothesis(replace(placement, cheque=room), None).within(room.joined(page))
        read = self._by_text(grown.placement)
        return read.found if read else trial.match.found

    def _outlined(
        self, outlined: list[OutlinedRegion], with_code_line: bool
    ) -> Iterator[_Trial[Located]]:
        """Yield the best trial at each place that has an outline and no cheque yet."""
        tried: list[SheetOutline] = []
        for best_seen in outlined:
            outline = best_seen.outline
            if self._is_taken(outline.middle) or any(each.holds(outline.middle) for each in tried):
                continue
            tried.append(outline)
            rivals = [each for each in outlined if outline.holds(each.outline.middle)]
            hypotheses = (
                hypothesis
                for rival in rivals[:MOST_RIVAL_OUTLINES]
                for hypothesis in rival.hypotheses
                if bool(hypothesis.code_line) is with_code_line
            )
            if trial := self._best(hypotheses):
                yield trial

    def _take_by_code_line(self, doubtful: list[_Trial[Located]]) -> None:
        """Collect the cheques that can be found by their code lines.

        The edges of two cheques can make a false outline, so where a doubtful outline covers the
        same place, the better fit decides.
        """
        while self._has_room() and (flat := self._best(self._page.hypotheses())) and flat.is_cheque:
            rivals = [each for each in doubtful if each.outline.holds(flat.outline.middle)]
            free = [each for each in rivals if not self._is_taken(each.outline.middle)]
            self._keep(max([*free, *self._rectified(flat), flat], key=lambda trial: trial.fit))

    def _rectified(self, flat: _Trial[Located]) -> list[_Trial[Located]]:
        hypotheses = rectified_hypotheses(self._grey, flat.hypothesis, self._profile, self._count)
        trial = self._best(hypotheses, enough=1)
        return [trial] if trial else []

    def _take_by_rules(self) -> None:
        """Collect any further cheque that only its ruled lines show, even with a poor layout fit.

        A person must see such a cheque. A region that is darker than paper, like the grain of a
        desk, is skipped.
        """
        width = self._taken[0].hypothesis.placement.cheque.width
        for _ in range(MOST_CHEQUES):
            trial = self._has_room() and self._best(hypotheses_by_rules(self._page, width))
            if not trial:
                return
            if trial.fit and self._is_another_sheet(trial):
                self._keep(trial)
            else:
                self._wipe(trial.hypothesis)

    def _is_another_sheet(self, trial: _Trial[Located]) -> bool:
        lightness, first = (
            self._page.lightness(each.hypothesis.placement) for each in (trial, self._taken[0])
        )
        overlaps = any(trial.outline.overlaps(each.outline) for each in self._taken)
        return lightness > DARKEST_NEIGHBOUR * first and not overlaps

    def _best(
        self, hypotheses: Iterable[FrameHypothesis], enough: float = GOOD_FIT
    ) -> _Trial[Located] | None:
        """Return the first trial whose layout fits well enough, or else the best."""
        trials = []
        for hypothesis in hypotheses:
            if not self._is_taken(_outline_of(hypothesis).middle):
                trials.append(_Trial(hypothesis, self._examine(hypothesis)))
                if trials[-1].fit >= enough:
                    break
        return max(trials, key=lambda trial: trial.fit, default=None)

    def _keep(self, trial: _Trial[Located]) -> None:
        if len(self._taken) == MOST_CHEQUES:
            raise NotAChequeError(f"the page has more than the limit of {MOST_CHEQUES} cheques")
        self._taken.append(trial)
        self._wipe(trial.hypothesis)

    def _wipe(self, hypothesis: FrameHypothesis) -> None:
        placement, code_line = hypothesis.placement, hypothesis.code_line
        covered = placement.cheque.joined(code_line or placement.cheque)
        self._page.wipe(placement, covered.grown(WIPED_MARGIN * covered.width))

    def _is_taken(self, point: Point) -> bool:
        return any(trial.outline.holds(point) for trial in self._taken)

    def _has_room(self) -> bool:
        cheques = [trial.hypothesis.placement.cheque for trial in self._taken]
        largest = max((cheque.width * cheque.height for cheque in cheques), default=0)
        alone = self._page.is_cheque_shaped and largest > MOST_OF_A_SHARED_PAGE * self._grey.size
        return not alone and not self._page.is_blank()


def _outline_of(hypothesis: FrameHypothesis) -> SheetOutline:
    return SheetOutline(hypothesis.placement.corners_on_scan(hypothesis.placement.cheque))


def _is_inverted(hypothesis: FrameHypothesis) -> bool:
    return hypothesis.placement.matrix[0] < 0


def _room_around(placement: Placement, neighbours: list[SheetOutline]) -> Box:
    """Return the frame grown to hold a larger cheque, but not into the cheques beside it."""
    frame, matrix = placement.cheque, np.reshape(placement.matrix, (3, 3))
    left, top, right, bottom = (
        edge + share * frame.width
        for edge, share in zip(
            (frame.x, frame.y, frame.right, frame.bottom), BUSINESS_CHEQUE_MARGINS, strict=True
        )
    )
    for outline in neighbours:
        other = Box(*cv2.boundingRect(cv2.perspectiveTransform(outline.corners[None], matrix)))
        across, down = (other.corners.mean(axis=0) - frame.corners.mean(axis=0)).tolist()
        if abs(down) < frame.height / 2:
            left = max(left, min(other.right, frame.x)) if across < 0 else left
            right = min(right, max(other.x, frame.right)) if across > 0 else right
        elif down < 0 and abs(across) < frame.width:
            top = max(top, min(other.bottom, frame.y))
    return Box.from_edges(left, top, right, bottom)


def _within_scan(box: Box, placement: Placement, shape: tuple[int, ...]) -> Box:
    """Return the part of a box of the upright page that the scan reaches."""
    corners, matrix = Box(0, 0, shape[1], shape[0]).corners, np.reshape(placement.matrix, (3, 3))
    scan = Box(*cv2.boundingRect(cv2.perspectiveTransform(corners[None], matrix)))
    inside = box.moved(-scan.x, -scan.y).clipped(scan.width - 1, scan.height - 1)
    return inside.moved(scan.x, scan.y) if inside.width and inside.height else box


def _in_reading_order(trials: list[_Trial[Located]]) -> Iterator[_Trial[Located]]:
    """Yield the trials row by row. Those less than half a cheque apart in height are one row."""
    while trials:
        limit = min(trial.outline.middle[1] + trial.outline.size[1] / 2 for trial in trials)
        row = [trial for trial in trials if trial.outline.middle[1] <= limit]
        trials = [trial for trial in trials if trial.outline.middle[1] > limit]
        yield from sorted(row, key=lambda trial: trial.outline.middle[0])
