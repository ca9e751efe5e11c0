"""Reads a job from a YAML or JSON file, or from `field=value` words. Scalars stay as they were typed."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from guardspec.errors import JobError
from guardspec.reading.encodings import FilePath, decode, file_name, line_at, read_bytes
from guardspec.reading.text import printable, shown

MOST_BYTES = 64 * 2**10
MOST_ALIASES = 20

_FORM = "write one `field: value` on each line"
_FLAT = "a job is flat: give each field one value, or a list of codes"
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_WRAPPING = re.compile(r"^```\w*[ \t]*$|^[ \t]*// .*", re.MULTILINE)  # a code fence, or a comment in JSON
_BLOCK_TEXT = re.compile(r": +[|>][0-9+-]* *(?:#.*)?$", re.MULTILINE)
_KEY = re.compile(r"^( *[A-Za-z_][\w \xa0-]{0,60}):(?!//)[ \t\xa0]*", re.MULTILINE)
_INDENT = re.compile(r"^[ \t\xa0]+", re.MULTILINE)
_INDENTED_KEY = re.compile(r"^ +(?=[A-Za-z_][\w -]{0,60}: )", re.MULTILINE)
_SMART_QUOTED = re.compile("“([^“”]*)”|‘([^‘’]*)’")
_HASH_VALUE = re.compile(r" *#[0-9]")


def read_job_file(path: FilePath, *, notices: list[str] | None = None) -> dict[str, object]:
    """The fields of a file, or of standard input for `-`. A guess at its encoding is added to `notices`."""
    text = decode(read_bytes(path, MOST_BYTES, "job"), notices=notices, field="job")
    return read_job_text(text, file_name(path))


def read_job_text(text: str, source: str = "the job") -> dict[str, object]:
    text = _WRAPPING.sub("", text)
    job = _from_json(text, source) if text.lstrip().startswith("{") else None
    if job is None:
        job = _from_yaml(text, source)
    if not job:
        raise JobError("job", f"{source} is empty; {_FORM}")
    return job


def read_assignments(words: Iterable[str]) -> dict[str, object]:
    """`field=` gives a blank, with which a caller can take a field away."""
    fields: dict[str, object] = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not (name and equals):
            raise JobError("job", f"{shown(word)} is not field=value; write it so, in quotes if it has spaces")
        if name in fields:
            raise JobError(printable(name), "is given twice; keep one (join several codes with commas)")
        fields[name] = _unquoted(value)
    return fields


def _unquoted(text: str) -> str:
    match = _SMART_QUOTED.fullmatch(text)
    return text[1:-1] if match else text


def _repeated(key: str, source: str, lines: list[int]) -> JobError:
    where = f", on line {lines[0]} and again on line {lines[1]}" if len(lines) > 1 else ""
    return JobError(printable(key), f"is repeated in {source}{where}; keep one")


def _from_json(text: str, source: str) -> dict[str, object] | None:
    """None if it is not strict JSON, so that YAML, which forgives more, can try."""

    def mapping(pairs: list[tuple[str, object]]) -> dict[str, object]:
        job: dict[str, object] = {}
        for key, value in pairs:
            if key in job:
                places = re.finditer(f'"{re.escape(key)}"\\s*:', text)
                raise _repeated(key, source, [line_at(text, place.start()) for place in places])
            if any(isinstance(item, dict | list) for item in (value if isinstance(value, list) else [value])):
                raise JobError(printable(key), f"is nested in {source}; {_FLAT}")
            job[key] = value
        return job

    try:
        job: dict[str, object] = json.loads(
            text, object_pairs_hook=mapping, parse_int=str, parse_float=str, parse_constant=str, strict=False
        )
    except (json.JSONDecodeError, RecursionError):
        return None
    return job


def _from_yaml(text: str, source: str) -> dict[str, object]:
    import yaml

    text = _INDENT.sub(lambda indent: " " * len(indent[0].expandtabs(2)), text)
    text = "\n".join(line.rstrip(" \t\xa0") for line in text.split("\n")).replace("\t", " ")
    attempts = [text]
    if not _BLOCK_TEXT.search(text):
        # A job is flat, so a missing space after a colon or a stray indent can mean only one thing.
        text = _KEY.sub(r"\1: ", text)
        attempts = [text, _INDENTED_KEY.sub("", text)]
    for attempt in attempts:
        try:
            return _FlatYaml(attempt, source).mapping()
        except yaml.MarkedYAMLError as error:
            mark = error.context_mark if error.context_mark and "scanning" in str(error.context) else error.problem_mark
            line, reason = mark.line + 1 if mark else 1, printable(error.problem or "not YAML", most=100)
        except yaml.reader.ReaderError as error:
            line, reason = line_at(attempt, error.position), "a control character"
        except (ValueError, OverflowError) as error:
            if isinstance(error, JobError):
                raise
            raise JobError("job", f"{source} has an escape or a number that YAML cannot read; remove it") from None
    fix = f"{_FORM}, and put single quotes around a value that has a colon or begins with a symbol"
    raise JobError("job", f"{source}, line {line}, cannot be read ({reason}); {fix}")


class _FlatYaml:
    """Builds the mapping from the parser's events, so that no tag is run, no type guessed and no alias expanded."""

    def __init__(self, text: str, source: str) -> None:
        import yaml

        self._text, self._source = text, source
        self._events: Iterator[Any] = yaml.parse(text, Loader=yaml.BaseLoader)
        self._anchors: dict[str, object] = {}
        self._aliases = 0
        self._event: Any = None

    def mapping(self) -> dict[str, object]:
        while (kind := self._next()) in ("StreamStart", "DocumentStart"):
            pass
        if kind == "StreamEnd" or (kind == "Scalar" and not self._event.value):
            return {}
        if kind != "MappingStart":
            raise self._fault("job", f"is not a mapping of fields; {_FORM}")
        job: dict[str, object] = {}
        lines: dict[str, int] = {}
        while (kind := self._next()) != "MappingEnd":
            if kind != "Scalar":
                raise self._fault("job", f"has a key that is not a field's name; {_FORM}")
            key, line = _unquoted(self._event.value.strip()), self._event.start_mark.line + 1
            if key in job:
                raise _repeated(key, self._source, [lines[key], line])
            job[key], lines[key] = self._value(printable(key), self._next()), line
        while (kind := self._next()) != "StreamEnd":
            if not kind.startswith("Document") and (kind != "Scalar" or self._event.value):
                raise self._fault("job", "begins a second job; keep one in each file, or use a schedule")
        return job

    def _next(self) -> str:
        self._event = next(self._events)
        return type(self._event).__name__.removesuffix("Event")

    def _fault(self, field: str, message: str) -> JobError:
        return JobError(field, f"{self._source}, line {self._event.start_mark.line + 1}, {message}")

    def _value(self, field: str, kind: str, *, in_list: bool = False) -> object:
        event = self._event
        value: object
        if kind == "Alias":
            self._aliases += 1
            if self._aliases > MOST_ALIASES or event.anchor not in self._anchors:
                raise self._fault(field, f"has an unknown alias, or more than {MOST_ALIASES}; write the value out")
            return self._anchors[event.anchor]
        if event.tag and event.tag.removeprefix("tag:yaml.org,2002:") not in ("str", "int", "float", "bool"):
            raise self._fault(field, "has a YAML tag; remove it, or put the value in quotes")
        if kind == "SequenceStart" and not in_list:
            return [self._value(field, item, in_list=True) for item in iter(self._next, "SequenceEnd")]
        if kind != "Scalar":
            raise self._fault(field, f"is nested; {_FLAT}")
        if event.style:
            value = event.value
        elif not event.value and (event.anchor or _HASH_VALUE.match(self._text, event.end_mark.index)):
            raise self._fault(field, "has a value that YAML drops, as it begins with # or &; put it in quotes")
        else:
            value = None if event.value in _NULLS else _unquoted(event.value)
        if event.anchor:
            self._anchors[event.anchor] = value
        return value
