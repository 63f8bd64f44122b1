import datetime as dt
from decimal import Decimal

import openpyxl
import pytest

from recognizers import IssuedCheque, load_profile
from tests.workstation.support import INDIA, TODAY
from workstation.errors import ListError
from workstation.files.issued_lists import read_issued
from workstation.records.accounts import IssuedEntry

ACCOUNT = "500002001-000777"
ISSUED = IssuedCheque(Decimal(270000), "Rao, Sons", dt.date(2025, 6, 13))


def entries(tmp_path, text, notes=None):
    (tmp_path / "list.csv").write_text(text, "utf-8")
    return read_issued(tmp_path / "list.csv", INDIA, TODAY, ([] if notes is None else notes).append)


@pytest.mark.parametrize(
    "text",
    [
        f'account,number,amount,payee,date\n{ACCOUNT},000042,270000.00,"Rao, Sons",2025-06-13',
        "June\n\nA/c No.;Cheque No;Amount (INR);Payee Name;Issue Date;Status\n"
        "500002001000777;42.0;2,70,000;Rao,  Sons;13 Jun 2025;Issued\nTotal;;2,70,000",
        f"Void\tDate\tPayee\tAmount\tCheck #\tAccount\nFALSE\t13/06/2025\tRao, Sons\t₹2,70,000.00\t42\t{ACCOUNT}",  # noqa: E501
    ],
)
def test_a_list_is_the_same_in_any_form(tmp_path, text):
    assert entries(tmp_path, text) == [IssuedEntry(ACCOUNT, 42, ISSUED)]


def workbook(tmp_path, *row):
    book = openpyxl.Workbook()
    book.active.append(["Issued in June"])
    sheet = book.create_sheet("June")
    for cells in ([], ["A/c No.", "Cheque No", "Amount", "Payee", "Date", "Void"], row):
        sheet.append(cells)
    book.save(tmp_path / "list.xlsx")
    return tmp_path / "list.xlsx"


def test_a_workbook_is_read_from_the_sheet_that_has_the_list(tmp_path):
    amount = 270000 + 1e-10
    path = workbook(tmp_path, 500002001000777, 42, amount, "Rao,\nSons", ISSUED.date, False)
    assert read_issued(path, INDIA, TODAY, (notes := []).append) == [
        IssuedEntry(ACCOUNT, 42, ISSUED)
    ]
    assert notes == [f"{path}: only the sheet 'June' was read."]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ((5000020010007770000, 1, 50), "has rounded account"),
        (("0123456789-123456789012", 1, 123.456), "is no amount"),
        ((ACCOUNT, 1, "=1+1"), "the 'amount' column is empty"),
    ],
)
def test_a_cell_that_could_be_misread_is_refused_by_its_row(tmp_path, row, cause):
    with pytest.raises(ListError, match=f"list.xlsx, line 3: .*{cause}"):
        read_issued(workbook(tmp_path, *row), load_profile("italy"), TODAY, print)


def test_a_cheque_that_is_listed_again_as_void_is_void(tmp_path):
    [entry] = entries(tmp_path, f"account,number,amount,void\n{ACCOUNT},1,,yes\n{ACCOUNT},01,50,")
    assert entry.cheque == IssuedCheque(Decimal(50), is_void=True)


def test_a_column_that_is_not_compared_is_mentioned(tmp_path):
    entries(tmp_path, f"account,number,amount,party\n{ACCOUNT},1,50,Rao", notes := [])
    assert notes[0].endswith("not compared: party.")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("12345678901,2,50,", "is no account that a code line"),
        ("5.00002E+14,2,50,", "has rounded account"),
        (f"{ACCOUNT},2a,50,", "is no cheque number"),
        (f"{ACCOUNT},2,,", "the 'amount' column is empty"),
        (f"{ACCOUNT},2,0,", "no cheque can be for '0'"),
        (f"{ACCOUNT},2,-50,", "is no amount"),
        (f"{ACCOUNT},2,1,500,", "neither yes nor no"),
        (f"{ACCOUNT},1,60,", "listed twice"),
    ],
)
def test_a_bad_line_is_refused_by_its_number(tmp_path, row, cause):
    with pytest.raises(ListError, match=f"list.csv, line 3: .*{cause}"):
        entries(tmp_path, f"account,number,amount,void\n{ACCOUNT},1,50,\n{row}")
