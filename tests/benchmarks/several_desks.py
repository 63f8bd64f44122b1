"""Eight desks clear 5,000 cheques, on each store, while some of them are killed.

python -m tests.benchmarks.several_desks [--cheques N] [--desks N] [--kills N]
"""

import statistics
import tempfile
from contextlib import closing
from pathlib import Path

import click

from tests.workstation.crowd import run_crowd
from tests.workstation.postgresql import Server, find_binaries

LEASE_SECONDS = 10.0
"""Shorter than a desk's, so that the run does not end in a long wait for a dead one's cheque."""


def measure(title, location, folder, cheques, desks, kills):
    folder.mkdir()
    outcome = run_crowd(
        location, folder, cheques=cheques, desks=desks, kills=kills, lease_seconds=LEASE_SECONDS
    )
    cuts = [1000 * each for each in statistics.quantiles(outcome.claims, n=100)]
    click.echo(
        f"{title}: {cheques} cheques in {outcome.seconds:.1f} s,"
        f" {cheques / outcome.seconds:.0f} verdicts a second; {outcome.kills} kills;"
        f" claim {cuts[49]:.1f} ms at the median, {cuts[94]:.1f} at 95%, {cuts[98]:.1f} at 99%;"
        f" lost {outcome.lost}, decided twice {outcome.decided_twice},"
        f" audit faults {len(outcome.audit_faults)}; told to try again {dict(outcome.refusals)}"
    )
    return not (outcome.lost or outcome.decided_twice or outcome.audit_faults)


@click.command()
@click.option("--cheques", default=5000)
@click.option("--desks", default=8)
@click.option("--kills", default=16)
def main(**crowd):
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        sound = measure("SQLite", scratch / "cheques.db", scratch / "sqlite", **crowd)
        with closing(Server(find_binaries(), durable=True)) as server:
            sound &= measure("PostgreSQL", server.url(), scratch / "postgresql", **crowd)
    if not sound:
        raise click.ClickException("a cheque was lost or decided twice")


if __name__ == "__main__":
    main()
