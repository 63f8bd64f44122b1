"""The commands that fill a database and write it out."""

import datetime as dt
import sys
from pathlib import Path

import click

from recognizers import Profile
from workstation.cli import options
from workstation.cli.messages import counted, progress_bar, report_problem, say
from workstation.services import exporting
from workstation.services.exporting import DataFormat, ExportFormat
from workstation.services.importing import Progress
from workstation.services.pipeline import Problem
from workstation.services.session import Session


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
    type=click.Choice([each.value for each in (*ExportFormat, *DataFormat)], case_sensitive=False),
    help="csv or json for the results; crops, page or coco for the labelled images.",
)
@click.option(
    "--output",
    metavar="PATH",
    type=click.Path(readable=False, path_type=Path),
    help="The file to write, by default standard output. For labelled images, a new folder.",
)
def export(db: str | None, export_format: str, output: Path | None) -> None:
    """Write out every cheque with its reading and its verdict, or what people have labelled."""
    output = None if output == Path("-") else output
    is_data = export_format in tuple(DataFormat)
    if is_data and output is None:
        raise click.UsageError(f"--format {export_format} needs a folder as --output")
    if output and output.is_dir() and not is_data:
        raise click.UsageError(f"{output} is a directory; name a file as --output")
    with options.office_session(db) as session:
        if output is None:
            exporting.export(session, ExportFormat(export_format), sys.stdout)
        elif is_data:
            _export_data(session, DataFormat(export_format), output)
        else:
            exporting.export_to_file(session, ExportFormat(export_format), output)


def _export_data(session: Session, data_format: DataFormat, folder: Path) -> None:
    from workstation.services.exchange.writing import export_data

    with progress_bar("Exporting") as show:
        written = export_data(session, data_format, folder, show)
    for problem in written.problems:
        say(f"Cannot read {problem}")
    say(f"Pages exported: {written.pages}")
    sys.exit(1 if written.problems else 0)


def _summary(progress: Progress) -> str:
    counts = {
        "accepted": progress.accepted,
        "to review": progress.review,
        "already imported": progress.known,
        "not read": progress.failed,
        "skipped": progress.skipped,
    }
    return counted(counts) or "No files were found"
