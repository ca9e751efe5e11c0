"""The command kb: users' own packs, and the versions that they make."""

import json
import os
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from typing import Any

from guardspec.api import user_packs
from guardspec.cli.output import add_shared_flags, counted, show, table, wrapped
from guardspec.errors import JobError

_CHANGES_SHOWN = 60


def run(parser: ArgumentParser, words: list[str]) -> int:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")

    def action(name: str, summary: str) -> ArgumentParser:
        own = actions.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
        )
        add_shared_flags(own)
        return own

    for name, summary in (("validate", "check packs, and store nothing"), ("load", "add or replace packs")):
        action(name, summary).add_argument("paths", nargs="+", metavar="PATH", help="YAML files, or folders of them")
    action("unload", "take loaded packs out of force").add_argument(
        "names", nargs="+", metavar="PACK", help="their ids"
    )
    action("list", "list a version's packs, and the versions").add_argument(
        "version", nargs="?", metavar="VERSION", help="default: the current one"
    )
    diff = action("diff", "show what changed, record by record")
    diff.add_argument(
        "sides", nargs="*", metavar="VERSION|PATH", help="two versions (default: previous, current), or one and files"
    )
    diff.add_argument("-v", "--detail", action="store_true", help="list every change")
    export = action("export", "write a version's packs to a folder")
    export.add_argument("folder", metavar="FOLDER", help="a new or empty folder")
    export.add_argument("version", nargs="?", metavar="VERSION", help="default: the current one")
    action("schema", "print the JSON Schema of a pack file, for editors")
    _act(parser.parse_args(words))
    return 0


def _act(arguments: Namespace) -> None:
    db, as_json = arguments.db, arguments.json
    match arguments.action:
        case "validate":
            show(user_packs.validate_packs(arguments.paths, db=db), as_json, lambda result: _packs(result, "is valid"))
        case "load":
            show(user_packs.load_packs(arguments.paths, db=db), as_json, _loaded)
        case "unload":
            show(user_packs.unload_packs(arguments.names, db=db), as_json, _unloaded)
        case "list":
            show(user_packs.list_packs(arguments.version, db=db), as_json, _list)
        case "diff":
            paths = [each for each in arguments.sides if _is_path(each)]
            versions = [each for each in arguments.sides if each not in paths]
            if len(versions) > 2:
                raise JobError("version", "give at most two versions, or one and the files to try")
            diff = user_packs.diff_versions(*versions, paths=paths, db=db)
            show(diff, as_json, lambda result: _diff(result, arguments.detail))
        case "export":
            show(user_packs.export_packs(arguments.folder, arguments.version, db=db), as_json, _exported)
        case _:
            from kb.schema import json_schema

            print(json.dumps(json_schema(), indent=2))


def _is_path(word: str) -> bool:
    return not word.isalnum() or os.path.exists(word)  # noqa: PTH110


def _packs(result: user_packs.Validation, state: str) -> Iterator[str]:
    yield from (f"{pack['name']} {state} ({counted(len(pack['files']), 'file')})." for pack in result["packs"])
    yield from map(wrapped, result["notices"])
    if result["skipped"]:
        yield f"Passed over {counted(len(result['skipped']), 'file')} identical to the shipped ones."
    if result["published"]:
        yield f"{counted(result['published'], 'published figure')} read; `guardspec verify` works them."


def _loaded(result: user_packs.Loading) -> Iterator[str]:
    yield from _packs(result, "is loaded")
    if result["changed"]:
        yield f"The knowledge base is now {result['kb_version']}."
        yield "`guardspec kb diff` shows what changed, and `guardspec audit impact` the decisions that it affects."
    else:
        yield f"Nothing changed: the knowledge base is still {result['kb_version']}."


def _unloaded(result: user_packs.Unloading) -> Iterator[str]:
    yield f"Unloaded {', '.join(result['unloaded'])}. The knowledge base is now {result['kb_version']}."


def _list(result: user_packs.PackList) -> Iterator[str]:
    yield from (result["problem"], "") if result["problem"] else ()
    yield from (f"Knowledge base {result['kb_version']}", "") if result["kb_version"] else ()
    packs = sorted(result["packs"], key=lambda pack: pack["origin"] != "user")
    rows = ([pack["name"], pack["origin"], len(pack["files"]), pack["digest"][:12]] for pack in packs)
    yield from (*table(["Pack", "Origin", "Files", "Digest"], rows, [2]), "")
    versions = (
        [each["id"], each["created_at"][:19], "current" * each["current"], ", ".join(each["user_packs"])]
        for each in result["versions"]
    )
    yield from table(["Version", "Made (UTC)", "", "Users' packs"], versions)
    loads = [[each["created_at"][:19], each["user"], ", ".join(each["user_packs"])] for each in result["loads"]]
    yield from ("", *table(["Loaded (UTC)", "By", "Users' packs in force"], loads)) if loads else ()


def _shown(value: Any) -> str:
    return "nothing" if value in (None, "", []) else value if isinstance(value, str) else json.dumps(value)


def _diff(result: user_packs.VersionDiff, detail: bool) -> Iterator[str]:
    changes = sorted(result["changes"], key=lambda change: change["change"] != "changed")
    counts = ", ".join(f"{count} {how}" for how, count in Counter(change["change"] for change in changes).items())
    yield f"From {result['old']} to {result['new'] or 'these files'}: {counts or 'no record differs'}."
    if result["packs"]:
        yield wrapped(", ".join(result["packs"]), "Packs whose text differs: ", "  ")
    shown = changes if detail else changes[:_CHANGES_SHOWN]
    yield from [""] * bool(shown)
    for change in shown:
        title = f": {change['title']}" if change["title"] else ""
        yield wrapped(f"{change['kind']} {change['id']}{title}", f"{change['change']:<9}")
        for edit in change["edits"]:
            yield wrapped(f"{edit['member']}: {_shown(edit['old'])} -> {_shown(edit['new'])}", " " * 11, " " * 13)
    if len(shown) < len(changes):
        yield f"and {len(changes) - len(shown)} more: add --detail."


def _exported(result: user_packs.Export) -> Iterator[str]:
    source = f"knowledge base {result['kb_version']}" if result["kb_version"] else "the loaded packs"
    yield f"Wrote {counted(len(result['files']), 'file')} of {source} to {result['folder']}."
