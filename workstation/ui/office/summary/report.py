"""Lay out a day's summary as a column of blocks, for the screen and for a PDF."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject, QRectF
from PySide6.QtGui import QColor, QPainter

from recognizers import Profile, ReasonCode
from workstation.keying import entry
from workstation.records.items import Status
from workstation.services.office.balancing import Balance
from workstation.services.office.overrides import Override
from workstation.services.office.summary import DaySummary, OperatorPace
from workstation.ui.common import painting, theme
from workstation.ui.common.theme import Colours
from workstation.ui.common.wording import format_time, long_date
from workstation.ui.office.summary import plots
from workstation.ui.office.summary.plots import LINE_HEIGHT
from workstation.ui.office.wording import OfficeWording

_GAP, _INSET, _HEADING, _TILE = 10, 14, 40, 86
_FEWEST_LINES = 5

_Plot = Callable[[QPainter, QRectF, Mapping[str, int], Colours], None]


@dataclass(frozen=True, slots=True)
class ReportBlock:
    """A block is a band of the report that is never split between pages."""

    height: int
    paint: Callable[[QPainter, QRectF], None]


class SummaryReport(QObject):
    """The report paints a day's summary with any painter."""

    def __init__(self, summary: DaySummary, profile: Profile, colours: Colours) -> None:
        super().__init__()
        self._summary, self._profile, self._colours = summary, profile, colours
        self._wording = OfficeWording(self)

    @property
    def title(self) -> str:
        """Return the report's title, which names its date."""
        return self.tr("Summary of {date}").format(date=long_date(self._summary.day, self._profile))

    def blocks(self) -> Iterator[ReportBlock]:
        """Yield the blocks from top to bottom."""
        summary = self._summary
        yield ReportBlock(_TILE + _GAP, self._paint_tiles)
        lines = max(len(summary.reasons), _FEWEST_LINES)
        yield ReportBlock(_HEADING + lines * LINE_HEIGHT + _INSET, self._paint_plots)
        yield self.heading(self.tr("Signs of fraud"))
        yield from (
            ReportBlock(LINE_HEIGHT, partial(self._paint_suspects, x)) for x in summary.suspects
        )
        if summary.overrides:
            yield self.heading(self.tr("Passed against an objection"))
        yield from (
            ReportBlock(LINE_HEIGHT, partial(self._paint_override, x)) for x in summary.overrides
        )
        if summary.paces:
            yield self.heading(self.tr("Verdicts and pace"))
        yield from (ReportBlock(LINE_HEIGHT, partial(self._paint_pace, x)) for x in summary.paces)
        if summary.batches:
            yield self.heading(self.tr("Batches"))
        yield from (
            ReportBlock(LINE_HEIGHT, partial(self._paint_batch, x)) for x in summary.batches
        )
        yield ReportBlock(_HEADING, self._paint_head)

    def heading(self, text: str, pixels: int = 16) -> ReportBlock:
        """Return a block that holds only a heading."""
        return ReportBlock(
            _HEADING,
            lambda painter, room: self._write(painter, _below(room, 10), text, pixels, True),
        )

    def metrics(self) -> list[tuple[str, str, str]]:
        """Return the name, the value and a note for each of the headline numbers."""
        summary, statuses, rate = (
            self._summary,
            self._summary.statuses,
            self._summary.automatic_rate,
        )
        counts = {
            "accepted": statuses[Status.ACCEPTED],
            "confirmed": statuses[Status.CONFIRMED],
            "failed": statuses[Status.FAILED],
            "undecided": summary.undecided,
            "disputes": summary.disputes,
        }
        metrics = (
            (self.tr("Cheques"), summary.cheques, self.tr("{undecided} undecided")),
            (
                self.tr("Automatic rate"),
                "–" if rate is None else f"{rate:.1%}",
                self.tr("{accepted} with no person"),
            ),
            (self.tr("Corrected"), statuses[Status.CORRECTED], self.tr("{confirmed} confirmed")),
            (self.tr("Returned"), statuses[Status.RETURNED], self.tr("Files not read: {failed}")),
            (self.tr("Second keys"), summary.second_keys, self.tr("{disputes} differed")),
        )
        shown = [(name, str(value), note.format(**counts)) for name, value, note in metrics]
        return [*shown, (self.tr("Cleared"), *self._cleared())]

    def _cleared(self) -> tuple[str, str]:
        """Return the day's total and a note, unless that would give a slip's total away."""
        summary = self._summary
        if any(batch.is_hidden for batch in summary.batches):
            return self.tr("Hidden"), self.tr("The total shows once the slip is keyed.")
        first, *others = [
            entry.format_money(total, summary.profiles[name])
            for name, total in summary.cleared.items()
        ] or ["–"]
        return first, " ".join(f"+ {each}" for each in others)

    def _paint_tiles(self, painter: QPainter, room: QRectF) -> None:
        room.setHeight(_TILE)
        for (name, value, note), place in zip(
            self.metrics(), self._cards(painter, room, (4, 4, 4, 4, 4, 8)), strict=True
        ):
            place.setHeight(28)
            self._write(painter, place.translated(0, 3), name, 13, muted=True)
            self._write(painter, place.translated(0, 28), value, 24, bold=True)
            self._write(painter, place.translated(0, 54), note, theme.SMALL_PIXELS, muted=True)

    def _paint_plots(self, painter: QPainter, room: QRectF) -> None:
        summary, names = self._summary, self._wording.names
        charts: tuple[tuple[str, _Plot, dict[str, int]], ...] = (
            (
                self.tr("Reasons for review"),
                plots.paint_bars,
                {names.reason(code): count for code, count in summary.reasons.items()},
            ),
            (
                self.tr("Corrections"),
                plots.paint_bars,
                {names.part(part): count for part, count in summary.corrections.items()},
            ),
            (
                self.tr("Verdicts by the hour"),
                plots.paint_columns,
                {f"{hour:02}": count for hour, count in summary.hours.items()},
            ),
        )
        for (title, plot, counts), place in zip(
            charts, self._cards(painter, room, (12, 7, 10)), strict=True
        ):
            top = QRectF(place.left(), place.top(), place.width(), _HEADING)
            self._write(painter, top, title, 15, bold=True)
            if counts:
                plot(painter, place.adjusted(0, _HEADING, 0, -_GAP), counts, self._colours)
            else:
                self._write(painter, top.translated(0, 32), self.tr("None"), 13, muted=True)

    def _paint_suspects(self, reason: ReasonCode, painter: QPainter, room: QRectF) -> None:
        name, bar, note = _split(room, (3, 4, 3))
        count = self._summary.suspects[reason]
        self._write(painter, name, self._wording.names.reason(reason))
        if not count.stopped:
            self._write(painter, bar, self.tr("None"), muted=True)
            return
        most = max(each.stopped for each in self._summary.suspects.values())
        plots.paint_bar(painter, bar, count.stopped, most, self._colours)
        text = self.tr("{returned} returned, {passed} passed")
        self._write(
            painter, note, text.format(returned=count.returned, passed=count.passed), muted=True
        )

    def _paint_override(self, override: Override, painter: QPainter, room: QRectF) -> None:
        cheque, why, who = _split(room, (3, 4, 3))
        profile = self._summary.profiles[override.item.profile]
        self._write(painter, cheque, self._wording.names.outcome(override.item, profile))
        self._write(painter, why, self._wording.overruled(override), bold=True)
        stamp = override.stamp
        self._write(painter, who, f"{stamp.operator} · {format_time(stamp.time)}", muted=True)

    def _paint_pace(self, pace: OperatorPace, painter: QPainter, room: QRectF) -> None:
        name, bar, note = _split(room, (3, 4, 3))
        self._write(painter, name, pace.operator)
        plots.paint_bar(painter, bar, pace.verdicts, self._summary.paces[0].verdicts, self._colours)
        if pace.seconds is not None:
            text = self.tr("One every {seconds:.1f} s, at the median").format(seconds=pace.seconds)
            self._write(painter, note, text, muted=True)

    def _paint_batch(self, balance: Balance, painter: QPainter, room: QRectF) -> None:
        name, metrics, note = _split(room, (3, 4, 3))
        count, total = _split(metrics, (1, 1))
        money = entry.format_money(balance.total, balance.profile)
        state, font = self._wording.state(balance), theme.font()
        self._write(painter, name, balance.batch.name)
        if balance.is_hidden:
            self._write(
                painter, metrics, self.tr("The total shows once the slip is keyed."), muted=True
            )
        else:
            self._write(painter, count, self.tr("Cheques: {count}").format(count=balance.count))
            ink = QColor(self._colours.text)
            painting.paint_text(
                painter, total.adjusted(0, 0, -40, 0), money, font, ink, painting.RIGHT
            )
        painting.paint_text(painter, note, state.text, font, self._colours.of(state.tone))

    def _paint_head(self, painter: QPainter, room: QRectF) -> None:
        head = self._summary.head
        text = self.tr("Audit record to entry {number}: {hash}")
        told = text.format(number=head.number, hash=head.hash) if head.number else ""
        self._write(painter, _below(room, 16), told, theme.SMALL_PIXELS, muted=True)

    def _cards(self, painter: QPainter, room: QRectF, shares: tuple[int, ...]) -> list[QRectF]:
        places = _split(room, shares)
        for place in places:
            fill, edge = QColor(self._colours.surface), QColor(self._colours.line)
            painting.paint_rounded(painter, place, fill, edge)
        return [place.adjusted(_INSET, 0, -_GAP, 0) for place in places]

    def _write(
        self,
        painter: QPainter,
        place: QRectF,
        text: str,
        pixels: int = theme.BODY_PIXELS,
        bold: bool = False,
        muted: bool = False,
    ) -> None:
        colour = QColor(self._colours.muted if muted else self._colours.text)
        painting.paint_text(painter, place, text, theme.font(pixels, bold=bold), colour)


def _below(room: QRectF, margin: int) -> QRectF:
    return room.adjusted(0, margin, 0, 0)


def _split(room: QRectF, shares: tuple[int, ...]) -> list[QRectF]:
    unit, left, places = (room.width() + _GAP) / sum(shares), room.left(), []
    for share in shares:
        places.append(QRectF(round(left), room.top(), round(share * unit) - _GAP, room.height()))
        left += share * unit
    return places
