"""A catalogue ten times the size, and a long audit trail."""

import random
import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from functools import partial
from statistics import median
from typing import Any

import guardspec
from benchmarks import jobs
from benchmarks.measuring import Bench, Row, expect, ms, timed, times, within
from guardspec.deciding import work
from guardspec.workspace import Workspace, read_job
from kb import decisions
from kb.clock import timestamp
from kb.packs import Files, shipped_files
from kb.sealing import ID_LENGTH, from_column

# A copy uses the job fields, documents and catalogs that its original declares.
_DECLARED_ONCE = re.compile(r"^(fields|documents|catalogs):\n(?:[ #].*\n|\n)*", re.MULTILINE)
_FIRST_DAY = datetime(2020, 1, 1, tzinfo=UTC)
_BATCH = 1000


def _copies(count: int) -> Files:
    files = {}
    for path, text in shipped_files().items():
        if path.startswith("products/"):
            pack = path.split("/")[1]
            for n in range(count):
                files[f"{n}/{path}"] = _DECLARED_ONCE.sub("", text).replace(pack, f"{pack}-{n}")
    return files


def catalogue(bench: Bench) -> Iterator[Row]:
    factor, count = bench.size(10, 2), bench.size(60, 12)
    spaces = [bench.workspace(), Workspace(str(bench.folder / "large.sqlite"))]
    loading, _ = timed(partial(spaces[1].knowledge.load, _copies(factor - 1)))
    few, many = (len(space.catalogue().products) for space in spaces)
    expect(many == factor * few, f"the large catalogue has {many} systems")

    def both(job: dict[str, Any]) -> list[float]:
        results = [timed(partial(guardspec.configure, job, db=space)) for space in spaces]
        expect(len({result["verdict"] for _, result in results}) == 1, "the copies changed a verdict")
        return [seconds for seconds, _ in results]

    times(both, jobs.on_known_sites(1, count))
    small, large = map(median, zip(*map(both, jobs.on_known_sites(2, count)), strict=True))
    measured = f"{large / small:.1f} times: {ms(large)} against {ms(small)}"
    yield Row(f"`configure` over {many} systems, against {few}", measured, f"{factor} times", large <= factor * small)
    yield Row(f"- validating and loading the {many - few} copies", f"{loading:.1f} s")


def trail(bench: Bench) -> Iterator[Row]:
    space = bench.workspace()
    count = bench.size(100_000, 3000)
    whole = [guardspec.configure(job, db=space) for job in jobs.on_known_sites(1, 24)]
    ids = _fill(space, count)
    rng = random.Random(0)
    searched = [each["decision_id"] for each in whole]
    mounts = [(each["decision_id"], each["options"][0]["design"]["mount"]) for each in whole if each["options"]]
    why = partial(guardspec.why, db=space)
    size = space.database.file.stat().st_size / 1e6 if space.database.file else 0
    yield within(f"`why`, in a trail of {count:,} decisions ({size:,.0f} MB)", median(times(why, searched)), 0.050)
    yield within("- for one mount", median(times(lambda pair: why(pair[0], mount=pair[1]), mounts)), 0.050)

    def page(wanted: dict[str, Any]) -> float:
        return median(times(lambda _: guardspec.audit_list(**wanted, db=space), range(7)))

    middle = _FIRST_DAY + timedelta(minutes=count // 2)
    sample = decisions.fetch(space.database, searched[0])
    filters: dict[str, dict[str, Any]] = {
        "code": {"code": from_column(sample.codes)[0]},
        "system": {"system": next(iter(space.catalogue().products))},
        "verdict": {"verdict": "pass"},
        "dates": {"since": timestamp(middle), "until": timestamp(middle + timedelta(days=1))},
        "rejecting check": {"rejected_by": from_column(sample.rejected_by)[0]},
        "page far back": {"before": ids[rng.randrange(count // 10)]},
    }
    yield within("A page of `audit list`", page({}), 0.050)
    seconds, slowest = max((page(wanted), name) for name, wanted in filters.items())
    yield within(f"- slowest of {len(filters)} filters: {slowest}", seconds, 0.050)
    oldest = {"name": _name(0)}
    expect(len(guardspec.audit_list(name=_name(0), db=space)["decisions"]) == 1, "the oldest name was not found")
    yield within("- a name that only one old decision has", page(oldest), 0.050)


def _name(number: int) -> str:
    return f"Lot {number:06} balcony"


def _fill(space: Workspace, count: int) -> list[str]:
    """Real decisions, each over one system to keep it small, sealed again under new names and times."""
    current = space.catalogue()
    systems = list(current.products)
    models = [
        work(current, "configure", read_job(current, job | {"system": systems[n % len(systems)]}), limit=1)[1]
        for n, job in enumerate(jobs.varied(3, 100))
    ]
    ids = []
    for start in range(0, count, _BATCH):
        batch = []
        for n in range(start, min(count, start + _BATCH)):
            copy = replace(
                models[n % len(models)], name=_name(n), created_at=timestamp(_FIRST_DAY + timedelta(minutes=n))
            )
            digest = copy.computed_digest()
            batch.append(replace(copy, id=digest[:ID_LENGTH], digest=digest))
        decisions.record(space.database, batch)
        ids += [each.id for each in batch]
    return ids
