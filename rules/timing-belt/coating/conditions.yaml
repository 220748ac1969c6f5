# yaml-language-server: $schema=../../rules.schema.json
# The belts, temperatures and speeds that a coating suits.
checks:
  coating-temperature:
    label:
      en: Temperature of the coating
      nl: Temperatuur van de coating
      de: Temperatur der Beschichtung
      fr: Température du revêtement
      it: Temperatura del rivestimento
    when: given(coating)
    unless: [temperature-order]
    require: max_temperature_c <= coating_max_temperature_c and coldest_c >= coating_min_temperature_c
    severity: error
    source: Angst+Pfister manual 5.9
    about: [coating, max_temperature_c, min_temperature_c]
    message:
      en: >-
        {{ coating_critical_c }} °C is outside the {{ coating_min_temperature_c }} to {{ coating_max_temperature_c }}
        °C that {{ coating }} stands.
      nl: >-
        {{ coating_critical_c }} °C valt buiten de {{ coating_min_temperature_c }} tot {{ coating_max_temperature_c }}
        °C die {{ coating }} verdraagt.
      de: >-
        {{ coating_critical_c }} °C liegt ausserhalb der {{ coating_min_temperature_c }} bis
        {{ coating_max_temperature_c }} °C, die {{ coating }} verträgt.
      fr: >-
        {{ coating_critical_c }} °C sort de la plage de {{ coating_min_temperature_c }} à
        {{ coating_max_temperature_c }} °C que supporte {{ coating }}.
      it: >-
        {{ coating_critical_c }} °C è fuori dal campo da {{ coating_min_temperature_c }} a
        {{ coating_max_temperature_c }} °C che {{ coating }} sopporta.
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid, min_temperature_c: -30, max_temperature_c: 60}
      - fails: {designation: 50 T10/2000, coating: Hamid, max_temperature_c: 61}
      - fails: {designation: 50 T10/2000, coating: Correx, coating_thickness_mm: 6, min_temperature_c: -16}

  coating-cold:
    label:
      en: Coating in the cold
      nl: Coating in de kou
      de: Beschichtung bei Kälte
      fr: Revêtement au froid
      it: Rivestimento al freddo
    when: given(coating) and has_temperature
    require: min_temperature_c >= coating_cold_under_c
    severity: review
    source: Angst+Pfister manual 5.1; the threshold is a house rule
    about: [coating, min_temperature_c, max_temperature_c]
    message:
      en: >-
        At {{ min_temperature_c }} °C the coating is stiffer. Its smallest diameters hold for
        {{ coating_diameters_hold_at_c }} °C; under {{ coating_cold_under_c }} °C it may need larger pulleys.
      nl: >-
        Bij {{ min_temperature_c }} °C is de coating stijver. De kleinste diameters gelden voor
        {{ coating_diameters_hold_at_c }} °C; onder {{ coating_cold_under_c }} °C kunnen grotere poelies nodig zijn.
      de: >-
        Bei {{ min_temperature_c }} °C ist die Beschichtung steifer. Die Mindestdurchmesser gelten für
        {{ coating_diameters_hold_at_c }} °C; unter {{ coating_cold_under_c }} °C können grössere Zahnscheiben nötig
        sein.
      fr: >-
        À {{ min_temperature_c }} °C, le revêtement est plus raide. Ses diamètres minimaux valent pour
        {{ coating_diameters_hold_at_c }} °C ; sous {{ coating_cold_under_c }} °C, il peut falloir des poulies plus
        grandes.
      it: >-
        A {{ min_temperature_c }} °C il rivestimento è più rigido. I diametri minimi valgono a
        {{ coating_diameters_hold_at_c }} °C; sotto {{ coating_cold_under_c }} °C possono servire pulegge più grandi.
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid, min_temperature_c: 0}
      - fails: {designation: 50 T10/2000, coating: Hamid, min_temperature_c: -1}

  coating-speed:
    label:
      en: Speed of the coated belt
      nl: Snelheid van de gecoate riem
      de: Geschwindigkeit des beschichteten Riemens
      fr: Vitesse de la courroie revêtue
      it: Velocità della cinghia rivestita
    when: known(coating) and has_speed
    require: >-
      belt_speed_m_s <= coating_fastest_m_s and (belt_speed_m_s <= coating_diameters_hold_at_m_s or tightest_bend_mm
      >= fast_coating_diameter_mm)
    # coating-diameter reports a missing diameter.
    no_data: ignore
    severity: review
    source: Angst+Pfister manual 5.1; the threshold is a house rule
    about: [coating, speed_rpm, travel_speed_m_s, pulley_teeth, driven_teeth, inner_idler_mm, back_idler_mm]
    message:
      en: >-
        The belt runs at {{ belt_speed_m_s }} m/s, and the smallest diameters for {{ coating }} hold for
        {{ coating_diameters_hold_at_m_s }} m/s. {% if belt_speed_m_s > coating_fastest_m_s %}Over
        {{ coating_fastest_m_s }} m/s, have the coating confirmed.{% else %}Take pulleys and idlers of at least
        {{ fast_coating_diameter_mm }} mm, or have the coating confirmed.{% endif %}
      nl: >-
        De riem loopt {{ belt_speed_m_s }} m/s, en de kleinste diameters voor {{ coating }} gelden voor
        {{ coating_diameters_hold_at_m_s }} m/s. {% if belt_speed_m_s > coating_fastest_m_s %}Laat de coating boven
        {{ coating_fastest_m_s }} m/s bevestigen.{% else %}Neem poelies en rollen van minstens
        {{ fast_coating_diameter_mm }} mm, of laat de coating bevestigen.{% endif %}
      de: >-
        Der Riemen läuft mit {{ belt_speed_m_s }} m/s, die Mindestdurchmesser für {{ coating }} gelten für
        {{ coating_diameters_hold_at_m_s }} m/s. {% if belt_speed_m_s > coating_fastest_m_s %}Über
        {{ coating_fastest_m_s }} m/s die Beschichtung bestätigen lassen.{% else %}Zahnscheiben und Rollen ab
        {{ fast_coating_diameter_mm }} mm wählen oder die Beschichtung bestätigen lassen.{% endif %}
      fr: >-
        La courroie tourne à {{ belt_speed_m_s }} m/s, et les diamètres minimaux de {{ coating }} valent pour
        {{ coating_diameters_hold_at_m_s }} m/s. {% if belt_speed_m_s > coating_fastest_m_s %}Au-delà de
        {{ coating_fastest_m_s }} m/s, faites valider le revêtement.{% else %}Prenez des poulies et galets d'au moins
        {{ fast_coating_diameter_mm }} mm, ou faites valider le revêtement.{% endif %}
      it: >-
        La cinghia corre a {{ belt_speed_m_s }} m/s, e i diametri minimi per {{ coating }} valgono a
        {{ coating_diameters_hold_at_m_s }} m/s. {% if belt_speed_m_s > coating_fastest_m_s %}Oltre
        {{ coating_fastest_m_s }} m/s, far confermare il rivestimento.{% else %}Scegliere pulegge e rulli di almeno
        {{ fast_coating_diameter_mm }} mm, o far confermare il rivestimento.{% endif %}
    examples:
      # Hamid needs 20 mm, so 30 mm at speed: 18 teeth are 28.6 mm and 19 are 30.2 mm.
      - passes: {designation: 25 T5/2000, coating: Hamid, pulley_teeth: 12, speed_rpm: 1000}
      - fails: {designation: 25 T5/2000, coating: Hamid, pulley_teeth: 18, speed_rpm: 1000}
      - passes: {designation: 25 T5/2000, coating: Hamid, pulley_teeth: 19, speed_rpm: 1000}
      - passes: {designation: 25 T5/2000, coating: Hamid, pulley_teeth: 40, speed_rpm: 3000}
      - fails: {designation: 25 T5/2000, coating: Hamid, pulley_teeth: 40, speed_rpm: 3001}

  coating-reverse:
    label:
      en: Coating with reverse bending
      nl: Coating bij tegenbuiging
      de: Beschichtung bei Rückbiegung
      fr: Revêtement en contre-flexion
      it: Rivestimento con controflessione
    when: given(coating) and bends_backwards
    require: not (coating_row.natural_rubber or coating_row.very_soft)
    severity: review
    source: Angst+Pfister manual 5.1
    about: [coating, reverse_bending, back_idler_mm]
    message:
      en: "{{ coating }} is natural rubber or very soft, and may not last with reverse bending."
      nl: "{{ coating }} is van natuurrubber of zeer zacht, en houdt bij tegenbuiging mogelijk geen stand."
      de: "{{ coating }} ist aus Naturkautschuk oder sehr weich und hält der Rückbiegung womöglich nicht stand."
      fr: "{{ coating }} est en caoutchouc naturel ou très souple, et risque de mal tenir en contre-flexion."
      it: "{{ coating }} è in gomma naturale o molto morbido e potrebbe non reggere la controflessione."
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid, reverse_bending: true}
      - fails: {designation: 50 T10/2000, coating: Linatex HM, coating_thickness_mm: 2, reverse_bending: true}
      - fails: {designation: 50 T10/2000, coating: Sylomer blue, coating_thickness_mm: 6, back_idler_mm: 100}

  coating-back:
    label:
      en: A back to coat
      nl: Een rug voor de coating
      de: Ein Rücken für die Beschichtung
      fr: Un dos à revêtir
      it: Un dorso da rivestire
    when: known(coating)
    require: not double_sided
    severity: error
    source: House rule
    about: [coating, double_sided]
    message:
      en: A double-sided belt has no smooth back to carry {{ coating }}.
      nl: Een dubbel vertande riem heeft geen gladde rug voor {{ coating }}.
      de: Ein doppelt verzahnter Riemen hat keinen glatten Rücken für {{ coating }}.
      fr: Une courroie à double denture n'a pas de dos lisse pour recevoir {{ coating }}.
      it: Una cinghia a doppia dentatura non ha un dorso liscio per {{ coating }}.
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid}
      - fails: {designation: 50 T10/2000, coating: Hamid, double_sided: true}

