"""Define the commands that balance and release batches, reverse a cheque and sum up a day."""

from __future__ import annotations

import datetime as dt
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

import click

from recognizers import Profile
from workstation.cli import options
from workstation.cli.messages import format_counts, print_message, print_table, without_controls
from workstation.records.items import ControlTotals
from workstation.services.common.roles import Permission

if TYPE_CHECKING:
    from workstation.services.office.balancing import AmountChange, Balance
    from workstation.services.office.summary import DaySummary

_COLUMNS = ("Batch", "Name", "Date", "Cheques", "Amount", "Slip", "Difference", "State")


@click.command()
@click.argument("number", type=click.IntRange(1, 2**62), required=False)
@options.db_option
@click.option("--count", type=int, help="The number of cheques on the batch's slip.")
@click.option("--total", metavar="AMOUNT", help="The total on the slip.")
@click.option("--release", is_flag=True, help="Make the batch read-only. It must balance.")
@click.option("--unbalanced", metavar="WHY", help="With --release: also if it does not balance.")
def batch(
    number: int | None,
    db: str | None,
    count: int | None,
    total: str | None,
    release: bool,
    unbalanced: str | None,
) -> None:
    """List the batches; or show one, enter its slip and release it."""
    from workstation.services.office import balancing

    if (count is None) != (total is None):
        raise click.UsageError("--count and --total go together")
    if unbalanced is not None and not release:
        raise click.UsageError("--unbalanced goes with --release")
    if number is None and (release or total):
        raise click.UsageError("give the number of the batch")
    with options.office_session(db) as session:
        session.require(Permission.CLEAR)

        if number is None:
            balances = (balancing.balance_of(session, each) for each in session.store.batches())
            print_table(_COLUMNS, [_row(balance) for balance in balances])
            return
        if count is not None and total is not None:
            profile = balancing.balance_of(session, number).profile
            balancing.set_control_totals(
                session, number, ControlTotals(count, options.amount(total, profile))
            )
        if release:
            balancing.release(session, balancing.balance_of(session, number), unbalanced)
        balance = balancing.balance_of(session, number)
        print_table(_COLUMNS, [_row(balance)])
        for changes in balancing.explanations(session, balance):
            click.echo(f"It would balance if {' and '.join(map(_describe, changes))}")


@click.command()
@click.argument("item", type=click.IntRange(1, 2**62))
@options.db_option
@click.option("--because", metavar="WHY", required=True, help="The reason, for the audit record.")
def reverse(item: int, db: str | None, because: str) -> None:
    """Take back a cheque that went out in a clearing file, and put it under review again."""
    from workstation.services.office import clearing

    with options.office_session(db) as session:
        clearing.reverse(session, item, because)
    print_message(f"Item {item} is under review again. Tell the bank that received the file.")


@click.command()
@options.db_option
@options.profile_option(default=options.DEFAULT_PROFILE, show_default=True)
@options.today_option
@click.option(
    "--output",
    metavar="PATH",
    type=click.Path(dir_okay=False, readable=False, path_type=Path),
    help="Write it as a PDF, with plots.",
)
def summary(db: str | None, profile: Profile, today: dt.date | None, output: Path | None) -> None:
    """Sum up a business day: the automatic rate, reasons, corrections and pace."""
    from workstation.services.office.summary import summary_of

    with options.opened_session(db, profile, today, create=False) as session:
        day = summary_of(session, session.business_date)
        if output is None:
            for name, value in _lines(day):
                click.echo(without_controls(f"{name + ':':<16}{value or 'none'}"))
            return
        try:
            from workstation.ui.office.summary.printing import write_pdf
        except ImportError as error:
            raise click.ClickException(f"Qt cannot be loaded: {error}") from error
        write_pdf(day, profile, output)
        print_message(f"Wrote {output}")


def _row(balance: Balance) -> tuple[str, ...]:
    batch, slip = balance.batch, balance.batch.expected
    # A person could copy the slip from these. A script that reads the output needs them.
    is_hidden = balance.is_hidden and _is_read_by_a_person()
    return (
        *(str(balance.batch_id), batch.name, str(batch.business_date)),
        *(("", "") if is_hidden else (str(balance.count), f"{balance.total:.2f}")),
        f"{slip.count} / {slip.total:.2f}" if slip else "",
        f"{balance.count_over:+} / {balance.total_over:+.2f}" if slip else "",
        _state(balance),
    )


def _is_read_by_a_person() -> bool:
    return sys.stdout.isatty()


def _state(balance: Balance) -> str:
    if release := balance.batch.release:
        return f"released out of balance: {release.excuse}" if release.excuse else "released"
    if balance.undecided:
        return f"{balance.undecided} undecided"
    if balance.batch.expected is None:
        return "no slip"
    return "balanced" if balance.is_balanced else "out of balance"


def _describe(change: AmountChange) -> str:
    item, now = change.item, change.item.standing.particulars.amount or Decimal()
    cheque = without_controls(f"item {item.id} ({Path(item.origin.file).name}, {now:.2f})")
    return f"{cheque} were {change.amount:.2f}" if change.amount else f"{cheque} were left out"


def _lines(day: DaySummary) -> Iterator[tuple[str, str]]:
    yield "Business date", str(day.day)
    yield "Cheques", format_counts({str(status): count for status, count in day.statuses.items()})
    yield "Automatic rate", "" if day.automatic_rate is None else f"{day.automatic_rate:.1%}"
    totals = (f"{total:.2f} {day.profiles[name].currency}" for name, total in day.cleared.items())
    is_hidden = any(batch.is_hidden for batch in day.batches) and _is_read_by_a_person()
    yield "Cleared", "hidden until every slip is keyed" if is_hidden else ", ".join(totals)
    yield "Reasons", format_counts({str(code): count for code, count in day.reasons.items()})
    for code, each in day.suspects.items():
        counts = {"stopped": each.stopped, "returned": each.returned, "passed": each.passed}
        yield code.replace("_", " ").capitalize(), format_counts(counts)
    yield (
        "Corrections",
        format_counts({str(part): count for part, count in day.corrections.items()}),
    )
    yield "Second keys", format_counts({"given": day.second_keys, "differed": day.disputes})
    for override in day.overrides:
        item, amount = override.item, override.item.standing.particulars.amount
        against = " ".join(f"{part}:{objection}" for part, objection in override.objections)
        cheque = f"item {item.id} ({Path(item.origin.file).name}, {amount or 'no amount'})"
        yield (
            "Override",
            f"{cheque} by {override.stamp.operator}: {against}; now {item.standing.status}",
        )
    for pace in day.paces:
        every = "" if pace.seconds is None else f", one every {pace.seconds:.1f} s"
        yield "Verdicts", f"{pace.operator} {pace.verdicts}{every}"
    yield "Audit record", f"{day.head.number} entries, {day.head.hash}" if day.head.number else ""
