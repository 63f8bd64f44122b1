"""Decide which templates an account keeps, and which the shared reference set keeps.

A person *retires* a template, and can put it back. The limits here *evict* one from a set for good.
A template of the field `COURTESY_AMOUNT` is a single digit.
"""

from collections import Counter

from recognizers import Field
from workstation.files.images.png import Png
from workstation.records.accounts import Provenance, StoredTemplate, TemplateInfo
from workstation.store.database import Store

MAX_LEARNED_PER_WORD = 3
"""The most learned templates of a word in one account's set. Enrolled ones do not count."""
MAX_SHARED_PER_WORD = 16
MAX_LEARNED_PER_DIGIT, MAX_SHARED_PER_DIGIT = 6, 100
_LIMITS = {
    Field.WORD: (MAX_LEARNED_PER_WORD, MAX_SHARED_PER_WORD),
    Field.COURTESY_AMOUNT: (MAX_LEARNED_PER_DIGIT, MAX_SHARED_PER_DIGIT),
}


def add_template(store: Store, sample: TemplateInfo, png: Png, *, own: bool = True) -> bool:
    """Add a template, with its account and holder if they are new, and return whether it was.

    Every word or digit also joins the shared set. With `own` false, it joins only that set.
    """
    is_shared = sample.field in _LIMITS
    with store.transaction():
        if store.templates.has(sample, png.sha256) or not _admit_writer(store, sample):
            return False
        own = own and sample.account is not None
        store.templates.add(sample, png.sha256, png.content, own=own, shared=is_shared)
        _enforce_limits(store, sample)
    return True


def set_retired(store: Store, template: StoredTemplate, retired: bool) -> None:
    """Retire a template, or put it back into use within the limits of its sets."""
    with store.transaction():
        store.templates.set_retired(template.id, retired)
        if not retired:
            _admit_writer(store, template.sample)
            _enforce_limits(store, template.sample)


def _admit_writer(store: Store, sample: TemplateInfo) -> bool:
    """Create the account and holder if need be. Only an enrolment revives an erased account."""
    if sample.account is None:
        return True
    account = store.accounts.ensure(sample.account, sample.stamp)
    if account.erased:
        if not sample.provenance.is_enrolled:
            return False
        store.accounts.set_erased(account.name, False)
    if sample.field is Field.SIGNATURE and all(h.name != sample.label for h in account.holders):
        store.accounts.add_holder(account.name, sample.label)
    return True


def _enforce_limits(store: Store, sample: TemplateInfo) -> None:
    if sample.field not in _LIMITS:
        return
    most_learned, most_shared = _LIMITS[sample.field]
    own = store.templates.of_account(sample.account, sample.label) if sample.account else []
    learned = [
        each
        for each in own
        if each.own
        and each.sample.field is sample.field
        and not (each.retired or each.sample.provenance.is_enrolled)
    ]
    for oldest in learned[:-most_learned]:
        store.templates.evict(oldest.id, of_shared=False)
    shared = store.templates.shared_of(sample.label, sample.field)
    for surplus in _by_priority(shared)[most_shared:]:
        if surplus.own or not surplus.sample.provenance.is_enrolled:
            store.templates.evict(surplus.id, of_shared=True)


def _by_priority(shared: list[StoredTemplate]) -> list[StoredTemplate]:
    """Sort by the claim to stay: different writers first, then words from cheques, then recency."""
    ranked = sorted(
        shared,
        key=lambda each: (
            each.sample.provenance is not Provenance.VERDICT,
            each.sample.provenance.is_enrolled,
            -each.id,
        ),
    )
    seen: Counter[str | None] = Counter()

    def rank_within_account(template: StoredTemplate) -> int:
        account = template.sample.account
        seen[account] += 1
        return seen[account] if account else 1

    return sorted(ranked, key=rank_within_account)
