import pytest
from crates import ANNA, FILES, RULES, crate

from configurator.product import Product
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore


@pytest.fixture
def folder(small_rules):
    return small_rules(RULES, **FILES)


@pytest.fixture
def store(tmp_path):
    store = QuoteStore(tmp_path / "data")
    yield store
    store.database.close()


@pytest.fixture
def restart(store, folder):
    """The service under the rules as their files are now."""
    return lambda on=None: QuoteService(store, {"box": Product.load(folder, on=on)})


@pytest.fixture
def quotes(restart):
    return restart()


@pytest.fixture
def start(quotes):
    def start(*lines, customer="Müller AG", reference="PO-17", lang="en"):
        revision = quotes.start(ANNA)
        revision.describe(customer, reference, lang)
        revision.add([crate(inputs) for inputs in lines])
        return quotes.save(revision)

    return start


@pytest.fixture
def change(quotes):
    """Make one change to quote 1, by the name of a method of `Revision`."""

    def change(person, method, *arguments, service=quotes, number=1):
        revision = service.extend(number, person)
        getattr(revision, method)(*arguments)
        return service.save(revision)

    return change
