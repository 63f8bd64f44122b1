"""Turn the sheets of an Excel workbook (.xlsx) into CSV text, to be read like any other list."""

import csv
import datetime as dt
import io
import re
import warnings
import zipfile
from typing import Any

from workstation.files.limits import MAX_LIST_MEGABYTES

ZIP_SIGNATURE = b"PK\x03\x04"
_MAX_UNPACKED_BYTES = 4 * MAX_LIST_MEGABYTES * 1_000_000
_EXACT_DIGITS = 15
"""A spreadsheet keeps this many digits of a number, and turns the rest into zeros."""


def sheets_as_csv(content: bytes) -> dict[str, str]:
    """Return each visible sheet that is not empty, by name, with one line for each row.

    Raise ValueError, with the cause, if the workbook cannot be read.
    """
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            is_too_large = sum(each.file_size for each in archive.infolist()) > _MAX_UNPACKED_BYTES
        if not is_too_large:
            # It warns of every feature that it would lose on saving.
            with warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
                shown = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
                texts = {sheet.title: _as_csv(sheet) for sheet in shown}
            return {name: text for name, text in texts.items() if text.strip(',"\r\n')}
    except Exception as error:
        # openpyxl raises whatever its parsers do.
        raise ValueError("this is no .xlsx workbook, or it is damaged; save it again") from error
    raise ValueError(f"the list is larger than the limit of {MAX_LIST_MEGABYTES} MB")


def _as_csv(sheet: Any) -> str:  # noqa: ANN401
    # Some programs state a wrong size, which would cut rows off.
    sheet.reset_dimensions()
    text = io.StringIO()
    csv.writer(text).writerows(
        [_as_text(cell.value, cell.number_format or "") for cell in row] for row in sheet.rows
    )
    return text.getvalue()


def _as_text(value: object, number_format: str) -> str:
    """Write a cell so that no country's way of writing numbers and dates can misread it."""
    match value:
        case None:
            return ""
        case bool():
            return str(value)
        case dt.date():
            return f"{value:%Y-%m-%d}"
        case int() | float() if abs(value) >= 10**_EXACT_DIGITS:
            return f"{value:E}"
        case int() | float():
            text = f"{value:.{_EXACT_DIGITS}g}"
            if re.fullmatch("0+", number_format):
                return text.zfill(len(number_format))
            # Exactly three decimals would pass for thousands in Italy and Brazil.
            return f"{text}0" if re.search(r"\.\d{3}$", text) else text
    return " ".join(str(value).splitlines())
