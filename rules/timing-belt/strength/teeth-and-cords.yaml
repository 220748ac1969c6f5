# yaml-language-server: $schema=../../rules.schema.json
# The load against the ratings.
checks:
  tooth-shear:
    label:
      en: Tooth strength
      nl: Sterkte van de tanden
      de: Zahntragfähigkeit
      fr: Résistance des dents
      it: Resistenza dei denti
    unless: [pulley-clearance, tooth-shear-no-mesh]
    require: width_mm >= shear_width_mm and first(width_mm >= lowest_shear_width_mm, true)
    severity: error
    source: Angst+Pfister manual 2.2, 4.4
    about: [width_mm, power_kw, torque_nm, mass_kg, inertia_kg_m2, external_force_n, pulley_teeth]
    message:
      en: >-
        {% if weakest_pulley %}Pulley {{ weakest_pulley }}: {% endif -%}
        {{ width_mm }} mm is too narrow for this load: with {{ teeth_in_mesh }} teeth in mesh, the belt must be at
        least {{ safe_width_mm }} mm wide.
      nl: >-
        {% if weakest_pulley %}Poelie {{ weakest_pulley }}: {% endif -%}
        {{ width_mm }} mm is te smal voor deze belasting: met {{ teeth_in_mesh }} tanden in ingrijping moet de riem
        minstens {{ safe_width_mm }} mm breed zijn.
      de: >-
        {% if weakest_pulley %}Scheibe {{ weakest_pulley }}: {% endif -%}
        {{ width_mm }} mm ist für diese Belastung zu schmal: Mit {{ teeth_in_mesh }} eingreifenden Zähnen muss der
        Riemen mindestens {{ safe_width_mm }} mm breit sein.
      fr: >-
        {% if weakest_pulley %}Poulie {{ weakest_pulley }} : {% endif -%}
        {{ width_mm }} mm est trop étroit pour cette charge : avec {{ teeth_in_mesh }} dents en prise, la courroie
        doit faire au moins {{ safe_width_mm }} mm de large.
      it: >-
        {% if weakest_pulley %}Puleggia {{ weakest_pulley }}: {% endif -%}
        {{ width_mm }} mm è troppo poco per questo carico: con {{ teeth_in_mesh }} denti in presa la cinghia deve
        essere larga almeno {{ safe_width_mm }} mm.
    examples:
      # Running, 3000 N act on 12 teeth of 52.2 N/cm.
      - passes: {designation: 86 AT10/1500, pulley_teeth: 25, power_kw: 10, speed_rpm: 800, start_factor: 2.5}
        values: {teeth_in_mesh: 12, required_width_mm: 85.04, width_for_running_mm: 47.9, tooth_usage_percent: 98.9}
      - fails: {designation: 85 AT10/1500, pulley_teeth: 25, power_kw: 10, speed_rpm: 800, start_factor: 2.5}
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50,
          acceleration_m_s2: 20, friction: 0.5}
        values: {required_width_mm: 49.3}
      - fails: {designation: 16 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50,
          acceleration_m_s2: 20, friction: 0.5}
      - no_data: {designation: 50 ATN10/1500 V, pulley_teeth: 25, power_kw: 2, speed_rpm: 800}
      # The ratings of XH end at 4500 rpm.
      # There, 9 teeth of 27.72 N/cm would need this width for the 333.2 N.
      - no_data: {designation: 50.8 XH/2222.5, pulley_teeth: 18, power_kw: 10, speed_rpm: 4501}
        values: {lowest_width_mm: 13.36}
      - fails: {designation: 25.4 XH/2222.5, pulley_teeth: 18, power_kw: 99, speed_rpm: 4501}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, torque_nm: 10, external_force_n: 50000}
      # 0.5 kg·m² braked from 500 rpm in 0.1 s: 261.8 Nm on 159.15 mm, times 1.2 for the reversed ratio
      - passes: {designation: 75 AT10/1500, pulley_teeth: 25, driven_teeth: 50, speed_rpm: 1000, inertia_kg_m2: 0.5,
          stopping_time_s: 0.1}
        values: {peak_force_n: 3948}
      - no_data: {designation: 50.8 XH/2222.5, pulley_teeth: 18, power_kw: 10, speed_rpm: 4501, layout: conveyor}
        values: {lowest_shear_width_mm: 13.36, lowest_width_mm: 21.37}

  tooth-reserve:
    label:
      en: Reserve in the teeth
      nl: Reserve in de tanden
      de: Reserve der Zähne
      fr: Réserve des dents
      it: Riserva dei denti
    when: has_linear_load
    unless: [pulley-clearance, tooth-shear, tooth-shear-no-mesh, lifting-reserve]
    require: has_tooth_reserve
    no_data: ignore
    severity: review
    source: Angst+Pfister manual 4.4; Optibelt ZRL p. 36-39
    about: [width_mm, mass_kg, power_kw, torque_nm, inertia_kg_m2, external_force_n, pretension_n, pulley_teeth,
      belt_count]
    message:
      en: >-
        At {{ width_mm }} mm the teeth lack the usual reserve, which takes a width of {{ safe_width_mm }}
        mm.{% if least_width_mm %} Without any reserve they need {{ least_width_mm | figure(1) }} mm.{% endif %}
      nl: >-
        Bij {{ width_mm }} mm missen de tanden de gebruikelijke reserve; daarvoor is {{ safe_width_mm }} mm breedte
        nodig.{% if least_width_mm %} Zonder reserve is {{ least_width_mm | figure(1) }} mm nodig.{% endif %}
      de: >-
        Bei {{ width_mm }} mm fehlt den Zähnen die übliche Reserve; sie erfordert {{ safe_width_mm }} mm
        Breite.{% if least_width_mm %} Ohne Reserve sind {{ least_width_mm | figure(1) }} mm nötig.{% endif %}
      fr: >-
        À {{ width_mm }} mm, les dents n'ont pas la réserve habituelle, qui demande une largeur de {{ safe_width_mm }}
        mm.{% if least_width_mm %} Sans aucune réserve, il faut {{ least_width_mm | figure(1) }} mm.{% endif %}
      it: >-
        Con {{ width_mm }} mm ai denti manca la riserva consueta, che richiede una larghezza di {{ safe_width_mm }}
        mm.{% if least_width_mm %} Senza riserva servono {{ least_width_mm | figure(1) }} mm.{% endif %}
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5}
        values: {least_width_mm: 24.7, required_width_mm: 49.3}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, pretension_n: 1500}
        values: {required_width_mm: 52.9}

  cord-strength:
    label:
      en: Cord strength
      nl: Sterkte van de koorden
      de: Festigkeit der Zugträger
      fr: Résistance des câbles
      it: Resistenza dei cavi
    when: has_cord_check
    require: >-
      highest_span_force_n <= permitted_cord_force_n and first(lowest_span_force_n <= permitted_cord_force_n, true)
    severity: error
    source: Angst+Pfister manual 2.3, 4.4
    about: [width_mm, pretension_n, power_kw, torque_nm, mass_kg, inertia_kg_m2, external_force_n]
    message:
      en: >-
        The force in the belt reaches {{ lowest_span_force_n | figure(1) }} N; its cords may carry
        {{ permitted_cord_force_n | figure(1) }} N.
      nl: >-
        De kracht in de riem loopt op tot {{ lowest_span_force_n | figure(1) }} N; de koorden mogen
        {{ permitted_cord_force_n | figure(1) }} N dragen.
      de: >-
        Die Trumkraft erreicht {{ lowest_span_force_n | figure(1) }} N; die Zugträger dürfen
        {{ permitted_cord_force_n | figure(1) }} N tragen.
      fr: >-
        La tension du brin atteint {{ lowest_span_force_n | figure(1) }} N ; les câbles admettent
        {{ permitted_cord_force_n | figure(1) }} N.
      it: >-
        La forza nel ramo raggiunge {{ lowest_span_force_n | figure(1) }} N; i cavi ammettono
        {{ permitted_cord_force_n | figure(1) }} N.
    examples:
      - passes: {designation: 100 AT10/1500, pretension_n: 16000}
      - fails: {designation: 100 AT10/1500, pretension_n: 16001}
      - passes: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 10, speed_rpm: 800, start_factor: 2.5,
          pretension_n: 12249}
      - fails: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 10, speed_rpm: 800, start_factor: 2.5,
          pretension_n: 12250}
      - fails: {designation: 100 AT10/1500 V, pretension_n: 6251}
      - passes: {designation: 100 AT10/1500 GEN III, pretension_n: 22000}
      - no_data: {designation: 50 ATN10/1500, pulley_teeth: 25, power_kw: 2, speed_rpm: 800}
      # No row has 40 mm, and the weakest for its width is 1000 N on 16 mm.
      - passes: {designation: 40 T10/1500, pretension_n: 1000}
        values: {scaled_cord_force_n: 2500}

