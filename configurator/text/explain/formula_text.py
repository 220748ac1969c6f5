"""A formula written out for one outcome: only the branch that was taken, with labels for names."""

import ast
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from configurator.expressions import Expression, LookupRow, LookupRows, is_known
from configurator.expressions.syntax import Loop
from configurator.expressions.typecheck import CONSTANTS, key_parts, loop_name
from configurator.text.explain import notation
from configurator.text.explain.notation import Binding, Term, WrittenFormula, listing, named
from configurator.text.explain.references import References

# Past these, a helper without a label becomes a step under its bare name, so no text grows without bound.
_MOST_HELPERS = 40
_DEEPEST_HELPER = 4
_MOST_DIGITS = 9
_CONDITIONS = ("given", "known", "any", "all", "multiple_of")
_EXTREMES = {"min": "smallest", "least": "smallest", "max": "largest", "greatest": "largest"}


@dataclass(frozen=True)
class FormulaText:
    """Writes one formula twice over, with labels and with figures, and notes what it refers to."""

    references: References
    expression: Expression
    conditions: list[tuple["FormulaText", ast.expr]] = field(default_factory=list)
    """The conditions and absent figures that chose the branches, to be put into words afterwards."""
    loop_values: Mapping[str, Any] = field(default_factory=dict)
    loop_phrases: Mapping[str, WrittenFormula] = field(default_factory=dict)
    depth: int = 0

    def value(self, node: ast.expr) -> Any:
        """Work out one part of the formula, for this line and this round of a loop."""
        outcome = self.references.outcome
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.Name) and node.id in self.references.rules.reads:
            return outcome.get(node.id)
        return self.expression.part(node).evaluate(self, outcome.entries)

    def get(self, name: str, /) -> Any:
        return self.loop_values[name] if name in self.loop_values else self.references.outcome.get(name)

    def unit(self, node: ast.expr) -> str | None:
        found = self.expression.types[node]
        return (found.item or found).unit

    def helper(self, name: str) -> "FormulaText | None":
        """Give the formula to write in a name's place, if the name would mean nothing to a reader."""
        references, rules = self.references, self.references.rules
        value = rules.values.get(name)
        is_nameless = value and value.internal and not value.label
        if not is_nameless and not (value and rules.scope.names[name].table):
            return None
        if self.depth >= _DEEPEST_HELPER or references.helpers_written_out >= _MOST_HELPERS:
            return None
        references.helpers_written_out += 1
        formula = rules.expressions["values", name, "formula"]
        return FormulaText(references, formula, self.conditions, depth=self.depth + 1)

    def phrase(self, node: ast.expr) -> WrittenFormula:
        """Write one part. A condition in it is noted, to be given as a reason afterwards."""
        match node:
            case ast.Name(id=name):
                return self._name(name, node)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                return self._around(notation.negated if isinstance(sign, ast.USub) else listing, operand)
            case ast.BinOp():
                return self._operation(node)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                self.conditions.append((self, test))
                return self.phrase(body if self.value(test) is True else otherwise)
            case ast.List(elts=items):
                return self._around(listing, *items)
            case ast.Subscript():
                self._around(listing, *key_parts(node.slice))
                return self._found(node)
            case ast.Attribute():
                return self._cell(node)
            case ast.ListComp() | ast.GeneratorExp():
                return self._list(node)
            case ast.Call(func=ast.Name(id=name)) if name not in _CONDITIONS:
                return self._call(name, node)
        self.conditions.extend([] if isinstance(node, ast.Constant) else [(self, node)])
        return WrittenFormula.literal(self._figure(node))

    def _figure(self, node: ast.expr, name: str = "") -> Term:
        return self.references.figure(self.value(node), self.unit(node), name)

    def _around(self, write: Callable[..., Term], *nodes: ast.expr) -> WrittenFormula:
        return WrittenFormula.of(write, [self.phrase(node) for node in nodes])

    def _worded(
        self, key: str, phrase: WrittenFormula, binding: Binding = Binding.QUANTITY, **details: str
    ) -> WrittenFormula:
        """Put the words of this key around a part, as in "the sum of ..."."""
        texts = [self.references.words(key, items=term.text, **details) for term in phrase]
        return WrittenFormula(*(Term(text, binding) for text in texts))

    def _name(self, name: str, node: ast.expr) -> WrittenFormula:
        if name in CONSTANTS:
            return WrittenFormula.literal(Term("π") if name == "pi" else self._figure(node))
        if name in self.loop_phrases:
            return self.loop_phrases[name]
        if helper := self.helper(name):
            return helper.phrase(helper.expression.tree)
        if self.expression.types[node].table:
            return self._found(node)
        self.references.names[name] = None
        return WrittenFormula(named(self.references.label(name)), self.references.figure_of(name))

    def _operation(self, node: ast.BinOp) -> WrittenFormula:
        if self.expression.types[node].kind == "list":
            filled = [side for side in (node.left, node.right) if self.value(side) != ()]
            return self._around(listing, *filled)
        phrase = self._around(partial(notation.operation, node.op), node.left, node.right)
        return self._worded("remainder", phrase) if isinstance(node.op, ast.Mod) else phrase

    def _found(self, node: ast.expr, nearest: tuple[str, str] | None = None) -> WrittenFormula:
        """Write a look-up as its table's title, and note the row or rows that it found."""
        found, table = self.value(node), self.expression.types[node].table
        assert table
        self.references.use(found, nearest)
        title = named(self.references.words("table", table=self.references.label(table.name)))
        return WrittenFormula(title, title if is_known(found) else self.references.figure(found))

    def _cell(self, node: ast.Attribute) -> WrittenFormula:
        self.phrase(node.value)
        table = self.expression.types[node.value].table
        assert table
        # Marked as the table's, since a column often has the label of the input that it limits.
        column = self.references.renderer.column_label(table.name, node.attr, self.references.lang)
        words = self.references.words("cell", column=column)
        return WrittenFormula(named(words), self._figure(node, node.attr))

    def rounds(self, loop: Loop) -> Iterator["FormulaText"]:
        """Give this formula once for each item that a loop keeps."""
        source, name = loop.generators[0].iter, loop_name(loop)
        words = self._words_only(source)
        items = self.value(source)
        if not is_known(items):
            return
        for item in items.rows if isinstance(items, LookupRows) else items:
            shown = {}
            if not isinstance(item, LookupRow):
                figure = self.references.figure(item, self.unit(source), ast.unparse(source))
                shown[name] = WrittenFormula(words, figure)
            one = replace(self, loop_values={name: item}, loop_phrases=shown)
            if all(one.value(condition) is True for condition in loop.generators[0].ifs):
                yield one

    def _words_only(self, node: ast.expr) -> Term:
        """Give the words for a part of the formula, without recording its rows and conditions."""
        rows = dict(self.references.rows)
        words = replace(self, conditions=[]).phrase(node).words
        self.references.rows = rows
        return words

    def _list(self, loop: Loop) -> WrittenFormula:
        words = self.phrase(loop.generators[0].iter).words
        if first := next(self.rounds(loop), None):
            words = first._words_only(loop.elt)
        return WrittenFormula(words, self._figure(loop))

    def _picked(self, items: ast.expr, result: object) -> WrittenFormula:
        """Write just that round of a loop which gave the result."""
        if isinstance(items, Loop):
            for one in self.rounds(items):
                if one.value(items.elt) == result:
                    self.conditions.extend((one, condition) for condition in items.generators[0].ifs)
                    return one.phrase(items.elt)
        return self.phrase(items)

    def _call(self, name: str, node: ast.Call) -> WrittenFormula:
        argument = node.args[0]
        match name:
            case "first":
                return self._first(node.args)
            case "entered":
                entered = ast.unparse(argument)
                return WrittenFormula(named(self.references.label(entered)), self._figure(node, entered))
            case "min" | "max" | "least" | "greatest":
                return self._extreme(name, node)
            case "only":
                return self._picked(argument, self.value(node))
            case "number":
                return self.phrase(argument)
            case "at_or_below" | "at_or_above":
                return self._nearest(name, node)
            case "solve":
                return self._solution(node)
        return self._calculation(name, node.args)

    def _calculation(self, name: str, arguments: Sequence[ast.expr]) -> WrittenFormula:
        argument = arguments[0]
        match name:
            case "sum" | "count":
                return self._worded(name, self.phrase(argument))
            case "floor" | "ceil" | "round":
                return self._rounding(name, arguments)
            case "tangent_length" | "tangent_direction" | "tangent_path" | "distance_to_line" | "lines_cross":
                return self._worded(name.replace("_", "-"), self._around(listing, *arguments))
            case "steps":
                return self._around(self._range, *arguments)
            case "sin" | "cos" | "tan":
                return WrittenFormula.of(partial(notation.applied, name), [self._angle(argument)])
        return WrittenFormula.of(partial(notation.applied, name), [self._around(listing, *arguments)])

    def _rounding(self, name: str, arguments: Sequence[ast.expr]) -> WrittenFormula:
        digits = self.value(arguments[1]) if arguments[1:] else None
        number = self._around(lambda term: Term(term.within(Binding.SUM)), arguments[0])
        if not isinstance(digits, float) or abs(digits) > _MOST_DIGITS:
            return self._worded(name, number, Binding.SENTENCE)
        step = self.references.figure(10 ** -(digits // 1)).text
        return self._worded("round-to", number, Binding.SENTENCE, step=step)

    def first_known(self, options: Sequence[ast.expr]) -> ast.expr:
        return next((option for option in options if is_known(self.value(option))), options[-1])

    def _first(self, options: Sequence[ast.expr]) -> WrittenFormula:
        """Write the option of `first` that was taken."""
        chosen = self.first_known(options)
        phrase = self.phrase(chosen)
        if chosen is options[0] or not phrase.is_literal:
            return phrase
        # A bare figure would say nothing of what it stands in for.
        self.conditions.append((self, options[0]))
        return WrittenFormula(self._words_only(options[0]), phrase.figures)

    def _extreme(self, name: str, node: ast.Call) -> WrittenFormula:
        """Write a least or greatest, without the options that were not given."""
        if len(node.args) == 1 and isinstance(node.args[0], Loop):
            picked = self._picked(node.args[0], self.value(node))
            return WrittenFormula(self._worded(_EXTREMES[name], picked).words, picked.figures)
        present = [option for option in node.args if self.value(option) is not None] or node.args
        if len(present) == 1 < len(node.args):
            return self.phrase(present[0])
        return self._worded(_EXTREMES[name], self._around(listing, *present))

    def _nearest(self, name: str, node: ast.Call) -> WrittenFormula:
        found, wanted = self.value(node), node.args[1]
        self.phrase(wanted)
        exact = isinstance(found, LookupRow) and found.key[-1] == self.value(wanted)
        return self._found(node, None if exact else (name, self._figure(wanted).text))

    def _solution(self, node: ast.Call) -> WrittenFormula:
        search = node.args[0]
        assert isinstance(search, ast.GeneratorExp)
        name = loop_name(search)
        unknown = WrittenFormula.literal(Term("x"))
        solved = replace(self, loop_values={name: self.value(node)}, loop_phrases={name: unknown})
        return self._worded("solve", solved.phrase(search.elt), Binding.SENTENCE)

    def _range(self, *ends: Term) -> Term:
        texts = {str(position): end.text for position, end in enumerate(ends)}
        return Term(self.references.words("steps-of", **texts), Binding.SENTENCE)

    def _angle(self, node: ast.expr) -> WrittenFormula:
        """Write an angle in degrees, since people take the sine of those directly."""
        match node:
            case ast.Call(func=ast.Name(id="radians"), args=[degrees]) if self.unit(degrees) == "°":
                return self.phrase(degrees)
            case ast.BinOp(op=ast.Div() | ast.Mult(), right=ast.Constant()):
                parts = [self._angle(node.left), self.phrase(node.right)]
                return WrittenFormula.of(partial(notation.operation, node.op), parts)
        return self.phrase(node)
