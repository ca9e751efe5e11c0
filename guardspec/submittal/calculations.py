"""The checks along the load path, and the limits on dimensions and scope."""

from collections.abc import Iterator, Mapping

from engine.formulas import display
from engine.reporting.steps import OPPOSITES, Step, Term
from engine.wording.fields import capitalized, in_sentence
from guardspec.submittal import maths
from guardspec.submittal.findings import Finding, part_title
from guardspec.submittal.model import STATUS_WORDS, Block, Cell, Maths, Row, column, paragraph, status_cell, table
from guardspec.submittal.plain_text import cited
from guardspec.submittal.subject import Subject
from guardspec.submittal.symbols import Symbols
from guardspec.submittal.working import Working, worksheet

_HOW_TO_READ = (
    "Each shaded line is a check: demand, capacity and ratio. Its working follows it. Symbols are defined in each "
    "subsection, where (2) marks a second value with the same symbol. Results come from unrounded numbers. "
    "An end of the support that was not given is taken as far away, and the first page says how near it may come. "
    "† marks a clause that was not confirmed against the printed document."
)
_IN_BRIEF = (
    " Each check is worked under its governing load, with the ratios under the other loads beside it. Terms that are "
    "zero are left out. A step with no source is "
    "statics or geometry. ‡ marks a value whose own steps are in the full package."
)


def _comparison(working: Working, finding: Finding) -> Maths:
    sides = [
        maths.line(working.symbols.of(step), [maths.number(figure)])
        for step, figure in zip(finding.steps, finding.figures, strict=True)
    ]
    demand, capacity = ([atom for piece in side for atom in piece] for side in sides)
    unit = maths.word(f" {maths.unit_text(finding.result['unit'])}")
    return [demand, [maths.sign("<=" if finding.is_met else ">"), *capacity, unit]]


def _lesser_loads(finding: Finding) -> str:
    ratios: dict[str, str] = {}
    for each in finding.lesser:
        if each.is_measured and each.result["load"] not in (None, finding.result["load"]):
            ratios.setdefault(str(each.result["load"]), display.ratio_text(each.ratio))
    return ", ".join(f"{load} {ratio}" for load, ratio in ratios.items())


def _check_rows(subject: Subject, working: Working, finding: Finding) -> Iterator[Row]:
    result = finding.result
    steps = working.rows(finding.steps)
    lesser = "" if subject.full else _lesser_loads(finding)
    sources = cited(result["sources"] if subject.full else finding.strength_source)
    verdict = f"{display.ratio_text(finding.ratio)}  {STATUS_WORDS[finding.status]}"
    remark = "; ".join(filter(None, [sources, lesser]))
    title = capitalized(subject.plain(result["title"]).removeprefix("End post: "))
    aside = [[maths.word(f"{word} ")] for word in remark.split()]
    yield [
        {"text": f"{title}: ", "maths": _comparison(working, finding), "aside": aside, "span": 3, "lead": True},
        {"text": verdict, "status": finding.status},
    ]
    yield from steps
    if not finding.is_met and result["message"] != f"{result['title']}: {display.comparison(result)}":
        yield ["", {"text": subject.plain(result["message"]), "span": 3}]


def is_worked(subject: Subject, finding: Finding) -> bool:
    """A limit that is met goes in the table of limits, unless the full package has arithmetic to show for it."""
    has_arithmetic = any(step.term and step.term.operands for step in finding.steps)
    return finding.is_measured and (
        not finding.is_limit or (has_arithmetic and not finding.is_requirement and (subject.full or not finding.is_met))
    )


def checks(
    subject: Subject, working: Working, parts: Mapping[str, list[Finding]], drawn: Mapping[str, list[Step]]
) -> tuple[list[Block], dict[str, Symbols]]:
    """Also gives each part's symbols. `drawn` are the values that a part's drawing labels."""
    blocks: list[Block] = []
    symbols: dict[str, Symbols] = {}
    for part, found in parts.items():
        working.begin_section(part)
        every = [one for each in found for one in ([each, *each.lesser] if subject.full else [each])]
        rows = [row for each in every for row in _check_rows(subject, working, each)]
        rows += working.rows(drawn.get(part, ()), work=False)
        blocks += worksheet(rows, part_title(part))
        symbols[part] = working.symbols
    if subject.full:
        working.begin_section("")
        blocks += worksheet(working.rows(subject.unverified_figures()), "Figures required, since no value was given")
    lead = paragraph(_HOW_TO_READ + _IN_BRIEF * (not subject.full), small=True)
    return [lead, *blocks] if blocks else [paragraph("No strength could be calculated.")], symbols


def _amount(step: Step) -> str:
    return f"{display.figure(step.value)} {maths.unit_text(step.unit)}".strip()


def _found(subject: Subject, finding: Finding) -> str:
    """The numbers that a limit compares."""
    if finding.is_measured:
        demand, capacity = finding.figures
        return f"{demand} {'≤' if finding.is_met else '>'} {capacity} {maths.unit_text(finding.result['unit'])}"
    said = []
    for test in finding.truths:
        if test.kind in OPPOSITES and (step := test.operands[0].step) and not (step.text or step.is_truth):
            limit: Term = subject.condenser.term(test.operands[1])
            if limit.evaluate() not in (0, float("inf")) and subject.condenser.step(step).value != float("inf"):
                sign = maths.sign(test.kind)[1]
                said.append(f"{in_sentence(step.title)} {_amount(step)} {sign} {display.figure(limit.evaluate())}")
    return subject.plain("; ".join(dict.fromkeys(said)))


def limits(subject: Subject, found: list[Finding]) -> list[Block]:
    """What is not met or not known, then the limits that are met. A requirement is on the first page."""
    rest = [each for each in found if not is_worked(subject, each) and not each.is_requirement]
    unmet: list[list[str | Cell]] = [
        [
            {"text": subject.plain(each.result["message"]), "note": "" if each.is_measured else _found(subject, each)},
            status_cell(each.status),
            cited(each.result["sources"][:1]),
        ]
        for each in rest
        if not each.is_met
    ]
    met = [each for each in rest if each.is_met]
    columns = [column("", 68), column("", 10), column("", 22, "small")]
    blocks = table(columns, unmet, "Not met, or not known")
    if subject.full:
        rows = (
            [subject.plain(each.result["title"]), _found(subject, each), cited(each.result["sources"])] for each in met
        )
        return [*blocks, *table([column("", 45), column("", 32), column("", 23, "small")], rows, "Limits that are met")]
    lines = (
        subject.plain(each.result["title"]).rstrip(".") + (f": {_found(subject, each)}" if each.is_measured else "")
        for each in met
    )
    items = list(dict.fromkeys(lines))
    listed: list[Block] = [
        {"kind": "heading", "text": "Limits that are met"},
        {"kind": "list", "items": items, "dense": True},
    ]
    return [*blocks, *(listed if items else [])]
