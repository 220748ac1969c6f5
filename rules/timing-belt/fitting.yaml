# yaml-language-server: $schema=../rules.schema.json
# For the fitter: tensioning, aligning and guiding the belt.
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
    formula: centre_distance_mm * cos(span_angle)
  span_frequency_hz:
    label:
      en: Span frequency to set
      nl: In te stellen frequentie
      de: Einzustellende Trumfrequenz
      fr: Fréquence du brin à régler
      it: Frequenza del ramo da impostare
    unit: Hz
    when: is_tensioned
    formula: sqrt(pretension_n / (4 * specific_mass_kg_m * (span_length_mm / 1000) ** 2))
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
    formula: 4 * specific_mass_kg_m * (span_length_mm / 1000) ** 2 * measured_frequency_hz ** 2
    source: Angst+Pfister manual 4.5
  # What the cords may carry, less what the load adds to the tight span.
  max_tension_at_rest_n:
    unit: N
    internal: true
    when: given(measured_frequency_hz)
    formula: permitted_cord_force_n - (highest_span_force_n - pretension_n if has_load else 0)

  max_misalignment_mm:
    label:
      en: Largest offset between the pulleys
      nl: Grootste uitlijnfout van de poelies
      de: Grösster Versatz der Zahnscheiben
      fr: Désalignement maximal des poulies
      it: Disallineamento massimo delle pulegge
    unit: mm
    formula: fitting_limits['misalignment_percent'].value * centre_distance_mm / 100
    source: Angst+Pfister manual 4.7
  max_shaft_angle_deg:
    label:
      en: Largest angle between the shafts
      nl: Grootste hoek tussen de assen
      de: Grösster Winkel zwischen den Wellen
      fr: Angle maximal entre les arbres
      it: Angolo massimo tra gli alberi
    unit: °
    formula: fitting_limits['shaft_angle_deg_per_m'].value * centre_distance_mm / 1000
    source: Angst+Pfister manual 4.7
  # Flanges on the smaller pulley are the usual way to keep the belt on.
  flanges_on_driving_pulley:
    label:
      en: Flanges on the driving pulley
      nl: Flenzen op de aandrijfpoelie
      de: Bordscheiben an der Antriebsscheibe
      fr: Flasques sur la poulie motrice
      it: Flange sulla puleggia motrice
    formula: pulley_teeth <= driven_teeth
    source: Angst+Pfister manual 4.8
  flanges_on_driven_pulley:
    label:
      en: Flanges on the driven pulley
      nl: Flenzen op de aangedreven poelie
      de: Bordscheiben an der Abtriebsscheibe
      fr: Flasques sur la poulie menée
      it: Flange sulla puleggia condotta
    formula: driven_teeth < pulley_teeth
    source: Angst+Pfister manual 4.8
  min_guide_length_mm:
    label:
      en: Shortest side guide
      nl: Kortste zijgeleiding
      de: Kürzeste Seitenführung
      fr: Longueur minimale du guidage latéral
      it: Lunghezza minima della guida laterale
    unit: mm
    when: given(pulley_teeth, centre_distance_mm)
    formula: fitting_limits['side_guide_in_widths'].value * width_mm
    source: Angst+Pfister manual 4.9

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
    require: measured_tension_n <= max_tension_at_rest_n
    severity: review
    source: House rule
    about: [measured_frequency_hz]
    message:
      en: >-
        The measured {{ measured_frequency_hz }} Hz means a tension of {{ measured_tension_n | figure(0) }} N; the
        cords allow {{ max_tension_at_rest_n | figure(0) }} N at rest.
      nl: >-
        De gemeten {{ measured_frequency_hz }} Hz betekent een spankracht van {{ measured_tension_n | figure(0) }} N;
        de koorden laten bij stilstand {{ max_tension_at_rest_n | figure(0) }} N toe.
      de: >-
        Die gemessenen {{ measured_frequency_hz }} Hz bedeuten {{ measured_tension_n | figure(0) }} N Trumkraft; die
        Zugträger erlauben im Stillstand {{ max_tension_at_rest_n | figure(0) }} N.
      fr: >-
        Les {{ measured_frequency_hz }} Hz mesurés donnent une tension de {{ measured_tension_n | figure(0) }} N ; les
        câbles admettent {{ max_tension_at_rest_n | figure(0) }} N à l'arrêt.
      it: >-
        I {{ measured_frequency_hz }} Hz misurati danno una tensione di {{ measured_tension_n | figure(0) }} N; i cavi
        ammettono {{ max_tension_at_rest_n | figure(0) }} N da fermo.
    examples:
      # 4 × 0.29 kg/m × (3.5 m)² × f² reaches the 8500 N of the cords at 24.46 Hz.
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 24.4}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, measured_frequency_hz: 24.5}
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
