# yaml-language-server: $schema=../../rules.schema.json
# Ratings that are not to be relied on in full: indicative ones, estimates, and figures from a data sheet.
checks:
  rating-indicative:
    label:
      en: Ratings to confirm
      nl: Te bevestigen belastbaarheid
      de: Zu bestätigende Kennwerte
      fr: Valeurs à confirmer
      it: Valori da confermare
    when: is_tensioned
    require: not (teeth_lack_margin or cords_lack_margin)
    no_data: ignore
    severity: review
    source: House rule
    about: [width_mm, profile, construction]
    message:
      en: >-
        Above {{ unconfirmed_rating_usable_percent }} % of an unconfirmed rating, check the maker's data sheet for
        {{ profile }}. {%- if teeth_lack_margin %} The teeth use {{ tooth_usage_percent | figure(1) }} % of an
        indicative {{ deciding_strength_n_cm }} N/cm.{% endif %} {%- if cords_lack_margin %} The cords use
        {{ cord_usage_percent | figure(1) }} % of an
        {% if estimated_cord_force_n %}estimated{% else %}indicative{% endif %}
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      nl: >-
        Controleer boven {{ unconfirmed_rating_usable_percent }} % van een onbevestigde waarde het datablad van de
        fabrikant voor {{ profile }}. {%- if teeth_lack_margin %} De tanden benutten
        {{ tooth_usage_percent | figure(1) }} % van een indicatieve {{ deciding_strength_n_cm }} N/cm.{% endif %}
        {%- if cords_lack_margin %} De koorden benutten {{ cord_usage_percent | figure(1) }} % van een
        {% if estimated_cord_force_n %}geschatte{% else %}indicatieve{% endif %}
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      de: >-
        Über {{ unconfirmed_rating_usable_percent }} % eines unbestätigten Kennwerts bitte das Datenblatt des
        Herstellers für {{ profile }} prüfen. {%- if teeth_lack_margin %} Die Zähne nutzen
        {{ tooth_usage_percent | figure(1) }} % eines Richtwerts von {{ deciding_strength_n_cm }} N/cm.{% endif %}
        {%- if cords_lack_margin %} Die Zugträger nutzen {{ cord_usage_percent | figure(1) }} % eines
        {% if estimated_cord_force_n %}Schätzwerts{% else %}Richtwerts{% endif %} von
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      fr: >-
        Au-delà de {{ unconfirmed_rating_usable_percent }} % d'une valeur non confirmée, consultez la fiche du
        fabricant pour le profil {{ profile }}. {%- if teeth_lack_margin %} Les dents utilisent
        {{ tooth_usage_percent | figure(1) }} % d'une valeur indicative de {{ deciding_strength_n_cm }}
        N/cm.{% endif %} {%- if cords_lack_margin %} Les câbles utilisent {{ cord_usage_percent | figure(1) }} % d'une
        valeur {% if estimated_cord_force_n %}estimée{% else %}indicative{% endif %} de
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      it: >-
        Oltre il {{ unconfirmed_rating_usable_percent }} % di un valore non confermato, consultare la scheda del
        produttore per {{ profile }}. {%- if teeth_lack_margin %} I denti usano il
        {{ tooth_usage_percent | figure(1) }} % di un valore indicativo di {{ deciding_strength_n_cm }}
        N/cm.{% endif %} {%- if cords_lack_margin %} I cavi usano il {{ cord_usage_percent | figure(1) }} % di un
        valore {% if estimated_cord_force_n %}stimato{% else %}indicativo{% endif %} di
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
    examples:
      # 50 mm × 62.5 N/mm, halved for the weld, is 1562.5 N; 75 % of that is 1171.9 N.
      - passes: {designation: 50 T10/5000 V, pretension_n: 1171}
        values: {permitted_cord_force_n: 1562.5}
      - fails: {designation: 50 T10/5000 V, pretension_n: 1172}
      - passes: {designation: 50 T10/5000 V, pretension_n: 1172, cord_limit_n: 1900}
      # The confirmed 16 000 N of 100 mm hold for 101 mm too.
      - passes: {designation: 101 AT10/1500, pretension_n: 15000}
        values: {permitted_cord_force_n: 16000}
      - fails: {designation: 50 ATL10/7300-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5}

  rating-margin:
    label:
      en: Unconfirmed ratings with a margin
      nl: Onbevestigde belastbaarheid met marge
      de: Unbestätigte Kennwerte mit Reserve
      fr: Valeurs non confirmées, avec marge
      it: Valori non confermati, con margine
    when: is_tensioned
    unless: [rating-indicative]
    require: not (tooth_rating_is_indicative or cord_rating_is_indicative)
    severity: note
    internal: true
    source: House rule
    about: [width_mm, profile, construction]
    message:
      en: >-
        A rating is unconfirmed, but the load stays within {{ unconfirmed_rating_usable_percent }} % of it.
        {%- if tooth_rating_is_indicative %} The teeth use {{ tooth_usage_percent | figure(1) }} % of an indicative
        {{ deciding_strength_n_cm }} N/cm.{% endif %} {%- if cord_rating_is_indicative %} The cords use
        {{ cord_usage_percent | figure(1) }} % of an
        {% if estimated_cord_force_n %}estimated{% else %}indicative{% endif %}
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      nl: >-
        Een waarde is onbevestigd, maar de belasting blijft binnen {{ unconfirmed_rating_usable_percent }} % ervan.
        {%- if tooth_rating_is_indicative %} De tanden benutten {{ tooth_usage_percent | figure(1) }} % van een
        indicatieve {{ deciding_strength_n_cm }} N/cm.{% endif %} {%- if cord_rating_is_indicative %} De koorden
        benutten {{ cord_usage_percent | figure(1) }} % van een
        {% if estimated_cord_force_n %}geschatte{% else %}indicatieve{% endif %}
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      de: >-
        Ein Kennwert ist unbestätigt, doch die Last bleibt innerhalb von {{ unconfirmed_rating_usable_percent }} %
        davon. {%- if tooth_rating_is_indicative %} Die Zähne nutzen {{ tooth_usage_percent | figure(1) }} % eines
        Richtwerts von {{ deciding_strength_n_cm }} N/cm.{% endif %} {%- if cord_rating_is_indicative %} Die Zugträger
        nutzen {{ cord_usage_percent | figure(1) }} % eines
        {% if estimated_cord_force_n %}Schätzwerts{% else %}Richtwerts{% endif %} von
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      fr: >-
        Une valeur n'est pas confirmée, mais la charge n'en dépasse pas {{ unconfirmed_rating_usable_percent }} %.
        {%- if tooth_rating_is_indicative %} Les dents utilisent {{ tooth_usage_percent | figure(1) }} % d'une valeur
        indicative de {{ deciding_strength_n_cm }} N/cm.{% endif %} {%- if cord_rating_is_indicative %} Les câbles
        utilisent {{ cord_usage_percent | figure(1) }} % d'une valeur
        {% if estimated_cord_force_n %}estimée{% else %}indicative{% endif %} de
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
      it: >-
        Un valore non è confermato, ma il carico non ne supera il {{ unconfirmed_rating_usable_percent }} %.
        {%- if tooth_rating_is_indicative %} I denti usano il {{ tooth_usage_percent | figure(1) }} % di un valore
        indicativo di {{ deciding_strength_n_cm }} N/cm.{% endif %} {%- if cord_rating_is_indicative %} I cavi usano
        il {{ cord_usage_percent | figure(1) }} % di un valore
        {% if estimated_cord_force_n %}stimato{% else %}indicativo{% endif %} di
        {{ permitted_cord_force_n | figure(0) }} N.{% endif %}
    examples:
      - passes: {designation: 50 T10/5000, pretension_n: 1000}
      - fails: {designation: 50 T10/5000 V, pretension_n: 1000}
      - fails: {designation: 50 ATL5/5000-M, pulley_teeth: 30, speed_rpm: 800, torque_nm: 1}

  data-sheet:
    label:
      en: Figures from a data sheet
      nl: Waarden uit een datablad
      de: Werte aus einem Datenblatt
      fr: Valeurs d'une fiche technique
      it: Valori da una scheda tecnica
    require: not given(tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m, max_teeth_in_mesh)
    severity: note
    source: House rule
    about: [profile, tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m, max_teeth_in_mesh]
    message:
      en: >-
        Your data-sheet figures replace the catalogue's. {%- if tooth_strength_n_cm %} Tooth strength:
        {{ tooth_strength_n_cm }} N/cm.{% endif %} {%- if cord_limit_n %} Permitted cord force: {{ cord_limit_n }}
        N.{% endif %} {%- if belt_mass_kg_m %} Belt mass: {{ belt_mass_kg_m }} kg/m.{% endif %}
        {%- if max_teeth_in_mesh %} Teeth in mesh: at most {{ max_teeth_in_mesh }}.{% endif %}
      nl: >-
        Uw waarden uit het datablad vervangen die van de catalogus. {%- if tooth_strength_n_cm %} Tandkracht:
        {{ tooth_strength_n_cm }} N/cm.{% endif %} {%- if cord_limit_n %} Toelaatbare trekkracht: {{ cord_limit_n }}
        N.{% endif %} {%- if belt_mass_kg_m %} Riemmassa: {{ belt_mass_kg_m }} kg/m.{% endif %}
        {%- if max_teeth_in_mesh %} Tanden in ingrijping: hoogstens {{ max_teeth_in_mesh }}.{% endif %}
      de: >-
        Ihre Werte aus dem Datenblatt ersetzen die des Katalogs. {%- if tooth_strength_n_cm %} Zahnkraft:
        {{ tooth_strength_n_cm }} N/cm.{% endif %} {%- if cord_limit_n %} Zulässige Zugkraft: {{ cord_limit_n }}
        N.{% endif %} {%- if belt_mass_kg_m %} Riemenmasse: {{ belt_mass_kg_m }} kg/m.{% endif %}
        {%- if max_teeth_in_mesh %} Eingreifende Zähne: höchstens {{ max_teeth_in_mesh }}.{% endif %}
      fr: >-
        Vos valeurs de fiche technique remplacent celles du catalogue. {%- if tooth_strength_n_cm %} Effort par dent :
        {{ tooth_strength_n_cm }} N/cm.{% endif %} {%- if cord_limit_n %} Traction admissible : {{ cord_limit_n }}
        N.{% endif %} {%- if belt_mass_kg_m %} Masse de la courroie : {{ belt_mass_kg_m }} kg/m.{% endif %}
        {%- if max_teeth_in_mesh %} Dents en prise : {{ max_teeth_in_mesh }} au plus.{% endif %}
      it: >-
        I valori della scheda tecnica sostituiscono quelli del catalogo. {%- if tooth_strength_n_cm %} Forza del
        dente: {{ tooth_strength_n_cm }} N/cm.{% endif %} {%- if cord_limit_n %} Trazione ammissibile:
        {{ cord_limit_n }} N.{% endif %} {%- if belt_mass_kg_m %} Massa della cinghia: {{ belt_mass_kg_m }}
        kg/m.{% endif %} {%- if max_teeth_in_mesh %} Denti in presa: al massimo {{ max_teeth_in_mesh }}.{% endif %}
    examples:
      - passes: {designation: 50 T10/1500, pulley_teeth: 25, power_kw: 2, speed_rpm: 800}
      - fails: {designation: 50 T10/1500, pulley_teeth: 25, power_kw: 2, speed_rpm: 800, tooth_strength_n_cm: 30}

  data-sheet-doubt:
    label:
      en: Credible data-sheet figures
      nl: Geloofwaardige databladwaarden
      de: Glaubhafte Datenblattwerte
      fr: Valeurs de fiche technique plausibles
      it: Valori di scheda tecnica plausibili
    when: given(tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m, max_teeth_in_mesh) and known(pitch_mm)
    require: not (doubts_tooth_strength or doubts_cord_limit or doubts_belt_mass or doubts_teeth_in_mesh)
    severity: review
    source: Angst+Pfister manual 2.2; the threshold is a house rule
    about: [profile, tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m, max_teeth_in_mesh]
    message:
      en: >-
        Check the data sheet and its units: this is more than such a {{ profile }} belt is known to have.
        {%- if doubts_tooth_strength %} Tooth strength: {{ tooth_strength_n_cm }} N/cm, against
        {{ credible_strength_n_cm }} at most.{% endif %} {%- if doubts_cord_limit %} Permitted cord force:
        {{ cord_limit_n }} N, against {{ credible_cord_force_n | figure(0) }} at most.{% endif %}
        {%- if doubts_belt_mass %} Belt mass: {{ belt_mass_kg_m }} kg/m, against {{ credible_mass_kg_m | figure(3) }}
        at most.{% endif %} {%- if doubts_teeth_in_mesh %} Teeth in mesh: {{ max_teeth_in_mesh }}, against
        {{ credible_teeth_in_mesh }} at most.{% endif %}
      nl: >-
        Controleer het datablad en de eenheden: dit is meer dan van zo'n {{ profile }}-riem bekend is.
        {%- if doubts_tooth_strength %} Tandkracht: {{ tooth_strength_n_cm }} N/cm, tegen hoogstens
        {{ credible_strength_n_cm }}.{% endif %} {%- if doubts_cord_limit %} Toelaatbare trekkracht:
        {{ cord_limit_n }} N, tegen hoogstens {{ credible_cord_force_n | figure(0) }}.{% endif %}
        {%- if doubts_belt_mass %} Riemmassa: {{ belt_mass_kg_m }} kg/m, tegen hoogstens
        {{ credible_mass_kg_m | figure(3) }}.{% endif %} {%- if doubts_teeth_in_mesh %} Tanden in ingrijping:
        {{ max_teeth_in_mesh }}, tegen hoogstens {{ credible_teeth_in_mesh }}.{% endif %}
      de: >-
        Bitte Datenblatt und Einheiten prüfen: Das ist mehr, als von einem solchen {{ profile }}-Riemen bekannt ist.
        {%- if doubts_tooth_strength %} Zahnkraft: {{ tooth_strength_n_cm }} N/cm statt höchstens
        {{ credible_strength_n_cm }}.{% endif %} {%- if doubts_cord_limit %} Zulässige Zugkraft: {{ cord_limit_n }} N
        statt höchstens {{ credible_cord_force_n | figure(0) }}.{% endif %} {%- if doubts_belt_mass %} Riemenmasse:
        {{ belt_mass_kg_m }} kg/m statt höchstens {{ credible_mass_kg_m | figure(3) }}.{% endif %}
        {%- if doubts_teeth_in_mesh %} Eingreifende Zähne: {{ max_teeth_in_mesh }} statt höchstens
        {{ credible_teeth_in_mesh }}.{% endif %}
      fr: >-
        Vérifiez la fiche technique et ses unités : c'est plus que ce que l'on connaît d'une telle courroie
        {{ profile }}. {%- if doubts_tooth_strength %} Effort par dent : {{ tooth_strength_n_cm }} N/cm, contre
        {{ credible_strength_n_cm }} au plus.{% endif %} {%- if doubts_cord_limit %} Traction admissible :
        {{ cord_limit_n }} N, contre {{ credible_cord_force_n | figure(0) }} au plus.{% endif %}
        {%- if doubts_belt_mass %} Masse de la courroie : {{ belt_mass_kg_m }} kg/m, contre
        {{ credible_mass_kg_m | figure(3) }} au plus.{% endif %} {%- if doubts_teeth_in_mesh %} Dents en prise :
        {{ max_teeth_in_mesh }}, contre {{ credible_teeth_in_mesh }} au plus.{% endif %}
      it: >-
        Verificare la scheda tecnica e le unità: è più di quanto noto per una cinghia {{ profile }} di questo tipo.
        {%- if doubts_tooth_strength %} Forza del dente: {{ tooth_strength_n_cm }} N/cm, contro un massimo di
        {{ credible_strength_n_cm }}.{% endif %} {%- if doubts_cord_limit %} Trazione ammissibile: {{ cord_limit_n }}
        N, contro un massimo di {{ credible_cord_force_n | figure(0) }}.{% endif %} {%- if doubts_belt_mass %} Massa
        della cinghia: {{ belt_mass_kg_m }} kg/m, contro un massimo di
        {{ credible_mass_kg_m | figure(3) }}.{% endif %} {%- if doubts_teeth_in_mesh %} Denti in presa:
        {{ max_teeth_in_mesh }}, contro un massimo di {{ credible_teeth_in_mesh }}.{% endif %}
    examples:
      - passes: {designation: 100 AT10/1500, cord_limit_n: 24000, tooth_strength_n_cm: 110, max_teeth_in_mesh: 16}
      - fails: {designation: 100 AT10/1500, cord_limit_n: 24001}
      - fails: {designation: 100 AT10/1500, tooth_strength_n_cm: 111}
      - fails: {designation: 100 AT10/1500, max_teeth_in_mesh: 17}
      - fails: {designation: 100 AT10/1500, belt_mass_kg_m: 0.9}
      - passes: {designation: 50 ATN10/1500 V, cord_limit_n: 30000, tooth_strength_n_cm: 150}
      - fails: {designation: 50 ATN10/1500 V, cord_limit_n: 30001}
      - fails: {designation: 50 ATN10/1500 V, tooth_strength_n_cm: 151}

