"""Statuses, who may decide what, and when a decision lapses."""

import pytest
from crates import ANNA, BERT, HEAVY, PIA, PLAIN, RARE, TOO_DEEP, UNCLEAR, crate, rewrite

from configurator.base.wording import WordedError
from configurator.people import NotAllowedError
from configurator.quotes import service
from configurator.quotes.model import ConflictError, NotFoundError
from configurator.quotes.service import QuoteService
from configurator.quotes.store.index import QuoteIndex

RULE_FILE, TABLE_FILE = "rules/box/rules.yaml", "catalog/box/limits.yaml"


@pytest.fixture
def accepted(start, change):
    start(HEAVY)
    return change(BERT, "decide", 1, "heavy", "accept", "Tested to 70 kg")


def validities(state):
    return [line.validity(decision) for line in state.lines for decision in line.decisions]


def test_a_quote_has_the_worst_status_of_its_lines(start):
    state = start(PLAIN, HEAVY, UNCLEAR, TOO_DEEP)
    assert [line.status for line in state.lines] == ["ready", "waiting", "waiting", "blocked"]
    assert [item.status for item in (state, start(PLAIN, HEAVY), start(PLAIN), start())] == [
        *("blocked", "waiting", "ready", "waiting")
    ]


def test_an_accepted_review_makes_the_line_ready_and_leaves_its_result_alone(accepted, quotes):
    line = quotes.get(1).lines[0]
    assert (line.status, line.line.snapshot.verdict) == ("ready", "review")
    assert [(item.stamp.by, item.reason) for item in line.decisions] == [("bert", "Tested to 70 kg")]


def test_every_review_of_a_line_must_be_accepted(start, change):
    start(HEAVY | RARE)
    assert change(BERT, "decide", 1, "heavy", "accept", "Fine").status == "waiting"
    assert change(ANNA, "decide", 1, "rare-depth", "accept", "Supplier's mail").status == "ready"


def test_a_later_refusal_blocks_the_line_and_both_decisions_are_kept(accepted, change):
    state = change(BERT, "decide", 1, "heavy", "refuse", "The test was of oak")
    assert (state.status, validities(state)) == ("blocked", ["replaced", "holds"])


def test_only_engineering_decides_its_reviews_and_the_product_role_changes_nothing(start, change):
    start(HEAVY, RARE)
    for person, line, rule in ((ANNA, 1, "heavy"), (PIA, 2, "rare-depth")):
        with pytest.raises(NotAllowedError):
            change(person, "decide", line, rule, "accept", "Fine")


@pytest.mark.parametrize(
    ("inputs", "rule", "reason", "refusal"),
    [
        (TOO_DEEP, "too-deep", "Fine", "An error cannot be accepted"),
        (UNCLEAR, "missing-input", "Fine", "not decided but answered"),
        (PLAIN, "heavy", "Fine", "no such finding"),
        (HEAVY, "heavy", " \n", "needs a reason"),
    ],
)
def test_what_cannot_be_decided_is_refused(start, change, quotes, inputs, rule, reason, refusal):
    start(inputs)
    with pytest.raises(WordedError, match=refusal):
        change(BERT, "decide", 1, rule, "accept", reason)
    assert quotes.get(1).quote.revision == 1


def test_an_accepted_review_does_not_lift_an_error(start, change):
    start(HEAVY | TOO_DEEP)
    assert change(BERT, "decide", 1, "heavy", "accept", "Fine").status == "blocked"


@pytest.mark.parametrize(
    ("request_", "validity"),
    [
        (crate(HEAVY, quantity=9), "holds"),
        (crate(HEAVY | {"marking": "Fragile", "depth_mm": 400}), "holds"),
        (crate(HEAVY | {"load_kg": "60 kg"}), "holds"),
        (crate(HEAVY | {"load_kg": 61}), "lapsed"),
        (crate(HEAVY | {"load_kg": 90, "wood": "oak"}), "lapsed"),
    ],
)
def test_an_edit_ends_a_decision_only_if_the_finding_rests_on_it(accepted, change, request_, validity):
    state = change(ANNA, "edit", 1, request_)
    assert (validities(state), state.status) == ([validity], "ready" if validity == "holds" else "waiting")
    assert (state.quote.history[-1].action == "lapsed") == (validity == "lapsed")


