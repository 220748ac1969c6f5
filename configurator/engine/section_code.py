"""Writes each section as one Python function, when it is first needed.

A section is written in up to two ways. The general code takes any line. The code for a usual line counts
on three things, and so leaves out most tests for what is not known: every entry could be read, the inputs
that are always required are there, and no calculation fails. If one does fail, that code raises.
"""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from typing import Any

from configurator.engine.sections import Section
from configurator.engine.steps import ALWAYS, SKIPPED, Step, Steps
from configurator.expressions.codegen import FunctionSource, Operand

SectionFunction = Callable[[list[Any], Mapping[str, Any], list[Step]], None]
"""It takes a line's states and entries, fills in its own states, and lists the steps that did not pass."""


class SectionCode:
    def __init__(self, steps: Steps, sections: list[Section], *, for_usual_lines: bool) -> None:
        self.steps = steps
        self.for_usual_lines = for_usual_lines
        self._section_of = {step: section for section in sections for step in section.steps}
        self._writers: dict[Section, _SectionWriter] = {}
        self._functions: dict[Section, SectionFunction] = {}

    def function(self, section: Section) -> SectionFunction:
        """Threads may race here; both functions are right."""
        if section not in self._functions:
            self._functions[section] = self._written(section).out.function()
        return self._functions[section]

    def result_of(self, step: Step) -> Operand:
        """The ways in which a step's result may fail to be known, when it is run."""
        return self._written(self._section_of[step]).operands[step.name]

    def _written(self, section: Section) -> "_SectionWriter":
        if section not in self._writers:
            self._writers[section] = _SectionWriter(self, section)
        return self._writers[section]


class _SectionWriter:
    """Inputs and values are local variables under their own names; all other names start with _."""

    def __init__(self, code: SectionCode, section: Section) -> None:
        self._code = code
        self._triggers = section.triggers
        self.out = FunctionSource("_states, _entries, _raised", raises_faults=code.for_usual_lines)
        self.operands: dict[str, Operand] = {}
        for step in section.steps:
            self.out.reuse_temporaries()
            for needed in step.needs:
                if needed.kind != "check" and needed.name not in self.operands:
                    self.operands[needed.name] = self._fetch(needed)
            if step.kind == "check":
                self._write_check(step)
            elif step.kind == "requirement":
                self._write_requirement(step)
            else:
                self._write_name(step)

    def value(self, name: str) -> Operand:
        return self.operands[name]

    def entered(self, name: str) -> Operand:
        target = self.out.temporary()
        self.out.line(f"{target} = _entries.get({name!r})")
        return Operand(target, may_be_none=not self._is_entered(name))

    def given(self, *names: str) -> str:
        if self._gives_any(sum(self._code.steps.bits[name] for name in set(names))):
            return "True"
        return " or ".join(f"{name!r} in _entries" for name in names)

    def _gives_any(self, inputs: int) -> bool:
        """Whether every line that this section runs for gives one of these inputs."""
        always_given = self._code.steps.required if self._code.for_usual_lines else 0
        return bool(inputs & (always_given | ALWAYS)) or not self._triggers & ~inputs

    def _is_entered(self, name: str) -> bool:
        return self._code.for_usual_lines and self._gives_any(self._code.steps.bits[name])

    def _fetch(self, step: Step) -> Operand:
        if step.kind == "value" and not step.triggers:
            return Operand(repr(step.if_skipped), may_be_none=step.if_skipped is None)
        if step.true_if and self._gives_any(step.true_if):
            return Operand("True")
        self.out.line(f"{step.name} = _states[{step.slot}]")
        if not self._code.for_usual_lines:
            return Operand(step.name, may_be_none=True, may_be_unknown=bool(step.triggers))
        if step.kind == "input" and self._is_entered(step.name):
            return Operand(step.name)
        result = self._code.result_of(step) if step.triggers else Operand(step.name)
        may_be_absent = step.if_skipped is None and not self._gives_any(step.triggers)
        return Operand(step.name, result.may_be_none or may_be_absent, result.may_be_unknown)

    def _write_name(self, step: Step) -> None:
        """An input that could not be read is among the entries as None, and so gets no default."""
        name, is_input = step.name, step.kind == "input"
        if is_input:
            self.out.line(f"if {self.given(name)}: {name} = _states[{step.slot}]")
        with self.out.block("else") if is_input else nullcontext():
            operand = step.formula.write(self.out, self, name)
            self.out.line(f"_states[{step.slot}] = {name}")
        may_be_unreadable = is_input and not self._code.for_usual_lines
        self.operands[name] = operand._replace(may_be_none=operand.may_be_none or may_be_unreadable)

    def _write_requirement(self, step: Step) -> None:
        if (value := self.value(step.name)).certain:
            return
        is_absent = f"({value.code} is None or _type({value.code}) is _Unknown)"
        with self.out.block(f"if {is_absent} and {step.name!r} not in _entries"):
            step.formula.write(self.out, self, "_when")
            # Where it cannot be worked out whether an input is needed, it is safer to ask for it.
            with self.out.block("if _when is True or _type(_when) is _Unknown and _when.fault"):
                self.out.line(f"_states[{step.slot}] = False; _raised.append({self.out.constant(step)})")

    def _write_check(self, step: Step) -> None:
        out = self.out
        tests = [f"_states[{gate.slot}] is not False" for gate in step.gates]
        applies = step.condition.write_test(out, self) if step.condition else Operand("True")
        if applies.code != "True":
            tests.insert(0, applies.code if applies.certain else f"{applies.code} is not False")
        with out.block(f"if {' and '.join(tests)}") if tests else nullcontext():
            step.formula.write(out, self, "_state")
            with out.block("if _state is not True"):
                if not applies.certain:
                    out.line(f"if {applies.code} is not True: _state = _undecided({applies.code}, _state)")
                out.line(f"_raised.append({out.constant(step)})")
            out.line(f"_states[{step.slot}] = _state")
        if tests:
            out.line(f"else: _states[{step.slot}] = {SKIPPED!r}")
