"""Make templates from the words and digits of an amount that a person has confirmed.

A verdict queues its cheque in the verdict's own transaction, and the templates are stored in the
transaction that takes it off the queue. So, wherever the program stops, they are learned exactly
once or are still queued.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from recognizers import AlignedWord, Field, RecognitionError, Template
from workstation.errors import ScanError
from workstation.files.images.png import Png
from workstation.records.accounts import Provenance, TemplateInfo
from workstation.records.items import CLEARED_BY_A_PERSON, Standing
from workstation.services.accounts.template_sets import add_template
from workstation.services.common.cases import ChequeCase, case_of
from workstation.services.common.page_images import scanned_page
from workstation.services.common.session import Session
from workstation.store.database import Store


def reset_template_learning(store: Store, item_id: int, standing: Standing) -> None:
    """Delete what was learned from a cheque, and queue it again if a person has cleared it."""
    store.templates.withdraw(item_id)
    if standing.status in CLEARED_BY_A_PERSON:
        store.learning.add_due(item_id)
    else:
        store.learning.remove_due(item_id)


def items_due(session: Session) -> list[int]:
    """Return the ids of the cheques that are still to be learned from, newest first."""
    return session.store.learning.due()


def learn_templates(session: Session, item_id: int) -> Counter[Field]:
    """Learn the words and digits of a queued cheque, and count the new templates of each field.

    This is slow, and safe to call from any thread.
    """
    store = session.store
    [item] = store.items([item_id])
    case = case_of(store, item)
    if case is None or case.verdict is None or item.standing.status not in CLEARED_BY_A_PERSON:
        return Counter()
    account = case.account_or_assigned(item.standing.particulars.code_line)
    place = f"cheque {line.number}" if (line := case.code_line) else "a cheque with no number"
    origin = Provenance.VERDICT, place, case.verdict.stamp, item.verdict_id
    samples = [
        (TemplateInfo(account, field, each.label, *origin), Png.of(each.image))
        for field, templates in _cut_out(session, case, account).items()
        for each in templates
    ]
    with store.transaction():
        # While the amount was being aligned, the verdict may have been undone or changed.
        if store.items([item_id]) != [item] or not store.learning.remove_due(item_id):
            return Counter()
        return Counter(sample.field for sample, png in samples if add_template(store, sample, png))


def _cut_out(
    session: Session, case: ChequeCase, account: str | None
) -> dict[Field, Sequence[AlignedWord | Template]]:
    amount = case.item.standing.particulars.amount
    assert amount
    assert case.verdict
    if not case.has_image:
        return {}
    seen = session.store.reading(case.verdict.reading_id)
    if seen.cheque.findings:
        # Even on a cheque that a clerk has passed, suspect ink may be another person's.
        return {}
    # Its libraries take a second to load, which opening the window should not wait for.
    from recognizers.learning import digit_templates

    reader = session.readers.reader(case.profile, seen.business_date)
    try:
        page, reading = scanned_page(session.store, case), replace(seen.cheque, account=account)
        words = reader.align(page, reading, amount)
        figures = reader.lessons(page, reading, {Field.COURTESY_AMOUNT: f"{amount:.2f}"})
        digits = [each for lesson in figures for each in digit_templates(lesson)]
    except (ScanError, RecognitionError):
        # Trying again would not help, and the verdict stands without its templates.
        return {}
    return {Field.WORD: words, Field.COURTESY_AMOUNT: digits}
