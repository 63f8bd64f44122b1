"""The commands of the back office. What only one needs, it imports when it is run."""

import click

from workstation.cli.batches import batch, summary
from workstation.cli.intake import queue, watch, work
from workstation.cli.safekeeping import audit, backup, copy, restore
from workstation.cli.staff import limit, operator

COMMANDS: tuple[click.Command, ...] = (
    *(watch, queue, work),
    *(batch, summary, operator, limit),
    *(audit, backup, restore, copy),
)
