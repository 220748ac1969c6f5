"""Turns a trace into a function that asks the same questions about the numbers of another text."""

from collections.abc import Callable
from functools import lru_cache

from configurator.expressions.codegen import FunctionSource
from configurator.reading.designation.result import Designation
from configurator.reading.designation.reuse.tracing import Trace, Traced, untraced

Replay = Callable[[str], Designation | None]
"""It gives None if an answer differs."""


def replay_of(trace: Trace, reading: Designation) -> Replay:
    """`reading` is what came of the trace."""
    constants: list[object] = []

    def constant(value: object) -> str:
        constants.append(value)
        return f"k{len(constants)}"

    def result(value: object) -> str:
        return f"s{value.slot} + 0.0" if isinstance(value, Traced) else constant(untraced(value))

    def argument(value: object) -> str:
        return f"s{value.slot}" if isinstance(value, Traced) else constant(value)

    lines = [f"s{slot} = text[{constant(place)}]" for slot, place in enumerate(trace.numbers)]
    for function, arguments, answer in trace.calls:
        call = f"{constant(function)}({', '.join(map(argument, arguments))})"
        if isinstance(answer, Traced):
            lines.append(f"if _type(s{answer.slot} := {call}) is not {constant(answer.plain_type)}: return")
        else:
            lines.append(f"if {call} != {constant(answer)}: return")
    inputs = ", ".join(f"{constant(name)}: {result(value)}" for name, value in reading.inputs.items())
    others = (reading.problems, reading.quantity, reading.article_span, reading.denied, reading.frame)
    rest = ", ".join(map(result, others))
    lines.append(f"return {constant(Designation)}({{{inputs}}}, {rest})")
    return _maker(tuple(lines), len(constants))(*constants)


@lru_cache(maxsize=1000)
def _maker(lines: tuple[str, ...], count: int) -> Callable[..., Replay]:
    """Many spellings differ only in their constants, and share the code. No word of a text is part of it."""
    out = FunctionSource()
    with out.block("def replay(text)"):
        for line in lines:
            out.line(line)
    out.line("return replay")
    return out.function(", ".join(f"k{number}" for number in range(1, count + 1)))