values:
  width_for_start_mm:
    label:
      en: Width for starting
      nl: Breedte voor het aanlopen
      de: Breite für den Anlauf
      fr: Largeur pour le démarrage
      it: Larghezza per l'avviamento
    unit: mm
    when: has_load and not has_linear_load and teeth_in_mesh > 0
    formula: 10 * peak_force_n / (teeth_for_start * strength_at_rest_n_cm)
    source: Angst+Pfister manual 2.2

  # A run-up lasts until full speed and braking begins there, so both count as running.
  width_for_running_mm:
    label:
      en: Width for running
      nl: Breedte voor bedrijf
      de: Breite für den Betrieb
      fr: Largeur pour la marche
      it: Larghezza per l'esercizio
    unit: mm
    when: has_load and not has_linear_load and teeth_in_mesh > 0
    formula: 10 * greatest(running_force_n, inertia_force_n) / (teeth_in_mesh * strength_at_speed_n_cm)
    source: Angst+Pfister manual 2.2

  # The belt's makers size the teeth by the peak force alone. What the required width adds to this is a reserve.
  least_width_mm:
    label:
      en: Width without reserve
      nl: Breedte zonder reserve
      de: Breite ohne Reserve
      fr: Largeur sans réserve
      it: Larghezza senza riserva
    unit: mm
    when: has_linear_load and teeth_in_mesh > 0
    formula: 10 * peak_force_n / (teeth_in_mesh * strength_at_speed_n_cm)
    source: BRECO linear; Mulco conveying

  conveyor_tooth_factor:
    internal: true
    when: is_conveyor
    formula: application_limits['conveyor_tooth_factor'].value

  required_width_mm:
    label:
      en: Required width
      nl: Vereiste breedte
      de: Erforderliche Breite
      fr: Largeur requise
      it: Larghezza richiesta
    unit: mm
    when: has_load and teeth_in_mesh > 0
    formula: >-
      conveyor_tooth_factor * least_width_mm if is_conveyor else 10 * highest_span_force_n / (teeth_in_mesh *
      strength_at_speed_n_cm) if has_linear_load else max(width_for_start_mm, width_for_running_mm)
    source: Angst+Pfister manual 2.2, 4.4; Optibelt ZRL for conveyors

  shear_width_mm:
    unit: mm
    internal: true
    formula: least_width_mm if has_linear_load else required_width_mm

  tooth_usage_percent:
    label:
      en: Tooth capacity used
      nl: Benutting van de tanden
      de: Auslastung der Zähne
      fr: Taux de charge des dents
      it: Utilizzo dei denti
    unit: "%"
    formula: 100 * required_width_mm / width_mm

  cord_usage_percent:
    label:
      en: Cord capacity used
      nl: Benutting van de koorden
      de: Auslastung der Zugträger
      fr: Taux de charge des câbles
      it: Utilizzo dei cavi
    unit: "%"
    formula: 100 * highest_span_force_n / permitted_cord_force_n

  # Rounded up, so that the figure in a message passes when it is typed in.
  safe_width_mm: {formula: "first(rubber_width_mm, ceil(100 * lowest_width_mm) / 100)", internal: true}

  has_tooth_reserve:
    internal: true
    when: has_linear_load
    formula: width_mm >= required_width_mm and first(width_mm >= lowest_width_mm, true)
