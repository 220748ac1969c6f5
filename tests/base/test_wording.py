import pickle

import pytest

from configurator.base.refusals import FileRefusal, at_row
from configurator.base.wording import WordedError


def test_a_wording_inside_a_wording_is_said_in_the_same_language():
    assert at_row(at_row("a.csv", 1200), 7).said("de") == "a.csv, Zeile 1200, Zeile 7"


@pytest.mark.parametrize(
    "error",
    [FileRefusal("server_rows_limit", at_row("a.csv", 3), limit=200_000), WordedError("editing.cannot_try")],
)
def test_an_error_from_another_process_can_still_be_worded(error):
    arrived = pickle.loads(pickle.dumps(error))
    assert (type(arrived), str(arrived)) == (type(error), str(error))
    assert arrived.message_in("fr") == error.message_in("fr") != str(error)
