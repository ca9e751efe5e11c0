"""Prints steps. Each is numbered and worked once, and every section says what its own symbols stand for."""

import math
from collections.abc import Callable, Collection, Iterable

from engine.formulas import display
from engine.reporting.rail_solution import RailWorking
from engine.reporting.steps import Step, Term
from engine.wording.fields import in_sentence, label_words, value_words
from guardspec.submittal import maths
from guardspec.submittal.model import Atom, Block, Cell, Item, Maths, Row, column, table
from guardspec.submittal.plain_text import cited, published
from guardspec.submittal.selection import is_stated
from guardspec.submittal.subject import Subject
from guardspec.submittal.symbols import Symbols

_COLUMNS = [column("", 3.6, "small"), column("", 27.4, "small"), column("", 54), column("", 15, "small")]
_DIGITS = (4, 5, 6, 8, 12)
_CLOSE = 2e-3  # how near the printed numbers must come to the result when a reader works them


def worksheet(rows: Iterable[Row], title: str = "") -> list[Block]:
    return table(_COLUMNS, rows, title, tight=True)


class Working:
    """`worked` are the steps to work out; with None, all. `demands` round up and `capacities` down."""

    def __init__(
        self, subject: Subject, worked: Collection[Step] | None, demands: Iterable[Step], capacities: Iterable[Step]
    ) -> None:
        self._subject = subject
        self._worked = worked
        self._errata = {erratum["id"] for erratum in subject.option["errata"]}
        self._numbers: dict[Step, int] = {}
        self._rail_is_explained = False
        self.symbols = Symbols()
        self._part = ""
        # Kept by number, so that a capacity prints alike in every step that passes it on.
        self._directions: dict[float, Callable[[float], int]] = {step.value: math.floor for step in capacities}
        self._directions |= {step.value: math.ceil for step in demands}

    def begin_section(self, part: str) -> None:
        self.symbols, self._part = Symbols(), part

    def figure(self, step: Step, digits: int = _DIGITS[0]) -> str:
        """A short exact number, such as 57.625, is printed whole."""
        if math.isinf(step.value):
            return "∞" if step.value > 0 else "-∞"
        if is_stated(step) and math.isclose(step.value, float(f"{step.value:.6g}"), rel_tol=1e-12):
            digits = max(digits, 6)
        return display.figure(step.value, self._directions.get(step.value, round), digits)

    def _value(self, step: Step, is_test: bool, digits: int = _DIGITS[0]) -> list[Atom]:
        if step.text:
            catalogue = self._subject.catalogue
            is_field = step.name in catalogue.fields
            return [maths.word(value_words(catalogue, step.name, step.text) if is_field else maths.in_words(step.text))]
        if step.is_truth or (is_test and step.value in (0, 1)):
            return [maths.truth(step.value)]
        return [maths.number(self.figure(step, digits))]

    def _expression(self, term: Term, leaf: maths.Leaf, is_test: bool = False) -> list[Atom]:
        return maths.expression(term, leaf, is_test=is_test, flat=not self._subject.full)

    def _substituted(self, term: Term) -> list[Atom]:
        """With as many digits as it takes for the printed numbers to give the result."""

        def gives_result(digits: int) -> bool:
            def as_printed(step: Step) -> float:
                exact = step.text or not math.isfinite(step.value)
                return step.value if exact else float(self.figure(step, digits).replace(",", ""))

            return math.isclose(term.evaluate(as_printed), term.evaluate(), rel_tol=_CLOSE, abs_tol=1e-9)

        digits = next(filter(gives_result, _DIGITS), _DIGITS[-1])
        return self._expression(term, lambda step, test: self._value(step, test, digits))

    def _statement(self, test: Term) -> Maths:
        if test.is_flag and (flag := test.steps()[0]):
            return [[maths.word(f"{in_sentence(self._title(flag))}: "), maths.truth(flag.value)]]
        if test.kind in ("==", "!=") and (choice := test.operands[0].step) and choice.text:
            return [
                [
                    maths.word(f"{in_sentence(choice.title or maths.in_words(choice.name))} is "),
                    *self._value(choice, False),
                ]
            ]
        return maths.line(self._expression(test, self.symbols.of, is_test=True))

    def _reasons(self, step: Step) -> Maths:
        """Why its formula took the branch that it did. That an input was given goes without saying."""
        pieces: Maths = []
        for test in dict.fromkeys(each for each in step.conditions if each.kind != "given"):
            pieces += [[maths.word("; " if pieces else "where ")], *self._statement(test)]
        return pieces

    def _result(self, step: Step, *sides: list[Atom]) -> Maths:
        pieces = maths.line(self.symbols.of(step), *sides, self._value(step, False))
        if step.unit:
            pieces[-1].append(maths.word(f" {maths.unit_text(step.unit)}"))
        return pieces

    def _equation(self, step: Step) -> Maths:
        """Symbol, formula, numbers and result."""
        term = step.term
        if term is None or not term.operands or term.kind == "table":
            return self._result(step)
        formula = self._expression(term, self.symbols.of) if term.steps() else []
        return self._result(step, formula, self._substituted(term))

    def _at(self, terms: Iterable[Term], lead: str) -> Maths:
        """What a table or a method was entered with."""
        pieces: Maths = []
        for term in terms:
            value = self._value(term.step, False) if term.step else [maths.number(display.figure(term.evaluate()))]
            named = self._expression(term, self.symbols.of)
            if term.step and term.step.text:
                pieces.append([maths.word(f"{' and ' if pieces else lead}{in_sentence(term.step.title)} "), *value])
                continue
            pieces += [
                [maths.word(" and " if pieces else lead)],
                [atom for piece in maths.line(named, value) for atom in piece],
            ]
        return pieces

    def _is_worked(self, step: Step) -> bool:
        return not is_stated(step) and step not in self._numbers and (self._worked is None or step in self._worked)

    def rows(self, wanted: Iterable[Step], *, work: bool = True) -> list[Row]:
        """All that these steps need and that this section lacks: the values taken, then the steps that are worked."""
        taken: dict[Step, None] = {}
        worked: dict[Step, None] = {}

        def visit(step: Step) -> None:
            if step in taken or step in worked or step.text or step.is_truth:
                return
            if work and self._is_worked(step):
                for each in step.inputs():
                    visit(each)
                worked[step] = None
            elif step.name and step not in self.symbols:
                taken[step] = None

        for step in wanted:
            visit(step)
        for step in [*taken, *worked]:
            self.symbols.of(step)
        rows = self._taken_rows(list(taken))
        for step in worked:
            self._numbers[step] = len(self._numbers) + 1
            rows += self._step_rows(step)
        return rows

    def _title(self, step: Step) -> str:
        """A property of one member says which, unless this is that member's own section."""
        title = step.title or maths.in_words(step.name).capitalize()
        title = title.rpartition(": ")[2] if step.from_part and not self._subject.full else title
        member = self._subject.member_of(step)
        if (
            member not in ("", self._part)
            and (label := label_words(self._subject.catalogue, member)) not in title.lower()
        ):
            title += f" ({label})"
        return self._subject.plain(title)

    def _errata_of(self, step: Step) -> str:
        return ", ".join(name.rpartition(".")[2] for name in step.errata if name in self._errata)

    def _taken_rows(self, steps: list[Step]) -> list[Row]:
        if self._subject.full:
            return [
                [
                    "",
                    self._title(step),
                    {"maths": self._result(step), "aside": [] if step in self._numbers else self._flags(step)},
                    f"Step {self._numbers[step]}" if step in self._numbers else cited(step.sources) or "Given",
                ]
                for step in steps
            ]
        items: list[Item] = []
        for step in steps:
            text = in_sentence(self._title(step))
            standards = [each for each in step.sources if each["kind"] in ("law", "standard")]
            if step in self._numbers:
                text += f" (step {self._numbers[step]})"
            elif not is_stated(step):
                text += " ‡"
            elif standards and not step.from_part:
                text += f" ({cited(standards[:1])})"
            whole = [atom for piece in self._result(step) for atom in piece]
            items.append({"maths": [[*whole, maths.word(",")]], "text": text})
        return [["", {"items": items, "span": 3}]] if items else []

    def _flags(self, step: Step) -> Maths:
        """Those reasons for a stated value that need no other step."""
        tests = [test for test in step.conditions if test.is_flag or all(each.text for each in test.steps())]
        return self._reasons(Step("", 0, conditions=tests))

    def _step_rows(self, step: Step) -> list[Row]:
        errata = self._errata_of(step)
        cell: Cell = {"maths": self._equation(step), "aside": self._reasons(step)}
        if step.term is not None and step.term.kind == "table":
            read = [[maths.word(f", {step.term.text}")]] if step.term.text.startswith(("between", "inter")) else []
            cell["aside"] = [*self._at(step.term.operands, "from the table at "), *read]
        rail = self._subject.condenser.rails.get(step)
        if rail and rail.solution:
            cell["aside"] = self._at(step.reads, f"{rail.result}, for ")
        sources = step.sources if self._subject.full else published(step.sources)[:1]
        title = self._title(step) + (f" (allows for {errata})" if errata else "")
        return [*self._rail_rows(rail), [str(self._numbers[step]), title, cell, cited(sources)]]

    def _rail_rows(self, rail: RailWorking | None) -> list[Row]:
        if rail is None or (solution := rail.solution) is None:
            return []
        rows: list[Row] = []
        if not self._rail_is_explained:
            self._rail_is_explained = True
            rows.append(["", {"items": _RAIL_EQUATIONS, "span": 3}])
        lists = {"r_0": solution.simple, "theta": solution.turning, "m": solution.moments, "r": solution.reactions}
        items: list[Item] = [
            {"maths": [], "text": f"With {solution.loading}, at posts 0 to {len(solution.simple) - 1}"}
        ]
        for name, numbers in lists.items():
            text = "; ".join(f"{round(float(each), 5) + 0:g}" for each in numbers).replace("-", "−")
            items.append({"maths": [[*maths.symbol(name), maths.word(":")]], "text": text})
        return [*rows, ["", {"items": items, "span": 3}]]


_RAIL_EQUATIONS: list[Item] = [
    {
        "maths": [],
        "text": "The rail is continuous over posts that act as equal springs. A unit load on spans of unit length "
        "gives sagging moments m and reactions r. On simple spans it would give reactions r₀ and end rotations θ",
    },
    {"maths": maths.written("r_i = r_0,i + m_i−1 - 2 m_i + m_i+1"), "text": "is the reaction at post i"},
    {
        "maths": maths.written("( m_i−1 + 4 m_i + m_i+1 ) / 6 + k_flex ( r_i−1 - 2 r_i + r_i+1 ) + theta_i = 0"),
        "text": "holds at each inner post, which checks the solution below",
    },
]
