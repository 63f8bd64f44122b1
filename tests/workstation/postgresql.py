"""A real PostgreSQL server of the tests' own, on loopback, and a cable to it that can be pulled."""

import os
import secrets
import select
import shutil
import socket
import subprocess
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

import psycopg

from workstation.store.location import open_store
from workstation.store.transfer import TABLES

HOST = "127.0.0.1"
_UNPRIVILEGED = "nobody"
"""The server refuses to run as root."""


def find_binaries():
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    initdb = shutil.which("initdb") or next(reversed(debian), None)
    return initdb and Path(initdb).resolve().parent


class Server:
    def __init__(self, binaries, *, durable):
        self._binaries, self._admin = binaries, None
        self._user = _UNPRIVILEGED if hasattr(os, "geteuid") and os.geteuid() == 0 else None
        self._folder = Path(tempfile.mkdtemp(prefix="chequedesk-postgresql-"))
        self.password = secrets.token_hex(8)
        with socket.create_server((HOST, 0)) as free:
            self.port = free.getsockname()[1]
        (self._folder / "password").write_text(self.password)
        for path in (self._folder, self._folder / "password") if self._user else ():
            shutil.chown(path, self._user)
        self._run(
            *("initdb", "--username=desk", "--pwfile=password", "--auth=scram-sha-256"),
            *("--encoding=UTF8", "--no-locale", "--no-sync"),
        )
        with (self._folder / "data/postgresql.conf").open("a") as settings:
            settings.write(f"listen_addresses = '{HOST}'\nport = {self.port}\n")
            settings.write(f"unix_socket_directories = ''\nfsync = {durable}\n")
        self._run("pg_ctl", "--wait", "--log=log", "start")

    def url(self, name="postgres", port=None):
        return f"postgresql://desk:{self.password}@{HOST}:{port or self.port}/{name}"

    def new_database(self, options=""):
        name = f"cheques_{secrets.token_hex(4)}"
        with psycopg.connect(self.url(), autocommit=True) as admin:
            admin.execute(f"CREATE DATABASE {name} {options}")
        return self.url(name)

    def emptied(self):
        """The same database each time: emptying it is far quicker than making another."""
        if self._admin is None:
            open_store(self.url()).close()
            self._admin = psycopg.connect(self.url(), autocommit=True)
            self._admin.execute("SET session_replication_role = replica")
        self._admin.execute(
            "".join(f"DELETE FROM {table};" for table in (*TABLES, "item_totals", "item_trigrams"))
            + "INSERT INTO template_revision VALUES (0);"
            + "SELECT setval(sequencename::regclass, 1, false) FROM pg_sequences"
        )
        return self.url()

    def close(self):
        if self._admin:
            self._admin.close()
        self._run("pg_ctl", "--wait", "--mode=immediate", "stop")
        shutil.rmtree(self._folder)

    def _run(self, program, *arguments):
        command = (self._binaries / program, "--pgdata=data", *arguments)
        done = subprocess.run(
            command, cwd=self._folder, user=self._user, capture_output=True, text=True, check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr


class Cable:
    """Relays one connection at a time to the server."""

    def __init__(self, server):
        self._port = server.port
        self._listener = socket.create_server((HOST, 0))
        self.url = server.url(port=self._listener.getsockname()[1]) + "?sslmode=disable"
        self.is_pulled = self._closed = False
        self.pull_at = None
        """Bytes from the desk which still reach the server, though its answer never comes back."""
        self._thread = threading.Thread(target=self._serve)
        self._thread.start()

    def close(self):
        self.is_pulled = self._closed = True
        self._thread.join()
        self._listener.close()

    def _serve(self):
        while not self._closed:
            if select.select([self._listener], [], [], 0.02)[0]:
                desk, _ = self._listener.accept()
                with (
                    desk,
                    socket.create_connection((HOST, self._port)) as server,
                    suppress(OSError),
                ):
                    self._relay(desk, server)

    def _relay(self, desk, server):
        while not self.is_pulled:
            for sender in select.select([desk, server], [], [], 0.02)[0]:
                if self.is_pulled or not (data := sender.recv(1 << 16)):
                    return
                (server if sender is desk else desk).sendall(data)
                if sender is desk and self.pull_at and self.pull_at in data:
                    server.recv(1 << 16)
                    self.is_pulled, self.pull_at = True, None
