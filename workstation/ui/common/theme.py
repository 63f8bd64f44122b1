"""Define the colours, fonts and icons, in light and dark."""

from dataclasses import asdict, dataclass
from enum import Enum, auto
from functools import cache
from string import Template

import fontpkg
from PySide6.QtCore import QLoggingCategory, QObject, QRectF, QSettings, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPainter, QPalette
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from recognizers.support import resources

ICONS = resources.ROOT / "icons"

# Lato ships with the product because many machines have no font with the rupee sign.
_FAMILY = "Lato"
# Mukta ships with it because few machines have any with Devanagari.
_DEVANAGARI_FAMILY = "Mukta"
_SCHEME = "window/scheme"
BODY_PIXELS = 14
SMALL_PIXELS = 12


class Tone(Enum):
    """A tone is the meaning of a colour, which each theme renders in its own way."""

    PLAIN = auto()
    MUTED = auto()
    ACCENT = auto()
    GOOD = auto()
    DOUBT = auto()
    BAD = auto()


@dataclass(frozen=True, slots=True)
class Colours:
    """`Colours` holds the colours of one theme, as hexadecimal strings."""

    window: str
    surface: str
    canvas: str
    line: str
    text: str
    muted: str
    accent: str
    on_accent: str
    selected: str
    good: str
    doubt: str
    bad: str

    def of(self, tone: Tone) -> QColor:
        """Return the colour of a tone."""
        names = {
            Tone.PLAIN: self.text,
            Tone.MUTED: self.muted,
            Tone.ACCENT: self.accent,
            Tone.GOOD: self.good,
            Tone.DOUBT: self.doubt,
            Tone.BAD: self.bad,
        }
        return QColor(names[tone])

    def wash(self, tone: Tone) -> QColor:
        """Return a faint background for text of this tone."""
        colour = self.of(tone)
        colour.setAlphaF(0.12)
        return colour


LIGHT = Colours(
    window="#f3f5f8",
    surface="#ffffff",
    canvas="#e2e6ec",
    line="#d6dbe3",
    text="#18202c",
    muted="#5b6778",
    accent="#1f5fd1",
    on_accent="#ffffff",
    selected="#e5eefd",
    good="#17753f",
    doubt="#9c5a00",
    bad="#c0262d",
)
DARK = Colours(
    window="#161a21",
    surface="#20252e",
    canvas="#0f1217",
    line="#353d4a",
    text="#e8ecf2",
    muted="#9aa6b7",
    accent="#79aaff",
    on_accent="#0d1626",
    selected="#273650",
    good="#62cf8f",
    doubt="#f2b552",
    bad="#ff8787",
)

_STYLE = Template("""
    QMenuBar, QStatusBar, #side { background: $surface; }
    QMenuBar { border-bottom: 1px solid $line; padding: 1px 4px; }
    QMenuBar::item { padding: 4px 9px; border-radius: 4px; }
    QMenuBar::item:selected { background: $selected; }
    QStatusBar { border-top: 1px solid $line; }
    QStatusBar::item { border: none; }
    QSplitter::handle { background: $line; }
    #tabs { background: $surface; border-bottom: 1px solid $line; }
    QTabWidget::pane { border: none; border-top: 1px solid $line; }
    QTabBar::tab { color: $muted; padding: 5px 12px; margin: 3px 0 3px 6px; border-radius: 6px; }
    QTabBar::tab:selected { color: $accent; background: $selected; }
    QTableCornerButton::section { background: transparent; border: none; }
    #card { background: $surface; border: 1px solid $line; border-radius: 8px; }
    #codes, #reasons, #tiles, QTableView, QTreeView {
        background: transparent; border: none; outline: none;
    }
    #bare, #bare > QWidget, #bare > QWidget > QWidget { background: transparent; border: none; }
    QTreeView { selection-background-color: $selected; show-decoration-selected: 1; }
    QTreeView::item { padding: 3px 2px; }
    #acts::item { padding: 4px 22px 4px 0; }
    QCheckBox { spacing: 8px; padding: 3px 6px; border: 1px solid transparent; border-radius: 6px; }
    QCheckBox:focus { background: $selected; border-color: $accent; }
    QCheckBox::indicator {
        width: 14px; height: 14px; border: 1px solid $muted; border-radius: 4px;
    }
    QCheckBox::indicator:checked {
        background: $accent; border-color: $accent; image: url("$tick");
    }
    QTreeView::item:selected { background: $selected; color: $text; }
    #codes::item { border: 1px solid transparent; border-radius: 6px; padding-left: 6px; }
    #reasons::item { border: 1px solid transparent; border-radius: 6px; padding: 8px 6px; }
    #codes::item:selected, #reasons::item:selected {
        background: $selected; color: $text; border-color: $accent;
    }
    QLineEdit, QComboBox {
        background: $surface; border: 1px solid $line; border-radius: 6px; padding: 5px 8px;
    }
    QLineEdit:focus { border-color: $accent; }
    QComboBox:focus { border-color: $accent; }
    QLineEdit:disabled { background: $window; }
    QLineEdit#entry { border-width: 2px; padding: 5px 10px; }
    QLineEdit#entry:read-only { background: $window; border-color: $line; }
    QComboBox::drop-down { border: none; width: 26px; }
    QComboBox::down-arrow { image: url("$chevron"); width: 14px; height: 14px; }
    QComboBox { combobox-popup: 0; }
    QComboBox QListView {
        background: $surface; border: 1px solid $line; outline: none;
        selection-background-color: $selected; selection-color: $text;
    }
    QProgressBar { background: $line; border: none; border-radius: 3px; max-height: 6px; }
    QProgressBar::chunk { background: $accent; border-radius: 3px; }
    QScrollBar { background: transparent; border: none; }
    QScrollBar:vertical { width: 10px; }
    QScrollBar:horizontal { height: 10px; }
    QScrollBar::handle { background: $line; border-radius: 3px; margin: 2px; }
    QScrollBar::handle:vertical { min-height: 32px; }
    QScrollBar::handle:horizontal { min-width: 32px; }
    QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
    QScrollBar::add-page, QScrollBar::sub-page { background: none; }
    QToolTip { background: $surface; color: $text; border: 1px solid $line; padding: 4px; }
""")


