"""Read one image on the bench, stage by stage, without changing any stored reading."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path

from recognizers import Box, ChequeReading, Field, Inspection, Reader, Wiring, load_profile
from recognizers.flow.wiring_validation import check
from recognizers.imaging.ink import resized
from recognizers.model.annotations import Annotation
from recognizers.model.geometry import Image
from recognizers.model.trace import Layer, Trace
from workstation.errors import ScanError
from workstation.files.scans import load_scan
from workstation.files.sources import find_sources
from workstation.records.items import AnnotatedPage
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.common.site import SettingKind, saved_settings
from workstation.services.intake.cheque_pages import cheque_at
from workstation.services.office.settings import configure
from workstation.services.research.subjects import BenchSubject, subject_of_annotated

BenchEntry = BenchSubject | Path | AnnotatedPage
"""An image in the bench's list. A file or a stored page is loaded only when its turn comes."""

_INSPECTIONS_KEPT = 8


class BenchReader:
    """A bench reader inspects one subject and caches its work. It is for one thread at a time."""

    def __init__(self, session: Session, subject: BenchSubject) -> None:
        session.require(Permission.RESEARCH)
        self._session, self.subject = session, subject
        self._inspection = lru_cache(_INSPECTIONS_KEPT)(self._inspect)

    @cached_property
    def reading(self) -> ChequeReading | None:
        """Return the whole cheque's reading, or None for a crop. May raise NotAChequeError."""
        subject = self.subject
        if subject.is_crop or subject.reading:
            return None if subject.is_crop else subject.reading
        return cheque_at(subject.position, self._image, self._reader, subject.account)

    def box_of(self, field: Field) -> Box:
        """Return the box in which the machine found a field, or the whole image for a crop."""
        height, width = self._image.shape[:2]
        return self.reading.fields[field].box if self.reading else Box(0, 0, width, height)

    def inspection(self, field: Field, annotation: Annotation) -> Inspection:
        """Inspect a field, using the annotation's box, baselines and cuts where it has them."""
        marks = tuple(each for each in annotation.shapes if each.layer is not Layer.SINGULARITIES)
        return self._inspection(field, annotation.box, marks)

    def _inspect(self, field: Field, box: Box | None, marks: Trace) -> Inspection:
        subject, reader = self.subject, self._reader
        if self.reading:
            return reader.inspect(self._image, self.reading, field, box, marks)
        return reader.inspect_crop(self._image, field, subject.among, subject.account, box, marks)

    @cached_property
    def _image(self) -> Image:
        return self.subject.image()

    @cached_property
    def _reader(self) -> Reader:
        today = self.subject.today or self._session.business_date
        return self._session.readers.reader(load_profile(self.subject.profile), today)


def files_in(paths: Sequence[Path]) -> list[Path]:
    """Return the files among these paths and below these folders."""
    return [source.path for source in find_sources(paths) if not source.passed_over]


def subjects_in(path: Path, profile: str, crop_of: Field | None) -> list[BenchSubject]:
    """Load a file, and return a subject for each of its pages."""
    try:
        scan = load_scan(path)
        pages = scan.page_numbers
    except ScanError as error:
        raise ScanError(f"{path.name}: {error}") from error
    return [BenchSubject(str(path), scan, page, profile, crop_of, bool(crop_of)) for page in pages]


def thumbnail_of(session: Session, entry: BenchEntry, width: int) -> Image:
    """Return a copy of an entry's page, or of a file's first, no wider than `width`."""
    if isinstance(entry, Path):
        entry = subjects_in(entry, session.profile.name, None)[0]
    elif isinstance(entry, AnnotatedPage):
        entry = subject_of_annotated(session, entry)
    image = entry.image()
    return resized(image, min(width / image.shape[1], 1))


def trial_wirings(session: Session, profile: str) -> dict[str, Wiring]:
    """Return the wirings that are being tried on the bench, by field."""
    return saved_settings(session.store, profile, SettingKind.TRIAL_WIRING, Wiring)


def keep_trial(session: Session, profile: str, field: Field, wiring: Wiring | None) -> None:
    """Save the bench's wiring of a field, or discard it with None."""
    configure(session, profile, SettingKind.TRIAL_WIRING, field, wiring)


def put_in_force(session: Session, profile: str, field: Field, wiring: Wiring | None) -> None:
    """Make a wiring the profile's reader of a field. None brings back the shipped reader."""
    if wiring:
        check(wiring)
    configure(session, profile, SettingKind.WIRING, field, wiring)
