"""Find the examples that a site's readers were trained on, and so must not be measured on."""

import datetime as dt

from recognizers import Field, Profile
from recognizers.model.geometry import Image
from workstation.files.images.png import Png
from workstation.records.accounts import Provenance, TemplateInfo
from workstation.records.items import Status
from workstation.services.common.cases import ChequeCase, identity_of, stamp_now
from workstation.services.research.evaluation.examples import decided_cases
from workstation.services.research.evaluation.runs import Example, LeakageCause
from workstation.store.database import Store


class LeakageCheck:
    """A check knows what the readers had learned from at the moment when it was made."""

    def __init__(self, store: Store, profile: Profile) -> None:
        self._store, self._profile = store, profile
        # Each state builds on the one before, so every state that was not rolled back counts.
        self._states = [s for s in store.learning.states(profile.name) if not s.rolled_back_by]
        self._pages: dict[tuple[str | None, int | None], LeakageCause] = {}
        self._cheques: dict[str, LeakageCause] = {}
        sources = self._sources_of_templates()
        fitted = max((each.stamp.time for each in self._states if not each.source), default=None)
        for case in decided_cases(store, profile.name) if sources or fitted else ():
            if case.item.id in sources:
                self._note(case, LeakageCause.TEMPLATES)
            elif fitted and self._was_cleared_by(case, fitted):
                self._note(case, LeakageCause.LEARNED)

    def of_cheque(self, example: Example) -> LeakageCause | None:
        """Return why a cheque must be left out, if it must. Another scan of it counts too."""
        identity = identity_of(example.truths.get(Field.MICR), self._profile)
        return self._pages.get((example.sha256, example.page)) or self._cheques.get(identity or "")

    def is_template(self, example: Example, field: Field, image: Image) -> bool:
        """Return whether this very crop is stored as a template."""
        if field not in (Field.WORD, Field.SIGNATURE):
            return False
        account = self._store.accounts.get(example.account) if example.account else None
        holders = [holder.name for holder in account.holders] if account else []
        sha256, stamp = Png.of(image).sha256, stamp_now("")
        return any(
            self._store.templates.has(TemplateInfo(owner, field, label, origin, "", stamp), sha256)
            for owner in {example.account, None}
            for label in (holders if field is Field.SIGNATURE else [example.truths[field]])
            for origin in (Provenance.LIST, Provenance.LEARNED_LIST)
        )

    def learned_from(self, list_name: str) -> bool:
        """Return whether the learned state was trained on a list of this name."""
        return bool(list_name) and any(each.source == list_name for each in self._states)

    def _sources_of_templates(self) -> set[int]:
        verdicts = self._store.templates.verdicts_in_use()
        return {self._store.verdict(each).item_id for each in verdicts}

    def _was_cleared_by(self, case: ChequeCase, time: dt.datetime) -> bool:
        """Return whether the cheque was cleared by then, even by a verdict since replaced."""
        verdict = case.verdict
        while verdict:
            if verdict.stamp.time <= time and verdict.after.status is not Status.RETURNED:
                return True
            verdict = self._store.verdict(verdict.replaces_id) if verdict.replaces_id else None
        return False

    def _note(self, case: ChequeCase, why: LeakageCause) -> None:
        self._pages[case.item.origin.sha256, case.item.origin.page] = why
        if (line := case.code_line) and line.identity:
            self._cheques[line.identity] = why
