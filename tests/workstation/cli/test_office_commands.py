import pytest
from PIL import Image

from tests.workstation.crowd import READS_BY_SHADE
from tests.workstation.support import (
    CHECKER,
    CLERK,
    TODAY,
    add_cheque,
    all_items,
    differing,
    key_amount,
    on_both_stores,
    reading_of,
    run,
    session_at,
    staff_office,
    statuses,
)
from workstation.cli.commands import batches, intake
from workstation.records.items import Status
from workstation.services.accounts.positive_pay import Expectations
from workstation.services.common.readers import ReaderFactory
from workstation.services.office.backup import back_up, restore

RULES = ("--profile", "india", "--today", TODAY)


@pytest.fixture
def inbox(tmp_path, monkeypatch):
    monkeypatch.setattr(ReaderFactory, "reader", lambda *_: READS_BY_SHADE)
    (folder := tmp_path / "inbox").mkdir()
    for shade in (1, 2):
        Image.new("L", (400, 190), shade).save(folder / f"{shade}.png")
    return folder


@on_both_stores
def test_a_day_is_queued_read_balanced_summed_up_and_audited(store, location, inbox):
    db = ("--db", location)
    assert run("queue", inbox, *db, *RULES).stderr == "2 queued\n"
    assert "2 undecided" in run("batch", *db).stdout
    assert run("work", *db, "--once").stderr == "2 accepted\n"
    short = run("batch", 1, *db, "--count", 1, "--total", "2,70,000")
    assert "+1 / +270000.00" in short.stdout
    assert "item 1 (1.png, 270000.00) were left out" in short.stdout
    assert run("batch", 1, *db, "--release").exit_code == 2
    assert "released" in run("batch", 1, *db, "--count", 2, "--total", 540000, "--release").stdout
    assert "Automatic rate: 100.0%" in run("summary", *db, *RULES).stdout
    assert run("audit", *db, "--since", store.audit.head().hash).exit_code == 0
    assert run("audit", *db, "--since", "0" * 64).exit_code == 1


def test_a_folder_is_watched_until_the_command_is_stopped(store, db, inbox, monkeypatch):
    def sleep(_):
        if statuses(store):
            raise KeyboardInterrupt

    monkeypatch.setattr(intake, "sleep", sleep)
    result = run("watch", inbox, "--db", db, *RULES, "--settle", 0)
    assert (result.exit_code, statuses(store)) == (0, [Status.ACCEPTED] * 2)


def test_operators_sign_in_and_keep_to_their_roles(store, db, monkeypatch):
    monkeypatch.setattr("workstation.cli.options.login_name", lambda: CLERK)
    monkeypatch.setattr("click.prompt", lambda *_, **__: "long enough")
    added = run("operator", CHECKER, "--db", db, "--role", "clerk", "--password")
    assert added.stdout.split()[-6:] == [CHECKER, "clerk", "password", CLERK, "supervisor", "login"]
    assert f"{CLERK} has no password" in added.stderr
    assert run("limit", "5.000,50", "--db", db, "--profile", "italy").stdout == "5000.50\n"
    monkeypatch.setenv("CHEQUEDESK_OPERATOR", CHECKER)
    refused = run("limit", "--none", "--db", db, "--profile", "italy")
    assert (refused.exit_code, "role of supervisor" in refused.stderr) == (2, True)
    monkeypatch.setenv("CHEQUEDESK_PASSWORD", "another")
    assert "password is wrong" in run("batch", "--db", db).stderr


@pytest.mark.parametrize("command", ["import", "queue", "watch"])
def test_a_clerk_cannot_set_the_business_date(store, db, inbox, monkeypatch, command):
    staff_office(store)
    monkeypatch.setattr("workstation.cli.options.login_name", lambda: CLERK)
    refused = run(command, inbox, "--db", db, *RULES)
    assert (refused.exit_code, statuses(store)) == (2, [])
    assert "only a supervisor" in refused.stderr


def test_a_database_is_copied_to_the_server_backed_up_from_it_and_restored(
    store, db, url, server, tmp_path
):
    key_amount(store, add_cheque(store, differing()).id, "2500000")
    backup, anew = tmp_path / "backup.db", tmp_path / "new.db"
    results = [
        run("copy", "--db", db, "--to", url),
        run("backup", backup, "--db", url),
        run("restore", backup, "--db", anew, "--yes"),
        run("audit", "--db", anew, "--since", store.audit.head().hash),
        run("copy", "--db", db, "--to", url),
    ]
    assert [each.exit_code for each in results] == [0, 0, 0, 0, 2]
    assert not any(server.password in each.output for each in results)
    exports = [run("export", "--db", each, "--format", "json").stdout for each in (db, url, anew)]
    assert len(set(exports)) == 1


@pytest.mark.parametrize(
    "call",
    [
        ("batch", 1, "--count", 1),
        ("batch", "--release"),
        ("batch", 9),
        ("batch", 1, "--count", 0, "--total", 1),
        ("batch", 1, "--count", 1, "--total", "1e9"),
        ("operator", "name"),
        ("limit", "100", "--profile", "india"),
    ],
)
def test_a_wrong_call_changes_nothing(store, db, call):
    add_cheque(store, differing())
    head = store.audit.head()
    assert (run(*call, "--db", db).exit_code, store.audit.head()) == (2, head)


def test_a_watch_takes_a_payee_and_imports_again_what_a_restore_took_away(
    store, db, inbox, tmp_path, monkeypatch
):
    session, backup, rounds = session_at(store), tmp_path / "backup.db", []
    add_cheque(store, differing(9))
    back_up(session, backup)

    def sleep(_):
        rounds.append(len(statuses(store)))
        if rounds.count(3) == 2 or len(rounds) > 9:
            raise KeyboardInterrupt
        if rounds[-1] == 3:
            restore(session, backup)

    monkeypatch.setattr(intake, "sleep", sleep)
    monkeypatch.setattr(Expectations, "verified", lambda _, cheque, *__: cheque)
    result = run("watch", inbox, "--db", db, *RULES, "--settle", 0, "--payee", "Model Dairy")
    assert result.stderr.count("has restored a backup") == 1
    assert [item.reason for item in all_items(store)[1:]] == ["not_as_issued"] * 2


def test_a_person_sees_no_total_before_the_slip_and_a_script_does(store, db, monkeypatch):
    add_cheque(store, reading_of())
    assert "270000.00" in run("batch", "--db", db).stdout
    monkeypatch.setattr(batches, "_is_read_by_a_person", lambda: True)
    assert "270000.00" not in run("batch", "--db", db).stdout
    assert "hidden until" in run("summary", "--db", db, "--today", TODAY).stdout
    assert "270000.00" in run("batch", 1, "--db", db, "--count", 1, "--total", 5).stdout
