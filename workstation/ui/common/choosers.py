"""Open file dialogs in the folder that was last used for the same purpose."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QObject, QSettings
from PySide6.QtWidgets import QFileDialog, QWidget

from workstation.files.scans import SUFFIXES


class FileChooser(QObject):
    """A chooser remembers one folder. If the user cancels, the result is None or empty."""

    def __init__(self, window: QWidget, settings: QSettings, purpose: str) -> None:
        super().__init__(window)
        self._window, self._settings, self._key = window, settings, f"folders/{purpose}"

    def folder(self, title: str) -> list[Path]:
        """Ask for a folder, and return it as a list of one."""
        return self._chosen([QFileDialog.getExistingDirectory(self._window, title, self._last())])

    def scans(self, title: str) -> list[Path]:
        """Ask for any number of scanned files."""
        kinds = self.tr("Scans ({patterns});;All files (*)").format(patterns=_patterns(SUFFIXES))
        names, _ = QFileDialog.getOpenFileNames(self._window, title, self._last(), kinds)
        return self._chosen(names)

    def list_file(self, title: str) -> Path | None:
        """Ask for a list."""
        kinds = self.tr("Lists ({patterns});;All files (*)").format(
            patterns=_patterns((".csv", ".tsv", ".txt", ".xlsx"))
        )
        name, _ = QFileDialog.getOpenFileName(self._window, title, self._last(), kinds)
        return next(iter(self._chosen([name])), None)

    def toml_file(self, title: str) -> Path | None:
        """Ask for a TOML file."""
        name, _ = QFileDialog.getOpenFileName(self._window, title, self._last(), "TOML (*.toml)")
        return next(iter(self._chosen([name])), None)

    def new_file(self, title: str, stem: str, suffix: str, *others: str) -> Path | None:
        """Ask where to save a file, suggesting a safe name and adding a suffix if it has none."""
        safe = "".join("-" if each in '<>:"/\\|?*' or each < " " else each for each in stem)
        suggested = str(Path(self._last(), f"{safe}.{suffix}"))
        kinds = {f"{each.upper()} (*.{each})": each for each in (suffix, *others)}
        name, kind = QFileDialog.getSaveFileName(self._window, title, suggested, ";;".join(kinds))
        if name and not Path(name).suffix:
            name += f".{kinds.get(kind, suffix)}"
        return next(iter(self._chosen([name])), None)

    def _last(self) -> str:
        return str(self._settings.value(self._key, str(Path.home())))

    def _chosen(self, names: list[str]) -> list[Path]:
        paths = [Path(name) for name in names if name]
        if paths:
            self._settings.setValue(self._key, str(paths[0].parent))
        return paths


def _patterns(suffixes: Iterable[str]) -> str:
    return " ".join(f"*{suffix} *{suffix.upper()}" for suffix in suffixes)
