"""Connects to the database, brings its schema up to date, and turns its faults into clear errors."""

import os
import re
import sqlite3
import threading
import time
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from sqlalchemy import Connection, Engine, create_engine, event, exc, inspect, text
from sqlalchemy.pool import QueuePool

from kb.errors import StoreError
from kb.models import Base
from kb.packs import resource
from kb.urls import default_url, file_of, read_url

# The newest migration. Knowing it here spares every start the import of Alembic; a test holds the two equal.
SCHEMA_REVISION = "0002"
VERSION_TABLE = "guardspec_schema"
_ADVISORY_LOCK = 0x6775617264
# A restore makes the foreign keys last, so the tables are whole once these are there.
_FOREIGN_KEYS = [str(key.name) for table in Base.metadata.tables.values() for key in table.foreign_key_constraints]
_COUNT_FOREIGN_KEYS = "SELECT count(*) FROM pg_constraint WHERE conname = ANY(%s)"
_CHECKPOINT_WAIT = 2000  # ms
# A server that goes silent is given up on in about half a minute. The URL's query overrides any of these.
_POSTGRESQL_OPTIONS = {
    "connect_timeout": "10",
    "keepalives_idle": "15",
    "keepalives_interval": "5",
    "keepalives_count": "3",
    "tcp_user_timeout": "30000",
    "client_encoding": "utf8",
}


def lock_wait() -> float:
    """Seconds to wait for another writer."""
    with suppress(ValueError):
        seconds = float(os.environ.get("GUARDSPEC_LOCK_WAIT") or "30")
        if 0 <= seconds <= 86_400:
            return seconds
    raise StoreError("GUARDSPEC_LOCK_WAIT must be a number of seconds, from 0 to 86400")


