"""Which doubts of an order have been dismissed, and how that reaches the remarks of its lines."""

from typing import NamedTuple

from configurator.reading.reader import Reader
from configurator.reading.remarks import Remark
from configurator.reading.sentences import Sentence


class Dismissals(NamedTuple):
    """Sentences, by their keys, that are to raise nothing."""

    by_hand: frozenset[str] = frozenset()
    """Dismissed by someone who had this very order before them."""
    remembered: frozenset[str] = frozenset()
    """Dismissed in an earlier order. They hold only where today's rules find the sentence merely unknown."""

    def covers(self, sentence: Sentence) -> bool:
        if sentence.verdict != "doubt":
            return False  # or what was read into a line would drop out of it
        return sentence.key in self.by_hand or (
            sentence.can_be_remembered and sentence.key in self.remembered
        )

    def applied_to(self, remark: Remark, reader: Reader) -> Remark:
        """Note in a remark which of its sentences are dismissed. What is struck out or hidden still holds."""
        if remark.reason:
            return remark
        keys = [sentence.key for sentence in reader.judge(remark) if self.covers(sentence)]
        return remark._replace(dismissed=tuple(dict.fromkeys((*remark.dismissed, *keys))))


NO_DISMISSALS = Dismissals()
