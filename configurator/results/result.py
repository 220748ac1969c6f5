"""What a check returns. The verdict is known at once; all text is made when someone asks for it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from configurator.advice import Advisor
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.engine import Outcome, Unchecked
from configurator.engine.verdicts import QUOTABLE, RANK, VERDICTS, Verdict
from configurator.errors import RulesError
from configurator.expressions.items import item_of, own_name
from configurator.reading.articles import UNKNOWN_ARTICLE, comparable
from configurator.reading.line import OTHER_ARTICLE, Problem
from configurator.results.catalog_problems import catalog_problems
from configurator.results.finding import Finding, parties_of, severity_of
from configurator.results.price import Price, points_for_sales, price_of, whole_figure
from configurator.ruleset.line_quantity import QUANTITY
from configurator.ruleset.models.rules import Party, Pricing
from configurator.text.numbers import for_json
from configurator.text.renderer import Renderer

if TYPE_CHECKING:  # these are imported when first used, since most checks need none of them
    from configurator.text.explain.explanation import Explanation
    from configurator.text.sheet.page import FilledSection, Judgement
    from configurator.text.sheet.parts import Drawing, SheetParts

FindArticles = Callable[[Outcome, str], Sequence[str]]
"""Gives the house's numbers for a line with this product key."""


@dataclass(frozen=True)
class Fix:
    """A change of inputs that mends a configuration, and the verdict that it leads to."""

    change: dict[str, Any]
    verdict: Verdict