class Database:
    def __init__(self, url: str | None = None) -> None:
        self.url = read_url(url or default_url())
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.file = file_of(self.url) if self.is_sqlite else None
        public = self.url.set(drivername="postgresql", query={}).render_as_string(hide_password=True)
        self.name = str(self.file or "the database in memory") if self.is_sqlite else public
        self.faults = 0  # so far; what was learnt of the database before one may no longer hold
        self.has_chain = True  # false in a read-only file of release 0.1.0, which is read as it is
        self.may_create = True  # false once a server's tables have been seen: if they vanish, a restore is under way
        self._prepared = self._wrote = False
        self._wait = lock_wait()
        self._writer = threading.Lock()
        try:
            self.engine = self._sqlite() if self.is_sqlite else self._postgresql()
        except (*_FAULTS, ValueError) as error:
            raise self._explained(error) from error
        # A program that never calls `close` must still leave its SQLite file whole.
        weakref.finalize(self, _dispose, self.engine, os.getpid())

    def _sqlite(self) -> Engine:
        # Transactions are begun by hand, since the driver would leave DDL outside them.
        arguments = {"timeout": self._wait, "isolation_level": None, "check_same_thread": False}
        size = {"pool_size": 5, "max_overflow": 60} if self.file else {"pool_size": 1, "max_overflow": 0}
        engine = create_engine(self.url, connect_args=arguments, poolclass=QueuePool, **size)

        @event.listens_for(engine, "connect")
        def configure(connection: sqlite3.Connection, _: Any) -> None:
            connection.execute("PRAGMA foreign_keys = ON")
            connection.execute("PRAGMA synchronous = FULL")

        return engine

    def _postgresql(self) -> Engine:
        arguments = {name: value for name, value in _POSTGRESQL_OPTIONS.items() if name not in self.url.query}
        try:
            engine = create_engine(self.url, pool_pre_ping=True, connect_args=arguments)
        except ImportError:
            raise StoreError("db: PostgreSQL needs its driver; install guardspec with the `postgres` extra") from None

        @event.listens_for(engine, "connect")
        def configure(connection: Any, _: Any) -> None:
            connection.execute(f"SET lock_timeout = {max(1, round(self._wait * 1000))}")
            # A decision is on disk before its result is shown, whatever the server's own habit.
            connection.execute(
                "SELECT set_config('synchronous_commit', 'on', false) "
                "WHERE current_setting('synchronous_commit') = 'off'"
            )
            keys = connection.execute(_COUNT_FOREIGN_KEYS, [list(_FOREIGN_KEYS)]).fetchone()[0]
            connection.commit()
            if keys < len(_FOREIGN_KEYS) and not self.may_create:
                raise StoreError(
                    f"db: the tables of {self.name} are missing or incomplete, as during a restore. Nothing was "
                    "written. Try again when the restore is done, or restart guardspec to begin a new database."
                )

        return engine

    def is_kept_in(self, path: str | os.PathLike[str]) -> bool:
        """Whether writing this file would destroy the database."""
        own = [f"{os.path.realpath(self.file)}{ending}" for ending in ("", "-wal", "-shm")] if self.file else []
        with suppress(ValueError):
            return os.path.realpath(path) in own
        return False

    def _explained(self, error: Exception) -> StoreError:
        cause = str(getattr(error, "orig", None) or error).strip().partition("\n")[0].rstrip(".")
        advice = next((text for signs, text in _ADVICE.items() if re.search(signs, cause.lower())), _GENERAL_ADVICE)
        return StoreError(f"db: cannot use {self.name}: {cause}. {advice}")

    @contextmanager
    def _clear_errors(self) -> Iterator[None]:
        try:
            yield
        except _FAULTS as error:
            # It may be mended, restored or made anew before the next call, so that call starts afresh.
            self.faults += 1
            self._prepared = False
            if self.file or not self.is_sqlite:
                self.engine.dispose()
            raise self._explained(error) from error

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        self.prepare()
        with self._clear_errors(), self.engine.connect() as connection:
            yield connection

    @contextmanager
    def snapshot(self, as_it_is: bool = False) -> Iterator[Connection]:
        """Reads the database as it was at one moment. `as_it_is` leaves an older one unmigrated."""
        if not as_it_is:
            self.prepare()
        with self._clear_errors(), self.engine.connect() as connection:
            start = "BEGIN" if self.is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"
            connection.exec_driver_sql(start)
            yield connection

    @contextmanager
    def creating(self) -> Iterator[Connection]:
        """One transaction on a database that has no tables. If it fails, a file that it made is removed."""
        made = self.file if self.file and not self.file.exists() else None
        self._make_folder()
        try:
            with self._transaction(alone=True) as connection:
                if inspect(connection).get_table_names():
                    raise StoreError(f"db: {self.name} is not empty, and nothing is overwritten. Name a new database.")
                yield connection
        except BaseException:
            self.close()
            if made and made.exists() and not made.stat().st_size:
                made.unlink()
            raise

    @contextmanager
    def writing(self, alone: bool = False) -> Iterator[Connection]:
        """One transaction. `alone` also waits for any other that migrates or loads."""
        self.prepare()
        with self._transaction(alone) as connection:
            yield connection

    @contextmanager
    def _in_turn(self) -> Iterator[None]:
        """SQLite's writers poll for its lock, and an unlucky one starves; this process's threads queue instead."""
        taken = self.is_sqlite and self._writer.acquire(timeout=self._wait)
        if self.is_sqlite and not taken:
            raise self._explained(TimeoutError("database is locked"))
        try:
            yield
        finally:
            if taken:
                self._writer.release()

    @contextmanager
    def _transaction(self, alone: bool) -> Iterator[Connection]:
        self._wrote = True
        with self._in_turn(), self._clear_errors(), self.engine.begin() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            elif alone:
                connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _ADVISORY_LOCK})
            yield connection

    def require_existing(self) -> None:
        """For what only reads the trail: a mistyped name must not become a new, empty and faultless database."""
        if self._prepared or (self.is_sqlite and self.file is None):
            return
        with self._clear_errors():
            if self.file is None or self.file.exists():
                with self.engine.connect() as connection:
                    if self._revision(connection):
                        return
        raise StoreError(f"db: there is no guardspec database at {self.name}. Check --db or GUARDSPEC_DB.")

    def _make_folder(self) -> None:
        if self.file:
            with self._clear_errors():
                self.file.parent.mkdir(parents=True, exist_ok=True)

    def prepare(self) -> None:
        """Migrates an empty or older database. A newer one, or another program's, is refused before any writing."""
        if self._prepared:
            return
        self._make_folder()
        with self._clear_errors(), self.engine.connect() as connection:
            revision = self._revision(connection)
            if self.is_sqlite:
                _use_write_ahead_log(connection)
        self.has_chain = revision == SCHEMA_REVISION or self._migrated(revision)
        self._prepared, self.may_create = True, False

    def _migrated(self, revision: str | None) -> bool:
        try:
            with self._transaction(alone=True) as connection:
                if self._revision(connection) != SCHEMA_REVISION:
                    migrate(connection)
        except StoreError as error:
            if revision and self.is_sqlite and "readonly" in str(error):
                return False
            raise
        return True

    def _revision(self, connection: Connection) -> str | None:
        tables = inspect(connection).get_table_names()
        if self.is_sqlite and tables and VERSION_TABLE not in tables:
            raise StoreError(f"db: {self.name} holds another program's tables. Give guardspec a database of its own.")
        revision = revision_of(connection) if VERSION_TABLE in tables else None
        known = {path.name.partition("_")[0] for path in (resource("migrations") / "versions").glob("*.py")}
        if revision is not None and revision not in known:
            raise StoreError(
                f"db: {self.name} was made by a newer guardspec (schema {revision}; this release knows "
                f"{SCHEMA_REVISION}). It is untouched. Upgrade guardspec, or choose another database with --db."
            )
        return revision

    def close(self) -> None:
        """Leaves all that was written in the one SQLite file, even if another program still has it open."""
        if self.file and self._wrote and self._prepared:
            with suppress(*_FAULTS), self.engine.connect() as connection:
                connection.exec_driver_sql(f"PRAGMA busy_timeout = {_CHECKPOINT_WAIT}")
                connection.exec_driver_sql("PRAGMA wal_checkpoint(FULL)")
        self._wrote = False
        self.engine.dispose()


