# yaml-language-server: $schema=../../rules.schema.json
# Belts that carry the load as given, but may not once the motor starts or the belt is hot.
checks:
  start-factor:
    label: {en: Starting torque, nl: Aanloopkoppel, de: Anlaufmoment, fr: Couple de démarrage, it: Coppia di spunto}
    when: has_motor_load and not given(start_factor)
    unless: [tooth-shear, tooth-shear-no-mesh, cord-strength, pulley-clearance]
    require: >-
      width_mm >= direct_start_width_mm and (not has_cord_check or direct_start_span_force_n <= permitted_cord_force_n)
    no_data: ignore
    severity: review
    ask: customer
    source: Angst+Pfister manual 2.2, 2.5
    about: [start_factor, power_kw, torque_nm, width_mm]
    message:
      en: >-
        This belt carries the rated load, but not the {{ usual_start_factor }} times as much of a motor that is
        started directly. What is the start factor? With a soft start it is 1.
      nl: >-
        Deze riem draagt de nominale belasting, maar niet het {{ usual_start_factor }}-voudige van een direct
        ingeschakelde motor. Wat is de aanloopfactor? Bij een zachte aanloop is die 1.
      de: >-
        Dieser Riemen trägt die Nennlast, aber nicht das {{ usual_start_factor }}-Fache eines direkt eingeschalteten
        Motors. Wie gross ist der Anlauffaktor? Bei Sanftanlauf ist er 1.
      fr: >-
        Cette courroie supporte la charge nominale, mais pas {{ usual_start_factor }} fois cette charge, comme en
        démarrage direct. Quel est le facteur de démarrage ? Il vaut 1 en démarrage progressif.
      it: >-
        Questa cinghia regge il carico nominale, ma non {{ usual_start_factor }} volte tanto, come con l'avviamento
        diretto. Qual è il fattore di avviamento? Con avviamento graduale è 1.
    examples:
      # 10 kW at 2.5 need 85.04 mm, so 50 mm carry 5.88 kW.
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 5.8}
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 5.9}
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 5.9, start_factor: 1}
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, pretension_n: 7500}

  hot-load:
    label:
      en: Load in the heat
      nl: Belasting bij warmte
      de: Belastung bei Wärme
      fr: Charge à chaud
      it: Carico a caldo
    when: has_load and has_temperature and max_temperature_c > hot_load_over_c
    require: hot_tooth_usage_percent <= hot_load_usable_percent
    no_data: ignore
    severity: review
    source: Angst+Pfister manual 5.1; the threshold is a house rule
    about: [max_temperature_c, width_mm]
    message:
      en: >-
        At {{ max_temperature_c }} °C the teeth are softer than their rating assumes. They use
        {{ hot_tooth_usage_percent | figure(1) }} % of it; over {{ hot_load_over_c }} °C the limit is
        {{ hot_load_usable_percent }} %.
      nl: >-
        Bij {{ max_temperature_c }} °C zijn de tanden zachter dan hun belastbaarheid veronderstelt. Ze benutten
        daarvan {{ hot_tooth_usage_percent | figure(1) }} %; boven {{ hot_load_over_c }} °C is de grens
        {{ hot_load_usable_percent }} %.
      de: >-
        Bei {{ max_temperature_c }} °C sind die Zähne weicher, als ihr Kennwert annimmt. Sie nutzen davon
        {{ hot_tooth_usage_percent | figure(1) }} %; über {{ hot_load_over_c }} °C liegt die Grenze bei
        {{ hot_load_usable_percent }} %.
      fr: >-
        À {{ max_temperature_c }} °C, les dents sont plus souples que ne le suppose leur valeur admissible. Elles en
        utilisent {{ hot_tooth_usage_percent | figure(1) }} % ; au-delà de {{ hot_load_over_c }} °C, la limite est de
        {{ hot_load_usable_percent }} %.
      it: >-
        A {{ max_temperature_c }} °C i denti sono più morbidi di quanto presuppone il loro valore ammissibile. Ne
        usano il {{ hot_tooth_usage_percent | figure(1) }} %; oltre {{ hot_load_over_c }} °C il limite è il
        {{ hot_load_usable_percent }} %.
    examples:
      - passes: {designation: 100 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 10, start_factor: 2.5,
          max_temperature_c: 60}
      - fails: {designation: 100 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 10, start_factor: 2.5,
          max_temperature_c: 61}
      - passes: {designation: 100 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 8.8, start_factor: 2.5,
          max_temperature_c: 61}

values:
  usual_start_factor:
    internal: true
    when: has_motor_load
    formula: drive_limits['usual_start_factor'].value

  direct_start_force_n:
    unit: N
    internal: true
    when: has_motor_load and not given(start_factor)
    formula: max(motor_force_n * usual_start_factor + added_force_n, lowest_peak_force_n)

  direct_start_span_force_n:
    unit: N
    internal: true
    formula: span_share * direct_start_force_n + first(entered(pretension_n), pretension_share * direct_start_force_n)

  direct_start_width_mm:
    unit: mm
    internal: true
    when: has_motor_load and not given(start_factor) and teeth_in_mesh > 0
    formula: >-
      10 / teeth_in_mesh * (conveyor_tooth_factor * direct_start_force_n / highest_strength_n_cm if is_conveyor else
      direct_start_span_force_n / highest_strength_n_cm if has_linear_load else direct_start_force_n /
      strength_at_rest_n_cm * teeth_in_mesh / teeth_for_start)

  hot_load_over_c:
    internal: true
    when: has_load and has_temperature
    formula: drive_limits['hot_load_over_c'].value

  hot_load_usable_percent:
    internal: true
    when: has_load and has_temperature
    formula: drive_limits['hot_load_usable_percent'].value

  hot_tooth_usage_percent:
    internal: true
    when: has_load and has_temperature
    formula: 100 * lowest_width_mm / width_mm
