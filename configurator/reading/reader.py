"""Turns a line as the user gave it into the entries that the engine takes."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from configurator.base.spots import Zone
from configurator.base.suggest import did_you_mean
from configurator.base.wording import Wording
from configurator.errors import UnknownInputError
from configurator.expressions.items import item_of
from configurator.reading.articles import UNKNOWN_ARTICLE, Article, Articles
from configurator.reading.draft import Draft
from configurator.reading.impossible_cells import ImpossibleCells
from configurator.reading.items import cells_of, count_items, items_in
from configurator.reading.line import OTHER_ARTICLE, UNREAD_TEXT, Entries, Line, Problem, ReadLine
from configurator.reading.remarks import ARTICLE, QUANTITY, REMARKS, Remark, Scope, SplitText, as_remarks
from configurator.reading.spelling import by_spelling, fold
from configurator.reading.values import CellError, CellReader, InUnit, Unreadable, as_written, read_quantity
from configurator.ruleset import DESIGNATION, Report, RuleSet

if TYPE_CHECKING:
    from configurator.reading.designation import Denial, Designation, DesignationReader
    from configurator.reading.free_text.entering import RemarkReader
    from configurator.reading.sentences import OrderText, Sentence

_LIKE_A_NUMBER = re.compile(r"(?=.*\d{3})[\w./-]{5,40}")


class Reader:
    """Reads the lines of one product. What reads words is loaded only when a line first has some."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self.articles = Articles(rules)
        self._has_articles = bool(self.articles)
        self.cells = {name: CellReader(rules, name) for name in rules.inputs}
        self._positions = {name: position for position, name in enumerate(rules.inputs)}
        self._item_fields = frozenset(filter(item_of, rules.inputs))
        plain_inputs = rules.inputs.keys() - self._item_fields
        self._shortcuts = {name: self.cells[name].shortcut() for name in plain_inputs}

    def read(self, line: Line, decimal: str | None = None) -> ReadLine:
        """Read a line. `decimal` is the mark that its writer is known to use."""
        if isinstance(line, str):
            line = {DESIGNATION: line}
        entries: Entries = {}
        others = {}
        shortcuts = self._shortcuts
        for key, raw in line.items():
            try:
                value = shortcuts[key](raw) if key in shortcuts else None
            except TypeError:  # a list cannot be looked up
                value = None
            if value is not None:
                entries[key] = value
            elif key not in shortcuts or (raw is not None and raw != ""):
                others[key] = raw
        if not others:
            return ReadLine(entries, [])
        draft = Draft(self._rules, self.cells, entries)
        self._read_in_full(others, decimal, draft)
        if self._rules.impossible_cells:
            draft.problems += self._impossible_cells.problems(line, decimal, draft.entries)
        return ReadLine(draft.entries, draft.problems, draft.quantity, draft.article)

    def split(self, text: str, place: Wording | None = None) -> SplitText:
        """Cut a free text into designations, and remarks to give to each of them."""
        from configurator.reading.free_text.splitting import TextSplitter

        return TextSplitter(self._remarks.screener).split(text, place or Wording("remarks.in_text"))

    def is_harmless(self, text: str, title: str = "", scope: Scope = "line", zone: Zone = "remark") -> bool:
        """Tell whether the text, as a remark, would neither change nor hold any line."""
        return self._remarks.screener.is_harmless(text, title, scope, zone)

    def passes(self, remark: Remark) -> bool:
        """Tell whether a remark would neither change nor hold any line."""
        text, title, zone = remark.text, remark.title, remark.spot.zone
        return not remark.reason and self.is_harmless(text, title, remark.scope, zone)

    def speaks_of_law(self, text: str) -> bool:
        """Tell whether a text has a word of small print, as the heading of a page of terms does."""
        return "legal" in self._remarks.screener.weigh(text).whole.kinds

    def judge(self, remark: Remark) -> list["Sentence"]:
        """Give each sentence of a remark its verdict, whatever line it is about and whatever is dismissed."""
        return self._remarks.judge(remark)

    def judge_all(self, remarks: Iterable[Remark]) -> list["OrderText"]:
        """Give each sentence of an order's remarks once, with its verdict and the remark that it is in."""
        return self._remarks.judge_all(remarks)

    def _read_in_full(self, others: dict[str, object], decimal: str | None, draft: Draft) -> None:
        """Enter the cells first, since a designation is read knowing them, and the remarks last."""
        texts = [others.pop(DESIGNATION)] if DESIGNATION in others else []
        remarks = self._enter_cells(others, decimal, draft, texts) if others else []
        denials: list[tuple[Denial, Wording]] = []
        foreign_words, has_designation = "", False
        for raw in texts:
            if text := self._text_of(raw, draft):
                designation = self._enter_designation(text, draft)
                foreign_words, has_designation = foreign_words or designation.foreign_words, True
                for denial in designation.denied:
                    denials.append((denial, Wording("core.designation")))
        if self._has_articles:
            foreign_words = self._settle_article(texts, draft) or foreign_words
        for remark in remarks:
            denials += self._remarks.enter(remark, draft, has_designation=has_designation)
        for denial, place in denials:
            self._remarks.check_denial(denial, place, draft)
        if not self._item_fields.isdisjoint(draft.entries):
            count_items(draft)
        if draft.problems or foreign_words:
            self._settle_other_article(foreign_words, draft)

    def _enter_cells(
        self, others: Mapping[str, object], decimal: str | None, draft: Draft, texts: list[object]
    ) -> list[Remark]:
        """Enter the cells and give the remarks. Designations under another name are added to `texts`."""
        cells: list[tuple[str, object]] = []
        remarks: list[Remark] = []
        for key, raw in self.with_items_as_cells(others).items():
            name = key if key in self._fields else self.require_input(key)
            if name == DESIGNATION:
                texts.append(raw)
            elif name not in self._fields:
                cells.append((name, raw))
            elif name == REMARKS:
                remarks = as_remarks(raw)
            elif name == ARTICLE:
                draft.article = None if raw is None else as_written(raw) or None
            else:
                _enter_quantity(raw, decimal, draft)
        # Findings come in one order however the columns stand.
        for name, raw in sorted(cells, key=lambda cell: self._positions[cell[0]]):
            if not self._enter_in_words(name, raw, draft):
                draft.enter(name, raw, decimal)
        return remarks

    def _enter_in_words(self, name: str, raw: object, draft: Draft) -> bool:
        """Enter a cell that is no choice's name as a designation would read it. False if that fails."""
        if name not in self._rules.reading.choices or not isinstance(raw, str):
            return False
        if not self.cells[name].is_unknown_choice(raw):
            return False
        required = self._rules.required_inputs
        known = {key: entry for key, entry in draft.entries.items() if key not in required}
        read = self.designations.read(raw, known)
        is_understood = all(problem.rule == "ambiguous-designation" for problem in read.problems)
        says_more = read.quantity or read.denied or not read.inputs.keys().isdisjoint(required)
        if name not in read.inputs or says_more or not is_understood:
            return False
        draft.problems += read.problems
        self._enter_stated(read.inputs, draft)
        return True

    def with_items_as_cells(self, others: Mapping[str, object]) -> Mapping[str, object]:
        """Spread out lists of items. A field under its full name replaces the list's, as a fix does."""
        spread: dict[str, object] = {}
        for key, raw in others.items():
            if key in self._rules.repeats and (items := items_in(raw)) is not None:
                spread = cells_of(key, items, self._rules.inputs[key].at_most) | spread
            else:
                spread[key] = raw
        return spread

    def _text_of(self, raw: object, draft: Draft) -> str:
        """Give the text in a designation's cell. A cell with something else in it gets a problem."""
        if isinstance(raw, str):
            return "" if raw.isspace() else raw
        if isinstance(raw, InUnit):
            return self._text_of(raw.raw, draft)
        if isinstance(raw, int | float) and self.articles and as_written(raw).isdecimal():
            return as_written(raw)
        if isinstance(raw, Unreadable):
            draft.problems.append(Problem("unreadable-input", (), raw.wording, raw.details))
            # The required inputs may well be in what could not be read; calling them missing would mislead.
            draft.entries = dict.fromkeys(self._rules.required_inputs) | draft.entries
        elif raw is not None:
            details = {"text": as_written(raw)}
            draft.problems.append(Problem("unreadable-input", (), "core.no-designation", details))
        return ""

    def _enter_designation(self, text: str, draft: Draft) -> "Designation":
        if self._has_articles:
            articles, text = self.articles.take_from(text)
            for article in articles:
                self._enter_article(article, draft)
        read = self.designations.read(text, draft.entries)
        draft.problems += self._remarks.with_objection(read, text) if read.frame else read.problems
        self._enter_stated(read.inputs, draft)
        if read.quantity:
            draft.enter_quantity(read.quantity)
        if read.article_span and not draft.article:
            draft.article = text[read.article_span]
        return read

    def _enter_stated(self, inputs: Mapping[str, object], draft: Draft) -> None:
        entries, shortcuts = draft.entries, self._shortcuts
        for name, value in inputs.items():
            if value is None:
                entries.setdefault(name, None)
            elif name in shortcuts and name not in entries and (entry := shortcuts[name](value)) is not None:
                entries[name] = entry
            else:
                draft.enter(name, value)

    def _enter_article(self, article: Article, draft: Draft) -> None:
        draft.article = draft.article or article.number
        for name, cell in article.inputs.items():
            draft.enter(name, cell, ".")

    def _settle_article(self, texts: list[object], draft: Draft) -> str:
        """Enter the line's article, or say that it is unknown if the line has nothing else to go by.

        For an article that is something else than this product, this gives its designation.
        """
        if draft.article and (article := self.articles.find(draft.article)):
            self._enter_article(article, draft)
            return "" if article.inputs else article.designation
        written = " ".join(as_written(text) for text in texts if isinstance(text, str | int | float)).strip()
        number = draft.article or (written if _LIKE_A_NUMBER.fullmatch(written) else None)
        is_other = any(problem.rule == OTHER_ARTICLE for problem in draft.problems)
        is_all = not written or (number or "") in written
        # A description that gives a size is a start, and the customer is asked for the rest.
        telling = self._telling_inputs if is_all else self._rules.required_inputs
        if number and not is_other and draft.entries.keys().isdisjoint(telling):
            draft.article = number
            if is_all:
                draft.problems = [problem for problem in draft.problems if problem.rule != UNREAD_TEXT]
            draft.problems.append(Problem(UNKNOWN_ARTICLE, (), "prices.unknown_article", {"text": number}))
        return ""

    @property
    def _telling_inputs(self) -> Sequence[str]:
        """The inputs of which a line about this product gives at least one."""
        anchor = self._rules.reading.anchor
        return [anchor] if anchor else self._rules.required_inputs

    def _settle_other_article(self, words: str, draft: Draft) -> None:
        """A line about another article gets that one question, whatever else it says."""
        if words and draft.entries.keys().isdisjoint(self._telling_inputs):
            details = {"word": words}
            draft.problems.append(Problem(OTHER_ARTICLE, (DESIGNATION,), "designation.foreign", details))
        for problem in draft.problems:
            if problem.rule == OTHER_ARTICLE:
                # The rules get nothing to check, and nothing to miss.
                draft.entries, draft.problems = dict.fromkeys(self._rules.required_inputs), [problem]
                return

    @cached_property
    def designations(self) -> "DesignationReader":
        from configurator.reading.designation import DesignationReader

        if not self._rules.content.codes:
            return DesignationReader(self._rules)
        from configurator.reading.codes.reader import CodeReader

        return CodeReader(self._rules)

    @cached_property
    def _impossible_cells(self) -> ImpossibleCells:
        return ImpossibleCells(self._rules, lambda rules: Reader(rules).read)

    @cached_property
    def _remarks(self) -> "RemarkReader":
        from configurator.reading.free_text.entering import RemarkReader

        return RemarkReader(self.designations, self.known_names)

    @cached_property
    def _fields(self) -> frozenset[str]:
        """The keys of a line that are no inputs. A rule set's own input of such a name goes first."""
        return frozenset(key for key in (QUANTITY, ARTICLE, REMARKS) if not self.input_named(key))

    @cached_property
    def _inputs_by_spelling(self) -> dict[str, list[str]]:
        named: dict[str, list[str]] = {}
        for name, item in self._rules.inputs.items():
            # Orders have columns such as "Legs" and "Height leg 1" that mean something else.
            if name not in self._rules.repeats:
                named[name] = [] if name in self._item_fields else [*item.label.values(), *item.aliases]
        named[DESIGNATION] = self._rules.product.designation_aliases
        return by_spelling(named)

    @cached_property
    def known_names(self) -> dict[str, str]:
        """The input for each folded name, label and alias. One that two inputs share means neither."""
        return {spelling: names[0] for spelling, names in self._inputs_by_spelling.items() if len(names) == 1}

    def input_named(self, text: str) -> str | None:
        return text if text in self.cells or text == DESIGNATION else self.known_names.get(fold(text))

    def require_input(self, key: object) -> str:
        """Give the input that a key names, or raise `UnknownInputError` with the nearest name."""
        if isinstance(key, str) and (name := self.input_named(key)):
            return name
        near = did_you_mean(str(key), [*self.cells, DESIGNATION])
        near = near or self.known_names.get(did_you_mean(fold(str(key)), self.known_names) or "")
        hint = f"Did you mean '{near}'?" if near else "'configurator inputs' lists them all."
        raise UnknownInputError(f"There is no input '{as_written(key)}'. {hint}")

    def validate(self, report: Report) -> None:
        """Report spellings that would mean two things, and defaults that could not be typed in."""
        from configurator.reading.designation import validate

        validate(self._rules, report)

        def warn(name: str, message: str) -> None:
            report(self._rules.place("inputs", name), "ambiguous-alias", message, "Change one.", "warning")

        for spelling, names in self._inputs_by_spelling.items():
            if len(names) > 1:
                meant = " and ".join(names)
                warn(names[0], f"The header '{spelling}' would mean {meant}, so it is not recognised.")
        for name in self._rules.choices:
            for spelling, choices in self.cells[name].choice_spellings.items():
                if len(choices) > 1:
                    meant = " and ".join(sorted(choices))
                    warn(name, f"'{spelling}' would mean {meant}, so users are asked which.")
        for name, default in self._rules.defaults.items():
            if isinstance(default, float) and self.cells[name].shortcut()(default) is None:
                place = self._rules.place("inputs", name, "default")
                message = f"The default {default:g} is outside this input's own limits."
                report(place, "wrong-value", message, "Change one of them.")


def _enter_quantity(raw: object, decimal: str | None, draft: Draft) -> None:
    try:
        draft.quantity = read_quantity(raw, decimal)
    except CellError as error:
        draft.problems.append(Problem(error.rule, (), error.wording, error.details))
