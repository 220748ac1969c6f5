"""Reads a remark into a line, or holds the line with a problem that names the remark's place."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from configurator.base.wording import Wording
from configurator.reading.designation import DesignationReader
from configurator.reading.designation.facts import Fact, FactComparer
from configurator.reading.designation.result import Denial, Designation
from configurator.reading.draft import Draft
from configurator.reading.free_text.screening import Passage, Screener
from configurator.reading.problems import OTHER_ARTICLE, Problem
from configurator.reading.remarks import Remark
from configurator.reading.values import as_written, means_nothing
from configurator.ruleset import RuleSet

_LONGEST_QUOTATION = 200


class RemarkReader:
    def __init__(
        self, rules: RuleSet, designations: DesignationReader, input_names: Callable[[], dict[str, str]]
    ) -> None:
        self._rules = rules
        self._designations = designations
        self._comparer = FactComparer(rules)
        self.screener = Screener(rules, designations.vocabulary, input_names)
        self._reading = lru_cache(maxsize=5000)(self._read)

    def enter(self, remark: Remark, draft: Draft, *, has_designation: bool) -> list[tuple[Denial, Wording]]:
        """Gives what the remark denies, which can be judged only once the whole line is read."""
        if remark.reason:
            details = {"place": remark.place, "text": as_written(remark.text), **remark.reason.details}
            draft.problems.append(Problem("withheld-line", (), remark.reason.key, details))
            return []
        passage = self.screener.passage(remark.text, remark.title, remark.scope)
        if not passage.text:
            return []
        if passage.withdraws:
            draft.problems.append(_problem("withheld-line", "changed", remark.place, passage.text))
            return []
        anchor = self._rules.reading.anchor
        if passage.cell:
            reading = Designation(dict([passage.cell]), [])
        else:
            reading = self._reading(passage.text, draft.entries.get(anchor) if anchor else None)
        if reading.problems and (problem := self._other_article(passage, remark, has_designation)):
            draft.problems.append(problem)
        elif remark.scope == "unclear" or passage.is_tentative:
            self._hold_if_it_would_change(reading, passage, remark, draft)
        else:
            self._enter_inputs(reading.inputs, passage, remark, draft)
            draft.problems += (_placed(problem, passage, remark) for problem in reading.problems)
            return [(denial, remark.place) for denial in reading.denied]
        return []

    def _read(self, text: str, anchor: object) -> Designation:
        name = self._rules.reading.anchor
        return self._designations.read_in_full(
            text, {name: anchor} if name and anchor else {}, is_remark=True
        )

    def _other_article(self, passage: Passage, remark: Remark, has_designation: bool) -> Problem | None:
        """A remark says what the article is if its column is for that, or if nothing else does."""
        if not passage.may_name_article or (
            has_designation and not self.screener.names_articles(remark.title)
        ):
            return None
        is_mention = not remark.title or passage.text[0].islower()
        problems = () if is_mention else self._designations.read(passage.text, {}).problems
        return next((problem for problem in problems if problem.rule == OTHER_ARTICLE), None)

    def _hold_if_it_would_change(
        self, reading: Designation, passage: Passage, remark: Remark, draft: Draft
    ) -> None:
        is_borne_out = all(
            self._together(name, draft.get(name), value) == draft.get(name) is not None
            for name, value in reading.inputs.items()
        )
        if readings := self._rival_readings(reading, remark, draft):
            problem = _problem("conflicting-input", "conflict", remark.place, passage.text, readings)
            draft.problems.append(problem)
        elif not is_borne_out or not all(self._is_met(denial, draft) for denial in reading.denied):
            draft.problems.append(_problem("unread-text", "unclear", remark.place, passage.text))
        else:
            draft.problems += (_placed(problem, passage, remark) for problem in reading.problems)

    def _rival_readings(self, reading: Designation, remark: Remark, draft: Draft) -> list[dict[str, object]]:
        """Both sizes, if a remark of this line is a whole designation of another size than the line's."""
        required = self._rules.required_inputs
        if remark.scope != "line" or any(reading.inputs.get(name) is None for name in required):
            return []
        differing = [name for name in required if draft.get(name) not in (None, reading.inputs[name])]
        sides = (draft.get, reading.inputs.get)
        return [{name: get(name) for name in differing} for get in sides] if differing else []

    def _enter_inputs(
        self, inputs: Mapping[str, object], passage: Passage, remark: Remark, draft: Draft
    ) -> None:
        added: dict[str, object] = {}
        for name, value in inputs.items():
            earlier = draft.entries.get(name)
            if value is None or (earlier is None and name in draft.entries):
                continue
            together = self._together(name, earlier, value)
            if together is None:
                readings = [{name: earlier}, {name: value}]
                draft.problems.append(
                    _problem("conflicting-input", "conflict", remark.place, passage.text, readings)
                )
                draft.entries[name] = None
            elif together != earlier:
                added |= {} if together == draft.get(name) else {name: together}
                draft.entries.pop(name, None)
                draft.enter(name, together)
        if added:
            details = {"place": remark.place, "change": added}
            draft.problems.append(Problem("remark-read", tuple(added), "remarks.read", details))

    def _together(self, name: str, earlier: object, value: object) -> object:
        """The value that both statements make, or None if they contradict each other."""
        if earlier is None or value is None:
            return value
        values, disputed = self._comparer.settle([Fact(name, earlier), Fact(name, value)], may_combine=True)
        is_guess = not isinstance(value, tuple) and values[name] != earlier and not isinstance(value, float)
        return None if disputed or is_guess else values[name]

    def check_denial(self, denial: Denial, place: Wording, draft: Draft) -> None:
        if self._is_met(denial, draft):
            return
        if (stated := draft.entries.get(denial.input)) is not None:
            readings = [{denial.input: stated}]
            problem = _problem("conflicting-input", "denied", place, denial.text, readings)
            answers = readings + self._answer_without(denial, draft)
            draft.problems.append(problem._replace(answers=answers))
        else:
            draft.problems.append(_problem("unread-text", "unread", place, denial.text))

    def _answer_without(self, denial: Denial, draft: Draft) -> list[dict[str, object]]:
        """Give the answer that the denial is right, if leaving the input out would meet it."""
        stated = draft.entries.pop(denial.input)
        answers = [{denial.input: draft.get(denial.input)}] if self._is_met(denial, draft) else []
        draft.entries[denial.input] = stated
        return answers

    def _is_met(self, denial: Denial, draft: Draft) -> bool:
        """Whether the line is known not to have what is denied."""
        name, actual = denial.input, draft.get(denial.input)
        if actual is None:
            return name in self._rules.reading.extras and name not in draft.entries
        if denial.value is None:
            return actual is False or (isinstance(actual, str) and bool(means_nothing(actual)))
        if isinstance(actual, tuple) and isinstance(denial.value, tuple):
            return not {*actual} & {*denial.value}
        return self._together(name, actual, denial.value) != actual


def _placed(problem: Problem, passage: Passage, remark: Remark) -> Problem:
    """A problem of the passage's reading, worded for a remark."""
    if readings := problem.details.get("readings"):
        details = {"place": remark.place, "text": _shortened(passage.text), "readings": readings}
        return Problem(problem.rule, problem.inputs, "remarks.conflict", details)
    if problem.rule == "designation-note":
        return problem
    text = str(problem.details.get("text", passage.text)) if len(passage.text) > 60 else passage.text
    return _problem("unread-text", "unread", remark.place, text)


def _problem(
    rule: str, key: str, place: Wording, text: str, readings: list[dict[str, object]] | None = None
) -> Problem:
    details = {"place": place, "text": _shortened(text)} | ({"readings": readings} if readings else {})
    return Problem(rule, tuple(readings[0]) if readings else (), f"remarks.{key}", details)


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTATION else f"{text[:_LONGEST_QUOTATION]}…"
