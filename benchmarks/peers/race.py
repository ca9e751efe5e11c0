"""Times each contender, and holds its verdicts against the engine's."""

import lzma
import sys
from collections.abc import Callable, Iterator
from importlib.metadata import version
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

from benchmarks.measuring import ROOT, Bench, Row, expect, ms, timed
from benchmarks.peers import plain_numpy, zen_modes
from benchmarks.peers.problem import Problem
from engine.planning.catalogue import Catalogue
from engine.results import FAIL, PASS, REVIEW
from guardspec.workspace import Workspace
from rules import durable
from rules.conditions import parse


def _durable(problem: Problem, comparisons: list[plain_numpy.Comparison]) -> Callable[[], list[int]]:
    """durable-rules cannot do the arithmetic, so it is handed each check's margin and only matches."""
    names = [f"margin{n}" for n in range(len(comparisons))]
    margins = [problem.flat(np.fmin(1.0 * capacity - demand, 1e9)).tolist() for _, demand, capacity in comparisons]
    facts = [dict(zip(names, row, strict=True)) for row in zip(*margins, strict=True)]
    matcher = durable.DurableMatcher([parse({name: {"below": 0}}) for name in names])
    return lambda: [max((comparisons[n][0] for n in matcher.match(fact)), default=PASS) for fact in facts]


def _first_packs(bench: Bench) -> Catalogue:
    """Release 0.1.0's rules, which the numpy contender was written from, and which never change."""
    Path(bench.db).write_bytes(lzma.decompress((ROOT / "tests" / "fixtures" / "release-0.1.0.sqlite.xz").read_bytes()))
    knowledge = Workspace(bench.db).knowledge
    return knowledge.catalogue(knowledge.versions()[0][0])


def run(bench: Bench) -> Iterator[Row]:
    np.seterr(all="ignore")
    problem = Problem(_first_packs(bench), range(18, 121, 3 if bench.scale else 30))
    columns = {name: problem.column(name) for name in plain_numpy.COLUMNS}
    expected = problem.flat(problem.grid.status)
    passing, reviewed, failing = (int(np.sum(expected == level)) for level in (PASS, REVIEW, FAIL))
    expect(passing and failing and passing + reviewed + failing == expected.size, "the verdicts are not a mix")

    def agreed(name: str, work: Callable[[], Any]) -> float:
        seconds, found = timed(work)
        differing = np.sum((np.array(found) if isinstance(found, list) else problem.flat(found)) != expected)
        expect(not differing, f"{name} disagrees with the engine on {differing} candidates")
        return seconds

    pairs = [
        (
            agreed("a second run", lambda: problem.fresh_grid().status),
            agreed("numpy", lambda: plain_numpy.verdicts(columns)),
        )
        for _ in range(bench.size(500, 50))
    ]
    ours, numpy = map(median, zip(*pairs, strict=True))
    mix = f"{passing:,} pass, {reviewed:,} review, {failing:,} fail"
    yield Row(f"{len(problem.grid.outcomes)} checks over {expected.size:,} candidates ({mix})", ms(ours))
    yield Row("- against plain numpy", f"{ours / numpy:.2f} times its {ms(numpy)}", "within 3 times", ours <= 3 * numpy)

    repeats = range(bench.size(3, 1))
    zen = {}
    for mode, work in zen_modes.modes(problem).items():
        zen[mode] = min(agreed(f"zen-engine ({mode})", work) for _ in repeats)
        print(f"  zen-engine, {mode}: {ms(zen[mode])}", file=sys.stderr)
    best, mode = min((seconds, mode) for mode, seconds in zen.items())
    measured = f"{best / ours:,.0f} times faster than its {ms(best)}"
    yield Row(f"- against zen-engine {version('zen-engine')}: {mode}", measured, "100 times faster", best >= 100 * ours)

    work_done, measured = "- against durable-rules for each candidate, matching only", "not installed"
    if durable.AVAILABLE:
        match_all = _durable(problem, plain_numpy.comparisons(columns))
        best = min(agreed("durable-rules", match_all) for _ in repeats)
        measured = f"{best / ours:,.0f} times faster than its {ms(best)}"
    yield Row(work_done, measured)
