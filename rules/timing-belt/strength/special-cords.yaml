# yaml-language-server: $schema=../../rules.schema.json
# Cords and materials that the ratings were not made for.
checks:
  special-cord:
    label:
      en: Ratings for this cord and material
      nl: Belastbaarheid van koord en materiaal
      de: Kennwerte für Zugträger und Werkstoff
      fr: Valeurs pour ce câble et cette matière
      it: Valori per questo cavo e materiale
    when: is_tensioned
    require: has_own_ratings or is_lightly_loaded
    severity: review
    source: House rule
    about: [cord, material, profile, width_mm, power_kw, torque_nm, speed_rpm, pulley_teeth, driven_teeth, start_factor,
      shock_factor, inertia_kg_m2, mass_kg, acceleration_m_s2, deceleration_m_s2, incline_deg, external_force_n, pretension_n]
    message:
      en: >-
        The load ratings are for steel cord in polyurethane, not for {% if material == 'elastomer' %}an elastomer
        belt{% else %}{{ cord }} cord{% endif %}.
      nl: >-
        De belastbaarheid geldt voor staalkoord in polyurethaan, niet voor {% if material == 'elastomer' %}een riem
        van elastomeer{% else %}koord van {{ cord }}{% endif %}.
      de: >-
        Die Kennwerte gelten für Stahlzugträger in Polyurethan, nicht für {% if material == 'elastomer' %}einen Riemen
        aus Elastomer{% else %}Zugträger aus {{ cord }}{% endif %}.
      fr: >-
        Les charges admissibles valent pour des câbles acier dans du polyuréthane, pas pour
        {% if material == 'elastomer' %}une courroie en élastomère{% else %}des câbles en {{ cord }}{% endif %}.
      it: >-
        I carichi ammissibili valgono per cavi in acciaio nel poliuretano, non per {% if material == 'elastomer' %}una
        cinghia in elastomero{% else %}cavi in {{ cord }}{% endif %}.
    examples:
      - passes: {designation: 50 AT10/2000, pretension_n: 7700, cord: e-steel}
      # A quarter of 7750 N is 1937.5 N.
      - passes: {designation: 50 AT10/2000, pretension_n: 1937, cord: stainless}
      - fails: {designation: 50 AT10/2000, pretension_n: 1938, cord: stainless}
      - fails: {designation: 50 AT10/2000, pulley_teeth: 25, speed_rpm: 800, power_kw: 5, cord: aramid}
      - fails: {designation: 25.4 H/1270, material: elastomer, pulley_teeth: 25, speed_rpm: 800, power_kw: 0.1}
      - passes: {designation: 800-8M-20, material: elastomer, pulley_teeth: 30, speed_rpm: 1450, start_factor: 1,
          power_kw: 1}
      - fails: {designation: 800-8M-20, material: elastomer, pulley_teeth: 30, speed_rpm: 1450, start_factor: 1,
          power_kw: 1, pretension_n: 5000}

  special-cord-margin:
    label:
      en: Special cord with a margin
      nl: Speciaal koord met marge
      de: Sonderzugträger mit Reserve
      fr: Câble spécial, avec marge
      it: Cavo speciale, con margine
    reported_as: special-cord
    when: is_tensioned
    require: not is_lightly_loaded
    severity: note
    internal: true
    source: House rule
    about: [cord]
    message:
      en: >-
        The ratings are for steel cord, not for {{ cord }}, but the load stays within {{ special_cord_usable_percent }}
        % of them.
      nl: >-
        De belastbaarheid geldt voor staalkoord, niet voor {{ cord }}, maar de belasting blijft binnen
        {{ special_cord_usable_percent }} % ervan.
      de: >-
        Die Kennwerte gelten für Stahlzugträger, nicht für {{ cord }}, doch die Last bleibt innerhalb von
        {{ special_cord_usable_percent }} % davon.
      fr: >-
        Les valeurs valent pour des câbles en acier, non en {{ cord }}, mais la charge n'en dépasse pas
        {{ special_cord_usable_percent }} %.
      it: >-
        I valori valgono per cavi in acciaio, non in {{ cord }}, ma il carico non ne supera il
        {{ special_cord_usable_percent }} %.
    examples:
      - passes: {designation: 50 AT10/2000, pretension_n: 1000}
      - fails: {designation: 50 AT10/2000, pretension_n: 1000, cord: stainless}

values:
  # The rubber ratings do not say what pretension the cords take.
  has_own_ratings:
    internal: true
    when: is_tensioned
    formula: >-
      cord in ['steel', 'e-steel'] if material == 'polyurethane' else is_rated_rubber and cord == 'glass' and not
      given(pretension_n, measured_frequency_hz)

  special_cord_usable_percent:
    internal: true
    when: is_tensioned
    formula: version_limits['special_cord_usable_percent'].value

  is_lightly_loaded:
    internal: true
    when: is_tensioned
    formula: >-
      material == 'polyurethane' and cord in ['stainless', 'aramid'] and first(cord_usage_percent <=
      special_cord_usable_percent, false) and (not has_load or first(tooth_usage_percent <= special_cord_usable_percent,
      false))
