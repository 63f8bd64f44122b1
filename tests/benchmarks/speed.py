"""Every speed figure, each beside its peer or baseline from the same run.

python -m tests.benchmarks.speed LIST.csv [read] [keys] [launch] [scale]

The list is of whole Indian cheques. With no names, all four are measured; `scale` alone takes a
quarter of an hour. Exits with 1 if a target is missed. Memory is measured only where there is
`os.wait4`.
"""

import compileall
import gc
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from datetime import date
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

import click
import numpy as np
from PySide6.QtCore import QSettings, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from rich.console import Console
from rich.table import Table

from recognizers import load_profile
from tests.benchmarks.command import chequedesk, timed
from workstation.files.lists import read_list
from workstation.files.scans import load_scan
from workstation.services.common.session import Session
from workstation.store.location import open_store
from workstation.ui.shell.gil import gui_thread_first
from workstation.ui.shell.window import MainWindow

ROOT = Path(__file__).parents[2]
RULES = "--profile", "india", "--today", "2016-02-01"
CLERKS_PAUSE_MS = 500
RAPIDOCR = """
import sys
from rapidocr import RapidOCR
engine = RapidOCR()
assert all(engine(path).txts for path in sys.argv[1:])
"""
UNTIL_USABLE = """
import os, sys
from PySide6.QtWidgets import QApplication
def first_turn():
    while not any(each.isExposed() for each in QApplication.topLevelWindows()):
        QApplication.processEvents()
    QApplication.processEvents()
    os._exit(0)
QApplication.exec = first_turn
"""
BARE_WINDOW = """
from PySide6.QtWidgets import QMainWindow
application, window = QApplication([]), QMainWindow()
window.show()
QApplication.exec()
"""
WORKSTATION = f"""
sys.path.insert(0, {str(ROOT)!r})
from workstation.cli import main
main()
"""


def imported(paths, scratch):
    database = scratch / "cheques.db"
    if not database.exists():
        chequedesk("import", *paths, "--db", database, *RULES[:2], "--today", "2030-01-01")
    return database


def read(paths, scratch):
    chequedesk("read", *paths[:6], *RULES)
    own = min(chequedesk("read", *paths, *RULES, "--json")[1] for _ in range(3))
    peer = timed(sys.executable, "-c", RAPIDOCR, *paths)[1]
    headline = f"{peer / own:.1f}x: {own:.1f} s"
    yield f"read {len(paths)} cheques", headline, f"RapidOCR: {peer:.1f} s", "12x", peer >= 12 * own


def keys(paths, scratch):
    """Every cheque is stale and is passed, so each commits a verdict, and its words are learned."""
    with closing(open_store(imported(paths, scratch))) as store, gui_thread_first():
        session = Session(store, "clerk", load_profile("india"), date(2030, 1, 1))
        settings = QSettings(str(scratch / "window.ini"), QSettings.Format.IniFormat)
        gc.freeze()  # As the command does.
        window = MainWindow(session, settings)
        window.show()
        window.activateWindow()  # Under Xvfb there is no window manager to do it.
        assert QTest.qWaitForWindowActive(window)
        times, processor_times = [], []
        while before := window.desk.stage.item:
            if not window.desk.review_panel.keying.entry.text():
                window.desk.review_panel.pick(0)
            _pause()
            start, processor_start = time.perf_counter(), time.thread_time()
            QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return, Qt.ControlModifier)
            QApplication.processEvents()
            QApplication.sendPostedEvents()  # A paint that a change of layout asks for counts too.
            if window.desk.stage.item is not before:
                times.append(1000 * (time.perf_counter() - start))
                processor_times.append(1000 * (time.thread_time() - processor_start))
        assert len(times) == len(paths)
        window.close_now()
    start = time.perf_counter()
    for path in paths:
        load_scan(path).page(1)
    baseline = f"decoding one scan: {1000 * (time.perf_counter() - start) / len(paths):.0f} ms"
    slow = np.percentile(times, 95)
    yield "key to the next cheque, 95th percentile", f"{slow:.0f} ms", baseline, "25 ms", slow <= 25
    usual, slow = np.percentile(processor_times, (50, 95))
    title = "the same, in the window's own processor time"
    yield title, f"{slow:.0f} ms", f"the median: {usual:.0f} ms", "25 ms", slow <= 25


