"""Checking, backing up, restoring and moving a database, while the desks stay open."""

import datetime as dt
import tempfile
from contextlib import closing
from pathlib import Path

from workstation.errors import OfficeError
from workstation.files.sources import printable
from workstation.services.cases import stamp_now
from workstation.services.roles import Duty
from workstation.services.session import Session
from workstation.store.audit import Act
from workstation.store.auditor import Findings
from workstation.store.interface import Store
from workstation.store.location import open_store


def back_up(session: Session, path: Path) -> None:
    """Write an SQLite file, from either store. It appears whole or not at all."""
    session.require(Duty.SUPERVISE)
    _write_copy(session.store, path)
    session.store.audit.add(Act.BACKED_UP, stamp_now(session.operator), printable(path.absolute()))


def restore(session: Session, path: Path) -> Path | None:
    """Put a backup in the place of all that is here. Gives the file that keeps what was here."""
    store, kept = session.store, None
    session.require(Duty.SUPERVISE)
    _refuse_itself(store, path)
    with closing(open_store(path.absolute(), create=False)) as backup:
        if backup.transfer.is_empty():
            raise OfficeError(f"{path} holds nothing, so it was not restored")
        if faults := backup.check_audit().faults:
            raise OfficeError(f"{path} fails its audit, so it was not restored: {faults[0]}")
        # One transaction, so that no verdict falls between the copy that is kept and the restore.
        with store.transaction():
            if not store.transfer.is_empty():
                now = f"{dt.datetime.now():%Y%m%d-%H%M%S-%f}"
                _write_copy(store, kept := path.with_name(f"before-restore-{now}.db"))
            detail = f"{printable(path.absolute())}, over entry {store.audit.head().number}"
            store.transfer.become(backup.transfer)
            store.audit.add(Act.RESTORED, stamp_now(session.operator), detail)
    return kept


def copy_database(session: Session, location: str) -> Findings:
    """Into an empty database of either kind. Gives the audit of the copy."""
    session.require(Duty.SUPERVISE)
    with closing(open_store(location)) as target:
        if target.location == session.store.location:
            raise OfficeError(f"{target.location} is the database itself")
        with target.transaction():
            if not target.transfer.is_empty():
                raise OfficeError(f"{target.location} is not empty, so nothing was copied")
            target.transfer.become(session.store.transfer)
        return target.check_audit()


def _write_copy(store: Store, path: Path) -> None:
    _refuse_itself(store, path)
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise OfficeError(f"{path} is not a file")
    try:
        with tempfile.TemporaryDirectory(prefix=f".{target.name}.", dir=target.parent) as folder:
            partial = Path(folder, target.name)
            with closing(open_store(partial)) as copy:
                copy.transfer.become(store.transfer)
            partial.replace(target)
    except OSError as error:
        raise OfficeError(f"{path} cannot be written: {error.strerror}") from error


def _refuse_itself(store: Store, path: Path) -> None:
    if path.resolve() == Path(store.location).resolve():
        raise OfficeError(f"{path} is the database itself; choose another file")
