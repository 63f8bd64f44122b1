"""The `chequedesk` command.

Each command imports what only it needs, so that `read` waits for neither Qt nor the store.
"""

import io
import sys

from workstation.cli import office
from workstation.cli.accounts import enrol, erase, form
from workstation.cli.desk import chequedesk, demo
from workstation.cli.evaluate import evaluate
from workstation.cli.labels import import_labels
from workstation.cli.layouts import layout
from workstation.cli.learn import learn
from workstation.cli.read import read
from workstation.cli.storing import export, import_
from workstation.files.raster import silence_decoders

__all__ = ["main"]

_FOR_THE_DESK = (demo, read, import_, export, form, enrol, erase, learn)
_FOR_RESEARCH = (evaluate, import_labels, layout)

for _command in (*_FOR_THE_DESK, *_FOR_RESEARCH, *office.COMMANDS):
    chequedesk.add_command(_command)


def main() -> None:
    silence_decoders()
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Results are UTF-8 with the line ends of their format, whatever the console's code page.
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    chequedesk(prog_name="chequedesk")
