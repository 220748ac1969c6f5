"""Reads a remark into a line, or holds the line with a problem that quotes the sentence and says why."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from configurator.base.wording import Wording
from configurator.reading.designation import Denial, Designation, DesignationReader
from configurator.reading.designation.facts import NOTE, Fact, FactComparer
from configurator.reading.designation.pieces import shortened
from configurator.reading.draft import Draft
from configurator.reading.free_text.changes import Wish, change_for, wish_in
from configurator.reading.free_text.judging import OBJECTIONS
from configurator.reading.free_text.screening import Passage, Screener
from configurator.reading.line import OTHER_ARTICLE, UNREAD_TEXT, Problem
from configurator.reading.remarks import Remark
from configurator.reading.sentences import OrderText, Reason, Sentence, sentence_key
from configurator.reading.values import as_written, means_nothing

_WORDINGS = {
    "stop": "changed",
    "change": "changed",
    "complaint": "no_order",
    "quantity": "about_quantity",
    "unknown": "not_known_harmless",
}
_MOST_REMEMBERED = 5000


class RemarkReader:
    """Judges remarks, and enters them into lines. What does not depend on the line is remembered."""

    def __init__(self, designations: DesignationReader, input_names: Mapping[str, str]) -> None:
        self._rules = designations.vocabulary.rules
        self._designations = designations
        self._comparer = FactComparer(self._rules)
        self.screener = Screener(designations, input_names)
        self._reading = lru_cache(_MOST_REMEMBERED)(self._read)
        self._wish = lru_cache(_MOST_REMEMBERED)(self._find_wish)

    def judge(self, remark: Remark) -> list[Sentence]:
        """Give each sentence its verdict. One that is read may still contradict a particular line."""
        if remark.reason:
            return [Sentence(remark.text, "doubt", "change")] if remark.text else []
        passages = self.screener.passages(remark.text, remark.title, remark.scope, remark.spot.zone)
        together = self._read_together(passages, None)
        sentences = []
        for passage in passages:
            reading = self._reading(together if together and passage.statement else passage, None)
            reason = self._reason(passage, reading)
            if reason is None and _states(reading) and (passage.is_tentative or remark.scope == "unclear"):
                reason = self._what_it_names(passage, reading)
            if reason:
                is_pointed = passage.is_pointed or self.screener.judge.plainly_matters(passage.text)
                sentences.append(Sentence(passage.text, "doubt", reason, is_pointed))
            else:
                sentences.append(Sentence(passage.text, "read" if _states(reading) else "harmless"))
        return sentences

    def judge_all(self, remarks: Iterable[Remark]) -> list[OrderText]:
        """Give each sentence once. Where it stands in several places, a doubt goes first."""
        texts: dict[str, OrderText] = {}
        for remark in remarks:
            for sentence in self.judge(remark):
                earlier = texts.get(sentence.key)
                if earlier is None or (sentence.reason and not earlier.sentence.reason):
                    texts[sentence.key] = OrderText(sentence, remark)
        return list(texts.values())

    def with_objection(self, designation: Designation, text: str) -> Sequence[Problem]:
        """Give a designation's problems. If its words show it to be no plain order, that is one of them."""
        objection = self.screener.judge.objection(designation.frame) if designation.inputs else None
        if objection is None:
            return designation.problems
        is_held = designation.has(UNREAD_TEXT)
        if is_held and objection != "complaint":
            return designation.problems
        rule = "withheld-line" if objection in OBJECTIONS and not is_held else UNREAD_TEXT
        others = [problem for problem in designation.problems if problem.rule != UNREAD_TEXT]
        return [_problem(rule, _WORDINGS[objection], Wording("core.designation"), text), *others]

    def enter(self, remark: Remark, draft: Draft, *, has_designation: bool) -> list[tuple[Denial, Wording]]:
        """Enter a remark, and give what it denies, which can be judged only once the whole line is read."""
        if remark.reason:
            if sentence_key(remark.text) not in remark.dismissed:
                details = {"place": remark.place, "text": as_written(remark.text), **remark.reason.details}
                draft.problems.append(Problem("withheld-line", (), remark.reason.key, details))
            return []
        passages = []
        for passage in self.screener.passages(remark.text, remark.title, remark.scope, remark.spot.zone):
            if not passage.is_harmless and sentence_key(passage.text) not in remark.dismissed:
                passages.append(passage)
        anchor = draft.entries.get(self._rules.reading.anchor or "")
        if together := self._read_together(passages, anchor):
            passages = [together, *(passage for passage in passages if not passage.statement)]
        denials = []
        for passage in passages:
            reading = self._reading(passage, anchor)
            problem = self._other_article(passage, remark, has_designation) if reading.problems else None
            if problem:
                draft.problems.append(problem)
            elif self._enter_passage(passage, reading, remark, draft):
                denials += [(denial, remark.place) for denial in reading.denied]
        return denials

    def _enter_passage(self, passage: Passage, reading: Designation, remark: Remark, draft: Draft) -> bool:
        """Read one sentence into the line or hold the line, and tell whether it was read in."""
        reason = self._reason(passage, reading)
        is_unclear = remark.scope == "unclear" or passage.is_tentative
        if offer := self._offer(passage, reason, remark, draft):
            draft.problems.append(offer)
        elif reason in OBJECTIONS or (reason and not reading.problems):
            draft.problems.append(_doubt(passage, remark, reason))
        elif is_unclear:
            self._hold_if_it_would_change(reading, passage, remark, draft)
        else:
            self._enter_inputs(reading.inputs, passage, remark, draft)
            if reading.quantity and not reading.problems and (remark.scope == "line" or not reading.inputs):
                draft.enter_quantity(reading.quantity)
            draft.problems += _placed(reading.problems, passage, remark, reason)
            return True
        return False

    def _read(self, passage: Passage, anchor: object) -> Designation:
        if passage.cell:
            return Designation(dict([passage.cell]), [])
        if not passage.statement:
            return Designation({}, [])
        return self._designations.read_in_full(passage.statement, self._known(anchor), is_remark=True)

    def _find_wish(self, text: str, anchor: object) -> Wish:
        return wish_in(text, self._designations, self._known(anchor))

    def _known(self, anchor: object) -> dict[str, object]:
        name = self._rules.reading.anchor
        return {name: anchor} if name and anchor else {}

    def _read_together(self, passages: Sequence[Passage], anchor: object) -> Passage | None:
        """Join the statements of several sentences, if they are understood so: "Lid: cork. 3 mm thick." """
        stating = [passage for passage in passages if passage.statement]
        if len(stating) < 2:
            return None
        text = " ".join(passage.text for passage in stating)
        statement = "; ".join(passage.statement for passage in stating)
        together = Passage(text, statement, is_tentative=stating[0].is_tentative)
        if self._reason(together, self._reading(together, anchor)):
            return None
        for passage in stating:
            reading = self._reading(passage, anchor)
            if not reading.problems and self._reason(passage, reading):
                return None
        return together

    def _reason(self, passage: Passage, reading: Designation) -> Reason | None:
        """Give the reason why a sentence is in doubt after its reading, whatever line it is about."""
        if reading.is_in_doubt:
            return passage.doubt if passage.doubt in OBJECTIONS else self._what_it_names(passage, reading)
        if not _states(reading):
            return passage.doubt
        return self.screener.judge.objection(reading.frame)

    def _what_it_names(self, passage: Passage, reading: Designation) -> Reason:
        if passage.doubt == "quantity" and not reading.inputs:
            return "quantity"
        is_size = not reading.inputs.keys().isdisjoint(self._rules.required_inputs)
        return "size" if is_size or passage.has_measure else "product"

    def _offer(self, passage: Passage, reason: Reason | None, remark: Remark, draft: Draft) -> Problem | None:
        """Ask whether to make the change that a sentence about this line asks for, if it can be told."""
        asks_change = reason == "change" or (passage.names_position and reason not in OBJECTIONS)
        if not (reason and asks_change and passage.statement and remark.scope == "line"):
            return None
        wish = self._wish(passage.text, draft.entries.get(self._rules.reading.anchor or ""))
        line = {name: draft.get(name) for name in (*self._rules.required_inputs, *wish.inputs)}
        if not (change := change_for(wish, line, self._rules)):
            return None
        details = {"place": remark.place, "text": shortened(passage.text), "change": change}
        key = sentence_key(passage.text)
        return Problem("withheld-line", tuple(change), "remarks.asks_change", details, [change], key)

    def _other_article(self, passage: Passage, remark: Remark, has_designation: bool) -> Problem | None:
        """Find that a remark names another article, if its column is for that, or nothing else does."""
        is_for_articles = self.screener.title(remark.title).names_article
        if not passage.may_name_article or (has_designation and not is_for_articles):
            return None
        is_mention = not remark.title or passage.statement[0].islower()
        problems = () if is_mention else self._designations.read(passage.statement, {}).problems
        return next((problem for problem in problems if problem.rule == OTHER_ARTICLE), None)

    def _hold_if_it_would_change(
        self, reading: Designation, passage: Passage, remark: Remark, draft: Draft
    ) -> None:
        """Hold the line for a sentence that may not be about it, unless the line bears it out already."""
        is_borne_out = bool(reading.inputs) or reading.quantity in (None, draft.quantity)
        for name, value in reading.inputs.items():
            actual = draft.get(name)
            is_borne_out &= actual is not None and self._together(name, actual, value) == actual
        if readings := self._rival_readings(reading, remark, draft):
            draft.problems.append(_conflict(passage, remark, readings))
        elif not is_borne_out or not all(self._is_met(denial, draft) for denial in reading.denied):
            draft.problems.append(_about(passage, remark, UNREAD_TEXT, "unclear"))
        else:
            draft.problems += _placed(reading.problems, passage, remark, passage.doubt)

    def _rival_readings(self, reading: Designation, remark: Remark, draft: Draft) -> list[dict[str, object]]:
        """Give both sizes, if a remark of this line is a whole designation of another size."""
        required = self._rules.required_inputs
        if remark.scope != "line" or None in map(reading.inputs.get, required):
            return []
        differing = [name for name in required if draft.get(name) not in (None, reading.inputs[name])]
        own = {name: draft.get(name) for name in differing}
        return [own, {name: reading.inputs[name] for name in differing}] if differing else []

    def _enter_inputs(
        self, inputs: Mapping[str, object], passage: Passage, remark: Remark, draft: Draft
    ) -> None:
        """Enter what a sentence states, with a note that says so, unless the line says otherwise."""
        added: dict[str, object] = {}
        for name, value in inputs.items():
            earlier = draft.entries.get(name)
            if value is None or (earlier is None and name in draft.entries):
                continue
            together = self._together(name, earlier, value)
            if together is None:
                draft.problems.append(_conflict(passage, remark, [{name: earlier}, {name: value}]))
                draft.entries[name] = None
            elif together != earlier:
                if together != draft.get(name):  # to repeat a default needs no note
                    added[name] = together
                draft.entries.pop(name, None)
                draft.enter(name, together)
        if added:
            details = {"place": remark.place, "change": added}
            draft.problems.append(Problem("remark-read", tuple(added), "remarks.read", details))

    def _together(self, name: str, earlier: object, value: object) -> object:
        """Give the value that both statements make, or None if they contradict each other."""
        if earlier is None or value is None:
            return value
        values, disputed = self._comparer.settle([Fact(name, earlier), Fact(name, value)], may_combine=True)
        is_guess = not isinstance(value, tuple | float) and values[name] != earlier
        return None if disputed or is_guess else values[name]

    def check_denial(self, denial: Denial, place: Wording, draft: Draft) -> None:
        """Hold a line that has, or may have, what its own words rule out."""
        if self._is_met(denial, draft):
            return
        name, stated = denial.input, draft.entries.get(denial.input)
        if stated is None:
            draft.problems.append(_problem(UNREAD_TEXT, "unread", place, denial.text))
            return
        # That the denial is right is an answer too, if leaving the input out would meet it.
        answers = [{name: draft.entries.pop(name)}]
        if self._is_met(denial, draft):
            answers.append({name: draft.get(name)})
        draft.entries[name] = stated
        problem = _problem("conflicting-input", "denied", place, denial.text, answers[:1])
        draft.problems.append(problem._replace(answers=answers))

    def _is_met(self, denial: Denial, draft: Draft) -> bool:
        """Tell whether the line is known not to have what is denied."""
        name, actual = denial.input, draft.get(denial.input)
        if actual is None:
            return name in self._rules.reading.extras and name not in draft.entries
        if denial.value is None:
            return actual is False or (isinstance(actual, str) and bool(means_nothing(actual)))
        if isinstance(actual, tuple) and isinstance(denial.value, tuple):
            return not {*actual} & {*denial.value}
        return self._together(name, actual, denial.value) != actual


