"""Remove from a built bundle what PyInstaller copies and the product never loads."""

import shutil
import subprocess
import sys
from pathlib import Path

import relinking
from PyInstaller.depend.bindepend import get_imports

from workstation.ui.common.language import LANGUAGES

UNUSED = (
    "fontpkg_*/files/*Italic.ttf",
    "fontpkg_lato/files/*-Black.ttf",
    "fontpkg_lato/files/*-Extra*.ttf",
    "fontpkg_lato/files/*-Thin.ttf",
    "*.dist-info/sboms",
    "numba/np/ufunc/tbbpool.*",
    # RapidFuzz falls back on its build for any processor.
    "rapidfuzz/**/*_x86_64_v3.*",
    "skimage/feature",
    "skimage/filters/rank",
    "skimage/restoration",
    # Qt's plug-ins for networks, for embedded screens and for GTK's theme.
    "PySide6/QtNetwork.*",
    "PySide6/Qt/plugins/egldeviceintegrations",
    "PySide6/Qt/plugins/generic",
    "PySide6/Qt/plugins/networkinformation",
    "PySide6/Qt/plugins/platforms/libq*egl*",
    "PySide6/Qt/plugins/platforms/libqvnc*",
    "PySide6/Qt/plugins/platformthemes/libqgtk3*",
    "PySide6/Qt/plugins/tls",
)
LOCALE_LANGUAGES = {"root", "mr", *(code.partition("_")[0] for code in LANGUAGES)}
"""Dates and amounts can be formatted for any country that speaks one of these."""


def slim(libraries: Path) -> None:
    """Slim the folder in which a bundle keeps its libraries."""
    locales = libraries.glob("babel/locale-data/*.dat")
    translations = libraries.glob("PySide6/**/translations/*.qm")
    for path in (
        *(path for pattern in UNUSED for path in libraries.glob(pattern)),
        *(path for path in locales if path.stem.partition("_")[0] not in LOCALE_LANGUAGES),
        *(path for path in translations if path.stem.removeprefix("qtbase_") not in LANGUAGES),
    ):
        shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
    if sys.platform == "linux":
        relinking.drop_video_codecs(libraries)
        relinking.share_with_opencv(libraries)
        relinking.trim_icu_data(libraries, LOCALE_LANGUAGES)
        _remove_unlinked(libraries)
        _strip_symbols(libraries)


def _remove_unlinked(libraries: Path) -> None:
    """Remove the shared libraries that nothing links against any more."""
    patterns = ("lib*.so*", "PySide6/Qt/lib/*", "*.libs/*")
    shared = {path for pattern in patterns for path in libraries.glob(pattern)}
    modules = set(libraries.rglob("*.so")) - shared
    linked = {name for path in modules for name, _ in get_imports(str(path), [str(libraries)])}
    for path in shared:
        if path.name not in linked and not path.name.startswith("libpython"):
            path.unlink()


def _strip_symbols(libraries: Path) -> None:
    """Strip the symbols from the largest binaries that still have them."""
    # Stripping them all would corrupt those whose headers the makers of a wheel have patched.
    patterns = (
        "libpython*",
        "python3*/lib-dynload/*.so",
        "llvmlite/binding/*.so",
        "numba/**/*.so",
        "pypdfium2_raw/*.so",
        "scipy/optimize/_highspy/*.so",
    )
    binaries = [path for pattern in patterns for path in libraries.glob(pattern)]
    subprocess.run(["strip", *binaries], check=True)
