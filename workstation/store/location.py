"""Opening the store that a `--db` names."""

from pathlib import Path

from platformdirs import user_data_path

from workstation.errors import NoDatabaseError, StoreError
from workstation.store.connection import Connection
from workstation.store.interface import Store


def open_store(location: str | Path | None, *, create: bool = True) -> Store:
    """Open a URL or a file, by default the user's own, and bring its schema up to date."""
    # Loaded only now, so that a command which finds no database does not wait for them.
    from workstation.store.sql import SqlStore
    from workstation.store.sqlite import SqliteConnection

    scheme, is_url, _ = str(location).partition("://")
    if is_url:
        return SqlStore(_server_at(scheme, str(location), create))
    default = user_data_path("chequedesk", appauthor=False) / "cheques.db"
    path = Path(location or default).expanduser().absolute()
    try:
        if create:
            path.parent.mkdir(parents=True, exist_ok=True)
        elif not path.exists():
            raise NoDatabaseError(f"there is no database at {path}")
    except OSError as error:
        raise StoreError(f"{path} cannot be opened: {error.strerror}") from error
    return SqlStore(SqliteConnection(path))


def _server_at(scheme: str, url: str, create: bool) -> Connection:
    if scheme not in ("postgresql", "postgres"):
        # The rest of a URL may hold a password.
        raise StoreError(f"{scheme}:// databases are not supported; give a file or postgresql://")
    try:
        from workstation.store.postgresql import PostgresqlConnection
    except ImportError as error:
        cause = "PostgreSQL needs psycopg: pip install 'chequedesk[postgresql]'"
        raise StoreError(cause) from error
    return PostgresqlConnection(url, create=create)
