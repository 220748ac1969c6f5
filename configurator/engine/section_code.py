"""Writes each step as Python, and a run of steps as one function, when they are first needed.

A step is written in up to two ways. The general code takes any line. The code for a usual line counts
on three things, and so leaves out most tests for what is not known: every entry could be read, the inputs
that are always required are there, and no calculation fails. If one does fail, that code raises.
"""

from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext
from itertools import groupby
from typing import Any

from configurator.engine.sections import Run
from configurator.engine.steps import ALWAYS, Step, Steps
from configurator.expressions.codegen import TRUE, FunctionSource, Operand
from configurator.expressions.items import identifier

Raised = dict[Step, Any]
"""The requirements and checks that applied and did not pass, with their states."""
RunLine = tuple[list[Any], Mapping[str, Any], Raised]
"""A line's states and entries, and its steps that did not pass."""
RunFunction = Callable[[Iterable[RunLine]], None]
"""For each line, it fills in its own states and adds the steps that did not pass."""

_MOST_LINES_COPIED = 20


class SectionCode:
    """The functions of one rule set in one of the two ways."""

    def __init__(self, steps: Steps, for_usual_lines: bool) -> None:
        self.steps = steps
        self.for_usual_lines = for_usual_lines
        self.always_given = ALWAYS | (steps.required if for_usual_lines else 0)
        self.written: dict[Step, _StepWriter] = {}
        self._functions: dict[Run, RunFunction] = {}

    def function(self, run: Run) -> RunFunction:
        """Give the function for these steps. Threads may race to compile it; both functions are right."""
        if run not in self._functions:
            self._functions[run] = self._joined(run)
        return self._functions[run]

    def functions(self, run: Run) -> list[RunFunction]:
        """Give functions that run these steps in turn. A long step has its own, so it is compiled only once.

        This is for the runs of fixes and options, which are many and overlap.
        """
        runs: list[Run] = []
        for is_long, group in groupby(run, lambda step: self._write(step).out.position > _MOST_LINES_COPIED):
            steps = tuple(group)
            runs += [(step,) for step in steps] if is_long else [steps]
        return [self.function(each) for each in runs]

    def _joined(self, run: Run) -> RunFunction:
        """Join the steps' code in a loop over lines, and fetch what they read from earlier functions."""
        out = FunctionSource()
        at_hand: set[Step] = set()
        with out.block("for _states, _entries, _raised in _lines"):
            for step in run:
                writer = self._write(step)
                for needed in writer.reads:
                    if needed not in at_hand:
                        out.line(f"{identifier(needed.name)} = {self._fetched(needed)}")
                out.extend(writer.out)
                at_hand.update(writer.reads, [step])
            out.line("pass")
        return out.function("_lines")

    def _fetched(self, step: Step) -> str:
        """Give the code that fetches an input from the entries, or a value or default from the states."""
        state = f"_states[{step.slot}]" if step.may_run else repr(step.if_skipped)
        if step.kind != "input":
            return state
        if self.steps.bits[step.name] & self.always_given:
            return f"_entries[{step.name!r}]"
        return f"_entries.get({step.name!r}, {state})"

    def _write(self, step: Step) -> "_StepWriter":
        """Write a step after all that it needs, which tells what may be unknown in it.

        This is a loop because chains of values are too long for recursion.
        """
        pending = [step]
        while step not in self.written:
            needs = pending[-1].needs if self.for_usual_lines else ()
            if unwritten := [needed for needed in needs if self._is_awaited(needed)]:
                pending += unwritten
            elif (ready := pending.pop()) not in self.written:
                self.written[ready] = _StepWriter(self, ready)
        return self.written[step]

    def _is_awaited(self, step: Step) -> bool:
        return bool(step.triggers) and step.kind != "check" and step not in self.written


