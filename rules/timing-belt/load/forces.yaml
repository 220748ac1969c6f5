# yaml-language-server: $schema=../../rules.schema.json
# The forces in the belt: TC-Calc for power drives, LT-Calc for linear and conveying drives.
checks:
  pretension:
    label:
      en: Pretension for the load
      nl: Voorspankracht voor de belasting
      de: Vorspannkraft für die Belastung
      fr: Précontrainte pour la charge
      it: Pretensionamento per il carico
    when: given(pretension_n)
    require: pretension_n >= required_pretension_n and first(pretension_n >= lowest_pretension_n, true)
    severity: error
    source: Angst+Pfister manual 2.3, 4.4
    about: [pretension_n]
    message:
      en: >-
        A pretension of {{ pretension_n }} N is too low for this load, and the belt may jump teeth. It needs
        {{ safe_pretension_n }} N.
      nl: >-
        Een voorspankracht van {{ pretension_n }} N is te laag voor deze belasting; de riem kan overspringen. Nodig is
        {{ safe_pretension_n }} N.
      de: >-
        Die Vorspannkraft {{ pretension_n }} N ist für diese Belastung zu klein; der Riemen kann überspringen. Nötig
        sind {{ safe_pretension_n }} N.
      fr: >-
        Une précontrainte de {{ pretension_n }} N est trop faible pour cette charge ; la courroie peut sauter des
        dents. Il faut {{ safe_pretension_n }} N.
      it: >-
        Un pretensionamento di {{ pretension_n }} N è troppo basso per questo carico; la cinghia può saltare i denti.
        Servono {{ safe_pretension_n }} N.
    examples:
      - passes: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 10, speed_rpm: 800, start_factor: 2.5,
          pretension_n: 3751}
        values: {peak_force_n: 7500.6, required_pretension_n: 3750.3}
      - fails: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 10, speed_rpm: 800, start_factor: 2.5,
          pretension_n: 3750}
      - no_data: {designation: 50 ATN10/5000-M, pulley_teeth: 25, speed_rpm: 100, mass_kg: 10, acceleration_m_s2: 1,
          friction: 0.5, pretension_n: 500}
      - fails: {designation: 50 ATN10/5000-M, pulley_teeth: 25, speed_rpm: 100, mass_kg: 10, acceleration_m_s2: 1,
          friction: 0.5, pretension_n: 50}
      # The factor is 1.1 above a ratio of 0.66, 1.2 from 0.40, and else 1.3. From 151 teeth, pretension is 2/3.
      - passes: {designation: 25 AT10/1510, pulley_teeth: 50, driven_teeth: 45, speed_rpm: 1000, power_kw: 0.1,
          pretension_n: 500}
        values: {step_up_factor: 1.10, pretension_share: 0.667}
      - passes: {designation: 25 AT10/1500, pulley_teeth: 50, driven_teeth: 34, speed_rpm: 1000, power_kw: 0.1,
          pretension_n: 500}
        values: {step_up_factor: 1.10, pretension_share: 0.500}
      - passes: {designation: 25 AT10/1500, pulley_teeth: 50, driven_teeth: 33, speed_rpm: 1000, power_kw: 0.1,
          pretension_n: 500}
        values: {step_up_factor: 1.20}
      - passes: {designation: 25 AT10/1500, pulley_teeth: 50, driven_teeth: 20, speed_rpm: 1000, power_kw: 0.1,
          pretension_n: 500}
        values: {step_up_factor: 1.20}
      - passes: {designation: 25 AT10/1500, pulley_teeth: 50, driven_teeth: 19, speed_rpm: 1000, power_kw: 0.1,
          pretension_n: 500}
        values: {step_up_factor: 1.30}
      # 0.05 kg·m² to 1000 rpm in 1 s, on a pulley of 63.66 mm. Under 60 teeth, pretension is 1/3.
      - passes: {designation: 25 AT10/590, pulley_teeth: 20, speed_rpm: 1000, inertia_kg_m2: 0.05, stopping_time_s: 1,
          run_up_time_s: 1, pretension_n: 500}
        values: {run_up_torque_nm: 5.236, run_up_force_n: 164.5, braking_step_up_factor: 1.00, pretension_share: 0.333}
      - passes: {designation: 25 AT10/600, pulley_teeth: 20, driven_teeth: 22, speed_rpm: 1000, inertia_kg_m2: 0.05,
          stopping_time_s: 1, pretension_n: 500}
        values: {teeth_ratio: 0.909, braking_step_up_factor: 1.10, pretension_share: 0.500}

  belt-count:
    label:
      en: Plausible number of belts
      nl: Aannemelijk aantal riemen
      de: Plausible Anzahl Riemen
      fr: Nombre de courroies plausible
      it: Numero plausibile di cinghie
    when: given(belt_count) and has_load
    require: belt_count <= application_limits['most_sharing_belts'].value
    severity: review
    source: House rule
    about: [belt_count]
    message:
      en: >-
        The load is divided evenly over {{ belt_count }} belts, and so many seldom share it evenly. Have it confirmed
        that they run side by side under this load, and that this is not the quantity ordered.
      nl: >-
        De last is gelijk over {{ belt_count }} riemen verdeeld, en zoveel riemen delen die zelden gelijk. Laat
        bevestigen dat ze naast elkaar onder deze last lopen, en dat dit niet het bestelde aantal is.
      de: >-
        Die Last ist gleichmässig auf {{ belt_count }} Riemen verteilt, und so viele tragen selten gleichmässig. Lassen
        Sie bestätigen, dass sie nebeneinander unter dieser Last laufen und dass dies nicht die Bestellmenge ist.
      fr: >-
        La charge est répartie également sur {{ belt_count }} courroies, ce qui est rarement vrai pour un tel nombre.
        Faites confirmer qu'elles tournent côte à côte sous cette charge, et qu'il ne s'agit pas de la quantité
        commandée.
      it: >-
        Il carico è ripartito in parti uguali su {{ belt_count }} cinghie, cosa rara con un numero simile. Far
        confermare che girano affiancate sotto questo carico e che non si tratta della quantità ordinata.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, belt_count: 10}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, belt_count: 11}
      - fails: {designation: 25 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 50, belt_count: 50}