def test_undoing_the_edit_shows_the_lapsed_decision_but_does_not_revive_it(accepted, change, quotes):
    change(ANNA, "edit", 1, crate(PLAIN))
    line = change(ANNA, "edit", 1, crate(HEAVY)).lines[0]
    assert line.status == "waiting"
    assert [number for number, _ in quotes.earlier_decisions(line, line.findings[0])] == [1]


def test_the_same_case_elsewhere_shows_the_decision_and_waits_for_its_own(accepted, start, quotes):
    same, other = start(HEAVY, HEAVY | {"load_kg": 61}).lines
    ((number, decision),) = quotes.earlier_decisions(same, same.findings[0])
    assert (same.status, number, decision.reason) == ("waiting", 1, "Tested to 70 kg")
    assert quotes.earlier_decisions(other, other.findings[0]) == []


def test_a_copy_has_the_lines_and_none_of_the_decisions(accepted, quotes):
    revision = quotes.start(ANNA)
    revision.copy(accepted.quote)
    copy = quotes.save(revision)
    assert (copy.quote.id, copy.quote.customer, copy.status) == (2, "Müller AG", "waiting")
    assert copy.lines[0].line.request == accepted.lines[0].line.request


@pytest.mark.parametrize(
    ("file", "old", "new", "validity"),
    [
        (TABLE_FILE, "load_kg: 80", "load_kg: 90", "holds"),
        (RULE_FILE, "depth_mm <= 900", "depth_mm <= 1000", "holds"),
        (TABLE_FILE, "load_kg: 50", "load_kg: 40", "lapsed"),
        (RULE_FILE, "load_kg <= limits", "2 * load_kg <= limits", "lapsed"),
    ],
)
def test_new_rules_end_a_decision_only_if_the_finding_rests_on_them(
    accepted, folder, restart, file, old, new, validity
):
    rewrite(folder, file, old, new)
    quotes = restart()
    state = quotes.get(1)
    assert (validities(state), state.status) == ([validity], "ready" if validity == "holds" else "waiting")
    assert state.lines[0].line.snapshot == accepted.lines[0].line.snapshot
    quotes.reindex_all()
    assert [item.status for item in quotes.store.index.find()] == [state.status]
    assert len(quotes.queue("engineering", 10)) == (validity == "lapsed")


def test_newer_rules_take_over_while_the_queues_are_brought_up_to_date(start, folder, restart, monkeypatch):
    for _ in range(3):
        start(PLAIN)
    rewrite(folder, RULE_FILE, "depth_mm <= 900", "depth_mm <= 950")
    older = restart()
    rewrite(folder, RULE_FILE, "depth_mm <= 950", "depth_mm <= 200")
    newer = restart()
    update = QuoteIndex.update

    def update_and_be_overtaken(*arguments):
        monkeypatch.setattr(QuoteIndex, "update", update)
        update(*arguments)
        newer.reindex_all()

    monkeypatch.setattr(service, "_REINDEXED_A_ROUND", 1)
    monkeypatch.setattr(QuoteIndex, "update", update_and_be_overtaken)
    older.reindex_all()
    assert len(newer.queue("sales", 10)) == 3


def test_a_finding_under_old_rules_is_checked_again_before_it_is_decided(accepted, folder, restart, change):
    rewrite(folder, TABLE_FILE, "load_kg: 50", "load_kg: 40")
    quotes = restart()
    with pytest.raises(ConflictError, match="rules behind this finding"):
        change(BERT, "decide", 1, "heavy", "accept", "Still fine", service=quotes)
    change(BERT, "recheck_outdated", service=quotes)
    state = change(BERT, "decide", 1, "heavy", "accept", "Still fine", service=quotes)
    assert (state.status, validities(state)) == ("ready", ["lapsed", "holds"])
    assert [event.action for event in state.quote.history][-3:] == ["rechecked", "lapsed", "accepted"]


def test_a_quote_keeps_its_results_and_says_which_lines_would_now_differ_and_why(start, folder, restart):
    before = start(PLAIN, {"depth_mm": 700})
    rewrite(folder, RULE_FILE, "depth_mm <= 900", "depth_mm <= 600")
    same, differing = restart().get(1).lines
    assert (same.effect, same.is_confirmed) == (None, True)
    assert differing.line.snapshot.result == before.lines[1].line.snapshot.result
    assert list(differing.effect.in_words("en")) == ["OK → Invalid", "New: too-deep. Too deep."]
    assert (differing.status, differing.is_confirmed) == ("waiting", False)


