"""Store crops as templates in bulk, each with the label and the account that a CSV list gives."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from recognizers import Field
from recognizers.model.geometry import Image
from workstation.errors import ScanError
from workstation.files.images.png import Png
from workstation.files.sources import Source
from workstation.keying.labels import account_as_listed
from workstation.records.accounts import Provenance, TemplateInfo
from workstation.records.office import AuditEvent
from workstation.services.accounts.template_sets import add_template
from workstation.services.common.cases import stamp_now
from workstation.services.common.pipeline import PageResult, Problem, read_pages, split_into_pages
from workstation.services.common.roles import Permission
from workstation.services.common.session import Session

_CROPS_PER_TRANSACTION = 100
_MIN_CONTRAST = 24
"""A crop with a smaller range of grey levels than this has no ink in it."""


@dataclass(frozen=True, slots=True)
class EnrolmentReport:
    """The report counts the crops that were added and those that were stored already."""

    added: int
    known: int
    problems: tuple[Problem, ...]


def enrol_crops(
    session: Session,
    sources: Sequence[Source],
    field: Field,
    provenance: Provenance,
    progress: Callable[[float], None],
) -> EnrolmentReport:
    """Store crops as templates. Enrolled crops join their account's set; others only the shared."""
    session.require(Permission.ENROL if provenance.is_enrolled else Permission.LEARN)
    store, added, known, problems = session.store, 0, 0, []
    outcomes = read_pages(split_into_pages(sources), _png_unless_blank)
    while some := list(islice(outcomes, _CROPS_PER_TRANSACTION)):
        crops = [each for each in some if isinstance(each, PageResult)]
        problems += [each for each in some if isinstance(each, Problem)]
        with store.transaction():
            for crop in crops:
                sample = template_info_of(session, crop.page.source, field, provenance)
                if add_template(store, sample, crop.result, own=provenance.is_enrolled):
                    added += 1
                elif store.templates.has(sample, crop.result.sha256):
                    known += 1
                else:
                    cause = "its account was erased, so it was not stored"
                    problems.append(Problem(crop.page.source, cause, harmless=True))
        if crops:
            progress(crops[-1].page.progress)
    if added and provenance.is_enrolled:
        store.audit.add(AuditEvent.ENROLLED, stamp_now(session.operator), f"{field}: {added}")
    return EnrolmentReport(added, known, tuple(problems))


def template_info_of(
    session: Session, source: Source, field: Field, provenance: Provenance
) -> TemplateInfo:
    """Describe the template that a row of a list will become."""
    account = account_as_listed(source.account)
    # A signature that names no holder is the account's own.
    label = source.value or account or ""
    return TemplateInfo(account, field, label, provenance, source.name, stamp_now(session.operator))


def _png_unless_blank(image: Image, _: Source) -> Png:
    if np.ptp(image, axis=(0, 1)).max() < _MIN_CONTRAST:
        raise ScanError("the image is blank")
    return Png.of(image)
