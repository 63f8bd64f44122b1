"""Read lists of files and labels, in CSV as spreadsheets save it or in an Excel workbook."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from recognizers.grammars.scripts import unaccented
from recognizers.model.records import AMOUNTS, Field
from workstation.errors import ListError
from workstation.files.limits import MAX_LIST_MEGABYTES
from workstation.files.results import unescape_cell
from workstation.files.sources import Source
from workstation.files.workbooks import ZIP_SIGNATURE, sheets_as_csv

_COLUMNS = ("file", "value", "account", "among", "page", *Field)
_DELIMITERS = ",;\t|"
_AMOUNT_COLUMNS = ("value", "among", "amount", *AMOUNTS)
_WITH_DECIMAL_COMMA = re.compile(r"(\d+|\d{1,3}(?:[. \xa0\u202f]\d{3})+),(\d\d?)")
_MARKED_ENCODINGS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_OLD_WORKBOOK_SIGNATURE = b"\xd0\xcf\x11\xe0"
_TOTAL = re.compile(r"((grand|sub)[ -]?)?(totals?|totale|total geral|sum|soma|कुल|एकूण) ?:?", re.I)

Note = Callable[[str], None]
"""Is called with a sentence for each thing that had to be assumed about a list."""


def ignore_note(_: str) -> None:
    """Do nothing with a note, for a caller that has no user to tell."""


@dataclass(frozen=True, slots=True)
class ListRow:
    """A row names one file, and has its labels in further cells."""

    source: Source
    place: str
    """The list and the line, for messages."""
    cells: Mapping[str, str]
    """The cells by their headings, in lower case and with underscores for spaces."""

    @property
    def page(self) -> int:
        """Return the page that the row's labels are of, which is 1 by default."""
        text = self.cells.get("page") or "1"
        if not re.fullmatch(r"[1-9][0-9]{0,5}", text):
            raise ListError(f"{self.place}: '{text}' is not the number of a page")
        return int(text)


def read_list(path: Path, required: Sequence[str] = (), note: Note = ignore_note) -> list[Source]:
    """Return the files in a list's `file` column, whose paths are relative to the list.

    That column and those that are `required` must be filled in on every row.
    """
    return [row.source for row in read_rows(path, required, note, labelled=bool(required))]


def read_rows(
    path: Path, required: Sequence[str] = (), note: Note = ignore_note, *, labelled: bool = True
) -> list[ListRow]:
    """Read a list as `read_list` does, with every cell. If `labelled`, refuse a shifted row."""
    header, rows = read_table(path, "file", required, note)
    return [_row(path, line, header, cells, required, labelled) for line, cells in rows]


def read_table(
    path: Path,
    key: str,
    required: Sequence[str],
    note: Note,
    synonyms: Mapping[str, Collection[str]] | None = None,
) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """Return the header of a table, and the number and the cells of each line below it.

    The header is the first line with the column `key`. `synonyms` gives the other headings that
    each column may have. Of a workbook, the first sheet that has such a header is read.
    """
    names = {other: name for name, others in (synonyms or {}).items() for other in others}
    try:
        sheets = _sheets(path, note)
        for sheet, delimiter in product(sheets, _DELIMITERS):
            rows = _rows(sheets[sheet], delimiter)
            # Whatever stands above the header is a title.
            headers = (_header(cells, names) for _, cells in rows)
            if header := next((cells for cells in headers if key in cells), None):
                _check_header(path, header, synonyms or _COLUMNS, required)
                if len(sheets) > 1:
                    note(f"{path}: only the sheet '{sheet}' was read.")
                rows = _without_totals(path, header, key, rows, note)
                if delimiter != ",":
                    rows = ((line, _with_decimal_points(header, cells)) for line, cells in rows)
                return header, list(rows)
    except OSError as error:
        raise ListError(f"{path}: {error.strerror}") from error
    except (UnicodeError, csv.Error) as error:
        raise ListError(f"{path}: this is not CSV text; save it as CSV UTF-8") from error
    raise ListError(f"{path}: no column is headed '{key}'")


def _header(cells: list[str], names: Mapping[str, str]) -> list[str]:
    """Name the columns. A synonym counts only where no column has the name itself."""
    header = [re.sub(r"[\s-]+", "_", cell.lower()) for cell in cells]
    bare = (re.sub(r"\(.*\)|[\s_.:*?/-]", "", unaccented(each)) for each in header)
    meant = (names.get(each) for each in bare)
    return [
        name if name and name not in header else own
        for own, name in zip(header, meant, strict=True)
    ]


