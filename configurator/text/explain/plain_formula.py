"""A formula in words for no line in particular, as the Rules page shows it: all branches, with labels."""

import ast
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from configurator.expressions import Expression
from configurator.expressions.syntax import Loop
from configurator.expressions.typecheck import CONSTANTS, key_parts, loop_name
from configurator.text.explain import notation
from configurator.text.explain.notation import Binding, Term, listing, named, quantity
from configurator.text.renderer import Renderer

# A helper without a label is written out in its place. One that would run longer is summed up instead.
_LONGEST_HELPER = 240
_DEEPEST_HELPER = 3
_MOST_NAMES_IN_A_SUMMARY = 5
_SIGNS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_OPPOSITE_SIGNS = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}
_OF_ITEMS = {
    **dict.fromkeys(("min", "least"), "sheet.smallest"),
    **dict.fromkeys(("max", "greatest"), "sheet.largest"),
    **{name: f"sheet.{name}" for name in ("sum", "count", "solve")},
    **{name: f"formulas.{name}" for name in ("any", "all", "lines_cross")},
    **{name: f"formulas.{name}" for name in ("distance", "direction", "distance_to_line")},
}


def conditions_in_words(renderer: Renderer, condition: Expression, lang: str) -> list[str]:
    """Word a condition as a list of statements that must all hold."""
    formula = _PlainFormula(renderer, condition, lang)
    tree = condition.tree
    parts = tree.values if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And) else [tree]
    statements = (formula.statement(part).text for part in parts)
    return list(dict.fromkeys(text[:1].upper() + text[1:] for text in statements))