def _dispose(engine: Engine, owner: int) -> None:
    if os.getpid() == owner:  # a forked process must not close its parent's connections
        engine.dispose()


def revision_of(connection: Connection) -> str | None:
    revision: str | None = connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}"))
    return revision


_FAULTS = (exc.SQLAlchemyError, sqlite3.Error, OSError)
_GENERAL_ADVICE = "Check --db or GUARDSPEC_DB, then try again."
# What a driver's message may hold, with what to do about it. The first that matches is given.
_ADVICE = {
    r"is locked|lock timeout|deadlock": "Another program is holding it. Nothing was recorded; try again.",
    r"is full|no space|disk i/o|quota": "Check the disk, and free some space. Nothing was recorded.",
    r"permission denied for|must be owner": "Only its owner may load packs or upgrade it. Nothing was recorded.",
    r"read-?only|permission denied": "Give this user the right to write to it. Nothing was recorded.",
    r"not a database|malformed": "It is damaged, or some other kind of file. Restore it, or choose another with --db.",
    r"unable to open": "Check the path. A new file needs a folder that you can write to.",
    r'database ".*" does not exist': "Create it with `createdb`; guardspec makes the tables.",
    r'authentication|password|role ".*" does not': "Check the user and password in the URL.",
    r"connection|resolve host": "Check that the server is running and the URL is right, then try again.",
    r"already exists": "It holds another program's tables; give guardspec a database of its own.",
    r"no such (table|column)|no column|does not exist": "Its tables were changed. Restore it, or choose another.",
}


def _use_write_ahead_log(connection: Connection) -> None:
    """Lets readers run beside a writer. SQLite does not wait for the lock that this switch needs, so we do."""
    deadline = time.monotonic() + lock_wait()
    while True:
        try:
            if connection.exec_driver_sql("PRAGMA journal_mode").scalar() != "wal":
                connection.exec_driver_sql("PRAGMA journal_mode = WAL")
            return
        except exc.OperationalError as error:
            if "readonly" in str(error):  # a backup can be read as it is
                return
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def alembic_config(connection: Connection | None = None) -> Any:
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(resource("migrations")).replace("%", "%%"))
    return config


def migrate(connection: Connection, revision: str = "head") -> None:
    from alembic import command

    command.upgrade(alembic_config(connection), revision)
