"""Versions of the knowledge base: each is the shipped packs and the users' packs, named by their content."""

import json
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from sqlalchemy import Connection, insert, select

from engine.planning.catalogue import Catalogue
from kb import chain, models, packs, rows, version_ids
from kb.chain import CHAIN
from kb.clock import now
from kb.database import Database
from kb.errors import NotFoundError, PackError, Place, StoreError, refusal
from kb.packs import Files
from kb.version_ids import COMPILER_FORMAT, MEMBERS, PACKS, SEALS, StoredPack

if TYPE_CHECKING:
    from kb.compiler import Draft

_CATALOGUES_KEPT = 4

# Tables, not mapped classes, are used at start-up: configuring the mappers would cost more than the query.
_VERSIONS: Any = models.Version.__table__
_LOADS: Any = models.Load.__table__
_LAST_LOAD = select(_LOADS.c.packs).order_by(_LOADS.c.seq.desc()).limit(1)


def _by_pack(draft: "Draft", files: Mapping[str, str]) -> dict[str, Files]:
    grouped: dict[str, Files] = {}
    for document, file in draft.files:
        if document.file in files:
            grouped.setdefault(file.pack, {})[document.file] = files[document.file]
    return grouped


def _digests(user: Mapping[str, Files]) -> dict[str, str]:
    return {name: packs.digest(files) for name, files in user.items()}


