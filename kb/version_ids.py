"""Names a knowledge-base version by its packs and its rows, and holds a stored version to its name."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, select

from kb import models, packs, rows
from kb.errors import AlteredError, PackError
from kb.packs import Files
from rules.model import Content

# Raise this when the same packs would compile to other records, so that they make a new version.
COMPILER_FORMAT = 2
SEALS: Any = models.VersionSeal.__table__
PACKS: Any = models.Pack.__table__
MEMBERS: Any = models.VersionPack.__table__


@dataclass(frozen=True)
class StoredPack:
    name: str
    origin: str  # shipped or user
    digest: str
    files: Files


def _short_digest(*parts: str) -> str:
    return hashlib.sha256(" ".join(parts).encode()).hexdigest()[:16]


def packs_key(shipped_digest: str, user_digests: Iterable[str], compiler_format: int = COMPILER_FORMAT) -> str:
    """Known before the packs are compiled. In format 1 it is the version's id."""
    return _short_digest(str(compiler_format), shipped_digest, *sorted(user_digests))


def version_id(key: str, records: rows.RecordTexts) -> str:
    return _short_digest(key, *records.values())


def altered(version: str, finding: str) -> AlteredError:
    return AlteredError(
        f"Knowledge base {version} has been altered since it was stored: {finding}. Nothing is decided on it. "
        "Restore the database from a backup; `guardspec audit verify` lists every fault."
    )


def pack_files(name: str, digest: str, stored: str) -> Files:
    try:
        files: Files = json.loads(stored)
        if packs.digest(files) == digest:
            return files
    except (ValueError, TypeError, AttributeError):
        pass
    raise AlteredError(f"The stored text of the pack {name} has been altered. Restore the database from a backup.")


def stored_packs(connection: Connection, version: str) -> list[StoredPack]:
    query = select(MEMBERS.c.name, MEMBERS.c.origin, PACKS.c.digest, PACKS.c.files).join(PACKS)
    found = connection.execute(query.where(MEMBERS.c.version_id == version).order_by(MEMBERS.c.name))
    return [StoredPack(name, origin, digest, pack_files(name, digest, files)) for name, origin, digest, files in found]


def _key_of(stored: list[StoredPack], compiler_format: int) -> str:
    shipped = _files_of(pack for pack in stored if pack.origin != "user")
    return packs_key(packs.digest(shipped), [pack.digest for pack in stored if pack.origin == "user"], compiler_format)


def _files_of(stored: Iterable[StoredPack]) -> Files:
    return {f"{pack.name}/{path}": text for pack in stored for path, text in pack.files.items()}


def seal_of(connection: Connection, version: str) -> Mapping[Any, Any] | None:
    return connection.execute(select(SEALS).where(SEALS.c.version_id == version)).mappings().first()


def read_verified(connection: Connection, version: str, seal: Mapping[Any, Any] | None) -> Content:
    """A version's records. One with no seal was stored by release 0.1.0, whose ids name only the packs."""
    records = rows.read_texts(connection, version)
    if seal is None:
        from kb import first_format

        stored = stored_packs(connection, version)
        if _key_of(stored, 1) != version:
            raise altered(version, "its packs do not match its id")
        if finding := first_format.difference(_files_of(stored), records):
            raise altered(version, finding)
    elif version_id(seal["packs_key"], records) != version:
        raise altered(version, "its rows do not match its id")
    return rows.content_of(records, version)


def verify_against_packs(connection: Connection, version: str, seal: Mapping[Any, Any]) -> None:
    """Finds a version that was made up whole, with an id to match. It compiles the packs, so it takes seconds."""
    from kb import validation

    stored = stored_packs(connection, version)
    if _key_of(stored, seal["format"]) != seal["packs_key"]:
        raise altered(version, "its packs do not match its id")
    if seal["format"] == COMPILER_FORMAT:
        user_files = _files_of(pack for pack in stored if pack.origin == "user")
        try:
            content = validation.build(_files_of(stored), user_files).content
        except PackError:
            raise altered(version, "its packs do not compile") from None
        if version_id(seal["packs_key"], rows.texts_of(content)) != version:
            raise altered(version, "its rows are not what its packs compile to")
