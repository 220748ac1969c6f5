"""Writes the loops, and the functions that are more than arithmetic, such as `first`, `given` and `solve`."""

import ast
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Protocol

from configurator.expressions.codegen import FALSE, NONE, TRUE, FunctionSource, Operand
from configurator.expressions.syntax import Loop
from configurator.expressions.typecheck import search_range
from configurator.expressions.types import Type
from configurator.expressions.unknown import Unknown


class Names(Protocol):
    """Where the generated code finds inputs and values."""

    def value(self, name: str) -> Operand: ...
    def entered(self, name: str) -> Operand: ...
    def given(self, *names: str) -> str: ...


class PartWriter(Protocol):
    """What a call needs of the compiler, which writes its arguments."""

    out: FunctionSource
    names: Names
    types: Mapping[ast.expr, Type]

    def operand(self, node: ast.expr) -> Operand: ...
    def assign(self, node: ast.expr, target: str) -> Operand: ...
    def strict(self, target: str, form: str, *nodes: ast.expr) -> Operand: ...
    def in_loop(self, node: Loop, variable: str) -> AbstractContextManager[None]: ...


class CallWriter:
    """Writes one call or loop of a formula."""

    def __init__(self, compiler: PartWriter) -> None:
        self._compiler = compiler
        self._out = compiler.out
        self._types = compiler.types

    def call(self, name: str, arguments: Sequence[ast.expr], target: str) -> Operand:
        """Write the functions that cope with arguments that are not known, or that take table rows."""
        match name, arguments:
            case "given", _:
                return self._given([name.id for name in arguments if isinstance(name, ast.Name)], target)
            case "known", [argument]:
                return self._known(argument, target)
            case "first", _:
                return self._first(arguments, target)
            case ("least" | "greatest", _):
                return self._extreme("<" if name == "least" else ">", arguments, target)
            case ("min" | "max", _):
                return self._min_or_max(name, arguments, target)
            case "count", [items]:
                return self._compiler.strict(target, f"_float(_len({{}}{self._rows_suffix(items)}))", items)
            case "only", [items]:
                single = self._compiler.strict(target, "{0}[0] if _len({0}) == 1 else None", items)
                return single._replace(may_be_none=True)
            case "solve", [ast.GeneratorExp() as search]:
                return self._solve(search, target)
        # What is left, `at_or_below` and `at_or_above`, are methods of table rows.
        return self._compiler.strict(target, f"{{}}.{name}({{}})", *arguments).or_unknown()

    def _given(self, names: Sequence[str], target: str) -> Operand:
        if (test := self._compiler.names.given(*names)) in ("True", "False"):
            return Operand(test)
        self._out.line(f"{target} = {test}")
        return Operand(target)

    def _known(self, node: ast.expr, target: str) -> Operand:
        """Write `known(x)`. A calculation that failed stays a failure, so that it cannot be passed over."""
        state = self._compiler.operand(node)
        if state.certain or state == NONE:
            return TRUE if state.certain else FALSE
        if state.may_be_unknown and not self._out.raises_faults:
            self._out.line(f"if _type({state.code}) is not _Unknown: {target} = {state.code} is not None")
            self._out.line(f"else: {target} = {state.code} if {state.code}.fault else False")
            return Operand(target, may_be_unknown=True)
        has_data = f" and _type({state.code}) is not _Unknown" if state.may_be_unknown else ""
        self._out.line(f"{target} = {state.code} is not None{has_data}")
        return Operand(target)

    def _min_or_max(self, name: str, arguments: Sequence[ast.expr], target: str) -> Operand:
        """Write `min` or `max`, of one list or of several numbers."""
        if len(arguments) == 1:
            form = f"_{name}({{0}}) if {{0}} else {self._out.constant(self._gap_of(arguments[0]))}"
            return self._compiler.strict(target, form, *arguments).or_unknown()
        beats = "<" if name == "min" else ">"
        form = f"{{0}} if {{0}} {beats} {{1}} else {{1}}"
        for further in range(2, len(arguments)):
            form = f"{{{further}}} if {{{further}}} {beats} ({target} := {form}) else {target}"
        return self._compiler.strict(target, form, *arguments)

    def _gap_of(self, node: ast.expr) -> object:
        """Make the "no data" of a list that turns out empty. It names the table that the list came from."""
        for part in ast.walk(node):
            if isinstance(part, ast.Name) and part in self._types and (table := self._types[part].table):
                return Unknown(table.name)
        return Unknown()

    def _rows_suffix(self, node: ast.expr) -> str:
        return ".rows" if self._types[node].kind == "rows" else ""

    def _first(self, arguments: Sequence[ast.expr], target: str) -> Operand:
        """Write `first(a, b)`: a later option replaces one that is not known, but never a failure."""
        result = self._compiler.assign(arguments[0], target)
        may_be_fault = not self._out.raises_faults
        for argument in arguments[1:]:
            if result.certain:
                break
            is_absent = [f"{target} is None"] if result.may_be_none else []
            if result.may_be_unknown:
                is_absent.append(f"_type({target}) is _Unknown{f' and not {target}.fault' * may_be_fault}")
            keeps_fault = result.may_be_unknown and may_be_fault
            with self._out.block(f"if {' or '.join(is_absent)}"):
                option = self._compiler.assign(argument, target)
            result = option._replace(may_be_unknown=option.may_be_unknown or keeps_fault)
        return result

    def _extreme(self, beats: str, arguments: Sequence[ast.expr], target: str) -> Operand:
        """Write `least` or `greatest`, which pass over what is not given, but not over missing data."""
        best = self._compiler.assign(arguments[0], target)
        for argument in arguments[1:]:
            if (option := self._compiler.operand(argument)) == NONE:
                continue
            unknowns = [f"_type({side.code}) is _Unknown" for side in (best, option) if side.may_be_unknown]
            cases = []
            if best.may_be_none:
                cases.append((f"{target} is None", option.code))
            if unknowns:
                cases.append((" or ".join(unknowns), f"_undecided({target}, {option.code})"))
            cases.append((f"{option.code} {beats} {target}", option.code))
            with self._out.block(f"if {option.code} is not None") if option.may_be_none else nullcontext():
                self._out.first_that_holds(cases, target)
            best = Operand(target, best.may_be_none and option.may_be_none, bool(unknowns))
        return best

    def loop(self, node: Loop, target: str) -> Operand:
        """Write a loop. The first condition or element that is not known becomes its result."""
        loop = node.generators[0]
        source = self._compiler.operand(loop.iter)
        item, kept = self._out.temporary(), self._out.temporary()
        with self._out.when_known([source], target), self._compiler.in_loop(node, item):
            self._out.line(f"{kept} = []")
            with self._out.block(f"for {item} in {source.code}{self._rows_suffix(loop.iter)}"):
                for condition in loop.ifs:
                    self._loop_step(condition, target)
                    self._out.line(f"if not {target}: continue")
                self._loop_step(node.elt, target)
                self._out.line(f"{kept}.append({target})")
            self._out.line(f"else: {target} = _tuple({kept})")
        return Operand(target, True, True)

    def _loop_step(self, node: ast.expr, target: str) -> None:
        if not self._compiler.assign(node, target).certain:
            self._out.line(f"if {target} is None or _type({target}) is _Unknown: break")

    def _solve(self, search: ast.GeneratorExp, target: str) -> Operand:
        """Write `solve(...)` as a loop that feeds a `Solver` until it has its result."""
        ends = [self._compiler.operand(end) for end in search_range(search)]
        solver, guess = self._out.temporary(), self._out.temporary()
        with self._out.when_known(ends, target), self._compiler.in_loop(search, guess):
            self._out.line(f"{solver} = _Solver({ends[0].code}, {ends[1].code})")
            with self._out.block(f"while {solver}.searching"):
                self._out.line(f"{guess} = {solver}.x")
                self._out.line(f"{solver}.feed({self._compiler.operand(search.elt).code})")
            self._out.line(f"{target} = {solver}.result")
        return Operand(target, True, True)
