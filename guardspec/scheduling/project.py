"""Decides every run of a schedule, on one version of the knowledge base."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, TypeVar

from engine.planning.catalogue import Catalogue
from engine.planning.site import codes_of
from guardspec.api.price_lists import PriceSource
from guardspec.errors import JobError
from guardspec.output.atomic_write import write_whole
from guardspec.output.spreadsheets import FilePath, output_kind
from guardspec.reading.columns import ColumnMap
from guardspec.reading.tables import Table
from guardspec.scheduling import export, tasks
from guardspec.scheduling.products import named_product, ranked_products
from guardspec.scheduling.results import BEST_TO_WORST, WARNING, Run, Schedule, Trial
from guardspec.scheduling.rows import RowSource, read_prices_into, read_rows, undecided_runs
from guardspec.scheduling.totals import totals
from guardspec.scheduling.workers import Task, Workers, cores
from guardspec.workspace import Db, Workspace, reader_for, workspace
from kb import decisions

T = TypeVar("T")
Progress = Callable[[str, int, int], None]

MOST_WORKERS = 64
ADVISED_RUNS = 200  # in a longer schedule, a run with no option is not searched for what stands in the way
_BATCH = 40
_RUNS_PER_WORKER = 150  # fewer do not repay its start
_USUAL_MOST_WORKERS = 4


def schedule(
    runs: RowSource,
    fields: Mapping[str, Any] | None = None,
    *,
    prices: PriceSource = None,
    column_map: ColumnMap | None = None,
    one_product: bool = False,
    output: FilePath | None = None,
    workers: int | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
    db: Db = None,
) -> Schedule:
    """Configures and records each run of a CSV file, an xlsx file or a list of jobs. `fields` override every row.

    A bad row gets the verdict `error`, and the others go on. `progress` is called with the stage, the runs done and
    the runs in all. `output` names an xlsx or CSV file to write as well. `column_map` gives a heading its field,
    or None to carry its column through unread.
    """
    kind = "" if output is None else output_kind(output, export.KINDS, [runs, prices])
    if workers is not None and not (isinstance(workers, int) and 1 <= workers <= MOST_WORKERS):
        raise JobError("workers", f"ask for 1 to {MOST_WORKERS} workers")
    space = workspace(db)
    catalogue = space.catalogue()
    table = read_rows(runs, reader_for(catalogue), fields or {}, column_map, encoding, sheet)
    result = decide_table(
        space, catalogue, table, fields or {}, prices, one_product, workers=workers, progress=progress
    )
    if output is not None:
        write_whole(output, export.file_bytes(catalogue, result, kind))
    return result


def decide_table(
    space: Workspace,
    catalogue: Catalogue,
    table: Table,
    fields: Mapping[str, Any],
    prices: PriceSource,
    one_product: bool,
    *,
    workers: int | None = None,
    apart: bool = False,
    progress: Progress | None = None,
) -> Schedule:
    """With `apart`, even one worker is a process of its own. The caller's thread does all of the recording."""
    if table.problems:
        raise JobError.of(table.problems)
    listed_prices = read_prices_into(table, prices, catalogue)
    every = undecided_runs(table, fields, reader_for(catalogue))
    table.rows.clear()
    sound = [run for run in every if run["error"] is None]
    product = named_product(sound) if one_product else None
    trials: list[Trial] = []
    count = workers or min(cores(), _USUAL_MOST_WORKERS, len(sound) // _RUNS_PER_WORKER)
    if len(sound) > ADVISED_RUNS:
        sound.sort(key=partial(_discrete_facts, catalogue))

    with Workers(catalogue, max(1, min(count, len(sound))), apart=apart) as pool:
        batched = partial(_batched, pool, sound, progress)
        if one_product and sound and product is None:
            tried = batched("Comparing products", partial(tasks.offers, prices=listed_prices))
            trials = ranked_products(catalogue.products, (offers for batch in tried for _, offers in batch))
            product = trials[0]["system"] if trials else None
        for run in sound if product else ():
            run["job"]["system"] = product
        decide = partial(tasks.decide, prices=listed_prices, advise=len(sound) <= ADVISED_RUNS)
        for batch in batched("Deciding", decide):
            decisions.record(space.database, [decision for _, (_, decision) in batch])
            for run, (found, _) in batch:
                run.update(_shared(found))

    counts = Counter(run["verdict"] for run in every)
    return {
        "verdict": max(counts, key=BEST_TO_WORST.index),
        "counts": {verdict: counts[verdict] for verdict in BEST_TO_WORST},
        "runs": every,
        "totals": totals(every, priced=prices is not None),
        "product": product,
        "products": trials,
        "extra_columns": table.extra_columns,
        "warnings": table.warnings,
        "notices": [*(WARNING + each for each in table.warnings), *table.notices],
        "kb_version": catalogue.version,
    }


def _discrete_facts(catalogue: Catalogue, run: Run) -> list[str]:
    """Runs that are alike in these share a plan, so they are decided together."""
    facts = (str(run["job"].get(name)) for name in ("substrate", "system", "use", "code", *catalogue.fact_fields))
    return [str(len(codes_of(run["job"]))), *facts]


def _batched(
    pool: Workers, runs: list[Run], progress: Progress | None, stage: str, task: Task[T]
) -> Iterator[list[tuple[Run, T]]]:
    batches = [runs[start : start + _BATCH] for start in range(0, len(runs), _BATCH)]
    done = 0
    for batch, results in zip(batches, pool.map(task, ([run["job"] for run in each] for each in batches)), strict=True):
        yield list(zip(batch, results, strict=True))
        done += len(batch)
        if progress:
            progress(stage, done, len(runs))


def _shared(value: Any) -> Any:
    """A copy that shares its texts with the other runs, most of which repeat them."""
    if isinstance(value, dict):
        return {sys.intern(key): _shared(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_shared, value))
    return sys.intern(value) if type(value) is str else value
