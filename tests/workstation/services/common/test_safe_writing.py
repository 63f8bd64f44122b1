import errno
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from tests.workstation.support import add_cheque, reading_of, run
from workstation.errors import ExportError
from workstation.files.folders import new_folder
from workstation.services.common.safe_writing import atomic_write
from workstation.store.location import open_store

WRITING_COMMANDS = {
    "backup": ("backup",),
    "csv": ("export", "--format", "csv", "--output"),
    "x9": ("export", "--format", "x9", "--output"),
    "summary": ("summary", "--output"),
    "form": ("form", "--account", "a", "--language", "hindi", "--output"),
    "report": ("evaluate", "--profile", "india", "--report"),
    "run": ("evaluate", "--profile", "india", "--save"),
}


def write(path, text="new"):
    with atomic_write(path, "utf-8") as stream:
        stream.write(text)


@pytest.fixture
def other(tmp_path):
    """Another database, under a name that does not give it away."""
    with closing(open_store(path := tmp_path / "what? #1 100%.csv")) as store:
        add_cheque(store, reading_of(7), batch="theirs")
    return path


@pytest.mark.usefixtures("qapp")
@pytest.mark.parametrize("command", WRITING_COMMANDS.values(), ids=WRITING_COMMANDS)
def test_no_command_writes_over_a_database(store, db, other, command):
    add_cheque(store, reading_of())
    for target in (other, db):
        before = target.read_bytes()
        result = run(*command, target, "--db", db)
        assert result.exit_code
        assert target.name in result.stderr
        assert "database" in result.stderr or "used for something else" in result.stderr
        assert target.read_bytes() == before


def test_a_report_does_not_replace_the_default_database(tmp_path):
    open_store(None).close()
    result = run("evaluate", "--profile", "india", "--report", tmp_path / "data/cheques.db")
    assert (result.exit_code, "would be lost" in result.stderr) == (2, True)


def test_a_database_is_known_through_a_link_and_when_it_is_cut_short(other, tmp_path):
    (link := tmp_path / "link").symlink_to(other)
    os.truncate(cut := Path(shutil.copy(other, tmp_path / "cut")), 5000)
    for path in (link, cut):
        with pytest.raises(ExportError, match="would be lost"):
            write(path)


def test_any_other_file_is_replaced(tmp_path):
    (tmp_path / "empty").touch()
    (tmp_path / "text").write_text("old " * 500)
    with closing(sqlite3.connect(tmp_path / "foreign")) as foreign:
        foreign.execute("CREATE TABLE recipes (name)")
    for path in list(tmp_path.iterdir()):
        write(path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new"] * 3


def test_a_failed_export_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")

    def fill_the_disk():
        with atomic_write(path, "utf-8") as stream:
            stream.write("new")
            raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(ExportError, match=r"out\.csv cannot be written: No space"):
        fill_the_disk()
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.csv", "old")]


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot sync a folder")
def test_data_is_synced_before_it_has_its_name_and_the_name_afterwards(tmp_path, monkeypatch):
    file, image, synced = tmp_path / "out.csv", tmp_path / "crops/date/1.png", set()

    def fsync(descriptor):
        synced.add((os.fstat(descriptor).st_ino, file.exists(), image.exists()))

    monkeypatch.setattr(os, "fsync", fsync)
    write(file)
    assert synced == {(file.stat().st_ino, False, False), (tmp_path.stat().st_ino, True, False)}
    with new_folder(tmp_path / "crops") as folder:
        (folder / "date").mkdir()
        (folder / "date/1.png").write_bytes(b"1")
    assert (image.stat().st_ino, True, False) in synced
    assert (image.parents[1].stat().st_ino, True, True) in synced


def test_an_export_that_fails_while_it_is_moved_leaves_its_folder_empty(tmp_path, monkeypatch):
    def move(source, target):
        if any(tmp_path.glob("*.png")) and target.parent == tmp_path:
            raise OSError(errno.EIO, "Input/output error")
        return source.rename(target)

    def export():
        with new_folder(tmp_path) as folder:
            for name in ("1.png", "2.png"):
                (folder / name).write_bytes(b"1")

    monkeypatch.setattr(Path, "replace", move)
    with pytest.raises(ExportError, match="cannot be written"):
        export()
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize("writing", ["new_folder(target)", "atomic_path(target / 'out.csv')"])
def test_a_killed_export_does_not_keep_its_folder_in_use(tmp_path, writing):
    program = f"""
import os, pathlib, sys
from workstation.files.folders import new_folder
from workstation.services.common.safe_writing import atomic_path
target = pathlib.Path(sys.argv[1])
with {writing}:
    os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", program, tmp_path], check=False).returncode == 9
    assert any(tmp_path.iterdir())
    with new_folder(tmp_path) as folder:
        (folder / "1.png").write_bytes(b"1")
    assert [each.name for each in tmp_path.iterdir()] == ["1.png"]


def test_an_export_that_is_under_way_keeps_its_folder(tmp_path):
    with new_folder(tmp_path) as folder:
        (folder / "1.png").write_bytes(b"1")
        with pytest.raises(ExportError, match="is in use"), new_folder(tmp_path):
            pass
    assert (tmp_path / "1.png").read_bytes() == b"1"