values:
  unconfirmed_rating_usable_percent:
    internal: true
    when: is_tensioned
    formula: drive_limits['unconfirmed_rating_usable_percent'].value

  teeth_lack_margin:
    internal: true
    formula: tooth_rating_is_indicative and tooth_usage_percent > unconfirmed_rating_usable_percent

  cords_lack_margin:
    internal: true
    formula: cord_rating_is_indicative and cord_usage_percent > unconfirmed_rating_usable_percent

  deciding_strength_n_cm:
    unit: N/cm
    internal: true
    formula: >-
      strength_at_rest_n_cm if first(width_for_start_mm > width_for_running_mm, false) else strength_at_speed_n_cm

  data_sheet_times_catalogue:
    internal: true
    when: given(tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m)
    formula: drive_limits['data_sheet_times_catalogue'].value

  credible_strength_n_cm:
    internal: true
    when: given(tooth_strength_n_cm)
    formula: >-
      first(data_sheet_times_catalogue * first(listed_strength_at_speed_n_cm, last_listed_strength_n_cm,
      listed_strength_at_rest_n_cm), drive_limits['data_sheet_n_cm_per_mm_pitch'].value * pitch_mm)

  credible_cord_force_n:
    internal: true
    when: given(cord_limit_n)
    formula: >-
      first(data_sheet_times_catalogue * catalogue_cord_force_n, drive_limits['data_sheet_n_per_mm_width'].value *
      width_mm)

  # A coating or flights may well weigh more than the belt under them.
  credible_mass_kg_m:
    internal: true
    when: given(belt_mass_kg_m) and not given(coating) and not has_flights
    formula: data_sheet_times_catalogue * first(row_mass_kg_m, scaled_mass_kg_m)

  credible_teeth_in_mesh:
    internal: true
    when: given(max_teeth_in_mesh)
    formula: drive_limits['data_sheet_teeth_in_mesh'].value

  doubts_tooth_strength:
    internal: true
    formula: given(tooth_strength_n_cm) and first(tooth_strength_n_cm > credible_strength_n_cm, false)

  doubts_cord_limit:
    internal: true
    formula: given(cord_limit_n) and first(cord_limit_n > credible_cord_force_n, false)

  doubts_belt_mass:
    internal: true
    formula: given(belt_mass_kg_m) and first(belt_mass_kg_m > credible_mass_kg_m, false)

  doubts_teeth_in_mesh:
    internal: true
    formula: given(max_teeth_in_mesh) and first(max_teeth_in_mesh > credible_teeth_in_mesh, false)