@dataclass(frozen=True)
class _PlainFormula:
    """Words one formula. `depth` counts the helpers that it stands in."""

    renderer: Renderer
    expression: Expression
    lang: str
    depth: int = 0
    loop_terms: Mapping[str, Term] = field(default_factory=dict)

    def statement(self, node: ast.expr, *, holds: bool = True) -> Term:
        """Word a condition or, with `holds=False`, its opposite. A "not" is moved inward, to read plainly."""
        match node:
            case ast.UnaryOp(op=ast.Not(), operand=inner):
                return self.statement(inner, holds=not holds)
            case ast.BoolOp(op=operator, values=sides):
                parts = (self.statement(side, holds=holds) for side in sides)
                return self._joined("and" if isinstance(operator, ast.And) is holds else "or", parts)
            case ast.Compare(ops=[ast.In() | ast.NotIn() as operator], comparators=[haystack]):
                return self._membership(node.left, haystack, isinstance(operator, ast.In) is holds)
            case ast.Compare(ops=operators) if holds or len(operators) == 1:
                return self._comparison(node, holds)
            case ast.Call(func=ast.Name(id="given"), args=inputs):
                labels = self.renderer.listing((self.term(name).text for name in inputs), self.lang, "or")
                return self._said("formulas.given" if holds else "formulas.not-given", value=labels)
            case ast.Call(func=ast.Name(id="known"), args=[inner]):
                key = "formulas.known" if holds else "formulas.not-known"
                return self._said(key, value=self._inner(inner))
            case ast.Call(func=ast.Name(id="multiple_of"), args=[number, step]):
                key = "sheet.multiple" if holds else "sheet.no-multiple"
                return self._said(key, value=self._inner(number), step=self._inner(step))
            case ast.Name(id=name) if helper := self._helper(name):
                summary = "formulas.condition-on" if holds else "formulas.no-condition-on"
                return self._written_out(name, partial(helper.statement, holds=holds), summary)
            case ast.Name() | ast.Attribute():
                answer = self.renderer.show("", holds, self.lang)
                return self._said("sheet.pair", label=self.term(node).text, value=answer)
        whole = self._comparison(node, True) if isinstance(node, ast.Compare) else self.term(node)
        return whole if holds else self._said("formulas.not", value=whole.text)

    def term(self, node: ast.expr, beside: ast.expr | None = None) -> Term:
        """Word any part. A constant takes its unit, or its choice's label, from what it stands `beside`."""
        match node:
            case ast.Constant(value=value):
                return self._constant(value, beside or node)
            case ast.Name(id=name):
                return self._name(name)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=inner):
                write = notation.negated if isinstance(sign, ast.USub) else listing
                return write(self.term(inner, beside))
            case ast.BinOp(op=operator, left=left, right=right):
                whole = notation.operation(operator, self.term(left), self.term(right))
                is_remainder = isinstance(operator, ast.Mod)
                return self._said("sheet.remainder", items=whole.text) if is_remainder else whole
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                parts = {"value": self._inner(body, beside), "other": self._inner(otherwise, beside)}
                return self._sentence("formulas.if", condition=self.statement(test).text, **parts)
            case ast.List(elts=items):
                return listing(*(self.term(item, beside) for item in items))
            case ast.Subscript() | ast.Attribute():
                return self._rows(node) if isinstance(node, ast.Subscript) else self._cell(node)
            case ast.ListComp() | ast.GeneratorExp():
                return self._loop(node)
            case ast.Call(func=ast.Name(id=name)) if name not in ("given", "known", "multiple_of"):
                return self._call(name, node, beside)
        return self.statement(node)

    def _inner(self, node: ast.expr, beside: ast.expr | None = None) -> str:
        """Word a part that stands inside a sentence, in brackets if it is a sentence itself."""
        return self.term(node, beside).within(Binding.SUM)

    def _said(self, key: str, /, **details: str) -> Term:
        return Term(self.renderer.words(key, self.lang, **details), Binding.QUANTITY)

    def _sentence(self, key: str, /, **details: str) -> Term:
        return self._said(key, **details)._replace(binding=Binding.SENTENCE)

    def _joined(self, conjunction: str, parts: Iterable[Term]) -> Term:
        word = self.renderer.words(f"core.{conjunction}", self.lang)
        texts = dict.fromkeys(part.within(Binding.SUM) for part in parts)
        return Term(f" {word} ".join(texts), Binding.SENTENCE)

    def _constant(self, value: object, beside: ast.expr) -> Term:
        if isinstance(value, float):
            return quantity(value, self.expression.types[beside].unit, self.lang)
        if value is None:
            return self._said("sheet.not-determined")
        names = [part.id for part in ast.walk(beside) if isinstance(part, ast.Name)]
        choices = self.renderer.rules.choices
        owner = next((name for name in (*names, *choices) if value in choices.get(name, ())), "")
        return named(self.renderer.show(owner, value, self.lang))

    def _name(self, name: str) -> Term:
        if name in self.loop_terms:
            return self.loop_terms[name]
        if name in CONSTANTS:
            return Term("π") if name == "pi" else self._constant(name == "true", self.expression.tree)
        if name in self.renderer.rules.tables:
            return self._said("sheet.table", table=self.renderer.label(name, self.lang))
        if helper := self._helper(name):
            return self._written_out(name, helper.term, "formulas.figure-from")
        return named(self.renderer.label(name, self.lang))

    def _helper(self, name: str) -> "_PlainFormula | None":
        """Give the formula to write in a name's place, if the name has no label."""
        rules = self.renderer.rules
        if name in self.loop_terms or name not in rules.values or rules.values[name].label:
            return None
        formula = rules.expressions["values", name, "formula"]
        return _PlainFormula(self.renderer, formula, self.lang, self.depth + 1)

    def _written_out(self, name: str, write: Callable[[ast.expr], Term], summary: str) -> Term:
        """Write a helper's formula in its place or, if that is too long, the `summary` of it."""
        if self.depth < _DEEPEST_HELPER:
            written = write(self.renderer.rules.expressions["values", name, "formula"].tree)
            if len(written.text) <= _LONGEST_HELPER:
                return written
        return self._summary(name, summary)

    def _summary(self, name: str, key: str) -> Term:
        """Sum a helper up by the nearest inputs, values and tables behind it that have a label."""
        rules, pending, labels = self.renderer.rules, [name], []
        for each in pending:
            if helper := self._helper(each):
                pending += [other for other in helper.expression.names if other not in pending]
            elif each in rules.reads or each in rules.tables:
                labels.append(self._name(each).text)
        shown = labels[:_MOST_NAMES_IN_A_SUMMARY] + ["…"] * (len(labels) > _MOST_NAMES_IN_A_SUMMARY)
        return self._said(key, items="; ".join(shown))

    def _comparison(self, node: ast.Compare, holds: bool) -> Term:
        sides = [node.left, *node.comparators]
        named_side = next((side for side in sides if not isinstance(side, ast.Constant | ast.UnaryOp)), None)
        text = self._inner(node.left, named_side)
        for operator, side in zip(node.ops, node.comparators, strict=True):
            sign = _SIGNS[type(operator)]
            text += f" {sign if holds else _OPPOSITE_SIGNS[sign]} {self._inner(side, named_side)}"
        return Term(text, Binding.SUM)

    def _membership(self, needle: ast.expr, haystack: ast.expr, is_in: bool) -> Term:
        if table := self.expression.types[haystack].table:
            key = " / ".join(map(self._inner, key_parts(needle)))
            title = self.renderer.label(table.name, self.lang)
            return self._said("formulas.listed" if is_in else "formulas.not-listed", table=title, key=key)
        items = self.term(haystack, needle).within(Binding.SUM)
        value = self._inner(needle, haystack)
        return self._said("sheet.among" if is_in else "sheet.not-among", value=value, items=items)

    def _rows(self, node: ast.Subscript) -> Term:
        keys = " / ".join(map(self._inner, key_parts(node.slice)))
        return self._said("sheet.rows", table=self.term(node.value).text, key=keys)

    def _cell(self, node: ast.Attribute) -> Term:
        """Word a cell by its column and table. One that is the same for every line is given as its figure."""
        shape = self.expression.types[node.value].table
        assert shape
        cell = self.expression.part(node)
        figure = cell.value({}) if cell.names == (shape.name,) and not self.loop_terms else None
        if isinstance(figure, float):
            return quantity(figure, cell.type.unit, self.lang)
        column = self.renderer.column_label(shape.name, node.attr, self.lang)
        return self._said("formulas.cell", column=column, table=self.renderer.label(shape.name, self.lang))

    def _loop(self, loop: Loop) -> Term:
        source = loop.generators[0]
        is_search = isinstance(source.iter, ast.Call) and ast.unparse(source.iter.func) == "between"
        item = Term("x") if is_search else self.term(source.iter)
        inside = replace(self, loop_terms={loop_name(loop): item})
        if not source.ifs:
            return inside.term(loop.elt)
        condition = self._joined("and", map(inside.statement, source.ifs)).text
        return self._sentence("formulas.where", value=inside._inner(loop.elt), condition=condition)

    def _call(self, name: str, node: ast.Call, beside: ast.expr | None) -> Term:
        first, *others = node.args
        match name:
            case "first":
                options = [self._inner(option, beside or node) for option in node.args]
                word = self.renderer.words("formulas.otherwise", self.lang)
                return Term(f", {word} ".join(options), Binding.SENTENCE)
            case "entered" | "number" | "only":
                return self.term(first)
            case "at_or_below" | "at_or_above":
                return self._said(f"sheet.{name}", row=self.term(first).text, value=self._inner(others[0]))
            case "floor" | "ceil" | "round":
                return self._sentence(f"sheet.{name}", items=self._inner(first))
            case "steps":
                ends = {str(position): self._inner(end) for position, end in enumerate(node.args)}
                return self._sentence("sheet.steps-of", **ends)
        arguments = listing(*map(self.term, node.args))
        if name in _OF_ITEMS:
            return self._said(_OF_ITEMS[name], items=arguments.text)
        return notation.applied(name, arguments)
