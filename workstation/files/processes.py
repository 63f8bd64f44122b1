"""Mark work with the process that does it, so that what a killed one left can be cleared up."""

import os
import secrets
import socket
import sys

_SEPARATOR = "+"


def new_token() -> str:
    """Return a unique token that names this computer and process, and is valid in a file name."""
    return _SEPARATOR.join((socket.gethostname(), str(os.getpid()), secrets.token_hex(8)))


def is_abandoned(token: str) -> bool:
    """Return whether a token is of a process on this computer that no longer runs."""
    host, _, rest = token.partition(_SEPARATOR)
    process = rest.partition(_SEPARATOR)[0]
    return host == socket.gethostname() and process.isdecimal() and not _is_running(int(process))


def _is_running(process: int) -> bool:
    if sys.platform == "win32":
        # On Windows, os.kill has no signal that only asks.
        import ctypes

        query_limited_information, no_such_process = 0x1000, 87
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        if handle := kernel.OpenProcess(query_limited_information, False, process):
            kernel.CloseHandle(handle)
            return True
        return ctypes.get_last_error() != no_such_process
    try:
        os.kill(process, 0)
    except OSError as error:
        return not isinstance(error, ProcessLookupError)
    return True
