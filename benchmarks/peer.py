"""`check_many` with all checks, against GoRules ZEN with eight of them."""

import sys
from collections.abc import Iterator

from benchmarks.lines import LineMaker, check_all
from benchmarks.measuring import Bench, Figure, Job
from benchmarks.zen_graph import CHECKS, graph
from configurator import Result
from configurator.product import Product


def against_zen(bench: Bench, belts: Product) -> Iterator[Figure]:
    lines = list(LineMaker(belts).varied_lines(bench.count(15_000)))
    decision = graph(belts)
    for line, result, answer in zip(
        lines, belts.check_many(lines), zen_batch(decision, lines)(), strict=True
    ):
        if our_errors(result) != zen_errors(answer):
            sys.exit(f"ZEN says {zen_errors(answer)} and we say {our_errors(result)} for {line}")
    ours, theirs = bench.medians(
        lambda: bench.cold(check_all, lines), lambda: bench.cold(zen_batch, decision, lines)
    )
    detail = (
        f"{len(lines) / ours:,.0f} against {len(lines) / theirs:,.0f} lines a second; "
        f"{len(set(map(frozenset, lines))):,} sets of inputs"
    )
    yield Figure("check_many's speed / ZEN's", theirs / ours, detail, at_least=1)


def zen_batch(decision: dict, lines: list[dict]) -> Job:
    import zen

    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"belt": decision}}})
    requests = [{"key": "belt", "context": line} for line in lines]
    return lambda: engine.evaluate_batch(requests)


def zen_errors(answer: dict) -> set[str]:
    if not answer["success"]:
        raise RuntimeError(f"ZEN failed: {answer['error']}")
    return {name.replace("_", "-") for name, raised in answer["data"]["result"].items() if raised is True}


def our_errors(result: Result) -> set[str]:
    return {finding.rule for finding in result.findings if finding.severity == "error"}.intersection(CHECKS)