class KnowledgeBase:
    def __init__(self, database: Database, shipped: Files | None = None) -> None:
        self.database = database
        self.shipped = packs.shipped_files() if shipped is None else shipped
        self._shipped_digest = packs.digest(self.shipped)
        self._catalogues: dict[str, Catalogue] = {}
        self._ids: dict[str, str] = {}  # of the current version, by the key of its packs
        self._lock = threading.RLock()
        self._faults_seen = 0

    def current(self) -> Catalogue:
        """The version in force, made first if these shipped packs are new to the database."""
        with self.database.reading() as connection:
            loaded = self._loaded(connection)
            key = self._key(loaded)
            if self._faults_seen != self.database.faults:
                # A database that was restored since may lack a version that is cached here.
                self._faults_seen, self._ids = self.database.faults, {}
            version = self._ids.get(key) or self._version_of(connection, key)
        if version is None:
            with self._lock:
                version = self._make_current(loaded)
        self._ids = {key: version}
        return self.catalogue(version)

    def catalogue(self, version: str) -> Catalogue:
        found = self._catalogues.get(version)
        if found is None:
            with self._lock, self.database.reading() as connection:
                if not self._exists(connection, version):
                    raise NotFoundError(
                        f"There is no knowledge-base version {version}; `guardspec kb list` shows them."
                    )
                seal = version_ids.seal_of(connection, version) if self.database.has_chain else None
                found = self._catalogues.get(version) or Catalogue(
                    version_ids.read_verified(connection, version, seal), version
                )
                self._catalogues = dict([*self._catalogues.items()][1 - _CATALOGUES_KEPT :]) | {version: found}
        return found

    def validate(self, files: Files) -> "Draft":
        """Checks files as `load` would, and stores nothing."""
        with self.database.reading() as connection:
            held = self._user_packs(connection, self._loaded(connection))
        return self._build(self._with(held, files))

    def load(self, files: Files, vet: Callable[["Draft"], None] | None = None) -> Catalogue:
        """Adds users' packs, or replaces those of the same names, in one transaction. `vet` may refuse them first."""
        return self._change(files, (), vet)

    def unload(self, names: Iterable[str]) -> Catalogue:
        return self._change({}, list(names))

    def versions(self) -> list[tuple[str, str]]:
        """Each version's id and time, oldest first."""
        with self.database.reading() as connection:
            return [
                (row.id, row.created_at)
                for row in connection.execute(select(_VERSIONS).order_by(_VERSIONS.c.created_at))
            ]

    def packs(self, version: str) -> list[StoredPack]:
        self.catalogue(version)
        with self.database.reading() as connection:
            return version_ids.stored_packs(connection, version)

    def loads(self) -> list[tuple[str, str, list[str]]]:
        """Each change to the users' packs, oldest first: its time, its user, and the packs that it left in force."""
        with self.database.reading() as connection:
            made_by = select(CHAIN.c.subject, CHAIN.c.made_by).where(CHAIN.c.subject.startswith(chain.LOAD_PREFIX))
            users = {row.subject: row.made_by for row in connection.execute(made_by)} if self.database.has_chain else {}
            return [
                (row.created_at, users.get(chain.load_entry(*row)[0], ""), sorted(json.loads(row.packs)))
                for row in connection.execute(select(_LOADS).order_by(_LOADS.c.seq))
            ]

    def previous(self) -> str:
        """The version that was in force before the last load, unload or upgrade."""
        current = self.current().version
        made = dict(self.versions())
        with self.database.reading() as connection:
            loads = connection.execute(select(_LOADS).order_by(_LOADS.c.seq.desc()).limit(2)).all()
            before_load = self._version_of(connection, self._key(json.loads(loads[1].packs) if len(loads) > 1 else {}))
        others = [version for version in made if version != current]
        if not others:
            raise NotFoundError(f"{current} is the only knowledge-base version, so there is no previous one.")
        by_a_load = before_load in others and loads and made[current] <= loads[0].created_at
        return before_load if before_load and by_a_load else others[-1]

    def user_packs(self) -> list[StoredPack]:
        """Those that are loaded, whether or not they fit the shipped ones."""
        with self.database.reading() as connection:
            held = self._user_packs(connection, self._loaded(connection))
        return [StoredPack(name, "user", packs.digest(files), files) for name, files in sorted(held.items())]

    def user_pack_names(self) -> dict[str, list[str]]:
        """For each version that has any."""
        query = select(MEMBERS.c.version_id, MEMBERS.c.name).where(MEMBERS.c.origin == "user")
        names: dict[str, list[str]] = {}
        with self.database.reading() as connection:
            for version, name in connection.execute(query.order_by(MEMBERS.c.name)):
                names.setdefault(version, []).append(name)
        return names

    def shipped_digests(self, draft: "Draft") -> dict[str, str]:
        return {name: packs.digest(files) for name, files in _by_pack(draft, self.shipped).items()}

    def _key(self, loaded: Mapping[str, str]) -> str:
        return version_ids.packs_key(self._shipped_digest, loaded.values())

    def _version_of(self, connection: Connection, key: str) -> str | None:
        query = select(SEALS.c.version_id).where(SEALS.c.packs_key == key)
        version: str | None = connection.scalar(query) if self.database.has_chain else None
        return version

    def _loaded(self, connection: Connection) -> dict[str, str]:
        loaded: dict[str, str] = json.loads(connection.scalar(_LAST_LOAD) or "{}")
        return loaded

    def _exists(self, connection: Connection, version: str) -> bool:
        return (
            version.isalnum() and connection.scalar(select(_VERSIONS.c.id).where(_VERSIONS.c.id == version)) is not None
        )

    def _user_packs(self, connection: Connection, loaded: Mapping[str, str]) -> dict[str, Files]:
        query = select(PACKS.c.name, PACKS.c.digest, PACKS.c.files).where(PACKS.c.digest.in_(loaded.values()))
        return {row.name: version_ids.pack_files(*row) for row in connection.execute(query)}

    def _with(self, held: dict[str, Files], files: Files) -> dict[str, Files]:
        from kb.schema import read_file

        added: dict[str, Files] = {}
        for path, text in files.items():
            added.setdefault(read_file(path, text)[1].pack, {})[path] = text
        return held | added

    def _build(self, user: Mapping[str, Files]) -> "Draft":
        from kb import compiler, validation

        # A user's path may equal a shipped one, or one of another pack.
        files = dict(self.shipped)
        for name, own in user.items():
            files |= {f"{path} ({name})" if path in files else path: text for path, text in own.items()}
        draft = compiler.draft(files, files.keys() - self.shipped.keys())
        for name in user.keys() & _by_pack(draft, self.shipped).keys():
            cause = f"{name} is a shipped pack; give yours another name, and replace rules with `overrides`"
            raise refusal(Place(next(iter(user[name])), 1), cause)
        return validation.validate(draft)

    def _make_current(self, loaded: Mapping[str, str]) -> str:
        with self.database.reading() as connection:
            if made_meanwhile := self._version_of(connection, self._key(loaded)):
                return made_meanwhile
            user = self._user_packs(connection, loaded)
        try:
            draft = self._build(user)
        except PackError as error:
            if not user:
                raise
            raise StoreError(
                f"db: the loaded packs ({', '.join(user)}) do not fit the packs of this release:\n{error}\n"
                "They are kept. Mend them and run `guardspec kb load`, or run `guardspec kb unload NAME`."
            ) from None
        with self.database.writing(alone=True) as connection:
            return self._store(connection, draft, user)

    def _change(self, files: Files, removed: Iterable[str], vet: Callable[["Draft"], None] | None = None) -> Catalogue:
        # The packs are built outside the transaction, so that decisions are not held up; a race starts again.
        while True:
            with self.database.reading() as connection:
                before = self._loaded(connection)
                user = self._with(self._user_packs(connection, before), files)
            for name in removed:
                if user.pop(name, None) is None:
                    raise NotFoundError(f"{name} is not a loaded pack. Loaded: {', '.join(before) or 'none'}.")
            draft = self._build(user)
            if vet:
                vet(draft)
            with self.database.writing(alone=True) as connection:
                if self._loaded(connection) != before:
                    continue
                version = self._store(connection, draft, user)
                if (after := _digests(user)) != before:
                    load = {"created_at": now(), "packs": json.dumps(after)}
                    chain.wait_turn(connection)
                    seq = connection.execute(insert(_LOADS).returning(_LOADS.c.seq), load).scalar_one()
                    chain.extend(connection, [chain.load_entry(seq, **load)])
            return self.catalogue(version)

    def _store(self, connection: Connection, draft: "Draft", user: Mapping[str, Files]) -> str:
        key = self._key(_digests(user))
        version = self._version_of(connection, key)
        if version is None:
            version = version_ids.version_id(key, rows.texts_of(draft.content))
            connection.execute(insert(_VERSIONS), {"id": version, "created_at": now()})
            connection.execute(insert(SEALS), {"version_id": version, "packs_key": key, "format": COMPILER_FORMAT})
            stored = set(connection.scalars(select(PACKS.c.digest)))
            for name, files in (_by_pack(draft, self.shipped) | dict(user)).items():
                digest = packs.digest(files)
                if digest not in stored:
                    connection.execute(insert(PACKS), {"digest": digest, "name": name, "files": json.dumps(files)})
                origin = "user" if name in user else "shipped"
                connection.execute(
                    insert(MEMBERS), {"version_id": version, "name": name, "digest": digest, "origin": origin}
                )
            rows.write(connection, version, draft.content)
        return version
