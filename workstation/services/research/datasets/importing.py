"""Import labelled lists, PAGE XML and COCO as annotations."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from recognizers import CHEQUE_FIELDS, Field, Profile, profile_names
from recognizers.model.annotations import Annotation, Annotations
from workstation.errors import ListError, ScanError
from workstation.files.datasets.coco import read_coco
from workstation.files.datasets.labels import LabelledImage
from workstation.files.datasets.page_xml.reading import image_beside, read_page
from workstation.files.lists import ListRow, read_rows
from workstation.files.scans import load_scan
from workstation.files.sources import find_sources, printable_path
from workstation.keying.labels import account_as_listed, label_from_transcription, note_date_order
from workstation.services.common.pipeline import OnProgress
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session
from workstation.services.research.evaluation.examples import (
    UNKNOWN,
    check_names_fields,
    date_labels,
)
from workstation.services.research.subjects import BenchSubject, annotate


@dataclass(frozen=True, slots=True)
class _Incoming:
    place: str
    """Where the labels are, for messages."""
    path: Path
    page: int
    profile: str
    crop_of: Field | None
    account: str | None
    annotations: Annotations
    size: tuple[int, int] | None = None
    """The width and the height that the labels take the image to have."""


@dataclass(slots=True)
class LabelImportReport:
    """The report counts the pages that gained labels and those that had them already."""

    added: int = 0
    """Pages that gained something."""
    known: int = 0
    problems: list[str] = field(default_factory=list)
    """What was not taken, each with its place and its cause."""
    notes: list[str] = field(default_factory=list)
    """What had to be assumed about a list."""


def import_list(
    session: Session, path: Path, crop_of: Field | None, overwrite: bool, advance: OnProgress
) -> LabelImportReport:
    """Import a labelled list. Raise ListError for a bad list, before anything is taken from it."""
    session.require(Permission.RESEARCH)
    intake = LabelImportReport()
    rows = read_rows(path, note=intake.notes.append)
    if not rows:
        raise ListError(f"{path}: no file is listed")
    if not crop_of:
        check_names_fields(path, rows[0])
    elif not rows[0].cells.keys() & {"value", "text"}:
        raise ListError(f"{path}: no column is headed 'value'")
    note_date_order(str(path), date_labels(rows, crop_of), session.profile, intake.notes.append)
    pages = [_listed(row, session.profile, crop_of) for row in rows]
    for done, page in enumerate(pages):
        advance(done / len(pages))
        _take(session, page, overwrite, intake)
    return intake


def import_label_files(
    session: Session,
    paths: Sequence[Path],
    crop_of: Field | None,
    overwrite: bool,
    advance: OnProgress,
) -> LabelImportReport:
    """Import PAGE XML and COCO files, and folders of them. A bad file does not stop the rest."""
    session.require(Permission.RESEARCH)
    files, intake = list(_label_files(paths)), LabelImportReport()
    if not files:
        named = ", ".join(map(printable_path, paths))
        intake.problems.append(f"{named}: there is no PAGE XML or COCO file")
    for done, path in enumerate(files):
        advance(done / len(files))
        try:
            images, strays = _read_labels(path, crop_of)
        except ListError as error:
            intake.problems.append(printable_path(str(error)))
            continue
        intake.problems += map(printable_path, strays)
        for number, labels in enumerate(images):
            advance((done + number / len(images)) / len(files))
            _take(session, _labelled(path, labels, session.profile), overwrite, intake)
    return intake


def _read_labels(path: Path, crop_of: Field | None) -> tuple[list[LabelledImage], list[str]]:
    """Return the images that a file labels, and a sentence for each label that is of no field."""
    if path.suffix.lower() == ".json":
        images, names = read_coco(path, crop_of)
        return images, [f"{path}: the category '{name}' is named after no field" for name in names]
    image, places = read_page(path, crop_of)
    return [image], [f"{place}: the region is named after no field" for place in places]


def _labelled(path: Path, labels: LabelledImage, default: Profile) -> _Incoming:
    is_one_of_many = path.suffix.lower() == ".json"
    return _Incoming(
        printable_path(f"{path}, {labels.image_name}" if is_one_of_many else path),
        image_beside(path, labels.image_name),
        1,
        labels.profile if labels.profile and labels.profile in profile_names() else default.name,
        labels.crop_of,
        labels.account,
        Annotations({name: each for name, each in labels.fields.items() if each}),
        (labels.width, labels.height),
    )


def _label_files(paths: Sequence[Path]) -> Iterator[Path]:
    for source in find_sources(paths):
        name = source.path.name.lower()
        # Editors put a METS file beside the pages that they export.
        is_page = name.endswith((".xml", ".json")) and name != "mets.xml" and not source.passed_over
        if is_page or not source.in_folder:
            yield source.path


def _listed(row: ListRow, profile: Profile, crop_of: Field | None) -> _Incoming:
    if crop_of:
        value, text = row.source.value, row.cells.get("text", "")
        # The transcription is preferred to the value, unless the two no longer agree.
        texts = {
            crop_of: text
            if value in ("", label_from_transcription(crop_of, text, profile))
            else value
        }
    else:
        texts = {name: row.cells.get(name, "") for name in CHEQUE_FIELDS}
    fields = {name: Annotation(text=t) for name, t in texts.items() if t not in ("", UNKNOWN)}
    account = account_as_listed(row.source.account)
    return _Incoming(
        row.place, row.source.path, row.page, profile.name, crop_of, account, Annotations(fields)
    )


def _take(
    session: Session, incoming: _Incoming, overwrite: bool, intake: LabelImportReport
) -> None:
    if not incoming.annotations.fields:
        intake.problems.append(f"{incoming.place}: there is no label")
        return
    try:
        subject = _subject(incoming)
    except ScanError as error:
        intake.problems.append(f"{incoming.place}: {printable_path(incoming.path.name)}: {error}")
        return
    with session.store.transaction():
        known = session.store.annotations.get(subject.origin)
        before = after = known.annotations if known else Annotations()
        for name, new in incoming.annotations.on(before.placement).fields.items():
            old = before.of(name)
            keeping, replacing = _filled(old, new), _filled(new, old)
            after = after.with_field(name, replacing if overwrite else keeping)
            if keeping != replacing and not overwrite:
                intake.problems.append(f"{incoming.place}: the {name} is annotated otherwise")
        if after == before:
            intake.known += 1
            return
        account = subject.account or (known.account if known else None)
        annotate(session, replace(subject, account=account), after)
        intake.added += 1


def _subject(incoming: _Incoming) -> BenchSubject:
    scan = load_scan(incoming.path)
    if incoming.page > scan.count_pages():
        raise ScanError(f"the file has no page {incoming.page}")
    height, width = scan.page(incoming.page).shape[:2]
    if incoming.size and incoming.size != (width, height):
        said = " x ".join(map(str, incoming.size))
        raise ScanError(f"the image is {width} x {height} pixels, and the labels are for {said}")
    file, crop_of = printable_path(incoming.path.absolute()), incoming.crop_of
    return BenchSubject(
        file, scan, incoming.page, incoming.profile, crop_of, bool(crop_of), incoming.account
    )


def _filled(first: Annotation, second: Annotation) -> Annotation:
    """Return the first annotation, with whatever it lacks taken from the second."""
    layers = {shape.layer for shape in first.shapes}
    shapes = (*first.shapes, *(shape for shape in second.shapes if shape.layer not in layers))
    in_order = tuple(sorted(shapes, key=lambda shape: shape.layer))
    return Annotation(first.box or second.box, first.text or second.text, in_order)
