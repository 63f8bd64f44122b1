"""Other processes, which start quickly and can be killed."""

import multiprocessing
import os
import sqlite3

_KILLED = 9
_CAN_FORK = "forkserver" in multiprocessing.get_all_start_methods()

context = multiprocessing.get_context("forkserver" if _CAN_FORK else "spawn")
if _CAN_FORK:
    context.set_forkserver_preload(["tests.workstation.crowd"])


def dies(job, arguments, at, passing=0):
    """Run a job in a process that ends, with no clean-up at all, as SQLite begins a statement."""
    process = context.Process(target=_doomed, args=(job, arguments, at, passing))
    process.start()
    process.join()
    return process.exitcode == _KILLED


def _doomed(job, arguments, at, passing):
    connect, turns, last = sqlite3.connect, iter(range(passing)), None

    def watch(statement):
        nonlocal last
        # A statement is reported again for each trigger that it fires.
        if at in statement and statement != last and next(turns, None) is None:
            os._exit(_KILLED)
        last = statement

    def traced(*given, **options):
        connection = connect(*given, **options)
        connection.set_trace_callback(watch)
        return connection

    sqlite3.connect = traced
    job(*arguments)