def _states(reading: Designation) -> bool:
    return bool(reading.inputs or reading.denied or reading.quantity)


def _placed(
    problems: Sequence[Problem], passage: Passage, remark: Remark, reason: Reason | None
) -> list[Problem]:
    """Word the problems of a sentence's reading for a remark, each quoting the whole sentence."""
    placed = []
    for problem in problems:
        if readings := problem.details.get("readings"):
            details = {"place": remark.place, "text": shortened(passage.text), "readings": readings}
            problem = Problem(problem.rule, problem.inputs, "remarks.conflict", details)
        elif problem.rule != NOTE:
            problem = _doubt(passage, remark, reason or "product")
        if problem not in placed:
            placed.append(problem)
    return placed


def _doubt(passage: Passage, remark: Remark, reason: Reason) -> Problem:
    """Word a doubt. A line that is itself withdrawn is a question; any other doubt is a review."""
    rule = "withheld-line" if reason == "stop" and remark.scope == "line" else UNREAD_TEXT
    return _about(passage, remark, rule, _WORDINGS.get(reason, "unread"))


def _about(passage: Passage, remark: Remark, rule: str, key: str) -> Problem:
    details = {"place": remark.place, "text": shortened(passage.text)}
    sentence = sentence_key(passage.text)
    return Problem(rule, (), f"remarks.{key}", details, (), sentence, is_shared=remark.scope != "line")


def _conflict(passage: Passage, remark: Remark, readings: list[dict[str, object]]) -> Problem:
    return _problem("conflicting-input", "conflict", remark.place, passage.text, readings)


def _problem(
    rule: str, key: str, place: Wording, text: str, readings: list[dict[str, object]] | None = None
) -> Problem:
    details = {"place": place, "text": shortened(text)}
    if not readings:
        return Problem(rule, (), f"remarks.{key}", details)
    return Problem(rule, tuple(readings[0]), f"remarks.{key}", {**details, "readings": readings})
