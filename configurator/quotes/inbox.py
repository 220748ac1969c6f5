"""What a quote keeps of the customer's files: the originals, and every sentence in them.

These classes are the stored format: a new field needs a default, and any other change a migration.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from configurator.base.spots import Spot
from configurator.orders.desk.customers import Signs
from configurator.orders.desk.opening import text_id
from configurator.reading.sentences import OrderText, SentenceVerdict


@dataclass(frozen=True)
class Original:
    """A file as it came. The store keeps its bytes apart, under their digest."""

    name: str
    digest: str


@dataclass(frozen=True)
class KeptText:
    """One sentence of an order, as it was judged when it came."""

    key: str
    text: str
    verdict: SentenceVerdict
    can_be_remembered: bool
    spot: Spot
    original: str = ""
    """The digest of the file that it stands in, if any."""
    title: str = ""
    """Of its column or field."""
    is_from_memory: bool = False
    """It was dismissed because of an earlier order, and not by someone who saw this one."""

    @property
    def id(self) -> str:
        return text_id(self.key)


@dataclass(frozen=True)
class Inbox:
    """The files that a quote was made from, and the sentences in them."""

    originals: tuple[Original, ...] = ()
    texts: tuple[KeptText, ...] = ()
    signs: Signs = field(default_factory=Signs)
    """What the first file showed of its sender."""
    stand_in: str = ""
    """The domain or number that the customer went by when the file came, for want of a name."""

    def with_texts(self, found: Iterable[OrderText], original: str = "") -> "Inbox":
        """Add the sentences that are new. One that is in doubt takes the place of its harmless twin."""
        texts = {text.key: text for text in self.texts}
        for sentence, remark in found:
            earlier = texts.get(sentence.key)
            is_graver = earlier is None or (sentence.verdict == "doubt" and earlier.verdict != "doubt")
            if is_graver and not remark.reason:
                judged = sentence.key, sentence.text, sentence.verdict, sentence.can_be_remembered
                texts[sentence.key] = KeptText(*judged, remark.spot, original, remark.title)
        return replace(self, texts=tuple(texts.values()))

    def text_for(self, key: str) -> KeptText | None:
        return next((text for text in self.texts if text.key == key), None)

    def with_source(self, key: str, is_from_memory: bool) -> "Inbox":
        """Note whether the sentence with this key was dismissed from memory."""
        texts = list(self.texts)
        for place, text in enumerate(texts):
            if text.key == key:
                texts[place] = replace(text, is_from_memory=is_from_memory)
        return replace(self, texts=tuple(texts))
