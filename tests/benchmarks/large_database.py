"""Opening, filtering and searching a database of 1,000,000 cheques, as the queue does it.

python -m tests.benchmarks.large_database [--cheques N] [--postgresql]
"""

import datetime as dt
import os
import random
import statistics
import tempfile
import time
from contextlib import ExitStack, closing
from decimal import Decimal
from pathlib import Path

import click
from PySide6.QtWidgets import QApplication

from recognizers import decide
from tests.workstation.postgresql import Server, find_binaries
from tests.workstation.support import INDIA, TODAY, batch_named, code_line, reading_of, session_at
from workstation.keying.parts import Particulars
from workstation.records.items import Standing, Status
from workstation.services.desk.claims import Claims
from workstation.store import rows
from workstation.store.location import open_store
from workstation.store.serialization import dump_reading
from workstation.ui.desk.queue.panel import QueuePanel

_BATCH_SIZE = 250
_REPEATS = 7
_STATUSES = {Status.ACCEPTED: 70, Status.CONFIRMED: 18, Status.REVIEW: 10, Status.RETURNED: 2}
_PAYEES = ("Sample Textiles", "Model Dairy", "Specimen Traders", "Example Stores")


def fill(store, cheques):
    """Add made-up items, with readings between them as in a real database, but with no audit."""
    chance, cheque = random.Random(1), reading_of()
    document = dump_reading(cheque, decide(cheque, INDIA, TODAY))
    reading = {"business_date": str(TODAY), "document": document}
    with store.transaction():
        for number in range(cheques):
            batch = batch_named(f"batch {number // _BATCH_SIZE}")
            if number % _BATCH_SIZE == 0:
                batch_id = store.controls.id_for(batch)
            particulars = Particulars(
                Decimal(chance.randrange(100, 5_000_000)),
                TODAY - dt.timedelta(chance.randrange(90)),
                code_line(number),
                chance.choice(_PAYEES),
            )
            [status] = chance.choices(list(_STATUSES), list(_STATUSES.values()))
            file = f"{batch.source}/scan-{number:06}.jpg"
            item = {"batch_id": batch_id, "profile": "india", "file": file, "page": 1}
            item |= {"sha256": f"{number:064x}", "identity": str(number)}
            item |= {"search_text": rows.search_text(file, particulars)}
            item_id = store._insert(
                "items", item | rows.standing_columns(Standing(status, particulars))
            )
            store._insert(
                "readings", {"item_id": item_id, **reading, **rows.stamp_columns(batch.stamp)}
            )


def measure(location):
    """Return the median milliseconds of each act, with its first rows. Qt must be running."""

    def show(queue, tab=0, search="", batch=0):
        queue.tabs[tab].setChecked(True)
        queue.search.setText(search)
        queue.batch.setCurrentIndex(batch)
        queue.refresh()
        return [queue.model.row(at) for at in range(min(queue.model.count(), 20))]

    def open_anew():
        with closing(open_store(location)) as store:
            show(queue := QueuePanel(session_at(store)))
            claims = Claims(session_at(store))
            claims.next(queue.selection)
            claims.hold(None)

    with closing(open_store(location)) as store:
        show(queue := QueuePanel(session_at(store)))
        acts = {
            "open, and claim the first cheque": open_anew,
            "filter: to review": lambda: show(queue),
            "filter: all": lambda: show(queue, tab=4),
            "filter: cleared": lambda: show(queue, tab=1),
            "filter: returned": lambda: show(queue, tab=2),
            "filter: one batch": lambda: show(queue, tab=1, batch=1),
            "search: one number": lambda: show(queue, 4, "054321"),
            "search: two words, in a quarter": lambda: show(queue, 4, "model dairy"),
            "search: the same, among the returned": lambda: show(queue, 2, "model dairy"),
            "search: a word in none": lambda: show(queue, 4, "nobody"),
            "search: two letters in none": lambda: show(queue, 4, "zq"),
            "search: a common word and those two": lambda: show(queue, 4, "model zq"),
            "search: a letter in every cheque": lambda: show(queue, 4, "e"),
        }
        return {name: _median_ms(act) for name, act in acts.items()}


def _median_ms(act):
    times = []
    for _ in range(_REPEATS):
        start = time.perf_counter()
        act()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


@click.command()
@click.option("--cheques", default=1_000_000)
@click.option("--postgresql", is_flag=True, help="Measure a copy on a server as well.")
def main(cheques, postgresql):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    QApplication([])
    with ExitStack() as stack:
        locations = {"SQLite": Path(stack.enter_context(tempfile.TemporaryDirectory()), "large.db")}
        store = stack.enter_context(closing(open_store(locations["SQLite"])))
        fill(store, cheques)
        if postgresql:
            server = stack.enter_context(closing(Server(find_binaries(), durable=True)))
            locations["PostgreSQL"] = server.url()
            with closing(open_store(server.url())) as copy:
                copy.transfer.replace_with(store.transfer)
        for title, location in locations.items():
            for act, milliseconds in measure(location).items():
                click.echo(f"{title:<12}{act:<40}{milliseconds:6.0f} ms")


if __name__ == "__main__":
    main()