def _pause():
    """Qt's own wait keeps the interpreter's lock, and would stop the window's other threads."""
    end = time.perf_counter() + CLERKS_PAUSE_MS / 1000
    while time.perf_counter() < end:
        QApplication.processEvents()
        time.sleep(0.005)


def launch(paths, scratch):
    def seconds(program, *arguments):
        command = sys.executable, "-c", UNTIL_USABLE + program, *arguments
        return statistics.median(timed(*command)[1] for _ in range(5))

    own, bare = seconds(WORKSTATION, "--db", imported(paths, scratch)), seconds(BARE_WINDOW)
    yield "window usable", f"{own:.2f} s", f"an empty Qt window: {bare:.2f} s", "1.5 s", own <= 1.5
    told = subprocess.check_output(
        [sys.executable, ROOT / "main.py", "read", *paths[:6], *RULES],
        cwd=scratch,
        env=os.environ | {"NUMBA_DEBUG_CACHE": "1"},
        encoding="utf-8",
    )
    compiled, loaded = told.count("data saved"), told.count("data loaded")
    yield "kernels compiled, from another folder", compiled, f"{loaded} loaded", 0, not compiled


def scale(paths, scratch):
    """A shared machine's speed drifts by half, so times are set against a yardstick's."""
    few, many = (_import_copies(paths, scratch / str(count), count) for count in (500, 5_000))
    is_flat = many.yardsticks < 1.1 * few.yardsticks
    own, beside = (f"{each.ms:.0f} ms, {each.yardsticks:.1f} yardsticks" for each in (many, few))
    yield "processor time for each of 5,000", own, f"of 500: {beside}", "the same", is_flat
    is_flat = many.megabytes < min(1.1 * few.megabytes, 1000)
    own, beside = (f"{each.megabytes:.0f} MB" for each in (many, few))
    yield "peak memory importing 5,000", own, f"of 500: {beside}", "the same, under 1 GB", is_flat


class Cost(NamedTuple):
    ms: float
    yardsticks: float
    """One is the time that decoding a scan took meanwhile."""
    megabytes: float


def _import_copies(paths, folder, count):
    """A JPEG may have anything after its end, and so each copy is a file of its own."""
    folder.mkdir()
    for number, path in zip(range(count), cycle(paths)):
        (folder / f"{number}.jpg").write_bytes(path.read_bytes() + b"%d" % number)
    command = sys.executable, ROOT / "main.py", "import", folder, "--db", f"{folder}.db", *RULES
    process, scan, yardsticks = subprocess.Popen(command), load_scan(paths[0]), []
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        start = time.thread_time()
        scan.page(1)
        yardsticks.append(time.thread_time() - start)
        time.sleep(0.5)
    _, process.returncode, used = ended
    assert not process.returncode
    seconds = (used.ru_utime + used.ru_stime) / count
    megabytes = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(1000 * seconds, seconds / statistics.harmonic_mean(yardsticks), megabytes)


MEASURES = {each.__name__: each for each in (read, keys, launch, scale)}


@click.command(help=__doc__)
@click.argument("list_path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.argument("names", nargs=-1, type=click.Choice(MEASURES))
def main(list_path, names):
    QApplication([])
    for package in ("recognizers", "workstation"):
        compileall.compile_dir(ROOT / package, quiet=1)  # As installing does.
    paths = [source.path.absolute() for source in read_list(list_path)]
    with tempfile.TemporaryDirectory() as scratch:
        rows = [row for name in names or MEASURES for row in MEASURES[name](paths, Path(scratch))]
    table = Table("figure", "measured", "beside", "target", "met")
    for *cells, met in rows:
        table.add_row(*map(str, cells), "yes" if met else "NO")
    Console(width=140).print(table)
    sys.exit(0 if all(met for *_, met in rows) else 1)


if __name__ == "__main__":
    main()
