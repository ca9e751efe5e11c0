"""A decision's record. Its id is the start of its digest, so whoever holds the id can tell that the record is the one
they were given. Nothing here needs a database, so a schedule's workers load no SQLAlchemy."""

import hashlib
import json
import secrets
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import msgspec

from kb.clock import now

ID_LENGTH = 20
# What the digest is made from, in order. Changing either would mark every stored decision as altered.
_TEXTS = (
    *("created_at", "command", "name", "codes", "systems", "verdict", "kb_version", "release"),
    *("job", "settings", "rejected_by"),
)
_BLOBS = ("result", "evidence")


def in_column(items: Iterable[str]) -> str:
    return "|" + "".join(f"{item}|" for item in dict.fromkeys(items))


def from_column(column: str) -> list[str]:
    return [item for item in column.split("|") if item]


def _as_bytes(value: Any) -> bytes:
    return value if isinstance(value, bytes) else b"" if value is None else str(value).encode()


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not JSON")


def _mapping(text: str | bytes) -> dict[str, Any]:
    return dict(json.loads(text, parse_constant=_refuse_constant))


@dataclass(frozen=True)
class Decision:
    """One decision as it is stored."""

    created_at: str
    command: str
    name: str
    codes: str
    systems: str
    verdict: str
    kb_version: str
    release: str
    job: str
    settings: str
    rejected_by: str
    result: bytes
    evidence: bytes
    id: str = ""
    digest: str = ""
    made_by: str = ""  # set when it is read back; the chain vouches for it

    @classmethod
    def from_row(cls, row: Mapping[Any, Any]) -> "Decision":
        """An altered SQLite row may hold any type in any column."""
        members: dict[str, Any] = {name: _as_bytes(row[name]) for name in _BLOBS}
        members |= {
            name: _as_bytes(row[name]).decode(errors="replace") for name in (*_TEXTS, "id", "digest", "made_by")
        }
        return cls(**members)

    def sealed_parts(self) -> dict[str, bytes]:
        return {name: _as_bytes(getattr(self, name)) for name in (*_TEXTS, *_BLOBS)}

    def computed_digest(self) -> str:
        digest = hashlib.sha256()
        for part in self.sealed_parts().values():
            digest.update(len(part).to_bytes(8, "big") + part)
        return digest.hexdigest()

    @property
    def intact(self) -> bool:
        return self.computed_digest() == self.digest and self.digest[:ID_LENGTH] == self.id

    @property
    def stamp(self) -> dict[str, str]:
        return {"decision_id": self.id, "kb_version": self.kb_version}

    def read_job(self) -> dict[str, Any]:
        return _mapping(self.job)

    def read_settings(self) -> dict[str, Any]:
        """The arguments that the engine was given beside the job."""
        return dict(_mapping(self.settings)["arguments"])

    def read_result(self) -> dict[str, Any]:
        return _mapping(zlib.decompress(self.result)) | self.stamp


def seal(
    command: str,
    job: Mapping[str, Any],
    arguments: Mapping[str, Any],
    result: Mapping[str, Any],
    evidence: bytes,
    kb_version: str,
    release: str,
) -> Decision:
    """Makes the record of a result. It is not stored until `record` is called."""
    designs = [option["design"] for option in result.get("options", [result])]
    failed = [check for check in result.get("checks", ()) if check["status"] == "fail"]
    code = job["code"]
    decision = Decision(
        created_at=now(),
        command=command,
        name=job.get("name", ""),
        codes=in_column([code] if isinstance(code, str) else code),
        systems=in_column(each["system"] for each in [*designs, job] if "system" in each),
        verdict=result["verdict"],
        kb_version=kb_version,
        release=release,
        job=json.dumps(job),
        # The nonce tells apart two equal decisions made in the same microsecond.
        settings=json.dumps({"arguments": arguments, "nonce": secrets.token_hex(8)}),
        rejected_by=in_column(each["id"] for each in result.get("rejections", failed)),
        result=zlib.compress(msgspec.json.encode(result), 1),
        evidence=evidence,
    )
    digest = decision.computed_digest()
    return replace(decision, id=digest[:ID_LENGTH], digest=digest)
