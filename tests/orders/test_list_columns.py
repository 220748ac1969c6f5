"""Finding the header, matching titles, and the rows that are no lines."""

import pytest
from list_files import lines, opened, reasons, report, verdicts, xlsx

from configurator import ConfiguratorError


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Breedte (mm)", "width_mm"),
        ("ZÄHNEZAHL", "pulley_teeth"),
        ("Zahnezahl", "pulley_teeth"),
        ("Désignation", "designation"),
        (" Omschrijving ", "designation"),
        ("Vermogen [kW]", "power_kw"),
        ("Breite / Width (mm)", "width_mm"),
        ("Pulley teeth (z)", "pulley_teeth"),
        ("Food contact (y/n)", "food_contact"),
        ("Drehzahl n [1/min]", "speed_rpm"),
        ("Temperatuur \uff08°C\uff09", "max_temperature_c"),
        ("Breite b", "width_mm"),
        ("Zähnezahl z2", None),
        ("Quantity", None),
    ],
)
def test_titles_match_by_name_label_or_alias(belts, title, name):
    orders = opened(belts, f"profile;length_mm;{title}\nT5;500;\n")
    assert orders.sheets[0].columns[2].input == name


@pytest.mark.parametrize(
    "header",
    ["Length (m)", "Länge [m]", "length_m", "Lengte in m", "Length/m", "Length\n;;m", "Length\n-;mm;[m]"],
)
def test_a_unit_in_the_header_is_converted(belts, header):
    [line] = lines(belts, f"profile;width;{header}\nT5;25;1,5\n")
    assert line.result.inputs["length_mm"] == 1500


@pytest.mark.parametrize("title", ["Length (kg)", "Length (teeth)", "Length (furlong)", "Length %"])
def test_a_unit_that_does_not_fit_is_questioned(belts, title):
    assert verdicts(belts, f"profile;width;{title}\nT5;25;500\n") == ["incomplete"]


@pytest.mark.parametrize("title", ["Bemerkung", "Bemerkungen", "Anmerkung"])
def test_a_title_for_remarks_is_no_near_miss(belts, title):
    assert "Did you mean" not in report(opened(belts, f"Bezeichnung,Menge,{title}\n25 T5/500,2,eilt\n"))


def test_a_near_miss_is_warned_of_and_other_columns_are_named(belts):
    text = report(opened(belts, "designation,widht,Quantity,Remark\n25 T5/500,25,1,x\n"))
    assert "'widht' was read only as remarks. Did you mean width_mm?" in text
    assert "Read as remarks: widht, Remark." in text


def test_the_user_can_choose_and_refuse_columns(belts):
    chosen = {"Kind": "profile", "Their size (cm)": "width_mm", "column C": "length (m)", "Material": ""}
    [line] = lines(belts, "Kind;Their size (cm);X;Material\nT5;2,5;0,5;4711\n", columns=chosen)
    assert line.result.output("code") == "25 T5/500"


def test_columns_without_a_header_can_be_chosen_by_letter(belts):
    chosen = {"A": "profile", "B": "width_mm", "C": "length_mm"}
    assert verdicts(belts, "L;19,1;762\nT5;25;501\n", columns=chosen) == ["ok", "invalid"]


@pytest.mark.parametrize(
    ("chosen", "message"),
    [({"Note": "widht_mm"}, "Did you mean 'width_mm'"), ({"Nota": "width_mm"}, "no column 'Nota'")],
)
def test_a_choice_that_names_nothing_is_refused(belts, chosen, message):
    with pytest.raises(ConfiguratorError, match=message):
        opened(belts, "designation,Note\n25 T5/500,x\n", columns=chosen)


def test_a_table_without_a_usable_column_is_refused_with_a_hint(belts):
    with pytest.raises(ConfiguratorError, match="--map"):
        lines(belts, "Name,Town\nAnna,Delft\n")


@pytest.mark.parametrize(
    "text", ["25 T5/500\n25 T5/501\n", "1;25 T5/500;4\n2;25 T5/501;4\n", "1,25 T5/500,B\n2,25 T5/501,L\n"]
)
def test_a_list_without_a_header_keeps_its_first_line(belts, text):
    assert verdicts(belts, text) == ["ok", "invalid"]


def test_an_unreadable_first_line_is_not_taken_for_a_header(belts):
    assert verdicts(belts, "same as last year\n25 T5/500\n", "list.txt") == ["incomplete", "ok"]