class Result:
    """One checked line: its verdict, findings, fixes, price and order texts."""

    __slots__ = (
        "_advisor",
        "_find_articles",
        "_from_catalog",
        "_key",
        "_outcome",
        "_points",
        "_problems",
        "_renderer",
        "_texts",
        "article",
        "order_number",
        "position",
        "quantity",
        "verdict",
    )

    def __init__(
        self,
        outcome: Outcome,
        problems: list[Problem],
        renderer: Renderer,
        advisor: Advisor,
        quantity: float | None = None,
        article: str | None = None,
        find_articles: FindArticles | None = None,
    ) -> None:
        self.quantity = quantity
        self.article = article
        # Whoever read the line from a file fills these in.
        self.order_number: str | None = None
        self.position: str | None = None
        self._advisor = advisor
        self._find_articles = find_articles
        self._key: str | None = None
        self._outcome = outcome
        self._problems = problems
        self._renderer = renderer
        self._texts: dict[str | None, dict[str, str]] = {}
        """By language, the order texts that were written so far."""
        self._from_catalog = catalog_problems(outcome, problems)
        rank = outcome.rank
        if problems or self._from_catalog:
            rank = max(rank, *(RANK[severity_of(problem)] for problem in (*problems, *self._from_catalog)))
        self._points: Sequence[Problem] = ()
        """What sales must settle about the price."""
        if (pricing := renderer.rules.product.pricing) and VERDICTS[rank] in QUOTABLE:
            self._points = points_for_sales(outcome, pricing, self._pieces)
            rank = RANK["review"] if self._points else rank
        self.verdict: Verdict = VERDICTS[rank]

    def _with(self, outcome: Outcome, problems: list[Problem], renderer: Renderer) -> "Result":
        """Make another result for the same line of the same order."""
        other = Result(
            outcome, problems, renderer, self._advisor, self.quantity, self.article, self._find_articles
        )
        other.order_number, other.position = self.order_number, self.position
        return other

    def without_prices(self) -> "Result":
        """Give the same result for a customer or a stranger: with no price, and nothing that shows one."""
        renderer = self._renderer.without_prices
        return self if renderer is self._renderer else self._with(self._outcome, self._problems, renderer)

    @property
    def _pieces(self) -> float | None:
        """The quantity, also where the rules have an input of their own for it."""
        own = self._outcome.entries.get(QUANTITY)
        return own if self.quantity is None and isinstance(own, float) else self.quantity

    @property
    def _pricing(self) -> Pricing | None:
        renderer = self._renderer
        return renderer.rules.product.pricing if self.quotable and not renderer.hides_prices else None

    @property
    def price(self) -> Price | None:
        """None if the rules give none, and for what must not be quoted."""
        return price_of(self._outcome, pricing, self._pieces) if (pricing := self._pricing) else None

    @property
    def lead_time_days(self) -> int | None:
        """In working days."""
        return whole_figure(self._outcome, pricing.lead_time_days) if (pricing := self._pricing) else None

    @property
    def minimum_quantity(self) -> int | None:
        return whole_figure(self._outcome, pricing.minimum_quantity) if (pricing := self._pricing) else None

    @property
    def product_key(self) -> str | None:
        """A short text that two lines share if the same thing is made for both. None unless quotable."""
        if self._key is None and self.quotable:
            self._key = self._renderer.product_keys.key_of(self._outcome)
        return self._key

    @property
    def house_article(self) -> str | None:
        """Our number for the finished product. Of several, the one that the line gives, or the first."""
        if not (self._find_articles and (key := self.product_key)):
            return None
        numbers = self._find_articles(self._outcome, key)
        for number in numbers:
            if comparable(number) == comparable(self.article or ""):
                return number
        return next(iter(numbers), None)

    def terms(self, lang: str | None = None) -> list[tuple[str, str]]:
        """List our article number, the price, the lead time and the minimum quantity, with their labels."""
        if not (self._find_articles or self._pricing):
            return []
        renderer = self._renderer
        texts = {"house_article": self.house_article}
        if price := self.price:
            texts["unit_price"] = renderer.money(price.unit, price.currency, lang)
            if price.total is not None:
                texts["total"] = renderer.money(price.total, price.currency, lang)
        if (days := self.lead_time_days) is not None:
            texts["our_lead_time_days"] = str(days)
        if (least := self.minimum_quantity or 0) > 1:
            texts["our_minimum_quantity"] = str(least)
        return [(renderer.words(f"prices.{key}", lang), text) for key, text in texts.items() if text]

    @property
    def findings(self) -> list[Finding]:
        """The worst first."""
        outcome = self._outcome
        if not (outcome.raised or self._problems or self._from_catalog or self._points):
            return []
        problems = [*self._problems, *self._from_catalog]
        # An unknown article number is the one cause of all that is missing.
        missing = outcome.missing
        if missing and not any(problem.rule == UNKNOWN_ARTICLE for problem in self._problems):
            for name in missing:
                problems.append(Problem("missing-input", (name,), "core.missing", {"input": name}))
        findings = [Finding(problem, outcome, self._renderer) for problem in (*problems, *self._points)]
        findings += Finding.of_hits(outcome.hits, outcome, self._renderer)
        return sorted(findings, key=lambda finding: -RANK[finding.severity])

    @property
    def ask(self) -> tuple[Party, ...]:
        """Whom to ask about the findings that set the verdict, the most pressing first."""
        return parties_of(self.findings, self.verdict)

    def action(self, lang: str | None = None) -> str:
        """What the sales desk should do, such as "quote it" or "ask the supplier"."""
        actions = [self._renderer.action(party, lang) for party in self.ask]
        return ", ".join(actions) or self._renderer.words(f"core.{self.verdict}-action", lang)

    def headline(self, lang: str | None = None) -> str:
        """The verdict and the action, such as "REVIEW: ask the supplier"."""
        return f"{self._renderer.words(f'core.{self.verdict}', lang).upper()}: {self.action(lang)}"

    @property
    def is_other_article(self) -> bool:
        """Whether the line is about something else than this product, such as freight."""
        return any(problem.rule == OTHER_ARTICLE for problem in self._problems)

    @property
    def inputs(self) -> dict[str, Any]:
        """What was read or assumed. A repeated input is a list, with a mapping for each item."""
        rules = self._renderer.rules
        inputs = self._known(rules.inputs_in_use)
        for name in inputs.keys() & rules.repeats.keys():
            inputs[name] = [{} for _ in rules.repeats[name].items]
            for full_name in [*inputs]:
                if (item := item_of(full_name)) and item.input == name:
                    inputs[name][item.number - 1][own_name(full_name)] = inputs.pop(full_name)
        return inputs

    @property
    def entries(self) -> dict[str, Any]:
        """What was read, as the engine takes it: without defaults, and None where it was unreadable."""
        inputs = self._renderer.rules.inputs
        return {name: entry for name, entry in self._outcome.entries.items() if name in inputs}

    @property
    def assumed(self) -> list[str]:
        return self._outcome.assumed

    @property
    def shown_assumptions(self) -> dict[str, Any]:
        """The assumed inputs, without "no" and "none", which are what leaving something out plainly means."""
        assumed = self._known(self.assumed)
        return {name: value for name, value in assumed.items() if value is not False and value != "none"}

    @property
    def values(self) -> dict[str, Any]:
        """What was worked out, with the figures that are worked out unless they are given."""
        return self._known(self._renderer.rules.worked_out)

    def _known(self, names: Iterable[str]) -> dict[str, Any]:
        if hidden := self._renderer.hidden.names:
            names = (name for name in names if name not in hidden)
        return {name: for_json(state) for name, state in self._outcome.known(names).items()}

    @property
    def unchecked(self) -> list[Unchecked]:
        return self._outcome.unchecked

    @property
    def fixes(self) -> tuple[Fix, ...]:
        """Changes that clear the errors, or else a review, or that name a product which is only described.

        They are searched for now.
        """
        if self.verdict is Verdict.INCOMPLETE:
            found = self._advisor.identifier.completions(self._outcome)
        elif self.verdict is Verdict.OK:
            return ()
        else:
            found = [(trial.change, trial.outcome) for trial in self._advisor.fixer.fixes(self._outcome)]
        fixes = []
        for change, outcome in found:
            verdict = self._with(outcome, self._problems, self._renderer).verdict
            fixes.append(Fix({name: for_json(value) for name, value in change.items()}, verdict))
        return tuple(fixes)

    @property
    def rules_version(self) -> str:
        return self._renderer.rules.version

    @property
    def quotable(self) -> bool:
        return self.verdict in QUOTABLE

    @property
    def outputs(self) -> dict[str, str]:
        """The order texts in the order language; none for what must not be quoted."""
        return self.outputs_in(None)

    @property
    def _output_names(self) -> list[str]:
        return list(self._renderer.rules.product.outputs) if self.quotable else []

    def outputs_in(self, lang: str | None) -> dict[str, str]:
        texts = {name: self.output(name, lang) for name in self._output_names}
        return {name: text for name, text in texts.items() if text}

    def output(self, name: str, lang: str | None = None) -> str:
        if not self.quotable or name not in self._renderer.rules.product.outputs:
            return ""
        return self._renderer.output(name, self._outcome, lang, self._texts.setdefault(lang, {}))

    def with_order_texts(self, *languages: str | None, only: Sequence[str] | None = None) -> "Result":
        """Write the order texts now, by default in every language. If one fails, give an invalid result.

        This is for a line among others, which must not stop them. Otherwise the failure is a `RulesError`.
        With `only`, just the fullest text and those named are written, since a long list prints no others.
        """
        try:
            for lang in languages or (None, *self._renderer.rules.product.languages):
                self.order_text(lang)
                for name in self._output_names if only is None else only:
                    self.output(name, lang)
        except RulesError as error:
            details = {"file": Path(error.diagnostics[0].file).name}
            problems = [*self._problems, Problem("order-text-failed", (), "core.order-text-failed", details)]
            return self._with(self._outcome, problems, self._renderer)
        return self

    def order_text(self, lang: str | None = None) -> str:
        """Give the fullest order text: the last that is not empty, and not just a column for lists."""
        if self.verdict not in QUOTABLE:
            return ""
        product, done = self._renderer.rules.product, self._texts.setdefault(lang, {})
        for name in reversed(product.outputs):
            if name not in product.list_columns:
                text = done[name] if name in done else self._renderer.output(name, self._outcome, lang, done)
                if text:
                    return text
        return ""

    def further_outputs(self, lang: str | None = None) -> dict[str, str]:
        """The outputs that the order text does not contain, such as a trade code.

        They stand beside labels, so by default they are English too, and not in the order language.
        """
        fullest = self.order_text(lang)
        names = (name for name, text in self.outputs_in(lang).items() if text not in fullest)
        return {name: self.output(name, lang or DEFAULT_LANGUAGE) for name in names}

    def explanation(self, lang: str | None = None) -> "Explanation":
        """The working, step by step."""
        from configurator.text.explain.explanation import explain

        return explain(self._renderer, self._outcome, self._language(lang))

    def drawings(self, lang: str | None = None) -> list["Drawing"]:
        return self._sheet_parts(lang).drawings(self._outcome)

    def needs_drawing(self) -> bool:
        """Tell whether words alone do not say what is to be made. Nothing is drawn for that."""
        drawings = self._renderer.rules.content.sheet.drawings
        return any(self._sheet_parts(None).is_needed(name, self._outcome) for name in drawings)

    def drawn_figures(self) -> dict[str, Any]:
        """The internal figures that the drawings show or rest on, which `values` leaves out."""
        read, values = self._sheet_parts(None).drawn_from(self._outcome), self._renderer.rules.values
        return self._known(name for name in values if name in read and values[name].internal)

    def _sheet_parts(self, lang: str | None) -> "SheetParts":
        from configurator.text.sheet.parts import sheet_parts

        return sheet_parts(self._renderer.without_prices, self._language(lang))

    def sheet(self, lang: str | None = None) -> str:
        """The specification sheet, as an HTML document that needs no other file."""
        from configurator.text.sheet.page import write_sheet

        own = self.without_prices()
        return write_sheet(own._renderer, self._outcome, own._judgement(lang), self._language(lang))

    def sections(self, lang: str | None = None) -> list["FilledSection"]:
        """The sheet's blocks of figures, as plain text."""
        from configurator.text.sheet.page import filled_sections

        own = self.without_prices()
        return filled_sections(own._renderer, self._outcome, own._judgement(lang), self._language(lang))

    def _judgement(self, lang: str | None) -> "Judgement":
        from configurator.text.sheet.page import Judgement

        return Judgement(
            self.verdict,
            self.action(lang),
            [finding.to_dict(lang) for finding in self.findings],
            self.outputs_in(lang),
            self.order_text(lang),
            self.further_outputs(lang),
        )

    def _language(self, lang: str | None) -> str:
        return self._renderer.require_language(lang) or DEFAULT_LANGUAGE

    def to_dict(self, lang: str | None = None, *, fixes: bool = True) -> dict[str, Any]:
        """Give the whole result as JSON data. Without `fixes`, the search for those is spared."""
        lang = self._renderer.require_language(lang)
        found_fixes = self.fixes if fixes else ()
        return {
            "verdict": self.verdict.value,
            "ask": list(self.ask),
            "quantity": for_json(self.quantity),
            "article": self.article,
            "order_number": self.order_number,
            "position": self.position,
            "product_key": self.product_key,
            "house_article": self.house_article,
            "price": price.to_dict() if (price := self.price) else None,
            "lead_time_days": self.lead_time_days,
            "minimum_quantity": self.minimum_quantity,
            "inputs": self.inputs,
            "assumed": self.assumed,
            "values": self.values,
            "findings": [finding.to_dict(lang) for finding in self.findings],
            "unchecked": [{"rule": rule, "needs": list(needs)} for rule, needs in self.unchecked],
            "fixes": [{"change": fix.change, "verdict": fix.verdict.value} for fix in found_fixes],
            "outputs": self.outputs_in(lang),
            "rules_version": self.rules_version,
            "on": self._renderer.rules.on.isoformat(),
        }

    def __repr__(self) -> str:
        return f"<Result {self.verdict} {[finding.rule for finding in self.findings]}>"
