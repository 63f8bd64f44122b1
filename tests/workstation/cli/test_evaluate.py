import pytest
from lxml import html

from recognizers import Field, Reader
from tests.workstation.measured import SOUND, confirmed, field_reading, listed, reads_as
from tests.workstation.support import objects, reading_of, run

WRONG = reading_of(legal_amount="27000.00", courtesy_amount="27000.00")


def evaluate(*arguments):
    return run("evaluate", "--profile", "india", *arguments)


def test_crops_give_the_promised_keys_for_every_expert(monkeypatch, tmp_path):
    monkeypatch.setattr(Reader, "read_field", lambda *_: field_reading("5.00", "6.00"))
    path = listed(tmp_path, "value", "5.00", "6.00", "7.00", "5")
    options = "--field", "courtesy_amount", "--every-expert", "--json"
    [figures] = objects(evaluate("--list", path, *options))
    assert (figures["count"], figures["top1"], figures["top10"]) == (4, 0.5, 0.75)
    assert {"profile", "neural", "digit-experts"} <= figures["readers"].keys()


def test_a_page_with_no_cheque_is_a_miss_and_a_missing_file_is_left_out(monkeypatch, tmp_path):
    reads_as(monkeypatch, [reading_of(), None])
    path = listed(tmp_path, "legal_amount", SOUND, SOUND, SOUND)
    (tmp_path / "2.png").unlink()
    result = evaluate("--list", path, "--json")
    amount = objects(result)[0]["readers"]["profile"]["amount"]
    assert (amount["count"], amount["recognition"], result.exit_code) == (2, 0.5, 1)
    assert "2.png: there is no such file" in result.stderr


def test_without_a_list_it_measures_on_the_verdicts(monkeypatch, session, db):
    confirmed(session, *reads_as(monkeypatch, [WRONG]))
    [figures] = objects(evaluate("--db", db, "--json"))
    [error] = figures["readers"]["profile"]["amount"]["errors"]
    assert (error["truth"], error["value"], error["accepted"]) == (SOUND, "27000.00", True)


def test_the_report_compares_two_runs_and_needs_no_other_file(monkeypatch, tmp_path):
    readings = reads_as(monkeypatch, [reading_of()] * 2)
    path = listed(tmp_path, "legal_amount,payee", f"{SOUND},<script>x</script>", f"{SOUND},?")
    evaluate("--list", path, "--save", tmp_path / "run.json")
    readings[1] = WRONG
    options = "--against", tmp_path / "run.json", "--report", tmp_path / "report.html"
    assert "Lost" in evaluate("--list", path, *options).stdout
    page = html.parse(tmp_path / "report.html").getroot()
    text = " ".join(page.text_content().split())
    assert "0 became right and 1 became wrong" in text
    assert "Payee <script>x</script>" in text
    assert not page.xpath("//script")
    assert {link[0] if link[0] == "#" else link[:5] for *_, link, _ in page.iterlinks()} == {
        "#",
        "data:",
    }


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("--expert", "nobody"), "'nobody' is not among the experts"),
        (("--expert", "bars"), "'bars' does not read date"),
        (("--against", "list.csv"), "list.csv: this is no saved run"),
        (("--report", "list.csv"), "list.csv is used for something else"),
        (("--save", "nowhere/run.json"), "there is no such folder"),
        (("--field", Field.DATE.value), "no column is headed 'value'"),
    ],
)
def test_a_wrong_call_is_told_before_anything_is_read(monkeypatch, tmp_path, arguments, cause):
    monkeypatch.chdir(tmp_path)
    result = evaluate("--list", listed(tmp_path, "date", "2025-06-13"), *arguments)
    assert (result.exit_code, cause in result.stderr) == (2, True)


def test_a_report_is_written_when_nothing_could_be_read(monkeypatch, tmp_path):
    reads_as(monkeypatch, [None])
    evaluate("--list", listed(tmp_path, "date", "2025-06-13"), "--report", tmp_path / "r.html")
    assert "0.png: no cheque found" in (tmp_path / "r.html").read_text(encoding="utf-8")
