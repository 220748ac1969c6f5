"""Parse a template, put its includes in place, and refuse whatever the sandbox does not offer."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import permutations
from typing import Any

from jinja2 import TemplateSyntaxError, nodes
from jinja2.visitor import NodeTransformer

from configurator.base.suggest import hint_for
from configurator.expressions import ANY, Type
from configurator.ruleset import Place, Report
from configurator.text.templating.sandbox import Sandbox

_MAX_PARTS = 20_000
_MAX_NESTING = 60
_LINE_BREAK = re.compile(r"[ \t]*\n\s*")
_CONTAINERS = (nodes.List, nodes.Tuple, nodes.Dict)
_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.If, nodes.For, nodes.Assign, nodes.Include),
    *(nodes.Const, nodes.Name, nodes.Getattr, nodes.Getitem, nodes.Slice, nodes.Pair, nodes.Keyword),
    *(nodes.BinExpr, nodes.UnaryExpr, nodes.Compare, nodes.Operand, nodes.CondExpr),
    *(nodes.Filter, nodes.Test, nodes.Call, *_CONTAINERS),
)
_OFFERED = "A template may print values and use if, for, set and include."


@dataclass
class Whitelist(NodeTransformer):
    """Walks a template, and reports what is not allowed or not known.

    It notes the variables in `used`, so that only those need to be worked out for a line, and those that the
    template sets in `own_names`.
    """

    _sandbox: Sandbox
    _variables: Mapping[str, Type]
    _find: Callable[[str], tuple[Place, str] | None]  # gives an included file with its text
    _report: Report
    lost: Callable[[str], bool]  # whether a name's own definition is faulty, which is reported there
    _one_line: bool = False

    def __post_init__(self) -> None:
        self.used: dict[str, None] = {}
        self.own_names: set[str] = set()
        self.has_loops = False
        self._places: list[Place] = []
        self._containers: set[str] = set()
        self._parts = self._nesting = self._loops = 0

    def parse(self, text: str, place: Place) -> nodes.Template:
        """Give a template's tree with its includes in place. One that cannot be read gives an empty tree."""
        self._places.append(place)
        tree = nodes.Template([])
        try:
            tree = self.visit(self._sandbox.parse(text))
        except TemplateSyntaxError as error:
            message = f"The template cannot be read: {error.message}"
            self._report(self._place(error.lineno), "template-syntax", message, _OFFERED)
        except (RecursionError, ValueError):
            self._report(self._place(1), "template-forbidden", "The template is too large.", "Simplify it.")
        self._places.pop()
        return tree

    def _place(self, line: int) -> Place:
        """Give a line of the file at hand. A template within a rule file has the place of its key."""
        place = self._places[-1]
        return place if place.steps else Place(place.file, line=line)

    def _refuse(self, node: nodes.Node, what: str, hint: str = _OFFERED) -> nodes.Node:
        """Report a part, and give a harmless one to stand in its place."""
        message = f"{what} is not allowed in a template."
        self._report(self._place(node.lineno or 1), "template-forbidden", message, hint)
        return nodes.Output([]) if isinstance(node, nodes.Stmt) else nodes.Const(None)

    def visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> Any:
        self._parts += 1
        if self._parts > _MAX_PARTS or self._nesting > _MAX_NESTING:
            raise ValueError
        if not isinstance(node, _ALLOWED):
            kind = "~" if isinstance(node, nodes.Concat) else type(node).__name__.lower()
            return self._refuse(node, f"'{kind}'")
        self._nesting += 1
        try:
            return super().visit(node, *args, **kwargs)
        finally:
            self._nesting -= 1

    def visit_TemplateData(self, node: nodes.TemplateData) -> nodes.Node:
        """Drop the line breaks of an order text's file, which are there for its author."""
        if self._one_line:
            node.data = _LINE_BREAK.sub("", node.data)
        return node

    def visit_Name(self, node: nodes.Name) -> nodes.Node:
        name = node.name
        is_own = name in self.own_names or (name == "loop" and self._loops)
        if node.ctx != "load":
            self.own_names.add(name)
        elif name in self._variables or name in self._sandbox.globals:
            self.used[name] = None
        elif not is_own and not self.lost(name):
            message, hint = f"There is no variable '{name}'.", hint_for(name, self._variables)
            self._report(self._place(node.lineno), "unknown-variable", message, hint)
        return node

    def _type_of(self, node: nodes.Node) -> Type:
        if isinstance(node, nodes.Name) and node.name not in self.own_names:
            return self._variables.get(node.name, ANY)
        return ANY

    def visit_Compare(self, node: nodes.Compare) -> nodes.Node:
        """Report a misspelt choice, which would never match and so leave something out unnoticed."""
        for side, other in permutations((node.expr, node.ops[0].expr)):
            found = self._type_of(side)
            choices = (found.item or found).choices
            texts = other.items if isinstance(other, nodes.List | nodes.Tuple) else [other]
            for text in texts:
                if choices and isinstance(text, nodes.Const) and text.value is not None:
                    self._report.unless_among(choices, str(text.value), self._place(node.lineno))
        return self.generic_visit(node)

    def visit_Getattr(self, node: nodes.Getattr) -> nodes.Node:
        table = self._type_of(node.node).table
        if table and node.attr not in table.columns:
            message = f"The table '{table.name}' has no column '{node.attr}'."
            self._report(
                self._place(node.lineno), "unknown-column", message, hint_for(node.attr, table.columns)
            )
        return self._refuse(node, f"'{node.attr}'") if node.attr.startswith("_") else self.generic_visit(node)

    def visit_Getitem(self, node: nodes.Getitem) -> nodes.Node:
        if isinstance(node.arg, nodes.Const) and str(node.arg.value).startswith("_"):
            return self._refuse(node, f"'{node.arg.value}'")
        return self.generic_visit(node)

    def visit_Call(self, node: nodes.Call) -> nodes.Node:
        if not (isinstance(node.node, nodes.Name) and node.node.name in self._sandbox.globals):
            return self._refuse(node, "This call", f"The functions are: {', '.join(self._sandbox.globals)}.")
        return self.generic_visit(node)

    def visit_Filter(self, node: nodes.Filter | nodes.Test) -> nodes.Node:
        offered = self._sandbox.filters if isinstance(node, nodes.Filter) else self._sandbox.tests
        if node.name not in offered:
            return self._refuse(node, f"'{node.name}'", hint_for(node.name, offered))
        return self.generic_visit(node)

    visit_Test = visit_Filter

    def visit_Assign(self, node: nodes.Assign) -> nodes.Node:
        """Refuse a list that holds another. Doubled a few dozen times, it would fill the memory."""
        parts = list(node.find_all(nodes.Name))
        builds = any(node.find(kind) for kind in _CONTAINERS)
        holds = any(part.ctx == "load" and part.name in self._containers for part in parts)
        if builds and holds:
            return self._refuse(node, "A list made from another list")
        if builds or holds:
            self._containers.update(part.name for part in parts if part.ctx != "load")
        return self.generic_visit(node)

    def visit_For(self, node: nodes.For) -> nodes.Node:
        """Allow two loops within each other, each over a bounded number of items."""
        if node.recursive or self._loops >= 2:
            return self._refuse(node, "A loop more than two deep")
        self.has_loops = True
        self._loops += 1
        self.generic_visit(node)
        self._loops -= 1
        node.iter = nodes.Filter(node.iter, "bounded", [], [], None, None, lineno=node.lineno)
        return node

    def visit_Include(self, node: nodes.Include) -> nodes.Node | list[nodes.Node]:
        found = self._find(str(node.template.value)) if isinstance(node.template, nodes.Const) else None
        if found is None:
            hint = "Name, in quotes, a .j2 file in this product's templates."
            return self._refuse(node, "Including this", hint)
        if found[0] in self._places:
            return self._refuse(node, "A template that includes itself")
        return self.parse(found[1], found[0]).body
