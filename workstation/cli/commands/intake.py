"""Define the commands that bring cheques in: import, a watched folder, a queue and workers."""

import datetime as dt
import signal
import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from time import sleep

import click

from recognizers import Profile
from workstation.cli import options
from workstation.cli.messages import format_counts, print_message, progress_bar, report_problem
from workstation.errors import OfficeError, StoreError
from workstation.records.items import Status
from workstation.services.common.pipeline import Problem
from workstation.services.common.session import Session
from workstation.services.intake.importing import ImportProgress, new_import, require_business_date
from workstation.services.intake.watch_folder import POLL_SECONDS, SETTLE_SECONDS, FolderWatch
from workstation.services.office.audit import latest_restore


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@options.db_option
@options.profile_option(required=True)
@options.today_option
@options.payee_option
@click.option("--queue", "queued", is_flag=True, help="Leave the reading to the workers.")
@click.option(
    "--settle",
    metavar="SECONDS",
    type=click.FloatRange(min=0),
    default=SETTLE_SECONDS,
    show_default=True,
    help="How long a file must stay unchanged before it is imported.",
)
def watch(
    folder: Path,
    db: str | None,
    profile: Profile,
    today: dt.date | None,
    payee: str | None,
    queued: bool,
    settle: float,
) -> None:
    """Import what a scanner drops into a folder, until stopped."""
    with options.opened_session(db, profile, today) as session:
        watching = FolderWatch(session, folder, settle=settle, read=not queued, payee=payee)
        require_business_date(session)

        def poll() -> None:
            if progress := watching.poll(_report):
                print_message(_describe(progress))

        print_message(f"Watching {folder}. Ctrl+C stops.")
        _until_stopped(session, poll, watching.start_afresh)


@click.command()
@options.paths_argument
@options.db_option
@options.profile_option(required=True)
@options.today_option
@options.payee_option
def queue(
    paths: tuple[Path, ...],
    db: str | None,
    profile: Profile,
    today: dt.date | None,
    payee: str | None,
) -> None:
    """Store files and folders unread, as one batch, for the workers to read."""
    with options.opened_session(db, profile, today) as session:
        progress = new_import(session, paths, read=False, payee=payee).run(_report)
    print_message(_describe(progress) or "No files were found")
    sys.exit(1 if progress.failed else 0)


@click.command()
@options.db_option
@click.option("--once", is_flag=True, help="Stop when no queued cheque is left to claim.")
def work(db: str | None, once: bool) -> None:
    """Read queued cheques on all cores, beside any number of other workers, until stopped."""
    from workstation.services.intake.worker import Worker

    with options.office_session(db) as session:
        worker = Worker(session)

        def drain() -> Counter[str]:
            counts: Counter[str] = Counter()
            for outcome in worker.drain():
                if isinstance(outcome, Problem):
                    report_problem(outcome)
                    counts["skipped" if outcome.harmless else "not read"] += 1
                else:
                    counts["accepted" if outcome is Status.ACCEPTED else "to review"] += 1
            if counts:
                print_message(format_counts(counts))
            return counts

        if once:
            sys.exit(1 if drain()["not read"] else 0)
        print_message(f"Reading for {session.location}. Ctrl+C stops.")
        _until_stopped(session, drain)


@click.command("import")
@options.paths_argument
@options.db_option
@options.profile_option(required=True)
@options.today_option
@options.payee_option
def import_(
    paths: tuple[Path, ...],
    db: str | None,
    profile: Profile,
    today: dt.date | None,
    payee: str | None,
) -> None:
    """Read files and folders into the database. What is there already is passed over."""
    with options.opened_session(db, profile, today) as session, progress_bar("Importing") as show:
        job = new_import(session, paths, payee=payee)

        def report(problem: Problem | None) -> None:
            show(job.progress.share)
            _report(problem)

        progress = job.run(report)
    print_message(_describe(progress) or "No files were found")
    sys.exit(1 if progress.failed else 0)


def _until_stopped(
    session: Session, poll: Callable[[], object], on_restore: Callable[[], None] = lambda: None
) -> None:
    """Repeat a job until interrupted. A restore, or a failure that lasts, is reported once."""
    previous_handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    trouble, known_restore = None, latest_restore(session)
    try:
        while True:
            try:
                if (restore := latest_restore(session)) and restore != known_restore:
                    known_restore = restore
                    on_restore()
                    print_message(
                        f"{restore.stamp.operator} has restored a backup. Work done after that"
                        " backup is no longer here, so some cheques may have to be imported again"
                    )
                poll()
            except (StoreError, OfficeError) as error:
                if str(error) != trouble:
                    print_message(f"{(trouble := str(error))}; trying again")
            else:
                if trouble:
                    print_message("Working again")
                trouble = None
            sleep(POLL_SECONDS)
    except KeyboardInterrupt:
        print_message("Stopped")
    finally:
        signal.signal(signal.SIGTERM, previous_handler)


def _report(problem: Problem | None) -> None:
    if problem:
        report_problem(problem)


def _describe(progress: ImportProgress) -> str:
    return format_counts(
        {
            "queued": progress.queued,
            "accepted": progress.accepted,
            "to review": progress.review,
            "already imported": progress.known,
            "not read": progress.failed,
            "skipped": progress.skipped,
        }
    )
