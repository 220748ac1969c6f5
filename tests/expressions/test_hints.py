"""What an author who knows Excel is told."""

from datetime import date

import pytest

from configurator.authoring.lint.rules import examine
from configurator.ruleset import Folder

RULES = """
inputs:
  width_mm: {label: {en: Width}, type: number, unit: mm, maximum: MAXIMUM}
  wood: {label: {en: Wood}, type: choice, choices: {oak: {}, pine: {}}}
checks:
  wide:
    severity: error
    message: {en: No.}
    require: >
      FORMULA
"""


@pytest.fixture
def told(small_rules):
    def tell(formula="width_mm < 5", maximum="900", **files):
        root = small_rules(RULES.replace("FORMULA", formula).replace("MAXIMUM", maximum), **files)
        found = examine(Folder.read(root), date(2030, 1, 1))[1]
        return [
            f"{problem.message} {problem.hint}"
            for problem in found
            if problem.severity == "error" or problem.code == "ambiguous-number"
        ]

    return tell


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("width_mm > 5 AND width_mm < 75", "small letters"),
        ("AND(width_mm > 5, width_mm < 75)", "a and b"),
        ("OR(width_mm > 5; width_mm < 75)", "comma"),
        ("wood <> 'oak'", "!="),
        ("wood = 'oak'", "=="),
        ("=width_mm < 75", "Leave out the ="),
        ("IF(wood == 'oak', width_mm < 5, true)", "this if condition else that"),
        ("if(wood == 'oak', width_mm < 5, true)", "this if condition else that"),
        ("wood == “oak”", "straight quotes"),
        ("wood == ‘oak’", "straight quotes"),
        ("width_mm <= 75 mm", "Leave out the unit"),
        ("width_mm <= 75mm", "Leave out the unit"),
        ("width_mm ≤ 75", "<="),
        ("width_mm < 80%", "fraction"),
        ("width_mm < 6 500", "thousands"),
        ("width_mm < 12,7", "point"),
        ("width_mm < MAX(5, 6)", "'max'"),
        ("width_mm < 2^3", "**"),
        ("width_mm in [12,7, 75]", "write 12.7"),
        ("width_mm <= 6.500", "Write 6.5 or 6500."),
    ],
)
def test_one_habit_gets_one_message_with_the_way_to_write_it(told, formula, words):
    (message,) = told(formula)
    assert words in message


@pytest.mark.parametrize(
    "formula", ["width_mm in [10,16,25]", "width_mm in [12.7, 75]", "width_mm < 9.525", "width_mm < 0.250"]
)
def test_a_figure_that_is_plain_enough_gets_none(told, formula):
    assert told(formula) == []


def test_thousands_in_an_inputs_limit(told):
    (message,) = told(maximum="6.500")
    assert "6500" in message


@pytest.mark.parametrize(
    ("cells", "doubted"),
    [(["900", "1200", "1.525"], 1), (["5", "6.500"], 1), (["5", "9.525"], 0), (["7.350", "6.905"], 0)],
)
def test_thousands_in_a_cell_are_told_by_the_rest_of_its_column(told, cells, doubted):
    rows = "".join(f"- {{size: s{number}, load: {cell}}}\n" for number, cell in enumerate(cells))
    table = f"keys: [size]\ncolumns: {{size: {{type: text}}, load: {{type: number}}}}\nrows:\n{rows}"
    assert len(told(tables={"loads": table})) == doubted
