"""Show everything that has happened to the open cheque, with who did it and when."""

from collections.abc import Iterator
from dataclasses import dataclass

from PySide6.QtCore import QObject, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from recognizers import Profile
from workstation.keying import entry
from workstation.keying.parts import ChequePart, as_keyed
from workstation.records.items import WITHDRAWALS, Action, Dispatch, Item, Stamp, Status, Verdict
from workstation.services.desk.history import ItemHistory, ReadingEvent
from workstation.services.desk.objections import objection_named
from workstation.ui.common import theme
from workstation.ui.common.theme import Tone
from workstation.ui.common.wording import STATUS_TONES, DisplayNames, format_time
from workstation.ui.widgets.basic import KeyButton, Label
from workstation.ui.widgets.boxes import hbox, vbox


@dataclass(frozen=True, slots=True)
class TimelineEntry:
    """An entry is one event of the history, worded for display."""

    icon: str
    tone: Tone
    title: str
    stamp: Stamp
    lines: tuple[str, ...] = ()


class HistoryPanel(QFrame):
    """The panel shows the open cheque's history, in place of the queue."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("side")
        self._teller = _HistoryWording(self)
        self.steps: list[TimelineEntry] = []
        self.close_button = KeyButton(self.tr("Queue"), "Ctrl+H")
        self.note = Label(tone=Tone.MUTED, wrap=True)
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setObjectName("bare")
        self._scroll.setAccessibleName(self.tr("History"))
        self._scroll.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        heading = hbox((Label(self.tr("History"), pixels=16, bold=True), 1), self.close_button)
        vbox(heading, self.note, (self._scroll, 1), parent=self, margins=(12, 8, 12, 10))

    def show_text(self, text: str) -> None:
        """Show a message in place of the history."""
        self._show(text, [])

    def show_history(self, item: Item, history: ItemHistory) -> None:
        """Show an item's history, newest first."""
        blind = self.tr("The amounts are hidden until two keys agree.")
        steps = list(self._teller.steps(item, history))
        self._show(blind if history.is_blind else "", steps[::-1])

    def _show(self, note: str, steps: list[TimelineEntry]) -> None:
        self.note.show_text(note)
        self.note.setVisible(bool(note))
        if steps == self.steps:
            return
        self.steps, content = steps, QWidget()
        layout = vbox(parent=content, margins=(0, 8, 0, 0), spacing=14)
        for step in steps:
            layout.addWidget(_TimelineEntryView(step))
        layout.addStretch()
        self._scroll.setWidget(content)
        content.setAutoFillBackground(False)


class _TimelineEntryView(QWidget):
    def __init__(self, step: TimelineEntry) -> None:
        super().__init__()
        self._step = step
        who = " · ".join((step.stamp.operator, format_time(step.stamp.time)))
        layout = vbox(
            Label(step.title, bold=True, wrap=True), parent=self, margins=(32, 0, 0, 0), spacing=2
        )
        for line in step.lines:
            layout.addWidget(Label(line, pixels=13, wrap=True))
        layout.addWidget(Label(who, pixels=theme.SMALL_PIXELS, tone=Tone.MUTED))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            theme.paint_icon(painter, self._step.icon, self._step.tone, QRectF(2, 0, 20, 20))


class _HistoryWording(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._names = DisplayNames(self)

    def steps(self, item: Item, history: ItemHistory) -> Iterator[TimelineEntry]:
        profile, batch = history.profile, history.batch
        if batch:
            title = self.tr("Imported in batch {batch}").format(batch=batch.name)
            yield TimelineEntry("tray", Tone.MUTED, title, batch.stamp, (self._names.file(item),))
        for position, event in enumerate(history.events):
            if isinstance(event, ReadingEvent):
                yield self._read(event, profile, is_first=position == 0)
            elif isinstance(event, Dispatch):
                yield TimelineEntry(
                    "released", Tone.ACCENT, self._names.dispatch(event), event.stamp
                )
            else:
                yield self._verdict(event, profile)
        if batch and batch.release:
            excuse = batch.release.excuse
            title = self.tr("Released out of balance") if excuse else self.tr("Released")
            yield TimelineEntry(
                "released", Tone.ACCENT, title, batch.release.stamp, (excuse,) if excuse else ()
            )

    def _read(self, read: ReadingEvent, profile: Profile, is_first: bool) -> TimelineEntry:
        amount = entry.format_money(read.amount, profile) if read.amount else ""
        reasons = ", ".join(map(self._names.reason, read.reasons)) or self.tr("No doubts")
        title = self.tr("Read by the machine") if is_first else self.tr("Read again")
        return TimelineEntry(
            "search", Tone.MUTED, title, read.stamp, tuple(filter(None, (amount, reasons)))
        )

    def _verdict(self, verdict: Verdict, profile: Profile) -> TimelineEntry:
        status, title = verdict.after.status, self._title(verdict, profile)
        if verdict.action in WITHDRAWALS:
            return TimelineEntry("returned", Tone.MUTED, title, verdict.stamp)
        passed = [
            self.tr("Passed: {objection}").format(
                objection=self._names.objection(objection_named(name))
            )
            for name in (each.partition(":")[2] for each in verdict.overruled)
        ]
        lines = (*self._changes(verdict, profile), *passed)
        return TimelineEntry(status.value, STATUS_TONES[status], title, verdict.stamp, lines)

    def _title(self, verdict: Verdict, profile: Profile) -> str:
        after = verdict.after
        if after.status is Status.SECOND_KEY and verdict.action is not Action.UNDO:
            return self.tr("First key")
        agrees = after.status is not Status.DISPUTED
        reason = self._names.return_code(profile, after.return_code)
        return {
            Action.CONFIRM: self.tr("Confirmed"),
            Action.CORRECT: self.tr("Corrected"),
            Action.RETURN: self.tr("Returned: {reason}").format(reason=reason),
            Action.UNDO: self.tr("Undone"),
            Action.SECOND_KEY: (
                self.tr("Second key agrees") if agrees else self.tr("Second key differs")
            ),
            Action.SETTLE: self.tr("Settled by a supervisor"),
            Action.RESTART: self.tr("Sent back to be keyed again"),
            Action.REVERSE: self.tr("Reversed by a supervisor"),
        }[verdict.action]

    def _changes(self, verdict: Verdict, profile: Profile) -> Iterator[str]:
        for part in ChequePart:
            old, new = (
                as_keyed(part, standing.particulars[part], profile)
                for standing in (verdict.before, verdict.after)
            )
            if new and (new != old or part is ChequePart.AMOUNT):
                text = self.tr("{part}: {new}")
                if old and old != new:
                    text = self.tr("{part}: {new}, was {old}")
                yield text.format(part=self._names.part(part), new=new, old=old)
