# yaml-language-server: $schema=../../rules.schema.json
# For the fitter: setting and measuring the tension.
checks:
  measured-tension-high:
    label:
      en: Measured tension for the cords
      nl: Gemeten spankracht voor de koorden
      de: Gemessene Trumkraft für die Zugträger
      fr: Tension mesurée pour les câbles
      it: Tensione misurata per i cavi
    when: given(measured_frequency_hz)
    unless: [cord-strength]
    require: measured_tension_n <= max_tension_at_rest_n and lowest_measured_tension_n <= max_tension_at_rest_n
    severity: review
    source: House rule
    about: [measured_frequency_hz]
    message:
      en: >-
        The measured {{ measured_frequency_hz }} Hz means a tension of {% if needs_weighing %}at least
        {% endif %}{{ lowest_measured_tension_n | figure(0) }} N; the cords allow
        {{ max_tension_at_rest_n | figure(0) }} N at rest.
      nl: >-
        De gemeten {{ measured_frequency_hz }} Hz betekent een spankracht van {% if needs_weighing %}minstens
        {% endif %}{{ lowest_measured_tension_n | figure(0) }} N; de koorden laten bij stilstand
        {{ max_tension_at_rest_n | figure(0) }} N toe.
      de: >-
        Die gemessenen {{ measured_frequency_hz }} Hz bedeuten {% if needs_weighing %}mindestens
        {% endif %}{{ lowest_measured_tension_n | figure(0) }} N Trumkraft; die Zugträger erlauben im Stillstand
        {{ max_tension_at_rest_n | figure(0) }} N.
      fr: >-
        Les {{ measured_frequency_hz }} Hz mesurés donnent une tension de {{ lowest_measured_tension_n | figure(0) }}
        N{% if needs_weighing %} au moins{% endif %} ; les câbles admettent {{ max_tension_at_rest_n | figure(0) }} N
        à l'arrêt.
      it: >-
        I {{ measured_frequency_hz }} Hz misurati danno una tensione di {% if needs_weighing %}almeno
        {% endif %}{{ lowest_measured_tension_n | figure(0) }} N; i cavi ammettono
        {{ max_tension_at_rest_n | figure(0) }} N da fermo.
    examples:
      # 4 × 0.29 kg/m × (3.5 m)² × f² reaches the 8500 N of the cords at 24.46 Hz.
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 24.4}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 24.5}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 24.5, coating: Hamid}
      # A pull of 1047.2 N leaves 7452.8 N, which is 22.90 Hz.
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 23, torque_nm: 50, speed_rpm: 100}
      - no_data: {designation: 50 ATN10/7300-M, pulley_teeth: 30, measured_frequency_hz: 10}

  measured-tension-low:
    label:
      en: Measured tension for the load
      nl: Gemeten spankracht voor de belasting
      de: Gemessene Trumkraft für die Belastung
      fr: Tension mesurée pour la charge
      it: Tensione misurata per il carico
    when: given(measured_frequency_hz) and has_load
    # A tenth of the tension is 5 % of the frequency: room for the meter and for rounding.
    require: measured_tension_n >= fitting_limits['least_measured_tension_percent'].value * required_pretension_n / 100
    no_data: ignore
    severity: review
    source: House rule
    about: [measured_frequency_hz]
    message:
      en: >-
        The measured {{ measured_frequency_hz }} Hz means a tension of {{ measured_tension_n | figure(1) }} N; this
        load needs {{ safe_pretension_n }} N.
      nl: >-
        De gemeten {{ measured_frequency_hz }} Hz betekent een spankracht van {{ measured_tension_n | figure(1) }} N;
        deze belasting vraagt {{ safe_pretension_n }} N.
      de: >-
        Die gemessenen {{ measured_frequency_hz }} Hz bedeuten {{ measured_tension_n | figure(1) }} N Trumkraft; diese
        Belastung braucht {{ safe_pretension_n }} N.
      fr: >-
        Les {{ measured_frequency_hz }} Hz mesurés donnent une tension de {{ measured_tension_n | figure(1) }} N ;
        cette charge exige {{ safe_pretension_n }} N.
      it: >-
        I {{ measured_frequency_hz }} Hz misurati danno una tensione di {{ measured_tension_n | figure(1) }} N; questo
        carico richiede {{ safe_pretension_n }} N.
    examples:
      # 50 Nm on 30 teeth pull 1047.2 N; 90 % of that is 8.14 Hz.
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, torque_nm: 50, speed_rpm: 100,
          measured_frequency_hz: 8.2}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, torque_nm: 50, speed_rpm: 100,
          measured_frequency_hz: 8.1}

  span-mass:
    label:
      en: Mass for the span frequency
      nl: Massa voor de frequentie
      de: Masse für die Trumfrequenz
      fr: Masse pour la fréquence du brin
      it: Massa per la frequenza del ramo
    when: is_tensioned and known(span_length_mm)
    require: not needs_weighing
    severity: note
    source: Angst+Pfister manual 4.5
    about: [belt_mass_kg_m, measured_frequency_hz, coating, flight_count]
    message:
      en: >-
        The mass of {% if has_flights %}the flights{% else %}the coating{% endif %} is not known, so
        {% if measured_frequency_hz %}the measured frequency gives no tension{% else %}there is no frequency to set
        the tension by{% endif %}. Weigh the finished belt and give its mass per metre.
      nl: >-
        De massa van {% if has_flights %}de nokken{% else %}de coating{% endif %} is niet bekend, dus
        {% if measured_frequency_hz %}uit de gemeten frequentie volgt geen spankracht{% else %}er is geen frequentie
        om op te spannen{% endif %}. Weeg de complete riem en geef de massa per meter op.
      de: >-
        Die Masse {% if has_flights %}der Nocken{% else %}der Beschichtung{% endif %} ist nicht bekannt, daher
        {% if measured_frequency_hz %}ergibt die gemessene Frequenz keine Trumkraft{% else %}gibt es keine Frequenz
        zum Spannen{% endif %}. Den fertigen Riemen wiegen und die Masse je Meter angeben.
      fr: >-
        La masse {% if has_flights %}des profils{% else %}du revêtement{% endif %} n'est pas connue :
        {% if measured_frequency_hz %}la fréquence mesurée ne donne pas de tension{% else %}il n'y a pas de fréquence
        pour régler la tension{% endif %}. Pesez la courroie finie et indiquez sa masse par mètre.
      it: >-
        La massa {% if has_flights %}dei tasselli{% else %}del rivestimento{% endif %} non è nota, quindi
        {% if measured_frequency_hz %}la frequenza misurata non dà una tensione{% else %}manca la frequenza per
        regolare la tensione{% endif %}. Pesare la cinghia finita e indicarne la massa al metro.
    examples:
      # 0.29 kg/m and 400 kg/m³ × 12 mm × 50 mm make 0.53 kg/m, and √(1000 / (4 × 0.53 × 3.5²)) is 6.205 Hz.
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, pretension_n: 1000, coating: Sylomer brown,
          coating_thickness_mm: 12}
        values: {span_frequency_hz: 6.205}
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, pretension_n: 1000, coating: Hamid,
          belt_mass_kg_m: 0.53}
        values: {span_frequency_hz: 6.205}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, pretension_n: 1000, coating: Hamid}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 10, flight_count: 20}

  measured-span:
    label:
      en: Span for the measured frequency
      nl: Part voor de gemeten frequentie
      de: Trum für die gemessene Frequenz
      fr: Brin pour la fréquence mesurée
      it: Ramo per la frequenza misurata
    reported_as: input-not-used
    when: given(measured_frequency_hz)
    require: known(span_length_mm)
    severity: note
    source: House rule
    about: [measured_frequency_hz, pulley_teeth, centre_distance_mm]
    message:
      en: >-
        The measured frequency is not used: a tension follows from it only with the pulleys and their centre distance.
      nl: >-
        De gemeten frequentie wordt niet gebruikt: er volgt alleen een spankracht uit met de poelies en hun
        hartafstand.
      de: >-
        Die gemessene Frequenz wird nicht verwendet: Eine Trumkraft folgt daraus erst mit den Zahnscheiben und ihrem
        Achsabstand.
      fr: >-
        La fréquence mesurée n'est pas utilisée : elle ne donne une tension qu'avec les poulies et leur entraxe.
      it: >-
        La frequenza misurata non è usata: dà una tensione solo insieme alle pulegge e al loro interasse.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 10}
      - fails: {designation: 50 AT10/7300-M, measured_frequency_hz: 10}

