"""Steps on one topic, grouped into sections. One function runs those of a section that a line needs."""

from functools import reduce
from graphlib import TopologicalSorter
from operator import or_

from configurator.engine.steps import Step
from configurator.expressions.absence import rarity

Run = tuple[Step, ...]
"""Steps that are written as one function."""


class Section:
    """Neighbouring steps on one topic. A line without any of its `triggers` skips all of them."""

    def __init__(self, position: int, steps: list[Step]) -> None:
        self.position = position
        """Where it stands in the order of evaluation."""
        self.steps = steps
        self.triggers = reduce(or_, (step.triggers for step in steps))
        self.inputs = reduce(or_, (step.users for step in steps), self.triggers)
        """The inputs that decide which of the steps run."""

    def run_for(self, given: int) -> Run:
        return tuple(step for step in self.steps if step.runs_for(given))


def in_sections(steps: list[Step]) -> list[Section]:
    """Group steps into sections, in the order of evaluation.

    A step's topic is the rarest input that it hangs on. The order is built from the end, and rarely run
    steps go as late as they can, so that the common ones are split least.
    """
    topics = {step: max(rarity(step.triggers), rarity(step.users)) for step in steps if step.may_run}
    backwards: TopologicalSorter[Step] = TopologicalSorter()
    for step in topics:
        backwards.add(step)
        for needed in filter(topics.__contains__, step.needs):
            backwards.add(needed, step)
    backwards.prepare()
    groups: list[list[Step]] = []
    ready: dict[float, list[Step]] = {}
    topic = -1.0
    while backwards.is_active():
        for step in backwards.get_ready():
            ready.setdefault(topics[step], []).append(step)
        if topic not in ready:
            topic = max(ready)
            groups.append([])
        groups[-1] += ready[topic]
        backwards.done(*ready.pop(topic))
    return [Section(position, group[::-1]) for position, group in enumerate(reversed(groups))]
