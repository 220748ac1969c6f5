"""Codes and order texts, against the manual's ordering examples."""

import pytest

BELT = {"profile": "AT10", "width_mm": 100, "length_mm": 1500}
FLIGHTED = {
    "profile": "T10",
    "width_mm": 50,
    "length_mm": 5000,
    "construction": "welded",
    "facing": "PAZ",
    "flight_count": 100,
    "flight_number": "2.3.2.015.008",
}
NOUNS = {
    "nl": ("PU-tandriem", "PU-riem met open uiteinden", "Tandriem"),
    "de": ("Endloser PU-Zahnriemen", "Offener PU-Zahnriemen", "Zahnriemen"),
    "fr": ("Courroie dentée en PU", "Courroie dentée ouverte en PU", "Courroie dentée"),
    "it": ("Cinghia dentata in PU", "Cinghia dentata aperta in PU", "Cinghia dentata"),
    "en": ("PU timing belt", "Open-ended PU timing belt", "Timing belt"),
}
FLIGHT_TEXTS = {
    "nl": "met ingelast profiel, profielnr. 2.3.2.015.008, aantal profielen 100, profielafstand 50, "
    "profielpositie tegenover de tand",
    "de": "mit aufgeschweisstem Profil, Profil-Nr. 2.3.2.015.008, Profilanzahl 100, Profilteilung 50, "
    "Nockenposition gegenüber dem Zahn",
    "fr": "avec profil soudé, profil n° 2.3.2.015.008, nombre de profils 100, pas du profil 50, "
    "position du profil en face de la dent",
    "it": "con tassello saldato, tassello n. 2.3.2.015.008, numero di tasselli 100, passo del tassello 50, "
    "posizione del tassello opposta al dente",
    "en": "with welded flights, flight no. 2.3.2.015.008, number of flights 100, flight pitch 50, "
    "flight position opposite the tooth",
}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({}, "100 AT10/1500"),
        ({"facing": "PAZ"}, "100 AT10/1500-PAZ"),
        ({"profile": "T5", "width_mm": 16, "length_mm": 410, "double_sided": True}, "16 T5-DL/410"),
        ({"generation_3": True}, "100 AT10/1500 GEN III"),
        ({"construction": "open"}, "100 AT10/1500-M"),
        ({"construction": "open", "facing": "PAZ"}, "100 AT10/1500-PAZ-M"),
        ({"construction": "welded"}, "100 AT10/1500 V"),
        ({"construction": "welded", "facing": "PAZ"}, "100 AT10/1500 V-PAZ"),
        ({"profile": "L", "width_mm": 12.7, "length_mm": 771.525}, "12.7 L/771.525"),
    ],
)
def test_the_code_is_the_same_in_every_language(belts, changes, code):
    result = belts.check(BELT | changes)

    assert {result.output("code", lang) for lang in NOUNS} == {code}


@pytest.mark.parametrize(
    ("profile", "width", "length", "code"),
    [
        ("L", 25.4, 990.6, "390 L 100"),
        ("L", 12.7, 933.45, "367 L 050"),
        ("L", 12.7, 314.325, "124 L 050"),
        ("XL", 9.5, 558.8, "220 XL 037"),
        ("H", 30, 1524, ""),
        ("MXL", 6.4, 406.4, ""),
        ("T10", 25.4, 1000, ""),
    ],
)
def test_an_inch_belt_gets_an_inch_code_where_one_is_clear(belts, profile, width, length, code):
    result = belts.check({"profile": profile, "width_mm": width, "length_mm": length})

    assert result.output("code")
    assert result.output("inch_code") == code


@pytest.mark.parametrize("lang", NOUNS)
def test_the_designation_puts_the_noun_before_the_code(belts, lang):
    for construction, noun in zip(("endless", "open", "welded"), NOUNS[lang], strict=True):
        result = belts.check(BELT | {"construction": construction})

        assert result.output("designation", lang) == f"{noun} {result.output('code')}"


def test_german_marks_brecoflex(belts):
    result = belts.check(BELT | {"brand": "brecoflex"})

    assert result.output("designation", "de") == "Endloser PU-Zahnriemen 100 AT10/1500 (Flex)"


@pytest.mark.parametrize(
    ("lang", "word"),
    [
        ("en", "elastomer"),
        ("nl", "elastomeer"),
        ("de", "elastomer"),
        ("fr", "élastomère"),
        ("it", "elastomero"),
    ],
)
def test_an_elastomer_belt_is_not_called_pu(belts, lang, word):
    result = belts.check({"profile": "L", "width_mm": 25.4, "length_mm": 762, "material": "elastomer"})

    assert word in result.output("designation", lang).lower()
    assert "PU" not in result.output("designation", lang)


@pytest.mark.parametrize("lang", NOUNS)
def test_flights_are_ordered_as_in_manual_5_6(belts, lang):
    result = belts.check(FLIGHTED)

    assert result.output("flight_specification", lang) == FLIGHT_TEXTS[lang]
    assert result.output("order_text", lang) == f"{NOUNS[lang][2]} 50 T10/5000 V-PAZ {FLIGHT_TEXTS[lang]}"


@pytest.mark.parametrize(
    ("lang", "welded"), [("en", "weld"), ("nl", "gelast"), ("de", "schweiss"), ("fr", "soud"), ("it", "sald")]
)
def test_screwed_flights_are_not_called_welded(belts, lang, welded):
    text = belts.check(FLIGHTED | {"profile": "ATN10", "flight_fixing": "screwed"}).output("order_text", lang)

    assert "2.3.2.015.008" in text
    assert welded not in text


def test_a_flight_number_that_could_run_into_the_next_phrase_is_quoted(belts):
    text = belts.check(FLIGHTED | {"flight_number": 'A 12, 3" high'}).output("flight_specification", "en")

    assert 'flight no. "A 12, 3"" high", number of flights' in text


def test_the_order_text_states_the_whole_product_and_nothing_of_the_drive(belts):
    extras = {
        "flight_thickness_mm": 1.5,
        "flight_source": "sheet",
        "remove_weld_bead": True,
        "brand": "breco",
        "cord": "aramid",
        "compound": "fda",
        "coating": "PU yellow",
        "coating_thickness_mm": 3,
        "machining": ["back-ground", "perforated"],
        "pulley_teeth": 37,
    }

    text = belts.check(FLIGHTED | extras).output("order_text")

    assert text.endswith(
        "tegenover de tand, profieldikte 1,5 mm, profiel uit plaat gesneden, lasrups verwijderen, "
        "merk BRECO, koord aramide, compound FDA, coating PU geel, coatingdikte 3 mm, "
        "bewerking rug geslepen, geperforeerd, totale dikte 7,5 mm, koordvrije zones"
    )