def _sheets(path: Path, note: Note) -> dict[str, str]:
    """Return the CSV text of each sheet by its name. A text file is one sheet with no name."""
    with path.open("rb") as file:
        content = file.read(MAX_LIST_MEGABYTES * 1_000_000)
        if file.read(1):
            raise ListError(f"{path}: the list is larger than the limit of {MAX_LIST_MEGABYTES} MB")
    if not content:
        raise ListError(f"{path}: the file is empty")
    if content.startswith(_OLD_WORKBOOK_SIGNATURE):
        raise ListError(f"{path}: this workbook is old or has a password; save it as plain .xlsx")
    if content.startswith(ZIP_SIGNATURE):
        try:
            return sheets_as_csv(content)
        except ValueError as error:
            raise ListError(f"{path}: {error}") from error
    text = _decode(path, content, note)
    if text.count('"') % 2:
        # An unclosed quotation mark would swallow every row after it.
        raise ListError(f"{path}: a quotation mark is not closed")
    return {"": text}


def _decode(path: Path, content: bytes, note: Note) -> str:
    for marks, encoding in _MARKED_ENCODINGS:
        if content.startswith(marks):
            content = content.decode(encoding).encode()
    if b"\0" in content:
        raise UnicodeError
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        if not content.decode("utf-8", "ignore").isascii():
            raise ListError(
                f"{path}, line {line}: a character is not UTF-8 like the rest"
            ) from error
        text = content.decode("cp1252")
        note(
            f"{path} is not UTF-8, so it was read as Windows-1252, which gives"
            f" '{text[error.start]}' on line {line}. If that is wrong, save it as CSV UTF-8."
        )
        return text


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    for row in reader:
        cells = [unescape_cell(cell.strip()) for cell in row]
        if any(cells):
            yield reader.line_num, cells


def _without_totals(
    path: Path, header: list[str], key: str, rows: Iterator[tuple[int, list[str]]], note: Note
) -> Iterator[tuple[int, list[str]]]:
    """Leave out each row that starts with "Total" and has no key, as spreadsheets add one."""
    for line, cells in rows:
        first = next(filter(None, cells))
        name = dict(zip(header, cells, strict=False)).get(key, "")
        if _TOTAL.fullmatch(first) and name in ("", first) and not (path.parent / first).exists():
            note(f"{path}, line {line}: the row '{first}' was passed over.")
        else:
            yield line, cells


def _with_decimal_points(header: list[str], cells: list[str]) -> list[str]:
    """Convert decimal commas in amounts, which a list with another delimiter may have."""

    def with_point(text: str) -> str:
        match = _WITH_DECIMAL_COMMA.fullmatch(text)
        return f"{''.join(filter(str.isdecimal, match[1]))}.{match[2]:0<2}" if match else text

    converted = list(cells)
    for index, (column, cell) in enumerate(zip(header, cells, strict=False)):
        if column in _AMOUNT_COLUMNS:
            amounts = cell.split() if column == "among" else [cell]
            converted[index] = " ".join(map(with_point, amounts))
    return converted


def _check_header(
    path: Path, header: list[str], known: Collection[str], required: Sequence[str]
) -> None:
    for column in known:
        if header.count(column) > 1:
            raise ListError(f"{path}: two columns are headed '{column}'")
        if column in required and column not in header:
            raise ListError(f"{path}: no column is headed '{column}'")


def _row(
    list_path: Path,
    line: int,
    header: list[str],
    cells: list[str],
    required: Sequence[str],
    labelled: bool,
) -> ListRow:
    row, where = dict(zip(header, cells, strict=False)), f"{list_path}, line {line}"
    for column in ("file", *required):
        if not row.get(column):
            raise ListError(f"{where}: the '{column}' column is empty")
    name, value, account = row["file"], row.get("value", ""), row.get("account", "")
    if labelled and any(cells[len(header) :]):
        raise ListError(f"{where}: there are more cells than columns; put a comma in quotes")
    if labelled and re.fullmatch(r"\?{2,}", value):
        raise ListError(f"{where}: the letters of '{value}' were lost; save the list as CSV UTF-8")
    if re.fullmatch(r"\d[.,]\d+E\+\d+", account):
        raise ListError(f"{where}: a spreadsheet has rounded account {account}; store it as text")
    path = list_path.parent / name.replace("\\", "/")
    among = tuple(row.get("among", "").split())
    source = Source(path, name, among=among, value=value, account=account)
    return ListRow(source, where, dict.fromkeys(header, "") | row)
