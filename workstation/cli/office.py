"""The commands of the back office."""

import click

COMMANDS: tuple[click.Command, ...] = ()
