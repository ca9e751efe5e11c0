"""The command schedule with --preview."""

from argparse import Namespace
from collections.abc import Iterator, Mapping
from functools import partial

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.wording.fields import label_words, value_words
from guardspec.cli import BAD_INPUT
from guardspec.cli.output import counted, listing, show, table, wrapped
from guardspec.errors import JobError
from guardspec.reading.text import printable
from guardspec.scheduling.preview import preview_schedule
from guardspec.scheduling.results import Preview, PreviewColumn, PreviewRun
from guardspec.workspace import workspace


def show_preview(arguments: Namespace, fields: Mapping[str, object], column_map: Mapping[str, str]) -> int:
    if arguments.output:
        raise JobError("output", "a preview writes nothing; leave out -o or --preview")
    if arguments.package:
        raise JobError("package", "a preview writes nothing; leave out --package or --preview")
    preview = preview_schedule(
        arguments.runs,
        fields,
        prices=arguments.prices,
        column_map=column_map,
        sheet=arguments.sheet,
        encoding=arguments.encoding,
        db=arguments.db,
    )
    show(preview, arguments.json, partial(_text, workspace(arguments.db).knowledge.catalogue(preview["kb_version"])))
    return 0 if preview["ready"] else BAD_INPUT


def _text(catalogue: Catalogue, preview: Preview) -> Iterator[str]:
    runs = preview["runs"]
    yield f"{counted(len(runs), 'run')}, {display.figure(preview['total_length'], digits=6)} ft in all."
    yield from ("", *table(["Column", "Heading", "Read as", "Such as"], map(_column, preview["columns"])))
    jobs = [run["job"] for run in runs if run["job"]]
    alike = jobs[0].items() if len(jobs) > 1 else ()
    shared = {name: value for name, value in alike if all(job.get(name) == value for job in jobs)}
    if shared:
        yield from ("", wrapped(f"For every run: {_fields(catalogue, shared)}."))
    rows = [(run["row"], run["name"], _reading(catalogue, run, shared)) for run in runs]
    rows += [(each["row"], "", f"Not a run, but {each['reason']}: {each['text']}") for each in preview["skipped"]]
    yield from ("", *table(["Row", "Name", "Read as"], sorted(rows), [0]))
    yield from listing("Notices", preview["notices"])
    yield from listing("WARNINGS", preview["warnings"])
    yield from listing("To settle first", (f"{each['field']}: {each['message']}" for each in preview["problems"]))
    yield from ("", "Nothing was recorded." + " Leave out --preview to design these runs." * preview["ready"])


def _column(column: PreviewColumn) -> list[str]:
    meaning = {"read": str(column["field"]), "extra": "carried through", "unsettled": "NOT SETTLED"}[column["status"]]
    unit = f" ({column['unit']})" if column["unit"] and column["status"] == "read" else ""
    note = f". {column['note']}" if column["note"] and column["status"] != "unsettled" else ""
    samples = "; ".join(printable(" ".join(each.split()), most=24) for each in column["samples"])
    return [column["column"], column["heading"], meaning + unit + note, samples]


def _reading(catalogue: Catalogue, run: PreviewRun, shared: Mapping[str, object]) -> str:
    if run["problems"]:
        return "BAD INPUT. " + " ".join(f"{each['field']}: {each['message']}." for each in run["problems"])
    return _fields(catalogue, {name: value for name, value in run["job"].items() if name not in ("name", *shared)})


def _fields(catalogue: Catalogue, job: Mapping[str, object]) -> str:
    return ", ".join(f"{label_words(catalogue, name)} {value_words(catalogue, name, job[name])}" for name in job)
