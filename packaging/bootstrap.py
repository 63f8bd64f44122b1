"""Set ChequeDesk up in a virtual environment beside its source, then run, test or bundle it.

python3 packaging/bootstrap.py run [ARGS]    chequedesk ARGS; with none, the workstation
python3 packaging/bootstrap.py test [ARGS]   every check, then pytest ARGS
python3 packaging/bootstrap.py bundle        build the desktop bundle into dist/, and try it
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
IN_PARALLEL = ("--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile")

ROOT = Path(__file__).resolve().parent.parent
LOCK = ROOT / "requirements.lock"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
FIRST_READING = """
from decimal import Decimal
from recognizers import Reader, load_profile
from recognizers.specimens import Specimen, render
for profile, expert in (("india", None), ("india", "digit-experts"), ("italy", "singularities")):
    page = render(Specimen(Decimal(500), None, profile=profile))
    Reader(load_profile(profile), expert).read_cheque(page)
"""
INSTALLED = VENV / "installed.sha256"

HEADLESS_COMMANDS = {
    *("read", "import", "export", "watch", "queue", "work", "batch", "operator", "limit"),
    "conventions",
    *("audit", "backup", "restore", "copy", "evaluate", "enrol", "learn", "reverse"),
    *("--help", "--version"),
}

# What Qt's wheels link against and do not bring, with the Debian or Ubuntu package of each.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxcb.so.1": "libxcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}

CHECKS = (
    ("ruff", "check"),
    ("ruff", "format", "--check"),
    ("mypy",),
    ("lint-imports",),
)


def say(message: str) -> None:
    """Print a message on standard error."""
    print(message, file=sys.stderr, flush=True)


def succeeds(*command: "str | Path") -> bool:
    """Run a set-up step, keeping standard output clear for the results of `run`."""
    return subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=False).returncode == 0


def missing_libraries() -> "list[str]":
    """Return the system libraries that Qt needs and that cannot be loaded."""
    missing = []
    for library in QT_LIBRARIES if sys.platform == "linux" else ():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing.append(library)
    return missing


def apt_install(purpose: str, packages: "list[str]") -> None:
    """Install Debian packages, if this system has apt-get."""
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    if all(shutil.which(tool) for tool in [*sudo, "apt-get"]):
        say(f"Installing {purpose}: {' '.join(packages)}")
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        succeeds(*apt, "update")
        succeeds(*apt, "install", "--no-install-recommends", *packages)


def install_postgresql() -> None:
    """Install PostgreSQL for the tests, but only in CI, as its package may start a server."""
    installed = shutil.which("initdb") or any(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if os.environ.get("CI") and sys.platform == "linux" and not installed:
        apt_install("the server that the store is tested on", ["postgresql"])


def install_qt_libraries() -> None:
    """Install the system libraries that Qt lacks, or say how to."""
    packages = sorted({QT_LIBRARIES[library] for library in missing_libraries()})
    if not packages:
        return
    apt_install("the system libraries that Qt needs", packages)
    if missing := missing_libraries():
        say(f"The window needs these system libraries: {' '.join(missing)}")
        say(f"On Debian or Ubuntu: sudo apt-get install {' '.join(packages)}")


def install_packages() -> None:
    """Create the virtual environment and install the pinned packages, unless it is up to date."""
    inputs = LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    wanted = hashlib.sha256(inputs).hexdigest()
    if PYTHON.exists() and INSTALLED.exists() and INSTALLED.read_text() == wanted:
        return
    say(f"Installing ChequeDesk into {VENV}. This takes a few minutes, once.")
    if not succeeds(sys.executable, "-m", "venv", VENV):
        sys.exit("Python's venv module failed. On Debian or Ubuntu, install python3-venv.")
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps")
    if not (succeeds(*pip, "-r", LOCK) and succeeds(*pip, "--no-build-isolation", "-e", ROOT)):
        sys.exit("The installation failed, as pip says above. The same command continues it.")
    # As pip does for the libraries. Where Python may write no bytecode, each start would compile.
    succeeds(PYTHON, "-m", "compileall", "-q", "recognizers", "workstation")
    say("Compiling the reader's inner loops. This takes about a minute, once.")
    succeeds(PYTHON, "-c", FIRST_READING)
    INSTALLED.write_text(wanted)


def run(arguments: "list[str]") -> int:
    """Run `chequedesk` with these arguments."""
    command = [str(PYTHON.with_name("chequedesk")), *arguments]
    if os.name == "posix":
        # In place of this process, so that signals reach it.
        os.execv(command[0], command)
    return subprocess.call(command)


def test(arguments: "list[str]") -> int:
    """Run every check and then pytest, and return 1 if any of them failed."""
    install_postgresql()
    failed = []
    for tool, *options in (*CHECKS, ("pytest", *(arguments or IN_PARALLEL))):
        title = " ".join([tool, *options])
        say(f"== {title}")
        if subprocess.call([PYTHON.with_name(tool), *options], cwd=ROOT):
            failed.append(title)
    if failed:
        say(f"Failed: {', '.join(failed)}")
    return 1 if failed else 0


def main() -> int:
    """Carry out the command on the command line, and return its exit status."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("ChequeDesk needs Python {}.{} or newer.".format(*OLDEST_PYTHON))
    command, *arguments = sys.argv[1:] or [""]
    if command not in ("run", "test", "bundle"):
        say(__doc__)
        return 2
    if HEADLESS_COMMANDS.isdisjoint(arguments):
        install_qt_libraries()
    install_packages()
    if command == "bundle":
        return subprocess.call([PYTHON, ROOT / "packaging" / "bundle" / "build.py"], cwd=ROOT)
    return run(arguments) if command == "run" else test(arguments)


if __name__ == "__main__":
    sys.exit(main())
