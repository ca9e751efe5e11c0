"""The tables. Each row of knowledge has columns to query, and `record`, the JSON that the engine loads."""

from sqlalchemy import BigInteger, ForeignKey, Index, Integer, LargeBinary, MetaData, String, Text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

Serial = BigInteger().with_variant(Integer, "sqlite")


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )
    type_annotation_map = {str: Text}  # noqa: RUF012


class Version(Base):
    __tablename__ = "kb_versions"
    id: Mapped[str] = mapped_column(String(16), primary_key=True)
    created_at: Mapped[str]


class VersionSeal(Base):
    """Finds a version from its packs. Its id is made from `packs_key` and its rows: see kb/version_ids.py."""

    __tablename__ = "version_seals"
    version_id: Mapped[str] = mapped_column(String(16), primary_key=True)
    packs_key: Mapped[str] = mapped_column(String(16), unique=True)
    format: Mapped[int]


class Pack(Base):
    """The text of a pack's files, kept once however many versions hold it."""

    __tablename__ = "packs"
    digest: Mapped[str] = mapped_column(String(64), primary_key=True)
    name: Mapped[str]
    files: Mapped[str]  # JSON: path to text


class VersionPack(Base):
    __tablename__ = "version_packs"
    version_id: Mapped[str] = mapped_column(ForeignKey(Version.id), primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    digest: Mapped[str] = mapped_column(ForeignKey(Pack.digest))
    origin: Mapped[str]  # shipped or user


class Load(Base):
    """A change to the users' packs. The last row says which are in force, beside whichever are shipped."""

    __tablename__ = "pack_loads"
    seq: Mapped[int] = mapped_column(Serial, primary_key=True)
    created_at: Mapped[str]
    packs: Mapped[str]  # JSON: name to digest


class Knowledge:
    version_id: Mapped[str] = mapped_column(ForeignKey(Version.id), primary_key=True, sort_order=-3)
    id: Mapped[str] = mapped_column(primary_key=True, sort_order=-2)
    pack: Mapped[str] = mapped_column(sort_order=-1)
    position: Mapped[int] = mapped_column(sort_order=1)
    record: Mapped[str] = mapped_column(sort_order=2)


class Source(Knowledge, Base):
    __tablename__ = "sources"
    title: Mapped[str]
    edition: Mapped[str]
    kind: Mapped[str]
    confirmed: Mapped[bool]


class CodeEdition(Knowledge, Base):
    __tablename__ = "code_editions"
    title: Mapped[str]
    based_on: Mapped[str | None]
    standards: Mapped[str]


class JobField(Knowledge, Base):
    __tablename__ = "fields"
    type: Mapped[str]
    label: Mapped[str]
    unit: Mapped[str]


class Product(Knowledge, Base):
    __tablename__ = "products"
    title: Mapped[str]
    manufacturer: Mapped[str]
    kind: Mapped[str]
    source: Mapped[str]


class DesignField(Knowledge, Base):
    __tablename__ = "design_fields"
    system: Mapped[str]
    name: Mapped[str]
    applies_when: Mapped[str]


class Part(Knowledge, Base):
    __tablename__ = "parts"
    system: Mapped[str]
    slot: Mapped[str]
    name: Mapped[str]
    title: Mapped[str]
    applies_when: Mapped[str]
    source: Mapped[str]


class PartProperty(Base):
    __tablename__ = "part_properties"
    version_id: Mapped[str] = mapped_column(ForeignKey(Version.id), primary_key=True)
    part_id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[float]
    unit: Mapped[str]


class Selectable(Knowledge):
    system: Mapped[str | None]
    name: Mapped[str]
    title: Mapped[str]
    applies_when: Mapped[str]
    source: Mapped[str]


class Formula(Selectable, Base):
    __tablename__ = "formulas"
    formula: Mapped[str | None]
    unit: Mapped[str]


class Limitation(Selectable, Base):
    """A check that is yes or no."""

    __tablename__ = "limitations"
    part: Mapped[str]
    require: Mapped[str]
    otherwise: Mapped[str]


class Rule(Selectable, Base):
    """A check of demand against capacity, a note, a quantity, a load path or a use of a component."""

    __tablename__ = "rules"
    kind: Mapped[str]
    part: Mapped[str]
    load: Mapped[str | None]
    demand: Mapped[str | None]
    capacity: Mapped[str | None]
    unit: Mapped[str]


class Erratum(Knowledge, Base):
    __tablename__ = "errata"
    at: Mapped[str]
    printed: Mapped[str]
    recomputed: Mapped[str]
    side: Mapped[str]
    grade: Mapped[str]
    finding: Mapped[str]


class Decision(Base):
    """What a listing shows of one `configure` or `check`. A list column holds `|a|b|`."""

    __tablename__ = "decisions"
    __table_args__ = (Index(None, "created_at"), Index(None, "verdict", "seq"))
    seq: Mapped[int] = mapped_column(Serial, primary_key=True)
    id: Mapped[str] = mapped_column(String(20), unique=True)  # the start of the digest
    created_at: Mapped[str] = mapped_column(String(32))  # UTC, ISO 8601
    command: Mapped[str]
    name: Mapped[str]
    codes: Mapped[str]
    systems: Mapped[str]
    verdict: Mapped[str] = mapped_column(String(16))
    kb_version: Mapped[str] = mapped_column(ForeignKey(Version.id))
    release: Mapped[str]
    digest: Mapped[str] = mapped_column(String(64))
    # Aids to searching, worked from `name` and `rejected_by`: see kb/decisions.py.
    name_folded: Mapped[str]
    rule_marks: Mapped[str]


class DecisionRecord(Base):
    """The bulk of a decision, kept apart so that listings stay quick."""

    __tablename__ = "decision_records"
    id: Mapped[str] = mapped_column(ForeignKey(Decision.id), primary_key=True)
    job: Mapped[str]  # JSON
    settings: Mapped[str]  # JSON: prices and other arguments
    rejected_by: Mapped[str]
    result: Mapped[bytes] = mapped_column(LargeBinary)  # JSON, zlib
    evidence: Mapped[bytes] = mapped_column(LargeBinary)  # see engine/reporting/evidence.py


class ChainLink(Base):
    """One decision or pack load, linked to all before it. It has no foreign key, since it must outlast a removal."""

    __tablename__ = "chain"
    __table_args__ = (Index(None, "made_by", "seq"),)
    seq: Mapped[int] = mapped_column(Serial, primary_key=True, autoincrement=False)  # from 1, with no gaps
    subject: Mapped[str] = mapped_column(String(32), unique=True)  # a decision's id, or `load N`
    digest: Mapped[str] = mapped_column(String(64))
    made_by: Mapped[str]  # empty for what release 0.1.0 recorded
    link: Mapped[str] = mapped_column(String(64))
