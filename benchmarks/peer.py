"""`check_many` against GoRules ZEN, which runs eight checks: with the same eight, and with all."""

import sys
from collections.abc import Collection, Iterator
from pathlib import Path

from benchmarks.lines import LineMaker, check_all
from benchmarks.measuring import Bench, Figure, Job
from benchmarks.zen_graph import CHECKS, graph
from configurator import Result
from configurator.product import Product


def against_zen(bench: Bench, belts: Product) -> Iterator[Figure]:
    lines = [line for line in LineMaker(belts).varied_lines(bench.count(15_000)) if _peer_knows(line, belts)]
    decision = graph(belts)
    same_eight = _rules_with_only(CHECKS, belts, bench.folder)
    answers = zen_batch(decision, lines)()
    for product in (belts, Product.load(same_eight)):
        for line, result, answer in zip(lines, product.check_many(lines), answers, strict=True):
            if our_errors(result) != zen_errors(answer):
                sys.exit(f"ZEN says {zen_errors(answer)} and we say {our_errors(result)} for {line}")
    eight, every, theirs = bench.medians(
        lambda: bench.cold(check_all, lines, same_eight),
        lambda: bench.cold(check_all, lines),
        lambda: bench.cold(zen_batch, decision, lines),
    )

    def speeds(ours: float) -> str:
        return f"{len(lines) / ours:,.0f} against {len(lines) / theirs:,.0f} lines a second"

    yield Figure("check_many's speed / ZEN's, the same 8 checks", theirs / eight, speeds(eight), at_least=2)
    detail = f"{speeds(every)}; {len(set(map(frozenset, lines))):,} sets of inputs"
    yield Figure(f"the same with all {len(belts.rules.checks)} of our checks", theirs / every, detail)


def _peer_knows(line: dict, belts: Product) -> bool:
    """The graph has no ground coating, and no flights that drift from tooth to gap."""
    if "coating" in line and "machining" in line:
        return False
    return belts.evaluate(belts.reader.read(line).entries).get("flights_drift") is not True


def _rules_with_only(rules: Collection[str], belts: Product, folder: Path) -> Path:
    """Write house rules that switch off all other checks."""
    checks = belts.rules.content.checks
    others = [name for name, check in checks.items() if (check.reported_as or name) not in rules]
    file = folder / "rules" / belts.rules.name / "eight.yaml"
    file.parent.mkdir(parents=True)
    switched_off = "".join(f"  {name}: {{switched_off: The peer does not run it}}\n" for name in others)
    file.write_text(f"format: 1\nextends: built-in\nchecks:\n{switched_off}", encoding="utf-8")
    return folder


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
