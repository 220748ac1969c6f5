# yaml-language-server: $schema=../../rules.schema.json
# The temperatures that the belt stands.
checks:
  temperature-order:
    label:
      en: Order of the temperatures
      nl: Volgorde van de temperaturen
      de: Reihenfolge der Temperaturen
      fr: Ordre des températures
      it: Ordine delle temperature
    reported_as: conflicting-input
    when: given(min_temperature_c) and given(max_temperature_c)
    require: min_temperature_c <= max_temperature_c
    severity: question
    source: House rule
    about: [min_temperature_c, max_temperature_c]
    message:
      en: >-
        The lowest temperature ({{ min_temperature_c }} °C) is above the highest ({{ max_temperature_c }} °C). Were
        they swapped?
      nl: >-
        De laagste temperatuur ({{ min_temperature_c }} °C) ligt boven de hoogste ({{ max_temperature_c }} °C). Zijn
        ze verwisseld?
      de: >-
        Die tiefste Temperatur ({{ min_temperature_c }} °C) liegt über der höchsten ({{ max_temperature_c }} °C).
        Wurden sie vertauscht?
      fr: >-
        La température minimale ({{ min_temperature_c }} °C) dépasse la maximale ({{ max_temperature_c }} °C).
        Ont-elles été inversées ?
      it: >-
        La temperatura minima ({{ min_temperature_c }} °C) supera la massima ({{ max_temperature_c }} °C). Sono state
        scambiate?
    examples:
      - passes: {designation: 50 T10/2000, min_temperature_c: 20, max_temperature_c: 20}
      - fails: {designation: 50 T10/2000, min_temperature_c: 21, max_temperature_c: 20}

  temperature:
    label: {en: Temperature, nl: Temperatuur, de: Temperatur, fr: Température, it: Temperatura}
    unless: [temperature-order]
    require: max_temperature_c <= belt_max_temperature_c and coldest_c >= belt_min_temperature_c
    severity: error
    source: Angst+Pfister manual 4.1, 1.4
    about: [max_temperature_c, min_temperature_c, compound, material]
    message:
      en: >-
        {{ belt_critical_c }} °C is outside the {{ belt_min_temperature_c }} to {{ belt_max_temperature_c }} °C that
        this belt's material stands.
      nl: >-
        {{ belt_critical_c }} °C valt buiten de {{ belt_min_temperature_c }} tot {{ belt_max_temperature_c }} °C die
        het materiaal van deze riem verdraagt.
      de: >-
        {{ belt_critical_c }} °C liegt ausserhalb der {{ belt_min_temperature_c }} bis {{ belt_max_temperature_c }}
        °C, die der Werkstoff dieses Riemens verträgt.
      fr: >-
        {{ belt_critical_c }} °C sort de la plage de {{ belt_min_temperature_c }} à {{ belt_max_temperature_c }} °C
        que supporte la matière de cette courroie.
      it: >-
        {{ belt_critical_c }} °C è fuori dal campo da {{ belt_min_temperature_c }} a {{ belt_max_temperature_c }} °C
        che il materiale di questa cinghia sopporta.
    examples:
      - passes: {designation: 50 T10/2000, min_temperature_c: -30, max_temperature_c: 80}
      - fails: {designation: 50 T10/2000, max_temperature_c: 81}
      - fails: {designation: 50 T10/2000, min_temperature_c: -31}
      - passes: {designation: 50 T10/2000, max_temperature_c: 110, compound: high-temperature}
      - fails: {designation: 50 T10/2000, max_temperature_c: 6, compound: low-temperature}
      - passes: {designation: 25.4 L/762, max_temperature_c: 130, material: elastomer}

  temperature-margin:
    label:
      en: Temperature near the limit
      nl: Temperatuur dicht bij de grens
      de: Temperatur nahe der Grenze
      fr: Température proche de la limite
      it: Temperatura vicina al limite
    when: has_temperature
    unless: [temperature, temperature-order]
    require: max_temperature_c <= review_above_c and min_temperature_c >= review_below_c
    severity: review
    source: Angst+Pfister manual 4.1, 1.4
    about: [max_temperature_c, min_temperature_c, compound, material]
    message:
      en: >-
        {{ marginal_temperature_c }} °C is near the material's limit. Outside {{ review_below_c }} to
        {{ review_above_c }} °C, engineering should confirm the belt.
      nl: >-
        {{ marginal_temperature_c }} °C ligt dicht bij de grens van het materiaal. Laat de riem buiten
        {{ review_below_c }} tot {{ review_above_c }} °C door engineering bevestigen.
      de: >-
        {{ marginal_temperature_c }} °C liegt nahe der Grenze des Werkstoffs. Ausserhalb von {{ review_below_c }} bis
        {{ review_above_c }} °C sollte die Technik den Riemen bestätigen.
      fr: >-
        {{ marginal_temperature_c }} °C est proche de la limite de la matière. En dehors de {{ review_below_c }} à
        {{ review_above_c }} °C, faites valider la courroie par le bureau d'études.
      it: >-
        {{ marginal_temperature_c }} °C è vicino al limite del materiale. Fuori dal campo da {{ review_below_c }} a
        {{ review_above_c }} °C, far confermare la cinghia dall'ufficio tecnico.
    examples:
      - passes: {designation: 50 T10/2000, min_temperature_c: -10, max_temperature_c: 50}
      - fails: {designation: 50 T10/2000, max_temperature_c: 51}
      - fails: {designation: 50 T10/2000, min_temperature_c: -11}
      - fails: {designation: 25.4 L/762, max_temperature_c: 101, material: elastomer}

values:
  has_temperature:
    internal: true
    formula: given(max_temperature_c, min_temperature_c)

  # Either temperature will do, so a check that waits for one asks for the highest alone.
  coldest_c:
    internal: true
    when: has_temperature
    formula: min_temperature_c

  temperature_grade:
    internal: true
    formula: "'elastomer' if material == 'elastomer' or compound == 'hnbr' else compound"

  temperature_range:
    internal: true
    when: has_temperature
    formula: temperature_ranges[temperature_grade]

  belt_min_temperature_c:
    label:
      en: Lowest temperature for the belt
      nl: Laagste temperatuur voor de riem
      de: Tiefste Temperatur für den Riemen
      fr: Température minimale de la courroie
      it: Temperatura minima della cinghia
    unit: °C
    formula: temperature_range.min_temperature_c
    source: Angst+Pfister manual 4.1, 1.4

  belt_max_temperature_c:
    label:
      en: Highest temperature for the belt
      nl: Hoogste temperatuur voor de riem
      de: Höchste Temperatur für den Riemen
      fr: Température maximale de la courroie
      it: Temperatura massima della cinghia
    unit: °C
    formula: temperature_range.max_temperature_c
    source: Angst+Pfister manual 4.1, 1.4

  review_below_c:
    internal: true
    when: has_temperature
    formula: first(temperature_range.review_below_c, belt_min_temperature_c)

  review_above_c:
    internal: true
    when: has_temperature
    formula: first(temperature_range.review_above_c, belt_max_temperature_c)

  # The end of the customer's range that a message names.
  belt_critical_c:
    internal: true
    when: has_temperature
    formula: max_temperature_c if first(max_temperature_c > belt_max_temperature_c, false) else min_temperature_c

  marginal_temperature_c:
    internal: true
    when: has_temperature
    formula: max_temperature_c if first(max_temperature_c > review_above_c, false) else min_temperature_c
