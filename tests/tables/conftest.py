import pytest
from shelf_shop import write_shop

from configurator.product import Product


@pytest.fixture
def rules(small_rules):
    return Product.load(write_shop(small_rules), on="2030-01-01").rules
