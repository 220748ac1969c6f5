"""Steps that run for the same inputs, grouped into sections that are run or skipped as a whole."""

from dataclasses import dataclass, field
from graphlib import TopologicalSorter

from configurator.engine.steps import Step
from configurator.expressions.absence import rarity


@dataclass(eq=False)
class Section:
    triggers: int
    users: int
    steps: list[Step] = field(default_factory=list)


def in_sections(steps: list[Step]) -> list[Section]:
    """In the order of evaluation. Rarely run steps go first, so that the common ones are split least."""
    order = TopologicalSorter({step: step.needs for step in steps})
    order.prepare()
    sections: list[Section] = []
    ready: dict[tuple[int, int], list[Step]] = {}
    rarities = {(step.triggers, step.users): max(rarity(step.triggers), rarity(step.users)) for step in steps}
    key = (-1, -1)
    while order.is_active():
        for step in order.get_ready():
            ready.setdefault((step.triggers, step.users), []).append(step)
        if key not in ready:
            key = max(ready, key=rarities.__getitem__)
            sections.append(Section(*key))
        sections[-1].steps += ready[key]
        order.done(*ready.pop(key))
    return [section for section in sections if section.triggers and section.users]
