"""The pixels of stored cheques, front and back."""

import math
from concurrent.futures import Future, ThreadPoolExecutor
from functools import lru_cache

import numpy as np

from recognizers import Placement
from recognizers.geometry import Image
from workstation.files.scans import Scan
from workstation.files.x9.items import BACK
from workstation.files.x9.pictures import side_of
from workstation.services.cases import Case
from workstation.store.interface import Store

PAGES_KEPT = 4


def scanned_page(store: Store, case: Case) -> Image:
    """The page exactly as the reader first saw it."""
    return _scan(store, case.front.sha256).page(case.front.page)


def may_have_back(store: Store, case: Case) -> bool:
    """Without loading a scan. A clearing item that has a front nearly always has a back."""
    return case.has_image if case.reading.cheque.stated else bool(store.backs.of(case.front))


def back_page(store: Store, case: Case) -> Image | None:
    """The back of the cheque's page, turned to match the upright front."""
    if case.reading.cheque.stated:
        item = _scan(store, case.front.sha256).x9_item
        return side_of(item, BACK) if item else None
    back = store.backs.of(case.front)
    if back is None:
        return None
    across, _, _, down, *_ = case.reading.cheque.placement.matrix
    # The front's turn, mirrored: the sheet is seen from its other side.
    quarters = round(math.atan2(down, across) / (math.pi / 2))
    return np.ascontiguousarray(np.rot90(_scan(store, back.sha256).page(back.page), quarters))


@lru_cache(maxsize=1)
def _scan(store: Store, sha256: str) -> Scan:
    """One file may hold a whole batch."""
    return Scan(store.scan(sha256))


class UprightPages:
    """The last few upright pages, and the next one made ready while the clerk works."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._worker = ThreadPoolExecutor(1, thread_name_prefix="pages")
        self._pages: dict[tuple[int, Placement], Future[Image]] = {}

    def prepare(self, case: Case) -> Future[Image]:
        placement = case.reading.cheque.placement
        key = (case.item.id, placement)
        page = self._pages.pop(key, None)
        if page is None or (page.done() and page.exception()):
            page = self._worker.submit(lambda: placement.upright(scanned_page(self._store, case)))
        self._pages[key] = page
        if len(self._pages) > PAGES_KEPT:
            del self._pages[next(iter(self._pages))]
        return page

    def close(self) -> None:
        self._worker.shutdown(cancel_futures=True)
