"""Parse a template, put its includes in place, and refuse whatever the sandbox does not offer."""

import re
from collections.abc import Callable, Mapping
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
    *(
        nodes.Const,
        nodes.Name,
        nodes.Getattr,
        nodes.Getitem,
        nodes.Slice,
        nodes.Pair,
        nodes.Keyword,
        *_CONTAINERS,
    ),
    *(nodes.BinExpr, nodes.UnaryExpr, nodes.Compare, nodes.Operand, nodes.CondExpr),
    *(nodes.Filter, nodes.Test, nodes.Call),
)
_OFFERED = "A template may print values and use if, for, set and include."

FindInclude = Callable[[str], tuple[Place, str] | None]


class Whitelist(NodeTransformer):
    """Walks a template, and reports what is not allowed or not known.

    It notes the variables in `used`, so that only those need to be worked out for a line, and those that the
    template sets in `own_names`. A `lost` name is one whose definition is faulty, which is reported there.
    """

    def __init__(
        self,
        sandbox: Sandbox,
        variables: Mapping[str, Type],
        find: FindInclude,
        report: Report,
        *,
        one_line: bool,
        lost: Callable[[str], bool],
    ) -> None:
        self.used: dict[str, None] = {}
        self.own_names: set[str] = set()
        self.has_loops = False
        self._sandbox = sandbox
        self._variables = variables
        self._find = find
        self._report = report
        self._one_line = one_line
        self._lost = lost
        self._places: list[Place] = []
        self._containers: set[str] = set()
        self._parts = self._nesting = self._loops = 0

    def parse(self, text: str, place: Place) -> nodes.Template:
        """Give a template's tree with its includes in place. One that cannot be read gives an empty tree."""
        self._places.append(place)
        try:
            tree: nodes.Template = self.visit(self._sandbox.parse(text))
        except TemplateSyntaxError as error:
            self._complain(
                error.lineno, "template-syntax", f"The template cannot be read: {error.message}", _OFFERED
            )
            tree = nodes.Template([])
        except (RecursionError, ValueError):
            self._complain(1, "template-forbidden", "The template is too large.", "Simplify it.")
            tree = nodes.Template([])
        self._places.pop()
        return tree

    def _complain(self, line: int, code: str, message: str, hint: str) -> None:
        place = self._places[-1]
        self._report(place if place.steps else Place(place.file, line=line), code, message, hint)

    def _refuse(self, node: nodes.Node, what: str, hint: str = _OFFERED) -> nodes.Node:
        self._complain(node.lineno or 1, "template-forbidden", f"{what} is not allowed in a template.", hint)
        return nodes.Output([]) if isinstance(node, nodes.Stmt) else nodes.Const(None)

    def visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> Any:
        self._parts += 1
        if self._parts > _MAX_PARTS or self._nesting > _MAX_NESTING:
            raise ValueError
        if not isinstance(node, _ALLOWED):
            return self._refuse(
                node, "'~'" if isinstance(node, nodes.Concat) else f"'{type(node).__name__.lower()}'"
            )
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
        if node.ctx != "load":
            self.own_names.add(node.name)
        elif node.name in self._variables or node.name in self._sandbox.globals:
            self.used[node.name] = None
        elif not (
            node.name in self.own_names or (node.name == "loop" and self._loops) or self._lost(node.name)
        ):
            message = f"There is no variable '{node.name}'."
            self._complain(node.lineno, "unknown-variable", message, hint_for(node.name, self._variables))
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
            for text in other.items if isinstance(other, nodes.List | nodes.Tuple) else [other]:
                if choices and isinstance(text, nodes.Const) and text.value not in {*choices, None}:
                    message = f"'{text.value}' is not one of the choices."
                    self._complain(
                        node.lineno, "unknown-choice", message, hint_for(str(text.value), sorted(choices))
                    )
        return self.generic_visit(node)

    def visit_Getattr(self, node: nodes.Getattr) -> nodes.Node:
        if (table := self._type_of(node.node).table) and node.attr not in table.columns:
            message = f"The table '{table.name}' has no column '{node.attr}'."
            self._complain(node.lineno, "unknown-column", message, hint_for(node.attr, table.columns))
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

    def visit_Test(self, node: nodes.Test) -> nodes.Node:
        return self.visit_Filter(node)

    def visit_Assign(self, node: nodes.Assign) -> nodes.Node:
        # A list of itself twice, and again, is too large to print or compare after a few dozen lines.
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
            return self._refuse(
                node, "Including this", "Name, in quotes, a .j2 file in this product's templates."
            )
        if found[0] in self._places:
            return self._refuse(node, "A template that includes itself")
        return self.parse(found[1], found[0]).body
