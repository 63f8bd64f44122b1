"""The commands that fill a database and write it out."""

import datetime as dt
import sys
from pathlib import Path

import click

from recognizers import Profile
from workstation.cli import options
from workstation.cli.messages import counted, progress_bar, report_problem
from workstation.services import exporting
from workstation.services.exporting import ExportFormat
from workstation.services.importing import Progress
from workstation.services.pipeline import Problem


@click.command("import")
@click.argument(
    "paths",
    metavar="PATH...",
    nargs=-1,
    required=True,
    type=click.Path(path_type=Path, readable=False),
)
@options.db_option
@options.profile_option(required=True)
@options.today_option
def import_(
    paths: tuple[Path, ...], db: str | None, profile: Profile, today: dt.date | None
) -> None:
    """Read files and folders into the database. What is there already is passed over."""
    with options.opened_session(db, profile, today) as session, progress_bar("Importing") as show:
        job = session.new_import(paths)

        def report(problem: Problem | None) -> None:
            show(job.progress.share)
            if problem:
                report_problem(problem)

        progress = job.run(report)
    click.echo(_summary(progress), err=True)
    sys.exit(1 if progress.failed else 0)


@click.command()
@options.db_option
@click.option(
    "--format",
    "export_format",
    required=True,
    type=click.Choice(ExportFormat, case_sensitive=False),
    help="CSV for a spreadsheet, or one JSON object a line.",
)
@click.option(
    "--output",
    metavar="PATH",
    type=click.Path(dir_okay=False, readable=False, path_type=Path),
    help="The file to write. By default, standard output.",
)
def export(db: str | None, export_format: ExportFormat, output: Path | None) -> None:
    """Write out every cheque in the database, with its reading and its verdict."""
    with options.opened_store(db, create=False) as store:
        if output is None or output == Path("-"):
            exporting.export(store, export_format, sys.stdout)
            return
        exporting.export_to_file(store, export_format, output)


def _summary(progress: Progress) -> str:
    counts = {
        "accepted": progress.accepted,
        "to review": progress.review,
        "already imported": progress.known,
        "not read": progress.failed,
        "skipped": progress.skipped,
    }
    return counted(counts) or "No files were found"