class Theme(QObject):
    """The theme styles the application, and follows the system until a scheme is chosen."""

    def __init__(self, parent: QObject, settings: QSettings) -> None:
        super().__init__(parent)
        self._settings = settings
        name = str(settings.value(_SCHEME))
        self.chosen = Qt.ColorScheme.__members__.get(name, Qt.ColorScheme.Unknown)
        load_fonts()
        QApplication.setStyle("Fusion")
        QApplication.setFont(font())
        QApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    def choose(self, scheme: Qt.ColorScheme) -> None:
        """Apply and remember a colour scheme. `Unknown` follows the system."""
        self.chosen = scheme
        self._settings.setValue(_SCHEME, scheme.name)
        self._apply()

    def _apply(self) -> None:
        follows = self.chosen is Qt.ColorScheme.Unknown
        scheme = QApplication.styleHints().colorScheme() if follows else self.chosen
        chosen = DARK if scheme is Qt.ColorScheme.Dark else LIGHT
        QApplication.setPalette(_palette(chosen))
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        names = {"chevron": "chevron", "tick": "tick-dark" if chosen is DARK else "tick-light"}
        images = {key: (ICONS / f"{name}.svg").as_posix() for key, name in names.items()}
        application.setStyleSheet(_STYLE.substitute(asdict(chosen), **images))


def colours() -> Colours:
    """Return the colours that are in use."""
    return DARK if QApplication.palette().window().color() == QColor(DARK.window) else LIGHT


@cache
def font(pixels: int = BODY_PIXELS, *, bold: bool = False) -> QFont:
    """Return the interface's font at a size in pixels. It is shared, so it must not be changed."""
    made = QFont([_FAMILY, _DEVANAGARI_FAMILY])
    made.setPixelSize(pixels)
    made.setBold(bold)
    # Tabular digits make amounts line up, so that a missing digit shows.
    made.setFeature(QFont.Tag("tnum"), 1)
    return made


def paint_icon(painter: QPainter, name: str, tone: Tone, place: QRectF) -> None:
    """Paint one of the shipped icons in a tone."""
    _icon(name, colours().of(tone).name()).render(painter, place)


@cache
def _icon(name: str, colour: str) -> QSvgRenderer:
    drawing = (ICONS / f"{name}.svg").read_text(encoding="utf-8")
    return QSvgRenderer(drawing.replace("currentColor", colour).encode())


@cache
def load_fonts() -> None:
    """Register the shipped fonts with Qt, once."""
    # Qt reports each time that it passes over the first family for the second.
    QLoggingCategory.setFilterRules("qt.text.font.db.info=false\nqt.text.font.db.warning=false")
    for family in (_FAMILY, _DEVANAGARI_FAMILY):
        for weight in (400, 700):
            QFontDatabase.addApplicationFont(str(fontpkg.path(family, weight=weight)))


def _palette(chosen: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.surface), QColor(chosen.window))
    for roles, colour in (
        ((role.Base, role.Button, role.ToolTipBase), chosen.surface),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText), chosen.text),
        ((role.Highlight, role.Accent, role.Link), chosen.accent),
        ((role.HighlightedText,), chosen.on_accent),
        ((role.PlaceholderText,), chosen.muted),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.muted))
    return palette
