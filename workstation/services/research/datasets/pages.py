"""Collect the pages that a person has labelled, by a verdict or by annotating them."""

import dataclasses
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from recognizers import ChequeReading, Field, RecognitionError, load_profile
from recognizers.model.annotations import DRAWN_LAYERS, Annotation, Annotations
from recognizers.model.geometry import Image
from recognizers.model.trace import Span
from workstation.records.items import Origin
from workstation.services.common.cases import ChequeCase
from workstation.services.common.session import Session
from workstation.services.intake.cheque_pages import cheque_at
from workstation.services.research.evaluation.examples import confirmed_values, decided_cases
from workstation.services.research.subjects import BenchSubject, stored_subject
from workstation.store.database import Store


@dataclass(frozen=True, slots=True)
class LabelledPage:
    """A labelled page has a person's annotations, a confirmed reading, or both."""

    origin: Origin
    profile: str
    crop_of: Field | None
    account: str | None
    by_hand: Annotations
    confirmed: Annotations | None = None
    """The boxes and lines of the reading that a person decided on, with the values cleared."""
    as_read: Mapping[Field, str] = dataclasses.field(default_factory=dict)
    """The text that the machine read, where its value is the one that was cleared."""

    def text(self, field: Field) -> str:
        """Return a field's label: its transcription, or else its confirmed value."""
        return self.by_hand.of(field).text or (self.confirmed or Annotations()).of(field).text


def labelled_pages(store: Store) -> list[LabelledPage]:
    """Return the decided cheques in the order of import, then the other annotated pages."""
    annotated = {page.origin.place: page for page in store.annotations.pages()}
    pages = []
    for case in decided_cases(store, None):
        origin = case.item.origin
        page = annotated.pop(origin.place, None)
        account = case.account_or_assigned(case.item.standing.particulars.code_line)
        by_hand = page.annotations if page else Annotations()
        pages.append(
            LabelledPage(
                origin, case.item.profile, None, account, by_hand, _confirmed(case), _as_read(case)
            )
        )
    return pages + [
        LabelledPage(each.origin, each.profile, each.crop_of, each.account, each.annotations)
        for each in annotated.values()
    ]


def subject_of(session: Session, page: LabelledPage, field: Field | None = None) -> BenchSubject:
    """Return a labelled page as a subject for the bench."""
    subject = stored_subject(session, page.origin, page.profile, page.crop_of, page.account)
    return replace(subject, field=field, truth=page.text(field) if field else "")


def load_labelled_page(session: Session, page: LabelledPage) -> tuple[Image, Annotations]:
    """Return the upright image, with a person's annotations laid over the machine's.

    The page is turned as it was when the person drew on it, so that none of their marks moves. This
    is slow, and safe in any thread.
    """
    subject = subject_of(session, page)
    image = subject.image()
    machines = page.confirmed or _found(session, page, image)
    is_drawn = any(each.box or each.shapes for each in page.by_hand.fields.values())
    placement = (page.by_hand if is_drawn else machines).placement
    marks = machines.on(placement)
    for field, own in page.by_hand.fields.items():
        marks = marks.with_field(field, _over(own, marks.of(field)))
    if placement and placement.predates_rescaling:
        image = subject.image(placement)
    return placement.upright(image) if placement else image, marks


def _found(session: Session, page: LabelledPage, image: Image) -> Annotations:
    """Read a page that has no verdict, only to find the boxes that its transcriptions lack."""
    unplaced = [field for field, each in page.by_hand.fields.items() if not each.box]
    if unplaced and not page.crop_of:
        reader = session.readers.reader(load_profile(page.profile), session.business_date)
        with suppress(RecognitionError):
            marks = _marks(cheque_at(page.origin.position, image, reader, page.account, trace=True))
            return replace(marks, fields={field: marks.of(field) for field in unplaced})
    return Annotations()


def _confirmed(case: ChequeCase) -> Annotations:
    marks = _marks(case.reading.cheque)
    for field, value in confirmed_values(case).items():
        marks = marks.with_field(field, replace(marks.of(field), text=value))
    return marks


def _as_read(case: ChequeCase) -> dict[Field, str]:
    fields = case.reading.cheque.fields
    return {
        field: best.text
        for field, value in confirmed_values(case).items()
        if (best := fields[field].best) and best.value == value and not fields[field].malformed
    }


def _marks(reading: ChequeReading) -> Annotations:
    """Return a reading's boxes and lines, without the text, since that is not a label."""
    fields = {
        field: Annotation(
            each.box,
            shapes=tuple(
                shape
                for shape in each.trace
                if shape.layer in DRAWN_LAYERS and not isinstance(shape, Span)
            ),
        )
        for field, each in reading.fields.items()
        if each.candidates or each.malformed
    }
    return Annotations(fields, reading.placement)


def _over(own: Annotation, machines: Annotation) -> Annotation:
    """Overlay a person's marks on the machine's by layer. A new box drops the machine's lines."""
    drawn = {shape.layer for shape in own.shapes}
    kept = () if own.box else tuple(s for s in machines.shapes if s.layer not in drawn)
    return Annotation(own.box or machines.box, own.text or machines.text, own.shapes + kept)
