"""What `Configurator.size` and `Configurator.identify` return."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, overload

from configurator.advice.sizing import Remarks, Sized, Sizer
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.engine import Outcome, Verdict
from configurator.errors import ConfiguratorError
from configurator.reading.line import Problem
from configurator.results.finding import Finding
from configurator.results.result import Result
from configurator.text.numbers import for_json

_REMARK_RULES = {"question": "missing-input", "note": "sizing-note"}


class Unrated(NamedTuple):
    """A choice that cannot be sized from the catalogue, and the inputs that would let it be."""

    choice: str | None
    needs: tuple[str, ...]


class Sizing(Sequence[Result]):
    """The products that fit an application: a sequence of results, best first."""

    no_answer = "not-sized"
    """The key of the headline while a question is open."""

    def __init__(self, asked: Result) -> None:
        """`asked` is the check of the application as it stands."""
        application, problems = asked._outcome, asked._problems
        renderer, advisor = asked._renderer, asked._advisor
        self._asked = asked
        self._given = application.entries
        self._problems = problems
        self._renderer = renderer
        self._advisor = advisor
        if not self._sizer.steps:
            section = self._sizer.section_name
            raise ConfiguratorError(
                f"The rules of '{renderer.rules.name}' have no '{section}' section with steps."
            )
        self.each = self._sizer.each
        """The choice input that has a candidate for each of its choices."""
        self.candidates: tuple[Result, ...] = ()
        self.unrated: tuple[Unrated, ...] = ()
        """Choices that nothing speaks against, but whose figures the catalogue lacks."""
        self.rejected: tuple[Result, ...] = ()
        """For each other choice, the attempt that came nearest; the nearest of all is first."""
        remarks = self._remarks(self._sizer.remarks, "remarks", application)
        self.findings = [Finding(item, application, renderer) for item in (*problems, *remarks)]
        """Questions and notes on the application itself. While there is a question, nothing is sized."""
        if self._has_questions:
            self._ask(application)
        else:
            self._take(self._sizer.size(application), application)
        if self._has_questions:
            self.findings = [item for item in self.findings if item.rule != "sizing-note"]

    @property
    def _sizer(self) -> Sizer:
        return self._advisor.sizer

    def _remarks(self, remarks: Remarks, key: str, application: Outcome) -> list[Problem]:
        """Word those of a list of remarks that apply. `key` names that list in its section."""
        languages = {DEFAULT_LANGUAGE, *self._renderer.rules.product.languages}
        problems = []
        for position, remark in remarks.applying(application).items():
            steps = (self._sizer.section_name, key, position, "message")
            words = {
                lang: self._renderer.sentence(remark.message, steps, application, lang) for lang in languages
            }
            problems.append(Problem(_REMARK_RULES[remark.severity], (*remark.about,), words))
        return problems

    @property
    def is_undecided(self) -> bool:
        """Whether there are candidates, and a question that has to choose among them."""
        return bool(self.candidates) and self._has_questions

    @property
    def _has_questions(self) -> bool:
        return any(finding.severity == "question" for finding in self.findings)

    def _ask(self, outcome: Outcome) -> None:
        asked = {name for item in self.findings if item.severity == "question" for name in item.inputs}
        names = [name for name in self._sizer.unanswered(outcome) if name not in asked]
        self.findings += [
            finding
            for finding in self._result(outcome).findings
            if finding.rule == "missing-input" and finding.inputs[0] in names
        ]

    def _take(self, sized: Sized, application: Outcome) -> None:
        if sized.misses and not (sized.fitting or sized.unrated):
            self._ask(sized.misses[0])
            if self._has_questions:
                return
        each = self._sizer.each
        self.candidates = tuple(map(self._result, sized.fitting))
        self.unrated = tuple(
            Unrated(item.get(each) if each else None, needs) for item, needs in sized.unrated
        )
        notes = [Problem("sizing-note", (), "advice.cut-short")] if sized.cut_short else []
        for miss in sized.misses:
            wanted = self._sizer.unanswered(miss) if miss.verdict is Verdict.INCOMPLETE else []
            if each and wanted:
                details = {"readings": [{each: miss.get(each)}], "input": wanted[0]}
                notes.append(Problem("sizing-note", tuple(wanted), "advice.left-out", details))
            else:
                self.rejected += (self._result(miss),)
        self.findings += [Finding(note, application, self._renderer) for note in notes]

    def _result(self, outcome: Outcome) -> Result:
        return self._asked._with(outcome, self._problems, self._renderer)

    @property
    def nearest_miss(self) -> Result | None:
        """If nothing fits, the attempt that came nearest. Its findings say what blocks it."""
        return self.rejected[0] if self.rejected and not self.candidates else None

    @property
    def verdict(self) -> Verdict:
        """That of the best candidate, else of the nearest miss; `incomplete` if there is neither."""
        if self.is_undecided:
            return Verdict.INCOMPLETE
        return next((result.verdict for result in (*self.candidates, *self.rejected)), Verdict.INCOMPLETE)

    @property
    def columns(self) -> list[str]:
        """The inputs and values to compare the candidates by."""
        shown = self._sizer.section.show
        return [name for name in shown if any(result._known([name]) for result in self.candidates)]

    def proposed(self, result: Result) -> dict[str, Any]:
        """The inputs that sizing chose or adjusted for one of its results."""
        entered = result._known(filter(result._outcome.entries.__contains__, self._renderer.rules.inputs))
        return {name: value for name, value in entered.items() if value != for_json(self._given.get(name))}

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        lang = self._renderer.require_language(lang)
        each, miss = self._sizer.each, self.nearest_miss
        return {
            "candidates": [self._described(result, lang) for result in self.candidates],
            "verdict": self.verdict.value,
            "findings": [finding.to_dict(lang) for finding in self.findings],
            "each": each,
            "columns": self.columns,
            "unrated": [{"choice": choice, "needs": list(needs)} for choice, needs in self.unrated],
            "rejected": [
                {"choice": result._outcome.get(each) if each else None, "rules": blocking_rules(result)}
                for result in self.rejected
            ],
            "nearest_miss": self._described(miss, lang) if miss else None,
            "rules_version": self._renderer.rules.version,
        }

    def _described(self, result: Result, lang: str | None) -> dict[str, Any]:
        return {**result.to_dict(lang), "proposed": self.proposed(result)}

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | Sequence[Result]:
        return self.candidates[index]

    def __iter__(self) -> Iterator[Result]:
        return iter(self.candidates)

    def __len__(self) -> int:
        return len(self.candidates)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.verdict}, {len(self)} candidates>"


def blocking_rules(result: Result) -> list[str]:
    """The rules behind the findings of the worst severity."""
    findings = result.findings
    return list(dict.fromkeys(item.rule for item in findings if item.severity == findings[0].severity))


class Identification(Sizing):
    """The products that a measured part may be, likeliest first. Unless there is just one, it asks on."""

    no_answer = "not-identified"

    @property
    def _sizer(self) -> Sizer:
        return self._advisor.identifier

    def _take(self, sized: Sized, application: Outcome) -> None:
        super()._take(sized, application)
        if self._has_questions:
            return
        if len(sized.fitting) > 1:
            question = self._which_of(sized.fitting, application)
            self.findings.append(Finding(question, application, self._renderer))
        elif not (self.candidates or self.rejected):
            remarks = self._remarks(self._advisor.identifier.if_none, "if_none", application)
            self.findings += [Finding(remark, application, self._renderer) for remark in remarks]

    def _which_of(self, candidates: list[Outcome], measured: Outcome) -> Problem:
        each = self._sizer.each or ""
        readings = [{each: candidate.get(each)} for candidate in candidates]
        measurement = self._advisor.identifier.what_to_measure(measured, candidates)
        if measurement is None:
            return Problem("missing-input", (each,), "advice.not-told-apart", {"readings": readings})
        name = measurement.input
        for reading, expected in zip(readings, measurement.expected, strict=True):
            if expected is not None:
                reading[name] = for_json(expected)
        return Problem("missing-input", (name,), "advice.tell-apart", {"input": name, "readings": readings})
