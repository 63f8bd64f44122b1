"""Make readers that use a store's settings, templates and learned state."""

import datetime as dt
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import lru_cache, partial
from weakref import WeakValueDictionary

from recognizers import (
    ConfigurationError,
    Field,
    Learned,
    Profile,
    Reader,
    Template,
    TemplateSet,
    Writer,
)
from workstation.files.images.png import decode_png
from workstation.services.common.site import site_profile
from workstation.store.database import Store
from workstation.store.tables.templates import TemplateKey

_READERS_KEPT = 4

_SETS_KEPT = 192


class ReaderFactory:
    """The factory makes the readers for one store, and caches the last few."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.knowledge = StoredKnowledge(store)
        self._made = lru_cache(_READERS_KEPT)(self._make)

    def reader(self, profile: Profile, today: dt.date, expert: str | None = None) -> Reader:
        """Return a reader with the site's present settings, learned state and templates."""
        return self.reader_under(site_profile(self._store, profile.name), today, expert)

    def reader_under(self, profile: Profile, today: dt.date, expert: str | None = None) -> Reader:
        """Return a reader under exactly this profile, to try settings before they are saved."""
        state = self._store.learning.in_force(profile.name)
        return self._made(profile, today, expert, state.id if state else None)

    def learned(self, state_id: int) -> Learned:
        """Load a learned state by its id."""
        try:
            return Learned.from_bytes(self._store.learning.content(state_id))
        except ConfigurationError as error:
            cause = f"{self._store.location}: {error}; roll back what was learned last"
            raise ConfigurationError(cause) from error

    def _make(
        self, profile: Profile, today: dt.date, expert: str | None, state: int | None
    ) -> Reader:
        learned = None if state is None else self.learned(state)
        return Reader(profile, expert, today=today, knowledge=self.knowledge, learned=learned)


@dataclass(frozen=True, slots=True)
class _Cached:
    revision: int
    members: tuple[TemplateKey, ...]
    templates: TemplateSet


class StoredKnowledge:
    """It is the readers' `Knowledge` of a store's templates, and notices changes at any desk."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._lock = threading.Lock()
        """Guards the caches. It is never held while waiting for the store."""
        self._sets: OrderedDict[Hashable, _Cached] = OrderedDict()
        self._templates: WeakValueDictionary[TemplateKey, Template] = WeakValueDictionary()

    def writer(self, account: str) -> Writer | None:
        """Return an account's templates and language, or None if there is no such account."""
        known = self._store.accounts.get(account)
        if known is None:
            return None
        words, signatures, digits = (
            self._cached_set(
                (account, field), partial(self._store.templates.own_members, account, field)
            )
            for field in (Field.WORD, Field.SIGNATURE, Field.COURTESY_AMOUNT)
        )
        return Writer(words, signatures, known.language, digits)

    def shared_words(self) -> TemplateSet:
        """Return the shared reference set of words."""
        return self._cached_set("shared", self._store.templates.shared_members)

    def shared_digits(self) -> TemplateSet:
        """Return the templates of single digits that serve for every account."""
        members = partial(self._store.templates.shared_members, Field.COURTESY_AMOUNT)
        return self._cached_set("shared digits", members)

    def forget(self) -> None:
        """Drop every cached image, and all features that were computed from them."""
        with self._lock:
            self._sets.clear()

    def _cached_set(
        self, name: Hashable, find_members: Callable[[], tuple[TemplateKey, ...]]
    ) -> TemplateSet:
        revision = self._store.templates.revision()
        with self._lock:
            old = self._sets.get(name)
        members = old.members if old and old.revision == revision else find_members()
        templates = old.templates if old and old.members == members else self._load(members)
        with self._lock:
            self._sets[name] = _Cached(revision, members, templates)
            self._sets.move_to_end(name)
            if len(self._sets) > _SETS_KEPT:
                self._sets.popitem(last=False)
        return templates

    def _load(self, members: tuple[TemplateKey, ...]) -> TemplateSet:
        """Load a set, reusing templates that another set holds, with their cached features."""
        with self._lock:
            held = {each: known for each in members if (known := self._templates.get(each))}
        labels = dict(each for each in members if each not in held)
        for template_id, png in self._store.templates.images(list(labels)).items():
            member, new = (template_id, labels[template_id]), decode_png(png)
            with self._lock:
                held[member] = self._templates.setdefault(member, Template(member[1], new))
        return TemplateSet(held[each] for each in members if each in held)