values:
  static_shaft_load_n:
    label:
      en: Static shaft load
      nl: Statische asbelasting
      de: Statische Wellenbelastung
      fr: Charge statique sur l'arbre
      it: Carico statico sull'albero
    unit: N
    when: is_tensioned
    formula: 2 * pretension_n * sin(radians(small_pulley_wrap_deg) / 2)
    source: Angst+Pfister manual 2.3

  span_length_mm:
    label:
      en: Free span
      nl: Vrije riemlengte
      de: Freie Trumlänge
      fr: Longueur libre du brin
      it: Lunghezza libera del ramo
    unit: mm
    when: given(pulley_teeth)
    formula: longest_path_span_mm if given(pulleys) else centre_distance_mm * cos(span_angle)

  coating_mass_kg_m:
    label:
      en: Mass of the coating per metre
      nl: Massa van de coating per meter
      de: Masse der Beschichtung je Meter
      fr: Masse du revêtement par mètre
      it: Massa del rivestimento al metro
    unit: kg/m
    internal: true
    when: is_tensioned and given(coating) and not given(belt_mass_kg_m)
    formula: coating_row.density_kg_m3 * coating_thickness_mm * width_mm / 1000000

  # The catalogue has no masses for flights, and densities for few coatings.
  needs_weighing:
    internal: true
    when: is_tensioned
    formula: not given(belt_mass_kg_m) and (has_flights or (given(coating) and not known(coating_mass_kg_m)))

  lowest_span_mass_kg_m:
    unit: kg/m
    internal: true
    when: is_tensioned
    formula: specific_mass_kg_m + first(coating_mass_kg_m, 0)

  span_mass_kg_m:
    label:
      en: Mass of the span per metre
      nl: Massa van het part per meter
      de: Masse des Trums je Meter
      fr: Masse du brin par mètre
      it: Massa del ramo al metro
    unit: kg/m
    internal: true
    when: is_tensioned
    formula: belt_mass_kg_m if needs_weighing else lowest_span_mass_kg_m

  span_frequency_hz:
    label:
      en: Span frequency to set
      nl: In te stellen frequentie
      de: Einzustellende Trumfrequenz
      fr: Fréquence du brin à régler
      it: Frequenza del ramo da impostare
    unit: Hz
    when: is_tensioned
    formula: sqrt(pretension_n / (4 * span_mass_kg_m * (span_length_mm / 1000) ** 2))
    source: Angst+Pfister manual 4.5

  measured_tension_n:
    label:
      en: Tension at the measured frequency
      nl: Spankracht bij de gemeten frequentie
      de: Trumkraft bei der gemessenen Frequenz
      fr: Tension à la fréquence mesurée
      it: Tensione alla frequenza misurata
    unit: N
    when: given(measured_frequency_hz)
    formula: 4 * span_mass_kg_m * (span_length_mm / 1000) ** 2 * measured_frequency_hz ** 2
    source: Angst+Pfister manual 4.5

  # Mass that is not known can only add to this.
  lowest_measured_tension_n:
    unit: N
    internal: true
    when: given(measured_frequency_hz)
    formula: 4 * lowest_span_mass_kg_m * (span_length_mm / 1000) ** 2 * measured_frequency_hz ** 2

  # What the cords may carry, less what the load adds to the tight span.
  max_tension_at_rest_n:
    unit: N
    internal: true
    when: given(measured_frequency_hz)
    formula: permitted_cord_force_n - (highest_span_force_n - pretension_n if has_load else 0)