def test_designations_under_an_unknown_title_are_found_by_content(belts):
    orders = opened(belts, "Pos,Thing,Count\n1,25 T5/500,4\n", "piped")
    assert [line.row for line in orders.lines()] == [2]
    assert "'Thing' was read as Designation" in report(orders)


def test_details_above_the_header_are_not_taken_for_it(belts):
    text = "Description:;Spare parts\nDate:;2026-01-05\n\nPos;Description;Count\n1;25 T5/500;4\n"
    assert [(line.row, line.result.verdict) for line in lines(belts, text)] == [(5, "ok")]


def test_a_designation_above_the_header_is_questioned(belts):
    text = "25 T5/501;\ndesignation;pulley_teeth\n25 T5/500;20\n"
    assert verdicts(belts, text) == ["incomplete", "ok"]


def test_a_group_name_decides_whose_width_a_column_is(belts):
    sheet = [
        ["Belt", "", "", "Pulley", ""],
        ["Profile", "Width", "Length", "Teeth", "Width"],
        ["T5", 25, 500, 20, 30],
    ]
    inputs = opened(belts, xlsx(sheet), "list.xlsx").sheets[0].layout.inputs
    assert inputs == ["profile", "width_mm", "length_mm", "pulley_teeth", "pulley_width_mm"]


def test_totals_repeated_headers_and_ruled_lines_are_no_lines(belts):
    text = "designation;Count\n25 T5/500;4\n---;---\ndesignation;Count\n25 T5/455;4\nTotaal:;8\n"
    assert [line.row for line in lines(belts, text)] == [2, 5]


def test_a_total_is_no_line_even_if_its_sums_break_a_rule(belts):
    text = "Pos;designation;max_temperature_c\n1;25 T5/500;45\n2;25 T5/500;45\nTotal;;90\n"
    assert verdicts(belts, text) == ["ok", "ok"]


def test_a_line_is_not_passed_over_for_the_word_total(belts):
    assert verdicts(belts, "designation;note\nT5/500;total\n") == ["incomplete"]


@pytest.mark.parametrize(
    "second", ["profile;length;width", "profile;width;length (m)", "profile;width;teeth"]
)
def test_a_second_table_is_not_read_under_the_first_header(belts, second):
    with pytest.raises(ConfiguratorError, match="row 3 starts a second table"):
        lines(belts, f"profile;width;length\nT5;25;500\n{second}\nT5;100;100\n")


def test_a_row_with_nothing_to_read_is_never_ok(belts):
    found = lines(belts, "designation,note\n25 T5/500,\n,call us\n ,call us\n")
    assert [line.result.verdict for line in found] == ["ok", "incomplete", "incomplete"]


def test_cells_beyond_the_header_are_questioned(belts):
    shifted, trailing = lines(belts, "designation,max_temperature_c\n25 T5/500,40,5\n25 T5/500,40,,\n")
    assert (shifted.result.verdict, trailing.result.verdict) == ("incomplete", "ok")
    assert "more cells than the header" in reasons(shifted)


def test_two_columns_for_one_input_must_agree(belts):
    text = "profile;width;Length (mm);Lengte (m)\nT5;25;500;\nT5;25;;0,5\nT5;25;500;0,5\nT5;25;500;0,6\n"
    assert verdicts(belts, text) == ["ok", "ok", "ok", "incomplete"]


def test_two_description_columns_are_read_together(belts):
    [line] = lines(belts, "Description;Omschrijving\n25 T5/500;PAZ\n")
    assert line.result.output("code") == "25 T5/500-PAZ"


def _length(belts, other_widths, **options):
    rows = "".join(f"T5;{width};500;9,99\n" for width in other_widths)
    first = next(opened(belts, f"profile;width;length;price\nT5;25;1.500;9,99\n{rows}", **options).lines())
    return first.result.inputs.get("length_mm")


def test_a_clue_anywhere_in_the_file_settles_a_point_before_three_digits(belts):
    assert _length(belts, ["25"] * 1500 + ["12,5"]) == 1500
    assert _length(belts, ["12.5"]) == 1.5


def test_the_delimiter_carried_columns_and_clues_both_ways_settle_nothing(belts):
    assert _length(belts, ["25"]) is None
    assert _length(belts, ["12,5", "12.5"]) is None


def test_a_stated_decimal_mark_goes_before_the_clues(belts):
    assert _length(belts, ["12.5"], decimal=",") == 1500
