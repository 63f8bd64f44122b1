import re
import shutil
import subprocess
import sys
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QLocale, QSettings, QTimer
from PySide6.QtGui import QAction

from tests.workstation.support import CLERK, INDIA, TODAY, add_cheque, differing
from workstation.services.session import Session
from workstation.ui import application, language
from workstation.ui.language import AS_THE_SYSTEM, ENGLISH, LANGUAGES, TRANSLATIONS, speak
from workstation.ui.window import MainWindow

TRANSLATED = [code for code in LANGUAGES if code != ENGLISH]


@pytest.fixture(autouse=True)
def _english_afterwards(qapp):
    yield
    speak(ENGLISH)


def placeholders(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


def test_the_catalogues_are_up_to_date_and_compiled(tmp_path):
    for catalogue in TRANSLATIONS.glob("*.ts"):
        shutil.copy(catalogue, tmp_path)
    script = Path(__file__).parents[3] / "packaging" / "translations.py"
    subprocess.run([sys.executable, script, tmp_path], check=True, capture_output=True)
    shipped = sorted(TRANSLATIONS.glob("*.qm"))
    assert [each.stem for each in shipped] == sorted(f"chequedesk_{code}" for code in TRANSLATED)
    for compiled in shipped:
        assert 'type="unfinished"' not in (tmp_path / f"{compiled.stem}.ts").read_text("utf-8")
        assert (tmp_path / compiled.name).read_bytes() == compiled.read_bytes()


@pytest.mark.parametrize("code", TRANSLATED)
def test_a_translation_keeps_the_placeholders_and_keys(code):
    messages = list(ElementTree.parse(TRANSLATIONS / f"chequedesk_{code}.ts").iter("message"))
    assert messages
    for message in messages:
        source, translation = message.findtext("source"), message.findtext("translation")
        assert placeholders(translation) == placeholders(source), source
        assert translation.count("&") == source.count("&"), source
        assert re.findall(r"Ctrl\+\w\b", translation) == re.findall(r"Ctrl\+\w\b", source)


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_two_menus_share_a_key(open_desk, code):
    speak(code)
    clerk = open_desk()
    for number in range(1, 9):
        clerk.press(f"Alt+{number}")
        titles = [action.text() for action in clerk.window.menuBar().actions()]
        assert len({re.search(r"&(\w)", title)[1].lower() for title in titles}) == len(titles)


@pytest.mark.parametrize(("system", "title"), [("pt_PT", "Sem número"), ("de_DE", "No number")])
def test_the_systems_language_is_spoken_if_there_is_a_translation(qapp, monkeypatch, system, title):
    monkeypatch.setattr(language.QLocale, "system", lambda: QLocale(system))
    speak(AS_THE_SYSTEM)
    assert qapp.translate("Names", "No number") == title


def test_choosing_a_language_reopens_the_window_with_what_was_keyed(
    qapp, store, tmp_path, monkeypatch
):
    monkeypatch.setattr("workstation.ui.application.user_config_path", lambda *_, **__: tmp_path)
    monkeypatch.setattr("signal.signal", lambda *_: None)
    add_cheque(store, differing())
    seen = []

    def choose(window):
        window.desk.bench.keying.entry.insert("125")
        actions = window.findChildren(QAction)
        next(each for each in actions if each.text() == "Italiano (model-translated)").trigger()

    def look(window):
        seen.extend((window.desk.queue.tabs[0].text(), window.desk.bench.keying.entry.text()))
        window.close()
        window.deleteLater()

    def step():
        shown = (each for each in qapp.topLevelWidgets() if each.isVisible())
        window = next(each for each in shown if isinstance(each, MainWindow))
        if not window.is_busy:
            next(steps)(window)

    steps, clock = iter((choose, look)), QTimer(interval=50)
    clock.timeout.connect(step)
    clock.start()
    application.run(Session(store, CLERK, INDIA, TODAY), {})
    clock.stop()
    assert seen == ["Verifica", "125"]
    settings = QSettings(str(tmp_path / "window.ini"), QSettings.Format.IniFormat)
    assert language.chosen_language(settings) == "it"