def test_a_changed_order_text_is_a_difference_but_no_objection(start, folder, restart):
    start(PLAIN)
    rewrite(folder, "templates/box/code.j2", "CR-", "K-")
    (line,) = restart().get(1).lines
    assert (list(line.effect.in_words("en")), line.is_confirmed) == (["Code: CR-300-pine → K-300-pine"], True)


def test_a_dated_rule_makes_a_difference_from_its_day_on(start, folder, restart):
    rewrite(folder, RULE_FILE, "depth_mm <= 900", "depth_mm <= 100\n    valid_from: 2999-01-01")
    start(PLAIN)
    assert [restart(on).get(1).lines[0].is_confirmed for on in ("2998-12-31", "2999-01-01")] == [True, False]


def test_a_quote_can_be_read_without_its_product(accepted, store):
    assert QuoteService(store, {}).get(1).status == "ready"


def test_each_party_has_its_queue_oldest_first_without_blocked_lines_or_closed_quotes(start, change, quotes):
    for lines in ([HEAVY, RARE], [HEAVY | TOO_DEEP, UNCLEAR, HEAVY], [HEAVY]):
        start(*lines)

    def queue(party):
        return [(entry.quote.id, entry.line.line.id) for entry in quotes.queue(party, 10)]

    assert [queue("engineering"), queue("supplier"), queue("customer")] == [
        *([(1, 1), (2, 3), (3, 1)], [(1, 2)], [(2, 2)])
    ]
    change(BERT, "decide", 1, "heavy", "accept", "Fine")
    change(ANNA, "set_closed", True, number=3)
    assert queue("engineering") == [(2, 3)]
    assert [quote.id for quote in quotes.store.open_quotes("box")] == [2, 1]


def test_a_fix_mends_the_line(start, change):
    start(TOO_DEEP)
    (line,) = change(ANNA, "take_suggestion", 1, 0).lines
    assert (line.status, line.line.snapshot.title("en"), line.line.request.quantity) == (
        "ready",
        "CR-800-pine",
        2,
    )


def test_the_number_of_a_removed_line_is_not_used_again(accepted, change, quotes):
    change(ANNA, "remove", 1)
    state = change(ANNA, "add", [crate(HEAVY)])
    assert ([line.line.id for line in state.lines], state.status) == ([2], "waiting")
    with pytest.raises(NotFoundError):
        quotes.get(1).quote.line(1)


@pytest.mark.parametrize(
    ("status", "found", "loaded"),
    [("ready", [1], [5, 1]), ("blocked", [3], [4, 3]), ("waiting", [5, 4, 2], [5, 4, 3, 1])],
)
def test_after_a_change_of_rules_a_filter_loads_only_the_quotes_that_it_cannot_tell_from_the_index(
    start, change, folder, restart, store, monkeypatch, status, found, loaded
):
    for inputs in (PLAIN, RARE, TOO_DEEP, HEAVY, PLAIN | {"load_kg": 45}):
        start(inputs)
    change(BERT, "decide", 1, "heavy", "refuse", "Too much", number=4)
    rewrite(folder, TABLE_FILE, "load_kg: 50", "load_kg: 40")
    numbers, load = [], store.load
    monkeypatch.setattr(store, "load", lambda number: numbers.append(number) or load(number))
    assert ([item.id for item in restart().find(status=status)], numbers) == (found, loaded)


def test_a_quote_that_waited_for_a_change_of_rules_is_ready_again_once_that_is_undone(start, folder, restart):
    start(PLAIN | {"load_kg": 45})
    rewrite(folder, TABLE_FILE, "load_kg: 50", "load_kg: 40")
    assert [item.status for item in restart().find()] == ["waiting"]
    rewrite(folder, TABLE_FILE, "load_kg: 40", "load_kg: 50")
    assert [item.id for item in restart().find(status="ready")] == [1]


def test_a_note_that_reads_otherwise_is_a_difference_but_no_objection(start, folder, restart):
    start(PLAIN | {"wood": "oak"})
    rewrite(folder, RULE_FILE, "Keep oak dry.", "Keep oak indoors.")
    (line,) = restart().get(1).lines
    (difference,) = line.effect.in_words("en")
    assert (difference.endswith("Keep oak indoors."), line.is_confirmed) == (True, True)