class _StepWriter:
    """Writes one step, and tells the compiler where its inputs and values are.

    They are local variables under their own names; all other names start with _.
    """

    def __init__(self, code: SectionCode, step: Step) -> None:
        self._code = code
        self._step = step
        self.out = FunctionSource(step.position, raises_faults=code.for_usual_lines)
        self.reads: dict[Step, None] = {}
        """The steps whose variables the code reads."""
        if step.kind == "check":
            self._write_check(step)
        elif step.kind == "requirement":
            self._write_requirement(step)
        else:
            self.result = self._write_name(step)

    def value(self, name: str) -> Operand:
        """Give the variable or literal for a name, and say in which ways it may not be known."""
        step, variable = self._code.steps.names[name], identifier(name)
        may_run = bool(step.triggers)
        if not may_run and step.kind == "value":
            return Operand.literal(step.if_skipped)
        if step.true_if and self._gives_any(step.true_if):
            return TRUE
        self.reads[step] = None
        if not self._code.for_usual_lines:
            return Operand(variable, may_be_none=True, may_be_unknown=may_run)
        if step.kind == "input" and self._is_entered(name):
            return Operand(variable)
        result = self._code.written[step].result if may_run else Operand(variable)
        may_be_absent = step.if_skipped is None and not self._gives_any(step.triggers)
        return Operand(variable, result.may_be_none or may_be_absent, result.may_be_unknown)

    def entered(self, name: str) -> Operand:
        target = self.out.temporary()
        self.out.line(f"{target} = _entries.get({name!r})")
        return Operand(target, may_be_none=not self._is_entered(name))

    def given(self, *names: str) -> str:
        if self._gives_any(sum(self._code.steps.bits[name] for name in set(names))):
            return "True"
        return " or ".join(f"{name!r} in _entries" for name in names)

    def _gives_any(self, inputs: int) -> bool:
        """Whether every line that this step runs for gives one of these inputs."""
        step, others = self._step, ~inputs
        return bool(inputs & self._code.always_given) or not (step.triggers & others and step.users & others)

    def _is_entered(self, name: str) -> bool:
        return self._code.for_usual_lines and self._gives_any(self._code.steps.bits[name])

    def _write_name(self, step: Step) -> Operand:
        """Write a value or default. An unreadable input is entered as None, and so gets no default."""
        variable, is_input = identifier(step.name), step.kind == "input"
        if is_input:
            self.out.line(f"if {self.given(step.name)}: {variable} = _entries[{step.name!r}]")
        with self.out.block("else") if is_input else nullcontext():
            operand = step.formula.write(self.out, self, variable)
            self.out.line(f"_states[{step.slot}] = {variable}")
        may_be_unreadable = is_input and not self._code.for_usual_lines
        return operand._replace(may_be_none=operand.may_be_none or may_be_unreadable)

    def _write_requirement(self, step: Step) -> None:
        if (value := self.value(step.name)).certain:
            return
        is_absent = f"({value.code} is None or _type({value.code}) is _Unknown)"
        with self.out.block(f"if {step.name!r} not in _entries and {is_absent}"):
            step.formula.write(self.out, self, "_when")
            # Where it cannot be worked out whether an input is needed, it is safer to ask for it.
            with self.out.block("if _when is True or _type(_when) is _Unknown and _when.fault"):
                self.out.line(f"_raised[{self.out.constant(step)}] = False")

    def _write_check(self, step: Step) -> None:
        """Write a check, which is raised unless it passes, does not apply, or one of its gates failed."""
        out = self.out
        applies = step.condition.write_test(out, self) if step.condition else TRUE
        test = applies.code if applies.certain else f"{applies.code} is not False"
        with nullcontext() if applies == TRUE else out.block(f"if {test}"):
            state = step.formula.write_test(out, self)
            fails = [f"not {state.code}" if state.certain else f"{state.code} is not True"]
            fails += [f"_raised.get({out.constant(gate)}) is not False" for gate in step.gates]
            found = "False" if state.certain else state.code
            if not applies.certain:
                found = f"{found} if {applies.code} is True else _undecided({applies.code}, {found})"
            out.line(f"if {' and '.join(fails)}: _raised[{out.constant(step)}] = {found}")