values:
  has_motor_load:
    internal: true
    formula: given(power_kw, torque_nm)

  has_turning_load:
    internal: true
    formula: given(power_kw, torque_nm, inertia_kg_m2)

  has_load:
    label:
      en: A load is given
      nl: Er is een belasting opgegeven
      de: Eine Last ist angegeben
      fr: Une charge est indiquée
      it: È indicato un carico
    internal: true
    formula: given(power_kw, torque_nm, inertia_kg_m2, mass_kg)

  # Every force is that in one belt.
  sharing_belts:
    internal: true
    formula: belt_count if given(belt_count) else 1

  rated_torque_nm:
    label:
      en: Design torque
      nl: Rekenkoppel
      de: Auslegungsdrehmoment
      fr: Couple de calcul
      it: Coppia di calcolo
    unit: Nm
    internal: true
    when: has_motor_load
    formula: greatest(torque_nm, 9550 * power_kw / speed_rpm)

  torque_per_belt_nm:
    unit: Nm
    internal: true
    when: has_motor_load
    formula: rated_torque_nm / belt_count if given(belt_count) else rated_torque_nm

  external_per_belt_n:
    unit: N
    internal: true
    when: given(external_force_n)
    formula: external_force_n / belt_count if given(belt_count) else external_force_n

  speed_ratio:
    label:
      en: Ratio
      nl: Overbrengverhouding
      de: Übersetzung
      fr: Rapport de transmission
      it: Rapporto di trasmissione
    when: has_turning_load or given(ratio, output_speed_rpm)
    formula: driven_teeth / pulley_teeth
    source: Angst+Pfister manual 2.3

  teeth_ratio:
    label:
      en: Small pulley over large pulley
      nl: Kleine gedeeld door grote poelie
      de: Kleine durch grosse Zahnscheibe
      fr: Petite poulie sur grande poulie
      it: Puleggia piccola su puleggia grande
    internal: true
    formula: min(speed_ratio, 1 / speed_ratio)

  # It counts whenever the large pulley drives the small one.
  gearing_factor:
    label:
      en: Factor for this ratio
      nl: Factor voor deze verhouding
      de: Faktor für diese Übersetzung
      fr: Facteur pour ce rapport
      it: Fattore per questo rapporto
    internal: true
    when: has_turning_load
    formula: 1.1 if teeth_ratio > 0.66 else 1.2 if teeth_ratio >= 0.4 else 1.3
    source: Angst+Pfister manual 2.5

  step_up_factor:
    label:
      en: Factor for gearing up
      nl: Factor voor versnellende overbrenging
      de: Faktor für Übersetzung ins Schnelle
      fr: Facteur de multiplication
      it: Fattore di moltiplicazione
    when: has_turning_load
    formula: 1 if speed_ratio >= 1 else gearing_factor
    source: Angst+Pfister manual 2.5

  motor_force_n:
    label:
      en: Force from the motor
      nl: Kracht van de motor
      de: Kraft des Motors
      fr: Force du moteur
      it: Forza del motore
    unit: N
    internal: true
    when: has_turning_load
    formula: 2000 * torque_per_belt_nm / driving_diameter_mm * step_up_factor * shock_factor if has_motor_load else 0
    source: Angst+Pfister manual 2.2, 2.5

  # An external force comes on top of the motor's, and does not grow with the starting torque.
  added_force_n:
    label:
      en: External force with shocks
      nl: Externe kracht met stoten
      de: Äussere Kraft mit Stössen
      fr: Force extérieure avec chocs
      it: Forza esterna con urti
    unit: N
    internal: true
    when: has_turning_load
    formula: shock_factor * external_per_belt_n if given(external_force_n) else 0

  running_force_n:
    label:
      en: Circumferential force when running
      nl: Omtrekkracht in bedrijf
      de: Umfangskraft im Betrieb
      fr: Force tangentielle en marche
      it: Forza periferica in esercizio
    unit: N
    when: has_turning_load
    formula: motor_force_n + added_force_n if given(external_force_n) else motor_force_n
    source: Angst+Pfister manual 2.2, 2.5

  starting_force_n:
    label:
      en: Circumferential force when starting
      nl: Omtrekkracht bij het aanlopen
      de: Umfangskraft beim Anlauf
      fr: Force tangentielle au démarrage
      it: Forza periferica allo spunto
    unit: N
    internal: true
    when: has_motor_load
    formula: motor_force_n * start_factor + added_force_n if given(external_force_n) else motor_force_n * start_factor
    source: Angst+Pfister manual 2.2

  peak_force_n:
    label:
      en: Peak circumferential force
      nl: Hoogste omtrekkracht
      de: Grösste Umfangskraft
      fr: Force tangentielle maximale
      it: Forza periferica massima
    unit: N
    when: has_load
    formula: greatest(starting_force_n, linear_force_n, inertia_force_n)
    source: Angst+Pfister manual 2.2, 3.6

  pretension_share:
    label:
      en: Pretension per unit of peak force
      nl: Voorspankracht per eenheid omtrekkracht
      de: Vorspannkraft je Einheit Umfangskraft
      fr: Précontrainte par unité de force
      it: Pretensionamento per unità di forza
    when: has_load
    formula: >-
      1 / 2 if pulls_at_head else 1 if has_linear_load or is_multi_shaft else 1 / 3 if belt_teeth < 60 else 1 /
      2 if belt_teeth <= 150 else 2 / 3
    source: Angst+Pfister manual 2.3, table 2

  # Braking loads the other span, so a head drive gets the acceleration force in full.
  required_pretension_n:
    label:
      en: Required pretension
      nl: Vereiste voorspankracht
      de: Erforderliche Vorspannkraft
      fr: Précontrainte requise
      it: Pretensionamento richiesto
    unit: N
    when: has_load
    formula: >-
      pretension_share * (peak_force_n + acceleration_force_n if pulls_at_head and given(mass_kg) else peak_force_n)
    source: Angst+Pfister manual 2.3, 4.4; Mulco and Elatech for conveyors

  # Rounded up, so that the figure in a message passes when it is typed in.
  safe_pretension_n: {formula: ceil(10 * lowest_pretension_n) / 10, internal: true}

  span_share:
    label:
      en: Share of the peak force in the tight span
      nl: Deel van de omtrekkracht in het strakke riemdeel
      de: Anteil der Umfangskraft im Lasttrum
      fr: Part de la force dans le brin tendu
      it: Quota della forza nel ramo teso
    internal: true
    when: has_load
    formula: 1 if has_linear_load else 0.5
    source: Angst+Pfister manual 2.3, 4.4

  highest_span_force_n:
    label:
      en: Highest span force
      nl: Hoogste kracht in het riemdeel
      de: Grösste Trumkraft
      fr: Tension maximale du brin
      it: Forza massima nel ramo
    unit: N
    when: has_load or given(pretension_n)
    formula: span_share * peak_force_n + pretension_n if has_load else pretension_n
    source: Angst+Pfister manual 2.3, 4.4