values:
  coating_min_temperature_c:
    label:
      en: Lowest temperature for the coating
      nl: Laagste temperatuur voor de coating
      de: Tiefste Temperatur für die Beschichtung
      fr: Température minimale du revêtement
      it: Temperatura minima del rivestimento
    unit: °C
    formula: coating_row.min_temperature_c
    source: Angst+Pfister manual 5.9

  coating_max_temperature_c:
    label:
      en: Highest temperature for the coating
      nl: Hoogste temperatuur voor de coating
      de: Höchste Temperatur für die Beschichtung
      fr: Température maximale du revêtement
      it: Temperatura massima del rivestimento
    unit: °C
    formula: coating_row.max_temperature_c
    source: Angst+Pfister manual 5.9

  # The end of the customer's range that the message names.
  coating_critical_c:
    internal: true
    when: given(coating)
    formula: max_temperature_c if first(max_temperature_c > coating_max_temperature_c, false) else min_temperature_c

  coating_diameters_hold_at_c:
    internal: true
    unit: °C
    formula: finishing_limits['coating_diameters_hold_at_c'].value

  coating_cold_under_c:
    internal: true
    unit: °C
    formula: finishing_limits['coating_cold_under_c'].value

  coating_diameters_hold_at_m_s:
    internal: true
    unit: m/s
    formula: finishing_limits['coating_diameters_hold_at_m_s'].value

  coating_fastest_m_s:
    internal: true
    unit: m/s
    formula: finishing_limits['coating_fastest_m_s'].value

  fast_coating_diameter_mm:
    internal: true
    unit: mm
    when: given(coating) and has_speed
    formula: finishing_limits['fast_coating_in_smallest_diameters'].value * lowest_coating_diameter_mm
