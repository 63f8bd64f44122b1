"""Load the examples to evaluate on, from a list or from the cheques that people have decided."""

import datetime as dt
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from recognizers import CHEQUE_FIELDS, Field, Profile, ReasonCode
from recognizers.model.records import AMOUNTS, FRAUD_REASONS
from workstation.errors import ListError, ScanError
from workstation.files.lists import ListRow, read_rows
from workstation.files.results import amount_text
from workstation.files.scans import Scan, load_scan
from workstation.files.sources import printable_path
from workstation.keying.entry import normalize_text
from workstation.keying.labels import account_as_listed, is_marked, note_date_order, value_of_label
from workstation.records.items import CLEARED_BY_A_PERSON, Selection, Status
from workstation.services.common.cases import ChequeCase, case_of, items_in
from workstation.services.common.page_images import stored_scan
from workstation.services.research.evaluation.runs import Example
from workstation.store.database import Store

UNKNOWN = "?"
"""Marks an unknown truth in a list of whole cheques, where an empty cell means a blank field."""
DECIDED = CLEARED_BY_A_PERSON | {Status.RETURNED}


@dataclass(frozen=True, slots=True)
class ExampleSet:
    """An example set holds the examples of one list, or of the verdicts."""

    examples: tuple[Example, ...]
    source: str = ""
    crop_of: Field | None = None
    by_digits: bool = False
    notes: tuple[str, ...] = ()
    """What had to be assumed about the list."""

    @property
    def fields(self) -> set[Field]:
        """Return the fields for which some example has a truth."""
        settled = any(each.amount is not None for each in self.examples)
        known = {field for each in self.examples for field in each.truths}
        return known.union(AMOUNTS if settled else ())


def listed_examples(
    path: Path, profile: Profile, today: dt.date, crop_of: Field | None = None
) -> ExampleSet:
    """Read the examples in a list, or raise a ListError that names the line and the column."""
    notes: list[str] = []
    rows = read_rows(path, ("value",) if crop_of else (), notes.append)
    if not rows:
        raise ListError(f"{path}: no file is listed")
    if not crop_of:
        check_names_fields(path, rows[0])
    by_digits = crop_of is Field.COURTESY_AMOUNT and all(
        normalize_text(row.source.value).isdecimal() for row in rows
    )
    examples = (_listed(row, profile, today, crop_of, by_digits) for row in rows)
    note_date_order(str(path), date_labels(rows, crop_of), profile, notes.append)
    told = tuple(map(printable_path, notes))
    return ExampleSet(tuple(examples), printable_path(path.name), crop_of, by_digits, told)


def date_labels(rows: Sequence[ListRow], crop_of: Field | None) -> list[str]:
    """Return the labels of the dates in a list."""
    if crop_of not in (None, Field.DATE):
        return []
    return [row.cells.get("value" if crop_of else Field.DATE, "") for row in rows]


def check_names_fields(path: Path, row: ListRow) -> None:
    """Raise ListError unless some column of a list of cheques is named after a field."""
    if not row.cells.keys() & set(CHEQUE_FIELDS):
        raise ListError(
            f"{path}: no column is named after a field ({', '.join(CHEQUE_FIELDS)});"
            " if these are crops, say of which field"
        )


def decided_examples(store: Store, profile: Profile) -> ExampleSet:
    """Return as examples the profile's cheques that people have decided."""
    examples = map(_decided, decided_cases(store, profile.name))
    return ExampleSet(tuple(each for each in examples if each))


def decided_cases(store: Store, profile: str | None) -> Iterator[ChequeCase]:
    """Yield the cheques with an image and a person's verdict in force, in the order of import."""
    for item in items_in(store, Selection(DECIDED, profile=profile)):
        if (case := case_of(store, item)) and case.verdict and case.has_image:
            yield case


def confirmed_values(case: ChequeCase) -> dict[Field, str]:
    """Return the values that a person cleared. The payee is left out, as nobody must check it."""
    if case.item.standing.status not in CLEARED_BY_A_PERSON:
        return {}
    final = case.item.standing.particulars
    values = {
        Field.MICR: final.code_line and final.code_line.replace(" ", ""),
        **dict.fromkeys(AMOUNTS, amount_text(final.amount)),
        Field.DATE: final.date.isoformat() if final.date else None,
    }
    return {field: value for field, value in values.items() if value}


def scan_of(example: Example, store: Store | None) -> Scan:
    """Load an example's file. Raise ScanError if it is gone, or has changed since it was read."""
    if example.path is None:
        if store is None:
            raise ScanError("the file is in a database that is not open")
        return stored_scan(store, example.sha256)
    scan = load_scan(Path(example.path))
    if example.sha256 and scan.sha256 != example.sha256:
        raise ScanError("the file has changed since it was read")
    return scan


def _listed(
    row: ListRow, profile: Profile, today: dt.date, crop_of: Field | None, by_digits: bool
) -> Example:
    def value(field: Field, column: str, label: str) -> str:
        try:
            return label and value_of_label(field, label, profile, today)
        except ValueError as error:
            raise ListError(f"{row.place}, column '{column}': {error}") from error

    source = row.source
    if crop_of:
        truth = normalize_text(source.value) if by_digits else value(crop_of, "value", source.value)
        truths = {crop_of: truth}
        for label in source.among:
            value(crop_of, "among", label)
    else:
        labels = {field: row.cells.get(field, UNKNOWN) for field in CHEQUE_FIELDS}
        truths = {f: value(f, f, label) for f, label in labels.items() if label != UNKNOWN}
    return Example(
        source.name,
        truths,
        today,
        amount=None if crop_of else _payable(truths),
        path=str(source.path.absolute()),
        page=row.page,
        account=account_as_listed(source.account),
        among=source.among if crop_of else (),
        frauds=_listed_frauds(row),
    )


def _listed_frauds(row: ListRow) -> dict[ReasonCode, bool]:
    labels = {code: row.cells.get(code, UNKNOWN) for code in FRAUD_REASONS}
    try:
        return {code: is_marked(label, code) for code, label in labels.items() if label != UNKNOWN}
    except ValueError as error:
        raise ListError(f"{row.place}: {error}") from error


def _payable(truths: Mapping[Field, str]) -> str | None:
    amounts = {truths[field] for field in AMOUNTS if field in truths}
    return "" if len(amounts) > 1 else next(iter(amounts), None)


def _decided(case: ChequeCase) -> Example | None:
    """Make an example of a cleared cheque, or of one returned because its amounts differ."""
    truths, origin = confirmed_values(case), case.item.origin
    differing = any(
        code.code == case.item.standing.return_code and ReasonCode.AMOUNTS_DIFFER in code.reasons
        for code in case.profile.return_codes
    )
    if not (truths or differing):
        return None
    assert origin.sha256
    assert origin.page
    return Example(
        origin.file,
        truths,
        case.reading.business_date,
        amount="" if differing else _payable(truths),
        sha256=origin.sha256,
        page=origin.page,
        position=origin.position,
        frauds=dict.fromkeys(FRAUD_REASONS if truths else (), False),
        # Pass only an account that a clerk named. The reader must find the code line's itself.
        account=case.account_or_assigned(None),
    )
