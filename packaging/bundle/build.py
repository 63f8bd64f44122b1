"""Build the desktop bundle for this system into dist/chequedesk, and try it."""

import datetime as dt
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from decimal import Decimal
from pathlib import Path

import licensing
import slimming
from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from recognizers.specimens import Specimen, render

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BUNDLE = ROOT / "dist" / "chequedesk"
LIBRARIES = BUNDLE / "_internal"
ICON = ROOT / "build" / "icon.png"
ICON_PIXELS = 512
WINDOW_SECONDS = 60
READ = ("read", "cheque.png", "--profile", "india", "--json")


def draw_icon() -> None:
    """Render the program's icon as a PNG."""
    icon = QImage(ICON_PIXELS, ICON_PIXELS, QImage.Format.Format_ARGB32)
    icon.fill(0)
    with QPainter(icon) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icons" / "chequedesk.svg")).render(painter)
    ICON.parent.mkdir(exist_ok=True)
    icon.save(str(ICON))


def build() -> None:
    """Run PyInstaller, slim its output, and add the licences and the manual."""
    draw_icon()
    options = ("--noconfirm", "--log-level", "WARN", HERE / "chequedesk.spec")
    subprocess.run([sys.executable, "-m", "PyInstaller", *options], cwd=ROOT, check=True)
    warnings = (ROOT / "build" / "chequedesk" / "warn-chequedesk.txt").read_text("utf-8")
    if lacking := re.search(r"excluded module named (\S+) .*(recognizers|workstation)\.", warnings):
        sys.exit(f"The product imports {lacking[1]}, which chequedesk.spec leaves out")
    slimming.slim(LIBRARIES)
    shutil.copy(ROOT / "LICENSE", BUNDLE)
    licensing.gather(BUNDLE / "licences")
    licensing.gather_from_debian(LIBRARIES, BUNDLE / "licences" / "system")
    shutil.copytree(ROOT / "docs", BUNDLE / "manual")
    if sys.platform == "linux":
        shutil.copy(ICON, BUNDLE / "chequedesk.png")
        shutil.copy(HERE / "add-to-menu.sh", BUNDLE)


def reads_a_cheque(program: str, folder: Path) -> bool:
    """Exit unless the bundle reads a specimen. Return whether it had to compile anything."""
    page = render(Specimen(Decimal(270000), dt.date.today()))
    Image.fromarray(page).save(folder / "cheque.png")
    command = [program, *READ]
    settings = os.environ | {"NUMBA_DEBUG_CACHE": "1"}
    lines = subprocess.check_output(
        command, cwd=folder, env=settings, encoding="utf-8"
    ).splitlines()
    [cheque] = (json.loads(line) for line in lines if line.startswith("{"))
    if cheque["amount"] != {"value": "270000.00", "accepted": True}:
        sys.exit(f"The bundle misread the specimen cheque: {cheque}")
    return any("saved" in line for line in lines)


def leaves_no_trace(program: str, folder: Path) -> None:
    """Exit if a reading writes anything but compiled kernels into a fresh home folder."""
    (home := folder / "home").mkdir()
    # ONNX Runtime also keeps quiet where it sees the variables of a build server.
    bare = {name: os.environ[name] for name in ("PATH", "SYSTEMROOT") if name in os.environ}
    settings = bare | dict.fromkeys(("HOME", "USERPROFILE", "LOCALAPPDATA"), str(home))
    subprocess.check_output([program, *READ], cwd=folder, env=settings)
    if left := [x for x in home.rglob("*") if x.is_file() and x.suffix not in (".nbi", ".nbc")]:
        sys.exit(f"The bundle wrote {left[0]} while it read a cheque")


def opens_the_window(program: str, folder: Path) -> None:
    """Exit unless the bundle's window opens and stays open."""
    database = folder / "desk.db"
    with subprocess.Popen([program, "--db", database], cwd=folder, stderr=subprocess.PIPE) as desk:
        deadline = time.monotonic() + WINDOW_SECONDS
        while not database.exists() and desk.poll() is None and time.monotonic() < deadline:
            time.sleep(0.2)
        time.sleep(5)
        is_open = desk.poll() is None
        desk.terminate()
        complaints = desk.communicate()[1].decode(errors="replace")
    if not is_open or "Traceback" in complaints:
        sys.exit(f"The bundle's window did not stay open:\n{complaints}")


def main() -> None:
    """Build the bundle, and check that it works."""
    build()
    program = shutil.which("chequedesk", path=BUNDLE)
    assert program
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        reads_a_cheque(program, Path(first))
        if reads_a_cheque(program, Path(second)):
            sys.exit("The bundle compiled again when it was started from another folder")
        leaves_no_trace(program, Path(second))
        opens_the_window(program, Path(second))
    print(f"Built and tried {BUNDLE}")


if __name__ == "__main__":
    main()
